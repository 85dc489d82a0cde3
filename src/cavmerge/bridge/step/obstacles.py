"""Vehicles that are in a CAV's way, though they are not in the list of its lane, or of the lane that it wants.

They include those outside the corridor that are within a braking distance of its CAVs.
"""

import math
from collections.abc import Sequence
from typing import Final

from cavmerge.bridge.network.geometry import Geometry
from cavmerge.bridge.network.outskirts import Gate, RoadPiece, find_gates
from cavmerge.bridge.network.watched import WatchedLane
from cavmerge.bridge.step.fleet import take_kind
from cavmerge.bridge.step.road import Occupancy, RoadReader, Sighting, Source
from cavmerge.bridge.step.track import Track
from cavmerge.control.corridor import MAIN, NO_LANE
from cavmerge.control.traffic import Traffic, Vehicle

_LONGEST: Final = 40.0  # m that a vehicle may reach back from its front: more than a road train or a tram


class SearchedPiece:
    """A `RoadPiece` of road with the vehicles that were last found on it."""

    def __init__(self, piece: RoadPiece, road: RoadReader) -> None:
        self.start, self.end, self.low, self.high = piece.start, piece.end, piece.low, piece.high
        self.two_way_edge = piece.two_way_edge
        self.occupancy: Occupancy | None = road.occupancy(piece.lane) if piece.is_of_interest else None
        self.further = [SearchedPiece(one, road) for one in piece.further]
        self.vehicles: dict[Sighting, Vehicle] = {}


class OpenGate:
    """A `Gate` that is ready to be looked through."""

    def __init__(self, gate: Gate, road: RoadReader) -> None:
        self.lane, self.position, self.reach = gate.lane, gate.position, gate.reach
        self.clear, self.edge = gate.clear, gate.edge
        self.first = SearchedPiece(gate.first, road)


class Scout:
    """Looks through a gate, along every way, for all vehicles up to a limit."""

    def __init__(self, source: Source) -> None:
        self._road = source.road

    def behind(self, gate: OpenGate, limit: float, found: list[Vehicle]) -> None:
        """Add to `found` those that come toward an entry, back to the position `limit`."""
        self._look_back(gate.first, gate.lane, limit, found)

    def ahead(self, gate: OpenGate, limit: float, found: list[Vehicle]) -> None:
        """Add to `found` those that have passed an exit, and whose rear is short of the position `limit`."""
        self._look_ahead(gate.first, gate.lane, limit, found)

    def oncoming(self, sighting: Sighting, lane: int, front: float) -> Vehicle:
        """Return an overtaker that comes the other way, as a standing vehicle over the road that it needs to stop."""
        kind, speed = self._road.kind(sighting), self._road.speed(sighting)
        braking = speed * speed / (2 * kind.assured_decel)
        return Vehicle(sighting.id, MAIN, False, front - braking, 0.0, braking + kind.length, False, lane=lane)

    def _look_back(self, piece: SearchedPiece, lane: int, limit: float, found: list[Vehicle]) -> None:
        road, occupancy = self._road, piece.occupancy
        if occupancy is not None:
            sightings, before = road.on(occupancy), piece.vehicles
            piece.vehicles = {}
            for index in range(len(sightings) - 1, -1, -1):
                sighting = sightings[index]
                front = piece.start + road.position(sighting)
                if front < limit:
                    return
                if front < piece.high and not self._is_oncoming(piece, sighting):
                    found.append(self._place(piece, before.get(sighting), sighting, lane, front))
        if piece.start > limit:
            for further in piece.further:
                self._look_back(further, lane, limit, found)

    def _look_ahead(self, piece: SearchedPiece, lane: int, limit: float, found: list[Vehicle]) -> None:
        road, occupancy = self._road, piece.occupancy
        if occupancy is not None:
            before, piece.vehicles = piece.vehicles, {}
            for sighting in road.on(occupancy):
                front = piece.start + road.position(sighting)
                if front <= piece.low:
                    continue
                if front - _LONGEST >= limit or front - road.kind(sighting).length >= limit:
                    return
                if self._is_oncoming(piece, sighting):
                    found.append(self.oncoming(sighting, lane, front))
                else:
                    found.append(self._place(piece, before.get(sighting), sighting, lane, front))
        if piece.end - _LONGEST < limit:
            for further in piece.further:
                self._look_ahead(further, lane, limit, found)

    def _is_oncoming(self, piece: SearchedPiece, sighting: Sighting) -> bool:
        return bool(piece.two_way_edge) and self._road.route_edge(sighting) != piece.two_way_edge

    def _place(
        self, piece: SearchedPiece, vehicle: Vehicle | None, sighting: Sighting, lane: int, front: float
    ) -> Vehicle:
        if vehicle is None:
            vehicle = Vehicle(sighting.id, MAIN, False, math.nan, 0.0)
            take_kind(vehicle, self._road.kind(sighting))
            # It takes no commands from this merge, so to its controller it is like a human driver.
            vehicle.is_cav, vehicle.merging, vehicle.lane = False, False, lane
        vehicle.position, vehicle.speed = front - vehicle.length, self._road.speed(sighting)
        vehicle.acceleration = sighting.acceleration
        piece.vehicles[sighting] = vehicle
        return vehicle


class Lookout:
    """Fills in `Traffic.nearby`, and each CAV's `obstacles`."""

    def __init__(
        self, source: Source, geometry: Geometry, lanes: Sequence[WatchedLane], low: float, high: float
    ) -> None:
        """The front bumpers from `low` to `high` on `lanes` are watched, and this looks beyond them."""
        self._vehicle, self._road, self._scout = source.graph.api.vehicle, source.road, Scout(source)
        self._own_network, self._watched, self._lanes = source.own_network, lanes, geometry.corridor.lanes
        entries, exits = find_gates(source.graph, geometry.corridor, lanes, low, high)
        self._entries = [OpenGate(gate, source.road) for gate in entries]
        self._exits = [OpenGate(gate, source.road) for gate in exits]
        self._leading_to = [
            [index, *(other for other, lane in enumerate(self._lanes) if lane.joins == index)]
            for index in range(len(self._lanes))
        ]
        """Each lane, and those that flow into it."""
        self._obstructed: list[Track] = []
        self._overtakers: list[Track] = []
        self._oncoming: list[Vehicle] = []
        self._tails: list[tuple[Track, int, float]] = []
        """Each vehicle that has left its tail on another lane, with that lane and the position at which it ends."""
        self._has_nearby = True

    def begin_step(self) -> None:
        self._overtakers.clear()
        self._oncoming.clear()

    def note_overtaker(self, track: Track) -> None:
        """Take in a vehicle of the corridor that is on the opposite lane in this step."""
        self._overtakers.append(track)

    def note_oncoming(self, sighting: Sighting, lane: int, front: float) -> None:
        """Take in a vehicle of the opposite direction that is on one of the corridor's lanes in this step."""
        self._oncoming.append(self._scout.oncoming(sighting, lane, front))

    def note_lane_change(self, track: Track, lane: WatchedLane, rear: float) -> None:
        """Take in a vehicle that is now on `lane`, before its track says so.

        SUMO moves a tail that is still on the road before along with the rest, but only if that road has both lanes.
        """
        former = self._lanes[track.lane]
        has_joined = former.joins == lane.index and lane.start > former.end - 1  # It may also change lane before that.
        if rear >= lane.start or has_joined:
            return
        road = self._lanes[track.road]
        tail = track.road if road.joins == track.lane and rear < road.end else track.lane
        under_tail = [one for one in self._watched if one.index == tail and one.start < lane.start and one.end > rear]
        if not all(lane.index in (one.left, one.right) for one in under_tail):
            self._tails.append((track, tail, lane.start))

    def look(self, cavs: dict[str, Track], tracks: dict[str, Track], traffic: Traffic) -> None:
        if self._tails:
            self._tails = [
                tail for tail in self._tails if tracks.get(tail[0].id) is tail[0] and tail[0].position < tail[2]
            ]
        for cav in self._obstructed:
            cav.obstacles = ()
        self._obstructed.clear()
        if self._has_nearby:
            traffic.nearby = [[] for _ in self._lanes]
        if cavs:
            self._look_around(cavs, tracks, traffic)
        self._has_nearby = any(traffic.nearby)

    def _look_around(self, cavs: dict[str, Track], tracks: dict[str, Track], traffic: Traffic) -> None:
        for gate in self._entries:
            self._look_back(gate, cavs, traffic)
        for gate in self._exits:
            self._look_ahead(gate, cavs, tracks, traffic)
        for overtaker in self._overtakers:
            traffic.nearby[overtaker.lane].append(overtaker)
        for oncoming in self._oncoming:
            traffic.nearby[oncoming.lane].append(oncoming)
            self._obstruct(cavs, traffic.lanes[oncoming.lane], oncoming, oncoming.position + oncoming.length)
        for track, lane, end in self._tails:
            for index in self._blocked_by_tail(lane, end):
                traffic.nearby[index].append(track)
                self._obstruct(cavs, traffic.lanes[index], track, track.position)

    def _blocked_by_tail(self, lane: int, end: float) -> list[int]:
        """Return the tail's own lane, and the other one too if the two flow together where the tail ends."""
        for index, one in enumerate(self._lanes):
            if one.joins != NO_LANE and lane in (index, one.joins) and abs(one.end - end) < 1:
                return [index, one.joins]
        return [lane]

    def _look_back(self, gate: OpenGate, cavs: dict[str, Track], traffic: Traffic) -> None:
        """Those who come in by a gate matter to the CAVs that have passed it."""
        rearmost = math.inf
        for cav in cavs.values():
            if cav.position < rearmost and cav.position + cav.length >= gate.position:
                rearmost = cav.position
        if rearmost - gate.reach < gate.position:
            self._scout.behind(gate, rearmost - gate.reach, traffic.nearby[gate.lane])

    def _look_ahead(self, gate: OpenGate, cavs: dict[str, Track], tracks: dict[str, Track], traffic: Traffic) -> None:
        """A tail in the junction is in everyone's way. Those beyond it matter to the CAVs that go the same way."""
        limit = -math.inf
        for cav in cavs.values():
            sight = cav.position + cav.length + gate.reach
            if sight > gate.position and cav.position < gate.clear:
                follows = not gate.edge or gate.edge in self._road.sightings[cav.id].route
                limit = max(limit, sight if follows else gate.clear)
        if limit == -math.inf:
            return
        found: list[Vehicle] = []
        self._scout.ahead(gate, limit, found)
        traffic.nearby[gate.lane] += found
        for index in self._leading_to[gate.lane] if found else ():
            if index != gate.lane and self._lanes[index].end > gate.position:
                continue  # It comes in only after this way out.
            lane = traffic.lanes[index]
            for vehicle in found:
                if gate.edge and vehicle.position < gate.clear:
                    self._obstruct(cavs, lane, vehicle, vehicle.position)
            if self._own_network:
                self._ask_sumo(cavs, tracks, lane if gate.edge else lane[:1], gate)

    def _obstruct(self, cavs: dict[str, Track], lane: list[Vehicle], obstacle: Vehicle, position: float) -> None:
        """Make it an obstacle of each CAV of a lane that is short of `position`."""
        for vehicle in lane:
            cav = cavs.get(vehicle.id)
            if cav is not None and cav.position < position:
                cav.obstacles += (obstacle,)
                self._obstructed.append(cav)

    def _ask_sumo(self, cavs: dict[str, Track], tracks: dict[str, Track], lane: list[Vehicle], gate: OpenGate) -> None:
        """Take the leader that SUMO sees along the route. Only SUMO knows which lane a vehicle will take at a fork."""
        point = gate.clear if gate.edge else gate.position
        for one in lane:
            if one.id not in cavs or not point - gate.reach < one.position + one.length < point:
                continue
            name, gap = self._vehicle.getLeader(one.id, gate.reach) or ("", 0.0)
            gap += one.standstill_gap
            known = tracks.get(name)
            if name and gap >= 0 and not (known is not None and _is_listed(known, one, point)):
                leader = Vehicle(name, one.road, False, one.position + one.length + gap, self._vehicle.getSpeed(name))
                leader.emergency_decel = max(leader.emergency_decel, self._vehicle.getEmergencyDecel(name))
                self._obstruct(cavs, [one], leader, math.inf)


def _is_listed(leader: Track, follower: Vehicle, point: float) -> bool:
    """Tell whether the corridor accounts for a leader. On a junction, SUMO also names those beside the follower."""
    place = leader.place
    return place.coordinated or (follower.lane in (leader.lane, place.right, place.left) and place.start < point - 1)
