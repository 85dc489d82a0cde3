"""cavmerge run --scenario motorway --set parts.gaps=examples/parts/gaps.py:WidestGap"""

from cavmerge import Context, Gap, Traffic, Vehicle


class WidestGap:
    """A merger weighs a gap's width against its cost: 10 m more are worth a second, up to 100 m."""

    def __init__(self, context: Context) -> None:
        self.enough = 100.0

    def choose_gap(self, traffic: Traffic, merger: Vehicle, gaps: list[Gap]) -> Gap:
        return min(gaps, key=lambda gap: gap.cost - min(self.width(gap), self.enough) / 10)

    def width(self, gap: Gap) -> float:
        return gap.leader.position - gap.follower.position if gap.leader and gap.follower else self.enough
