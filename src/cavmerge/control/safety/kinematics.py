"""How far a vehicle moves in SUMO's discrete steps, by either integration method. This is equation (1) of the paper."""

import math

from mypy_extensions import mypyc_attr

from cavmerge.control.traffic import Context


@mypyc_attr(serializable=True)
class Kinematics:
    """Stopping distances, and the accelerations that keep a vehicle's stopping point short of a given place."""

    def __init__(self, context: Context) -> None:
        self.step, self.lag, self._ballistic = context.step, context.actuator_lag, context.ballistic
        self._carry = context.step / 2 if context.ballistic else 0.0
        """The part of a step for which the old speed counts."""

    def travel(self, speed: float, next_speed: float) -> float:
        """Return the distance covered in one step."""
        return speed * self._carry + next_speed * (self.step - self._carry)

    def next_speed(self, speed: float, acceleration: float) -> float:
        return max(0.0, speed + acceleration * self.step)

    def stopping_distance(self, speed: float, decel: float) -> float:
        """Return the least distance in which a vehicle stops."""
        if self._ballistic:
            return speed * speed / (2 * decel)
        drop = decel * self.step
        steps = float(math.floor(speed / drop))
        return self.step * steps * (speed - drop * (steps + 1) / 2)

    def gain_in(self, acceleration: float, seconds: float) -> float:
        """Return the distance that an acceleration adds in `seconds`, which are whole steps."""
        return acceleration * seconds * (seconds / 2 + self.step / 2 - self._carry)

    def least_travel(self, speed: float, decel: float, seconds: float) -> float:
        """Return the distance covered in `seconds`, which are whole steps, by a vehicle that brakes at `decel`."""
        last = speed - decel * seconds
        if last <= 0:
            return self.stopping_distance(speed, decel)
        return (speed + last) / 2 * seconds - (speed - last) * (self.step / 2 - self._carry)

    def stopping_bound(self, room: float, speed: float, decel: float) -> float:
        """Return the largest acceleration for this step after which the vehicle can stop within `room`.

        This is the smooth envelope of `exact_bound`, up to decel * step^2 / 8 metres on the safe side.
        """
        room = room - speed * self._carry - decel * self.step * self.step / 8
        if room <= 0:
            return -speed / self.step
        lag = decel * (self.step / 2 + self.lag)
        return (math.sqrt(lag * lag + 2 * decel * room) - lag - speed) / self.step

    def can_stop(self, room: float, speed: float, decel: float) -> bool:
        """Tell whether braking at `decel` ends within `room`. Even a stop within this step covers some distance."""
        return room >= speed * self._carry and self.stopping_bound(room, speed, decel) >= -decel

    def exact_bound(self, room: float, speed: float, decel: float) -> float:
        """Return the same without any reserve, so that following needs no more room at a long step than it must."""
        if self.lag:
            return self.stopping_bound(room, speed, decel)
        room -= speed * self._carry
        if room <= 0:
            return -speed / self.step
        drop = decel * self.step
        steps = float(math.floor((math.sqrt(1 + 8 * room / (drop * self.step)) - 1) / 2))
        return (room / (self.step * (steps + 1)) + drop * steps / 2 - speed) / self.step
