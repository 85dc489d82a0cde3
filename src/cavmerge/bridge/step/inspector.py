"""Work out what a vehicle's type, route and stops mean at one merge, and what limits a CAV at the moment."""

import math
from collections.abc import Callable, Collection
from typing import Final

from cavmerge.bridge import Api
from cavmerge.bridge.network.geometry import HAND_BACK_RESERVE, SIGHT, Geometry
from cavmerge.bridge.network.itinerary import WEAVE_RESERVE, Itineraries
from cavmerge.bridge.network.watched import WatchedLane
from cavmerge.bridge.process.attributes import SLOPE_MODEL, uphill
from cavmerge.bridge.state.sensors import native, native_getters
from cavmerge.bridge.step.fleet import VehicleKind, take_kind
from cavmerge.bridge.step.road import Sighting, Source
from cavmerge.bridge.step.track import Track
from cavmerge.control.corridor import MAIN
from cavmerge.control.safety.model import STANDING

LANE_CHANGE_ROOM: Final = 300.0  # m more that SUMO's driver gets if it may have to change lane: about 10 s
HANDING_SHARE: Final = 0.7  # of its deceleration that SUMO's driver needs, at most, for what it is handed a CAV before
_STOPS_SHORT: Final = 10.0  # m before its `stop_by` in which a CAV may come to stand, and so never reach a hand-back
_LEAST: Final = 0.001  # Plans divide by the greatest acceleration and by the top speed, so neither may be zero.

_LOCKED_AFTER: Final = 15.0  # s; by then, any CAV that stood only to give way has driven on


class Inspector:
    """Fills in the parts of a track that change seldom."""

    def __init__(self, source: Source, geometry: Geometry) -> None:
        graph = self._graph = source.graph
        self._vehicle, self._geometry = native_getters(graph.api, "vehicle"), geometry
        self._road, self._fleet, self._limits = source.road, source.fleet, OwnLimits(graph.api)
        self._step: float = graph.api.simulation.getDeltaT()
        self.itineraries = Itineraries(graph, geometry)
        self._walkable = [lane for lane in geometry.lanes if graph.admits(lane.id, "pedestrian")]
        self._walkers: list[float] = []

    def new_track(self, sighting: Sighting, place: WatchedLane, front: float) -> Track:
        self._road.review(sighting)
        kind = self._road.kind(sighting)
        track = Track(sighting.id, place.road or MAIN, False, front - kind.length, sighting.speed, place=place)
        track.lane = place.index
        take_kind(track, kind)
        return track

    def is_up_to_date(self, track: Track, sighting: Sighting) -> bool:
        """Tell whether `inspect` would change nothing, given that the vehicle is on the same lane as before."""
        self._road.review(sighting)
        has_cause = bool(sighting.stops) or bool(self._walkers) or track.id in self._fleet.scripted_until
        return track.version == sighting.version and not (has_cause or track.left_to_sumo or track.has_stop)

    def inspect(self, track: Track, sighting: Sighting, moved: bool) -> None:
        """Bring a track up to date. `moved` means that it is on another lane, or that the lanes have changed."""
        road = self._road
        road.review(sighting)
        kind = road.kind(sighting)
        if moved or track.version != sighting.version or track.is_stopped:
            take_kind(track, kind)
            track.width, track.speed_factor, track.top_speed = kind.width, sighting.speed_factor, sighting.top_speed
            track.top_sideways = kind.top_sideways
            self._read_route(track, sighting)
            track.version = sighting.version
        track.release, track.has_stop, track.is_stopped = track.leaves_at, bool(sighting.stops), False
        track.left_to_sumo = track.is_cav and (
            kind.has_driving_device or track.id in self._fleet.scripted_until or self._nears_a_walker(track)
        )
        if track.has_stop:
            self._read_stop(track, sighting)
        track.has_varying_limits = kind.engine is not None or track.arrival_speed < math.inf
        if track.has_varying_limits:
            self.update_limits(track, sighting)

    def must_keep(self, cav: Track, tracks: dict[str, Track]) -> bool:
        """Tell whether a hand-back has to wait, because SUMO's driver would brake hard for a vehicle ahead.

        Waiting takes none of the room that the driver was to get, since the CAV brakes for its `stop_by` all the same.
        """
        command, vehicle = cav.command, self._vehicle
        if command is None or command.leader is None or command.leader not in tracks:
            return False
        if command.other is not None and command.acceleration < HANDING_SHARE * cav.u_min:
            return True
        leader = tracks[command.leader]
        gap = leader.position - cav.position - cav.length - cav.standstill_gap
        if gap < cav.headway * cav.speed and cav.speed > leader.speed + STANDING:
            return True  # Some models put up with that for a few steps, and then brake fully.
        speed: float = vehicle.getFollowSpeed(
            cav.id, cav.speed, gap, leader.speed, vehicle.getDecel(leader.id), leader.id
        )
        return bool(max(0.0, speed) < cav.speed - vehicle.getDecel(cav.id) * self._step)

    def update_limits(self, track: Track, sighting: Sighting) -> None:
        self._limits.update(track, sighting, self._road.kind(sighting))

    def find_walkers(self) -> None:
        """Note who walks on the road itself, where it has no pavement. SUMO's drivers mind them; a CAV cannot."""
        api, self._walkers = self._graph.api, []
        if self._walkable and api.person.getIDCount():
            for lane in self._walkable:
                self._walkers += [
                    lane.start + api.person.getLanePosition(name)
                    for name in api.edge.getLastStepPersonIDs(lane.edge)
                    if api.person.getLaneID(name) == lane.id and not api.person.getVehicle(name)
                ]

    def _read_route(self, track: Track, sighting: Sighting) -> None:
        """Work out what its route means from the lane that it is on."""
        route = self._road.route_ahead(sighting)
        itinerary = self.itineraries.of(track.place, route, track.vehicle_class, track.is_cav and track.keeps_end_free)
        track.lane_ends, track.stop_by, track.merging = itinerary.lane_ends, itinerary.stop_by, itinerary.merging
        track.arrival_speed, track.reserve = math.inf, itinerary.reserve
        if not track.is_cav:
            return
        (start, end), arrival = itinerary.last_edge, sighting.arrival
        latest = self._geometry.control_end + track.length
        track.leaves_at = min(latest if end > latest else math.inf, self._hand_back_for(track, itinerary.leaves_at))
        if start < math.inf and arrival is not None:
            track.arrives_at = start + arrival.position(end - start)
            track.arrival_speed = arrival.speed
            hand_back = self._hand_back_for(track, track.arrives_at, self._room_to_change(route[-1]))
            track.leaves_at = min(track.leaves_at, hand_back)
        for position, limit in itinerary.class_limits:  # It must be able to stop so far on that it can slow to each.
            speed = limit * track.speed_factor
            track.stop_by = min(track.stop_by, position + speed * speed / (-2 * track.u_min))

    def _read_stop(self, track: Track, sighting: Sighting) -> None:
        vehicle, stop = self._vehicle, sighting.stops[0]
        if self._graph.api.vehicle.isStopped(track.id):
            track.left_to_sumo = track.is_stopped = True
            track.lane_ends, track.reserve = (), 0.0  # Nobody is to wait for it, and it keeps no weave's end free.
            return
        edge = stop.lane.rpartition("_")[0] or vehicle.getStopParameter(track.id, 0, "edge")
        # A waypoint's speed holds from its start, and a bus stop fills up towards it.
        distance = vehicle.getDrivingDistance(track.id, edge, stop.endPos) - (stop.endPos - max(stop.startPos, 0.0))
        position = track.position + track.length + distance
        track.release = min(track.release, self._hand_back_for(track, position, self._room_to_change(edge)))
        # A CAV is not handed back halfway through a merge: SUMO drives it all the way to a stop near one.
        track.left_to_sumo |= position < self._geometry.hand_back + SIGHT

    def _nears_a_walker(self, track: Track) -> bool:
        return bool(self._walkers) and any(-SIGHT < position - track.position < 2 * SIGHT for position in self._walkers)

    def _room_to_change(self, edge: str) -> float:
        return LANE_CHANGE_ROOM if len(self._graph.only(self._geometry.merge.classes).lanes(edge)) > 1 else 0.0

    def _hand_back_for(self, track: Track, position: float, spare: float = 0.0) -> float:
        """Return where SUMO has to get a CAV back, to deal with what lies at `position`."""
        if math.isinf(position):
            return position
        geometry, limits = self._geometry, self._geometry.corridor.lanes[track.lane].limits
        speed = track.desired_speed(max(limit for start, limit in limits if start < position or start == limits[0][0]))
        room = speed * (self._step + speed / (-2 * HANDING_SHARE * track.u_min)) + HAND_BACK_RESERVE + spare
        through = geometry.merge_end + track.length
        if position - _STOPS_SHORT > through and track.merging:  # `stop_by` sees it through the merge.
            return max(position - room, through)
        return position - room


class OwnLimits:
    """Sets a CAV's `u_max` and `top_speed` to what SUMO would let its type do in the next step.

    They change with its speed, with the slope, and near the end of its trip.
    """

    def __init__(self, api: Api) -> None:
        self._slope = native(api, "vehicle", "getSlope")
        self._step: float = api.simulation.getDeltaT()

    def update(self, track: Track, sighting: Sighting, kind: VehicleKind) -> None:
        u_max, top_speed, engine = kind.u_max, sighting.top_speed, kind.engine
        if engine is not None:
            available = level = engine.acceleration(track.speed, kind.type_accel)
            if engine.model == SLOPE_MODEL:
                # The model lets a vehicle creep up any slope, at a speed that is half its acceleration as a number.
                climbing, creep = uphill(level, self._slope(track.id)), level / 2
                available = max(climbing, (creep - track.speed) / self._step)
                top_speed = min(top_speed, max(creep, math.sqrt(climbing / kind.type_accel) * kind.top_speed))
            u_max = min(u_max, available)
        if track.arrival_speed < math.inf:
            room = max(0.0, track.arrives_at - track.position - track.length - track.speed * self._step)
            arrival = track.arrival_speed
            top_speed = min(top_speed, math.sqrt(arrival * arrival - 2 * HANDING_SHARE * track.u_min * room))
        track.u_max, track.top_speed = max(u_max, _LEAST), max(top_speed, _LEAST)


def locked_cavs(tracks: Collection[Track], waiting_time: Callable[[str], float]) -> list[Track]:
    """Return the CAVs around which all has come to a stop, though the road beyond the weave is free.

    Two vehicles that wait side by side at a weave's end, each for the other's lane, would wait for ever. So a CAV waits
    short of the end, and a vehicle bound for the exit can pass it and change lane. That fails if such a vehicle stops
    all the same, because it is too long, or wants the very place where the CAV stands. The CAV may then use the end.
    """
    waiting = [one for one in tracks if one.reserve and one.speed < STANDING]
    return [cav for cav in waiting if _is_locked(cav, tracks, waiting_time)]


def _is_locked(cav: Track, tracks: Collection[Track], waiting_time: Callable[[str], float]) -> bool:
    end = cav.lane_ends[cav.lane] + cav.reserve
    for other in tracks:
        front = other.position + other.length
        if front > cav.position - WEAVE_RESERVE and other.position < end + WEAVE_RESERVE:
            is_ahead = front > end + 1 or (other.lane == cav.lane and other.position > cav.position)
            if is_ahead or other.speed >= STANDING or waiting_time(other.id) <= _LOCKED_AFTER:
                return False
    return True
