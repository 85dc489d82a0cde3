"""The demand by which a merge's capacity is measured: a warm-up, a rise, and then more than the road can carry."""

import math
from dataclasses import dataclass

from cavmerge.control.traffic import CAR_LENGTH
from cavmerge.errors import InputError
from cavmerge.scenario.built_in import TRUCK_LENGTH, Feed
from cavmerge.scenario.settings import Scenario

MINUTE = 60.0  # s
USUAL_MINUTES, LEAST_MINUTES = 10, 5
FIRST_LOAD, LAST_LOAD = 0.4, 1.2  # of the straight road's limit
_PACE = 0.7  # of the speed limit, at which the first vehicles are taken to reach and pass the merge
SETTLING = 200.0  # m after the entry, in which vehicles slow down to find their gaps
SHORTEST_EXIT = 500.0  # m, in which CAVs restore their gaps. If they left sooner, too short ones would raise the flow.
FURTHEST_CONTROL = 1000.0  # m past the merge; the most that `control.keep_control_m` allows


@dataclass(frozen=True)
class Rise:
    """The plan of one run. Its minutes are those at the merge, which begin when the first vehicles can be there."""

    straight_limit: float
    demand: tuple[float, ...]
    """Each minute's, in veh/h on both roads."""
    ramp_share: float
    begin: float

    @property
    def held_from(self) -> int:
        """The first minute of the highest demand."""
        return self.demand.index(self.demand[-1])


def rise_for(scenario: Scenario, road: Feed) -> Rise:
    """Return a minute of warm-up, a rise for half of the remaining time, and the highest demand for the rest."""
    end = scenario.sumo.end_s
    begin = math.ceil(road.approach / (_PACE * road.speed_limit))
    minutes = USUAL_MINUTES if end is None else int((end - begin) // MINUTE)
    if minutes < LEAST_MINUTES:
        least = begin + LEAST_MINUTES * MINUTE
        raise InputError(f"--end {end:g} leaves no time for a queue to form: on this road it must be {least:g} or more")
    limit, top = straight_limit(scenario, road.lanes, road.speed_limit), (minutes + 1) // 2
    loads = (FIRST_LOAD + (LAST_LOAD - FIRST_LOAD) * min(minute / top, 1) for minute in range(minutes))
    demand, share = scenario.demand, scenario.demand.ramp_share
    if demand.has_profile:
        share = sum(demand.ramp_veh_h) / (sum(demand.main_veh_h) + sum(demand.ramp_veh_h))
    return Rise(limit, tuple(load * limit for load in loads), share if road.has_ramp else 0.0, begin)


def straight_limit(scenario: Scenario, lanes: int, speed: float) -> float:
    """Return the veh/h of a straight road on which all drive at the speed limit, each at the least gap that it keeps.

        limit = 3600 lanes / (mean time gap + (mean length + mean standstill gap) / speed)

    A CAV's gaps are the shortest that its type or any controller keeps, so that all controllers meet the same demand.
    """
    drivers, control, cavs = scenario.drivers, scenario.control, scenario.demand.penetration
    like_humans = drivers.applies_to_cavs
    of_type = scenario.cavs.headway_s or (drivers.headway_s if like_humans else control.headway_s)
    behind_human = min(of_type, control.safe_headway_s)
    behind_cav = min(behind_human, control.cav_headway_s)
    time_gap = (1 - cavs) * drivers.headway_s + cavs * ((1 - cavs) * behind_human + cavs * behind_cav)
    of_type = drivers.standstill_gap_m if like_humans else control.standstill_m - CAR_LENGTH
    standstill = (1 - cavs) * drivers.standstill_gap_m + cavs * min(of_type, control.safe_standstill_m - CAR_LENGTH)
    trucks = drivers.truck_share * (1 if like_humans else 1 - cavs)
    length = (1 - trucks) * CAR_LENGTH + trucks * TRUCK_LENGTH
    return 3600 * lanes / (time_gap + (length + standstill) / speed)


def with_room(scenario: Scenario) -> Scenario:
    """Return the scenario with an approach, an exit and a hand-back that stay out of the merge's way."""
    control, road = scenario.control, scenario.road
    # SUMO's drivers need more room than a controller's CAVs, so a hand-back on the road would be a bottleneck.
    if control.controller != "none":
        control = control.model_copy(update={"keep_control_m": FURTHEST_CONTROL}).in_effect()
    exit_m = min(max(road.exit_m, SHORTEST_EXIT), control.corridor_m or FURTHEST_CONTROL, FURTHEST_CONTROL)
    room: dict[str, object] = {"exit_m": exit_m, "leave_at_conflict_point": False}
    if road.approach_m or not scenario.sumo.network:  # Otherwise a user's road is fed from far enough.
        room["approach_m"] = max(road.approach_m or 0, road.control_zone_m + SETTLING)
    return scenario.model_copy(update={"control": control, "road": road.model_copy(update=room)})


def under(rise: Rise, scenario: Scenario) -> Scenario:
    """Return the scenario with this demand, and with an entry that can feed it.

    The entry is "dense", because at the lane's mean speed SUMO's drivers would wait for far more room.
    """
    demand = scenario.demand.model_copy(
        update={
            "main_veh_h": tuple(flow * (1 - rise.ramp_share) for flow in rise.demand),
            "ramp_veh_h": tuple(flow * rise.ramp_share for flow in rise.demand),
            "interval_s": MINUTE,
            "clock_start": None,
            "entry": "dense",
        }
    )
    # SUMO inserts only at a step. This option makes up for that, or else each headway would be rounded up to one.
    options = (*scenario.sumo.options, "--extrapolate-departpos")
    changes = {
        "demand": demand.model_copy(update={"vehicles": demand.profile_vehicles}),
        "sumo": scenario.sumo.model_copy(update={"options": options, "end_s": rise.begin + MINUTE * len(rise.demand)}),
        "measures": scenario.measures.model_copy(update={"only_trips": not scenario.measures.detailed}),
    }
    return scenario.model_copy(update=changes)
