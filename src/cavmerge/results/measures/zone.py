"""The measures of the control zone: counts, means, hard braking, lane changes and crossing gaps."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from cavmerge.control.corridor import ROAD_NAMES
from cavmerge.results.measures import mean
from cavmerge.results.records import Passage, Zone

_MEANS = ("travel_time_s", "entry_wait_s", "delay_s", "energy_j_kg", "fuel_g")

HARD_BRAKING = 4.5  # m/s^2, SUMO's default `decel` of a car

GAP_TOLERANCE = 0.01  # s; a gap planned at exactly t_min is not counted as under it

KEYS = {
    "vehicles, cavs": "The whole demand, and its CAVs. With your own `.sumocfg`, they are those that crossed, or were "
    "in the zone at the end.",
    "vehicles_crossed, vehicles_left_zone": "The vehicles that crossed the conflict point, and those that turned off "
    "or vanished in the zone.",
    "cavs_controlled, cavs_controlled_main, cavs_controlled_ramp": "The CAVs that received a command in the zone.",
    "plans_found, cavs_filtered": "The CAVs whose first command there had an exit time, and those that were ever in "
    "the mode `filter`.",
    "mean_travel_time_s, cav_mean_travel_time_s, hdv_mean_travel_time_s": "The time from the zone's entry to the "
    "conflict point, or to a later change out of an acceleration lane.",
    "mean_entry_wait_s, cav_mean_entry_wait_s, hdv_mean_entry_wait_s": "The wait to enter the network.",
    "mean_delay_s, cav_mean_delay_s, hdv_mean_delay_s": "The travel time plus that wait, less the time for the "
    "distance at the speed limit.",
    "mean_energy_j_kg, cav_mean_energy_j_kg, hdv_mean_energy_j_kg": "The integral of v max(u, 0) over the travel time.",
    "mean_fuel_g, cav_mean_fuel_g, hdv_mean_fuel_g": "The fuel burnt in that time.",
    "mean_upstream_loss_s": "SUMO's `timeLoss` before the zone.",
    "hard_braking_vehicles": "The vehicles that braked at over 4.5 m/s² in the zone.",
    "emergency_brakings": "How often a CAV in the zone began to brake harder than `u_min`.",
    "crossing_gaps, min_crossing_gap_s, crossing_gaps_under_t_min": "A crossing gap is the time between successive "
    "crossings from the two merging lanes, one of them a CAV's. These are their number, the least, and the number "
    "over 0.01 s short of `t_min`.",
    "cav_following_gaps, min_cav_following_gap_s, cav_following_gaps_under_t_min": "The same, for the gaps in which a "
    "CAV came second.",
    "order_overruled": "The pairs of vehicles for which the filter did not keep the order that was asked for.",
    "cav_merges, cav_merges_commanded": "The CAVs' changes out of the lane that ends, and those of them that the "
    "controller or the filter made.",
    "cav_lane_changes_by_sumo": "The CAVs' lane changes in the corridor that SUMO's driver made. It is empty if only "
    "the merging lanes were watched.",
}


def zone_counts(passages: Sequence[Passage], left: int) -> dict[str, int]:
    return {
        "vehicles": len(passages),
        "cavs": sum(passage.is_cav for passage in passages),
        "vehicles_crossed": sum(passage.crossing_time_s is not None for passage in passages),
        "vehicles_left_zone": left,
        "cavs_controlled": sum(passage.controlled for passage in passages),
        **{f"cavs_controlled_{road}": sum(p.controlled and p.road == road for p in passages) for road in ROAD_NAMES},
        "plans_found": sum(passage.planned for passage in passages),
        "cavs_filtered": sum(passage.filter_s > 0 for passage in passages),
    }


def zone_means(crossed: Sequence[Passage], fuel_is_mass: bool) -> dict[str, float | None]:
    """Means from the zone's entry to the conflict point, over the vehicles that were seen to do all of that.

    Travel time and energy are the paper's measures (Le, Wang, Orosz and Malikopoulos, arXiv 2304.05314). They miss
    what happens before and after the zone, and whoever never crossed: judge a controller by whole trips.
    Energy and fuel also flatter a vehicle that leaves the zone slowly.
    """
    crossed = [passage for passage in crossed if passage.travel_time_s is not None]
    groups = {
        "mean": crossed,
        "cav_mean": [passage for passage in crossed if passage.is_cav],
        "hdv_mean": [passage for passage in crossed if not passage.is_cav],
    }
    means = {
        f"{prefix}_{name}": mean(getattr(p, name) for p in group) if fuel_is_mass or name != "fuel_g" else None
        for prefix, group in groups.items()
        for name in _MEANS
    }
    return means | {"mean_upstream_loss_s": mean(passage.upstream_loss_s for passage in crossed)}


def braking_figures(passages: Sequence[Passage]) -> dict[str, float | None]:
    """Hard braking in the zone: by any vehicle, and by CAVs that were commanded to go beyond their own bound."""
    return {
        "hard_braking_vehicles": sum(passage.max_decel_mps2 > HARD_BRAKING for passage in passages),
        "emergency_brakings": sum(passage.emergency_brakings for passage in passages),
    }


def lane_change_figures(zones: Sequence[Zone], all_zones: Sequence[Zone]) -> dict[str, int | None]:
    """The CAVs' lane changes, by who made them.

    A merge is a change out of the lane that ends at a merge, by a CAV whose route cannot go on in it. It is commanded
    if the controller or the safety filter made it, and not SUMO's driver. Merges whose corridors overlap see the same
    change, which counts once.

    Count the changes in `zones`. Any of `all_zones` may have commanded one.
    """
    commanded = {(one.vehicle, one.time) for zone in all_zones for one in zone.lane_changes if one.commanded}
    changes = {(one.vehicle, one.time) for zone in zones for one in zone.lane_changes}
    merges = {(one.vehicle, one.time) for zone in zones for one in zone.lane_changes if one.is_merge}
    return {
        "cav_merges": len(merges),
        "cav_merges_commanded": len(merges & commanded),
        "cav_lane_changes_by_sumo": len(changes - commanded) if all(zone.whole_corridor for zone in zones) else None,
    }


class CrossingGap(NamedTuple):
    """A crossing gap: the time between consecutive crossings from different roads, one of them a CAV's.

    The paper keeps these gaps at `t_min` or more (Le, Wang, Orosz and Malikopoulos, arXiv 2304.05314). They are from
    rear bumper to rear bumper, so they exceed the post-encroachment time by the second vehicle's length over its speed.
    """

    seconds: float
    first: Passage
    second: Passage


def crossing_gaps(passages: Iterable[Passage]) -> Iterator[CrossingGap]:
    """Yield the consecutive crossings of a merge from different roads, of which at least one is a CAV's."""
    timed = [(p.crossing_time_s, p) for p in passages if p.crossing_time_s is not None and p.crossed_in_merge_lane]
    for (earlier, first), (later, second) in pairwise(sorted(timed, key=lambda pair: (pair[1].junction, pair[0]))):
        if first.junction == second.junction and first.road != second.road and (first.is_cav or second.is_cav):
            yield CrossingGap(later - earlier, first, second)


def crossing_gap_figures(crossed: Sequence[Passage], wanted: float) -> dict[str, float | None]:
    gaps = list(crossing_gaps(crossed))
    chosen = [gap.seconds for gap in gaps if gap.second.is_cav]
    return {
        "min_crossing_gap_s": min((gap.seconds for gap in gaps), default=None),
        "crossing_gaps": len(gaps),
        "crossing_gaps_under_t_min": sum(gap.seconds < wanted - GAP_TOLERANCE for gap in gaps),
        "min_cav_following_gap_s": min(chosen, default=None),
        "cav_following_gaps": len(chosen),
        "cav_following_gaps_under_t_min": sum(seconds < wanted - GAP_TOLERANCE for seconds in chosen),
    }
