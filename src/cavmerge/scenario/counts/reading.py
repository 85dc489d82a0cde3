"""How a file of counts is read, and the columns that every layout is read into."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple
from zoneinfo import ZoneInfo

from cavmerge.errors import InputError
from cavmerge.scenario.counts.stamps import HOUR, Stamp
from cavmerge.scenario.counts.words import PER_INTERVAL
from cavmerge.scenario.profile import clock_seconds, clock_text

_CHOICES: dict[str, tuple[str, ...]] = {
    "times": ("begin", "end"),
    "dates": ("day-first", "month-first", "year-first"),
    "unit": ("veh/h", "vehicles"),
    "decimal": ("point", "comma"),
    "gaps": ("refuse", "interpolate"),
    "match": ("date", "time-of-day"),
}
BY_USER = "your option"
_FIELDS = ("time_column", "zone", "interval", "start", *_CHOICES)
OPTIONS = ("main_counts", "ramp_counts", "from_time", "to_time", *(f"counts_{name}" for name in _FIELDS))
"""The Python keywords. Each has a flag of the same name, but for `--from` and `--to`."""


@dataclass(frozen=True)
class FileReading:
    """How a file is read. Each field has an option `--counts-FIELD`, and is None while it is open or has no bearing."""

    time_column: str | None = None
    times: str | None = None
    """Which side of its interval a time marks."""
    dates: str | None = None
    zone: str | None = None
    interval: int | None = None
    start: int | None = None
    unit: int | None = None
    """As `words.stated_unit` gives it."""
    decimal: str | None = None
    gaps: str | None = None
    match: str | None = None
    reasons: Mapping[str, str] = field(default_factory=dict)
    """For each field that is settled, what settled it."""

    @classmethod
    def of(cls, options: Mapping[str, object]) -> "FileReading":
        """Return what the user's options say."""
        given = {name: options.get(f"counts_{name}") for name in _FIELDS}
        values = {name: _option(name, str(value).strip()) for name, value in given.items() if value is not None}
        return cls().stated(BY_USER, **values)

    def stated(self, reason: str, **values: Any) -> "FileReading":
        """Set fields beyond doubt. An option serves both roads' files, so it gives way to what one of them states."""
        values = {name: value for name, value in values.items() if value is not None}
        return replace(self, **values, reasons={**self.reasons, **dict.fromkeys(values, reason)})

    def settled(self, reason: str, **values: Any) -> "FileReading":
        """Set those of the fields that are still open."""
        return self.stated(reason, **{name: value for name, value in values.items() if getattr(self, name) is None})

    def text(self, name: str) -> str | None:
        """Return a field as its option is written."""
        if (value := getattr(self, name)) is None or isinstance(value, str):
            return value
        if name == "start":
            return clock_text(value)
        length = f"{value} s" if value % 60 else f"{value // 60} min"
        return {PER_INTERVAL: "vehicles", HOUR: "veh/h"}.get(value, f"veh/{length}") if name == "unit" else length

    def check_obeyed(self, readings: Sequence["FileReading"]) -> None:
        """Refuse an option of the user's that every file contradicts."""
        obeyed = {
            "unit": any((self.unit or one.interval) == (one.unit or one.interval) for one in readings),
            "times": any(one.times in (self.times, "begin and end") for one in readings),
            "time_column": any(one.time_column == self.time_column for one in readings),
        }
        for name in (name for name in obeyed if name in self.reasons and not obeyed[name]):
            raise InputError(
                f"the file has '{readings[0].text(name)}' ({readings[0].reasons[name]}), and not "
                f"'{self.text(name)}': leave out {flag(f'counts_{name}')}"
            )


def flag(option: str) -> str:
    return "--" + option.removesuffix("_time").replace("_", "-")


def _option(name: str, text: str) -> str | int:
    value: str | int | None = text
    if name in _CHOICES:
        word, allowed = text.lower(), " or ".join(_CHOICES[name])
        value = {"veh/h": HOUR, "vehicles": PER_INTERVAL}.get(word, word) if word in _CHOICES[name] else None
    elif name == "start":
        value, allowed = clock_seconds(text), "a time of day, such as 13:00"
    elif name == "interval":
        found, allowed = re.fullmatch(r"([1-9]\d{0,4}) ?(s|min|h)", text.lower()), "a length such as 30s, 5min or 1h"
        value = int(found[1]) * {"s": 1, "min": 60, "h": HOUR}[found[2]] if found else None
    elif name == "zone":
        try:
            ZoneInfo(text)
        except (LookupError, ValueError, OSError):
            value, allowed = None, "a time zone, such as Europe/Berlin or UTC"
    if value is None:
        raise InputError(f"--counts-{name} {text} is not allowed: it must be {allowed}")
    return value


class Entry(NamedTuple):
    """One cell of counts, with its time as it was written. `line` is its line in the file, or 0 in an XML file."""

    stamp: Stamp
    cell: str
    line: int


@dataclass(eq=False)
class Column:
    """The entries that belong to one name."""

    labels: tuple[str, ...]
    """The station, the lane, the heading and so on. Together they are its name, and each of them picks it."""
    reading: FileReading
    aliases: tuple[str, ...] = ()
    """Further words that pick it, but that are not needed to tell it from the others."""
    title: str = ""
    is_flow: bool = True
    per_lane: bool = False
    entries: list[Entry] = field(default_factory=list)

    @property
    def name(self) -> str:
        return "/".join(self.labels)
