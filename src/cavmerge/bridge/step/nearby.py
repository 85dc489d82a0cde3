"""Find the vehicles outside a corridor that are within a braking distance of its CAVs."""

import math
from typing import Final

from cavmerge.bridge.network.outskirts import Gate, Piece
from cavmerge.bridge.step.fleet import take_kind
from cavmerge.bridge.step.lateral import lane_change_duration
from cavmerge.bridge.step.road import Occupancy, Reading, Road
from cavmerge.bridge.step.source import Source
from cavmerge.control.layout import MAIN
from cavmerge.control.traffic import Vehicle

_NEAREST: Final = 2  # vehicles on each way, since a short one can hide a long or a fast one
_LONGEST: Final = 40.0  # m that a vehicle may reach back from its front: more than a road train or a tram


class Way:
    """A `Piece` of road with the vehicles that were last found on it."""

    def __init__(self, piece: Piece, road: Road) -> None:
        self.start, self.end, self.low, self.high = piece.start, piece.end, piece.low, piece.high
        self.two_way_edge = piece.two_way_edge
        self.occupancy: Occupancy | None = road.occupancy(piece.lane) if piece.is_of_interest else None
        self.further = [Way(one, road) for one in piece.further]
        self.vehicles: dict[Reading, Vehicle] = {}


class OpenGate:
    """A `Gate` that is ready to be looked through."""

    def __init__(self, gate: Gate, road: Road) -> None:
        self.lane, self.position, self.reach = gate.lane, gate.position, gate.reach
        self.clear, self.edge = gate.clear, gate.edge
        self.first = Way(gate.first, road)


class Scout:
    """Looks through a gate, along every way, for the nearest vehicles."""

    def __init__(self, source: Source) -> None:
        self._road = source.road
        # Where vehicles can be side by side in one lane, none hides another.
        self._most = 1000 if lane_change_duration(source.graph.api) else _NEAREST

    def behind(self, gate: OpenGate, limit: float, found: list[Vehicle]) -> None:
        """Add to `found` those that come toward an entry, back to the position `limit`."""
        self._look_back(gate.first, gate.lane, limit, self._most, found)

    def ahead(self, gate: OpenGate, limit: float, found: list[Vehicle]) -> None:
        """Add to `found` those that have passed an exit, and whose rear is short of the position `limit`."""
        self._look_ahead(gate.first, gate.lane, limit, self._most, found)

    def oncoming(self, reading: Reading, lane: int, front: float) -> Vehicle:
        """Return an overtaker that comes the other way, as a standing vehicle over the road that it needs to stop."""
        kind, speed = self._road.kind(reading), self._road.speed(reading)
        braking = speed * speed / (2 * kind.assured_decel)
        return Vehicle(reading.id, MAIN, False, front - braking, 0.0, braking + kind.length, False, lane=lane)

    def _look_back(self, way: Way, lane: int, limit: float, wanted: int, found: list[Vehicle]) -> None:
        road, occupancy = self._road, way.occupancy
        if occupancy is not None:
            readings, before = road.on(occupancy), way.vehicles
            way.vehicles = {}
            for index in range(len(readings) - 1, -1, -1):
                reading = readings[index]
                front = way.start + road.position(reading)
                if front < limit:
                    return
                if front < way.high and not self._is_oncoming(way, reading):
                    found.append(self._place(way, before.get(reading), reading, lane, front))
                    wanted -= 1
                    if not wanted:
                        return
        if way.start > limit:
            for further in way.further:
                self._look_back(further, lane, limit, wanted, found)

    def _look_ahead(self, way: Way, lane: int, limit: float, wanted: int, found: list[Vehicle]) -> None:
        road, occupancy = self._road, way.occupancy
        if occupancy is not None:
            before, way.vehicles = way.vehicles, {}
            for reading in road.on(occupancy):
                front = way.start + road.position(reading)
                if front <= way.low:
                    continue
                if front - _LONGEST >= limit or front - road.kind(reading).length >= limit:
                    return
                if self._is_oncoming(way, reading):
                    found.append(self.oncoming(reading, lane, front))
                else:
                    found.append(self._place(way, before.get(reading), reading, lane, front))
                wanted -= 1
                if not wanted:
                    return
        if way.end - _LONGEST < limit:
            for further in way.further:
                self._look_ahead(further, lane, limit, wanted, found)

    def _is_oncoming(self, way: Way, reading: Reading) -> bool:
        return bool(way.two_way_edge) and self._road.route_edge(reading) != way.two_way_edge

    def _place(self, way: Way, vehicle: Vehicle | None, reading: Reading, lane: int, front: float) -> Vehicle:
        if vehicle is None:
            vehicle = Vehicle(reading.id, MAIN, False, math.nan, 0.0)
            take_kind(vehicle, self._road.kind(reading))
            # It takes no commands from this merge, so to its controller it is like a human driver.
            vehicle.is_cav, vehicle.merging, vehicle.lane = False, False, lane
        vehicle.position, vehicle.speed = front - vehicle.length, self._road.speed(reading)
        vehicle.acceleration = reading.acceleration
        way.vehicles[reading] = vehicle
        return vehicle
