"""Read a counts file into tables: by its published format if it has one, and else as any table."""

import io
import re
from collections.abc import Iterator
from pathlib import Path
from typing import IO
from xml.etree import ElementTree

from cavmerge.errors import InputError
from cavmerge.scenario.counts import files, numbers, stamps, table, words
from cavmerge.scenario.counts.columns import Column, Entry, Table
from cavmerge.scenario.counts.hints import Hints
from cavmerge.scenario.counts.stamps import Stamp
from cavmerge.scenario.text import decode

# The start of a line of PeMS's station file: time, station, district, freeway, direction and type of lane.
_PEMS_LINE = re.compile(r"\d\d/\d\d/\d{4} \d\d:\d\d:\d\d,\d+,\d+,\d+,[NSEW],[A-Z]{2},")
_PEMS_OBSERVED, _PEMS_FLOW = 8, 9
_WEBTRIS_TOTALS = ("total volume", "total carriageway flow")
_WEBTRIS_INTERVAL = 900  # s


def read(path: Path, hints: Hints, wanted: str = "") -> list[Table]:
    """`wanted` is the name that will be chosen. It spares keeping the thousands of stations of a PeMS file."""
    with files.opened(path) as stream:
        start = decode(files.head(stream))[0].lstrip()
        if start.startswith("<"):
            return [_sumo_output(stream)]
        if _PEMS_LINE.match(start) and b"\0" not in files.head(stream):
            return [_pems_stations(stream, wanted)]
        sheets = files.sheets(stream)
    tables, failure = {}, InputError("it is empty")
    for sheet in (sheet for sheet in sheets if any(map(any, sheet.rows))):
        try:
            tables[sheet.name] = _any_table(sheet, hints)
        except table.NoTimesError as error:
            failure = error
    if not tables:
        raise failure
    for name, found in tables.items():
        for column in found.columns:
            if len(tables) > 1:
                column.labels = (name, *column.labels)
    return list(tables.values())


def _any_table(sheet: files.Sheet, hints: Hints) -> Table:
    rows = [row for row in sheet.rows[:20] if any(row)]
    headers = [[words.plain(cell) for cell in row] for row in rows]
    if any(_PEMS_LINE.match(",".join(row)) for row in rows):  # It has been saved again by another program.
        return _pems_rows(enumerate(sheet.rows, 1))
    if header := next((row for row in headers if {"detector", "time", "qpkw"} <= set(row)), None):
        return _dfrouter(sheet, header)
    found = table.read(sheet, hints)
    if any(set(_WEBTRIS_TOTALS) & set(row) and {"time period ending", "local time"} & set(row) for row in headers):
        _as_webtris(found)
    elif any(column.labels[-1].endswith("nVehContrib") for column in found.columns):  # SUMO's E1 output, as a table.
        for column in found.columns:
            column.unit, column.is_flow = words.PER_INTERVAL, column.labels[-1].endswith("nVehContrib")
    return found


def _as_webtris(found: Table) -> None:
    """Keep the total. A time is that of the last minute with data, within a quarter of an hour."""
    found.form, found.times = f"WebTRIS, as {found.form}", "begin"
    for column in found.columns:
        column.unit = words.PER_INTERVAL
        column.is_flow = words.plain(column.labels[-1]) in _WEBTRIS_TOTALS
        for index, entry in enumerate(column.entries):
            begin = (entry.stamp.time or 0) // _WEBTRIS_INTERVAL * _WEBTRIS_INTERVAL
            stamp = entry.stamp._replace(time=begin, until=begin + _WEBTRIS_INTERVAL)
            column.entries[index] = entry._replace(stamp=stamp)


def _pems_stations(stream: IO[bytes], wanted: str) -> Table:
    lines = enumerate(io.TextIOWrapper(stream, "utf-8-sig", "replace"), 1)
    stations = tuple(f",{name}," for name in wanted.split("+")) if re.fullmatch(r"[\d+]+", wanted) else ("",)
    kept = ((number, line) for number, line in lines if any(station in line for station in stations))
    found = _pems_rows((number, line.split(",", _PEMS_FLOW + 1)) for number, line in kept)
    if not found.columns:
        raise InputError(f"it has no station '{wanted}'. `cavmerge counts` lists the stations")
    return found


def _pems_rows(rows: Iterator[tuple[int, list[str]]]) -> Table:
    columns: dict[str, Column] = {}
    for line, row in rows:
        if len(row) > _PEMS_FLOW and (stamp := stamps.parse(row[0])):
            if row[1] not in columns:
                columns[row[1]] = Column((row[1],), unit=words.PER_INTERVAL, aliases=(row[5],))
            columns[row[1]].entries.append(Entry(stamp, row[_PEMS_FLOW].strip(), line, row[_PEMS_OBSERVED] == "0"))
    return Table("PeMS station file", list(columns.values()), dates="month-first", times="begin")


def _dfrouter(sheet: files.Sheet, header: list[str]) -> Table:
    """`Time` is the begin in minutes. The count is that of cars (PKW) and lorries (LKW) together."""
    columns: dict[str, Column] = {}
    for line, cells in enumerate(sheet.rows, 1):
        row = dict(zip(header, cells, strict=False))
        if (minutes := numbers.value(row.get("time", ""), None)) is not None:
            parts = [numbers.value(row.get(kind, ""), None) for kind in ("qpkw", "qlkw") if kind in header]
            total = "" if None in parts else f"{sum(filter(None, parts)):.6f}"
            name = row.get("detector", "")
            column = columns.setdefault(name, Column((name,), unit=words.PER_INTERVAL))
            column.entries.append(Entry(Stamp(time=round(60 * minutes), elapsed=True), total, line))
    return Table("SUMO's measures for dfrouter and flowrouter", list(columns.values()), times="begin")


def _sumo_output(stream: IO[bytes]) -> Table:
    """Read the output of induction loops (E1), or edge data, in which a vehicle counts as it gets onto the edge."""
    columns: dict[str, Column] = {}
    try:
        for _, element in ElementTree.iterparse(stream):
            if element.tag != "interval":
                continue
            begin, end = (_sumo_seconds(element.attrib[name]) for name in ("begin", "end"))
            for name, count in _sumo_counts(element) if end > begin else ():
                column = columns.setdefault(name, Column((name,), unit=words.PER_INTERVAL))
                column.entries.append(Entry(Stamp(time=begin, until=end, elapsed=True), count, 0))
            element.clear()
    except (ElementTree.ParseError, ValueError, LookupError, OverflowError) as error:
        raise InputError(f"it is not the whole XML output of a SUMO detector ({error})") from error
    if not columns:
        raise InputError("it is XML, but holds neither the output of SUMO's induction loops nor SUMO's edge data")
    return Table("SUMO's detector output", list(columns.values()), times="begin")


def _sumo_counts(interval: ElementTree.Element) -> Iterator[tuple[str, str]]:
    if "nVehContrib" in interval.attrib:
        yield interval.attrib["id"], interval.attrib["nVehContrib"]
    for edge in interval.iterfind("edge[@entered]"):
        yield edge.attrib["id"], f"{float(edge.attrib['entered']) + float(edge.get('departed', 0)):.6f}"


def _sumo_seconds(text: str) -> int:
    fields = reversed(text.split(":"))
    return round(sum(float(field) * unit for field, unit in zip(fields, (1, 60, 3600, 86_400), strict=False)))
