"""What a policy sees: a pure function of what every controller is told, with each value from -1 to 1.

Speeds, accelerations and gaps are divided by the constants below. `position` and `room` are the tanh of a distance over
DISTANCE, so `room` is 1 if the CAV need not stop anywhere. `must_change` is 1 if its route needs a lane to the left,
and -1 for the right. `zipper` and `priority` are both 0 beside a lane that ends.

The rival lane is the other of the two that merge, even before they meet. A neighbour's `gap` is between the bumpers,
and is negative alongside. Its `speed` is its own less the CAV's. An absent one has a `gap` of 1, and otherwise zeros.
"""

import math
from typing import Final

from cavmerge.control.corridor import KEEP, LEFT, MAIN, NO_LANE, RAMP, RIGHT
from cavmerge.control.neighbours import count_ahead, must_leave, present_position
from cavmerge.control.traffic import Context, Traffic, Vehicle

SPEED: Final = 40.0  # m/s
ACCELERATION: Final = 5.0  # m/s^2
DISTANCE: Final = 300.0  # m: the paper's control zone
SIGHT: Final = 150.0  # m between bumpers, beyond which a neighbour is absent
SPEED_DIFFERENCE: Final = 20.0  # m/s

FEATURES: Final = (
    *("speed", "desired_speed", "acceleration", "position", "room"),
    *("on_ramp_lane", "must_change", "can_go_left", "can_go_right", "zipper", "priority"),
    *(
        f"{lane}_{side}_{value}"
        for lane in ("own", "rival", "left", "right")
        for side in ("ahead", "behind")
        for value in ("present", "gap", "speed", "is_cav")
    ),
)
_ABSENT: Final = (0.0, 1.0, 0.0, 0.0)


def observe(context: Context, traffic: Traffic, cav: Vehicle) -> list[float]:
    """Return the values that `FEATURES` names."""
    lane, front, kind = context.corridor.lanes[cav.lane], cav.position + cav.length, context.layout.kind
    left, right = (lane.beside(front, side, vehicle_class=cav.vehicle_class) for side in (LEFT, RIGHT))
    values = [
        min(1.0, cav.speed / SPEED),
        min(1.0, desired_speed(context, cav) / SPEED),
        _clip(cav.acceleration / ACCELERATION),
        math.tanh(cav.position / DISTANCE),
        math.tanh((cav.stop_by - front) / DISTANCE),
        float(cav.lane == RAMP),
        float(_needed_change(context, cav)),
        float(left != NO_LANE),
        float(right != NO_LANE),
        float(kind == "zipper"),
        float(kind == "priority"),
    ]
    rival = MAIN if cav.lane == RAMP else RAMP if cav.lane == MAIN else NO_LANE
    for index in (cav.lane, rival, left, right):
        ahead, behind = (None, None) if index == NO_LANE else _neighbours(traffic.lanes[index], cav)
        if index == cav.lane and cav.obstacle and (ahead is None or cav.obstacle.position < ahead.position):
            ahead = cav.obstacle
        values += _describe(cav, ahead, present_position(ahead) - front) if ahead else _ABSENT
        values += _describe(cav, behind, cav.position - present_position(behind) - behind.length) if behind else _ABSENT
    return values


def desired_speed(context: Context, vehicle: Vehicle) -> float:
    limit = context.corridor.lanes[vehicle.lane].limit_at(vehicle.position + vehicle.length)
    return min(limit * vehicle.speed_factor, vehicle.top_speed)


def _needed_change(context: Context, cav: Vehicle) -> int:
    if not must_leave(cav, cav.lane):
        return KEEP
    way = context.corridor.way_out(cav.lane, cav.lane_ends, cav.vehicle_class)
    return KEEP if way is None else way.direction


def _neighbours(lane: list[Vehicle], cav: Vehicle) -> tuple[Vehicle | None, Vehicle | None]:
    """The CAV is in its own lane's list too, and by a late or noisy reading on either side of where it really is."""
    ahead = behind = count_ahead(lane, cav.position)
    if ahead and lane[ahead - 1].id == cav.id:
        ahead -= 1
    elif behind < len(lane) and lane[behind].id == cav.id:
        behind += 1
    return lane[ahead - 1] if ahead else None, lane[behind] if behind < len(lane) else None


def _describe(cav: Vehicle, other: Vehicle, gap: float) -> tuple[float, float, float, float]:
    if gap > SIGHT:
        return _ABSENT
    return 1.0, _clip(gap / SIGHT), _clip((other.speed - cav.speed) / SPEED_DIFFERENCE), float(other.is_cav)


def _clip(value: float) -> float:
    return -1.0 if value < -1 else 1.0 if value > 1 else value
