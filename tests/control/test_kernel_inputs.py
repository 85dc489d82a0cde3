"""What stands around the kernel: the bodies that it is given, the search for its bound, and where it runs."""

from dataclasses import replace

import pytest

import cavmerge
from cavmerge import Command, SafetyFilter, Traffic, Vehicle
from cavmerge.control.corridor import KEEP, LEFT, RIGHT, Corridor, Lane, Opening
from cavmerge.control.kernel import invariant
from cavmerge.control.kernel.motion import commanded
from cavmerge.control.safety import solver
from cavmerge.control.safety.enforcer import Enforcer, has_passed
from support import context, traffic
from world import gap, worlds

LIMITS = ((-900.0, 40.0),)


def three_lanes(step=0.1, edges=((-900.0, 900.0),), **middle):
    """Return a road on which lane 1 is on the right, lane 0 in the middle and lane 2 on the left."""
    lanes = (
        Lane(-900, 900, LIMITS, 1, **middle),
        Lane(-900, 900, LIMITS, 0, tuple(Opening(*edge, LEFT, 0) for edge in edges)),
        Lane(-900, 900, LIMITS, 2, tuple(Opening(*edge, RIGHT, 0) for edge in edges)),
    )
    return replace(context("acceleration-lane", step=step), corridor=Corridor(lanes))


def on_lanes(*vehicles):
    ordered = sorted(vehicles, key=lambda one: -one.position - one.length)
    lanes = [[one for one in ordered if index in (one.lane, one.second_lane)] for index in range(3)]
    return Traffic(0.0, lanes=lanes, corridor_cavs=[one for one in ordered if one.is_cav])


def enforced(road, now, commands):
    """Return what the loop would send if the filter had passed these commands."""
    Enforcer(road).enforce(now, commands, set(commands), set())
    return commands


def test_the_solver_finds_the_largest_acceleration_that_the_kernel_admits():
    binding = 0
    for world in worlds(600):
        bodies, steps = world.model.bodies, world.model.steps
        cav = bodies.of(world.cav())
        leader = bodies.driven_freely(bodies.of(world.human(world.rng.uniform(16, 60))), 0.0)
        place = cav.front + world.rng.uniform(0, 60)
        for bound, admits in (
            (solver.behind(steps, cav, leader), lambda after: invariant.keeps_behind(steps, cav, after, leader)),  # noqa: B023
            (solver.short_of(steps, cav, place), lambda after: invariant.keeps_short(steps, cav, after, place)),  # noqa: B023
        ):
            if max(-cav.assured, -cav.fastest / world.step) + 1e-3 < bound:
                binding += bound < 3
                assert admits(commanded(steps, cav, bound)) and not admits(commanded(steps, cav, bound + 1e-3))
    assert binding > 60


@pytest.mark.parametrize("age", [0.0, 1.0])
def test_the_kernel_alone_keeps_a_cav_at_full_throttle_off_its_leader(age):
    closest = []
    for world in worlds(25):
        road = replace(context(step=world.step, ballistic=world.ballistic), message_delay=age)
        cav, leader = world.cav(10), world.human(260)
        history = [replace(leader)] * len(world.steps(age))
        for _ in world.steps(25):
            history.append(replace(leader))
            now = traffic(0.0, [replace(history.pop(0), age=age), cav])
            world.move(cav, enforced(road, now, {"cav": Command(cav.u_max)})["cav"].acceleration)
            world.move(leader, world.antics(9))
            closest.append(gap(cav, leader))
    assert 0.499 < min(closest) < 1


def test_a_standing_car_is_seen_behind_any_number_of_vehicles_that_can_pass_it():
    def sides(middle, width):
        return {"lane": 0, "right": 1 + middle - width / 2, "left": 1 + middle + width / 2}

    cav = Vehicle("cav", 0, True, 0, 20, **sides(0.0, 0.6))
    riders = [Vehicle(f"rider{n}", 0, False, 10 + 3 * n, 25, 2, **sides(0.3, 0.25)) for n in range(5)]
    standing = Vehicle("standing", 0, False, 29, 0, **sides(-0.2, 0.55))
    command = enforced(three_lanes(), on_lanes(cav, *riders, standing), {"cav": Command(0.0)})["cav"]
    assert (command.limited_by, command.other, command.mode) == ("emergency", "standing", "emergency")


@pytest.mark.parametrize(("edges", "refused"), [(((-900, 900),), None), (((-900, -2), (-1, 900)), "far-lane")])
def test_a_driver_behind_on_the_far_side_sees_the_cav_only_from_the_same_edge(edges, refused):
    now = on_lanes(Vehicle("cav", 1, True, 0, 20, lane=1), Vehicle("far", 0, False, -12, 30, lane=2))
    command = enforced(three_lanes(edges=edges), now, {"cav": Command(0.0, lane_change=LEFT)})["cav"]
    assert (command.lane_change, command.refused_by) == (KEEP if refused else LEFT, refused)


def test_two_cavs_do_not_take_one_gap_from_both_sides():
    now = on_lanes(Vehicle("right", 1, True, 2, 20, lane=1), Vehicle("left", 0, True, 0, 20, lane=2))
    commands = {"right": Command(0.0, lane_change=LEFT), "left": Command(0.0, lane_change=RIGHT)}
    assert [one.lane_change for one in enforced(three_lanes(), now, commands).values()] == [LEFT, KEEP]


@pytest.mark.parametrize(
    ("driver", "yielding", "passes"),
    [
        ({}, (), False),
        ({}, ("driver",), True),
        ({"peak_accel": 0.0}, (), True),
        ({"peak_accel": 0.0, "action_step": 2.0}, (), False),
    ],
)
def test_a_standing_follower_is_left_room_to_start_unless_they_are_yielding(driver, yielding, passes):
    # In a step of 1 s at 5 m/s^2 the driver covers 2.5 m, and as much again to stop. At 2 m/s^2 each is 1 m.
    follower = Vehicle("driver", 0, False, -8, 0, lane=0, **({"peak_accel": 5.0} | driver))
    now = on_lanes(Vehicle("cav", 1, True, 0, 0, lane=1), follower)
    command = enforced(three_lanes(1.0), now, {"cav": Command(0.0, lane_change=LEFT, yielding=yielding)})["cav"]
    assert command.lane_change == (LEFT if passes else KEEP)


@pytest.mark.parametrize(
    ("view", "passes"), [({"seen_from": -60.0}, False), ({"seen_from": -250.0}, True), ({"seen_to": 20.0}, False)]
)
def test_a_lane_that_cannot_be_seen_counts_as_occupied(view, passes):
    now = on_lanes(Vehicle("cav", 1, True, 0, 20, lane=1))
    command = enforced(three_lanes(**view), now, {"cav": Command(0.0, lane_change=LEFT)})["cav"]
    assert command.refused_by == (None if passes else "unseen-road")


def test_two_cavs_at_full_throttle_take_turns_at_a_junction_with_no_order():
    for world in worlds(20):
        road = context(step=world.step, ballistic=world.ballistic)
        main, ramp = world.cav(-330), replace(world.cav(-330 + world.rng.uniform(-5, 5)), id="ramp", road=1)
        ramp.speed, ramp.u_max = main.speed, main.u_max
        line = road.layout.approaches[0].line
        while min(main.position, ramp.position) < 0:
            first, second = sorted((main, ramp), key=lambda one: -one.position - one.length)
            assert second.position + second.length <= line or gap(second, first) > 0.499
            now = traffic(0.0, [first, second])
            for one in (main, ramp):
                one.top_speed = 30.0
            commands = enforced(road, now, {one.id: Command(one.u_max) for one in (main, ramp)})
            for one in (main, ramp):
                world.move(one, min(commands[one.id].acceleration, max(one.u_min, (30 - one.speed) / world.step)))


def test_only_an_unchanged_command_of_the_filter_counts_as_passed():
    now = traffic(0, [Vehicle("cav", 0, True, -100, 20)])
    command = SafetyFilter(context()).apply(now, {"cav": 1.0})["cav"]
    assert has_passed("cav", command) and has_passed("cav", replace(command, mode="fallback"))
    changed = [replace(command, acceleration=0.5), replace(command, lane_change=LEFT), Command(command.acceleration)]
    assert not has_passed("other", command) and not any(has_passed("cav", one) for one in changed)


class BrakesTheFirst:
    """Follows closely behind the filter, and then overrules the filter for the first CAV, which brakes fully."""

    sends_numbers = False

    def __init__(self, context):
        self.filter = SafetyFilter(context)

    def first(self, traffic):
        return max(traffic.corridor_cavs, key=lambda cav: cav.position).id

    def step(self, traffic):
        wanted = {
            cav.id: min(cav.u_max, 18 - cav.speed) if cav.id == self.first(traffic) else cav.u_max
            for cav in traffic.corridor_cavs
        }
        commands = self.filter.apply(traffic, wanted)
        for cav in traffic.corridor_cavs:
            if cav.id == self.first(traffic) and 0 < cav.position < 20 and cav.speed > 5:
                commands[cav.id] = Command(-9.0)
        return {name: one.acceleration for name, one in commands.items()} if self.sends_numbers else commands


@pytest.mark.parametrize("sends_numbers", [False, True])
def test_the_loop_protects_a_filtered_follower_and_covers_for_no_other(sends_numbers):
    controller = type("Braking", (BrakesTheFirst,), {"sends_numbers": sends_numbers})
    settings = {
        "control.cav_headway_s": 0.1,
        "sumo.step_s": 1,
        "demand.min_headway_s": 1,
        "demand.ramp_share": 0,
        "measures.monitor": True,
    }
    result = cavmerge.run("highway", controller=controller, penetration=1, vehicles=12, volume=3000, settings=settings)
    assert (result.summary["breaches_own"] > 0) == sends_numbers


def test_a_vehicle_astride_the_two_lanes_before_a_junction_follows_and_is_not_followed():
    for lane, second in ((1, 0), (0, 1)):
        ahead = Vehicle("ahead", 1, True, -190, 0, lane=1)
        astride = Vehicle("astride", lane, True, -200.5, 9, lane=lane, second_lane=second)
        now = Traffic(0.0, lanes=[[astride], [ahead, astride]], corridor_cavs=[ahead, astride])
        commands = enforced(context(), now, {"ahead": Command(1.0), "astride": Command(0.0)})
        assert [command.other for command in commands.values()] == [None, "ahead"]
