"""One run, a sweep, and a coordinator attached to a user's own loop."""
