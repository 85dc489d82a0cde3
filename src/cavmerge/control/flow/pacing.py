"""Pacing: CAVs hold the flow into a merge to what it can carry, so that the waiting is done before it.

A merge that has broken down carries less than one that flows, because its vehicles change lane from a crawl. So the
vehicles of the two merging lanes are put in one queue, by when they would reach the acceleration lane:

    t_i = max(free_i, t_(i-1) + h_i)

A CAV that would have to wait there drives at the speed which gets it there on time. That opens a gap in front of it,
which the other lane's vehicles take at speed. The drivers behind it wait too, or move over and fill the other lanes.
If the merge breaks down all the same, the CAVs of the main road slow down further, until the jam has drained.
"""

import math
from typing import Final

from cavmerge.control.corridor import MAIN, RAMP
from cavmerge.control.neighbours import must_leave
from cavmerge.control.safety.model import Model
from cavmerge.control.traffic import Context, Vehicle

MERGING_SPEED: Final = 0.8  # of the speed limit, at which vehicles are to pass the merge
RUN_UP: Final = 100.0  # m between the end of the pacing and the acceleration lane, in which to regain speed
JAM_SPACING: Final = 40.0  # m for each vehicle; a lane with fewer has a slow driver, and no jam
MEMORY: Final = 3.0  # s over which speeds are smoothed
JAM_PACE: Final = 0.4  # of the speed in the jam
JAM_PACING_LENGTH: Final = 200.0  # m
SLOWEST: Final = 2.0  # m/s; a pacing CAV does not stop
BEYOND: Final = (100.0, 400.0)  # m after the lane's end, where traffic is fast again if the merge causes the jam
DECEL: Final = 1.5  # m/s^2, which is gentle enough for the drivers behind
RESPONSE: Final = 1.5  # s in which a speed above the pace shrinks to a third


class Pacer:
    """Watches the traffic before one acceleration lane, and says how slowly the CAVs there are to drive."""

    def __init__(self, context: Context) -> None:
        layout, parameters = context.layout, context.parameters
        self._lane, self._model = context.corridor.lanes[MAIN], Model(context)
        self._start, self._end = layout.acceleration_lane_start, layout.approaches[RAMP].end
        self._enabled = parameters.pace_traffic and layout.kind == "acceleration-lane"
        self._human_gap, self._length = parameters.pace_headway_s, parameters.pace_length_m
        self._slowest, self._broken_down = parameters.pace_slowest, parameters.pace_breakdown
        self._tolerance = parameters.pace_tolerance_s
        self._time = -math.inf
        self._in_merge = self._beyond = 1.0  # Speeds as shares of the limit.
        self._paces: dict[str, float] = {}

    def observe(self, time: float, lanes: list[list[Vehicle]]) -> None:
        """Take in the corridor's traffic, and set each CAV's pace."""
        if not self._enabled:
            return
        weight, self._time, self._paces = min(1.0, (time - self._time) / MEMORY), time, {}
        main, start, end = lanes[MAIN], self._start, self._end
        self._in_merge += weight * (self._speed(main, start - RUN_UP / 2, end) - self._in_merge)
        self._beyond += weight * (self._speed(main, end + BEYOND[0], end + BEYOND[1]) - self._beyond)
        mergers = [one for one in lanes[RAMP] if must_leave(one, RAMP) and one.stop_by > start]
        if mergers and self._beyond > self._broken_down:  # A gap is of no use if the jam comes from further on.
            self._queue_up(main, mergers)
            if self._in_merge < self._broken_down and mergers[0].position > start - RUN_UP - JAM_PACING_LENGTH:
                self._drain(main)

    def input(self, cav: Vehicle) -> float:
        """Return the most acceleration that pacing allows a CAV, which is infinite if it does not pace."""
        return max(-DECEL, (self._paces[cav.id] - cav.speed) / RESPONSE) if cav.id in self._paces else math.inf

    def _queue_up(self, main: list[Vehicle], mergers: list[Vehicle]) -> None:
        point = self._start + (self._end - self._start) / 3
        limit = self._lane.limit_at(point)
        speed, last = MERGING_SPEED * limit, self._start - RUN_UP
        first = last - self._length - RUN_UP
        due = _arrivals([one for one in main if first < one.position < point + RUN_UP / 2], point, speed)
        due += _arrivals([one for one in mergers if first < one.position], point, speed)
        due.sort(key=_time)
        # A human's headway is a guess, and humans fill the gaps. So the queue is trusted as far as it is made of CAVs.
        cavs = len([one for _, one in due if one.is_cav]) / max(1, len(due))
        slowest = max(SLOWEST, self._slowest * limit * (1 - cavs * cavs))
        time, has_merger = -math.inf, False
        for place, (free, one) in enumerate(due):
            time_gap = self._model.time_gap(one, due[place - 1][1]) if one.is_cav and place else self._human_gap
            headway = time_gap + (one.length + one.standstill_gap) / speed
            has_merger = one.lane == RAMP or (has_merger and time + headway > free)
            time, to_go = max(free, time + headway), last - one.position
            if one.is_cav and has_merger and time - self._tolerance > free and 0 < to_go < self._length:
                left = time - self._tolerance - _time_for(one, point - last, speed)
                self._paces[one.id] = max(slowest, to_go / left) if left > 0 else math.inf

    def _drain(self, main: list[Vehicle]) -> None:
        pace = max(SLOWEST, JAM_PACE * self._in_merge * self._lane.limit_at(self._start))
        for one in main:
            if one.is_cav and 0 < self._start - RUN_UP - one.position - one.length < JAM_PACING_LENGTH:
                self._paces[one.id] = min(pace, self._paces.get(one.id, math.inf))

    def _speed(self, lane: list[Vehicle], low: float, high: float) -> float:
        """Return the mean speed on a stretch as a share of the limit. A sparse stretch counts as free."""
        shares = [
            one.speed / max(SLOWEST, self._lane.limit_at(one.position)) for one in lane if low < one.position < high
        ]
        return sum(shares) / len(shares) if len(shares) * JAM_SPACING >= high - low else 1.0


def _arrivals(lane: list[Vehicle], point: float, speed: float) -> list[tuple[float, Vehicle]]:
    """Return in how many seconds each vehicle would reach `point` if the merge were free. None passes another."""
    due, time = [], -math.inf
    for one in lane:
        time = max(time, _time_for(one, point - one.position, speed))
        due.append((time, one))
    return due


def _time_for(vehicle: Vehicle, distance: float, speed: float) -> float:
    """Return the time for a distance, in which a vehicle speeds up to `speed` if it is slower."""
    speed = max(SLOWEST, max(speed, vehicle.speed))
    short = speed - vehicle.speed
    return (distance + (short * short / (2 * vehicle.u_max) if distance > 0 else 0.0)) / speed


def _time(arrival: tuple[float, Vehicle]) -> float:
    return arrival[0]
