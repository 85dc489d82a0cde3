"""The controllers in SUMO."""

import csv
from statistics import fmean

import pytest

import cavmerge
from cavmerge.scenario.loading import load, shipped_scenarios


def summary(scenario="merge", **options):
    return cavmerge.run(scenario, **options).summary


def test_paper_cuts_travel_time_by_about_the_published_eleven_percent():
    """One seed's cut varies by about 0.8 points, so the bounds are five standard errors of two."""
    runs = {
        share: [summary("paper", controller="paper", volume=1400, penetration=share, seed=seed) for seed in range(2)]
        for share in (0, 1)
    }
    humans, cavs = (fmean(run["mean_travel_time_s"] for run in runs[share]) for share in (0, 1))
    assert 0.08 <= 1 - cavs / humans <= 0.14


@pytest.mark.parametrize("controller", ["paper", "robust"])
def test_a_braking_driver_is_hit_without_the_filter_and_not_with_it(controller):
    braking = {"drivers.hard_brake_share": 1, "drivers.hard_brake_decel_mps2": 3, "drivers.hard_brake_s": 4}
    options = {"controller": controller, "vehicles": 8, "penetration": 0.75, "volume": 1800, "end": 90}
    options["settings"] = braking | {"demand.ramp_share": 0}
    assert summary(safety_filter=False, **options)["collisions"] > 0
    assert summary(**options)["collisions"] == 0


def test_paper_restarts_a_cav_that_the_filter_stopped():
    settings = {"drivers.hard_brake_share": 1, "drivers.hard_brake_decel_mps2": 2, "drivers.hard_brake_s": 25}
    result = cavmerge.run(
        controller="paper", vehicles=8, penetration=0.75, settings=settings | {"demand.ramp_share": 0}
    )
    assert result.summary["vehicles_crossed"] == 8
    assert any(row["planned"] and row["fallback_s"] > 1 for row in result.vehicles)


@pytest.mark.parametrize("scenario", shipped_scenarios())
@pytest.mark.parametrize("penetration", [0.3, 0.8])
def test_robust_is_safe_in_heavy_traffic(scenario, penetration):
    volume = max(2000, 1.2 * load(scenario).demand.volume_veh_h)
    run = summary(scenario, volume=volume, penetration=penetration, vehicles=60, seed=7)
    assert (run["status"], run["collisions"], run["teleports"], run["vehicles_crossed"]) == ("finished", 0, 0, 60)
    assert scenario != "merge" or run["min_crossing_gap_s"] >= 1.0


def test_robust_is_safe_with_a_lagging_actuator():
    run = summary("hard-brake", volume=1800, vehicles=60, settings={"world.actuator_lag_s": 0.4})
    assert (run["status"], run["collisions"]) == ("finished", 0)


@pytest.mark.parametrize(
    ("scenario", "controller", "settings", "gap"),
    [
        ("merge", "robust", {}, 2),
        ("paper", "robust", {}, 2),
        ("on-ramp", "robust", {}, 2),
        ("merge", "paper+filter", {}, 2),
        ("merge", "throttle", {"control.crossing_gap_s": 3}, 3),
    ],
)
def test_no_filtered_cav_crosses_within_t_min_after_the_other_road(scenario, controller, settings, gap):
    run = summary(scenario, controller=controller, volume=2000, vehicles=40, settings=settings)
    assert run["min_cav_following_gap_s"] >= gap - 1e-3 and run["crossing_gap_s"] == gap
    assert (run["status"], run["collisions"]) == ("finished", 0)


@pytest.mark.usefixtures("undrawn")
def test_papers_barrier_brakes_beyond_u_min_and_names_its_leader(tmp_path):
    """A driver brakes at 6 m/s^2, which a CAV that is 1 s behind cannot answer with 3 m/s^2."""
    settings = {"drivers.hard_brake_share": 1, "drivers.hard_brake_s": 4, "demand.ramp_share": 0}
    options = {"controller": "paper", "vehicles": 8, "penetration": 0.75, "volume": 1800, "end": 90}
    assert summary(settings=settings | {"control.emergency_decel_mps2": 3}, **options)["collisions"] > 0
    assert summary(settings=settings, out=tmp_path / "o", report=True, **options)["collisions"] == 0
    with (tmp_path / "o/trajectories.csv").open() as file:
        row = next(row for row in csv.DictReader(file) if row["mode"] == "emergency")
    facts = cavmerge.explain(tmp_path / "o", row["id"], at=float(row["time_s"])).facts
    assert facts["limited_by"] and facts["other"] == row["leader"]


def test_robust_has_less_delay_than_both_baselines():
    delays = {
        name: fmean(summary(controller=name, volume=1400, vehicles=60, seed=seed)["mean_delay_s"] for seed in (1, 2))
        for name in ("none", "paper", "robust")
    }
    assert delays["robust"] < min(delays["none"], delays["paper"])
