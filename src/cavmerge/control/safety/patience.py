"""End a standstill in which a merger and the vehicle behind its gap wait for each other.

A merger can be unable to use the room that it is left: its driver wants more, a late or noisy reading hides the room,
or it waits for a third vehicle. Whatever the reason, both would stand for ever. So a CAV that gives way drives on
after a while, and one that merges stops signalling. If the driver behind stays all the same, that driver is letting
the CAV in, and is no longer expected to start at any moment.
"""

import math
from collections.abc import Sequence
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.safety.model import REACTION_TIME, Model
from cavmerge.control.safety.rules import Refusal
from cavmerge.control.safety.surroundings import Surroundings
from cavmerge.control.traffic import CAR_LENGTH, Vehicle

PATIENCE: Final = 12.0  # s that a CAV stands with a free lane ahead; a truck needs about eight to pull out.
PASSING: Final = 40.0  # m that it then drives without giving way, which takes it past the longest vehicle.


@mypyc_attr(serializable=True)
class Patience:
    """Knows the CAVs that have waited long enough."""

    def __init__(self, model: Model, surroundings: Surroundings) -> None:
        self._around, self._near = surroundings, CAR_LENGTH + model.position_error
        self._due = -math.inf
        self._standing: dict[str, tuple[float, float]] = {}
        """For each CAV that is in no queue, the time and the position since which it has hardly moved."""
        self.exhausted: dict[str, float] = {}
        """For each CAV that gives way no longer, the position from which it does so again."""
        self._followers: dict[str, dict[str, float]] = {}
        """For each of those that is a merger, the vehicles behind its gap that have refused it, and since when."""

    def note(self, cav: Vehicle, refusal: Refusal | None, time: float) -> None:
        """Take in why a CAV's lane change was refused."""
        if refusal is None or cav.id not in self.exhausted:
            return
        if refusal.rule != "gap-behind" or refusal.other is None:
            self._followers.pop(cav.id, None)
        else:
            self._followers.setdefault(cav.id, {}).setdefault(refusal.other, time)

    def who_lets_in(self, cav: Vehicle, time: float) -> Sequence[str]:
        """Return the ids of the vehicles that have stayed behind a merger's gap. In sublanes there can be several."""
        if cav.id not in self._followers:
            return ()
        return [follower for follower, since in self._followers[cav.id].items() if time - since > PATIENCE]

    def update(self, time: float) -> None:
        if time < self._due:
            return
        self._due, cavs, before = time + REACTION_TIME - 1e-6, self._around.cavs, self._standing
        self._standing = {}
        self.exhausted = {name: at for name, at in self.exhausted.items() if name in cavs and cavs[name].position < at}
        self._followers = {name: one for name, one in self._followers.items() if name in self.exhausted}
        for name, cav in cavs.items():
            reach = cav.position + cav.length + cav.standstill_gap + self._near
            if not any(leader.position < reach for leader in self._around.leaders[name]):
                since, position = before.get(name, (time, -math.inf))
                if cav.position > position + self._near:
                    since, position = time, cav.position
                self._standing[name] = (since, position)
                if time - since > PATIENCE:
                    self.exhausted[name] = cav.position + cav.length + PASSING
