"""Measuring beside the control loop.

A probe takes its frame and its events from `state`, and changes nothing in the simulation.
"""
