"""The rules for a lane change. SUMO moves a CAV over at the end of a step, so each rule looks that far ahead.

The gaps ahead and behind have two conditions each. The first is for safety, and takes the worst that the other vehicle
can do in this step. The second is for comfort, and takes what that vehicle is doing now. `boldness` acts on the second
alone: at 0 hardly anyone has to brake for the change, and at 1 a follower may have to brake at its u_min.
The symbols are those of `following.py`.
"""

import math
from typing import Final

from cavmerge.control.corridor import NO_LANE, Lane
from cavmerge.control.drivers import SPEEDING, assumption_for
from cavmerge.control.neighbours import must_leave, present_position
from cavmerge.control.safety import following
from cavmerge.control.safety.model import (
    BRAKING_SHARE,
    BUMPER_MARGIN,
    CLEARANCE,
    COMFORT_DECEL,
    REACTION_TIME,
    STANDING,
    Model,
)
from cavmerge.control.traffic import Vehicle

LEAST_HEADWAY: Final = 0.3  # s of gap right after a change. Measured merges go down to 0.25 s, and then relax.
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


def can_stop_behind(model: Model, cav: Vehicle, speed: float, leader: Vehicle, leader_next_speed: float = -1.0) -> bool:
    """The safety condition of the rule `gap-ahead`, for a CAV that has `speed` after this step.

    The step meets the rule `emergency` behind the new leader, and ends behind that leader even if it brakes at e_k.
    """
    if leader_next_speed >= 0:
        moves = model.travel(leader.speed, leader_next_speed)
    else:  # It may have braked ever since its reading was taken.
        moves = model.least_travel(leader.speed, leader.emergency_decel, leader.age + model.step)
    gap = leader.position + moves - cav.position - cav.length - model.travel(cav.speed, speed)
    fastest = model.next_speed(cav.speed, following.emergency(model, cav, leader, leader_next_speed))
    return gap >= cav.min_gap + BUMPER_MARGIN + model.position_error - 1e-9 and speed <= fastest + 1e-9


def fits_behind(
    model: Model, cav: Vehicle, speed: float, leader: Vehicle, boldness: float, leader_next_speed: float = -1.0
) -> bool:
    """The comfort condition of `gap-ahead`: the gap after this step is at least `comfortable_gap`."""
    likely = leader_next_speed
    if likely < 0:
        likely = model.next_speed(leader.speed, min(0.0, leader.acceleration))
    gap = present_position(leader) + model.travel(leader.speed, likely) - cav.position - cav.length
    return gap - model.travel(cav.speed, speed) >= comfortable_gap(model, cav, speed, leader, likely, boldness)


def leaves_room_to_stop(model: Model, cav: Vehicle, speed: float, follower: Vehicle) -> bool:
    """The safety condition of the rule `gap-behind`: the gap after this step is at least `stopping_gap`."""
    gap = _gap_behind(model, cav, speed, follower, follower.speed)
    return gap >= stopping_gap(model, follower, follower.speed, cav, speed)


def is_let_in(model: Model, cav: Vehicle, follower: Vehicle) -> bool:
    """`gap-behind` for a follower that stands and waits for the CAV: only the margin of `stopping_gap` is left."""
    gap = cav.position - follower.position - follower.length
    return follower.speed < STANDING and gap >= max(BUMPER_MARGIN, follower.min_gap) + model.position_error


def fits_ahead(model: Model, cav: Vehicle, speed: float, follower: Vehicle, boldness: float, commanded: bool) -> bool:
    """The comfort condition of `gap-behind`: that gap is at least `comfortable_gap`, and for a human `accepted_gap`."""
    likely = model.next_speed(follower.speed, follower.acceleration)
    gap = _gap_behind(model, cav, speed, follower, likely)
    if gap < comfortable_gap(model, follower, likely, cav, speed, boldness):
        return False
    if commanded:
        return True
    # Within its standstill gap, the Krauss model brakes as hard as it can. So that gap allows for a step at u_max.
    fastest = model.next_speed(follower.speed, follower.u_max)
    brakes_fully = follower.speed > STANDING and fastest > follower.emergency_decel * model.step
    if brakes_fully and _gap_behind(model, cav, speed, follower, fastest) < follower.standstill_gap:
        return False
    return gap >= accepted_gap(follower, likely, speed, boldness)


def stopping_gap(model: Model, follower: Vehicle, speed: float, cav: Vehicle, cav_speed: float) -> float:
    """Return the gap in which a follower that speeds up before it notices the CAV can stop, whatever the CAV does.

        margin + the ground that it gains at its peak acceleration + max(0, S(v_f, b_f) - S(v', max(b_f, e)))

    b_f is the braking that the follower can be counted on for, and v_f the highest speed that it can have by then.
    A driver who is braking hard needs a step to get off the brake: their acceleration rises by at most -u_min.
    """
    unaware = model.step + max(follower.age, model.delay)
    peak = max(follower.u_max, follower.peak_accel)
    gain = max(0.0, min(peak, follower.acceleration - follower.u_min)) * unaware
    decel = min(follower.assured_decel, follower.emergency_decel)
    overrun = (speed + gain) * model.lag + model.stopping_distance(speed + gain, decel)
    overrun -= model.stopping_distance(cav_speed, max(decel, cav.emergency_decel))
    margin = max(BUMPER_MARGIN, follower.min_gap) + model.position_error + model.speed_error * unaware
    return margin + model.gain_in(peak, unaware) + max(0.0, overrun)


def waiting_gap(model: Model, follower: Vehicle, merger: Vehicle) -> float:
    """Return the least gap at which a vehicle can stand behind a standing merger, and not block its lane change."""
    return max(follower.standstill_gap, stopping_gap(model, follower, 0.0, merger, 0.0)) + CLEARANCE


def gap_needed_ahead(model: Model, cav: Vehicle, speed: float, leader: Vehicle, leader_speed: float) -> float:
    """Return the least gap that passes `gap-ahead` if both keep these speeds. A planner aims for it."""
    overrun = model.stopping_distance(speed, cav.emergency_decel) + speed * (model.step + model.lag + leader.age)
    overrun -= model.stopping_distance(leader_speed, max(cav.emergency_decel, leader.emergency_decel))
    return max(overrun + model.emergency_margin(cav), comfortable_gap(model, cav, speed, leader, leader_speed, 1.0))


def sees_far_enough(model: Model, cav: Vehicle, speed: float, lane: Lane) -> bool:
    """The rule `unseen-road`. The change is safe with a standing vehicle, and a fast one, just out of sight.

    The one behind is a passenger car at `SPEEDING` times the limit.
    """
    front = cav.position + cav.length + model.travel(cav.speed, speed)
    if front + speed * model.step + model.stopping_distance(speed, -cav.u_min) + model.end_margin > lane.seen_to:
        return False
    return lane.seen_from == -math.inf or leaves_room_to_stop(model, cav, speed, _fast_car(cav, lane, lane.seen_from))


def is_past_entry(model: Model, cav: Vehicle, speed: float, own: Lane, lane: Lane) -> bool:
    """The rule `unseen-road` for a gradual change. Until the CAV reaches into a lane, SUMO may insert a car behind it.

    A CAV whose own lane ends too soon to get clear of the lane's start is exempt.
    """
    if not model.lane_change_s or lane.start > own.start + CLEARANCE:
        return True
    car = _fast_car(cav, lane, lane.start)
    clear_from = lane.start + 2 * stopping_gap(model, car, car.speed, cav, 0.0)
    return cav.stop_by - cav.length < clear_from or leaves_room_to_stop(model, cav, speed, car)


def _fast_car(cav: Vehicle, lane: Lane, position: float) -> Vehicle:
    car = Vehicle("", cav.road, False, position, SPEEDING * lane.limit_at(position), 0.0)
    assumed = assumption_for(car.vehicle_class)
    car.u_max, car.u_min, car.assured_decel = assumed.accel, -assumed.decel, assumed.assured_decel
    car.peak_accel = assumed.peak_accel
    return car


def is_clear_of(model: Model, cav: Vehicle, speed: float, other: Vehicle, is_sent: bool = False) -> bool:
    """The rule `far-lane`, for a vehicle two lanes over that may take the same gap in the same step.

    SUMO changes lanes from the front backwards, so one that ends the step behind the CAV will see it. One that may end
    it ahead must leave the CAV room to stop: gap >= margin + max(0, S(v', e) - S(v_k', max(e, e_k))), where v_k' is
    its speed after a step of normal braking. A CAV that `is_sent` there already looks no more, and needs `gap-behind`.
    """
    front = cav.position + cav.length + model.travel(cav.speed, speed)
    fastest = model.next_speed(other.speed, max(other.u_max, other.peak_accel))
    furthest = present_position(other) + model.travel(other.speed, fastest)
    if furthest + other.length < front - model.position_error:
        return not is_sent or leaves_room_to_stop(model, cav, speed, other)
    slowest = model.next_speed(other.speed, min(other.u_min, other.acceleration))
    gap = present_position(other) + model.travel(other.speed, slowest) - front
    overrun = model.stopping_distance(speed, cav.emergency_decel)
    overrun -= model.stopping_distance(slowest, max(cav.emergency_decel, other.emergency_decel))
    return gap >= model.braking_margin(cav) + max(0.0, overrun)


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
    stopping = model.travel(speed, slowed) + speed * (model.lag + leader.age) + model.stopping_distance(slowed, own)
    stopping -= model.stopping_distance(leader_speed, max(hardest, leader.emergency_decel))
    return max(CLEARANCE, follower.min_gap) + model.position_error + max(matching, stopping)


def accepted_gap(driver: Vehicle, speed: float, leader_speed: float, boldness: float) -> float:
    """Return the gap that a CAV leaves a human driver behind it.

    At boldness 0 that is the gap which a gentle driver wants, the IDM's s*. At boldness 1 it is the gap s at which the
    IDM's braking term, a (s* / s)^2, nears the driver's emergency deceleration. A driver who is moving keeps the whole
    standstill gap, within which the Krauss model brakes as hard as it can.
    """
    typical = math.sqrt(-driver.u_max * driver.u_min)
    closing = speed * (speed - leader_speed) / (2 * (typical - (1 - boldness) * max(0.0, typical - COMFORT_DECEL)))
    least = min(1.0, math.sqrt(driver.u_max / (BRAKING_SHARE * driver.emergency_decel)))
    share = 1 + boldness * (least - 1)
    standstill = driver.standstill_gap if speed > STANDING else share * driver.standstill_gap
    return standstill + share * max(0.0, speed * driver.headway + closing)


def _gap_behind(model: Model, cav: Vehicle, speed: float, follower: Vehicle, follower_speed: float) -> float:
    """Return the gap at the moment at which the follower notices the CAV."""
    rear = cav.position + model.travel(cav.speed, speed)
    front = present_position(follower) + follower.length + model.travel(follower.speed, follower_speed)
    return rear - front - max(0.0, follower_speed - speed) * model.unnoticed_time
