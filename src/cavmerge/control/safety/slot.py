"""A vehicle's place in the merge order at a junction."""

import math
from dataclasses import dataclass

from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.traffic import Vehicle


@dataclass(slots=True, eq=False)
class Slot:
    """One vehicle on the two merging lanes, with its neighbours in the order and the times at which it can cross."""

    vehicle: Vehicle
    """As the others receive it."""
    moved_at: float
    """When it last moved, or the vehicle that it stands behind did."""
    cav: Vehicle | None = None
    """As it measures itself, if it takes commands."""
    rear: float = 0.0
    front: float = 0.0
    """Its bumpers now, extrapolated over the age of the reading."""
    headway: float = 0.0
    """The time gap that it is expected to keep, if a human drives it."""
    rank: float = math.nan
    """Its place in the latest order. A newcomer's NaN is neither before nor after any other."""
    leader: "Slot | None" = None
    """The vehicle in front on its own road."""
    rival: "Slot | None" = None
    """The last vehicle from the other road that goes before it."""
    path: Trajectory | None = None
    """Its plan, or for a human driver the prediction."""
    soonest: float = math.inf
    """When it would cross on empty roads."""
    expected: float = math.inf
    """When a human driver will cross behind their present leader. For a CAV, the soonest."""
    time: float = math.inf
    """When it is to cross in this order, or has crossed."""
    speed: float = 0.0
    """Its speed then."""
    entered: float = math.inf
    """When it was first seen on the junction."""
    free_since: float = math.inf
    """Since when it has stood on the junction with a free road ahead."""
    crossed: bool = False
    waited: float = 0.0
    """The longest that it has stood at the head of its road."""
