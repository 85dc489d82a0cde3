"""The controllers' one reading of the road, with its speed limits and permissions.

Each value is asked of SUMO at most once a step, however many merges need it.
"""

import math
from collections.abc import Iterable, Sequence
from typing import Any, Final, NamedTuple

from cavmerge.bridge.network.chains import LEAST_LIMIT
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.process.attributes import TripEnd, friction_factor
from cavmerge.bridge.state.sensors import Sensors, native, native_getters
from cavmerge.bridge.step.fleet import Fleet, VehicleKind

_QUIET_PERIOD: Final = 30.0  # s between looks at a scenario in which nothing is known to change a lane

REVIEW_EVERY: Final = 1.0  # s between looks at what SUMO's own rerouters, signs and devices may have changed
_REREAD_EVERY: Final = 10.0  # s between readings of each type, which another TraCI client may change unheard
_NEVER: Final = -2  # A step number that is neither the present one nor the one before.


class Signs:
    """Notices when a sign, a rerouter or a script changes the speed limit of a watched lane, or who may use it."""

    def __init__(self, graph: LaneGraph, lanes: Iterable[str], may_change: bool) -> None:
        """`may_change` means that there is a script, a sign, a rerouter or a calibrator."""
        self._graph, self._period = graph, 0.0 if may_change else _QUIET_PERIOD
        self._limit, allowed, disallowed = (
            native(graph.api, "lane", name) for name in ("getMaxSpeed", "getAllowed", "getDisallowed")
        )
        self._names = sorted(lanes)
        # Either list of classes tells of a change, and the shorter one costs less.
        self._classes = [
            allowed if len(graph.allowed(one)) < len(graph.disallowed(one)) else disallowed for one in self._names
        ]
        self._limits, self._permissions = list(map(self._limit, self._names)), self._read_permissions()
        self._next_look = -math.inf
        self._announced: set[str] = set()

    def announce(self, lane: str) -> None:
        """Take a lane for changed at the next step, in a way that is not watched."""
        self._announced.add(lane)

    def read(self, time: float) -> set[str]:
        """Return the lanes that have changed."""
        changed, self._announced = self._announced, set()
        if time >= self._next_look:
            self._next_look = time + self._period
            limits, permissions = list(map(self._limit, self._names)), self._read_permissions()
            if (limits, permissions) != (self._limits, self._permissions):
                changed |= self._differences(self._limits, limits) | self._differences(self._permissions, permissions)
                self._limits, self._permissions = limits, permissions
        if changed:
            self._graph.forget_signs()
        return changed

    def _read_permissions(self) -> list[object]:
        return [classes(name) for classes, name in zip(self._classes, self._names, strict=True)]

    def _differences(self, before: Iterable[object], now: Iterable[object]) -> set[str]:
        return {name for name, old, new in zip(self._names, before, now, strict=True) if old != new}


class Sighting:
    """What is known of one vehicle, apart from any merge. It lasts until the vehicle arrives."""

    def __init__(self, name: str) -> None:
        self.id = name
        self.lane = ""
        self.position = self.speed = self.acceleration = 0.0
        self.position_step = self.speed_step = self.review_step = self.kind_step = _NEVER
        self.kind: VehicleKind | None = None
        self.version = 0
        """Rises whenever its type, its route or its desired speed changes."""
        self.route_id = ""
        self.route: tuple[str, ...] = ()
        self.route_index = 0
        self.route_lane = ""
        """The lane that it was on when `route_index` was read."""
        self.arrival: TripEnd | None = None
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
        self.sightings: list[Sighting] = []


class RoadReader:
    """Reads a value when it is first needed in a step, and keeps it for the rest of that step."""

    def __init__(self, graph: LaneGraph, sensors: Sensors, fleet: Fleet, signs: Signs | None, scripted: bool) -> None:
        """Without `signs` the scenario is a built-in one, in which no type, route or speed limit ever changes."""
        self._graph, self._fleet, self._signs = graph, fleet, signs
        self._vehicle = native_getters(graph.api, "vehicle")
        self._vehicles_on, self._position, self._speed = sensors.vehicles_on, sensors.position, sensors.speed
        self._lanes: dict[str, Occupancy] = {}
        self.sightings: dict[str, Sighting] = {}
        self._step, self._elapsed, self._next_review = 0, 0.0, -math.inf
        self._next_rereading, self._kinds_step = (-math.inf if scripted else math.inf), 0
        """A type that was read before the step `_kinds_step` may have changed without changing its name."""
        self.review_is_due = False
        """True once a second, and after a script has changed a type or a lane."""
        self._announced: set[str] = set()
        self.touched: set[str] = set()
        """The vehicles that a script has just changed or is commanding, and those to which SUMO gave another type."""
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
        if name in self.sightings:
            self.sightings[name].kind_step, self.sightings[name].route_id = _NEVER, ""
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

    def on(self, lane: Occupancy) -> list[Sighting]:
        """Return the vehicles whose front is on a lane, the one nearest to its start first."""
        if lane.step != self._step:
            names = self._vehicles_on(lane.lane)
            if lane.step != self._step - 1 or names != lane.names:
                lane.names, lane.sightings = names, [self._find(name, lane.lane) for name in names]
            lane.step = self._step
            if self._fleet.types_change:  # At once, or a vehicle that is no longer a CAV would still get commands.
                self.touched.update(one.id for one in lane.sightings if self._has_new_type(one))
        return lane.sightings

    def position(self, sighting: Sighting) -> float:
        """Return the distance of the front bumper from the start of its lane."""
        if sighting.position_step != self._step:
            sighting.position, sighting.position_step = self._position(sighting.id), self._step
        return sighting.position

    def speed(self, sighting: Sighting) -> float:
        """Return the speed, and bring `sighting.acceleration` up to date too."""
        if sighting.speed_step != self._step:
            speed = self._speed(sighting.id)
            if sighting.speed_step == self._step - 1:
                sighting.acceleration = (speed - sighting.speed) / self._elapsed
            else:
                sighting.acceleration = self._vehicle.getAcceleration(sighting.id)
            sighting.speed, sighting.speed_step = speed, self._step
        return sighting.speed

    def kind(self, sighting: Sighting) -> VehicleKind:
        if sighting.kind is None:
            sighting.kind, sighting.kind_step = self._fleet.describe(sighting.id), self._step
            sighting.speed_factor, sighting.top_speed = sighting.kind.speed_factor, sighting.kind.top_speed
        return sighting.kind

    def route_ahead(self, sighting: Sighting) -> tuple[str, ...]:
        """Return its route from the edge that it is on, or on a junction has just left."""
        self._locate_on_route(sighting)
        return sighting.route[sighting.route_index :]

    def route_edge(self, sighting: Sighting) -> str:
        """Return the edge of its route that it is on. For an overtaker, that is not the edge of its lane."""
        self._locate_on_route(sighting)
        return sighting.route[sighting.route_index]

    def review(self, sighting: Sighting) -> None:
        """Catch up with what a script, a rerouter or a device has done to a vehicle."""
        if self._signs is None or sighting.review_step == self._step:
            return
        vehicle, name, kind = self._vehicle, sighting.id, self.kind(sighting)
        sighting.review_step = self._step
        if sighting.kind_step < self._kinds_step or vehicle.getTypeID(name) != kind.type_id:
            fresh, sighting.kind_step = self._fleet.describe(name), self._step
            if fresh != kind:
                sighting.kind = kind = fresh
                sighting.speed_factor, sighting.top_speed, sighting.allowed_speed = (
                    kind.speed_factor,
                    kind.top_speed,
                    -1.0,
                )
                sighting.version += 1
        if not self._has_same_route_id(sighting):
            self._read_route(sighting)
        if kind.is_cav:
            self._read_desired_speed(sighting, kind)
        sighting.stops = vehicle.getStops(name, 1)

    def forget(self, name: str) -> bool:
        """Drop all that is known of a vehicle, and tell whether there was anything."""
        sighting = self.sightings.pop(name, None)
        if sighting is not None:
            self._lanes[sighting.lane].step = _NEVER
        return sighting is not None

    def _find(self, name: str, lane: str) -> Sighting:
        sighting = self.sightings.get(name)
        if sighting is None:
            sighting = self.sightings[name] = Sighting(name)
        if sighting.lane != lane:
            sighting.lane, sighting.allowed_speed = lane, -1.0
        return sighting

    def _has_new_type(self, sighting: Sighting) -> bool:
        return sighting.kind is not None and bool(self._vehicle.getTypeID(sighting.id) != sighting.kind.type_id)

    def _locate_on_route(self, sighting: Sighting) -> None:
        if sighting.route_lane == sighting.lane:
            return
        # SUMO names a vehicle's own routes by turns, so the same name may stand for other edges by now.
        is_checked = sighting.review_step == self._step or self._signs is None
        if not sighting.route or "!var#" in sighting.route_id or not (is_checked or self._has_same_route_id(sighting)):
            self._read_route(sighting)
        sighting.route_lane = sighting.lane
        sighting.route_index = min(self._vehicle.getRouteIndex(sighting.id), len(sighting.route) - 1)

    def _has_same_route_id(self, sighting: Sighting) -> bool:
        return bool(self._vehicle.getRouteID(sighting.id) == sighting.route_id)

    def _read_route(self, sighting: Sighting) -> None:
        route, arrival = tuple(self._vehicle.getRoute(sighting.id)), self._fleet.arrival(sighting.id)
        if arrival is not None:
            route = arrival.driven_part(route)
        sighting.route_id, sighting.arrival = self._vehicle.getRouteID(sighting.id), arrival
        if route != sighting.route:
            sighting.route, sighting.route_lane = route, ""
            sighting.version += 1

    def _read_desired_speed(self, sighting: Sighting, kind: VehicleKind) -> None:
        """Take its type's speeds, or the limit that holds for its class on this lane, be it lower or higher."""
        vehicle, name = self._vehicle, sighting.id
        allowed: float = vehicle.getAllowedSpeed(name)
        if (
            allowed == sighting.allowed_speed
            and kind.friction_offset is None
            and sighting.lane not in self.changed_lanes
        ):
            return
        sighting.allowed_speed = allowed
        limit: float = self._graph.limit(sighting.lane)
        own_factor: float = vehicle.getSpeedFactor(name)
        factor = allowed / limit if allowed > limit * own_factor + 1e-6 and limit else own_factor
        top: float = max(allowed, LEAST_LIMIT) if allowed < limit * own_factor - 1e-6 else kind.top_speed
        if kind.friction_offset is not None:
            share = friction_factor(self._graph.api.lane.getFriction(sighting.lane) + kind.friction_offset)
            top = min(top, max(allowed * share, LEAST_LIMIT)) if share < 1 else top
        if sighting.lane.startswith(":"):  # A junction has no limits by class, but the road beyond it may have.
            top = min(top, sighting.top_speed)
        if factor != sighting.speed_factor or top != sighting.top_speed:
            sighting.speed_factor, sighting.top_speed = factor, top
            sighting.version += 1


class Source(NamedTuple):
    """What all the merges of a loop read the simulation through."""

    graph: LaneGraph
    sensors: Sensors
    fleet: Fleet
    road: RoadReader
    own_network: bool
    """The network is the user's. A built-in one has no stops, turn-offs or signs."""
    scripted: bool
    """A user's script runs the simulation, and can change anything at any step."""
    only_trips: bool
    """The zone's figures are not wanted."""
