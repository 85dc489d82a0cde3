"""Newell's prediction: a driver repeats the leader's trajectory, later and further back.

    p_k(t) = p_j(t - tau_k) - w tau_k        the paper's equation (18)

The right side falls strictly with tau_k, so each driver's present position gives one time shift.
"""

from collections.abc import Mapping
from typing import Protocol

from cavmerge.control.corridor import Layout
from cavmerge.control.motion.trajectory import Trajectory, invert
from cavmerge.control.neighbours import projected_leaders
from cavmerge.control.traffic import Traffic, Vehicle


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
