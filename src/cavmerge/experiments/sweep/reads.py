"""Which of the user's files a run has read, so that a later change to any of them is noticed.

Python reports each file that it opens and each folder that it lists. Native code, such as an ONNX or HDF5 reader, does
not. So a file also counts as read if a string in the user's source names it.
"""

import ast
import hashlib
import os
import sys
import tempfile
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from importlib.util import source_from_cache
from pathlib import Path
from typing import Any

from cavmerge.experiments.supervision.guard import Guard
from cavmerge.experiments.user_files import absolute, is_users, short_digest

Files = dict[str, str]
"""A digest for each path, which is relative to the current folder if it lies under that."""

ABSENT, WRITTEN = "absent", "written"
"""In place of a digest: the run looked for it in vain, or it is the run's own output."""

_STAT, _WRITES = "os.stat", ("os.rename", "os.remove", "os.mkdir")
_EVENTS = frozenset(("open", "os.listdir", "os.scandir", "sqlite3.connect", _STAT, *_WRITES))
_WRITING = os.O_WRONLY | os.O_RDWR
_LONGEST_PATH = 260


class Reads:
    """Listens from its creation to the end of the process, since Python cannot remove an audit hook."""

    def __init__(self, package: str, root: Path | None) -> None:
        """`root` is where the user's files are mirrored, if they are."""
        self._package, self._root, self._folder = package, root, Path.cwd()
        self._scratch = Path(tempfile.gettempdir())
        self._digests: dict[Path, str] = {}
        self._opened: set[Path] = set()
        self._hidden = os.path.expanduser(f"~{os.sep}.")  # noqa: PTH111  Libraries keep their caches there.
        self._start, self._busy = time.time_ns(), False
        self._hear_stat()
        sys.addaudithook(self._hear)
        sys.meta_path.append(self)

    def find_spec(self, name: str, path: Sequence[str] | None = None, target: object = None) -> None:
        """Note where a module could have been that was not found."""
        if self._root and Guard.inside:
            last = name.rpartition(".")[2]
            for folder in map(absolute, path or sys.path):
                if folder.is_relative_to(self._root):
                    for place in (f"{last}.py", f"{last}/__init__.py", last):
                        self._digests.setdefault(folder / place, ABSENT)

    def files(self, sources: Mapping[Path, bytes]) -> Files:
        """Return what was read, with the modules that were imported from `sources`."""
        for file, source in sources.items():
            self._digests[file] = short_digest(source)
            for named in named_files(file, source, self._folder):
                self._note(named)
        for path in self._digests.keys() - self._opened - sources.keys():
            with suppress(OSError):  # It may be an output of native code, or a folder that the run has written to.
                if path.stat().st_mtime_ns > self._start:
                    self._digests[path] = WRITTEN
        return {self._key(path): digest for path, digest in sorted(self._digests.items())}

    def _hear(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event not in _EVENTS or not Guard.inside or self._busy or isinstance(arguments[0], int):
            return
        if event != "open" and "importlib" in sys._getframe(1).f_code.co_filename:  # It lists every folder.
            return
        self._busy = True
        try:
            with suppress(OSError, TypeError, ValueError):
                name = os.fsdecode(arguments[event == "os.rename"] or ".")
                writing = event in _WRITES or (event == "open" and bool(arguments[2] & _WRITING))
                if "__pycache__" in name:
                    name = "" if writing else source_from_cache(name)
                if name and not (event == _STAT and os.path.isdir(name)):  # noqa: PTH112
                    self._note(path := absolute(name), writing)
                    self._opened |= {path} if event == "open" else set()
        finally:
            self._busy = False

    def _hear_stat(self) -> None:
        """Python does not report a test of whether a file exists, so the function behind those is wrapped."""
        stat = os.stat

        def heard(path: Any, *arguments: Any, **keywords: Any) -> os.stat_result:
            if keywords.get("follow_symlinks", True) and keywords.get("dir_fd") is None:
                self._hear(_STAT, (path,))
            return stat(path, *arguments, **keywords)

        for functions in (os.supports_fd, os.supports_dir_fd, os.supports_follow_symlinks):
            functions.update([heard] if stat in functions else [])
        os.stat = heard

    def _note(self, path: Path, writing: bool = False) -> None:
        mirrored = self._root and path.is_relative_to(self._root)
        is_cache = str(path).startswith(self._hidden) and not path.is_relative_to(self._folder)
        if mirrored or (is_users(path, self._package) and not path.is_relative_to(self._scratch) and not is_cache):
            if writing:
                self._digests[path] = WRITTEN
            elif path not in self._digests:
                self._digests[path] = digest_now(path)

    def _key(self, path: Path) -> str:
        if path.is_relative_to(self._folder):
            return path.relative_to(self._folder).as_posix()
        return (
            f"/{path.relative_to(self._root).as_posix()}"
            if self._root and path.is_relative_to(self._root)
            else str(path)
        )


def digest_now(path: Path) -> str:
    """Return the digest of a file's content, or of the names in a folder."""
    try:
        if path.is_dir():
            return short_digest(os.fsencode("/".join(sorted(set(os.listdir(path)) - {"__pycache__"}))))  # noqa: PTH208
        if path.is_file():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()[:12]
    except OSError:
        pass
    return ABSENT


def changed(files: Mapping[str, str], known: dict[str, str] | None = None) -> list[str]:
    """Return the paths that are not as a run has read them. `known` keeps the present digests between calls."""
    known = {} if known is None else known
    for name in files.keys() - known.keys():
        known[name] = digest_now(Path(name))
    return [name for name, digest in files.items() if WRITTEN not in (digest, known[name]) and digest != known[name]]


def outputs(runs: Iterable[Mapping[str, str]]) -> Files:
    """Return the files that any of these runs has written, in the form that `changed` takes as `known`."""
    return {name: WRITTEN for files in runs for name, digest in files.items() if digest == WRITTEN}


def mixed(runs: Iterable[Mapping[str, str]]) -> list[str]:
    """Return the files that were not the same for all of these runs."""
    digests: dict[str, set[str]] = {}
    for files in runs:
        for name, digest in files.items():
            digests.setdefault(name, set()).add(digest)
    return [name for name, found in digests.items() if len(found) > 1 and WRITTEN not in found]


def named_files(module: Path, source: bytes, folder: Path) -> Iterator[Path]:
    """Yield the files that strings in a module name: from its own folder, the one above, or the current `folder`."""
    try:
        nodes = list(ast.walk(ast.parse(source)))
    except (SyntaxError, ValueError):
        return
    texts = {node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)}
    texts = {text for text in texts if text.strip("./") and len(text) < _LONGEST_PATH and text.isprintable()}
    homes = {module.parent, module.parent.parent, folder}
    homes |= {home / text for home in homes for text in texts if os.path.isdir(home / text)}  # noqa: PTH112
    paths = (home / text for home in homes for text in texts)
    yield from (absolute(path) for path in paths if os.path.isfile(path))  # noqa: PTH113  It takes any text.
