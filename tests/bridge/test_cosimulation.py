"""The bridge against SUMO's own output."""

import csv
import math
from functools import partial
from itertools import pairwise
from statistics import fmean
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cavmerge
from cavmerge.bridge.probes.paths import keep_trajectories
from cavmerge.bridge.process import installation
from cavmerge.experiments.simulation import simulate
from cavmerge.scenario.loading import load
from controllers import Blind, Parked, Weaving
from support import fcd_options, plain_sumo, read_fcd


def crossing_time(rows):
    """Interpolate when the rear of a 5 m vehicle passes the start of the exit road."""
    for (t0, lane0, x0, _), (t1, lane1, x1, _) in pairwise(rows):
        if lane1 == "exit_0" and x1 >= 5:
            assert lane0 == "exit_0"
            return t0 + (t1 - t0) * (5 - x0) / (x1 - x0)
    return rows[-1][0] + (5 - rows[-1][2]) / rows[-1][3]


@pytest.mark.parametrize("scenario", ["merge", "paper"])
def test_figures_agree_with_sumos_own_trajectories(tmp_path, scenario):
    options = (*fcd_options(tmp_path / "fcd.xml"), "--tripinfo-output", str(tmp_path / "trips.xml"))
    run = cavmerge.run(scenario, vehicles=60, volume=1800, penetration=0.4, sumo_options=options).summary
    fcd = read_fcd(tmp_path / "fcd.xml")
    crossings = sorted((crossing_time(rows), rows[0][1], name) for name, rows in fcd.items())
    travel = fmean(time - fcd[name][0][0] for time, _, name in crossings)
    trips = {trip.get("id"): trip for trip in ElementTree.parse(tmp_path / "trips.xml").getroot()}
    wait = fmean(float(trip.get("departDelay")) for trip in trips.values())
    gaps = [
        b[0] - a[0]
        for a, b in pairwise(crossings)
        if a[1] != b[1] and "cav" in (trips[a[2]].get("vType"), trips[b[2]].get("vType"))
    ]
    energy = fmean(
        sum(max(0, b[3] - a[3]) * (a[3] + b[3]) / 2 for a, b in pairwise(fcd[name]) if a[0] < time)
        for time, _, name in crossings
    )
    assert wait > 0.1
    assert run["mean_travel_time_s"] == pytest.approx(travel, abs=0.005)
    assert run["mean_delay_s"] == pytest.approx(travel + wait - 300 / 26, abs=0.005)
    assert run["min_crossing_gap_s"] == pytest.approx(min(gaps), abs=0.005)
    assert run["outflow_veh_h"] == pytest.approx(3600 * 59 / (crossings[-1][0] - crossings[0][0]), abs=0.1)
    assert run["mean_energy_j_kg"] == pytest.approx(energy, rel=0.01)


def test_sumos_checks_are_off_and_collisions_are_counted_as_sumo_does(tmp_path):
    options = ("--collision-output", str(tmp_path / "hits.xml"), "--statistic-output", str(tmp_path / "stats.xml"))
    run = cavmerge.run(controller=Blind, vehicles=60, volume=1800, sumo_options=options).summary
    hits = ElementTree.parse(tmp_path / "hits.xml").getroot()
    assert run["collisions"] == len({frozenset((hit.get("collider"), hit.get("victim"))) for hit in hits}) > 0
    assert run["collisions"] <= int(ElementTree.parse(tmp_path / "stats.xml").find("safety").get("collisions"))


def test_backends_actuations_and_repeats_give_one_summary():
    ways = [{}, {}, {"backend": "traci"}, {"actuation": "slow-down"}, {"backend": "traci", "actuation": "slow-down"}]
    first, *others = (cavmerge.run("lossy", vehicles=5, volume=1800, **way).summary for way in ways)
    assert others == [first] * 4


@pytest.mark.parametrize("actuation", ["set-speed", "slow-down"])
def test_sumo_applies_the_commanded_acceleration(tmp_path, actuation):
    cavmerge.run(
        controller=Weaving, vehicles=1, penetration=1, actuation=actuation, sumo_options=fcd_options(tmp_path / "f.xml")
    )
    steps = list(pairwise(read_fcd(tmp_path / "f.xml")["v0"]))[:120]
    assert [(b[3] - a[3]) * 10 for a, b in steps] == pytest.approx([1.5 * math.sin(a[0]) for a, _ in steps], abs=1e-4)


def test_a_lagging_actuator_follows_a_first_order_response(tmp_path):
    options = {"settings": {"world.actuator_lag_s": 0.5}, "sumo_options": fcd_options(tmp_path / "f.xml"), "end": 10}
    cavmerge.run(controller=Parked, vehicles=1, penetration=1, **options)
    rows = read_fcd(tmp_path / "f.xml")["v0"]
    assert (rows[5][3] - rows[4][3]) * 10 == pytest.approx(-3 * (1 - math.exp(-1)), abs=1e-3)


def test_received_states_are_late_lost_and_noisy_as_set():
    ages, errors, own = [], [], {}

    class Listener(Blind):
        def step(self, traffic):
            own[round(traffic.time, 1)] = {cav.id: cav.position for cav in traffic.cavs}
            for one in traffic.vehicles:
                if -200 < one.position < 100:
                    ages.append(round(one.age, 1))
                    assert one.position == own[round(traffic.time - one.age, 1)][one.id]
            errors.extend(cav.speed - 24 for cav in traffic.cavs)
            return {cav.id: 0.0 for cav in traffic.cavs}

    speeds = {"demand.min_entry_speed_mps": 24, "demand.max_entry_speed_mps": 24}
    cavmerge.run("lossy", controller=Listener, penetration=1, vehicles=20, settings=speeds)
    assert min(ages) == 0.3
    assert fmean(age > 0.3 for age in ages) == pytest.approx(0.1, abs=0.03)
    assert math.sqrt(fmean(error**2 for error in errors)) == pytest.approx(0.2, rel=0.1)


@pytest.mark.parametrize("options", [{"penetration": 0}, {"controller": "none"}])
def test_without_control_the_trajectories_are_plain_sumos(tmp_path, options):
    cavmerge.run(
        "heterogeneous", vehicles=30, out=tmp_path / "run", sumo_options=fcd_options(tmp_path / "a.xml"), **options
    )
    plain_sumo("-c", tmp_path / "run/sumo/run.sumocfg", *fcd_options(tmp_path / "b.xml"))
    assert read_fcd(tmp_path / "a.xml") == read_fcd(tmp_path / "b.xml") != {}


@pytest.mark.parametrize("controller", ["paper", "robust"])
def test_cavs_keep_their_bounds_and_are_handed_back_safely(tmp_path, controller):
    scenario = load("merge", {"controller": controller, "vehicles": 30, "volume": 1400})
    simulate(scenario, watchers=[partial(keep_trajectories, tmp_path)])
    with (tmp_path / "trajectories.csv").open() as file:
        rows = [row for row in csv.DictReader(file) if row["is_cav"] == "true" and row["accel_mps2"]]
    assert all(-3 <= float(row["u_mps2"]) <= 2 and float(row["speed_mps"]) <= 26 for row in rows if row["u_mps2"])
    assert min(float(row["accel_mps2"]) for row in rows) > -6  # SUMO's driver reopens its own gap, short of panic.
    far_modes = {row["mode"] for row in rows if float(row["position_m"]) > 150}
    assert far_modes == {"sumo"} if controller == "paper" else "sumo" not in far_modes


def test_scripted_drivers_brake_as_hard_as_set():
    rows = cavmerge.run(
        "hard-brake", vehicles=3, volume=100, penetration=0, settings={"drivers.hard_brake_share": 1}
    ).vehicles
    assert max(row["max_decel_mps2"] for row in rows) == pytest.approx(6)


def test_gridlock_ends_the_run_with_every_vehicle_accounted_for():
    run = cavmerge.run(controller=Parked, vehicles=150, penetration=0.1, settings={"sumo.gridlock_after_s": 10}).summary
    assert (run["status"], run["vehicles"], run["cavs"]) == ("gridlock", 150, 15)
    assert run["vehicles_crossed"] < 150


def test_the_baseline_has_not_moved_with_sumos_version():
    """These are plain SUMO's drivers. If they change, every published comparison has to be measured again."""
    run = cavmerge.run(penetration=0, vehicles=100).summary
    assert run["mean_travel_time_s"] == pytest.approx(13.782, abs=0.005), f"SUMO {installation.version()}"


@pytest.mark.parametrize(
    ("scenario", "delay", "fuel"),
    [
        ("merge", 0.754284, 16.127791),
        ("paper", 0.658395, 17.39552),
        ("lossy", 0.823093, 15.688047),
        ("highway", 0.959424, 16.6282),
    ],
)
def test_paper_gives_the_figures_of_release_0_3_0(scenario, delay, fuel):
    """That release clipped equation (27) at u_min, which is the same as having no harder brakes."""
    clipped = {"control.emergency_decel_mps2": 3}
    run = cavmerge.run(scenario, controller="paper", volume=1400, vehicles=25, seed=3, settings=clipped).summary
    assert (run["mean_delay_s"], run["mean_fuel_g"]) == pytest.approx((delay, fuel), abs=1e-5)


@settings(max_examples=15)
@given(
    st.fixed_dictionaries(
        {
            "control.controller": st.sampled_from(["none", "paper", "robust"]),
            "demand.penetration": st.floats(0, 1),
            "demand.volume_veh_h": st.floats(200, 3600),
            "demand.vehicles": st.integers(1, 10),
            "demand.seed": st.integers(0, 2**31 - 1),
            "demand.ramp_share": st.floats(0, 1),
            "demand.arrivals": st.sampled_from(["shared", "independent"]),
            "demand.min_entry_speed_mps": st.floats(0, 26),
            "road.layout": st.sampled_from(["zipper", "priority", "acceleration-lane"]),
            "road.control_zone_m": st.floats(80, 600),
            "road.merging_zone_m": st.floats(5, 80),
            "road.exit_m": st.floats(50, 400),
            "road.speed_limit_mps": st.floats(26, 40),
            "road.ramp_speed_ratio": st.floats(0.2, 1),
            "drivers.spread": st.floats(0, 0.6),
            "drivers.speed_spread": st.floats(0, 0.5),
            "drivers.truck_share": st.floats(0, 1),
            "sumo.step_s": st.sampled_from([0.05, 0.1, 0.25, 1]),
            "world.delay_s": st.sampled_from([0, 0.4]),
        }
    )
)
def test_any_valid_scenario_ends_with_finite_figures(changes):
    result = cavmerge.run(settings=changes)
    run = result.summary
    assert all(math.isfinite(value) for value in run.values() if isinstance(value, float))
    assert len({row["id"] for row in result.vehicles}) == run["vehicles"] == changes["demand.vehicles"]
    finished = run["status"] == "finished" and run["vehicles_crossed"] == run["vehicles"]
    assert finished or (run["controller"], run["status"]) == ("paper", "gridlock")
