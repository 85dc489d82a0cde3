"""Replace the counts options of a run or a sweep by the settings of the profile that they stand for."""

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from cavmerge.bridge.network.own_road import feed_of
from cavmerge.errors import InputError, notify
from cavmerge.scenario.counts.reading import OPTIONS, flag
from cavmerge.scenario.loading import load
from cavmerge.scenario.settings import Scenario
from cavmerge.scenario.values import PROFILES, interpret

_MOST_FOR_A_LANE = 2500  # veh/h; no lane of human drivers carries more
_PEAK_S = 900  # A shorter burst may exceed that, so capacity is judged over a quarter of an hour.
_OWN_ROAD = ("network", "sumo.network", "junction", "sumo.junction", "backend", "drivers.truck_share")
_ROADS = dict(zip(PROFILES, ("main", "ramp"), strict=True))


def default_scenario(changes: Mapping[str, object]) -> str:
    """Counts need a motorway that can hold a queue, so with them the default is `rush`.

    A user's road gets the calibrated drivers of `motorway`, and not the paper's.
    """
    if changes.get("main_counts") or changes.get("ramp_counts"):
        return "rush"
    return "motorway" if changes.get("network") or changes.get("sumo.network") else "merge"


def with_counts(sources: Sequence[str | Path], changes: Mapping[str, object]) -> dict[str, object]:
    """Return `changes` with a profile in place of the counts options. `sources` are the scenarios to be changed."""
    options = {name: value for name, value in changes.items() if name in OPTIONS and value is not None}
    rest = {name: value for name, value in changes.items() if name not in OPTIONS}
    if not options:
        return rest
    if not (options.get("main_counts") or options.get("ramp_counts")):
        raise InputError(f"{flag(next(iter(options)))} needs a file of counts: give --main-counts or --ramp-counts")
    if rest.get("sumocfg") or rest.get("sumo.config"):
        raise InputError("with --sumocfg your own files set the demand: to put counts on your road, use --network")
    from cavmerge.scenario.counts.demand import profile

    settings, notes = profile(options)
    if twice := [key for key in settings if key in rest and key != "demand.clock_start"]:
        raise InputError(f"the counts set {twice[0]}, so it cannot be set as well")
    scenarios = _scenarios(sources, {key: rest[key] for key in _OWN_ROAD if key in rest})
    counted: Any = next(settings[key] for key in PROFILES if key in settings)
    for key in PROFILES:
        if key not in settings:
            settings[key] = _steady_flow(key, rest.pop(key, None), scenarios) * len(counted)
    if not rest.keys() & {"road.main_lanes", "volume", "demand.volume_veh_h"}:
        for scenario in scenarios:
            _check_lanes(scenario, settings["demand.main_veh_h"], settings["demand.interval_s"])
    for note in notes:
        notify(note)
    return settings | {"demand.counts": _names(options)} | rest


def _names(options: Mapping[str, object]) -> str:
    """Name the files of counts, with any column that was chosen, but without their folders."""
    sources = (str(options[name]).partition("#") for name in ("main_counts", "ramp_counts") if options.get(name))
    return " and ".join(dict.fromkeys(Path(file).name + mark + column for file, mark, column in sources))


def _scenarios(sources: Sequence[str | Path], road: Mapping[str, object]) -> list[Scenario]:
    found = []
    for source in sources:
        with suppress(InputError):  # It may be a sweep's file. Any real fault in it is reported when it is loaded.
            found.append(load(source, road))
    return found


def _steady_flow(key: str, given: object, scenarios: Sequence[Scenario]) -> list[object]:
    """Return one interval's flow for a road without counts. Only the user knows it, unless there is no such road."""
    if given is not None and isinstance(flows := interpret(key, given), list) and len(flows) == 1:
        return flows
    if given is None and _ROADS[key] == "ramp" and set(map(_has_ramp, scenarios)) == {False}:
        return [0.0]
    raise InputError(f"one road has no counts: give --{_ROADS[key]}-counts, or one steady flow with --set {key}=600")


def _has_ramp(scenario: Scenario) -> bool:
    return feed_of(scenario).has_ramp if scenario.sumo.network else scenario.road.layout != "lane-drop"


def _check_lanes(scenario: Scenario, main_veh_h: Any, interval_s: Any) -> None:
    """Counts that the scenario's lanes cannot carry were taken on a wider road."""
    flows = [float(flow) for flow in main_veh_h]
    count = min(len(flows), math.ceil(_PEAK_S / interval_s))
    peak = max(sum(flows[first : first + count]) for first in range(len(flows) - count + 1)) / count
    if scenario.sumo.network:
        lanes, remedy = feed_of(scenario).lanes, "check their unit, their direction, and the network's lanes"
    else:
        lanes = scenario.road.main_lanes
        remedy = f"give the real road's lanes, as in --set road.main_lanes={math.ceil(peak / _MOST_FOR_A_LANE)}"
    lanes += not _has_ramp(scenario)
    if peak > _MOST_FOR_A_LANE * lanes:
        raise InputError(
            f"the main road's counts reach {peak:.0f} veh/h, which the {lanes} lane(s) of {scenario.name} cannot "
            f"carry: {remedy}"
        )
