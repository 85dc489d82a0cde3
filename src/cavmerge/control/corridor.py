"""The road around a merge. Positions are metres from the conflict point, negative upstream.

A `Layout` has the two roads that merge, as the paper sees them. A `Corridor` has all their lanes along one axis.
A zipper, an acceleration lane, a lane drop and a weave differ only in data. At a junction one lane `joins` another.
Elsewhere a lane ends for some routes (`Vehicle.lane_ends`), and has openings through which they can leave it.
"""

import math
from dataclasses import dataclass, field
from typing import Final, Literal, NamedTuple

from mypy_extensions import mypyc_attr

from cavmerge.compiled.classes import restore_python_behaviour

LEFT: Final = 1
KEEP: Final = 0
RIGHT: Final = -1
"""Directions of a lane change, as SUMO counts them: in left-hand traffic they are mirrored."""
NO_LANE: Final = -1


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
        """Return the speed limit there, in m/s."""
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
    """One of "zipper", where drivers take turns, "priority", and "acceleration-lane", which includes a lane drop."""
    approaches: tuple[Approach, Approach]
    """Indexed by `Vehicle.road`."""
    merging_zone: float
    """Within this distance of the conflict point, drivers follow vehicles on the other road too."""
    acceleration_lane_start: float = math.inf


class Opening(NamedTuple):
    """While its front bumper is between `start` and `end`, a vehicle may change in `direction` to `lane`."""

    start: float
    end: float
    direction: int
    lane: int


@mypyc_attr(allow_interpreted_subclasses=True, serializable=True)
@dataclass(slots=True)
class Lane:
    """One lane of a corridor. It may be made of several of SUMO's lanes, end to end."""

    start: float
    """The position at which it starts."""
    end: float
    """The position at which it ends."""
    limits: tuple[tuple[float, float], ...]
    """(from position, speed limit in m/s), upstream first. They follow variable signs."""
    rank: int = 0
    """Its place across the road: the lane to its left has the next higher one."""
    openings: tuple[Opening, ...] = ()
    """Where a passenger car may change lane now, upstream first. A junction parts two openings."""
    joins: int = NO_LANE
    """The lane that it flows into at its end, or -1."""
    seen_from: float = -math.inf
    """Where the view ends upstream. An unseen vehicle may have its front bumper here. Infinite if all is seen."""
    seen_to: float = math.inf
    """Where the view ends downstream. An unseen vehicle may have its rear bumper here. Infinite if all is seen."""
    class_openings: dict[str, tuple[Opening, ...]] = field(default_factory=dict)
    """The openings of each vehicle class whose rights differ from those of a passenger car."""

    def openings_for(self, vehicle_class: str) -> tuple[Opening, ...]:
        """Return where a vehicle of this class may cross the marking, into a lane that is open to it now."""
        return self.class_openings.get(vehicle_class, self.openings) if self.class_openings else self.openings

    def limit_at(self, position: float) -> float:
        """Return the speed limit there, in m/s."""
        found = self.limits[0][1]
        for start, limit in self.limits:
            if start > position:
                break
            found = limit
        return found

    def beside(self, front: float, direction: int, travel: float = 0.0, vehicle_class: str = "passenger") -> int:
        """Return the lane that a vehicle may change to from now until `travel` metres on, or -1 (NO_LANE)."""
        for opening in self.openings_for(vehicle_class):
            if opening.direction == direction and opening.start <= front and front + travel <= opening.end:
                return opening.lane
        return NO_LANE


@mypyc_attr(allow_interpreted_subclasses=True, serializable=True)
@dataclass(slots=True)
class Corridor:
    """All lanes of the two roads, from well before the merge to well after it."""

    lanes: tuple[Lane, ...]
    """Indexed by `Vehicle.lane`. The first two are those that merge: the main road's, and the ramp's."""
    _ways_out: dict[tuple[int, tuple[float, ...], str], Opening | None] = field(
        default_factory=dict, repr=False, compare=False
    )

    @classmethod
    def of(cls, layout: Layout) -> "Corridor":
        """Return the two merging lanes alone."""
        main, ramp = layout.approaches
        through = Lane(-main.zone, math.inf, main.limits, 1)
        if layout.kind != "acceleration-lane":
            return cls((through, Lane(-ramp.zone, 0.0, ramp.limits, joins=MAIN)))
        opening = Opening(layout.acceleration_lane_start, ramp.end, LEFT, MAIN)
        through.openings = (opening._replace(direction=RIGHT, lane=RAMP),)
        return cls((through, Lane(-ramp.zone, ramp.end, ramp.limits, openings=(opening,))))

    def way_out(self, lane: int, lane_ends: tuple[float, ...], vehicle_class: str = "passenger") -> Opening | None:
        """Return the way toward the nearest lane that takes a route further than `lane` does, if there is one."""
        key = (lane, lane_ends, vehicle_class)
        if key not in self._ways_out:
            self._ways_out[key] = self._find_way_out(lane, lane_ends, vehicle_class)
        return self._ways_out[key]

    def set_openings(self, lane: int, vehicle_class: str, openings: tuple[Opening, ...]) -> None:
        """Change where a class may leave a lane. Set those of passenger cars first."""
        one = self.lanes[lane]
        if vehicle_class == "passenger":
            one.openings = openings
        elif openings != one.openings:
            one.class_openings[vehicle_class] = openings
        else:
            one.class_openings.pop(vehicle_class, None)
        self._ways_out.clear()

    def _find_way_out(self, lane: int, lane_ends: tuple[float, ...], vehicle_class: str) -> Opening | None:
        ways = []
        for direction in (LEFT, RIGHT):
            first = way = self._last_chance(lane, direction, lane_ends[lane], vehicle_class)
            changes = 1
            while way and lane_ends[way.lane] <= lane_ends[lane]:
                way, changes = self._last_chance(way.lane, direction, way.end, vehicle_class), changes + 1
            if first and way:
                ways.append((changes, -direction, first))
        return min(ways)[2] if ways else None

    def _last_chance(self, lane: int, direction: int, end: float, vehicle_class: str) -> Opening | None:
        openings = self.lanes[lane].openings_for(vehicle_class)
        found = [one for one in openings if one.direction == direction and one.start < end]
        if not found:
            return None
        last = found[-1]
        start = min(one.start for one in found if one.lane == last.lane)
        return Opening(start, min(end, last.end), direction, last.lane)


restore_python_behaviour(Approach, Layout, Lane, Corridor)
