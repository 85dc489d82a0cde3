"""Draw lines and text in sumo-gui, which keeps each of them as an object of the simulation."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from cavmerge.bridge import Api
from cavmerge.bridge.gui import VIEW
from cavmerge.bridge.network.lanes import LaneGraph

Point = tuple[float, float]

WHITE = "#FFFFFF"
ON_THE_ROAD = 6  # the layer above the lanes and their markings, and under the vehicles
ON_TOP = 1000  # the layer above the vehicles
_TEXT_RISE = 0.8  # hundredths of the window's width by which sumo-gui writes a label above its place


def rgba(colour: str) -> tuple[int, ...]:
    """Return SUMO's form of #RRGGBB or #RRGGBBAA."""
    return tuple(bytes.fromhex(f"{colour[1:]}FF")[:4])


class Window(NamedTuple):
    """The part of the map that is in view. What is pinned to it is measured in hundredths of its width."""

    left: float
    bottom: float
    right: float
    top: float

    @property
    def unit(self) -> float:
        return (self.right - self.left) / 100

    def from_top(self, across: float, down: float) -> Point:
        return self.left + across * self.unit, self.top - down * self.unit

    def from_bottom(self, across: float, up: float) -> Point:
        return self.left + across * self.unit, self.bottom + up * self.unit


class Key(NamedTuple):
    """An entry of the legend. Its sample is a line, in the window's units."""

    label: str
    colour: str
    shape: Sequence[Point] = ((-0.8, 0.0), (0.8, 0.0))
    width: float = 0.6


class _Line(NamedTuple):
    points: Sequence[Point]
    colour: str
    width: float


class Canvas:
    """A picture that is described anew at each step. Only what has changed goes over the socket."""

    def __init__(self, api: Api) -> None:
        self._api = api
        self._lines: dict[str, _Line] = {}
        self._texts: dict[str, tuple[Point, str]] = {}
        self._drawn: set[str] = set()
        self._text_rise = 0.0

    def begin(self) -> Window:
        """Start a step's picture, and return what is in view."""
        corner, opposite = self._api.gui.getBoundary(VIEW)
        window = Window(*corner, *opposite)
        self._text_rise = _TEXT_RISE * window.unit
        return window

    def line(self, key: str, points: Sequence[Point], colour: str, width: float, layer: int = ON_TOP) -> None:
        """Draw a line that is `width` metres wide."""
        name, polygon = f"cavmerge:{key}", self._api.polygon
        if (before := self._lines.get(name)) is None:
            polygon.add(name, points, rgba(colour), layer=layer, lineWidth=width / 2)
        else:
            if points != before.points:
                polygon.setShape(name, points)
            if colour != before.colour:
                polygon.setColor(name, rgba(colour))
            if width != before.width:
                polygon.setLineWidth(name, width / 2)
        self._lines[name] = _Line(points, colour, width)
        self._drawn.add(name)

    def text(self, key: str, middle: Point, text: str) -> None:
        name, poi = f"cavmerge:text {key}", self._api.poi
        middle = middle[0], middle[1] - self._text_rise
        place, before = self._texts.get(name, (None, None))
        if place is None:
            poi.add(name, *middle, (0, 0, 0, 0), layer=ON_TOP + 1)
        elif middle != place:
            poi.setPosition(name, *middle)
        if text != before:
            poi.setParameter(name, "label", text)
        self._texts[name] = middle, text
        self._drawn.add(name)

    def finish(self) -> None:
        """Remove what has not been drawn since `begin`."""
        for kept, domain in ((self._lines, self._api.polygon), (self._texts, self._api.poi)):
            for name in kept.keys() - self._drawn:
                domain.remove(name)
                del kept[name]
        self._drawn.clear()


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
