"""Find the times, the stations and the counts in a table, whether its times run down or across."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from cavmerge.errors import InputError
from cavmerge.scenario.counts import numbers, numeric_times, stamps, words
from cavmerge.scenario.counts.columns import Column, Entry, Table
from cavmerge.scenario.counts.files import Sheet
from cavmerge.scenario.counts.hints import Hints
from cavmerge.scenario.counts.stamps import Date, Stamp
from cavmerge.scenario.profile import DAY

_SAMPLE = 400  # rows in which the times are looked for


class NoTimesError(InputError):
    """A sheet has no times. In a workbook, another sheet may have."""


@dataclass
class _Body:
    """The rows that hold counts, all of one width, and the headings over their columns."""

    rows: list[list[str]]
    lines: list[int]
    headings: list[tuple[str, ...]]
    title: str

    def cells(self, index: int) -> list[str]:
        return [row[index] for row in self.rows]

    def heading(self, index: int) -> str:
        return " ".join(self.headings[index])


def read(sheet: Sheet, hints: Hints) -> Table:
    rows = sheet.rows
    numeric_times.spell_out(rows)
    if not _axis(rows):
        rows = numeric_times.number_intervals(rows, hints)
    if not (axis := _axis(rows)):
        raise NoTimesError(
            "no times of day with plain numbers beside them were found in it. If its intervals are only numbered, "
            "give their length with --counts-interval (such as 5min), and the first one's time with --counts-start. "
            "If its times are seconds or minutes, say so in their heading, as in time_s"
        )
    down, index = axis
    table = _times_down(rows, index, sheet.separator) if down else _times_across(rows, index)
    table.form = f"{sheet.form}; a {'row' if down else 'column'} for each time"
    return table


def _time(cell: str) -> Stamp | None:
    stamp = stamps.parse(cell)
    return stamp if stamp and stamp.time is not None else None


def _axis(rows: list[list[str]]) -> tuple[bool, int] | None:
    """Return whether the times run down, and the column or the row that has the most different ones."""
    down: dict[int, list[Stamp]] = {}
    across: dict[int, set[Stamp]] = {}
    for line, row in enumerate(rows[:_SAMPLE]):
        for index, cell in enumerate(row):
            if stamp := _time(cell):
                across.setdefault(line, set()).add(stamp)
                if any(map(numbers.is_number, row)):
                    down.setdefault(index, []).append(stamp)
    column = max(down, key=lambda index: (len(set(down[index])), len(down[index])), default=None)
    header = max(across, key=lambda line: len(across[line]), default=None)
    if header is not None and len(across[header]) > 1:
        below = [row for row in rows[header + 1 : header + 6] if any(row)]
        places = [index for index, cell in enumerate(rows[header]) if _time(cell)]
        under = [row[index] for row in below for index in places if index < len(row)]
        is_header = sum(map(numbers.is_number, under)) > sum(bool(_time(cell)) for cell in under)
        if is_header and (column is None or len(places) > 2 or len(down[column]) < 2):
            return False, header
    return None if column is None else (True, column)


def _times_down(rows: list[list[str]], clock: int, separator: str) -> Table:
    body, notes = _body_under_header(rows, clock, separator)
    width = len(body.headings)
    timed = [index for index in range(width) if _mostly(stamps.parse, body.cells(index))]
    times, marks = _row_times(body, clock, timed)
    others = [index for index in range(width) if index not in timed and index != clock]
    keys = _keys(body, others, times)
    values = [index for index in others if index not in keys and _holds_values(body, index)]
    observed = next((index for index in values if "% observed" in words.plain(body.heading(index))), None)
    names = _names(body, keys, [i for i in others if i not in keys and (i not in values or _follows(body, i, keys))])
    columns: dict[tuple[tuple[str, ...], int], Column] = {}
    for row, line, stamp, (labels, aliases) in zip(body.rows, body.lines, times, names, strict=True):
        imputed = observed is not None and numbers.value(row[observed], None) == 0
        for index in values:
            if (labels, index) not in columns:
                own = body.headings[index] or (f"column {index + 1}",)
                columns[labels, index] = _column((*labels, *own), aliases, body.heading(index), body.title, labels)
            columns[labels, index].entries.append(Entry(stamp, row[index], line, imputed))
    return Table("", list(columns.values()), times=marks, notes=notes)


def _times_across(rows: list[list[str]], header: int) -> Table:
    top = rows[header]
    times = {index: stamp for index, cell in enumerate(top) if (stamp := _time(cell))}
    # Dates may stand in a row of their own, each over the first of its times.
    above, date = _padded(rows[header - 1], len(top)) if header else [], None
    for index, cell in enumerate(above):
        date = (index in times and _date(cell)) or date
        if date and index in times and not times[index].date:
            times[index] = times[index]._replace(date=date)
    lines = [
        line
        for line in range(header + 1, len(rows))
        if any(index in times and numbers.is_number(cell) for index, cell in enumerate(rows[line]))
    ]
    if long := next((line for line in lines if any(rows[line][len(top) :])), None):
        raise _too_many_cells(long)
    title = " ".join(cell for row in rows[: header + 1] for cell in row if cell and not _time(cell))
    headings: list[tuple[str, ...]] = [(cell,) if cell else () for cell in top]
    body = _Body([_padded(rows[line], len(top)) for line in lines], [line + 1 for line in lines], headings, title)
    side = [index for index in range(len(top)) if index not in times]
    dated = next((index for index in side if _mostly(_date, body.cells(index))), None)
    days = (
        [Stamp(_date(cell)) for cell in _filled_down(body.cells(dated))]
        if dated is not None
        else [Stamp()] * len(lines)
    )
    side = [index for index in side if index != dated and (index < min(times) or not _holds_values(body, index))]
    keys = _keys(body, side, days) or side[:1]
    columns: dict[tuple[str, ...], Column] = {}
    names = _names(body, keys, [index for index in side if index not in keys])
    for row, line, day, (labels, aliases) in zip(body.rows, body.lines, days, names, strict=True):
        labels = labels or ((f"line {line}",) if dated is None else ("counts",))
        if labels not in columns:
            columns[labels] = _column(labels, aliases, "", title, labels)
        columns[labels].entries += [
            Entry(stamp._replace(date=stamp.date or day.date), row[index], line) for index, stamp in times.items()
        ]
    return Table("", list(columns.values()), times="end" if "ending" in words.plain(title) else None)


def _column(labels: tuple[str, ...], aliases: tuple[str, ...], heading: str, title: str, keys: Sequence[str]) -> Column:
    """A station's name is free text, so only a unit in it, or a quantity that is all of it, says what it holds."""
    cells = [*keys, *aliases]
    unit = words.stated_unit(
        " ".join([heading, *(cell for cell in cells if words.stated_unit(cell) is not None)]), title
    )
    other = any(words.NOT_FLOW.is_all_of(part.strip()) for cell in cells for part in re.split(r"[()\[\]]", cell))
    per_lane = words.is_per_lane(heading) or (words.stated_unit(heading) is None and words.is_per_lane(title))
    return Column(labels, [], unit, words.is_flow(heading) and not other, per_lane, aliases)


def _body_under_header(rows: list[list[str]], clock: int, separator: str) -> tuple[_Body, list[str]]:
    """Return the rows that have a time, and a note on those with numbers but none."""
    filled = [line for line, row in enumerate(rows) if any(row)]
    timed = {line for line in filled if clock < len(rows[line]) and _time(rows[line][clock])}
    counted = [line for line in filled if line in timed and any(map(numbers.is_number, rows[line]))]
    # A title may hold a time too, but the header follows it, and not another time.
    following = dict(pairwise(filled))
    at = filled.index(next((line for line in counted if following.get(line, line) in timed), counted[0]))
    while at and (filled[at - 1] in timed or _is_damaged(rows[filled[at - 1]], clock)):
        at -= 1
    before = [rows[line] for line in filled[:at] if not re.fullmatch(r"[-=+: ]*", "".join(rows[line]))]
    lines = [line for line in filled[at:] if line in timed]
    width = max(len(rows[line]) for line in lines)
    if separator == " " and before and len(before[-1]) != width:  # Headings of several words cannot be told apart.
        before = [[" ".join(row)] for row in before]
    headings, title = _headings(before, clock, width)
    has_header = before and any(before[-1][1:])
    if separator == "," and has_header and (long := [line for line in lines if any(rows[line][len(before[-1]) :])]):
        raise _too_many_cells(long[0])
    body = _Body([_padded(rows[line], width) for line in lines], [line + 1 for line in lines], headings, title)
    untimed = [line for line in filled[at:] if line not in timed and any(map(numbers.is_number, rows[line]))]
    untimed = [line for line in untimed if not any(map(words.TOTAL.within, rows[line]))]
    more = f", and so were {len(untimed) - 1} more" if len(untimed) > 1 else ""
    return body, [f"line {line + 1} has numbers but no time, so it was left out{more}" for line in untimed[:1]]


def _is_damaged(row: Sequence[str], clock: int) -> bool:
    """Tell a row of counts with a mistyped time from a header, whose stations may be numbers too."""
    return clock < len(row) and bool(re.match(r"\d\S*[:/.-]", row[clock])) and any(map(numbers.is_number, row))


def _too_many_cells(line: int) -> InputError:
    return InputError(
        f"line {line + 1} has more cells than the header. If its numbers have commas, put them in quotes, "
        "or separate the cells with semicolons"
    )


def _headings(before: list[list[str]], clock: int, width: int) -> tuple[list[tuple[str, ...]], str]:
    """Return each column's headings, and the text above them. A header has two rows if one of them has a gap."""
    header = [_padded(before[-1], width)] if before and any(before[-1][1:]) else []
    if header and len(before) > 1 and any(before[-2][1:]):
        upper = _padded(before[-2], width)
        is_units = not header[0][clock] or re.fullmatch(r"[(\[].*[)\]]|hh:mm.*", header[0][clock].lower())
        if is_units or not any(upper[: clock + 1]):
            header.insert(0, _filled_down(upper))
    title = " ".join(cell for row in before[: len(before) - len(header)] for cell in row if cell)
    return [tuple(row[index] for row in header if row[index]) for index in range(width)], title


def _row_times(body: _Body, clock: int, timed: Sequence[int]) -> tuple[list[Stamp], str | None]:
    """Join a row's date, time and end, which may stand in several columns. Also say if the time is known as an end."""

    def times_in(index: int) -> list[Stamp]:
        return [_time(cell) or Stamp() for cell in body.cells(index)]

    times = times_in(clock)
    marks = "end" if words.END.within(body.heading(clock)) else None
    for other in (times_in(index) for index in timed if index != clock):
        if ranges := _ranges(times, other) or _ranges(other, times):
            times, marks = ranges, "begin"
            break
    dated = next((index for index in timed if index != clock and _mostly(_date, body.cells(index))), None)
    if dated is not None and not times[0].date:
        dates = map(_date, _filled_down(body.cells(dated)))
        times = [stamp._replace(date=date) for stamp, date in zip(times, dates, strict=True)]
    return times, marks


def _ranges(begins: Sequence[Stamp], ends: Sequence[Stamp]) -> list[Stamp] | None:
    """Return the ranges if one column holds the ends of the other's intervals, most of which the next begins at."""
    pairs = [(a.time, b.time) for a, b in zip(begins, ends, strict=True) if a.time is not None and b.time is not None]
    if len(pairs) < len(begins):
        return None
    lengths = [(end - begin) % DAY for begin, end in pairs]
    starts = sorted({begin for begin, _ in pairs})
    one_to_one = len(set(pairs)) == len(starts) == len({end for _, end in pairs})
    steps = {after - before for before, after in pairwise(starts)} or {DAY // 2}
    if not 0 < Counter(lengths).most_common(1)[0][0] <= max(steps) or not one_to_one:
        return None
    return [
        stamp._replace(until=begin + length) for stamp, (begin, _), length in zip(begins, pairs, lengths, strict=True)
    ]


def _keys(body: _Body, candidates: Sequence[int], times: Sequence[Stamp]) -> list[int]:
    """Return the columns that tell apart the rows of one time: the station, the direction, the lane and so on."""
    groups: list[tuple[object, ...]] = [(stamp,) for stamp in times]
    keys: list[int] = []
    named = {index for index in candidates if words.is_place(body.heading(index))}
    texts = {index for index in candidates if not _holds_values(body, index)}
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
        if len(set(finer)) > distinct and not is_row_number and (index in named or (repeats and is_label)):
            keys.append(index)
            groups = finer
    return sorted(keys)


def _follows(body: _Body, index: int, keys: Sequence[int]) -> bool:
    """Tell whether a column has one value for each station, as a station's number beside its name does."""
    pairs = {(row[index], *(row[key] for key in keys)) for row in body.rows}
    return bool(keys) and len(pairs) == len({pair[1:] for pair in pairs}) < len(body.rows)


def _names(body: _Body, keys: Sequence[int], others: Sequence[int]) -> list[tuple[tuple[str, ...], tuple[str, ...]]]:
    """Return each row's labels, and its other texts. A lane's bare number gets the word "lane"."""
    lanes = {index for index in keys if words.LANE.within(body.heading(index))}
    cells = {index: _filled_down(body.cells(index)) for index in keys}
    return [
        (
            tuple(
                f"lane {cell}" if index in lanes and cell.isdigit() else cell
                for index in keys
                if (cell := cells[index][at])
            ),
            tuple(row[index] for index in others if row[index]),
        )
        for at, row in enumerate(body.rows)
    ]


def _holds_values(body: _Body, index: int) -> bool:
    """A column of counts may be mostly missing, so one number is enough, unless the heading names a place."""
    return not words.is_place(body.heading(index)) and any(map(numbers.is_number, body.cells(index)))


def _date(cell: str) -> Date | None:
    stamp = stamps.parse(cell)
    return stamp.date if stamp else None


def _mostly(test: Callable[[str], object], cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells[:_SAMPLE] if cell]
    return 2 * sum(bool(test(cell)) for cell in filled) > len(filled)


def _filled_down(cells: Sequence[str]) -> list[str]:
    """Repeat a label in the empty cells after it, as where a spreadsheet has merged them."""
    filled = list(cells)
    for index in range(1, len(filled)):
        filled[index] = filled[index] or filled[index - 1]
    return filled


def _padded(row: list[str], width: int) -> list[str]:
    return row if len(row) == width else (row + [""] * width)[:width]
