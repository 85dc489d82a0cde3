"""Let a CAV signal for a lane change that the filter has not passed yet, so that human drivers make room.

SUMO's drivers make room only for a vehicle whose own lane change model wants into their lane and is blocked, and TraCI
has no call that signals without also taking the gap. So a CAV that waits gets back its model's wish to follow the
route, but only for steps in which a neighbour will block the model. A low `lcAssertive` makes that most steps, since it
multiplies the gaps that the model needs.

SUMO's Krauss model also divides by that factor, for the gap that others must leave when they cut in ahead of a braking
vehicle. So a CAV that brakes keeps the factor at 1, unless it is on a lane that nobody else wants. That is a lane
that ends for everyone and has no other on its far side, from which vehicles would have to cross it.
"""

from typing import Final

from cavmerge.bridge import Api
from cavmerge.bridge.process.installation import command_errors
from cavmerge.bridge.step.track import Track
from cavmerge.control.corridor import LEFT, NO_LANE

_ASSERTIVENESS: Final = "laneChangeModel.lcAssertive"
_SIDEWAYS_ACCELERATION: Final = "laneChangeModel.lcAccelLat"
_NEARLY_ZERO: Final = 1e-9
_DRIFTING: Final = 0.02  # m/s sideways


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
        if name in self._unable:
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
                return True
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
