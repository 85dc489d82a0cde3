"""What sumo-gui shows beside the traffic, and the film of its view.

The overlay has the zones, the markings, a legend, the figures and each CAV's state.
"""

import math
import tempfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import pairwise
from pathlib import Path

from cavmerge.bridge import Api
from cavmerge.bridge.network.geometry import Geometry
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.network.watched import WatchedLane
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.bridge.step.track import Track
from cavmerge.control.corridor import MAIN
from cavmerge.results.reports import palette

VIEW = "View #0"
BEYOND_MERGE = 50.0  # m of the exit road that are in the first view
BEFORE_MERGE = 70.0  # m before an acceleration lane that are in it
LONGEST_VIEW = 400.0  # m; with more, cars at their true size would be too small to see
ZONE_WIDTH = 11.0  # m on each side of a lane
REFRESH = 1.0  # s of simulated time between updates of the legend and the figures
FRAMES_PER_SECOND = 12
MAX_FRAMES = 1000

_LEGEND = [
    ("human driver", palette.HDV),
    *((palette.MODE_LABELS[mode], colour) for mode, colour in palette.MODE_COLOURS.items()),
    ("control zone", palette.CONTROL_ZONE),
    ("merging zone", palette.MERGING_ZONE),
    ("conflict point", palette.CONFLICT_POINT),
]

Point = tuple[float, float]

_DASH, _DASH_EVERY = 3.0, 6.0  # m, as SUMO draws them
_HALF_WIDTH = 0.15  # m
_WHITE = (255, 255, 255, 255)
_ABOVE_LANES = 5


def _rgba(colour: str) -> tuple[int, ...]:
    return (*bytes.fromhex(colour[1:]), 255)


class Overlay:
    """Draws only: nothing here changes a result."""

    def __init__(self, api: Api, loop: ControlLoop, title: str) -> None:
        self._api, self._loop = api, loop
        self._shown: dict[str, dict[str, str]] = {}
        self._refresh_at, self._boundary = 0.0, None
        for name in ("title", "figures", *(label for label, _ in _LEGEND)):
            api.poi.add(f"cavmerge:{name}", 0, 0, (0, 0, 0, 0), layer=100)
            api.poi.setParameter(f"cavmerge:{name}", "label", name)
        api.poi.setParameter("cavmerge:title", "label", title)
        for label, colour in _LEGEND:
            api.polygon.add(f"cavmerge:key {label}", [(0, 0), (1, 0), (1, 1)], _rgba(colour), True, layer=100)
        for site in loop.sites:
            self._draw_zones(site.geometry)
        draw_markings(loop.graph, {lane.id for lane in loop.sites[0].geometry.lanes})
        self._frame(self._merge_area(loop.sites[0].geometry))

    def update(self) -> None:
        loop = self._loop
        for name in self._api.simulation.getDepartedIDList():
            self._api.vehicle.setColor(name, _rgba(self._idle_colour(name)))
        cavs: dict[str, Track] = {}
        for track in (track for site in loop.sites for track in site.observer.tracks.values() if track.is_cav):
            if track.command or track.id not in cavs:  # Of the merges that see it, one at most drives it.
                cavs[track.id] = track
        for name in self._shown.keys() - cavs.keys():
            self._let_go(name)
        self._shown = {name: self._show(track) for name, track in cavs.items()}
        if loop.clock >= self._refresh_at:
            self._refresh_at = loop.clock + REFRESH
            self._place_legend()
            self._api.poi.setParameter("cavmerge:figures", "label", self._figures())

    def _idle_colour(self, name: str) -> str:
        return palette.MODE_COLOURS["sumo"] if self._loop.fleet.is_cav(name) else palette.HDV

    def _let_go(self, name: str) -> None:
        if name in self._api.vehicle.getIDList():
            self._api.vehicle.setColor(name, _rgba(palette.MODE_COLOURS["sumo"]))

    def _show(self, track: Track) -> dict[str, str]:
        """Colour a CAV, and fill in its parameter dialog. Only what changed is sent."""
        command, before = track.command, self._shown.get(track.id, {})
        numbers = (command.exit_time, command.nominal, command.safe, command.barrier) if command else (None,) * 4
        values = {"mode": command.mode if command else "sumo", "leader": (command and command.leader) or "-"}
        for key, number in zip(("planned exit [s]", "u_o [m/s2]", "u_s [m/s2]", "h [m/s]"), numbers, strict=True):
            values[key] = "-" if number is None else f"{number:.2f}"
        for key, text in values.items():
            if text != before.get(key):
                self._api.vehicle.setParameter(track.id, f"cavmerge {key}", text)
        if values["mode"] != before.get("mode"):
            self._api.vehicle.setColor(track.id, _rgba(palette.MODE_COLOURS[values["mode"]]))
        return values

    def _figures(self) -> str:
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
        merging = [lane for lane in geometry.lanes if lane.coordinated]
        return [
            point
            for lane in merging
            for point in stretch(self._loop.graph, lane.id, start - lane.start, end - lane.start)
        ]

    def _shade(self, name: str, lane: WatchedLane, span: tuple[float, float], colour: str, layer: int) -> None:
        if shape := stretch(self._loop.graph, lane.id, span[0] - lane.start, span[1] - lane.start):
            self._api.polygon.add(f"cavmerge:{name}", shape, _rgba(colour), layer=layer, lineWidth=ZONE_WIDTH)

    def _frame(self, points: list[Point]) -> None:
        xs, ys = zip(*points, strict=True)
        size = max(max(xs) - min(xs), max(ys) - min(ys))
        margin = 0.04 * size
        # The room above and below is for the figures and the legend.
        self._api.gui.setBoundary(VIEW, min(xs) - margin, min(ys) - 3 * margin, max(xs) + margin, max(ys) + 2 * margin)

    def _place_legend(self) -> None:
        """Pin the labels to the window's edges, wherever the viewer has moved to."""
        boundary = self._api.gui.getBoundary(VIEW)
        if boundary == self._boundary:
            return
        self._boundary = boundary
        (left, bottom), (right, top) = boundary
        unit = (right - left) / 100
        for row, name in enumerate(("title", "figures"), 1):
            self._api.poi.setPosition(f"cavmerge:{name}", left + 50 * unit, top - 2.4 * row * unit)
        for index, (label, _) in enumerate(_LEGEND):
            x, y = left + (16 + 9.6 * index) * unit, bottom + 5 * unit
            corners = [(x + dx * 1.5 * unit, y + dy * 0.6 * unit) for dx, dy in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
            self._api.polygon.setShape(f"cavmerge:key {label}", corners)
            self._api.poi.setPosition(f"cavmerge:{label}", x, y - 2.4 * unit)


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


@contextmanager
def recording(
    api: Api, loop: ControlLoop, target: Path, start: float, seconds: float, speed: float
) -> Iterator[Callable[[], None]]:
    """Yield a function to call at each step. On leaving, write what was captured, to play at `speed`."""
    step = loop.context.step
    interval = step * max(1, round(max(speed / FRAMES_PER_SECOND, seconds / MAX_FRAMES) / step))
    with tempfile.TemporaryDirectory(prefix="cavmerge-") as folder:
        frames: list[Path] = []
        first = loop.clock + start

        def capture() -> None:
            if first + len(frames) * interval - 1e-6 <= loop.clock <= first + seconds:
                frames.append(Path(folder, f"{len(frames)}.png"))
                api.gui.screenshot(VIEW, str(frames[-1]))  # SUMO takes it during the next step.

        try:
            yield capture
        finally:
            _assemble(frames, target, 1000 * interval / speed)


def _assemble(frames: list[Path], target: Path, milliseconds: float) -> None:
    from PIL import Image

    images = []
    for frame in frames:
        with suppress(OSError), Image.open(frame) as image:  # The last one is missing if the run ended first.
            images.append(image.convert("RGB").quantize(128, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE))
    if images:
        images[0].save(target, save_all=True, append_images=images[1:], duration=max(20, round(milliseconds)), loop=0)
