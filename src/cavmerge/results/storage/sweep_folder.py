"""The folder of a sweep: a manifest, one file for each finished run, and the table made from them.

Runs that a change to their controller has made stale go to a shelf under `replaced/`, which is laid out like the
folder itself. So nothing is lost, and undoing the change costs nothing.
"""

import hashlib
import json
import shutil
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, field, replace
from functools import cached_property
from itertools import count
from pathlib import Path, PurePath
from typing import Any, Self

from cavmerge.errors import InputError
from cavmerge.migration import FORMAT_VERSION
from cavmerge.migration.sweeps import upgrade_manifest, upgrade_run
from cavmerge.privacy import portable, portable_option, without_paths
from cavmerge.results.measures.comparison import LOSS, Case, Comparison, compare_all
from cavmerge.results.measures.statistics import CONFIDENCE, group
from cavmerge.results.measures.summary import Summary, flattened
from cavmerge.results.storage.files import json_text, read_json, reading, write_csv
from cavmerge.results.storage.folder import Folder, Kind, claim
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.scenario import plugins
from cavmerge.scenario.grid import SUMMARY_COLUMNS, Grid
from cavmerge.scenario.settings import CAV_TIME_GAPS, OWN_FILES, USUAL_GAPS, Scenario

MANIFEST, RUNS, TABLE, FIGURES, SUMO_OUTPUTS, REPLACED = "sweep.json", "runs", "runs.csv", "figures", "sumo", "replaced"
COMPARISONS = "comparisons.csv"
TABLE_TEX = "table.tex"
BUILT_IN_CODE = "built-in"  # in place of a digest: the manifest's origin has that of all cavmerge
_MOST_KEYS = 2  # in a scenario's label; with more differences, namesakes are numbered

FILES = {
    "runs.csv": "A row for each run.",
    "comparisons.csv": "A row for each pair of cases.",
    "table.tex": "The report's main tables, for LaTeX with `booktabs`.",
    "sweep.json, runs/": "The settings of every cell, and each run's summary. The command resumes from them.",
    "sumo/": "The output files that you ask SUMO for, in a folder for each run.",
    "replaced/": "The runs that a change to your controller, or `--rerun`, has replaced.",
}
MEANINGS = {
    "SETTING": "The value of a setting that is varied, under its name, such as `world.delay_s`.",
}

Run = tuple[int, int]
"""A cell's index, and a seed."""


@dataclass(frozen=True)
class ControllerRecord:
    """What the folder knows of the controller behind some of its runs."""

    code: str | None = None
    """A digest of its source and its fingerprint. Without one, nothing shows that the runs are still its own."""
    citation: str | None = None
    shown: bool = True
    outdated: str | None = None
    """What has changed since its runs were made."""
    sources: dict[str, str] = field(default_factory=dict)
    """A digest of each source file, by its path from where the command was given."""
    seal: str | None = None
    """A digest of where that was. It fits no copy of the folder."""


@dataclass(frozen=True)
class SweepData:
    """What a sweep's folder holds."""

    rows: list[Summary]
    axes: list[str]
    """The columns that tell the grid's cells apart."""
    missing: int
    """Runs that were asked for, and have no row yet."""
    manifest: dict[str, Any]
    outdated: Mapping[str, str] = field(default_factory=dict)
    """The controllers that would no longer give these rows, each with what has changed."""

    @property
    def confidence(self) -> float:
        """That of the comparisons' intervals."""
        return float(self.manifest.get("confidence", CONFIDENCE))

    @property
    def lead_metric(self) -> str:
        """The figure by which cases are compared. Release 0.1.0 measured only the zone."""
        return LOSS if any(row["trips"] is not None for row in self.rows) else "mean_delay_s"

    @cached_property
    def cases(self) -> list[Case]:
        """A case for each cell that has runs."""
        axes = [axis for axis in self.axes if axis == "controller" or len(group(self.rows, [axis])) > 1]
        found = []
        for values, runs in group(self.rows, axes).items():
            settings = dict(zip(axes, values, strict=True))
            caveat = "is outdated" if settings["controller"] in self.outdated else ""
            found.append(Case(_case_name(settings, runs[0]), [{run["seed"]: run for run in runs}], settings, caveat))
        return found

    @cached_property
    def comparisons(self) -> list[Comparison]:
        return compare_all(self.cases, self.lead_metric, self.confidence)


class SweepFolder:
    """Reads such a folder. While it is `claimed`, it writes too."""

    kind: Kind = "sweep"
    derived: tuple[str, ...] = (TABLE, COMPARISONS, TABLE_TEX, REPORT, FIGURES)
    """What is made from the runs."""
    _entrant_keys: tuple[str, ...] = ()
    """The settings that a row's `controller` stands for, besides the controller."""
    files: Folder

    def __init__(self, path: Path) -> None:
        self.path = path

    @contextmanager
    def claimed(self, pages: Iterable[str] = ()) -> Iterator[Self]:
        """Hold the folder. `pages` are patterns of the other files that the command will write."""
        own = (MANIFEST, TABLE, COMPARISONS, f"{RUNS}/cell*-seed*.json", f"{SUMO_OUTPUTS}/cell*-seed*/*")
        with claim(self.path, self.kind, (*own, *pages)) as self.files:
            yield self

    @cached_property
    def manifest(self) -> dict[str, Any]:
        with reading(self.path / MANIFEST):
            return upgrade_manifest(read_json(self.path / MANIFEST, FORMAT_VERSION))

    def has_runs(self) -> bool:
        """Without any, the manifest binds no later command."""
        runs = (f"{RUNS}/cell*.json", f"{REPLACED}/[0-9]*/{RUNS}/cell*.json")
        return (self.path / MANIFEST).exists() and any(any(self.path.glob(pattern)) for pattern in runs)

    def adopt(self, grid: Grid, origin: Mapping[str, str]) -> None:
        """Start the sweep here, or make sure that what is here came from the same one."""
        records = {portable(cell.control.controller): ControllerRecord() for cell in grid.cells}
        seeds = set(grid.seeds)
        if self.has_runs():
            stored = self.manifest
            with reading(self.path / MANIFEST):
                difference = first_difference(stored["origin"], origin) or different_cells(stored["cells"], grid.cells)
                seeds.update(stored["seeds"])
            if difference:
                raise InputError(f"{self.path} holds another sweep's results ({difference}); choose another --out")
            records = self.controllers()
        self._begin(replace(grid, seeds=sorted(seeds)), origin, records)

    @property
    def is_auto(self) -> bool:
        """Whether `--seeds auto` has worked here, so that cases need not have the same number of seeds."""
        return "confidence" in self.manifest

    def note_looks(self, confidence: float) -> None:
        """Record that of `--seeds auto`. It never falls again, since the earlier looks have been taken."""
        self._write(self.manifest | {"confidence": max(confidence, self.manifest.get("confidence", 0))})

    def expect(self, runs: Sequence[Run]) -> None:
        """Record the runs that are about to be made, so that they are found, or missed if the command is cut short."""
        if self.is_auto:
            seeds = sorted({*self.manifest["seeds"], *(seed for _, seed in runs)})
            self._write(self.manifest | {"seeds": seeds, "awaited": runs})

    def controllers(self) -> dict[str, ControllerRecord]:
        with reading(self.path / MANIFEST):
            return {name: ControllerRecord(**record) for name, record in self.manifest["controllers"].items()}

    def outdated(self) -> dict[str, str]:
        """Return the controllers that are marked as outdated, each with what has changed."""
        return {name: record.outdated for name, record in self.controllers().items() if record.outdated}

    def note(self, name: str, record: ControllerRecord) -> None:
        if record != self.controllers()[name]:
            self._write(self.manifest | {"controllers": self.manifest["controllers"] | {name: asdict(record)}})

    def cells_of(self, name: str) -> Sequence[int]:
        return [index for index, cell in enumerate(self.manifest["cells"]) if cell["control"]["controller"] == name]

    def versions(self) -> dict[str, str]:
        """Return what the results were made with: the origin, and the digests of the users' controllers."""
        shown = {name: record.code for name, record in self.controllers().items() if record.shown}
        codes = {f"controller {name}": code for name, code in shown.items() if code and code != BUILT_IN_CODE}
        return {**self.manifest["origin"], **codes}

    def result(self, run: Run, shelf: str = "") -> Summary | None:
        """Return a run's summary. A damaged file counts as missing, and the run is made again."""
        with suppress(FileNotFoundError, ValueError):
            stored = json.loads((self.path / shelf / _summary_of(run)).read_bytes())
            if isinstance(stored, dict) and "status" in stored:
                return upgrade_run(stored)
        return None

    def results_of(self, cell: int) -> dict[int, Summary]:
        """Return a cell's runs by their seeds."""
        return {seed: summary for seed in self.manifest["seeds"] if (summary := self.result((cell, seed)))}

    def store(self, run: Run, summary: Summary, outputs: Path | None = None) -> None:
        """`outputs` is a directory with SUMO's own files. The summary comes last, since it marks the run as made."""
        self.files.remove(_outputs_of(run))
        if outputs and outputs.is_dir():
            with self.files.drafts() as drafts:
                (drafts / SUMO_OUTPUTS).mkdir()
                shutil.move(outputs, drafts / _outputs_of(run))
        self.files.write(_summary_of(run), json.dumps(summary))

    def samples(self, name: str, shelf: str = "") -> dict[Run, Summary]:
        """Return a controller's first run of each cell that has not failed."""
        found = {}
        for cell in self.cells_of(name):
            for run in ((cell, seed) for seed in self.manifest["seeds"]):
                if (summary := self.result(run, shelf)) and summary["status"] != "failed":
                    found[run] = summary
                    break
        return found

    def shelve(self, name: str, may_return: bool = True) -> None:
        """Move a controller's runs to a new shelf, and remove what was made from them."""
        record = self.controllers()[name]
        stem = self._shelf_stem(name, record.code if may_return else None)
        shelf = next(one for n in count(1) if not (self.path / (one := f"{stem}{n}")).exists())
        # This comes first, so that no run counts which a kill leaves behind.
        self.note(name, replace(record, code=None, outdated="its code"))
        self.remove_derived()
        self._move_runs(name, "", f"{shelf}/")

    def shelves(self, name: str, code: str) -> list[str]:
        """Return the shelves with runs that a controller has made when it had this code."""
        return sorted(f"{REPLACED}/{shelf.name}" for shelf in self.path.glob(f"{self._shelf_stem(name, code)}*"))

    def bring_back(self, name: str, shelf: str) -> None:
        self._move_runs(name, f"{shelf}/", "")
        with suppress(OSError):  # The user may have put something there.
            for directory in (self.path / shelf, self.path / REPLACED):
                for empty in (directory / RUNS, directory / SUMO_OUTPUTS):
                    if empty.is_dir():
                        empty.rmdir()
                directory.rmdir()

    def remove_derived(self) -> None:
        """If the command is cut short, the earlier tables and pages must not pass for its results."""
        for name in self.derived:
            self.files.remove(name)

    def read(self) -> SweepData:
        manifest = self.manifest
        with reading(self.path / MANIFEST):
            cells = [_flat(cell) for cell in manifest.get("cells_as_run", manifest["cells"])]
            extra = [key for key in manifest["axes"] if key not in SUMMARY_COLUMNS]
            derived = (*USUAL_GAPS, *(CAV_TIME_GAPS if "cavs.headway_s" in extra else ()))
            labels = _scenario_labels(cells, {*extra, *SUMMARY_COLUMNS, *derived, *self._entrant_keys})
            rows = [
                {key: settings.get(key) for key in extra} | flattened(summary) | {"scenario": labels[cell]}
                for cell, settings in enumerate(cells)
                for summary in self.results_of(cell).values()
            ]
            missing = len(cells) * len(manifest["seeds"]) - len(rows)
            if self.is_auto:
                missing = sum(not self.result(run) for run in manifest.get("awaited", ()))
            axes = ["scenario", *extra, *SUMMARY_COLUMNS.values()]
            return SweepData(rows, axes, missing, manifest | {"origin": self.versions()}, self.outdated())

    def write_table(self) -> SweepData:
        data = self.read()
        if data.rows:
            with self.files.drafts() as drafts:
                write_csv(drafts / TABLE, list(dict.fromkeys(key for row in data.rows for key in row)), data.rows)
                self.write_comparisons(drafts, data)
        return data

    def write_comparisons(self, folder: Path, data: SweepData) -> None:
        """A study of one case gets only the header."""
        rows = [one.row() | {"confidence": data.confidence} for one in self._compared(data)[1]]
        write_csv(
            folder / COMPARISONS, list(rows[0] if rows else Comparison(Case("", []), Case("", []), 0).row()), rows
        )

    def cells_by_case(self) -> list[Sequence[int]]:
        return [[cell] for cell in range(len(self.manifest["cells"]))]

    def open_pairs(self) -> list[tuple[int, int]]:
        """Return the comparisons that more seeds could decide, as places in `cells_by_case`. Each cell needs a run."""
        cases, comparisons = self._compared(self.read())
        places = {id(case): place for place, case in enumerate(cases)}
        return [(places[id(one.a)], places[id(one.b)]) for one in comparisons if one.is_open]

    def _compared(self, data: SweepData) -> tuple[list[Case], list[Comparison]]:
        return data.cases, data.comparisons

    def _begin(
        self, grid: Grid, origin: Mapping[str, str], records: Mapping[str, ControllerRecord], **more: object
    ) -> None:
        head = {"format_version": FORMAT_VERSION, "origin": origin, "axes": grid.axes, "seeds": grid.seeds}
        if self.has_runs() and self.is_auto:
            head["confidence"] = self.manifest["confidence"]
        controllers = {name: asdict(record) for name, record in records.items()}
        self._write(head | more | {"controllers": controllers, "cells": list(map(_as_stored, grid.cells))})

    def _write(self, manifest: dict[str, Any]) -> None:
        self.files.write(MANIFEST, json_text(manifest))
        self.manifest = manifest

    def _shelf_stem(self, name: str, code: str | None) -> str:
        place = list(self.controllers()).index(name)
        return f"{REPLACED}/{place}-{hashlib.sha256(ascii(code).encode()).hexdigest()[:8]}-"

    def _move_runs(self, name: str, source: str, target: str) -> None:
        for run in ((cell, seed) for cell in self.cells_of(name) for seed in self.manifest["seeds"]):
            if (self.path / source / _summary_of(run)).exists():
                for part in (_outputs_of(run), _summary_of(run)):
                    self.files.move(source + part, target + part)


def _case_name(settings: Mapping[str, Any], run: Summary) -> str:
    """Name a case as a benchmark's entrant, followed by its values on the other axes."""
    meter = "" if run["meter"] in (None, "none") else f"+{run['meter']}"
    others = ", ".join(_assignment(*item) for item in settings.items() if item[0] not in ("controller", "meter.law"))
    return f"{run['controller']}{meter}" + (f" ({others})" if others else "")


def _assignment(key: str, value: object) -> str:
    return f"{key}={value:.15g}" if isinstance(value, float) else f"{key}={without_paths(str(value))}"


def run_name(run: Run) -> str:
    return f"cell{run[0]}-seed{run[1]}"


def _summary_of(run: Run) -> str:
    return f"{RUNS}/{run_name(run)}.json"


def _outputs_of(run: Run) -> str:
    return f"{SUMO_OUTPUTS}/{run_name(run)}"


def first_difference(stored: Mapping[str, Any], wanted: Mapping[str, Any], prefix: str = "") -> str | None:
    for key in {**stored, **wanted}:
        there, here = stored.get(key), wanted.get(key)
        if there != here:
            if isinstance(there, dict) and isinstance(here, dict):
                return first_difference(there, here, f"{key}.")
            return f"{prefix}{key} is {there} there, and {here} here"
    return None


def different_cells(stored: Sequence[Mapping[str, Any]], wanted: Sequence[Scenario]) -> str | None:
    """A configuration or a file of counts may have moved. The origin or the cell itself has its content."""
    if len(stored) != len(wanted):
        return f"its grid has {len(stored)} cells, and this one {len(wanted)}"

    def comparable(cell: Mapping[str, Any]) -> dict[str, Any]:
        flat = _flat(cell) | {"demand.counts": None}
        return flat | {key: PurePath(file).name for key in OWN_FILES if (file := flat.get(key))}

    pairs = zip(map(comparable, stored), map(comparable, map(_as_stored, wanted)), strict=True)
    return next(filter(None, (first_difference(*pair) for pair in pairs)), None)


def _as_stored(scenario: Scenario) -> dict[str, Any]:
    cell, sumo = scenario.model_dump(mode="json"), scenario.sumo
    cell["control"]["controller"] = portable(scenario.control.controller)
    cell["sumo"]["config"] = sumo.config and portable(sumo.config)
    cell["sumo"]["network"] = sumo.network and portable(sumo.network)
    cell["sumo"]["options"] = list(map(portable_option, sumo.options))
    for table in plugins.TABLES:
        cell[table] = {key: portable(one) if isinstance(one, str) else one for key, one in cell[table].items()}
    return cell


def _flat(cell: Mapping[str, Any]) -> dict[str, Any]:
    tables = {section: table for section, table in cell.items() if isinstance(table, dict)}
    settings = {f"{section}.{name}": value for section, table in tables.items() for name, value in table.items()}
    lists = {key: json.dumps(one) for key, one in settings.items() if key.startswith("args.") and isinstance(one, list)}
    return {"name": cell["name"], **settings, **lists}  # Rows are grouped by their values, which a list cannot do.


def _scenario_labels(cells: Sequence[Mapping[str, Any]], axes: Collection[str]) -> list[str]:
    """Return each cell's name, followed by what sets it apart from its namesakes where more than `axes` does."""
    fixed = [{key: value for key, value in cell.items() if key not in axes} for cell in cells]
    variants: dict[str, list[dict[str, Any]]] = {}
    for own in fixed:
        if own not in (known := variants.setdefault(own["name"], [])):
            known.append(own)
    return [_label(own, variants[own["name"]]) for own in fixed]


def _label(own: dict[str, Any], variants: list[dict[str, Any]]) -> str:
    name: str = own["name"]
    keys = [key for key in own if any(other.get(key) != own[key] for other in variants)]
    if len(keys) > _MOST_KEYS:
        return f"{name} #{variants.index(own) + 1}"
    texts = (_assignment(key, own[key]) for key in keys)
    return f"{name} ({', '.join(texts)})" if keys else name
