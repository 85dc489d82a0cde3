"""A demand that changes over time."""

import random
from collections import Counter
from dataclasses import replace
from xml.etree import ElementTree

import pytest

import cavmerge
from cavmerge import InputError
from cavmerge.control.corridor import MAIN, RAMP
from cavmerge.scenario.demand import arrivals
from cavmerge.scenario.grid import load_grid, split_list
from cavmerge.scenario.loading import load, to_toml

PROFILE = {"demand.main_veh_h": [1200, 0, 2400], "demand.ramp_veh_h": [600, 60, 0], "demand.interval_s": 60}


def counted(scenario):
    return Counter((one.road, int((one.time + 1e-6) // scenario.demand.interval_s)) for one in arrivals(scenario))


def test_a_profile_replaces_the_steady_demand_of_its_scenario():
    scenario = load("motorway", PROFILE)
    assert counted(scenario) == {(MAIN, 0): 20, (MAIN, 2): 40, (RAMP, 0): 10, (RAMP, 1): 1}
    assert (scenario.demand.vehicles, scenario.demand.volume_veh_h) == (71, 1420)


@pytest.mark.parametrize("seed", range(10))
def test_each_interval_gets_its_count_to_rounding_and_the_errors_do_not_add_up(seed):
    rng = random.Random(seed)
    flows, interval = [rng.uniform(0, 900) for _ in range(30)], rng.choice([20, 30, 61, 300])
    step = rng.choice([0.1, 0.3, 0.5])
    scenario = load("merge", {"demand.main_veh_h": flows, "demand.interval_s": interval, "sumo.step_s": step})
    found = counted(scenario)
    assert all(abs(found[MAIN, index] - flow * interval / 3600) < 1 for index, flow in enumerate(flows))
    assert abs(found.total() - sum(flows) * interval / 3600) <= 0.5


def test_arrivals_are_in_order_and_follow_the_seed_but_not_the_penetration():
    low, high, other = (list(arrivals(load("rush", c))) for c in ({"penetration": 0.1}, {}, {"seed": 1}))
    assert [replace(one, is_cav=False) for one in low] == [replace(one, is_cav=False) for one in high]
    assert [one.time for one in high] == sorted(one.time for one in high) != [one.time for one in other]


def test_a_volume_scales_the_profile_and_a_number_of_vehicles_cuts_it_short():
    assert load("merge", PROFILE | {"volume": 710}).demand.main_veh_h == (600, 0, 1200)
    assert counted(load("merge", PROFILE | {"vehicles": 31})) == {(MAIN, 0): 20, (RAMP, 0): 10, (RAMP, 1): 1}


@pytest.mark.parametrize("changes", [{}, {"volume": 1234.5}, {"vehicles": 9}, {"demand.clock_start": "23:50"}])
def test_the_stored_scenario_repeats_the_demand(tmp_path, changes):
    scenario = load("motorway", PROFILE | changes)
    (tmp_path / "s.toml").write_text(to_toml(scenario, tmp_path))
    assert load(tmp_path / "s.toml") == scenario


def test_a_long_profile_uses_its_drivers_again_and_keeps_its_share_of_cavs(monkeypatch, tmp_path):
    monkeypatch.setattr("cavmerge.scenario.demand.MAX_PROFILE_DRIVERS", 4)
    settings = {"road.approach_m": 300}
    summary = cavmerge.run("rush", controller="none", vehicles=30, settings=settings, out=tmp_path).summary
    assert (summary["vehicles_crossed"], summary["cavs"]) == (30, 18)
    assert len(ElementTree.parse(tmp_path / "sumo/merge.rou.xml").findall("vType")) <= 2 + 2 * 4


def test_a_sweep_keeps_the_profile_whole():
    flows = split_list("demand.main_veh_h", "900,1200")
    (cell,) = load_grid(["merge"], {"demand.main_veh_h": flows, "penetration": 0.1}, 1, 0).cells
    assert cell.demand.main_veh_h == (900, 1200)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("main_veh_h = [900, 900]\nramp_veh_h = [100]", "has 2 intervals, but demand.ramp_veh_h has 1"),
        ("main_veh_h = [900, -1]", "holds -1, which is not allowed"),
        ("main_veh_h = [900, nan]", "holds nan"),
        ("main_veh_h = [900, true]", "holds True"),
        ("main_veh_h = [0, 0]", "at least 10"),
        ("main_veh_h = [900]\nvolume_veh_h = 900", "gives its demand twice"),
        ("main_veh_h = [900]\nramp_share = 0.1", "no effect"),
        ("main_veh_h = [900]\nvehicles = 76", "holds only 75"),
        ('main_veh_h = [900]\nclock_start = "25:00"', "a time of day"),
        ('ramp_veh_h = [900]\n[road]\nlayout = "lane-drop"', "has no ramp"),
    ],
)
def test_a_bad_profile_names_the_cause(tmp_path, text, message):
    (tmp_path / "s.toml").write_text(f"[demand]\n{text}\n")
    with pytest.raises(InputError, match=message):
        load(tmp_path / "s.toml")
