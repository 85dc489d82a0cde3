"""Choose the steps that fit into one page, read their tracks as whole numbers, and pack them for `web/run.js`."""

import base64
import csv
import math
import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count, islice
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from cavmerge.results.storage import tracks
from cavmerge.results.storage.scene import COUNT_EVERY, Scenery

MAX_SAMPLES = 1_500_000  # rows of the tracks in one page, all runs together
LONGEST_INTERVAL = 2.0  # s between frames; with more, vehicles would cut corners and manoeuvres would be missed
_INTERVALS = (0.0, 0.2, 0.5, 1.0, LONGEST_INTERVAL)
_ROUNDING = 1e-6

Column = NDArray[np.int32]

# For each number: how many units of the page make one of the file, and how often it is differenced before it is
# compressed. A smooth path has second differences near zero.
_NUMBERS = {
    "x_m": (100, 2),
    "y_m": (100, 2),
    "angle_deg": (10, 1),
    "speed_mps": (100, 1),
    "accel_mps2": (100, 1),
    "time_loss_s": (100, 1),
    "gap_m": (10, 1),
    "wanted_mps2": (100, 1),
    "wanted_lane_change": (1, 1),
    "lane_change": (1, 1),
    "length_m": (100, 1),
    "width_m": (100, 1),
}
_WORDS = (*tracks.TEXT_COLUMNS, "is_cav", "values")
_LARGEST = 2**28  # A controller may have wanted an infinite acceleration.
_EMPTY = {"wanted_mps2": -300.0}  # what stands for an empty cell, where that is not zero
_CHUNK = 500  # rows that are held as text at a time; many more no longer fit the processor's cache


@dataclass(frozen=True)
class Frames:
    """The steps of one run that a page holds: `count` of them, every `stride` steps from the time `first`."""

    first: float
    step: float
    stride: int
    count: int

    @property
    def interval(self) -> float:
        return self.step * self.stride

    @property
    def last(self) -> float:
        return self.first + (self.count - 1) * self.interval


@dataclass(frozen=True)
class Window:
    """A span of time, and the least time between two frames in it."""

    begin: float
    end: float
    interval: float = 0.0
    shortened: bool = False
    """True if it ends earlier than was asked for, because the page is full."""

    def frames(self, scene: Scenery) -> Frames:
        stride = max(1, math.floor(self.interval / scene.step + _ROUNDING))
        first = max(0, math.ceil((self.begin - scene.begin) / scene.step - _ROUNDING))
        last = math.floor((min(self.end, scene.end) - scene.begin) / scene.step + _ROUNDING)
        return Frames(scene.begin + first * scene.step, scene.step, stride, max(0, (last - first) // stride + 1))

    def samples(self, scene: Scenery) -> float:
        """Estimate how many rows of a run it holds."""
        first, last = ((time - scene.begin) // COUNT_EVERY for time in (self.begin, self.end))
        return sum(scene.rows[max(0, int(first)) : max(0, int(last) + 1)]) / self.frames(scene).stride


def choose(scenes: Sequence[Scenery], begin: float | None, end: float | None, at: float | None = None) -> Window:
    """Keep every step if that fits. Else thin the steps, and at last shorten the window around the time `at`."""
    earliest, latest = min(scene.begin for scene in scenes), max(scene.end for scene in scenes)
    begin, end = earliest if begin is None else max(begin, earliest), latest if end is None else min(end, latest)

    def fits(window: Window) -> bool:
        return sum(map(window.samples, scenes)) <= MAX_SAMPLES

    for interval in _INTERVALS:
        if fits(window := Window(begin, end, interval)):
            return window
    centre, length = begin if at is None else min(max(at, begin), end), end - begin
    while True:
        length *= 0.95
        start = max(begin, min(math.floor(centre - length / 2), end - length))
        window = Window(start, math.ceil(start + length), LONGEST_INTERVAL, shortened=True)
        if fits(window) or length < COUNT_EVERY:
            return window


@dataclass(frozen=True)
class Samples:
    """The rows of some frames, vehicle by vehicle and then by time. A text column holds indexes into `words`."""

    frame: Column
    columns: dict[str, Column]
    words: list[str]

    def values(self, name: str) -> NDArray[np.float64]:
        """Return a column of numbers in the file's unit."""
        return self.columns[name].astype(np.float64) / _NUMBERS[name][0]

    def used(self, name: str) -> list[str]:
        """Return the texts that occur in a column."""
        return [self.words[index] for index in np.unique(self.columns[name]) if index]


def read(folder: Path, frames: Frames, origin: tuple[float, float]) -> Samples:
    """Places are counted from `origin`, since a canvas cannot draw map coordinates to the centimetre."""
    words: defaultdict[str, int] = defaultdict(count(1).__next__, {"": 0})
    parts: dict[str, list[Column]] = {name: [np.empty(0, np.int32)] for name in ("frame", *_NUMBERS, *_WORDS)}
    shifts = dict(zip(("x_m", "y_m"), origin, strict=True))
    with tracks.lines(folder) as lines:
        rows = csv.reader(_in_frames(lines, frames))
        while chunk := list(islice(rows, _CHUNK)):
            cells = dict(zip(tracks.COLUMNS, zip(*chunk, strict=True), strict=False))
            parts["frame"].append(_whole((_numbers(cells["time_s"]) - frames.first) / frames.interval))
            for name, (units, _) in _NUMBERS.items():
                parts[name].append(
                    _whole(units * (_numbers(cells[name], _EMPTY.get(name, 0.0)) - shifts.get(name, 0.0)))
                )
            cells.setdefault("values", ("",) * len(chunk))  # Older tracks lack this column.
            for name in _WORDS:
                parts[name].append(np.fromiter(map(words.__getitem__, cells[name]), np.int32, len(chunk)))
    order = np.argsort(np.concatenate(parts["vehicle"]), kind="stable")
    columns = {name: np.concatenate(parts.pop(name))[order] for name in list(parts)}
    return Samples(columns.pop("frame"), columns, list(map(tracks.plain, words)))


def pack(samples: Samples) -> dict[str, object]:
    """Return the samples for the page. A stay is one vehicle's unbroken time on the road."""
    frame, columns = samples.frame, samples.columns
    starts = np.flatnonzero((np.diff(columns["vehicle"], prepend=-1) != 0) | (np.diff(frame, prepend=-2) != 1))
    stays = {"vehicle": columns["vehicle"][starts].tolist(), "start": starts.tolist(), "frame": frame[starts].tolist()}
    packed = {
        name: _packed(values, *_NUMBERS.get(name, (1, 1))) for name, values in columns.items() if name != "vehicle"
    }
    return {"count": len(frame), "words": samples.words, "stays": stays, "columns": packed}


def compressed(data: bytes) -> str:
    return base64.b64encode(zlib.compress(data)).decode()


def _in_frames(lines: Iterable[str], frames: Frames) -> Iterator[str]:
    stamp, wanted = "\n", False
    for line in lines:
        if not line.startswith(stamp):
            stamp = line[: line.index(",") + 1]
            frame, rest = divmod(round((tracks.time_of(line) - frames.first) / frames.step), frames.stride)
            if frame >= frames.count:
                return
            wanted = frame >= 0 and not rest
        if wanted:
            yield line


def _numbers(cells: tuple[str, ...], empty: float = 0.0) -> NDArray[np.float64]:
    return np.array([float(text) if text else empty for text in cells])


def _whole(values: NDArray[np.float64]) -> Column:
    whole: Column = np.clip(np.rint(np.nan_to_num(values)), -_LARGEST, _LARGEST).astype(np.int32)
    return whole


def _packed(values: Column, units: int, differences: int) -> dict[str, object]:
    """Move each difference's sign to its lowest bit, and store all first bytes, then all second bytes, and so on."""
    small = bool(np.abs(values).max(initial=0) < 2**15)
    for _ in range(differences):
        values = np.diff(values, prepend=np.int32(0))
    planes = ((values << 1) ^ (values >> 31)).astype("<i4").view(np.uint8).reshape(-1, 4).T
    return {"units": units, "differences": differences, "small": small, "bytes": compressed(planes.tobytes())}
