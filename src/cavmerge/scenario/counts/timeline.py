"""Put a column's entries in order of time: through midnight, across dates, and over a change of the clocks."""

import datetime
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from cavmerge.errors import InputError
from cavmerge.scenario.counts.columns import Column, Entry, Table
from cavmerge.scenario.counts.hints import Hints
from cavmerge.scenario.counts.stamps import Date
from cavmerge.scenario.profile import DAY, clock_text

HOUR = 3600  # s
UNKNOWN_ORDER = "unknown"
_JITTER = 10  # s by which a logger may miss the full minute
# The Sundays on which clocks change, as a month and its possible days, with the hours that are skipped or repeated.
# They are those of Europe, North America, Australia and New Zealand.
_FORWARD = ((3, range(25, 32), (1, 2, 3)), (3, range(8, 15), (2,)), (10, range(1, 8), (2,)), (9, range(24, 31), (2,)))
_BACK = ((10, range(25, 32), (1, 2, 3)), (11, range(1, 8), (1,)), (4, range(1, 8), (2,)))


@dataclass(frozen=True, slots=True)
class Period:
    """One counted interval. `clock` is its begin as the file shows it: seconds since year 1, if there are dates."""

    clock: int
    length: int
    entry: Entry
    shift: int = 0
    """What changes of the clocks so far add to `clock`, to give a time that runs evenly."""

    @property
    def begin(self) -> int:
        return self.clock + self.shift

    @property
    def end(self) -> int:
        return self.begin + self.length


def date_order(table: Table, hints: Hints) -> str:
    """Return "day-first" or "month-first" if the dates allow only one, or `UNKNOWN_ORDER` if it makes no difference."""
    entries = [entry for column in table.columns for entry in column.entries]
    dates = {date: entry for entry in entries if (date := entry.stamp.date) and not date.settled}
    if order := hints.dates or table.dates or (None if dates else "day-first"):
        return order
    possible = [order for order in ("day-first", "month-first") if all(_day(date, order) for date in dates)]
    if len(possible) == 2 and all(date.day == date.month for date in dates):
        return "day-first"
    if len(possible) == 2 and len(dates) == 1:
        return UNKNOWN_ORDER
    if len(possible) == 2:  # Counts that run on through midnight show which of the two fields is the day.
        possible = [order for order in possible if _runs_through_midnight(entries, order)]
    if len(possible) != 1:
        date, entry = next(iter(dates.items()))
        raise InputError(
            f"its dates, such as {date.day:02}/{date.month:02}/{date.year} in line {entry.line}, do not show whether "
            "the day or the month comes first: give --counts-dates day-first or --counts-dates month-first"
        )
    return possible[0]


def _runs_through_midnight(entries: Sequence[Entry], order: str) -> bool:
    stamps = {entry.stamp for entry in entries}
    times = sorted({DAY * (_day(one.date, order) or 0) + (one.time or 0) for one in stamps if one.date})
    return all(after - before <= 2 * HOUR for before, after in pairwise(times))


def _day(date: Date, order: str) -> int | None:
    swapped = order == "month-first" and not date.settled
    try:
        return datetime.date(date.year, *((date.day, date.month) if swapped else (date.month, date.day))).toordinal()
    except ValueError:
        return None


def slots(column: Column, table: Table, order: str, hints: Hints) -> tuple[list[Period], list[str]]:
    """Return a column's intervals in order, and notes on what was concluded on the way."""
    entries, notes = column.entries, list[str]()
    clocks = _clocks(entries, order)
    if all(entry.stamp.until is not None for entry in entries):
        lengths = [_whole_length((entry.stamp.until or 0) - (entry.stamp.time or 0)) for entry in entries]
    else:
        clocks, length = _begins(clocks, column, hints.times or table.times, hints, notes)
        lengths = [length] * len(entries)
    found = [Period(*slot) for slot in zip(clocks, lengths, entries, strict=True)]
    if len({entry.stamp.utc_offset for entry in entries} - {None}) > 1:
        found = [replace(slot, shift=-(slot.entry.stamp.utc_offset or 0)) for slot in found]
    else:
        found = _over_clock_changes(found)
    found = _without_copies(sorted(found, key=lambda slot: slot.begin))
    for before, after in pairwise(found):
        if change := before.shift - after.shift:
            way = "forward" if change > 0 else "back"
            notes.append(f"the clocks go {way} at {clock_text(before.clock + before.length)}, which was allowed for")
    return found, notes


def _clocks(entries: Sequence[Entry], order: str) -> list[int]:
    """Without a date of its own, a time belongs to the day on which it is nearest to the time before it."""
    clocks: list[int] = []
    days = {entry.stamp.date for entry in entries}
    if None in days and len(days) > 1:
        raise InputError(f"line {next(one.line for one in entries if not one.stamp.date)} has no date that can be read")
    previous = None
    for entry in entries:
        stamp, day = entry.stamp, _day(entry.stamp.date, order) if entry.stamp.date else 0
        if day is None:
            raise InputError(f"line {entry.line} has a date that does not exist, if dates are {order}")
        clock = day * DAY + (stamp.time or 0)
        # A sheet may also give one date to a count that goes on past midnight.
        goes_on = previous and previous.date == stamp.date and (len(days) == 1 or not stamp.time)
        if goes_on and not stamp.elapsed:
            near = clock + DAY * round((clocks[-1] - clock) / DAY)
            clock = near if abs(near - clocks[-1]) <= 2 * HOUR or (not stamp.date and near > clocks[-1]) else clock
        clocks.append(clock)
        previous = stamp
    return clocks


def _whole_length(seconds: int) -> int:
    """A range such as 07:00-07:14, or 07:00:00-07:14:59, names its last minute or second."""
    return next(
        (seconds + more for more in (1, 60) if seconds > 60 - more and (seconds + more) % max(60, 5 * more) == 0),
        seconds,
    )


def _begins(
    clocks: list[int], column: Column, marks: str | None, hints: Hints, notes: list[str]
) -> tuple[list[int], int]:
    """Return the intervals' begins and their common length, where the file gives only one time for each."""
    rounded = [60 * round(clock / 60) for clock in clocks]
    near = all(abs(a - b) <= _JITTER for a, b in zip(clocks, rounded, strict=True))
    last_second = all(clock % 60 == 59 for clock in clocks)
    if near and len(set(rounded)) == len(set(clocks)):
        clocks = rounded
    steps = [after - before for before, after in pairwise(sorted(set(clocks)))]
    length = hints.interval_s or min(steps, default=column.unit)
    if not length:
        raise InputError("it has only one time, which does not show the interval's length: give --counts-interval")
    if length >= 300 and marks != "begin" and all((clock + 60) % length == 0 for clock in clocks):
        clocks, marks = [clock + 60 for clock in clocks], "end"  # As in 07:14 and 07:29, each is the last minute.
    times = {entry.stamp.time for entry in column.entries}
    if marks is None and (
        last_second or (DAY in times and max(filter(None, times)) == DAY and length in times and 0 not in times)
    ):
        marks = "end"
    if marks == "end":
        notes.append("each time was taken as the end of its interval")
    return [clock - length for clock in clocks] if marks == "end" else clocks, length


def _over_clock_changes(found: list[Period]) -> list[Period]:
    """Find an hour that is there twice, or not at all, on a night on which clocks change."""
    times = Counter(slot.clock for slot in found)
    ends = {slot.clock + slot.length for slot in found}
    length = found[0].length
    dated = found[0].entry.stamp.date is not None
    repeated = [
        clock
        for clock in times
        if clock % HOUR == 0
        and all(times[clock + part] == 2 for part in range(0, HOUR, max(length, 1)))
        and times[clock - length] < 2 > times[clock + HOUR]
        and (_changes_at(clock, _BACK) if dated else length < HOUR and clock % DAY // HOUR in (1, 2, 3))
    ]
    skipped = [end for end in ends if dated and end + HOUR in times and _changes_at(end, _FORWARD)]
    skipped = [end for end in skipped if not any(end <= clock < end + HOUR for clock in times)]
    if not (repeated or skipped):
        return found
    seen: Counter[int] = Counter()
    shifted = []
    for slot in found if found[0].clock <= found[-1].clock else reversed(found):
        seen[slot.clock] += 1
        back = sum(slot.clock >= hour + HOUR or (slot.clock >= hour and seen[slot.clock] > 1) for hour in repeated)
        shifted.append(replace(slot, shift=HOUR * (back - sum(slot.clock >= hour for hour in skipped))))
    return shifted


def _changes_at(clock: int, nights: Sequence[tuple[int, range, tuple[int, ...]]]) -> bool:
    if clock % HOUR or clock < DAY:
        return False
    date, hour = datetime.date.fromordinal(clock // DAY), clock % DAY // HOUR
    return date.isoweekday() == 7 and any(
        date.month == m and date.day in days and hour in hours for m, days, hours in nights
    )


def _without_copies(found: Sequence[Period]) -> list[Period]:
    """Drop a row that repeats the one before it exactly, as where two exports overlap."""
    return list({(slot.begin, slot.length, slot.entry.cell): slot for slot in found}.values())
