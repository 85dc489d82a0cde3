"""The proof is of the source, on real numbers. These tests run the same promises on floats, compiled or not."""

import math
import random

import pytest

from cavmerge.control.kernel.invariant import Crossing, Neighbour, Rival, admitted, has_claimed, holds, stop_slack
from cavmerge.control.kernel.motion import Body, Steps, commanded, uncommanded

pytestmark = pytest.mark.both_modes
ROUNDING = 1e-9
METHODS = pytest.mark.parametrize("ballistic", [False, True])
LENGTHS = pytest.mark.parametrize("length", [0.1, 0.5, 1.0])


def car(front, speed, hardest=9.0, assured=9.0, length=5.0):
    return Body(front - length, front, speed, speed, hardest, assured, 3.0, 2.0)


def any_car(draw, front):
    hardest = draw.uniform(4, 12)
    return car(front, draw.uniform(0, 35), hardest, draw.uniform(3, hardest), draw.uniform(2, 18))


def moved(steps, body, acceleration):
    """SUMO's step, written apart from the kernel."""
    speed = max(0.0, body.fastest + acceleration * steps.length)
    distance = steps.length * ((body.fastest + speed) / 2 if steps.ballistic else speed)
    return car(body.front + distance, speed, body.hardest, body.assured, body.front - body.rear)


def free(steps, body):
    after = uncommanded(steps, body)
    return Neighbour(body, after, after)


def obeying(steps, body, acceleration):
    after = commanded(steps, body, acceleration)
    return Neighbour(body, after, after)


def blurred(draw, body):
    rear, front = body.rear - draw.random(), body.front + draw.random()
    slowest, fastest = max(0.0, body.slowest - 2 * draw.random()), body.fastest + 2 * draw.random()
    return Body(rear, front, slowest, fastest, body.hardest, body.assured, body.peak, body.margin)


@METHODS
@LENGTHS
@pytest.mark.parametrize("shown", ["freely", "with its command", "blurred"])
def test_full_throttle_closes_up_to_a_leader_and_never_comes_too_close(length, ballistic, shown):
    steps, draw, nearest = Steps(length, ballistic), random.Random(1), math.inf
    for _ in range(12):
        cav, leader = any_car(draw, 0.0), any_car(draw, 300.0)
        assert holds(steps, cav, leader)
        for step in range(round(40 / length)):
            if step % round(2 / length) == 0:
                acceleration = draw.choice([-leader.hardest, 0.0, 3.0, draw.uniform(-leader.hardest, 3)])
            seen = free(steps, blurred(draw, leader) if shown == "blurred" else leader)
            if shown == "with its command":
                seen = obeying(steps, leader, acceleration)
            cav = moved(steps, cav, admitted(steps, cav, 3.0, [seen], math.inf, None))
            leader = moved(steps, leader, acceleration)
            nearest = min(nearest, leader.rear - cav.front)
    assert 2.0 - ROUNDING <= nearest < 4.0


@METHODS
@LENGTHS
def test_full_throttle_stops_just_short_of_an_end(length, ballistic):
    steps, draw = Steps(length, ballistic), random.Random(2)
    for _ in range(10):
        cav = any_car(draw, -250.0)
        for _ in range(round(40 / length)):
            cav = moved(steps, cav, admitted(steps, cav, 3.0, [], 0.0, None))
        assert -3.0 <= cav.front <= ROUNDING  # From rest, one more step of throttle and its stop take up to 3 m.


@METHODS
@LENGTHS
def test_two_cavs_both_pass_a_junction_and_never_overlap(length, ballistic):
    steps, draw, line = Steps(length, ballistic), random.Random(3), -8.0
    for _ in range(15):
        pair = [car(-draw.uniform(100, 110), draw.uniform(15, 25), assured=draw.uniform(6, 9)) for _ in range(2)]
        for _ in range(round(20 / length)):
            first, second = draw.sample(pair, 2)
            rival = Rival(free(steps, second), line, not has_claimed(steps, second, line))
            first_sent = admitted(steps, first, 3.0, [], math.inf, Crossing(line, [rival]))
            seen = obeying(steps, first, first_sent)
            rival = Rival(seen, line, not has_claimed(steps, seen.after, line))
            second_sent = admitted(steps, second, 3.0, [], math.inf, Crossing(line, [rival]))
            pair = [moved(steps, first, first_sent), moved(steps, second, second_sent)]
            behind, ahead = sorted(pair, key=lambda body: body.front)
            assert behind.front <= line + ROUNDING or ahead.rear - behind.front >= 2.0 - ROUNDING
        assert behind.rear > 0


@pytest.mark.parametrize("place", range(0, 40, 3))
def test_a_standing_car_counts_at_any_place_in_a_long_list(place):
    steps, cav = Steps(0.1, True), car(0.0, 30.0)
    others = [free(steps, car(200.0 + 10 * index, 30.0)) for index in range(39)]
    assert admitted(steps, cav, 1.0, others, math.inf, None) == 1.0
    others.insert(place, free(steps, car(58.0, 0.0)))  # A stop takes 50 m, and there are 51 m beyond the margin.
    assert admitted(steps, cav, 1.0, others, math.inf, None) == -9.0


def test_a_leader_that_is_read_too_slow_earns_no_room():
    """Under Euler's method a leader that brakes from 14 m/s gains 1.1 m on its least stop, and from 17 m/s 0.4 m."""
    steps, cav, leader = Steps(1.0, False), car(0.0, 29.0), car(32.8, 17.0)
    assert holds(steps, cav, leader)
    reading = Body(leader.rear, leader.front, 14.0, 18.0, 9.0, 9.0, 3.0, 2.0)
    sent = admitted(steps, cav, -8.6, [free(steps, reading)], math.inf, None)
    assert stop_slack(steps, moved(steps, cav, sent), moved(steps, leader, -9.0)) >= -ROUNDING


@pytest.mark.parametrize(("wish", "sent"), [(50.0, 3.0), (math.inf, 3.0), (-50.0, -9.0), (math.nan, -9.0)])
def test_a_wish_is_cut_to_the_limits(wish, sent):
    assert admitted(Steps(0.1, True), car(0.0, 20.0), wish, [], math.inf, None) == sent
