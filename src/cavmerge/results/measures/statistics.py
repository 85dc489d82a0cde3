"""Means over seeds with their intervals, and the runs that may not enter one."""

import statistics
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from cavmerge.results.measures.summary import Summary

CONFIDENCE = 0.95
OFFENCES = {
    "cavs_speeding": "speeding",
    "red_lights_run": "ran red lights",
    "forced_stops": "ran off its lane",
    "trips_negative_loss": "negative loss",
    "tamperings": "tampered",
}
"""The summary's counts of the rules that a controller has broken, each with its word in a status."""


class Estimate(NamedTuple):
    """A mean over seeds, with its interval."""

    mean: float | None
    half_width: float | None
    """Of Student's interval. One value has none."""
    seeds: int

    def text(self, digits: int = 2, signed: bool = False) -> str:
        if self.mean is None:
            return "-"
        mean = f"{round(self.mean, digits) + 0.0:{'+' if signed else ''}.{digits}f}"
        return mean if self.half_width is None else f"{mean} ± {self.half_width:.{digits}f}"


def student(count: int, confidence: float) -> float:
    """Return the standard errors that an interval over so many seeds reaches to either side."""
    from scipy.special import stdtrit  # It is slow to import, and a worker never needs it.

    return float(stdtrit(count - 1, (1 + confidence) / 2))


def estimate(values: Sequence[float], confidence: float = CONFIDENCE) -> Estimate:
    count = len(values)
    if count < 2:
        return Estimate(values[0] if values else None, None, count)
    return Estimate(statistics.fmean(values), student(count, confidence) * statistics.stdev(values) / count**0.5, count)


def by_seed(rows: Iterable[Summary], key: str) -> dict[int, float]:
    """Return a figure of every run that has it. Leaving out those that locked would favour the worst controller."""
    return {row["seed"]: row[key] for row in rows if row.get(key) is not None}


def cut_short(rows: Iterable[Summary]) -> int:
    """Count the runs that did not finish. Their figures stop at that moment, so whoever shows them must say so."""
    return sum(row["status"] != "finished" for row in rows)


def total(rows: Iterable[Summary], key: str) -> int:
    return sum(row.get(key) or 0 for row in rows)


def failures(rows: Iterable[Summary]) -> int:
    return sum(row["status"] == "failed" for row in rows)


def broken_rules(rows: Sequence[Summary]) -> list[str]:
    return [word for key, word in OFFENCES.items() if total(rows, key)]


def have_figures(rows: Sequence[Summary]) -> bool:
    """A failed run stops at the failure, and a broken rule buys time. The other runs alone would be a lucky sample."""
    return not failures(rows) and not broken_rules(rows)


def mean_of(rows: Sequence[Summary], key: str) -> Estimate:
    return estimate(list(by_seed(rows, key).values()) if have_figures(rows) else [])


def group(rows: Iterable[Summary], keys: Sequence[str]) -> dict[tuple[Any, ...], list[Summary]]:
    groups: dict[tuple[Any, ...], list[Summary]] = {}
    for row in rows:
        groups.setdefault(tuple(row[key] for key in keys), []).append(row)
    return groups
