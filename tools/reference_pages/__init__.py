"""One module for each page of docs/reference. Each has a function `page`, which returns the page's Markdown."""

import ast
import re
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import zip_longest
from pathlib import Path
from typing import NamedTuple

SOURCE = Path(__file__).resolve().parents[2] / "src"


class Definition(NamedTuple):
    """A class, a function or a field, with its docstring."""

    node: ast.stmt
    text: str


@cache
def parse(module: str) -> ast.Module:
    """Read a module's source. A field's docstring exists only there, and a compiled module has no docstrings at all."""
    path = SOURCE.joinpath(*module.split("."))
    return ast.parse((path / "__init__.py" if path.is_dir() else path.with_suffix(".py")).read_text("utf-8"))


def definitions(scope: ast.AST) -> dict[str, Definition]:
    """Return what a module or a class defines, by name. A class's fields include those that `__init__` sets."""
    assert isinstance(scope, ast.Module | ast.ClassDef | ast.FunctionDef)
    found: dict[str, Definition] = {}
    for node, following in zip_longest(scope.body, scope.body[1:]):
        if isinstance(node, ast.ClassDef | ast.FunctionDef):
            found[node.name] = Definition(node, docstring(node))
            if node.name == "__init__":
                found = definitions(node) | found
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            name = ast.unparse(node.targets[0] if isinstance(node, ast.Assign) else node.target).removeprefix("self.")
            found[name] = Definition(node, docstring(ast.Module([following], [])) if following else "")
    return found


def docstring(node: ast.Module | ast.ClassDef | ast.FunctionDef) -> str:
    """Return a docstring as Markdown, with a link for each page of the manual that it names."""
    text = ast.get_docstring(node) or ""
    return re.sub(r"\bdocs/([\w/-]+\.md)", r"[\1](../\1)", text).replace("m/s^2", "m/s²")


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Return a Markdown table. A cell may span lines, and may hold a `|`."""
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join("| " + " | ".join(" ".join(c.split()).replace("|", r"\|") for c in line) + " |" for line in lines)
