"""The folder of a sweep: a manifest, one file for each finished run, and the table made from them."""

import json
import re
from collections.abc import Container, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from cavmerge.errors import InputError
from cavmerge.results.measures.summary import Summary, flattened
from cavmerge.results.storage.files import read_json, reading, write_atomically, write_csv, write_json
from cavmerge.results.storage.namesakes import scenario_labels
from cavmerge.results.storage.run_folder import REPORT, SCENARIO
from cavmerge.scenario.grid import SUMMARY_COLUMNS, Grid
from cavmerge.scenario.settings import Scenario

FORMAT_VERSION = 1
MANIFEST, RUNS, TABLE, LOCK = "sweep.json", "runs", "runs.csv", ".lock"
BENCHMARK = "benchmark"  # the manifest's key that only a benchmark has
FILES_READ = "files_read"  # the key in a run's file that has the digests of what a user's controller read

Run = tuple[int, int]
"""A cell's index, and a seed."""


@dataclass(frozen=True)
class SweepData:
    """What a sweep's folder holds."""

    rows: list[Summary]
    axes: list[str]
    """The columns that tell the grid's cells apart."""
    missing: int
    """Runs that were asked for, and have no row yet."""
    manifest: dict[str, Any]


class SweepFolder:
    """Reads and writes such a folder."""

    def __init__(self, path: Path) -> None:
        self.path = path

    @contextmanager
    def locked(self) -> Iterator[None]:
        """Hold the folder. The system frees the lock when the process ends, however it ends."""
        try:
            self.path.mkdir(parents=True, exist_ok=True)
            lock = FileLock(self.path / LOCK)
            lock.acquire(timeout=0)
        except Timeout as error:
            raise InputError(
                f"another sweep is writing to {self.path}; wait for it, or choose another --out"
            ) from error
        except OSError as error:
            raise InputError(f"cannot write to {self.path}: {error.strerror}") from error
        try:
            yield
        finally:
            lock.release()

    def adopt(self, grid: Grid, origin: Mapping[str, str]) -> None:
        """Start the sweep here, or make sure that what is here came from the same one."""
        cells = [cell.model_dump(mode="json") for cell in grid.cells]
        seeds = set(grid.seeds)
        if stored := self.begun():
            if BENCHMARK in stored:
                raise InputError(f"{self.path} holds a benchmark; choose another --out")
            with reading(self.path / MANIFEST):
                difference = first_difference(stored["origin"], origin) or different_cells(stored["cells"], cells)
                seeds.update(stored["seeds"])
            if difference:
                raise InputError(f"{self.path} holds another sweep's results ({difference}); choose another --out")
        self.write_manifest({"origin": origin, "axes": grid.axes, "seeds": sorted(seeds), "cells": cells})

    def begun(self, outputs: Sequence[str] = ()) -> dict[str, Any] | None:
        """Return the manifest, if there are runs. Otherwise make sure that no other file would be overwritten."""
        if (self.path / MANIFEST).exists() and any((self.path / RUNS).glob("*.json")):
            return read_json(self.path / MANIFEST, FORMAT_VERSION)
        if taken := [name for name in (TABLE, REPORT, SCENARIO, *outputs) if (self.path / name).exists()]:
            raise InputError(f"{self.path} already holds {taken[0]}; choose another --out, or remove the folder")
        if not (self.path / MANIFEST).exists() and any((self.path / RUNS).glob("*")):
            raise InputError(f"{self.path} has a folder '{RUNS}' but no {MANIFEST}; choose another --out")
        return None

    def write_manifest(self, manifest: Mapping[str, object]) -> None:
        (self.path / RUNS).mkdir(exist_ok=True)
        write_json(self.path / MANIFEST, {"format_version": FORMAT_VERSION, **manifest})

    def result(self, cell: int, seed: int) -> Summary | None:
        """Return a run's summary. A damaged file counts as missing, and the run is repeated."""
        summary = read_run(self._file(cell, seed))
        return summary and {key: value for key, value in summary.items() if key != FILES_READ}

    def store(self, cell: int, seed: int, summary: Summary, files: Mapping[str, str] | None = None) -> None:
        write_atomically(self._file(cell, seed), json.dumps(summary | {FILES_READ: files} if files else summary))

    def files_read(self, cells: Container[int] | None = None) -> dict[Run, dict[str, str]]:
        """Return the digests of the user's files behind each run that has not failed."""
        found = {}
        for file in sorted((self.path / RUNS).glob("cell*.json")):
            run = run_of(file)
            if (
                run
                and (cells is None or run[0] in cells)
                and (summary := read_run(file))
                and summary["status"] != "failed"
            ):
                found[run] = summary.get(FILES_READ, {})
        return found

    def read(self) -> SweepData:
        manifest = read_json(self.path / MANIFEST, FORMAT_VERSION)
        with reading(self.path / MANIFEST):
            extra = [key for key in manifest["axes"] if key not in SUMMARY_COLUMNS]
            of_entrant = ["meter.law"] if BENCHMARK in manifest else []
            labels = scenario_labels(manifest["cells"], {*extra, *SUMMARY_COLUMNS, *of_entrant})
            rows = [
                {**{key: settings[key.split(".")[0]][key.split(".")[1]] for key in extra}, **flattened(summary)}
                | {"scenario": labels[cell]}
                for cell, settings in enumerate(manifest["cells"])
                for seed in manifest["seeds"]
                if (summary := self.result(cell, seed))
            ]
            missing = len(manifest["cells"]) * len(manifest["seeds"]) - len(rows)
        return SweepData(rows, ["scenario", *extra, *SUMMARY_COLUMNS.values()], missing, manifest)

    def write_table(self) -> SweepData:
        data = self.read()
        if data.rows:
            write_csv(self.path / TABLE, list(dict.fromkeys(key for row in data.rows for key in row)), data.rows)
        return data

    def _file(self, cell: int, seed: int) -> Path:
        return self.path / RUNS / f"{run_name(cell, seed)}.json"


def run_name(cell: int, seed: int) -> str:
    return f"cell{cell}-seed{seed}"


def run_of(file: Path) -> Run | None:
    found = re.fullmatch(r"cell(\d+)-seed(\d+)", file.stem)
    return (int(found[1]), int(found[2])) if found else None


def read_run(file: Path) -> Summary | None:
    with suppress(FileNotFoundError, ValueError):
        summary = json.loads(file.read_bytes())
        if isinstance(summary, dict) and "status" in summary:
            return summary
    return None


def first_difference(stored: Mapping[str, Any], wanted: Mapping[str, Any], prefix: str = "") -> str | None:
    for key in {**stored, **wanted}:
        there, here = stored.get(key), wanted.get(key)
        if there != here:
            if isinstance(there, dict) and isinstance(here, dict):
                return first_difference(there, here, f"{key}.")
            return f"{prefix}{key} is {there} there, and {here} here"
    return None


def different_cells(stored: list[dict[str, Any]], wanted: list[dict[str, Any]]) -> str | None:
    if len(stored) != len(wanted):
        return f"its grid has {len(stored)} cells, and this one {len(wanted)}"
    return next(filter(None, map(first_difference, map(_with_defaults, stored), wanted)), None)


def _with_defaults(cell: dict[str, Any]) -> dict[str, Any]:
    """Give a cell that an earlier release has stored the settings that were added since."""
    defaults = _default_cell()
    return defaults | {
        key: defaults[key] | part if isinstance(defaults.get(key), dict) else part for key, part in cell.items()
    }


@cache
def _default_cell() -> dict[str, Any]:
    return Scenario.model_validate({}).model_dump(mode="json")
