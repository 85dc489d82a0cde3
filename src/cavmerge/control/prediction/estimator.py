"""Take the noise out of the readings, so that it does not reach the passengers as jerk.

Each estimate is carried forward, and then moved a part of the way to the new reading. It never strays from that
reading by more than the noise can explain, so a leader's hard braking is not smoothed away.
"""

import math
from typing import Final

from cavmerge.control.traffic import Context, Traffic, Vehicle, copy_facts

POSITION_MEMORY: Final = 1.5  # s over which positions are averaged; the speed carries them well in between
SPEED_MEMORY: Final = 0.6  # s for another vehicle's speed, whose changes are not known: about a driver's reaction time
TRUST_SIGMAS: Final = 3.0  # standard deviations within which nearly all readings lie


class Estimator:
    """Keeps a smoothed copy of each vehicle. Without noise, it passes the traffic on as it is."""

    def __init__(self, context: Context) -> None:
        self._position_trust = TRUST_SIGMAS * context.position_noise
        self._speed_trust = TRUST_SIGMAS * context.speed_noise
        self._early = 0.0 if context.ballistic else context.step / 2
        """In Euler's method, a change of speed counts this many seconds earlier."""
        self._estimates: dict[Vehicle, Vehicle] = {}
        self._traffic = Traffic(time=-math.inf, revision=-1)

    def smooth(self, traffic: Traffic) -> Traffic:
        if not (self._position_trust or self._speed_trust):
            return traffic
        smoothed = self._traffic
        if traffic.revision != smoothed.revision:
            self._regroup(traffic)
        for reading, estimate in self._estimates.items():
            elapsed = traffic.time - reading.age - (smoothed.time - estimate.age)
            if elapsed > 1e-6:
                self._update(estimate, reading, elapsed)
            estimate.age, estimate.acceleration = reading.age, reading.acceleration
            estimate.u_max, estimate.top_speed, estimate.obstacles = reading.u_max, reading.top_speed, reading.obstacles
        smoothed.time, smoothed.revision, smoothed.nearby = traffic.time, traffic.revision, traffic.nearby
        smoothed.vehicles = [self._estimates[reading] for reading in traffic.vehicles]
        return smoothed

    def _update(self, estimate: Vehicle, reading: Vehicle, elapsed: float) -> None:
        before = estimate.speed
        memory = SPEED_MEMORY if reading.age else POSITION_MEMORY  # A CAV knows its own acceleration.
        speed = _blend(before + reading.acceleration * elapsed, reading.speed, elapsed / memory, self._speed_trust)
        estimate.speed = max(0.0, speed)
        position = estimate.position + elapsed * (before + estimate.speed) / 2
        position += self._early * (estimate.speed - before)
        estimate.position = _blend(position, reading.position, elapsed / POSITION_MEMORY, self._position_trust)

    def _regroup(self, traffic: Traffic) -> None:
        """Keep an estimate for each reading, which is not ours to change."""
        before, smoothed = self._estimates, self._traffic
        estimates = self._estimates = {}
        for lane in (*traffic.lanes, traffic.corridor_cavs):
            for reading in lane:
                if reading not in before:
                    before[reading] = Vehicle(reading.id, reading.road, reading.is_cav, reading.position, reading.speed)
                    before[reading].age = math.nan  # There is nothing to carry forward yet.
                estimates[reading] = before[reading]
                copy_facts(reading, estimates[reading])
        smoothed.lanes = [[estimates[reading] for reading in lane] for lane in traffic.lanes]
        smoothed.cavs = [estimates[reading] for reading in traffic.cavs]
        smoothed.corridor_cavs = [estimates[reading] for reading in traffic.corridor_cavs]


def _blend(predicted: float, reading: float, share: float, trust: float) -> float:
    error = (predicted - reading) * math.exp(-share)
    return reading + max(-trust, min(trust, error))
