"""Turn what people type into the values of settings, and explain what is wrong with the rest."""

import datetime
import re
from collections.abc import Iterable, Mapping
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel, ValidationError
from pydantic.fields import FieldInfo

from cavmerge.control.parts import KINDS
from cavmerge.errors import InputError, suggest
from cavmerge.migration.settings import why_gone
from cavmerge.scenario import plugins
from cavmerge.scenario.settings import MAX_FLOW, MAX_INTERVALS, Scenario

SECTIONS: dict[str, type[BaseModel]] = {
    name: field.annotation
    for name, field in Scenario.model_fields.items()
    if isinstance(field.annotation, type) and issubclass(field.annotation, BaseModel)
}
FIELDS: dict[str, FieldInfo] = {
    f"{section}.{name}": field for section, model in SECTIONS.items() for name, field in model.model_fields.items()
}
SHARES = frozenset(key for key in FIELDS if key.endswith(("penetration", "_share", ".loss")))
PROFILES = ("demand.main_veh_h", "demand.ramp_veh_h")

_PARTS = [f"parts.{kind}" for kind in KINDS]
_BOUNDS = {"ge": "at least", "gt": "above", "le": "at most"}


def check_key(key: str) -> str:
    if key in FIELDS:
        return key
    if plugins.is_plugin_key(key):
        return plugins.check_key(key)
    if gone := why_gone(key):
        raise InputError(gone)
    name = key.rpartition(".")[2]
    alike = [known for known in FIELDS if known.split(".")[1] == name]
    alike = alike or [known for known in FIELDS if name and known.split(".")[1].startswith(name)]
    hint = f"Did you mean '{alike[0]}'?" if len(alike) == 1 else suggest(key, alike or [*FIELDS, *_PARTS])
    raise InputError(f"there is no setting '{key}'. {hint}")


def is_number(key: str) -> bool:
    annotation = FIELDS[key].annotation if key in FIELDS else None
    return annotation in (int, float) or float in get_args(annotation)


def interpret(key: str, value: object) -> object:
    """Resolve percentages and lists, and refuse what could be misread. The rest is left to validation."""
    if is_number(key) and isinstance(value, bool):
        raise InputError(f"{key} = {str(value).lower()} is not allowed: it must be {allowed(key)}")
    if key == "sumo.junction" and isinstance(value, list | tuple) and value and all(isinstance(x, str) for x in value):
        return ",".join(value)
    if key in PROFILES:
        return _flows(key, value)
    if key == "demand.clock_start" and isinstance(value, datetime.time):
        return value.isoformat("seconds" if value.second else "minutes")
    if not isinstance(value, str):
        return value
    if get_origin(FIELDS[key].annotation) is tuple:
        return (value,)
    text = value.strip()
    if is_number(key) and re.fullmatch(r"-?\d*,\d+ ?%?", text):
        fix = text.replace(",", "" if re.fullmatch(r"[1-9]\d*,\d{3}", text) else ".")
        raise InputError(f"{key} = {text} has a comma, but one number is needed: type {fix}")
    if key in SHARES and (percent := re.fullmatch(r"(\d+\.?\d*|\.\d+)\s*%", text)):
        return float(f"{percent[1]}e-2")
    return text if is_number(key) else value


def _flows(key: str, value: object) -> object:
    """Return a profile's flows from a list, an array or a text such as `3000,3600,3200`."""
    if isinstance(value, str):
        value = re.findall(r"[^\s,;\[\]]+", value)
    flows = list(value) if isinstance(value, Iterable) and not isinstance(value, Mapping) else [value]
    for flow in flows:
        if isinstance(flow, bool) or (isinstance(flow, str) and re.match(r"0\d", flow)):
            raise InputError(f"{key} holds {flow}, which is not allowed: it must be {allowed(key)}")
    return flows


def allowed(key: str) -> str:
    """Describe the values that a setting takes."""
    field = FIELDS[key]
    if key in PROFILES:
        return f"a list of up to {MAX_INTERVALS:,} numbers from 0 to {MAX_FLOW}, such as [3000, 3600, 3200]"
    if get_origin(field.annotation) is Literal:
        return "one of " + ", ".join(get_args(field.annotation))
    if not is_number(key):
        kinds: dict[Any, str] = {bool: "true or false", tuple: "a list of texts"}
        return kinds.get(get_origin(field.annotation) or field.annotation, "text")
    bounds = [
        f"{words} {getattr(rule, name):.10g}"
        for rule in field.metadata
        for name, words in _BOUNDS.items()
        if hasattr(rule, name)
    ]
    return f"a {'whole ' if field.annotation is int else ''}number, {' and '.join(bounds)}"


def explain(error: ValidationError) -> str:
    """Name the key, the value and the allowed range of each problem."""
    lines = []
    for problem in error.errors():
        key, value = ".".join(map(str, problem["loc"][:2])), problem["input"]
        if key in PROFILES:
            what = "too many intervals" if problem["type"] == "too_long" else f"{value!r}, which is not allowed"
            lines.append(f"{key} holds {what}: it must be {allowed(key)}.")
        elif key in FIELDS:
            lines.append(f"{key} = {value} is not allowed: it must be {allowed(key)}.{_hint(key, value)}")
        else:
            lines.append(f"{key}: {problem['msg']}" if key else problem["msg"].removeprefix("Value error, "))
    return "\n".join(dict.fromkeys(lines))


def _hint(key: str, value: object) -> str:
    annotation = FIELDS[key].annotation
    if get_origin(annotation) is Literal:
        hint = suggest(str(value), get_args(annotation))
        return f" {hint}" if hint.endswith("?") else ""
    if key in SHARES and re.fullmatch(r"\d+\.?\d*", str(value)) and 1 < (number := float(str(value))) <= 100:
        return f" For {number:g} percent, type {number / 100:g} or {number:g}%."
    return ""
