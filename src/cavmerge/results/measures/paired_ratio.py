"""One controller's figure over another's, across a suite, with a 95% interval.

    ratio = geometric mean over cells of (mean over seeds of ours) / (mean over seeds of theirs)

Cells that share a seed share arrivals and drivers, so they are not independent: only seeds are. The interval is
therefore the jackknife's over whole seeds, on the ratio's logarithm, with Student's quantile for n - 1.
"""

import math
from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

from scipy.special import stdtrit

from cavmerge.results.measures.summary import Summary

Cells = Sequence[Mapping[int, Summary]]
"""One controller's runs: for each cell, by seed."""

_LEAST = 1e-3  # A zero would decide the geometric mean alone.
_ROUNDING = 1e-12


class Ratio(NamedTuple):
    """A ratio with the bounds of its 95% interval. What cannot be given is None."""

    value: float | None = None
    low: float | None = None
    high: float | None = None

    @property
    def clearly_below_one(self) -> bool:
        return self.high is not None and self.high < 1

    @property
    def clearly_above_one(self) -> bool:
        return self.low is not None and self.low > 1


def paired_ratio(ours: Cells, theirs: Cells, key: str, floor: float = _LEAST) -> Ratio:
    """Use the seeds at which both have the figure in every cell. A cell's mean under `floor` counts as that.

    One seed, or copies of one, give no interval.
    """
    seeds = shared_seeds([*ours, *theirs], key)
    above, below = ([[cell[seed][key] for seed in seeds] for cell in side] for side in (ours, theirs))
    if not any(map(any, below)):
        return Ratio()
    whole = fmean(_log(fmean(a), floor) - _log(fmean(b), floor) for a, b in zip(above, below, strict=True))
    if (count := len(seeds)) < 2:
        return Ratio(math.exp(whole))
    parts = [a - b for a, b in zip(_leaving_one_out(above, floor), _leaving_one_out(below, floor), strict=True)]
    centre = fmean(parts)
    error = math.sqrt((count - 1) * fmean((part - centre) ** 2 for part in parts))
    if error < _ROUNDING:
        return Ratio(math.exp(whole))
    half = float(stdtrit(count - 1, 0.975)) * error
    return Ratio(math.exp(whole), math.exp(whole - half), math.exp(whole + half))


def shared_seeds(cells: Cells, key: str) -> list[int]:
    return sorted(
        set.intersection(*({seed for seed, run in cell.items() if run.get(key) is not None} for cell in cells))
    )


def _leaving_one_out(cells: Sequence[Sequence[float]], floor: float) -> list[float]:
    """Return, for each seed, the mean over cells of the logarithm of the other seeds' mean."""
    logs = []
    for values in cells:
        total = math.fsum(values)
        logs.append([_log((total - value) / (len(values) - 1), floor) for value in values])
    return [fmean(column) for column in zip(*logs, strict=True)]


def _log(mean: float, floor: float) -> float:
    return math.log(max(mean, floor))
