"""A scene in words: for one finding, and for the table of what a search has covered."""

from cavmerge.scenario.scenes.oddities import traits
from cavmerge.scenario.scenes.scene import Scene

_SHARES = ((0.25, "up to 25%"), (0.5, "25 to 50%"), (0.75, "50 to 75%"), (0.999, "over 75%"), (1.0, "all"))
_LIMITS = ((20, "up to 20 m/s"), (30, "20 to 30 m/s"), (float("inf"), "over 30 m/s"))
_COUNTED_ELSEWHERE = ("long steps", "short steps", "sublane model", "gradual lane changes", "Euler integration")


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
