"""The measures, by what they are about. Each has its definition beside its code, and they share one mean."""

import math
from collections.abc import Iterable


def mean(values: Iterable[float | None]) -> float | None:
    """Return None if there are no values, or if one is unknown: a mean of the others could flatter."""
    given = list(values)
    known = [value for value in given if value is not None]
    return math.fsum(known) / len(known) if known and len(known) == len(given) else None
