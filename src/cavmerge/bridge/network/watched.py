"""One of SUMO's lanes, with its place on a merge's axis."""

from dataclasses import dataclass

from cavmerge.control.corridor import NO_LANE


@dataclass(slots=True, eq=False)
class WatchedLane:
    """One of SUMO's lanes in a corridor. Its positions are metres from the conflict point."""

    id: str
    start: float
    road: int | None
    """None where the roads have become one."""
    coordinated: bool
    """True for the two merging lanes, near the merge."""
    past_junction: bool
    low: float = 0.0
    high: float = 0.0
    """The front-bumper positions that belong to this merge. On a loop, one lane can be watched twice."""
    index: int = NO_LANE
    """The corridor's lane that it is a part of,"""
    right: int = NO_LANE
    left: int = NO_LANE
    """and those beside it."""
    edge: str = ""
    end: float = 0.0
    two_way_edge: str = ""
    """On a road with two directions, the edge of its route that a vehicle is on if it drives the corridor's way."""

    @property
    def internal(self) -> bool:
        return self.id.startswith(":")

    def neighbour(self, left: bool) -> int:
        """Return the corridor's lane on its left or on its right, or NO_LANE."""
        return self.left if left else self.right
