"""A controller with the user's parts, packed so that any worker can load it afresh for each run."""

import ast
import functools
import inspect
import io
import itertools
import os
import pickle
import random
import sys
from collections.abc import Container, Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import cloudpickle

from cavmerge.bridge.process import installation
from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.control.parameters import Parameters
from cavmerge.errors import ControllerError, InputError
from cavmerge.experiments import controllers
from cavmerge.experiments.assembly import Finder
from cavmerge.experiments.controllers import CONTROLLER
from cavmerge.experiments.supervision.guard import Guard
from cavmerge.experiments.supervision.sentinel import LOADING
from cavmerge.experiments.workers.software import digest_of
from cavmerge.scenario.plugins import ClassName
from cavmerge.user_files import SourceFinder, absolute, file_of, is_users

WHOLE_FOLDER = "*"
_READING = {"open": "", "sqlite3.connect": "", "os.listdir": WHOLE_FOLDER, "os.scandir": WHOLE_FOLDER}
"""Python's audit events, each with what it reads inside the path that it is given."""


@dataclass(frozen=True)
class Parcel:
    """A controller's name, and the user's code for it and its parts, as that was when the command began."""

    name: str
    folder: Path | None = None
    """The current folder. Without any code of the user's, there is none."""
    search_path: tuple[str, ...] = ()
    packages: tuple[str, ...] = ()
    """The top-level packages of the classes, which count as the user's even if they are installed."""
    files: dict[Path, bytes] = field(default_factory=dict)
    folders: frozenset[Path] = frozenset()
    """Those that must exist on a cluster, even if none of their files is sent."""
    pickled: dict[str, bytes] = field(default_factory=dict)
    """By name, the classes that exist as objects in the user's process, with the state of the random generators."""
    digest: str = ""
    """Of its source, with the user's modules that it imports, wherever they lie. Its `fingerprint()` follows."""
    has_fingerprint: bool = False
    identity: object = None
    """Equal for two names of one class."""
    citation: str | None = None
    error: str | None = None
    """Why its module could not be imported. Such a parcel holds nothing else, and all its runs have failed."""

    @property
    def is_built_in(self) -> bool:
        return self.folder is None

    def with_parts(self, parts: Iterable["Parcel"]) -> "Parcel":
        """Return this controller with the code of these parts too, so that a change to any of them is one to it."""
        own = [one for one in (self, *parts) if not one.is_built_in]
        if self.error or not own:
            return self
        return replace(
            self,
            folder=own[0].folder,
            search_path=tuple(dict.fromkeys(entry for one in own for entry in one.search_path)),
            packages=tuple(package for one in own for package in one.packages),
            files={file: source for one in own for file, source in one.files.items()},
            pickled={name: pickled for one in own for name, pickled in one.pickled.items()},
            digest=" ".join(one.digest for one in own),
            has_fingerprint=all(one.has_fingerprint for one in own),
        )


def pack(
    name: str, factory: ControllerFactory | None = None, step_limit_s: float | None = None, kind: str = CONTROLLER
) -> Parcel:
    """Load a controller or a part here, to make sure that it exists, and pack it. The import has a run's time limit."""
    if name in controllers.built_in(kind):
        return Parcel(name, identity=name, citation=controllers.citation(name) if kind == CONTROLLER else None)
    if isinstance(name, ClassName):
        name, factory = str(name), controllers.resolve(name, kind)
    package, pickled = controllers.package_of(name), {}
    finder, limit = SourceFinder([package]), Parameters().step_limit_s if step_limit_s is None else step_limit_s
    found = factory or _load(name, kind, finder, limit)
    files, home = finder.loaded, inspect.getmodule(found)
    is_object = factory is not None or not files
    if is_object:
        package = getattr(home, "__name__", "").partition(".")[0]
        pickled[name], used = _pickle(found)
        files = _imported_sources(package)
    added = () if is_object else controllers.added_folders()
    folders = [str(absolute(entry)) for entry in installation.search_path()]
    roots = list(_import_roots(files))
    own = {file: files[file] for file in used & files.keys()} if is_object else files
    own = _with_imports(own, [*folders, *roots], package)
    sources = [source for _, source in sorted((file.name, source) for file, source in own.items())]
    if is_object and file_of(home) not in own:
        sources.append(_source_of(found))
    cited, fingerprint = getattr(found, "citation", None), getattr(found, "fingerprint", None)
    return Parcel(
        name,
        folder=Path.cwd(),
        search_path=tuple(dict.fromkeys([*(folder for folder in folders if folder not in added), *roots])),
        packages=(package,),
        files=files | own,
        pickled=pickled,
        digest=digest_of(sources) + (str(fingerprint()) if callable(fingerprint) else ""),
        has_fingerprint=callable(fingerprint),
        identity=id(found) if is_object else (str(file_of(home)), name.rpartition(":")[2]),
        citation=cited if isinstance(cited, str) else None,
    )


@contextmanager
def unpacked(parcel: Parcel, root: Path | None) -> Iterator[Finder]:
    """Set up a process that serves one run only, and yield the function that loads the parcel's classes.

    With a `root`, this machine may not have the user's files. They are then written under it, each at its own path.
    """
    home, sources = parcel.folder, parcel.files
    assert home
    if root:
        sources = {}
        for folder in (home, *parcel.folders, *(file.parent for file in parcel.files)):
            _mirrored(root, folder).mkdir(parents=True, exist_ok=True)
        for file, content in parcel.files.items():
            _mirrored(root, file).write_bytes(content)
        own = [str(_mirrored(root, Path(entry))) for entry in parcel.search_path]
        # The worker's own folders could hold another version of the user's modules.
        sys.path[:] = [*(entry for entry in sys.path if not is_users(absolute(entry))), *own, *sys.path]
    else:
        sys.path[:] = parcel.search_path
    os.chdir(_mirrored(root, home) if root else home)
    finder = SourceFinder(parcel.packages, sources)

    def find(name: str, kind: str) -> ControllerFactory:
        module, _, class_name = name.rpartition(":")
        try:
            if name in parcel.pickled:
                return _unpickle(parcel.pickled[name])
            if root and module.endswith(".py"):
                name = f"{_mirrored(root, absolute(home / module))}:{class_name}"
            return controllers.resolve(name, kind, finder)
        except Exception as error:  # It was loaded when the command began, so this is the failure of one run.
            raise ControllerError(f"{parcel.name}: the {kind} could not be created: {error}") from error

    with finder.installed():
        yield find


def list_opened(opened: set[Path], root: Path | None) -> None:
    """Gather the paths that the controller tries to read or looks for in vain, until this process ends.

    A folder that it lists is given as `FOLDER/*`. With a `root`, only the paths under it count, as they are on the
    user's machine.
    """

    def note(name: Any, ending: str = "") -> None:
        if not Guard.inside or isinstance(name, int):
            return
        path = absolute(os.fsdecode(name or ".")) / ending
        if root is None:
            opened.add(path)
        elif path.is_relative_to(root):
            opened.add(path.anchor / path.relative_to(root))

    def hear(event: str, arguments: tuple[Any, ...]) -> None:
        if event not in _READING or (event == "open" and arguments[2] & os.O_WRONLY):
            return
        if "importlib._bootstrap" not in sys._getframe(1).f_code.co_filename:  # An import lists all of `sys.path`.
            note(arguments[0], _READING[event])

    def stat(path: Any, *, real: Any = os.stat, **options: Any) -> Any:
        try:
            return real(path, **options)
        except FileNotFoundError:
            note(path)
            raise

    sys.addaudithook(hear)
    if root:  # `exists`, `is_file` and their like end in this call, which has no audit event.
        for functions in (os.supports_dir_fd, os.supports_fd, os.supports_follow_symlinks):
            if os.stat in functions:  # `shutil` looks it up there.
                functions.add(stat)
        os.stat = stat


def named_files(parcel: Parcel) -> Iterator[Path]:
    """Yield the files that strings in the source name. Python is not told when native code, such as ONNX, opens one.

    They are looked for from a module's own folder, from the one above it, and from the current one.
    """
    for module, source in parcel.files.items():
        constants = (node.value for node in _nodes(source) if isinstance(node, ast.Constant))
        texts = {text for text in constants if isinstance(text, str) and text.strip("./")}
        homes = {module.parent, module.parent.parent, Path.cwd()}
        homes |= {home / text for home in homes for text in texts if os.path.isdir(home / text)}  # noqa: PTH112
        paths = (home / text for home in homes for text in texts)
        yield from (absolute(path) for path in paths if os.path.isfile(path))  # noqa: PTH113  It takes any text.


def _mirrored(root: Path, path: Path) -> Path:
    """Return the place under `root` of an absolute path on the user's machine."""
    return root / path.relative_to(path.anchor)


def _load(name: str, kind: str, finder: SourceFinder, limit: float) -> ControllerFactory:
    controllers.forget()
    with Guard(name, limit) as guard:
        found: ControllerFactory = guard.call(LOADING, lambda name: controllers.resolve(name, kind, finder), name)
    return found


def _import_roots(files: Container[Path]) -> Iterator[str]:
    """Yield the folders that hold these files' top-level packages. An editable install is not on `sys.path`."""
    for name, module in list(sys.modules.items()):
        if (file := file_of(module)) and file in files and file.name == "__init__.py" and file.parent.name == name:
            yield str(file.parent.parent)


def _with_imports(sources: dict[Path, bytes], folders: Sequence[str], package: str) -> dict[Path, bytes]:
    """Add the user's modules that these import, directly or not. An import inside a function has not run yet."""
    found, waiting = dict(sources), list(sources)
    while waiting:
        importer = waiting.pop()
        for file in _importable(importer, found[importer], folders):
            if file not in found and is_users(file, package) and os.path.isfile(file):  # noqa: PTH113
                found[file] = file.read_bytes()
                waiting.append(file)
    return found


def _importable(importer: Path, source: bytes, folders: Sequence[str]) -> Iterator[Path]:
    """Yield each file that an import statement in the source could load."""
    for node in _nodes(source):
        if isinstance(node, ast.Import | ast.ImportFrom):
            level, home = (node.level, node.module or "") if isinstance(node, ast.ImportFrom) else (0, "")
            starts = importer.parents[level - 1 : level] if level else map(Path, folders)
            for path, alias in itertools.product(starts, node.names):
                for part in f"{home}.{alias.name}".lstrip(".").split("."):
                    yield from (path / f"{part}.py", path / part / "__init__.py")
                    path /= part


def _nodes(source: bytes) -> Iterator[ast.AST]:
    with suppress(SyntaxError, ValueError):  # A run that imports such a file will say so.
        yield from ast.walk(ast.parse(source))


def _source_of(factory: ControllerFactory) -> bytes:
    with suppress(OSError, TypeError):  # A class typed at a prompt has no source.
        return inspect.getsource(factory).encode()
    return b""


def _imported_sources(package: str) -> dict[Path, bytes]:
    """Return the user's modules in this process. An object may refer to any of them."""
    files = (file_of(module) for name, module in list(sys.modules.items()) if name != "__main__")
    return {
        file: file.read_bytes()
        for file in files
        if file and file.suffix == ".py" and is_users(file, package) and file.is_file()
    }


class _Pickler(cloudpickle.Pickler):  # type: ignore[misc]
    """Also sends a function under `functools.cache` with its code, and not by its name."""

    def __init__(self, stream: io.BytesIO) -> None:
        super().__init__(stream)
        self.used: set[Path] = set()
        """The files of the modules that it has pickled, and of those whose classes and functions it has."""

    def reducer_override(self, value: Any) -> Any:
        is_code = inspect.ismodule(value) or inspect.isclass(value) or inspect.isfunction(value)
        if is_code and (file := file_of(inspect.getmodule(value))):
            self.used.add(file)
        if isinstance(value, functools._lru_cache_wrapper) and value.__module__ == "__main__":
            return _cached, (value.__wrapped__, value.cache_parameters())
        return super().reducer_override(value)


def _cached(function: Any, parameters: dict[str, Any]) -> Any:
    return functools.lru_cache(**parameters)(function)


def _pickle(factory: ControllerFactory) -> tuple[bytes, set[Path]]:
    """Pickle it with the present values of its module, or else by its name. Also return the files of its code."""
    module, numpy = inspect.getmodule(factory), sys.modules.get("numpy.random")
    states = random.getstate(), numpy.get_state() if numpy else None
    is_own = module is not None and module.__name__.partition(".")[0] not in ("__main__", "cavmerge")
    for by_value in (True, False) if is_own else (False,):
        with ExitStack() as stack:
            if by_value:
                cloudpickle.register_pickle_by_value(module)
                stack.callback(cloudpickle.unregister_pickle_by_value, module)
            try:
                pickler = _Pickler(stream := io.BytesIO())
                pickler.dump((factory, *states))
                return stream.getvalue(), pickler.used
            except Exception as error:
                cause = error
    raise InputError(f"the controller {factory!r} cannot be sent to a worker: {cause}") from cause


def _unpickle(pickled: bytes) -> ControllerFactory:
    loaded: tuple[ControllerFactory, Any, Any] = pickle.loads(pickled)
    factory, state, numpy_state = loaded
    random.setstate(state)
    if numpy_state:
        import numpy.random

        numpy.random.set_state(numpy_state)
    return factory
