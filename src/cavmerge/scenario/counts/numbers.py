"""Read numbers with a decimal point or a decimal comma, and with any separator between thousands."""

import math
import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

_NUMBER = re.compile(
    r"[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+|\d{1,3}(?:([., '\u2019])\d{3})(?:\1\d{3})*(?:(?!\1)[.,]\d+)?)(?:[eE][-+]?\d+)?"
)
_EITHER = re.compile(r"\+?[1-9]\d?([.,])\d{3}")  # No count reaches 100,000, so "120.000" has decimals.
_NAMES = {".": "point", ",": "comma"}
_OTHER = {".": ",", ",": "."}


@lru_cache(maxsize=100_000)
def is_number(cell: str) -> bool:
    return bool(_NUMBER.fullmatch(cell))


def unclear(cells: Iterable[str]) -> str | None:
    """Return the first cell that may be either a number over a thousand or one with three decimals."""
    return next((cell for cell in cells if _EITHER.fullmatch(cell)), None)


def decimal_mark(cells: Sequence[str]) -> str | None:
    """Return the decimal mark, "point" or "comma", that a column's numbers prove, if they agree on one."""
    marks = {mark for cell in set(cells) if is_number(cell) and (mark := _own_mark(cell))}
    if not marks and (either := unclear(cells)) and any(re.fullmatch(r"[1-9]\d\d", cell) for cell in cells):
        return _NAMES[_OTHER[either[-4]]]  # Beside 987, "1.012" is a little more, and not a thousandth of it.
    return _NAMES[marks.pop()] if len(marks) == 1 else None


def value(cell: str, decimal: str | None) -> float | None:
    """Return None for a missing count: an empty cell, a text such as `n/a`, or a negative number."""
    if not is_number(cell):
        return None
    mark = _own_mark(cell) or ("," if decimal == "comma" else ".")
    number = float(re.sub(rf"[ '\u2019{_OTHER[mark]}]", "", cell).replace(",", "."))
    return number if 0 <= number < math.inf else None


def _own_mark(cell: str) -> str | None:
    marks = re.findall("[.,]", cell)
    if not marks or _EITHER.fullmatch(cell):
        return None
    return _OTHER[marks[-1]] if marks.count(marks[-1]) > 1 else str(marks[-1])
