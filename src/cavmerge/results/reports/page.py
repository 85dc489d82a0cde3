"""Pages that stand alone: each says what was studied and what came of it, and needs no other file.

To add a page, write a template that extends `templates/base.html`, and give `render_page` its `Opening`. The macros
`table`, `plot` and `link` of that file see to phones and printers, and the page's terms are explained at its end.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import jinja2

from cavmerge.privacy import without_paths
from cavmerge.results.reports.study import Study
from cavmerge.results.reports.summary_text import TextTable
from cavmerge.results.reports.terms import terms_in

MAX_CARRIED = 8_000_000  # characters of other pages within one page, which mail still takes
_PRINTED_LETTERS = 122  # across an A4 page
_WRAPS_AT = 16  # letters, in a column of words


@dataclass(frozen=True)
class Opening:
    """What every page begins with, and the versions at its foot."""

    title: str
    study: Study
    answer: Sequence[str]
    """The answer in a sentence, and then any sentences that support it."""
    alerts: Sequence[str]
    origin: Mapping[str, object]


class Link(NamedTuple):
    """Another page of the folder."""

    name: str
    content: str
    """It is empty if the page is too large to be carried along. The reader is then only told its name."""


def links(pages: Mapping[str, str]) -> dict[str, Link]:
    """Return a link for each page, by its name. As many as fit are carried along, so that no link is ever dead."""
    found, room = {}, MAX_CARRIED
    for name, content in pages.items():
        found[name] = Link(name, content if len(content) <= room else "")
        room -= len(found[name].content)
    return found


def printable_parts(table: TextTable) -> list[TextTable]:
    """Split a table that is too wide for a sheet of paper. Each part repeats the first column, which names the rows."""
    widths = [_least_width(table, column) for column in range(len(table.header))]
    parts = [[0]]
    for column in range(1, len(widths)):
        if len(parts[-1]) > 1 and sum(widths[one] for one in (*parts[-1], column)) > _PRINTED_LETTERS:
            parts.append([0])
        parts[-1].append(column)
    return [
        TextTable(
            [table.header[column] for column in part],
            [[row[column] for column in part] for row in table.rows],
            sum(column < table.labels for column in part),
        )
        for part in parts
    ]


def _least_width(table: TextTable, column: int) -> int:
    """Return a column's width in letters, with its margins. Words wrap, and numbers do not."""
    longest = max((len(line) for row in table.rows for line in row[column].split("\n")), default=0)
    title = max(map(len, table.header[column].split()), default=0)
    return 2 + max(min(title, _WRAPS_AT), min(longest, _WRAPS_AT) if column < table.labels else longest)


def _shown(value: object) -> object:
    """Every value of every page passes through here, so that none shows a folder of the user's."""
    return without_paths(value) if type(value) is str and not value.startswith("data:") else value


_TEMPLATES = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
    autoescape=True,
    finalize=_shown,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.globals.update(printable_parts=printable_parts, terms_in=terms_in)


def render_page(template: str, opening: Opening, **values: object) -> str:
    return render(template, opening=opening, **values)


def render(template: str, **values: object) -> str:
    """Fill in a template. Those for a notebook's cell have no opening."""
    return _TEMPLATES.get_template(template).render(values)
