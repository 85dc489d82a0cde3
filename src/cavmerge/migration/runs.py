"""Upgrade what is stored of single runs: a summary, and a row of `vehicles.csv`."""

from collections.abc import Mapping
from typing import Any

from cavmerge.errors import InputError
from cavmerge.migration import FORMAT_VERSION

Stored = Mapping[str, Any]

# Version 1 gained keys from release to release. A figure that a release did not measure becomes None.
_SUMMARY_SINCE_0_2_0 = (
    *("junction", "step_s", "trips", "trips_main", "trips_ramp"),
    *("trips_unfinished", "trips_unfinished_main", "trips_unfinished_ramp"),
    *("trips_not_inserted", "trips_discarded", "trips_removed"),
    *("trip_loss_s", "trip_loss_main_s", "trip_loss_ramp_s", "trip_loss_fairness"),
    *("trip_loss_cav_s", "trip_loss_hdv_s", "trip_loss_max_s", "trip_depart_delay_s", "trip_fuel_g", "trip_co2_g"),
    *("sumo_emergency_brakings", "min_ttc_s", "min_following_ttc_s", "min_merging_ttc_s", "ttc_exposed_s"),
    *("max_drac_mps2", "max_following_drac_mps2", "max_merging_drac_mps2"),
    *("rms_jerk_mps3", "cav_rms_jerk_mps3", "hdv_rms_jerk_mps3"),
    *("discharge_veh_h", "queue_s", "min_pet_s", "pet_conflicts"),
)
_MERGE_SINCE_0_3_0 = (
    *("cav_merges", "cav_merges_commanded", "cav_lane_changes_by_sumo"),
    *("breakdown_s", "flow_before_breakdown_veh_h"),
)
_SUMMARY_SINCE_0_3_0 = (
    *("sumo_merges", "commands_zone_only", "clock_start_s", "vehicle_hours_lost"),
    *("trips_electric", "trip_electricity_wh"),
    *("cavs_speeding", "red_lights_run", "forced_stops", "trips_negative_loss", "tamperings", "first_tampering"),
    *_MERGE_SINCE_0_3_0,
)
_MERGE_SINCE_VERSION_2 = ("order_overruled",)
_SUMMARY_SINCE_VERSION_2 = ("breaches_own", "breaches_by_others", "collisions_own", *_MERGE_SINCE_VERSION_2)
_SUMMARY_OF_THE_GAPS = ("crossing_gap_s", "cav_headway_s", "safe_headway_s")
_VEHICLE_SINCE_0_2_0 = (
    *("trip_status", "trip_road", "trip_depart_s", "trip_arrival_s", "trip_depart_delay_s", "trip_loss_s"),
    *("trip_fuel_g", "trip_co2_g", "min_ttc_s", "ttc_exposed_s", "max_drac_mps2", "rms_jerk_mps3"),
)


def upgrade_summary(summary: Stored) -> dict[str, Any]:
    """Return a run's summary with every key of today's."""
    if not _is_version_1(summary):
        return dict(summary)
    unmeasured = dict.fromkeys((*_SUMMARY_SINCE_0_2_0, *_SUMMARY_SINCE_0_3_0, *_SUMMARY_SINCE_VERSION_2))
    unmeasured |= dict.fromkeys(_SUMMARY_OF_THE_GAPS)
    upgraded = _filled(summary, unmeasured | {"meter": "none"}) | {"format_version": FORMAT_VERSION}
    if "merges" in summary:
        of_merge = dict.fromkeys((*_MERGE_SINCE_0_3_0, *_MERGE_SINCE_VERSION_2))
        upgraded["merges"] = {junction: _filled(figures, of_merge) for junction, figures in summary["merges"].items()}
    return upgraded


def upgrade_vehicle(row: Stored) -> dict[str, Any]:
    """Return a row of `vehicles.csv` with every column of today's. Release 0.1.0 had one merge, and no whole trips."""
    return _filled(row, {"junction": ""} | dict.fromkeys(_VEHICLE_SINCE_0_2_0))


def _is_version_1(stored: Stored) -> bool:
    if (version := stored.get("format_version", 1)) > FORMAT_VERSION:
        raise InputError(f"a stored run has format version {version}; upgrade cavmerge to read it")
    return bool(version == 1)


def _filled(stored: Stored, defaults: Stored) -> dict[str, Any]:
    return {**stored, **{key: value for key, value in defaults.items() if key not in stored}}
