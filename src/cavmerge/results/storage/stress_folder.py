"""The folder of a failure search: a manifest, a line for each finished run, the findings, and the tables."""

import json
import shutil
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

from cavmerge.errors import InputError
from cavmerge.results.storage.files import read_json, reading, write_csv, write_json
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.sweep_folder import first_difference

FORMAT_VERSION = 1
MANIFEST, JOURNAL, RUNS = "stress.json", "runs.jsonl", "runs.csv"
FINDINGS, UNAVOIDABLE = "findings", "unavoidable"
"""Each is a folder of folders, and with `.csv` the table of them."""
FACTS, PICTURE, REPLAY = "finding.json", "picture.png", "replay.html"

_RUN_COLUMNS = (
    "run",
    "searched_from",
    "margin",
    "kind",
    "cause",
    "avoidable",
    "folder",
    "scene",
    "sentence",
    "problem",
)
_FINDING_COLUMNS = ("kind", "folder", "cause", "runs", "first_run", "time_s", "vehicle", "other", "cav_involved")
_FINDING_COLUMNS_TO_READ = ("vehicles", "repeats", "needs", "scene", "sentence")


@dataclass(frozen=True)
class RunRecord:
    """One run of the search. `kind` is None if nothing went wrong that does not under `none`."""

    run: int
    searched_from: int | None
    """The earlier run that it is a variation of. A random run has none."""
    recipe: dict[str, int]
    scene: str
    traits: list[str]
    covered: dict[str, list[str]]
    margin: float
    kind: str | None = None
    cause: str | None = None
    sentence: str | None = None
    avoidable: bool | None = None
    problem: str | None = None
    """Why the scene could not be run, under `none` either."""
    files: dict[str, str] = field(default_factory=dict)
    """The digests of the user's files that the controller has read."""

    @property
    def is_random(self) -> bool:
        """Tell whether it counts towards the failure rate."""
        return self.searched_from is None and not self.problem

    @property
    def blamed_for(self) -> str | None:
        return self.kind if self.avoidable else None


@dataclass(frozen=True)
class Finding:
    """One cause of failure, with the small scene that shows it."""

    kind: str
    folder: str
    """Relative to the search's folder."""
    cause: str
    sentence: str
    scene: str
    first_run: int
    vehicles: int
    needs: list[str]
    """The oddities without which the failure went away."""
    time_s: float | None = None
    vehicle: str | None = None
    """The one that hit another, braked, or stands at the head of the queue."""
    other: str | None = None
    cav_involved: bool = True
    repeats: bool = True
    """False if the failure did not come again when its scene was run a second time."""
    runs: int = 1
    """How many runs of the search failed in this way."""


class StressFolder:
    """Reads and writes one search's folder."""

    def __init__(self, path: Path) -> None:
        self.path = path

    def adopt(self, origin: Mapping[str, str]) -> dict[int, RunRecord]:
        """Start the search here, or make sure that the runs here come from the same one, and return them."""
        if not (self.path / MANIFEST).exists():
            ours = (JOURNAL, RUNS, REPORT, FINDINGS, UNAVOIDABLE, f"{FINDINGS}.csv", f"{UNAVOIDABLE}.csv")
            if taken := [name for name in (*ours, "summary.json", "sweep.json") if (self.path / name).exists()]:
                raise InputError(f"{self.path} already holds {taken[0]}; choose another --out, or remove the folder")
        if records := self._records():
            stored = read_json(self.path / MANIFEST, FORMAT_VERSION)
            with reading(self.path / MANIFEST):
                difference = first_difference(stored["origin"], origin)
            if difference:
                raise InputError(f"{self.path} holds another search's results ({difference}); choose another --out")
        write_json(self.path / MANIFEST, {"format_version": FORMAT_VERSION, "origin": origin})
        return records

    def store(self, record: RunRecord) -> None:
        with (self.path / JOURNAL).open("a", encoding="utf-8") as journal:
            # Each line is begun, not ended, with a line break, so that one that was cut short spoils no other.
            journal.write(f"\n{json.dumps(asdict(record))}")

    def finding(self, folder: str) -> Finding | None:
        """Return a finding that is complete in that folder."""
        with suppress(FileNotFoundError, ValueError, TypeError):
            return Finding(**json.loads((self.path / folder / FACTS).read_bytes()))
        return None

    def store_finding(self, finding: Finding) -> None:
        """Mark a finding's folder as complete."""
        write_json(self.path / finding.folder / FACTS, asdict(finding))

    def remove_finding(self, folder: str) -> None:
        shutil.rmtree(self.path / folder, ignore_errors=True)

    def write_tables(
        self,
        records: Sequence[RunRecord],
        findings: Sequence[Finding],
        unavoidable: Sequence[Finding],
        folders: Mapping[int, str],
    ) -> None:
        """`folders` has the finding that each failed run belongs to."""
        write_csv(self.path / RUNS, _RUN_COLUMNS, (vars(one) | {"folder": folders.get(one.run)} for one in records))
        for name, rows in ((FINDINGS, findings), (UNAVOIDABLE, unavoidable)):
            cells: list[dict[str, Any]] = [vars(one) | {"needs": "; ".join(one.needs)} for one in rows]
            write_csv(self.path / f"{name}.csv", (*_FINDING_COLUMNS, *_FINDING_COLUMNS_TO_READ), cells)

    def _records(self) -> dict[int, RunRecord]:
        """Return the finished runs. A damaged line counts as missing, and its run is repeated."""
        records = {}
        with suppress(FileNotFoundError):
            for line in (self.path / JOURNAL).read_bytes().splitlines():
                with suppress(ValueError, TypeError):
                    record = RunRecord(**json.loads(line))
                    records[record.run] = record
        return records
