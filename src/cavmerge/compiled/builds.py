"""Find the build that was made from exactly these sources, and import its modules in place of them.

A build is a folder with the extension modules, laid out like the package, and a list of the sources behind them.
It never lies beside the sources, where Python would prefer it even after they have changed.
"""

import os
import sys
from collections.abc import Iterable
from importlib import import_module
from importlib.machinery import EXTENSION_SUFFIXES, ModuleSpec
from importlib.util import source_hash, spec_from_file_location
from pathlib import Path

from cavmerge.resources import COMPILED

PURE = "CAVMERGE_PURE"
SOURCES = "sources.txt"
GROUP = "cavmerge_steps"
TAG = EXTENSION_SUFFIXES[0].split(".")[1]
"""Names this version of Python and this system."""

_PACKAGE = Path(__file__).resolve().parents[1]


class _Finder:
    """Tells Python's import system to load a module from the compiled build, if that has it."""

    def __init__(self, build: Path) -> None:
        self._build = build

    def find_spec(self, name: str, *_: object, **__: object) -> ModuleSpec | None:
        if not name.startswith("cavmerge"):
            return None
        file = self._build / (name.replace(".", "/") + EXTENSION_SUFFIXES[0])
        return spec_from_file_location(name, file) if file.exists() else None


def is_wanted() -> bool:
    return os.environ.get(PURE, "") in ("", "0")


def listing(package: Path, names: Iterable[str]) -> str:
    """Return a line for each source, with the hash of its content."""
    return "".join(f"{source_hash((package / name).read_bytes()).hex()} {name}\n" for name in names)


def existing() -> list[Path]:
    """Return the builds for this Python, the newest first."""
    lists = sorted(COMPILED.glob(f"{TAG}-*/{SOURCES}"), key=os.path.getmtime, reverse=True)
    return [file.parent for file in lists]


def current() -> Path | None:
    return next(filter(_is_current, existing()), None)


def activate() -> None:
    """Have the current build imported from now on, if there is one and it loads."""
    if in_use() or not is_wanted() or not (build := current()):
        return
    sys.meta_path.insert(0, finder := _Finder(build))
    try:
        import_module(f"{GROUP}__mypyc")
    except ImportError:  # It was made on another machine that shares this folder.
        sys.meta_path.remove(finder)


def in_use() -> bool:
    return f"{GROUP}__mypyc" in sys.modules


def describe() -> str:
    if in_use():
        return "compiled"
    if not is_wanted():
        return f"pure Python: {PURE} is set"
    if current():
        return "pure Python: the compiled modules do not load here"
    return "pure Python: the source has changed since it was compiled" if existing() else "pure Python"


def _is_current(build: Path) -> bool:
    try:
        stored = (build / SOURCES).read_text("utf-8")
        return stored == listing(_PACKAGE, (line.partition(" ")[2] for line in stored.splitlines()))
    except (OSError, ValueError):
        return False
