"""The one reading of the road. Each value is asked of SUMO at most once a step, however many merges need it."""

import math
from collections.abc import Sequence
from typing import Any, Final

from cavmerge.bridge.network.chains import LEAST_LIMIT
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.process.arrivals import Arrival
from cavmerge.bridge.process.engines import friction_factor
from cavmerge.bridge.step.fleet import Fleet, Kind
from cavmerge.bridge.step.sensors import Sensors, native_getters
from cavmerge.bridge.step.signs import Signs

REVIEW_EVERY: Final = 1.0  # s between looks at what SUMO's own rerouters, signs and devices may have changed
_REREAD_EVERY: Final = 10.0  # s between readings of each type, which another TraCI client may change unheard
_NEVER: Final = -2  # A step number that is neither the present one nor the one before.


class Reading:
    """What is known of one vehicle, apart from any merge. It lasts until the vehicle arrives."""

    def __init__(self, name: str) -> None:
        self.id = name
        self.lane = ""
        self.position = self.speed = self.acceleration = 0.0
        self.position_step = self.speed_step = self.review_step = self.kind_step = _NEVER
        self.kind: Kind | None = None
        self.version = 0
        """Rises whenever its type, its route or its desired speed changes."""
        self.route_id = ""
        self.route: tuple[str, ...] = ()
        self.route_index = 0
        self.route_lane = ""
        """The lane that it was on when `route_index` was read."""
        self.arrival: Arrival | None = None
        self.allowed_speed = -1.0
        self.speed_factor, self.top_speed = 1.0, math.inf
        """A CAV's, on its present lane."""
        self.stops: Sequence[Any] = ()
        """Its next stop, if it has one."""


class Occupancy:
    """The vehicles on one of SUMO's lanes."""

    def __init__(self, lane: str) -> None:
        self.lane = lane
        self.step = _NEVER
        self.names: Sequence[str] = ()
        self.readings: list[Reading] = []


class Road:
    """Reads a value when it is first needed in a step, and keeps it for the rest of that step."""

    def __init__(self, graph: LaneGraph, sensors: Sensors, fleet: Fleet, signs: Signs | None, scripted: bool) -> None:
        """Without `signs` the scenario is a built-in one, in which no type, route or speed limit ever changes."""
        self._graph, self._fleet, self._signs = graph, fleet, signs
        self._vehicle = native_getters(graph.api, "vehicle")
        self._vehicles_on, self._position, self._speed = sensors.vehicles_on, sensors.position, sensors.speed
        self._lanes: dict[str, Occupancy] = {}
        self.readings: dict[str, Reading] = {}
        self._step, self._elapsed, self._next_review = 0, 0.0, -math.inf
        self._next_rereading, self._kinds_step = (-math.inf if scripted else math.inf), 0
        """A type that was read before the step `_kinds_step` may have changed without changing its name."""
        self.review_is_due = False
        """True once a second, and after a script has changed a type or a lane."""
        self._announced: set[str] = set()
        self.touched: set[str] = set()
        """The vehicles that a script has just changed, or is commanding."""
        self.changed_lanes: set[str] = set()
        """The lanes whose speed limit or permissions were found changed in this step."""

    def begin_step(self, time: float, elapsed: float) -> None:
        self._step, self._elapsed = self._step + 1, elapsed
        if self._signs is None:
            return
        self.review_is_due = time >= self._next_review
        if self.review_is_due:
            self._next_review = time + REVIEW_EVERY - 1e-6
            self.changed_lanes = self._signs.read(time)
            if time >= self._next_rereading:
                self._next_rereading, self._kinds_step = time + _REREAD_EVERY, self._step
        elif self.changed_lanes:
            self.changed_lanes = set()
        if self.touched or self._announced or self._fleet.scripted_until:
            self.touched, self._announced = self._announced | self._fleet.scripted_until.keys(), set()
            self._fleet.end_commands()

    def announce_vehicle(self, name: str) -> None:
        """Read a vehicle anew at the next step, since a script has changed it."""
        if name in self.readings:
            self.readings[name].kind_step, self.readings[name].route_id = _NEVER, ""
            self._announced.add(name)

    def announce_types(self) -> None:
        """Read every vehicle's type anew at the next step."""
        self._next_review = self._next_rereading = -math.inf

    def announce_lanes(self, marking: str | None = None) -> None:
        """Read the lanes anew at the next step. `marking` names a lane whose rights to change lane are new."""
        self._next_review = -math.inf
        if self._signs is not None and marking is not None:
            self._signs.announce(marking)

    def occupancy(self, lane: str) -> Occupancy:
        if lane not in self._lanes:
            self._lanes[lane] = Occupancy(lane)
        return self._lanes[lane]

    def on(self, lane: Occupancy) -> list[Reading]:
        """Return the vehicles whose front is on a lane, the one nearest to its start first."""
        if lane.step != self._step:
            names = self._vehicles_on(lane.lane)
            if lane.step != self._step - 1 or names != lane.names:
                lane.names, lane.readings = names, [self._find(name, lane.lane) for name in names]
            lane.step = self._step
        return lane.readings

    def position(self, reading: Reading) -> float:
        """Return the distance of the front bumper from the start of its lane."""
        if reading.position_step != self._step:
            reading.position, reading.position_step = self._position(reading.id), self._step
        return reading.position

    def speed(self, reading: Reading) -> float:
        """Return the speed, and bring `reading.acceleration` up to date too."""
        if reading.speed_step != self._step:
            speed = self._speed(reading.id)
            if reading.speed_step == self._step - 1:
                reading.acceleration = (speed - reading.speed) / self._elapsed
            else:
                reading.acceleration = self._vehicle.getAcceleration(reading.id)
            reading.speed, reading.speed_step = speed, self._step
        return reading.speed

    def kind(self, reading: Reading) -> Kind:
        if reading.kind is None:
            reading.kind, reading.kind_step = self._fleet.describe(reading.id), self._step
            reading.speed_factor, reading.top_speed = reading.kind.speed_factor, reading.kind.top_speed
        return reading.kind

    def route_ahead(self, reading: Reading) -> tuple[str, ...]:
        """Return its route from the edge that it is on, or on a junction has just left."""
        self._locate_on_route(reading)
        return reading.route[reading.route_index :]

    def route_edge(self, reading: Reading) -> str:
        """Return the edge of its route that it is on. For an overtaker, that is not the edge of its lane."""
        self._locate_on_route(reading)
        return reading.route[reading.route_index]

    def review(self, reading: Reading) -> None:
        """Catch up with what a script, a rerouter or a device has done to a vehicle."""
        if self._signs is None or reading.review_step == self._step:
            return
        vehicle, name, kind = self._vehicle, reading.id, self.kind(reading)
        reading.review_step = self._step
        if reading.kind_step < self._kinds_step or vehicle.getTypeID(name) != kind.type_id:
            fresh, reading.kind_step = self._fleet.describe(name), self._step
            if fresh != kind:
                reading.kind = kind = fresh
                reading.speed_factor, reading.top_speed, reading.allowed_speed = kind.speed_factor, kind.top_speed, -1.0
                reading.version += 1
        if not self._has_same_route_id(reading):
            self._read_route(reading)
        if kind.is_cav:
            self._read_desired_speed(reading, kind)
        reading.stops = vehicle.getStops(name, 1)

    def forget(self, name: str) -> bool:
        """Drop all that is known of a vehicle, and tell whether there was anything."""
        reading = self.readings.pop(name, None)
        if reading is not None:
            self._lanes[reading.lane].step = _NEVER
        return reading is not None

    def _find(self, name: str, lane: str) -> Reading:
        reading = self.readings.get(name)
        if reading is None:
            reading = self.readings[name] = Reading(name)
        if reading.lane != lane:
            reading.lane, reading.allowed_speed = lane, -1.0
        return reading

    def _locate_on_route(self, reading: Reading) -> None:
        if reading.route_lane == reading.lane:
            return
        # SUMO names a vehicle's own routes by turns, so the same name may stand for other edges by now.
        is_checked = reading.review_step == self._step or self._signs is None
        if not reading.route or "!var#" in reading.route_id or not (is_checked or self._has_same_route_id(reading)):
            self._read_route(reading)
        reading.route_lane = reading.lane
        reading.route_index = min(self._vehicle.getRouteIndex(reading.id), len(reading.route) - 1)

    def _has_same_route_id(self, reading: Reading) -> bool:
        return bool(self._vehicle.getRouteID(reading.id) == reading.route_id)

    def _read_route(self, reading: Reading) -> None:
        route, arrival = tuple(self._vehicle.getRoute(reading.id)), self._fleet.arrival(reading.id)
        if arrival is not None:
            route = arrival.driven_part(route)
        reading.route_id, reading.arrival = self._vehicle.getRouteID(reading.id), arrival
        if route != reading.route:
            reading.route, reading.route_lane = route, ""
            reading.version += 1

    def _read_desired_speed(self, reading: Reading, kind: Kind) -> None:
        """Take its type's speeds, or the limit that holds for its class on this lane, be it lower or higher."""
        vehicle, name = self._vehicle, reading.id
        allowed: float = vehicle.getAllowedSpeed(name)
        if allowed == reading.allowed_speed and kind.friction_offset is None and reading.lane not in self.changed_lanes:
            return
        reading.allowed_speed = allowed
        limit: float = self._graph.limit(reading.lane)
        own_factor: float = vehicle.getSpeedFactor(name)
        factor = allowed / limit if allowed > limit * own_factor + 1e-6 and limit else own_factor
        top: float = max(allowed, LEAST_LIMIT) if allowed < limit * own_factor - 1e-6 else kind.top_speed
        if kind.friction_offset is not None:
            share = friction_factor(self._graph.api.lane.getFriction(reading.lane) + kind.friction_offset)
            top = min(top, max(allowed * share, LEAST_LIMIT)) if share < 1 else top
        if reading.lane.startswith(":"):  # A junction has no limits by class, but the road beyond it may have.
            top = min(top, reading.top_speed)
        if factor != reading.speed_factor or top != reading.top_speed:
            reading.speed_factor, reading.top_speed = factor, top
            reading.version += 1
