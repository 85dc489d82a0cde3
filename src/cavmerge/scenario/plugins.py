"""The tables `[parts]` and `[args]`, which name classes and give them keywords.

Their keys are not fixed, and nothing is imported here. Whether a class exists, is used, and takes a keyword is found
out in `experiments/assembly.py`.
"""

import ast
import math
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import PurePath
from typing import Any

from cavmerge.control.parts import KINDS
from cavmerge.errors import InputError, suggest

TABLES = ("parts", "args")
WORDS = {"None": None, "inf": math.inf, "-inf": -math.inf}
"""The values that TOML or JSON cannot hold. They are kept as these texts until a class is given them."""
_DEEPEST = 4  # lists within lists


class ClassName(str):
    """The name of a class that was given as an object in Python. Files store the name, and a run uses the object."""

    factory: Callable[..., Any]

    @classmethod
    def of(cls, name: str, factory: Callable[..., Any]) -> "ClassName":
        named = cls(name)
        named.factory = factory
        return named


def by_name(settings: Mapping[str, object]) -> dict[str, object]:
    """Return settings without the objects of their classes, to be sent to another process."""
    return {key: str(value) if isinstance(value, ClassName) else value for key, value in settings.items()}


def is_plugin_key(key: str) -> bool:
    table, dot, _ = key.partition(".")
    return bool(dot) and table in TABLES


def check_key(key: str) -> str:
    table, *names = key.split(".")
    *kinds, keyword = [*names, "any"] if table == "parts" else names
    if len(kinds) > 1 or not keyword.isidentifier():
        raise InputError(f"there is no setting '{key}': write parts.PART, args.KEYWORD or args.PART.KEYWORD")
    if kinds and kinds[0] not in KINDS:
        raise InputError(f"there is no setting '{key}', since '{kinds[0]}' is no part. {suggest(kinds[0], KINDS)}")
    return key


def stored(key: str, value: object) -> object:
    """Return a value as the scenario holds it."""
    return _part(key, value) if key.startswith("parts.") else _argument(key, value, _DEEPEST)


def _part(key: str, value: object) -> str:
    built_in = KINDS[key.removeprefix("parts.")].built_in
    if callable(value):
        path = f"{value.__module__}:{getattr(value, '__qualname__', 'part')}"
        return next((name for name, known in built_in.items() if known == path), ClassName.of(path, value))
    if not isinstance(value, str):
        raise InputError(f"{key} = {value!r} is not allowed: it must be one name, or in Python a class")
    if ":" not in value and value.strip() not in built_in:
        hint = f"{suggest(value, built_in)} Give your own as FILE.py:CLASS.".strip()
        raise InputError(f"{key} = {value} names no built-in part. {hint}")
    return value if isinstance(value, ClassName) else value.strip()


def _argument(key: str, value: Any, depth: int) -> object:
    value = value.tolist() if hasattr(value, "tolist") else value  # NumPy's numbers and arrays
    if isinstance(value, list | tuple) and depth:
        return tuple(_argument(key, item, depth - 1) for item in value)
    if value is None or isinstance(value, PurePath) or (isinstance(value, float) and math.isinf(value)):
        return str(value)
    if isinstance(value, str | int) or (isinstance(value, float) and not math.isnan(value)):
        return value
    raise InputError(f"{key} = {value!r} is not allowed: it must be a number, true or false, a text, or a list of them")


def typed(key: str, text: str) -> object:
    """Read a keyword's value from the command line as Python would. A list becomes a tuple, which is no axis."""
    text = text.strip()
    if text.lower() in ("true", "false"):
        return text.lower() == "true"
    if re.fullmatch(r"[-+]?[\d.]+(, ?[-+]?[\d.]+)+", text):
        raise InputError(f"{key} = {text} has a comma: write a number as 0.5 or 1200, and a list as [1,2]")
    with suppress(ValueError, SyntaxError, TypeError, RecursionError, MemoryError):  # An InputError is a ValueError.
        if "#" not in text or text.endswith(("'", '"', "]")):  # Python would drop the rest as a comment.
            return _argument(key, ast.literal_eval(text), _DEEPEST)
    if text.startswith("[") and text.endswith("]"):
        return tuple(typed(key, item) for item in items_of(text[1:-1]))
    return text


def items_of(text: str) -> list[str]:
    """Split a text at the commas that are outside brackets and quotes."""
    items, depth = [""], 0
    for token in re.findall(r""""[^"]*"|'[^']*'|.""", text, re.DOTALL):
        depth += (token in ("[", "(")) - (token in ("]", ")"))
        if token == "," and not depth:
            items.append("")
        else:
            items[-1] += token
    return [item.strip() for item in items]


def from_table(name: str, table: Mapping[str, object]) -> dict[str, object]:
    """Return a file's table by full keys. TOML nests `predictor.horizon_s`, and a list of `[args]` is one value."""
    flat: dict[str, object] = {}
    for key, value in table.items():
        if isinstance(value, dict):
            flat |= from_table(check_key(f"{name}.{key}"), value)
        else:
            flat[check_key(f"{name}.{key}")] = tuple(value) if isinstance(value, list) else value
    return flat
