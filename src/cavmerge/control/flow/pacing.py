"""Pacing: CAVs keep traffic out of a merge that is breaking down, until it has cleared.

A merge that has broken down carries less than one that flows, because its vehicles change lane from a crawl. While
the main road's merging lane is slow beside the acceleration lane, each CAV that approaches on it drives slower still.
That opens a long gap in front of the CAV. The jam drains, and the ramp's vehicles merge into the gap at speed. The
drivers behind the CAV wait, or move over and fill the other lanes, well before the place where that would do harm.
"""

import math
from typing import Final

from cavmerge.control.corridor import MAIN, RAMP
from cavmerge.control.traffic import Context, Vehicle

BROKEN_DOWN: Final = 0.55  # of the speed limit, which is a little below the speed at capacity
JAM_SPACING: Final = 40.0  # m for each vehicle; a lane with fewer has a slow driver, and no jam
MEMORY: Final = 3.0  # s over which speeds are smoothed
PACE: Final = 0.4  # of the speed in the merge
SLOWEST: Final = 2.0  # m/s; a pacing CAV does not stop
PACING_LENGTH: Final = 200.0  # m
RUN_UP: Final = 100.0  # m between the end of the pacing and the acceleration lane, in which to regain speed
BEYOND: Final = (100.0, 400.0)  # m after the lane's end, where traffic is fast again if the merge causes the jam
DECEL: Final = 1.5  # m/s^2, which is gentle enough for the drivers behind
RESPONSE: Final = 1.5  # s in which a speed above the pace shrinks to a third


class Pacer:
    """Watches the speeds at one acceleration lane, and says how slowly the CAVs before it are to drive."""

    def __init__(self, context: Context) -> None:
        layout = context.layout
        self._lane = context.corridor.lanes[MAIN]
        self._start, self._end = layout.acceleration_lane_start, layout.approaches[RAMP].end
        self._enabled = context.parameters.pace_traffic and layout.kind == "acceleration-lane"
        self._time = -math.inf
        self._in_merge = self._beyond = 1.0  # Speeds as shares of the limit.
        self.pace = math.inf
        """The speed in m/s to which CAVs slow down now, which is infinite while the merge flows."""

    def observe(self, time: float, lanes: list[list[Vehicle]]) -> None:
        """Take in the corridor's traffic, and set the pace."""
        if not self._enabled:
            return
        weight, self._time = min(1.0, (time - self._time) / MEMORY), time
        main, start, end = lanes[MAIN], self._start, self._end
        self._in_merge += weight * (self._speed(main, start - RUN_UP / 2, end) - self._in_merge)
        self._beyond += weight * (self._speed(main, end + BEYOND[0], end + BEYOND[1]) - self._beyond)
        # A gap is of no use if nobody is about to merge, or if the jam comes from further on.
        mergers = any(one.position > start - RUN_UP - PACING_LENGTH for one in lanes[RAMP])
        if mergers and self._in_merge < BROKEN_DOWN < self._beyond:
            self.pace = max(SLOWEST, PACE * self._in_merge * self._lane.limit_at(start))
        else:
            self.pace = math.inf

    def input(self, cav: Vehicle) -> float:
        """Return the most acceleration that pacing allows a CAV, which is infinite if it does not pace."""
        to_go = self._start - RUN_UP - cav.position - cav.length
        if cav.lane != MAIN or not 0 < to_go < PACING_LENGTH:
            return math.inf
        return max(-DECEL, (self.pace - cav.speed) / RESPONSE)

    def _speed(self, lane: list[Vehicle], low: float, high: float) -> float:
        """Return the mean speed on a stretch as a share of the limit. A sparse stretch counts as free."""
        shares = [
            one.speed / max(SLOWEST, self._lane.limit_at(one.position)) for one in lane if low < one.position < high
        ]
        return sum(shares) / len(shares) if len(shares) * JAM_SPACING >= high - low else 1.0
