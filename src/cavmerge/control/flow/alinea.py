"""ALINEA, the feedback law for a ramp meter (Papageorgiou, Hadj-Salem and Blosseville, 1991), with a queue override.

Every T seconds, the ramp's rate r in veh/h follows the main road's occupancy o in percent:

    r = clip(r + K (o_target - o), r_min, r_max)

The override raises the rate as far as is needed to bring a queue of w vehicles back to w_max within one period,
given the ramp's demand d:

    r_applied = min(r_max, max(r, d + 3600 (w - w_max) / T))
"""

from dataclasses import dataclass
from typing import NamedTuple

SLOWEST_FREE_SPEED = 0.7  # of the speed limit
SMOOTHING = 0.25  # the weight of the newest period in the estimate of the capacity


class MainRoad(NamedTuple):
    """The means of the main road's loops over one period."""

    occupancy: float
    """In percent."""
    speed: float | None
    """In m/s, or None if no vehicle has passed."""


class Queue(NamedTuple):
    """The ramp at the end of one period."""

    length: int
    """The vehicles that wait at the signal."""
    passed: int
    """The vehicles that have passed the signal in this period."""


class CriticalOccupancy:
    """Estimates the occupancy at which a road carries the most, from its own loops.

    A loop's occupancy times the speed is the flow times the vehicles' length. The critical occupancy is therefore
    that product at capacity, divided by the speed at capacity. The product depends on the drivers, and is measured:
    a period counts if it exceeds the estimate, or if traffic was slow enough to be at capacity. The speed at
    capacity is `critical_speed` times the free speed, which varies much less from one road to another.
    """

    def __init__(self, speed_limit: float, critical_speed: float) -> None:
        self._share = critical_speed
        self._limit, self._free_speed = speed_limit, SLOWEST_FREE_SPEED * speed_limit
        self._capacity = 0.0

    def update(self, road: MainRoad) -> float:
        """Take in one period, and return the estimate in percent."""
        speed = road.speed or 0.0
        self._free_speed = min(self._limit, max(self._free_speed, speed))
        critical_speed, carried = self._share * self._free_speed, road.occupancy * speed
        if carried > self._capacity or 0 < speed < critical_speed:
            self._capacity += SMOOTHING * (carried - self._capacity)
        # Traffic that is faster than at capacity has room to spare, however little has been seen so far.
        return max(self._capacity, carried) / critical_speed


@dataclass
class Alinea:
    """The law for one ramp. Call `update` at the end of each period."""

    target: float
    """o_target in percent."""
    gain: float
    """K in veh/h for each percentage point."""
    period: float
    min_rate: float
    max_rate: float
    max_queue: int
    rate: float
    """r, without the override. Keeping it clipped prevents windup."""
    estimator: CriticalOccupancy | None = None
    """If there is one, it sets the target."""
    queue_before: int = 0

    def update(self, road: MainRoad, queue: Queue) -> float:
        """Return the rate for the next period in veh/h."""
        if self.estimator:
            self.target = self.estimator.update(road)
        self.rate = min(self.max_rate, max(self.min_rate, self.rate + self.gain * (self.target - road.occupancy)))
        per_hour = 3600 / self.period
        demand = (queue.passed + queue.length - self.queue_before) * per_hour
        self.queue_before = queue.length
        return min(self.max_rate, max(self.rate, demand + (queue.length - self.max_queue) * per_hour))
