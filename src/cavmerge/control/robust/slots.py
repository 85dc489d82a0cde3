"""The plans at a junction: for each CAV, the planner's path to its slot in the merge order."""

import math
from typing import Final

from cavmerge.control.motion.planner import ConstrainedArcs, Goal
from cavmerge.control.motion.trajectory import Trajectory, energy_optimal
from cavmerge.control.parts import Planner
from cavmerge.control.robust.intent import Intent
from cavmerge.control.safety.limits import cruise_speed
from cavmerge.control.safety.model import STANDING
from cavmerge.control.safety.precedence import Slot
from cavmerge.control.safety.schedule import LONGEST_WAIT
from cavmerge.control.traffic import Context, Vehicle

LAST_PLAN: Final = 3.0  # s before its slot from which a CAV just follows, since a small error would need hard braking.


class SlotPlanner:
    """Turns the schedule's crossing times into plans."""

    def __init__(self, context: Context) -> None:
        self._approaches = context.layout.approaches
        self._planner: Planner = context.part("planner", ConstrainedArcs)

    def plan(self, time: float, slots: list[Slot]) -> dict[str, Intent]:
        return {slot.cav.id: self._intent(time, slot.cav, slot) for slot in slots if slot.cav and not slot.crossed}

    def _intent(self, time: float, cav: Vehicle, slot: Slot) -> Intent:
        intent = Intent()
        if slot.time - time < LAST_PLAN:
            intent.exit_time = slot.time
            return intent
        goal = Goal(min(slot.time, time + LONGEST_WAIT), cruise_speed(cav, self._approaches[cav.road]))
        goal.speed = _crossing_speed(slot, goal.max_speed)
        path: Trajectory | None = self._planner.plan(time, cav, goal)
        if path is None:  # Roll to a stop at the conflict point. The filter holds the CAV short of the junction.
            path = energy_optimal(time, cav.position, cav.speed, -3 * cav.position / max(cav.speed, STANDING))
            intent.fallback = True
        else:
            crossing = path.time_at(0.0)
            intent.exit_time = crossing if crossing < math.inf else None
        intent.path = path
        return intent


def _crossing_speed(slot: Slot, v_max: float) -> float:
    """Return the speed that the vehicle in front can have reached by the time at which this one crosses."""
    ahead = slot.leader
    if slot.rival is not None and (ahead is None or slot.rival.time > ahead.time):
        ahead = slot.rival
    if ahead is None or ahead.time == math.inf:
        return v_max
    return min(v_max, ahead.speed + ahead.vehicle.u_max * max(0.0, slot.time - ahead.time))
