"""The trials of a search for the best settings: which is the best, and which keys matter."""

import math
import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from cavmerge.results.measures.ranking import OK
from cavmerge.scenario.ranges import Point, Range

if TYPE_CHECKING:
    from optuna import Study
    from optuna.distributions import BaseDistribution
    from optuna.samplers import BaseSampler

_FEWEST = 10  # trials, of which the best quarter can say what matters


@dataclass(frozen=True)
class Trial:
    """One set of values, with the status that a benchmark would give it. Any but `ok` disqualifies it."""

    point: Point
    status: str
    ratio: float | None = None
    """Its loss over that without control."""
    saved_s: float | None = None
    """The same as a difference. A sound trial always has it."""
    error: str | None = None

    @property
    def is_sound(self) -> bool:
        return self.status == OK


def have_ratios(trials: Sequence[Trial]) -> bool:
    """As in a benchmark, the seconds decide where a loss is too small for a ratio."""
    return all(one.ratio is not None for one in trials if one.is_sound)


def scores(trials: Sequence[Trial]) -> list[float]:
    """Return what the search lowers."""
    by_ratio = have_ratios(trials)
    return [math.inf if not one.is_sound else one.ratio or 0 if by_ratio else -(one.saved_s or 0) for one in trials]


def best_of(trials: Sequence[Trial]) -> Trial | None:
    """Among equals the earliest wins, and the first trial has the untuned values."""
    found = scores(trials)
    return trials[found.index(min(found))] if any(one.is_sound for one in trials) else None


def distributions(ranges: Sequence[Range]) -> dict[str, "BaseDistribution"]:
    from optuna.distributions import CategoricalDistribution, FloatDistribution, IntDistribution

    def of(one: Range) -> "BaseDistribution":
        if one.choices:
            return CategoricalDistribution(range(len(one.choices)))
        return IntDistribution(int(one.low), int(one.high)) if one.is_whole else FloatDistribution(one.low, one.high)

    return {one.key: of(one) for one in ranges}


def study_of(ranges: Sequence[Range], trials: Sequence[Trial], sampler: "BaseSampler | None" = None) -> "Study":
    """Tell Optuna of the trials. It keeps nothing, so the runs in the folder are the only record."""
    import optuna  # It is slow to import.

    verbosity, space = optuna.logging.get_verbosity(), distributions(ranges)
    optuna.logging.set_verbosity(optuna.logging.WARNING)
    study = optuna.create_study(sampler=sampler)
    optuna.logging.set_verbosity(verbosity)
    for trial, score in zip(trials, scores(trials), strict=True):
        values = dict(zip(space, trial.point, strict=True))
        study.add_trial(optuna.create_trial(params=values, distributions=space, value=score))
    return study


def importances(ranges: Sequence[Range], trials: Sequence[Trial]) -> dict[str, float]:
    """Return each key's share, by PED-ANOVA, in what sets the best quarter of the trials apart from all of them."""
    from optuna.importance import PedAnovaImportanceEvaluator, get_param_importances

    found = scores(trials)
    if len(ranges) < 2 or len(trials) < _FEWEST or len(set(found)) < 2:
        return {}
    # Optuna would leave out the disqualified trials, though a key matters much if it causes those.
    places = sorted(found)
    with warnings.catch_warnings(action="ignore"):
        evaluator = PedAnovaImportanceEvaluator(target_quantile=0.25)
        study = study_of(ranges, trials)
        return get_param_importances(study, evaluator=evaluator, target=lambda one: places.index(found[one.number]))
