import pytest

import cavmerge
from support import ROOT


@pytest.mark.parametrize(
    ("name", "cause"), [("Raises", "ZeroDivisionError"), ("NotANumber", "nan"), ("FilteredNotANumber", "NaN")]
)
def test_a_fault_names_the_vehicle_and_the_time(name, cause):
    entry = cavmerge.run(vehicles=5, penetration=1).vehicles[2]["entry_time_s"]
    with pytest.raises(cavmerge.ControllerError, match=f"t = {entry:.2f} s .* vehicle 'v2'.*{cause}"):
        cavmerge.run(controller=f"controllers:{name}", vehicles=5, penetration=1)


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
    run = cavmerge.run(scenario, controller=f"{ROOT / 'examples/cruise.py'}:Cruise", volume=1800, vehicles=80).summary
    assert (run["status"], run["collisions"]) == ("finished", 0)
    assert run["cavs_filtered"] > 0
