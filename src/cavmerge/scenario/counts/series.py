"""One station's counts, interval by interval, and the file that holds them."""

import datetime
import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from cavmerge.errors import InputError
from cavmerge.scenario.counts import formats, numbers, timeline, words
from cavmerge.scenario.counts.columns import Column, Table
from cavmerge.scenario.counts.hints import Hints
from cavmerge.scenario.counts.timeline import Period
from cavmerge.scenario.profile import DAY, clock_text

_FIRST_CLOCK = 3600  # s; as in SUMO, a count of seconds that begins this late is taken to count from midnight


@dataclass(frozen=True)
class Series:
    """The counts of one name. A value is None where the count is missing."""

    name: str
    slots: list[Period]
    values: list[float | None]
    unit: int | None
    """As `words.stated_unit` gives it."""
    notes: list[str]
    dates_known: bool
    """False if there are no dates, or if the only one does not show which of its fields is the day."""

    @property
    def is_dated(self) -> bool:
        return self.slots[0].entry.stamp.date is not None

    @property
    def has_clock(self) -> bool:
        return not self.slots[0].entry.stamp.elapsed or self.slots[0].clock >= _FIRST_CLOCK

    @property
    def span(self) -> tuple[int, int]:
        return self.slots[0].clock, self.slots[-1].clock + self.slots[-1].length

    def when(self, clock: int) -> str:
        day = f"{datetime.date.fromordinal(max(1, clock // DAY))} " if self.dates_known else ""
        return day + clock_text(clock)

    def with_unit(self, unit: str | None) -> "Series":
        """Take the user's unit if the file states none. Over intervals of an hour, the two units are the same."""
        if self.unit is not None:
            return self
        if unit is None and any(slot.length != timeline.HOUR for slot in self.slots):
            return self
        return replace(self, unit=timeline.HOUR if unit == "veh/h" else words.PER_INTERVAL)

    def within(self, window: tuple[int, int]) -> "Series":
        """Return the intervals that reach into a window of the clock."""
        kept = [i for i, slot in enumerate(self.slots) if window[0] - slot.length < slot.clock < window[1]]
        if not kept:
            raise InputError(f"'{self.name}' has no counts between --from and --to")
        return replace(self, slots=[self.slots[i] for i in kept], values=[self.values[i] for i in kept])

    def flows(self) -> list[float | None]:
        """Return the values in veh/h. The unit must be known."""
        pairs = zip(self.slots, self.values, strict=True)
        return [None if value is None else value * 3600 / (self.unit or slot.length) for slot, value in pairs]


class CountsFile:
    """A file of counts, and the name in it that `FILE#NAME` asks for."""

    def __init__(self, source: str | Path, hints: Hints) -> None:
        self.path, self.wanted = _split(str(source))
        self._hints = hints
        with self.naming_it():
            self.tables = [table for table in formats.read(self.path, hints, self.wanted) if table.columns]
            if not self.tables:
                raise InputError("it has times, but no numbers beside them")
        self.columns = [column for table in self.tables for column in table.columns]
        self._homes = {column: table for table in self.tables for column in table.columns}
        self._orders: dict[Table, str] = {}

    @contextmanager
    def naming_it(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise InputError(f"{self.path}: {error}") from error

    def series(self, column: Column) -> Series:
        table = self._homes[column]
        order = self._date_order(table)
        slots, notes = timeline.slots(column, table, order, self._hints)
        mark = self._decimal_mark(column)
        values = [numbers.value(slot.entry.cell, mark) for slot in slots]
        dates_known = slots[0].entry.stamp.date is not None and order != timeline.UNKNOWN_ORDER
        if column.unit is None and words.NOT_FLOW.within(self.path.stem) and not words.FLOW.within(self.path.stem):
            notes.append("the file's name suggests that it holds another quantity than counts")
        return Series(column.name, slots, values, column.unit, [*table.notes, *notes], dates_known)

    def _date_order(self, table: Table) -> str:
        if table not in self._orders:
            self._orders[table] = timeline.date_order(table, self._hints)
        return self._orders[table]

    def _decimal_mark(self, column: Column) -> str | None:
        cells = [entry.cell for entry in column.entries]
        if not (unclear := numbers.unclear(cells)):
            return None
        if mark := {"point": ".", "comma": ","}.get(self._hints.decimal or "") or numbers.decimal_mark(cells):
            return mark
        if self._mark_of_file:
            return self._mark_of_file
        whole, decimals = ("comma", "point") if "." in unclear else ("point", "comma")
        raise InputError(
            f"{unclear} in line {column.entries[cells.index(unclear)].line} can be read in two ways: give "
            f"--counts-decimal {whole} if it is {unclear[:-4]}{unclear[-3:]}, or --counts-decimal {decimals} if it "
            "has three decimals"
        )

    @cached_property
    def _mark_of_file(self) -> str | None:
        marks = {numbers.decimal_mark([entry.cell for entry in column.entries]) for column in self.columns} - {None}
        return marks.pop() if len(marks) == 1 else None


def _split(source: str) -> tuple[Path, str]:
    """Split `FILE#NAME`. Either part may hold a `#` too, so the longest path that exists is the file."""
    cuts = [len(source), *(index for index in reversed(range(len(source))) if source[index] == "#")]
    cut = next((cut for cut in cuts if os.path.exists(os.path.expanduser(source[:cut]))), cuts[-1])  # noqa: PTH110, PTH111
    return Path(os.path.expanduser(source[:cut])), source[cut + 1 :].strip()  # noqa: PTH111
