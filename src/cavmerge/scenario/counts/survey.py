"""`cavmerge.counts`: what the reader understands of a file."""

from collections import Counter
from itertools import pairwise
from pathlib import Path
from typing import Any

from cavmerge.errors import InputError, suggest
from cavmerge.scenario.counts import choice, demand, window
from cavmerge.scenario.counts.hints import OPTIONS, Hints
from cavmerge.scenario.counts.series import CountsFile, Series

_KEYWORDS = [name for name in OPTIONS if not name.endswith("_counts")]


def counts(file: str | Path, **options: object) -> dict[str, Any]:
    """Read `FILE` or `FILE#NAME`, and return what `cavmerge counts --json` prints.

    `options` are the counts options of `run`, such as `counts_unit` and `from_time`. The result has the file's
    `format`, a list of its `series`, and `notes`. If one series is meant, `intervals` has its counts.
    """
    if unknown := [name for name in options if name not in _KEYWORDS]:
        raise InputError(f"counts() has no option '{unknown[0]}'. {suggest(unknown[0], _KEYWORDS)}")
    hints = Hints.of(options)
    start, stop = (window.Moment.of(f"--{name}", options.get(f"{name}_time")) for name in ("from", "to"))
    read = CountsFile(file, hints)
    with read.naming_it():
        found = _series(read)
        demand.check_unit(found, hints.unit)
        found = [series.with_unit(hints.unit) for series in found]
        if start or stop:
            found = [series.within(window.between(series, series.span, start, stop)) for series in found]
    notes = [note for series in found for note in (*series.notes, *_doubts(series))]
    if any(series.unit is None for series in found):
        notes.append(demand.unit_question(read))
    return {
        "file": str(read.path),
        "format": "; ".join(dict.fromkeys(table.form for table in read.tables)),
        "series": [_overview(series) for series in found],
        "other_columns": list(dict.fromkeys(column.labels[-1] for column in read.columns if not column.is_flow)),
        "intervals": _intervals(found[0]) if len(found) == 1 else None,
        "notes": list(dict.fromkeys(notes)),
    }


def _series(file: CountsFile) -> list[Series]:
    flows = [column for column in file.columns if column.is_flow]
    if file.wanted or len(flows) < 2 or choice.whole_road(flows, ""):
        return [choice.chosen(file)]
    return [file.series(column) for column in flows]


def _doubts(series: Series) -> list[str]:
    notes = []
    if series.is_dated and not series.dates_known:
        notes.append("its date may be day first or month first, which matters only for --from with a date")
    if any(slot.entry.imputed for slot in series.slots):
        notes.append("some counts are 0% observed: they are estimates, not measured")
    if twice := next((after for before, after in pairwise(series.slots) if after.begin < before.end), None):
        notes.append(
            f"'{series.name}' has two counts for {series.when(twice.clock)}, so a run cannot include that time"
        )
    return notes


def _overview(series: Series) -> dict[str, Any]:
    rows = _intervals(series)
    flows = [row["flow_veh_h"] for row in rows if row["flow_veh_h"] is not None]
    lengths = Counter(slot.length for slot in series.slots)
    return {
        "name": series.name,
        "unit": demand.unit_text(series.unit),
        "from": series.when(series.span[0]),
        "to": series.when(series.span[1]),
        "interval_s": lengths.most_common(1)[0][0],
        "intervals": len(rows),
        "missing": sum(row["value"] is None for row in rows),
        "vehicles": round(sum(row["vehicles"] or 0 for row in rows), 6) if flows else None,
        "peak_veh_h": max(flows, default=None),
    }


def _intervals(series: Series) -> list[dict[str, Any]]:
    """Return a row for each interval. A stretch for which the file has no row gets one, as missing."""
    flows = series.flows() if series.unit is not None else [None] * len(series.slots)
    rows, reached = [], series.slots[0].begin
    for slot, value, flow in zip(series.slots, series.values, flows, strict=True):
        if slot.begin > reached:
            rows.append(_row(series, reached - slot.shift, slot.begin - reached, None, None))
        rows.append(_row(series, slot.clock, slot.length, value, flow))
        reached = slot.end
    return rows


def _row(series: Series, clock: int, length: int, value: float | None, flow: float | None) -> dict[str, Any]:
    return {
        "from": series.when(clock),
        "length_s": length,
        "value": value,
        "vehicles": None if flow is None else round(flow * length / 3600, 6),
        "flow_veh_h": None if flow is None else round(flow, 6),
    }
