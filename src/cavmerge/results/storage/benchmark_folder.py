"""A benchmark's folder: a sweep's, to which controllers can be added.

The sweep's cells are the suite's, once for each controller in the order in which they came. So a new controller
changes no run's name.
"""

import hashlib
import json
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, replace
from itertools import count
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from cavmerge.errors import InputError
from cavmerge.results.measures.ranking import LOSS_FLOOR, REFERENCE, Contest, Row, loss_floor, rank
from cavmerge.results.storage.files import read_json, reading, write_json
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.sweep_folder import (
    BENCHMARK,
    FILES_READ,
    FORMAT_VERSION,
    MANIFEST,
    RUNS,
    TABLE,
    Run,
    SweepFolder,
    different_cells,
    first_difference,
    read_run,
    run_of,
)
from cavmerge.scenario.grid import MAX_RUNS, Grid
from cavmerge.scenario.settings import Scenario
from cavmerge.scenario.suite import Suite, split_entrant
from cavmerge.scenario.values import explain

TABLE_CSV, TABLE_MD, TABLE_TEX = "table.csv", "table.md", "table.tex"
SCENARIOS_CSV, SCENARIOS_MD, CELLS_CSV, REFERENCES = "scenarios.csv", "scenarios.md", "cells.csv", "references.bib"
OUTPUTS = (TABLE_CSV, TABLE_MD, TABLE_TEX, SCENARIOS_CSV, SCENARIOS_MD, CELLS_CSV, REFERENCES)
REPLACED, FIGURES = "replaced", "figures"
_FLOOR_OF_0_2_0 = 1e-3  # s. A folder of that release keeps it, so that its published ratios stay as they are.
BUILT_IN_CODE = "built-in"  # in place of a digest: the manifest's origin has that of all cavmerge


@dataclass(frozen=True)
class Entry:
    """What the folder knows of a controller."""

    code: str | None
    """A digest of its source. Without one, nothing shows that earlier runs are still its own."""
    citation: str | None = None
    shown: bool = True
    outdated: str | None = None
    """One of the user's files that is no longer as its runs have read it."""

    @property
    def is_users(self) -> bool:
        return self.code != BUILT_IN_CODE


@dataclass(frozen=True)
class Comparison:
    """All that the tables, the figure and the page are made from."""

    table: list[Row]
    """A row for each controller, best first. `scenarios` and `cells` have the same for each part of the suite."""
    scenarios: list[Row]
    cells: list[Row]
    suite: dict[str, Any]
    seeds: list[int]
    versions: dict[str, str]
    bibtex: str
    loss_floor: float = LOSS_FLOOR


class BenchmarkFolder(SweepFolder):
    """Also keeps the runs that an edit has made stale, under `replaced/`, so that undoing the edit costs nothing."""

    def enter(
        self,
        suite: Suite,
        origin: Mapping[str, str],
        entries: Mapping[str, Entry],
        afresh: Collection[str],
        hidden: Collection[str],
    ) -> tuple[Grid, list[str]]:
        """Add controllers and seeds to what is here. Return the whole grid, and the controllers that have changed."""
        about, known, seeds = self._stored(suite, origin)
        if unknown := [name for name in hidden if name not in known]:
            raise InputError(f"--without {unknown[0]}: {self.path} has only {', '.join(known) or 'other files'}")
        merged = {name: replace(entry, shown=False) if name in hidden else entry for name, entry in known.items()}
        merged |= entries
        cells = [
            _for_entrant(cell, name, index not in suite.without_ramp)
            for name in merged
            for index, cell in enumerate(suite.cells)
        ]
        grid = Grid(cells, [*suite.axes, "control.controller"], sorted({*seeds, *suite.seeds}))
        if (runs := len(cells) * len(grid.seeds)) > MAX_RUNS:
            raise InputError(f"the benchmark has {runs:,} runs; the limit is {MAX_RUNS:,}")
        places = {name: place for place, name in enumerate(merged)}
        unchanged = {name for name, old in known.items() if old.code and old.code == merged[name].code} - set(afresh)
        stale = [name for name in entries if name in known and name not in unchanged]
        # In this order, a kill at any moment leaves no run under a manifest that names other code.
        for name in stale:
            code = None if known[name].code == entries[name].code else known[name].code
            for cell in _cells_of(places[name], len(suite.cells)):
                for file in list((self.path / RUNS).glob(f"cell{cell}-seed*.json")):
                    self._shelve(file, places[name], code)
        controllers = {name: asdict(entry) for name, entry in merged.items()}
        dumped = [cell.model_dump(mode="json") for cell in cells]
        own = {BENCHMARK: {"suite": about, "controllers": controllers, "has_loss_floor": True}}
        self.write_manifest({"origin": origin, "axes": grid.axes, "seeds": grid.seeds, **own, "cells": dumped})
        for name in afresh:
            for file in self._shelved(places[name], entries[name].code) if name in entries else ():
                _take(file, None)
        return grid, stale

    def suite(self) -> dict[str, Any] | None:
        """Return the name and the version of the suite that is here, if any."""
        with suppress(InputError, OSError, KeyError, TypeError):
            about = self._manifest()[BENCHMARK]["suite"]
            return {"name": about["name"], "version": about["version"]}
        return None

    def entries(self) -> dict[str, Entry]:
        with reading(self.path / MANIFEST):
            return {name: Entry(**entry) for name, entry in self._manifest()[BENCHMARK]["controllers"].items()}

    def files_read_by(self, name: str) -> dict[Run, dict[str, str]]:
        width = len(self._manifest()[BENCHMARK]["suite"]["cells"])
        return self.files_read(_cells_of(list(self.entries()).index(name), width))

    def put_away(self, name: str, run: Run) -> None:
        entries = self.entries()
        self._shelve(self._file(*run), list(entries).index(name), entries[name].code)

    def bring_back(self, name: str, changed: Callable[[Mapping[str, str]], object]) -> None:
        """Take back the runs of an entrant's present code, unless `changed` finds fault with the files they read."""
        entries = self.entries()
        for file in self._shelved(list(entries).index(name), entries[name].code):
            if run_of(file) and (summary := read_run(file)) and not changed(summary.get(FILES_READ, {})):
                _take(file, self.path / RUNS / file.name)

    def mark_outdated(self, files: Mapping[str, str | None]) -> None:
        manifest = self._manifest()
        for name, file in files.items():
            manifest[BENCHMARK]["controllers"][name]["outdated"] = file
        write_json(self.path / MANIFEST, manifest)

    def set_aside_if_outdated(self, suite: Suite, origin: Mapping[str, str]) -> Path | None:
        """If other software or other SUMO files have made this benchmark, move it whole, and return where to."""
        stored = self._same_suite(suite)
        if stored is None or stored["origin"] == origin:
            return None
        stem = self.path / REPLACED / f"cavmerge-{Path(str(stored['origin'].get('cavmerge version'))).name}"
        shelf = next(path for n in count(1) if not (path := Path(f"{stem}-{n}")).exists())
        earlier = [one for one in (self.path / REPLACED).glob("[0-9]*-*") if one.is_dir()]
        (shelf / REPLACED).mkdir(parents=True)
        for one in earlier:
            one.replace(shelf / REPLACED / one.name)
        for name in (*OUTPUTS, REPORT, TABLE, FIGURES, RUNS, MANIFEST):
            with suppress(FileNotFoundError):
                (self.path / name).replace(shelf / name)
        return shelf

    def comparison(self) -> Comparison:
        manifest, entries = self._manifest(), self.entries()
        with reading(self.path / MANIFEST):
            suite, seeds = manifest[BENCHMARK]["suite"], manifest["seeds"]
            labels, shown = suite["cells"], {name: entry for name, entry in entries.items() if entry.shown}
            runs = {
                name: [
                    {seed: run for seed in seeds if (run := self.result(cell, seed))}
                    for cell in _cells_of(place, len(labels))
                ]
                for place, name in enumerate(entries)
                if name in shown
            }
            if not any(map(any, runs.values())):
                raise InputError(f"{self.path} has no finished run yet; the benchmark's command resumes it")
            floor = loss_floor(runs[REFERENCE]) if manifest[BENCHMARK].get("has_loss_floor") else _FLOOR_OF_0_2_0
            outdated = {name: entry.outdated for name, entry in shown.items() if entry.outdated}
            contest, scenarios = Contest(labels, seeds, runs, floor, outdated), dict[str, list[int]]()
            for index, cell in enumerate(manifest["cells"][: len(labels)]):
                scenarios.setdefault(cell["name"], []).append(index)
            codes = {f"controller {n}": one.code for n, one in shown.items() if one.code not in (None, BUILT_IN_CODE)}
            return Comparison(
                rank(contest),
                [{"scenario": name, **row} for name, part in scenarios.items() for row in rank(contest.only(part))],
                [{"cell": label, **row} for cell, label in enumerate(labels) for row in rank(contest.only([cell]))],
                suite,
                seeds,
                manifest["origin"] | codes,
                "\n\n".join(dict.fromkeys(entry.citation.strip() for entry in shown.values() if entry.citation)),
                floor,
            )

    def _manifest(self) -> dict[str, Any]:
        return read_json(self.path / MANIFEST, FORMAT_VERSION)

    def _same_suite(self, suite: Suite) -> dict[str, Any] | None:
        """Return the manifest if there are runs, and make sure that they are on this suite."""
        stored = self.begun(OUTPUTS)
        if stored is None:
            return None
        if BENCHMARK not in stored:
            raise InputError(f"{self.path} holds a sweep, not a benchmark; choose another --out")
        with reading(self.path / MANIFEST):
            there = stored[BENCHMARK]["suite"]
            cells = [cell.model_dump(mode="json") for cell in suite.cells]
            difference = different_cells(stored["cells"][: len(there["cells"])], cells)
            if sorted(suite.without_ramp) != there.get("without_ramp", sorted(suite.without_ramp)):
                difference = difference or "other scenarios have a ramp there"
            if difference:
                raise InputError(
                    f"{self.path} holds a benchmark on {describe_suite(there)}, which is not this one ({difference}); "
                    "give the same suite and settings, or choose another --out"
                )
        return stored

    def _stored(self, suite: Suite, origin: Mapping[str, str]) -> tuple[dict[str, Any], dict[str, Entry], list[int]]:
        about: dict[str, Any] = {
            "name": suite.name,
            "version": suite.version,
            "changes": suite.changes,
            "cells": suite.labels,
        }
        about["without_ramp"] = sorted(suite.without_ramp)
        if (stored := self._same_suite(suite)) is None:
            return about, {}, []
        with reading(self.path / MANIFEST):
            if difference := first_difference(stored["origin"], origin):
                raise InputError(
                    f"the runs in {self.path} cannot be added to ({difference}). Choose another --out, or add --rerun, "
                    f"which moves them to {self.path / REPLACED} and makes them anew."
                )
            return about, self.entries(), list(stored["seeds"])

    def _shelve(self, file: Path, place: int, code: str | None) -> None:
        """Keep a run under the digests of its code and of the files that it has read. Without a digest, drop it."""
        if code and (summary := read_run(file)):
            files = _digest(json.dumps(summary.get(FILES_READ)))
            (shelf := self.path / REPLACED / f"{place}-{_digest(code)}-{files}").mkdir(parents=True, exist_ok=True)
            file.replace(shelf / file.name)
        else:
            file.unlink()

    def _shelved(self, place: int, code: str | None) -> list[Path]:
        return sorted((self.path / REPLACED).glob(f"{place}-{_digest(code)}-*/cell*.json")) if code else []


def _take(file: Path, target: Path | None) -> None:
    """Move a run off its shelf, or delete it."""
    if target:
        file.replace(target)
    else:
        file.unlink()
    with suppress(OSError):  # The shelf goes with its last run.
        file.parent.rmdir()


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:8]


def describe_suite(suite: Mapping[str, Any]) -> str:
    version = f", version {suite['version']}" if suite["version"] else ""
    changes = ", ".join(f"{key} = {value}" for key, value in suite["changes"].items())
    return f"suite {suite['name']}{version}" + (f", changed by {changes}" if changes else "")


def _cells_of(place: int, width: int) -> range:
    return range(place * width, (place + 1) * width)


def _for_entrant(cell: Scenario, name: str, has_ramp: bool) -> Scenario:
    controller, law = split_entrant(name)
    changed = cell.model_copy(update={"control": cell.control.model_copy(update={"controller": controller})})
    if law and has_ramp:
        changed = changed.model_copy(update={"meter": cell.meter.model_copy(update={"law": law})})
    try:
        Scenario.model_validate(changed.model_dump())  # Some limits hold for one controller only.
    except ValidationError as error:
        raise InputError(f"for the controller '{name}', {explain(error)}") from error
    return changed
