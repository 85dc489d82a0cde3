"""When a CAV may leave an acceleration lane."""

from collections.abc import Iterable

from cavmerge.control.traffic import Context, Vehicle

HEADWAY = 0.8  # s that the vehicle behind is left to react in
FOLLOWER_DECEL = 2.0  # m/s^2 that a lane change may ask of the vehicle behind
MARGIN = 2.5  # m between bumpers; SUMO's default minGap


def may_change_lane(
    cav: Vehicle, next_speed: float, target_lane: Iterable[Vehicle], far_lane: Iterable[Vehicle], context: Context
) -> bool:
    """Tell whether the gap beside the CAV will be safe at the end of this step, when SUMO moves it over.

    A vehicle two lanes over may take the same gap in the same step, so it must be clear of the CAV as well.
    """
    step = context.step
    rear = cav.position + step * ((cav.speed + next_speed) / 2 if context.ballistic else next_speed)
    margin = max(MARGIN, cav.min_gap + 0.5) + step * step  # The others may change speed within the step.

    def clear(other: Vehicle, headway: float, own_decel: float, other_decel: float) -> bool:
        position = other.position + other.speed * step
        if position > rear:
            gap, follower, leader, decel = position - rear - cav.length, next_speed, other.speed, own_decel
            closing = max(0.0, follower**2 - leader**2) / (2 * decel)
        else:
            gap, follower, leader = rear - position - other.length, other.speed, next_speed
            closing = max(0.0, follower - leader) ** 2 / (2 * other_decel)
        return gap >= margin + follower * headway + closing

    reaction, hardest = step + context.actuator_lag, cav.emergency_decel
    return all(
        clear(other, max(HEADWAY, reaction), -cav.u_min, FOLLOWER_DECEL) for other in target_lane
    ) and all(clear(other, 0.0, hardest, hardest / 2) for other in far_lane)
