"""cavmerge run --set parts.planner=examples/parts/planner.py:EvenAcceleration"""

from cavmerge import Context, Goal, Trajectory, Vehicle


class EvenAcceleration:
    """Reach the conflict point at the first free time, with one constant acceleration."""

    def __init__(self, context: Context) -> None:
        self.gap = context.parameters.crossing_gap_s

    def plan(self, time: float, cav: Vehicle, goal: Goal) -> Trajectory | None:
        crossing = max(goal.not_before, time - 2 * cav.position / (cav.speed + goal.max_speed))
        for other in sorted(goal.crossings):
            if abs(crossing - other) < self.gap:
                crossing = other + self.gap
        duration = crossing - time
        accel = -2 * (cav.position + cav.speed * duration) / duration**2
        if cav.speed + accel * duration < 0:
            return None  # It would have to stop and wait.
        return Trajectory(time, cav.position, cav.speed, b=accel / 2, duration=duration)
