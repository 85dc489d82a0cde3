"""`cavmerge tune`: search for the settings with the least loss, and check them on other seeds."""
