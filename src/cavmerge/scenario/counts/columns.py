"""What every layout is read into: the cells of one station or column, each with its time as it was written."""

from dataclasses import dataclass, field
from typing import NamedTuple

from cavmerge.scenario.counts.stamps import Stamp


class Entry(NamedTuple):
    """One cell of counts. `line` is its line in the file, or 0 in an XML file."""

    stamp: Stamp
    cell: str
    line: int
    imputed: bool = False


@dataclass(eq=False)
class Column:
    """The entries that belong to one name."""

    labels: tuple[str, ...]
    """The station, the lane, the heading and so on. Together they are its name, and each of them picks it."""
    entries: list[Entry] = field(default_factory=list)
    unit: int | None = None
    """As `words.stated_unit` gives it."""
    is_flow: bool = True
    per_lane: bool = False
    aliases: tuple[str, ...] = ()
    """Further words that pick it, but that are not needed to tell it from the others."""

    @property
    def name(self) -> str:
        return "/".join(self.labels)


@dataclass(eq=False)
class Table:
    """The columns of a file or of a workbook's sheet, and what is known of their times."""

    form: str
    columns: list[Column]
    dates: str | None = None
    """Either "day-first" or "month-first", if the format fixes it."""
    times: str | None = None
    """Either "begin" or "end", if the format or a heading says which of them a time is."""
    notes: list[str] = field(default_factory=list)
