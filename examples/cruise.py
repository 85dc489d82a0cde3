"""A nominal controller of one's own, behind cavmerge's safety filter.

cavmerge run --controller examples/cruise.py:Cruise
"""

from cavmerge import Command, Context, SafetyFilter, Traffic


class Cruise:
    """Drive every CAV in the corridor toward the speed limit, and leave following and merging to the filter."""

    def __init__(self, context: Context) -> None:
        self.filter = SafetyFilter(context)
        self.lanes = context.corridor.lanes

    def step(self, traffic: Traffic) -> dict[str, Command]:
        nominal = {}
        for cav in traffic.corridor_cavs:  # `traffic.cavs` would be only those in the paper's control zone.
            desired_speed = self.lanes[cav.lane].limit_at(cav.position) * cav.speed_factor
            nominal[cav.id] = 1.0 * (desired_speed - cav.speed)
        return self.filter.apply(traffic, nominal)
