"""What was studied, in words: the road, the traffic, the control, and every setting that is not the default."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from cavmerge.control.parameters import Parameters
from cavmerge.migration.settings import meaning
from cavmerge.privacy import without_secrets
from cavmerge.results.measures.statistics import group
from cavmerge.scenario.loading import load, shipped_scenarios
from cavmerge.scenario.profile import clock_seconds, clock_text
from cavmerge.scenario.settings import OWN_FILES, USUAL_GAPS
from cavmerge.scenario.values import FIELDS, PROFILES

Tables = Mapping[str, Any]
"""A scenario as it is stored: its name, and a table for each section."""
_Settings = dict[str, Any]

_LAYOUTS = {
    "zipper": "Two single lanes that merge at a zipper junction",
    "priority": "Two single lanes that merge at a junction, where the ramp yields",
    "acceleration-lane": "A motorway with {} and an on-ramp with an acceleration lane",
    "lane-drop": "A motorway that narrows to {}",
}
_LAWS = {"none": "none", "fixed": "at a fixed rate", "alinea": "ALINEA"}
_NAME_FILES = ("control.controller", "parts.", *OWN_FILES, "sumo.options")
_IN_SENTENCES = {
    *("name", "road.layout", "road.main_lanes", "road.speed_limit_mps", *OWN_FILES, "sumo.junction"),
    *("demand.volume_veh_h", "demand.vehicles", "demand.interval_s", "demand.clock_start", "demand.counts", *PROFILES),
    *("demand.penetration", "demand.seed", "sumo.cav_types", "control.controller", "control.safety_filter"),
    "meter.law",
}


class Study(NamedTuple):
    """The lines with which a page opens, each with its heading."""

    facts: list[tuple[str, str]]
    scenarios: Sequence[tuple[str, str]] = ()
    """What each scenario sets by itself. That is long, and stands at the page's end."""


def describe(cells: Iterable[Tables], seeds: Sequence[int]) -> Study:
    """Describe the scenarios of one run or of many. Where they differ, a line lists each value."""
    cases = [_settings(cell) for cell in cells]
    by_name = {name: own for (name,), own in group(cases, ["name"]).items()}
    shipped = {name: _settings(load(name).model_dump(mode="json")) for name in by_name if name in shipped_scenarios()}

    def each(words: Callable[[_Settings], str], separator: str = "; ") -> str:
        return separator.join(dict.fromkeys(map(words, cases)))

    facts = {
        "Road": each(_road),
        "Traffic": each(_traffic),
        "CAVs": each(_share, ", ") + ("" if cases[0]["sumo.cav_types"] else " of the vehicles"),
        "Controller": each(_controller, ", "),
        "Ramp meter": each(lambda case: _LAWS[case["meter.law"]], ", "),
        "Seeds" if len(seeds) > 1 else "Seed": seeds_text(seeds),
        "Other settings": _listed(cases, _changed(cases, shipped))
        or f"as in the {'scenario' if shipped else 'defaults'}",
    }
    if len(by_name) == 1:
        own = [(name, _listed([one], _changed([one], {}))) for name, one in shipped.items()]
        return Study(list(facts.items()), [(name, text) for name, text in own if text])
    # So much would bury the answer. What the scenarios share stays, and the rest goes to the page's end.
    changes = [_changed(own, shipped) for own in by_name.values()]
    in_all = (key for key in changes[0] if all(key in keys for keys in changes))
    shared = _listed(cases, [key for key in in_all if len({_listed(own, [key]) for own in by_name.values()}) == 1])
    facts["Road"] = f"The scenarios {', '.join(by_name)}, which the end of this page describes"
    facts["Other settings"] = shared or "as in each scenario"
    del facts["Traffic"]
    return Study(list(facts.items()), [(name, _in_full(own)) for name, own in by_name.items()])


def _in_full(cases: Sequence[_Settings]) -> str:
    parts = ["; ".join(dict.fromkeys(map(words, cases))) for words in (_road, _traffic)]
    return ". ".join(filter(None, (*parts, _listed(cases, _changed(cases, {})))))


def seeds_text(seeds: Sequence[int]) -> str:
    in_a_row = len(seeds) > 2 and seeds[-1] - seeds[0] == len(seeds) - 1
    return f"{seeds[0]} to {seeds[-1]}" if in_a_row else ", ".join(map(str, seeds))


def _settings(cell: Tables) -> _Settings:
    """Return every setting by its full key. A cell of an earlier release may lack some, or only imply them."""
    tables = {section: table for section, table in cell.items() if isinstance(table, dict)}
    stored = {f"{section}.{name}": value for section, table in tables.items() for name, value in table.items()}
    given = {key: value for key in stored if (value := meaning(key, stored[key], stored)) is not None}
    given = {key: tuple(value) if isinstance(value, list) else value for key, value in given.items()}
    given |= {key: _file_names(given[key]) for key in given if key.startswith(_NAME_FILES)}
    return _defaults(given) | given | {"name": cell["name"]}


def _file_names(value: object) -> object:
    """Leave the folders out of each path, since a folder's name may be private. A path can follow an option's `=`."""
    if isinstance(value, tuple):
        return tuple(map(_file_names, value))
    return "".join(re.split(r"[/\\]", item)[-1] for item in re.split(r"(=|(?<=\.xml),)", str(value)))


def _defaults(case: _Settings) -> _Settings:
    """The default gaps depend on the road, the controller and the gap behind a human."""
    defaults = {key: field.default for key, field in FIELDS.items()}
    case = defaults | case
    control = Parameters(controller=case["control.controller"], safe_headway_s=case["control.safe_headway_s"])
    on_papers_road = not any(map(case.get, OWN_FILES)) and case["road.layout"] in ("zipper", "priority")
    usual = control.with_usual_gaps(on_papers_road, None)
    return defaults | {key: getattr(usual, key.removeprefix("control.")) for key in USUAL_GAPS}


def _changed(cases: Sequence[_Settings], shipped: Mapping[str, _Settings]) -> list[str]:
    """Return the settings in which any case differs from its shipped scenario, or else from the defaults."""
    changed: dict[str, None] = {}
    for case in cases:
        defaults = _defaults(case)
        usual = shipped.get(case["name"], defaults) | {key: defaults[key] for key in USUAL_GAPS}
        changed |= {key: None for key in case if key not in _IN_SENTENCES and case[key] != usual.get(key)}
    return list(changed)


def _listed(cases: Sequence[_Settings], keys: Iterable[str]) -> str:
    values = {key: dict.fromkeys(_value(case.get(key)) for case in cases) for key in keys}
    return "; ".join(f"{key} = {' or '.join(texts)}" for key, texts in values.items())


def _value(value: object) -> str:
    if isinstance(value, tuple):
        return " ".join(map(_value, value)) or "none"
    if isinstance(value, bool | None):
        return str(value).lower()
    return f"{value:.12g}" if isinstance(value, float) else without_secrets(str(value))


def _road(case: _Settings) -> str:
    if file := case["sumo.config"] or case["sumo.network"]:
        junction = case["sumo.junction"]
        place = "" if not junction else ", at all its merges" if junction == "all" else f", at junction {junction}"
        return f"The {'SUMO scenario' if case['sumo.config'] else 'road in'} {file}{place}"
    lanes = f"{case['road.main_lanes']} lane{'s' * (case['road.main_lanes'] > 1)}"
    limit = 3.6 * case["road.speed_limit_mps"]
    return f"{_LAYOUTS[case['road.layout']].format(lanes)}, limited to {limit:.0f} km/h (scenario {case['name']})"


def _traffic(case: _Settings) -> str:
    start = case["demand.clock_start"]
    if case["sumo.config"]:
        return "That of the scenario's own files" + (f", from {start}" if start else "")
    size = f"{case['demand.vehicles']:,} vehicles at {case['demand.volume_veh_h']:,.0f} veh/h"
    if not (duration := case["demand.interval_s"] * max(len(case[key]) for key in PROFILES)):
        return size
    source = f"The counts in {case['demand.counts']}" if case["demand.counts"] else "A demand that changes over time"
    end = start and clock_text((clock_seconds(start) or 0) + duration)
    hours = f"from {start} to {end}" if start else f"for {duration / 60:g} minutes"
    return f"{source}, {hours}: {size} on average"


def _share(case: _Settings) -> str:
    if types := case["sumo.cav_types"]:
        return f"The vehicles of type {', '.join(types)}"
    return f"{100 * case['demand.penetration']:g}%"


def _controller(case: _Settings) -> str:
    if (name := case["control.controller"]) == "none":
        return "no control"
    return str(name) + ("" if case["control.safety_filter"] else " with the safety filter off")
