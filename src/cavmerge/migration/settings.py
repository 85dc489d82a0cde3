"""Upgrade settings: the tables of a scenario, sweep or suite file, and flat `section.key` values.

To remove or rename a setting, add a line to the step of the coming format version in `_STEPS`.
"""

import copy
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from cavmerge.errors import InputError
from cavmerge.migration import FORMAT_VERSION

Tables = dict[str, Any]


class Implied(float):
    """A value that an old file does not give, but that followed from another. It holds only where nothing gives one."""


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


_STEPS = {
    2: _Step(
        removed={
            "control.choose_order": "robust merges in the order of arrival, since choosing another showed no gain",
            "control.closed_loop": "robust always plans anew from the measured state",
            "control.replan_drift_s": "robust always plans anew from the measured state",
        },
        keep_meaning=(_give_humans_their_gap, _keep_gaps_within_type),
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
        _change_keys(upgraded, step)
    return upgraded | {"format_version": FORMAT_VERSION}


def upgrade_suite(tables: Mapping[str, Any]) -> Tables:
    """Return a suite file's tables in today's format."""
    upgraded = copy.deepcopy(dict(tables))
    for step in _steps_after(tables.get("format_version")):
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


def _put(table: Tables, key: str, value: object) -> None:
    section, name = key.split(".")
    if isinstance(holder := table.setdefault(section, {}), dict):
        holder.setdefault(name, value)
