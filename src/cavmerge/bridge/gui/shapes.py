"""Shapes along SUMO's lanes."""

import math
from collections.abc import Iterable
from itertools import pairwise

from cavmerge.bridge.network.lanes import LaneGraph

Point = tuple[float, float]

_DASH, _DASH_EVERY = 3.0, 6.0  # m, as SUMO draws them
_HALF_WIDTH = 0.15  # m
_WHITE = (255, 255, 255, 255)
_ABOVE_LANES = 5


def stretch(graph: LaneGraph, lane: str, start: float, end: float) -> list[Point]:
    """Return the part of a lane's shape between two positions on it."""
    from sumolib.geomhelper import polyLength, positionAtShapeOffset

    shape, length = graph.api.lane.getShape(lane), graph.length(lane)
    scale = polyLength(shape) / length
    start, end = max(0.0, start) * scale, min(length, end) * scale
    if end - start < 0.01:
        return []
    inner, offset = [], 0.0
    for before, point in pairwise(shape):
        offset += math.dist(before, point)
        inner += [point] if start < offset < end else []
    return [positionAtShapeOffset(shape, start), *inner, positionAtShapeOffset(shape, end)]


def draw_markings(graph: LaneGraph, lanes: Iterable[str]) -> None:
    """Draw the dashes between lanes. SUMO's own are thinner than a pixel in a view that holds a whole merge."""
    from sumolib.geomhelper import move2side, polyLength, positionAtShapeOffset

    api = graph.api
    for lane in sorted(lanes):
        if lane.startswith(":") or not (index := graph.index(lane)):
            continue
        shape, outer = api.lane.getShape(lane), api.lane.getShape(f"{graph.edge(lane)}_{index - 1}")
        sides = (move2side(shape, side * api.lane.getWidth(lane) / 2) for side in (1, -1))
        border = min(sides, key=lambda line: math.dist(line[0], outer[0]))  # Traffic may keep left or right.
        for count in range(int(polyLength(border) / _DASH_EVERY)):
            dash = [positionAtShapeOffset(border, (count + 1) * _DASH_EVERY - back) for back in (_DASH, 0.0)]
            api.polygon.add(f"cavmerge:dash {lane} {count}", dash, _WHITE, layer=_ABOVE_LANES, lineWidth=_HALF_WIDTH)
