"""Record every vehicle at every step, for the replay and for `explain`."""
