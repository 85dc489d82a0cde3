"""The gaps whose defaults depend on the road."""

import pytest

import cavmerge
from cavmerge.results.reports.summary_text import facts
from cavmerge.scenario.loading import load, shipped_scenarios

PAPERS_ROAD = ("merge", "paper", "heterogeneous", "on-ramp", "hard-brake", "lossy")


def gaps(*arguments):
    control = load(*arguments).control
    return control.crossing_gap_s, control.cav_headway_s


@pytest.mark.parametrize("name", shipped_scenarios())
def test_only_the_papers_road_has_the_papers_gaps(name):
    assert gaps(name) == ((2, 1) if name in PAPERS_ROAD else (1.2, 0.6))
    assert gaps(name, {"controller": "paper"})[0] == 2


def test_own_networks_have_the_short_gaps_unless_others_are_given():
    assert gaps("merge", {"sumocfg": "own.sumocfg"}) == (1.2, 0.6)
    given = {"control.crossing_gap_s": 2, "control.cav_headway_s": 1}
    assert gaps("merge", {"sumocfg": "own.sumocfg", **given}) == (2, 1)


def test_the_papers_road_has_one_time_gap_behind_any_vehicle():
    assert gaps("merge", {"control.safe_headway_s": 1.5}) == (2, 1.5)


def test_a_run_says_which_gaps_hold():
    run = cavmerge.run(vehicles=2, penetration=1, settings={"control.cav_headway_s": 0.7}).summary
    expected = "2 s after the other road at a junction (t_min); 0.7 s behind a CAV; 1 s behind a human"
    assert dict(facts(run))["Gaps to keep"] == expected


def test_a_benchmark_gives_each_entrant_its_gap_and_keeps_them_in_one_scenario(tmp_path, warm_worker):
    options = {"suite": "highway", "vehicles": 2, "penetration": 1, "seeds": 1, "jobs": 1, "out": tmp_path / "out"}
    runs = cavmerge.benchmark(["paper+filter", "paper+filter+alinea"], baselines="paper", **options).runs
    assert {(run["controller"], run["meter"], run["crossing_gap_s"], run["scenario"]) for run in runs} == {
        ("none", "none", 1.2, "highway"),
        ("paper", "none", 2, "highway"),
        ("paper+filter", "none", 1.2, "highway"),
        ("paper+filter+alinea", "alinea", 1.2, "highway"),
    }
