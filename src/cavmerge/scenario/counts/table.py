"""Find the times, the stations and the counts in a table. One whose times run across is first turned to run down.

Stations may stand in columns or in rows, or be named in a column. A table may have titles, a row of units, and other
tables beside it.
"""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise, zip_longest
from statistics import mode

from cavmerge.errors import InputError
from cavmerge.scenario.counts import numbers, numeric_times, stamps, words
from cavmerge.scenario.counts.files import Rows, Sheet
from cavmerge.scenario.counts.reading import Column, Entry, FileReading
from cavmerge.scenario.counts.stamps import Date, Stamp
from cavmerge.scenario.profile import DAY

_SAMPLE = 400  # rows in which the times are looked for

Texts = tuple[str, ...]
Name = tuple[Texts, Texts]
"""A row's labels, and its other texts."""


@dataclass
class _Body:
    """The rows that hold counts, all of one width, and the headings over their columns."""

    rows: Rows
    lines: list[int]
    """Each row's index in the sheet."""
    headings: list[Texts]
    title: str

    def cells(self, index: int) -> list[str]:
        return [row[index] for row in self.rows]

    def heading(self, index: int) -> str:
        return " ".join(self.headings[index])

    def holds_values(self, index: int) -> bool:
        """A column of counts may be mostly missing, so one number is enough, unless the heading names a place."""
        return not words.is_place(self.heading(index)) and any(map(numbers.is_number, self.cells(index)))


def read(sheet: Sheet, reading: FileReading) -> list[Column]:
    """Return the sheet's columns. It has none if it has no times."""
    rows = numeric_times.spelled_out(sheet.rows, reading)
    if (columns := _along_its_times(replace(sheet, rows=rows), reading)) is not None:
        return columns
    reading = reading.settled("the file has no times", time_column="the intervals' numbers")
    return _along_its_times(replace(sheet, rows=numeric_times.numbered(rows, reading)), reading) or []


def if_observed(count: str, observed: str) -> str:
    """PeMS fills in an estimate where it observed nothing. That is a missing count, like any other text."""
    return "0% observed" if numbers.value(observed, None) == 0 else count


def _times(cells: Sequence[str]) -> list[Stamp | None]:
    """Return the times in a row or a column. Among dates with times, a bare date is how spreadsheets write midnight."""
    found = [stamps.parse(cell) for cell in cells]
    dated = any(stamp and stamp.date and stamp.time is not None for stamp in found)
    return [one if one and one.time is not None else one._replace(time=0) if one and dated else None for one in found]


def _along_its_times(sheet: Sheet, reading: FileReading) -> list[Column] | None:
    """Read a table along the column or the row that has the most different times of day, if any has one."""
    rows = sheet.rows
    counted = [row for row in rows[:_SAMPLE] if any(map(numbers.is_number, row))]
    down = [numeric_times.times_of_day(cells) for cells in zip_longest(*counted, fillvalue="")]
    across = [numeric_times.times_of_day(row) for row in rows[:_SAMPLE]]
    most = max(down, default=0)
    if max(across, default=0) > (2 if most > 1 else 1):  # Two times in a row may be a begin and an end.
        header = across.index(max(across))
        places = [index for index, stamp in enumerate(_times(rows[header])) if stamp]
        under = [row[index] for row in rows[header + 1 : header + 6] for index in places if index < len(row)]
        if sum(map(numbers.is_number, under)) > sum(map(bool, _times(under))):
            return _times_across(rows, header, places, reading)
    return _times_down(sheet, down.index(most), reading) if most else None


def _times_down(sheet: Sheet, clock: int, reading: FileReading) -> list[Column]:
    body = _body_under_header(sheet, clock)
    places = range(len(body.headings))
    timed = [index for index in places if index == clock or _mostly(stamps.parse, body.cells(index))]
    for cut in timed[1:]:  # A second table may stand beside the first, after an empty column or under the same heading.
        is_new = not any([*body.cells(cut - 1), body.heading(cut - 1)]) or body.headings[cut] == body.headings[timed[0]]
        if is_new and body.heading(cut) and any(body.holds_values(index) for index in range(timed[0], cut)):
            halves = [row[:cut] for row in sheet.rows], [row[cut:] for row in sheet.rows]
            return [column for rows in halves for column in read(replace(sheet, rows=rows), reading)]
    times, reading = _row_times(body, timed, reading)
    keys = _keys(body, [index for index in places if index not in timed], times)
    others = [index for index in places if index not in (*timed, *keys)]
    # A detector that gave no number at all is known by its unit, or by a heading like that of one that gave some.
    kinds = {index: words.unnumbered(body.heading(index)) if body.heading(index) else index for index in others}
    known = {kinds[i] for i in others if body.holds_values(i) or words.stated_unit(body.heading(i)) is not None}
    values = {index: body.headings[index] or (f"column {index + 1}",) for index in others if kinds[index] in known}
    _check_untimed_rows(sheet.rows, body, [index for index in values if words.is_flow(body.heading(index))])
    names = _names(body, keys, [index for index in others if index not in values or _follows(body, index, keys)])
    return _columns(body, times, names, values, reading)


def _times_across(rows: Rows, header: int, places: Sequence[int], reading: FileReading) -> list[Column]:
    """Give each count a row of its own: the date over it, the labels beside it, its time, and the count."""
    top = rows[header]
    below = {line: _padded(rows[line], len(top)) for line in range(header + 1, len(rows)) if any(rows[line])}
    kinds = {line: words.unnumbered(" ".join(row[: places[0]])) for line, row in below.items()}
    counted = {kinds[line] for line, row in below.items() if any(numbers.is_number(row[index]) for index in places)}
    below = {line: row for line, row in below.items() if kinds[line] in counted}  # That keeps a dead detector.
    _check_width(rows, list(below), len(top))
    numeric = {index for row in below.values() for index in range(places[0], len(top)) if numbers.is_number(row[index])}
    side = [index for index in range(len(top)) if index not in places and index not in numeric]
    above, corner = _padded(rows[header - 1] if header else [], len(top)), top[places[0] - 1] if places[0] else ""
    is_named = words.END.within(corner) and (places[0] == 1 or words.is_time(corner))
    headings = [(top[index],) if words.PLACE.within(top[index]) or words.is_place(top[index]) else () for index in side]
    body = _Body(
        [[above[at], *(row[index] for index in side), top[at], row[at]] for row in below.values() for at in places],
        [line for line in below for _ in places],
        [(), *headings, (corner if is_named else f"line {header + 1}",), ()],
        " ".join(cell for row in rows[: header + 1] for cell in row if cell and not stamps.parse(cell)),
    )
    clock = len(side) + 1
    dated = [index for index in range(clock) if _mostly(_date, body.cells(index))]
    times, reading = _row_times(body, [*dated, clock], reading)
    texts = [index for index in range(1, clock) if index not in dated]
    keys = _keys(body, texts, times) or texts[:1]
    names = [
        (labels or ("counts" if any(dated) else f"line {line + 1}",), aliases)
        for line, (labels, aliases) in zip(body.lines, _names(body, keys, texts), strict=True)
    ]
    return _columns(body, times, names, {clock + 1: ()}, reading)


def _columns(
    body: _Body, times: Sequence[Stamp], names: Sequence[Name], values: dict[int, Texts], reading: FileReading
) -> list[Column]:
    """Return a column for each station and each of `values`, which has the numbers' places and headings."""
    observed = next((index for index in values if "% observed" in words.plain(body.heading(index))), None)
    columns: dict[tuple[Texts, int], Column] = {}
    for row, line, stamp, (labels, aliases) in zip(body.rows, body.lines, times, names, strict=True):
        for index, headings in values.items():
            if (labels, index) not in columns:
                columns[labels, index] = _column(labels, headings, aliases, body.title, reading)
            cell = row[index] if observed is None else if_observed(row[index], row[observed])
            columns[labels, index].entries.append(Entry(stamp, cell, line + 1))
    return list(columns.values())


def _column(labels: Texts, headings: Texts, aliases: Texts, title: str, reading: FileReading) -> Column:
    """A station's name is free text, so only a unit in it, or a quantity that is all of it, says what it holds."""
    cells, heading = [*labels, *aliases], " ".join(headings)
    with_units = [cell for cell in cells if words.stated_unit(cell) is not None]
    reading = reading.stated("the file states it", unit=words.stated_unit(" ".join([heading, *with_units]), title))
    other = any(words.NOT_FLOW.is_all_of(part.strip()) for cell in cells for part in re.split(r"[()\[\]]", cell))
    units = [heading, *with_units, title if words.stated_unit(heading) is None else ""]
    per_lane = any(map(words.PER_LANE.within, units))
    return Column((*labels, *headings), reading, aliases, title, words.is_flow(heading) and not other, per_lane)


def _body_under_header(sheet: Sheet, clock: int) -> _Body:
    """Return the rows that have a time, and the headings over them."""
    rows = sheet.rows
    cells = {line: row[clock] if clock < len(row) else "" for line, row in enumerate(rows) if any(row)}
    filled, timed = list(cells), {line for line, stamp in zip(cells, _times([*cells.values()]), strict=True) if stamp}
    counted = [line for line in filled if line in timed and any(map(numbers.is_number, rows[line]))]
    # A title may hold a time too, but the header follows it, and not another time.
    following = dict(pairwise(filled))
    at = filled.index(next((line for line in counted if following.get(line, line) in timed), counted[0]))
    while at and filled[at - 1] in timed:
        at -= 1
    lines = [line for line in filled[at:] if line in timed]
    before = [rows[line] for line in filled[:at] if not re.fullmatch(r"[-=+: ]*", "".join(rows[line]))]
    width = max(len(rows[line]) for line in lines)
    header = before[-1] if before and any(before[-1][1:]) else []
    if re.match(r"\d\S*[:/.-]\S*\d", _padded(header, width)[clock]) and any(map(numbers.is_number, header)):
        raise _no_time(filled[at - 1])  # It is no header, but the first row of counts.
    is_short = all(any(rows[line][len(header) :]) for line in lines)
    if sheet.separator == " " and before and len(before[-1]) != width:  # Headings of several words run together.
        before = [[" ".join(row)] for row in before]
    elif header and (sheet.separator == "," or (is_short and not words.is_time(_padded(header, width)[clock]))):
        _check_width(rows, lines, len(header))
    return _Body([_padded(rows[line], width) for line in lines], lines, *_headings(before, clock, width))


def _check_untimed_rows(rows: Rows, body: _Body, flows: Sequence[int]) -> None:
    """A row with counts but no time is passed over only if it repeats the header, is called a summary, or adds up."""
    first, width = body.lines[0], len(body.headings)
    usual = {cell for row in body.rows for cell in row}  # A station may be called "Peak Road".
    for line in sorted(set(range(first, len(rows))) - set(body.lines)):
        row = _padded(rows[line], width)
        is_remark = rows[line] in rows[:first] or any(words.is_remark(cell) for cell in row if cell not in usual)
        counts = [] if is_remark else [index for index in flows if numbers.is_number(row[index])]
        if counts and not _adds_up([[*body.cells(index), row[index]] for index in counts]):
            raise _no_time(line)


def _adds_up(columns: Rows) -> bool:
    """Tell whether the last cell of each column is the sum of the others, and not merely equal to one of them."""
    marks = map(numbers.decimal_mark, columns)
    values = [[numbers.value(cell, mark) or 0 for cell in cells] for cells, mark in zip(columns, marks, strict=True)]
    return all(math.isclose(sum(one[:-1]), one[-1]) for one in values) and any(
        one[-1] > max(one[:-1]) for one in values
    )


def _no_time(line: int) -> InputError:
    return InputError(f"line {line + 1} has counts, but no time that can be read: correct it, or delete the line")


def _check_width(rows: Rows, lines: Sequence[int], width: int) -> None:
    if long := [line for line in lines if any(rows[line][width:])]:
        raise InputError(
            f"line {long[0] + 1} has more cells than the header. Give each column a heading. If its numbers have "
            "commas, put them in quotes, or separate the cells with semicolons"
        )


def _headings(before: Rows, clock: int, width: int) -> tuple[list[Texts], str]:
    """Return each column's headings, and the text above them. A header has two rows if one of them has a gap."""
    header = [_padded(before[-1], width)] if before and any(before[-1][1:]) else []
    if header and len(before) > 1 and any(before[-2][1:]):
        upper = _padded(before[-2], width)
        is_units = not header[0][clock] or re.fullmatch(r"[(\[].*[)\]]|(hh:)?mm.*", header[0][clock].lower())
        if is_units or not any(upper[: clock + 1]):
            header.insert(0, _filled_down(upper))
    title = " ".join(cell for row in before[: len(before) - len(header)] for cell in row if cell)
    return [tuple(row[index] for row in header if row[index]) for index in range(width)], title


def _row_times(body: _Body, timed: Sequence[int], reading: FileReading) -> tuple[list[Stamp], FileReading]:
    """Settle the time column, and join each row's date, time and end, which may stand in several columns."""
    columns = {index: [stamp or Stamp() for stamp in _times(body.cells(index))] for index in timed}
    names = {index: body.heading(index) or f"column {index + 1}" for index in timed}
    clocks = {index: tuple(stamp.time for stamp in column) for index, column in columns.items()}
    whole = [index for index in timed if None not in clocks[index]]
    named = [index for index in whole if reading.time_column in (names[index], f"column {index + 1}")]
    # Neither a duration nor a date's midnight is a row's time, nor is a time that never changes. Equal columns are one.
    dates = [index for index in whole if columns[index][0].date and not any(clocks[index])]
    possible = [index for index in whole if index not in dates and not words.DURATION.within(names[index])] or whole
    changing = [index for index in possible if len(set(clocks[index])) > 1] or possible
    first, *rest = named[:1] or list({clocks[index]: index for index in changing}.values())
    times = columns[first]
    if len(rest) == 1 and (ranges := _ranges(times, columns[rest[0]]) or _ranges(columns[rest[0]], times)):
        times, names[first] = ranges, f"{names[first]}, {names[rest[0]]}"
    elif rest:
        raise InputError(
            f"it has several columns of times ({', '.join(names[index] for index in (first, *rest))}): "
            "give the heading of the one that the counts belong to with --counts-time-column"
        )
    if not named:
        reading = reading.stated("no other column holds the intervals' times", time_column=names[first])
    if words.END.within(body.heading(first)) or words.ENDS_IN_TITLE.within(body.title):
        reading = reading.settled("the heading says so", times="end")
    dated = [body.cells(index) for index in timed if _mostly(_date, body.cells(index))]
    if dated and not times[0].date:
        times = [one._replace(date=_date(day)) for one, day in zip(times, _filled_down(dated[0]), strict=True)]
    return times, reading


def _ranges(begins: Sequence[Stamp], ends: Sequence[Stamp]) -> list[Stamp] | None:
    """Return the ranges if one column holds the ends of the other's intervals, most of which the next begins at."""
    pairs = [(a.time or 0, b.time or 0) for a, b in zip(begins, ends, strict=True)]
    lengths = [(end - begin) % DAY for begin, end in pairs]
    starts = sorted({begin for begin, _ in pairs})
    one_to_one = len(set(pairs)) == len(starts) == len({end for _, end in pairs})
    steps = {after - before for before, after in pairwise(starts)} or {DAY // 2}
    if not 0 < mode(lengths) <= max(steps) or not one_to_one:
        return None
    return [stamp._replace(until=(stamp.time or 0) + length) for stamp, length in zip(begins, lengths, strict=True)]


def _keys(body: _Body, candidates: Sequence[int], times: Sequence[Stamp]) -> list[int]:
    """Return the columns that tell apart the rows of one time: the station, the direction, the lane and so on."""
    groups: list[tuple[object, ...]] = [(stamp,) for stamp in times]
    keys: list[int] = []
    named = {index for index in candidates if words.is_place(body.heading(index))}
    texts = {index for index in candidates if not body.holds_values(index)}
    for index in sorted(candidates, key=lambda index: (index not in named, index not in texts)):
        cells = _filled_down(body.cells(index))
        distinct, kinds = len(set(groups)), len(set(cells))
        finer = [(*group, cell) for group, cell in zip(groups, cells, strict=True)]
        # A few repeated times are a fault or a change of the clocks, and no sign of several stations.
        repeats = 4 * (len(groups) - distinct) >= len(groups)
        is_label = index in texts or (not words.FLOW.within(body.heading(index)) and 2 * kinds <= len(cells))
        is_row_number = kinds == len(cells)
        splits = len(set(finer)) > distinct and not is_row_number and (index in named or (repeats and is_label))
        # Lanes are added up, so what sets some of them apart from the others has to be part of their names.
        has_lanes = any(words.LANE.within(body.heading(key)) for key in keys)
        parts_lanes = has_lanes and index in texts and kinds > 1 and _follows(body, index, keys)
        if splits or (parts_lanes and (len(keys) == 1 or kinds < len({group[1:] for group in groups}))):
            keys.append(index)
            groups = finer
    return sorted(keys)


def _follows(body: _Body, index: int, keys: Sequence[int]) -> bool:
    """Tell whether a column has one value for each station, as a station's number beside its name does."""
    pairs = {(row[index], *(row[key] for key in keys)) for row in body.rows}
    return bool(keys) and len(pairs) == len({pair[1:] for pair in pairs})


def _names(body: _Body, keys: Sequence[int], others: Sequence[int]) -> list[Name]:
    """Return each row's name. A lane's bare number gets the word "lane"."""
    labels = []
    for index in keys:
        prefix = "lane " if words.LANE.within(body.heading(index)) else ""
        labels.append([prefix + cell if cell.isdigit() else cell for cell in _filled_down(body.cells(index))])
    return [
        (tuple(cells[at] for cells in labels if cells[at]), tuple(row[index] for index in others if row[index]))
        for at, row in enumerate(body.rows)
    ]


def _date(cell: str) -> Date | None:
    stamp = stamps.parse(cell)
    return stamp.date if stamp else None


def _mostly(test: Callable[[str], object], cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells[:_SAMPLE] if cell]
    return 2 * sum(bool(test(cell)) for cell in filled) > len(filled)


def _filled_down(cells: Sequence[str]) -> list[str]:
    """Repeat a label in the empty cells after it, as where a spreadsheet has merged them."""
    filled: Iterator[str] = accumulate(cells, lambda above, cell: cell or above)
    return list(filled)


def _padded(row: list[str], width: int) -> list[str]:
    return row if len(row) == width else (row + [""] * width)[:width]
