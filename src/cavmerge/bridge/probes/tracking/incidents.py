"""Notice collisions, teleports, changes of the signals, and the closest calls."""

import math
from collections.abc import Iterator

from cavmerge.bridge import Api
from cavmerge.results.storage.scene import COLLISION, TELEPORT, Event

CLOSEST_CALLS = 3  # of each kind, each between a different pair of vehicles
_COLOURS = (("green", "Ggs"), ("yellow", "yY"), ("red", "ru"))


class Incidents:
    """Reports each step's collisions and teleports. A pair of vehicles collides once, as in the summary."""

    def __init__(self, api: Api) -> None:
        self._simulation = api.simulation
        self._collided: set[frozenset[str]] = set()

    def read(self, time: float) -> Iterator[Event]:
        for hit in self._simulation.getCollisions():
            if (pair := frozenset((hit.collider, hit.victim))) not in self._collided:
                self._collided.add(pair)
                yield Event(time, COLLISION, hit.collider, hit.victim, hit.lane)
        for name in self._simulation.getStartingTeleportIDList():
            yield Event(time, TELEPORT, name)


class Signals:
    """Reports the new colour for each lane whose signal has changed. A lane is green if any of its links is."""

    def __init__(self, api: Api) -> None:
        self._lights = lights = api.trafficlight
        self._lanes = {name: lights.getControlledLanes(name) for name in lights.getIDList()}
        self._states: dict[str, str] = {}
        self._colours: dict[str, str] = {}

    def read(self, time: float) -> Iterator[Event]:
        for name, lanes in self._lanes.items():
            if (state := self._lights.getRedYellowGreenState(name)) == self._states.get(name):
                continue
            self._states[name] = state
            for lane in dict.fromkeys(lanes):
                letters = {letter for letter, source in zip(state, lanes, strict=False) if source == lane}
                colour = next((colour for colour, marks in _COLOURS if not letters.isdisjoint(marks)), "off")
                if colour != self._colours.get(lane):
                    self._colours[lane] = colour
                    yield Event(time, colour, lane=lane)


class ClosestCalls:
    """Keeps the few pairs of vehicles with the least value of one measure, each at its worst moment."""

    def __init__(self, kind: str) -> None:
        self._kind = kind
        self._calls: dict[tuple[str, str], Event] = {}
        self.bound = math.inf
        """A value has to be under this in order to matter."""

    def note(self, time: float, follower: str, leader: str, lane: str, value: float) -> None:
        calls, known = self._calls, self._calls.get((follower, leader))
        if known is None or value < (known.value or 0.0):
            calls[follower, leader] = Event(time, self._kind, follower, leader, lane, value)
        ranked = sorted(calls.items(), key=lambda item: item[1].value or 0.0)
        if len(ranked) >= CLOSEST_CALLS:
            self._calls, self.bound = dict(ranked[:CLOSEST_CALLS]), ranked[CLOSEST_CALLS - 1][1].value or 0.0

    def events(self) -> list[Event]:
        return list(self._calls.values())
