"""An output folder, of any command. Every result gets to its place through here.

The folder keeps a list of the files that cavmerge has written, with a digest of each. A new file is written as a
draft, and then takes its place in one step. What happens to a file that is in that place already depends on the list:

- It is on the list, with its digest: it is ours, and is replaced.
- It is on the list, but its content is not what we wrote: somebody has edited it, so it is moved to `kept/`.
- It is not on the list: it is somebody else's, and the command is refused.

A folder of results may have come without a list. Nothing then says whose a file is, so none is refused or replaced:
each one that is in the way is moved to `kept/`.
"""

import hashlib
import json
import os
import shutil
import tempfile
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path, PurePosixPath
from typing import Literal

from filelock import FileLock, Timeout

from cavmerge.errors import InputError, Notice

Kind = Literal["run", "sweep", "benchmark", "capacity study", "tuning", "stress search", "reproduction", "road suite"]

KEPT = "kept"
PRIVATE = ".cavmerge"
"""It holds the list, the lock and the drafts."""
_LIST, _LOCK, _DRAFT = "written.jsonl", "lock", "draft-"
_NO_DIGEST = ""  # on the list, for what keeps changing: a journal, or a folder that another program fills

FILES = {
    "report.html": "One page with the answer, the tables and the plots. `cavmerge report` draws it again.",
    "figures/": "Each plot as PDF and PNG, and its numbers as CSV.",
    ".cavmerge/": "The list of the files that cavmerge has written here.",
    "kept/": "Results that you have edited, and unfinished runs, which were moved out of the way.",
}

# How to know a folder that has no list: by the keys of one JSON file. The first that fits counts.
_MARKS: tuple[tuple[Kind, str, set[str]], ...] = (
    ("benchmark", "sweep.json", {"format_version", "origin", "cells", "benchmark"}),
    ("capacity study", "sweep.json", {"format_version", "origin", "cells", "capacity"}),
    ("tuning", "sweep.json", {"format_version", "origin", "cells", "tuning"}),
    ("sweep", "sweep.json", {"format_version", "origin", "cells"}),
    ("stress search", "stress.json", {"format_version", "origin"}),
    ("run", "summary.json", {"format_version", "cavmerge_version"}),
)


@contextmanager
def claim(path: Path, kind: Kind, names: Iterable[str] = ()) -> Iterator["Folder"]:
    """Hold a folder for one command, to start or to resume. The system frees it when the process ends, however.

    `names` are glob patterns of what the command will write, so that a clash is refused before the work and not after.
    If nothing is left in the folder at the end, it is as it was before.
    """
    with _writing(path):
        is_new = not path.exists()
        (path / PRIVATE).mkdir(parents=True, exist_ok=True)
        lock = FileLock(path / PRIVATE / _LOCK)
        try:
            lock.acquire(timeout=0)
        except Timeout:
            raise InputError(f"another command is writing to {path}; wait for it, or choose another --out") from None
    try:
        with _writing(path):
            folder = Folder(path)
            if folder.kind not in (None, kind):
                raise InputError(f"{path} holds a {folder.kind}, not a {kind}; choose another --out")
            folder.begin(kind, names)
        yield folder
    finally:
        lock.release()
        with suppress(OSError):
            if not Folder(path).has_files():
                shutil.rmtree(path / PRIVATE)
                if is_new:
                    path.rmdir()


def reopen(path: Path) -> "Folder":
    """Return a folder of results, to add pages to it. This takes no lock: a sweep can be looked at while it runs."""
    with _writing(path):
        folder = Folder(path)
    if folder.kind is None:
        raise InputError(f"{path} is not the folder of a run, a sweep, a benchmark or a search")
    return folder


class Folder:
    """Writes into one output folder. It comes from `claim` or `reopen`. A name is relative to it, with slashes."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.kind: Kind | None = None
        self._list = path / PRIVATE / _LIST
        self._digests: dict[str, set[str]] = {}
        self._came_without_list = False
        self._reserved: set[str] = set()
        self._shelf: Path | None = None
        self._read_list()
        self._has_list = self.kind is not None and self.has_files()
        if not self._has_list:  # A list whose files have all been deleted says nothing any more.
            self.kind, self._digests = _recognise(path), {}
            self._came_without_list = self.kind is not None

    def has_files(self) -> bool:
        """Tell whether anything on the list is there."""
        return any((self.path / name).exists() for name in self._digests)

    def begin(self, kind: Kind, names: Iterable[str]) -> None:
        """Make this a folder of `kind`, and clear away the drafts of a command that was killed."""
        self.kind = kind
        for draft in (self.path / PRIVATE).glob(f"{_DRAFT}*"):
            shutil.rmtree(draft, ignore_errors=True)
        ours = {PRIVATE} | {parent.as_posix() for name in self._digests for parent in PurePosixPath(name).parents}
        for pattern in names:
            for found in sorted(self.path.glob(pattern)):
                if (name := self._name_of(found)) not in ours:
                    self._refuse_foreign(name)

    def write(self, name: str, content: str | bytes) -> None:
        """Write one file, whole or not at all."""
        with self.drafts() as drafts:
            (drafts / name).parent.mkdir(parents=True, exist_ok=True)
            (drafts / name).write_bytes(content.encode() if isinstance(content, str) else content)

    @contextmanager
    def drafts(self) -> Iterator[Path]:
        """Give an empty directory to write into in any way. Its files take the same places in the folder at the end.

        After an error or a kill in the block, none of them does.
        """
        with _writing(self.path):
            (self.path / PRIVATE).mkdir(exist_ok=True)
            with tempfile.TemporaryDirectory(prefix=_DRAFT, dir=self.path / PRIVATE) as name:
                yield (drafts := Path(name))
                files = {file.relative_to(drafts).as_posix(): file for file in _files(drafts)}
                for file in files.values():
                    with file.open("ab") as written:
                        os.fsync(written.fileno())  # A full disk may show only now.
                self._put(files)

    def append(self, name: str, line: str) -> None:
        """Add a line to a journal."""
        with _writing(self.path):
            if name not in self._digests:
                self._refuse_foreign(name)
                self._note({name: _NO_DIGEST})
            _append(self.path / name, [line])

    def reserve(self, name: str) -> Path:
        """Return an empty directory for another program, such as SUMO, to fill. What it held is moved to `kept/`."""
        with _writing(self.path):
            place = self.path / name
            self._refuse_foreign(name)
            if place.exists() and (not place.is_dir() or any(place.iterdir())):
                self.keep_aside(name)
            self._note({name: _NO_DIGEST})
            self._reserved.add(name)
            place.mkdir(parents=True, exist_ok=True)
        return place

    def move(self, name: str, to: str) -> None:
        """Rename a file, or all files of a directory. Nothing happens if there is none."""
        with _writing(self.path):
            source = self.path / name
            files = {(to / file.relative_to(source)).as_posix(): file for file in _files(source)}
            self._put(files, edited=[new for new, file in files.items() if not self._is_ours(self._name_of(file))])
            _prune(source)

    def remove(self, name: str) -> None:
        """Delete a file or a directory, except for what cavmerge did not write, or what was edited since."""
        with _writing(self.path):
            for file in _files(self.path / name):
                if name in self._reserved or self._is_ours(self._name_of(file)):
                    file.unlink()
            _prune(self.path / name)

    def keep_aside(self, name: str) -> Path:
        """Move a file or a directory to `kept/N/`, and return its place. What one command moves stays together."""
        with _writing(self.path):
            if self._shelf is None or os.path.lexists(self._shelf / name):
                self._shelf = next(one for n in count(1) if not os.path.lexists(one := self.path / KEPT / str(n)))
            place = self._shelf / name
            place.parent.mkdir(parents=True, exist_ok=True)
            return (self.path / name).rename(place)

    def _put(self, files: dict[str, Path], edited: Iterable[str] = ()) -> None:
        """Move files to their names. The list is written first, so that a kill leaves no file of ours off it."""
        for name in files:
            self._refuse_foreign(name)
        digests = {name: _digest(file) for name, file in files.items()}
        kept = [
            self.keep_aside(name)
            for name in files
            if os.path.lexists(place := self.path / name)
            and not (self._is_ours(name) or (place.is_file() and _digest(place) == digests[name]))
        ]
        self._note(digests | dict.fromkeys(edited, _NO_DIGEST))
        for name, file in files.items():
            (self.path / name).parent.mkdir(parents=True, exist_ok=True)
            file.replace(self.path / name)
        if kept:
            places = ", ".join(map(str, kept))
            warnings.warn(f"files that may hold somebody's changes were moved to {places}", Notice, stacklevel=1)

    def _refuse_foreign(self, name: str) -> None:
        if self._came_without_list or name in self._digests or not os.path.lexists(self.path / name):
            return
        if self._has_list:
            self._read_list()  # `cavmerge report` may have added to it meanwhile.
        if name not in self._digests:
            raise InputError(
                f"{self.path} already holds {name}, which cavmerge did not write there; move it, or use another folder"
            )

    def _is_ours(self, name: str) -> bool:
        if not (self.path / name).is_file():
            return False
        digest = _digest(self.path / name)
        if self._has_list and digest not in self._digests.get(name, ()):
            self._read_list()
        return digest in self._digests.get(name, ())

    def _name_of(self, file: Path) -> str:
        return file.relative_to(self.path).as_posix()

    def _read_list(self) -> None:
        """Its first line has the folder's kind, and each further line a name and a digest."""
        lines = self._list.read_bytes().splitlines() if self._list.is_file() else []
        for line in lines:
            with suppress(ValueError):  # A kill has cut this line short, before its file was put in place.
                match json.loads(line):
                    case {"kind": kind, "came_without_list": came_without_list}:
                        self.kind, self._came_without_list = kind, came_without_list
                    case [name, digest]:
                        self._digests.setdefault(name, set()).add(digest)

    def _note(self, digests: dict[str, str]) -> None:
        if not self._has_list:
            self._list.parent.mkdir(exist_ok=True)
            self._list.write_text(json.dumps({"kind": self.kind, "came_without_list": self._came_without_list}))
            self._has_list = True
        _append(self._list, map(json.dumps, digests.items()))
        for name, digest in digests.items():
            self._digests.setdefault(name, set()).add(digest)


def _recognise(path: Path) -> Kind | None:
    for kind, name, keys in _MARKS:
        with suppress(OSError, ValueError, TypeError):
            if keys <= set(json.loads((path / name).read_bytes())):
                return kind
    return "reproduction" if (path / "gain.csv").is_file() and _recognise(path / "study") == "sweep" else None


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        # A write that fails names no file. Where one is named, it may lie elsewhere, such as among the temporary files.
        file = f" ({error.filename})" if error.filename else ""
        raise InputError(f"cannot write to {path}: {error.strerror or error}{file}") from error


def _append(file: Path, lines: Iterable[str]) -> None:
    """Each line is begun, not ended, with a line break, so that one that was cut short spoils no other."""
    with file.open("ab") as journal:
        journal.write("".join(f"\n{line}" for line in lines).encode())


def _digest(file: Path) -> str:
    with file.open("rb") as content:
        return hashlib.file_digest(content, "sha256").hexdigest()[:16]


def _files(path: Path) -> list[Path]:
    return [file for file in (path, *sorted(path.rglob("*"))) if file.is_file()]


def _prune(path: Path) -> None:
    """Remove the empty directories in `path`, and then itself if it is empty."""
    for directory in sorted((path, *path.rglob("*")), reverse=True):
        with suppress(OSError):
            directory.rmdir()
