"""One merge's view of the road. This is where SUMO's front bumper on a lane becomes a rear bumper on the axis."""

import math

from cavmerge.bridge.network.geometry import Geometry
from cavmerge.bridge.network.outskirts import OppositeLane, find_opposite_lanes
from cavmerge.bridge.network.watched import WatchedLane
from cavmerge.bridge.step.inspector import Inspector, locked_cavs
from cavmerge.bridge.step.lateral import Lateral
from cavmerge.bridge.step.obstacles import Lookout
from cavmerge.bridge.step.road import Occupancy, Sighting, Source
from cavmerge.bridge.step.track import Track, is_overdue, keep_in_order, reconsider, regroup, slow_facts
from cavmerge.bridge.step.zone_log import Timekeeper
from cavmerge.control.corridor import NO_LANE
from cavmerge.control.traffic import Traffic
from cavmerge.results.records import Zone


class Observer:
    """Keeps a track for every vehicle on the watched lanes, and the true `Traffic` made of them."""

    def __init__(self, source: Source, geometry: Geometry, zone: Zone, whole_corridor: bool) -> None:
        """Without `whole_corridor`, only the stretch of `Traffic.vehicles` is watched."""
        graph, self._source, self._road, self._geometry = source.graph, source, source.road, geometry
        self._fuel, self._scripted = source.sensors.fuel, source.scripted
        self._measures_zone = not source.only_trips
        self._waiting_time = graph.api.vehicle.getWaitingTime
        self._lane_ids = {lane.id for lane in geometry.lanes}
        self._opposite_lanes = find_opposite_lanes(graph, geometry.lanes) if source.own_network else []
        self._inspector = Inspector(source, geometry)
        self._timekeeper = Timekeeper(graph.api, geometry, zone)
        self._lateral = Lateral.of(graph.api, geometry.corridor, source.sensors)
        self._low = self._high = 0.0
        self._lanes: list[tuple[WatchedLane, Occupancy]] = []
        self._opposite: list[tuple[OppositeLane, Occupancy]] = []
        self._lookout = self._watch(whole_corridor)
        self._overdue: list[Track] = []
        self.changed = True
        self.tracks: dict[str, Track] = {}
        self.commandable: dict[str, Track] = {}
        self.traffic = Traffic(time=-math.inf)

    def watch_whole_corridor(self) -> None:
        """Fill `Traffic.lanes` from end to end, even for a controller that reads only the two merging lanes."""
        self._lookout = self._watch(True)

    def read(self, time: float, elapsed: float) -> None:
        """Read the step that ends at `time`."""
        seen = 0
        self._lookout.begin_step()
        for lane, occupancy in self._lanes:
            seen += self._read_lane(lane, occupancy, time, elapsed)
        for opposite, occupancy in self._opposite:
            seen += self._read_overtakers(opposite, occupancy, time, elapsed)
        if seen != len(self.tracks):
            for track in [track for track in self.tracks.values() if track.seen != time]:
                self._drop(track, time)
        if self._scripted or self._road.review_is_due:
            self._review()
        for track in self._overdue:  # Only now are the vehicles ahead of them read too.
            if self.tracks.get(track.id) is track and self._inspector.must_keep(track, self.tracks):
                reconsider(track, self._geometry, is_kept=True)
        self._overdue.clear()
        if self._lateral is not None and self.tracks:
            self._lateral.read(self.tracks, elapsed)
            self.changed = True

    def publish(self, time: float) -> Traffic:
        traffic = self.traffic
        if self.changed:
            self.commandable, self.changed = regroup(traffic, self.tracks, self._geometry), False
        self._lookout.look(self.commandable, self.tracks, traffic)
        traffic.time = time
        keep_in_order(traffic.vehicles)
        return traffic

    def leave_to_sumo(self, track: Track) -> None:
        """Take a CAV off the commandable ones until the next review."""
        track.left_to_sumo = self.changed = True
        track.claim = 0

    def forget(self, name: str, time: float) -> None:
        """Drop all that is known of a vehicle whose trip is over, since another may get its id."""
        track = self.tracks.get(name)
        if track is not None:
            self._drop(track, time)
        self._timekeeper.forget(name)

    def _watch(self, whole_corridor: bool) -> Lookout:
        geometry, road = self._geometry, self._road
        low, high = self._low, self._high = geometry.extent if whole_corridor else geometry.view
        lanes = [lane for lane in geometry.lanes if lane.end >= low and lane.start <= high]
        self._lanes = [(lane, road.occupancy(lane.id)) for lane in lanes]
        self._opposite = [(one, road.occupancy(one.id)) for one in self._opposite_lanes if one.beside in lanes]
        return Lookout(self._source, geometry, lanes, low, high)

    def _read_lane(self, lane: WatchedLane, occupancy: Occupancy, time: float, elapsed: float) -> int:
        road, seen = self._road, 0
        for sighting in road.on(occupancy):
            front = lane.start + road.position(sighting)
            if front < self._low:
                continue
            if front > self._high:
                break
            if lane.two_way_edge and road.route_edge(sighting) != lane.two_way_edge:
                self._lookout.note_oncoming(sighting, lane.index, front)
            else:
                self._see(sighting, lane, front, time, elapsed, False)
                seen += 1
        return seen

    def _read_overtakers(self, lane: OppositeLane, occupancy: Occupancy, time: float, elapsed: float) -> int:
        road, seen = self._road, 0
        for sighting in road.on(occupancy):
            if road.route_edge(sighting) == lane.beside.two_way_edge:
                front = lane.end - lane.scale * road.position(sighting)
                if self._low <= front <= self._high:
                    self._lookout.note_overtaker(self._see(sighting, lane.beside, front, time, elapsed, True))
                    seen += 1
        return seen

    def _see(
        self, sighting: Sighting, lane: WatchedLane, front: float, time: float, elapsed: float, overtaking: bool
    ) -> Track:
        speed, track = self._road.speed(sighting), self.tracks.get(sighting.id)
        moved = track is None or track.place is not lane or track.overtaking != overtaking
        if track is None or moved:
            track = self._enter_lane(sighting, lane, front, time, overtaking)
        rear, before, passage = front - track.length, track.speed, track.measuring
        track.acceleration = sighting.acceleration
        if passage is not None and self._measures_zone:
            passage.fuel_g += self._fuel(track.id) * elapsed / 1000
            if speed > before:
                passage.energy_j_kg += (speed * speed - before * before) / 2
            elif -track.acceleration > passage.max_decel_mps2:
                passage.max_decel_mps2 = -track.acceleration
        if rear >= track.milestone:
            self._timekeeper.pass_milestone(track, rear, speed, time)
            if track.measuring is not passage:
                track.reconsider_at = -math.inf
        track.position, track.speed, track.seen = rear, speed, time
        if moved:
            self._inspect(track, sighting, moved=True)
        elif track.has_varying_limits:
            self._inspector.update_limits(track, sighting)
        if rear >= track.reconsider_at:
            self._reconsider(track)
        return track

    def _enter_lane(self, sighting: Sighting, lane: WatchedLane, front: float, time: float, overtaking: bool) -> Track:
        track = self.tracks.get(sighting.id)
        if track is not None and track.place.past_junction and not lane.past_junction:  # The next lap of a loop.
            self._drop(track, time)
            track = None
        if track is None:
            track = self.tracks[sighting.id] = self._inspector.new_track(sighting, lane, front)
        elif lane.index != track.lane:
            self._lookout.note_lane_change(track, lane, front - track.length)
        road = track.road if lane.road is None else lane.road
        if lane.index != track.lane or road != track.road or lane.coordinated or track.place.coordinated:
            track.reconsider_at = -math.inf
        if overtaking != track.overtaking:
            track.overtaking, track.second_lane, track.reconsider_at = overtaking, NO_LANE, -math.inf
        track.place, track.lane, track.road = lane, lane.index, road
        return track

    def _review(self) -> None:
        """Catch up with what a script, a sign, a rerouter or a device has changed."""
        road, inspector = self._road, self._inspector
        lanes_changed = bool(road.changed_lanes) and not self._lane_ids.isdisjoint(road.changed_lanes)
        if lanes_changed:
            self._geometry.post_limits(self._source.graph)
            self.changed = True
        if lanes_changed or self._geometry.merge.metered:
            lanes_changed = inspector.itineraries.review(lanes_changed)
        if road.review_is_due:
            inspector.find_walkers()
            for cav in locked_cavs(self.tracks.values(), self._waiting_time):
                cav.keeps_end_free = False
                self._inspect(cav, road.sightings[cav.id], moved=True)
        elif not (lanes_changed or road.touched):
            return
        for track in self.tracks.values():
            is_due = road.review_is_due and (track.is_cav or track.is_stopped or self._scripted)
            if lanes_changed or is_due or track.id in road.touched:
                sighting = road.sightings[track.id]
                if lanes_changed or not inspector.is_up_to_date(track, sighting):
                    self._inspect(track, sighting, moved=lanes_changed)

    def _inspect(self, track: Track, sighting: Sighting, moved: bool) -> None:
        before = slow_facts(track)
        self._inspector.inspect(track, sighting, moved)
        if slow_facts(track) != before:
            self._reconsider(track)

    def _reconsider(self, track: Track) -> None:
        reconsider(track, self._geometry)
        self.changed = True
        if is_overdue(track):
            self._overdue.append(track)

    def _drop(self, track: Track, time: float) -> None:
        self._timekeeper.lose(track, time)
        self._source.sensors.forget(track.id)
        del self.tracks[track.id]
        self.changed = True
