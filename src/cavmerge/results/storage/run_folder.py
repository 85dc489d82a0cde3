"""The folder of one run."""

import re
import shutil
import time
from itertools import count
from pathlib import Path

from cavmerge.errors import InputError
from cavmerge.migration import FORMAT_VERSION
from cavmerge.migration.runs import upgrade_summary
from cavmerge.results.measures.summary import Summary
from cavmerge.results.records import Passage, Trip
from cavmerge.results.storage import vehicles
from cavmerge.results.storage.files import read_json, reading, write_atomically, write_json
from cavmerge.scenario.loading import to_toml
from cavmerge.scenario.settings import Scenario

SUMMARY, VEHICLES, SCENARIO, SUMO = "summary.json", "vehicles.csv", "scenario.toml", "sumo"
TRAJECTORIES, PREDICTIONS, LAYOUT, REPORT = "trajectories.csv", "predictions.csv", "layout.json", "report.html"
SPEEDS, MERGES = "speeds.csv", "merges"
INTERVALS, FORECASTS = "intervals.csv", "forecasts.csv"
TRACKS, EVENTS, SCENE, REPLAY = "tracks.csv.gz", "events.csv", "scene.json", "replay.html"
_RUN_FILES = (
    *(SUMMARY, VEHICLES, SCENARIO, SUMO, TRAJECTORIES, PREDICTIONS, LAYOUT, SPEEDS, MERGES, REPORT),
    *(INTERVALS, FORECASTS, TRACKS, EVENTS, SCENE, REPLAY),
)


def of_merge(folder: Path, index: int, count: int) -> Path:
    """Return where one of a run's `count` merges keeps its trajectories. A junction's name may be no file's name."""
    return folder if count == 1 else folder / MERGES / str(index + 1)


def has_trajectories(folder: Path) -> bool:
    """Tell whether a run was made with a report, by any release."""
    return (folder / TRAJECTORIES).exists() or (folder / MERGES).exists()


def new_default_folder(scenario: Scenario) -> Path:
    """Create a folder under `runs/` that no other run has."""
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
    return folder


def claim(folder: Path, scenario: Scenario) -> None:
    """Make `folder` this run's, before the run, or say why it cannot be."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if taken := [name for name in (*_RUN_FILES, "runs.csv", "sweep.json") if (folder / name).exists()]:
            raise InputError(f"{folder} already holds {taken[0]}; choose another --out, or remove the folder")
        (folder / SUMO).mkdir()  # Of two runs that race for one folder, this fails for the second.
        write_atomically(folder / SCENARIO, to_toml(scenario))
    except OSError as error:
        raise InputError(f"cannot write to {folder}: {error.strerror}") from error


def abandon(folder: Path) -> None:
    """Undo `claim` for a run that never started, so that the corrected command can use the folder."""
    shutil.rmtree(folder / SUMO, ignore_errors=True)
    (folder / SCENARIO).unlink(missing_ok=True)
    if not any(folder.iterdir()) and not folder.samefile(Path.cwd()):
        folder.rmdir()


def save(folder: Path, summary: Summary, passages: list[Passage], trips: list[Trip]) -> None:
    vehicles.write(folder / VEHICLES, vehicles.rows(passages, trips, summary["step_s"]))
    write_json(folder / SUMMARY, summary)


def read_summary(folder: Path) -> Summary:
    with reading(path := folder / SUMMARY):
        return upgrade_summary(read_json(path, FORMAT_VERSION))
