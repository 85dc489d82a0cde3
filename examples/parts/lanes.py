"""cavmerge run --scenario motorway --set parts.lanes=examples/parts/lanes.py:ClearTheMerge"""

from collections.abc import Mapping

from cavmerge import Context, Traffic, Vehicle


class ClearTheMerge:
    """A CAV moves left on the last 600 m before the merge, whether or not that pays."""

    def __init__(self, context: Context) -> None:
        self.start = -600.0

    def choose_lane(self, traffic: Traffic, cav: Vehicle, gains: Mapping[int, float]) -> int:
        return 1 if 1 in gains and self.start < cav.position < 0 else 0
