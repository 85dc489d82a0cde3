"""Replace the counts options of a run or a sweep by the settings of the profile that they stand for."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from cavmerge.errors import InputError, notify
from cavmerge.scenario.counts.hints import OPTIONS, flag
from cavmerge.scenario.loading import load
from cavmerge.scenario.settings import Scenario
from cavmerge.scenario.values import PROFILES, interpret

_MOST_FOR_A_LANE = 2500  # veh/h; no lane of human drivers carries more
_ROADS = dict(zip(PROFILES, ("main", "ramp"), strict=True))


def default_scenario(changes: Mapping[str, object]) -> str:
    """Counts need a motorway that can hold a queue, so with them the default is `rush`."""
    return "rush" if changes.get("main_counts") or changes.get("ramp_counts") else "merge"


def with_counts(sources: Sequence[str | Path], changes: Mapping[str, object]) -> dict[str, object]:
    """Return `changes` with a profile in place of the counts options. `sources` are the scenarios to be changed."""
    options = {name: value for name, value in changes.items() if name in OPTIONS and value is not None}
    rest = {name: value for name, value in changes.items() if name not in OPTIONS}
    if not options:
        return rest
    if not (options.get("main_counts") or options.get("ramp_counts")):
        raise InputError(f"{flag(next(iter(options)))} needs a file of counts: give --main-counts or --ramp-counts")
    if rest.get("sumocfg") or rest.get("sumo.config"):
        raise InputError("counts set the demand of a built-in road, but with --sumocfg your own files set the demand")
    from cavmerge.scenario.counts.demand import profile

    settings, notes = profile(options)
    if twice := [key for key in settings if key in rest and key != "demand.clock_start"]:
        raise InputError(f"the counts set {twice[0]}, so it cannot be set as well")
    base = _only_scenario(sources)
    counted: Any = next(settings[key] for key in PROFILES if key in settings)
    for key in PROFILES:
        if key not in settings:
            settings[key] = _steady_flow(key, rest.pop(key, None), base, notes) * len(counted)
    if base and not rest.keys() & {"road.main_lanes", "road.layout", "volume", "demand.volume_veh_h"}:
        notes += _too_few_lanes(base, settings["demand.main_veh_h"])
    for note in notes:
        notify(note)
    return settings | rest


def _only_scenario(sources: Sequence[str | Path]) -> Scenario | None:
    with suppress(InputError):  # It may be a sweep's file. Any real fault in it is reported when it is loaded.
        return load(sources[0]) if len(sources) == 1 else None
    return None


def _steady_flow(key: str, given: object, base: Scenario | None, notes: list[str]) -> list[object]:
    """Return one interval's flow for a road without counts: the user's, or else the scenario's mean on that road."""
    road = _ROADS[key]
    if given is not None and isinstance(flows := interpret(key, given), list) and len(flows) == 1:
        return flows
    if given is not None or base is None:
        raise InputError(f"one road has no counts: give --{road}-counts, or one steady flow with --set {key}=600")
    demand = base.demand
    if base.road.layout == "lane-drop" and road == "ramp":
        return [0.0]
    if demand.has_profile:
        own = demand.main_veh_h if road == "main" else demand.ramp_veh_h
        flow = sum(own) / max(1, len(own))
    else:
        flow = demand.volume_veh_h * (demand.ramp_share if road == "ramp" else 1 - demand.ramp_share)
    notes.append(
        f"without --{road}-counts, that road gets a steady {flow:.0f} veh/h, its mean in the scenario {base.name}; "
        f"--set {key}=N changes it"
    )
    return [flow]


def _too_few_lanes(base: Scenario, main_veh_h: Any) -> list[str]:
    peak, lanes = max(map(float, main_veh_h)), base.road.main_lanes + (base.road.layout == "lane-drop")
    if peak <= _MOST_FOR_A_LANE * lanes:
        return []
    return [
        f"the main road's counts reach {peak:.0f} veh/h, which the {lanes} lane(s) of {base.name} cannot carry; "
        "give the real road's lanes with --set road.main_lanes=N"
    ]
