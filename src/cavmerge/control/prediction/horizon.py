"""What the outcomes of a run teach about the forecasts that look one particular time ahead."""

from collections import deque
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.prediction import cues
from cavmerge.control.prediction.bound import Bound
from cavmerge.control.prediction.cues import Cues
from cavmerge.control.prediction.driver import Driver
from cavmerge.control.prediction.regression import Regression

RIDGE: Final = 1.0  # m for each s^2 of the horizon: the evidence that a cue needs before it is given much weight
SMALL_ERROR: Final = 0.02  # m for each s^2 of the horizon, under which no outcome counts more than another
LATE: Final = 1.5  # s after which a position no longer tells where the driver was at the horizon


@mypyc_attr(serializable=True)
class Trial:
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

    def __init__(self, seconds: float, corrects: bool) -> None:
        self.seconds, self._corrects = seconds, corrects
        self.correction = Regression(cues.COUNT, RIDGE * seconds * seconds)
        self.behind, self.ahead = Bound(), Bound()
        self._trials: deque[Trial] = deque()

    def start_trial(self, driver: Driver, seen: Cues, time: float) -> None:
        self._trials.append(Trial(driver, time + self.seconds, seen, self))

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
            if self._corrects:
                # This weight makes the fit one of least absolute errors, which a rare sudden stop cannot pull far.
                weight = 1 / max(abs(error), SMALL_ERROR * self.seconds * self.seconds)
                self.correction.learn(trial.values, actual - trial.modelled, weight)
