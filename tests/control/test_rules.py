"""Each rule that stands before the kernel, alone: a CAV that obeys it comes to no harm."""

import math
from dataclasses import replace

import pytest

from cavmerge import Command, SafetyFilter, Traffic, Vehicle
from cavmerge.control.corridor import LEFT, NO_LANE, RIGHT, Corridor, Lane, Opening
from cavmerge.control.safety import following, junction, lane_change, limits, solver
from cavmerge.control.safety.merging import first_safe_gap
from cavmerge.control.safety.model import Model
from support import context, traffic
from world import World, gap, worlds


def test_braking_never_needs_more_than_u_min_behind_a_leader_who_brakes_normally():
    for world in worlds(60):
        cav, leader = world.cav(), world.human(400)
        for _ in world.steps(30):
            bound = following.braking(world.model, cav, leader)
            assert bound >= cav.u_min - 1e-6
            world.move(cav, min(cav.u_max, bound))
            world.move(leader, world.antics(-cav.u_min))
            assert gap(cav, leader) > 1


def test_headway_closes_in_on_a_steady_leader_and_settles_at_its_time_gap():
    for world in worlds(30):
        cav, leader = world.cav(), world.human(400)
        for _ in world.steps(70):
            bound = following.headway(world.model, cav, leader, following.surplus(world.model, cav, leader))
            world.move(cav, max(cav.u_min, min(cav.u_max, bound)))
            world.move(leader, 0)
            assert gap(cav, leader) > 1
        assert gap(cav, leader) == pytest.approx(2 + leader.speed, abs=0.3)


def test_early_braking_stops_behind_a_slow_vehicle_that_cuts_in_without_the_full_deceleration():
    for step, ballistic in ((0.1, True), (0.5, True), (1.0, False)):
        world = World(0)
        world.step, world.ballistic, world.model = step, ballistic, Model(context(step=step, ballistic=ballistic))
        cav, leader = Vehicle("cav", 0, True, 0, 25, u_min=-4.5), Vehicle("human", 0, False, 10, 21)
        for _ in world.steps(5):
            bound = following.early_braking(world.model, cav, leader)
            if cav.speed > leader.speed:
                assert -4.5 < bound < 0
                world.move(cav, bound)
                world.move(leader, 0)
        assert gap(cav, leader) > 0.4 and cav.speed < leader.speed + 0.1


def test_vehicle_limit_and_speed_limit_hold_at_every_sign():
    for world in worlds(100):
        cav, lower = world.cav(), world.rng.uniform(3, 30)
        cav.top_speed = world.rng.uniform(cav.speed, 40) + 1
        lane = Lane(0, math.inf, ((0.0, 36.0), (400.0, lower)))
        while cav.position < 450:
            most = min(limits.vehicle_limit(world.model, cav), limits.speed_limit(world.model, cav, lane))
            world.move(cav, max(most, limits.least_input(world.model, cav)))
            assert cav.acceleration <= cav.u_max + 1e-9
            assert cav.speed <= min(cav.top_speed, lower if cav.position + cav.length > 400.001 else 36) + 1e-6


def test_lane_end_stops_a_cav_just_short_of_the_place():
    for world in worlds(60):
        cav = world.cav()
        for _ in world.steps(70):
            world.move(cav, max(cav.u_min, min(cav.u_max, limits.stop_before(world.model, cav, 400))))
        assert cav.speed < 1e-3 and 398 < cav.position + cav.length <= 399


def test_merge_order_never_lets_a_cav_onto_the_junction_beside_or_before_its_rival():
    entered = 0
    for world in worlds(80):
        cav, rival = world.cav(-400), world.human(world.rng.uniform(-500, -100))
        for index in world.steps(40):
            bodies = world.model.bodies
            behind = solver.behind(bodies.steps, bodies.of(cav), bodies.driven_freely(bodies.of(rival), 0.0))
            bound = junction.merge_order(world.model, cav, rival, -16, 1.2, behind)[2]
            world.move(cav, max(-cav.emergency_decel, min(cav.u_max, bound)))
            world.move(rival, world.antics(9) if index * world.step % 10 > 8 else 2.6)
            assert cav.position + cav.length < -16 or gap(cav, rival) > 0
        entered += cav.position > 0
    assert entered > 60


def test_crossing_gap_holds_a_cav_back_until_the_time_is_up():
    for world in worlds(100):
        cav, wait = world.cav(world.rng.uniform(-60, -5)), world.rng.uniform(0.1, 2)
        bound = junction.crossing_gap(-cav.position, cav.speed, wait)
        moving = wait if bound >= 0 else min(wait, cav.speed / -bound)
        assert cav.position + cav.speed * moving + bound * moving * moving / 2 == pytest.approx(0, abs=1e-9)


def test_a_driver_who_is_no_late_changer_can_stop_behind_the_cav_or_is_clear_ahead():
    passed = 0
    for world in worlds(600):
        cav, driver = world.cav(), world.human(world.rng.uniform(-120, -17))
        cav.position, cav.speed, cav.top_speed = -cav.length - 10, max(cav.speed, 5.0), max(cav.speed, 5.0)
        if junction.could_cut_in(world.model, cav, 10, driver, 0):
            continue
        passed += 1
        seconds = 11 / cav.speed  # By then the CAV is on the junction, and the driver changes lane.
        cav.position, driver.position = cav.position + 11, driver.position + driver.speed * seconds
        first, second = (driver, cav) if driver.position > cav.position else (cav, driver)
        for index in world.steps(6):
            if second.speed > first.speed:
                world.move(second, -min(second.assured_decel, second.emergency_decel) if index else 0)
                world.move(first, 0)
                assert gap(second, first) > -1
    assert passed > 200


def test_a_driver_who_was_braking_keeps_the_standstill_gap_even_if_they_now_speed_up():
    model, cav = Model(context(step=1, ballistic=False)), Vehicle("cav", 1, True, 0, 16)
    limits = {"u_min": -4.5, "u_max": 2.6, "acceleration": -4.5}
    drivers = [Vehicle("human", 0, False, position, 13, **limits) for position in (-6.5, -7.5)]
    assert [lane_change.fits_ahead(model, cav, 16, one, 1.0, False) for one in drivers] == [False, True]


def test_a_lane_is_entered_only_at_an_opening_and_with_room_to_stop_before_its_end():
    passed = 0
    for world in worlds(300):
        cav, end = world.cav(world.rng.uniform(-30, 110)), world.rng.uniform(100, 300)
        lane = Lane(-100, 500, ((-100.0, 30.0),), openings=(Opening(0, 100, LEFT, 1),), class_openings={"bus": ()})
        assert lane_change.open_lane(world.model, replace(cav, vehicle_class="bus"), 0, lane, LEFT) == NO_LANE
        if lane_change.open_lane(world.model, cav, cav.speed, lane, LEFT) == 1 and lane_change.lane_goes_on(
            world.model, cav, cav.speed, end
        ):
            passed += 1
            world.move(cav, 0)
            assert cav.position + (cav.length if cav.speed < 0.5 else 0) >= 0 and cav.position + cav.length <= 100
            for _ in world.steps(20):
                world.move(cav, cav.u_min)
            assert cav.position + cav.length <= end
    assert passed > 80


def test_a_cav_keeps_its_lane_for_the_last_four_seconds_before_a_junction():
    near = [lane_change.is_near_junction(Vehicle("cav", 0, True, at, 20), -16) for at in (-120, -90, -10, 5)]
    assert near == [False, True, True, False]


@pytest.mark.parametrize(
    ("wanted", "speed", "leader", "rule"),
    [
        (1.0, 20, None, None),
        (5.0, 20, None, "vehicle-limit"),
        (-5.0, 20, None, "vehicle-limit"),
        (1.0, 26, None, "speed-limit"),
        (1.0, 20, (25, 20), "headway"),
        (1.0, 20, (73, 0), "braking"),
        (1.0, 20, (45, 0), "emergency"),
    ],
)
def test_a_command_keeps_what_was_asked_for_and_names_the_rule_that_changed_it(wanted, speed, leader, rule):
    cav = Vehicle("cav", 0, True, 0, speed)
    vehicles = [Vehicle("human", 0, False, *leader), cav] if leader else [cav]
    command = SafetyFilter(context()).apply(traffic(0, vehicles), {"cav": wanted})["cav"]
    assert (command.nominal, command.limited_by, command.other) == (wanted, rule, "human" if leader else None)
    assert (command.acceleration == wanted) == (rule is None)


@pytest.mark.parametrize(
    ("lane", "position", "rule"), [(0, 3, "gap-ahead"), (0, -9, "gap-behind"), (2, 3, "far-lane"), (2, -9, None)]
)
@pytest.mark.parametrize("beyond_corridor", [False, True])
def test_a_refused_lane_change_names_the_rule_and_the_vehicle(lane, position, rule, beyond_corridor):
    limits, there = ((-300.0, 30.0),), [[], [], []]
    ways = [(), (Opening(-100, 300, LEFT, 0),), (Opening(-300, 300, RIGHT, 0),)]
    road = replace(
        context("acceleration-lane"), corridor=Corridor(tuple(Lane(-300, 300, limits, 0, one) for one in ways))
    )
    cav = Vehicle("cav", 1, True, 0, 20, lane=1)
    there[lane].append(Vehicle("human", 0, False, position, 20, lane=lane))
    lanes, nearby = ([[], [], []], there) if beyond_corridor else (there, [])
    lanes[1].append(cav)
    now = Traffic(0, lanes=lanes, corridor_cavs=[cav], nearby=nearby)
    command = SafetyFilter(road).apply(now, {"cav": Command(0, lane_change=LEFT)})["cav"]
    assert (command.wanted_lane_change, command.lane_change) == (LEFT, 0 if rule else LEFT)
    assert (command.refused_by, command.refused_other) == (rule, "human" if rule else None)


def test_a_cav_that_has_passed_one_way_out_of_its_lane_takes_the_next_or_leaves_it_to_sumo():
    limits, ends = ((-900.0, 30.0),), (math.inf, 100.0, math.inf)
    left, right = Opening(-600, -300, LEFT, 2), Opening(0, 100, RIGHT, 0)

    def asked(position, *openings):
        corridor = Corridor((Lane(0, 900, limits), Lane(-900, 100, limits, 1, openings), Lane(-900, -300, limits)))
        return first_safe_gap(corridor, Vehicle("cav", 1, True, position, 20, lane=1, lane_ends=ends))[0]

    assert [asked(at, left, right) for at in (-700, -400, -200, 50)] == [0, LEFT, 0, RIGHT]
    assert asked(50, left) is None


def test_sumos_driver_gets_no_say_on_a_single_lane_since_the_next_step_could_be_a_merge():
    corridor = Corridor((Lane(-900, 900, ((-900.0, 30.0),), 0, (Opening(0, 900, LEFT, 1),)),))
    assert [first_safe_gap(corridor, Vehicle("cav", 1, True, at, 20, lane=0))[0] for at in (-20, 20)] == [0, None]


@pytest.mark.parametrize("step", [0.1, 1.0])
def test_headway_has_opened_the_drivers_own_gap_by_the_hand_back(step):
    model, speed = Model(context(step=step, cav_headway_s=0.6)), 32.0
    cav = Vehicle("cav", 0, True, 0.0, speed, headway=1.8, release=500.0)
    leader = Vehicle("leader", 0, True, 5 + 2 + 0.6 * speed, speed)
    while cav.position + cav.length < cav.release:
        u = following.headway(model, cav, leader, following.surplus(model, cav, leader))
        assert u > -2
        cav.position += (cav.speed + u * step / 2) * step
        cav.speed += u * step
        leader.position += speed * step
    assert gap(cav, leader) > 0.9 * (cav.standstill_gap + cav.headway * cav.speed)
