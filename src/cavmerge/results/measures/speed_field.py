"""The speed field: the mean speed in cells of lane, position and time.

Each cell averages states sampled at even times, which gives the space-mean speed: distance driven over time spent.
"""

from collections.abc import Iterable
from typing import NamedTuple

CELL_LENGTH = 25.0  # m
CELL_DURATION = 5.0  # s


class Cell(NamedTuple):
    """The mean speed on one stretch of a lane, during one interval."""

    lane: str
    time_s: float
    position_m: float
    """Like `time_s`, where the cell starts."""
    speed_mps: float


def cells(lane: str, states: Iterable[tuple[float, float, float]]) -> list[Cell]:
    """Average one lane's states, each a (time, position, speed)."""
    speeds: dict[tuple[float, float], list[float]] = {}
    for time, position, speed in states:
        speeds.setdefault((time // CELL_DURATION, position // CELL_LENGTH), []).append(speed)
    return [
        Cell(lane, when * CELL_DURATION, where * CELL_LENGTH, sum(values) / len(values))
        for (when, where), values in sorted(speeds.items())
    ]
