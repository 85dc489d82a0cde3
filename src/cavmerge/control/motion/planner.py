"""The built-in planners. The paper's solves problem (17): the earliest exit time whose energy-optimal cubic meets

crossing gap (5)   |t_i^f - t_k^f| >= t_min                 for every k on the other road
rear end (6)       p_k(t) - p_i(t) >= d_min + t^h_min v_i   for the predecessor k, at every t
"""

import math
from collections.abc import Sequence
from itertools import pairwise

from cavmerge.control.motion.trajectory import (
    Trajectory,
    earliest_arrival,
    energy_optimal,
    feasible_durations,
    full_throttle,
    timed_arrival,
)
from cavmerge.control.parameters import Parameters
from cavmerge.control.traffic import Context, Vehicle

HORIZON = 120.0  # s; from a standstill the feasible range has no upper end
_TOLERANCE = 1e-9


class Goal:
    """What a planner is asked for: a way to the conflict point, which is at position 0."""

    def __init__(self, not_before: float, max_speed: float) -> None:
        self.not_before = not_before
        """The time before which the order does not let the CAV cross."""
        self.max_speed = max_speed
        """The speed not to exceed."""
        self.speed = max_speed
        """The speed to cross at. Any slower holds up those behind, and any faster closes in on the one in front."""
        self.leader: Trajectory | None = None
        """The path of the predecessor. Only `paper` gives it: in `robust`, `not_before` covers it."""
        self.crossings: Sequence[float] = ()
        """When the other road's vehicles cross. Only `paper` gives these too."""


class MinimumTime:
    """The planner `minimum-time`, which is the paper's."""

    def __init__(self, context: Context) -> None:
        self._parameters = context.parameters

    def plan(self, time: float, cav: Vehicle, goal: Goal) -> Trajectory | None:
        parameters = self._parameters
        return plan_minimum_time(time, cav, goal.max_speed, parameters, goal.leader, goal.crossings, goal.not_before)


class ConstrainedArcs:
    """The planner `constrained-arcs`: the energy-optimal path to the first free time, also where a bound is active.

    It leaves the predecessor to the barrier.
    """

    def __init__(self, context: Context) -> None:
        self._approaches, self._gap = context.layout.approaches, context.parameters.crossing_gap_s

    def plan(self, time: float, cav: Vehicle, goal: Goal) -> Trajectory | None:
        soonest = time + earliest_arrival(cav, self._approaches[cav.road])[0]
        crossing = max(soonest, goal.not_before)
        for other in sorted(goal.crossings):
            if abs(crossing - other) < self._gap:
                crossing = other + self._gap
        if crossing <= soonest + 1e-6:
            return full_throttle(time, cav, goal.max_speed)
        return timed_arrival(time, cav, crossing - time, goal.max_speed, goal.speed)


def plan_minimum_time(
    time: float,
    cav: Vehicle,
    max_speed: float,
    parameters: Parameters,
    leader: Trajectory | None = None,
    other_exits: Sequence[float] = (),
    not_before: float = -math.inf,
) -> Trajectory | None:
    """Return the plan with the earliest exit time, or None if no cubic meets the constraints."""
    if cav.position >= 0:
        return None
    standstill, headway = parameters.standstill_m + cav.extra_spacing, parameters.headway_s
    if leader and leader.state(time)[0] - cav.position < standstill + headway * cav.speed - _TOLERANCE:
        return None
    gap = parameters.crossing_gap_s - _TOLERANCE
    for low, high in feasible_durations(-cav.position, cav.speed, cav.u_min, cav.u_max, max_speed):
        low = max(low, min(not_before - time, 2 * HORIZON))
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

    Between the ends of the leader's cubics this is one cubic in time, so its minimum lies at the end of a
    piece or at a root of its derivative.
    """
    start, end = plan.start, plan.start + plan.duration
    cubics = leader.cubics()
    joints = [t for t in [one.start for one in cubics] + [leader.start + leader.duration] if start < t < end]
    candidates = [start, *joints, end]
    for low, high in pairwise(tuple(candidates)):
        middle = (low + high) / 2
        leader_a = sum([one.a for one in cubics if 0 <= middle - one.start < one.duration], 0.0)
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
