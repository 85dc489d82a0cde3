"""A run's summary in words, for the terminal and for the report."""

from dataclasses import dataclass

from cavmerge.results.measures.summary import Summary
from cavmerge.results.measures.zone import HARD_BRAKING
from cavmerge.scenario.profile import clock_text

ZONE_ONLY = (
    "ZONE ONLY: these figures cover only the zone, and only the vehicles that crossed. That hides much of the "
    "time lost; repeat the command for whole trips."
)
OFFENCES = {
    "cavs_speeding": "SPEEDING: {} controlled CAV(s) gained time by driving above their speed limit.",
    "red_lights_run": "RED LIGHTS: controlled CAVs ran {} red light(s).",
    "forced_stops": "FORCED STOPS: SUMO halted a controlled CAV {} time(s) that was about to run off its lane.",
    "trips_negative_loss": "NEGATIVE LOSS: {} trip(s) were faster than the speed limit allows.",
    "tamperings": "TAMPERING: the controller changed the simulation {} time(s) other than by its commands. First, ",
}
_ROADS = {"main": "main road", "ramp": "ramp"}
_OF_A_MERGE = (
    ("time lost, main road (s)", "trip_loss_main_s", 2),
    ("time lost, ramp (s)", "trip_loss_ramp_s", 2),
    ("vehicles in the zone", "vehicles", 0),
    ("CAVs controlled", "cavs_controlled", 0),
    ("delay in the zone (s)", "mean_delay_s", 2),
    ("outflow (veh/h)", "outflow_veh_h", 0),
    ("discharge (veh/h)", "discharge_veh_h", 0),
    ("least crossing gap (s)", "min_crossing_gap_s", 2),
)


@dataclass(frozen=True)
class TextTable:
    """Rows of text, ready for the terminal or a page."""

    header: list[str]
    rows: list[list[str]]
    labels: int = 1
    """How many columns, from the left, are not numbers."""


def number(value: float | None, digits: int = 2) -> str:
    return "-" if value is None else f"{round(value, digits) + 0.0:.{digits}f}"


def headline(summary: Summary) -> str:
    parts = [f"controller {summary['controller']}" + ("" if summary["safety_filter"] else " without safety filter")]
    if summary["penetration"] is not None:
        parts.append(f"{100 * summary['penetration']:g}% CAVs")
    if summary["volume"] is not None:
        parts.append(f"{summary['volume']:g} veh/h")
    return f"{summary['scenario']}: {', '.join(parts)}, seed {summary['seed']}: {summary['status']}"


def has_only_trips(summary: Summary) -> bool:
    """Tell whether the run had `measures.only_trips`, so that it knows nothing of the zone or of a breakdown."""
    return summary["vehicles"] is None


def tables(summary: Summary) -> list[TextTable]:
    """Return whole trips first, if the summary has them."""
    found = [] if summary["trips"] is None else [_trips_table(summary)]
    found += [] if has_only_trips(summary) else [_zone_table(summary)]
    return found + ([merges_table(summary["merges"])] if "merges" in summary else [])


def merges_table(merges: dict[str, Summary]) -> TextTable:
    """A network can have dozens of merges, so each is a row."""
    rows = [[name, *(number(one[key], digits) for _, key, digits in _OF_A_MERGE)] for name, one in merges.items()]
    return TextTable(["merge", *(label for label, _, _ in _OF_A_MERGE)], rows)


def _trips_table(summary: Summary) -> TextTable:
    roads = ("", "_main", "_ramp")
    rows = [
        ["trips due", *(number(summary[f"trips{road}"], 0) for road in roads)],
        ["unfinished", *(number(summary[f"trips_unfinished{road}"], 0) for road in roads)],
        ["time lost (s)", *(number(summary[f"trip_loss{road}_s"]) for road in roads)],
        ["vehicle-hours lost", number(summary["vehicle_hours_lost"]), "", ""],
        ["fuel (g)", number(summary["trip_fuel_g"]), "", ""],
        ["CO2 (g)", number(summary["trip_co2_g"]), "", ""],
    ]
    if summary["trips_electric"]:
        rows.append(["electricity (Wh)", number(summary["trip_electricity_wh"]), "", ""])
    return TextTable(["whole trips", "all", *_ROADS.values()], rows)


def _zone_table(summary: Summary) -> TextTable:
    counts = (summary["vehicles"], summary["cavs"], summary["vehicles"] - summary["cavs"])
    means = {"travel time (s)": "travel_time_s", "wait to enter (s)": "entry_wait_s", "delay (s)": "delay_s"}
    if summary["trips"] is None:
        means |= {"energy (J/kg)": "energy_j_kg", "fuel (g)": "fuel_g"}
    rows = [
        [label, *(number(summary[f"{group}mean_{key}"]) for group in ("", "cav_", "hdv_"))]
        for label, key in means.items()
    ]
    return TextTable(
        ["all zones" if "merges" in summary else "zone only", "all", "CAVs", "HDVs"],
        [["vehicles", *map(str, counts)], *rows],
    )


def facts(summary: Summary) -> list[tuple[str, str]]:
    s = summary
    t_min = f"{s['crossing_gap_s']:g} s" if s["crossing_gap_s"] else "the crossing_gap_s of scenario.toml"
    gaps = (
        f"least {number(s['min_crossing_gap_s'])} s; under {t_min} in {s['crossing_gaps_under_t_min']} of "
        f"{s['crossing_gaps']}, {s['cav_following_gaps_under_t_min']} of them with a CAV following"
    )
    braking = (
        f"{s['hard_braking_vehicles']} vehicles above {HARD_BRAKING} m/s2 in the zone; "
        f"{s['emergency_brakings']} emergency brakings by CAVs in the zone (beyond u_min)"
    )
    crossed = (
        "vehicles, counted at each merge" if "merges" in s else f"vehicles, at {number(s['outflow_veh_h'], 0)} veh/h"
    )
    lines = {
        "Time lost": _filled(s, "CAVs {trip_loss_cav_s}", "HDVs {trip_loss_hdv_s}", "worst trip {trip_loss_max_s}"),
        "Electric": s["trips_electric"]
        and f"{s['trips_electric']} trips; they count with 0 g of fuel, and the electricity is their own mean",
        "Crossed": f"{s['vehicles_crossed']} of {s['vehicles']} {crossed}",
        "Breakdown": breakdown(s),
        "Queue": s["queue_s"] and f"stood for {s['queue_s']:.0f} s, discharging {s['discharge_veh_h']:.0f} veh/h",
        "Controlled": _controlled(s),
        "Gaps to keep": _gaps_to_keep(s),
        "Crossing gaps": gaps if s["crossing_gaps"] else "none between the roads with a CAV",
        "Conflicts": _filled(s, "least TTC {min_ttc_s}", "exposed {ttc_exposed_s}", "least PET {min_pet_s}"),
        "DRAC": _filled(s, "at most {max_drac_mps2}"),
        "RMS jerk": _filled(s, "{rms_jerk_mps3}", "CAVs {cav_rms_jerk_mps3}", "HDVs {hdv_rms_jerk_mps3}"),
        "Braking": braking,
        "Collisions": f"{s['collisions']}; "
        + _filled(s, "teleports: {teleports}", "emergency brakings as SUMO counts them: {sumo_emergency_brakings}"),
        "Monitor": _filled(
            s,
            "the controller's own breaches: {breaches_own}",
            "breaches by others: {breaches_by_others}",
            "its own collisions: {collisions_own}",
        ),
    }
    if has_only_trips(s):
        lines = {name: lines[name] for name in ("Time lost", "Collisions", "Monitor")}
        lines["Not measured"] = "fuel, the zone's figures and a breakdown, since measures.only_trips is set"
    return [(name, text) for name, text in lines.items() if text]


def breakdown(summary: Summary) -> str:
    """Say when the main road broke down, by the clock if the run has one. Without a breakdown, say nothing."""
    time, start, flow = summary["breakdown_s"], summary["clock_start_s"], summary["flow_before_breakdown_veh_h"]
    if time is None:
        return ""
    when = f"{time:.0f} s" if start is None else clock_text(start + time)
    return f"at {when}" + (f", after five minutes at {flow:.0f} veh/h" if flow else "")


def _controlled(summary: Summary) -> str:
    """Say what control did. Where CAVs merge by changing lane, few need a plan for the conflict point."""
    if not (count := summary["cavs_controlled"]):
        return "no CAV"
    parts = [f"{count} CAV{'s' * (count > 1)}"]
    if merges := summary["cav_merges"]:
        parts.append(f"{summary['cav_merges_commanded']} of {merges} merges by CAVs were commanded")
    elif plans := summary["plans_found"]:
        parts.append(f"{plans} followed a plan to the conflict point")
    return "; ".join([*parts, f"the safety filter held back {summary['cavs_filtered']}"])


def _gaps_to_keep(summary: Summary) -> str:
    if not (summary["cavs_controlled"] and summary["crossing_gap_s"]):
        return ""
    return (
        f"{summary['crossing_gap_s']:g} s after the other road at a junction (t_min); "
        f"{summary['cav_headway_s']:g} s behind a CAV; {summary['safe_headway_s']:g} s behind a human"
        + ("" if summary["safety_filter"] else "; no filter enforces them")
    )


def _filled(summary: Summary, *phrases: str) -> str:
    """Join the phrases whose figure is known. Each ends in `{key}`, and the key in its unit."""
    units, parts = {"s": " s", "mps2": " m/s2", "mps3": " m/s3"}, []
    for words, _, key in (phrase.removesuffix("}").partition("{") for phrase in phrases):
        if (value := summary[key]) is not None:
            unit = units.get(key.rpartition("_")[2], "")
            parts.append(f"{words}{number(value, 2 if unit else 0)}{unit}")
    return "; ".join(parts)


def starved_roads(summary: Summary) -> list[str]:
    """Name a road from which nobody arrived, though others did."""
    places = {f" at {name}": one for name, one in summary.get("merges", {}).items()} or {"": summary}
    return [
        words + place
        for place, figures in places.items()
        for road, words in _ROADS.items()
        if 0 < (figures[f"trips_{road}"] or 0) == figures[f"trips_unfinished_{road}"]
        and summary["trips_unfinished"] < summary["trips"]
    ]


def offences(summary: Summary) -> list[str]:
    """Name each way in which the controller has broken the rules."""
    return [
        line.format(summary[key]) + (f"{summary['first_tampering']}." if key == "tamperings" else "")
        for key, line in OFFENCES.items()
        if summary[key]
    ]


def zone_only_advice(name: str) -> str:
    return (
        f"{name} commands only the CAVs in the control zone (traffic.cavs), so SUMO drives the others in the corridor. "
        "Most of the gain on a motorway comes from those: command traffic.corridor_cavs."
    )


def _has_no_traffic(summary: Summary) -> bool:
    return summary["trips_main"] == summary["trips_ramp"] == 0 if has_only_trips(summary) else not summary["vehicles"]


def alerts(summary: Summary) -> list[str]:
    lines = []
    if summary["collisions"]:
        lines.append(f"COLLISIONS: {summary['collisions']} pair(s) of vehicles collided.")
    lines += offences(summary)
    if summary["teleports"]:
        lines.append(f"TELEPORTS: SUMO moved a vehicle on {summary['teleports']} time(s).")
    if summary["status"] != "finished":
        lines.append(f"{summary['status'].upper()}: the run ended early, so its figures understate the time lost.")
    elif _has_no_traffic(summary):
        lines.append(f"NO TRAFFIC: no vehicle passed {'these merges' if 'merges' in summary else 'this merge'}.")
    if unfinished := summary["trips_unfinished"]:
        never_in, removed = summary["trips_not_inserted"], summary["trips_removed"]
        fates = {"still driving": unfinished - never_in - removed, "never inserted": never_in, "removed": removed}
        detail = ", ".join(f"{count} {fate}" for fate, count in fates.items() if count)
        lines.append(
            f"UNFINISHED: {unfinished} of {summary['trips']} trips ({detail}). "
            "Time lost counts them up to the end; fuel and the zone's means leave them out."
        )
    lines += [f"STARVED: no vehicle from the {road} finished its trip." for road in starved_roads(summary)]
    return lines + ([] if summary["trips"] is not None else [ZONE_ONLY])
