"""The zones, the markings, the title, the legend and each CAV's state, and at a junction the method's picture."""

import math
from collections.abc import Iterable

from cavmerge.bridge import Api
from cavmerge.bridge.gui import VIEW
from cavmerge.bridge.gui.canvas import WHITE, Canvas, Key, Point, Window, rgba, stretch
from cavmerge.bridge.gui.crossings import CHART_HEIGHT
from cavmerge.bridge.gui.method import MethodPicture
from cavmerge.bridge.network.geometry import Geometry
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.network.watched import WatchedLane
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.bridge.step.track import Track
from cavmerge.control.corridor import MAIN
from cavmerge.results.reports import palette

BEYOND_MERGE = 50.0  # m of the exit road that are in the first view
BEFORE_MERGE = 70.0  # m before an acceleration lane that are in it
LONGEST_VIEW = 400.0  # m; with more, cars at their true size would be too small to see
ZONE_WIDTH = 10.0  # m on each side of a lane
REFRESH = 1.0  # s of simulated time between updates of the figures

_MODES = palette.MODE_LABELS.items()
_ZONES = [
    Key("control zone", palette.CONTROL_ZONE),
    Key("merging zone", palette.MERGING_ZONE),
    Key("conflict point", palette.CONFLICT_POINT),
]
_BESIDE_ZONE = 15.0  # m at each end of the merging zone, in a first view that holds only that zone
_ASPECT = 2.4  # the view's width over its height, in the default window
_HEADING_HEIGHT, _KEY_SPACING = 4.0, 9.3  # hundredths of the window's width

_DASH, _DASH_EVERY = 3.0, 6.0  # m, as SUMO draws them
_HALF_WIDTH = 0.15  # m
_ABOVE_LANES = 5


class Overlay:
    """All that is drawn over a run. The view opens on the first merge."""

    def __init__(self, api: Api, loop: ControlLoop, title: str) -> None:
        self._api, self._loop, self._title, self._canvas = api, loop, title, Canvas(api)
        self._shown: dict[str, dict[str, str]] = {}
        self._modes: set[str] = set()
        self._refresh_at, self._figures = 0.0, ""
        first = loop.sites[0]
        # Beside a lane that ends, there is no one point to cross, and the other road is simply the next lane.
        self._method = None if first.geometry.changes_lane else MethodPicture(self._canvas, loop.graph, first)
        for site in loop.sites:
            self._draw_zones(site.geometry)
        draw_markings(loop.graph, {lane.id for lane in first.geometry.lanes})
        self._frame(self._merge_area(first.geometry))

    def update(self) -> None:
        self._colour_vehicles()
        if self._loop.clock >= self._refresh_at:
            self._refresh_at, self._figures = self._loop.clock + REFRESH, self._count()
        window = self._canvas.begin()
        self._canvas.text("title", window.from_top(50, 1.1), self._title)
        self._canvas.text("figures", window.from_top(50, 2.6), self._figures)
        self._draw_legend(window)
        if self._method:
            self._method.draw(window)
        self._canvas.finish()

    def _colour_vehicles(self) -> None:
        loop = self._loop
        for name in self._api.simulation.getDepartedIDList():
            if loop.fleet.is_cav(name):
                self._colour(name, "sumo")
            else:
                self._api.vehicle.setColor(name, rgba(palette.HDV))
        cavs: dict[str, Track] = {}
        for track in (track for site in loop.sites for track in site.observer.tracks.values() if track.is_cav):
            if track.command or track.id not in cavs:  # Of the merges that see it, one at most drives it.
                cavs[track.id] = track
        for name in self._shown.keys() - cavs.keys():
            if name in self._api.vehicle.getIDList():
                self._colour(name, "sumo")
        self._shown = {name: self._show(track) for name, track in cavs.items()}

    def _colour(self, cav: str, mode: str) -> None:
        self._modes.add(mode)
        self._api.vehicle.setColor(cav, rgba(palette.MODE_COLOURS[mode]))

    def _show(self, track: Track) -> dict[str, str]:
        """Colour a CAV, and fill in its parameter dialog. Only what changed is sent."""
        command, before = track.command, self._shown.get(track.id, {})
        numbers = (command.exit_time, command.nominal, command.safe, command.barrier) if command else (None,) * 4
        values = {"mode": command.mode if command else "sumo", "leader": (command and command.leader) or "-"}
        values["limited by"] = (command and command.limited_by) or "-"
        for key, number in zip(("planned exit [s]", "u_o [m/s2]", "u_s [m/s2]", "h [m/s]"), numbers, strict=True):
            values[key] = "-" if number is None else f"{number:.2f}"
        for key, text in values.items():
            if text != before.get(key):
                self._api.vehicle.setParameter(track.id, f"cavmerge {key}", text)
        if values["mode"] != before.get("mode"):
            self._colour(track.id, values["mode"])
        return values

    def _count(self) -> str:
        record = self._loop.record()
        delays = [passage.delay_s for passage in record.passages if passage.delay_s is not None]
        delay = f"{sum(delays) / len(delays):.2f} s" if delays else "-"
        return (
            f"t = {self._loop.clock:.0f} s     crossed {len(delays)}     mean delay {delay}     "
            f"collisions {len(record.colliding_pairs)}"
        )

    def _draw_zones(self, geometry: Geometry) -> None:
        """Shade the zones, and mark the conflict point."""
        layout, end = geometry.layout, geometry.merge_end
        for index, lane in enumerate(geometry.lanes):
            zone, name = layout.approaches[lane.road or MAIN].zone, f"{geometry.merge.junction} {index}"
            # Where a lane ends, vehicles merge all along the stretch in which they can leave it.
            merging = layout.acceleration_lane_start if geometry.changes_lane else -layout.merging_zone
            self._shade(f"control zone {name}", lane, (-zone, end), palette.CONTROL_ZONE, -3)
            if lane.coordinated:
                self._shade(f"merging zone {name}", lane, (max(merging, -zone), end), palette.MERGING_ZONE, -2)
                if lane.start <= 0 and (lane.past_junction or geometry.merge.form == "lane-drop"):
                    self._shade(f"conflict {name}", lane, (0.0, 1.5), palette.CONFLICT_POINT, -1)

    def _merge_area(self, geometry: Geometry) -> list[Point]:
        """Return the points that the first view must hold."""
        layout, end = geometry.layout, geometry.merge_end + BEYOND_MERGE
        zone = max(approach.zone for approach in layout.approaches)
        start = max(
            layout.acceleration_lane_start - BEFORE_MERGE if geometry.changes_lane else -zone, end - LONGEST_VIEW
        )
        points = self._merging_lanes(geometry, start, end)
        xs, ys = zip(*points, strict=True)
        if self._method and max(ys) - min(ys) > (max(xs) - min(xs)) / 2:
            # The window is wide, so a road that runs up or down it would be too small for the method's marks.
            return self._merging_lanes(geometry, -layout.merging_zone - _BESIDE_ZONE, _BESIDE_ZONE)
        return points

    def _merging_lanes(self, geometry: Geometry, start: float, end: float) -> list[Point]:
        return [
            point
            for lane in geometry.lanes
            if lane.coordinated
            for point in stretch(self._loop.graph, lane.id, start - lane.start, end - lane.start)
        ]

    def _shade(self, name: str, lane: WatchedLane, span: tuple[float, float], colour: str, layer: int) -> None:
        if shape := stretch(self._loop.graph, lane.id, span[0] - lane.start, span[1] - lane.start):
            self._api.polygon.add(f"cavmerge:{name}", shape, rgba(colour), layer=layer, lineWidth=ZONE_WIDTH)

    def _frame(self, points: list[Point]) -> None:
        xs, ys = zip(*points, strict=True)
        size = max(max(xs) - min(xs), max(ys) - min(ys))
        margin = 0.04 * size
        covered = (CHART_HEIGHT if self._method and self._method.has_chart else _HEADING_HEIGHT) / 100
        # What is pinned to the top grows with the view's width, and a road that runs north makes the view wider.
        above = covered * max(size, (max(ys) - min(ys) + 2 * margin) / (1 / _ASPECT - covered))
        self._api.gui.setBoundary(VIEW, min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin + above)

    def _draw_legend(self, window: Window) -> None:
        """A colour is listed once a vehicle has had it. The method's picture names the zones where they are."""
        keys = [Key("human driver", palette.HDV)]
        keys += [Key(label, palette.MODE_COLOURS[mode]) for mode, label in _MODES if mode in self._modes]
        keys += self._method.keys if self._method else _ZONES
        for index, (label, colour, shape, width) in enumerate(reversed(keys)):
            across = 94 - _KEY_SPACING * index
            points = [window.from_bottom(across + right, 2.8 + up) for right, up in shape]
            self._canvas.line(f"key {label}", points, colour, width * window.unit)
            self._canvas.text(f"key {label}", window.from_bottom(across, 1.3), label)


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
            api.polygon.add(
                f"cavmerge:dash {lane} {count}", dash, rgba(WHITE), layer=_ABOVE_LANES, lineWidth=_HALF_WIDTH
            )
