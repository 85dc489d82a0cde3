"""Put vehicles on the roads around a merge, so that a scene is busy from its first step.

Every vehicle starts where comfortable braking keeps it clear of the vehicle ahead, of its lane's end, and of any
signal or road that it must give way to. Those for which the road has no room enter at its start, later.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

from cavmerge.scenario.scenes.chance import Chance
from cavmerge.scenario.scenes.graph import Graph, LaneKey
from cavmerge.scenario.scenes.scene import Departure, Stop
from cavmerge.scenario.sumo_files import VehicleType

REACTION = 1.0  # s, the least time for which a vehicle may drive on before it has to brake
_SIDE_ROAD = 300.0  # m of a ramp that are filled
_ROOM_TO_CHANGE = 100.0  # m that a vehicle gets for each lane that it must cross to reach an exit
_CLEARANCE = 5.0  # m


@dataclass(frozen=True)
class SceneTraffic:
    """How much traffic a scene has, and of what kind."""

    vehicles: int
    cav_share: float
    types: Sequence[tuple[VehicleType, float]]
    cav_types: Sequence[tuple[VehicleType, float]]
    side_share: float = 0.3
    """The share of the vehicles that come from ramps."""
    exit_share: float = 0.3
    spare_headway: float = 0.5
    """The mean time gap in s beyond the safe one."""
    speed_spread: float = 0.1
    queue_share: float = 0.0
    """The share of the vehicles, from the front, that start in a queue."""
    queue_speed: float = 0.0
    front: float = -100.0
    """Where the first vehicles are, in m from the merge."""


@dataclass
class _File:
    """Lanes that follow each other along a way, and the vehicle that was last put on them."""

    lanes: dict[int, int]
    """The lane's index on each edge, by the edge's number in the way."""
    tail: float
    """Where the next vehicle's leader has its rear."""
    leader: Departure | None = None


class EdgeChain:
    """A chain of edges, with positions in m from its start."""

    def __init__(self, graph: Graph, edges: Sequence[str], onward: Sequence[str] = ()) -> None:
        """Vehicles start on `edges`, and drive on along `onward`."""
        self.graph, self.edges, self.route = graph, edges, (*edges, *onward)
        self.starts = [0.0, *accumulate(graph.edges[edge].length for edge in self.route)]

    def files(self) -> list[dict[int, int]]:
        """Return the way's lanes, joined end to end where one leads into the next."""
        files: list[dict[int, int]] = []
        for number, edge in enumerate(self.route):
            for index, lane in enumerate(self.graph.edges[edge].lanes):
                sources = [link.source for link in self.graph.links_into[edge] if link.target[1] == index]
                feeding = [one for one in files if number not in one and self._key(one, number - 1) in sources]
                if feeding:
                    feeding[-1][number] = index
                elif lane.is_for_motorists and number < len(self.edges):
                    files.append({number: index})
        return files

    def edge_at(self, position: float) -> int:
        return max(0, sum(start < position for start in self.starts[:-1]) - 1)

    def free_until(self, lanes: dict[int, int], first: int) -> float:
        """Return where a vehicle on edge number `first` may have to stop, if it keeps to `lanes`."""
        for number in range(first, len(self.route) - 1):
            movement = (self._key(lanes, number), self._key(lanes, number + 1))
            links = self.graph.links_from[self.route[number]]
            if not any(link.is_free and (link.source, link.target) == movement for link in links):
                return self.starts[number + 1]
        return math.inf

    def _key(self, lanes: dict[int, int], number: int) -> LaneKey | None:
        return (self.route[number], lanes[number]) if number in lanes else None


def place(graph: Graph, main: Sequence[str], before: int, demand: SceneTraffic, chance: Chance) -> list[Departure]:
    """Fill the main road, of which `before` edges lie before the merge, and the roads that join it."""
    way = EdgeChain(graph, main)
    merge = way.starts[before]
    sides = [
        (EdgeChain(graph, graph.back_from(edge, _SIDE_ROAD, main), main[number:]), way.starts[number])
        for number in range(1, len(main))
        for edge in graph.before(main[number])
        if edge not in main
    ]
    # The ramp of the merge itself gets twice as many as each of the others.
    weights = [2 if joins_at == merge else 1 for _, joins_at in sides]
    counts = [max(1, round(demand.vehicles * demand.side_share * weight / sum(weights))) for weight in weights]
    front = min(max(merge + demand.front, 1.0), way.starts[-1] - 50)
    vehicles = _Filler(way, demand, chance, "main").fill(max(1, demand.vehicles - sum(counts)), front)
    for number, ((side, joins_at), count) in enumerate(zip(sides, counts, strict=True), 1):
        # Its vehicles are timed to reach the junction while the main road's pass it.
        end, lead = side.starts[len(side.edges)], max(0.0, joins_at - front)
        speed_ratio = graph.lane((side.edges[-1], 0)).limit / graph.lane((main[before - 1], 0)).limit
        first = end - lead * speed_ratio - chance.uniform(_CLEARANCE, 80)
        vehicles += _Filler(side, demand, chance, f"ramp{number}").fill(count, first)
    return vehicles


class _Filler:
    """Fills one way from the front to the back."""

    def __init__(self, way: EdgeChain, demand: SceneTraffic, chance: Chance, name: str) -> None:
        self._way, self._graph, self._demand, self._chance, self._name = way, way.graph, demand, chance, name

    def fill(self, count: int, front: float) -> list[Departure]:
        way, vehicles = self._way, list[Departure]()
        files = [
            _File(lanes, min(front, way.starts[max(lanes) + 1] - _CLEARANCE) - self._chance.uniform(0, 15))
            for lanes in way.files()
        ]
        while files and len(vehicles) < count:
            file = max(files, key=lambda file: file.tail)
            in_queue = len(vehicles) < self._demand.queue_share * count
            if vehicle := self._next(file, f"{self._name}.{len(vehicles)}", in_queue):
                vehicles.append(vehicle)
            else:
                files.remove(file)
        return vehicles

    def _next(self, file: _File, name: str, in_queue: bool) -> Departure | None:
        """Return a vehicle for the back of a file, or None if the file is full."""
        way, chance = self._way, self._chance
        is_cav = chance.happens(self._demand.cav_share)
        if not (kind := self._type_for(file, is_cav)):
            return None
        spread = min(max(chance.gauss(1, self._demand.speed_spread), 0.7), 1.3)
        factor, length = round(kind.number("speedFactor") * spread, 2), kind.number("length")
        # It is no faster than any limit from here on allows, so it never has to brake hard for a lower one.
        ahead = [key for key in file.lanes.items() if way.starts[key[0]] < max(file.tail, 0) + 100]
        limit = min((self._graph.lane((way.route[number], lane)).limit for number, lane in ahead), default=0.0)
        speed = min(limit * factor, kind.number("maxSpeed"), self._demand.queue_speed if in_queue else math.inf)
        position = file.tail - speed * chance.expovariate(1 / self._demand.spare_headway)
        if file.leader:
            position -= _safe_gap(kind, speed, file.leader)
        number = way.edge_at(position)
        while number and position - way.starts[number] < length:  # No vehicle starts inside a junction.
            position, number = way.starts[number] - 1, number - 1
        is_late = position < length
        if number not in file.lanes:
            return None
        room = way.free_until(file.lanes, number) - position - _CLEARANCE
        speed = math.floor(10 * min(speed, _speed_to_stop_within(room, kind))) / 10
        route = self._route(file, number, position, kind, speed)
        vehicle = Departure(name, kind, is_cav, route, file.lanes[number], speed=speed, speed_factor=factor)
        file.tail, file.leader = position - length, vehicle
        if is_late:
            return replace(vehicle, time=round(0.1 + (length - position) / max(speed, limit / 3), 1))
        return replace(vehicle, position=round(position - way.starts[number], 1))

    def _type_for(self, file: _File, is_cav: bool) -> VehicleType | None:
        way = self._way
        lanes = [self._graph.lane((way.route[number], lane)) for number, lane in file.lanes.items()]

        def fits(kind: VehicleType) -> bool:
            permitted = all(lane.permits(kind.vehicle_class) for lane in lanes)
            return permitted and self._graph.is_open(way.route, kind.vehicle_class)

        types = self._demand.cav_types if is_cav else self._demand.types
        usable = [(kind, weight) for kind, weight in types if fits(kind)]
        # On a lane that is kept for other classes, a car belongs to one of them.
        others = (types[0][0].having(vClass=name) for lane in lanes for name in lane.allowed)
        usable = usable or [(kind, 1.0) for kind in others if fits(kind)][:1]
        return self._chance.choices([one[0] for one in usable], [one[1] for one in usable])[0] if usable else None

    def _route(self, file: _File, first: int, position: float, kind: VehicleType, speed: float) -> tuple[str, ...]:
        """Return the way from edge number `first` on, or to an exit that the vehicle has the room to reach."""
        way = self._way
        room = speed * REACTION + speed**2 / (2 * kind.number("decel")) + _ROOM_TO_CHANGE * file.lanes[first]
        for number in range(first, len(way.route) - 1):
            for edge in self._graph.after(way.route[number]):
                route = (*way.route[first : number + 1], edge)
                is_exit = edge not in way.route
                in_reach = way.starts[number + 1] - position > room and self._graph.is_open(route, kind.vehicle_class)
                if is_exit and in_reach and self._chance.happens(self._demand.exit_share):
                    return route
        return way.route[first:]


def _safe_gap(kind: VehicleType, speed: float, leader: Departure) -> float:
    """Return the gap from which a vehicle stops behind its leader, be it that both brake gently or both hard."""
    stopping = max(
        speed**2 / (2 * kind.number(key)) - leader.speed**2 / (2 * max(leader.type.number(key), kind.number(key)))
        for key in ("decel", "emergencyDecel")
    )
    return kind.number("minGap") + 0.5 + speed * max(kind.number("tau"), REACTION) + max(0.0, stopping)


def _speed_to_stop_within(distance: float, kind: VehicleType) -> float:
    decel = kind.number("decel")
    return math.sqrt((decel * REACTION) ** 2 + 2 * decel * max(distance, 0.0)) - decel * REACTION


def broken_down(graph: Graph, vehicle: Departure, distance: float, seconds: float) -> Departure:
    """Return the vehicle with a stop in its own lane, `distance` beyond where it can halt, if the lane is so long."""
    way = EdgeChain(graph, vehicle.route)
    lanes = next(lanes for lanes in way.files() if lanes.get(0) == vehicle.lane)
    speed = (
        vehicle.speed if vehicle.position is not None else graph.lane((way.route[0], 0)).limit * vehicle.speed_factor
    )
    halt = (vehicle.position or 0.0) + speed * REACTION + speed**2 / (2 * vehicle.type.number("decel")) + distance
    number = way.edge_at(halt)
    position = max(halt - way.starts[number], vehicle.type.number("length"))
    if number not in lanes or position > graph.edges[way.route[number]].length - _CLEARANCE:
        return vehicle
    return replace(vehicle, stop=Stop(way.route[number], lanes[number], round(position, 1), seconds))
