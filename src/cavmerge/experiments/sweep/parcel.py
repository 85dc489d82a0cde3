"""A controller, packed so that any worker can load it afresh for each run."""

import functools
import inspect
import io
import os
import pickle
import random
import sys
from collections.abc import Container, Iterator
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import cloudpickle

from cavmerge.bridge.process import installation
from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.control.parameters import Parameters
from cavmerge.errors import InputError
from cavmerge.experiments import controllers
from cavmerge.experiments.supervision.guard import Guard
from cavmerge.experiments.supervision.sentinel import LOADING
from cavmerge.experiments.sweep.origin import digest_of
from cavmerge.experiments.user_files import SourceFinder, absolute, file_of, is_users


@dataclass(frozen=True)
class Parcel:
    """A controller's name and, unless it is built in, the user's code as it was when the command began."""

    name: str
    folder: Path | None = None
    """The current folder. A built-in controller has none."""
    search_path: tuple[str, ...] = ()
    package: str = ""
    """The top-level package of the controller, which counts as the user's even if it is installed."""
    files: dict[Path, bytes] = field(default_factory=dict)
    pickled: bytes | None = None
    """A controller that exists as an object in the user's process, with the state of the random generators."""
    digest: str = ""
    """Of its source and, if it has one, of its `fingerprint`."""
    identity: object = None
    """Equal for two names of one class."""
    citation: str | None = None

    @property
    def is_built_in(self) -> bool:
        return self.folder is None


def pack(name: str, factory: ControllerFactory | None = None, step_limit_s: float | None = None) -> Parcel:
    """Load a controller here, to make sure that it exists, and pack it. The import has a run's time limit."""
    if name in controllers.BUILT_IN:
        return Parcel(name, identity=name, citation=controllers.citation(name))
    package, pickled = controllers.package_of(name), None
    finder = SourceFinder(package)
    found = factory or _load(name, finder, Parameters().step_limit_s if step_limit_s is None else step_limit_s)
    files, home = finder.loaded, inspect.getmodule(found)
    is_object = factory is not None or not files
    if is_object:
        package = getattr(home, "__name__", "").partition(".")[0]
        files, pickled = _imported_sources(package), _pickle(found)
    sources = [_source_of(found)] if is_object else [files[file] for file in sorted(files)]
    added = () if is_object else controllers.added_folders()
    search_path = [str(absolute(entry)) for entry in installation.search_path() if entry not in added]
    cited, learned = getattr(found, "citation", None), getattr(found, "fingerprint", None)
    return Parcel(
        name,
        Path.cwd(),
        tuple(dict.fromkeys([*search_path, *_import_roots(files)])),
        package,
        files,
        pickled,
        digest_of(sources) + (str(learned()) if callable(learned) else ""),
        id(found) if is_object else (str(file_of(home)), name.rpartition(":")[2]),
        cited if isinstance(cited, str) else None,
    )


@contextmanager
def unpacked(parcel: Parcel, root: Path | None) -> Iterator[tuple[ControllerFactory, SourceFinder]]:
    """Set up a process that serves one run only, and yield a factory that loads the controller when it is called.

    With a `root`, this machine may not have the user's files. They are then written under it, each at its own path.
    """
    assert parcel.folder
    module, _, class_name = parcel.name.rpartition(":")
    name, sources = parcel.name, parcel.files
    if root:
        sources = {}
        mirrored(root, parcel.folder).mkdir(parents=True)
        for file, content in parcel.files.items():
            mirrored(root, file).parent.mkdir(parents=True, exist_ok=True)
            mirrored(root, file).write_bytes(content)
        own = [str(mirrored(root, Path(entry))) for entry in parcel.search_path]
        # The worker's own folders could hold another version of the user's modules.
        sys.path[:] = [*(entry for entry in sys.path if not is_users(absolute(entry))), *own, *sys.path]
        if module.endswith(".py"):
            name = f"{mirrored(root, absolute(parcel.folder / module))}:{class_name}"
    else:
        sys.path[:] = parcel.search_path
    os.chdir(mirrored(root, parcel.folder) if root else parcel.folder)
    finder = SourceFinder(parcel.package, sources)

    @functools.cache
    def load() -> ControllerFactory:
        return _unpickle(parcel.pickled) if parcel.pickled else controllers.resolve(name, finder)

    with finder.installed():
        yield (lambda context: load()(context)), finder


def mirrored(root: Path, path: Path) -> Path:
    """Return the place under `root` of an absolute path on the user's machine."""
    return root / path.relative_to(path.anchor)


def _load(name: str, finder: SourceFinder, limit: float) -> ControllerFactory:
    with Guard(name, limit) as guard:
        found: ControllerFactory = guard.call(
            LOADING, functools.partial(controllers.resolve_afresh, finder=finder), name
        )
    return found


def _import_roots(files: Container[Path]) -> Iterator[str]:
    """Yield the folders that hold these files' top-level packages. An editable install is not on `sys.path`."""
    for name, module in list(sys.modules.items()):
        if (file := file_of(module)) and file in files and file.name == "__init__.py" and file.parent.name == name:
            yield str(file.parent.parent)


def _source_of(factory: ControllerFactory) -> bytes:
    with suppress(OSError, TypeError):  # A class typed at a prompt has no source.
        module = inspect.getmodule(factory)
        return inspect.getsource(factory if module is None or module.__name__ == "__main__" else module).encode()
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

    def reducer_override(self, value: Any) -> Any:
        if isinstance(value, functools._lru_cache_wrapper) and value.__module__ == "__main__":
            return _cached, (value.__wrapped__, value.cache_parameters())
        return super().reducer_override(value)


def _cached(function: Any, parameters: dict[str, Any]) -> Any:
    return functools.lru_cache(**parameters)(function)


def _pickle(factory: ControllerFactory) -> bytes:
    """Pickle it with the present values of its module, if they allow it, and otherwise by its name."""
    module, numpy = inspect.getmodule(factory), sys.modules.get("numpy.random")
    states = random.getstate(), numpy.get_state() if numpy else None
    is_own = module is not None and module.__name__.partition(".")[0] not in ("__main__", "cavmerge")
    for by_value in (True, False) if is_own else (False,):
        with ExitStack() as stack:
            if by_value:
                cloudpickle.register_pickle_by_value(module)
                stack.callback(cloudpickle.unregister_pickle_by_value, module)
            try:
                _Pickler(stream := io.BytesIO()).dump((factory, *states))
                return stream.getvalue()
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
