"""How hard a vehicle type can accelerate at each speed and slope. TraCI gives only its greatest acceleration."""

import math
from bisect import bisect_left
from collections.abc import Mapping
from contextlib import suppress
from typing import Final, NamedTuple

_GRAVITY: Final = 9.80665  # m/s^2
_PROFILES: Final = ("maxAccelProfile", "desAccelProfile")
ATTRIBUTES: Final = ("refId", "carFollowModel", "speedTable", *_PROFILES)
"""Those of a vType that `engine_of` reads."""
SLOPE_MODEL: Final = "KraussPS"
"""The one car-following model of SUMO for road vehicles that is slowed by a slope."""


class Engine(NamedTuple):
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


def engine_of(types: Mapping[str, Mapping[str, str]], name: str) -> Engine:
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
            return Engine(model, speeds, tuple(profiles))
    return Engine(model)


def uphill(acceleration: float, degrees: float) -> float:
    """Return what is left of an acceleration on a slope, in the model KraussPS."""
    return max(0.0, acceleration - _GRAVITY * math.sin(math.radians(degrees)))


def friction_factor(friction: float) -> float:
    """Return the share of its usual speed that a vehicle with a friction device drives. This is SUMO's polynomial."""
    return 1.0 if friction == 1 else -0.3491 * friction * friction + 0.8922 * friction + 0.4493
