"""A gap in the lane that a merger has to enter, and the built-in choice among such gaps."""

from collections.abc import Sequence

from cavmerge.control.traffic import Context, Traffic, Vehicle


class Gap:
    """The gap in front of the vehicle at `index` of a lane, which runs from front to back."""

    def __init__(self, lane: Sequence[Vehicle], index: int) -> None:
        self.index = index
        self.leader: Vehicle | None = lane[index - 1] if index else None
        self.follower: Vehicle | None = lane[index] if index < len(lane) else None
        self.cost = 0.0
        """The seconds that all vehicles are expected to lose by it. It is infinite for a gap that cannot be reached."""


class CheapestGap:
    """The choice of gaps `least-cost`."""

    def __init__(self, context: Context) -> None:
        pass

    def choose_gap(self, traffic: Traffic, merger: Vehicle, gaps: list[Gap]) -> Gap:
        return min(gaps, key=cost_of)


def cost_of(gap: Gap) -> float:
    return gap.cost
