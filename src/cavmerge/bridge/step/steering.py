"""Turn a command's lane change into TraCI calls, and signal for one that has to wait.

A CAV signals for a lane change that the filter has not passed yet, so that human drivers make room.

SUMO's drivers make room only for a vehicle whose own lane change model wants into their lane and is blocked, and TraCI
has no call that signals without also taking the gap. So a CAV that waits gets back its model's wish to follow the
route, but only for steps in which a neighbour will block the model. A low `lcAssertive` makes that most steps, since it
multiplies the gaps that the model needs.

SUMO's Krauss model also divides by that factor, for the gap that others must leave when they cut in ahead of a braking
vehicle. So a CAV that brakes keeps the factor at 1, unless it is on a lane that nobody else wants. That is a lane
that ends for everyone and has no other on its far side, from which vehicles would have to cross it.
"""

import math
from functools import cache
from typing import Final

from cavmerge.bridge import Api
from cavmerge.bridge.process.installation import command_errors
from cavmerge.bridge.state.sensors import native
from cavmerge.bridge.step.lateral import OFF_CENTRE, is_sublane
from cavmerge.bridge.step.track import Track
from cavmerge.control.corridor import KEEP, LEFT, NO_LANE, RIGHT
from cavmerge.control.neighbours import must_leave
from cavmerge.control.safety.model import STANDING

NO_OWN_CHANGES: Final = 0  # The lane change mode with no change of the driver's own, and no check of a commanded one.
ROUTE_CHANGES_ONLY: Final = 1  # The mode in which the driver asks for the changes that the route needs.
_NUDGE: Final = 0.002  # m; the least sideways move. At steps of 1 s, SUMO never completes one of 1 mm.

_ASSERTIVENESS: Final = "laneChangeModel.lcAssertive"
_SIDEWAYS_ACCELERATION: Final = "laneChangeModel.lcAccelLat"
_NEARLY_ZERO: Final = 1e-9
_ASK_EVERY: Final = 0.5  # s between two questions to a CAV's driver, whose wishes last
# The bits of SUMO's lane change state: the reasons from the route to keeping right, and all ways of being blocked.
_WISH: Final = {LEFT: 1 << 1, RIGHT: 1 << 2}
_REASONS: Final = 0b1111 << 3
_BLOCKED: Final = 0b111111 << 9
_DRIFTING: Final = 0.02  # m/s sideways


class Steering:
    """Decides no lane change: it carries out those that are commanded, and signals for those that have to wait."""

    def __init__(self, api: Api) -> None:
        self._api, self._sublane = api, is_sublane(api)
        self._signals = TurnSignals(api, self._sublane)
        self._width = cache(api.lane.getWidth)
        self._modes: dict[str, int] = {}
        """The former lane change mode of each CAV whose lane the controller decides."""
        self._off_centre: dict[str, int] = {}
        """The lane from which each commanded change in the sublane model began."""
        self._centring: set[str] = set()
        """The CAVs that are moving back after a change that was called off, or that their driver had begun."""
        self._asked: dict[str, float] = {}
        """When each CAV's driver was last asked for a wish."""
        self._state = native(api, "vehicle", "getLaneChangeState")

    def drivers_wish(self, track: Track, time: float) -> int:
        """Return the side to which the CAV's lane change model wants to go and sees a gap. It still runs in mode 0."""
        name = track.id
        if self._off_centre.get(name) == track.lane:
            return track.steering  # A change in sublanes has to be asked for until it is made.
        if name not in self._modes or time < self._asked.get(name, -math.inf) + _ASK_EVERY - 1e-6:
            return KEEP
        self._asked[name] = time
        for direction, bit in _WISH.items():
            if track.place.neighbour(direction == LEFT) != NO_LANE:
                state: int = self._state(name, direction)[0]
                if state & bit and state & _REASONS and not state & _BLOCKED:
                    return direction
        return KEEP

    def steer(self, track: Track, direction: int | None, signal: int, next_speed: float, dead_end: bool) -> None:
        """Change lane to `direction`. A CAV that keeps its lane signals toward `signal`, unless that is KEEP too."""
        name = track.id
        if not direction and self._off_centre.get(name) == track.lane:
            # The change is called off. Someone may be alongside by now, so the CAV does not swing back unchecked.
            del self._off_centre[name]
            self._api.vehicle.changeSublane(name, 0.0)
        if direction is None and name in self._off_centre:
            direction = KEEP  # A commanded change is seen through to the lane's middle.
        if direction is None:
            if name in self._modes:
                self.let_go(track, True)
            return
        if name not in self._modes:
            self._take(name)
            if self._sublane:  # What its driver had begun would go on without their checks.
                self._api.vehicle.changeSublane(name, 0.0)
        place = track.place
        if direction != KEEP and place.neighbour(left=direction == LEFT) == NO_LANE:
            direction = KEEP
        waits = direction == KEEP and signal != KEEP and name not in self._off_centre
        self._signal(track, signal if waits else KEEP, next_speed, dead_end)
        if self._sublane:
            self._centre(track, direction == KEEP and signal == KEEP and name not in self._off_centre)
            self._glide(track, direction)
        elif direction != KEEP and not place.internal:
            self._api.vehicle.changeLane(name, int(place.id.rpartition("_")[2]) + direction, 0)

    def let_go(self, track: Track, exists: bool) -> None:
        """Give the lane changes back to the vehicle's own driver."""
        name, track.steering = track.id, KEEP
        self._signals.switch_off(name, exists)
        mode = self._modes.pop(name, None)
        self._off_centre.pop(name, None)
        self._centring.discard(name)
        self._asked.pop(name, None)
        if mode is not None and exists:
            self._api.vehicle.setLaneChangeMode(name, mode)
            if self._sublane:  # SUMO's driver changes lane again only once no commanded move is left.
                self._api.vehicle.changeSublane(name, 0.0)

    def keep_mode(self, name: str) -> None:
        """Keep the mode that a script has just set for the hand-back."""
        if name in self._modes:
            self._take(name)
            self._signals.switch_off(name)

    def _take(self, name: str) -> None:
        self._modes[name] = self._api.vehicle.getLaneChangeMode(name)
        self._api.vehicle.setLaneChangeMode(name, NO_OWN_CHANGES)

    def _signal(self, track: Track, direction: int, next_speed: float, dead_end: bool) -> None:
        vehicle, name = self._api.vehicle, track.id
        was_on = self._signals.is_on(name)
        if direction != KEEP and self._signals.switch_on(track, direction, next_speed, dead_end):
            if not was_on:
                vehicle.setLaneChangeMode(name, ROUTE_CHANGES_ONLY)
        elif was_on:
            self._signals.switch_off(name)
            vehicle.setLaneChangeMode(name, NO_OWN_CHANGES)
            if self._sublane:  # The move that its driver has planned meanwhile is not to start now.
                vehicle.changeSublane(name, 0.0)

    def _centre(self, track: Track, is_idle: bool) -> None:
        """Astride a line, a CAV would block two lanes, and would sweep another one where the lanes shift."""
        if is_idle and track.may_centre and not track.is_pinned:
            self._centring.add(track.id)
            self._api.vehicle.changeSublane(track.id, -track.offset)
        elif track.id in self._centring:
            self._centring.discard(track.id)
            self._api.vehicle.changeSublane(track.id, 0.0)
        elif is_idle and track.speed < STANDING and must_leave(track, track.lane):
            # In a step without a command, its own model asks the driver behind to wait, whatever the mode.
            # So it is sent to and fro, and stays within a nudge of where it is.
            is_even = round(track.offset / _NUDGE) % 2 == 0
            self._api.vehicle.changeSublane(track.id, _NUDGE if is_even else -_NUDGE)

    def _glide(self, track: Track, direction: int) -> None:
        """Head for the middle of the next lane, or after that for the middle of its own."""
        track.steering = direction
        if direction != KEEP:
            self._off_centre[track.id] = track.lane
        elif track.id not in self._off_centre:
            return
        elif track.is_pinned:
            self._api.vehicle.changeSublane(track.id, 0.0)
            return
        elif abs(track.offset) < OFF_CENTRE:
            del self._off_centre[track.id]
        self._api.vehicle.changeSublane(track.id, direction * self._width(track.place.id) - track.offset)


class TurnSignals:
    """Sets and restores the parameters. The lane change mode is left to `Steering`."""

    def __init__(self, api: Api, sublane: bool) -> None:
        self._api, self._sublane = api, sublane
        self._step: float = api.simulation.getDeltaT()
        self._keys = [_ASSERTIVENESS, _SIDEWAYS_ACCELERATION] if sublane else [_ASSERTIVENESS]
        self._former: dict[str, list[str]] = {}
        """The parameters of each CAV that is signalling."""
        self._unable: set[str] = set()
        """The vehicles whose lane change model has no such parameters."""

    def switch_on(self, track: Track, direction: int, next_speed: float, dead_end: bool) -> bool:
        """Signal in this step, unless SUMO's driver might then take the gap. Tell whether the signal is on."""
        vehicle, name = self._api.vehicle, track.id
        is_unwanted = dead_end and track.place.neighbour(left=direction != LEFT) == NO_LANE
        assertiveness = _NEARLY_ZERO if is_unwanted or next_speed >= track.speed else 1.0
        if name in self._unable or track.place.internal:  # Inside a junction, SUMO's model can overlook a neighbour.
            return False
        if self._sublane:  # A vehicle that cannot speed up sideways stays where it is.
            if abs(vehicle.getLateralSpeed(name)) > _DRIFTING:
                return False
        elif not self._stays_blocked(track, direction, next_speed, 1 / assertiveness):
            return False
        if name not in self._former:
            try:
                self._former[name] = [vehicle.getParameter(name, key) for key in self._keys]
            except command_errors():
                self._unable.add(name)
                return False
            if self._sublane:
                vehicle.setParameter(name, _SIDEWAYS_ACCELERATION, str(_NEARLY_ZERO))
        vehicle.setParameter(name, _ASSERTIVENESS, str(assertiveness))
        return True

    def is_on(self, name: str) -> bool:
        return name in self._former

    def switch_off(self, name: str, exists: bool = True) -> None:
        former = self._former.pop(name, None)
        if former is not None and exists:
            for key, value in zip(self._keys, former, strict=True):
                self._api.vehicle.setParameter(name, key, value)

    def _stays_blocked(self, track: Track, direction: int, speed: float, factor: float) -> bool:
        """Tell whether a neighbour will be too close at the end of this step, at whatever speed it drives.

        SUMO's gaps are net of the standstill gap. For a follower that is braking, SUMO leaves out the time gap, and
        takes the stopping distance at its present deceleration.
        """
        vehicle, name, step = self._api.vehicle, track.id, self._step
        right, is_needed = 0 if direction == LEFT else 1, False
        for other, gap in vehicle.getNeighbors(name, right):
            now: float = vehicle.getSpeed(other)
            slowest = max(0.0, now - vehicle.getDecel(other) * step)
            needed = self._secure_gap(other, slowest, name, speed) - slowest * vehicle.getTau(other)
            faster = now + vehicle.getAccel(other) * step
            least = gap + (speed - faster) * step
            if gap + (speed - slowest) * step < factor * max(0.0, needed) and least > -2 * track.length:
                # SUMO's model can overlook a follower who is still on the edge before.
                return bool(vehicle.getRoadID(other) == track.place.edge)
            is_needed |= least < self._secure_gap(other, faster, name, speed) + track.length
        if not is_needed:  # Nobody has to make room, so it is not worth the risk that the leader leaves the lane.
            return False
        decel = (track.speed - speed) / step
        for other, gap in vehicle.getNeighbors(name, right | 2):
            if gap > speed * speed / (2 * vehicle.getDecel(name)) and vehicle.getRoadID(other) != track.place.edge:
                continue  # On a later edge, SUMO's model looks no further than its braking distance.
            fastest: float = vehicle.getSpeed(other) + vehicle.getAccel(other) * step
            secure = self._secure_gap(name, speed, other, fastest)
            needed = factor * secure
            if decel > 0:
                gentler = speed * speed / 2 * max(0.0, 1 / decel - 1 / vehicle.getDecel(name))
                needed = min(needed, max(0.0, secure - speed * track.headway + gentler))
            if gap + (fastest - speed) * step < needed:
                return True
        return False

    def _secure_gap(self, follower: str, speed: float, leader: str, leader_speed: float) -> float:
        vehicle = self._api.vehicle
        gap: float = vehicle.getSecureGap(follower, speed, leader_speed, vehicle.getDecel(leader), leader)
        return gap
