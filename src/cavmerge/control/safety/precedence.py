"""Who has to go first at a junction, of the vehicles at the heads of the two roads.

These are the limits on any order: a CAV is never told to yield unless it can brake for it, never takes a place
that a human driver will not give it, and never waits for a driver who is waiting for it.
"""

import math
from dataclasses import dataclass
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import NO_LANE, RAMP
from cavmerge.control.safety.merging import PATIENCE
from cavmerge.control.safety.model import CLEARANCE, COMFORT_DECEL, CRAWLING, REACTION_TIME, STANDING, Model
from cavmerge.control.traffic import Context, Vehicle

HUMAN_LEAD: Final = 1.2  # s that a CAV must be ahead of a driver at the conflict point: the paper's headway and a car.
STALLED_AFTER: Final = 4.0  # s; a driver who stands this long with a free road is not waited for.
HYSTERESIS: Final = 0.2  # s more that it takes to win a place or a lane than to keep it, so that noise swaps none.
ZIPPER_SIGHT: Final = 100.0  # m before a zipper from which SUMO's drivers take turns, by default.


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
    rank: float = math.nan
    """Its place in the latest order. A newcomer's NaN is neither before nor after any other."""
    leader: "Slot | None" = None
    """The vehicle in front on its own road."""
    rival: "Slot | None" = None
    """The last vehicle from the other road that goes before it."""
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


@mypyc_attr(serializable=True)
class Precedence:
    """Tells the schedule where it has no choice."""

    def __init__(self, context: Context) -> None:
        self._layout, self._lead = context.layout, max(context.parameters.crossing_gap_s, HUMAN_LEAD)
        self._model, self._zipper = Model(context), context.layout.kind == "zipper"
        self._sight = max(context.layout.merging_zone, ZIPPER_SIGHT)

    def forced(self, main: Slot, ramp: Slot, time: float) -> Slot | None:
        """Return the one that must go first, or None if either may."""
        ahead, behind = (main, ramp) if main.front >= ramp.front else (ramp, main)
        on_junction = [slot for slot in (ahead, behind) if self._is_on_junction(slot)]
        for slot in on_junction:
            slot.entered = min(slot.entered, time)
        if on_junction:
            return behind if ahead.cav is None and _waits_for(ahead, behind, time) else on_junction[0]
        if behind.front <= ahead.rear and _share_a_lane(ahead.vehicle, behind.vehicle):
            return ahead
        if ramp.cav is None and (self._yields(ramp) or self._is_stalled(ramp, main, time)):
            return main
        if main.cav is None and self._is_stalled(main, ramp, time):
            return ramp
        if main.cav is None and ramp.cav is None:
            if ahead.rear > -self._layout.merging_zone:
                return ahead
            return main if main.expected <= ramp.expected else ramp
        first, second = (behind, ahead) if behind.rank < ahead.rank else (ahead, behind)
        may_stay, may_swap = self._may_lead(first, second), self._may_lead(second, first)
        if may_stay or may_swap:
            return None if may_stay and may_swap else first if may_stay else second
        # A vehicle can appear close to the junction, too fast to let the other go in comfort.
        if self._can_avoid(second, first):
            return first
        if self._can_avoid(first, second):
            return second
        # No order is safe against the worst case. Braking to the other's speed may still do.
        return ahead if _can_follow(behind, ahead, 0.0, behind.vehicle.emergency_decel) else first

    def _may_lead(self, first: Slot, second: Slot) -> bool:
        kept = first.rank < second.rank
        if second.cav is None:
            return self._leaves_room(first, second, 0.0 if kept else HYSTERESIS)
        if first.cav is None and self._lets_go(first, second):
            return False
        return self._can_yield(second, first, hard=kept)

    def _leaves_room(self, cav: Slot, human: Slot, extra: float) -> bool:
        """Tell whether a driver would have the time or the room to follow the CAV."""
        if self._lets_go(human, cav) or self._will_let_go(human, cav):
            return True
        overtakes = cav.rear < human.front
        if overtakes and not self._can_yield(cav, human, reserve=REACTION_TIME):
            return False
        return self._surplus(cav, human) >= extra or (
            self._zipper and _can_follow(human, cav, HYSTERESIS + extra, COMFORT_DECEL)
        )

    def _can_avoid(self, slot: Slot, other: Slot) -> bool:
        if slot.cav is not None:
            return self._can_yield(slot, other, hard=True)
        just_enough = self._surplus(other, slot) > -HUMAN_LEAD / 2
        return just_enough or (self._zipper and _can_follow(slot, other, HYSTERESIS, -slot.vehicle.u_min))

    def _lets_go(self, human: Slot, cav: Slot) -> bool:
        """Near a zipper, a driver falls in behind whoever is ahead, unless they are about to pass it anyway."""
        driver = human.vehicle
        passing = max(0.0, driver.speed + driver.u_min - cav.vehicle.speed) * REACTION_TIME
        near = human.front > -self._sight or driver.speed < CRAWLING
        return self._zipper and near and cav.front > human.front + driver.standstill_gap + passing

    def _will_let_go(self, human: Slot, cav: Slot) -> bool:
        """Tell whether the CAV will be clear ahead when the driver comes near the zipper."""
        wait = (-self._sight - human.front) / max(human.vehicle.speed, CRAWLING)
        then = cav.rear + cav.vehicle.speed * wait
        return self._zipper and wait > 0 and then > human.vehicle.standstill_gap - self._sight

    def _room(self, slot: Slot) -> float:
        return self._layout.approaches[slot.vehicle.road].line - slot.front

    def _is_on_junction(self, slot: Slot) -> bool:
        """A driver waits right at the line, so one reading that noise has put past it does not count.

        On a minor road, SUMO's driver may also come to a stop just past the line, and go on waiting there.
        """
        if slot.cav is not None or slot.entered < math.inf:
            return self._room(slot) < 0
        waits = not self._zipper and slot.vehicle.road == RAMP and slot.vehicle.speed < STANDING
        return self._room(slot) < -(self._model.end_margin if waits else self._model.position_error)

    def _yields(self, ramp: Slot) -> bool:
        """A driver on a minor road who would need more than normal braking to stop at the line has decided to go."""
        driver = ramp.vehicle
        needed = self._model.stopping_distance(driver.speed, -driver.u_min)
        return not self._zipper and needed <= self._room(ramp) + self._model.end_margin

    def _is_stalled(self, human: Slot, other: Slot, time: float) -> bool:
        """Tell whether a driver stands for no reason, and could not pull out in front of the other at once."""
        passable = self._room(human) > human.vehicle.u_max * STALLED_AFTER**2 / 2 or human.front < other.front
        return passable and time - human.moved_at > STALLED_AFTER

    def _surplus(self, cav: Slot, human: Slot) -> float:
        """Return the time that the human, driving freely, would have to spare behind the CAV."""
        speed = max(human.vehicle.speed, CRAWLING / 2)
        closing = closing_time(speed, cav.speed, COMFORT_DECEL + cav.vehicle.u_max / 2)
        needed = max(self._lead, (human.vehicle.length + human.vehicle.standstill_gap) / speed)
        return human.soonest - cav.time - needed - closing

    def _can_yield(self, slot: Slot, other: Slot, hard: bool = False, reserve: float = 0.0) -> bool:
        """Tell whether a CAV can still stop short of the line, or else behind the other vehicle."""
        cav, model = slot.cav, self._model
        assert cav is not None
        speed, decel = cav.speed, cav.emergency_decel if hard else -cav.u_min
        if model.can_stop(self._room(slot) - reserve * speed, speed, decel):
            return True
        gap = other.rear - slot.front - CLEARANCE
        room = gap - reserve * speed + model.stopping_distance(other.vehicle.speed, decel)
        return gap >= 0 and model.can_stop(room, speed, decel)


def _waits_for(human: Slot, other: Slot, time: float) -> bool:
    """Tell whether a driver has stopped on the junction, before the lanes touch, for a vehicle that is further back.

    SUMO's driver does so for one who has entered earlier, and at times for one who has right of way.
    """
    driver, stands = human.vehicle, human.vehicle.speed < STANDING
    reach = human.front + driver.length + 2 * driver.standstill_gap
    is_free = not any(one is not None and one.rear < reach for one in (human.leader, human.rival))
    human.free_since = min(human.free_since, time) if stands and is_free else math.inf
    has_rolled_past = stands and human.rear < other.front and other.entered < human.entered < math.inf
    return has_rolled_past or time - human.free_since > PATIENCE


def _share_a_lane(one: Vehicle, other: Vehicle) -> bool:
    """Tell whether either reaches into the other's lane, so that neither can pass the other."""
    return one.second_lane == other.lane != NO_LANE or other.second_lane == one.lane != NO_LANE


def _can_follow(follower: Slot, leader: Slot, headway: float, decel: float) -> bool:
    """Tell whether braking at `decel` to the leader's speed would leave `headway`."""
    speed = follower.vehicle.speed
    closing = max(0.0, speed - leader.vehicle.speed) ** 2 / (2 * decel)
    return leader.rear - follower.front >= follower.vehicle.standstill_gap + headway * speed + closing


def closing_time(speed: float, leader_speed: float, rate: float) -> float:
    """Return the headway that a follower uses up while its surplus of speed shrinks at `rate`."""
    return max(0.0, speed - leader_speed) ** 2 / (2 * rate * max(speed, 1.0))
