"""The folder of a failure search: a manifest, a line for each finished run, the findings, and the tables."""

import json
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from cavmerge.errors import InputError
from cavmerge.migration import FORMAT_VERSION
from cavmerge.migration.searches import upgrade_search_origin, upgrade_search_run
from cavmerge.results.storage.files import json_text, read_csv, read_json, reading, write_csv
from cavmerge.results.storage.folder import Folder, claim
from cavmerge.results.storage.run_folder import REPORT

MANIFEST, JOURNAL, RUNS = "stress.json", "runs.jsonl", "runs.csv"
FINDINGS, UNAVOIDABLE = "findings", "unavoidable"
"""Each is a folder of folders, and with `.csv` the table of them."""
FACTS, PICTURE, REPLAY = "finding.json", "picture.png", "replay.html"
_FILES = (JOURNAL, FINDINGS, UNAVOIDABLE, RUNS, f"{FINDINGS}.csv", f"{UNAVOIDABLE}.csv", REPORT, MANIFEST)

_RUN_COLUMNS = (
    *("run", "searched_from", "margin", "kind", "cause", "avoidable", "kinds", "breaches_by_others", "human_steps"),
    *("folder", "scene", "sentence", "problem"),
)
_FINDING_COLUMNS = ("kind", "folder", "cause", "runs", "first_run", "time_s", "vehicle", "other", "cav_involved")
_FINDING_COLUMNS_TO_READ = ("vehicles", "repeats", "needs", "scene", "sentence")

FILES = {
    "findings.csv, findings/": "Each way in which the controller failed, with a shrunk scene: SUMO's files, "
    "`scenario.toml`, a picture and a replay.",
    "unavoidable.csv, unavoidable/": "An example of each sort of incident for which the controller is not to blame.",
    "runs.csv": "A row for each scene that was tried.",
    "stress.json, runs.jsonl": "What was searched, and each finished run. The command resumes from them.",
}
RUN_MEANINGS = {
    "run, searched_from": "The run's number, and the earlier run of which it is a variation. A random run has no such "
    "run.",
    "margin": "The least room to spare that the monitor saw, in m and up to 10.",
    "kind": "The gravest failure: `error`, `collision`, `gridlock`, `breach`, `emergency-braking` or "
    "`worse-than-none`.",
    "cause, sentence, scene": "How it came about, as a label and in words, and on what road.",
    "avoidable, kinds": "Whether it counts against the controller, and every kind of failure in this run that does.",
    "folder": "The finding that it belongs to, relative to the search's folder.",
    "breaches_by_others, human_steps": "Others' breaches by cause, and the steps that SUMO's drivers spent paired "
    "with a controlled CAV.",
    "problem": "Why the scene could not be run, even without control.",
}
FINDING_MEANINGS = {
    "runs, first_run": "How many runs failed in this way, and the one that the scene comes from.",
    "vehicle, other": "The vehicle that collided, came too close, braked or heads the queue, and the one ahead of it.",
    "cav_involved": "Whether either was a controlled CAV.",
    "vehicles, needs": "The number of vehicles in the scene, and the oddities without which the failure went away.",
    "repeats": "Whether the failure came again when the scene was run a second time.",
}


@dataclass(frozen=True)
class RunRecord:
    """One run of the search. `kind` is None if nothing went wrong that does not under `none`."""

    run: int
    searched_from: int | None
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
    trace: str = ""
    """A digest of how the run went, to compare with a repeat of it."""
    kinds: list[str] = field(default_factory=list)
    breaches_by_others: dict[str, int] = field(default_factory=dict)
    human_steps: int = 0

    @property
    def is_random(self) -> bool:
        """Tell whether it counts towards the failure rate."""
        return self.searched_from is None and not self.problem


@dataclass(frozen=True)
class Finding:
    """One cause of failure, with the small scene that shows it."""

    kind: str
    folder: str
    cause: str
    sentence: str
    scene: str
    first_run: int
    vehicles: int
    needs: list[str]
    time_s: float | None = None
    vehicle: str | None = None
    other: str | None = None
    cav_involved: bool = True
    repeats: bool = True
    runs: int = 1


@dataclass(frozen=True)
class SearchResults:
    """All that a search has found."""

    origin: Mapping[str, str]
    records: list[RunRecord]
    findings: list[Finding]
    unavoidable: list[Finding]


def breaches_by_others(records: Iterable[RunRecord]) -> tuple[dict[str, int], int]:
    """Return how often each assumption was broken in the random runs, and the number of human steps watched there."""
    random = [record for record in records if record.is_random]
    counts = sum((Counter(record.breaches_by_others) for record in random), Counter[str]())
    return dict(counts.most_common()), sum(record.human_steps for record in random)


class StressFolder:
    """Reads and writes one search's folder."""

    def __init__(self, folder: Folder) -> None:
        self.folder, self.path = folder, folder.path

    def origin(self) -> dict[str, str]:
        """Return what the stored runs came from."""
        with reading(self.path / MANIFEST):
            manifest = self._manifest()
            return upgrade_search_origin(manifest["origin"], manifest["format_version"])

    def begin(self, origin: Mapping[str, str]) -> None:
        self.folder.write(MANIFEST, json_text({"format_version": FORMAT_VERSION, "origin": origin}))

    def keep_aside(self) -> Path:
        """Move the whole search out of the way, and return where to. Its journal goes first, in case of a kill."""
        places = [self.folder.keep_aside(name) for name in _FILES if (self.path / name).exists()]
        return places[0].parent

    def records(self) -> dict[int, RunRecord]:
        """Return the finished runs. A whole line that cannot be understood is an error, so that none is lost."""
        if not (journal := self.path / JOURNAL).exists():
            return {}
        version, records = self._manifest()["format_version"], {}
        with reading(journal):
            for line in journal.read_bytes().splitlines():
                try:
                    stored = json.loads(line)
                except ValueError:
                    continue  # A kill or a full disk has cut it short, so its run was never finished.
                records[stored["run"]] = RunRecord(**upgrade_search_run(stored, version))
        return records

    def store(self, record: RunRecord) -> None:
        self.folder.append(JOURNAL, json.dumps(asdict(record)))

    def finding(self, name: str) -> Finding | None:
        """Return the finding in the folder of that name, if that is complete."""
        with reading(facts := self.path / name / FACTS):
            return Finding(**json.loads(facts.read_bytes())) if facts.exists() else None

    @contextmanager
    def writing_finding(self, finding: Finding) -> Iterator[Path]:
        """Give a directory for a finding's files. Its facts follow them, and mark it as complete."""
        with self.folder.drafts() as drafts:
            yield drafts / finding.folder
        self.folder.write(f"{finding.folder}/{FACTS}", json_text(asdict(finding)))

    def write_tables(self, results: SearchResults, folders: Mapping[int, str]) -> None:
        """`folders` has the finding that each failed run belongs to."""
        with self.folder.drafts() as drafts:
            runs = (_row(one) | {"folder": folders.get(one.run)} for one in results.records)
            write_csv(drafts / RUNS, _RUN_COLUMNS, runs)
            for name, rows in ((FINDINGS, results.findings), (UNAVOIDABLE, results.unavoidable)):
                cells: list[dict[str, Any]] = [vars(one) | {"needs": "; ".join(one.needs)} for one in rows]
                write_csv(drafts / f"{name}.csv", (*_FINDING_COLUMNS, *_FINDING_COLUMNS_TO_READ), cells)

    def results(self) -> SearchResults:
        """Read back the search whose tables were written last."""
        if not (self.path / RUNS).exists():
            raise InputError(f"the search in {self.path} is not finished; its command resumes it")
        records, count = self.records(), len(read_csv(self.path / RUNS, _RUN_COLUMNS))
        if missing := [run for run in range(count) if run not in records]:
            raise InputError(f"{self.path / JOURNAL} lacks run {missing[0]}; the search's command makes it again")
        runs = [records[run] for run in range(count)]
        return SearchResults(self.origin(), runs, self._findings(FINDINGS), self._findings(UNAVOIDABLE))

    def _findings(self, name: str) -> list[Finding]:
        """Return those that a table lists. Only the table has the number of their runs."""
        found = []
        with reading(table := self.path / f"{name}.csv"):
            for row in read_csv(table, (*_FINDING_COLUMNS, *_FINDING_COLUMNS_TO_READ)):
                if (finding := self.finding(row["folder"])) is None:
                    raise InputError(f"{self.path / row['folder']} is gone; the search's command makes it again")
                found.append(replace(finding, runs=int(row["runs"])))
        return found

    def _manifest(self) -> dict[str, Any]:
        return read_json(self.path / MANIFEST, FORMAT_VERSION)


def _row(record: RunRecord) -> dict[str, Any]:
    others = "; ".join(f"{cause}: {count}" for cause, count in record.breaches_by_others.items())
    return vars(record) | {"kinds": "; ".join(record.kinds), "breaches_by_others": others}


@contextmanager
def claim_for_search(path: Path) -> Iterator[StressFolder]:
    with claim(path, "stress search", _FILES) as folder:
        yield StressFolder(folder)
