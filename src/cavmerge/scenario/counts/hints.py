"""What a user can tell the reader about a counts file, where the file itself does not say."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from cavmerge.errors import InputError
from cavmerge.scenario.profile import clock_seconds

CHOICES = {
    "counts_unit": ("veh/h", "vehicles"),
    "counts_dates": ("day-first", "month-first"),
    "counts_decimal": ("point", "comma"),
    "counts_times": ("begin", "end"),
    "counts_gaps": ("refuse", "interpolate"),
}
OPTIONS = ("main_counts", "ramp_counts", "from_time", "to_time", *CHOICES, "counts_interval", "counts_start")
"""The Python keywords. Each has a flag of the same name, but for `--from` and `--to`."""


@dataclass(frozen=True)
class Hints:
    """The options that settle what is unclear. None leaves a matter to the file."""

    unit: str | None = None
    dates: str | None = None
    decimal: str | None = None
    times: str | None = None
    gaps: str | None = None
    interval_s: int | None = None
    start_s: int | None = None

    @classmethod
    def of(cls, options: Mapping[str, object]) -> "Hints":
        given = {name: str(value).strip().lower() for name, value in options.items() if value is not None}
        for name, choices in CHOICES.items():
            if given.get(name, choices[0]) not in choices:
                raise InputError(f"{flag(name)} {options[name]} is not allowed: it must be {' or '.join(choices)}")
        start = clock_seconds(given.get("counts_start", ""))
        if "counts_start" in given and start is None:
            raise InputError(f"--counts-start {given['counts_start']} is not a time of day, such as 13:00")
        unit, dates, decimal, times, gaps = map(given.get, CHOICES)
        return cls(unit, dates, decimal, times, gaps, _seconds(given.get("counts_interval")), start)


def flag(option: str) -> str:
    return "--" + option.removesuffix("_time").replace("_", "-")


def _seconds(text: str | None) -> int | None:
    if text is None:
        return None
    if not (found := re.fullmatch(r"([1-9]\d{0,4}) ?(s|min|h)", text)):
        raise InputError(f"--counts-interval {text} is not a length with its unit, such as 30s, 5min or 1h")
    return int(found[1]) * {"s": 1, "min": 60, "h": 3600}[found[2]]
