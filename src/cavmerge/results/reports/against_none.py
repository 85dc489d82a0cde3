"""Each controller of a sweep against `none`: the table, and the warning where it is worse."""

from collections.abc import Iterator

from cavmerge.results.measures.comparison import Comparison, compare
from cavmerge.results.measures.statistics import Estimate, group, paired_difference
from cavmerge.results.reports.metrics import METRICS, cell_label, lead_metric, value_text, varying
from cavmerge.results.reports.summary_text import TextTable, number
from cavmerge.results.storage.sweep_folder import SweepData

BASELINE = "none"

_Entry = tuple[tuple[object, ...], str, Comparison, Estimate]


def _axes(data: SweepData) -> list[str]:
    return [axis for axis in varying(data) if axis != "controller"]


def _entries(data: SweepData) -> Iterator[_Entry]:
    """Yield each cell's values and controller, with its comparison and its change in fuel."""
    key = lead_metric(data)
    for values, runs in group(data.rows, _axes(data)).items():
        controllers = group(runs, ["controller"])
        if baseline := controllers.pop((BASELINE,), None):
            for (name,), ours in controllers.items():
                yield values, name, compare(ours, baseline, key), paired_difference(ours, baseline, "trip_fuel_g")


def table(data: SweepData, brief: bool = False) -> TextTable:
    """It has no rows if the sweep has no `none`. `brief` leaves out what a terminal has no room for."""
    axes, key = _axes(data), lead_metric(data)
    header = ["verdict", f"change in {METRICS[key]}", "change (%)", "with none", "change in fuel (g)", "pairs"]
    shown = header[:3] if brief else header
    rows = []
    for values, name, result, fuel in _entries(data):
        verdict = result.verdict.upper() if result.verdict == "worse" else result.verdict
        cells = [
            verdict + (f" ({result.reason})" if result.reason else ""),
            result.change.text(signed=True),
            Estimate(result.percent, None, 0).text(1, signed=True),
            number(result.baseline),
            fuel.text(signed=True),
            str(result.change.seeds),
        ]
        rows.append([*map(value_text, axes, values), name, *cells[: len(shown)]])
    return TextTable([*axes, "against none", *shown], rows, len(axes) + 2)


def alerts(data: SweepData) -> list[str]:
    by_controller: dict[str, list[tuple[tuple[object, ...], Comparison]]] = {}
    for values, name, result, _ in _entries(data):
        by_controller.setdefault(name, []).append((values, result))
    lines = []
    for name, results in by_controller.items():
        if not (worse := [entry for entry in results if entry[1].verdict == "worse"]):
            continue
        values, worst = max(worse, key=lambda entry: entry[1].change.mean or 0.0)
        where = f" in {len(worse)} of {len(results)} cells. At {cell_label(_axes(data), values)}" if values else ""
        change = f"{METRICS[lead_metric(data)]} {worst.change.text(signed=True)}"
        lines.append(f"WORSE: {name} does worse than none{where}: {', '.join(filter(None, (change, worst.reason)))}.")
    return lines
