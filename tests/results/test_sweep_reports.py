"""A sweep's tables and page must not flatter. The rows are a real run's, with the figures under test replaced."""

import pytest

import cavmerge
from cavmerge.cli.tables import print_sweep
from cavmerge.results.reports import sweep_tables
from cavmerge.results.reports.sweep_report import write_sweep_report
from cavmerge.results.storage.folder import claim
from cavmerge.results.storage.sweep_folder import SweepData, SweepFolder
from cavmerge.scenario.grid import Grid
from cavmerge.scenario.loading import load


@pytest.fixture(scope="module")
def runs():
    summary = cavmerge.run(vehicles=2).summary

    def make(controller, losses, **last):
        rows = [summary | {"controller": controller, "seed": n, "trip_loss_s": loss} for n, loss in enumerate(losses)]
        return [*rows[:-1], rows[-1] | last]

    return make


@pytest.mark.usefixtures("undrawn")
def test_unfinished_runs_count_and_are_marked_wherever_a_reader_looks(runs, tmp_path, capsys):
    locked = runs("locks", [1, 1, 298], status="gridlock", trips_unfinished=2)
    rows = runs("none", [10, 20, 30]) + runs("slow", [100, 200, 300]) + locked
    data = SweepData(
        rows,
        ["scenario", "controller"],
        0,
        {"seeds": [0, 1, 2], "origin": {}, "cells": [load().model_dump(mode="json")]},
        {"old": "old.py"},
    )
    print_sweep(data, tmp_path, report=False)
    with claim(tmp_path, "sweep") as folder:
        write_sweep_report(folder, data)
    for text in (capsys.readouterr().out, (tmp_path / "report.html").read_text("utf-8")):
        assert "100.00 ± 425.96 *" in text and "unclear (locks: unfinished)" in text
        assert "WORSE: slow does worse than none: trip loss (s) +180.00." in text
        assert "GRIDLOCK: 1 of 9 runs" in text and "UNFINISHED: 2 of 18 trips" in text
        assert "OUTDATED: old.py has changed since old made these runs." in text
        assert "energy" not in text.partition("data:image")[0]


@pytest.mark.parametrize(
    ("second", "labels"),
    [
        ({"road.control_zone_m": 600}, ["s (road.control_zone_m=300)", "s (road.control_zone_m=600)"]),
        ({"road.control_zone_m": 600, "road.exit_m": 90, "road.merging_zone_m": 50}, ["s #1", "s #2"]),
    ],
)
def test_scenarios_with_one_name_keep_a_row_each(runs, tmp_path, second, labels):
    """Release 0.1.0 stored such sweeps."""
    cells = [load("merge", changes).model_copy(update={"name": "s"}) for changes in ({}, second)]
    grid = Grid(cells, [], range(1))
    with SweepFolder(tmp_path).claimed() as folder:
        folder.adopt(grid, {})
        for cell, loss in enumerate((12, 24)):
            folder.store((cell, 0), runs("robust", [loss], scenario="s")[0])
    table = sweep_tables.cell_table(folder.read(), ["trip_loss_s"])
    assert [(row[0], row[3]) for row in table.rows] == list(zip(labels, ("12.00", "24.00"), strict=True))
