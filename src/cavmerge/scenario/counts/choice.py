"""Pick the counts that `#NAME` asks for. `A+B` adds two of them, and `*` stands for any text."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import product

from cavmerge.errors import InputError, suggest
from cavmerge.scenario.counts import words
from cavmerge.scenario.counts.columns import Column
from cavmerge.scenario.counts.series import CountsFile, Series

_NAMES_SHOWN = 8
_MOST_STARS = 3  # With more, a match could take very long.


def chosen(file: CountsFile) -> Series:
    name = file.wanted
    is_one_name = "+" not in name or _named(file.columns, name)
    columns = [one for part in ([name] if is_one_name else name.split("+")) for one in _pick(file, part.strip())]
    if len(set(columns)) < len(columns):
        raise InputError(f"'{name}' would count the same vehicles twice")
    for column in columns:
        if column.per_lane:
            raise InputError(f"'{column.name}' is a mean for one lane, but the whole road's counts are needed")
    parts = [file.series(column) for column in columns]
    return parts[0] if len(parts) == 1 else _added(parts)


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
        f"Pick one as in '{file.path.name}#{flows[0].name}', or add several as in '#A+B'"
    )


def _named(columns: Sequence[Column], name: str) -> list[Column]:
    """Return the columns that a name picks, by the strictest rule that picks any."""
    if exact := [column for column in columns if column.name == name]:
        return exact
    whole = ".*".join(map(re.escape, words.plain(name).split("*")))
    # A name may be only the first words of a heading, as "main" is of "main (veh/h)" or of SUMO's lane "main_0".
    patterns = [whole, rf"{whole} ?[(\[].*", rf"{whole}[ _].*"] if name.count("*") <= _MOST_STARS else []
    for pattern, texts in product(patterns, (_own_texts, _texts)):
        if found := [one for one in columns if any(re.fullmatch(pattern, words.plain(text)) for text in texts(one))]:
            return found
    if not name.isascii() and 2 * len(_masked(name).replace("?", "")) > len(name):
        # The file's code page may have been taken for another, which garbles only the accented letters.
        return [column for column in columns if _masked(name) in map(_masked, _texts(column))]
    parts = {words.plain(part) for part in name.split("/")}
    return [column for column in columns if parts <= set(map(words.plain, _texts(column)))]


def _masked(text: str) -> str:
    return text.lower().encode("ascii", "replace").decode()


def _own_texts(column: Column) -> list[str]:
    return [column.name, *column.labels]


def _texts(column: Column) -> list[str]:
    return [*_own_texts(column), *column.aliases]


def whole_road(columns: Sequence[Column], name: str) -> list[Column]:
    """If the columns are one station's lanes, return their total where there is one, or else all of them."""
    if name and all(
        re.fullmatch(rf"{re.escape(words.plain(name))}_\d+", words.plain(one.labels[0])) for one in columns
    ):
        return list(columns) if len({one.labels[1:] for one in columns}) == 1 else []
    lanes = [column for column in columns if any(map(words.is_one_lane, column.labels))]
    rest = [column for column in columns if column not in lanes]
    kinds = {re.sub(r"\d+", "", label) if words.is_one_lane(label) else label for one in lanes for label in one.labels}
    if not lanes or len(kinds) != len(lanes[0].labels) or len(rest) > 1:
        return []
    if not rest:
        return lanes
    own = " ".join(label for label in rest[0].labels if label not in kinds)
    is_total = words.TOTAL.within(own) or all(words.plain(own) in words.plain(lane.name) for lane in lanes)
    return rest if is_total else []


def _added(parts: Sequence[Series]) -> Series:
    """Add series that share their intervals. Where one of them has no count, the sum has none."""
    if len({part.unit for part in parts}) > 1 or len({part.slots[0].length for part in parts}) > 1:
        raise InputError(
            f"{', '.join(part.name for part in parts)} differ in unit or interval, so they cannot be added"
        )
    tables = [dict(zip((slot.begin for slot in part.slots), part.values, strict=True)) for part in parts]
    if damaged := next((part for part, table in zip(parts, tables, strict=True) if len(table) < len(part.slots)), None):
        raise InputError(f"'{damaged.name}' has two different counts for one time")
    slots = sorted({slot.begin: slot for part in parts for slot in part.slots}.values(), key=lambda slot: slot.begin)
    terms = ([table.get(slot.begin) for table in tables] for slot in slots)
    values = [None if None in row else float(sum(filter(None, row))) for row in terms]
    slots = [replace(slot, entry=slot.entry._replace(cell="", line=0)) for slot in slots]
    name = " + ".join(part.name for part in parts)
    notes = [*dict.fromkeys(note for part in parts for note in part.notes), f"{name} were added"]
    return replace(parts[0], name=name, slots=slots, values=values, notes=notes)


def _listed(columns: Sequence[Column]) -> str:
    names = ", ".join(f"'{column.name}'" for column in columns[:_NAMES_SHOWN])
    return names + (", ..." if len(columns) > _NAMES_SHOWN else "")
