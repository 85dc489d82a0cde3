"""Files of earlier releases, and files written by hand, that hold settings which have changed."""

import pytest

from cavmerge import InputError
from cavmerge.errors import Notice
from cavmerge.migration import settings as migration
from cavmerge.scenario.grid import load_grid
from cavmerge.scenario.loading import load
from cavmerge.scenario.suite import load_suite

REMOVED = ("choose_order", "closed_loop", "replan_drift_s")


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
    assert load(saved(f"format_version = 1\n{text}")) == usual and not recwarn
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
