"""Where a human driver is expected to go: Newell's copy of the leader, bounded by free driving."""

from typing import Final

from cavmerge.control.motion.arcs import ease_into
from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.prediction.newell import time_shift
from cavmerge.control.traffic import Vehicle

HORIZON: Final = 600.0  # s; a leader who takes longer than this is standing, and says nothing of the follower
SHIFT_RESERVE: Final = 1.1  # times a driver's headway: further back than this, they are not following yet
AT_SPEED: Final = 0.01  # m/s under the desired speed that count as none


def free_driving(driver: Vehicle, time: float, position: float, desired: float) -> Trajectory:
    """Return the path on an empty road: the IDM's acceleration at first, easing into the desired speed."""
    speed = driver.speed
    if speed > desired - AT_SPEED:
        return Trajectory(time, position, speed)
    accel = driver.u_max * (1 - (speed / desired) ** 4)
    return ease_into(time, position, speed, desired - speed, 2 * (desired - speed) / accel)


def following(
    headway: float, time: float, position: float, leader: Trajectory, wave_speed: float
) -> tuple[Trajectory, float]:
    """Return Newell's path behind a leader, and the time at which it reaches the conflict point."""
    shift = SHIFT_RESERVE * headway
    if leader.state(time - shift)[0] - wave_speed * shift < position:
        shift = time_shift(leader, time, position, wave_speed)
    return leader.shifted(shift, wave_speed * shift), leader.time_at(wave_speed * shift) + shift
