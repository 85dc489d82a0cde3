"""The merge as a controller sees it. Positions are metres from the conflict point, negative upstream."""

import math
from dataclasses import dataclass
from typing import Final, Literal

from mypy_extensions import mypyc_attr

from cavmerge.compiled.classes import restore_python_behaviour

MAIN: Final = 0
RAMP: Final = 1
ROAD_NAMES = ("main", "ramp")

Kind = Literal["zipper", "priority", "acceleration-lane"]


@mypyc_attr(allow_interpreted_subclasses=True, serializable=True)
@dataclass(slots=True, unsafe_hash=True)
class Approach:
    """One of the two roads, from the start of its control zone to beyond the conflict point."""

    zone: float
    """Length of the control zone."""
    line: float
    """A front bumper short of this position is clear of the other road's traffic."""
    limits: tuple[tuple[float, float], ...]
    """(from position, speed limit in m/s), upstream first. They follow variable signs."""
    end: float = math.inf
    """Where a vehicle has to be able to stop: the end of an acceleration lane, or a signal downstream."""

    def limit_at(self, position: float) -> float:
        for start, limit in reversed(self.limits):
            if start <= position:
                return limit
        return self.limits[0][1]

    def stretches(self, start: float, end: float) -> list[tuple[float, float]]:
        """Split the road from `start` to `end` into (length, speed limit) pieces."""
        if len(self.limits) == 1:
            return [(end - start, self.limits[0][1])]
        bounds = [-math.inf, *(position for position, _ in self.limits[1:]), math.inf]
        return [
            (length, limit)
            for (_, limit), low, high in zip(self.limits, bounds, bounds[1:], strict=False)
            if (length := min(end, high) - max(start, low)) > 0
        ]

    def free_time(self, start: float, end: float) -> float:
        """Return the time from `start` to `end` at the speed limit."""
        return sum([length / limit for length, limit in self.stretches(start, end)])


@mypyc_attr(allow_interpreted_subclasses=True, serializable=True)
@dataclass(frozen=True, slots=True)
class Layout:
    """Two roads that merge."""

    kind: Kind
    """At a zipper, drivers take turns. Otherwise those on the ramp wait for a gap."""
    approaches: tuple[Approach, Approach]
    """Indexed by `Vehicle.road`."""
    merging_zone: float
    """Within this distance of the conflict point, drivers follow vehicles on the other road too."""
    acceleration_lane_start: float = math.inf


restore_python_behaviour(Approach, Layout)
