"""Each folder in `scenes/` is a shrunk finding of `cavmerge stress`, in which the built-in controllers once failed."""

from pathlib import Path

import pytest

import cavmerge

SCENES = sorted(Path(__file__).with_name("scenes").iterdir())


@pytest.mark.filterwarnings("ignore:the type .* emergencyDecel")
@pytest.mark.parametrize("folder", SCENES, ids=lambda folder: folder.name)
def test_a_found_failure_stays_fixed(folder):
    for controller in ("robust", "throttle"):
        summary = cavmerge.run(folder / "scenario.toml", controller=controller).summary
        assert (summary["status"], summary["collisions"], summary["trips_unfinished"]) == ("finished", 0, 0), controller
        if folder.name.startswith("braking-"):
            assert summary["sumo_emergency_brakings"] == 0, controller
