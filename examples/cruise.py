"""A nominal controller of one's own, behind cavmerge's safety filter.

cavmerge run --controller examples/cruise.py:Cruise
"""

from cavmerge import Command, Context, SafetyFilter, Traffic


class Cruise:
    """Approach 24 m/s, and leave the merging to the filter."""

    def __init__(self, context: Context) -> None:
        self.filter = SafetyFilter(context)

    def step(self, traffic: Traffic) -> dict[str, Command]:
        nominal = {cav.id: 0.5 * (24.0 - cav.speed) for cav in traffic.cavs}
        return self.filter.apply(traffic, nominal)
