"""Choose which steps of some runs fit into one page."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from cavmerge.errors import InputError
from cavmerge.results.storage.scene import COUNT_EVERY, Scene

MAX_SAMPLES = 1_500_000  # rows of the tracks in one page, all runs together
LONGEST_INTERVAL = 2.0  # s between frames; with more, vehicles would cut corners and manoeuvres would be missed
_INTERVALS = (0.0, 0.2, 0.5, 1.0, LONGEST_INTERVAL)
_ROUNDING = 1e-6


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

    def frames(self, scene: Scene) -> Frames:
        stride = max(1, math.floor(self.interval / scene.step + _ROUNDING))
        first = max(0, math.ceil((self.begin - scene.begin) / scene.step - _ROUNDING))
        last = math.floor((min(self.end, scene.end) - scene.begin) / scene.step + _ROUNDING)
        return Frames(scene.begin + first * scene.step, scene.step, stride, max(0, (last - first) // stride + 1))

    def samples(self, scene: Scene) -> float:
        """Estimate how many rows of a run it holds."""
        first, last = ((time - scene.begin) // COUNT_EVERY for time in (self.begin, self.end))
        return sum(scene.rows[max(0, int(first)) : max(0, int(last) + 1)]) / self.frames(scene).stride


def choose(scenes: Sequence[Scene], begin: float | None, end: float | None, at: float | None = None) -> Window:
    """Keep every step if that fits. Else thin the steps, and at last shorten the window around the time `at`."""
    earliest, latest = min(scene.begin for scene in scenes), max(scene.end for scene in scenes)
    for flag, value in (("--from", begin), ("--to", end), ("--at", at)):
        if value is not None and not math.isfinite(value):
            raise InputError(f"{flag} {value} is not a time: give the simulation's seconds")
    if begin is not None and end is not None and begin >= end:
        raise InputError(f"--from {begin:g} has to be before --to {end:g}")
    begin, end = earliest if begin is None else max(begin, earliest), latest if end is None else min(end, latest)
    if begin > end:
        raise InputError(f"that window holds no step: the tracks go from {earliest:g} s to {latest:g} s")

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
