"""Who is in front of, behind and beside each CAV."""

import math
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import NO_LANE, Corridor
from cavmerge.control.layout import RAMP
from cavmerge.control.safety.model import NOISE_SIGMAS
from cavmerge.control.traffic import Context, Traffic, Vehicle

NEIGHBOURS: Final = 2  # Vehicles that are checked on each side, since the nearest can hide a slower or a faster one.


def position_of(vehicle: Vehicle) -> float:
    return vehicle.position


def present_position(vehicle: Vehicle) -> float:
    """Return the position, carried forward over the age of the reading."""
    return vehicle.position + vehicle.speed * vehicle.age


def must_leave(vehicle: Vehicle, lane: int) -> bool:
    """Tell whether `lane` ends for its route."""
    return len(vehicle.lane_ends) > 0 and vehicle.lane_ends[lane] < math.inf


def overlaps(one: Vehicle, other: Vehicle) -> bool:
    return other.left > one.right and other.right < one.left


def will_overlap(one: Vehicle, other: Vehicle) -> bool:
    """Tell whether two vehicles share a lane, or are moving into each other's way."""
    drift = other.drift - one.drift
    return one.lane == other.lane or (
        other.left + max(drift, 0.0) > one.right and other.right + min(drift, 0.0) < one.left
    )


def count_ahead(lane: list[Vehicle], position: float) -> int:
    """Return how many of a lane's vehicles are beyond `position`."""
    low, high = 0, len(lane)
    while low < high:
        middle = (low + high) // 2
        if present_position(lane[middle]) > position:
            low = middle + 1
        else:
            high = middle
    return low


@mypyc_attr(serializable=True)
class Surroundings:
    """The traffic of one step, arranged for the rules."""

    def __init__(self, context: Context) -> None:
        self._corridor: Corridor = context.corridor
        self._layout, self._step = context.layout, context.step
        self._position_error = NOISE_SIGMAS * context.position_noise
        self._revision = -1
        self.lanes: list[list[Vehicle]] = []
        self.cavs: dict[str, Vehicle] = {}
        """Those that take commands, downstream first, so that a leader's command is known before its follower's."""
        self.leaders: dict[str, list[Vehicle]] = {}
        """For each of them, the vehicles that it must not run into."""
        self._nearby: list[list[Vehicle]] = []

    def update(self, traffic: Traffic) -> None:
        self._nearby = traffic.nearby
        if traffic.lanes and traffic.revision == self._revision:
            return
        self._revision = traffic.revision
        self.lanes = traffic.lanes or self._lay_out(traffic)
        cavs = sorted(traffic.corridor_cavs or traffic.cavs, key=position_of, reverse=True)
        self.cavs = {cav.id: cav for cav in cavs}
        self.leaders = {cav.id: [] for cav in cavs}
        for index, lane in enumerate(self.lanes):
            for place, vehicle in enumerate(lane):
                if vehicle.id in self.cavs:
                    self._add_leaders(self.cavs[vehicle.id], index, place)

    def neighbours(self, cav: Vehicle, index: int, rear: float) -> list[Vehicle]:
        """Return the vehicles of a lane that a CAV may come to lie between, as its rear bumper moves on to `rear`.

        One that only reaches into the lane hides nobody, since another can pass it there.
        """
        lane, found = self.lanes[index], []
        split = count_ahead(lane, cav.position)
        for direction in (-1, 1):
            place, count = split - 1 if direction < 0 else split, 0
            while 0 <= place < len(lane) and count < NEIGHBOURS:
                other, place = lane[place], place + direction
                if other.id != cav.id:
                    found.append(other)
                    position = present_position(other)
                    stays = position > rear if direction < 0 else position + other.speed * self._step <= rear
                    if stays and other.second_lane == NO_LANE:
                        count += 1
        for feeder, one in enumerate(self._corridor.lanes):
            if one.joins == index and rear >= one.end:  # What comes through the junction will be behind it too.
                found += self.lanes[feeder][:NEIGHBOURS]
        if self._nearby:
            found += [other for other in self._nearby[index] if other.id != cav.id]
        return found

    def _add_leaders(self, cav: Vehicle, index: int, place: int) -> None:
        leaders, lane, found = self.leaders[cav.id], self.lanes[index], 0
        at_junction = self._layout.kind != "acceleration-lane"
        is_crossing = at_junction and cav.position < 0 < cav.position + cav.length
        for ahead in range(place - 1, -1, -1):
            other = lane[ahead]
            if is_crossing and not self._may_be_past(other, 0.0, cav):
                continue  # It waits on the other road, beside the rear of a long CAV.
            if other.left == math.inf:  # Without the sublane model, a vehicle fills its lane.
                leaders.append(other)
                if at_junction and other.position < 0 and other.road != cav.road:
                    continue  # Its tail is still on the other road, so it hides nobody.
                return
            # Braking would not get it away from one that is already alongside.
            is_ahead = overlaps(cav, other) or present_position(other) > cav.position + cav.length
            if is_ahead and will_overlap(cav, other):
                leaders.append(other)
                found += 1
                if found == NEIGHBOURS:
                    return
        own = self._corridor.lanes[index]
        if own.joins != NO_LANE:
            beyond = [other for other in self.lanes[own.joins] if self._may_be_past(other, own.end, cav)]
            leaders += beyond[-NEIGHBOURS:]

    def _may_be_past(self, other: Vehicle, end: float, cav: Vehicle) -> bool:
        """Tell whether a vehicle ahead of the CAV can have its front past `end`, if its reading is old or noisy."""
        furthest = present_position(other) + other.u_max * other.age * other.age + self._position_error
        return furthest + other.length >= end and furthest + other.length > cav.position + cav.length

    def _lay_out(self, traffic: Traffic) -> list[list[Vehicle]]:
        """Place traffic that was made by hand, and knows only its two roads, on the two merging lanes."""
        lanes: list[list[Vehicle]] = [[] for _ in self._corridor.lanes]
        ends = tuple(approach.end for approach in self._layout.approaches)
        for vehicle in (*traffic.vehicles, *traffic.cavs):
            lane = self._corridor.lanes[vehicle.road]
            joined = lane.joins != NO_LANE and vehicle.position + vehicle.length >= lane.end
            vehicle.lane, vehicle.stop_by = lane.joins if joined else vehicle.road, ends[vehicle.road]
            vehicle.lane_ends = ends if vehicle.road == RAMP and lane.openings else ()
        for vehicle in traffic.vehicles:
            lanes[vehicle.lane].append(vehicle)
        return lanes
