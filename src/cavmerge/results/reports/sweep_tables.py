"""A sweep's tables and warnings, for the terminal and for the report."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence

from cavmerge.privacy import without_secrets
from cavmerge.results.measures.comparison import REFERENCE, SAME_WITHIN, Case, Comparison, Interval
from cavmerge.results.measures.flow import is_entrys_outflow
from cavmerge.results.measures.statistics import CONFIDENCE, by_seed, cut_short, group, have_figures, mean_of, total
from cavmerge.results.measures.summary import Summary
from cavmerge.results.reports.case_names import listed
from cavmerge.results.reports.metrics import METRICS, cell_label, has_trips, measured, metric_label, value_text, varying
from cavmerge.results.reports.summary_text import (
    OFFENCES,
    ZONE_ONLY,
    TextTable,
    number,
    offences,
    starved_roads,
    zone_only_advice,
)
from cavmerge.results.storage.sweep_folder import SweepData

MARK = "*"
MARK_NOTE = f"{MARK} includes a run that did not finish, up to where it ended, which understates its loss."
TRIPS = ("trip_loss_s", "trip_loss_main_s", "trip_loss_ramp_s", "trip_fuel_g")
ZONE = ("mean_travel_time_s", "mean_delay_s", "outflow_veh_h", "discharge_veh_h")
_MOST_COMPARISONS = 15

_Column = Callable[[Sequence[Summary]], str]


def _digits(key: str) -> int:
    return 0 if key.endswith("_veh_h") else 2


def _marked(text: str, runs: Sequence[Summary]) -> str:
    return f"{text} {MARK}" if cut_short(runs) and have_figures(runs) else text


def _mean(key: str) -> _Column:
    return lambda runs: _marked(mean_of(runs, key).text(_digits(key)), runs)


def _sum(key: str) -> _Column:
    return lambda runs: str(total(runs, key))


def _worst(key: str, pick: Callable[..., float | None]) -> _Column:
    return lambda runs: number(pick(by_seed(runs, key).values(), default=None))


def _table(data: SweepData, columns: Mapping[str, _Column]) -> TextTable:
    axes = varying(data) or ["controller"]
    rows = [
        [*map(value_text, axes, values), *(column(runs) for column in columns.values())]
        for values, runs in group(data.rows, axes).items()
    ]
    return TextTable([*axes, *columns], rows, len(axes))


def cell_table(data: SweepData, metrics: Sequence[str]) -> TextTable:
    columns: dict[str, _Column] = {"runs finished": lambda runs: f"{len(runs) - cut_short(runs)}/{len(runs)}"}
    if has_trips(data):
        columns["trips unfinished"] = lambda runs: f"{total(runs, 'trips_unfinished')}/{total(runs, 'trips')}"
    columns |= {metric_label(key): _mean(key) for key in measured(data, metrics)}
    return _table(data, columns | {"collisions": _sum("collisions")})


def zone_table(data: SweepData) -> TextTable:
    return _table(data, {METRICS[key]: _mean(key) for key in measured(data, ZONE)})


def safety_table(data: SweepData) -> TextTable:
    """Counts are sums over the seeds, and extremes are the worst of any seed."""
    columns = {
        "collisions": ("collisions", _sum("collisions")),
        "sumo_emergency_brakings": ("SUMO's emergency brakings", _sum("sumo_emergency_brakings")),
        **{key: (METRICS[key], _worst(key, min)) for key in ("min_crossing_gap_s", "min_ttc_s", "min_pet_s")},
        "max_drac_mps2": (METRICS["max_drac_mps2"], _worst("max_drac_mps2", max)),
        **{key: (METRICS[key], _mean(key)) for key in ("ttc_exposed_s", "rms_jerk_mps3")},
    }
    return _table(data, dict(columns[key] for key in measured(data, columns)))


def comparison_table(
    comparisons: Sequence[Comparison], name: Callable[[Case], str] = lambda case: case.name
) -> TextTable:
    """Only the interval that decides is shown, so that no row can seem to contradict its verdict."""
    rows = [
        [
            name(one.a),
            name(one.b),
            (one.verdict.upper() if one.verdict == "worse" else one.verdict) + f" ({one.reason})" * bool(one.reason),
            one.ratio.text() if one.by_ratio else "-",
            (Interval(one.difference.value) if one.by_ratio else one.difference).text(signed=True),
            str(one.seeds),
        ]
        for one in comparisons
    ]
    return TextTable(["case", "against", "verdict", "loss ratio", "change (s)", "seeds"], rows, 3)


def leading_comparisons(data: SweepData) -> list[Comparison]:
    """Return those for which a terminal has room: all of a few, or else those of the controllers, or else the first."""
    if len(data.comparisons) <= _MOST_COMPARISONS:
        return data.comparisons
    along_one = [one for one in data.comparisons if len(one.axes) == 1]
    return [one for one in along_one if one.axes == ["controller"]] or along_one[:_MOST_COMPARISONS]


def comparison_note(confidence: float) -> str:
    shared = ", which makes 95% over all the looks of --seeds auto" * (confidence != CONFIDENCE)
    return (
        f"Ratios are on the same seeds, with {100 * confidence:.3g}% intervals{shared}. Less is better. Two cases are "
        f"the same if the interval lies within {SAME_WITHIN:.0%} of 1. "
        "A loss that is not positive is compared in seconds."
    )


def _worse_than_none(data: SweepData) -> list[str]:
    against = [one for one in data.comparisons if one.axes == ["controller"] and _controller(one.b) == REFERENCE]
    lines = []
    for name in dict.fromkeys(_controller(one.a) for one in against):
        own = [one for one in against if _controller(one.a) == name]
        if worse := [one for one in own if one.verdict == "worse"]:
            worst = max(worse, key=lambda one: one.difference.value or 0.0)
            where = f" in {len(worse)} of {len(own)} cells. The worst is {worst.a.name}" if len(own) > 1 else ""
            change = f"{METRICS[data.lead_metric]} {worst.difference.value:+.2f}"
            lines.append(f"WORSE: {name} does worse than none{where}: {change}.")
    return lines


def _controller(case: Case) -> str:
    return str(case.settings["controller"])


def trouble_table(data: SweepData) -> TextTable:
    axes = varying(data)
    rows = [
        [
            *(value_text(axis, run[axis]) for axis in axes),
            str(run["seed"]),
            run["status"],
            without_secrets(run["error"] or ""),
            str(run["collisions"]),
        ]
        for run in data.rows
        if run["status"] != "finished" or run["collisions"]
    ]
    return TextTable([*axes, "seed", "status", "error", "collisions"], rows, len(axes) + 3)


def alerts(data: SweepData) -> list[str]:
    rows = data.rows
    statuses = Counter(run["status"] for run in rows if run["status"] != "finished")
    lines = [
        f"OUTDATED: {change} has changed since {name} made these runs. The sweep's command makes them anew."
        for name, change in data.outdated.items()
    ]
    lines += _worse_than_none(data) + [
        f"{status.upper()}: {count} of {len(rows)} runs. "
        + ("Their cases have no figures." if status == "failed" else "They count in the means, up to where they ended.")
        for status, count in statuses.items()
    ]
    lines += [f"First error: {without_secrets(run['error'])}" for run in rows if run["error"]][:1]
    if unfinished := [run for run in rows if run["trips_unfinished"]]:
        lines.append(
            f"UNFINISHED: {total(rows, 'trips_unfinished')} of {total(rows, 'trips')} trips, in {len(unfinished)} of "
            f"{len(rows)} runs. Trip loss counts them up to the end; fuel and the zone's means leave them out."
        )
    if limited := [run for run in rows if is_entrys_outflow(run)]:
        axes = varying(data)
        cases = listed([f"“{cell_label(axes, values)}”" for values in group(limited, axes)]) if axes else "this sweep"
        lines.append(
            f"ENTRY: in {len(limited)} of {len(rows)} runs, of {cases}, vehicles waited to enter the road with no "
            "lasting queue at the merge. Their outflow is the entry's limit. `cavmerge capacity` measures the merge's."
        )
    for (road, name), count in Counter(
        (road, run["controller"]) for run in rows for road in starved_roads(run)
    ).items():
        lines.append(f"STARVED: with {name}, no vehicle from the {road} finished its trip in {count} run(s).")
    for key in ("collisions", "teleports"):
        if counts := [run[key] for run in rows if run[key]]:
            lines.append(f"{key.upper()}: {sum(counts)}, in {len(counts)} of {len(rows)} runs.")
    for (name,), runs in group(rows, ["controller"]).items():
        sums = {key: total(runs, key) for key in OFFENCES}
        first = next(filter(None, (run["first_tampering"] for run in runs)), None)
        lines += [f"{line} ({name})" for line in offences(sums | {"first_tampering": first})]
        if any(run["commands_zone_only"] for run in runs):
            lines.append(zone_only_advice(name))
    if data.missing:
        lines.append(f"INCOMPLETE: {data.missing} runs are still to be made; the sweep's command resumes it.")
    return lines + ([] if has_trips(data) or not rows else [ZONE_ONLY])
