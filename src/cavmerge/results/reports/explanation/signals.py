"""Find the signal that a vehicle drives towards, and tell whether that signal holds it back.

A queue that reaches back through a signal from further on is put down to that signal, unless it stays green.
"""

import math
import re
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from cavmerge.results.storage.scene import SIGNAL_COLOURS, Event, Scenery, Shape
from cavmerge.results.storage.tracks import State

_REACH = 500.0  # m before a signal within which a queue may be put down to it
_QUEUEING = 5.0  # m/s, under which a vehicle that follows another is in a queue
_WAVE = 3.0  # m/s at which, at the slowest, the start at a green travels back through a queue
_GENTLE_BRAKING = 1.0  # m/s^2; a driver who could still stop with less is not yet slowing for the signal
_AT_THE_LINE = 10.0  # m
_STOPPING = ("red", "yellow")
_WALKING_AREA = re.compile(r":.*_w\d+_\d+")  # A lane without a pavement leads to one, and they lead round the junction.


class Hold(NamedTuple):
    """A signal that holds a vehicle back, either itself or through its queue."""

    signal: str
    """Its name in a sentence."""
    colour: str
    distance: float
    in_queue: bool


class SignalsAhead:
    """The signals on one vehicle's way. Its rows tell which branch it took where a lane leads to several."""

    def __init__(self, road: Scenery, events: Iterable[Event], states: Sequence[State]) -> None:
        self._road, self._shapes = road, {lane.id: lane.shape for lane in road.lanes}
        self._driven = {_edge(state.lane) for state in states}
        self._changes: defaultdict[str, list[Event]] = defaultdict(list)
        for event in events:
            if event.kind in SIGNAL_COLOURS:
                self._changes[event.lane].append(event)

    def holding(self, state: State, follows: bool) -> Hold | None:
        """`follows` tells whether the vehicle is close behind another."""
        if not (found := self._next_signal(state)):
            return None
        lane, distance = found
        in_queue = follows and (state.gap_m or 0.0) < distance
        if in_queue:
            colours = self._colours(lane, state.time_s - distance / _WAVE, state.time_s)
            is_held = state.speed_mps < _QUEUEING
        else:
            colours = self._colours(lane, state.time_s, state.time_s)
            is_near = distance < _AT_THE_LINE + state.speed_mps**2 / (2 * _GENTLE_BRAKING)
            is_held = is_near and state.limited_by in ("", "lane-end")  # That rule also stops a CAV at a signal.
        if not is_held or not any(colour in _STOPPING for colour in colours):
            return None
        kind = "ramp meter" if lane in self._road.meters else "signal"
        return Hold(f"the {kind} on edge {_edge(lane)}", colours[-1], distance, in_queue)

    def _colours(self, lane: str, begin: float, end: float) -> list[str]:
        """Return the colours that a lane's signal showed in a span of time."""
        changes = self._changes[lane]
        first, last = (bisect_right(changes, time, key=lambda event: event.time_s) for time in (begin, end))
        return [event.kind for event in changes[max(0, first - 1) : last]]

    def _next_signal(self, state: State) -> tuple[str, float] | None:
        """Return the lane that ends at the next signal, and the distance to that end."""
        if not self._changes or state.lane not in self._shapes:
            return None
        lane, passed = state.lane, {state.lane}
        distance = _length_after((state.x_m, state.y_m), self._shapes[lane])
        while distance <= _REACH:
            if lane in self._changes:
                return lane, distance
            onward = [one for one in self._road.onward[lane] if not _WALKING_AREA.fullmatch(one)]
            taken = onward if len(onward) == 1 else [one for one in onward if self._was_taken(one)]
            if not taken or taken[0] in passed:
                break
            passed.add(lane := taken[0])
            distance += _length(self._shapes[lane])
        return None

    def _was_taken(self, lane: str) -> bool:
        """A vehicle can cross a junction within one step, so the road after the junction decides."""
        if lane.startswith(":"):
            return any(map(self._was_taken, self._road.onward[lane]))
        return _edge(lane) in self._driven


def _edge(lane: str) -> str:
    return lane.rpartition("_")[0]


def _length(shape: Shape) -> float:
    return sum(math.dist(start, end) for start, end in pairwise(shape))


def _length_after(point: tuple[float, float], shape: Shape) -> float:
    """Return how much of a line is left after a point on it. SUMO's own lengths may differ from the drawn ones."""
    detours = [
        math.dist(start, point) + math.dist(point, end) - math.dist(start, end) for start, end in pairwise(shape)
    ]
    return _length([point, *shape[detours.index(min(detours)) + 1 :]])
