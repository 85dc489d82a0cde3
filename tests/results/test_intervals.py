"""`intervals.csv` and the breakdown, against SUMO's own output."""

import csv
from collections import Counter, defaultdict
from statistics import fmean
from xml.etree import ElementTree

import pytest

import cavmerge
import networks
from cavmerge.results.measures.flow import breakdown_figures
from cavmerge.results.records import Passage, Reading, Record, Zone
from cavmerge.results.reports import summary_text
from cavmerge.results.reports.time_plots import over_time_figure
from cavmerge.scenario.loading import load
from support import command, fcd_options, read_fcd

# One lane and a ramp that gives way: the ramp's queue soon reaches beyond the network.
JAM = {
    "road.layout": "priority",
    "sumo.step_s": 0.5,
    "demand.main_veh_h": [1200, 1200, 300],
    "demand.ramp_veh_h": [1500, 900, 0],
    "demand.interval_s": 60,
    "demand.clock_start": "23:58",
}


@pytest.fixture(scope="module")
def jam(tmp_path_factory):
    folder = tmp_path_factory.mktemp("jam")
    options = (*fcd_options(folder / "fcd.xml"), "--tripinfo-output", str(folder / "trips.xml"))
    result = cavmerge.run(controller="none", penetration=0, settings=JAM, sumo_options=options, out=folder / "run")
    trips = [one.attrib for one in ElementTree.parse(folder / "trips.xml").iter("tripinfo")]
    return result, trips, read_fcd(folder / "fcd.xml")


def test_the_file_has_the_demand_by_the_clock(jam):
    result, _, _ = jam
    rows = list(csv.DictReader((result.folder / "intervals.csv").read_text().splitlines()))
    found = [(row["clock"], float(row["demand_main_veh_h"]), float(row["demand_ramp_veh_h"])) for row in rows[:4]]
    assert found == [("23:58", 1200, 1500), ("23:59", 1200, 900), ("00:00", 300, 0), ("00:01", 0, 0)]
    assert float(rows[-1]["end_s"]) == result.summary["simulated_s"]
    assert {row["meter_rate_veh_h"] for row in rows} == {""}
    assert list(result.to_pandas("intervals")) == list(rows[0])


def test_the_loss_is_sumos_by_the_minute_in_which_a_trip_was_due(jam):
    result, trips, _ = jam
    losses = defaultdict(list)
    for trip in trips:
        delay = float(trip["departDelay"])
        losses[int((float(trip["depart"]) - delay) // 60)].append(float(trip["timeLoss"]) + delay)
    assert [row["trip_loss_s"] for row in result.intervals[:3]] == pytest.approx([fmean(losses[i]) for i in range(3)])
    assert result.summary["vehicle_hours_lost"] == pytest.approx(sum(map(sum, losses.values())) / 3600, abs=1e-5)


def test_flow_speed_and_queue_match_sumos_trajectories(jam):
    result, trips, fcd = jam
    passed = Counter(
        next(t for t, lane, front, _ in rows if lane == "exit_0" and front >= 5) // 60 for rows in fcd.values()
    )
    states = [state for rows in fcd.values() for state in rows]
    waits = [
        (float(one["depart"]) - float(one["departDelay"]), float(one["depart"]))
        for one in trips
        if one["departLane"] == "ramp_0"
    ]
    for minute, row in enumerate(result.intervals[:3]):
        now = [(lane, speed) for time, lane, _, speed in states if time // 60 == minute]
        waited = sum(max(0, min(end, row["end_s"]) - max(start, row["begin_s"])) for start, end in waits)
        queue = sum(lane == "ramp_0" and speed < 5 for lane, speed in now) / 120 + waited / 60
        assert row["flow_veh_h"] / 60 == pytest.approx(passed[minute], abs=1)
        assert row["speed_mps"] == pytest.approx(fmean(speed for lane, speed in now if lane == "main_0"), rel=0.05)
        in_zone = sum(lane in ("main_0", ":merge_1_0") for lane, _ in now) / 120
        assert row["density_veh_km"] == pytest.approx(in_zone / 0.3, rel=0.1)
        assert row["ramp_queue"] == pytest.approx(queue, abs=0.6)
    assert result.intervals[2]["ramp_queue"] > 20
    assert result.summary["breakdown_s"] is None  # The main road has the right of way.


def test_every_lane_counts_and_a_run_that_is_cut_short_keeps_its_demand():
    settings = {"demand.main_veh_h": [3000], "demand.ramp_veh_h": [600], "demand.interval_s": 60}
    whole, cut = (cavmerge.run("highway", controller="none", settings=settings, end=end) for end in (None, 60))
    assert sum(row["flow_veh_h"] * (row["end_s"] - row["begin_s"]) for row in whole.intervals) == pytest.approx(
        60 * 3600
    )
    assert [(row["demand_main_veh_h"], row["demand_ramp_veh_h"]) for row in cut.intervals] == [(3000, 600)]


def test_an_own_network_counts_from_its_begin(tmp_path):
    demand = '<flow id="f" route="r" begin="57600" end="57660" number="6" departSpeed="max"/>'
    config = networks.motorway(tmp_path, demand, extra='<begin value="57600"/>')
    first = cavmerge.run(sumocfg=config, controller="none").intervals[0]
    assert (first["begin_s"], first["clock"], first["demand_ramp_veh_h"]) == (57600, "16:00", 360)


def test_a_breakdown_needs_three_slow_minutes_in_a_row():
    speeds = [25, 25, 10, 10, 25, 25, 14, 10, 14, 25]
    readings = [Reading(60 * minute + 1, 8, 8 * speed, 0) for minute, speed in enumerate(speeds)]
    passages = [Passage("v", False, "main", crossing_time_s=time) for time in range(0, 360, 2)]
    record = Record([Zone("J", passages, readings=readings, speed_limit_mps=25)], time=600)
    figures = breakdown_figures(record.zones, record)
    assert figures == {"breakdown_s": 360, "flow_before_breakdown_veh_h": 1800}
    sparse = Zone("J", readings=[Reading(60 * minute, 2, 20, 0) for minute in range(10)], speed_limit_mps=25)
    assert breakdown_figures([sparse], record)["breakdown_s"] is None
    assert summary_text.breakdown(figures | {"clock_start_s": 86_100}) == "at 00:01, after five minutes at 1800 veh/h"


@pytest.mark.usefixtures("undrawn")
def test_the_report_plots_the_run_by_the_clock(jam):
    result, _, _ = jam
    assert command("report", result.folder) == 0
    page = (result.folder / "report.html").read_text()
    assert "did not break down" in page and f"{result.summary['vehicle_hours_lost']:.2f} vehicle-hours" in page
    figure = over_time_figure(result.intervals, load(result.folder / "scenario.toml").demand, 86_280, None).figure
    figure.draw_without_rendering()
    assert {"23:58", "00:00"} <= {label.get_text() for label in figure.axes[-1].get_xticklabels()}
    assert list(figure.axes[0].patches[0].get_data().values) == [2700, 2100, 300]
