"""When a CAV tries to leave a lane that ends, and how long it waits for the vehicles around it."""

import math
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import KEEP, Corridor, Opening
from cavmerge.control.neighbours import Surroundings, front_of, must_leave
from cavmerge.control.safety.lane_change import waiting_gap
from cavmerge.control.safety.model import CLEARANCE, REACTION_TIME, STANDING, Model
from cavmerge.control.safety.rules import Refusal
from cavmerge.control.traffic import CAR_LENGTH, Vehicle

TIME_PER_CHANGE: Final = 20.0  # s of driving that are allowed for each lane change, as SUMO's drivers allow.
PATIENCE: Final = 12.0  # s that a CAV stands with a free lane ahead; a truck needs about eight to pull out.
PASSING: Final = 40.0  # m that it then drives without giving way, which takes it past the longest vehicle.


def way_out(corridor: Corridor, vehicle: Vehicle) -> Opening | None:
    """Return the opening through which a vehicle has to leave its lane, or None if there is no need or no way."""
    if not must_leave(vehicle, vehicle.lane):
        return None
    way, front = (
        corridor.way_out(vehicle.lane, vehicle.lane_ends, vehicle.vehicle_class),
        vehicle.position + vehicle.length,
    )
    if way is None or way.end >= min(front, vehicle.lane_ends[vehicle.lane]):
        return way
    # It has passed the shortest way out, so it takes any that is left.
    end = vehicle.lane_ends[vehicle.lane]
    for one in corridor.lanes[vehicle.lane].openings_for(vehicle.vehicle_class):
        if front <= one.end and one.start < end < vehicle.lane_ends[one.lane]:
            return one._replace(end=min(end, one.end))
    return None


def waits_beside(other: Vehicle, merger: Vehicle) -> bool:
    """Tell whether a vehicle stands next to a merger and waits for the merger's lane, as at the end of a weave.

    The merger cannot back up to get behind it, so it has to go on and merge ahead.
    """
    is_beside = other.position < merger.position + merger.length + CLEARANCE
    return is_beside and other.speed < STANDING and _needs_lane(other, merger.lane)


def waiting_place(model: Model, corridor: Corridor, around: Surroundings, cav: Vehicle) -> float:
    """Return where a merger has to stop, so that the vehicles ahead which need its own lane can still get into it.

    Two that stood side by side at the ends of their lanes, each waiting for the other's, would stand for ever.
    """
    way, front, end = way_out(corridor, cav), cav.position + cav.length, cav.lane_ends[cav.lane]
    place = math.inf
    for other in () if way is None else around.lanes[way.lane]:
        if front_of(other) <= front:
            break
        # One that keeps a `reserve` waits short of the end in order to be passed.
        if other.lane != cav.lane and _needs_lane(other, cav.lane) and not other.reserve:
            its_end = other.lane_ends[other.lane]
            behind = its_end - other.length - waiting_gap(model, cav, other) - CLEARANCE
            if its_end > end - cav.length and model.can_stop(behind - front, cav.speed, -cav.u_min):
                place = min(place, behind)
    return place


def _needs_lane(vehicle: Vehicle, lane: int) -> bool:
    return must_leave(vehicle, vehicle.lane) and vehicle.lane_ends[lane] > vehicle.lane_ends[vehicle.lane]


def urgency(corridor: Corridor, cav: Vehicle, way: Opening) -> float:
    """Return 0 where a CAV starts to look for a gap, and 1 where it has to brake for the end of its lane."""
    changes, end = 1, cav.lane_ends[cav.lane]
    onward: Opening | None = way
    while onward is not None and cav.lane_ends[onward.lane] <= end and changes < len(corridor.lanes):
        onward, changes = corridor.way_out(onward.lane, cav.lane_ends, cav.vehicle_class), changes + 1
    front = cav.position + cav.length
    desired = cav.desired_speed(corridor.lanes[way.lane].limit_at(front))
    room = (way.end - front - cav.speed * cav.speed / (-2 * cav.u_min)) / changes
    return min(1.0, 1 - room / (TIME_PER_CHANGE * desired))


def first_safe_gap(corridor: Corridor, cav: Vehicle, start: float = -math.inf) -> tuple[int | None, float]:
    """Return the lane change to ask the filter for from `start` on, and how boldly. None leaves it to SUMO's driver."""
    way = way_out(corridor, cav)
    if way is None:
        # A single lane may become an acceleration lane within this step, at a merge that is not yet in charge.
        return None if must_leave(cav, cav.lane) or _has_a_neighbour(corridor, cav) else KEEP, 1.0
    boldness = urgency(corridor, cav, way)
    ready = boldness >= 0 and cav.position >= start and cav.position + cav.length >= way.start
    return way.direction if ready else KEEP, boldness


def _has_a_neighbour(corridor: Corridor, cav: Vehicle) -> bool:
    """Tell whether the whole CAV is at an opening, or on a junction between two openings to the same lane."""
    front, openings = cav.position + cav.length, corridor.lanes[cav.lane].openings_for(cav.vehicle_class)
    for behind in openings:
        if behind.start <= cav.position:
            for ahead in openings:
                if ahead.lane == behind.lane and front <= ahead.end:
                    return True
    return False


@mypyc_attr(serializable=True)
class Patience:
    """Ends a standstill in which a merger and the vehicle behind its gap wait for each other.

    A merger can be unable to use the room that it is left: its driver wants more, a late or noisy reading hides the
    room, or it waits for a third vehicle. Whatever the reason, both would stand for ever. So a CAV that gives way
    drives on after a while, and one that merges stops signalling. If the driver behind stays all the same, that driver
    is letting the CAV in, and is no longer expected to start at any moment.
    """

    def __init__(self, model: Model, surroundings: Surroundings) -> None:
        self._around, self._near = surroundings, CAR_LENGTH + model.position_error
        self._due = -math.inf
        self._standing: dict[str, tuple[float, float]] = {}
        """For each CAV that is in no queue, the time and the position since which it has hardly moved."""
        self.exhausted: dict[str, float] = {}
        """For each CAV that gives way no longer, the position from which it does so again."""
        self._followers: dict[str, dict[str, float]] = {}
        """For each of those that is a merger, the vehicles behind its gap that have refused it, and since when."""

    def note(self, cav: Vehicle, refusal: Refusal | None, time: float) -> None:
        """Take in why a CAV's lane change was refused."""
        if refusal is None or cav.id not in self.exhausted:
            return
        if refusal.rule != "gap-behind" or refusal.other is None:
            self._followers.pop(cav.id, None)
        else:
            self._followers.setdefault(cav.id, {}).setdefault(refusal.other, time)

    def who_lets_in(self, cav: Vehicle, lane: int, time: float) -> tuple[str, ...]:
        """Return the ids of the vehicles that have stayed behind a merger's gap. In sublanes there can be several."""
        if cav.id not in self._followers:
            return ()
        since = self._followers[cav.id]
        standing = [one.id for one in self._around.everyone(lane, cav.position) if one.speed < STANDING]
        return tuple([name for name in standing if time - since.get(name, time) > PATIENCE])

    def update(self, time: float) -> None:
        if time < self._due:
            return
        self._due, cavs, before = time + REACTION_TIME - 1e-6, self._around.cavs, self._standing
        self._standing = {}
        self.exhausted = {name: at for name, at in self.exhausted.items() if name in cavs and cavs[name].position < at}
        self._followers = {name: one for name, one in self._followers.items() if name in self.exhausted}
        for name, cav in cavs.items():
            reach = cav.position + cav.length + cav.standstill_gap + self._near
            if not any(leader.position < reach for leader in self._around.ahead(cav, reach)):
                since, position = before.get(name, (time, -math.inf))
                if cav.position > position + self._near:
                    since, position = time, cav.position
                self._standing[name] = (since, position)
                if time - since > PATIENCE:
                    self.exhausted[name] = cav.position + cav.length + PASSING
