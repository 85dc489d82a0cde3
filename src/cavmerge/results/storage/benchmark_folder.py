"""A benchmark's folder: a sweep's, to which controllers can be added.

The sweep's cells are the suite's, once for each controller in the order in which they came. So a new controller
changes no run's name.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count
from pathlib import Path
from typing import Any

from cavmerge.errors import InputError
from cavmerge.migration.sweeps import loss_floor
from cavmerge.privacy import without_paths
from cavmerge.results.measures.comparison import LOSS, REFERENCE, Case, Comparison, compare_all
from cavmerge.results.measures.ranking import Contest, Row, rank
from cavmerge.results.measures.statistics import CONFIDENCE, by_seed
from cavmerge.results.storage.files import reading
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.sweep_folder import (
    COMPARISONS,
    FIGURES,
    MANIFEST,
    REPLACED,
    RUNS,
    SUMO_OUTPUTS,
    TABLE,
    TABLE_TEX,
    ControllerRecord,
    SweepData,
    SweepFolder,
    different_cells,
    first_difference,
)
from cavmerge.scenario.grid import MAX_RUNS, Grid
from cavmerge.scenario.suite import Suite

TABLE_CSV, TABLE_MD = "table.csv", "table.md"
SCENARIOS_CSV, SCENARIOS_MD, CELLS_CSV, REFERENCES = "scenarios.csv", "scenarios.md", "cells.csv", "references.bib"
FIGURE = f"{FIGURES}/loss-safety"
OUTPUTS = (
    *(TABLE_CSV, TABLE_MD, TABLE_TEX, SCENARIOS_CSV, SCENARIOS_MD, CELLS_CSV, REFERENCES),
    *(REPORT, f"{FIGURE}.png", f"{FIGURE}.pdf", f"{FIGURE}.csv"),
)
_BENCHMARK = "benchmark"  # the manifest's key that only a benchmark has

FILES = {
    "table.csv, table.md": "A row for each entrant, best first.",
    "scenarios.csv, scenarios.md, cells.csv": "The same ranking within each scenario, and within each cell.",
    "references.bib": "The methods that took part, with your controller's `citation` if it has one.",
}
MEANINGS = {
    "suite, suite_version, suite_changed": "The suite, and whether you changed its settings.",
    "cell": "One scenario with one volume and one share of CAVs.",
}


@dataclass(frozen=True)
class Standings:
    """All that the tables, the figure and the page are made from."""

    table: list[Row]
    """A row for each controller, best first. `scenarios` and `cells` have the same for each part of the suite."""
    scenarios: list[Row]
    cells: list[Row]
    suite: dict[str, Any]
    seeds: list[int]
    versions: dict[str, str]
    bibtex: str
    comparisons: Sequence[Comparison] = ()
    confidence: float = CONFIDENCE
    floor: float = 0.0


class BenchmarkFolder(SweepFolder):
    """Its controllers are entrants, such as `robust+alinea`."""

    kind = "benchmark"
    derived = (TABLE, COMPARISONS, *OUTPUTS)
    _entrant_keys = ("meter.law",)

    def enter(self, suite: Suite, origin: Mapping[str, str], names: Sequence[str], hidden: Collection[str]) -> Grid:
        """Add entrants and seeds to what is here, and return the whole grid."""
        known, seeds = dict[str, ControllerRecord](), set(suite.seeds)
        if self.has_runs():
            self._refuse_other_suite(suite, origin)
            with reading(self.path / MANIFEST):
                if difference := first_difference(self.manifest["origin"], origin):
                    raise InputError(
                        f"the runs in {self.path} cannot be added to ({difference}). Choose another --out, or add "
                        f"--rerun, which moves them to {self.path / REPLACED} and makes them anew."
                    )
                known, seeds = self.controllers(), {*seeds, *self.manifest["seeds"]}
        if unknown := [name for name in hidden if name not in known]:
            raise InputError(f"--without {unknown[0]}: {self.path} has only {', '.join(known) or 'other files'}")
        records = {name: replace(record, shown=False) if name in hidden else record for name, record in known.items()}
        records |= {name: ControllerRecord() for name in names if name not in known}
        cells = [cell for name in records for cell in suite.cells_for(name)]
        grid = Grid(cells, [*suite.axes, "control.controller"], sorted(seeds))
        if (runs := len(cells) * len(seeds)) > MAX_RUNS:
            raise InputError(f"the benchmark has {runs:,} runs; the limit is {MAX_RUNS:,}")
        about = {
            "name": suite.name,
            "version": suite.version,
            "changes": {key: without_paths(text) for key, text in suite.changes.items()},
            "cells": list(map(without_paths, suite.labels)),
            "without_ramp": sorted(suite.without_ramp),
        }
        self._begin(grid, origin, records, **{_BENCHMARK: {"suite": about}})
        return grid

    def cells_of(self, name: str) -> range:
        place, width = list(self.manifest["controllers"]).index(name), len(self.manifest[_BENCHMARK]["suite"]["cells"])
        return range(place * width, (place + 1) * width)

    def set_aside_if_outdated(self, suite: Suite, origin: Mapping[str, str]) -> Path | None:
        """If other software or other SUMO files have made this benchmark, move it whole, and return where to."""
        if not self.has_runs() or self.manifest["origin"] == origin:
            return None
        self._refuse_other_suite(suite, origin)
        stem = f"{REPLACED}/cavmerge-{Path(str(self.manifest['origin'].get('cavmerge version'))).name}"
        shelf = next(one for n in count(1) if not (self.path / (one := f"{stem}-{n}")).exists())
        parts = (f"{REPLACED}/[0-9]*-*", f"{SUMO_OUTPUTS}/cell*-seed*", f"{RUNS}/cell*-seed*.json")
        found = [one.relative_to(self.path).as_posix() for pattern in parts for one in self.path.glob(pattern)]
        # The copy comes first, so that after a kill there are no runs without their manifest, here or there.
        self.files.write(f"{shelf}/{MANIFEST}", (self.path / MANIFEST).read_bytes())
        for name in (*self.derived, *found, MANIFEST):
            self.files.move(name, f"{shelf}/{name}")
        return self.path / shelf

    def contest(self, outdated: Mapping[str, str]) -> Contest:
        """`outdated` are the entrants that would no longer give their runs, each with what has changed."""
        manifest = self.manifest
        with reading(self.path / MANIFEST):
            shown = [name for name, record in self.controllers().items() if record.shown]
            runs = {name: [self.results_of(cell) for cell in self.cells_of(name)] for name in shown}
            losses = [loss for cell in runs[REFERENCE] for loss in by_seed(cell.values(), LOSS).values()]
            floor = loss_floor(manifest[_BENCHMARK], losses)
            labels, seeds = manifest[_BENCHMARK]["suite"]["cells"], [] if self.is_auto else manifest["seeds"]
            return Contest(labels, seeds, runs, manifest.get("confidence", CONFIDENCE), outdated, floor)

    def cells_by_case(self) -> list[Sequence[int]]:
        return [self.cells_of(name) for name, record in self.controllers().items() if record.shown]

    def _compared(self, data: SweepData) -> tuple[list[Case], list[Comparison]]:
        contest = self.contest(data.outdated)
        cases = list(map(contest.case, contest.runs))
        return cases, compare_all(cases, LOSS, contest.confidence)

    def standings(self, outdated: Mapping[str, str]) -> Standings:
        manifest, contest = self.manifest, self.contest(outdated)
        if not any(map(any, contest.runs.values())):
            raise InputError(f"{self.path} has no finished run yet; the benchmark's command resumes it")
        with reading(self.path / MANIFEST):
            labels, scenarios = contest.labels, dict[str, list[int]]()
            shown = [record for record in self.controllers().values() if record.shown]
            for index, cell in enumerate(manifest["cells"][: len(labels)]):
                scenarios.setdefault(cell["name"], []).append(index)
            return Standings(
                rank(contest),
                [{"scenario": name, **row} for name, part in scenarios.items() for row in rank(contest.only(part))],
                [{"cell": label, **row} for cell, label in enumerate(labels) for row in rank(contest.only([cell]))],
                manifest[_BENCHMARK]["suite"],
                manifest["seeds"],
                self.versions(),
                "\n\n".join(dict.fromkeys(one.citation.strip() for one in shown if one.citation)),
                contest.comparisons(),
                contest.confidence,
                contest.floor,
            )

    def _refuse_other_suite(self, suite: Suite, origin: Mapping[str, str]) -> None:
        """Other code has other settings and other suites, so its benchmark is not held against this one."""
        with reading(self.path / MANIFEST):
            if self.manifest["origin"].get("cavmerge code") != origin["cavmerge code"]:
                return
            there = self.manifest[_BENCHMARK]["suite"]
            difference = different_cells(self.manifest["cells"][: len(there["cells"])], suite.cells)
            if sorted(suite.without_ramp) != there["without_ramp"]:
                difference = difference or "other scenarios have a ramp there"
            if difference:
                raise InputError(
                    f"{self.path} holds a benchmark on {describe_suite(there)}, which is not this one ({difference}); "
                    "give the same suite and settings, or choose another --out"
                )


def describe_suite(suite: Mapping[str, Any]) -> str:
    version = f", version {suite['version']}" if suite["version"] else ""
    changes = ", ".join(f"{key} = {without_paths(value)}" for key, value in suite["changes"].items())
    return f"suite {suite['name']}{version}" + (f", changed by {changes}" if changes else "")
