"""Load a scenario by name or from a file, change its settings, and write it back."""

import os
import re
import shlex
import warnings
from collections.abc import Callable, Mapping
from itertools import dropwhile
from pathlib import Path
from typing import Any

import tomli_w
from pydantic import ValidationError

from cavmerge.errors import InputError, Notice, suggest
from cavmerge.migration import FORMAT_VERSION
from cavmerge.migration.settings import Implied, OldPart, ignored_settings, meaning, upgrade_settings, why_gone
from cavmerge.resources import SCENARIOS
from cavmerge.scenario import plugins
from cavmerge.scenario.idle import refuse_idle
from cavmerge.scenario.settings import (
    BUILT_IN_SHAPE,
    CAV_TIME_GAPS,
    FROM_TYPE,
    LONGEST_STEP,
    MAX_FLOW,
    MAX_VEHICLES,
    OWN_FILES,
    STREAM_SETTINGS,
    Demand,
    Scenario,
)
from cavmerge.scenario.text import read_toml
from cavmerge.scenario.values import FIELDS, PROFILES, SECTIONS, check_key, explain, interpret

# The short names that the command line's flags and the Python functions' keywords share.
SHORT_NAMES = {
    "penetration": "demand.penetration",
    "volume": "demand.volume_veh_h",
    "vehicles": "demand.vehicles",
    "seed": "demand.seed",
    "cav_headway": "cavs.headway_s",
    "controller": "control.controller",
    "safety_filter": "control.safety_filter",
    "meter": "meter.law",
    "backend": "sumo.backend",
    "actuation": "sumo.actuation",
    "sumocfg": "sumo.config",
    "network": "sumo.network",
    "junction": "sumo.junction",
    "cav_types": "sumo.cav_types",
    "end": "sumo.end_s",
    "sumo_options": "sumo.options",
}
_TOP_LEVEL = ("format_version", "name")
_FROM_FOLDER = "{folder}/"  # In `sumo.options`, this begins a path that starts from the scenario file's folder.
_OPTION_ITEM = re.compile(r"[^=,]+")  # as in --additional-files=a.xml,b.xml
_USED_ON_ANY_NETWORK = (
    "control.",
    "meter.",
    "world.",
    "sumo.",
    "measures.",
    "parts.",
    "args.",
    "drivers.hard_brake",
    "demand.penetration",
    "demand.seed",
    "demand.clock_start",
    "road.control_zone_m",
    "road.merging_zone_m",
)


def shipped_scenarios() -> list[str]:
    return sorted(path.stem for path in SCENARIOS.glob("*.toml"))


def full_key(name: str) -> str:
    """Return `section.key` for a short or a full name."""
    if "." not in name and name not in SHORT_NAMES and (hint := suggest(name, SHORT_NAMES)).endswith("?"):
        raise InputError(f"there is no setting '{name}'. {hint}")
    return check_key(SHORT_NAMES.get(name, name))


def scenario_path(source: str | Path) -> Path:
    if str(source) in shipped_scenarios():
        return SCENARIOS / f"{source}.toml"
    path = Path(source)
    if path.suffix in (".sumocfg", ".cfg"):
        raise InputError(f"{path} is a SUMO configuration: pass it with --sumocfg, not --scenario")
    if path.name.removesuffix(".gz").endswith((".net.xml", ".osm", ".osm.xml")):
        raise InputError(f"{path} is a road: pass it with --network, not --scenario")
    if not path.suffix and not path.is_file():
        raise InputError(f"there is no scenario '{source}'. {suggest(str(source), shipped_scenarios())}")
    return path


def upgraded(
    tables: Mapping[str, Any], path: Path, upgrade: Callable[[Mapping[str, Any]], dict[str, Any]] = upgrade_settings
) -> dict[str, Any]:
    """Return the tables of the file at `path` in today's format, with a note on each setting that is dropped."""
    for key in ignored_settings(tables):
        warnings.warn(f"in {path}, {why_gone(key)}. The file is read without it", Notice, stacklevel=1)
    try:
        return upgrade(tables)
    except InputError as error:
        raise InputError(f"in {path}, {error}") from error


def flatten(tables: Mapping[str, Any], path: Path) -> dict[str, object]:
    """Return a scenario file's tables as `section.key` values. The files that it names are found from its folder."""
    flat: dict[str, object] = {"name": path.stem}
    for section, table in upgraded(tables, path).items():
        if section in _TOP_LEVEL:
            flat[section] = table
        elif section in SECTIONS and isinstance(table, dict):
            flat |= {check_key(f"{section}.{name}"): value for name, value in table.items()}
        elif section in plugins.TABLES and isinstance(table, dict):
            flat |= plugins.from_table(section, table)
        elif section == "sweep":
            command = shlex.join(["cavmerge", "sweep", str(path), "--out", "study"])
            raise InputError(f"{path} describes a sweep. Run it with: {command}")
        elif isinstance(table, dict):
            raise InputError(
                f"{path} has an unknown table [{section}]. {suggest(section, [*SECTIONS, *plugins.TABLES])}"
            )
        else:
            home, name = full_key(section).split(".", 1)
            raise InputError(f"in {path}, write '{section}' as '{name}' under the table [{home}]")
    if "demand.volume_veh_h" in flat and has_profile(flat):
        raise InputError(
            f"{path} gives its demand twice: remove volume_veh_h, or the profile (main_veh_h and ramp_veh_h)"
        )
    flat |= {key: _found_from(path.parent, file) for key in OWN_FILES if isinstance(file := flat.get(key), str)}
    flat |= {key: class_from(path.parent, flat[key]) for key in flat if _names_class(key)}
    _change_options(flat, _read_item, path.parent)
    return flat


def _change_options(values: dict[str, object], change: Callable[[str, Path], str], folder: Path) -> None:
    """Change each item in SUMO's options. What is not a list of texts is left to validation."""
    words = values.get("sumo.options")
    if isinstance(words, list | tuple) and all(isinstance(word, str) for word in words):
        values["sumo.options"] = [_OPTION_ITEM.sub(lambda item: change(item[0], folder), word) for word in words]


def _stored_item(item: str, folder: Path) -> str:
    """Name a file by its path from `folder`. Any other item, and a device such as /dev/null, stays as it is."""
    file = Path(item)
    is_path = file.is_absolute() or (file.suffix and _is_file(file))
    return _FROM_FOLDER + relative_path(file, folder) if is_path and not item.startswith("/dev/") else item


def _read_item(item: str, folder: Path) -> str:
    if not item.startswith(_FROM_FOLDER):
        return item
    return relative_path(_found_from(folder, item.removeprefix(_FROM_FOLDER)), Path())


def _find_script(script: str, folder: Path) -> str:
    """Return the path from the current folder to the file of a class that a scenario in `folder` names.

    If it is not there, then the scenario has been moved alone, or was written to be run from the current folder.
    """
    downwards = Path(*dropwhile(lambda part: part == "..", Path(script).parts))
    if _is_file(folder / script):
        return relative_path(_found_from(folder, script), Path())
    return downwards.as_posix() if _is_file(downwards) and not _is_file(Path(script)) else script


def _found_from(folder: Path, name: str) -> Path:
    """Join a path to its folder without any `..`, so that a scenario is the same after it was written and read."""
    file = folder / name
    return Path(os.path.realpath(file.parent), file.name) if ".." in Path(name).parts else file


def _is_file(path: Path) -> bool:
    return os.path.isfile(path)  # noqa: PTH113  (`Path.is_file` raises an error for a name that is too long.)


def _names_class(key: str) -> bool:
    return key == "control.controller" or key.startswith("parts.")


def _class_file(name: object) -> tuple[str, str]:
    """Return the two halves of a name of the form FILE.py:CLASS, and else two empty texts."""
    script, _, class_name = str(name).rpartition(":")
    return (script, class_name) if script.endswith(".py") else ("", "")


def class_from(folder: Path, name: object) -> object:
    """Return a class's name, or a list of them, from a file in `folder` as it is seen from the current folder."""
    if isinstance(name, list | tuple):
        return [class_from(folder, one) for one in name]
    script, class_name = _class_file(name)
    return f"{_find_script(script, folder)}:{class_name}" if script and not Path(script).is_absolute() else name


def has_profile(values: Mapping[str, object]) -> bool:
    """Tell whether `section.key` values give a demand that changes over time."""
    return any(values.get(key) is not None and interpret(key, values[key]) for key in PROFILES)


def build(values: Mapping[str, object]) -> Scenario:
    """Validate `section.key` values into a scenario."""
    tables: dict[str, Any] = {section: {} for section in (*SECTIONS, *plugins.TABLES)}
    switched_off = {switch: False for switch, keys in FROM_TYPE.items() if any(values.get(k) is not None for k in keys)}
    entry = {"demand.entry": "with-traffic"} if values.get("sumo.network") else {}
    for key, stored in {**switched_off, **entry, **values}.items():
        if key in _TOP_LEVEL:
            tables[key] = stored
        elif plugins.is_plugin_key(key):
            section, name = check_key(key).split(".", 1)
            if not isinstance(stored, OldPart) or meaning(key, stored, values):
                tables[section][name] = plugins.stored(key, stored)
        elif (value := meaning(key, stored, values)) is not None:
            section, name = check_key(key).split(".")
            is_path = key in OWN_FILES and isinstance(value, str | Path)
            tables[section][name] = str(Path(str(value)).absolute()) if is_path else interpret(key, value)
    try:
        scenario = Scenario.model_validate(tables).with_usual_gaps()
    except ValidationError as error:
        raise InputError(explain(error)) from error
    if scenario.sumo.config is not None:
        _refuse_unused(scenario)
    if scenario.demand.has_profile:
        return scenario.model_copy(update={"demand": _with_totals(scenario.demand)})
    return scenario


def _with_totals(demand: Demand) -> Demand:
    """Fill in a profile's mean flow and its number of vehicles. A volume that was asked for scales the profile."""
    asked = demand.model_fields_set
    flows = {"main_veh_h": demand.main_veh_h, "ramp_veh_h": demand.ramp_veh_h}
    mean = sum(map(sum, flows.values())) / max(map(len, flows.values()))
    if mean and "volume_veh_h" in asked:
        scale, mean = demand.volume_veh_h / mean, demand.volume_veh_h
        flows = {name: tuple(flow * scale for flow in road) for name, road in flows.items()}
    least = 10
    if not least <= mean <= MAX_FLOW or max(max(road, default=0) for road in flows.values()) > MAX_FLOW:
        raise InputError(
            f"the demand has a mean of {mean:,.0f} veh/h: it must be at least {least}, "
            f"and neither it nor any interval may be over {MAX_FLOW:,}"
        )
    demand = demand.model_copy(update={**flows, "volume_veh_h": round(mean, 6)})
    total = demand.profile_vehicles
    vehicles = demand.vehicles if "vehicles" in asked else total
    if not 1 <= vehicles <= MAX_VEHICLES:
        raise InputError(f"the demand holds {total:,} vehicles, but a run needs from 1 to {MAX_VEHICLES:,}")
    if vehicles > total:
        raise InputError(f"demand.vehicles = {vehicles} is not allowed: the demand's profile holds only {total}")
    return demand.model_copy(update={"vehicles": vehicles})


def is_for_built_in_roads(key: str) -> bool:
    """Tell whether a setting has no effect on a user's own network."""
    return key in ("sumo.step_s", "sumo.network", "meter.signal_m") or not key.startswith(_USED_ON_ANY_NETWORK)


def _refuse_unused(scenario: Scenario) -> None:
    for key, field in FIELDS.items():
        if is_for_built_in_roads(key) and scenario.value(key) != field.default:
            what = f"counts ({key})" if key in PROFILES else f"{key} = {scenario.value(key)}"
            raise InputError(
                f"{what} would have no effect: with --sumocfg, the network, the demand, "
                "the drivers and the step length are those of your own files"
            )


def with_changes(values: Mapping[str, object], changes: Mapping[str, object]) -> dict[str, object]:
    """Lay `changes`, by short or full name, over a file's values. None leaves a value as it is."""
    given = {full_key(name): value for name, value in changes.items() if value is not None}
    if has_profile(given):  # It replaces the file's steady demand, with that demand's size.
        steady = (*STREAM_SETTINGS, "demand.volume_veh_h", "demand.vehicles", "demand.counts")
        values = {key: value for key, value in values.items() if key not in steady}
    if "cavs.headway_s" in given:
        values = {key: value for key, value in values.items() if key not in CAV_TIME_GAPS}
    if "sumo.step_s" not in given:
        given |= _step_for(given.get("cavs.model"), values.get("sumo.step_s"))
    if "sumo.config" in given:
        given["name"] = Path(str(given["sumo.config"])).stem
    if isinstance(network := given.get("sumo.network"), str | Path):
        given["name"] = re.sub(r"(\.net|\.osm)?(\.xml)?(\.gz)?$", "", Path(network).name, count=1)
    return laid_over(values, given)


def _step_for(models: object, step: object) -> dict[str, object]:
    """Shorten a file's step to what the CAVs' model needs. A sweep over models takes one step for all of them."""
    for model in ("CACC", "ACC"):
        is_chosen = model in (models if isinstance(models, list | tuple) else [models])
        if is_chosen and isinstance(step, int | float) and step > (longest := LONGEST_STEP[model]):
            warnings.warn(f"the step is {longest} s, not {step} s, as SUMO's model {model} needs", Notice, stacklevel=1)
            return {"sumo.step_s": longest}
    return {}


def laid_over(values: Mapping[str, object], newer: Mapping[str, object]) -> dict[str, object]:
    """Merge two layers of values. The newer wins, except that what an old file only implies yields to what is given."""
    outdated = [switch for switch, keys in FROM_TYPE.items() if newer.keys() & keys]
    if newer.get("sumo.network"):  # A scenario lends its drivers and its demand to the user's road.
        outdated += [*BUILT_IN_SHAPE, "demand.entry"]
    merged = {key: value for key, value in values.items() if key not in outdated}
    for key, value in newer.items():
        if not isinstance(value, Implied) or isinstance(merged.get(key, value), Implied):
            merged[key] = value
    return merged


def load(source: str | Path = "merge", changes: Mapping[str, object] | None = None) -> Scenario:
    """Load a shipped scenario or a TOML file, with `changes` applied."""
    path = scenario_path(source)
    given = {full_key(name): value for name, value in (changes or {}).items() if value is not None}
    values = flatten(read_toml(path), path)
    if given.get("control.controller") == "none":  # Any stored run can be repeated without control.
        values = {key: value for key, value in values.items() if not plugins.is_plugin_key(key)}
    values = with_changes(values, given)
    refuse_idle([scenario := build(values)], values, given)
    return scenario


def to_toml(scenario: Scenario, folder: Path) -> str:
    """Return a complete scenario file for `folder`. What follows from other settings is left out, for editing."""
    values = {key: value for key in FIELDS if (value := scenario.value(key)) is not None} | scenario.plugins
    for key in CAV_TIME_GAPS:
        if values[key] == scenario.cavs.headway_s:
            del values[key]
    if scenario.demand.has_profile:
        del values["demand.volume_veh_h"]
        if scenario.demand.vehicles == scenario.demand.profile_vehicles:
            del values["demand.vehicles"]
    else:
        del values["demand.main_veh_h"], values["demand.ramp_veh_h"], values["demand.interval_s"]
    return dump(scenario.name, values, folder)


def dump(name: str, values: Mapping[str, object], folder: Path) -> str:
    """Return a scenario file with these `section.key` values.

    It names other files by their paths from `folder`, where it will be written, so that they can be moved together.
    """
    values = dict(values)
    values |= {key: relative_path(Path(str(values[key])), folder) for key in OWN_FILES if values.get(key)}
    for key in filter(_names_class, values):
        script, class_name = _class_file(values[key])
        if script and _is_file(Path(script)):
            values[key] = f"{relative_path(Path(script), folder)}:{class_name}"
    _change_options(values, _stored_item, folder)
    tables: dict[str, Any] = {"format_version": FORMAT_VERSION, "name": name}
    for key, value in values.items():
        section, setting = key.split(".", 1)
        tables.setdefault(section, {})[setting] = value
    return tomli_w.dumps(tables)


def relative_path(file: Path, folder: Path) -> str:
    """Return the path that leads from `folder` to `file`, with the slashes that every system reads."""
    try:
        path = os.path.relpath(file, folder)
        if os.path.realpath(folder / path) != os.path.realpath(file):  # `..` leaves a linked folder by another way.
            path = os.path.relpath(Path(os.path.realpath(file.parent), file.name), os.path.realpath(folder))
    except ValueError:  # Windows has no relative path to another drive.
        return file.absolute().as_posix()
    return Path(path).as_posix()
