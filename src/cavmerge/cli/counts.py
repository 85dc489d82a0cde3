"""`cavmerge counts`."""

import json
import shlex
from argparse import Namespace
from typing import Any

from cavmerge.cli.parser import counts_options
from cavmerge.cli.tables import print_table
from cavmerge.results.reports.summary_text import TextTable
from cavmerge.scenario.counts.reading import flag
from cavmerge.scenario.counts.survey import counts

_MOST_ROWS = 300  # A day in intervals of five minutes is shown whole.


def main(options: Namespace) -> None:
    found = counts(options.file, **counts_options(options))
    if options.json:
        print(json.dumps(found, indent=2))
        return
    print(f"{found['file']}: {found['format']}")
    readings = [(name, *field.values()) for series in found["series"] for name, field in series["reading"].items()]
    rows = [[flag(f"counts_{name}"), value, why] for name, value, why in dict.fromkeys(readings)]
    _print_some(["reading", "value", "because"], rows, labels=3)
    header = ["name", "unit", "from", "to", "interval", "intervals", "missing", "vehicles", "peak (veh/h)"]
    _print_some(header, [_series_row(series) for series in found["series"]], labels=4)
    if found["intervals"]:
        header = ["from", "length", "in the file", "vehicles", "flow (veh/h)"]
        _print_some(header, [_interval_row(row) for row in found["intervals"]], labels=1)
    else:
        source = f"{found['file']}#{found['series'][0]['name']}"
        print(f"To see or use one of them, add its name: {shlex.quote(source)}")
    if found["other_columns"]:
        print(f"Not taken for counts: {', '.join(found['other_columns'])}")
    for note in found["notes"]:
        print(f"Note: {note}.")


def _print_some(header: list[str], rows: list[list[str]], labels: int) -> None:
    print_table(TextTable(header, rows[:_MOST_ROWS], labels))
    if len(rows) > _MOST_ROWS:
        print(f"There are {len(rows) - _MOST_ROWS} more rows, which --json prints too.")


def _series_row(series: dict[str, Any]) -> list[str]:
    words = [
        series["name"],
        series["unit"] or "not stated",
        series["from"],
        series["to"],
        _length(series["interval_s"]),
    ]
    return [*words, *(_number(series[key]) for key in ("intervals", "missing", "vehicles", "peak_veh_h"))]


def _interval_row(row: dict[str, Any]) -> list[str]:
    value = "missing" if row["value"] is None else _number(row["value"], 3)
    return [row["from"], _length(row["length_s"]), value, _number(row["vehicles"], 1), _number(row["flow_veh_h"])]


def _length(seconds: int) -> str:
    return f"{seconds} s" if seconds % 60 else f"{seconds // 60} min"


def _number(value: float | None, digits: int = 0) -> str:
    return "-" if value is None else f"{round(value, digits):.10g}"
