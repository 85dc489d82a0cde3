"""Make a series of a column: settle what its times and numbers mean, and put its intervals in order."""

import datetime
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, pairwise
from statistics import mode
from typing import NamedTuple
from zoneinfo import ZoneInfo

from cavmerge.errors import InputError
from cavmerge.scenario.counts import numbers, words
from cavmerge.scenario.counts.reading import BY_USER, Column, Entry, FileReading
from cavmerge.scenario.counts.stamps import HOUR
from cavmerge.scenario.profile import DAY, clock_text

NO_ROW = "no row"
_FIRST_CLOCK = 3600  # s; as in SUMO, a count of seconds that begins this late is taken to count from midnight
_JITTER = 10  # s by which a logger may miss the full minute
_ORDERS = ("day-first", "month-first")
# One zone for each night and hour at which the clocks of Europe, North America, Australia and New Zealand change.
_ZONES = ("Europe/London", "Europe/Berlin", "Europe/Athens", "America/New_York", "Australia/Sydney", "Pacific/Auckland")


class Slot(NamedTuple):
    """One counted interval. `clock` is its begin as a clock shows it: seconds since year 1, if there are dates."""

    clock: int
    length: int
    shift: int
    """What changes of the clocks add to `clock`, to give a time that runs evenly."""
    value: float | None
    """None if the count is missing."""
    entry: Entry

    @property
    def begin(self) -> int:
        return self.clock + self.shift

    @property
    def end(self) -> int:
        return self.begin + self.length


@dataclass(frozen=True)
class Series:
    """The counts of one name, and the reading that gave them."""

    columns: tuple[str, ...]
    slots: list[Slot]
    reading: FileReading

    @property
    def name(self) -> str:
        return " + ".join(self.columns)

    @property
    def days(self) -> set[int]:
        """The days that its first date can mean: none without dates, and two if it may be day first or month first."""
        date, orders = self.slots[0].entry.stamp.date, [self.reading.dates] if self.reading.dates else _ORDERS
        return {day for order in orders if date and (day := date.day_number(order))}

    @property
    def has_clock(self) -> bool:
        return not self.slots[0].entry.stamp.elapsed or self.slots[0].clock >= _FIRST_CLOCK

    @property
    def span(self) -> tuple[int, int]:
        return self.slots[0].clock, self.slots[-1].clock + self.slots[-1].length

    def when(self, clock: int) -> str:
        return (f"{_moment(clock).date()} " if len(self.days) == 1 else "") + clock_text(clock)

    def flow(self, slot: Slot) -> float | None:
        """Return an interval's count in veh/h, if it has one and the unit is known."""
        unit = self.reading.unit
        return None if slot.value is None or unit is None else slot.value * HOUR / (unit or slot.length)


def series(column: Column, file_name: str) -> Series:
    """A row that is absent becomes a missing count. When the clocks change, the series goes on evenly."""
    entries, reading = column.entries, _with_date_order(column.reading, column.entries)
    clocks = _clocks(entries, reading)
    offsets = [entry.stamp.utc_offset for entry in entries]
    if reading.zone:
        clocks, offsets = _in_zone(clocks, entries, reading.zone)
    elif offsets[0] is not None:
        zones = (datetime.timezone(datetime.timedelta(seconds=one)) for one in sorted({one or 0 for one in offsets}))
        reading = reading.stated("the times state it", zone=" and ".join(map(str, zones)))
    if all(entry.stamp.until is not None for entry in entries):
        lengths = [_whole_length((entry.stamp.until or 0) - (entry.stamp.time or 0)) for entry in entries]
        reading = reading.stated("the file gives both", times="begin and end", interval=mode(lengths))
    else:
        clocks, reading = _with_interval(clocks, entries, reading)
        lengths = [reading.interval or 0] * len(entries)
    shifts = _clock_changes(clocks, lengths[0], reading) if None in offsets else [-(one or 0) for one in offsets]
    slots = [
        Slot(clock - length * (reading.times == "end"), length, shift, numbers.value(one.cell, reading.decimal), one)
        for clock, length, shift, one in zip(clocks, lengths, shifts, entries, strict=True)
    ]
    # A row that is there twice, as where two exports overlap, is kept once.
    slots = sorted({(s.begin, s.length, s.entry.cell): s for s in slots}.values(), key=lambda slot: slot.begin)
    if set(lengths) == {HOUR} and _are_counts(column, slots, file_name):
        reading = reading.settled("over an hour, both units are the same", unit=words.PER_INTERVAL)
    return Series((column.name,), with_gaps(slots), reading)


def with_gaps(slots: Sequence[Slot]) -> list[Slot]:
    """Add a missing count for each stretch for which the file has no row."""
    gaps = [
        Slot(a.clock + a.length, b.begin - a.end, a.shift, None, Entry(a.entry.stamp, NO_ROW, 0))
        for a, b in pairwise(slots)
        if b.begin > a.end
    ]
    return sorted([*slots, *gaps], key=lambda slot: slot.begin)


def _are_counts(column: Column, slots: Sequence[Slot], file_name: str) -> bool:
    """Without a unit, numbers are counts if they are called so, or if they are whole and nothing calls them else."""
    for text in (column.name, column.title, file_name):
        if (is_flow := words.FLOW.within(text)) != words.NOT_FLOW.within(text):
            return is_flow
    return not any((slot.value or 0) % 1 for slot in slots)


def _with_date_order(reading: FileReading, entries: Sequence[Entry]) -> FileReading:
    """One date alone may stay open, since its order changes no interval."""
    dates = {date: entry for entry in entries if (date := entry.stamp.date) and not date.settled}
    if reading.dates or all(date.day == date.month for date in dates):
        return reading
    possible = [order for order in _ORDERS if all(date.day_number(order) for date in dates)]
    if len(possible) == 2 and len(dates) == 1:
        return reading
    if len(possible) == 2:  # Counts that run on through midnight show which of the two fields is the day.
        clocks = {order: sorted(_clocks(entries, replace(reading, dates=order))) for order in possible}
        possible = [order for order in possible if all(b - a <= 2 * HOUR for a, b in pairwise(clocks[order]))]
    if len(possible) != 1:
        date, entry = next(iter(dates.items()))
        raise InputError(
            f"its dates, such as {date.day:02}/{date.month:02}/{date.year} in line {entry.line}, do not show whether "
            "the day or the month comes first: give --counts-dates day-first or --counts-dates month-first"
        )
    return reading.settled("no other order fits the dates", dates=possible[0])


def _clocks(entries: Sequence[Entry], reading: FileReading) -> list[int]:
    """Without a date of its own, a time belongs to the day on which it is nearest to the time before it."""
    clocks: list[int] = []
    days = {entry.stamp.date for entry in entries}
    if None in days and len(days) > 1:
        raise InputError(f"line {next(one.line for one in entries if not one.stamp.date)} has no date that can be read")
    for before, (stamp, _, line) in zip([None, *entries], entries, strict=False):
        day = stamp.date.day_number(reading.dates) if stamp.date else 0
        if day is None:
            raise InputError(f"line {line} has a date that does not exist, if dates are {reading.dates or 'as usual'}")
        clock = day * DAY + (stamp.time or 0)
        # A sheet may also give one date to a count that goes on past midnight.
        if before and before.stamp.date == stamp.date and (len(days) == 1 or not stamp.time) and not stamp.elapsed:
            near = clock + DAY * round((clocks[-1] - clock) / DAY)
            clock = near if abs(near - clocks[-1]) <= 2 * HOUR or (not stamp.date and near > clocks[-1]) else clock
        clocks.append(clock)
    return _on_24_hours(clocks, entries, reading.start if len(days) == 1 else None)


def _on_24_hours(clocks: list[int], entries: Sequence[Entry], start: int | None) -> list[int]:
    """Times that pass from 12 to 1 lack their AM and PM, so only the user knows in which half of the day they begin."""
    half = DAY // 2
    times = [(stamp.date, stamp.time or 0, line) for stamp, _, line in entries if not stamp.elapsed]
    turns = [line for (day, a, _), (same, b, line) in pairwise(times) if day == same and abs(b - a) >= 9 * HOUR]
    if not turns or not all(HOUR <= time < half + HOUR for _, time, _ in times):
        return clocks
    steps = [(after - before) % half for before, after in pairwise(clocks)]
    if start is None or (start - clocks[0]) % half or max(steps) > half // 2:
        raise InputError(
            f"its times jump in line {turns[0]}, as on a 12-hour clock: add AM and PM to them or, if they are "
            "one day's and in order, give the first on a 24-hour clock with --counts-start"
        )
    return list(accumulate(steps, initial=clocks[0] // DAY * DAY + start))


def _with_interval(clocks: list[int], entries: Sequence[Entry], reading: FileReading) -> tuple[list[int], FileReading]:
    """Settle the intervals' length, and which side of them is meant, where the file gives one time for each."""
    if all(clock % 60 == 59 for clock in clocks):
        reading = reading.settled("each time is a last second", times="end")
    rounded = [60 * round(clock / 60) for clock in clocks]
    if all(abs(a - b) <= _JITTER for a, b in zip(clocks, rounded, strict=True)):
        clocks = rounded if len(set(rounded)) == len(set(clocks)) else clocks
    length = reading.interval or _step(dict(zip(clocks, entries, strict=True))) or reading.unit
    if not length:
        raise InputError("it has only one time, which does not show the interval's length: give --counts-interval")
    if length >= 300 and reading.times != "begin" and all((clock + 60) % length == 0 for clock in clocks):
        clocks, reading = [clock + 60 for clock in clocks], reading.settled("each time is a last minute", times="end")
    times = {entry.stamp.time or 0 for entry in entries}
    if (min(times), max(times)) == (length, DAY):
        reading = reading.settled("the day's times run up to 24:00", times="end")
    reading = reading.settled("the step from time to time", interval=length)
    return clocks, reading.settled("nothing marks them as ends", times="begin")


def _step(entries: dict[int, Entry]) -> int | None:
    """Return the usual step between the times. Any other must be a gap: a multiple of it, and not a new rhythm."""
    clocks = sorted(entries)
    if not (steps := [after - before for before, after in pairwise(clocks)]):
        return None
    usual, counts = mode(steps), Counter(steps)
    for clock, before, step in zip(clocks[1:], [0, *steps], steps, strict=False):
        if step % usual or (usual < step == before <= HOUR and 20 * counts[step] > len(steps)):
            raise InputError(
                f"its times are mostly {usual} s apart, but {clock_text(clock)} in line {entries[clock].line} comes "
                f"after {step} s: correct the times, or give the length of all intervals with --counts-interval"
            )
    return usual


def _whole_length(seconds: int) -> int:
    """A range such as 07:00-07:14, or 07:00:00-07:14:59, names its last minute or second."""
    whole = (seconds + more for more in (1, 60) if seconds > 60 - more and (seconds + more) % max(60, 5 * more) == 0)
    if not seconds:
        raise InputError("one of its intervals ends as it begins")
    return next(whole, seconds)


def _in_zone(clocks: Sequence[int], entries: Sequence[Entry], zone: str) -> tuple[list[int], list[int | None]]:
    """Move the times that state their offset from UTC to a zone's clock. The others are on it already."""
    moved: list[int] = []
    offsets: list[int | None] = []
    for clock, (stamp, _, line) in zip(clocks, entries, strict=True):
        offset = stamp.utc_offset
        if offset is not None and not stamp.date:
            raise InputError(f"line {line} has no date, so its time cannot be moved to --counts-zone {zone}")
        if offset is not None:
            offset = _offset(_moment(clock - offset).replace(tzinfo=datetime.UTC).astimezone(ZoneInfo(zone)))
        moved.append(clock - (stamp.utc_offset or 0) + (offset or 0))
        offsets.append(offset)
    return moved, offsets


def _clock_changes(clocks: Sequence[int], length: int, reading: FileReading) -> list[int]:
    """Return each time's shift. The times may skip or repeat an hour at the very moment at which clocks change."""
    if clocks[0] > clocks[-1]:
        return _clock_changes(clocks[::-1], length, reading)[::-1]
    zones = [reading.zone] if reading.reasons.get("zone") == BY_USER and reading.zone else _ZONES
    shifts = [0]
    for before, after in pairwise(clocks):
        jump = after - before - length
        changes = abs(jump) == HOUR and any(
            _offset(_moment(after).replace(tzinfo=zone, fold=1)) - _offset(_moment(before - 1).replace(tzinfo=zone))
            == jump
            for zone in map(ZoneInfo, zones)
        )
        shifts.append(shifts[-1] - jump * changes)
    return shifts


def _moment(clock: int) -> datetime.datetime:
    """A damaged date is kept clear of the calendar's ends, where no offset could be added to it."""
    day = min(max(2, clock // DAY), datetime.date.max.toordinal() - 1)
    return datetime.datetime.fromordinal(day) + datetime.timedelta(seconds=clock % DAY)


def _offset(moment: datetime.datetime) -> int:
    return round((moment.utcoffset() or datetime.timedelta()).total_seconds())
