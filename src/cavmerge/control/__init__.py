"""The method: plain values in, accelerations out. Imports no SUMO and does no I/O."""
