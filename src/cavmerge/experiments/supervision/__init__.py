"""Watch over a user's controller while it runs: how long it takes, how it ends, and what it touches."""
