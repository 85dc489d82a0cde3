"""Which values to try next. That follows from the seed and the trials so far, so a search can be resumed anywhere.

A search begins with the untuned values and a few that are spread over the ranges. Optuna's TPE goes on from there. It
closes in on a best value slowly, and never tries a range's very end. So where there is one key, the spread has both
ends, and two trials of three halve a gap beside the best value.
"""

from collections.abc import Iterator, Sequence
from itertools import chain

from optuna.samplers import TPESampler
from scipy.stats import qmc

from cavmerge.results.measures.ranking import INCOMPLETE
from cavmerge.results.measures.tuning import Trial, best_of, distributions, study_of
from cavmerge.scenario.ranges import Point, Range

_AT_ONCE = 2  # trials, so that workers seldom wait for a last run. It is fixed, so that --jobs changes no result.
_SPREAD = 5  # trials in the first round, besides one for each key
_ATTEMPTS = 2000  # to find values that have not been tried


def next_round(ranges: Sequence[Range], start: Point, trials: Sequence[Trial], seed: int) -> list[Point]:
    """Return the points to try together. There are none once all have been tried."""
    known, best = list(trials), best_of(trials)
    for _ in range(_AT_ONCE if trials else _SPREAD + len(ranges)):
        tried = {one.point for one in known}
        candidates = chain([start], _guided(ranges, known, best, seed) if best else (), _spread(ranges, seed))
        if point := next((one for one in candidates if one not in tried), None):
            known.append(Trial(point, INCOMPLETE))  # It counts as a bad one, so the next lies elsewhere.
    return [one.point for one in known[len(trials) :]]


def _guided(ranges: Sequence[Range], trials: Sequence[Trial], best: Trial, seed: int) -> Iterator[Point]:
    if len(ranges) == 1 and len(trials) % 3 != 2:
        (centre,), tried = best.point, [one.point[0] for one in trials]
        below = max((number for number in tried if number < centre), default=centre)
        above = min((number for number in tried if number > centre), default=centre)
        for neighbour in sorted((below, above), key=lambda number: -abs(number - centre)):
            yield (ranges[0].nearest((centre + neighbour) / 2),)
    sampler = TPESampler(n_startup_trials=0, seed=seed + len(trials))
    found = study_of(ranges, trials, sampler).ask(distributions(ranges)).params
    yield tuple(one.nearest(found[one.key]) for one in ranges)


def _spread(ranges: Sequence[Range], seed: int) -> Iterator[Point]:
    """Halton's sequence fills the ranges evenly, wherever it is cut off. For one key it is 0, 1/2, 1/4, 3/4, ..."""
    if len(ranges) == 1:
        yield (ranges[0].at(1),)
    for shares in qmc.Halton(len(ranges), scramble=len(ranges) > 1, seed=seed).random(_ATTEMPTS):
        yield tuple(one.at(float(share)) for one, share in zip(ranges, shares, strict=True))
