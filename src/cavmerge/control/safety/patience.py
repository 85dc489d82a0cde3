"""End a standstill in which a merger and the vehicle behind its gap wait for each other.

A merger can be unable to use the room that it is left: its driver wants more, a late or noisy reading hides the room,
or it waits for a third vehicle. Whatever the reason, both would stand for ever. So a CAV that gives way drives on
after a while, and one that merges stops signalling. If the driver behind stays all the same, that driver is letting
the CAV in, and is no longer expected to start at any moment.
"""

import math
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
        self._followers: dict[str, tuple[str, float]] = {}
        """For each of those that is a merger, the standing vehicle that alone refuses its gap, and since when."""

    def note(self, cav: Vehicle, refusal: Refusal | None, time: float) -> None:
        """Take in why a CAV's lane change was refused."""
        if refusal is None or cav.id not in self.exhausted:
            return
        if refusal.rule != "gap-behind" or refusal.other is None:
            self._followers.pop(cav.id, None)
        elif cav.id not in self._followers or self._followers[cav.id][0] != refusal.other:
            self._followers[cav.id] = (refusal.other, time)

    def who_lets_in(self, cav: Vehicle, time: float) -> str:
        """Return the id of the vehicle that has stayed behind a merger's gap with its own lane free, or ""."""
        if cav.id not in self._followers:
            return ""
        follower, since = self._followers[cav.id]
        return follower if time - since > PATIENCE else ""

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
