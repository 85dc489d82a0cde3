"""The folder of one run."""

import re
import time
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, fields
from itertools import count
from pathlib import Path

from cavmerge.errors import InputError, Notice
from cavmerge.migration import FORMAT_VERSION
from cavmerge.migration.runs import upgrade_summary
from cavmerge.privacy import without_paths, without_secrets
from cavmerge.results.measures import intervals
from cavmerge.results.measures.summary import Summary
from cavmerge.results.records import Breach
from cavmerge.results.storage import vehicles
from cavmerge.results.storage.files import json_text, read_csv, read_json, reading, write_csv
from cavmerge.results.storage.folder import Folder, claim
from cavmerge.scenario.loading import to_toml
from cavmerge.scenario.settings import Scenario

SUMMARY, VEHICLES, SCENARIO, SUMO = "summary.json", vehicles.FILE, "scenario.toml", "sumo"
TRAJECTORIES, PREDICTIONS, LAYOUT, REPORT = "trajectories.csv", "predictions.csv", "layout.json", "report.html"
SPEEDS, MERGES = "speeds.csv", "merges"
INTERVALS, FORECASTS, BREACHES = "intervals.csv", "forecasts.csv", "breaches.csv"
TRACKS, EVENTS, SCENE, REPLAY = "tracks.csv.gz", "events.csv", "scene.json", "replay.html"
FIGURES = "figures"
_PLOTS = (
    *("over-time", "closest-call", "speeds", "time-space", "one-cav"),
    *("forecasts", "predictions", "safe-set", "crossing-gaps"),
)
_RUN_FILES = (
    *(f"{FIGURES}/{name}.{ending}" for name in _PLOTS for ending in ("png", "pdf", "csv")),
    *(SUMMARY, VEHICLES, SCENARIO, SUMO, TRAJECTORIES, PREDICTIONS, LAYOUT, SPEEDS, MERGES, REPORT),
    *(INTERVALS, FORECASTS, BREACHES, TRACKS, EVENTS, SCENE, REPLAY),
)

FILES = {
    "summary.json": "The run's figures.",
    "vehicles.csv, intervals.csv": "The figures by vehicle, and by minute.",
    "scenario.toml": "Every setting. Give it as `--scenario` to repeat the run.",
    "sumo/": "SUMO's input, with a `run.sumocfg` for plain `sumo`, and its messages in `sumo.log`.",
    "breaches.csv": "Each breach of the safety invariant, with `measures.monitor`.",
}
REPORT_FILES = {
    "replay.html": "The run, to play in a browser.",
    "tracks.csv.gz, events.csv": "Every vehicle at every step, and what happened to them.",
    "scene.json, layout.json": "The shapes of the lanes, and the lengths and speed limits of the zones.",
    "trajectories.csv, speeds.csv": "The vehicles on the two merging lanes, and the speeds along every lane of the "
    "corridor.",
    "forecasts.csv, predictions.csv": "Forecasts of the human drivers.",
    "merges/": "With several merges, each one's own files, numbered in the order of `junction`.",
}
MEANINGS = {
    "time_s": "The simulation time.",
    "id, vehicle, is_cav": "SUMO's id of the vehicle, and whether it is a CAV.",
    "length_m, width_m": "Its size.",
    "junction, road, lane": "The id of the merge, the approach (`main` or `ramp`), and SUMO's id of the lane.",
    "position_m": "The rear bumper's distance past the conflict point, which is negative before it.",
    "speed_mps, accel_mps2": "The speed after the step, and the acceleration in it.",
    "mode": "`plan` if the CAV follows its plan, `filter` if the filter holds it back, `fallback` if it has no plan, "
    "and `emergency` if it brakes beyond `u_min`. A vehicle that SUMO drives has `sumo` or nothing.",
}


def of_merge(folder: Path, index: int, count: int) -> Path:
    """Return where one of a run's `count` merges keeps its trajectories. A junction's name may be no file's name."""
    return folder if count == 1 else folder / MERGES / str(index + 1)


@contextmanager
def default_folder(scenario: Scenario) -> Iterator[Path]:
    """Create a folder under `runs/` that no other run has. It goes again if it stays empty."""
    stem = f"{re.sub(r'[^A-Za-z0-9_-]+', '_', scenario.name)[:40]}-{time.strftime('%Y%m%d-%H%M%S')}"
    folder = Path("runs", stem)
    for attempt in count(2):
        try:
            folder.mkdir(parents=True)
            break
        except FileExistsError:
            folder = Path("runs", f"{stem}-{attempt}")
        except OSError as error:
            raise InputError(f"cannot write to {folder}: {error.strerror}. Name a folder with --out.") from error
    try:
        yield folder
    finally:
        with suppress(OSError):
            folder.rmdir()


@contextmanager
def claim_for_run(path: Path, scenario: Scenario) -> Iterator[Folder]:
    """Hold a folder for a run, with its scenario and an empty `sumo/`. A run that ends unsaved leaves neither."""
    with claim(path, "run", _RUN_FILES) as folder:
        if _is_complete(path):
            raise InputError(f"{path} already holds a run's results; choose another --out, or remove the folder")
        if kept := [folder.keep_aside(name) for name in _RUN_FILES if (path / name).exists()]:
            warnings.warn(f"the unfinished run in {path} was moved to {kept[0].parent}", Notice, stacklevel=1)
        try:
            folder.write(SCENARIO, to_toml(scenario, path))
            folder.reserve(SUMO)
            yield folder
        finally:
            if not (path / SUMMARY).exists():
                for name in _RUN_FILES:
                    folder.remove(name)


def _is_complete(path: Path) -> bool:
    """A run that was killed, interrupted or has failed is not, and nor is one that lacks the report it was made for."""
    if not (path / SUMMARY).exists() or ((path / TRACKS).exists() and not (path / REPORT).exists()):
        return False
    return read_summary(path)["status"] in ("finished", "gridlock")


def write_tables(
    drafts: Path,
    by_vehicle: Sequence[vehicles.Row],
    by_minute: Sequence[intervals.Row],
    breaches: Sequence[Breach] | None,
) -> None:
    write_csv(drafts / VEHICLES, vehicles.COLUMNS, by_vehicle)
    write_csv(drafts / INTERVALS, list(by_minute[0] if by_minute else intervals.COLUMNS), by_minute)
    if breaches is not None:
        write_csv(drafts / BREACHES, [one.name for one in fields(Breach)], map(asdict, breaches))


def write_summary(folder: Folder, summary: Summary) -> None:
    """Call this last: the summary shows that the run's other files are there."""
    messages = {key: without_secrets(summary[key]) for key in ("error", "first_tampering") if summary[key]}
    folder.write(SUMMARY, json_text(summary | messages | {"controller": without_paths(summary["controller"])}))


def read_summary(folder: Path) -> Summary:
    with reading(path := folder / SUMMARY):
        return upgrade_summary(read_json(path, FORMAT_VERSION))


def read_intervals(folder: Path) -> list[intervals.Row]:
    """Return the run minute by minute, or nothing if it has no such table."""
    return read_csv(folder / INTERVALS, ("clock",)) if (folder / INTERVALS).exists() else []
