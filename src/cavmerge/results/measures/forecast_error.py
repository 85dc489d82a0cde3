"""How good the forecasts of human drivers were: their error beside that of constant speed, and their coverage."""

from collections import defaultdict
from collections.abc import Iterable
from statistics import fmean, median
from typing import NamedTuple


class ForecastRow(NamedTuple):
    """One forecast with its outcome: a row of `forecasts.csv`."""

    time_s: float
    vehicle: str
    horizon_s: float
    distance_m: float
    distance_low_m: float
    distance_high_m: float
    speed_mps: float
    driven_m: float | None
    junction: str


MEANINGS = {
    "horizon_s": "How far ahead of `time_s` the forecast looks.",
    "distance_m, distance_low_m, distance_high_m": "How far the driver was expected to go, with the 90% interval.",
    "speed_mps": "The driver's speed at `time_s`, as the controller received it.",
    "driven_m": "How far the driver did go. It is empty if they left the corridor first, or the run ended.",
}


class ForecastError(NamedTuple):
    """The figures of all forecasts that looked equally far ahead, and whose outcome is known."""

    horizon_s: float
    cases: int
    error_m: float
    """The mean absolute error."""
    constant_speed_error_m: float
    bias_m: float
    """The median of the forecast less the outcome. It is positive if the forecasts ran ahead of the drivers."""
    coverage: float
    """The share of the outcomes that lay within their interval."""
    width_m: float
    """The intervals' mean width."""


def forecast_errors(rows: Iterable[ForecastRow]) -> list[ForecastError]:
    """Return the figures for each horizon, the shortest first."""
    groups: dict[float, list[tuple[ForecastRow, float]]] = defaultdict(list)
    for row in rows:
        if row.driven_m is not None:
            groups[row.horizon_s].append((row, row.driven_m))
    return [
        ForecastError(
            horizon,
            len(cases),
            fmean(abs(row.distance_m - driven) for row, driven in cases),
            fmean(abs(row.speed_mps * horizon - driven) for row, driven in cases),
            median(row.distance_m - driven for row, driven in cases),
            fmean(row.distance_low_m <= driven <= row.distance_high_m for row, driven in cases),
            fmean(row.distance_high_m - row.distance_low_m for row, _ in cases),
        )
        for horizon, cases in sorted(groups.items())
    ]
