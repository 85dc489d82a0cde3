"""Cut a series to the time that `--from` and `--to` ask for, and make sure that nothing in it is missing."""

import datetime
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from cavmerge.errors import InputError
from cavmerge.scenario.counts.series import Series
from cavmerge.scenario.profile import DAY, clock_seconds, clock_text
from cavmerge.scenario.settings import MAX_FLOW


@dataclass(frozen=True)
class Moment:
    """A value of `--from` or `--to`: seconds since midnight, and the day's ordinal if a date was given."""

    time: int
    day: int | None

    @classmethod
    def of(cls, flag: str, value: object) -> "Moment | None":
        if value is None:
            return None
        found = re.fullmatch(r"(?:(\d{4}-\d\d-\d\d)[ T])?(.*)", str(value).strip(), re.S)
        try:
            if found and (time := clock_seconds(found[2])) is not None:
                return cls(time, datetime.date.fromisoformat(found[1]).toordinal() if found[1] else None)
        except ValueError:
            pass
        raise InputError(f"{flag} {value} is not a time such as 16:30, or a date and time such as '2024-03-05 16:30'")


@dataclass(frozen=True)
class Piece:
    """A flow that holds from `begin` to `end`, in seconds since the window's begin."""

    begin: int
    end: int
    flow_veh_h: float


def between(series: Series, span: tuple[int, int], start: Moment | None, stop: Moment | None) -> tuple[int, int]:
    """Return the window within `span`, on the series' clock. A time without a date must fit only one day."""
    first, last = span
    covered = f"the counts run from {series.when(first)} to {series.when(last)}"
    if any(moment and moment.day for moment in (start, stop)) and not series.dates_known:
        why = "may be day first or month first: give --counts-dates, or" if series.is_dated else "are not in the file:"
        raise InputError(f"the counts' dates {why} leave the date out of --from and --to")
    if start is None:
        begins = [first]
    elif start.day:
        begins = [start.day * DAY + start.time]
    else:
        begins = list(range(first + (start.time - first) % DAY, last, DAY))
    windows = [(begin, _end(begin, last, stop)) for begin in begins]
    if start and stop and not (start.day or stop.day) and start.time == stop.time and last - first < DAY:
        raise InputError("--from and --to are the same time")
    windows = [(begin, end) for begin, end in windows if first <= begin < end <= last]
    if not windows:
        raise InputError(f"{covered}, so --from and --to must lie within that, in this order")
    if len(windows) > 1 or windows[0][1] - windows[0][0] > DAY + 3600:
        example = series.when(windows[0][0])
        raise InputError(f"{covered}. Choose one day, as in --from '{example}' --to {clock_text(windows[0][0] + 7200)}")
    return windows[0]


def _end(begin: int, last: int, stop: Moment | None) -> int:
    if stop is None:
        return last
    return stop.day * DAY + stop.time if stop.day else begin + 1 + (stop.time - begin - 1) % DAY


def pieces(series: Series, window: tuple[int, int], interpolate: bool) -> tuple[list[Piece], list[str]]:
    """Return the flows that fill the window, and notes. A missing count is an error, unless it is interpolated."""
    begin, end = _even_time(series, window[0], is_end=False), _even_time(series, window[1], is_end=True)
    rows = list(zip(series.slots, series.flows(), strict=True))
    inside = [(slot, flow) for slot, flow in rows if slot.end > begin and slot.begin < end]
    for (before, _), (after, _) in pairwise(inside):
        if after.begin < before.end:
            lines = f", in lines {before.entry.line} and {after.entry.line}" if after.entry.line else ""
            raise InputError(f"'{series.name}' has two counts for {series.when(after.clock)}{lines}")
    for slot, flow in inside:
        if flow is not None and flow > MAX_FLOW:
            raise InputError(
                f"'{series.name}' would be {flow:,.0f} veh/h at {series.when(slot.clock)}, and the limit is "
                f"{MAX_FLOW:,}. Check --counts-unit, and whether that value is a code for a missing count"
            )
    known = [Piece(slot.begin - begin, slot.end - begin, flow) for slot, flow in rows if flow is not None]
    found = [
        Piece(max(0, p.begin), min(p.end, end - begin), p.flow_veh_h)
        for p in known
        if p.end > 0 and p.begin < end - begin
    ]
    edges = [0, *(edge for piece in found for edge in (piece.begin, piece.end)), end - begin]
    gaps = [(low, high) for low, high in zip(edges[::2], edges[1::2], strict=True) if low < high]
    notes = []
    if imputed := sum(slot.entry.imputed for slot, _ in inside):
        notes.append(f"{imputed} of the counts of '{series.name}' are 0% observed: they are estimates, not measured")
    if gaps:
        missing = _missing(series, begin, gaps)
        if not interpolate:
            raise InputError(
                f"{missing}. A missing count is not zero: leave it out with --from and --to, or give "
                "--counts-gaps interpolate"
            )
        found += [piece for gap in gaps for piece in _interpolated(known, gap, series.slots[0].length, missing)]
        notes.append(f"{missing}, so its neighbours were interpolated")
    return sorted(found, key=lambda piece: piece.begin), notes


def _even_time(series: Series, clock: int, is_end: bool) -> int:
    """Return a time of the clock as one that runs evenly. Of an hour that is there twice, the first is meant."""
    later = (slot for slot in series.slots if slot.clock + slot.length + is_end > clock)
    last = series.slots[-1]
    return clock + (last if clock == last.clock + last.length else next(later, last)).shift


def _missing(series: Series, begin: int, gaps: Sequence[tuple[int, int]]) -> str:
    low, high = (begin + edge for edge in gaps[0])
    slot = next(slot for slot in series.slots if slot.end > low)
    found = (
        f" (line {slot.entry.line} has {slot.entry.cell or 'an empty cell'})"
        if slot.begin <= low and slot.entry.line
        else ""
    )
    more = f", and has {len(gaps) - 1} more gaps" if len(gaps) > 1 else ""
    span = f"from {series.when(low - slot.shift)} to {clock_text(high - slot.shift)}"
    return f"'{series.name}' has no count {span}{found}{more}"


def _interpolated(known: Sequence[Piece], gap: tuple[int, int], length: int, missing: str) -> list[Piece]:
    before = next((piece for piece in reversed(known) if piece.end <= gap[0]), None)
    after = next((piece for piece in known if piece.begin >= gap[1]), None)
    if not (before and after):
        raise InputError(f"{missing}. It has no count on one side to interpolate from: choose --from and --to")
    low, high = (before.begin + before.end) / 2, (after.begin + after.end) / 2
    slope = (after.flow_veh_h - before.flow_veh_h) / (high - low)
    edges = [*range(gap[0], gap[1], length), gap[1]]
    return [Piece(a, b, before.flow_veh_h + slope * ((a + b) / 2 - low)) for a, b in pairwise(edges)]
