"""Apply the rules of `lane_change.py` to every vehicle that a lane change concerns."""

import math
from collections.abc import Sequence

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import NO_LANE
from cavmerge.control.neighbours import Surroundings, count_ahead, overlaps, present_position
from cavmerge.control.safety import following, lane_change
from cavmerge.control.safety.model import COMFORT_DECEL, STANDING, Model
from cavmerge.control.safety.rules import Refusal, Tightest
from cavmerge.control.traffic import Context, Vehicle


def _are_in_line(cav: Vehicle, other: Vehicle) -> bool:
    """Tell whether a CAV that is changing lane follows a vehicle of the new lane, or is followed by it."""
    if cav.left == math.inf:  # Without the sublane model, it fills both lanes.
        return True
    is_alongside = cav.position - other.length < present_position(other) < cav.position + cav.length
    # The sides of a vehicle beyond the corridor are not known.
    return other.left < math.inf and overlaps(cav, other) and not is_alongside


@mypyc_attr(serializable=True)
class GapCheck:
    """Finds the first rule that refuses a lane change. It remembers what the CAVs ahead were told in this step."""

    def __init__(self, context: Context, model: Model, surroundings: Surroundings) -> None:
        self._lanes, self._model, self._around = context.corridor.lanes, model, surroundings
        self.next_lanes: dict[str, int] = {}
        """The lane that each CAV has been sent to in this step, which is its own if it keeps it."""
        self.next_speeds: dict[str, float] = {}
        """The speed that each has been sent, where its followers can count on that."""
        self.new_leaders: dict[str, Vehicle] = {}
        """For a CAV, the one that is about to move in ahead of it."""

    def start_step(self) -> None:
        self.next_lanes.clear()
        self.next_speeds.clear()
        self.new_leaders.clear()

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

    def refusal(
        self, cav: Vehicle, speed: float, direction: int, lane: int, boldness: float, courteous: Sequence[str] = ()
    ) -> Refusal | None:
        """Return why a CAV with `speed` after this step may not enter `lane`, or None if it may.

        `courteous` names the vehicles that are known to wait for it.
        """
        model, around = self._model, self._around
        under_way = lane == cav.second_lane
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
                if not lane_change.can_stop_behind(model, cav, speed, other, known) or (
                    position < first and not lane_change.fits_behind(model, cav, speed, other, boldness, known)
                ):
                    return Refusal("gap-ahead", other.id)
                first = min(first, position) if other.second_lane == NO_LANE else first
            elif other.id not in courteous or not lane_change.is_let_in(model, cav, other):
                commanded = other.id in around.cavs
                if not lane_change.leaves_room_to_stop(model, cav, speed, other) or (
                    position > last and not lane_change.fits_ahead(model, cav, speed, other, boldness, commanded)
                ):
                    return Refusal("gap-behind", other.id, other.speed < STANDING)
                last = max(last, position) if other.second_lane == NO_LANE else last
        return None if under_way else self._far_lane_refusal(cav, speed, direction, lane)

    def announce(self, cav: Vehicle, speed: float, lane: int) -> None:
        """Note a change that has passed, so that the CAVs behind it in that lane follow it from this very step on."""
        self.next_lanes[cav.id] = lane
        rear = cav.position + self._model.travel(cav.speed, speed)
        for other in self._around.neighbours(cav, lane, rear):
            is_behind = other.position + other.length < cav.position and not self._ends_ahead(other, rear)
            if is_behind and other.id in self._around.cavs:
                self.new_leaders[other.id] = cav

    def _ends_ahead(self, other: Vehicle, rear: float) -> bool:
        return present_position(other) + other.speed * self._model.step > rear

    def _far_lane_refusal(self, cav: Vehicle, speed: float, direction: int, lane: int) -> Refusal | None:
        """Any vehicle of a queue two lanes over may pull out, so the nearest ones hide nobody."""
        model, around = self._model, self._around
        rear = cav.position + model.travel(cav.speed, speed)
        reach = cav.position + cav.length + speed * model.step + model.stopping_distance(speed, -cav.u_min)
        for far_lane in self._far_lanes(cav, reach, lane, direction):
            others = around.lanes[far_lane]
            within_reach = others[count_ahead(others, reach) : count_ahead(others, rear)]
            for other in around.neighbours(cav, far_lane, rear) + within_reach:
                may_enter = other.id != cav.id and self.next_lanes.get(other.id, lane) == lane
                if may_enter and not lane_change.is_clear_of(model, cav, speed, other, other.id in self.next_lanes):
                    return Refusal("far-lane", other.id)
        return None

    def _far_lanes(self, cav: Vehicle, reach: float, lane: int, direction: int) -> list[int]:
        """Return the lanes from which any class of vehicle may enter `lane` from its other side, up to `reach`."""
        return [
            index
            for index, one in enumerate(self._lanes)
            if any(
                way.lane == lane and way.direction != direction and way.start <= reach and cav.position <= way.end
                for ways in [one.openings, *one.class_openings.values()]
                for way in ways
            )
        ]
