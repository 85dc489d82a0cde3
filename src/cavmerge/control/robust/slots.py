"""The plans at a junction: for each CAV, the energy-optimal path to its slot in the merge order."""

import math
from typing import Final

from cavmerge.control.motion.trajectory import (
    Trajectory,
    energy_optimal,
    feasible_durations,
    full_throttle,
    timed_arrival,
)
from cavmerge.control.prediction.newell import LONGEST_WAIT
from cavmerge.control.robust.intent import Intent
from cavmerge.control.safety.limits import cruise_speed
from cavmerge.control.safety.model import STANDING
from cavmerge.control.safety.precedence import Slot
from cavmerge.control.safety.schedule import Schedule
from cavmerge.control.traffic import Context, Vehicle

LAST_PLAN: Final = 3.0  # s before its slot from which a CAV just follows, since a small error would need hard braking.


class SlotPlanner:
    """Turns the schedule's crossing times into plans."""

    def __init__(self, context: Context, schedule: Schedule) -> None:
        self._layout, self._schedule, self._arcs = context.layout, schedule, context.parameters.constrained_arcs

    def plan(self, time: float) -> dict[str, Intent]:
        intents = {}
        for slot in self._schedule.order:
            if slot.cav is not None and not slot.crossed:
                intents[slot.cav.id] = self._intent(time, slot.cav, slot)
        return intents

    def _intent(self, time: float, cav: Vehicle, slot: Slot) -> Intent:
        intent, v_max = Intent(), cruise_speed(cav, self._layout.approaches[cav.road])
        if slot.time - slot.soonest <= 1e-6 and self._arcs:
            slot.path, intent.exit_time = full_throttle(time, cav, v_max), slot.time
            return intent
        if slot.time - time < LAST_PLAN:
            slot.path, intent.exit_time = Trajectory(time, cav.position, cav.speed), slot.time
            return intent
        duration = min(slot.time - time, LONGEST_WAIT)
        if self._arcs:
            path = timed_arrival(time, cav, duration, v_max, _crossing_speed(slot, v_max))
        else:
            path = _cubic(time, cav, duration, v_max)
        if path is None:  # Roll to a stop at the conflict point. The filter holds the CAV short of the junction.
            path = energy_optimal(time, cav.position, cav.speed, -3 * cav.position / max(cav.speed, STANDING))
            intent.fallback = True
        else:
            intent.exit_time = time + duration
        slot.path = intent.path = path
        return intent


def _crossing_speed(slot: Slot, v_max: float) -> float:
    """Return the speed that the vehicle in front can have reached by the time at which this one crosses."""
    ahead = slot.leader
    if slot.rival is not None and (ahead is None or slot.rival.time > ahead.time):
        ahead = slot.rival
    if ahead is None or ahead.time == math.inf:
        return v_max
    return min(v_max, ahead.speed + ahead.vehicle.u_max * max(0.0, slot.time - ahead.time))


def _cubic(time: float, cav: Vehicle, duration: float, v_max: float) -> Trajectory | None:
    ranges = feasible_durations(-cav.position, cav.speed, cav.u_min, cav.u_max, v_max)
    fitting = [max(low, duration) for low, high in ranges if duration <= high]
    return energy_optimal(time, cav.position, cav.speed, min(fitting)) if fitting else None
