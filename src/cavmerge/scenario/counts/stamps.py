"""Read one cell as a date, a time of day, or a range of times, in the spellings of many countries."""

import datetime
import re
from functools import lru_cache
from typing import NamedTuple

from cavmerge.scenario.counts.words import month_of, plain
from cavmerge.scenario.profile import DAY

HOUR = 3600  # s
_NO_YEAR = 2000  # A leap year, so that any day and month is a date in it.
_LONGEST_RANGE = 3 * 3600  # s; after a date and a time, "-05:00" that would end a longer range is a time zone

_YEAR_FIRST = re.compile(r"(?<![\d:])(\d{4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d\d?)(?!\d)[.日일]?")
_YEAR_LAST = re.compile(r"(?<![\d:.])(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?![\d:])\.?")
_YEARLESS = re.compile(r"^(\d\d?)(/|\.(?=\d\d?\.))(\d\d?)\.?(?= \d\d?:)")
_DAY_MONTH = re.compile(
    r"(?<![\d:])(\d\d?)(?:st|nd|rd|th|er|\.)?(?: de)?[- /]?([a-z]{3,})\.?,?(?: de)?[- /]?(\d{4}|\d\d)(?![\d:])"
)
_MONTH_DAY = re.compile(r"([a-z]{3,})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})")
_CLOCK = (
    r"(\d\d?)(?:(?::| ?h ?|u|時|时|시 ?|\.)(\d\d)(?:[:.](\d\d)(?:[.,]\d+)?)?)? ?(am|pm|hrs?|h|uhr|uur|時|时|시|分|분)?"
)
_TIMES = re.compile(rf"{_CLOCK}(?: ?(?:-|~|/|to|bis|a|tot) ?{_CLOCK})?")
_ZONE = re.compile(r" ?(?:(?:utc|gmt)?([-+])([01]\d):?([0-5]\d)?|(z|utc|gmt)|bst|[cew]es?t|mes?z|a?[ecmp][sd]t)$")
_HALF_DAYS = {"am": "午前|上午|오전", "pm": "午後|下午|오후"}


class Date(NamedTuple):
    """A date as it was written. Unless `settled`, `month` and `day` may be each other's."""

    year: int
    month: int
    day: int
    settled: bool = True

    def day_number(self, order: str | None) -> int | None:
        """Return the days since year 1 under a value of `--counts-dates`, or None if there is no such date."""
        year, month, day, settled = self
        if not settled and order == "month-first":
            month, day = day, month
        elif not settled and order == "year-first":
            year, day = 2000 + day, year - 2000
        try:
            return datetime.date(year, month, day).toordinal()
        except ValueError:
            return None


class Stamp(NamedTuple):
    """What a cell says of time. `time` and `until` are seconds since midnight, or since the start if `elapsed`."""

    date: Date | None = None
    time: int | None = None
    until: int | None = None
    utc_offset: int | None = None
    elapsed: bool = False
    unix: bool = False


def elapsed_cell(seconds: float) -> str:
    """Return a cell that `parse` reads as a time since the start, with no clock."""
    return f"+{round(seconds)}s"


@lru_cache(maxsize=100_000)
def parse(cell: str) -> Stamp | None:
    """Return None for a cell that is no date or time. A bare number, such as `7` or `7.15`, is none."""
    if not 2 <= len(cell) <= 70 or cell.replace(".", "", 1).isdigit():
        return None
    if found := re.fullmatch(r"\+(\d{1,10})s", cell):
        return Stamp(time=int(found[1]), elapsed=True)
    if found := re.fullmatch(r"@(\d{10})", cell):
        days, time = divmod(int(found[1]), DAY)
        day = datetime.date(1970, 1, 1) + datetime.timedelta(days)
        return Stamp(Date(day.year, day.month, day.day), time, utc_offset=0, unix=True)
    text = re.sub(r"\b([ap])\. ?m\b\.?", r"\1m", re.sub("[\u2010-\u2015\u2212\u301c]", "-", plain(cell)))
    date, rest = _take_date(text)
    iso = rest.startswith("t")
    rest = _take_date(rest)[1] if date else rest
    rest = re.sub(r"^t|^\(\w+\)|^(?:kl\.?|klo|at|um|om) ", "", rest.strip(" ,-_")).replace("/t", "/").strip(" ,[]()")
    for half, words in _HALF_DAYS.items():
        rest = re.sub(rf"^(?:{plain(words)}) ?(.*)", rf"\1 {half}", rest)
    if not rest:
        return Stamp(date) if date else None
    times, zone = _times(rest, dated=date is not None), _ZONE.search(rest)
    is_range = times and times[1] is not None and not iso and rest.count(":") != 3
    if zone and (date or not times) and not (times and is_range and (times[1] or 0) - times[0] <= _LONGEST_RANGE):
        offset = (
            int(f"{zone[1]}1") * (3600 * int(zone[2]) + 60 * int(zone[3] or 0)) if zone[1] else 0 if zone[4] else None
        )
        if times := _times(rest[: zone.start()], dated=date is not None):
            return Stamp(date, *times, offset)
    return Stamp(date, *times) if times else None


def _take_date(text: str) -> tuple[Date | None, str]:
    """Return the first date in a text, and the text without that date and without a weekday before it."""
    if found := _YEAR_FIRST.search(text):
        date = Date(int(found[1]), int(found[2]), int(found[3]))
    elif found := _YEAR_LAST.search(text) or _YEARLESS.search(text):
        year = _year(found[4]) if found.re is _YEAR_LAST else _NO_YEAR
        date = Date(year, int(found[3]), int(found[1]), settled=found[2] == ".")  # Dots always put the day first.
    elif (found := _DAY_MONTH.search(text)) and (month := month_of(found[2])):
        date = Date(_year(found[3]), month, int(found[1]))
    elif (found := _MONTH_DAY.search(text)) and (month := month_of(found[1])):
        date = Date(int(found[3]), month, int(found[2]))
    else:
        return None, text
    before = re.sub(r"^[a-z]{2,10}\.?,? ?$", "", text[: found.start()])
    return date, before + text[found.end() :]


def _year(digits: str) -> int:
    return int(digits) + (2000 if len(digits) == 2 else 0)


def _times(text: str, dated: bool) -> tuple[int, int | None] | None:
    """Return the begin of a time or a range, and the range's end. An end past midnight is over 24 hours."""
    found = _TIMES.fullmatch(" ".join(text.split()))
    if not found or not (dated or found[4] or found[5] or ":" in text or re.search("[hu時时]|시", text)):
        return None
    first, second = found.groups()[:4], found.groups()[4:]
    begin, end = _seconds(*first), _seconds(*second) if second[0] else None
    if begin is None or (second[0] and end is None):
        return None
    if end is None:
        return begin, None
    if second[3] in _HALF_DAYS and first[3] is None:  # As in "11:00-12:00 PM", only the end says which half it is.
        begin = (end - ((end - begin) % (DAY // 2))) % DAY
    return begin, begin + (end - begin) % DAY


def _seconds(hour: str, minute: str | None, second: str | None, suffix: str | None) -> int | None:
    hours, minutes, seconds = int(hour), int(minute or 0), int(second or 0)
    if suffix in _HALF_DAYS and hours <= 12:
        hours = hours % 12 + (12 if suffix == "pm" else 0)
    # Timetables and spreadsheets go on counting past midnight, as in 25:15.
    return 3600 * hours + 60 * minutes + seconds if hours < 48 and minutes < 60 and seconds < 60 else None
