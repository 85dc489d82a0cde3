"""What the outcomes of a run teach about the forecasts that look one particular time ahead."""

import math
from collections import deque
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.prediction.inertia import CUE_COUNT, Cues
from cavmerge.control.prediction.regression import Regression
from cavmerge.control.prediction.roster import Driver

MISS_SHARE: Final = 0.05  # of the outcomes that are to fall beyond each side of a 90% interval
FIRST_RATE: Final = 0.4  # The first miss widens the bound by nearly half.
LAST_RATE: Final = 0.1  # The rate falls to this as outcomes come in, which steadies the bound.
SETTLING: Final = 200.0  # outcomes after which the rate has halved
OUTGROWN: Final = 1.5  # times a miss's size to which the bound may have grown, before that miss no longer counts
NARROWEST: Final = 0.02  # A long run of exact forecasts would otherwise shrink the bound to nothing.
WIDEST: Final = 50.0
RIDGE: Final = 1.0  # m for each s^2 of the horizon: the evidence that a cue needs before it is given much weight
SMALL_ERROR: Final = 0.02  # m for each s^2 of the horizon, under which no outcome counts more than another
LATE: Final = 1.5  # s after which a position no longer tells where the driver was at the horizon


@mypyc_attr(serializable=True)
class Bound:
    """One side of an interval: how many times its expected size an error may be. It corrects itself from its misses.

    This is adaptive conformal inference (Gibbs and Candès 2021, arXiv 2106.00170), applied to the logarithm of the
    bound in place of its quantile's level:

        log q  +=  rate * ((1.0 if missed else 0.0) - MISS_SHARE)

    The bound stands still on average only where MISS_SHARE of the outcomes are misses, whatever the drivers do, and it
    is always finite. An outcome arrives seconds after its forecast, so one jam brings many misses in a row. A miss that
    the bound has meanwhile far outgrown is therefore not counted: otherwise the bound would overshoot many times over.
    """

    def __init__(self) -> None:
        self.multiple = 1.0
        self._outcomes = 0.0

    def learn(self, score: float, given: float) -> None:
        """Take in an error, as a multiple of its expected size, and the bound that was `given` for it at the time."""
        missed = score > given
        if missed and OUTGROWN * score < self.multiple:
            return
        rate = max(LAST_RATE, FIRST_RATE / (1 + self._outcomes / SETTLING))
        self._outcomes += 1
        change = math.exp(rate * (missed - MISS_SHARE))
        self.multiple = max(NARROWEST, min(WIDEST, self.multiple * change))


@mypyc_attr(serializable=True)
class OpenForecast:
    """A forecast that waits for its outcome."""

    def __init__(self, driver: Driver, due: float, seen: Cues, horizon: "Horizon") -> None:
        self.driver, self.due, self.values, self.spread = driver, due, seen.values, seen.spread
        self.modelled = driver.position + seen.distance
        """The position at which Newell's model expects the driver."""
        self.forecast = max(driver.position, self.modelled + horizon.correction.predict(seen.values))
        self.behind, self.ahead = horizon.behind.multiple, horizon.ahead.multiple
        """The bounds that were given with it."""


@mypyc_attr(serializable=True)
class Horizon:
    """The correction of Newell's model for one horizon, and the two bounds of the interval around it."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self.correction = Regression(CUE_COUNT, RIDGE * seconds * seconds)
        self.behind, self.ahead = Bound(), Bound()
        self._trials: deque[OpenForecast] = deque()

    def start_trial(self, driver: Driver, seen: Cues, time: float) -> None:
        self._trials.append(OpenForecast(driver, time + self.seconds, seen, self))

    def drop_trials(self) -> None:
        self._trials.clear()

    def learn(self, time: float) -> None:
        """Compare the forecasts that are due with where their drivers are."""
        while self._trials and self._trials[0].due <= time + 1e-6:
            trial = self._trials.popleft()
            driver, late = trial.driver, time - trial.due
            if driver.seen != time or late > LATE:
                continue
            actual = driver.position - late * max(0.0, driver.speed - driver.acceleration * late / 2)
            error = actual - trial.forecast
            self.behind.learn(-error / trial.spread, trial.behind)
            self.ahead.learn(error / trial.spread, trial.ahead)
            # This weight makes the fit one of least absolute errors, which a rare sudden stop cannot pull far.
            weight = 1 / max(abs(error), SMALL_ERROR * self.seconds * self.seconds)
            self.correction.learn(trial.values, actual - trial.modelled, weight)
