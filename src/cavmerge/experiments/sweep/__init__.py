"""A grid of runs in one folder. A benchmark is built on it."""
