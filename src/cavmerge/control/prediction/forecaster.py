"""Forecast how far human drivers will go, with an interval, from what has been measured in the run so far.

1. `roster.py` learns each driver's time shift and free speed.
2. `inertia.py` predicts with those, by Newell's model for drivers who take time to change their speed.
3. `horizon.py` learns that model's error by a regression, which starts at zero in every run, and sizes the interval.

The fixed constants were chosen on SUMO runs with seeds under 10, and on the first of the two recorded drivers that
`tools/prediction_error.py` reads. Measure on other data than those.
"""

import math
from dataclasses import dataclass
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.compiled.classes import restore_python_behaviour
from cavmerge.control.prediction.horizon import Horizon
from cavmerge.control.prediction.inertia import Cues
from cavmerge.control.prediction.roster import Driver, Roster
from cavmerge.control.traffic import Context, Traffic, Vehicle

HORIZONS: Final[tuple[float, ...]] = (2.0, 5.0, 8.0, 12.0)  # s for which the errors are learned; others interpolate
READ_EVERY: Final = 0.5  # s between readings of the road, unless a forecast is asked for sooner
TRIALS_PER_SECOND: Final = 25.0  # trials after which each driver is tried one second less often
RAREST_TRIAL: Final = 31.7  # s between one driver's trials in the end; an odd figure spreads them over all drivers


@mypyc_attr(serializable=True)
@dataclass(slots=True, init=False)
class Travel:
    """How far a driver is expected to go, in m. Nine outcomes in ten lie between `low` and `high`."""

    distance: float
    low: float
    high: float

    # Written out, because the one that `dataclass` writes cannot be compiled.
    def __init__(self, distance: float, low: float, high: float) -> None:
        self.distance, self.low, self.high = distance, low, high


@mypyc_attr(allow_interpreted_subclasses=True, serializable=True)
class Forecaster:
    """Learns the human drivers of a run while they drive, and forecasts them.

    Call `update` at least twice a second, also while there is no CAV. Then ask about any vehicle of `traffic.lanes`.
    The interval's 90% is an average over drivers and time, and it needs some dozens of outcomes to adapt. A leader that
    is a CAV is forecast like a human, without its plan. A lane change is not foreseen.
    """

    def __init__(self, context: Context) -> None:
        self._roster, self._traffic = Roster(context), Traffic(time=-math.inf)
        self._horizons = [Horizon(seconds) for seconds in HORIZONS]
        self._trials = self._credit = 0.0

    def update(self, traffic: Traffic) -> None:
        """Take in the traffic of one step."""
        self._traffic = traffic
        if not 0 <= traffic.time - self._roster.time < READ_EVERY - 1e-6:
            self._read()

    def forecast(self, vehicle: Vehicle, horizon: float) -> Travel:
        """Return how far a vehicle will drive in the next `horizon` seconds, as `distance`, `low` and `high` in m.

        Errors are learned for horizons from 2 s to 12 s. Beyond those, nothing checks the interval.
        """
        if not 0 <= horizon < math.inf:
            raise ValueError(f"the horizon must be a finite number of seconds, and not negative: {horizon}")
        driver = self._driver(vehicle)
        seen = Cues(driver, self._roster.rivals(driver), horizon)
        index = 1
        while index < len(self._horizons) - 1 and self._horizons[index].seconds < horizon:
            index += 1
        near, far = self._horizons[index - 1], self._horizons[index]
        share = max(0.0, min(1.0, (horizon - near.seconds) / (far.seconds - near.seconds)))
        correction = _between(near.correction.predict(seen.values), far.correction.predict(seen.values), share)
        distance = max(0.0, seen.distance + correction)
        behind = seen.spread * _between(near.behind.multiple, far.behind.multiple, share)
        ahead = seen.spread * _between(near.ahead.multiple, far.ahead.multiple, share)
        return Travel(distance, max(0.0, distance - behind), distance + ahead)

    def time_shift(self, vehicle: Vehicle) -> float:
        """Return the seconds after which a driver repeats what the leader did, as learned so far."""
        return self._driver(vehicle).time_shift

    def free_speed(self, vehicle: Vehicle) -> float:
        """Return the speed that a driver would choose here on an empty road, as learned so far."""
        driver = self._driver(vehicle)
        return driver.free_speed(driver.position + vehicle.length)

    def _driver(self, vehicle: Vehicle) -> Driver:
        """Return all that is known of a driver at this step."""
        if self._traffic.time != self._roster.time:
            self._read()
        driver = self._roster.drivers.get(vehicle.id)
        if driver is None:
            raise ValueError(f"vehicle {vehicle.id!r} is not on the lanes of the traffic last given to `update`")
        return driver

    def _read(self) -> None:
        roster = self._roster
        elapsed = self._traffic.time - roster.time
        roster.read(self._traffic)
        for horizon in self._horizons:
            if elapsed < 0:
                horizon.drop_trials()
            horizon.learn(roster.time)
        # Trying every driver at every reading would cost more than the rest of the run, and teach little more.
        share = min(1.0, max(0.0, elapsed) / min(RAREST_TRIAL, READ_EVERY + self._trials / TRIALS_PER_SECOND))
        for queue in roster.queues:
            for vehicle in queue:
                if not vehicle.is_cav:
                    self._credit += share
                    if self._credit >= 1:
                        self._start_trials(roster.drivers[vehicle.id])

    def _start_trials(self, driver: Driver) -> None:
        self._credit -= 1
        self._trials += 1
        rivals = self._roster.rivals(driver)
        for horizon in self._horizons:
            horizon.start_trial(driver, Cues(driver, rivals, horizon.seconds), self._roster.time)


def _between(first: float, second: float, share: float) -> float:
    return first + share * (second - first)


restore_python_behaviour(Travel, Forecaster)
