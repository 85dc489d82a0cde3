"""`measures.only_trips` gives a full run's values for what it measures, and leaves the rest empty."""

import csv
import json

import pytest

from cavmerge.control.baselines.plain import Uncontrolled
from cavmerge.errors import InputError
from cavmerge.experiments.simulation import Simulation, simulate
from cavmerge.scenario.loading import load
from support import command

LEAN = {"measures.only_trips": True}
KEPT = (
    *("status", "simulated_s", "trips", "trips_unfinished", "trip_loss_s", "trip_loss_max_s", "collisions"),
    *("teleports", "sumo_emergency_brakings", "cavs_speeding", "red_lights_run", "forced_stops", "tamperings"),
)
EMPTY = ("vehicles", "trip_fuel_g", "trips_electric", "mean_delay_s", "queue_s", "hard_braking_vehicles")


class Speeder(Uncontrolled):
    def step(self, traffic):
        return {cav.id: 2.0 for cav in traffic.cavs}


class Blocker(Uncontrolled):
    def step(self, traffic):
        return {cav.id: -3.0 for cav in traffic.cavs}


@pytest.mark.parametrize(
    ("source", "settings", "factory", "shows"),
    [
        ("merge", {"controller": "none", "drivers.model": "Krauss"}, None, "trip_loss_s"),
        ("merge", {"controller": "none", "drivers.hard_brake_share": 0.5}, None, "trip_loss_s"),
        ("merge", {"controller": "robust"}, None, "trip_loss_s"),
        ("motorway", {"controller": "none", "meter.law": "alinea", "sumo.end_s": 60}, None, "trips_unfinished"),
        ("motorway", {"controller": "robust", "measures.monitor": True}, None, "trip_loss_s"),
        ("merge", {}, Speeder, "cavs_speeding"),
        ("merge", {"sumo.gridlock_after_s": 10}, Blocker, "trips_unfinished"),
    ],
)
def test_a_lean_run_has_the_full_runs_values(source, settings, factory, shows):
    full, lean = (simulate(load(source, {"vehicles": 15} | settings | more), factory) for more in ({}, LEAN))
    measured = {key: value for key, value in lean.summary.items() if value is not None}
    assert measured == {key: full.summary[key] for key in measured}
    assert measured.keys() >= set(KEPT) and measured[shows] > 0
    assert measured.keys().isdisjoint(EMPTY)
    assert [(one.id, one.loss_s) for one in lean.trips] == [(one.id, one.loss_s) for one in full.trips]


def test_without_control_no_vehicle_is_tracked_and_a_gridlock_is_still_found():
    ends = []
    for more in ({}, LEAN):
        with Simulation(
            load("merge", {"controller": "none", "vehicles": 6, "sumo.gridlock_after_s": 10} | more)
        ) as run:
            while run.step():
                for name in run.api.simulation.getDepartedIDList():
                    run.api.vehicle.setSpeed(name, 0)
            ends.append((run.status, run.loop.clock, bool(run.loop.road.sightings)))
    assert ends == [("gridlock", ends[0][1], True), ("gridlock", ends[0][1], False)]


@pytest.mark.usefixtures("undrawn")
def test_the_tables_and_pages_of_a_lean_run_claim_nothing_else(tmp_path, capsys):
    words = ("--controller", "none", "--vehicles", 8, "--set", "measures.only_trips=true")
    assert command("run", *words, "--no-gui", "--report", "--out", tmp_path) == 0
    for text in (capsys.readouterr().out, (tmp_path / "report.html").read_text("utf-8")):
        assert "Not measured" in text and "NO TRAFFIC" not in text and "not break down" not in text
    assert json.loads((tmp_path / "summary.json").read_text("utf-8"))["trips"] == 8
    for table, filled, empty in (("vehicles", "trip_loss_s", "delay_s"), ("intervals", "begin_s", "flow_veh_h")):
        rows = list(csv.DictReader((tmp_path / f"{table}.csv").read_text("utf-8").splitlines()))
        assert rows and all(row[filled] and not row[empty] for row in rows)


def test_only_trips_and_detailed_exclude_each_other():
    with pytest.raises(InputError, match="only_trips"):
        load("merge", LEAN | {"measures.detailed": True})
