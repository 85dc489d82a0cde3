"""Draw scenes: hard ones for a search, and ones with steady flows near capacity, for comparing controllers' losses.

A hard scene comes from a recipe: one seed for each of its parts, so that a search can change some and keep the rest.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from cavmerge.scenario.scenes.chance import Chance
from cavmerge.scenario.scenes.graph import Graph
from cavmerge.scenario.scenes.roads import CAV_CLASS, RoadDesign, draw_road
from cavmerge.scenario.scenes.scene import Departure, Scene, Sign
from cavmerge.scenario.scenes.traffic import SceneTraffic, broken_down, place
from cavmerge.scenario.sumo_files import BODIES, STYLES, VehicleType

PARTS = ("road", "simulation", "drivers", "demand", "disturbances", "messages", "places")
Recipe = Mapping[str, int]
"""A seed for each of the parts."""

_STEPS = {0.1: 4, 0.2: 4, 0.25: 1, 0.4: 1, 0.5: 5, 0.8: 1, 1.0: 5}  # s
_OWN_ROAD = (500.0, 350.0)  # m of a user's main road that a scene takes, before and after its merge
_MORNING = "25200"  # s, for scenes whose clock does not start at zero
# Each model with its weight, and the longest step in s at which its drivers seldom collide among themselves.
_MODELS = {
    "Krauss": (8, 1.0),
    "IDM": (5, 1.0),
    "EIDM": (2, 0.5),
    "W99": (1.5, 0.5),
    "Wiedemann": (1, 0.5),
    "ACC": (2, 0.25),
    "CACC": (1.5, 0.25),
    "KraussPS": (0.5, 1.0),
    "IDMM": (0.5, 1.0),
}

_STEADY_DURATION = 240.0  # s of demand in a steady scene
_LEAST_APPROACH = 500  # m before the first junction, so that a queue has room
_EXIT_SHARE = 0.15


@dataclass(frozen=True)
class Ground:
    """A network to draw scenes on: a generated road, or the user's with what comes with it."""

    network: bytes
    merges: Sequence[str]
    road: RoadDesign | None = None
    options: Mapping[str, str] = field(default_factory=dict)
    types: Sequence[VehicleType] = ()
    signs: tuple[str, ...] = ()

    @cached_property
    def graph(self) -> Graph:
        return Graph(self.network)


def chance_of(recipe: Recipe, part: str) -> Chance:
    return Chance(f"{part}:{recipe[part]}")


def road_of(recipe: Recipe) -> RoadDesign:
    return draw_road(chance_of(recipe, "road"))


def draw_scene(recipe: Recipe, ground: Ground) -> Scene:
    graph, choice = ground.graph, chance_of(recipe, "road")
    merge = choice.choice(ground.merges)
    way, before = graph.way_through(merge) if ground.road else graph.way_through(merge, *_OWN_ROAD)
    passed = tuple(name for name in ground.merges if name in {graph.edges[edge].end for edge in way[:-1]})
    options = _draw_options(chance_of(recipe, "simulation")) if ground.road else ground.options
    step = float(options.get("step-length", 1))
    types = _types(chance_of(recipe, "drivers"), ground, step)
    traffic, demand = _demand(chance_of(recipe, "demand"), types, step, ground.road)
    places, upsets = chance_of(recipe, "places"), chance_of(recipe, "disturbances")
    vehicles = place(graph, way, before, demand, places)
    if vehicles and not any(vehicle.is_cav for vehicle in vehicles):
        index = places.randrange(len(vehicles))
        vehicles[index] = replace(vehicles[index], is_cav=True)
    settings = {"demand.seed": places.randrange(1, 10**6), **_hard_braking(upsets)}
    return Scene(
        ground.network,
        ground.road,
        tuple(_with_breakdowns(upsets, graph, vehicles, is_blocked=traffic == "standing jam")),
        merges=passed if merge in passed and choice.happens(0.75) else (merge,),
        options=options,
        settings=settings | _messages(chance_of(recipe, "messages")),
        signs=_signs(upsets, graph, way),
        own_signs=ground.signs,
        traffic=traffic,
    )


def _draw_options(chance: Chance) -> dict[str, str]:
    options = {"step-length": str(chance.pick(_STEPS)), "step-method.ballistic": str(chance.happens(0.5)).lower()}
    lateral = chance.pick({"": 3, "lateral-resolution": 1, "lanechange.duration": 1})
    if lateral:
        options[lateral] = str(chance.choice([0.4, 0.8] if lateral == "lateral-resolution" else [2, 4]))
    if chance.happens(0.1):
        options["begin"] = _MORNING
    return options


def _draw_types(chance: Chance, step: float) -> list[tuple[VehicleType, float]]:
    """Return a scene's types with their weights: cars, and a few kinds that differ from them."""
    models = {name: weight for name, (weight, longest) in _MODELS.items() if step <= longest}
    usual, is_mixed = chance.pick(models), chance.happens(0.25)
    tuning: dict[str, str | float] = {}
    if chance.happens(0.5):
        tuning = {"tau": chance.between(0.9, 1.8), "minGap": chance.between(1.2, 3.5)}
        tuning |= {"accel": chance.between(1, 3), "decel": chance.between(2, 5)}
    types = [(VehicleType(model=usual, attributes=tuning), 1.0)]
    for _ in range(chance.pick({0: 1, 1: 1, 2: 2, 3: 3, 4: 3})):
        body = chance.choice(list(BODIES)) if chance.happens(0.75) else "car"
        style = chance.choice(list(STYLES)) if body == "car" or chance.happens(0.2) else ""
        kind = VehicleType(body, style, chance.pick(models) if is_mixed else usual)
        if chance.happens(0.5):
            kind = kind.having(length=round(kind.number("length") * chance.uniform(0.85, 1.2), 1))
        types.append((kind, chance.uniform(0.15, 0.7)))
    # A driver whose time gap is shorter than a step collides in SUMO by itself.
    return [(kind.having(tau=step) if kind.number("tau") < step else kind, weight) for kind, weight in types]


def _types(chance: Chance, ground: Ground, step: float) -> list[tuple[VehicleType, float]]:
    types = _draw_types(chance, step)
    if ground.types and chance.happens(0.6):
        own = chance.sample(list(ground.types), min(len(ground.types), 5))
        return [(kind, 1.0) for kind in own] + types[1 : chance.randint(1, 3)]
    if ground.road and ground.road.reserved == "carpool lane":
        types.append((types[0][0].having(vClass="hov"), 0.4))
    return types


def _demand(
    chance: Chance, types: list[tuple[VehicleType, float]], step: float, road: RoadDesign | None
) -> tuple[str, SceneTraffic]:
    cav_types = types if chance.happens(0.7) else types[:1]
    if road and road.reserved == "CAV lane":
        cav_types = [(kind.having(vClass=CAV_CLASS), weight) for kind, weight in cav_types]
    # A run costs about its vehicles times its steps, so scenes with long steps get more vehicles.
    # A few are crowded all the same, and more of them where every scene has the user's step.
    is_crowded = chance.happens(0.04 if road else 0.5 * (1 - step))
    vehicles = 50 * step**0.6 * chance.uniform(0.6, 1.4) * (2.5 if is_crowded else 1)
    traffic = chance.pick({"nearly empty": 1, "light": 2, "dense": 8, "slow queue": 3, "standing jam": 3})
    demand = SceneTraffic(
        round(vehicles),
        chance.pick({0.1: 1, 0.3: 3, 0.5: 4, 0.7: 3, 0.9: 1, 1.0: 2}),
        types,
        cav_types,
        side_share=chance.uniform(0.15, 0.5),
        exit_share=chance.uniform(0.1, 0.5),
        spare_headway=chance.uniform(0.05, 0.7),
        speed_spread=chance.choice([0.0, 0.1, 0.1, 0.2]),
        front=-chance.uniform(20, 200),
    )
    if traffic == "nearly empty":
        demand = replace(demand, vehicles=chance.randint(2, 5), spare_headway=3.0)
    elif traffic == "light":
        demand = replace(demand, vehicles=round(0.6 * vehicles), spare_headway=chance.uniform(1.5, 4))
    elif traffic != "dense":
        speed, share = chance.uniform(2, 12) * (traffic == "slow queue"), chance.uniform(0.3, 1)
        demand = replace(demand, queue_speed=speed, queue_share=share, front=chance.uniform(-30, 120))
    return traffic, demand


def _with_breakdowns(chance: Chance, graph: Graph, vehicles: list[Departure], is_blocked: bool) -> list[Departure]:
    """Have some vehicles halt for a while. In a standing jam, the first of each lane does, where it stands."""
    halts = {}
    if is_blocked:
        first = vehicles[: len(graph.edges[vehicles[0].route[0]].lanes)] if vehicles else []
        halts = {vehicle.id: (2.0, chance.randint(3, 15)) for vehicle in first}
    if vehicles and chance.happens(0.25):
        leading = vehicles[: len(vehicles) // 3 + 1] if chance.happens(0.7) else vehicles
        halts[chance.choice(leading).id] = (chance.uniform(10, 250), chance.randint(3, 20))
    return [broken_down(graph, one, *halts[one.id]) if one.id in halts else one for one in vehicles]


def _hard_braking(chance: Chance) -> dict[str, Any]:
    if not chance.happens(0.25):
        return {}
    return {
        "drivers.hard_brake_share": chance.between(0.1, 0.5),
        "drivers.hard_brake_decel_mps2": chance.between(4, 8.5),
        "drivers.hard_brake_s": chance.between(1, 5),
    }


def _signs(chance: Chance, graph: Graph, way: Sequence[str]) -> tuple[Sign, ...]:
    if not chance.happens(0.08):
        return ()
    edge = chance.choice(way)
    lanes = graph.edges[edge].lanes
    return (Sign(edge, len(lanes), chance.randint(2, 15), round(lanes[0].limit * chance.uniform(0.3, 0.7), 1)),)


def _messages(chance: Chance) -> dict[str, Any]:
    if not chance.happens(0.3):
        return {}
    faults = {
        "world.delay_s": chance.between(0.1, 1),
        "world.loss": chance.between(0.1, 0.4),
        "world.position_noise_m": chance.between(0.1, 1),
        "world.speed_noise_mps": chance.between(0.1, 0.5),
        "world.actuator_lag_s": chance.between(0.1, 0.5),
    }
    return dict(chance.sample(sorted(faults.items()), chance.randint(1, 3)))


def draw_open_road(chance: Chance) -> RoadDesign:
    """Return a road whose lanes are open to all. A meter's fixed cycle would decide the loss, so it has none."""
    road = draw_road(chance)
    first, *rest = (replace(junction, meter_red_s=0) for junction in road.junctions)
    first = replace(first, approach_m=_LEAST_APPROACH + first.approach_m)
    return replace(road, junctions=(first, *rest), reserved=None)


def steady_scene(chance: Chance, road: RoadDesign, network: bytes) -> Scene:
    """Return a scene without CAVs. A run makes a share of its vehicles CAVs."""
    graph, options = Graph(network), _draw_options(chance)
    options.pop("begin", None)
    car = _draw_types(chance, float(options["step-length"]))[0][0]
    types = {"car": car, "truck": VehicleType("truck", model=car.model)}
    trucks = chance.choice([0, 0.05, 0.12])
    main = graph.way_through(road.merges[0])[0]
    ramps = [[edge, *main[index:]] for index in range(1, len(main)) for edge in graph.before(main[index])[1:]]
    total = chance.uniform(1100, 2050) * min(junction.lanes_after for junction in road.junctions)
    joining = chance.uniform(300, 800) if ramps else 0.0
    vehicles: list[Departure] = []
    for way, volume in ((main, total - joining), *((ramp, joining / len(ramps)) for ramp in ramps)):
        time = 0.0
        while (time := time + chance.expovariate(volume / 3600)) < _STEADY_DURATION:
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
