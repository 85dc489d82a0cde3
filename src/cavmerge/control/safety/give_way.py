"""The rule `give-way`: taking turns beside a lane that ends, for a controller that leaves the merging to the filter.

Safety there rests on the lane change's own check, and on the stop before the lane's end. This only makes the gaps.
"""

from collections.abc import Mapping

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import MAIN, RAMP
from cavmerge.control.neighbours import Surroundings, line_up, present_position
from cavmerge.control.safety import following
from cavmerge.control.safety.junction import FUNNEL
from cavmerge.control.safety.lane_change import waiting_gap
from cavmerge.control.safety.merging import waits_beside, way_out
from cavmerge.control.safety.model import CLEARANCE, COMFORT_DECEL, Model
from cavmerge.control.traffic import Context, Vehicle


@mypyc_attr(serializable=True)
class GiveWay:
    """Puts the vehicles of the two merging lanes in one order, and has each CAV follow the one before it."""

    def __init__(self, context: Context, model: Model, surroundings: Surroundings) -> None:
        self._corridor, self._around, self._model = context.corridor, surroundings, model
        self._start = max(context.layout.acceleration_lane_start, -context.layout.merging_zone)
        self._zone = context.layout.approaches[RAMP].zone

    def rivals(self, ranks: Mapping[str, int]) -> dict[str, Vehicle]:
        """Return for each vehicle in the zone the last one from the other lane that goes before it."""
        mains = [one for one in reversed(self._around.lanes[MAIN]) if one.position > -self._zone]
        ramps = [one for one in reversed(self._around.lanes[RAMP]) if self._merges(one)]
        order = []
        while mains or ramps:
            road = RAMP if ramps and (not mains or self._ramp_first(mains[-1], ramps[-1], ranks)) else MAIN
            order.append(((ramps if road == RAMP else mains).pop(), road))
        # A vehicle that is changing lane is in both lists, and is not its own rival.
        return {
            place.vehicle.id: place.rival
            for place in line_up(order)
            if place.rival is not None and place.rival.id != place.vehicle.id
        }

    def bound(self, cav: Vehicle, rival: Vehicle) -> float:
        """Return the bound of `headway` behind the rival's projection. It never brakes beyond comfort."""
        model, front = self._model, cav.position + cav.length
        surplus = following.surplus(model, cav, rival) + FUNNEL * max(0.0, self._start - front)
        if rival.lane == RAMP:  # A driver judges the gap behind by the CAV's type.
            surplus -= max(0.0, waiting_gap(model, cav, rival) - CLEARANCE - model.standstill_gap(cav)) + 2 * CLEARANCE
            if rival.id not in self._around.cavs:
                surplus -= max(0.0, cav.headway - model.time_gap(cav, rival)) * cav.speed
        return max(following.headway(model, cav, rival, surplus), -COMFORT_DECEL)

    def _ramp_first(self, main: Vehicle, ramp: Vehicle, ranks: Mapping[str, int]) -> bool:
        front = present_position(main) + main.length
        if max(front, ramp.position) < self._start and main.id in ranks and ramp.id in ranks:
            return ranks[ramp.id] < ranks[main.id]
        if ramp.stop_by < self._start:  # It waits at a ramp meter.
            return False
        if waits_beside(main, ramp):
            return True
        closing = max(0.0, main.speed - ramp.speed) ** 2 / (2 * min(COMFORT_DECEL, -main.u_min))
        # From any closer, waiting would block the very lane change that it waits for.
        needed = waiting_gap(self._model, main, ramp) + closing
        return present_position(ramp) - front + FUNNEL * max(0.0, self._start - front) >= needed

    def _merges(self, vehicle: Vehicle) -> bool:
        return vehicle.position > -self._zone and way_out(self._corridor, vehicle) is not None
