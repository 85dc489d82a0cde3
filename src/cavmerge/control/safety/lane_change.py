"""The rules for a lane change, besides the kernel's. They look to the end of the step, when SUMO moves a CAV over.

The kernel takes the worst that the other vehicles can do in this step. These rules are for comfort, and take what
they are doing now. At a `boldness` of 0 hardly anyone has to brake for the change, and at 1 a follower may have to
brake at its u_min. The symbols are those of `following.py`.
"""

import math
from typing import Final

from cavmerge.control.corridor import NO_LANE, Lane
from cavmerge.control.kernel import invariant
from cavmerge.control.kernel.motion import Body
from cavmerge.control.neighbours import must_leave, present_position
from cavmerge.control.safety.model import (
    BRAKING_SHARE,
    CLEARANCE,
    COMFORT_DECEL,
    REACTION_TIME,
    STANDING,
    Model,
)
from cavmerge.control.safety.situation import fast_car
from cavmerge.control.traffic import Vehicle

LEAST_HEADWAY: Final = 0.3  # s of gap right after a change. Measured merges go down to 0.25 s, and then relax.
REOPENING: Final = 3.0  # s in which a CAV can widen that gap to one that its own driver accepts.
HOLD_LANE: Final = 4.0  # s before a junction from which a CAV keeps its lane.


def open_lane(model: Model, cav: Vehicle, speed: float, lane: Lane, direction: int) -> int:
    """The rule `no-lane`. Return the lane on that side if the whole CAV is beside an opening after this step.

    For a CAV that stands, the front bumper will do, or it could never leave a lane that is shorter than itself.
    A gradual change that the route does not need begins only if it can end before the opening does.
    """
    front, travel = cav.position + cav.length, model.travel(cav.speed, speed)
    first = (front if cav.speed < STANDING else min(front, cav.position + travel)) - model.position_error
    last = front + travel + min(model.position_error, speed * REACTION_TIME)  # At a lane's end, it must still get out.
    if cav.second_lane == NO_LANE and not must_leave(cav, cav.lane):
        last += speed * model.lane_change_s
    return lane.beside(first, direction, last - first, cav.vehicle_class)


def lane_goes_on(model: Model, cav: Vehicle, speed: float, end: float) -> bool:
    """The rule `lane-end`. The CAV can stop at u_min before the new lane's `end`, or its own lane ends no later."""
    stops_after = model.travel(cav.speed, speed) + speed * (model.step + speed / (-2 * cav.u_min))
    return end >= min(cav.position + cav.length + stops_after + 2 * model.position_error, cav.stop_by)


def is_near_junction(cav: Vehicle, line: float) -> bool:
    """The rule `near-junction`. A change under way is exempt, as is one whose lane ends before the CAV is through."""
    near = line - HOLD_LANE * cav.speed - 2 * cav.length < cav.position < 0
    return near and cav.second_lane == NO_LANE and cav.stop_by > 2 * cav.length


def fits_behind(
    model: Model, cav: Vehicle, speed: float, leader: Vehicle, boldness: float, leader_next_speed: float = -1.0
) -> bool:
    """The comfort condition of `gap-ahead`: the gap after this step is at least `comfortable_gap`."""
    likely = leader_next_speed
    if likely < 0:
        likely = model.next_speed(leader.speed, min(0.0, leader.acceleration))
    gap = present_position(leader) + model.travel(leader.speed, likely) - cav.position - cav.length
    gap -= model.travel(cav.speed, speed)
    if is_handed_back_soon(cav) and gap < accepted_gap(cav, speed, likely, boldness):
        return False
    return gap >= comfortable_gap(model, cav, speed, leader, likely, boldness)


def fits_ahead(model: Model, cav: Vehicle, speed: float, follower: Vehicle, boldness: float, commanded: bool) -> bool:
    """The comfort condition of `gap-behind`: that gap is at least `comfortable_gap`, and for a human `accepted_gap`."""
    likely = model.next_speed(follower.speed, follower.acceleration)
    gap = _gap_behind(model, cav, speed, follower, likely)
    if gap < comfortable_gap(model, follower, likely, cav, speed, boldness):
        return False
    if commanded and not is_handed_back_soon(follower):
        return True
    # Within its standstill gap, the Krauss model brakes as hard as it can. So that gap allows for a step at u_max.
    fastest = model.next_speed(follower.speed, follower.u_max)
    brakes_fully = follower.speed > STANDING and fastest > follower.emergency_decel * model.step
    if brakes_fully and _gap_behind(model, cav, speed, follower, fastest) < follower.standstill_gap:
        return False
    return gap >= accepted_gap(follower, likely, speed, boldness)


def stopping_gap(model: Model, follower: Vehicle, speed: float, cav: Vehicle, cav_speed: float) -> float:
    """Return the gap behind a lane change that the kernel admits, if both keep these speeds. A planner aims for it."""
    age, bodies = max(follower.age, model.delay), model.bodies
    now = bodies.at(follower, -follower.length - speed * (age + model.step), speed, age, False)
    alert = bodies.driven_freely(now, follower.action_step).alert
    return _missing(model, alert, bodies.at(cav, 0.0, cav_speed, 0.0, False))


def waiting_gap(model: Model, follower: Vehicle, merger: Vehicle) -> float:
    """Return the least gap at which a vehicle can stand behind a standing merger, and not block its lane change."""
    return max(follower.standstill_gap, stopping_gap(model, follower, 0.0, merger, 0.0)) + CLEARANCE


def gap_needed_ahead(
    model: Model, cav: Vehicle, speed: float, leader: Vehicle, leader_speed: float, boldness: float, commanded: bool
) -> float:
    """Return the least gap that passes `gap-ahead` if both keep these speeds. A planner aims for it."""
    bodies = model.bodies
    if commanded and bodies.are_exact:
        after = bodies.at(leader, 0.0, leader_speed, 0.0, False)
    else:
        now = bodies.at(leader, -leader_speed * (leader.age + model.step), leader_speed, leader.age, False)
        after = bodies.driven_freely(now, 0.0).after
    admitted = _missing(model, bodies.at(cav, -cav.length, speed, 0.0, False), after)
    return max(admitted, comfortable_gap(model, cav, speed, leader, leader_speed, boldness))


def gap_needed_behind(
    model: Model, cav: Vehicle, speed: float, follower: Vehicle, follower_speed: float, boldness: float, commanded: bool
) -> float:
    """Return the same for `gap-behind`."""
    admitted = stopping_gap(model, follower, follower_speed, cav, speed)
    least = max(admitted, comfortable_gap(model, follower, follower_speed, cav, speed, boldness))
    return least if commanded else max(least, accepted_gap(follower, follower_speed, speed, boldness))


def _missing(model: Model, follower: Body, leader: Body) -> float:
    """Return how much further apart two bodies have to be for the kernel's invariant."""
    return -min(invariant.gap_slack(follower, leader), invariant.stop_slack(model.steps, follower, leader))


def sees_far_enough(model: Model, cav: Vehicle, speed: float, lane: Lane) -> bool:
    """The rule `unseen-road`. The CAV can stop at u_min for a vehicle that stands just out of sight."""
    front = cav.position + cav.length + model.travel(cav.speed, speed)
    return front + speed * model.step + model.stopping_distance(speed, -cav.u_min) + model.end_margin <= lane.seen_to


def is_past_entry(model: Model, cav: Vehicle, speed: float, own: Lane, lane: Lane) -> bool:
    """The rule `unseen-road` for a gradual change. Until the CAV reaches into a lane, SUMO may insert a car behind it.

    A CAV whose own lane ends too soon to get clear of the lane's start is exempt.
    """
    if not model.lane_change_s or lane.start > own.start + CLEARANCE:
        return True
    car = fast_car(lane.start, lane.limit_at(lane.start))
    clear_from = lane.start + 2 * stopping_gap(model, car, car.speed, cav, 0.0)
    gap = _gap_behind(model, cav, speed, car, car.speed)
    return cav.stop_by - cav.length < clear_from or gap >= stopping_gap(model, car, car.speed, cav, speed)


def comfortable_gap(
    model: Model, follower: Vehicle, speed: float, leader: Vehicle, leader_speed: float, boldness: float
) -> float:
    """Return the gap in which a follower at `speed` need brake at no more than b = -u_min (1 + boldness) / 2.

    It can match the leader's speed with `LEAST_HEADWAY` left, and after one step at b it meets the rule `emergency`.
    """
    decel, hardest = -follower.u_min * (1 + boldness) / 2, follower.emergency_decel
    closing, slowed = max(0.0, speed - leader_speed), model.next_speed(speed, -decel)
    matching = speed * LEAST_HEADWAY + closing * (model.step + closing / (2 * decel))
    own = model.decel_in_silence(follower, slowed, leader) if follower.is_cav else hardest
    age = max(leader.age, model.delay) if follower.is_cav else leader.age  # as the follower will receive the leader
    stopping = (
        model.travel(speed, slowed)
        + speed * model.lag
        + max(speed, leader_speed) * age
        + model.stopping_distance(slowed, own)
    )
    stopping -= model.stopping_distance(leader_speed, max(hardest, leader.emergency_decel))
    if follower.is_cav:  # Its own kernel must not find the gap too short at the next reading.
        stopping += model.widening(follower, speed) + model.jitter(follower, speed) - model.position_error
        matching += model.widening(follower, 0.0)
    return max(CLEARANCE, follower.min_gap) + model.position_error + max(matching, stopping)


def accepted_gap(driver: Vehicle, speed: float, leader_speed: float, boldness: float) -> float:
    """Return the gap that a CAV leaves a human driver behind it.

    At boldness 0 that is the gap which a gentle driver wants, the IDM's s*. At boldness 1 it is the gap s at which the
    IDM's braking term, a (s* / s)^2, nears the braking that every such driver has. A driver who is moving keeps the
    whole standstill gap, within which the Krauss model brakes as hard as it can. Unlike in the IDM, a faster CAV gets
    no shorter gap: adaptive cruise control brakes for the gap alone.
    """
    typical = math.sqrt(-driver.u_max * driver.u_min)
    closing = speed * (speed - leader_speed) / (2 * (typical - (1 - boldness) * max(0.0, typical - COMFORT_DECEL)))
    least = min(1.0, math.sqrt(driver.u_max / (BRAKING_SHARE * min(driver.assured_decel, driver.emergency_decel))))
    share = 1 + boldness * (least - 1)
    standstill = driver.standstill_gap if speed > STANDING else share * driver.standstill_gap
    return standstill + share * (speed * driver.headway + max(0.0, closing))


def is_handed_back_soon(cav: Vehicle) -> bool:
    """Tell whether SUMO's driver gets a CAV before it can reopen a short gap, so that it needs a driver's gap."""
    return cav.release - cav.position - cav.length < REOPENING * cav.speed


def _gap_behind(model: Model, cav: Vehicle, speed: float, follower: Vehicle, follower_speed: float) -> float:
    """Return the gap at the moment at which the follower notices the CAV."""
    rear = cav.position + model.travel(cav.speed, speed)
    front = present_position(follower) + follower.length + model.travel(follower.speed, follower_speed)
    return rear - front - max(0.0, follower_speed - speed) * model.unnoticed_time
