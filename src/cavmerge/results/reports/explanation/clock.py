"""Read the times that a user gives to `explain` and `replay`: the simulation's seconds, or a time of day."""

import math
from contextlib import suppress
from dataclasses import dataclass

from cavmerge.errors import InputError
from cavmerge.results.reports.explanation.wording import seconds
from cavmerge.scenario.profile import DAY, clock_seconds, clock_text


@dataclass(frozen=True)
class Clock:
    """The simulation's seconds that some tracks cover, and the time of day at its time zero, if the run has a clock."""

    begin: float
    end: float
    start: float | None

    def read(self, flag: str, given: float | str) -> float:
        """Return the simulation's seconds. A time of day lies on the day that brings it nearest to the run."""
        with suppress(TypeError, ValueError):
            if math.isfinite(time := float(given)):
                return time
        if (of_day := clock_seconds(str(given))) is None:
            raise InputError(f"{flag} {given} is not a time: give the simulation's seconds, or a time such as 16:30")
        if self.start is None:
            raise InputError(f"{flag} {given}: this run has no time of day, so give seconds. {self.extent()}")
        time = float(of_day - self.start)
        time += DAY * round(((self.begin + self.end) / 2 - time) / DAY)
        if time - DAY >= self.begin or time + DAY <= self.end:
            raise InputError(f"{flag} {given} comes more than once in this run, so give seconds. {self.extent()}")
        return time

    def text(self, time: float) -> str:
        return seconds(time) + ("" if self.start is None else f" ({clock_text(self.start + time)})")

    def extent(self) -> str:
        return f"The tracks go from {self.text(self.begin)} to {self.text(self.end)}."
