"""Tell the user's own files and frames from those of Python and its libraries, and import them from their source."""

import os
import site
import sys
import sysconfig
import traceback
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache
from importlib.machinery import ModuleSpec, SourceFileLoader
from itertools import groupby
from pathlib import Path
from types import CodeType, ModuleType

from cavmerge.resources import COMPILED, SCENARIOS, SUMO_NET

_SYSTEM = ("/proc", "/sys", "/dev", "/etc", "/usr/share", "/usr/lib")
_MOST_FRAMES = 20  # An endless recursion has a thousand.
_as_path = lru_cache(maxsize=16_384)(Path)  # Each load of a controller asks for the file of every imported module.


@cache
def _library_folders() -> tuple[str, ...]:
    paths = sysconfig.get_paths()
    folders = [paths["stdlib"], paths["platstdlib"], *site.getsitepackages(), site.getusersitepackages(), *_SYSTEM]
    folders += map(str, (Path(__file__).parents[1], COMPILED, SCENARIOS, SUMO_NET))
    return tuple(form(folder) + os.sep for folder in folders for form in (os.path.abspath, os.path.realpath))


def is_users(file: str | Path, *packages: str) -> bool:
    """Tell whether an absolute path is the user's. `packages` hold their classes, and may be installed."""
    path = f"{file}{os.sep}"
    if not packages:
        return not path.startswith(_library_folders())
    homes = [folder for folder in _library_folders() if path.startswith(folder)]
    own = tuple(f"{home}{package}{end}" for home in homes for package in packages for end in (os.sep, ".py"))
    return not homes or path.startswith(own)


def own_frames(error: BaseException) -> list[traceback.FrameSummary]:
    """Return the frames of an error that are in the user's code, the outermost first.

    The first code that cavmerge has called is the user's, even if it is installed like a library.
    """
    frames = [
        (str(frame.f_globals.get("__name__")).partition(".")[0], frame.f_code, line)
        for frame, line in traceback.walk_tb(error.__traceback__)
    ]
    others = [one for one in frames if one[0] != "cavmerge" and one[0] not in sys.stdlib_module_names]
    return [
        traceback.FrameSummary(code.co_filename, line, code.co_name, lookup_line=False)
        for _, code, line in others
        if is_users(absolute(code.co_filename), others[0][0])
    ]


def whereabouts(frames: Sequence[traceback.FrameSummary]) -> str:
    """Return the innermost frame, to end a sentence, and then all of them. It is stored, so it quotes no source."""
    # A comprehension has a frame of its own on the line of its function, and a recursion repeats its line.
    frames = [next(alike) for _, alike in groupby(frames, lambda one: (one.filename, one.lineno))]
    lines = [f" ({one.filename}, line {one.lineno})" for one in frames[-1:]]
    if len(frames) > 1:
        lines.append("The calls in your code, the most recent last:")
        lines += [f'  File "{one.filename}", line {one.lineno}, in {one.name}' for one in frames[-_MOST_FRAMES:]]
    return "\n".join(lines)


def file_of(module: object) -> Path | None:
    file = vars(module).get("__file__") if isinstance(module, ModuleType) else None
    return absolute(file) if isinstance(file, str) and not file.startswith("<") else None


def absolute(path: str | Path) -> Path:
    """Return the path without `..`, but with its links, which the user may point elsewhere later."""
    return _as_path(os.path.abspath(path))  # noqa: PTH100


class SourceFinder:
    """Imports the user's modules from source, never from a `.pyc`, which can hide a quick edit.

    `sources` replace the files of those names. `loaded` gathers the source of each module that it has imported.
    """

    def __init__(self, packages: Sequence[str] = (), sources: Mapping[Path, bytes] | None = None) -> None:
        self._packages, self._sources = packages, sources or {}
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
        is_own = file and file.endswith(".py") and is_users(absolute(file), *self._packages)
        if spec and file and is_own and Path(file).is_file():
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
