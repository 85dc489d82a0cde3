"""The barriers, as pure functions.

Headway barrier (the paper's), with D the distance between rear bumpers:

    h = (D - d_sf) / t_sf - v_i,    u_s = (v_k - v_i) / t_sf + alpha h

Brake barrier: the point at which the vehicle would stop, braking at b from the end of this step, must not
pass a point S. A leader's own stopping point never moves back while it brakes at b or less, so a vehicle
that meets this once can meet it at every later step.
"""

import math

from cavmerge.control.parameters import Parameters
from cavmerge.control.traffic import Context, Vehicle


def headway_barrier(cav: Vehicle, leader: Vehicle, parameters: Parameters) -> tuple[float, float]:
    """Return h and u_s."""
    headway = parameters.safe_headway_s
    standstill = parameters.safe_standstill_m + cav.extra_spacing
    h = (leader.position - cav.position - standstill) / headway - cav.speed
    return h, (leader.speed - cav.speed) / headway + parameters.barrier_gain_per_s * h


class Brakes:
    """Stopping distances in SUMO's discrete steps."""

    def __init__(self, context: Context) -> None:
        self.step = context.step
        self._carry = context.step / 2 if context.ballistic else 0.0
        self._reaction = context.step / 2 + context.actuator_lag
        self._early = context.step / 2 - self._carry

    def leader_stop(self, leader: Vehicle, decel: float) -> float:
        """Return the nearest position at which the leader's rear can stop, even from an old reading."""
        ahead = leader.speed * (leader.speed / (2 * decel) - self._early)
        return leader.position + ahead if ahead > 0 else leader.position

    def input_bound(self, room: float, speed: float, decel: float) -> float:
        """Return the largest acceleration for this step after which the vehicle can stop within `room`."""
        # A stop inside a step still takes the whole step, which costs up to decel * step^2 / 8.
        room -= speed * self._carry + decel * self.step * self.step / 8
        if room <= 0:
            return -speed / self.step
        lag = decel * self._reaction
        return (math.sqrt(lag * lag + 2 * decel * room) - lag - speed) / self.step
