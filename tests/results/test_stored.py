"""What users have stored with a release opens, whole.

Each folder in `stored/` was written by that release's own code, so never make one anew or edit it. Only their pages
and pictures were left out. The expected values are read here from the raw files, with the standard library alone.
"""

import csv
import gzip
import json
import math
import shutil
import tomllib
from dataclasses import asdict
from pathlib import Path

import pytest

import cavmerge
from cavmerge.results.storage import forecasts, run_folder, speeds, tracks, trajectories, vehicles
from cavmerge.results.storage.folder import reopen
from cavmerge.results.storage.scene import read_events
from cavmerge.results.storage.stress_folder import StressFolder
from cavmerge.results.storage.sweep_folder import SweepFolder
from cavmerge.scenario.loading import load
from cavmerge.scenario.suite import load_suite
from support import command

STORED = Path(__file__).parent / "stored"
REMOVED = {"control.choose_order", "control.closed_loop", "control.replan_drift_s"}
REMOVED |= {"control.crossing_gap_floor_s", "control.widen_gaps"}
REMOVED |= {"control.learn_drivers", "control.forecast_margins", "control.constrained_arcs"}
# Digests of the files that a controller had read. They are no results, and served only to resume with that release.
DIGESTS_OF_A_SWEEP, DIGESTS_OF_A_SEARCH = "files_read", "files"


def each(*patterns):
    found = sorted(path for pattern in patterns for path in STORED.glob(pattern))
    assert found
    return pytest.mark.parametrize("stored", found, ids=lambda path: path.relative_to(STORED).as_posix())


def parsed(text):
    try:
        return json.loads(text) if text else None
    except ValueError:
        return text


def table(file):
    """Return the rows of a CSV file, or none if there is no such file."""
    if not file.exists():
        return []
    with (gzip.open if file.suffix == ".gz" else open)(file, "rt", encoding="utf-8") as lines:
        return [{name: parsed(text) for name, text in row.items()} for row in csv.DictReader(lines)]


def flat(tables, start=""):
    values = {}
    for key, value in tables.items():
        values |= flat(value, f"{start}{key}.") if isinstance(value, dict) else {start + key: value}
    return values


def lost(raw, opened, but=()):
    """Return the stored values that are missing or different after opening. An empty text counts as no value."""
    pairs = {key: (value, opened.get(key, "missing")) for key, value in raw.items() if key not in but}
    pairs.pop("format_version", None)
    return {key: pair for key, pair in pairs.items() if pair[0] != pair[1] and pair != (None, "")}


def assert_rows_survive(raw, opened, but=()):
    for theirs, ours in zip(raw, opened, strict=True):
        assert not lost(theirs, ours, but)


def assert_settings_survive(raw, opened):
    raw, opened = flat(raw), flat(opened)
    if raw["control.controller"] != "paper":  # The filter then kept the floor, and not t_min.
        raw["control.crossing_gap_s"] = raw["control.crossing_gap_floor_s"]
    assert not lost(raw, opened, REMOVED) and not REMOVED & opened.keys()
    if "drivers.standstill_gap_m" not in raw:  # The humans then kept the controller's spacing, less a car's length.
        assert opened["drivers.standstill_gap_m"] == raw["control.standstill_m"] - 5


@each("*/run*")
def test_every_value_of_a_run_survives(stored):
    assert not lost(json.loads((stored / "summary.json").read_text()), run_folder.read_summary(stored))
    file = stored / "scenario.toml"
    assert_settings_survive(tomllib.loads(file.read_text()), load(file).model_dump(mode="json"))
    assert_rows_survive(table(stored / "intervals.csv"), run_folder.read_intervals(stored))
    assert_rows_survive(table(stored / "forecasts.csv"), [row._asdict() for row in forecasts.read(stored)])
    if raw := table(stored / "speeds.csv"):
        assert_rows_survive(raw, [cell._asdict() for cell in speeds.read(stored)], but=["panel"])

    by_vehicle = table(stored / "vehicles.csv")
    for raw, passage in zip(by_vehicle, vehicles.read_passages(stored / "vehicles.csv"), strict=True):
        of_passage = {name: getattr(passage, name) for name in raw if hasattr(passage, name)}
        assert len(of_passage) >= 21 and not lost({name: raw[name] for name in of_passage}, of_passage)

    series = {"time_s": "time", "position_m": "position", "speed_mps": "speed", "accel_mps2": "accel"}
    series |= {"u_mps2": "command", "u_o_mps2": "nominal", "u_s_mps2": "safe", "h_mps": "barrier"}
    steps, histories = table(stored / "trajectories.csv"), trajectories.read_histories(stored)
    assert {history.id for history in histories} == {row["id"] for row in steps}
    for history in histories:
        for column, name in series.items():
            raw = [math.nan if row[column] is None else row[column] for row in steps if row["id"] == history.id]
            assert getattr(history, name).tolist() == pytest.approx(raw, nan_ok=True)


@each("0.3.0/run*")
def test_a_run_with_tracks_is_replayed_and_explained(stored, tmp_path):
    rows = table(stored / "tracks.csv.gz")
    for name, states in tracks.read_states(stored, {row["vehicle"] for row in rows}).items():
        assert_rows_survive([row for row in rows if row["vehicle"] == name], [state._asdict() for state in states])
    events = sorted(table(stored / "events.csv"), key=lambda event: event["time_s"])
    assert_rows_survive(events, [event._asdict() for event in read_events(stored)])
    for raw in table(stored / "vehicles.csv"):
        assert f"It lost {raw['trip_loss_s']:.1f} s" in cavmerge.explain(stored, raw["id"]).text
    row = rows[len(rows) // 2]
    assert not lost(row, cavmerge.explain(stored, row["vehicle"], row["time_s"]).facts)
    assert ": robust</title>" in cavmerge.replay(stored, tmp_path / "replay.html").read_text("utf-8")


@each("*/sweep*", "*/benchmark*")
def test_every_value_of_a_sweep_or_a_benchmark_survives(stored):
    raw, data = json.loads((stored / "sweep.json").read_text()), SweepFolder(stored).read()
    for theirs, ours in zip(raw["cells"], data.manifest["cells"], strict=True):
        assert_settings_survive(theirs, ours)
    names = [f"cell{cell}-seed{seed}.json" for cell in range(len(raw["cells"])) for seed in raw["seeds"]]
    runs = [json.loads((stored / "runs" / name).read_text()) for name in names]
    assert_rows_survive(runs, data.rows, but=[DIGESTS_OF_A_SWEEP])
    assert not data.missing and not lost({"cavmerge version": stored.parent.name}, data.manifest["origin"])
    if stored.name.startswith("sweep"):  # The table has the axes too, also one whose setting is gone.
        assert_rows_survive(table(stored / "runs.csv"), data.rows)


@each("*/stress")
def test_every_value_of_a_search_survives(stored):
    found = StressFolder(reopen(stored)).results()
    runs = [json.loads(line) for line in (stored / "runs.jsonl").read_text().splitlines() if line]
    records = [json.loads(json.dumps(asdict(record))) for record in found.records]
    assert_rows_survive(sorted(runs, key=lambda run: run["run"]), records, but=[DIGESTS_OF_A_SEARCH])
    for row, finding in zip(table(stored / "findings.csv"), found.findings, strict=True):
        raw = json.loads((stored / row["folder"] / "finding.json").read_text())
        assert not lost(raw | {"runs": row["runs"]}, asdict(finding))  # Only the table counts a finding's runs.
    assert len(found.findings) == 2 and not lost(
        json.loads((stored / "stress.json").read_text())["origin"], found.origin
    )


def test_a_stored_finding_still_shows_its_collision():
    file = STORED / "0.3.0/stress/findings/collision-1/scenario.toml"
    assert cavmerge.run(file, controller=f"{STORED / '0.3.0/mine.py'}:Steady").summary["collisions"]


@pytest.mark.filterwarnings("ignore::cavmerge.errors.Notice")
def test_files_written_by_hand_open():
    assert load(STORED / "0.1.0/scenario.toml").control.standstill_m == 8
    for file in STORED.glob("*/suite.toml"):
        assert [cell.demand.vehicles for cell in load_suite([file], {}, None, None).cells] == [3, 30]


@each("*/run*", "*/sweep*", "*/benchmark*", "*/stress")
@pytest.mark.usefixtures("undrawn")
def test_a_report_shows_the_stored_figures_and_loses_no_file(stored, tmp_path):
    folder = shutil.copytree(stored, tmp_path / "copy")
    assert command("report", folder) == 0
    kept = {file.read_bytes() for file in folder.rglob("*") if file.is_file()}
    assert not [file for file in stored.rglob("*") if file.is_file() and file.read_bytes() not in kept]
    page = (folder / "report.html").read_text("utf-8")
    assert "/study/" not in page and "some-client" not in page  # A path and a variable's value of the stored sweep.
    assert ("ZONE ONLY" in page) == (stored.parent.name == "0.1.0")

    if stored.name.startswith("run"):
        summary = json.loads((stored / "summary.json").read_text())
        assert all(f">{summary[key]:.2f}<" in page for key in ("mean_delay_s", "trip_loss_s") if key in summary)
        assert (folder / "replay.html").exists() == (stored / "tracks.csv.gz").exists()
    elif stored.name.startswith("sweep"):
        rows = table(stored / "runs.csv")
        first_cell = [row["mean_delay_s"] for row in rows[: len({row["seed"] for row in rows})]]
        assert f">{sum(first_cell) / len(first_cell):.2f}" in page
    elif stored.name.startswith("benchmark"):  # Its published ratios stay, with the loss floor of its release.
        for name in ("table.csv", "cells.csv"):
            if raw := table(stored / name):
                # Intervals are worked out from the runs, by a method that has been mended since 0.2.0.
                ends = [key for key in raw[0] if key.endswith(("_low", "_high")) and stored.parent.name == "0.2.0"]
                assert_rows_survive(raw, table(folder / name), but=ends)
    else:
        assert all(row["sentence"] in page for row in table(stored / "findings.csv"))
