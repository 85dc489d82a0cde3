"""`cavmerge.benchmark`, for scripts and notebooks."""

import sys
from collections.abc import Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.errors import InputError, suggest
from cavmerge.experiments.benchmark.entrants import baseline_names
from cavmerge.experiments.benchmark.running import run_benchmark
from cavmerge.experiments.controllers import BUILT_IN, name_of
from cavmerge.experiments.result import data_frame
from cavmerge.experiments.sweep.execution import Execution
from cavmerge.results.reports.benchmark import markup, outputs
from cavmerge.results.storage.benchmark_folder import Standings
from cavmerge.scenario.suite import load_suite, split_entrant

Given = str | ControllerFactory
_TABLES = ("table", "scenarios", "cells", "runs")


class BenchmarkResult:
    """`table`, `scenarios`, `cells` and `runs` are the rows of the CSV files of those names in `folder`."""

    def __init__(self, standings: Standings, runs: list[dict[str, Any]], folder: Path) -> None:
        self._standings = standings
        self.table, self.scenarios, self.cells = standings.table, standings.scenarios, standings.cells
        self.runs, self.folder, self.bibtex = runs, folder, standings.bibtex

    def to_pandas(self, table: str = "table") -> Any:
        """Return `table`, `scenarios`, `cells` or `runs` as a DataFrame."""
        if table not in _TABLES:
            raise InputError(f"a benchmark has no table '{table}'. {suggest(str(table), _TABLES)}")
        return data_frame(getattr(self, table))

    def __repr__(self) -> str:
        return markup.markdown(self._standings)

    def _repr_html_(self) -> str:
        return outputs.fragment(self._standings)


def benchmark(
    controller: Given | Sequence[Given] | Mapping[str, ControllerFactory] | None = None,
    *,
    out: str | Path,
    suite: str | Path | Sequence[str | Path] = "quick",
    baselines: str | Sequence[str] | None = None,
    settings: Mapping[str, object] | None = None,
    seeds: int | None = None,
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
    `options` and `settings` are those of `run`, for every scenario of the suite.
    """
    names, factories = _named(controller)
    sources = [suite] if isinstance(suite, str | Path) else list(suite)
    loaded = load_suite(sources, {**(settings or {}), **options}, seeds, first_seed)
    execution = Execution(jobs, scheduler, notify=partial(print, file=sys.stderr))
    everyone = [*baseline_names(baselines, loaded.extra_baselines), *names]
    hidden, afresh = [without] if isinstance(without, str) else without, names if rerun else None
    standings, data = run_benchmark(loaded, everyone, Path(out), execution, factories, afresh, hidden)
    return BenchmarkResult(standings, data.rows, Path(out))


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
