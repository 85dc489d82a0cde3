import random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cavmerge import SafetyFilter, Vehicle
from cavmerge.control.parameters import Parameters
from cavmerge.control.safety.following import paper_barrier
from cavmerge.control.safety.model import Kinematics
from support import context, traffic


def move(vehicle, acceleration, step, ballistic=True):
    speed = max(0.0, vehicle.speed + acceleration * step)
    vehicle.acceleration = (speed - vehicle.speed) / step
    vehicle.position += step * ((vehicle.speed + speed) / 2 if ballistic else speed)
    vehicle.speed = speed


def test_paper_barrier_has_the_papers_values():
    h, safe = paper_barrier(Vehicle("a", 0, True, -100, 20), Vehicle("b", 0, False, -70, 18), Parameters())
    assert (h, safe) == pytest.approx((30 - 7 - 20, -2 + 0.6 * 3))


@given(st.floats(0, 26), st.floats(0, 26), st.floats(0, 20), st.integers(0, 1000))
def test_safe_set_is_forward_invariant_with_unbounded_braking(speed, leader_speed, surplus, seed):
    rng, parameters, step = random.Random(seed), Parameters(), 0.002
    cav, leader = Vehicle("a", 0, True, 0, speed), Vehicle("b", 0, False, 7 + speed + surplus, leader_speed)
    for _ in range(6):
        leader_input = rng.uniform(-9, 2)
        for _ in range(500):
            h, safe = paper_barrier(cav, leader, parameters)
            assert h > -0.05  # The guarantee is for continuous time; this is what the steps cost.
            move(cav, min(2, safe), step)
            move(leader, leader_input, step)


@given(st.floats(0, 26), st.floats(0, 26), st.sampled_from([0.05, 0.1, 0.5, 1]), st.booleans(), st.integers(0, 1000))
def test_robust_filter_never_touches_a_leader_who_brakes_at_the_limit(speed, leader_speed, step, ballistic, seed):
    rng, safety = random.Random(seed), SafetyFilter(context(step=step, ballistic=ballistic))
    gap = 2 + speed * step + max(0, speed**2 - leader_speed**2) / 18
    cav, leader = Vehicle("a", 0, True, 10, speed), Vehicle("b", 0, False, 15 + gap, leader_speed)
    leader_input = -9
    for index in range(round(20 / step)):
        command = safety.apply(traffic(index * step, [leader, cav]), {"a": 2.0})["a"]
        assert command.acceleration >= (-9 if command.mode == "emergency" else -3)
        move(cav, command.acceleration, step, ballistic)
        move(leader, leader_input, step, ballistic)
        assert leader.position - cav.position > 5
        if rng.random() < step / 2:
            leader_input = rng.choice([-9, -9, 0, 3])


@given(st.floats(0, 40), st.floats(1, 9), st.sampled_from([0.1, 0.25, 1]), st.booleans(), st.floats(0, 200))
def test_the_exact_bound_stops_just_at_the_point(speed, decel, step, ballistic, room):
    bound = Kinematics(context(step=step, ballistic=ballistic)).exact_bound(room + speed * step / 2, speed, decel)
    cav = Vehicle("a", 0, True, 0, speed)
    move(cav, bound, step, ballistic)
    while cav.speed > 0:
        move(cav, -decel, step, ballistic)
    assert cav.position == pytest.approx(room + speed * step / 2, abs=1e-6)


@given(st.floats(3, 26), st.sampled_from([0.1, 0.2, 0.5, 1]), st.booleans(), st.floats(1, 2), st.floats(1, 3))
def test_a_cav_settles_no_further_back_than_its_driver_would(speed, step, ballistic, tau, min_gap):
    safety = SafetyFilter(context(step=step, ballistic=ballistic))
    cav = Vehicle(
        "a", 0, True, 10, speed, u_min=-4.5, top_speed=40, speed_factor=2, headway=tau, standstill_gap=min_gap
    )
    leader = Vehicle("b", 0, False, 80, speed)
    for index in range(round(40 / step)):
        command = safety.apply(traffic(index * step, [leader, cav]), {"a": 2.0})["a"]
        move(cav, command.acceleration, step, ballistic)
        move(leader, 0, step, ballistic)
    gap = leader.position - cav.position - 5
    last_step = ballistic * 4.5 * step**2 / 2  # The last step of a stop can cover this much.
    assert speed * 1.0 <= gap <= min_gap + tau * speed + last_step + 0.01


def test_a_cut_in_at_the_same_speed_is_relaxed_without_hard_braking():
    safety = SafetyFilter(context())
    cav, leader, hardest = Vehicle("a", 0, True, 10, 25), Vehicle("b", 0, False, 25, 25), 0
    for index in range(300):
        command = safety.apply(traffic(index / 10, [leader, cav]), {"a": 2.0})["a"]
        move(cav, command.acceleration, 0.1)
        move(leader, 0, 0.1)
        hardest = min(hardest, command.acceleration)
        assert cav.speed > 23.8
    assert hardest > -1.5 and leader.position - cav.position - 5 > 26


@pytest.mark.parametrize("rival_speed", [0.6, 8, 20, 26])
def test_cav_beside_a_driver_on_the_other_road_never_shares_the_junction(rival_speed):
    safety = SafetyFilter(context())
    cav, human = Vehicle("a", 0, True, -200, 26), Vehicle("b", 1, False, -7.7 * rival_speed - 20, rival_speed)
    for index in range(600):
        command = safety.apply(traffic(index / 10, [cav, human]), {"a": 2.0})["a"]
        assert command.mode != "emergency"
        move(cav, command.acceleration, 0.1)
        move(human, 0, 0.1)
        assert min(cav.position, human.position) + 5 < -16 or abs(cav.position - human.position) > 5
    assert cav.position > 0
