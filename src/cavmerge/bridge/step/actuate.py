"""Send commands to SUMO, with its own checks off, and hand each CAV back as it was."""

import math
from typing import Final

from cavmerge.bridge import Api
from cavmerge.bridge.state.sensors import native
from cavmerge.bridge.step.steering import Steering
from cavmerge.bridge.step.track import Track
from cavmerge.control.corridor import KEEP
from cavmerge.control.safety.limits import as_actuated
from cavmerge.control.safety.model import STANDING
from cavmerge.control.traffic import Command

# No safe speed, no acceleration bounds, no right of way, no speed limit: SUMO covers for nothing.
CHECKS_OFF: Final = 96
OWNER: Final = "cavmerge.owner"


class _Hold:
    """A CAV under control, with what has to be restored at the hand-back."""

    def __init__(self, track: Track, speed_mode: int, skips_steps: bool) -> None:
        self.track, self.speed_mode, self.skips_steps = track, speed_mode, skips_steps
        self.sent_speed = -1.0
        self.acceleration = 0.0
        self.round = 0


class Actuator:
    """One for all the merges of a loop, so that a CAV passes from one to the next without a break."""

    def __init__(self, api: Api, step: float, lag: float, actuation: str, owner: str | None = None) -> None:
        """With an `owner`, a held CAV is marked in SUMO, so that two coordinators never drive the same one."""
        self._api, self._step, self._owner = api, step, owner
        self._set_speed = native(api, "vehicle", "setSpeed") if actuation == "set-speed" else None
        self._slow_down = native(api, "vehicle", "slowDown")
        self._response = 1 - math.exp(-step / lag) if lag else 0.0
        self._steering = Steering(api)
        self._held: dict[str, _Hold] = {}
        self._round = self._sent = 0

    def send(self, track: Track, command: Command, signal: int, dead_end: bool) -> bool:
        """Drive a CAV through the next step. Return False if another coordinator holds it.

        `signal` is the side to which it signals if it keeps its lane. `dead_end` says that its lane ends for everyone.
        """
        hold = self._held.get(track.id) or self._take(track)
        if hold is None:
            return False
        if hold.track is not track:
            track.steering = hold.track.steering
            hold.track.command, hold.track.steering, hold.track = None, KEEP, track
        acceleration = as_actuated(track, command.acceleration, self._step)
        if self._response:
            acceleration = hold.acceleration = hold.acceleration + self._response * (acceleration - hold.acceleration)
        speed = track.speed + acceleration * self._step
        if speed < 1e-9:
            speed = hold.acceleration = 0.0
        if hold.skips_steps:
            # SUMO ignores commands between a driver's action steps. A length of zero makes the next step one of them,
            # whereas any other would give the vehicle a private type, with another name in the user's output files.
            self._api.vehicle.setActionStepLength(track.id, 0.0)
        if self._set_speed is None:
            self._slow_down(track.id, speed, self._step)
        elif speed != hold.sent_speed or track.has_stop:
            # A set speed persists, except that SUMO overwrites an old one for a vehicle that has a stop ahead.
            self._set_speed(track.id, speed)
            hold.sent_speed = speed
        self._steering.steer(track, command.lane_change, signal, speed, dead_end)
        hold.round, self._sent = self._round, self._sent + 1
        return True

    def prepare(self, track: Track, leader: Track | None) -> bool:
        """Leave a CAV to SUMO's driver for one more step. Return False if it has been taken over already.

        The driver may be following more closely than the kernel admits, and the kernel's only answer is full braking.
        So it is slowed down, but only behind a steady leader: under any command, SUMO brakes at no more than `decel`.
        """
        slower = track.speed + track.u_min * self._step
        if track.id in self._held or slower <= 0 or self._is_anothers(track.id):
            return False
        if leader is not None and leader.speed > track.speed - STANDING and leader.acceleration > track.u_min / 2:
            self._slow_down(track.id, slower, 0.0)
        return True

    def drivers_wish(self, track: Track, time: float) -> int:
        """Return the lane change that SUMO's driver of a CAV would make now, or KEEP."""
        return self._steering.drivers_wish(track, time)

    def held_ids(self) -> list[str]:
        """Return the CAVs that a controller drives in the next step."""
        return list(self._held)

    def hand_back_the_rest(self) -> None:
        """End a step's commands: a CAV that got none is SUMO's again."""
        if self._sent != len(self._held):
            arrived = self._api.simulation.getArrivedIDList()
            for name in [name for name, hold in self._held.items() if hold.round != self._round]:
                self._hand_back(name, name not in arrived and self._exists(name))
        self._round, self._sent = self._round + 1, 0

    def hand_back_all(self) -> None:
        self._round, self._sent = self._round + 1, 0
        self.hand_back_the_rest()

    def hand_back(self, name: str) -> None:
        """Leave one vehicle to SUMO between two steps."""
        if name in self._held:
            self._hand_back(name, self._exists(name))

    def keep_speed_mode(self, name: str) -> None:
        """Keep the mode that a script has just set for the hand-back."""
        if hold := self._held.get(name):
            hold.speed_mode = self._api.vehicle.getSpeedMode(name)
            self._api.vehicle.setSpeedMode(name, CHECKS_OFF)

    def keep_lane_change_mode(self, name: str) -> None:
        self._steering.keep_mode(name)

    def _exists(self, name: str) -> bool:
        """A user's script may have removed a vehicle, and SUMO prints an error for any command to it."""
        if name in self._api.lane.getLastStepVehicleIDs(self._held[name].track.place.id):
            return True  # This spares listing the whole network.
        return name in self._api.vehicle.getIDList() or name in self._api.vehicle.getTeleportingIDList()

    def _is_anothers(self, name: str) -> bool:
        """A saved state keeps another coordinator's mark but not the speed mode, so the mark alone may be stale."""
        vehicle = self._api.vehicle
        return bool(self._owner and vehicle.getSpeedMode(name) == CHECKS_OFF and vehicle.getParameter(name, OWNER))

    def _take(self, track: Track) -> _Hold | None:
        vehicle, name = self._api.vehicle, track.id
        if self._is_anothers(name):
            return None
        mode = vehicle.getSpeedMode(name)
        if self._owner:
            vehicle.setParameter(name, OWNER, self._owner)
        hold = self._held[name] = _Hold(track, mode, vehicle.getActionStepLength(name) > self._step)
        vehicle.setSpeedMode(name, CHECKS_OFF)
        return hold

    def _hand_back(self, name: str, exists: bool) -> None:
        hold, vehicle = self._held.pop(name), self._api.vehicle
        hold.track.command = None
        self._steering.let_go(hold.track, exists)
        if exists:
            vehicle.setSpeed(name, -1)
            vehicle.setSpeedMode(name, hold.speed_mode)
            if hold.skips_steps:  # Or its driver would go on with the last command until their next action step.
                vehicle.setActionStepLength(name, 0.0)
            if self._owner:
                vehicle.setParameter(name, OWNER, "")
