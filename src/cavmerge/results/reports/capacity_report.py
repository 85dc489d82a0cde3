"""A capacity study's `report.html`, with its table and its warnings, which the terminal shows too."""

from collections.abc import Sequence

from cavmerge.errors import InputError
from cavmerge.privacy import without_secrets
from cavmerge.results.measures.capacity import ENTRY, EXIT, MERGE, Row
from cavmerge.results.measures.statistics import broken_rules, group, total
from cavmerge.results.reports import capacity_plots
from cavmerge.results.reports.case_names import axis_label, listed
from cavmerge.results.reports.figures import plot_style, publish
from cavmerge.results.reports.metrics import value_text, varying
from cavmerge.results.reports.page import Opening, render_page
from cavmerge.results.reports.study import describe
from cavmerge.results.reports.summary_text import TextTable
from cavmerge.results.storage.capacity_folder import capacity_rows
from cavmerge.results.storage.folder import Folder
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.sweep_folder import FIGURES, SweepData
from cavmerge.scenario.rising import FIRST_LOAD, LAST_LOAD

_FIGURES = {
    "capacity": capacity_plots.by_share,
    "outflow": capacity_plots.by_demand,
    "fundamental": capacity_plots.fundamental,
}
PAGES = (REPORT, *(f"{FIGURES}/{name}.{ending}" for name in _FIGURES for ending in ("png", "pdf", "csv")))
_STARVED = 0.5  # of a road's share of the demand
_NOT_THE_MERGE = {
    ENTRY: "No queue stood at the merge, so the outflow is only what entered the road",
    EXIT: "The queue came from beyond the merge, so the outflow is that of the road after it",
}


def write_capacity_report(folder: Folder, data: SweepData) -> None:
    if not data.rows:
        raise InputError(f"{folder.path} has no finished run yet; the study's command resumes it")
    manifest, cells = data.manifest, capacity_rows(data)
    study = describe(manifest["cells"], manifest["seeds"])
    traffic = f"A demand that rises from {FIRST_LOAD:.0%} to {LAST_LOAD:.0%} of a straight road's limit"
    if shares := sorted({f"{cell['ramp_demand_share']:.0%}" for cell in cells if cell["ramp_demand_share"]}):
        traffic += f", with {' or '.join(shares)} of it on the ramp"
    traffic += ". It replaces the scenario's own demand and entry"
    facts = [fact for fact in study.facts if fact[0] != "Traffic"]
    opening = Opening(
        f"Capacity of {', '.join(dict.fromkeys(row['scenario'] for row in data.rows))}",
        study._replace(facts=[facts[0], ("Traffic", traffic), *facts[1:]]),
        _answer(data, cells),
        alerts(data),
        manifest["origin"],
    )
    with folder.drafts() as drafts, plot_style():
        figures = {name: publish(draw(data), drafts / FIGURES / name) for name, draw in _FIGURES.items()}
        page = render_page("capacity.html", opening, figures=figures, cells=table(data), note=table_note(data))
        (drafts / REPORT).write_bytes(page.encode())


def table(data: SweepData) -> TextTable:
    axes = varying(data) or ["controller"]
    header = [
        "discharge",
        "main road",
        "ramp",
        "ramp's share",
        "at breakdown",
        "straight road",
        "bottleneck",
        "seeds",
    ]
    rows = [
        [
            ", ".join(value_text(axis, cell[axis]) for axis in axes),
            _discharge(cell),
            *(_flow(cell[f"discharge_{road}_veh_h"]) for road in ("main", "ramp")),
            "-" if cell["ramp_share"] is None else f"{cell['ramp_share']:.0%}",
            _flow(cell["breakdown_flow_veh_h"]),
            _flow(cell["straight_limit_veh_h"]),
            cell["bottleneck"] or "-",
            str(cell["seeds"]),
        ]
        for cell in capacity_rows(data)
    ]
    return TextTable([", ".join(map(axis_label, axes)).replace(" (%)", ""), *header], rows)


def table_note(data: SweepData) -> str:
    return f"Flows are in veh/h over all lanes. ± is Student's {100 * data.confidence:.4g}% interval over the seeds."


def alerts(data: SweepData) -> list[str]:
    cells, rows = capacity_rows(data), data.rows
    lines = [
        f"{head.upper()}: {reason}, and is given as no capacity: {_names(data, some)}."
        for head, reason in _NOT_THE_MERGE.items()
        if (some := [cell for cell in cells if cell["bottleneck"] == head])
    ]
    if some := [cell for cell in cells if 0 < cell["seeds_counted"] < cell["seeds"]]:
        lines.append(f"LEFT OUT: the seeds at which the merge was not the bottleneck, in {_names(data, some)}.")
    for road in ("main", "ramp"):
        if some := [cell for cell in cells if _is_starved(cell, road)]:
            name = "main road" if road == "main" else road
            lines.append(f"STARVED: the {name} got under half of its share of the demand in {_names(data, some)}.")
    if locked := sum(run["status"] == "gridlock" for run in rows):
        lines.append(f"GRIDLOCK: {locked} of {len(rows)} runs. Their flow counts as zero from then on.")
    if errors := [run["error"] for run in rows if run["status"] == "failed"]:
        first = without_secrets(errors[0] or "")
        lines.append(f"FAILED: {len(errors)} of {len(rows)} runs. Their cells have no figures. First error: {first}")
    for (name,), runs in group(rows, ["controller"]).items():
        if rules := broken_rules(runs):
            lines.append(f"RULES: {name} broke them ({', '.join(rules)}). Those cells have no figures.")
    lines += [f"{key.upper()}: {total(rows, key)}." for key in ("collisions", "teleports") if total(rows, key)]
    lines += [f"OUTDATED: {change} has changed since {name} made these runs." for name, change in data.outdated.items()]
    return lines + [f"MISSING: {data.missing} runs. The study's command makes them."] * bool(data.missing)


def _answer(data: SweepData, cells: Sequence[Row]) -> list[str]:
    measured = sorted((cell for cell in cells if cell["bottleneck"] == MERGE), key=lambda cell: cell["discharge_veh_h"])
    if not measured:
        return ["These runs do not show the merge's capacity."]
    least, most = measured[0], measured[-1]
    if len(measured) == 1:
        return [f"Under a standing queue, the merge carries {_discharge(most)} veh/h with {_names(data, [most])}."]
    span = f"{_flow(least['discharge_veh_h'])} to {_flow(most['discharge_veh_h'])}"
    lines = [f"Under a standing queue, the merge carries from {span} veh/h."]
    humans = {_discharge(cell) for cell in measured if not cell["penetration"]}
    lines += [f"Without CAVs it carries {humans.pop()}."] if len(humans) == 1 else []
    for word, cell in (("highest", most), ("lowest", least)):
        if cell["penetration"] or len(lines) == 1:
            lines.append(f"The {word} mean is {_discharge(cell)}, with {_names(data, [cell])}.")
    return lines


def _is_starved(cell: Row, road: str) -> bool:
    got, asked = cell["ramp_share"], cell["ramp_demand_share"]
    return got is not None and bool(got < _STARVED * asked if road == "ramp" else 1 - got < _STARVED * (1 - asked))


def _names(data: SweepData, cells: Sequence[Row]) -> str:
    axes = sorted(varying(data) or ["controller", "penetration"], key=lambda axis: axis != "controller")
    return listed([f"“{', '.join(capacity_plots.words(axis, cell[axis]) for axis in axes)}”" for cell in cells])


def _flow(value: float | None) -> str:
    return "-" if value is None else f"{value:,.0f}"


def _discharge(cell: Row) -> str:
    mean, high = cell["discharge_veh_h"], cell["discharge_high"]
    return _flow(mean) if high is None else f"{_flow(mean)} ± {_flow(high - mean)}"
