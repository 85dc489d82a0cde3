"""SUMO's own state and events, as its API gives them.

Nothing here knows what a controller is told, so a fault in that view cannot hide from what is measured.
"""
