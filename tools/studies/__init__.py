"""The studies behind docs/results.md. Each fills some placeholders of `page.md`, and keeps its runs in a folder."""

from collections.abc import Iterable

Texts = dict[str, str]
"""By placeholder."""


def table(header: str, rows: Iterable[Iterable[object]]) -> str:
    lines = [f"| {header} |", f"|{'---|' * (header.count('|') + 1)}"]
    return "\n".join(lines + [f"| {' | '.join(map(str, row))} |" for row in rows])
