"""Switch a ramp's signal so that it passes a given rate, without making any driver brake hard.

The signal earns the right to pass vehicles at the rate, and spends one for each vehicle that crosses the stop line.
It is green while it has one to spend. At a low rate that gives one vehicle for each green, and at a higher rate a few.
A green ends only when each approaching driver either cannot stop any more or can stop in comfort, and the yellow
lasts until the former have passed. What they overdraw makes the next red longer.
"""

from typing import Literal

from cavmerge.bridge.metering.ramps import Ramp
from cavmerge.bridge.network.lanes import LaneGraph

MOST_SAVED = 3.0  # vehicles for each lane that may pass in a row after a lull
MARGIN = 1.0  # s of driving that a comfortable stop needs on top of the braking distance
SHORTEST_PHASE = 1.0  # s
_CREEPING = 0.5  # m/s; a vehicle this slow stops at once
_SIGHT = 400.0  # m before the signal within which a driver may have to brake for it
_SET_BY_TRACI = "online"  # SUMO's name for the program of a signal whose state a meter or a script has set

Colour = Literal["green", "yellow", "red"]


class Signal:
    """One ramp's signal, taken over until `release`. What others tell it meanwhile takes effect then."""

    def __init__(self, graph: LaneGraph, ramp: Ramp, clock: float) -> None:
        self._lights, self._vehicle = graph.api.trafficlight, graph.api.vehicle
        self._ramp, self._on_lane, self._length = ramp, graph.api.lane.getLastStepVehicleIDs, graph.length
        self._program: str = self._lights.getProgram(ramp.signal)
        self._own_state: str = self._lights.getRedYellowGreenState(ramp.signal)
        self._shown: str | None = None
        """The state that the meter has set, or None while the signal is released."""
        # A ramp that has to give way at the signal's junction keeps doing so on green.
        links = {link for lane in ramp.stop_lanes for link in graph.links(lane)}
        yields = any(graph.edge(foe.source) != graph.edge(link.source) for link in links for foe in graph.foes(link))
        self._letters = {"green": "g" if yields else "G", "yellow": "y", "red": "r"}
        self._most_saved = MOST_SAVED * len(ramp.stop_lanes)
        self._credit = 1.0
        self._show("green", clock)

    def step(self, clock: float, earned: float, passed: int, rest: bool) -> None:
        """Account for the vehicles `earned` and `passed` since the last call. With `rest`, stay green regardless."""
        self.hold()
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

    def hold(self) -> None:
        """Take the signal back if it was released, or if a script or a timetable of programs has switched it."""
        if self._notice_switch() or self._shown is None:
            self._set(self.colour)

    def release(self) -> None:
        """Give the signal back to its program, at the start of a green, so that nobody meets a sudden red."""
        if self._shown is not None:
            self._notice_switch()
            self._restore()

    def release_after_load(self) -> None:
        """Give the signal back if the state that was loaded has it as a meter left it."""
        signal = self._ramp.signal
        if signal in self._lights.getIDList() and self._lights.getProgram(signal) == _SET_BY_TRACI:
            self._restore()

    def _restore(self) -> None:
        lights, signal = self._lights, self._ramp.signal
        self._set("green")  # A saved state keeps this even while another program runs, and may come back with it.
        self._shown = None
        if self._program == _SET_BY_TRACI:
            lights.setRedYellowGreenState(signal, self._own_state)
            return
        lights.setProgram(signal, self._program)
        phases = next(one.phases for one in lights.getAllProgramLogics(signal) if one.programID == self._program)
        greens = [at for at, phase in enumerate(phases) if all(phase.state[link] in "Gg" for link in self._ramp.links)]
        if greens:
            lights.setPhase(signal, greens[0])

    def _notice_switch(self) -> bool:
        """Tell whether the signal is not as the meter left it, and keep what it was switched to for `release`."""
        signal, shown = self._ramp.signal, self._shown
        program, state = self._lights.getProgram(signal), self._lights.getRedYellowGreenState(signal)
        if program == _SET_BY_TRACI and state == shown:
            return False
        if program == _SET_BY_TRACI and shown and all(state[at] == shown[at] for at in self._ramp.links):
            # Only the signal's other links were set, so the ramp's letters are still the meter's own.
            state = "".join((self._own_state if at in self._ramp.links else state)[at] for at in range(len(state)))
        else:
            self._program = program
        self._own_state = state
        return True

    def _approaching(self) -> list[tuple[float, float]]:
        """Return for each moving vehicle the metres that it has beyond its braking distance, and those it needs."""
        vehicle, found = self._vehicle, []
        for lane, offset in self._ramp.storage.items():
            if offset > _SIGHT:
                break
            end = offset + self._length(lane)
            for name in self._on_lane(lane):
                distance = end - vehicle.getLanePosition(name)
                if distance < _SIGHT and (speed := vehicle.getSpeed(name)) > _CREEPING:
                    found.append((distance - speed * speed / (2 * vehicle.getDecel(name)), MARGIN * speed))
        return found

    def _show(self, colour: Colour, clock: float) -> None:
        self.colour, self._since = colour, clock
        self._set(colour)

    def _set(self, colour: Colour) -> None:
        letter, links = self._letters[colour], self._ramp.links
        self._shown = "".join(letter if at in links else other for at, other in enumerate(self._own_state))
        self._lights.setRedYellowGreenState(self._ramp.signal, self._shown)
