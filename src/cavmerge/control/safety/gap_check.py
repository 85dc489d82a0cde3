"""Apply the rules of `lane_change.py` to every vehicle that a lane change concerns."""

import math

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import NO_LANE
from cavmerge.control.safety import following, lane_change
from cavmerge.control.safety.model import COMFORT_DECEL, Model
from cavmerge.control.safety.rules import Refusal, Tightest
from cavmerge.control.safety.surroundings import Surroundings
from cavmerge.control.traffic import Context, Vehicle


@mypyc_attr(serializable=True)
class GapCheck:
    """Finds the first rule that refuses a lane change. It remembers what the CAVs ahead were told in this step."""

    def __init__(self, context: Context, model: Model, surroundings: Surroundings) -> None:
        self._lanes, self._model, self._around = context.corridor.lanes, model, surroundings
        self.next_lanes: dict[str, int] = {}
        """The lane that each CAV has been sent to in this step, which is its own if it keeps it."""
        self.next_speeds: dict[str, float] = {}
        """The speed that each has been sent, where its followers can count on that."""

    def known_speed(self, vehicle: Vehicle) -> float:
        """Return a vehicle's speed after this step, or -1 if that is not certain."""
        return -1.0 if vehicle.age else self.next_speeds.get(vehicle.id, -1.0)

    def slow_for_gap(self, bound: Tightest, cav: Vehicle, lane: int, boldness: float) -> None:
        """Add the bounds behind the new leaders, as far as the CAV may brake in this step in order to take the gap."""
        gentlest = -boldness * min(COMFORT_DECEL, -cav.u_min)
        for other in self._around.neighbours(cav, lane, cav.position):
            if other.position > cav.position + cav.length:
                needed = following.emergency(self._model, cav, other, self.known_speed(other))
                bound.add(max(needed, gentlest), "gap-ahead", other)

    def refusal(self, cav: Vehicle, speed: float, direction: int, lane: int, boldness: float) -> Refusal | None:
        """Return why a CAV with `speed` after this step may not enter `lane`, or None if it may."""
        model, around = self._model, self._around
        if not lane_change.lane_goes_on(model, cav, speed, cav.lane_ends[lane] if cav.lane_ends else math.inf):
            return Refusal("lane-end")
        if not lane_change.sees_far_enough(model, cav, speed, self._lanes[lane]):
            return Refusal("unseen-road")
        rear = cav.position + model.travel(cav.speed, speed)
        for other in around.neighbours(cav, lane, rear):
            if other.position + other.speed * (model.step + other.age) > rear:
                if not lane_change.fits_behind(model, cav, speed, other, boldness, self.known_speed(other)):
                    return Refusal("gap-ahead", other.id)
            elif not lane_change.fits_ahead(model, cav, speed, other, boldness, other.id in around.cavs):
                return Refusal("gap-behind", other.id)
        far_lane = self._far_lane(lane, direction, cav.position + cav.length)
        if far_lane != NO_LANE:
            for other in around.neighbours(cav, far_lane, rear):
                may_enter = self.next_lanes.get(other.id, lane) == lane
                if may_enter and not lane_change.is_clear_of(model, cav, speed, other):
                    return Refusal("far-lane", other.id)
        return None

    def _far_lane(self, lane: int, direction: int, front: float) -> int:
        """Return the lane beyond `lane`. It is found by its rank, since other classes may have other rights."""
        rank = self._lanes[lane].rank + direction
        for index, one in enumerate(self._lanes):
            if one.rank == rank and one.start <= front <= one.end:
                return index
        return NO_LANE
