"""Tables as LaTeX. Whatever a name holds, it stays text."""

import re
import unicodedata
from collections.abc import Collection, Iterable, Sequence

from cavmerge.results.reports.summary_text import TextTable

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


_Cells = Collection[tuple[int, int]]


def latex_table(panels: Sequence[TextTable], caption: str, label: str, notes: Iterable[str], bold: _Cells = ()) -> str:
    """Return one float with the panels below each other. `bold` has rows and columns of the first panel."""
    first, *others = panels
    lines = [
        r"% Needs \usepackage{booktabs}.",
        r"\begin{table*}",
        r"\centering",
        rf"\caption{{{escape_latex(caption)}}}",
        rf"\label{{{label}}}",
        r"\smallskip\footnotesize\setlength{\tabcolsep}{3pt}",
        *_tabular(first, bold),
        *(line for table in others for line in (r"\par\medskip", *_tabular(table, ()))),
        r"\par\smallskip\raggedright",
        *map(escape_latex, notes),
        r"\end{table*}",
    ]
    return "\n".join(lines) + "\n"


def _tabular(table: TextTable, bold: _Cells) -> list[str]:
    def line(row: int) -> str:
        cells = enumerate(map(escape_latex, table.rows[row]))
        return " & ".join(rf"\textbf{{{cell}}}" if (row, column) in bold else cell for column, cell in cells) + r" \\"

    columns = "l" * table.labels + "r" * (len(table.header) - table.labels)
    head = [rf"\begin{{tabular}}{{@{{}}{columns}@{{}}}}", r"\toprule", _heading(table), r"\midrule"]
    return [*head, *map(line, range(len(table.rows))), r"\bottomrule", r"\end{tabular}"]


def _heading(table: TextTable) -> str:
    """Stack the words over a narrow column of numbers, so that the table fits a page."""
    titles = [escape_latex(title) for title in table.header]
    titles[table.labels :] = [r"\shortstack[r]{" + title.replace(" ", r"\\") + "}" for title in titles[table.labels :]]
    return " & ".join(titles) + r" \\"


def escape_latex(words: str) -> str:
    """Return ASCII that pdfLaTeX sets. A letter that it has no font for is written as its code point."""
    text = "".join(letter if letter.isprintable() else " " for letter in words)
    escaped = "".join(map(_letter, unicodedata.normalize("NFC", text)))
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
