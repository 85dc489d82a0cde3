"""Compare controllers on a suite: enter them in the folder, run what they lack, and write the tables.

It is a sweep underneath. An entrant is a row of the table: a controller, with or without a meter.
"""

import os
import shlex
import sys
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.errors import InputError, Unresponsive, suggest
from cavmerge.experiments.controllers import BUILT_IN, name_of
from cavmerge.experiments.result import data_frame
from cavmerge.experiments.sweep import inputs, stored_runs
from cavmerge.experiments.sweep.auto_seeds import Looks, fill_by, read_seeds, until_decided
from cavmerge.experiments.sweep.execution import Batch, Execution, note_copies, step_limit
from cavmerge.experiments.workers.parcel import Parcel, pack
from cavmerge.privacy import portable
from cavmerge.results.measures.comparison import REFERENCE
from cavmerge.results.measures.ranking import THROTTLE
from cavmerge.results.storage.benchmark_folder import OUTPUTS, BenchmarkFolder, Standings, describe_suite
from cavmerge.results.storage.folder import Folder
from cavmerge.results.storage.sweep_folder import SweepData, SweepFolder
from cavmerge.scenario.grid import Grid, as_sources
from cavmerge.scenario.suite import METERS, Suite, load_suite, split_entrant

if TYPE_CHECKING:
    from cavmerge.results.reports.sweep_plots import View

DEFAULT_BASELINES = (REFERENCE, "automation", THROTTLE, "paper", "robust")
_TABLES = ("table", "scenarios", "cells", "comparisons", "runs")

Given = str | ControllerFactory


class BenchmarkResult:
    """`table`, `scenarios`, `cells`, `comparisons` and `runs` are the rows of those CSV files in `folder`."""

    def __init__(self, standings: Standings, runs: list[dict[str, Any]], folder: Path) -> None:
        self._standings = standings
        self.table, self.scenarios, self.cells = standings.table, standings.scenarios, standings.cells
        self.runs, self.folder, self.bibtex = runs, folder, standings.bibtex
        self.comparisons = [one.row() for one in standings.comparisons]

    def to_pandas(self, table: str = "table") -> Any:
        """Return `table`, `scenarios`, `cells`, `comparisons` or `runs` as a DataFrame."""
        if table not in _TABLES:
            raise InputError(f"a benchmark has no table '{table}'. {suggest(str(table), _TABLES)}")
        return data_frame(getattr(self, table))

    def __repr__(self) -> str:
        from cavmerge.results.reports.benchmark.markup import markdown

        return markdown(self._standings)

    def _repr_html_(self) -> str:
        from cavmerge.results.reports.benchmark.outputs import fragment

        return fragment(self._standings)


def benchmark(
    controller: Given | Sequence[Given] | Mapping[str, ControllerFactory] | None = None,
    *,
    out: str | Path,
    suite: str | Path | Sequence[str | Path] = "quick",
    baselines: str | Sequence[str] | None = None,
    settings: Mapping[str, object] | None = None,
    seeds: int | str | None = None,
    max_seeds: int | None = None,
    first_seed: int | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    rerun: bool = False,
    without: str | Sequence[str] = (),
    **options: object,
) -> BenchmarkResult:
    """Compare controllers on a suite, in the folder `out`, as `cavmerge benchmark` does.

    A controller is a name, "FILE.py:CLASS", a class, or any function from a `Context` to a controller. A mapping gives
    each its name in the tables. A name that ends in "+alinea" adds a ramp meter.
    `options` and `settings` are those of `run`, for every scenario of the suite. `seeds` is a number or "auto".
    """
    names, factories = _named(controller)
    count, looks = read_seeds(seeds, max_seeds)
    loaded = load_suite(as_sources(suite), {**(settings or {}), **options}, count, first_seed)
    execution = Execution(jobs, scheduler, notify=partial(print, file=sys.stderr))
    everyone = [*baseline_names(baselines, loaded.extra_baselines), *names]
    hidden, afresh = [without] if isinstance(without, str) else without, names if rerun else None
    standings, data = run_benchmark(loaded, everyone, Path(out), execution, factories, afresh, hidden, looks)
    return BenchmarkResult(standings, data.rows, Path(out))


def run_benchmark(
    suite: Suite,
    names: Sequence[str],
    out: Path,
    execution: Execution,
    factories: Mapping[str, ControllerFactory] | None = None,
    afresh: Collection[str] | None = None,
    hidden: Collection[str] = (),
    looks: Looks | None = None,
) -> tuple[Standings, SweepData]:
    """Only `names` run, but the tables also have the controllers that earlier commands left in `out`.

    `afresh` is None without `--rerun`, and otherwise the entrants whose runs are made anew. With `looks`, each
    gets only as many of the suite's seeds as its comparisons need.
    """
    if REFERENCE in hidden:
        raise InputError(f"--without {REFERENCE} is not allowed: every ratio is to it")
    origin = inputs.origin_of(Grid(suite.cells, suite.axes, suite.seeds))
    hidden = list(map(portable, hidden))
    wanted = [name for name in (REFERENCE, *names) if portable(name) not in hidden]
    entrants = _gather(wanted, factories or {}, step_limit(suite.cells))
    with BenchmarkFolder(out).claimed(OUTPUTS) as folder:
        if afresh is not None and (shelf := folder.set_aside_if_outdated(suite, origin)):
            command = shlex.join(["cavmerge", "report", str(shelf)])
            execution.notify(f"The earlier benchmark is now in {shelf}. To open it: {command}")
        elif afresh is not None and not afresh:
            raise InputError("--rerun makes the runs of --controller anew, but none is given")
        grid = folder.enter(replace(suite, seeds=suite.seeds[:1]) if looks else suite, origin, list(entrants), hidden)
        seeds = suite.seeds if looks or folder.is_auto else grid.seeds
        folder.remove_derived()
        execution.notify(_plan(suite, seeds, entrants, looks))
        for error in dict.fromkeys(one.error for one in entrants.values() if one.error):
            execution.notify(f"Failed: {error}. The others still run.")
        batch = Batch(folder, execution, is_contest=True)
        with stored_runs.current_batch(batch, grid, entrants, list(map(portable, afresh or ()))):
            batch.twins, cells = (
                _twins(batch, grid),
                sorted(cell for name in entrants for cell in folder.cells_of(name)),
            )
            runs = [(cell, seed) for seed in seeds for cell in cells]
            fill_by(batch, until_decided(batch, seeds, looks) if looks else lambda: runs)
            outdated = stored_runs.find_outdated(batch)
            for name, record in folder.controllers().items():
                if record.shown:
                    folder.note(name, replace(record, outdated=outdated.get(name)))
        data = folder.write_table()
        note_copies(data.rows)

        from cavmerge.results.reports.benchmark.outputs import write_benchmark  # Matplotlib is slow to import.

        standings = folder.standings(folder.outdated())
        write_benchmark(folder.files, standings)
    return standings, data


def report_batch(files: Folder, execution: Execution, view: "View") -> None:
    """Write the pages of a sweep or a benchmark again, with the controllers marked that are outdated by now."""
    from cavmerge.results.reports.benchmark.outputs import write_benchmark
    from cavmerge.results.reports.sweep_report import write_sweep_report

    folder = BenchmarkFolder(files.path) if files.kind == BenchmarkFolder.kind else SweepFolder(files.path)
    with Batch(folder, execution) as batch:
        outdated = stored_runs.find_outdated(batch)
    for name, change in outdated.items():
        execution.notify(f"{name} is outdated: {change} has changed.")
    data = replace(folder.read(), outdated=outdated)
    if isinstance(folder, BenchmarkFolder):
        write_benchmark(files, folder.standings(outdated))
    else:
        write_sweep_report(files, data, view)
    with files.drafts() as drafts:
        folder.write_comparisons(drafts, data)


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


def _named(
    given: Given | Sequence[Given] | Mapping[str, ControllerFactory] | None,
) -> tuple[list[str], dict[str, ControllerFactory]]:
    if isinstance(given, Mapping):
        for name, factory in given.items():
            if not isinstance(name, str) or not name or not callable(factory):
                raise InputError(f"a mapping of controllers takes names to classes, not {name!r} to {factory!r}")
            if (plain := split_entrant(name)[0]) in BUILT_IN and name_of(factory) != plain:
                raise InputError(f"'{plain}' is a built-in controller: give yours another name")
        return list(given), dict(given)
    listed = [] if given is None else [given] if isinstance(given, str) or not isinstance(given, Sequence) else given
    names = [name_of(one).removeprefix("__main__:") for one in listed]
    pairs = [(name, one) for name, one in zip(names, listed, strict=True) if callable(one)]
    if len(dict(pairs)) < len(pairs):
        raise InputError('two controllers have one name: pass them as {"a name": controller, ...}')
    return names, _named(dict(pairs))[1]


def _gather(names: Sequence[str], factories: Mapping[str, ControllerFactory], limit: float) -> dict[str, Parcel]:
    """Return the entrants by their names in the tables.

    A name that leads nowhere is bad input. A module that raises as it is imported is a failed entrant.
    """
    entrants, by_controller, identities = {}, dict[str, Parcel](), []
    for name in dict.fromkeys(names):
        controller, meter = split_entrant(name)
        if name in factories:
            entrant = _enter(name, factories[name], limit)
        else:
            entrant = by_controller.get(controller) or _enter(controller, factories.get(controller), limit)
            by_controller[controller] = entrant
        entrants[portable(name)] = entrant
        if not entrant.error:
            identities.append(replace(entrant, name=name, identity=(entrant.identity, meter)))
    inputs.check_distinct(identities)
    return entrants


def _hint(name: str, known: Sequence[str]) -> str:
    if "+" in name:
        return f"After the + comes a ramp meter. {suggest(name.rpartition('+')[2], METERS)}"
    return suggest(name, known)


def _enter(name: str, factory: ControllerFactory | None, limit: float) -> Parcel:
    module, _, class_name = name.rpartition(":")
    if factory is None and "+" in class_name and name not in BUILT_IN:
        raise InputError(f"there is no controller '{name}'. {_hint(class_name, ())}")
    if factory is None and module.endswith(".py") and not Path(module).is_file():
        raise InputError(f"controller '{name}': there is no file {module}")
    try:
        return pack(name, factory, limit)
    except Unresponsive as error:
        return Parcel(name, error=str(error))
    except InputError as error:
        cause = error.__cause__
        missing = cause.name if isinstance(cause, ModuleNotFoundError) else None
        if factory or cause is None or f"{module}.".startswith(f"{missing}."):
            raise
        return Parcel(name, error=str(error))


def _twins(batch: Batch, grid: Grid) -> dict[int, int]:
    """Without a ramp a meter changes nothing, so the run without it can be copied."""
    folder, found = batch.folder, dict[int, int]()
    for name, controller in batch.controllers.items():
        if (plain := split_entrant(name)[0]) != name and batch.controllers.get(plain) == controller:
            pairs = zip(folder.cells_of(name), folder.cells_of(plain), strict=True)
            found |= {cell: twin for cell, twin in pairs if grid.cells[twin] == grid.cells[cell]}
    return found


def _plan(suite: Suite, seeds: Sequence[int], entrants: Collection[str], looks: Looks | None) -> str:
    cells, limit = len(suite.cells), "at most " if looks else ""
    return (
        f"{limit}{cells * len(seeds) * len(entrants)} runs on {describe_suite(vars(suite))}\n"
        f"  cells: {cells}; seeds: {limit}{len(seeds)}, from {seeds[0]}; controllers: {' | '.join(entrants)}"
    )
