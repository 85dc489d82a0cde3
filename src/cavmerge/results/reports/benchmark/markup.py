"""A benchmark's tables as Markdown and LaTeX. Whatever a name holds, it stays text."""

import re
from collections.abc import Iterable

from cavmerge.results.reports.benchmark import text
from cavmerge.results.reports.latex import latex_table
from cavmerge.results.reports.summary_text import TextTable
from cavmerge.results.storage.benchmark_folder import Standings

# An underscore inside a word, and a bracket that opens no link, are text already.
_MARKDOWN = re.compile(r"[\\`*<>|&~$]|(?<![^\W_])_|_(?![^\W_])|\](?=[(\[:])")


def markdown(standings: Standings) -> str:
    lines = [*text.notes(standings), text.provenance(standings), *text.alerts(standings)]
    return markdown_table(text.whole(standings), lines)


def markdown_table(table: TextTable, notes: Iterable[str]) -> str:
    def line(cells: Iterable[str]) -> str:
        return f"| {' | '.join(map(escape_markdown, cells))} |"

    rule = "".join("---|" if column < table.labels else "--:|" for column in range(len(table.header)))
    below = (f"- {escape_markdown(note)}" for note in notes)
    return "\n".join([line(table.header), f"|{rule}", *map(line, table.rows), "", *below, ""])


def escape_markdown(words: str) -> str:
    return _MARKDOWN.sub(r"\\\g<0>", text.printable(words))


def latex(standings: Standings) -> str:
    loss, *others = text.panels(standings)
    # The win is in the loss, not in the rest of the row.
    bold = {(index, column) for index, row in enumerate(standings.table) if row["winner"] for column in (1, 2)}
    caption = f"Merge controllers compared. {text.provenance(standings)}"
    return latex_table([loss, *others], caption, "tab:cavmerge", text.notes(standings), bold)
