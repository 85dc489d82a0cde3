"""The paper's problem (17): the earliest exit time whose energy-optimal cubic meets every constraint.

crossing gap (5)   |t_i^f - t_k^f| >= t_min                 for every k on the other road
rear end (6)       p_k(t) - p_i(t) >= d_min + t^h_min v_i   for the predecessor k, at every t
"""

import math
from collections.abc import Sequence
from itertools import pairwise

from cavmerge.control.motion.trajectory import Trajectory, energy_optimal, feasible_durations
from cavmerge.control.parameters import Parameters
from cavmerge.control.traffic import Vehicle

HORIZON = 120.0  # s; from a standstill the feasible range has no upper end
_TOLERANCE = 1e-9


def plan_minimum_time(
    time: float,
    cav: Vehicle,
    max_speed: float,
    parameters: Parameters,
    leader: Trajectory | None = None,
    other_exits: Sequence[float] = (),
) -> Trajectory | None:
    """Return the plan with the earliest exit time, or None if no cubic meets the constraints."""
    if cav.position >= 0:
        return None
    standstill, headway = parameters.standstill_m + cav.extra_spacing, parameters.headway_s
    if leader and leader.state(time)[0] - cav.position < standstill + headway * cav.speed - _TOLERANCE:
        return None
    gap = parameters.crossing_gap_s - _TOLERANCE
    for low, high in feasible_durations(-cav.position, cav.speed, cav.u_min, cav.u_max, max_speed):
        for index in range(int((min(high, HORIZON) - low) // parameters.search_step_s) + 1):
            duration = low + index * parameters.search_step_s
            if any(abs(time + duration - other) < gap for other in other_exits):
                continue
            plan = energy_optimal(time, cav.position, cav.speed, duration)
            if leader is None or least_spacing(plan, leader, headway) >= standstill - _TOLERANCE:
                return plan
    return None


def least_spacing(plan: Trajectory, leader: Trajectory, headway: float) -> float:
    """Return the exact minimum of p_k - p_i - headway * v_i over the plan.

    Between the ends of the leader's cubic this is one cubic in time, so its minimum lies at the end of a
    piece or at a root of its derivative.
    """
    start, end = plan.start, plan.start + plan.duration
    joints = [t for t in (leader.start, leader.start + leader.duration) if start < t < end]
    candidates = [start, *joints, end]
    for low, high in pairwise(tuple(candidates)):
        middle = (low + high) / 2
        leader_a = leader.a if 0 <= middle - leader.start < leader.duration else 0.0
        own_u = plan.acceleration(middle)
        roots = _real_roots(
            3 * (leader_a - plan.a),
            leader.acceleration(middle) - own_u - 6 * headway * plan.a,
            leader.state(middle)[1] - plan.state(middle)[1] - headway * own_u,
        )
        candidates += [middle + root for root in roots if low < middle + root < high]
    states = ((leader.state(t)[0], *plan.state(t)) for t in candidates)
    return min(ahead - position - headway * speed for ahead, position, speed in states)


def _real_roots(a: float, b: float, c: float) -> list[float]:
    """Solve a x^2 + b x + c = 0, in the form that stays accurate as `a` vanishes."""
    if (discriminant := b * b - 4 * a * c) < 0:
        return []
    q = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return [top / bottom for top, bottom in ((q, a), (c, q)) if bottom]
