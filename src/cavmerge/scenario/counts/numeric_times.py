"""Rewrite times that are plain numbers, such as a column of hours, into cells that `stamps` reads.

A number is taken for a time only if its heading says so, or if the user gives the intervals' length.
"""

import re
from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from itertools import pairwise

from cavmerge.scenario.counts import numbers, stamps, words
from cavmerge.scenario.counts.hints import Hints
from cavmerge.scenario.profile import DAY

Rows = list[list[str]]

_HEADER_WITHIN = 60  # lines
_PARTS_OF_A_DAY = (24, 48, 96, 288)
_SPREADSHEET_DAYS = range(30_000, 70_000)  # The years 1982 to 2091, as a spreadsheet counts days.


def spell_out(rows: Rows) -> None:
    """Rewrite the numbers under headings such as "hour", "year" or "time (s)", and headings such as "H07"."""
    for index, header in enumerate(rows[:_HEADER_WITHIN]):
        if _hours_across(header):
            return
        body = [row for row in rows[index + 1 : index + 4] if any(map(numbers.is_number, row))]
        is_header = body and sum(map(bool, header)) > 1 and not numbers.is_number(header[0])
        if is_header and _columns_down(header, rows[index + 1 :]):
            return


def number_intervals(rows: Rows, hints: Hints) -> Rows:
    """Give times to a table that has none: to its columns if they are numbered, or else to its rows.

    That takes the intervals' length from the user, unless each row is a date with one column for each part of its day.
    """
    length, start = hints.interval_s, hints.start_s or 0
    for at, row in enumerate(rows[:_HEADER_WITHIN]):
        if not (numbered := _numbered(row)):
            continue
        is_dated = any(stamps.parse(cell) for below in rows[at + 1 : at + 3] for cell in below)
        if length := length or (DAY // len(numbered) if is_dated and len(numbered) in _PARTS_OF_A_DAY else None):
            times = {index: stamps.elapsed_cell(start + count * length) for count, index in enumerate(numbered)}
            return [*rows[:at], [times.get(index, cell) for index, cell in enumerate(row)], *rows[at + 1 :]]
    filled = [index for index, row in enumerate(rows) if any(map(numbers.is_number, row))]
    if not (length and filled):
        return rows
    times = {
        index: stamps.elapsed_cell(start + (index - filled[0]) * length) for index in range(filled[0], filled[-1] + 1)
    }
    return [[times.get(index, ""), *row] for index, row in enumerate(rows)]


def _numbered(row: Sequence[str]) -> list[int]:
    """Return the columns that count up from 0 or 1, as in `0, 1, 2` or, if there are many, `V00, V01, V02`."""
    found = {index: one for index, cell in enumerate(row) if (one := re.fullmatch(r"([A-Za-z]?)(\d{1,4})", cell))}
    counts = [int(one[2]) for one in found.values()]
    least = min(_PARTS_OF_A_DAY) if any(one[1] for one in found.values()) else 3
    return (
        list(found) if len(counts) >= least and counts[0] < 2 and all(b == a + 1 for a, b in pairwise(counts)) else []
    )


def _hours_across(header: list[str]) -> bool:
    found = [
        re.fullmatch(r"(?:h|hr|hour|stunde|uur|hora)[ _]?(\d\d?)|(\d\d?\.\d\d)", words.plain(cell)) for cell in header
    ]
    times = [_dotted(one[2]) if one[2] else f"{one[1]}:00" for one in found if one]
    seconds = [stamp.time or 0 for time in times if (stamp := stamps.parse(time))]
    if len(seconds) < 4 or len({(after - before) % DAY for before, after in pairwise(seconds)}) > 1 or not any(seconds):
        return False
    header[:] = [times.pop(0) if one else cell for cell, one in zip(header, found, strict=True)]
    return True


def _columns_down(header: Sequence[str], rows: Rows) -> bool:
    def column(meaning: words.Meaning) -> int | None:
        return next(
            (index for index, cell in enumerate(header) if meaning.is_all_of(cell) and _cells(rows, index)), None
        )

    year, month, day, hour, minute = map(
        column, (words.YEAR, words.MONTH, words.DAY_OF_MONTH, words.HOUR, words.MINUTE)
    )
    changed = False
    if year is not None and month is not None and day is not None:
        changed = _join(rows, (day, month, year), "{2}-{1}-{0}")
    if hour is not None and all(cell.isdigit() and int(cell) <= 24 for cell in _cells(rows, hour)):
        changed |= _join(rows, (hour,), "{}:00") if minute is None else _join(rows, (hour, minute), "{}:{:0>2}")
    for index, heading in enumerate(header):
        is_minutes = index == minute and hour is None
        names_a_time = is_minutes or words.TIME.within(heading) or words.DATE.within(heading)
        if names_a_time and (cells := _cells(rows, index)) and (convert := _converter(heading, cells)):
            for row in rows:
                if index < len(row) and numbers.is_number(row[index]):
                    row[index], changed = convert(row[index]), True
    return changed


def _cells(rows: Rows, index: int) -> list[str]:
    """Return a column's numbers, unless it holds times already."""
    cells = [row[index] for row in rows if index < len(row) and row[index]]
    found = [cell for cell in cells if numbers.is_number(cell)]
    return found if 2 * len(found) > len(cells) else []


def _join(rows: Rows, indices: tuple[int, ...], form: str) -> bool:
    """Write the cells of several columns into the first of them."""
    for row in rows:
        if max(indices) < len(row) and all(row[index].isdigit() for index in indices):
            cells = [row[index] for index in indices]
            for index in indices:
                row[index] = ""
            row[indices[0]] = form.format(*cells)
    return True


def _converter(heading: str, cells: Sequence[str]) -> Callable[[str], str] | None:
    def every(pattern: str) -> bool:
        return all(re.fullmatch(pattern, cell) for cell in cells)

    def number(cell: str) -> float:
        return min(numbers.value(cell, None) or 0.0, 9e9)

    if every(r"(19|20)\d\d[01]\d[0-3]\d(\d{4}|\d{6})?"):
        return lambda cell: f"{cell[:4]}-{cell[4:6]}-{cell[6:8]} " + ":".join(re.findall("..", cell[8:]))
    if every(r"1\d{9}(\d{3}|\.0+)?"):
        return lambda cell: (datetime(1970, 1, 1) + timedelta(seconds=int(cell[:10]))).isoformat() + "Z"
    if words.FLOW.within(heading) or re.search("travel|loss|delay|gap|reise", words.plain(heading)):
        return None
    in_seconds = words.SECOND.within(heading) or words.plain(heading) in ("interval_begin", "interval_end")
    if in_seconds or (words.MINUTE.within(heading) and "hh" not in heading.lower()):
        return lambda cell: stamps.elapsed_cell(number(cell) * (1 if in_seconds else 60))
    if every(r"[012]?\d\.[0-5]\d") and _steps_evenly([_dotted(cell) for cell in cells], cells):
        return _dotted
    if every(r"\d{1,4}") and _steps_evenly([_compact(cell) for cell in cells], cells):
        return _compact
    are_days = every(r"\d{5}([.,]\d+)?") and int(cells[0][:5]) in _SPREADSHEET_DAYS
    if are_days and (words.DATE.within(heading) or any(re.search(r"[.,]\d{4}", cell) for cell in cells)):
        return lambda cell: str(datetime(1899, 12, 30) + timedelta(seconds=round(float(cell.replace(",", ".")) * DAY)))
    return None


def _dotted(cell: str) -> str:
    return cell.replace(".", ":")


def _compact(cell: str) -> str:
    return f"{int(cell) // 100}:{int(cell) % 100:02}"


def _steps_evenly(times: Sequence[str], cells: Sequence[str]) -> bool:
    """Tell 745, 800, 815 on a clock from 300, 600, 900 in seconds: the first step evenly only as times."""
    found = [stamps.parse(time) for time in times]
    if not all(found):
        return False
    seconds = sorted({stamp.time or 0 for stamp in found if stamp})
    plain = sorted({int(cell.replace(".", "")) for cell in cells})
    as_times, as_numbers = (len({b - a for a, b in pairwise(values)}) for values in (seconds, plain))
    dotted = "." in cells[0] and any(not cell.endswith(("00", "50")) for cell in cells)
    return as_times < as_numbers or dotted or any(re.fullmatch(r"0\d\.?\d\d", cell) for cell in cells)
