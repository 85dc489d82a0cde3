"""Ramp metering in SUMO: finding a ramp's signal, placing and reading detectors, and switching the signal."""
