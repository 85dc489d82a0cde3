"""Turn a command's lane change into TraCI calls."""

import math
from functools import cache
from typing import Final

from cavmerge.bridge import Api
from cavmerge.bridge.step.lateral import OFF_CENTRE, is_sublane
from cavmerge.bridge.step.track import Track
from cavmerge.bridge.step.turn_signal import TurnSignals
from cavmerge.control.corridor import KEEP, LEFT, NO_LANE
from cavmerge.control.safety.model import STANDING
from cavmerge.control.safety.surroundings import must_leave

NO_OWN_CHANGES: Final = 0  # The lane change mode with no change of the driver's own, and no check of a commanded one.
ROUTE_CHANGES_ONLY: Final = 1  # The mode in which the driver asks for the changes that the route needs.
# This many m end a sideways movement. SUMO takes zero for no command, and at steps of 1 s it never completes a move of
# 1 mm, after which the vehicle's own driver would not change lane again.
_NUDGE: Final = 0.002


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

    def steer(self, track: Track, direction: int | None, signal: int, next_speed: float, dead_end: bool) -> None:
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
        if mode is not None and exists:
            self._api.vehicle.setLaneChangeMode(name, mode)
            if self._sublane:  # SUMO's driver changes lane again only once a commanded move has been completed.
                self._api.vehicle.changeSublane(name, _NUDGE)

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
                vehicle.changeSublane(name, _NUDGE)

    def _centre(self, track: Track, is_idle: bool) -> None:
        """Astride a line, a CAV would block two lanes, and would sweep another one where the lanes shift."""
        if is_idle and track.may_centre:
            self._centring.add(track.id)
            self._api.vehicle.changeSublane(track.id, -track.offset)
        elif track.id in self._centring:
            self._centring.discard(track.id)
            self._api.vehicle.changeSublane(track.id, _NUDGE)
        elif is_idle and track.speed < STANDING and must_leave(track, track.lane):
            # In a step without a command, its own model asks the driver behind to wait, whatever the mode.
            self._api.vehicle.changeSublane(track.id, -math.copysign(_NUDGE, track.offset))

    def _glide(self, track: Track, direction: int) -> None:
        """Head for the middle of the next lane, or after that for the middle of its own."""
        track.steering = direction
        if direction != KEEP:
            self._off_centre[track.id] = track.lane
        elif track.id not in self._off_centre:
            return
        elif abs(track.offset) < OFF_CENTRE:
            del self._off_centre[track.id]
        self._api.vehicle.changeSublane(track.id, direction * self._width(track.place.id) - track.offset)
