"""Stop giving way to a vehicle that does not take the gap.

A merger can be unable to use the room that a CAV leaves it: its driver wants more, a late or noisy reading hides the
room, or it waits for a third vehicle that waits for the CAV. Whatever the reason, both would stand for ever.
"""

import math
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.safety.model import REACTION_TIME, Model
from cavmerge.control.safety.surroundings import Surroundings
from cavmerge.control.traffic import CAR_LENGTH

PATIENCE: Final = 12.0  # s that a CAV stands with a free lane ahead; a truck needs about eight to pull out.
PASSING: Final = 40.0  # m that it then drives without giving way, which takes it past the longest vehicle.


@mypyc_attr(serializable=True)
class Patience:
    """Knows the CAVs that have waited long enough. Giving way is a courtesy, so no rule for safety asks this."""

    def __init__(self, model: Model, surroundings: Surroundings) -> None:
        self._around, self._near = surroundings, CAR_LENGTH + model.position_error
        self._due = -math.inf
        self._standing: dict[str, tuple[float, float]] = {}
        """For each CAV that is in no queue, the time and the position since which it has hardly moved."""
        self.exhausted: dict[str, float] = {}
        """For each CAV that gives way no longer, the position from which it does so again."""

    def update(self, time: float) -> None:
        if time < self._due:
            return
        self._due, cavs, before = time + REACTION_TIME - 1e-6, self._around.cavs, self._standing
        self._standing = {}
        self.exhausted = {name: at for name, at in self.exhausted.items() if name in cavs and cavs[name].position < at}
        for name, cav in cavs.items():
            reach = cav.position + cav.length + cav.standstill_gap + self._near
            if not any(leader.position < reach for leader in self._around.leaders[name]):
                since, position = before.get(name, (time, -math.inf))
                if cav.position > position + self._near:
                    since, position = time, cav.position
                self._standing[name] = (since, position)
                if time - since > PATIENCE:
                    self.exhausted[name] = cav.position + cav.length + PASSING
