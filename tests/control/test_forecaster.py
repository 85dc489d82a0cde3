"""The forecaster on drivers whose behaviour is known exactly."""

import copy
import math
import pickle
import random

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cavmerge import Forecaster, Traffic, Vehicle, predict
from cavmerge.control.prediction.horizon import Bound
from cavmerge.control.prediction.regression import Regression
from support import context, traffic

STEP = 0.5


def watch(paths, seconds, forecaster=None, start=0.0):
    """Show a forecaster vehicles whose (position, speed) are functions of time, the one furthest ahead first."""
    forecaster = forecaster or Forecaster(context(step=STEP))
    for step in range(round(seconds / STEP) + 1):
        time = start + step * STEP
        vehicles = [Vehicle(name, 0, False, *path(time)) for name, path in paths.items()]
        forecaster.update(traffic(time, vehicles))
    return forecaster, *vehicles


def steady(position, speed):
    return lambda time: (position + speed * time, speed)


@pytest.mark.parametrize("shift", [0.8, 2.2])
def test_a_follower_shows_their_time_shift(shift):
    forecaster, _, follower = watch({"a": steady(7.5 + 20 * shift, 20), "b": steady(0, 20)}, 20)
    assert forecaster.time_shift(follower) == pytest.approx(shift, abs=0.02)
    assert forecaster.free_speed(follower) == 26  # Being held up says nothing against the speed limit.


@pytest.mark.parametrize("speed", [19.0, 31.0])
def test_a_free_driver_shows_their_free_speed(speed):
    forecaster, driver = watch({"a": steady(0, speed)}, 10)
    assert forecaster.free_speed(driver) == pytest.approx(speed)
    assert forecaster.forecast(driver, 7).distance == pytest.approx(7 * speed)


def test_a_newcomer_starts_from_the_time_shift_of_earlier_drivers():
    forecaster, *_ = watch({"a": steady(47.5, 20), "b": steady(0, 20)}, 20)
    watch({}, 0, forecaster, start=20.5)
    forecaster, newcomer = watch({"c": steady(0, 20)}, 0, forecaster, start=21)
    assert forecaster.time_shift(newcomer) == pytest.approx(2, abs=0.05)


def test_a_driver_does_not_take_on_a_distant_leaders_speed():
    """This is the published model's bias: it has the follower at 26 m/s at once."""
    forecaster, leader, follower = watch({"a": steady(100, 26), "b": steady(0, 22)}, 5)
    published = predict(Traffic(5.0, [leader, follower]), context().layout, 5.0, {})["b"].state(17.0)[0]
    assert published - follower.position == pytest.approx(12 * 26)
    assert forecaster.forecast(follower, 12).distance == pytest.approx(12 * 22, abs=1)


def test_a_leaders_braking_reaches_the_follower():
    def braking(time):
        since = max(0.0, time - 9)
        return 35 + 20 * time - since * since, 20 - 2 * since

    forecaster, _, follower = watch({"a": braking, "b": steady(0, 20)}, 11)
    assert forecaster.forecast(follower, 5).distance < 5 * 20 - 8


def test_an_id_that_returns_elsewhere_is_a_new_driver():
    forecaster, _ = watch({"a": steady(0, 15)}, 10)
    forecaster, driver = watch({"a": steady(-600, 25)}, 0, forecaster, start=10.5)
    assert forecaster.forecast(driver, 5).distance == pytest.approx(125)


def test_wrong_questions_get_a_clear_error():
    forecaster, driver = watch({"a": steady(0, 20)}, 1)
    with pytest.raises(ValueError, match="'b' is not on the lanes"):
        forecaster.forecast(Vehicle("b", 0, False, 0, 0), 5)
    for horizon in (-1, math.nan, math.inf):
        with pytest.raises(ValueError, match="horizon"):
            forecaster.forecast(driver, horizon)


def test_a_copy_forecasts_the_same():
    def weaving(time):
        return 20 * time + 5 * math.sin(time / 2), 20 + 2.5 * math.cos(time / 2)

    forecaster, _, driver = watch({"a": steady(50, 20), "b": weaving}, 20)
    for other in (copy.deepcopy(forecaster), pickle.loads(pickle.dumps(forecaster))):
        assert other.forecast(driver, 5) == forecaster.forecast(driver, 5)


@settings(max_examples=25)
@given(st.integers(0, 10**6), st.floats(0, 60))
def test_any_traffic_gives_an_ordered_finite_interval(seed, horizon):
    rng, forecaster, time = random.Random(seed), Forecaster(context()), 0.0
    vehicles = [Vehicle(str(name), rng.randrange(2), False, rng.uniform(-80, 20), 0.0) for name in range(4)]
    for _ in range(20):
        time += (elapsed := rng.choice([0.1, 0.5, 1.0, 1.0, 4.0, -2.0]))
        for vehicle in vehicles:
            vehicle.speed, vehicle.acceleration = rng.choice([0.0, rng.uniform(0, 40)]), rng.uniform(-9, 3)
            vehicle.position += vehicle.speed * abs(elapsed)
        forecaster.update(traffic(time, vehicles))
        one = forecaster.forecast(rng.choice(vehicles), horizon)
        assert 0 <= one.low <= one.distance <= one.high < math.inf


def test_the_regression_agrees_with_numpy():
    rng = np.random.default_rng(0)
    inputs, weights = rng.normal(size=(14, 4)), rng.uniform(0.5, 2, 14)  # The 14th ends a batch.
    outcomes = inputs @ [1, -2, 0, 3] + rng.normal(size=14)
    regression = Regression(4, ridge=0.7)
    for row, outcome, weight in zip(inputs.tolist(), outcomes, weights, strict=True):
        regression.learn(row, outcome, weight)
    weighted = inputs.T * weights
    expected = np.linalg.solve(weighted @ inputs + 0.7 * np.eye(4), weighted @ outcomes)
    assert regression.coefficients == pytest.approx(expected, abs=0.01)  # It has forgotten a little.


@pytest.mark.parametrize("size", [0.1, 10.0])
def test_a_bound_finds_one_miss_in_twenty_whatever_the_errors_size(size):
    rng, bound, misses = random.Random(0), Bound(), []
    for _ in range(4000):
        score = rng.gauss(0, size)
        misses.append(score > bound.multiple)
        bound.learn(score, bound.multiple)
    assert sum(misses[1000:]) / 3000 == pytest.approx(0.05, abs=0.005)
    assert bound.multiple == pytest.approx(1.645 * size, rel=0.35)


def test_a_burst_of_late_misses_does_not_blow_a_bound_up():
    bound = Bound()
    for _ in range(50):
        bound.learn(2.0, given=1.0)
    assert 2 <= bound.multiple < 5
