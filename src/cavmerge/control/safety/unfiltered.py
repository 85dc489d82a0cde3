"""The merges of a controller that does not use the safety filter, and only sets accelerations."""

from copy import copy
from dataclasses import replace

from cavmerge.control.safety.filter import SafetyFilter
from cavmerge.control.safety.surroundings import must_leave
from cavmerge.control.traffic import Command, Context, Traffic, Vehicle


class UnfilteredMerges:
    """Asks the filter for the lane change of each command that leaves it open on a lane that ends."""

    def __init__(self, context: Context) -> None:
        # The setting `safety_filter` concerns a controller's own wishes, and this is none of them.
        parameters = context.parameters.model_copy(update={"safety_filter": True})
        self._filter = SafetyFilter(replace(context, parameters=parameters))
        self._time: float | None = None

    def complete(self, traffic: Traffic, cav: Vehicle, command: Command) -> Command:
        """Return the command with its lane change filled in. Its acceleration stays as it is."""
        if command.lane_change is not None or not must_leave(cav, cav.lane):
            return command
        if traffic.time != self._time:
            self._time = traffic.time
            self._filter.look(traffic, order=False)
        completed = copy(command)  # The controller may give one command to several CAVs, or give it again.
        self._filter.merge_for(self._filter.surroundings.cavs.get(cav.id, cav), completed)
        return completed
