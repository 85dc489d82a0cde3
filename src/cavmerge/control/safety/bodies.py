"""Turn readings into the kernel's bounds. This is the one place where delay, loss, noise and lag reach the kernel."""

import math
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.kernel.invariant import Neighbour
from cavmerge.control.kernel.motion import Body, Steps, commanded, uncommanded
from cavmerge.control.traffic import Context, Vehicle

BUMPER_MARGIN: Final = 0.5  # m that are left after an emergency stop, for lanes whose lengths differ slightly.
BOUNDED_SIGMAS: Final = 3.0  # Standard deviations that each reading is widened by. A gap rests on two readings.


@mypyc_attr(serializable=True)
class Bodies:
    """Says what is certain of a vehicle, now and after this step."""

    def __init__(self, context: Context) -> None:
        self.steps, step, lag = Steps(context.step, context.ballistic), context.step, context.actuator_lag
        self.position_error = BOUNDED_SIGMAS * context.position_noise
        self._speed_error = BOUNDED_SIGMAS * context.speed_noise
        self._lag = step / (math.exp(step / lag) - 1) if lag > step / 100 else 0.0
        """With this T, the state (x + T v, v + T a) of a lagging CAV obeys its commands at once."""
        self.are_exact = not any(
            (lag, context.position_noise, context.speed_noise, context.message_delay, context.message_loss)
        )
        """Whether a command is met exactly, and the next message is sure to show that. Only then can one rely on it."""

    def of(self, vehicle: Vehicle) -> Body:
        return self.at(vehicle, vehicle.position, vehicle.speed, vehicle.age, False)

    def at(self, vehicle: Vehicle, rear: float, speed: float, age: float, yields: bool) -> Body:
        """Return the bounds for a reading that is `age` seconds old. A driver who `yields` does not speed up."""
        front, fastest = rear + vehicle.length + self.position_error, speed + self._speed_error
        if self._lag and vehicle.is_cav:
            front, fastest = front + self._lag * fastest, max(0.0, fastest + self._lag * vehicle.acceleration)
        body = Body(
            rear - self.position_error,
            front,
            max(0.0, speed - self._speed_error),
            fastest,
            max(vehicle.emergency_decel, vehicle.driver_decel),
            vehicle.emergency_decel if vehicle.is_cav else min(vehicle.assured_decel, vehicle.emergency_decel),
            0.0 if yields else max(vehicle.u_max, vehicle.peak_accel),
            vehicle.min_gap + BUMPER_MARGIN,
        )
        return self._later(body, age)

    def driven_freely(self, now: Body, action_step: float) -> Neighbour:
        """Return a neighbour whose next step is unknown, and who decides anew every `action_step` seconds."""
        after = uncommanded(self.steps, now)
        return Neighbour(now, after, self._later(after, action_step - self.steps.length))

    def driven_at(self, now: Body, acceleration: float) -> Neighbour:
        after = commanded(self.steps, now, acceleration)
        return Neighbour(now, after, after)

    def _later(self, body: Body, seconds: float) -> Body:
        while seconds > 1e-6:
            body, seconds = uncommanded(self.steps, body), seconds - self.steps.length
        return body
