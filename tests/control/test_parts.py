"""Each part can be replaced, acts, and is checked. No part can make `robust` unsafe."""

import math
import shlex
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

import cavmerge
from cavmerge import Command, Goal, SafetyFilter, Trajectory, Vehicle
from cavmerge.control.baselines.paper import PaperController
from cavmerge.control.motion.planner import ConstrainedArcs, MinimumTime, least_spacing
from cavmerge.control.parts import Parts
from cavmerge.control.prediction.predictors import Learned, Newell
from support import ROOT, context, traffic

ROADS = {"merge": {"vehicles": 8, "volume": 2000}, "motorway": {"vehicles": 30, "volume": 5000}}


def run(road, controller="robust", **settings):
    return cavmerge.run(road, controller=controller, penetration=0.5, seed=1, settings=settings, **ROADS[road]).summary


@cache
def usual_loss(road, controller):
    return run(road, controller)["trip_loss_s"]


def example(kind):
    """Return the part that the example's own command names."""
    words = shlex.split((ROOT / "examples" / "parts" / f"{kind}.py").read_text("utf-8").split('"""')[1])
    return str(ROOT / words[-1].removeprefix(f"parts.{kind}="))


def with_part(kind, **methods):
    part = type("Mine", (), {"__init__": lambda self, context: None, **methods})
    return replace(context(), parts=Parts({kind: part}))


@pytest.mark.parametrize(
    ("road", "controller", "kind"),
    [
        *(("merge", "robust", kind) for kind in ("predictor", "order", "planner", "barrier")),
        *(("merge", "paper", kind) for kind in ("predictor", "planner", "barrier")),
        *(("motorway", "robust", kind) for kind in ("predictor", "order", "barrier", "gaps", "lanes")),
    ],
)
def test_each_example_changes_the_run(road, controller, kind):
    summary = run(road, controller, **{f"parts.{kind}": example(kind)})
    assert summary["trip_loss_s"] != usual_loss(road, controller) and summary["collisions"] == 0


@pytest.mark.parametrize(("road", "bound"), [("merge", math.inf), ("motorway", math.inf), ("motorway", None)])
def test_robust_has_no_breach_with_a_reckless_barrier(road, bound):
    class Reckless:
        def __init__(self, context):
            self.random = np.random.default_rng(0)

        def bound(self, cav, leader):
            return bound or self.random.choice([1e300, math.inf, 50, -1e300, -math.inf], p=[0.3, 0.3, 0.3, 0.05, 0.05])

    summary = run(road, **{"parts.barrier": Reckless, "measures.monitor": True})
    assert (summary["breaches_own"], summary["collisions"]) == (0, 0)
    assert summary["trip_loss_s"] != usual_loss(road, "robust")


def test_a_vehicle_that_is_left_out_follows_the_predicted_leader():
    road = with_part("predictor", predict=lambda self, now, plans: {"front": Trajectory(0, -100, np.float32(10))})
    now = traffic(0, [Vehicle("front", 0, False, -100, 20), Vehicle("back", 0, False, -130, 20)])
    paths = road.part("predictor", Newell).predict(now, {})
    assert paths["back"].state(5) == pytest.approx((-80, 10))


@pytest.mark.parametrize(
    ("kind", "method", "answer", "message"),
    [
        ("predictor", "predict", None, "None, which is not a dict"),
        ("predictor", "predict", {"a": 3.0}, "3.0, which is not a Trajectory"),
        ("predictor", "predict", {"a": Trajectory(0, math.nan, 1)}, "not a path of finite numbers"),
        ("predictor", "predict", {"gone": Trajectory(0, 0, 1)}, "'gone', which is not the id"),
        ("order", "order", {"a"}, "not a list of vehicle ids"),
        ("order", "order", ["a", "a"], "'a' twice"),
        ("planner", "plan", 2.0, "not a Trajectory"),
        ("barrier", "bound", math.nan, "nan, which is not an acceleration"),
        ("barrier", "bound", "1", "'1', which is not an acceleration"),
        ("gaps", "choose_gap", 7, "not one of the gaps"),
        ("lanes", "choose_lane", -1, r"not one of the directions \[0, 1\]"),
    ],
)
def test_a_bad_answer_names_the_part_and_the_fault(kind, method, answer, message):
    cav = Vehicle("a", 0, True, -100, 20)
    now, part = traffic(0, [cav]), with_part(kind, **{method: lambda *_: answer}).part(kind, Newell)
    arguments = {"predict": (now, {}), "order": (now,), "plan": (0, cav, None), "bound": (cav, cav)}
    with pytest.raises(ValueError, match=f"parts.{kind} .*{message}"):
        getattr(part, method)(*arguments.get(method, (now, cav, {0: 0, 1: 0})))


def test_the_filter_takes_an_order_and_marks_where_it_overrules_it():
    def commands(position):
        now = traffic(0, [Vehicle("main", 0, True, position, 26), Vehicle("ramp", 1, True, position - 20, 26)])
        safety = SafetyFilter(with_part("order", order=lambda *_: np.array(["ramp", "main"])))
        return safety.apply(now, {"main": Command(0, values={"cost": 2}), "ramp": 0})

    early, late = commands(-250), commands(-30)
    assert early["ramp"].overruled_by is None and early["main"].leader == "ramp"
    assert late["ramp"].overruled_by == "main" and late["main"].values == {"cost": 2}


def test_paper_passes_a_slow_driver_unless_the_order_puts_that_one_first():
    now = traffic(0, [Vehicle("slow", 1, False, -200, 10), Vehicle("cav", 0, True, -299, 26)])
    told = PaperController(with_part("order", order=lambda *_: ["slow", "cav"]))
    assert PaperController(context()).step(now)["cav"].exit_time == pytest.approx(299 / 26)
    assert told.step(now)["cav"].exit_time == pytest.approx(200 / 10 + 2)


def test_samples_of_an_even_acceleration_give_that_path_back():
    times = np.array([1, 2, 4, 7])
    path = Trajectory.from_samples(times, 3 * times + times**2, low=3 * times, high=3 * times + 2 * times**2)
    assert (*path.state(3), path.acceleration(6), path.time_at(40)) == pytest.approx((18, 9, 2, 5))
    assert path.bounds(3) == pytest.approx((9, 27))
    assert path.state(9) == pytest.approx((70 + 2 * 17, 17))
    assert path.shifted(1, 5).state(4) == pytest.approx((13, 9))


@pytest.mark.parametrize("seed", range(5))
def test_a_sampled_path_never_turns_back_and_its_least_spacing_is_exact(seed):
    random = np.random.default_rng(seed)
    path = Trajectory.from_samples(np.cumsum(random.uniform(0.5, 3, 6)), np.cumsum(random.uniform(-10, 40, 6)))
    states = np.array([path.state(time) for time in np.linspace(0, 12, 6001)])
    assert states[:, 1].min() >= -1e-9
    least = (states[:, 0] - np.linspace(0, 120, 6001) - 10).min()
    assert least_spacing(Trajectory(0, 0, 10, duration=12), path, 1.0) == pytest.approx(least, abs=1e-3)


@pytest.mark.parametrize("samples", [([0], [0]), ([0, 1], [0]), ([1, 1], [0, 1]), ([0, 1], [0, math.nan])])
def test_samples_that_are_no_path_are_refused(samples):
    with pytest.raises(ValueError, match="a path"):
        Trajectory.from_samples(*samples)


@pytest.mark.parametrize("planner", [MinimumTime, ConstrainedArcs])
def test_a_built_in_planner_crosses_at_the_first_time_that_the_goal_leaves(planner):
    goal = Goal(14.0, 26.0)
    goal.crossings = [15.0, 30.0]
    path = planner(context(crossing_gap_s=2)).plan(0.0, Vehicle("a", 0, True, -300, 20), goal)
    assert path.time_at(0) == pytest.approx(17, abs=0.06)


def test_learned_gives_a_human_bounds_and_leaves_a_plan_alone():
    now, plan = traffic(0, [Vehicle("h", 0, False, -200, 26), Vehicle("c", 1, True, -90, 9)]), Trajectory(0, -90, 9)
    paths = Learned(context()).predict(now, {"c": plan})
    low, high = paths["h"].bounds(5)
    assert paths["c"] is plan and low < -200 + 5 * 26 < high
