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

from cavmerge.control.prediction.driver import Driver

LEADERS: Final = 4  # vehicles ahead that are followed through; one further on is taken to drive freely
OUT_OF_SIGHT: Final = 30.0  # s of time gap beyond which a leader has no effect
PERSISTENCE: Final = 3.0  # s in which the present acceleration fades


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
