"""Draw a scene from a recipe: one seed for each of its parts, so that a search can change some and keep the rest."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from cavmerge.scenario.scenes.chance import Chance
from cavmerge.scenario.scenes.fleet import VehicleType, draw_types
from cavmerge.scenario.scenes.graph import Graph
from cavmerge.scenario.scenes.roads import CAV_CLASS, Road, draw_road
from cavmerge.scenario.scenes.scene import Departure, Scene, Sign
from cavmerge.scenario.scenes.traffic import Demand, broken_down, place

PARTS = ("road", "simulation", "drivers", "demand", "disturbances", "messages", "places")
Recipe = Mapping[str, int]
"""A seed for each of the parts."""

_STEPS = {0.1: 4, 0.2: 4, 0.25: 1, 0.4: 1, 0.5: 5, 0.8: 1, 1.0: 5}  # s
_OWN_ROAD = (500.0, 350.0)  # m of a user's main road that a scene takes, before and after its merge
_MORNING = "25200"  # s, for scenes whose clock does not start at zero


@dataclass(frozen=True)
class Ground:
    """A network to draw scenes on: a generated road, or the user's with what comes with it."""

    network: bytes
    merges: Sequence[str]
    road: Road | None = None
    options: Mapping[str, str] = field(default_factory=dict)
    types: Sequence[VehicleType] = ()
    signs: tuple[str, ...] = ()

    @cached_property
    def graph(self) -> Graph:
        return Graph(self.network)


def chance_of(recipe: Recipe, part: str) -> Chance:
    return Chance(f"{part}:{recipe[part]}")


def road_of(recipe: Recipe) -> Road:
    return draw_road(chance_of(recipe, "road"))


def draw_scene(recipe: Recipe, ground: Ground) -> Scene:
    graph, choice = ground.graph, chance_of(recipe, "road")
    merge = choice.choice(ground.merges)
    way, before = graph.way_through(merge) if ground.road else graph.way_through(merge, *_OWN_ROAD)
    passed = tuple(name for name in ground.merges if name in {graph.edges[edge].end for edge in way[:-1]})
    options = draw_options(chance_of(recipe, "simulation")) if ground.road else ground.options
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


def draw_options(chance: Chance) -> dict[str, str]:
    options = {"step-length": str(chance.pick(_STEPS)), "step-method.ballistic": str(chance.happens(0.5)).lower()}
    lateral = chance.pick({"": 3, "lateral-resolution": 1, "lanechange.duration": 1})
    if lateral:
        options[lateral] = str(chance.choice([0.4, 0.8] if lateral == "lateral-resolution" else [2, 4]))
    if chance.happens(0.1):
        options["begin"] = _MORNING
    return options


def _types(chance: Chance, ground: Ground, step: float) -> list[tuple[VehicleType, float]]:
    types = draw_types(chance, step)
    if ground.types and chance.happens(0.6):
        own = chance.sample(list(ground.types), min(len(ground.types), 5))
        return [(kind, 1.0) for kind in own] + types[1 : chance.randint(1, 3)]
    if ground.road and ground.road.reserved == "carpool lane":
        types.append((types[0][0].having(vClass="hov"), 0.4))
    return types


def _demand(
    chance: Chance, types: list[tuple[VehicleType, float]], step: float, road: Road | None
) -> tuple[str, Demand]:
    cav_types = types if chance.happens(0.7) else types[:1]
    if road and road.reserved == "CAV lane":
        cav_types = [(kind.having(vClass=CAV_CLASS), weight) for kind, weight in cav_types]
    # A run costs about its vehicles times its steps, so scenes with long steps get more vehicles.
    # A few are crowded all the same, and more of them where every scene has the user's step.
    is_crowded = chance.happens(0.04 if road else 0.5 * (1 - step))
    vehicles = 50 * step**0.6 * chance.uniform(0.6, 1.4) * (2.5 if is_crowded else 1)
    traffic = chance.pick({"nearly empty": 1, "light": 2, "dense": 8, "slow queue": 3, "standing jam": 3})
    demand = Demand(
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
