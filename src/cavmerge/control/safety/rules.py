"""The names of the safety rules, as they appear in a `Command`, in a run's files and in docs/reference/rules.md."""

import math
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.traffic import Vehicle

RULES: Final = {
    "vehicle-limit": "A CAV keeps to its own acceleration, braking and top speed, and does not reverse.",
    "speed-limit": "A CAV keeps to the speed limit, and slows down in time for a lower one.",
    "lane-end": "A CAV can always stop before the end of its lane, or before a signal or a line to yield at.",
    "unseen-road": "Road that cannot be seen counts as occupied.",
    "headway": "A CAV keeps the safe gap of its barrier to the vehicle in front.",
    "braking": "A CAV can stop behind the vehicle in front, if both brake normally.",
    "emergency": "A CAV can stop behind every vehicle in its way, however hard that brakes, and worsens no cut-in.",
    "give-way": "Beside a lane that ends, a CAV opens a gap to the vehicle whose turn it is.",
    "merge-order": "A CAV can stop short of a junction, unless it is safely in line with the other road's traffic.",
    "crossing-gap": "A CAV does not cross the conflict point too soon after a vehicle from the other road.",
    "late-changer": "A CAV does not enter a junction beside a driver who could still change into the merging lane.",
    "no-lane": "A CAV changes lane only where the road lets its class do so.",
    "near-junction": "A CAV does not change lane just before a junction, or where it would surprise the other road.",
    "gap-ahead": "A CAV changes lane only if it can stop behind every vehicle ahead in the new lane.",
    "gap-behind": "A CAV changes lane only if every vehicle behind in the new lane can stop for it, or lets it in.",
    "far-lane": "A CAV does not take a gap that a vehicle two lanes over could take in the same step.",
}
"""What each rule keeps, in one sentence."""

KINDS: Final[dict[str, tuple[str, ...]]] = {
    "kernel": (
        "emergency",
        "lane-end",
        "unseen-road",
        "merge-order",
        "gap-ahead",
        "gap-behind",
        "far-lane",
        "near-junction",
    ),
    "limit": ("vehicle-limit", "speed-limit", "no-lane"),
    "barrier": ("headway",),
    "comfort": ("braking", "late-changer"),
    "manoeuvre": ("give-way", "crossing-gap"),
}
"""Each rule is of one kind.

- **kernel:** The kernel checks the part that safety needs, and may brake at the emergency deceleration for it. Under
  the same name, the filter asks for more room, so that normal braking is nearly always enough.
- **limit:** The vehicle or the road sets it.
- **barrier:** This is a CAV's car-following, after equation (26) of the paper. `parts.barrier` replaces it.
- **comfort:** It acts early, so that the kernel seldom has to.
- **manoeuvre:** It shapes how vehicles take turns at the merge.

In the filter, only a rule of the kernel brakes harder than `u_min`.
"""


@mypyc_attr(serializable=True)
class Tightest:
    """The least of several bounds on an acceleration, with the rule that gave it and the vehicle that it was for."""

    def __init__(self) -> None:
        self.value = math.inf
        self.rule = ""
        self.other: Vehicle | None = None

    def clear(self) -> None:
        self.value, self.other = math.inf, None

    def add(self, value: float, rule: str, other: Vehicle | None = None) -> None:
        if value < self.value:
            self.value, self.rule, self.other = value, rule, other


@mypyc_attr(serializable=True)
class Bounds:
    """The tightest bounds on one CAV, by how hard it may brake to meet them."""

    def __init__(self) -> None:
        self.gradual = Tightest()
        """The CAV eases into this bound at a limited jerk, and brakes at u_min at most."""
        self.immediate = Tightest()
        """It meets this one at once, and brakes at u_min at most."""
        self.emergency = Tightest()
        """It meets this one at once, and brakes at up to its emergency deceleration."""

    def clear(self) -> None:
        self.gradual.clear()
        self.immediate.clear()
        self.emergency.clear()


class Refusal:
    """The rule that forbids a lane change, and the id of the vehicle that is in the way."""

    def __init__(self, rule: str, other: str | None = None, other_waits: bool = False) -> None:
        self.rule, self.other = rule, other
        self.other_waits = other_waits
        """Whether that vehicle stands behind the gap."""
