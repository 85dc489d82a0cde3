"""Upgrade settings: the tables of a scenario, sweep or suite file, and flat `section.key` values.

To remove or rename a setting, add a line to the step of the coming format version in `_STEPS`.
"""

import copy
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product, starmap
from typing import Any

from cavmerge.errors import InputError
from cavmerge.migration import FORMAT_VERSION

Tables = dict[str, Any]

_GAP, _FLOOR = "control.crossing_gap_s", "control.crossing_gap_floor_s"
_T_MIN_OF_VERSION_1, _FLOOR_OF_VERSION_1, _CAV_HEADWAY_OF_VERSION_1 = 2.0, 1.2, 0.6  # s
_SWITCHES = (
    ("control.learn_drivers", "parts.predictor", False, {True: "learned", False: "constant-speed"}),
    ("control.constrained_arcs", "parts.planner", True, {True: "constrained-arcs", False: "minimum-time"}),
)
"""Each switch of version 1 with its part, the value that today's default stands for, and each value's part."""


class Implied(float):
    """A value that an old file does not give, but that followed from another. It holds only where nothing gives one."""


class TwoGaps(float):
    """An old file's two crossing gaps. The number is the one that the filter kept."""

    t_min: float
    """The one that `paper` kept."""


class OldPart(str):
    """The part that an old file's switch stands for. Only `robust` read those switches."""


def meaning(key: str, value: object, values: Mapping[str, object]) -> object:
    """Return what an upgraded value stands for among a run's other `values`, or None if the default holds."""
    is_papers_gap = key == _GAP and values.get("control.controller") == "paper"
    if isinstance(value, OldPart):
        is_idle = key == "parts.planner" and values.get("road.layout") == "acceleration-lane"
        return str(value) if values.get("control.controller", "robust") == "robust" and not is_idle else None
    if isinstance(value, TwoGaps):
        return value.t_min if is_papers_gap else float(value)
    if isinstance(value, Implied):  # A user's own files bring their own drivers, and their default gaps are unchanged.
        return None if is_papers_gap or values.get("sumo.config") else float(value)
    return value


@dataclass(frozen=True)
class _Step:
    """What changed in the settings from one format version to the next."""

    removed: Mapping[str, str] = field(default_factory=dict)
    """Why each setting is gone."""
    renamed: Mapping[str, str] = field(default_factory=dict)
    """The new key for each old one."""
    keep_meaning: tuple[Callable[[Tables], None], ...] = ()
    """Each writes out what a scenario of the earlier version implied. They run first, so they see the old keys.

    A file without a version was written by hand, perhaps today, so it has today's meaning and they leave it alone.
    """
    join: Callable[[list[Tables], bool], None] = lambda layers, is_stored: None
    """Makes one setting of several, in tables that override each other. It is told whether the file has a version."""


def _give_humans_their_gap(tables: Tables) -> None:
    """In version 1, the humans' gap was the controller's spacing less a car's 5 m, unless it was given too."""
    has_own_files = any(holder[name] for holder, name in _holders(tables, "sumo.config"))  # JSON stores a null.
    if has_own_files or _holders(tables, "drivers.standstill_gap_m"):
        return
    try:
        spacing = float(tables["control"]["standstill_m"])
    except (KeyError, TypeError, ValueError, OverflowError):
        return  # It is not given, or validation will say what is wrong with it.
    if 5 <= spacing <= 30:
        _put(tables, "drivers.standstill_gap_m", Implied(spacing - 5))


def _keep_gaps_within_type(tables: Tables) -> None:
    """Version 1 spelled out the filter's default gaps, which a CAV's type may shorten. Other values hold as given."""
    defaults = {"control.safe_headway_s": 1, "control.safe_standstill_m": 7}
    are_default = [holder[name] == usual for key, usual in defaults.items() for holder, name in _holders(tables, key)]
    if are_default:
        _put(tables, "control.type_gaps", all(are_default))


def _join_crossing_gaps(layers: list[Tables], is_stored: bool) -> None:
    """In version 1, the filter kept a floor and a short gap behind a CAV on every road, and only `paper` kept t_min.

    A file without a version has that meaning only if it names the floor.
    """
    if is_stored and not _last(layers, "control.cav_headway_s"):
        _put(layers[-1], "control.cav_headway_s", Implied(_CAV_HEADWAY_OF_VERSION_1))
    floors, t_mins = _last(layers, _FLOOR), _last(layers, _GAP)
    if not (floors or is_stored):
        return
    gap: object = Implied(_FLOOR_OF_VERSION_1)
    if floors or t_mins:
        given = (*(floors or [_FLOOR_OF_VERSION_1]), *(t_mins or [_T_MIN_OF_VERSION_1]))
        # A sweep's stored cell is read without `meaning`, and has one controller.
        is_papers = len(layers) == 1 and _last(layers, "control.controller") == ["paper"]
        gap = given[1] if is_papers else _both(*given)
    for holder, name in (found for layer in layers for key in (_FLOOR, _GAP) for found in _holders(layer, key)):
        del holder[name]
    _put(layers[-1], _GAP, gap)


def _both(floor: Any, t_min: Any) -> object:
    """Pair the two gaps, of which either may be an axis. What is no number is left to validation."""
    if isinstance(floor, list) or isinstance(t_min, list):
        axes = (one if isinstance(one, list) else [one] for one in (floor, t_min))
        return list(starmap(_both, product(*axes)))
    try:
        gaps = TwoGaps(str(floor))
        gaps.t_min = float(str(t_min))
    except ValueError:
        return t_min if isinstance(floor, float) else floor
    return gaps


def _choose_parts(layers: list[Tables], is_stored: bool) -> None:
    """In version 1, switches chose the predictor and the planner of `robust`. Either may be an axis."""
    # A sweep's stored cell is read without `meaning`.
    values = {key: one for key in ("control.controller", "road.layout") for one in _last(layers, key)}
    for switch, key, usual, names in _SWITCHES if is_stored else ():
        for value in _last(layers, switch):
            if isinstance(value, list):
                _put(layers[-1], key, [OldPart(names[one is True]) for one in value])
            elif value is (not usual) and (len(layers) > 1 or meaning(key, OldPart(names[value]), values)):
                _put(layers[-1], key, OldPart(names[value]))


def _join(layers: list[Tables], is_stored: bool) -> None:
    _join_crossing_gaps(layers, is_stored)
    _choose_parts(layers, is_stored)


_STEPS = {
    2: _Step(
        removed={
            "control.choose_order": "robust merges in the order of arrival, since choosing another showed no gain",
            "control.closed_loop": "robust always plans anew from the measured state",
            "control.replan_drift_s": "robust always plans anew from the measured state",
            "control.widen_gaps": "every filtered controller keeps control.crossing_gap_s",
            "control.learn_drivers": "choose parts.predictor, which is constant-speed, newell or learned",
            "control.forecast_margins": "robust leaves room for the bounds that parts.predictor gives, if it gives any",
            "control.constrained_arcs": "choose parts.planner, which is constrained-arcs or minimum-time",
        },
        renamed={_FLOOR: _GAP},
        keep_meaning=(_give_humans_their_gap, _keep_gaps_within_type),
        join=_join,
    ),
}
"""By the version to which each step leads."""


def upgrade_settings(tables: Mapping[str, Any]) -> Tables:
    """Return a scenario's tables in today's format. They may be those of a sweep file, with its `[sweep]` table."""
    upgraded, version = copy.deepcopy(dict(tables)), tables.get("format_version")
    for step in _steps_after(version):
        if version is not None:
            for write_out in step.keep_meaning:
                write_out(upgraded)
        step.join(list(_tables_of_settings(upgraded)), version is not None)
        _change_keys(upgraded, step)
    return upgraded | {"format_version": FORMAT_VERSION}


def upgrade_suite(tables: Mapping[str, Any]) -> Tables:
    """Return a suite file's tables in today's format."""
    upgraded, version = copy.deepcopy(dict(tables)), tables.get("format_version")
    for step in _steps_after(version):
        common = upgraded.get("settings")
        for entry in _tables_of_settings(upgraded):
            if entry is not upgraded and entry is not common:
                step.join([copy.deepcopy(common), entry] if isinstance(common, dict) else [entry], version is not None)
        _change_keys(upgraded, step)
    return upgraded | {"format_version": FORMAT_VERSION}


def why_gone(key: str) -> str | None:
    """Return a sentence on what became of a setting, or None if no release had one of this name and lost it."""
    for step in _STEPS.values():
        if key in step.removed:
            return f"{key} is gone: {step.removed[key]}"
        if key in step.renamed:
            return f"{key} is gone: it is now called {step.renamed[key]}"
    return None


def ignored_settings(tables: Mapping[str, Any]) -> list[str]:
    """Return the removed keys in a hand-written file, whose author may expect them to have an effect."""
    if "format_version" in tables:
        return []
    removed = (key for step in _STEPS.values() for key in step.removed)
    return [key for key in removed if any(_holders(table, key) for table in _tables_of_settings(tables))]


def _steps_after(version: object) -> list[_Step]:
    known = [str(number) for number in range(1, FORMAT_VERSION + 1)]
    if version is not None and str(version) not in known:
        raise InputError(f"format_version = {version} is not one that this release reads; upgrade cavmerge")
    return [step for number, step in _STEPS.items() if version is None or number > int(str(version))]


def _change_keys(tables: Tables, step: _Step) -> None:
    for table in _tables_of_settings(tables):
        for key in (*step.removed, *step.renamed):
            for holder, name in _holders(table, key):
                value = holder.pop(name)
                if key in step.renamed:
                    _put(table, step.renamed[key], value)


def _tables_of_settings(tables: Mapping[str, Any]) -> Iterator[Tables]:
    """Yield each place where a file has settings: its top, a sweep's axes, and a suite's common and own settings."""
    entries = tables.get("scenarios")
    places = [tables, tables.get("sweep"), tables.get("settings"), *(entries if isinstance(entries, list) else [])]
    return (place for place in places if isinstance(place, dict))


def _holders(table: Tables, key: str) -> list[tuple[Tables, str]]:
    """Return the dicts that hold a setting, with its name there. TOML nests a dotted key, unless it is in quotes."""
    section, name = key.split(".")
    places = ((table, key), (table.get(section), name))
    return [(holder, entry) for holder, entry in places if isinstance(holder, dict) and entry in holder]


def _last(layers: list[Tables], key: str) -> list[Any]:
    """Return the value that holds, in a list that is empty if no layer gives one."""
    return [holder[name] for layer in layers for holder, name in _holders(layer, key)][-1:]


def _put(table: Tables, key: str, value: object) -> None:
    section, name = key.split(".")
    if isinstance(holder := table.setdefault(section, {}), dict):
        holder.setdefault(name, value)
