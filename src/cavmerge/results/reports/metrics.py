"""The names under which a sweep's figures and axes are shown."""

from collections.abc import Iterable, Sequence

from cavmerge.privacy import without_paths
from cavmerge.results.storage.sweep_folder import SweepData

METRICS = {
    "trip_loss_s": "trip loss (s)",
    "trip_loss_main_s": "main-road loss (s)",
    "trip_loss_ramp_s": "ramp loss (s)",
    "trips_unfinished": "unfinished trips per run",
    "trip_fuel_g": "trip fuel (g)",
    "trip_co2_g": "trip CO2 (g)",
    "trip_electricity_wh": "electricity per electric trip (Wh)",
    "mean_travel_time_s": "travel time (s)",
    "mean_delay_s": "zone delay (s)",
    "mean_energy_j_kg": "zone energy (J/kg)",
    "mean_fuel_g": "zone fuel (g)",
    "outflow_veh_h": "outflow (veh/h)",
    "discharge_veh_h": "queue discharge (veh/h)",
    "collisions": "colliding pairs per run",
    "sumo_emergency_brakings": "SUMO's emergency brakings per run",
    "min_crossing_gap_s": "least crossing gap (s)",
    "hard_braking_vehicles": "hard-braking vehicles per run",
    "min_ttc_s": "least TTC (s)",
    "ttc_exposed_s": "time exposed (s)",
    "max_drac_mps2": "greatest DRAC (m/s²)",
    "min_pet_s": "least PET (s)",
    "rms_jerk_mps3": "RMS jerk (m/s³)",
}
_UNITS = {
    "veh_h": "veh/h",
    "per_s": "1/s",
    "j_kg": "J/kg",
    "mps3": "m/s³",
    "mps2": "m/s²",
    "mps": "m/s",
    "pct": "%",
    "wh": "Wh",
    "ms": "ms",
    "s": "s",
    "m": "m",
    "g": "g",
}
_FORMS = {"volume": "{} veh/h", "penetration": "{} CAVs", "controller": "{}", "scenario": "{}"}


def split_unit(key: str) -> tuple[str, str]:
    """Return the words and the unit of a figure's or a setting's name, which ends in its unit."""
    ending = next((one for one in _UNITS if key.endswith(f"_{one}")), "")
    return key.removesuffix(f"_{ending}").replace("_", " "), _UNITS.get(ending, "")


def metric_label(key: str) -> str:
    words, unit = split_unit(key)
    return METRICS.get(key, f"{words} ({unit})" if unit else words)


def has_trips(data: SweepData) -> bool:
    """Without whole trips, a sweep has only the zone's figures."""
    return any(row["trips"] is not None for row in data.rows)


def measured(data: SweepData, keys: Iterable[str]) -> list[str]:
    return [key for key in keys if any(row[key] is not None for row in data.rows)]


def varying(data: SweepData) -> list[str]:
    return [axis for axis in data.axes if len({row[axis] for row in data.rows}) > 1]


def value_text(axis: str, value: object) -> str:
    if axis == "penetration" and isinstance(value, float):
        return f"{100 * value:g}%"
    return f"{value:g}" if isinstance(value, float) else without_paths(str(value))


def cell_label(axes: Sequence[str], values: Sequence[object]) -> str:
    return ", ".join(
        _FORMS.get(axis, axis + " = {}").format(value_text(axis, value))
        for axis, value in zip(axes, values, strict=True)
    )
