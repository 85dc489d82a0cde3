"""The two plainest baselines: no control, and the safety filter alone."""

from cavmerge.control.safety.filter import SafetyFilter
from cavmerge.control.traffic import Command, Context, Traffic


class Uncontrolled:
    """The baseline `none`. It leaves the CAVs to SUMO's driver model.

    That separates coordination from shorter headways.
    """

    merging_lanes_only = True

    def __init__(self, context: Context) -> None:
        self.commands_nothing = type(self) is Uncontrolled
        """A run that measures only trips need not read the road for it. A subclass may well give commands."""

    def step(self, traffic: Traffic) -> dict[str, Command]:
        return {}


class Throttle:
    """The baseline `throttle`. A method's ratio to it is what that method adds to the filter.

    Every CAV in the corridor asks the filter for its largest acceleration, and merges at the first safe gap.
    """

    def __init__(self, context: Context) -> None:
        self._filter = SafetyFilter(context)

    def step(self, traffic: Traffic) -> dict[str, Command]:
        return self._filter.apply(traffic, {cav.id: cav.u_max for cav in traffic.corridor_cavs})
