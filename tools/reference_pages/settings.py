"""The page of settings, from their fields and from the first comment of each shipped scenario."""

import json
import re
from typing import Literal, get_args, get_origin

from pydantic.fields import FieldInfo

from cavmerge.control.parts import KINDS
from cavmerge.scenario.loading import scenario_path, shipped_scenarios
from cavmerge.scenario.settings import Scenario
from cavmerge.scenario.values import SECTIONS
from reference_pages import Definition, definitions, parse, table

_INTRODUCTION = """# Settings

A run starts from a scenario, and `--set SECTION.KEY=VALUE` changes any setting. A scenario file is TOML, and needs only
the settings that differ from these defaults. Begin it with `format_version = 2`, so that later releases read it as this
one does. The files that it names are found from its own folder. Symbols such as `v_max` are the paper's.
"""


def page() -> str:
    scenarios = table(["scenario", "what it is"], [(f"`{name}`", summary(name)) for name in shipped_scenarios()])
    sections = [_INTRODUCTION, f"## Scenarios\n\n{scenarios}\n"]
    for name, model in SECTIONS.items():
        text, meanings = _definition(model).text, texts(model)
        rows = [
            (f"`{key}`", _default(field), _allowed(field), meanings[key]) for key, field in model.model_fields.items()
        ]
        sections.append(f"## [{name}]\n\n{text}\n\n{table(['key', 'default', 'allowed', 'meaning'], rows)}\n")
    parts = table(["key", "built in"], [(f"`{key}`", _names(*kind.built_in)) for key, kind in KINDS.items()])
    sections += [f"## [parts]\n\n{texts(Scenario)['parts']}\n\n{parts}\n", f"## [args]\n\n{texts(Scenario)['args']}"]
    return "\n".join(sections)


def summary(scenario: str) -> str:
    """Return the first sentence of the comment that opens a shipped scenario."""
    found = re.match(r"# (.*?\.)\s", scenario_path(scenario).read_text("utf-8").replace("\n# ", " "))
    return found[1] if found else ""


def texts(model: type) -> dict[str, str]:
    return {name: one.text for name, one in definitions(_definition(model).node).items()}


def _definition(model: type) -> Definition:
    return definitions(parse(model.__module__))[model.__name__]


def _default(field: FieldInfo) -> str:
    value = field.default
    if isinstance(value, str):
        return _names(value)
    return "" if value is None else f"{value:g}" if isinstance(value, float) else json.dumps(value)


def _allowed(field: FieldInfo) -> str:
    for kind in (field.annotation, *get_args(field.annotation)):
        if get_origin(kind) is Literal:
            return _names(*get_args(kind))
    bounds = {
        name: getattr(rule, name) for rule in field.metadata for name in ("ge", "gt", "le") if hasattr(rule, name)
    }
    if not bounds:
        return ""
    least = f"over {bounds['gt']:g}, up" if "gt" in bounds else f"{bounds['ge']:g}"
    return f"{least} to {bounds['le']:,.10g}"


def _names(*names: str) -> str:
    return ", ".join(f"`{name}`" for name in names)
