"""The limits of a CAV that change from step to step: with its speed, the slope, and the end of its trip."""

import math
from typing import Final

from cavmerge.bridge import Api
from cavmerge.bridge.process.engines import SLOPE_MODEL, uphill
from cavmerge.bridge.step.fleet import Kind
from cavmerge.bridge.step.road import Reading
from cavmerge.bridge.step.sensors import native
from cavmerge.bridge.step.track import Track

HANDING_SHARE: Final = 0.7  # of its deceleration that SUMO's driver needs, at most, for what it is handed a CAV before
_LEAST: Final = 0.001  # Plans divide by the greatest acceleration and by the top speed, so neither may be zero.


class OwnLimits:
    """Sets a CAV's `u_max` and `top_speed` to what SUMO would let its type do in the next step."""

    def __init__(self, api: Api) -> None:
        self._slope = native(api, "vehicle", "getSlope")
        self._step: float = api.simulation.getDeltaT()

    def update(self, track: Track, reading: Reading, kind: Kind) -> None:
        u_max, top_speed, engine = kind.u_max, reading.top_speed, kind.engine
        if engine is not None:
            available = level = engine.acceleration(track.speed, kind.type_accel)
            if engine.model == SLOPE_MODEL:
                # The model lets a vehicle creep up any slope, at a speed that is half its acceleration as a number.
                climbing, creep = uphill(level, self._slope(track.id)), level / 2
                available = max(climbing, (creep - track.speed) / self._step)
                top_speed = min(top_speed, max(creep, math.sqrt(climbing / kind.type_accel) * kind.top_speed))
            u_max = min(u_max, available)
        if track.arrival_speed < math.inf:
            room = max(0.0, track.arrives_at - track.position - track.length - track.speed * self._step)
            arrival = track.arrival_speed
            top_speed = min(top_speed, math.sqrt(arrival * arrival - 2 * HANDING_SHARE * track.u_min * room))
        track.u_max, track.top_speed = max(u_max, _LEAST), max(top_speed, _LEAST)
