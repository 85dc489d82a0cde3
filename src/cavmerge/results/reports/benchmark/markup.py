"""A benchmark's tables as Markdown and LaTeX. Whatever a name holds, it stays text."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

from cavmerge.results.reports.benchmark import text
from cavmerge.results.reports.summary_text import TextTable
from cavmerge.results.storage.benchmark_folder import Standings

# An underscore inside a word, and a bracket that opens no link, are text already.
_MARKDOWN = re.compile(r"[\\`*<>|&~$]|(?<![^\W_])_|_(?![^\W_])|\](?=[(\[:])")

# Only what LaTeX itself defines, in any font encoding: the table may need no package but booktabs.
_SYMBOLS = {
    **{sign: f"\\{sign}" for sign in "#$%&_{}"},
    **{sign: f"{{{sign}}}" for sign in "[]*'`"},  # These could join the line break or the letter before them.
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "†": r"$\dagger$",
    "‡": r"$\ddagger$",
    "±": r"$\pm$",
    "²": r"$^2$",
    "³": r"$^3$",
    "\N{EN DASH}": r"\textendash{}",
    "\N{EM DASH}": r"\textemdash{}",
    **{sign: f"\\{name}{{}}" for sign, name in zip("ßøØæÆœŒłŁ", "ss o O ae AE oe OE l L".split(), strict=True)},  # noqa: SIM905
}
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327", "`'^~=u.\"rHvc", strict=True)
)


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
    winners = [row["winner"] for row in standings.table]
    loss, *others = text.panels(standings)
    lines = [
        r"% Needs \usepackage{booktabs}.",
        r"\begin{table*}",
        r"\centering",
        rf"\caption{{Merge controllers compared. {escape_latex(text.provenance(standings))}}}",
        r"\label{tab:cavmerge}",
        r"\smallskip\footnotesize\setlength{\tabcolsep}{3pt}",
        *_tabular(loss, winners),
        *(line for table in others for line in (r"\par\medskip", *_tabular(table, [False] * len(winners)))),
        r"\par\smallskip\raggedright",
        *map(escape_latex, text.notes(standings)),
        r"\end{table*}",
    ]
    return "\n".join(lines) + "\n"


def _tabular(table: TextTable, bold: Sequence[bool]) -> list[str]:
    def line(cells: Iterable[str], is_bold: bool) -> str:
        escaped = [escape_latex(cell) for cell in cells]
        if is_bold:  # The win is in the loss, not in the rest of the row.
            escaped[1:3] = [rf"\textbf{{{cell}}}" for cell in escaped[1:3]]
        return " & ".join(escaped) + r" \\"

    columns = "l" * table.labels + "r" * (len(table.header) - table.labels)
    head = [rf"\begin{{tabular}}{{@{{}}{columns}@{{}}}}", r"\toprule", _heading(table), r"\midrule"]
    return [*head, *map(line, table.rows, bold), r"\bottomrule", r"\end{tabular}"]


def _heading(table: TextTable) -> str:
    """Stack the words over a narrow column of numbers, so that the table fits a page."""
    titles = [escape_latex(title) for title in table.header]
    titles[table.labels :] = [r"\shortstack[r]{" + title.replace(" ", r"\\") + "}" for title in titles[table.labels :]]
    return " & ".join(titles) + r" \\"


def escape_latex(words: str) -> str:
    """Return ASCII that pdfLaTeX sets. A letter that it has no font for is written as its code point."""
    escaped = "".join(map(_letter, unicodedata.normalize("NFC", text.printable(words))))
    return re.sub(r"([-,])(?=\1)", r"\1{}", escaped)  # Two of these would be set as one sign.


def _letter(letter: str) -> str:
    if letter in _SYMBOLS or letter.isascii():
        return _SYMBOLS.get(letter, letter)
    base, *marks = list(unicodedata.normalize("NFD", letter))
    if base.isascii() and base.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"\\{_ACCENTS[marks[0]]}{{{base}}}"
    if "\N{GREEK SMALL LETTER ALPHA}" <= letter <= "\N{GREEK SMALL LETTER OMEGA}":
        name = unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")
        return "o" if name == "omicron" else f"$\\{name}$"
    return f"(U+{ord(letter):04X})"
