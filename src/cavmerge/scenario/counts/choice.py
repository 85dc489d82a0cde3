"""Open `FILE#NAME`, and pick the counts that the name asks for. `A+B` adds two, and `*` stands for any text."""

import os
import re
import shlex
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property
from itertools import pairwise, product
from pathlib import Path

from cavmerge.errors import InputError, suggest
from cavmerge.scenario.counts import formats, numbers, timeline, words
from cavmerge.scenario.counts.reading import Column, FileReading
from cavmerge.scenario.counts.timeline import Series, Slot

_NAMES_SHOWN = 8
_MOST_STARS = 3  # With more, a match could take very long.


class CountsFile:
    """A file of counts, and the name in it that `FILE#NAME` asks for."""

    def __init__(self, source: str, given: FileReading) -> None:
        # Either part may hold a `#` too, so the longest path that exists is the file.
        source = os.path.expanduser(source)  # noqa: PTH111
        cuts = [len(source), *(index for index in reversed(range(len(source))) if source[index] == "#")]
        cut = next((cut for cut in cuts if os.path.exists(source[:cut])), cuts[-1])  # noqa: PTH110
        self.path, self.wanted = Path(source[:cut]), source[cut + 1 :].strip()
        with self.naming_it():
            self.form, self.columns = formats.read(self.path, given, self.wanted)

    @contextmanager
    def naming_it(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise InputError(f"{self.path}: {error}") from error

    def chosen(self) -> Series:
        with self.naming_it():
            parts = [self.wanted] if _named(self.columns, self.wanted) else self.wanted.split("+")
            columns = [column for part in parts for column in _pick(self, part.strip())]
            if len(set(columns)) < len(columns):
                raise InputError(f"'{self.wanted}' would count the same vehicles twice")
            if mean := next((column for column in columns if column.per_lane), None):
                raise InputError(f"'{mean.name}' is a mean for one lane, but the whole road's counts are needed")
            return self.series(columns[0]) if len(columns) == 1 else _added([self.series(one) for one in columns])

    def series(self, column: Column) -> Series:
        cells = [entry.cell for entry in column.entries]
        if (unclear := numbers.unclear(cells)) and not column.reading.decimal:
            if not (mark := numbers.decimal_mark(cells) or self._decimal_mark):
                whole, decimals = ("comma", "point") if "." in unclear else ("point", "comma")
                raise InputError(
                    f"{unclear} in line {column.entries[cells.index(unclear)].line} can be read in two ways: give "
                    f"--counts-decimal {whole} if it is {unclear[:-4]}{unclear[-3:]}, or --counts-decimal {decimals} "
                    "if it has three decimals"
                )
            column = replace(column, reading=column.reading.settled("other numbers show it", decimal=mark))
        return timeline.series(column, self.path.stem)

    @cached_property
    def _decimal_mark(self) -> str | None:
        marks = {numbers.decimal_mark([entry.cell for entry in column.entries]) for column in self.columns} - {None}
        return marks.pop() if len(marks) == 1 else None


def _pick(file: CountsFile, name: str) -> list[Column]:
    matches = _named(file.columns, name) if name else file.columns
    if not matches:
        labels = {label for column in file.columns if column.is_flow for label in column.labels}
        raise InputError(f"it has no column, row or station '{name}'. {suggest(name, labels)}")
    flows = [column for column in matches if column.is_flow]
    if not flows and len(matches) == 1 and name and not words.NOT_FLOW.within(matches[0].name):
        return matches
    if not flows:
        raise InputError(f"{_listed(matches)} holds no counts of vehicles, to judge by its name")
    if name and len({column.labels[:-1] for column in flows}) == 1 and len(flows[0].labels) > 1:
        # Of one station's columns, those whose headings speak of a flow come before those that say nothing known.
        flows = [column for column in flows if words.FLOW.within(column.labels[-1])] or flows
    if len(flows) == 1 or "*" in name:
        return flows
    if whole := whole_road(flows, name):
        return whole
    if len({column.name for column in flows}) == 1:
        raise InputError(f"it has {len(flows)} columns that are all named '{flows[0].name}': rename them")
    raise InputError(
        f"it holds {len(flows)} series of counts{f' for {name!r}' if name else ''}: {_listed(flows)}. "
        f"Pick one as in {shlex.quote(f'{file.path}#{flows[0].name}')}, or add several as in '#A+B'"
    )


def _named(columns: Sequence[Column], name: str) -> list[Column]:
    """Return the columns that a name picks, by the strictest rule that picks any."""
    if exact := [column for column in columns if column.name == name]:
        return exact
    whole = ".*".join(map(re.escape, words.plain(name).split("*")))
    # A name may be only the first words of a heading, as "main" is of "main (veh/h)" or of SUMO's lane "main_0".
    patterns = [whole, rf"{whole} ?[(\[].*", rf"{whole}[ _].*"] if name.count("*") <= _MOST_STARS else []
    own = {column: [words.plain(text) for text in (column.name, *column.labels)] for column in columns}
    every = {column: [*own[column], *map(words.plain, column.aliases)] for column in columns}
    for pattern, texts in product(patterns, (own, every)):
        if found := [column for column in columns if any(re.fullmatch(pattern, text) for text in texts[column])]:
            return found
    if not name.isascii() and 2 * sum(map(str.isascii, name)) > len(name):
        # The file's code page may have been taken for another, which garbles only the accented letters.
        return [one for one in columns if _masked(name) in map(_masked, (one.name, *one.labels, *one.aliases))]
    parts = {words.plain(part) for part in name.split("/")}
    return [column for column in columns if parts <= set(every[column])]


def _masked(text: str) -> str:
    return text.lower().encode("ascii", "replace").decode()


def whole_road(columns: Sequence[Column], name: str) -> list[Column]:
    """If the columns are one station's lanes, return their total where there is one, or else all of them."""
    if name and all(
        re.fullmatch(rf"{re.escape(words.plain(name))}_\d+", words.plain(one.labels[0])) for one in columns
    ):
        return list(columns) if len({one.labels[1:] for one in columns}) == 1 else []
    lanes = [column for column in columns if any(map(words.ONE_LANE.within, column.labels))]
    rest = [column for column in columns if column not in lanes]
    kinds = {
        words.unnumbered(label) if words.ONE_LANE.within(label) else label for one in lanes for label in one.labels
    }
    if not lanes or len(kinds) != len(lanes[0].labels) or len(rest) > 1:
        return []
    if not rest:
        return lanes
    own = " ".join(label for label in rest[0].labels if label not in kinds)
    is_total = words.TOTAL.within(own) or all(words.plain(own) in words.plain(lane.name) for lane in lanes)
    return rest if is_total else []


def _added(parts: Sequence[Series]) -> Series:
    """Add series that share their intervals. Where one of them has no count, the sum has none."""
    if len({(part.reading.unit, part.reading.interval) for part in parts}) > 1:
        raise InputError(f"{', '.join(part.name for part in parts)} differ in unit or interval, and cannot be added")
    by_time: dict[int, list[Slot]] = {}
    for part in parts:
        for slot in (slot for slot in part.slots if slot.entry.cell != timeline.NO_ROW):
            by_time.setdefault(slot.begin, []).append(slot)
        if any(before.begin == after.begin for before, after in pairwise(part.slots)):
            raise InputError(f"'{part.name}' has two different counts for one time")
    slots = []
    for _, terms in sorted(by_time.items()):
        total = terms[0]._replace(value=sum(term.value or 0 for term in terms))
        absent = total._replace(value=None, entry=total.entry._replace(line=0))
        slots.append(
            next((term for term in terms if term.value is None), total if len(terms) == len(parts) else absent)
        )
    return Series(tuple(part.name for part in parts), timeline.with_gaps(slots), parts[0].reading)


def _listed(columns: Sequence[Column]) -> str:
    names = ", ".join(f"'{column.name}'" for column in columns[:_NAMES_SHOWN])
    return names + (", ..." if len(columns) > _NAMES_SHOWN else "")
