"""Find a controller by its name, or as MODULE:CLASS."""

import hashlib
import importlib.util
import sys
from pathlib import Path
from types import ModuleType

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.control.baselines.citations import PAPER
from cavmerge.errors import InputError, suggest

# As MODULE:CLASS, so that a run imports only the one that it uses.
PUBLISHED = {
    "fifo": "cavmerge.control.baselines.fifo:Fifo",
    "ocbf": "cavmerge.control.baselines.ocbf:Ocbf",
    "safe-sequence": "cavmerge.control.baselines.safe_sequence:SafeSequence",
    "platoon": "cavmerge.control.baselines.platoon:Platoon",
    "optimal-order": "cavmerge.control.baselines.optimal_order:OptimalOrder",
}
BUILT_IN = {
    "none": "cavmerge.control.baselines.none:Uncontrolled",
    "automation": "cavmerge.control.baselines.automation:Automation",
    "throttle": "cavmerge.control.baselines.throttle:Throttle",
    "paper": "cavmerge.control.baselines.paper:PaperController",
    "robust": "cavmerge.control.robust.controller:RobustController",
    **PUBLISHED,
}


def name_of(controller: str | ControllerFactory) -> str:
    if isinstance(controller, str):
        return controller
    if not callable(controller):
        raise InputError("pass the controller's class, not an instance: it is built anew for each merge")
    path = f"{controller.__module__}:{getattr(controller, '__qualname__', 'controller')}"
    return next((name for name, known in BUILT_IN.items() if known == path), path)


def citation(name: str) -> str | None:
    """Return the BibTeX of a controller's method, if it has any. A user's class may have a `citation` too."""
    found = PAPER if name == "paper" else getattr(resolve(name), "citation", None)
    return found if isinstance(found, str) else None


def resolve(name: str) -> ControllerFactory:
    if name in BUILT_IN:
        home, _, class_name = BUILT_IN[name].partition(":")
        factory: ControllerFactory = getattr(importlib.import_module(home), class_name)
        return factory
    module_name, _, class_name = name.rpartition(":")
    if not module_name or not class_name:
        raise InputError(f"there is no controller '{name}'. {suggest(name, BUILT_IN)} Give your own as MODULE:CLASS.")
    try:
        module = _import_file(Path(module_name)) if module_name.endswith(".py") else _import(module_name, Path.cwd())
    except Exception as error:
        raise InputError(f"controller '{name}' cannot be imported: {type(error).__name__}: {error}") from error
    classes = {key: value for key, value in vars(module).items() if isinstance(value, type) and hasattr(value, "step")}
    if class_name not in classes:
        raise InputError(
            f"'{module_name}' has no class '{class_name}' with a step method. {suggest(class_name, classes)}"
        )
    return classes[class_name]


def _import(name: str, folder: Path) -> ModuleType:
    """As with `python -m`, modules are also found in the current folder."""
    _search_in(folder)
    return importlib.import_module(name)


def _import_file(path: Path) -> ModuleType:
    """Import that very file: under its own name if that means it, and otherwise under one made from its path."""
    file, name = path.resolve(), path.stem
    _search_in(path.absolute().parent)  # For the modules beside it.
    known = importlib.util.find_spec(name) if name.isidentifier() and name != "__main__" else None
    if known and known.origin and Path(known.origin).resolve() == file:
        return importlib.import_module(name)
    name = f"{name.replace('.', '_')}_{hashlib.sha256(bytes(file)).hexdigest()[:8]}"
    if name not in sys.modules:
        spec = importlib.util.spec_from_file_location(name, file)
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
