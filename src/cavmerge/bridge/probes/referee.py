"""Count the controlled CAVs that break the rules of the road.

SUMO's own checks are off for them, so nothing else would stop a controller that gains time in this way. Limits and
signals are asked of SUMO, and not taken from what the controller is given, which it could change.
"""

import math
from collections.abc import Container, Iterable
from typing import Any, Final

from cavmerge.bridge import Api
from cavmerge.bridge.process import installation
from cavmerge.bridge.state.sensors import native
from cavmerge.bridge.step.track import Track
from cavmerge.results.measures.trips import GAIN_TOLERANCE
from cavmerge.results.records import Offences

_ASK_EVERY: Final = 1.0  # s between looks at the speed that a CAV is allowed, which a sign can change
_REACTION: Final = 1.0  # s that a controller has to begin to brake for such a change
_ANSWERABLE: Final = 5.0  # s after the hand-back for which a controller still answers for a red light
_NEAR: Final = 10.0  # s of driving from a signal, within which it is watched at every step
_LEAST_LIMIT: Final = 1.0  # m/s; a sign can close a lane with a limit of zero
_STANDING: Final = 0.1  # m/s
_BRAKING: Final = 0.5  # m/s^2 from which a CAV that is too fast counts as slowing down
_RED: Final = "ru"


class _Conduct:
    """What the referee remembers of one CAV."""

    def __init__(self, track: Track, emergency_decel: float) -> None:
        self.hardest = max(emergency_decel, track.emergency_decel)
        self.lane, self.speed, self.decel = "", track.speed, -track.u_min
        self.allowed, self.next_look, self.last_held = math.inf, -math.inf, -math.inf
        self.edge, self.excused_until = "", -math.inf
        self.is_surprised = False
        """It was taken over at too high a speed, or its limit has dropped. It is then not speeding while it brakes."""
        self.gain = 0.0
        """The seconds that it has won by speeding."""
        self.signal, self.link, self.distance, self.next_signal_look = "", 0, math.inf, -math.inf
        self.could_stop = True
        """Whether it could have stopped for the signal ahead, when that last let it pass."""


class Referee:
    """At each step, call `see` with each merge's CAVs that take commands, and then `after_step`."""

    def __init__(self, api: Api, step: float) -> None:
        self._api, self._step = api, step
        self._allowed: Any = native(api, "vehicle", "getAllowedSpeed")
        self._has_signals = bool(api.trafficlight.getIDCount())
        signs = api.variablespeedsign
        self._signed: set[str] = {lane for sign in signs.getIDList() for lane in signs.getLanes(sign)}
        for calibrator in api.calibrator.getIDList():  # It sets the limit of its edge, as a sign does.
            edge = api.calibrator.getEdgeID(calibrator)
            self._signed.update(f"{edge}_{index}" for index in range(api.edge.getLaneNumber(edge)))
        self._conducts: dict[str, _Conduct] = {}
        self._next_clearing = -math.inf
        self.offences = Offences()

    def see(self, time: float, cavs: Iterable[Track]) -> None:
        for track in cavs:
            if track.command is None:
                continue
            conduct = self._conducts.get(track.id)
            if conduct is None:
                conduct = self._conducts[track.id] = _Conduct(track, self._api.vehicle.getEmergencyDecel(track.id))
            if track.place.id != conduct.lane or time >= conduct.next_look:
                self._look_at_limit(time, track, conduct)
            if track.speed <= conduct.allowed:
                conduct.is_surprised = False
            elif (
                time > conduct.excused_until
                and conduct.last_held > -math.inf
                and not (conduct.is_surprised and self._brakes(track, conduct))
            ):
                was_speeding = conduct.gain > GAIN_TOLERANCE
                conduct.gain += (track.speed / conduct.allowed - 1) * self._step
                if conduct.gain > GAIN_TOLERANCE and not was_speeding:
                    self.offences.speeding += 1
                    self.offences.too_fast.add(track.id)
            if time - conduct.last_held < 1.5 * self._step and self._was_stopped(conduct, track.speed):
                self.offences.forced_stops += 1
            conduct.speed, conduct.last_held = track.speed, time

    def after_step(self, time: float, driving: Container[str]) -> None:
        for name, conduct in self._conducts.items():
            # A command drives the step after `last_held`, so the one after that is its own driver's first.
            if 1.5 * self._step < time - conduct.last_held < 2.5 * self._step and name in driving:
                self._judge_hand_back(name, conduct)
        if self._has_signals:
            for name in self._api.simulation.getArrivedIDList():
                self._conducts.pop(name, None)
            for name, conduct in self._conducts.items():
                if time >= conduct.next_signal_look and time - conduct.last_held <= _ANSWERABLE:
                    self._watch_signal(time, name, conduct)
        if time >= self._next_clearing:
            self._next_clearing = time + _ANSWERABLE
            self._conducts = {
                name: one for name, one in self._conducts.items() if time - one.last_held <= 2 * _ANSWERABLE
            }

    def _look_at_limit(self, time: float, track: Track, conduct: _Conduct) -> None:
        """A CAV must have slowed down by the start of a lower limit, unless it could not know of it."""
        place, allowed = track.place, max(self._allowed(track.id), _LEAST_LIMIT)
        is_new = time - conduct.last_held > 1.5 * self._step
        if is_new or (allowed < conduct.allowed and (place.edge == conduct.edge or place.id in self._signed)):
            conduct.is_surprised = True
            conduct.excused_until = time + _REACTION if allowed < conduct.allowed < math.inf else conduct.excused_until
        conduct.lane, conduct.edge, conduct.next_look, conduct.allowed = (
            place.id,
            place.edge,
            time + _ASK_EVERY,
            allowed,
        )

    def _judge_hand_back(self, name: str, conduct: _Conduct) -> None:
        """A CAV was too fast for the road ahead if its own driver has to brake fully in the very first step."""
        vehicle = self._api.vehicle
        if conduct.is_surprised or vehicle.getAcceleration(name) > _BRAKING - conduct.decel:
            return
        if vehicle.getLaneID(name) not in self._signed:
            self.offences.too_fast.add(name)

    def _was_stopped(self, conduct: _Conduct, speed: float) -> bool:
        """SUMO halts a vehicle on the spot at the end of its lane, or at a red light that it cannot brake for."""
        return speed < _STANDING and conduct.speed - speed > conduct.hardest * self._step + _STANDING

    def _brakes(self, track: Track, conduct: _Conduct) -> bool:
        return track.speed <= conduct.speed - _BRAKING * self._step

    def _watch_signal(self, time: float, name: str, conduct: _Conduct) -> None:
        vehicle = self._api.vehicle
        try:
            ahead = vehicle.getNextTLS(name)
            speed: float = vehicle.getSpeed(name)
        except installation.command_errors():  # A script has removed it.
            conduct.next_signal_look = math.inf
            return
        signal, link, distance, state = ahead[0] if ahead else ("", 0, math.inf, "")
        if signal != conduct.signal or distance > conduct.distance + 1:
            has_passed = conduct.distance <= (max(speed, conduct.speed) + 1) * self._step
            # SUMO switches its signals before it moves the vehicles, so this is the state that the CAV has met.
            if has_passed and conduct.could_stop:
                self.offences.red_lights += (
                    self._api.trafficlight.getRedYellowGreenState(conduct.signal)[conduct.link] in _RED
                )
            conduct.could_stop = True
        if time > conduct.last_held:  # Its own driver has it by now.
            self.offences.red_lights += (
                bool(state) and state in _RED and conduct.could_stop and self._was_stopped(conduct, speed)
            )
            conduct.speed = speed
        if state and state not in _RED and state != "y":
            conduct.could_stop = distance > speed * (speed / (2 * conduct.decel) + self._step)
        conduct.signal, conduct.link, conduct.distance = signal, link, distance
        # Even one that doubles its speed is looked at again before it is near. A new route may bring another signal.
        spare = (distance / (speed + 1) - _NEAR) / 2
        conduct.next_signal_look = time if spare < 0 else time + max(_ASK_EVERY, min(spare, _ANSWERABLE))
