"""What the trajectories say about pairs of vehicles: who came closest to whom, and how good a prediction was."""

from typing import NamedTuple

import numpy as np

from cavmerge.control.layout import Layout
from cavmerge.results.storage.trajectories import History, Series

MOVING = 1.0  # m/s; below this, a time headway means nothing


class Encounter(NamedTuple):
    """A follower and its leader at one moment."""

    follower: History
    leader: History
    time: float
    gap: float
    """Bumper to bumper, in m."""
    headway: float
    """The gap over the follower's speed, in s."""


def closest_call(histories: list[History], layout: Layout) -> Encounter | None:
    """Return the least time headway between two vehicles in one lane, or both on or past the junction."""
    if not histories:
        return None
    owner = np.concatenate([np.full(len(history.time), index) for index, history in enumerate(histories)])
    time, position, speed, road = (
        np.concatenate([getattr(history, name) for history in histories])
        for name in ("time", "position", "speed", "road")
    )
    front = position + np.array([history.length for history in histories])[owner]
    lines = np.array([approach.line for approach in layout.approaches])
    shared = (front > lines[road.astype(int)]) & (layout.kind != "acceleration-lane")
    best: Encounter | None = None
    for lane in (0, 1):
        rows = np.flatnonzero((road == lane) | shared)
        rows = rows[np.lexsort((position[rows], time[rows]))]
        behind, ahead = rows[:-1], rows[1:]
        in_lane = (road[behind] == road[ahead]) | shared[behind]
        valid = (time[behind] == time[ahead]) & in_lane & (speed[behind] > MOVING)
        behind, ahead = behind[valid], ahead[valid]
        if len(behind):
            gaps = position[ahead] - front[behind]
            at = int(np.argmin(gaps / speed[behind]))
            pair = histories[owner[behind[at]]], histories[owner[ahead[at]]]
            found = Encounter(*pair, time[behind[at]], gaps[at], gaps[at] / speed[behind[at]])
            best = found if best is None or found.headway < best.headway else best
    return best


def prediction_errors(histories: list[History], predictions: dict[str, Series]) -> list[tuple[History, Series, Series]]:
    """Return each predicted driver, its (time, position) prediction, and predicted less actual position."""
    found = []
    for history in histories:
        points = predictions.get(history.id)
        if points is not None and history.time[0] <= points[0, 0] <= history.time[-1]:
            actual = np.interp(points[:, 0], history.time, history.position, right=np.nan)
            found.append((history, points, points[:, 1] - actual))
    return found
