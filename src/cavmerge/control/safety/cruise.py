"""A CAV's input on an empty road: up to its desired speed, and down to the limits ahead, without a jolt."""

import math

from cavmerge.control.safety.model import BRAKING_SHARE, MAX_JERK, REACTION_TIME, Model
from cavmerge.control.traffic import Context, Vehicle


class Cruise:
    """The nominal input of `robust` and `automation` where no plan asks for less."""

    def __init__(self, context: Context) -> None:
        self._lanes, self._end_margin = context.corridor.lanes, Model(context).end_margin
        self._step, self._noisy = context.step, context.speed_noise > 0
        self._response, self._slew = max(REACTION_TIME, context.step), MAX_JERK * context.step

    def free(self, cav: Vehicle) -> float:
        front, limits = cav.position + cav.length, self._lanes[cav.lane].limits
        target, ahead = limits[0][1] * cav.speed_factor, cav.top_speed
        for start, posted in limits:
            limit = posted * cav.speed_factor
            if start <= front:
                target = limit
            elif limit < target:
                ahead = min(ahead, self._approach(cav, start - front, limit))
        if cav.stop_by < math.inf:
            ahead = min(ahead, self._approach(cav, cav.stop_by - self._end_margin - front, 0.0))
        surplus = min(target, ahead) - cav.speed
        if surplus <= 0 or self._noisy or ahead < min(target, cav.top_speed):
            return min(cav.u_max, surplus / self._response)
        # This input just reaches the desired speed if it fades at the bound on jerk. It would amplify any noise.
        fading = math.sqrt(self._slew * self._slew / 4 + 2 * MAX_JERK * surplus) - self._slew / 2
        return min(cav.u_max, min(fading, surplus / self._step))

    def smooth(self, cav: Vehicle, wanted: float) -> float:
        """Return the input nearest to `wanted` that the bound on jerk allows."""
        return min(max(wanted, cav.acceleration - self._slew), max(cav.acceleration, cav.u_min / 2) + self._slew)

    def _approach(self, cav: Vehicle, distance: float, limit: float) -> float:
        """Return the speed from which the CAV can slow down to `limit` within `distance`."""
        room = max(0.0, distance - cav.speed * self._response)
        return math.sqrt(limit * limit - 2 * BRAKING_SHARE * cav.u_min * room)
