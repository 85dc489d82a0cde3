"""Fill in a merge's record: each vehicle's way through the zone, timed between steps, and the CAVs' lane changes."""

import math
from typing import Final

from cavmerge.bridge import Api
from cavmerge.bridge.network.geometry import Geometry
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.state.events import is_lane_change
from cavmerge.bridge.step.track import Track
from cavmerge.control.corridor import NO_LANE, RAMP
from cavmerge.control.neighbours import must_leave
from cavmerge.results.records import LaneChange, Passage, Zone

_ROUNDING: Final = 1e-3  # m or s; a network file rounds its lengths, and SUMO its times
_AT_ENTRY: Final = 1.0  # m; where the zone begins with the road, SUMO inserts a vehicle just inside it


class Timekeeper:
    """Opens and closes passages. It is called before a track takes its new position and speed."""

    def __init__(self, api: Api, geometry: Geometry, zone: Zone) -> None:
        self._api, self._geometry, self._zone = api, geometry, zone
        self._changes_lane, self._names = geometry.changes_lane, geometry.merge.road_names
        self._waited: set[str] = set()  # On a loop, only the first lap includes the wait to enter.
        self._away: dict[str, tuple[Passage, float]] = {}
        self._begin: float = api.simulation.getTime()
        self._step: float = api.simulation.getDeltaT()
        self._found_inside: set[str] = set()
        """The vehicles that were first seen inside the zone: inserted there, or loaded with a saved state."""

    def pass_milestone(self, track: Track, rear: float, speed: float, time: float) -> None:
        zone = self._geometry.layout.approaches[track.road].zone
        if track.passage is None:
            track.milestone = -zone - _ROUNDING
            if rear < track.milestone:
                return
            if min(rear, track.position) < 0:
                self._enter(track, -zone, rear, speed, time)
        if track.measuring:
            track.milestone = 0.0
            # On an acceleration lane the clock runs until the lane change, or waiting at its end would hide.
            if rear < 0 or (self._changes_lane and track.road == RAMP):
                return
            if track.position < 0:
                share = -track.position / (rear - track.position)
                crossing_speed = track.speed + share * (speed - track.speed)
                self._cross(track, track.seen + share * (time - track.seen), 0.0, crossing_speed)
            else:
                self._cross(track, time, rear, speed)
        track.milestone = math.inf

    def lose(self, track: Track, time: float) -> None:
        """Close the passage of a vehicle that has left the watched lanes."""
        if track.measuring is None:
            return
        reaches = track.position + track.length + track.speed * (time - track.seen) + 1 >= 0
        # One that parks short of the conflict point will come back, and cross then.
        parks = track.position < 0 and track.id in self._api.simulation.getParkingStartingVehiclesIDList()
        if track.merging and reaches and not parks:
            # It left the network as it crossed.
            crossing = track.seen + max(0.0, -track.position) / max(track.speed, 1.0)
            self._cross(track, crossing, max(0.0, track.position), track.speed)
        else:
            self._zone.left += 1
            self._away[track.id] = (track.measuring, track.entry_position)

    def forget(self, name: str) -> None:
        self._waited.discard(name)
        self._found_inside.discard(name)
        self._away.pop(name, None)

    def _enter(self, track: Track, start: float, rear: float, speed: float, time: float) -> None:
        if away := self._away.pop(track.id, None):  # It is counted once, whether it parked or took a detour.
            self._zone.left -= 1
            track.passage, track.entry_position = away
            track.measuring = track.passage
            return
        track.entry_position = rear
        if track.position < start < rear:
            share = (start - track.position) / (rear - track.position)
            time, speed = track.seen + share * (time - track.seen), track.speed + share * (speed - track.speed)
            track.entry_position = start
        vehicle = self._api.vehicle
        is_resumed = time <= self._begin + _ROUNDING and vehicle.getDeparture(track.id) < self._begin - _ROUNDING
        if is_resumed or track.entry_position > start + _AT_ENTRY + speed * self._step:
            self._found_inside.add(track.id)
        first_lap = track.id not in self._waited
        self._waited.add(track.id)
        track.passage = track.measuring = Passage(
            track.id,
            track.is_cav,
            self._names[track.road],
            junction=self._zone.junction,
            entry_time_s=time,
            entry_speed_mps=speed,
            entry_wait_s=vehicle.getDepartDelay(track.id) if first_lap else 0.0,
            upstream_loss_s=vehicle.getTimeLoss(track.id) if first_lap else 0.0,
        )

    def _cross(self, track: Track, time: float, position: float, speed: float) -> None:
        passage = track.measuring
        assert passage and passage.entry_time_s is not None and passage.entry_wait_s is not None
        if not self._changes_lane:
            passage.road = self._names[track.road]
        approach = self._geometry.layout.approaches[self._names.index(passage.road)]
        passage.is_cav = passage.is_cav or track.is_cav  # Its type may have changed within the zone.
        passage.crossing_time_s, passage.crossing_speed_mps = time, speed
        passage.crossed_in_merge_lane = track.place.coordinated and position == 0 and not track.overtaking
        if track.id in self._found_inside:  # A part of its way would pass for the whole.
            self._found_inside.remove(track.id)
        else:
            passage.travel_time_s = time - passage.entry_time_s
            free_time = approach.free_time(track.entry_position, position)
            passage.delay_s = passage.travel_time_s + passage.entry_wait_s - free_time
        self._zone.passages.append(passage)
        track.measuring = None


class _Before:
    """Where a CAV was at the last step, and whether a command was sending it out of that lane."""

    def __init__(self, track: Track) -> None:
        self.lane, self.lane_id = track.lane, track.place.id
        self.lane_ends = self.commanded = False


class LaneChangeLog:
    """Notes the CAVs' lane changes, and who made each.

    Every run counts these, so they are taken from the lanes that the loop has read anyway, and not from a frame.
    """

    def __init__(self, graph: LaneGraph, step: float, changes: list[LaneChange]) -> None:
        self._graph, self._step, self._changes = graph, step, changes
        self._before: dict[Track, _Before] = {}

    def note(self, time: float, tracks: dict[str, Track]) -> None:
        """Look at the step that has just been read, before the next commands are given."""
        cavs = 0
        for track in tracks.values():
            if track.is_cav:
                cavs += 1
                self._note(time, track)
        if cavs != len(self._before):
            self._before = {one: before for one, before in self._before.items() if tracks.get(one.id) is one}

    def _note(self, time: float, track: Track) -> None:
        before = self._before.get(track)
        if before is None:
            before = self._before[track] = _Before(track)
        command, place = track.command, track.place
        if command is not None and command.lane_change:
            before.commanded = True
        if before.lane != track.lane:
            if is_lane_change(self._graph, before.lane_id, place.id, track.speed * self._step):
                self._changes.append(LaneChange(track.id, time, before.lane_ends, before.commanded))
            before.lane, before.commanded = track.lane, False
        elif track.second_lane == NO_LANE:  # A gradual change goes on, whatever the later commands say.
            before.commanded = False
        before.lane_id, before.lane_ends = place.id, track.lane == RAMP and must_leave(track, RAMP)
