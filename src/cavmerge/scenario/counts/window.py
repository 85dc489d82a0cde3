"""Cut a series to the time that `--from` and `--to` ask for, and make sure that nothing in it is missing."""

import datetime
import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from cavmerge.errors import InputError
from cavmerge.scenario.counts.reading import BY_USER
from cavmerge.scenario.counts.timeline import Series, Slot
from cavmerge.scenario.profile import DAY, clock_seconds, clock_text
from cavmerge.scenario.settings import MAX_FLOW


class Moment(NamedTuple):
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


class Piece(NamedTuple):
    """A flow that holds from `begin` to `end`, in seconds."""

    begin: int
    end: int
    flow_veh_h: float


def between(series: Series, span: tuple[int, int], start: Moment | None, stop: Moment | None) -> tuple[int, int]:
    """Return the window within `span`, on the series' clock. A time without a date must fit only one day."""
    first, last = span
    covered = f"the counts run from {series.when(first)} to {series.when(last)}"
    if any(moment and moment.day for moment in (start, stop)) and len(series.days) != 1:
        why = "may be day first or month first: give --counts-dates, or" if series.days else "are not in the file:"
        raise InputError(f"the counts' dates {why} leave the date out of --from and --to")
    if (start or stop) and series.slots[0].entry.stamp.unix and series.reading.reasons["zone"] != BY_USER:
        raise InputError(
            "Unix time has no zone: give that of --from and --to, as in --counts-zone Europe/Berlin or UTC"
        )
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


def pieces(series: Series, window: tuple[int, int]) -> tuple[list[Piece], list[str]]:
    """Return the flows that fill the window, and notes. A missing count is an error, unless it is interpolated."""
    begin, end = _even_time(series, window[0], is_end=False), _even_time(series, window[1], is_end=True)
    inside = [slot for slot in series.slots if slot.end > begin and slot.begin < end]
    for before, after in pairwise(inside):
        if after.begin < before.end:
            lines = f", in lines {before.entry.line} and {after.entry.line}" if after.entry.line else ""
            raise InputError(f"'{series.name}' has two counts for {series.when(after.clock)}{lines}")
    notes = ["the clocks go forward or back, and the run's does not"] * (len({slot.shift for slot in inside}) > 1)
    found = [Piece(slot.begin, slot.end, flow) for slot in inside if (flow := series.flow(slot)) is not None]
    if gaps := [slot for slot in inside if slot.value is None]:
        gap, cell = gaps[0], gaps[0].entry.cell or "an empty cell"
        missing = f"'{series.name}' has no count from {series.when(gap.clock)} to {clock_text(gap.clock + gap.length)}"
        missing += f" (line {gap.entry.line} has {cell})" if gap.entry.line else ""
        missing += f", and lacks {len(gaps) - 1} more" if len(gaps) > 1 else ""
        found += _interpolated(series, gaps, missing)
        notes.append(f"{missing}, so its neighbours were interpolated")
    for slot in (slot for slot in inside if (series.flow(slot) or 0) > MAX_FLOW):
        raise InputError(
            f"'{series.name}' would be {series.flow(slot):,.0f} veh/h at {series.when(slot.clock)}, and the limit is "
            f"{MAX_FLOW:,}. Check --counts-unit, and whether that value is a code for a missing count"
        )
    cut = (Piece(max(low, begin) - begin, min(high, end) - begin, flow) for low, high, flow in sorted(found))
    return [piece for piece in cut if piece.begin < piece.end], notes


def _even_time(series: Series, clock: int, is_end: bool) -> int:
    """Return a time of the clock as one that runs evenly. Of an hour that is there twice, the first is meant."""
    later = (slot for slot in series.slots if slot.clock + slot.length + is_end > clock)
    last = series.slots[-1]
    return clock + (last if clock == last.clock + last.length else next(later, last)).shift


def _interpolated(series: Series, gaps: Sequence[Slot], missing: str) -> list[Piece]:
    if series.reading.gaps != "interpolate":
        raise InputError(
            f"{missing}. A missing count is not zero: leave it out with --from and --to, or give "
            "--counts-gaps interpolate"
        )
    known = {(one.begin + one.end) / 2: flow for one in series.slots if (flow := series.flow(one)) is not None}
    if not min(known, default=gaps[0].end) < gaps[0].begin < gaps[-1].end < max(known, default=0):
        raise InputError(f"{missing}. It has no count on one side to interpolate from: choose --from and --to")
    length = series.reading.interval or DAY
    spans = [span for gap in gaps for span in pairwise([*range(gap.begin, gap.end, length), gap.end])]
    flows = np.interp([(low + high) / 2 for low, high in spans], list(known), list(known.values()))
    return [Piece(*span, float(flow)) for span, flow in zip(spans, flows, strict=True)]
