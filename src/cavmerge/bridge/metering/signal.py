"""Switch a ramp's signal so that it passes a given rate, without making any driver brake hard.

The signal earns the right to pass vehicles at the rate, and spends one for each vehicle that crosses the stop line.
It is green while it has one to spend. At a low rate that gives one vehicle for each green, and at a higher rate a few.
A green ends only when each approaching driver either cannot stop any more or can stop in comfort, and the yellow
lasts until the former have passed. What they overdraw makes the next red longer.
"""

from typing import Literal

from cavmerge.bridge.metering.detectors import Detectors
from cavmerge.bridge.metering.ramps import Ramp
from cavmerge.bridge.network.lanes import LaneGraph

MOST_SAVED = 3.0  # vehicles for each lane that may pass in a row after a lull
MARGIN = 1.0  # s of driving that a comfortable stop needs on top of the braking distance
SHORTEST_PHASE = 1.0  # s
_CREEPING = 0.5  # m/s; a vehicle this slow stops at once
_SIGHT = 400.0  # m before the signal within which a driver may have to brake for it

Colour = Literal["green", "yellow", "red"]


class Signal:
    """One ramp's signal, taken over from its program until `release`."""

    def __init__(self, graph: LaneGraph, ramp: Ramp, detectors: Detectors, clock: float) -> None:
        self._lights, self._vehicle = graph.api.trafficlight, graph.api.vehicle
        self._ramp, self._detectors, self._length = ramp, detectors, graph.length
        self._program: str = self._lights.getProgram(ramp.signal)
        self._state_before: str = self._lights.getRedYellowGreenState(ramp.signal)
        logics = self._lights.getAllProgramLogics(ramp.signal)
        self._states = [phase.state for one in logics if one.programID == self._program for phase in one.phases]
        # A ramp that has to give way at the signal's junction keeps doing so on green.
        links = {link for lane in ramp.stop_lanes for link in graph.links(lane)}
        yields = any(graph.edge(foe.source) != graph.edge(link.source) for link in links for foe in graph.foes(link))
        self._letters = {"green": "g" if yields else "G", "yellow": "y", "red": "r"}
        self._most_saved = MOST_SAVED * len(ramp.stop_lanes)
        self._credit = 1.0
        self._show("green", clock)

    def step(self, clock: float, earned: float, passed: int, rest: bool) -> None:
        """Account for the vehicles `earned` and `passed` since the last call. With `rest`, stay green regardless."""
        self._credit = self._most_saved if rest else min(self._most_saved, self._credit + earned - passed)
        if clock < self._since + SHORTEST_PHASE - 1e-6:
            return
        if self._credit >= 1:
            if self.colour != "green":
                self._show("green", clock)
        elif self.colour == "green":
            if not any(0 <= spare < margin for spare, margin in self._approaching()):
                self._show("yellow", clock)
        elif self.colour == "yellow" and all(spare >= 0 for spare, _ in self._approaching()):
            self._show("red", clock)

    def release(self) -> None:
        """Give the signal back to its program, at the start of a green, so that nobody meets a sudden red."""
        signal = self._ramp.signal
        if self._program == "online":  # SUMO's name for a state that a script has set.
            self._lights.setRedYellowGreenState(signal, self._state_before)
            return
        self._lights.setProgram(signal, self._program)
        greens = [at for at, state in enumerate(self._states) if all(state[link] in "Gg" for link in self._ramp.links)]
        if greens:
            self._lights.setPhase(signal, greens[0])

    def _approaching(self) -> list[tuple[float, float]]:
        """Return for each moving vehicle the metres that it has beyond its braking distance, and those it needs."""
        vehicle, found = self._vehicle, []
        for lane, offset in self._ramp.storage.items():
            if offset > _SIGHT:
                break
            end = offset + self._length(lane)
            ahead = [(end - vehicle.getLanePosition(name), name) for name in self._detectors.on_ramp(lane)]
            for distance, name in ahead:
                # A vehicle whose front has left the lane is still on the detector, but its position is another lane's.
                if (
                    distance < _SIGHT
                    and (speed := vehicle.getSpeed(name)) > _CREEPING
                    and vehicle.getLaneID(name) == lane
                ):
                    found.append((distance - speed * speed / (2 * vehicle.getDecel(name)), MARGIN * speed))
        return found

    def _show(self, colour: Colour, clock: float) -> None:
        self.colour, self._since = colour, clock
        letter, links = self._letters[colour], self._ramp.links
        state = "".join(letter if at in links else other for at, other in enumerate(self._state_before))
        self._lights.setRedYellowGreenState(self._ramp.signal, state)
