"""Newell's model for drivers who take time to change their speed.

In the published model (`newell.py`), a follower has at once the speed that the leader had tau seconds ago. A driver
who is slower than the leader is thus predicted to run ahead, by that difference for every second of the horizon.
Here the follower still repeats the leader's path, but starts at their own speed, and gives up the difference slowly:

    following(T) = [p_j(t + T - tau) - p_j(t - tau)] + (v - v_j(t - tau)) lag(T, m) + e T^2 / (T^2 + R^2)
    free(T)      = v_free T + (v - v_free) lag(T, m_free) + what the present acceleration adds
    travel(T)    = min(following(T), free(T)),    where lag(T, m) = m (1 - exp(-T / m))

The time constant m grows with the time gap, because a distant leader matters little. e is the gap that the driver has
beyond their own time shift, and they close half of it in R seconds. The leader's future is predicted in the same way.
"""

import math
from typing import Final

from cavmerge.control.prediction.roster import FOLLOWING, Driver

LEADERS: Final = 4  # vehicles ahead that are followed through; one further on is taken to drive freely
OUT_OF_SIGHT: Final = 30.0  # s of time gap beyond which a leader has no effect
PERSISTENCE: Final = 3.0  # s in which the present acceleration fades
CUE_COUNT: Final = 13
CALM: Final = 0.5  # m/s^2 of surprise that is expected even where nothing is going on
FURTHER_LEADERS: Final = 3  # beyond the first, whose speeds warn of a wave before it reaches the leader


class Style:
    """How quickly a driver responds."""

    def __init__(self, inertia: float, closing: float, settling: float, accel: float, momentum: float) -> None:
        self.inertia = inertia
        """The time constant m, as a multiple of the time gap."""
        self.closing = closing
        """R, in s."""
        self.settling = settling
        """The least m_free, in s."""
        self.accel = accel
        """The most that the free speed makes the driver accelerate, in m/s^2."""
        self.momentum = momentum
        """The share of the present acceleration that carries on."""


SMOOTH: Final = Style(inertia=5.0, closing=18.0, settling=20.0, accel=1.0, momentum=0.75)
"""A driver who evens out what happens ahead, as people and the IDM do."""
BRISK: Final = Style(inertia=0.8, closing=5.0, settling=3.0, accel=2.0, momentum=0.0)
"""A driver who takes up any room within seconds, as Krauss's model does."""


def travel(driver: Driver, horizon: float, style: Style, leaders: int = LEADERS) -> float:
    """Return how far a driver goes in `horizon` seconds. A negative horizon looks back, and gives a negative way."""
    if horizon <= 0:
        return horizon * _mean_past_speed(driver, -horizon)
    free, leader, time_gap = free_travel(driver, horizon, style), driver.leader, driver.time_gap()
    if leader is None or leaders == 0 or time_gap > OUT_OF_SIGHT:
        return free
    shift = driver.time_shift
    past = shift * _mean_past_speed(leader, shift)
    copied = past + travel(leader, horizon - shift, style, leaders - 1)
    surplus_speed = driver.speed - max(0.0, leader.speed - leader.trend * shift)
    kept = surplus_speed * _lag(horizon, style.inertia * max(time_gap, 0.1))
    closed = (driver.gap - past) * horizon * horizon / (horizon * horizon + style.closing * style.closing)
    return max(0.0, min(free, copied + kept + closed))


def free_travel(driver: Driver, horizon: float, style: Style) -> float:
    """Return how far a driver would go on an empty road, short of the place where they must be able to stop."""
    speed, front = driver.speed, driver.position + driver.vehicle.length
    missing = driver.free_speed(front + speed * horizon / 2) - speed
    distance = speed * horizon + missing * (horizon - _lag(horizon, max(style.settling, missing / style.accel)))
    if style.momentum:
        distance += style.momentum * driver.acceleration * PERSISTENCE * (horizon - _lag(horizon, PERSISTENCE))
    return max(0.0, min(distance, driver.vehicle.stop_by - front))


def _lag(horizon: float, time_constant: float) -> float:
    """Return the distance that a difference in speed of 1 m/s makes while it fades."""
    return time_constant * (1 - math.exp(-horizon / time_constant))


def _mean_past_speed(driver: Driver, seconds: float) -> float:
    return max(0.0, driver.speed - driver.trend * seconds / 2)


class Cues:
    """What this model expects of one driver over one horizon, and the cues that they will depart from it.

    The learned correction of a forecast weighs those cues.
    """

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
