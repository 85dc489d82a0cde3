"""Read a counts file into columns. A published format settles their reading, and any other table is left to `table`."""

import io
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import IO
from xml.etree import ElementTree

from cavmerge.errors import InputError
from cavmerge.scenario.counts import files, numbers, stamps, table, words
from cavmerge.scenario.counts.reading import Column, Entry, FileReading
from cavmerge.scenario.counts.stamps import Stamp
from cavmerge.scenario.text import decode

# The start of a line of PeMS's station file: time, station, district, freeway, direction and type of lane.
_PEMS_LINE = re.compile(r"\d\d/\d\d/\d{4} \d\d:\d\d:\d\d,\d+,\d+,\d+,[NSEW],[A-Z]{2},")
_PEMS_OBSERVED, _PEMS_FLOW = 8, 9
_WEBTRIS_TOTALS = {"total volume", "total carriageway flow"}
_WEBTRIS_INTERVAL = 900  # s
_FORMAT = "the published format"

Record = tuple[tuple[str, ...], Entry]
"""A station's name with its aliases, and one of its counts."""


def read(path: Path, given: FileReading, wanted: str) -> tuple[str, list[Column]]:
    """Return the file's form in words, and its columns. `wanted` spares keeping all of a PeMS file's stations."""
    with files.opened(path) as stream:
        start = decode(files.head(stream))[0].lstrip()
        if start.startswith("<"):
            return "SUMO's detector output", _stations(_sumo_output(stream), given)
        if _PEMS_LINE.match(start) and b"\0" not in files.head(stream):
            return _pems(_pems_lines(stream, wanted), given)
        sheets = files.sheets(stream)
    tables = {sheet.name: _sheet(sheet, given) for sheet in sheets if any(map(any, sheet.rows))}
    if not tables:
        raise InputError("it is empty")
    if not (tables := {name: (form, columns) for name, (form, columns) in tables.items() if columns}):
        raise InputError(
            "no times of day with plain numbers beside them were found in it. If its intervals are only numbered, "
            "give their length with --counts-interval (such as 5min), and the first one's time with --counts-start. "
            "If its times are seconds or minutes, say so in their heading, as in time_s"
        )
    for name, (_, columns) in tables.items():
        for column in columns:
            column.title += f" {name}"
            column.labels = (name, *column.labels) if len(tables) > 1 else column.labels
    return next(iter(tables.values()))[0], [column for _, columns in tables.values() for column in columns]


def _sheet(sheet: files.Sheet, given: FileReading) -> tuple[str, list[Column]]:
    rows = [row for row in sheet.rows[:20] if any(row)]
    headers = [[words.plain(cell) for cell in row] for row in rows]
    headings = {cell for row in headers for cell in row}
    if any(_PEMS_LINE.match(",".join(row)) for row in rows):  # It has been saved again by another program.
        return _pems(enumerate(sheet.rows, 1), given)
    if header := next((row for row in headers if {"detector", "time", "qpkw"} <= set(row)), None):
        return "SUMO's measures for dfrouter and flowrouter", _stations(_dfrouter(sheet, header), given)
    if {"zst", "datum", "stunde", "kfz_r1"} <= headings:
        reading = given.stated(_FORMAT, times="end", dates="year-first", unit=words.PER_INTERVAL)
        return f"BASt, as {sheet.form}", table.read(sheet, reading)
    columns = table.read(sheet, given)
    if _WEBTRIS_TOTALS & headings and {"time period ending", "local time"} & headings:
        for column in _only(columns, _WEBTRIS_TOTALS):
            column.entries = [entry._replace(stamp=_quarter_hour(entry.stamp)) for entry in column.entries]
        return f"WebTRIS, as {sheet.form}", columns
    if counts := {heading for heading in headings if heading.endswith("nvehcontrib")}:  # SUMO's E1 output, as a table.
        _only(columns, counts)
    return sheet.form, columns


def _only(columns: list[Column], headings: set[str]) -> list[Column]:
    """Mark the columns in which a format keeps its vehicles, and return them."""
    for column in columns:
        column.is_flow = words.plain(column.labels[-1]) in headings
        column.reading = column.reading.stated(_FORMAT, unit=words.PER_INTERVAL)
    return [column for column in columns if column.is_flow]


def _quarter_hour(stamp: Stamp) -> Stamp:
    """A time of WebTRIS is that of the last minute with data, within a quarter of an hour."""
    begin = (stamp.time or 0) // _WEBTRIS_INTERVAL * _WEBTRIS_INTERVAL
    return stamp._replace(time=begin, until=begin + _WEBTRIS_INTERVAL)


def _stations(records: Iterable[Record], given: FileReading) -> list[Column]:
    reading = given.stated(_FORMAT, time_column="its own", times="begin", unit=words.PER_INTERVAL)
    columns: dict[str, Column] = {}
    for names, entry in records:
        if names[0] not in columns:
            columns[names[0]] = Column(names[:1], reading, names[1:])
        columns[names[0]].entries.append(entry)
    return list(columns.values())


def _pems_lines(stream: IO[bytes], wanted: str) -> Iterator[tuple[int, list[str]]]:
    stations = [f",{name}," for name in wanted.split("+")] if re.fullmatch(r"[\d+]+", wanted) else [""]
    for number, line in enumerate(io.TextIOWrapper(stream, "utf-8-sig", "replace"), 1):
        if number == 1 or any(station in line for station in stations):  # One station is kept, for a message to name.
            yield number, line.split(",", _PEMS_FLOW + 1)


def _pems(rows: Iterable[tuple[int, list[str]]], given: FileReading) -> tuple[str, list[Column]]:
    records = (
        ((row[1], row[5]), Entry(stamp, table.if_observed(row[_PEMS_FLOW].strip(), row[_PEMS_OBSERVED]), line))
        for line, row in rows
        if len(row) > _PEMS_FLOW and (stamp := stamps.parse(row[0]))
    )
    return "PeMS station file", _stations(records, given.stated(_FORMAT, dates="month-first"))


def _dfrouter(sheet: files.Sheet, header: list[str]) -> Iterator[Record]:
    """`Time` is the begin in minutes. The count is that of cars (PKW) and lorries (LKW) together."""
    for line, cells in enumerate(sheet.rows, 1):
        row = dict(zip(header, cells, strict=False))
        if (minutes := numbers.value(row.get("time", ""), None)) is not None:
            parts = [numbers.value(row.get(kind, ""), None) for kind in ("qpkw", "qlkw") if kind in header]
            total = "" if None in parts else f"{sum(filter(None, parts)):.6f}"
            yield (row.get("detector", ""),), Entry(Stamp(time=round(60 * minutes), elapsed=True), total, line)


def _sumo_output(stream: IO[bytes]) -> list[Record]:
    """Read the output of induction loops (E1), or edge data, in which a vehicle counts as it gets onto the edge."""
    records: list[Record] = []
    try:
        for interval in (element for _, element in ElementTree.iterparse(stream) if element.tag == "interval"):
            begin, end = (_sumo_seconds(interval.attrib[name]) for name in ("begin", "end"))
            stamp = Stamp(time=begin, until=end, elapsed=True)
            for one in (interval, *interval.iterfind("edge")) if end > begin else ():
                if count := one.get("nVehContrib") or one.get("entered"):
                    total = float(count) + float(one.get("departed", 0))
                    records.append(((one.attrib["id"],), Entry(stamp, f"{total:.6f}", 0)))
            interval.clear()
    except (ElementTree.ParseError, ValueError, LookupError, OverflowError) as error:
        raise InputError(f"it is not the whole XML output of a SUMO detector ({error})") from error
    if not records:
        raise InputError("it is XML, but holds neither the output of SUMO's induction loops nor SUMO's edge data")
    return records


def _sumo_seconds(text: str) -> int:
    fields = reversed(text.split(":"))
    return round(sum(float(field) * unit for field, unit in zip(fields, (1, 60, 3600, 86_400), strict=False)))
