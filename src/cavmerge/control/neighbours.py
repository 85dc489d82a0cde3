"""The one search for a vehicle's neighbours: in a lane, in a merge order, and by the paper's projection."""

import math
from collections.abc import Iterable
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import MAIN, NO_LANE, RAMP, Corridor, Layout
from cavmerge.control.traffic import NOISE_SIGMAS, Context, Traffic, Vehicle

NEIGHBOURS: Final = 2  # Vehicles on each side that a choice of a gap looks at. The kernel looks at all.


def position_of(vehicle: Vehicle) -> float:
    return vehicle.position


def front_of(vehicle: Vehicle) -> float:
    return vehicle.position + vehicle.length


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


def _is_leaving_ramp(vehicle: Vehicle) -> bool:
    """Tell whether a vehicle has its front past a junction and its tail on the ramp. One that changes lane has not."""
    return vehicle.road == RAMP and vehicle.lane == MAIN and vehicle.position < 0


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
        self._at_junction, self._step = context.layout.kind != "acceleration-lane", context.step
        self._position_error = NOISE_SIGMAS * context.position_noise
        self._revision = -1
        self.lanes: list[list[Vehicle]] = []
        self.cavs: dict[str, Vehicle] = {}
        """Those that take commands, downstream first, so that a leader's command is known before its follower's."""
        self._places: dict[str, list[tuple[int, int]]] = {}
        """For each of them, the one or two lanes that it is listed in, with its place in that list."""
        self._longest = 0.0
        self._nearby: list[list[Vehicle]] = []

    def update(self, traffic: Traffic) -> None:
        self._nearby = traffic.nearby
        if traffic.revision == self._revision:
            return
        self._revision, self.lanes, self._longest = traffic.revision, traffic.lanes, 0.0
        self.cavs = {cav.id: cav for cav in sorted(traffic.corridor_cavs, key=front_of, reverse=True)}
        self._places = {name: [] for name in self.cavs}
        for index, lane in enumerate(self.lanes):
            for place, vehicle in enumerate(lane):
                self._longest = max(self._longest, vehicle.length)
                if vehicle.is_cav and vehicle.id in self._places:
                    self._places[vehicle.id].append((index, place))

    def ahead(self, cav: Vehicle, reach: float) -> list[Vehicle]:
        """Return the nearest vehicle in a CAV's way, and every other whose rear bumper can be short of `reach`.

        A lane's list is in the order of the front bumpers. In the sublane model, this includes those in front that are
        only about to be in the way. The vehicles of a junction's other road are left to `rivals`.
        """
        found: list[Vehicle] = []
        last_front, approaches = reach + self._longest + self._position_error, self.approaches_junction(cav)
        for index, place in self._places[cav.id]:
            lane, has_leader = self.lanes[index], False
            for nearer in range(place - 1, -1, -1):
                other = lane[nearer]
                if has_leader and front_of(other) > last_front:
                    break
                if approaches and cav.road == MAIN and _is_leaving_ramp(other):
                    continue  # Its tail is still on the other road.
                # Braking would not get a CAV away from one that is alongside.
                if overlaps(cav, other) or (present_position(other) > front_of(cav) and will_overlap(cav, other)):
                    found.append(other)
                    has_leader = True
            own = self._corridor.lanes[index]
            if own.joins != NO_LANE and (not has_leader or last_front > own.end):
                self._add_beyond(found, cav, own.joins, own.end, last_front)
        if cav.obstacles:
            found.extend(cav.obstacles)
        return found

    def approaches_junction(self, cav: Vehicle) -> bool:
        """Tell whether a CAV is on one of the two merging lanes, with the conflict point still before its front."""
        is_on_them = cav.lane in (MAIN, RAMP) or cav.second_lane in (MAIN, RAMP)
        return self._at_junction and is_on_them and cav.merging and front_of(cav) < 0

    def rivals(self, road: int) -> list[Vehicle]:
        """Return the vehicles that are coming to the junction on the other road, or whose tails are still there."""
        found = []
        for lane in (MAIN, RAMP):
            for one in self.lanes[lane]:
                if one.road != road and one.position < 0 and one.merging:
                    found.append(one)
        return found

    def everyone(self, index: int, front: float) -> list[Vehicle]:
        """Return all vehicles that share a lane with a CAV which comes into it with its front bumper at `front`."""
        lanes, found = self._corridor.lanes, self.lanes[index].copy()
        for feeder, one in enumerate(lanes):
            if one.joins == index and front >= one.end and feeder != RAMP:  # The ramp's vehicles are `rivals`.
                found += self.lanes[feeder]
        if lanes[index].joins != NO_LANE:
            found += [one for one in self.lanes[lanes[index].joins] if self._may_be_past(one, lanes[index].end)]
        return found + self._nearby[index] if self._nearby else found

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

    def _add_beyond(self, found: list[Vehicle], cav: Vehicle, index: int, start: float, last_front: float) -> None:
        """Add the vehicles of the lane that the CAV's own flows into at `start`."""
        has_leader, approaches = False, self.approaches_junction(cav)
        for other in reversed(self.lanes[index]):
            if has_leader and front_of(other) > last_front:
                break
            if approaches:
                is_ahead = other.position >= 0 or (cav.road == RAMP and _is_leaving_ramp(other))
            else:
                is_ahead = self._may_be_past(other, max(start, front_of(cav)))
            if is_ahead and other.id != cav.id:
                found.append(other)
                has_leader = True

    def _may_be_past(self, other: Vehicle, place: float) -> bool:
        """Tell whether a vehicle can have its front past a place, if its reading is old or noisy."""
        furthest = present_position(other) + other.u_max * other.age * other.age + self._position_error
        return furthest + other.length >= place
