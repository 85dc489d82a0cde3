"""Apply the rules of `lane_change.py`, and then the kernel, to a lane change that a CAV asks for."""

import math

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import NO_LANE
from cavmerge.control.neighbours import Surroundings, overlaps, present_position
from cavmerge.control.safety import lane_change, solver
from cavmerge.control.safety.model import COMFORT_DECEL, STANDING, Model
from cavmerge.control.safety.rules import Refusal, Tightest
from cavmerge.control.safety.situation import Situation
from cavmerge.control.traffic import Context, Vehicle


def _are_in_line(cav: Vehicle, other: Vehicle) -> bool:
    """Tell whether a CAV that is changing lane follows a vehicle of the new lane, or is followed by it."""
    if cav.left == math.inf:  # Without the sublane model, it fills both lanes.
        return True
    return other.left < math.inf and overlaps(cav, other)  # The sides of a vehicle beyond the corridor are not known.


@mypyc_attr(serializable=True)
class GapCheck:
    """Finds the first rule that refuses a lane change."""

    def __init__(self, context: Context, model: Model, surroundings: Surroundings, situation: Situation) -> None:
        self._lanes, self._model, self._around = context.corridor.lanes, model, surroundings
        self._situation = situation
        self.new_leaders: dict[str, Vehicle] = {}
        """For a CAV, the one that is about to move in ahead of it in this step."""

    def known_speed(self, vehicle: Vehicle) -> float:
        """Return a vehicle's speed after this step, or -1 if that is not certain."""
        accelerations = self._situation.accelerations
        if vehicle.is_cav and self._model.bodies.are_exact and vehicle.id in accelerations:
            return self._model.next_speed(vehicle.speed, accelerations[vehicle.id])
        return -1.0

    def slow_for_gap(self, bound: Tightest, cav: Vehicle, lane: int, boldness: float) -> None:
        """Add the bounds behind the new leaders, as far as the CAV may brake in this step in order to take the gap."""
        model, gentlest = self._model, -boldness * min(COMFORT_DECEL, -cav.u_min)
        for other in self._around.neighbours(cav, lane, cav.position):
            if other.position > cav.position + cav.length:
                needed = solver.behind(model.steps, model.bodies.of(cav), self._situation.neighbour(other, ()))
                bound.add(max(needed, gentlest), "gap-ahead", other)

    def refusal(
        self, cav: Vehicle, acceleration: float, direction: int, lane: int, boldness: float, yielding: tuple[str, ...]
    ) -> Refusal | None:
        """Return why a CAV may not enter `lane` in this step, or None if it may. `yielding` drivers wait for it."""
        model, around = self._model, self._around
        under_way, speed = lane == cav.second_lane, model.next_speed(cav.speed, acceleration)
        if not lane_change.lane_goes_on(model, cav, speed, cav.lane_ends[lane] if cav.lane_ends else math.inf):
            return Refusal("lane-end")
        if not lane_change.sees_far_enough(model, cav, speed, self._lanes[lane]):
            return Refusal("unseen-road")
        if not (under_way or lane_change.is_past_entry(model, cav, speed, self._lanes[cav.lane], self._lanes[lane])):
            return Refusal("unseen-road")
        rear = cav.position + model.travel(cav.speed, speed)
        first, last = math.inf, -math.inf  # The nearest vehicles in the lane. Comfort does not concern those beyond.
        for other in around.neighbours(cav, lane, rear):
            if under_way and _are_in_line(cav, other):
                continue  # One is following the other already, so calling the change off would not help.
            position = present_position(other)
            if self._ends_ahead(other, rear):
                known = self.known_speed(other)
                if position < first and not lane_change.fits_behind(model, cav, speed, other, boldness, known):
                    return Refusal("gap-ahead", other.id)
                first = min(first, position) if other.second_lane == NO_LANE else first
            elif other.id not in yielding:
                commanded = other.id in around.cavs
                if position > last and not lane_change.fits_ahead(model, cav, speed, other, boldness, commanded):
                    return Refusal("gap-behind", other.id, other.speed < STANDING)
                last = max(last, position) if other.second_lane == NO_LANE else last
        return self._situation.refusal(cav, acceleration, direction, lane, yielding)

    def announce(self, cav: Vehicle, speed: float, lane: int) -> None:
        """Note a change that has passed, so that the CAVs behind it in that lane follow it from this very step on."""
        self._situation.next_lanes[cav.id] = lane
        rear = cav.position + self._model.travel(cav.speed, speed)
        for other in self._around.neighbours(cav, lane, rear):
            is_behind = other.position + other.length < cav.position and not self._ends_ahead(other, rear)
            if is_behind and other.id in self._around.cavs:
                self.new_leaders[other.id] = cav

    def _ends_ahead(self, other: Vehicle, rear: float) -> bool:
        return present_position(other) + other.speed * self._model.step > rear
