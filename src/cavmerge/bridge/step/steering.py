"""Turn a command's lane change into TraCI calls.

SUMO's human drivers make room only for a vehicle whose own lane change model wants into their lane and is blocked.
TraCI has no call that signals without also taking the gap. So a CAV that waits for the filter gets its model's wish to
follow the route back, together with an assertiveness so low that the model accepts no gap behind a moving vehicle.
"""

from functools import cache
from typing import Final

from cavmerge.bridge import Api
from cavmerge.bridge.step.lateral import is_sublane
from cavmerge.bridge.step.track import Track
from cavmerge.control.corridor import KEEP, LEFT, NO_LANE

NO_OWN_CHANGES: Final = 0  # The lane change mode with no change of the driver's own, and no check of a commanded one.
ROUTE_CHANGES_ONLY: Final = 1  # The mode in which the driver asks for the changes that the route needs.
_ASSERTIVENESS: Final = "laneChangeModel.lcAssertive"
_NO_GAP_WILL_DO: Final = "1e-9"  # SUMO divides the gap that a driver needs by this.
_CENTRED: Final = 0.05  # m
_NUDGE: Final = 0.001  # m; this ends a sideways movement, whereas SUMO takes zero for no command.


class Steering:
    """Decides no lane change: it carries out those that are commanded, and signals for those that have to wait."""

    def __init__(self, api: Api) -> None:
        self._api, self._sublane = api, is_sublane(api)
        self._step: float = api.simulation.getDeltaT()
        self._width = cache(api.lane.getWidth)
        self._modes: dict[str, int] = {}
        """The former lane change mode of each CAV whose lane the controller decides."""
        self._off_centre: dict[str, int] = {}
        """The lane from which each commanded change in the sublane model began."""
        self._signalling: dict[str, str] = {}
        """The former assertiveness of each CAV that is signalling."""

    def steer(self, track: Track, direction: int | None, signal: int, next_speed: float) -> None:
        """Change lane to `direction`. A CAV that keeps its lane signals toward `signal`, unless that is KEEP too."""
        name = track.id
        if not direction and self._off_centre.get(name) == track.lane:
            # The change is called off. Someone may be alongside by now, so the CAV does not swing back unchecked.
            del self._off_centre[name]
            self._api.vehicle.changeSublane(name, _NUDGE)
        if direction is None and name in self._off_centre:
            direction = KEEP  # A commanded change is seen through to the lane's middle.
        if direction is None:
            if name in self._modes:
                self.let_go(track, True)
            return
        if name not in self._modes:
            self._take(name)
            if self._sublane:  # What its driver had begun would go on without their checks.
                self._api.vehicle.changeSublane(name, _NUDGE)
        place = track.place
        if direction != KEEP and (place.left if direction == LEFT else place.right) == NO_LANE:
            direction = KEEP
        waits = direction == KEEP and signal != KEEP and name not in self._off_centre
        self._signal(name, waits and self._stays_blocked(track, signal, next_speed))
        if self._sublane:
            self._glide(track, direction)
        elif direction != KEEP and not place.internal:
            self._api.vehicle.changeLane(name, int(place.id.rpartition("_")[2]) + direction, 0)

    def let_go(self, track: Track, exists: bool) -> None:
        """Give the lane changes back to the vehicle's own driver."""
        name, track.steering = track.id, KEEP
        if exists:
            self._signal(name, False)
        mode = self._modes.pop(name, None)
        self._off_centre.pop(name, None)
        self._signalling.pop(name, None)
        if mode is not None and exists:
            self._api.vehicle.setLaneChangeMode(name, mode)

    def keep_mode(self, name: str) -> None:
        """Keep the mode that a script has just set for the hand-back."""
        if name in self._modes:
            self._take(name)
            self._signal(name, False)

    def _take(self, name: str) -> None:
        self._modes[name] = self._api.vehicle.getLaneChangeMode(name)
        self._api.vehicle.setLaneChangeMode(name, NO_OWN_CHANGES)

    def _signal(self, name: str, on: bool) -> None:
        if on == (name in self._signalling):
            return
        vehicle = self._api.vehicle
        if on:
            self._signalling[name] = vehicle.getParameter(name, _ASSERTIVENESS)
        vehicle.setParameter(name, _ASSERTIVENESS, _NO_GAP_WILL_DO if on else self._signalling.pop(name))
        vehicle.setLaneChangeMode(name, ROUTE_CHANGES_ONLY if on else NO_OWN_CHANGES)

    def _stays_blocked(self, track: Track, direction: int, next_speed: float) -> bool:
        """Tell whether SUMO will find the lane change blocked at the end of this step, whatever the others do.

        It is blocked if a follower needs any gap at all, or if a vehicle is within the standstill gap of the CAV.
        """
        vehicle, name, step = self._api.vehicle, track.id, self._step
        side = 0 if direction == LEFT else 1
        for leaders in (0, 2):
            for other, gap in vehicle.getNeighbors(name, side | leaders):
                speed: float = vehicle.getSpeed(other)
                slowest = max(0.0, speed - vehicle.getDecel(other) * step)
                fastest: float = speed + vehicle.getAccel(other) * step
                if leaders:
                    if gap + (fastest - next_speed) * step < 0:
                        return True
                elif gap + (next_speed - fastest) * step > -track.length - vehicle.getLength(other) and (
                    gap + (next_speed - slowest) * step < 0
                    or vehicle.getSecureGap(other, slowest, next_speed, -track.u_min, name) > 0
                ):
                    return True
        return False

    def _glide(self, track: Track, direction: int) -> None:
        """Head for the middle of the next lane, or after that for the middle of its own."""
        track.steering = direction
        if direction != KEEP:
            self._off_centre[track.id] = track.lane
        elif track.id not in self._off_centre:
            return
        elif abs(track.offset) < _CENTRED:
            del self._off_centre[track.id]
        self._api.vehicle.changeSublane(track.id, direction * self._width(track.place.id) - track.offset)
