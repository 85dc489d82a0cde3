"""A controller against a baseline, seed by seed on the same arrivals and drivers.

A mean loss can be lowered by ending a run early, or by getting rid of vehicles. So a controller that does either more
often than the baseline is worse whatever its mean, and a run cut short is no evidence in its own favour.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from cavmerge.results.measures.statistics import Estimate, by_seed, cut_short, estimate, paired_difference, total
from cavmerge.results.measures.summary import Summary

Verdict = Literal["better", "worse", "the same", "unclear"]

_HARMS = {
    "collisions": "more collisions",
    "trips_removed": "more vehicles removed",
    "trips_discarded": "more discarded",
}


class Comparison(NamedTuple):
    """How one figure of a controller differs from a baseline's, with the verdict on that."""

    change: Estimate
    """The controller's figure less the baseline's."""
    baseline: float | None
    """The baseline's mean over the same seeds."""
    verdict: Verdict
    reason: str = ""
    """Given where the verdict does not follow from the change and its interval."""

    @property
    def percent(self) -> float | None:
        return 100 * self.change.mean / self.baseline if self.baseline and self.change.mean is not None else None


def compare(runs: Sequence[Summary], baseline: Sequence[Summary], key: str) -> Comparison:
    """`key` names a figure of which less is better."""
    seeds = {run["seed"] for run in runs} & {run["seed"] for run in baseline}
    ours, theirs = ([run for run in side if run["seed"] in seeds] for side in (runs, baseline))
    change, known = paired_difference(ours, theirs, key), by_seed(ours, key)
    level = estimate([value for seed, value in by_seed(theirs, key).items() if seed in known]).mean
    return Comparison(change, level, *_judge(change, ours, theirs))


def _judge(change: Estimate, ours: Sequence[Summary], theirs: Sequence[Summary]) -> tuple[Verdict, str]:
    if cut_short(ours) > cut_short(theirs):
        return "worse", f"{cut_short(ours)} of {len(ours)} runs did not finish"
    if harms := [words for key, words in _HARMS.items() if total(ours, key) > total(theirs, key)]:
        return "worse", ", ".join(harms)
    if change.mean is None:
        return "unclear", "no pair of runs has the figure"
    if not change.mean and not change.half_width:
        return "the same", ""
    if cut_short(ours if change.mean < 0 else theirs):
        return "unclear", "the side that looks better has unfinished runs"
    if abs(change.mean) <= (change.half_width or 0.0):
        return "unclear", ""
    return "better" if change.mean < 0 else "worse", "on one seed" if change.half_width is None else ""
