"""The `[cavs]` table: one time gap for all CAVs, and their own car-following model."""

import pytest

import cavmerge
from cavmerge.errors import InputError, Notice
from cavmerge.scenario.built_in import routes
from cavmerge.scenario.grid import load_grid
from cavmerge.scenario.loading import load, to_toml


def types(scenario):
    """Return the attributes of the CAVs' types, and of the others."""
    every = [one.attrib for one in routes(scenario) if one.tag == "vType"]
    return ([one for one in every if one["id"].startswith("cav") == is_cav] for is_cav in (True, False))


@pytest.mark.parametrize("name", ["merge", "motorway"])
@pytest.mark.parametrize("gap", [0.6, 1.5])
def test_one_time_gap_holds_for_the_type_and_the_controller(name, gap):
    scenario = load(name, {"cav_headway": gap, "vehicles": 20})
    cavs, humans = types(scenario)
    assert {float(one["tau"]) for one in cavs} == {gap}
    assert humans == list(types(load(name, {"vehicles": 20})))[1]
    control = scenario.control
    assert control.headway_s == control.safe_headway_s == control.cav_headway_s == gap


def test_a_stored_scenario_takes_another_time_gap(tmp_path):
    for first in (None, 1.5):
        stored = load("motorway", {"cav_headway": first})
        (file := tmp_path / "scenario.toml").write_text(to_toml(stored, tmp_path))
        assert load(file).model_dump() == stored.model_dump()
        assert load(file, {"cav_headway": 0.8}).model_dump() == load("motorway", {"cav_headway": 0.8}).model_dump()


def test_a_gap_that_is_given_too_holds():
    control = load("motorway", {"cav_headway": 0.6, "control.safe_headway_s": 1.2}).control
    assert (control.safe_headway_s, control.cav_headway_s) == (1.2, 0.6)


def test_cacc_gets_its_step_in_a_whole_sweep_and_never_follows_a_human_closely():
    with pytest.warns(Notice, match="the step is 0.1 s"):
        grid = load_grid(["motorway"], {"cavs.model": ["ACC", "CACC"], "cav_headway": [0.6, 1.5]}, 1, 0, study={})
    assert {cell.sumo.step_s for cell in grid.cells} == {0.1}
    fallbacks = {cell.cavs.headway_s: next(types(cell))[-1].get("tauCACCToACC") for cell in grid.cells}
    assert fallbacks == {0.6: "1.0", 1.5: "1.5"}


@pytest.mark.parametrize(
    "changes",
    [{"cavs.model": "CACC", "sumo.step_s": 0.5}, {"cavs.model": "ACC", "sumo.step_s": 1}, {"cav_headway": 0.4}],
)
def test_a_step_that_is_too_long_for_the_cavs_is_refused(changes):
    with pytest.raises(InputError, match=r"sumo\.step_s = .* at most"):
        load("motorway", changes)


@pytest.mark.parametrize(("seed", "gap", "share"), [(0, 0.6, 0.75), (8, 1, 1)])
def test_cruise_control_alone_does_not_collide(seed, gap, share):
    """The first run collides with SUMO's margin over the safe speed, and the second with the humans' assertiveness."""
    options = {"seed": seed, "cav_headway": gap, "penetration": share, "vehicles": 200 if seed else 150}
    settings = {"cavs.model": "ACC", "measures.only_trips": True}
    assert cavmerge.run("motorway", controller="none", settings=settings, **options).summary["collisions"] == 0
