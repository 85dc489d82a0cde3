"""cavmerge run --set parts.barrier=examples/parts/barrier.py:TimeGap"""

from cavmerge import Context, Vehicle


class TimeGap:
    """The barrier h = gap - 2 m - T v, with dh/dt >= -alpha h."""

    def __init__(self, context: Context, time_gap_s: float = 1.5) -> None:
        self.time_gap, self.alpha = time_gap_s, context.parameters.barrier_gain_per_s

    def bound(self, cav: Vehicle, leader: Vehicle) -> float:
        h = leader.position - cav.position - cav.length - 2.0 - self.time_gap * cav.speed
        return (leader.speed - cav.speed + self.alpha * h) / self.time_gap
