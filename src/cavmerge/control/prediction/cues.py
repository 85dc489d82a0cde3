"""The cues that a driver will depart from their present speed, which the correction of a forecast weighs."""

import math
from typing import Final

from cavmerge.control.prediction.driver import FOLLOWING, Driver
from cavmerge.control.prediction.inertia import BRISK, SMOOTH, travel

COUNT: Final = 13
CALM: Final = 0.5  # m/s^2 of surprise that is expected even where nothing is going on
FURTHER_LEADERS: Final = 3  # beyond the first, whose speeds warn of a wave before it reaches the leader


class Cues:
    """What Newell's model expects of one driver over one horizon, and what else is known of them then."""

    def __init__(self, driver: Driver, rivals: list[Driver], horizon: float) -> None:
        speed, leader = driver.speed, driver.leader
        self.distance = travel(driver, horizon, SMOOTH)
        """How far the model has the driver go."""
        smooth, brisk = self.distance - speed * horizon, travel(driver, horizon, BRISK) - speed * horizon
        near = leader_accel = leader_trend = closing = wave = wave_accel = 0.0
        if leader is not None:
            near = _nearness(driver, leader, FOLLOWING)
            leader_accel, leader_trend = near * leader.vehicle.acceleration, near * leader.trend
            closing, further = near * (leader.speed - speed), leader.leader
            for place in range(FURTHER_LEADERS):
                if further is None:
                    break
                weight = _nearness(driver, further, 5.0 + 2.0 * place)
                wave += weight * (further.speed - speed)
                if place == 0:
                    wave_accel = weight * further.acceleration
                further = further.leader
        slower_rival = close_rival = 0.0
        for rival in rivals:
            slower_rival += _nearness(driver, rival, FOLLOWING) * min(0.0, rival.speed - speed)
            close_rival += _nearness(driver, rival, 1.0)
        # Each cue is scaled to the metres that it could make, so that one ridge suits them all.
        accel, per_accel, per_speed = driver.vehicle.acceleration, horizon * horizon / 4, horizon * horizon / 16
        self.values = [
            smooth,
            brisk,
            min(0.0, smooth),
            per_accel * math.tanh(accel),
            per_accel * accel * near,
            per_accel * driver.trend,
            per_accel * leader_accel,
            per_accel * leader_trend,
            per_accel * wave_accel,
            per_speed * closing,
            per_speed * wave,
            per_speed * slower_rival,
            per_accel * close_rival,
        ]
        unrest = abs(driver.acceleration) + abs(leader_trend) + close_rival + (abs(wave) / 2 - slower_rival) / 4
        self.spread = per_accel * (CALM + unrest) + abs(smooth) / 5 + abs(smooth - brisk) / 10
        """The size of error to expect, in m. It is larger where more is going on."""


def _nearness(driver: Driver, other: Driver, seconds: float) -> float:
    """Return a weight that is 1 for a vehicle alongside, and one half for a vehicle that is `seconds` ahead."""
    share = max(0.0, other.position - driver.position - driver.vehicle.length) / (seconds * max(driver.speed, 5.0))
    return 1 / (1 + share * share)
