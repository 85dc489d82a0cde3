"""The scripted disturbance: a human driver who brakes hard near the merge. Nothing else touches an HDV."""

import math
import random
from dataclasses import dataclass
from typing import Final

from cavmerge.bridge import Api
from cavmerge.bridge.step.track import Track
from cavmerge.scenario.settings import Drivers

_WINDOW: Final = (-120.0, 30.0)  # m; the braking starts between these positions
_DECEL_BOUND: Final = 0b100  # The one bit of the speed mode that is lifted: the driver's comfortable deceleration.


@dataclass(slots=True)
class _Script:
    """Where one driver starts to brake, and once they have, until when and with which former speed mode."""

    position: float
    until: float | None = None
    speed_mode: int = 0


class HardBraking:
    """Makes a seeded share of the human drivers at one merge brake hard, once each."""

    def __init__(self, api: Api, drivers: Drivers, seed: int, step: float) -> None:
        self._vehicle, self._drivers, self._seed, self._step = api.vehicle, drivers, seed, step
        self._scripts: dict[str, _Script] = {}

    def disturb(self, time: float, tracks: dict[str, Track]) -> None:
        for name in self._scripts.keys() - tracks.keys():
            # The controller's settings decide how far the view reaches, so a braking goes on beyond it.
            until = self._scripts[name].until
            if until is not None and name in self._vehicle.getIDList():
                self._brake(name, self._vehicle.getSpeed(name), until - time)
            else:
                del self._scripts[name]
        for name, track in tracks.items():
            if track.is_cav:
                continue
            script = self._scripts.get(name) or self._scripts.setdefault(name, self._draw(name))
            if track.position < script.position:
                continue
            if script.until is None:
                script.until, script.speed_mode = time + self._drivers.hard_brake_s, self._vehicle.getSpeedMode(name)
                self._vehicle.setSpeedMode(name, script.speed_mode & ~_DECEL_BOUND)
            self._brake(name, track.speed, script.until - time)

    def release(self) -> None:
        """End every braking at once."""
        for name, script in list(self._scripts.items()):
            if script.until is not None and name in self._vehicle.getIDList():
                self._finish(name)
        self._scripts.clear()

    def forget(self, name: str) -> None:
        self._scripts.pop(name, None)

    def _draw(self, name: str) -> _Script:
        rng = random.Random(f"hard-brake:{self._seed}:{name}")
        return _Script(rng.uniform(*_WINDOW) if rng.random() < self._drivers.hard_brake_share else math.inf)

    def _brake(self, name: str, speed: float, seconds_left: float) -> None:
        if seconds_left > 1e-9:
            # A driver keeps an acceleration until their next decision, and SUMO would let it take them backwards.
            decel = min(self._drivers.hard_brake_decel_mps2, speed / self._vehicle.getActionStepLength(name))
            self._vehicle.setSpeed(name, max(0.0, speed - decel * self._step))
        else:
            self._finish(name)

    def _finish(self, name: str) -> None:
        self._vehicle.setSpeed(name, -1)
        self._vehicle.setSpeedMode(name, self._scripts[name].speed_mode)
        self._scripts[name] = _Script(math.inf)
