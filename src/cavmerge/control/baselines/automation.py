"""The baseline `automation`: `robust`'s car-following over the same stretch, with the merging left to SUMO.

SUMO's driver gets a CAV wherever the rules of merging apply to it: on its way into the junction, while it has to
leave its lane, and while a vehicle just ahead wants into that lane. Without that last courtesy, short gaps between
CAVs would lock the ramp out, and coordination would look better than it is.
"""

import math
from typing import Final

from cavmerge.control.corridor import MAIN, RAMP, Opening
from cavmerge.control.prediction.estimator import Estimator
from cavmerge.control.safety.filter import CavFilter
from cavmerge.control.safety.limits import Cruise
from cavmerge.control.traffic import Command, Context, Traffic, Vehicle

NOTICE: Final = 2.0  # s more than the braking time, by which SUMO's driver gets a CAV before it may have to yield
COURTESY_RANGE: Final = 80.0  # m ahead within which SUMO's drivers make room for a lane change
MERGING_RANGE: Final = 400.0  # m before a lane's end, from which they press to leave it


class Automation:
    """Separates what automated driving gains from what coordination gains."""

    def __init__(self, context: Context) -> None:
        self.sumo_merges = True
        self._filter, self._cruise, self._estimator = CavFilter(context), Cruise(context), Estimator(context)
        self._layout, self._corridor = context.layout, context.corridor
        self._at_junction = context.layout.kind != "acceleration-lane"

    def step(self, traffic: Traffic) -> dict[str, Command]:
        traffic = self._estimator.smooth(traffic)
        cavs, commands = self._filter.look(traffic), {}
        mergers = [(one, way) for lane in traffic.lanes for one in lane if (way := self._way_out(one))]
        for cav in cavs.values():
            if not (self._nears_junction(cav) or self._merges(cav, mergers)):
                nominal = self._cruise.smooth(cav, self._cruise.free(cav))
                commands[cav.id] = self._filter.command(cav, nominal, None)
        return commands

    def _nears_junction(self, cav: Vehicle) -> bool:
        if not self._at_junction or cav.lane not in (MAIN, RAMP) or cav.position >= 0:
            return False
        braking = cav.speed * (NOTICE + cav.speed / (-2 * cav.u_min))
        line = self._layout.approaches[cav.road].line
        return cav.position + cav.length > line - max(braking, self._layout.merging_zone)

    def _merges(self, cav: Vehicle, mergers: list[tuple[Vehicle, Opening]]) -> bool:
        for one, way in mergers:
            ahead = one.position - cav.position
            if one.id == cav.id or (way.lane == cav.lane and one.position > way.start and 0 < ahead < COURTESY_RANGE):
                return True
        return False

    def _way_out(self, vehicle: Vehicle) -> Opening | None:
        """Return the way out of its lane, if it is there or will be within a second."""
        soon = vehicle.position + vehicle.length + vehicle.speed
        if soon < (vehicle.lane_ends[vehicle.lane] if vehicle.lane_ends else math.inf) - MERGING_RANGE:
            return None
        way = self._corridor.way_out(vehicle.lane, vehicle.lane_ends, vehicle.vehicle_class)
        return way if way is not None and soon > way.start else None
