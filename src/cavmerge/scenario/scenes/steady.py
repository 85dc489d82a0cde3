"""Ordinary traffic on a generated road, for comparing controllers by their loss: steady flows near capacity."""

from dataclasses import replace

from cavmerge.scenario.scenes.chance import Chance
from cavmerge.scenario.scenes.drawing import draw_options
from cavmerge.scenario.scenes.fleet import VehicleType, draw_types
from cavmerge.scenario.scenes.graph import Graph
from cavmerge.scenario.scenes.roads import Road, draw_road
from cavmerge.scenario.scenes.scene import Departure, Scene

DURATION = 240.0  # s of demand
_LEAST_APPROACH = 500  # m before the first junction, so that a queue has room
_EXIT_SHARE = 0.15


def draw_open_road(chance: Chance) -> Road:
    """Return a road whose lanes are open to all. A meter's fixed cycle would decide the loss, so it has none."""
    road = draw_road(chance)
    first, *rest = (replace(junction, meter_red_s=0) for junction in road.junctions)
    first = replace(first, approach_m=_LEAST_APPROACH + first.approach_m)
    return replace(road, junctions=(first, *rest), reserved=None)


def steady_scene(chance: Chance, road: Road, network: bytes) -> Scene:
    """Return a scene without CAVs. A run makes a share of its vehicles CAVs."""
    graph, options = Graph(network), draw_options(chance)
    options.pop("begin", None)
    car = draw_types(chance, float(options["step-length"]))[0][0]
    types = {"car": car, "truck": VehicleType("truck", model=car.model)}
    trucks = chance.choice([0, 0.05, 0.12])
    main = graph.way_through(road.merges[0])[0]
    ramps = [[edge, *main[index:]] for index in range(1, len(main)) for edge in graph.before(main[index])[1:]]
    total = chance.uniform(1100, 2050) * min(junction.lanes_after for junction in road.junctions)
    joining = chance.uniform(300, 800) if ramps else 0.0
    vehicles: list[Departure] = []
    for way, volume in ((main, total - joining), *((ramp, joining / len(ramps)) for ramp in ramps)):
        time = 0.0
        while (time := time + chance.expovariate(volume / 3600)) < DURATION:
            kind = types["truck" if chance.happens(trucks) else "car"]
            lane = 0 if kind is not car else chance.randrange(len(graph.edges[way[0]].lanes))
            name, factor = f"{way[0]}.{len(vehicles)}", round(min(max(chance.gauss(1, 0.1), 0.7), 1.3), 2)
            route = _route(chance, graph, way)
            vehicles.append(Departure(name, kind, False, route, lane, round(time, 1), speed_factor=factor))
    return Scene(network, road, tuple(vehicles), tuple(road.merges), options)


def _route(chance: Chance, graph: Graph, way: list[str]) -> tuple[str, ...]:
    for index, edge in enumerate(way):
        for exit_edge in graph.after(edge)[1:]:
            if chance.happens(_EXIT_SHARE):
                return (*way[: index + 1], exit_edge)
    return tuple(way)
