"""Actions, observations, rewards and keywords, without SUMO."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import settings as examples
from hypothesis import strategies as st

import cavmerge.rl
from cavmerge import InputError, Traffic, Vehicle
from cavmerge.rl import FEATURES, MergeEnv
from cavmerge.rl.actions import Actions
from cavmerge.rl.episode import SplitController
from cavmerge.rl.observation import observe
from cavmerge.rl.reward import WEIGHTS, Scorer
from support import ROOT, context


def seen(cav, *others):
    lanes = [sorted((one for one in (cav, *others) if one.lane == n), key=lambda one: -one.position) for n in (0, 1)]
    return dict(zip(FEATURES, observe(context(), Traffic(lanes=lanes), cav), strict=True))


def test_an_observation_is_what_the_manual_says():
    values = seen(
        Vehicle("me", 1, True, -150, 20, lane=1, acceleration=-1),
        Vehicle("leader", 1, False, -115, 10, lane=1),
        Vehicle("further", 1, True, -50, 10, lane=1),
        Vehicle("rival", 0, True, -170, 25, lane=0),
        Vehicle("out of sight", 0, True, 10, 25, lane=0),
    )
    expected = dict.fromkeys(FEATURES, 0.0) | {name: 1.0 for name in FEATURES if name.endswith("_gap")}
    expected |= {"speed": 0.5, "desired_speed": 0.65, "acceleration": -0.2, "position": math.tanh(-0.5), "room": 1}
    expected |= {"on_ramp_lane": 1, "zipper": 1, "own_ahead_present": 1, "own_ahead_gap": 0.2, "own_ahead_speed": -0.5}
    expected |= {"rival_behind_present": 1, "rival_behind_gap": 0.1, "rival_behind_speed": 0.25}
    assert values == pytest.approx(expected | {"rival_behind_is_cav": 1})


@examples(max_examples=30)
@given(st.lists(st.tuples(st.integers(0, 1), st.floats(-2000, 2000), st.floats(0, 70)), min_size=1, max_size=6))
def test_observations_stay_within_their_bounds(states):
    vehicles = [Vehicle(str(n), lane, True, at, speed, lane=lane) for n, (lane, at, speed) in enumerate(states)]
    assert all(-1 <= value <= 1 for value in seen(*vehicles).values())


def test_actions_mean_what_the_manual_says():
    steering, choosing = Actions(lane_changes=True), Actions(discrete=True, lane_changes=True)
    assert [Actions().wish(one) for one in ([0.25], -7, np.float32([1]))] == [(0.25, None), (-1, None), (1, None)]
    assert [steering.wish([0, value])[1] for value in (-0.6, -0.4, 0.4, 0.6)] == [-1, 0, 0, 1]
    assert [choosing.wish(number) for number in (0, 3, 7, np.int64(14))] == [(-1, 0), (0.5, 0), (0, 1), (1, -1)]
    assert [Actions(0.5).steps(step) for step in (0.1, 0.2, 0.5, 1)] == [5, 3, 1, 1]


@pytest.mark.parametrize(
    ("discrete", "action", "cause"),
    [
        (False, [math.nan], "NaN"),
        (False, [math.inf], "not finite"),
        (False, [0, 0], r"shape \(2,\), but the shape \(1,\)"),
        (False, [[0.0]], r"shape \(1, 1\)"),
        (False, [[0], [0, 1]], "not an array"),
        (False, None, "not made of numbers"),
        (False, "1", "not made of numbers"),
        (True, 5, "from 0 to 4"),
        (True, -1, "from 0 to 4"),
        (True, 0.5, "whole number"),
    ],
)
def test_a_bad_action_is_refused(discrete, action, cause):
    with pytest.raises(InputError, match=cause):
        Actions(discrete=discrete).wish(action)


def test_a_reward_can_be_reweighted_or_replaced():
    terms = dict.fromkeys(WEIGHTS, 0.0) | {"time_loss": 2.0, "effort": 10.0}
    assert Scorer(None).score(terms)[0] == pytest.approx(-2.2)
    assert Scorer({"effort": -1}).score(terms) == (-12, terms | {"time_loss": -2, "effort": -10})
    assert Scorer(lambda terms: terms["time_loss"] ** 3).score(terms) == (8, terms)
    with pytest.raises(InputError, match="returned nan"):
        Scorer(lambda _: math.nan).score(terms)


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"scenario": "motorwy"}, "Did you mean 'motorway'"),
        ({"controller": "robus"}, "Did you mean 'robust'"),
        ({"volum": 900}, "Did you mean 'volume'"),
        ({"decision_period": 1}, "Did you mean 'decision_s'"),
        ({"penetration": 0}, "no CAV"),
        ({"decision_s": 0}, "decision_s"),
        ({"time_limit_s": math.nan}, "time_limit_s"),
        ({"warm_up_s": (9, 3)}, "warm_up_s"),
        ({"road": "left"}, "road"),
        ({"render_mode": "ansi"}, "render_mode"),
        ({"reward": {"efort": 1}}, "Did you mean 'effort'"),
        ({"reward": {"effort": "1"}}, "not a finite number"),
        ({"report": True}, "needs a folder"),
        ({"max_agents": 2}, "one agent"),
    ],
)
def test_a_bad_keyword_is_refused_at_once(keywords, cause):
    with pytest.raises(InputError, match=cause):
        MergeEnv(**keywords)


def test_a_fingerprint_tells_policies_apart():
    def made(gain):
        return cavmerge.rl.as_controller(lambda observation: gain * observation[:1]).fingerprint()

    assert made(0.5) == made(0.5) != made(0.6)


def test_the_manual_names_every_feature_and_term():
    page = (ROOT / "docs" / "learning.md").read_text("utf-8")
    own = [name for name in FEATURES if "_ahead_" not in name and "_behind_" not in name]
    assert not [name for name in (*own, *cavmerge.rl.__all__) if f"`{name}" not in page and f".{name}" not in page]
    assert not [name for name, weight in WEIGHTS.items() if f"| `{name}` | {weight:g} |" not in page]


def test_each_side_of_a_split_sees_who_is_nearby_now():
    told = []

    class Witness:
        def __init__(self, context):
            pass

        def step(self, traffic):
            told.append([one.id for lane in traffic.nearby for one in lane])
            return {}

    split, traffic = SplitController(context(), Actions(), Witness, (), lambda time: None), Traffic(lanes=[[], []])
    split.executor.commands = Witness(None).step
    for name in ("first", "second"):
        traffic.nearby = [[Vehicle(name, 0, False, -400, 35)], []]
        split.step(traffic)
    assert told == [["first"], ["first"], ["second"], ["second"]]
