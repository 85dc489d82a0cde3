"""The attributes of vehicles and their types that TraCI does not tell: how a trip has to end, and the powertrain.

TraCI gives only a type's greatest acceleration, and not how that varies with the speed and the slope.
"""

import math
from bisect import bisect_left
from collections.abc import Mapping
from contextlib import suppress
from typing import Final, NamedTuple

_CONDITIONS: Final = ("arrivalSpeed", "arrivalLane", "arrivalPosLat")
_GRAVITY: Final = 9.80665  # m/s^2
_PROFILES: Final = ("maxAccelProfile", "desAccelProfile")
POWERTRAIN_ATTRIBUTES: Final = ("refId", "carFollowModel", "speedTable", *_PROFILES)
"""Those of a vType that `powertrain_of` reads."""
SLOPE_MODEL: Final = "KraussPS"
"""The one car-following model of SUMO for road vehicles that is slowed by a slope."""


class TripEnd(NamedTuple):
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


def trip_end_of(attributes: Mapping[str, str]) -> TripEnd | None:
    """Read the attributes of a vehicle, trip or flow. Return None if it may end at any speed and on any lane."""
    if all(attributes.get(key, "current") == "current" for key in _CONDITIONS):
        return None
    speed = math.inf
    with suppress(ValueError):
        speed = float(attributes.get("arrivalSpeed", ""))
    return TripEnd(attributes.get("arrivalPos", "max"), speed, attributes.get("arrivalEdge"))


class Powertrain(NamedTuple):
    """The attributes of a vehicle type that make its acceleration vary."""

    model: str = ""
    """Its car-following model, or "" for the simulation's default."""
    speeds: tuple[float, ...] = ()
    profiles: tuple[tuple[float, ...], ...] = ()
    """Each profile has a bound on the acceleration for each of `speeds`."""

    def acceleration(self, speed: float, greatest: float) -> float:
        """Return the bound on level road. As in SUMO, it is linear between two speeds and constant beyond the last."""
        speeds = self.speeds
        high = min(bisect_left(speeds, speed), len(speeds) - 1)
        low = high - 1 if high > 0 and speed < speeds[high] else high
        for profile in self.profiles:
            share = (speed - speeds[low]) / (speeds[high] - speeds[low]) if low < high else 0.0
            greatest = min(greatest, profile[low] + share * (profile[high] - profile[low]))
        return greatest


def powertrain_of(types: Mapping[str, Mapping[str, str]], name: str) -> Powertrain:
    """Read the attributes of a vehicle type, and those that it inherits. SUMO is left to refuse what makes no sense."""
    attributes, seen = dict[str, str](), set[str]()
    while name in types and name not in seen:
        seen.add(name)
        attributes, name = {**types[name], **attributes}, types[name].get("refId", "")
    model = attributes.get("carFollowModel", "")
    with suppress(ValueError):
        columns = [attributes[key].split() for key in ("speedTable", *_PROFILES) if key in attributes]
        if "speedTable" in attributes and len(columns) > 1:
            speeds, *profiles = zip(*sorted(tuple(map(float, row)) for row in zip(*columns, strict=True)), strict=True)
            return Powertrain(model, speeds, tuple(profiles))
    return Powertrain(model)


def uphill(acceleration: float, degrees: float) -> float:
    """Return what is left of an acceleration on a slope, in the model KraussPS."""
    return max(0.0, acceleration - _GRAVITY * math.sin(math.radians(degrees)))


def friction_factor(friction: float) -> float:
    """Return the share of its usual speed that a vehicle with a friction device drives. This is SUMO's polynomial."""
    return 1.0 if friction == 1 else -0.3491 * friction * friction + 0.8922 * friction + 0.4493
