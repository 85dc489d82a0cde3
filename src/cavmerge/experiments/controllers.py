"""Find a controller or a part by its name, or as MODULE:CLASS."""

import hashlib
import importlib.util
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from types import ModuleType

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.control.parts import KINDS, Factory, Kind
from cavmerge.errors import InputError, suggest
from cavmerge.scenario.plugins import ClassName
from cavmerge.user_files import SourceFinder, absolute, file_of, is_users, own_frames, whereabouts

# As MODULE:CLASS, so that a run imports only the one that it uses.
PUBLISHED = {
    "fifo": "cavmerge.control.baselines.fifo:Fifo",
    "ocbf": "cavmerge.control.baselines.ocbf:Ocbf",
    "safe-sequence": "cavmerge.control.baselines.safe_sequence:SafeSequence",
    "platoon": "cavmerge.control.baselines.platoon:Platoon",
    "optimal-order": "cavmerge.control.baselines.optimal_order:OptimalOrder",
}
BUILT_IN = {
    "none": "cavmerge.control.baselines.plain:Uncontrolled",
    "automation": "cavmerge.control.baselines.automation:Automation",
    "throttle": "cavmerge.control.baselines.plain:Throttle",
    "paper": "cavmerge.control.baselines.paper:PaperController",
    "paper+filter": "cavmerge.control.baselines.paper:FilteredPaper",
    "robust": "cavmerge.control.robust.controller:RobustController",
    **PUBLISHED,
}
CONTROLLER = "controller"
_KINDS = {CONTROLLER: Kind("step", BUILT_IN), **KINDS}

_imported: dict[str, ModuleType] = {}
"""The user's modules that `resolve` has imported into this process."""
_sources: dict[Path, bytes] = {}
"""What their files held."""
_searched: list[str] = []
"""The folders that it has added to `sys.path`."""


def name_of(controller: str | ControllerFactory) -> str:
    if isinstance(controller, str):
        return controller
    if not callable(controller):
        raise InputError("pass the controller's class, not an instance: it is built anew for each merge")
    path = f"{controller.__module__}:{getattr(controller, '__qualname__', 'controller')}"
    return next((name for name, known in BUILT_IN.items() if known == path), path)


def citation(name: str) -> str | None:
    """Return the BibTeX of a controller's method, if it has any. A user's class may have a `citation` too."""
    found = getattr(resolve(name), "citation", None)
    return found if isinstance(found, str) else None


def built_in(kind: str) -> Mapping[str, str]:
    return _KINDS[kind].built_in


def resolve(name: str, kind: str = CONTROLLER, finder: SourceFinder | None = None) -> Factory:
    """Return the class of that name. A module that is imported already is not imported again."""
    method, known = _KINDS[kind].method, built_in(kind)
    if isinstance(name, ClassName):
        if kind != CONTROLLER and isinstance(name.factory, type) and not hasattr(name.factory, method):
            raise InputError(f"{name} is no {kind}, since it has no {method} method")
        return name.factory
    if name in known:
        home, _, class_name = known[name].partition(":")
        factory: Factory = getattr(importlib.import_module(home), class_name)
        return factory
    module_name, _, class_name = name.rpartition(":")
    if not module_name or not class_name:
        raise InputError(f"there is no {kind} '{name}'. {suggest(name, known)} Give your own as MODULE:CLASS.")
    finder, before = finder or SourceFinder([package_of(name)]), set(sys.modules)
    try:
        with finder.installed():
            module = _import_file(Path(module_name), finder) if module_name.endswith(".py") else _import(module_name)
    except SystemExit as error:
        raise InputError(f"{kind} '{name}' called exit({error.code!r}) at import") from error
    except Exception as error:
        what = f"{type(error).__name__}: {error}{whereabouts(own_frames(error))}"
        raise InputError(f"{kind} '{name}' cannot be imported: {what}") from error
    finally:
        _sources.update(finder.loaded)
        for new in set(sys.modules) - before:
            if file_of(sys.modules[new]) in finder.loaded:
                _imported[new] = sys.modules[new]
    classes = {key: value for key, value in vars(module).items() if isinstance(value, type) and hasattr(value, method)}
    if class_name not in classes:
        raise InputError(
            f"'{module_name}' has no class '{class_name}' with a method {method}. {suggest(class_name, classes)}"
        )
    return classes[class_name]


def forget() -> None:
    """Have the user's files imported again, so that an edit counts. A module that the user has imported stays."""
    for known, module in list(sys.modules.items()):
        file = file_of(module)
        imported_later = file and is_users(file) and any(file.parent == Path(folder) for folder in _searched)
        if _imported.get(known) is module or imported_later:
            sys.modules.pop(known, None)
    sys.path[:] = [entry for entry in sys.path if entry not in _searched]
    _imported.clear()
    _sources.clear()
    _searched.clear()
    importlib.invalidate_caches()


def forget_unless_current(names: Iterable[str]) -> None:
    """Forget the user's files only if one has been edited, or if they are not those of these classes."""
    modules = filter(None, (name.rpartition(":")[0] for name in names))
    files = {absolute(module) if module.endswith(".py") else file_of(sys.modules.get(module)) for module in modules}
    is_edited = (not one.is_file() or one.read_bytes() != source for one, source in _sources.items())
    if files and (not files <= _sources.keys() or any(is_edited)):
        forget()


def package_of(name: str) -> str:
    """Return the top-level package of a class that is given as MODULE:CLASS."""
    module = name.rpartition(":")[0]
    return "" if module.endswith(".py") else module.partition(".")[0]


def added_folders() -> list[str]:
    """Return the entries of `sys.path` that are only there for the classes that were resolved."""
    return list(_searched)


def _import(name: str) -> ModuleType:
    """As with `python -m`, modules are also found in the current folder."""
    _search_in(Path.cwd())
    return importlib.import_module(name)


def _import_file(path: Path, finder: SourceFinder) -> ModuleType:
    """Import that very file: under its own name if that means it, and otherwise under one made from its path."""
    file, name = absolute(path), path.stem
    _search_in(file.parent)  # For the modules beside it.
    known = importlib.util.find_spec(name) if name.isidentifier() and name != "__main__" else None
    if known and known.origin and Path(known.origin).resolve() == file.resolve():
        return importlib.import_module(name)
    name = f"{name.replace('.', '_')}_{hashlib.sha256(bytes(file)).hexdigest()[:8]}"
    if name not in sys.modules:
        spec = importlib.util.spec_from_file_location(name, file, loader=finder.loader(name, str(file)))
        assert spec and spec.loader
        sys.modules[name] = importlib.util.module_from_spec(spec)
        try:
            spec.loader.exec_module(sys.modules[name])
        except BaseException:
            del sys.modules[name]
            raise
    return sys.modules[name]


def _search_in(folder: Path) -> None:
    if str(folder) not in sys.path:
        sys.path.append(str(folder))
        _searched.append(str(folder))
