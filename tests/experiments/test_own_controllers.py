import sys
from dataclasses import replace
from statistics import fmean

import pytest

import cavmerge
from cavmerge.experiments.controllers import resolve
from controllers import Blind
from support import ROOT


@pytest.mark.parametrize(
    ("name", "cause"), [("Raises", "ZeroDivisionError"), ("NotANumber", "nan"), ("FilteredNotANumber", "NaN")]
)
def test_a_fault_names_the_vehicle_and_the_time(name, cause):
    entry = cavmerge.run(vehicles=5, penetration=1).vehicles[2]["entry_time_s"]
    with pytest.raises(cavmerge.ControllerError, match=f"t = {entry:.2f} s .* vehicle 'v2'.*{cause}"):
        cavmerge.run(controller=f"controllers:{name}", vehicles=5, penetration=1)


def test_a_controller_can_copy_a_vehicle_with_a_change():
    copies = []

    class Copier(Blind):
        def accelerate(self, cav, traffic):
            copies.append(replace(cav, speed=1.0))
            return 0.0

    cavmerge.run(controller=Copier, vehicles=1, penetration=1)
    assert {(copy.id, copy.speed) for copy in copies} == {("v0", 1.0)}


def test_a_controller_cannot_drive_a_human():
    with pytest.raises(cavmerge.ControllerError, match="not a CAV under its control"):
        cavmerge.run(controller="controllers:DrivesHumans", vehicles=5, penetration=0)


@pytest.mark.parametrize(
    ("name", "message"),
    [("robsut", "Did you mean 'robust'"), ("controllers:Blnd", "Did you mean 'Blind'"), ("nowhere:X", "No module")],
)
def test_an_unknown_controller_is_refused(name, message):
    with pytest.raises(cavmerge.InputError, match=message):
        cavmerge.run(controller=name)


@pytest.mark.parametrize("scenario", ["merge", "highway"])
def test_the_example_is_safe_behind_the_filter(scenario):
    run = cavmerge.run(scenario, controller=f"{ROOT / 'examples/cruise.py'}:Cruise", volume=1800, vehicles=30).summary
    assert (run["status"], run["collisions"]) == ("finished", 0)
    assert run["cavs_filtered"] > 0


def test_the_example_that_changes_lane_clears_the_merging_lane():
    def share_in_merging_lane(name):
        result = cavmerge.run("motorway", controller=name, volume=2000, vehicles=30, penetration=1)
        assert (result.summary["status"], result.summary["collisions"]) == ("finished", 0)
        return fmean(row["crossed_in_merge_lane"] for row in result.vehicles if row["road"] == "main")

    assert share_in_merging_lane(f"{ROOT / 'examples/make_room.py'}:MakeRoom") < share_in_merging_lane("none") / 2


@pytest.mark.parametrize("stem", ["mine", "random", "my.own"])
def test_files_of_one_name_are_different_controllers(tmp_path, monkeypatch, stem):
    monkeypatch.setattr(sys, "path", sys.path.copy())
    for folder in "ab":
        (tmp_path / folder).mkdir()
        (tmp_path / folder / f"{stem}.py").write_text(f"class X:\n    home = '{folder}'\n    def step(self): ...\n")
    first, second, again = (resolve(f"{tmp_path / folder / stem}.py:X") for folder in "aba")
    assert (first.home, second.home) == ("a", "b") and again is first
    with pytest.raises(cavmerge.InputError, match="cannot be imported"):
        resolve(f"{tmp_path / 'c' / stem}.py:X")


@pytest.mark.parametrize(
    ("controller", "key", "value", "count"),
    [
        ("robust", "keep_control_m", 0, 1),
        ("automation", "keep_control_m", 0, 1),
        ("paper", "keep_control_m", 0, 0),
    ],
)
def test_a_setting_that_has_no_effect_is_accepted_with_one_warning(recwarn, controller, key, value, count):
    usual = cavmerge.run(controller=controller, vehicles=3).summary
    run = cavmerge.run(controller=controller, vehicles=3, settings={f"control.{key}": value}).summary
    assert sum(f"control.{key} has no effect" in str(warning.message) for warning in recwarn) == count
    assert run == usual or not count
