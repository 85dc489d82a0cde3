"""The rules that hold on an empty road: the paper's bounds (2) and (3), speed limits ahead, and places to stop at.

Each returns a bound on the acceleration u. The symbols are those of `following.py`.
"""

import math

from cavmerge.control.corridor import Approach, Lane
from cavmerge.control.safety.model import BRAKING_SHARE, MAX_JERK, REACTION_TIME, Model
from cavmerge.control.traffic import Context, Vehicle


def least_input(model: Model, cav: Vehicle) -> float:
    """The lower side of the rule `vehicle-limit`: u >= u_min, and v' >= 0."""
    return max(cav.u_min, -cav.speed / model.step)


def vehicle_limit(model: Model, cav: Vehicle) -> float:
    """The rule `vehicle-limit`: u <= u_max, and v' <= the top speed."""
    return min(cav.u_max, (cav.top_speed - cav.speed) / model.settling_time)


def as_actuated(cav: Vehicle, acceleration: float, step: float) -> float:
    """Return what a CAV's engine and brakes make of any command, filtered or not."""
    acceleration = min(max(acceleration, -cav.emergency_decel), cav.u_max)
    return min(acceleration, max((cav.top_speed - cav.speed) / step, cav.u_min))


def speed_limit(model: Model, cav: Vehicle, lane: Lane) -> float:
    """The rule `speed-limit`: v' <= the limit here, and braking at u_min reaches each lower limit at its sign."""
    front, speed, bound = cav.position + cav.length, cav.speed, math.inf
    allowed = lane.limits[0][1] * cav.speed_factor
    for start, posted in lane.limits:
        limit = posted * cav.speed_factor
        if start <= front:
            allowed = limit
        elif limit < speed + cav.u_max * model.step:
            room = start - front + model.stopping_distance(limit, -cav.u_min)
            bound = min(bound, max(model.exact_bound(room, speed, -cav.u_min), (limit - speed) / model.step))
    return min(bound, (allowed - speed) / model.settling_time)


def stop_before(model: Model, cav: Vehicle, place: float) -> float:
    """The rules `lane-end` and `unseen-road`: travel(v, v') + S(v', -u_min) <= the distance to `place` - margin."""
    if place == math.inf:
        return math.inf
    return model.stopping_bound(place - model.end_margin - cav.position - cav.length, cav.speed, -cav.u_min)


def clip(model: Model, context: Context, cav: Vehicle, acceleration: float) -> float:
    """Return the nearest acceleration that keeps these rules, for a controller that does not use the filter."""
    lane, end = context.corridor.lanes[cav.lane], cav.stop_by
    most = min(vehicle_limit(model, cav), min(speed_limit(model, cav, lane), stop_before(model, cav, end)))
    return max(min(acceleration, most), least_input(model, cav))


def cruise_speed(cav: Vehicle, approach: Approach) -> float:
    """Return v_max for a plan: the mean speed of driving to the conflict point at the limits."""
    limit = approach.limits[0][1]
    if len(approach.limits) > 1:
        distance = max(-cav.position, 1.0)
        limit = distance / approach.free_time(cav.length - distance, cav.length)
    return cav.desired_speed(limit)


class Cruise:
    """A CAV's input on an empty road: up to its desired speed, and down to the limits ahead, without a jolt.

    This is the nominal input of `robust` and `automation` where no plan asks for less.
    """

    def __init__(self, context: Context) -> None:
        self._lanes, self._end_margin = context.corridor.lanes, Model(context).end_margin
        self._step, self._noisy = context.step, context.speed_noise > 0
        self._response, self._slew = max(REACTION_TIME, context.step), MAX_JERK * context.step

    def free(self, cav: Vehicle) -> float:
        front, limits = cav.position + cav.length, self._lanes[cav.lane].limits
        target, ahead = limits[0][1] * cav.speed_factor, cav.top_speed
        for start, posted in limits:
            limit = posted * cav.speed_factor
            if start <= front:
                target = limit
            elif limit < target:
                ahead = min(ahead, self._approach(cav, start - front, limit))
        if cav.stop_by < math.inf:
            ahead = min(ahead, self._approach(cav, cav.stop_by - self._end_margin - front, 0.0))
        surplus = min(target, ahead) - cav.speed
        if surplus <= 0 or self._noisy or ahead < min(target, cav.top_speed):
            return min(cav.u_max, surplus / self._response)
        # This input just reaches the desired speed if it fades at the bound on jerk. It would amplify any noise.
        fading = math.sqrt(self._slew * self._slew / 4 + 2 * MAX_JERK * surplus) - self._slew / 2
        return min(cav.u_max, min(fading, surplus / self._step))

    def smooth(self, cav: Vehicle, wanted: float) -> float:
        """Return the input nearest to `wanted` that the bound on jerk allows."""
        return min(max(wanted, cav.acceleration - self._slew), max(cav.acceleration, cav.u_min / 2) + self._slew)

    def _approach(self, cav: Vehicle, distance: float, limit: float) -> float:
        """Return the speed from which the CAV can slow down to `limit` within `distance`."""
        room = max(0.0, distance - cav.speed * self._response)
        return math.sqrt(limit * limit - 2 * BRAKING_SHARE * cav.u_min * room)
