"""Find the times, the stations and the counts in a table, whether its times run down or across."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise

from cavmerge.errors import InputError
from cavmerge.scenario.counts import numbers, numeric_times, stamps, words
from cavmerge.scenario.counts.files import Sheet
from cavmerge.scenario.counts.numeric_times import Rows
from cavmerge.scenario.counts.reading import Column, Entry, FileReading
from cavmerge.scenario.counts.stamps import Date, Stamp
from cavmerge.scenario.profile import DAY

_SAMPLE = 400  # rows in which the times are looked for


class NoTimesError(InputError):
    """A sheet has no times. In a workbook, another sheet may have."""


@dataclass
class _Body:
    """The rows that hold counts, all of one width, and the headings over their columns."""

    rows: Rows
    lines: list[int]
    headings: list[tuple[str, ...]]
    title: str

    def cells(self, index: int) -> list[str]:
        return [row[index] for row in self.rows]

    def heading(self, index: int) -> str:
        return " ".join(self.headings[index])

    def holds_values(self, index: int) -> bool:
        """A column of counts may be mostly missing, so one number is enough, unless the heading names a place."""
        return not words.is_place(self.heading(index)) and any(map(numbers.is_number, self.cells(index)))


def read(sheet: Sheet, reading: FileReading) -> list[Column]:
    rows = numeric_times.spelled_out(sheet.rows, reading)
    if not (axis := _axis(rows)):
        rows = numeric_times.numbered(rows, reading)
        axis, reading = _axis(rows), reading.settled("the file has no times", time_column="the intervals' numbers")
    if not axis:
        raise NoTimesError(
            "no times of day with plain numbers beside them were found in it. If its intervals are only numbered, "
            "give their length with --counts-interval (such as 5min), and the first one's time with --counts-start. "
            "If its times are seconds or minutes, say so in their heading, as in time_s"
        )
    down, index = axis
    return _times_down(replace(sheet, rows=rows), index, reading) if down else _times_across(rows, index, reading)


def if_observed(count: str, observed: str) -> str:
    """PeMS fills in an estimate where it observed nothing. That is a missing count, like any other text."""
    return "0% observed" if numbers.value(observed, None) == 0 else count


def _times(cells: Sequence[str]) -> list[Stamp | None]:
    """Return the times in a row or a column. Among dates with times, a bare date is how spreadsheets write midnight."""
    found = [stamps.parse(cell) for cell in cells]
    dated = any(stamp and stamp.date and stamp.time is not None for stamp in found)
    return [one if one and one.time is not None else one._replace(time=0) if one and dated else None for one in found]


def _axis(rows: Rows) -> tuple[bool, int] | None:
    """Return whether the times run down, and the column or the row that has the most different times of day."""
    down: dict[int, list[int]] = {}
    across: dict[int, set[int]] = {}
    for line, row in enumerate(rows[:_SAMPLE]):
        for index, stamp in enumerate(map(stamps.parse, row)):
            if stamp and stamp.time is not None:
                across.setdefault(line, set()).add(stamp.time)
                if any(map(numbers.is_number, row)):
                    down.setdefault(index, []).append(stamp.time)
    column = max(down, key=lambda index: (len(set(down[index])), len(down[index])), default=None)
    header = max(across, key=lambda line: len(across[line]), default=None)
    if header is not None and len(across[header]) > 1:
        places = [index for index, stamp in enumerate(_times(rows[header])) if stamp]
        under = [row[index] for row in rows[header + 1 : header + 6] for index in places if index < len(row)]
        is_header = sum(map(numbers.is_number, under)) > sum(map(bool, _times(under)))
        if is_header and (column is None or len(places) > 2 or len(set(down[column])) < 2):
            return False, header
    return None if column is None else (True, column)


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
    others = [index for index in places if index not in timed]
    keys = _keys(body, others, times)
    values = _value_columns(body, [index for index in others if index not in keys])
    observed = next((index for index in values if "% observed" in words.plain(body.heading(index))), None)
    names = _names(body, keys, [i for i in others if i not in keys and (i not in values or _follows(body, i, keys))])
    columns: dict[tuple[tuple[str, ...], int], Column] = {}
    for row, line, stamp, (labels, aliases) in zip(body.rows, body.lines, times, names, strict=True):
        for index in values:
            if (labels, index) not in columns:
                heading = body.headings[index] or (f"column {index + 1}",)
                columns[labels, index] = _column(labels, heading, aliases, body.title, reading)
            cell = row[index] if observed is None else if_observed(row[index], row[observed])
            columns[labels, index].entries.append(Entry(stamp, cell, line))
    return list(columns.values())


def _value_columns(body: _Body, candidates: Sequence[int]) -> list[int]:
    """A detector that gave no number at all is known by its unit, or by a heading like that of one that gave some."""
    kinds = {index: words.unnumbered(body.heading(index)) if body.heading(index) else index for index in candidates}
    known = {kinds[i] for i in candidates if body.holds_values(i) or words.stated_unit(body.heading(i)) is not None}
    return [index for index in candidates if kinds[index] in known]


def _times_across(rows: Rows, header: int, reading: FileReading) -> list[Column]:
    top = rows[header]
    times = {index: stamp for index, stamp in enumerate(_times(top)) if stamp}
    # Dates may stand in a row of their own, each over the first of its times.
    above = _padded(rows[header - 1] if header else [], len(top))
    for index, cell in zip(times, _filled_down([above[index] for index in times]), strict=True):
        times[index] = times[index]._replace(date=times[index].date or _date(cell))
    below = {line: _padded(rows[line], len(top)) for line in range(header + 1, len(rows)) if any(rows[line])}
    kinds = {line: words.unnumbered(" ".join(row[: min(times)])) for line, row in below.items()}
    counted = {kinds[line] for line, row in below.items() if any(numbers.is_number(row[index]) for index in times)}
    lines = [line for line in below if kinds[line] in counted]  # That keeps a detector that gave no number at all.
    _check_width(rows, lines, len(top))
    title = " ".join(cell for row in rows[: header + 1] for cell in row if cell and not stamps.parse(cell))
    body = _Body([below[line] for line in lines], [line + 1 for line in lines], [(cell,) for cell in top], title)
    side = [index for index in range(len(top)) if index not in times]
    corner = top[min(times) - 1] if min(times) else ""
    if words.ENDS_IN_TITLE.within(title) or (words.END.within(corner) and (min(times) == 1 or words.is_time(corner))):
        reading = reading.settled("the heading says so", times="end")
    reading = reading.stated("the times run across it", time_column=f"line {header + 1}")
    dated = next((index for index in side if _mostly(_date, body.cells(index))), None)
    days = [Stamp(_date(cell)) for cell in ([""] * len(lines) if dated is None else _filled_down(body.cells(dated)))]
    side = [index for index in side if index != dated and (index < min(times) or not body.holds_values(index))]
    keys = _keys(body, side, days) or side[:1]
    columns: dict[tuple[str, ...], Column] = {}
    names = _names(body, keys, [index for index in side if index not in keys])
    for row, line, day, (labels, aliases) in zip(body.rows, body.lines, days, names, strict=True):
        labels = labels or ((f"line {line}",) if dated is None else ("counts",))
        if labels not in columns:
            columns[labels] = _column(labels, (), aliases, title, reading)
        columns[labels].entries += [
            Entry(stamp._replace(date=stamp.date or day.date), row[index], line) for index, stamp in times.items()
        ]
    return list(columns.values())


def _column(
    labels: tuple[str, ...], headings: tuple[str, ...], aliases: tuple[str, ...], title: str, reading: FileReading
) -> Column:
    """A station's name is free text, so only a unit in it, or a quantity that is all of it, says what it holds."""
    cells, heading = [*labels, *aliases], " ".join(headings)
    with_units = [cell for cell in cells if words.stated_unit(cell) is not None]
    reading = reading.stated("the file states it", unit=words.stated_unit(" ".join([heading, *with_units]), title))
    other = any(words.NOT_FLOW.is_all_of(part.strip()) for cell in cells for part in re.split(r"[()\[\]]", cell))
    per_lane = any(map(words.is_per_lane, [heading, *with_units, title if words.stated_unit(heading) is None else ""]))
    return Column((*labels, *headings), reading, aliases, title, words.is_flow(heading) and not other, per_lane)


def _body_under_header(sheet: Sheet, clock: int) -> _Body:
    """Return the rows that have a time. Any other below the header is a total, a remark, or a gap in the counts."""
    rows = sheet.rows
    cells = {line: row[clock] if clock < len(row) else "" for line, row in enumerate(rows) if any(row)}
    filled, timed = list(cells), {line for line, stamp in zip(cells, _times([*cells.values()]), strict=True) if stamp}
    counted = [line for line in filled if any(map(numbers.is_number, rows[line]))]
    damaged = {line for line in counted if line not in timed and re.match(r"\d\S*[:/.-]\S*\d", cells[line])}
    counted = [line for line in counted if line in timed]
    # A title may hold a time too, but the header follows it, and not another time.
    following = dict(pairwise(filled))
    at = filled.index(next((line for line in counted if following.get(line, line) in timed), counted[0]))
    while at and (filled[at - 1] in timed or filled[at - 1] in damaged):
        at -= 1
    lines = [line for line in filled[at:] if line in timed]
    if lost := [
        line for line in filled[at:] if line in damaged and not lines[0] < line < lines[-1]
    ]:  # No gap shows it.
        raise InputError(f"line {lost[0] + 1} has counts, but '{cells[lost[0]]}' is no time: correct or delete it")
    before = [rows[line] for line in filled[:at] if not re.fullmatch(r"[-=+: ]*", "".join(rows[line]))]
    width = max(len(rows[line]) for line in lines)
    header = before[-1] if before and any(before[-1][1:]) else []
    is_short = header and all(any(rows[line][len(header) :]) for line in lines)
    if is_short and clock and len(header) == width - 1 and words.is_time(header[clock - 1]):
        before[-1] = ["index", *header]  # R gives its row names no heading.
    elif sheet.separator == " " and before and len(before[-1]) != width:  # Headings of several words run together.
        before = [[" ".join(row)] for row in before]
    elif header and (sheet.separator == "," or (is_short and not words.is_time(_padded(header, width)[clock]))):
        _check_width(rows, lines, len(header))
    padded = [_padded(rows[line], width) for line in lines]
    return _Body(padded, [line + 1 for line in lines], *_headings(before, clock, width))


def _check_width(rows: Rows, lines: Sequence[int], width: int) -> None:
    if long := [line for line in lines if any(rows[line][width:])]:
        raise InputError(
            f"line {long[0] + 1} has more cells than the header. Give each column a heading. If its numbers have "
            "commas, put them in quotes, or separate the cells with semicolons"
        )


def _headings(before: Rows, clock: int, width: int) -> tuple[list[tuple[str, ...]], str]:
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
    if not 0 < Counter(lengths).most_common(1)[0][0] <= max(steps) or not one_to_one:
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
        # Without times down the rows, each row is a station, so a column of numbers may be the stations' too.
        is_label |= times[0].time is None
        is_row_number = times[0].time is not None and kinds == len(cells)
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


def _names(body: _Body, keys: Sequence[int], others: Sequence[int]) -> list[tuple[tuple[str, ...], tuple[str, ...]]]:
    """Return each row's labels, and its other texts. A lane's bare number gets the word "lane"."""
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
