"""Who takes part in a benchmark."""

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.errors import InputError, Unresponsive, suggest
from cavmerge.experiments.controllers import BUILT_IN
from cavmerge.experiments.sweep import inputs
from cavmerge.experiments.workers.parcel import Parcel, pack
from cavmerge.results.measures.ranking import REFERENCE, THROTTLE
from cavmerge.results.storage.portable import portable
from cavmerge.scenario.suite import METERS, split_entrant

DEFAULT_BASELINES = (REFERENCE, "automation", THROTTLE, "paper", "robust")


@dataclass(frozen=True)
class Entrant:
    """A row of the table: the controller that its runs use, with or without a meter."""

    controller: Parcel
    error: str | None = None
    """Why its module could not be imported."""


def baseline_names(baselines: str | Sequence[str] | None, extra: Sequence[str] = ()) -> list[str]:
    """`extra` are the suite's own baselines, which belong to the default and to `all`."""
    names = [*DEFAULT_BASELINES, *extra] if baselines is None else baselines
    names = split_names([names]) if isinstance(names, str) else names
    for name in names:
        if name != "all" and split_entrant(name)[0] not in BUILT_IN and ":" not in name:
            raise InputError(f"there is no baseline '{name}'. {_hint(name, ['all', *BUILT_IN])}")
    return [REFERENCE, *(one for name in names for one in ([*BUILT_IN, *extra] if name == "all" else [name]))]


def split_names(lists: Sequence[str]) -> list[str]:
    """Split comma lists. A comma in the path of an existing file is part of it."""
    names = []
    for text in lists:
        is_one = os.path.isfile(text) or os.path.isfile(text.rpartition(":")[0])  # noqa: PTH113 (any length of text)
        names += [text] if is_one else [name.strip() for name in text.split(",") if name.strip()]
    return names


def gather(
    names: Sequence[str], factories: Mapping[str, ControllerFactory], limit: float | None = None
) -> dict[str, Entrant]:
    """Return the entrants by their names in the tables.

    A name that leads nowhere is bad input. A module that raises as it is imported is a failed entrant.
    """
    entrants, by_controller, identities = {}, dict[str, Entrant](), []
    for name in dict.fromkeys(names):
        controller, meter = split_entrant(name)
        if name in factories:
            entrant = _enter(name, factories[name], limit)
        else:
            entrant = by_controller.get(controller) or _enter(controller, factories.get(controller), limit)
            by_controller[controller] = entrant
        entrants[portable(name)] = entrant
        if not entrant.error:
            identities.append(replace(entrant.controller, name=name, identity=(entrant.controller.identity, meter)))
    inputs.check_distinct(identities)
    return entrants


def _hint(name: str, known: Sequence[str]) -> str:
    if "+" in name:
        return f"After the + comes a ramp meter. {suggest(name.rpartition('+')[2], METERS)}"
    return suggest(name, known)


def _enter(name: str, factory: ControllerFactory | None, limit: float | None) -> Entrant:
    module, _, class_name = name.rpartition(":")
    if factory is None and "+" in class_name:
        raise InputError(f"there is no controller '{name}'. {_hint(class_name, ())}")
    if factory is None and module.endswith(".py") and not Path(module).is_file():
        raise InputError(f"controller '{name}': there is no file {module}")
    try:
        return Entrant(pack(name, factory, limit))
    except Unresponsive as error:
        return Entrant(Parcel(name), str(error))
    except InputError as error:
        cause = error.__cause__
        missing = cause.name if isinstance(cause, ModuleNotFoundError) else None
        if factory or cause is None or f"{module}.".startswith(f"{missing}."):
            raise
        return Entrant(Parcel(name), str(error))
