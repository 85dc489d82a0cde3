"""Tell the user's own files from those of Python and its libraries, and import them from their source."""

import os
import site
import sys
import sysconfig
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache
from importlib.machinery import ModuleSpec, SourceFileLoader
from pathlib import Path
from types import CodeType, ModuleType

from cavmerge.resources import COMPILED, SCENARIOS, SUMO_NET

_SYSTEM = ("/proc", "/sys", "/dev", "/etc", "/usr/share", "/usr/lib")


@cache
def _library_folders() -> tuple[str, ...]:
    paths = sysconfig.get_paths()
    folders = [paths["stdlib"], paths["platstdlib"], *site.getsitepackages(), site.getusersitepackages(), *_SYSTEM]
    folders += map(str, (Path(__file__).parents[1], COMPILED, SCENARIOS, SUMO_NET))
    return tuple(form(folder) + os.sep for folder in folders for form in (os.path.abspath, os.path.realpath))


def is_users(file: str | Path, package: str = "") -> bool:
    """Tell whether an absolute path is the user's. `package` is their controller's, which may be installed."""
    path = f"{file}{os.sep}"
    homes = [folder for folder in _library_folders() if path.startswith(folder)]
    return not homes or any(path.startswith(f"{home}{package}{end}") for home in homes for end in (os.sep, ".py"))


def file_of(module: object) -> Path | None:
    file = vars(module).get("__file__") if isinstance(module, ModuleType) else None
    return absolute(file) if isinstance(file, str) and not file.startswith("<") else None


def absolute(path: str | Path) -> Path:
    """Return the path without `..`, but with its links, which the user may point elsewhere later."""
    return Path(os.path.abspath(path))  # noqa: PTH100


class SourceFinder:
    """Imports the user's modules from source, never from a `.pyc`, which can hide a quick edit.

    `sources` replace the files of those names. `loaded` gathers the source of each module that it has imported.
    """

    def __init__(self, package: str = "", sources: Mapping[Path, bytes] | None = None) -> None:
        self._package, self._sources = package, sources or {}
        self.loaded: dict[Path, bytes] = {}

    @contextmanager
    def installed(self) -> Iterator[None]:
        sys.meta_path.insert(0, self)
        try:
            yield
        finally:
            sys.meta_path.remove(self)

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        if name.partition(".")[0] == "cavmerge":
            return None
        others = (one for one in sys.meta_path if not isinstance(one, SourceFinder) and hasattr(one, "find_spec"))
        spec = next(filter(None, (one.find_spec(name, path, target) for one in others)), None)
        file = spec.origin if spec and spec.has_location else None
        if spec and file and file.endswith(".py") and is_users(absolute(file), self._package) and Path(file).is_file():
            spec.loader = self.loader(name, file)
        return spec

    def loader(self, name: str, path: str) -> SourceFileLoader:
        return _Loader(name, path, self)

    def source(self, file: Path) -> bytes:
        self.loaded[file] = self._sources[file] if file in self._sources else file.read_bytes()
        return self.loaded[file]


class _Loader(SourceFileLoader):
    """Compiles the source that its finder gives."""

    def __init__(self, name: str, path: str, finder: SourceFinder) -> None:
        super().__init__(name, path)
        self._finder = finder

    def get_code(self, fullname: str) -> CodeType:
        return self.source_to_code(self._finder.source(absolute(self.path)), self.path)
