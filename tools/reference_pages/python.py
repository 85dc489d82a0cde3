"""The page of public names, from their source."""

import ast
import copy
import importlib
from collections.abc import Mapping

from reference_pages import definitions, docstring, parse

_INTRODUCTION = """# Python

The names on this page keep working in later releases. Every other module, field and method is private."""

MEMBERS = {
    "Attachment": "summary detach",
    "BenchmarkResult": "to_pandas",
    "CapacityResult": "to_pandas",
    "Command": "acceleration lane_change values mode nominal safe barrier leader exit_time limited_by other"
    " wanted_lane_change refused_by refused_other",
    "Context": "parameters step layout corridor lane_change_s message_delay message_loss position_noise speed_noise"
    " actuator_lag",
    "Controller": "step",
    "Corridor": "lanes way_out",
    "Explanation": "text facts",
    "Forecaster": "__init__ update forecast time_shift free_speed",
    "Gap": "leader follower cost",
    "Goal": "not_before max_speed speed leader crossings",
    "Lane": "start end rank joins seen_from seen_to openings openings_for beside limit_at",
    "Layout": "kind",
    "MergeEnv": "__init__",
    "RunResult": "summary trips vehicles intervals timing folder to_pandas",
    "SafetyFilter": "__init__ apply",
    "StressResult": "folder runs rates kinds",
    "SweepResult": "comparisons to_pandas",
    "Traffic": "time corridor_cavs lanes vehicles cavs nearby",
    "Trajectory": "from_samples state acceleration time_at bounds",
    "TuneResult": "settings flags",
    "Vehicle": "id road is_cav position speed acceleration length vehicle_class age u_min u_max top_speed speed_factor"
    " desired_speed headway standstill_gap emergency_decel assured_decel peak_accel lane second_lane lane_ends stop_by"
    " release right left drift",
}
"""The fields and methods that users may rely on, besides those that a class's own docstring names."""

_HANDED_OUT = {
    "cavmerge.control.corridor": ("Corridor", "Lane", "Opening", "Layout"),
    "cavmerge.experiments.result": ("SweepResult", "CapacityResult"),
}


def page() -> str:
    sections = [_INTRODUCTION]
    for title, names in groups().items():
        sections += [f"## {title}", *(_entry(name, module) for name, module in names.items())]
    return "\n\n".join(sections)


def groups() -> dict[str, dict[str, str]]:
    """Return the page's names by heading, each with the module that defines it."""
    public = _exported("cavmerge")
    return {
        "Functions of cavmerge": {name: module for name, module in public.items() if name.islower()},
        "Classes of cavmerge": {name: module for name, module in public.items() if not name.islower()},
        "Classes that you get but do not import": {name: m for m, names in _HANDED_OUT.items() for name in names},
        "Names of cavmerge.rl": _exported("cavmerge.rl"),
    }


def _exported(package: str) -> dict[str, str]:
    imports = [node for node in ast.walk(parse(package)) if isinstance(node, ast.ImportFrom)]
    homes = {alias.name: str(node.module) for node in imports for alias in node.names}
    listed = definitions(parse(package))["__all__"].node
    assert isinstance(listed, ast.Assign)
    return {name: homes[name] for name in sorted(ast.literal_eval(listed.value), key=lambda name: name[0] == "_")}


def text_of(name: str, module: str) -> str:
    """Return a name's docstring. A constant that has none is what its module is about."""
    node, text = definitions(parse(module))[name]
    return text if isinstance(node, ast.ClassDef | ast.FunctionDef) else text or docstring(parse(module))


def _entry(name: str, module: str) -> str:
    node, signature, lines, bare = definitions(parse(module))[name].node, "", [], []
    if isinstance(node, ast.FunctionDef):
        signature = f"`{_signature(name, node, module)}`"
    elif isinstance(node, ast.ClassDef):
        for member in MEMBERS.get(name, "").split():
            found = definitions(node)[member]
            if member == "__init__":
                signature = f"`{_signature(name, found.node, module)}`"
            elif found.text:
                lines.append(f"- {_member(member, found.node, module)}: {' '.join(found.text.split())}")
            else:
                bare.append(_member(member, found.node, module))
    elif name.isupper():
        value = getattr(importlib.import_module(module), name)
        signature = f"`{dict(value) if isinstance(value, Mapping) else value}`"
        if name == "FEATURES":  # Its text speaks of these.
            scales = vars(importlib.import_module(module)).items()
            lines = [", ".join(f"{key} = {one:g}" for key, one in scales if isinstance(one, float)) + "."]
    rest = f"It has {', '.join(bare)}." if bare else ""
    heading = "### " + name.replace("__", r"\_\_")
    return "\n\n".join(filter(None, [heading, signature, text_of(name, module), rest, "\n".join(lines)]))


def _member(name: str, node: ast.stmt, module: str) -> str:
    if isinstance(node, ast.FunctionDef) and "property" not in map(ast.unparse, node.decorator_list):
        name = _signature(name, node, module)
    elif isinstance(node, ast.AnnAssign) and "Vehicle" in (kind := _type(node.annotation)):
        name += f": {kind}"
    return f"`{name}`"


def _signature(name: str, node: ast.stmt, module: str) -> str:
    """Return a call with its defaults. The arguments' types are left out, since many have private names."""
    assert isinstance(node, ast.FunctionDef)
    arguments = copy.deepcopy(node.args)
    for one in ast.walk(arguments):
        if isinstance(one, ast.arg):
            one.annotation = None
        elif isinstance(one, ast.Name) and one.id.isupper():
            one.id = repr(getattr(importlib.import_module(module), one.id))
        elif isinstance(one, ast.Lambda):
            one.body = ast.Constant(...)
    words = [word for word in ast.unparse(arguments).split(", ") if word not in ("self", "/")]
    returns = _type(node.returns) if node.returns else "None"
    return f"{name}({', '.join(words)})" + ("" if returns in ("None", "Any") else f" -> {returns}")


def _type(annotation: ast.expr) -> str:
    return ast.unparse(annotation).replace("'", "")
