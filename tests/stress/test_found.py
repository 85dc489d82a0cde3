"""Each folder in `scenes/` is a shrunk finding of `cavmerge stress`, in which the built-in controllers once failed."""

from dataclasses import replace
from pathlib import Path

import pytest

import cavmerge
from cavmerge.control.prediction.estimator import Estimator
from cavmerge.experiments.controllers import resolve
from cavmerge.experiments.stress import trial
from support import context, traffic

SCENES = sorted(Path(__file__).with_name("scenes").iterdir())


@pytest.mark.parametrize("folder", SCENES, ids=lambda folder: folder.name)
def test_a_found_failure_stays_fixed(folder):
    for controller in ("robust", "throttle"):
        summary = cavmerge.run(
            folder / "scenario.toml", controller=controller, settings={"measures.monitor": True}
        ).summary
        assert (summary["status"], summary["collisions"], summary["trips_unfinished"]) == ("finished", 0, 0), controller
        assert summary["breaches_own"] == 0, controller
        if folder.name.startswith("braking-") and summary["sumo_emergency_brakings"]:
            # SUMO's drivers also brake fully for each other, far from any CAV.
            run = trial._Run(0.0)
            run.simulate(folder / "scenario.toml", resolve(controller))
            assert {blame.cause for _, blame in run.incidents} == {"humans only"}, controller


def test_a_cav_that_measures_no_speed_still_brakes_if_its_reading_is_noisy():
    cav = cavmerge.Vehicle("cav", 0, True, position=-105.4, speed=0.0)
    seen = traffic(0.0, [cavmerge.Vehicle("leader", 0, False, position=-100.0, speed=0.0), cav])
    for noise, expected in ((0.0, 0.0), (0.05, -2.5)):  # Five standard deviations of speed are lost in one step.
        command = cavmerge.SafetyFilter(replace(context(), speed_noise=noise)).apply(seen, {"cav": 1.0})["cav"]
        assert command.acceleration == pytest.approx(expected)


def test_smoothing_a_noisy_reading_hides_no_vehicle_from_beyond_the_corridor():
    estimator = Estimator(replace(context(), position_noise=0.5))
    seen = cavmerge.Traffic(lanes=[[], []])
    for step, nearby in enumerate([[], [cavmerge.Vehicle("fast", 0, False, position=-400.0, speed=35.0)], []]):
        seen.time, seen.nearby = step / 10, [nearby, []]
        assert estimator.smooth(seen).nearby == [nearby, []]
