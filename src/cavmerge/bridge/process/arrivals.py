"""Trips that end in a special way: at a set speed, or on a set lane. TraCI does not tell of them."""

import math
from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

_CONDITIONS = ("arrivalSpeed", "arrivalLane", "arrivalPosLat")


class Arrival(NamedTuple):
    """How a trip has to end. The default stands for a trip of which nothing is known."""

    place: str = "max"
    """SUMO's `arrivalPos`."""
    speed: float = math.inf
    edge: str | None = None
    """SUMO's `arrivalEdge`: an index into the route, or "random"."""

    def position(self, edge_length: float) -> float:
        """Return where on its last edge the trip ends. If that is drawn at random, return the earliest place."""
        if self.edge == "random":
            return -math.inf
        try:
            return min(float(self.place), edge_length) if float(self.place) >= 0 else edge_length + float(self.place)
        except ValueError:
            return {"max": edge_length, "center": edge_length / 2}.get(self.place, 0.0)

    def driven_part(self, route: tuple[str, ...]) -> tuple[str, ...]:
        """Return the edges of a route up to the one on which the trip ends."""
        return route[: int(self.edge) + 1] if self.edge and self.edge.isdigit() else route


def arrival_of(attributes: Mapping[str, str]) -> Arrival | None:
    """Read the attributes of a vehicle, trip or flow. Return None if it may end at any speed and on any lane."""
    if all(attributes.get(key, "current") == "current" for key in _CONDITIONS):
        return None
    speed = math.inf
    with suppress(ValueError):
        speed = float(attributes.get("arrivalSpeed", ""))
    return Arrival(attributes.get("arrivalPos", "max"), speed, attributes.get("arrivalEdge"))
