"""Rewrite times that are plain numbers, such as a column of hours, into cells that `stamps` reads.

A number is taken for a time only if its heading names one, or if the user gives the intervals' length.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from datetime import datetime, timedelta
from itertools import chain, pairwise, product

from cavmerge.errors import InputError
from cavmerge.scenario.counts import numbers, stamps, words
from cavmerge.scenario.counts.files import Rows
from cavmerge.scenario.counts.reading import FileReading
from cavmerge.scenario.profile import DAY

_HEADER_WITHIN = 60  # lines
_PARTS_OF_A_DAY = (24, 48, 96, 288)
_SPREADSHEET_DAYS = range(30_000, 70_000)  # The years 1982 to 2091, as a spreadsheet counts days.
_MINUTES_AND_SECONDS = re.compile(r"(?<![a-z:])(?:mm?|min):(?:ss?|sec)\b", re.I)


def spelled_out(rows: Rows, reading: FileReading) -> Rows:
    """Rewrite the numbers under headings such as "hour", "year" or "time (s)", and headings such as "H07"."""
    for index, header in enumerate(rows[:_HEADER_WITHIN]):
        if places := [i for i, cell in enumerate(header) if _MINUTES_AND_SECONDS.search(cell)]:
            for row in rows[index:]:  # The times stand under that heading, or beside it.
                row[:] = [
                    _minutes_and_seconds(one) if i in places or row is header else one for i, one in enumerate(row)
                ]
        below = rows[index + 1 :]
        if _lacks_row_names_heading(header, [row for row in below[:3] if any(map(numbers.is_number, row))]):
            header.insert(0, "index")
        has_clock = times_of_day(chain(*below[:3])) and times_of_day(chain(*below[:400])) > 1
        if not has_clock and _hours_across(header):
            break
        # Beside written times of day, only a date is looked for.
        named = [one if not has_clock or words.is_date(one) or one == reading.time_column else "" for one in header]
        is_header = sum(map(bool, header)) > 1 and any(map(numbers.is_number, chain(*below[:3])))
        if is_header and _columns_down(named, below, reading):
            break
    return rows


def times_of_day(cells: Iterable[str]) -> int:
    """Count the different times of day in some cells."""
    return len({stamp.time for stamp in map(stamps.parse, cells) if stamp} - {None})


def _lacks_row_names_heading(header: Sequence[str], body: Rows) -> bool:
    """R begins each row with its number or name, and gives that no heading, so all others stand one place too early."""
    if not body or sum(map(bool, header)) < 2 or not all(len(row) == len(header) + 1 and row[-1] for row in body):
        return False
    times = [cell for heading, cell in zip(header, body[0][1:], strict=True) if words.is_time(heading)]
    return body[0][0] == "1" or (bool(times) and all(map(stamps.parse, times)))


def numbered(rows: Rows, reading: FileReading) -> Rows:
    """Give times to a table that has none: to its columns if they are numbered, or else to its rows.

    That takes the intervals' length from the user, unless each row is a date with one column for each part of its day.
    """
    length, start = reading.interval, reading.start or 0
    for at, row in enumerate(rows[:_HEADER_WITHIN]):
        if not (places := _counting_up(row)):
            continue
        is_dated = any(stamps.parse(cell) for below in rows[at + 1 : at + 3] for cell in below)
        if length := length or (DAY // len(places) if is_dated and len(places) in _PARTS_OF_A_DAY else None):
            times = {index: stamps.elapsed_cell(start + count * length) for count, index in enumerate(places)}
            return [*rows[:at], [times.get(index, cell) for index, cell in enumerate(row)], *rows[at + 1 :]]
    filled = [index for index, row in enumerate(rows) if any(map(numbers.is_number, row))]
    if not (length and filled):
        return rows
    times = {at: stamps.elapsed_cell(start + (at - filled[0]) * length) for at in range(filled[0], filled[-1] + 1)}
    return [[times.get(index, ""), *row] for index, row in enumerate(rows)]


def _minutes_and_seconds(cell: str) -> str:
    found = re.fullmatch(r"(\d{1,4}):([0-5]\d)(?:[.,]0+)?(?: ?- ?\d{1,4}:[0-5]\d)?", cell)
    return stamps.elapsed_cell(60 * int(found[1]) + int(found[2])) if found else cell


def _counting_up(row: Sequence[str]) -> list[int]:
    """Return the columns that count up from 0 or 1, as in `0, 1, 2` or, if there are many, `V00, V01, V02`."""
    found = {index: one for index, cell in enumerate(row) if (one := re.fullmatch(r"([A-Za-z]?)(\d{1,4})", cell))}
    counts = [int(one[2]) for one in found.values()]
    least = min(_PARTS_OF_A_DAY) if any(one[1] for one in found.values()) else 3
    counts_up = len(counts) >= least and counts[0] < 2 and all(b == a + 1 for a, b in pairwise(counts))
    return list(found) if counts_up else []


def _hours_across(header: list[str]) -> bool:
    pattern = r"(?:h|hr|hour|stunde|uur|hora)[ _]?(\d\d?)|(\d\d?\.\d\d)"
    found = [re.fullmatch(pattern, words.plain(cell)) for cell in header]
    times = [_with_colon(one[2]) if one[2] else f"{one[1]}:00" for one in found if one]
    seconds = [stamp.time or 0 for time in times if (stamp := stamps.parse(time))]
    if len(seconds) < 4 or len({(after - before) % DAY for before, after in pairwise(seconds)}) > 1 or not any(seconds):
        return False
    header[:] = [times.pop(0) if one else cell for cell, one in zip(header, found, strict=True)]
    return True


def _columns_down(header: Sequence[str], rows: Rows, reading: FileReading) -> bool:
    """Rewrite the columns whose headings name a time, and tell whether there were any."""
    year, month, day, hour, minute = (
        next((index for index, cell in enumerate(header) if meaning.is_all_of(cell) and _cells(rows, index)), None)
        for meaning in (words.YEAR, words.MONTH, words.DAY_OF_MONTH, words.HOUR, words.MINUTE)
    )
    rewrites: list[tuple[tuple[int, ...], Callable[..., str]]] = []
    if year is not None and month is not None and day is not None:
        rewrites.append(((day, month, year), "{2}-{1}-{0}".format))
    if hour is not None and all(cell.isdigit() and int(cell) <= 24 for cell in _cells(rows, hour)):
        rewrites.append(((hour,), "{}:00".format) if minute is None else ((hour, minute), "{}:{:0>2}".format))
    for index, heading in enumerate(header):
        names_a_time = (index == minute and hour is None) or words.is_time(heading) or words.DATE.within(heading)
        if names_a_time and (cells := _cells(rows, index)) and (convert := _converter(heading, cells, reading)):
            rewrites.append(((index,), convert))
    for (places, join), row in product(rewrites, rows):
        if max(places) < len(row) and all(numbers.is_number(row[index]) for index in places):
            cell = join(*(row[index] for index in places))
            for index in places:  # The numbers of several columns become one cell, in the first of them.
                row[index] = cell if index == places[0] else ""
    return bool(rewrites)


def _cells(rows: Rows, index: int) -> list[str]:
    """Return a column's numbers, unless it holds times already."""
    cells = [row[index] for row in rows if index < len(row) and row[index]]
    found = [cell for cell in cells if numbers.is_number(cell)]
    return found if 2 * len(found) > len(cells) else []


def _converter(heading: str, cells: Sequence[str], reading: FileReading) -> Callable[[str], str] | None:
    def every(pattern: str) -> bool:
        return all(re.fullmatch(pattern, cell) for cell in cells)

    if every(r"(19|20)\d\d[01]\d[0-3]\d(\d{4}|\d{6})?"):
        return lambda cell: f"{cell[:4]}-{cell[4:6]}-{cell[6:8]} " + ":".join(re.findall("..", cell[8:]))
    if every(r"1\d{9}(\d{3}|\.0+)?"):
        return lambda cell: f"@{cell[:10]}"
    if every(r"\d{6}") and words.DATE.within(heading):
        if not reading.dates and len(set(cells)) > 1:
            raise InputError(f"a date such as {cells[0]} needs --counts-dates year-first, day-first or month-first")
        return lambda cell: "/".join(re.findall("..", cell)) if reading.dates else ""
    if words.FLOW.within(heading):
        return None
    in_seconds = words.SECOND.within(heading) or words.plain(heading) in ("interval_begin", "interval_end")
    if in_seconds or (words.MINUTE.within(heading) and "hh" not in heading.lower()):
        return lambda cell: stamps.elapsed_cell(min(numbers.value(cell, None) or 0, 1e8) * (1 if in_seconds else 60))
    if (every(r"[012]?\d\.[0-5]\d") or every(r"\d{1,4}")) and _are_clock_times(cells):
        return _with_colon
    are_days = every(r"\d{5}([.,]\d+)?") and int(cells[0][:5]) in _SPREADSHEET_DAYS
    if are_days and (words.DATE.within(heading) or any(re.search(r"[.,]\d{4}", cell) for cell in cells)):
        return lambda cell: str(datetime(1899, 12, 30) + timedelta(seconds=round(float(cell.replace(",", ".")) * DAY)))
    return None


def _with_colon(cell: str) -> str:
    return "{}:{:02}".format(*divmod(int(cell.replace(".", "")), 100))


def _are_clock_times(cells: Sequence[str]) -> bool:
    """Tell 745, 800, 815 on a clock from 300, 600, 900 in seconds: the first step evenly only as times."""
    found = [stamps.parse(_with_colon(cell)) for cell in cells]
    seconds = sorted({stamp.time or 0 for stamp in found if stamp})
    plain = sorted({int(cell.replace(".", "")) for cell in cells})
    as_times, as_numbers = (len({b - a for a, b in pairwise(values)}) for values in (seconds, plain))
    dotted = "." in cells[0] and any(not cell.endswith(("00", "50")) for cell in cells)
    return all(found) and (as_times < as_numbers or dotted or any(re.fullmatch(r"0\d\.?\d\d", cell) for cell in cells))
