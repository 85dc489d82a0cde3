"""`cavmerge.counts`: what the reader understands of a file."""

from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from typing import Any

from cavmerge.errors import InputError, suggest
from cavmerge.scenario.counts import choice, demand, window
from cavmerge.scenario.counts.reading import OPTIONS, FileReading
from cavmerge.scenario.counts.timeline import Series, Slot

_KEYWORDS = [name for name in OPTIONS if not name.endswith("_counts")]


def counts(file: str | Path, **options: object) -> dict[str, Any]:
    """Read `FILE` or `FILE#NAME`, and return what `cavmerge counts --json` prints.

    `options` are the counts options of `run`, such as `counts_unit` and `from_time`. The result has the file's
    `format`, a list of its `series`, and `notes`. Each series has its `reading`. If one series is meant,
    `intervals` has its counts.
    """
    if unknown := [name for name in options if name not in _KEYWORDS]:
        raise InputError(f"counts() has no option '{unknown[0]}'. {suggest(unknown[0], _KEYWORDS)}")
    given = FileReading.of(options)
    start, stop = (window.Moment.of(f"--{name}", options.get(f"{name}_time")) for name in ("from", "to"))
    read = choice.CountsFile(str(file), given)
    flows = [column for column in read.columns if column.is_flow]
    found = [read.chosen()] if read.wanted or len(flows) < 2 or choice.whole_road(flows, "") else []
    with read.naming_it():
        found = found or [read.series(column) for column in flows]
        given.check_obeyed([series.reading for series in found])
        if start or stop:
            found = [_within(series, *window.between(series, series.span, start, stop)) for series in found]
    notes = [note for series in found for note in _obstacles(series)]
    return {
        "file": str(read.path),
        "format": read.form,
        "series": [_overview(series) for series in found],
        "other_columns": list(dict.fromkeys(column.labels[-1] for column in read.columns if not column.is_flow)),
        "intervals": [_row(found[0], slot) for slot in found[0].slots] if len(found) == 1 else None,
        "notes": list(dict.fromkeys(notes)),
    }


def _within(series: Series, begin: int, end: int) -> Series:
    if not (kept := [slot for slot in series.slots if begin - slot.length < slot.clock < end]):
        raise InputError(f"'{series.name}' has no counts between --from and --to")
    return replace(series, slots=kept)


def _obstacles(series: Series) -> list[str]:
    """Say for what a run would refuse these counts."""
    notes = [demand.UNIT_QUESTION] if series.reading.unit is None else []
    if twice := next((after for before, after in pairwise(series.slots) if after.begin < before.end), None):
        notes.append(f"'{series.name}' has two counts for {series.when(twice.clock)}, which a run cannot include")
    return notes


def _overview(series: Series) -> dict[str, Any]:
    rows, reading = [_row(series, slot) for slot in series.slots], series.reading
    flows = [row["flow_veh_h"] for row in rows if row["flow_veh_h"] is not None]
    return {
        "name": series.name,
        "columns": list(series.columns),
        "reading": {name: {"value": reading.text(name), "because": why} for name, why in reading.reasons.items()},
        "unit": reading.text("unit"),
        "from": series.when(series.span[0]),
        "to": series.when(series.span[1]),
        "interval_s": reading.interval,
        "intervals": len(rows),
        "missing": sum(row["value"] is None for row in rows),
        "vehicles": round(sum(row["vehicles"] or 0 for row in rows), 6) if flows else None,
        "peak_veh_h": max(flows, default=None),
    }


def _row(series: Series, slot: Slot) -> dict[str, Any]:
    flow = series.flow(slot)
    return {
        "from": series.when(slot.clock),
        "length_s": slot.length,
        "value": slot.value,
        "vehicles": None if flow is None else round(flow * slot.length / 3600, 6),
        "flow_veh_h": None if flow is None else round(flow, 6),
    }
