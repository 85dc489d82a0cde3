"""One controller's figure over another's, across a suite, with a 95% interval.

    ratio = geometric mean over cells of (mean over seeds of ours) / (mean over seeds of theirs)

Cells that share a seed share arrivals and drivers, so they are not independent: only seeds are. The interval is
therefore the jackknife's over whole seeds, on the ratio's logarithm, with Student's quantile for n - 1.

That alone is too narrow where traffic can break down. On most seeds two controllers then have much the same loss, and
on a few only one of them has a queue. A small sample often lacks those few, and looks far more certain than it is. So
the variance gets a second term, as if the pairing had failed on one seed of the n:

    variance = paired variance + (variance of ours + variance of theirs) / n

tools/interval_coverage.py measures how often the interval holds the true ratio.
"""

import math
from collections.abc import Mapping, Sequence
from statistics import fmean
from typing import NamedTuple

from scipy.special import stdtrit

from cavmerge.results.measures.statistics import Estimate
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
    seeds = _shared_seeds([*ours, *theirs], key)
    above, below = ([[cell[seed][key] for seed in seeds] for cell in side] for side in (ours, theirs))
    if not any(map(any, below)):
        return Ratio()
    whole = fmean(_log(fmean(a), floor) - _log(fmean(b), floor) for a, b in zip(above, below, strict=True))
    if len(seeds) < 2:
        return Ratio(math.exp(whole))
    half = _half_width(_leaving_one_out(above, floor), _leaving_one_out(below, floor))
    if half is None:
        return Ratio(math.exp(whole))
    return Ratio(math.exp(whole), math.exp(whole - half), math.exp(whole + half))


def paired_saving(ours: Cells, theirs: Cells, key: str) -> Estimate:
    """Return their figure less ours, as the mean over the cells, with an interval of the same kind."""
    seeds = _shared_seeds([*ours, *theirs], key)
    mine, other = ([fmean(cell[seed][key] for cell in side) for seed in seeds] for side in (ours, theirs))
    half = _half_width(_means_of_the_others(mine), _means_of_the_others(other)) if len(seeds) > 1 else None
    return Estimate(fmean(other) - fmean(mine) if seeds else None, half, len(seeds))


def _half_width(ours: Sequence[float], theirs: Sequence[float]) -> float | None:
    """Return that of the difference of two figures, given each of them with one seed after another left out."""
    count = len(ours)
    paired = _variance([a - b for a, b in zip(ours, theirs, strict=True)])
    if paired < _ROUNDING**2:
        return None
    variance = (count - 1) * (paired + (_variance(ours) + _variance(theirs)) / count)
    return float(stdtrit(count - 1, 0.975)) * math.sqrt(variance)


def _shared_seeds(cells: Cells, key: str) -> list[int]:
    return sorted(
        set.intersection(*({seed for seed, run in cell.items() if run.get(key) is not None} for cell in cells))
    )


def _leaving_one_out(cells: Sequence[Sequence[float]], floor: float) -> list[float]:
    """Return, for each seed, the mean over cells of the logarithm of the other seeds' mean."""
    logs = [[_log(mean, floor) for mean in _means_of_the_others(values)] for values in cells]
    return [fmean(column) for column in zip(*logs, strict=True)]


def _means_of_the_others(values: Sequence[float]) -> list[float]:
    total = math.fsum(values)
    return [(total - value) / (len(values) - 1) for value in values]


def _variance(values: Sequence[float]) -> float:
    centre = fmean(values)
    return fmean((value - centre) ** 2 for value in values)


def _log(mean: float, floor: float) -> float:
    return math.log(max(mean, floor))
