"""The time that a run's vehicles have lost up to each frame. At the end, it is the summary's whole-trip loss."""

from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from cavmerge.results.reports.replay.samples import Samples
from cavmerge.results.reports.replay.window import Frames
from cavmerge.results.storage.trips import read_trips

Series = NDArray[np.float64]


def running_loss(folder: Path, samples: Samples, frames: Frames, end: float) -> dict[str, list[float]]:
    """Return for each frame the seconds lost by all vehicles together, and how many trips were due by then.

    The loss has three parts: the waits to enter, the finished trips, and the vehicles that are on the road.
    """
    trips, times = read_trips(folder), frames.first + frames.interval * np.arange(frames.count) + 1e-6
    entered = np.array([end if trip.depart_s is None else trip.depart_s for trip in trips])
    due = entered - np.array([trip.wait_s for trip in trips])
    finished = [trip for trip in trips if trip.arrival_s is not None and trip.loss_s is not None]
    arrivals = np.array([trip.arrival_s for trip in finished])
    driving_losses = np.array([(trip.loss_s or 0.0) - trip.wait_s for trip in finished])
    total = (
        _time_since(due, times)
        - _time_since(entered, times)
        + _sum_until(arrivals, driving_losses, times)
        + np.bincount(samples.frame, samples.values("time_loss_s"), frames.count)
    )
    return {"seconds": np.round(total, 1).tolist(), "trips": _sum_until(due, np.ones(len(due)), times).tolist()}


def _sum_until(moments: Series, values: Series, times: Series) -> Series:
    """Return for each time the sum of the values whose moment has come."""
    order = np.argsort(moments)
    sums: Series = np.concatenate(([0.0], np.cumsum(values[order])))[np.searchsorted(moments[order], times, "right")]
    return sums


def _time_since(moments: Series, times: Series) -> Series:
    """Return for each time the seconds that have passed since each moment before it, added up."""
    return times * _sum_until(moments, np.ones(len(moments)), times) - _sum_until(moments, moments, times)
