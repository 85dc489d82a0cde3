"""The paper's method on the two roads of a junction: projections, predictions, crossing times and safe gaps.

A controller shows its part of this through its commands, and through its attribute `predictions`.
"""

import math
from collections.abc import Iterator, Mapping
from itertools import accumulate, pairwise

import numpy as np

from cavmerge.bridge.gui.canvas import ON_THE_ROAD, Canvas, Key, Point, Window, stretch
from cavmerge.bridge.gui.crossings import CHART_HEIGHT, PAST, Crossing, draw_chart, short_name
from cavmerge.bridge.network.geometry import Geometry
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.step.site import Site
from cavmerge.bridge.step.track import Track
from cavmerge.control.corridor import MAIN, RAMP
from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.safety.model import Model
from cavmerge.results.reports import palette

HORIZON = 2.0  # s ahead for which a human's predicted place is shown
_OVERDUE = 0.3  # s after which a crossing time that was missed leaves the chart, where it would pass for a fact

# In metres:
_WIDEST_LABELLED = 550.0
_THIN, _BAND = 0.35, 3.2
_KERB, _ARC = 2.2, 2.6  # from a lane's middle to where a prediction's arrow starts, and how much further out it bends
_NAME, _ZONE_NAME = 6.4, 14.0  # from a lane's middle to these labels
_NAME_ROOM, _LETTER = 11.0, 2.0  # along the road that a vehicle's name needs, and one letter

_PREDICTED, _SAFE_GAP = "#5A5F66", "#FBD98A"
_LONG = ((-2.0, 0.0), (2.0, 0.0))
_BOX = ((-0.8, -0.3), (0.8, -0.3), (0.8, 0.3), (-0.8, 0.3), (-0.8, -0.3))
_ARROW = ((-1.6, -0.3), (-0.8, 0.2), (0, 0.35), (0.8, 0.2), (1.6, -0.3), (1.3, 0.3), (1.6, -0.3), (0.9, -0.35))
_KEYS = [
    Key("projection", palette.HDV, _BOX, 0.1),
    Key("limited by", palette.MODE_COLOURS["filter"], _LONG, 0.15),
    Key("safe gap", _SAFE_GAP, _LONG, 0.85),
]
_PREDICTION_KEY = Key(f"predicted in {HORIZON:g} s", _PREDICTED, _ARROW, 0.1)


class Course:
    """The middle of one merging lane on the map, by the distance from the conflict point."""

    def __init__(self, graph: LaneGraph, geometry: Geometry, road: int) -> None:
        lanes = [lane for lane in geometry.lanes if lane.coordinated and lane.road in (road, None)]
        self._positions: list[float] = []
        points: list[Point] = []
        for lane in sorted(lanes, key=lambda lane: lane.start):
            length = graph.length(lane.id)
            shape = stretch(graph, lane.id, 0.0, length)
            # A lane's length may differ from that of its shape.
            offsets = list(accumulate((math.dist(*pair) for pair in pairwise(shape)), initial=0.0))
            for offset, point in zip(offsets, shape, strict=False):
                position = lane.start + length * offset / offsets[-1]
                if not points or position > self._positions[-1]:
                    self._positions.append(position)
                    points.append(point)
        self._xs, self._ys = np.array(points).T
        self.outward = 1.0
        """1 if the side away from the other road is on the left, and else -1."""

    def at(self, position: float, aside: float = 0.0) -> Point:
        """Return the point at a position, or `aside` metres from it on the side away from the other road."""
        around = (position - 2, position, position + 2)
        xs, ys = (np.interp(around, self._positions, values).tolist() for values in (self._xs, self._ys))
        heading, left = math.atan2(ys[2] - ys[0], xs[2] - xs[0]), aside * self.outward
        return xs[1] - left * math.sin(heading), ys[1] + left * math.cos(heading)

    def between(self, start: float, end: float) -> list[Point]:
        return [self.at(one) for one in (start, *(one for one in self._positions if start < one < end), end)]


class MethodPicture:
    """Draws one merge as it will be after the coming step, since sumo-gui paints once that step is done."""

    def __init__(self, canvas: Canvas, graph: LaneGraph, site: Site) -> None:
        self._canvas, self._site, self._model = canvas, site, Model(site.context)
        self._layout, self._step = site.context.layout, site.context.step
        self._courses = main, ramp = [Course(graph, site.geometry, road) for road in (MAIN, RAMP)]
        apart = -self._layout.merging_zone
        for course, other in ((main, ramp), (ramp, main)):
            if math.dist(course.at(apart, 1), other.at(apart)) < math.dist(course.at(apart, -1), other.at(apart)):
                course.outward = -1.0
        self._charted: list[Track] = []
        self._window = Window(0.0, 0.0, 0.0, 0.0)
        self.has_chart = isinstance(getattr(site.controller, "predictions", None), Mapping)
        self.keys = [*_KEYS, _PREDICTION_KEY] if self.has_chart else _KEYS

    def draw(self, window: Window) -> None:
        site, time = self._site, self._site.traffic.time + self._step
        tracks = [one for one in site.observer.tracks.values() if one.place.coordinated and one.passage]
        paths = self._predictions()
        self._window = window
        self._name_zones()
        for track in tracks:
            # On the junction itself, a projection would lie under its vehicle.
            line = self._layout.approaches[track.road].line
            if track.merging and -self._layout.merging_zone <= self._rear(track) < line - track.length:
                self._project(track)
            if not track.is_cav and track.position < 0 and track.id in paths:
                self._predict(track, paths[track.id].state(time + HORIZON)[0])
            self._limit(track)
        if self.has_chart:
            self._name_vehicles(tracks)
            # A trip may end at the conflict point, so those that have just crossed are remembered.
            gone = [one for one in self._charted if one.id not in site.observer.tracks and _just_crossed(one, time)]
            self._charted = tracks + gone
            crossings = _crossings(self._charted, paths, time)
            draw_chart(self._canvas, window, crossings, site.context.parameters.crossing_gap_s)

    def _predictions(self) -> dict[str, Trajectory]:
        """A user's controller may keep anything under that name."""
        given = getattr(self._site.controller, "predictions", None)
        paths = given.items() if isinstance(given, Mapping) else ()
        return {name: path for name, path in paths if isinstance(path, Trajectory)}

    def _label(self, key: str, middle: Point, text: str) -> None:
        """Text keeps its size as the viewer zooms out, and would then cover the roads. It stays out of the chart."""
        window = self._window
        if window.right - window.left < _WIDEST_LABELLED and middle[1] < window.from_top(0, CHART_HEIGHT + 1)[1]:
            self._canvas.text(key, middle, text)

    def _rear(self, track: Track) -> float:
        return track.position + track.speed * self._step

    def _name_zones(self) -> None:
        ramp, merging, zone = self._courses[RAMP], self._layout.merging_zone, self._layout.approaches[RAMP].zone
        places = {"control zone": -(zone + merging) / 2, "merging zone": -merging / 2, "conflict point": 0.0}
        for name, position in places.items():
            # Beside a road that runs up the window, half of the name's length points at the road.
            steepness = abs(ramp.at(position)[0] - ramp.at(position, 1.0)[0])
            self._label(name, ramp.at(position, _ZONE_NAME + steepness * _LETTER * len(name) / 2), name)

    def _name_vehicles(self, tracks: list[Track]) -> None:
        """In a queue there is room for only some of the names."""
        free_from = [math.inf, math.inf]
        for track in sorted(tracks, key=lambda track: -track.position):
            middle = self._rear(track) + track.length / 2
            if middle <= free_from[track.road] and track.position < 0:
                free_from[track.road] = middle - _NAME_ROOM
                self._label(f"name {track.id}", self._courses[track.road].at(middle, _NAME), short_name(track.id))

    def _project(self, track: Track) -> None:
        """Draw a vehicle's outline on the other road, tied to the vehicle, as in the paper's figure 2."""
        own, other, rear = self._courses[track.road], self._courses[1 - track.road], self._rear(track)
        middle, front, half = rear + track.length / 2, rear + track.length, 1.0
        corners = ((middle, -half), (rear, -half), (rear, half), (front, half), (front, -half), (middle, -half))
        outline = [own.at(middle), *(other.at(*corner) for corner in corners)]
        self._canvas.line(f"projection {track.id}", outline, _colour(track), _THIN, ON_THE_ROAD + 2)

    def _predict(self, human: Track, rear: float) -> None:
        """Draw an arrow beside the road, from a human to the predicted place."""
        course, start = self._courses[human.road], self._rear(human) + human.length / 2
        way = rear + human.length / 2 - start
        if not human.length < way < math.inf:
            return
        arc = [course.at(start + way * i / 8, _KERB + _ARC * i * (8 - i) / 16) for i in range(9)]
        (x, y), (before_x, before_y) = arc[-1], arc[-2]
        back = math.atan2(before_y - y, before_x - x)
        one, other = ((x + 2 * math.cos(back + turn), y + 2 * math.sin(back + turn)) for turn in (-0.45, 0.45))
        self._canvas.line(f"prediction {human.id}", [*arc, one, (x, y), other], _PREDICTED, _THIN, ON_THE_ROAD)

    def _limit(self, cav: Track) -> None:
        """Draw a line from a filtered CAV to the vehicle that limits it, and the gap at which its barrier is zero."""
        command = cav.command
        other = self._site.observer.tracks.get(command.other or "") if command else None
        if command is None or other is None or not other.place.coordinated:
            return
        course, front = self._courses[cav.road], self._rear(cav) + cav.length
        link = [course.at(front), self._courses[other.road].at(self._rear(other))]
        self._canvas.line(f"limit {cav.id}", link, _colour(cav), 1.6 * _THIN, ON_THE_ROAD + 1)
        label, reach = command.limited_by or "", self._rear(other) - front
        if command.barrier is not None and command.leader == other.id:
            # The barrier h is the surplus over the safe gap, divided by the time gap: equation (24).
            gap = other.position - cav.position - cav.length - command.barrier * self._model.time_gap(cav, other)
            if 0 < gap < math.inf:
                band = course.between(front, front + gap)
                self._canvas.line(f"safe gap {cav.id}", band, _SAFE_GAP, _BAND, ON_THE_ROAD)
                if label == "headway":  # The band itself shows this rule.
                    label, reach = f"{gap:.0f} m", gap
        if reach > (room := _LETTER * (len(label) + 4)):
            self._label(f"limit {cav.id}", course.at(front + room / 2, _NAME), label)


def _colour(track: Track) -> str:
    return palette.MODE_COLOURS[track.command.mode if track.command else "sumo"] if track.is_cav else palette.HDV


def _just_crossed(track: Track, time: float) -> bool:
    crossed = track.passage.crossing_time_s if track.passage else None
    return crossed is not None and crossed > time - PAST


def _crossings(tracks: list[Track], paths: Mapping[str, Trajectory], time: float) -> Iterator[Crossing]:
    """Yield for each merging vehicle the time at which it crossed, or else its plan's, or else its prediction's."""
    for track in tracks:
        crossed = when = track.passage.crossing_time_s if track.passage else None
        if when is None and track.command:
            when = track.command.exit_time
        if when is None and track.id in paths:
            when = paths[track.id].time_at(0.0)
        if when is not None and track.merging and (crossed is not None or when > time - _OVERDUE):
            yield Crossing(when - time, track.id, track.road, track.is_cav, _colour(track))
