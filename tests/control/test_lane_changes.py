"""The filter's last word on lane changes."""

import math
from dataclasses import replace

from hypothesis import given
from hypothesis import strategies as st

from cavmerge import Command, Context, SafetyFilter, Traffic, Vehicle
from cavmerge.control.corridor import Approach, Layout
from cavmerge.control.parameters import Parameters
from support import context, traffic


def on_ramp(step):
    limits = ((-300.0, 30.0),)
    roads = (Approach(300.0, 275.0, limits), Approach(300.0, 300.0, limits, end=300.0))
    return Context(Parameters(), Layout("acceleration-lane", roads, 75.0, -100.0), step, ballistic=False)


def change(step, cav, others):
    road = on_ramp(step)
    command = SafetyFilter(road).apply(traffic(0, [cav, *others], road), {cav.id: Command(0, lane_change=1)})
    return command[cav.id]


@given(st.floats(0, 30), st.floats(0, 30), st.floats(6, 150), st.floats(0, 150), st.sampled_from([0.1, 0.5, 1]))
def test_a_change_that_passes_leaves_both_sides_able_to_stop(speed, lane_speed, spacing, shift, step):
    cav = Vehicle("cav", 1, True, 0, speed)
    lane = [Vehicle(f"h{i}", 0, False, shift % spacing + i * spacing, lane_speed) for i in range(-12, 12)]
    command = change(step, cav, lane)
    speed += command.acceleration * step
    for other in lane if command.lane_change == 1 else ():
        ahead = other.position + lane_speed * step - speed * step
        stopping = (speed**2 - lane_speed**2) / 18
        assert abs(ahead) - 5 > max(0, math.copysign(1, ahead) * stopping)


def test_an_empty_lane_is_taken_and_a_queue_that_is_passed_within_the_step_is_not():
    queue = [Vehicle(f"h{i}", 0, False, 7.5 * i, 0) for i in range(8)]
    assert change(1, Vehicle("cav", 1, True, 0, 22), []).lane_change == 1
    assert change(1, Vehicle("cav", 1, True, 0, 22), queue).lane_change == 0


def test_no_change_is_made_where_the_road_has_no_opening():
    assert change(0.1, Vehicle("cav", 1, True, -200, 20), []).lane_change == 0
    assert change(0.1, Vehicle("cav", 0, True, 0, 20), []).lane_change == 0


def test_slow_vehicles_that_reach_into_the_lane_do_not_hide_a_fast_one():
    def wish(fast_at):
        cav = Vehicle("cav", 1, True, 0, 7, lane=1, lane_ends=(math.inf, 300.0), stop_by=300.0)
        reaching = [Vehicle(f"r{i}", 1, False, -25.0 * i, 3, lane=1, second_lane=0) for i in (1, 2, 3)]
        fast = Vehicle("fast", 0, False, fast_at, 30, lane=0, emergency_decel=4)
        now = Traffic(0, [], [cav], lanes=[[*reaching, fast], [cav, *reaching]], corridor_cavs=[cav])
        safety = SafetyFilter(replace(on_ramp(0.1), lane_change_s=3.2))
        return safety.apply(now, {"cav": Command(0, lane_change=1)})["cav"].lane_change

    assert (wish(-90), wish(-290)) == (0, 1)


def test_a_change_between_the_two_lanes_before_a_zipper_keeps_leaders_and_followers_apart():
    def acceleration(cav, other):
        both = sorted([cav, other], key=lambda one: -one.position)
        lanes = [[one for one in both if lane in (one.lane, one.second_lane)] for lane in (0, 1)]
        safety = SafetyFilter(replace(context(), lane_change_s=3.0))
        return safety.apply(Traffic(0, both, [cav], 1, lanes, [cav]), {"cav": 0.0})["cav"].acceleration

    astride = Vehicle("cav", 0, True, -250, 20, lane=0, second_lane=1)
    assert acceleration(astride, Vehicle("behind", 0, False, -290, 20, lane=0)) == 0
    # From 20 m/s, a stop at 9 m/s^2 takes 22 m.
    coming_over = Vehicle("ahead", 1, False, -230, 0, lane=1, second_lane=0)
    assert acceleration(Vehicle("cav", 0, True, -250, 20, lane=0), coming_over) == -9
