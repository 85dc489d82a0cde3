"""A nominal controller of one's own, behind cavmerge's safety filter.

cavmerge run --scenario motorway --controller examples/cruise.py:Cruise
"""

from cavmerge import Command, Context, SafetyFilter, Traffic


class Cruise:
    """Drive every CAV in the corridor toward its desired speed, and leave following and merging to the filter."""

    def __init__(self, context: Context) -> None:
        self.filter = SafetyFilter(context)
        self.lanes = context.corridor.lanes

    def step(self, traffic: Traffic) -> dict[str, Command]:
        nominal = {}
        for cav in traffic.corridor_cavs:  # `traffic.cavs` would be only those in the paper's control zone.
            desired_speed = cav.desired_speed(self.lanes[cav.lane].limit_at(cav.position))
            nominal[cav.id] = desired_speed - cav.speed  # 1 m/s² for each m/s that it is too slow
        return self.filter.apply(traffic, nominal)
