"""The ways in which a scene differs from the plainest one: in words, and each with the same scene without it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from cavmerge.scenario.scenes.graph import Graph
from cavmerge.scenario.scenes.roads import RoadDesign
from cavmerge.scenario.scenes.scene import Departure, Scene
from cavmerge.scenario.sumo_files import VehicleType

Builder = Callable[[Sequence[RoadDesign]], list[bytes]]
"""Returns a network file's content for each road."""
Oddity = tuple[str, Callable[[], Scene]]

PLAIN_STEP = 0.2  # s
_LATE_CLOCK = 3600.0  # s
_SETTINGS = {
    "hard braking": "drivers.hard_brake",
    "delayed messages": "world.delay_s",
    "lost messages": "world.loss",
    "position noise": "world.position_noise_m",
    "speed noise": "world.speed_noise_mps",
    "actuator lag": "world.actuator_lag_s",
}
_LATERAL = {"sublane model": "lateral-resolution", "gradual lane changes": "lanechange.duration"}
_DRIVER_ATTRIBUTES = ("tau", "minGap", "accel", "decel")
_SHARES = ((0.25, "up to 25%"), (0.5, "25 to 50%"), (0.75, "50 to 75%"), (0.999, "over 75%"), (1.0, "all"))
_LIMITS = ((20, "up to 20 m/s"), (30, "20 to 30 m/s"), (float("inf"), "over 30 m/s"))
_COUNTED_ELSEWHERE = ("long steps", "short steps", "sublane model", "gradual lane changes", "Euler integration")


def oddities(scene: Scene, build: Builder) -> list[Oddity]:
    """Return each oddity's name, with a function that makes the scene without it. A name may come more than once."""
    found = [*_of_disturbances(scene), *_of_vehicles(scene)]
    if scene.road:  # On the user's network, the road and SUMO's options stay theirs.
        found += _of_simulation(scene)
        found += [(name, partial(_moved, scene, road, build)) for name, road in _plainer_roads(scene, scene.road)]
    return found


def traits(scene: Scene) -> list[str]:
    return sorted({name for name, _ in oddities(scene, lambda roads: [])})


def describe(scene: Scene) -> str:
    count, cavs = len(scene.vehicles), sum(vehicle.is_cav for vehicle in scene.vehicles)
    where = f"at {', '.join(scene.merges)}"
    if road := scene.road:
        first = road.junctions[0]
        forms = ", then ".join(junction.form for junction in road.junctions)
        where = f"on {_counted(first.lanes, 'lane')} at {first.limit_mps:g} m/s ({forms})"
    return f"{_counted(count, 'vehicle')} ({_counted(cavs, 'CAV')}) {where}, with steps of {scene.step:g} s"


def covered(scene: Scene) -> dict[str, list[str]]:
    """Return, by topic, what the scene has."""
    types, options = [vehicle.type for vehicle in scene.vehicles], scene.options
    share = sum(vehicle.is_cav for vehicle in scene.vehicles) / max(1, len(types))
    vehicles = {
        "Traffic at the start": {scene.traffic},
        "CAVs": {next(words for most, words in _SHARES if share <= most)},
        "Vehicles": {kind.body for kind in types},
        "Drivers": {f"{kind.style or 'ordinary'} driver" for kind in types},
        "Car-following models": {f"{kind.model} model" for kind in types},
    }
    topics = {"Controlled merges": set(scene.merges)}
    if road := scene.road:
        lateral = [name for name in traits(scene) if name in ("sublane model", "gradual lane changes")]
        topics = {
            "Junctions": {junction.form for junction in road.junctions},
            "Main lanes": {str(junction.lanes) for junction in road.junctions},
            "Speed limits": {next(w for most, w in _LIMITS if one.limit_mps <= most) for one in road.junctions},
            "Steps": {f"{scene.step:g} s"},
            "Integration": {"ballistic" if options["step-method.ballistic"] == "true" else "Euler"},
            "Lateral models": set(lateral or ["instant lane changes"]),
        }
    others = set(traits(scene)).difference(_COUNTED_ELSEWHERE, *vehicles.values())
    return {topic: sorted(values) for topic, values in {**topics, **vehicles, "Other": others}.items()}


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _of_disturbances(scene: Scene) -> Iterator[Oddity]:
    for name, prefix in _SETTINGS.items():
        rest = {key: value for key, value in scene.settings.items() if not key.startswith(prefix)}
        if len(rest) < len(scene.settings):
            yield name, partial(replace, scene, settings=rest)
    if scene.signs:
        yield "speed sign", partial(replace, scene, signs=())
    if any(vehicle.stop for vehicle in scene.vehicles):
        yield "breakdown", partial(replace, scene, vehicles=tuple(replace(one, stop=None) for one in scene.vehicles))


def _of_vehicles(scene: Scene) -> Iterator[Oddity]:
    types = [vehicle.type for vehicle in scene.vehicles]

    def changed(applies: Callable[[VehicleType], bool], dropped: Sequence[str] = (), **parts: Any) -> Scene:
        def plainer(kind: VehicleType) -> VehicleType:
            return replace(kind, attributes={k: v for k, v in kind.attributes.items() if k not in dropped}, **parts)

        vehicles = (replace(one, type=plainer(one.type)) if applies(one.type) else one for one in scene.vehicles)
        return replace(scene, vehicles=tuple(vehicles))

    def having(part: str, value: str) -> Callable[[VehicleType], bool]:
        return lambda kind: getattr(kind, part) == value

    for body in sorted({kind.body for kind in types} - {"car"}):
        own = {key for kind in types if kind.body == body for key in kind.attributes} - {"tau"}
        yield body, partial(changed, having("body", body), sorted(own), body="car", parameters={})
    for style in sorted({kind.style for kind in types} - {""}):
        yield f"{style} driver", partial(changed, having("style", style), style="")
    for model in sorted({kind.model for kind in types} - {"Krauss"}):
        yield f"{model} model", partial(changed, having("model", model), model="Krauss")
    if any(kind.body == "car" and "decel" in kind.attributes for kind in types):
        yield "cars with other parameters", partial(changed, having("body", "car"), _DRIVER_ATTRIBUTES)


def _of_simulation(scene: Scene) -> Iterator[Oddity]:
    def having(key: str, value: str | None = None) -> Scene:
        options = {name: text for name, text in {**scene.options, key: value}.items() if text is not None}
        vehicles = scene.vehicles
        if key == "lateral-resolution":
            vehicles = tuple(replace(vehicle, offset=0.0) for vehicle in vehicles)
        return replace(scene, options=options, vehicles=vehicles)

    for name, key in _LATERAL.items():
        if key in scene.options:
            yield name, partial(having, key)
    if scene.step != PLAIN_STEP:
        yield (
            "long steps" if scene.step > PLAIN_STEP else "short steps",
            partial(having, "step-length", str(PLAIN_STEP)),
        )
    if scene.options["step-method.ballistic"] == "false":
        yield "Euler integration", partial(having, "step-method.ballistic", "true")
    if scene.begin >= _LATE_CLOCK:
        yield "late clock", partial(having, "begin")


def _plainer_roads(scene: Scene, road: RoadDesign) -> Iterator[tuple[str, RoadDesign]]:
    junctions = road.junctions
    last = junctions[-1]
    shorter = (
        replace(road, junctions=junctions[1:], first=road.first + 1),
        replace(road, junctions=junctions[:-1], exit_m=last.approach_m, exit_limit_mps=last.limit_mps),
    )
    for other in shorter:
        if set(other.merges) & set(scene.merges):
            yield "several junctions", other
    plain: dict[str, dict[str, Any]] = {
        "slope": {"slope": 0.0},
        "slippery road": {"friction": 1.0},
        road.reserved or "": {"reserved": None},
        "left-hand traffic": {"left_hand": False},
    }
    for name, change in plain.items():
        if (other := replace(road, **change)) != road:
            yield name, other
    plain = {"ramp meter": {"meter_red_s": 0}, "acceleration lane that ends in a zipper": {"ends_in_zipper": False}}
    for name, change in plain.items():
        if (changed := tuple(replace(one, **change) for one in junctions)) != junctions:
            yield name, replace(road, junctions=changed)


def _moved(scene: Scene, road: RoadDesign, build: Builder) -> Scene:
    """Return the scene on another road. A vehicle that starts on an edge which is gone is left out."""
    (network,) = build([road])
    old, new = Graph(scene.network).edges, Graph(network).edges

    def moved(vehicle: Departure) -> Departure:
        route, position = tuple(edge for edge in vehicle.route if edge in new), vehicle.position
        # A junction's size decides where an edge begins or ends. The vehicle keeps its distance from the merge ahead.
        if position is not None and len(route) > 1:
            position = round(max(0.0, position + new[route[0]].length - old[route[0]].length), 2)
        stop = vehicle.stop if vehicle.stop and vehicle.stop.edge in route else None
        return replace(vehicle, route=route, position=position, stop=stop)

    return replace(
        scene,
        network=network,
        road=road,
        vehicles=tuple(moved(vehicle) for vehicle in scene.vehicles if vehicle.route[0] in new),
        merges=tuple(name for name in scene.merges if name in road.merges),
        signs=tuple(sign for sign in scene.signs if sign.edge in new),
    )
