"""A demand that changes over time: a flow for each road and interval, and the clock that labels them."""

import re
from collections.abc import Sequence
from itertools import accumulate, pairwise

DAY = 86_400  # s
_CLOCK = re.compile(r"(\d{1,2})[:.h](\d\d)(?::(\d\d))?")


def vehicles_by_interval(flows_veh_h: Sequence[float], interval_s: float) -> list[int]:
    """Return whole vehicles. The running total is rounded, so that rounding errors do not add up."""
    totals = (int(total * interval_s / 3600 + 0.5 + 1e-6) for total in accumulate(flows_veh_h, initial=0.0))
    return [after - before for before, after in pairwise(totals)]


def clock_seconds(text: str) -> int | None:
    """Return the seconds since midnight of `HH:MM` or `HH:MM:SS`, or None if the text is no such time."""
    if not (found := _CLOCK.fullmatch(text.strip())):
        return None
    hours, minutes, seconds = (int(field or 0) for field in found.groups())
    total = 3600 * hours + 60 * minutes + seconds
    return total if minutes < 60 and seconds < 60 and total <= DAY else None


def clock_text(seconds: float) -> str:
    """Return a time of day as `HH:MM`, with the seconds only if there are any."""
    minutes, rest = divmod(round(seconds) % DAY, 60)
    return f"{minutes // 60:02}:{minutes % 60:02}" + (f":{rest:02}" if rest else "")
