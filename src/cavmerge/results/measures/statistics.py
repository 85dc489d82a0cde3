"""Means over seeds with their 95% intervals, and paired differences."""

import statistics
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from scipy.special import stdtrit

from cavmerge.results.measures.summary import Summary


class Estimate(NamedTuple):
    """A mean over seeds, with its interval."""

    mean: float | None
    half_width: float | None
    """Of Student's 95% interval. One value has none."""
    seeds: int

    def text(self, digits: int = 2, signed: bool = False) -> str:
        if self.mean is None:
            return "-"
        mean = f"{round(self.mean, digits) + 0.0:{'+' if signed else ''}.{digits}f}"
        return mean if self.half_width is None else f"{mean} ± {self.half_width:.{digits}f}"


def estimate(values: Sequence[float]) -> Estimate:
    if len(values) < 2:
        return Estimate(values[0] if values else None, None, len(values))
    quantile = float(stdtrit(len(values) - 1, 0.975))
    return Estimate(statistics.fmean(values), quantile * statistics.stdev(values) / len(values) ** 0.5, len(values))


def by_seed(rows: Iterable[Summary], key: str) -> dict[int, float]:
    """Return a figure of every run that has it. Leaving out those that locked would favour the worst controller."""
    return {row["seed"]: row[key] for row in rows if row.get(key) is not None}


def cut_short(rows: Iterable[Summary]) -> int:
    """Count the runs that did not finish. Their figures stop at that moment, so whoever shows them must say so."""
    return sum(row["status"] != "finished" for row in rows)


def total(rows: Iterable[Summary], key: str) -> int:
    return sum(row.get(key) or 0 for row in rows)


def mean_of(rows: Iterable[Summary], key: str) -> Estimate:
    return estimate(list(by_seed(rows, key).values()))


def paired_difference(rows: Iterable[Summary], baseline: Iterable[Summary], key: str) -> Estimate:
    ours, theirs = by_seed(rows, key), by_seed(baseline, key)
    return estimate([value - theirs[seed] for seed, value in ours.items() if seed in theirs])


def group(rows: Iterable[Summary], keys: Sequence[str]) -> dict[tuple[Any, ...], list[Summary]]:
    groups: dict[tuple[Any, ...], list[Summary]] = {}
    for row in rows:
        groups.setdefault(tuple(row[key] for key in keys), []).append(row)
    return groups
