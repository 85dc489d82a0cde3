"""The summary of a run: what ran, and each measure's figures."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Literal

from cavmerge.migration import FORMAT_VERSION
from cavmerge.results.measures import conflicts, flow, intervals, zone
from cavmerge.results.measures.breaches import breach_figures
from cavmerge.results.measures.trips import emission_figures, jerk_figures, loss_figures, offence_figures, trip_counts
from cavmerge.results.records import OTHER_ROAD, Record, Zone
from cavmerge.scenario.settings import Scenario
from cavmerge.version import __version__

Status = Literal["finished", "gridlock", "interrupted", "failed"]
Summary = dict[str, Any]

KEYS = {
    "format_version, cavmerge_version, sumo_version": "The versions that made the run.",
    "scenario, controller, meter, safety_filter, seed, step_s": "The settings that say what was run.",
    "junction": "The id of the merge, or several ids with commas between them.",
    "penetration, volume": "The share of CAVs, and the mean demand in veh/h. Each is empty where your SUMO files "
    "decide it.",
    "crossing_gap_s, cav_headway_s, safe_headway_s": "The gaps that hold in this run: `t_min`, and the time gaps "
    "behind a CAV and behind a human.",
    "status, error": "`finished`, `gridlock`, `interrupted` or `failed`, and why it failed. A run that reaches "
    "`--end` is `finished`, even if some trips are not.",
    "simulated_s": "The simulation time at the end.",
    "clock_start_s": "The time of day at simulation time zero, counted from midnight.",
    "sumo_merges": "Whether the controller leaves its CAVs' merges to SUMO's driver.",
    "commands_zone_only": "Whether it commanded only `traffic.cavs`, although the corridor held more CAVs.",
    "compute_ms, compute_max_ms": "The mean and the longest real time of the controller's `step`. Only a benchmark "
    "stores them.",
}
SAFETY_KEYS = {
    "collisions, teleports, sumo_emergency_brakings": "SUMO's counts for the whole network. A colliding pair counts "
    "once, however often it touches.",
}
MERGE_KEYS = {
    "merges, merges.JUNCTION.KEY": "Each merge's own figures, by junction: those of the zone, of flow, of PET, and of "
    "trips by approach. Tables use the second form.",
}

_BY_APPROACH = (
    "trips_main",
    "trips_ramp",
    "trips_unfinished_main",
    "trips_unfinished_ramp",
    "trip_loss_main_s",
    "trip_loss_ramp_s",
    "trip_loss_fairness",
)


def summarise(
    scenario: Scenario, record: Record, status: Status, sumo_version: str, error: str | None = None
) -> Summary:
    built_in, t_min = scenario.sumo.config is None, scenario.control.crossing_gap_s

    def unless_only_trips(figures: Summary) -> Summary:
        return dict.fromkeys(figures) if scenario.measures.only_trips else figures

    def zone_figures(zones: Sequence[Zone]) -> Summary:
        return unless_only_trips(_zone_figures(zones, record, t_min))

    summary: Summary = {
        "format_version": FORMAT_VERSION,
        "cavmerge_version": __version__,
        "sumo_version": sumo_version,
        "scenario": scenario.name,
        "junction": ",".join(one.junction for one in record.zones) or scenario.sumo.junction,
        "controller": scenario.control.controller,
        "safety_filter": scenario.control.safety_filter,
        **_gaps_to_keep(scenario),
        "meter": scenario.meter.law,
        "sumo_merges": record.sumo_merges,
        "commands_zone_only": record.commands_zone_only,
        "penetration": None if scenario.sumo.cav_types else scenario.demand.penetration,
        "volume": scenario.demand.volume_veh_h if built_in else None,
        "seed": scenario.demand.seed,
        "status": status,
        "error": error,
        "simulated_s": record.time,
        "step_s": record.step,
        "clock_start_s": intervals.clock_offset(scenario, record.begin),
        **trip_counts(record.trips),
        **loss_figures(record.trips or []),
        **unless_only_trips(emission_figures(record.trips or [])),
        **_safety_figures(record),
        **zone_figures(record.zones),
    }
    if len(record.zones) > 1:
        summary["merges"] = {
            one.junction: _rounded(_approach_figures(one.junction, record) | zone_figures([one]))
            for one in record.zones
        }
    return _rounded(summary)


def flattened(summary: Summary) -> Summary:
    """Return a summary as one row of a table, with each merge's figures under `merges.JUNCTION.KEY`."""
    merges = summary.get("merges", {})
    return {key: value for key, value in summary.items() if key != "merges"} | {
        f"merges.{junction}.{key}": value for junction, figures in merges.items() for key, value in figures.items()
    }


def _rounded(figures: Summary) -> Summary:
    return {key: round(value, 6) + 0.0 if isinstance(value, float) else value for key, value in figures.items()}


def _gaps_to_keep(scenario: Scenario) -> Summary:
    """`paper` has one time gap behind any vehicle. So has the filter, at the least, where messages are not reliable."""
    control, behind_cav = scenario.control, scenario.control.cav_headway_s
    if control.controller == "paper":
        behind_cav = control.safe_headway_s
    elif scenario.world.delay_s or scenario.world.loss:
        behind_cav = max(behind_cav, control.safe_headway_s)
    return {
        "crossing_gap_s": control.crossing_gap_s,
        "cav_headway_s": behind_cav,
        "safe_headway_s": control.safe_headway_s,
    }


def _safety_figures(record: Record) -> Summary:
    trips = record.trips or []
    rides = [trip.ride for trip in trips if trip.ride]
    return {
        "collisions": len(record.colliding_pairs),
        "teleports": record.teleports,
        "sumo_emergency_brakings": record.sumo_emergency_brakings,
        **breach_figures(record.breaches),
        **offence_figures(record.offences, trips),
        **conflicts.ttc_figures(rides),
        **conflicts.exposure_figures(rides),
        **conflicts.drac_figures(rides),
        **jerk_figures(trips, record.step),
    }


def _approach_figures(junction: str, record: Record) -> Summary:
    """Return the figures of whole trips, by the approach that they take to one merge."""
    passing = (trip for trip in record.trips or [] if trip.roads[junction] != OTHER_ROAD)
    trips = [replace(trip, roads={junction: trip.roads[junction]}) for trip in passing]
    figures = trip_counts(trips) | loss_figures(trips)
    return {key: figures[key] for key in _BY_APPROACH}


def _zone_figures(zones: Sequence[Zone], record: Record, t_min: float) -> Summary:
    """Counts and means are over every passage. A flow belongs to one place, so several merges have none."""
    passages = [passage for one in zones for passage in one.passages]
    crossed = [passage for passage in passages if passage.crossing_time_s is not None]
    flows = flow.outflow_figures(crossed) | flow.discharge_figures(passages, record.time)
    measured = [one.encroachments for one in zones if one.encroachments is not None]
    return {
        **zone.zone_counts(passages, sum(one.left for one in zones)),
        **zone.zone_means(crossed, record.fuel_is_mass),
        **zone.braking_figures(passages),
        **zone.lane_change_figures(zones, record.zones),
        **(dict.fromkeys(flows) if len(zones) > 1 else flows),
        **flow.breakdown_figures(zones, record),
        "order_overruled": sum(len(one.overruled) for one in zones),
        **zone.crossing_gap_figures(crossed, t_min),
        **conflicts.pet_figures([time for times in measured for time in times] if measured else None),
    }
