"""The rules that hold on an empty road: the paper's bounds (2) and (3), speed limits ahead, and places to stop at.

Each returns a bound on the acceleration u. The symbols are those of `following.py`.
"""

import math

from cavmerge.control.corridor import NO_LANE, Lane
from cavmerge.control.layout import Approach
from cavmerge.control.safety.model import Model
from cavmerge.control.traffic import Context, Vehicle


def least_input(model: Model, cav: Vehicle) -> float:
    """The lower side of the rule `vehicle-limit`: u >= u_min, and v' >= 0."""
    return max(cav.u_min, -cav.speed / model.step)


def vehicle_limit(model: Model, cav: Vehicle) -> float:
    """The rule `vehicle-limit`: u <= u_max, and v' <= the top speed."""
    return min(cav.u_max, (cav.top_speed - cav.speed) / model.settling_time)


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
    placed = cav.lane != NO_LANE
    lane = context.corridor.lanes[cav.lane if placed else cav.road]
    end = cav.stop_by if placed else context.layout.approaches[cav.road].end
    most = min(vehicle_limit(model, cav), min(speed_limit(model, cav, lane), stop_before(model, cav, end)))
    return max(min(acceleration, most), least_input(model, cav))


def cruise_speed(cav: Vehicle, approach: Approach) -> float:
    """Return v_max for a plan: the mean speed of driving to the conflict point at the limits."""
    limit = approach.limits[0][1]
    if len(approach.limits) > 1:
        distance = max(-cav.position, 1.0)
        limit = distance / approach.free_time(cav.length - distance, cav.length)
    return cav.desired_speed(limit)
