"""Find the vehicles that touch on a junction, where SUMO looks only with --collision.check-junctions.

A running simulation cannot be given that option, so `attach` applies the same test: a vehicle inside a junction has
collided if its outline overlaps that of a vehicle which is, at least with its tail, on a conflicting lane.
"""

import math
from collections.abc import Iterator
from functools import cache
from itertools import pairwise

from cavmerge.bridge import Api
from cavmerge.bridge.state.frame import Frame

Outline = list[tuple[float, float]]
"""The corners of a convex shape, in order."""

# The left side from front to back, in shares of the length and the width. SUMO cuts off the corners of a car.
_BOX = ((0.0, 0.5), (1.0, 0.5))
_CAR = ((0.0, 0.3), (0.1, 0.5), (0.9, 0.5), (1.0, 0.3))
_CAR_SHAPES = ("passenger", "passenger/sedan", "passenger/hatchback", "passenger/wagon", "passenger/van")
_LONGEST_TAIL = 30.0  # m past a junction up to which a vehicle may still reach into it


class JunctionContacts:
    """The test for one simulation."""

    def __init__(self, api: Api) -> None:
        self._api = api
        self._conflicting = cache(self._read_conflicting)

    def find(self, frame: Frame) -> Iterator[tuple[str, str, str]]:
        """Yield each vehicle that touches another, with the other and with its own lane."""
        lanes = frame.lanes
        for name, lane in lanes.items():
            if lane.startswith(":") and (conflicting := self._conflicting(lane)):
                for other, its_lane in lanes.items():
                    if its_lane in conflicting and other != name and self._touch(name, other, conflicting[its_lane]):
                        yield name, other, lane

    def _touch(self, name: str, other: str, past_conflict: float) -> bool:
        vehicle = self._api.vehicle
        if past_conflict + vehicle.getLanePosition(other) >= vehicle.getLength(other):
            return False
        one, two = vehicle.getPosition(name), vehicle.getPosition(other)
        is_near = math.dist(one, two) < vehicle.getLength(name) + vehicle.getLength(other) + vehicle.getWidth(name)
        return is_near and _overlap(self._outline(name), self._outline(other))

    def _read_conflicting(self, lane: str) -> dict[str, float]:
        """Return the conflicting lanes and those after them, each with how far past the conflicting one it starts."""
        lanes = self._api.lane
        starts = {foe: -lanes.getLength(foe) for foe in lanes.getInternalFoes(lane)}
        waiting = list(starts)
        for one in waiting:
            if (end := starts[one] + lanes.getLength(one)) < _LONGEST_TAIL:
                onward = [way for link in lanes.getLinks(one) if (way := link[4] or link[0]) not in starts]
                starts |= dict.fromkeys(onward, end)
                waiting += onward
        return starts

    def _outline(self, name: str) -> Outline:
        vehicle = self._api.vehicle
        (x, y), angle = vehicle.getPosition(name), math.radians(vehicle.getAngle(name))
        length, width, east, north = vehicle.getLength(name), vehicle.getWidth(name), math.sin(angle), math.cos(angle)
        left = _CAR if vehicle.getShapeClass(name) in _CAR_SHAPES else _BOX
        corners = [*left, *((back, -side) for back, side in reversed(left))]
        return [
            (x - back * length * east - side * width * north, y - back * length * north + side * width * east)
            for back, side in corners
        ]


def _overlap(first: Outline, second: Outline) -> bool:
    """Two convex shapes overlap unless one of their sides has a shape on each side of it."""
    for outline in (first, second):
        for (x0, y0), (x1, y1) in pairwise([*outline, outline[0]]):
            one, two = ([x * (y1 - y0) - y * (x1 - x0) for x, y in shape] for shape in (first, second))
            if max(one) < min(two) or max(two) < min(one):
                return False
    return True
