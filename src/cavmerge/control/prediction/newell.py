"""Newell's prediction: a driver repeats the leader's trajectory, later and further back.

    p_k(t) = p_j(t - tau_k) - w tau_k        the paper's equation (18)

The right side falls strictly with tau_k, so each driver's present position gives one time shift.
"""

from collections.abc import Mapping
from typing import Final, Protocol

from cavmerge.control.corridor import Layout
from cavmerge.control.motion.trajectory import Trajectory, ease_into, invert
from cavmerge.control.neighbours import projected_leaders
from cavmerge.control.traffic import Traffic, Vehicle

LONGEST_WAIT: Final = 600.0  # s; a leader who takes longer than this is standing, and says nothing of the follower
SHIFT_RESERVE: Final = 1.1  # times a driver's headway: further back than this, they are not following yet
AT_SPEED: Final = 0.01  # m/s under the desired speed that count as none


class Motion(Protocol):
    """A leader's path: planned, predicted or recorded."""

    def state(self, time: float, /) -> tuple[float, float]:
        """Return position and speed."""
        ...


def time_shift(leader: Motion, time: float, position: float, wave_speed: float) -> float:
    """Return tau for a follower that is at `position` at `time`."""

    def distance_back(tau: float) -> tuple[float, float]:
        past_position, past_speed = leader.state(time - tau)
        return wave_speed * tau - past_position, wave_speed + past_speed

    spacing = leader.state(time)[0] - position
    return invert(distance_back, -position, 0.0, spacing / wave_speed) if spacing > 0 else 0.0


def follow(leader: Trajectory | None, time: float, driver: Vehicle, wave_speed: float) -> Trajectory:
    """Predict one driver: a shifted copy of the leader, or constant speed without one."""
    if leader is None or leader.state(time)[0] <= driver.position:
        return Trajectory(time, driver.position, driver.speed)
    tau = time_shift(leader, time, driver.position, wave_speed)
    return leader.shifted(tau, wave_speed * tau)


def predict(
    traffic: Traffic, layout: Layout, wave_speed: float, plans: Mapping[str, Trajectory]
) -> dict[str, Trajectory]:
    """Return a trajectory for every vehicle: its plan if it has one, else Newell's, along each chain."""
    paths: dict[str, Trajectory] = {}
    leaders = projected_leaders(traffic.vehicles, layout)
    for vehicle in traffic.vehicles:
        leader = leaders[vehicle.id]
        ahead = paths[leader.id] if leader else None
        paths[vehicle.id] = plans.get(vehicle.id) or follow(ahead, traffic.time, vehicle, wave_speed)
    return paths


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
