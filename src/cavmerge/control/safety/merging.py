"""When a CAV asks to leave a lane that ends, if its controller has left that open."""

import math
from typing import Final

from cavmerge.control.corridor import KEEP, Corridor, Opening
from cavmerge.control.safety.model import CLEARANCE, STANDING
from cavmerge.control.safety.surroundings import must_leave
from cavmerge.control.traffic import Vehicle

TIME_PER_CHANGE: Final = 20.0  # s of driving that are allowed for each lane change, as SUMO's drivers allow.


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
    wants_lane = must_leave(other, other.lane) and other.lane_ends[merger.lane] > other.lane_ends[other.lane]
    return wants_lane and other.speed < STANDING and other.position < merger.position + merger.length + CLEARANCE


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
