"""Each measure against a value worked out by hand, and TTC and DRAC against SUMO's SSM device."""

import math
from itertools import pairwise
from xml.etree import ElementTree

import numpy as np
import pytest

import cavmerge
from cavmerge import Vehicle
from cavmerge.results.measures import conflicts, flow
from cavmerge.results.measures.trips import jain, rms_jerk
from cavmerge.results.records import Passage, Ride
from support import fcd_options, read_fcd

DETAILED = {"measures.detailed": True}
FOLLOWING, MERGING = {"2", "3"}, {"6", "7"}  # The SSM device's types of encounter.


def test_ttc_and_drac_of_a_follower():
    assert (conflicts.ttc(45, 17), conflicts.drac(45, 17)) == pytest.approx((2.65, 3.21), abs=0.005)
    assert (conflicts.ttc(45, -1), conflicts.drac(45, -1)) == (math.inf, 0)


@pytest.mark.parametrize(
    ("position", "road", "expected"),
    [
        (-37, 1, [(32, 20)]),  # The first has left after 2 s, and the second gets there in 1.6 s.
        (-55, 1, [(30, 10)]),  # It needs 2.5 s, so it only follows.
        (-35, 0, []),
    ],
)
def test_the_gap_and_closing_speed_at_a_merge(position, road, expected):
    vehicles = [Vehicle("second", road, False, position, 20), Vehicle("first", 0, False, -20, 10)]
    assert list(conflicts.encounters(vehicles)) == [(vehicles[0], *values) for values in expected]


def test_time_exposed():
    steps = (conflicts.exposed(conflicts.ttc(20 - 5 * step / 10, 5), 0.1) for step in range(20))
    assert sum(steps) == pytest.approx(1.0)


def test_rms_jerk_and_fairness():
    changes = np.diff([0, 1, 1, 0, 0])
    ride = Ride(accel_changes=len(changes), accel_change_squares=sum(changes**2))
    assert rms_jerk([ride], 0.1) == pytest.approx(7.071, abs=0.001)
    assert (jain(10, 30), jain(0, 0), jain(3, None)) == (0.8, 1, None)


@pytest.mark.parametrize(
    ("changes_lane", "roads", "times"), [(False, (1, 0), [1.8]), (False, (0, 0), []), (True, (1, 0), [1.8])]
)
def test_pet_of_cars_whose_rears_are_two_seconds_apart(changes_lane, roads, times):
    found = conflicts.Encroachments(changes_lane)
    for time in np.arange(0, 6, 0.3):
        road = 0 if changes_lane and time > 1 else roads[0]
        cars = [Vehicle("a", road, False, 25 * time - 40, 25), Vehicle("b", roads[1], False, 25 * time - 90, 25)]
        found.see(time, cars)
    assert found.times == pytest.approx(times)


def passages(times, stay):
    """Vehicles that cross at `times`, after `stay` seconds in a zone that takes 10 s at the limit."""
    facts = {"travel_time_s": stay, "delay_s": stay - 10, "entry_wait_s": 0}
    return [Passage("", False, "main", entry_time_s=time - stay, crossing_time_s=time, **facts) for time in times]


def test_discharge_counts_only_while_a_queue_stands():
    queue, free = passages(range(200, 261, 2), 40), passages([*range(0, 150, 7), *range(300, 400)], 12)
    assert flow.discharge_figures(queue + free, 500)["discharge_veh_h"] == pytest.approx(1800)
    assert flow.discharge_figures(free, 500) == {"discharge_veh_h": None, "queue_s": 0}


def test_a_merge_that_locks_does_not_keep_its_discharge():
    stuck = [Passage("", False, "main", entry_time_s=230)] * 5
    assert flow.discharge_figures(passages(range(200, 261, 2), 40) + stuck, 320)["discharge_veh_h"] == pytest.approx(
        900
    )


@pytest.fixture(scope="module", params=["merge", "motorway"])
def measured(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("ssm")
    device = {"probability": 1, "file": folder / "ssm.xml", "range": 200, "measures": "TTC DRAC"}
    device |= {"thresholds": "8 0.2", "trajectories": "true"}
    options = [*(f"--device.ssm.{name}={value}" for name, value in device.items()), *fcd_options(folder / "fcd.xml")]
    demand = {"merge": {"volume": 1800, "vehicles": 40}, "motorway": {"volume": 7000, "vehicles": 50}}[request.param]
    if request.param == "motorway":
        demand["settings"] = {"road.approach_m": 200, "road.exit_m": 100, "drivers.hard_brake_share": 0.2}
    changes = DETAILED | demand.pop("settings", {})
    summary = cavmerge.run(request.param, controller="none", sumo_options=options, settings=changes, **demand).summary
    return summary, ElementTree.parse(folder / "ssm.xml").findall("conflict"), read_fcd(folder / "fcd.xml")


def extremes(conflicts, tag, types):
    return [float(one.get("value")) for c in conflicts for one in c.iter(tag) if one.get("type") in types]


def test_ttc_and_drac_are_those_of_the_ssm_device(measured):
    summary, conflicts, _ = measured
    assert summary["min_following_ttc_s"] == pytest.approx(min(extremes(conflicts, "minTTC", FOLLOWING)), rel=0.01)
    assert summary["max_following_drac_mps2"] == pytest.approx(max(extremes(conflicts, "maxDRAC", FOLLOWING)), rel=0.01)
    if summary["scenario"] == "merge":
        assert summary["min_merging_ttc_s"] == pytest.approx(min(extremes(conflicts, "minTTC", MERGING)), rel=0.01)
        assert summary["max_merging_drac_mps2"] == pytest.approx(max(extremes(conflicts, "maxDRAC", MERGING)), rel=0.01)
    else:
        assert 0 < summary["min_pet_s"] < 2


def test_time_exposed_is_that_of_the_ssm_devices_trajectories(measured):
    summary, conflicts, _ = measured
    steps = {
        (conflict.get("ego"), time)
        for conflict in conflicts
        for time, kind, value in zip(
            *(conflict.find(tag).get("values").split() for tag in ("timeSpan", "typeSpan", "TTCSpan")), strict=True
        )
        if kind in ("2", "7") and value != "NA" and float(value) <= 3  # The ego vehicle comes second.
    }
    assert steps and summary["ttc_exposed_s"] == pytest.approx(
        len(steps) * summary["step_s"] / summary["trips"], rel=0.15
    )


def test_jerk_is_that_of_sumos_own_record(measured):
    summary, _, fcd = measured
    jerks = np.concatenate([np.diff([row[3] for row in rows], 2) for rows in fcd.values()]) / summary["step_s"] ** 2
    assert summary["rms_jerk_mps3"] == pytest.approx(np.sqrt(np.mean(jerks**2)), rel=0.001)


@pytest.mark.parametrize("measured", ["merge"], indirect=True)
def test_pet_is_that_of_sumos_own_record(measured):
    summary, _, fcd = measured
    passes = []
    for rows in fcd.values():
        first = next(index for index, row in enumerate(rows) if row[1] == "exit_0")
        time, _, position, speed = rows[first]
        passes.append((time - position / speed, time + (5 - position) / speed, rows[0][1]))
    times = [b[0] - a[1] for a, b in pairwise(sorted(passes)) if a[2] != b[2]]
    assert summary["min_pet_s"] == pytest.approx(min(times), abs=0.02)
    assert summary["pet_conflicts"] == pytest.approx(sum(time < 2 for time in times), abs=1)


def test_the_detailed_measures_change_nothing_else():
    plain, detailed = (cavmerge.run(vehicles=12, volume=1800, settings=changes).summary for changes in ({}, DETAILED))
    changed = {key for key in plain if plain[key] != detailed[key]}
    assert changed >= {"min_ttc_s", "ttc_exposed_s", "max_drac_mps2", "min_pet_s", "cav_rms_jerk_mps3"}
    assert all(plain[key] is None for key in changed)
