"""Record the CAVs' lane changes, and who made each."""

from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.step.track import Track
from cavmerge.control.corridor import NO_LANE
from cavmerge.control.layout import RAMP
from cavmerge.control.safety.surroundings import must_leave
from cavmerge.results.records import LaneChange


class _Before:
    """Where a CAV was at the last step, and whether a command was sending it out of that lane."""

    def __init__(self, track: Track) -> None:
        self.lane, self.lane_id = track.lane, track.place.id
        self.lane_ends = self.commanded = False


class LaneChangeLog:
    """Notes a change at the same step as SUMO's own output does: when the vehicle's lane becomes another."""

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
            if not self._leads_to(before.lane_id, place.id, track.speed * self._step):
                self._changes.append(LaneChange(track.id, time, before.lane_ends, before.commanded))
            before.lane, before.commanded = track.lane, False
        elif track.second_lane == NO_LANE:  # A gradual change goes on, whatever the later commands say.
            before.commanded = False
        before.lane_id, before.lane_ends = place.id, track.lane == RAMP and must_leave(track, RAMP)

    def _leads_to(self, source: str, target: str, reach: float) -> bool:
        """Tell whether a vehicle gets from one of SUMO's lanes to another by driving on for `reach` metres."""
        graph = self._graph
        for link in graph.links(source):
            if target == link.target or target in link.via:
                return True
            left = reach - graph.length(link.target)
            if left > 0 and self._leads_to(link.target, target, left):
                return True
        return False
