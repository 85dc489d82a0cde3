"""The choice of a CAV that need not merge: stay, or move over.

The cost is the same: its own delay behind each lane's leader, what its follower would be spared, what the new
follower and those behind would lose, and what the mergers would be spared.
"""

import math
from collections.abc import Mapping

from cavmerge.control.corridor import KEEP, LEFT, MAIN, NO_LANE, RAMP, RIGHT
from cavmerge.control.neighbours import count_ahead, must_leave
from cavmerge.control.parts import Lanes
from cavmerge.control.robust import cost
from cavmerge.control.robust.intent import Decision, Intent
from cavmerge.control.robust.stream import LOOK_AHEAD, Forecast, Streams
from cavmerge.control.safety.model import EASING_DISTANCE, REACTION_TIME
from cavmerge.control.safety.precedence import HYSTERESIS
from cavmerge.control.traffic import Context, Traffic, Vehicle


def has_free_choice(cav: Vehicle) -> bool:
    """Tell whether the lane is the controller's to choose. Where the route has a say, the type's driver knows best."""
    settled = cav.second_lane == NO_LANE and cav.release - cav.position > EASING_DISTANCE
    return settled and not must_leave(cav, cav.lane)


class BestLane:
    """The choice of lanes `least-cost`."""

    def __init__(self, context: Context) -> None:
        pass

    def choose_lane(self, traffic: Traffic, cav: Vehicle, gains: Mapping[int, float]) -> int:
        left, right = gains.get(LEFT, 0.0), gains.get(RIGHT, 0.0)
        return KEEP if max(left, right) <= HYSTERESIS else LEFT if left >= right else RIGHT


class LaneChooser:
    """Looks at the other lanes once a second, and at each decision for a CAV that is in a merger's way."""

    def __init__(self, context: Context, streams: Streams) -> None:
        self._lanes, self._streams = context.corridor.lanes, streams
        self._choice: Lanes = context.part("lanes", BestLane)
        self._next_look = -math.inf
        ramp = context.layout.approaches[RAMP]
        self._merge_start, self._merge_end = -ramp.zone, max(0.0, ramp.line)
        self._at_junction = context.layout.kind != "acceleration-lane"
        self._moving: dict[str, Intent] = {}
        """The changes that were last asked for, since one that takes time has to be seen through."""

    def decide(self, decision: Decision) -> None:
        before, self._moving = self._moving, {}
        due = decision.time >= self._next_look - 1e-6
        if due:
            self._next_look = decision.time + REACTION_TIME
        for cav in self._streams.cavs.values():
            direction = KEEP
            if cav.second_lane != NO_LANE:
                last = before.get(cav.id)
                direction = (last.lane_change or KEEP) if last is not None and last.lane == cav.lane else KEEP
            elif due or cav.id in decision.savings:
                direction = self._best(cav, decision.savings.get(cav.id, 0.0))
            if direction != KEEP:
                intent = self._moving[cav.id] = decision.intent(cav)
                intent.lane_change = direction

    def _best(self, cav: Vehicle, saving: float) -> int:
        left, right = self._open_lane(cav, LEFT), self._open_lane(cav, RIGHT)
        if (left == NO_LANE and right == NO_LANE) or cav.speed < 2 * cost.SPEED_MARGIN or not has_free_choice(cav):
            return KEEP
        own, here = self._streams.free(cav, LOOK_AHEAD), self._streams.traffic.lanes[cav.lane]
        place = count_ahead(here, cav.position + cav.length / 2)
        leader = here[place - 1] if place else None
        relief = saving + (self._held_up(here[place + 1], leader, cav) if place + 1 < len(here) else 0.0)
        stay = self._reach(own, leader)
        gains = {KEEP: 0.0}
        if left != NO_LANE:
            gains[LEFT] = self._gain(own, left, stay, relief, math.inf)
        if right != NO_LANE:
            gains[RIGHT] = self._gain(own, right, stay, relief, 0.0)
        return self._choice.choose_lane(self._streams.traffic, cav, gains)

    def _gain(self, own: Forecast, lane: int, stay: float, relief: float, most: float) -> float:
        """Return what moving to `lane` saves. Its own gain counts up to `most`: none for passing on the inside."""
        cav = own.vehicle
        if relief + min(most, cost.seconds(own.position - stay, cav.speed)) <= HYSTERESIS:
            return 0.0  # Not even an empty lane would pay, which spares the forecasts.
        there = self._streams.traffic.lanes[lane]
        split = count_ahead(there, cav.position)
        ahead = there[split - 1] if split else None
        gain = relief + min(most, cost.seconds(self._reach(own, ahead, cautious=True) - stay, cav.speed))
        if gain > HYSTERESIS and split < len(there):
            gain -= cost.knock_on(self._held_up(there[split], ahead, cav), cost.slacks_behind(there, split))
        return gain

    def _open_lane(self, cav: Vehicle, direction: int) -> int:
        """Return the lane on that side, if it serves the CAV's route and is not one that the mergers need."""
        lane = self._lanes[cav.lane].beside(cav.position + cav.length, direction, 0.0, cav.vehicle_class)
        # At a junction, another lane may have a conflict of its own, which only SUMO's driver would mind.
        at_merge = self._merge_start < cav.position < self._merge_end
        needed = lane == RAMP or (at_merge and (lane == MAIN or self._at_junction))
        return NO_LANE if lane == NO_LANE or needed or must_leave(cav, lane) else lane

    def _held_up(self, follower: Vehicle, leader: Vehicle | None, cav: Vehicle) -> float:
        """Return the seconds that a follower loses with the CAV between it and `leader`."""
        free = self._streams.free(follower, LOOK_AHEAD)
        held = self._reach(free, cav)
        if held >= free.position:
            return 0.0
        return cost.seconds(max(0.0, self._reach(free, leader) - held), follower.speed)

    def _reach(self, own: Forecast, leader: Vehicle | None, cautious: bool = False) -> float:
        """Return how far a vehicle gets behind `leader`. To be `cautious`, take a human at the back of the interval."""
        if leader is None:
            return own.position
        (then,) = self._streams.chain([leader], LOOK_AHEAD, False)
        rear = then.position - then.behind if cautious else then.position
        return min(own.position, rear - self._streams.spacing(own, leader, then.speed))
