"""Forecast every human on the corridors now and then, and note how far each one really goes."""

import math
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from cavmerge.bridge import Api
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.bridge.step.site import Site
from cavmerge.bridge.step.track import Track
from cavmerge.control.prediction.forecaster import HORIZONS, Forecaster
from cavmerge.results.measures.forecast_error import ForecastRow
from cavmerge.results.storage import forecasts

SAMPLE_EVERY = 3.0  # s
_ROUNDING = 1e-6


@contextmanager
def keep_forecasts(folder: Path, _: Api, loop: ControlLoop) -> Iterator[Callable[[], None]]:
    """Yield a function to call after every step. One file holds the forecasts of all merges."""
    samplers = [ForecastSampler(site) for site in loop.sites]
    with forecasts.writing(folder) as write:
        try:
            yield lambda: write(row for sampler in samplers for row in sampler.after_step())
        finally:
            write(row for sampler in samplers for row in sampler.unfinished())


class _Waiting(NamedTuple):
    """A forecast whose horizon has not come yet, with the vehicle's true position when it was made."""

    row: ForecastRow
    track: Track
    start: float


class ForecastSampler:
    """Runs a `Forecaster` of its own on what one merge's controller is told, so it works under any controller."""

    def __init__(self, site: Site) -> None:
        site.observer.watch_whole_corridor()
        self._site, self._forecaster = site, Forecaster(site.context)
        self._next_sample = -math.inf
        self._waiting: dict[float, deque[_Waiting]] = {horizon: deque() for horizon in HORIZONS}

    def after_step(self) -> list[ForecastRow]:
        """Return the forecasts whose horizon has come, with their outcomes."""
        traffic = self._site.traffic
        self._forecaster.update(traffic)
        if traffic.time >= self._next_sample:
            self._next_sample = traffic.time + SAMPLE_EVERY - _ROUNDING
            self._sample()
        done = []
        for horizon, queue in self._waiting.items():
            while queue and (late := traffic.time - queue[0].row.time_s - horizon) > -_ROUNDING:
                done.append(self._with_outcome(queue.popleft(), late))
        return done

    def unfinished(self) -> list[ForecastRow]:
        """Return the forecasts that look beyond the end of the run."""
        return [waiting.row for queue in self._waiting.values() for waiting in queue]

    def _sample(self) -> None:
        site = self._site
        humans = {vehicle.id: vehicle for lane in site.traffic.lanes for vehicle in lane if not vehicle.is_cav}
        for name, vehicle in humans.items():
            track = site.observer.tracks[name]
            for horizon, queue in self._waiting.items():
                one = self._forecaster.forecast(vehicle, horizon)
                figures = one.distance, one.low, one.high, vehicle.speed
                row = ForecastRow(site.traffic.time, name, horizon, *figures, None, site.junction)
                queue.append(_Waiting(row, track, track.position))

    def _with_outcome(self, waiting: _Waiting, late: float) -> ForecastRow:
        """The horizon lies `late` seconds back, if the step length does not divide it."""
        row, track, start = waiting
        if self._site.observer.tracks.get(row.vehicle) is not track:
            return row
        return row._replace(driven_m=max(0.0, track.position - late * track.speed - start))
