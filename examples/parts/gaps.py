"""cavmerge run --scenario motorway --set parts.gaps=examples/parts/gaps.py:BehindHumans"""

from cavmerge import Context, Gap, Traffic, Vehicle


class BehindHumans:
    """A merger would lose up to 5 s to cut in front of a CAV rather than a human."""

    def __init__(self, context: Context) -> None:
        self.courtesy = 5.0

    def choose_gap(self, traffic: Traffic, merger: Vehicle, gaps: list[Gap]) -> Gap:
        return min(gaps, key=lambda gap: gap.cost + (self.courtesy if gap.follower and not gap.follower.is_cav else 0))
