"""Files of earlier releases, and files written by hand, that hold settings which have changed."""

import pytest

from cavmerge import InputError
from cavmerge.errors import Notice
from cavmerge.migration import settings as migration
from cavmerge.scenario.grid import load_grid
from cavmerge.scenario.loading import load
from cavmerge.scenario.settings import Scenario
from cavmerge.scenario.suite import load_suite

REMOVED = ("choose_order", "closed_loop", "replan_drift_s", "widen_gaps")
EARLIER_GAPS = {"control.crossing_gap_s": 1.2, "control.cav_headway_s": 0.6}


@pytest.fixture
def saved(tmp_path):
    def save(text):
        (tmp_path / "s.toml").write_text(text)
        return tmp_path / "s.toml"

    return save


@pytest.mark.parametrize(
    ("head", "gap"),
    [
        ("format_version = 1", 15),
        ("format_version = 1\n[drivers]\nstandstill_gap_m = 3", 3),
        ('format_version = 1\n[sumo]\nconfig = "own.sumocfg"', 5),
        ("format_version = 2", 5),
        ("", 5),
    ],
)
def test_only_in_version_1_does_the_controllers_spacing_set_the_humans_gap(saved, head, gap):
    assert load(saved(f"{head}\n[control]\nstandstill_m = 20")).drivers.standstill_gap_m == gap


def test_a_sweeps_cell_without_a_configuration_gives_its_humans_their_gap():
    cell = {"format_version": 1, "control": {"standstill_m": 8.0}, "sumo": {"config": None}}
    assert migration.upgrade_settings(cell)["drivers"] == {"standstill_gap_m": 3}


@pytest.mark.parametrize("name", REMOVED)
def test_a_removed_setting_is_dropped_from_an_old_file_and_refused_elsewhere(saved, recwarn, name):
    text, usual = f'name = "merge"\n[control]\n{name} = 0', load()
    assert load(saved(f"format_version = 1\n{text}")) == load("merge", EARLIER_GAPS) and not recwarn
    with pytest.warns(Notice, match=f"control.{name} is gone"):
        assert load(saved(text)) == usual
    for source, changes in ((saved(f"format_version = 2\n{text}"), {}), ("merge", {f"control.{name}": 0})):
        with pytest.raises(InputError, match=f"control.{name} is gone"):
            load(source, changes)


@pytest.mark.parametrize("key", ["control.closed_loop", '"control.closed_loop"'])
def test_sweeps_and_suites_lose_the_axis_of_a_removed_setting(saved, key):
    axes = f"penetration = [0, 1]\nvolume = 900\n{key} = [true, false]\n"
    with pytest.warns(Notice, match="is gone"):
        assert len(load_grid([saved(f"[sweep]\n{axes}")], {}, 1, 0).cells) == 2
    for text in (f'[settings]\n{axes}[[scenarios]]\nscenario = "merge"', f'[[scenarios]]\nscenario = "merge"\n{axes}'):
        with pytest.warns(Notice, match="is gone"):
            assert len(load_suite([saved(text)], {}, 1, 0).cells) == 2


def test_a_suite_of_a_later_release_is_refused(saved):
    with pytest.raises(InputError, match="upgrade cavmerge"):
        load_suite([saved('format_version = 3\n[[scenarios]]\nscenario = "merge"')], {}, 1, 0)


def test_a_step_can_rename_a_setting(monkeypatch):
    monkeypatch.setitem(migration._STEPS, 2, migration._Step(renamed={"control.old": "cavs.new"}))
    stored = {"format_version": 1, "control": {"old": 4}, "sweep": {"control.old": [1, 2]}}
    expected = {"format_version": 2, "control": {}, "cavs": {"new": 4}, "sweep": {"cavs": {"new": [1, 2]}}}
    assert migration.upgrade_settings(stored) == expected and stored["control"] == {"old": 4}
    assert migration.why_gone("control.old") == "control.old is gone: it is now called cavs.new"


def test_the_gap_that_version_1_implies_yields_to_own_files_and_to_a_base_scenario(saved):
    old = "format_version = 1\n[control]\nstandstill_m = 20\n"
    assert load(saved(old), {"sumocfg": "own.sumocfg"}).control.standstill_m == 20
    for base, gap in (("motorway", 2.5), ("merge", 15)):
        cells = load_grid([saved(f'{old}[sweep]\nscenario = "{base}"')], {}, 1, 0).cells
        assert {cell.drivers.standstill_gap_m for cell in cells} == {gap}


@pytest.mark.parametrize(("headway", "within_type"), [(1, True), (2, False)])
def test_only_the_default_gaps_of_version_1_stay_within_the_type(saved, headway, within_type):
    old = f"format_version = 1\n[control]\nsafe_standstill_m = 7.0\nsafe_headway_s = {headway}"
    assert load(saved(old)).control.type_gaps == within_type


def gaps(scenario):
    return scenario.control.crossing_gap_s, scenario.control.cav_headway_s


@pytest.mark.parametrize(
    ("text", "filtered", "papers"),
    [
        ("format_version = 1", (1.2, 0.6), 2),
        ("format_version = 1\n[world]\nloss = 0.1", (1.2, 0.6), 2),
        ("format_version = 1\n[control]\ncrossing_gap_s = 3", (1.2, 0.6), 3),
        ("format_version = 1\n[control]\ncrossing_gap_s = 3\ncrossing_gap_floor_s = 2\ncav_headway_s = 1", (2, 1), 3),
        ('format_version = 1\n[sumo]\nconfig = "own.sumocfg"', (1.2, 0.6), 2),
        ("[control]\ncrossing_gap_floor_s = 1.5", (1.5, 1), 2),
        ("[control]\ncrossing_gap_s = 3", (3, 1), 3),
    ],
)
def test_an_old_file_gives_each_controller_the_gaps_that_it_ran_with(saved, text, filtered, papers):
    assert gaps(load(saved(text))) == filtered
    assert load(saved(text), {"controller": "paper"}).control.crossing_gap_s == papers
    assert load(saved(text), {"control.crossing_gap_s": 4}).control.crossing_gap_s == 4


@pytest.mark.parametrize(
    ("axes", "robusts", "papers"),
    [
        ("", [1.2], [2]),
        ("control.crossing_gap_floor_s = [1, 1.5]", [1, 1.5], [2]),
        ('"control.crossing_gap_s" = [2, 3]', [1.2], [2, 3]),
        ("control.crossing_gap_floor_s = [1, 1.5]\ncontrol.crossing_gap_s = [2, 3]", [1, 1.5], [2, 3]),
    ],
)
def test_an_old_sweep_has_the_cells_that_really_differed(saved, axes, robusts, papers):
    text = f'format_version = 1\n[sweep]\npenetration = 1\nvolume = 900\ncontroller = ["robust", "paper"]\n{axes}'
    found = [(one.control.controller, gaps(one)[0]) for one in load_grid([saved(text)], {}, 1, 0).cells]
    assert sorted(found) == [("paper", gap) for gap in papers] + [("robust", gap) for gap in robusts]


@pytest.mark.parametrize(("controller", "gap"), [("paper", 2.5), ("robust", 1.4), ("mine.py:Mine", 1.4)])
def test_a_stored_cell_has_the_gap_of_its_controller(controller, gap):
    control = {"controller": controller, "crossing_gap_s": 2.5, "crossing_gap_floor_s": 1.4, "widen_gaps": True}
    cell = migration.upgrade_settings({"format_version": 1, "control": control})
    assert gaps(Scenario.model_validate(cell)) == (gap, 0.6)


def test_an_old_suites_floor_becomes_its_gap(saved):
    entry = '[[scenarios]]\nscenario = "{}"\npenetration = 1\n'.format
    text = "[settings]\ncontrol.crossing_gap_floor_s = 1.5\n" + entry("merge") + "control.crossing_gap_s = 3\n"
    text += entry("paper") + "control.crossing_gap_floor_s = [1, 2]"
    assert [gaps(cell)[0] for cell in load_suite([saved(text)], {}, 1, 0).cells] == [1.5, 1, 2]


@pytest.mark.parametrize(
    "line", ['crossing_gap_floor_s = "wide"', "crossing_gap_floor_s = true", "crossing_gap_s = {}"]
)
def test_an_old_gap_that_is_no_number_is_refused(saved, line):
    with pytest.raises(InputError, match="crossing_gap_s"):
        load(saved(f"format_version = 1\n[control]\n{line}"))


@pytest.mark.parametrize(
    ("text", "changes", "parts"),
    [
        ("learn_drivers = true\nconstrained_arcs = true", {}, {"predictor": "learned"}),
        ("learn_drivers = false\nconstrained_arcs = false", {}, {"planner": "minimum-time"}),
        ("learn_drivers = true\nconstrained_arcs = false", {"controller": "paper"}, {}),
        ("constrained_arcs = false", {"road.layout": "acceleration-lane"}, {}),
        ("learn_drivers = true", {"parts.predictor": "newell"}, {"predictor": "newell"}),
    ],
)
def test_an_old_files_switches_become_the_parts_of_robust(saved, text, changes, parts):
    assert load(saved(f"format_version = 1\n[control]\n{text}"), changes).parts == parts
