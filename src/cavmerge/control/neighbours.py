"""The one search for a vehicle's neighbours: in a lane, in a merge order, and by the paper's projection."""

import math
from collections.abc import Iterable
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import NO_LANE, Corridor, Layout
from cavmerge.control.traffic import NOISE_SIGMAS, Context, Traffic, Vehicle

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


def next_ahead(lane: list[Vehicle], position: float) -> Vehicle | None:
    """Return the nearest of a lane's vehicles beyond `position`."""
    count = count_ahead(lane, position)
    return lane[count - 1] if count else None


class Place:
    """A vehicle in an order of the two roads, with the last vehicles that go before it."""

    def __init__(self, vehicle: Vehicle, leader: Vehicle | None, rival: Vehicle | None, follows_rival: bool) -> None:
        self.vehicle = vehicle
        self.leader, self.rival = leader, rival
        """The last one before it from its own road, and the last one from the other road."""
        self.follows_rival = follows_rival
        """Whether the rival is the later of those two."""


def line_up(order: Iterable[tuple[Vehicle, int]]) -> list[Place]:
    """Return the place of each vehicle, given the vehicles with their roads from first to last."""
    last: list[Vehicle | None] = [None, None]
    places, latest_road = [], -1
    for vehicle, road in order:
        places.append(Place(vehicle, last[road], last[1 - road], latest_road == 1 - road))
        last[road], latest_road = vehicle, road
    return places


def projected_leaders(vehicles: list[Vehicle], layout: Layout) -> dict[str, Vehicle | None]:
    """Return each vehicle's predecessor as the paper defines it. `vehicles` runs from downstream to upstream.

    In the merging zone the other road is projected onto the vehicle's own. Vehicles past the conflict
    point lead both roads, unless they are still on an acceleration lane.
    """
    own: list[Vehicle | None] = [None, None]
    projected: list[Vehicle | None] = [None, None]
    side_by_side, leaders = layout.kind == "acceleration-lane", {}
    for vehicle in vehicles:
        road = vehicle.road
        projects = vehicle.merging and vehicle.position >= -layout.merging_zone
        leaders[vehicle.id] = (projected if projects else own)[road]
        own[road] = projected[road] = vehicle
        if vehicle.position >= 0 and not side_by_side:
            own[1 - road] = projected[1 - road] = vehicle
        elif vehicle.merging and vehicle.position < 0:
            projected[1 - road] = vehicle
    return leaders


@mypyc_attr(serializable=True)
class Surroundings:
    """Who is in front of, behind and beside each CAV in one step."""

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
        if traffic.revision == self._revision:
            return
        self._revision = traffic.revision
        self.lanes = traffic.lanes
        cavs = sorted(traffic.corridor_cavs, key=position_of, reverse=True)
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
