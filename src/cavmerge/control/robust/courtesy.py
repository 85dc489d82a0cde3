"""Which gap a human merger is likely to take, and which CAV should make room there. Positions are those at the horizon.

A human cannot be told anything, so this only prices the gaps by the cost of `cost.py`.
"""

import math
from typing import Final

from cavmerge.control.neighbours import present_position
from cavmerge.control.robust import cost
from cavmerge.control.robust.gap import Gap
from cavmerge.control.robust.stream import Forecast, Streams
from cavmerge.control.safety.lane_change import accepted_gap, waiting_gap
from cavmerge.control.safety.model import CLEARANCE, Model
from cavmerge.control.safety.schedule import SWITCH_COST
from cavmerge.control.traffic import Context, Vehicle

REFUSAL_COST: Final = 30.0  # s that are lost if a merger gets no room: a stop, a start and the queue behind.


class HumanMerger:
    """A driver who has to leave a lane by `end`, with the slacks of those behind them there."""

    def __init__(self, own: Forecast, horizon: float, end: float, waited: float, slacks: list[float]) -> None:
        self.own, self.horizon, self.end, self.waited, self.slacks = own, horizon, end, waited, slacks


class HumansGap(Gap):
    """A gap, with where the merger will be in it."""

    def __init__(self, lane: list[Vehicle], index: int, position: float, speed: float) -> None:
        super().__init__(lane, index)
        self.position, self.speed = position, speed
        self.follower_at = math.inf
        """Where the follower has to be, if it has to make room."""


class Courtesy:
    """Prices the gaps of one lane for a human merger."""

    def __init__(self, context: Context, streams: Streams) -> None:
        self._model, self._streams, self._open_gaps = Model(context), streams, context.parameters.open_gaps

    def price(
        self, merger: HumanMerger, chain: list[Forecast], first: int, surcharges: list[float], every: bool
    ) -> list[HumansGap]:
        """Return the gaps from index `first` on: `every` one, or those that can be the cheapest."""
        slacks, lane, gaps = self._streams.slacks(chain), [one.vehicle for one in chain], []
        for index in range(min(first, len(chain)), len(chain) + 1):
            gap = HumansGap(lane, index, merger.own.position, merger.own.speed)
            gap.cost = surcharges[index]
            if index:
                self._fall_behind(gap, merger, chain[index - 1])
            if index < len(chain):
                gap.cost += cost.knock_on(self._follower_delay(gap, merger.own, chain[index]), slacks, index + 1)
                self._make_room(gap, merger, chain[index])
            gaps.append(gap)
            if gap.follower_at == math.inf and not every:  # Nobody has to make room, so any later gap only costs more.
                break
        return gaps

    def _fall_behind(self, gap: HumansGap, merger: HumanMerger, leader: Forecast) -> None:
        own, vehicle = merger.own, merger.own.vehicle
        position = leader.position - self._streams.spacing(own, leader.vehicle, min(own.speed, leader.speed))
        if position >= own.position:
            return
        delay = cost.seconds(own.position - position, leader.speed)
        gap.cost += cost.weight(merger.waited) * cost.knock_on(delay, merger.slacks)
        gap.cost += _effort(vehicle, position, merger.horizon)
        final_speed = 1.5 * (position - present_position(vehicle)) / merger.horizon - vehicle.speed / 2  # Of a cubic.
        gap.position, gap.speed = position, max(0.0, min(min(own.speed, leader.speed), final_speed))

    def _follower_delay(self, gap: HumansGap, own: Forecast, follower: Forecast) -> float:
        """It keeps its usual gap in the end, and loses what the merger loses while regaining speed."""
        surplus = max(0.0, follower.speed - gap.speed)
        regaining = surplus * surplus / (2 * own.vehicle.u_max)
        spacing = self._streams.spacing(follower, own.vehicle, follower.speed)
        return cost.seconds(follower.position + spacing + regaining - gap.position, follower.speed)

    def _make_room(self, gap: HumansGap, merger: HumanMerger, follower: Forecast) -> None:
        vehicle, other = merger.own.vehicle, follower.vehicle
        gap.position = max(gap.position, present_position(vehicle))
        surplus = max(0.0, follower.speed - gap.speed)
        speed = follower.speed - (surplus / 2 if follower.commanded else surplus)  # A CAV slows as it makes room.
        needed = max(other.standstill_gap + CLEARANCE, accepted_gap(other, follower.speed, speed, 0.0))
        missing = needed - (gap.position - follower.position - other.length) + self._streams.overrun(other)
        if missing <= 0:
            return
        gap.follower_at = follower.position - missing
        gap.cost += _effort(other, gap.follower_at, merger.horizon)
        present = present_position(vehicle) - present_position(other) - other.length
        if _is_waited_for(vehicle, other, present) or not self._can_stay_behind(other, gap, merger):
            gap.cost = math.inf
        elif present < -vehicle.length and vehicle.speed < other.speed + cost.SPEED_MARGIN:
            gap.cost += REFUSAL_COST * min(1.0, missing / needed)  # The merger has yet to overtake.
        elif not (follower.commanded and self._open_gaps):
            gap.cost += SWITCH_COST  # Two drivers sort it out, at some loss.

    def _can_stay_behind(self, follower: Vehicle, gap: HumansGap, merger: HumanMerger) -> bool:
        """A follower that cannot stop short of the merger would only block the lane change that it waits for."""
        braking = follower.speed * follower.speed / (-2 * follower.u_min)
        stops = present_position(follower) + follower.length + braking
        last = merger.end - merger.own.vehicle.length - CLEARANCE
        if gap.speed < 2 * cost.SPEED_MARGIN:
            last = min(last, gap.position)
        return stops + waiting_gap(self._model, follower, merger.own.vehicle) <= last


def _effort(vehicle: Vehicle, position: float, horizon: float) -> float:
    travel = vehicle.speed * horizon
    return cost.effort(max(0.0, min(travel, present_position(vehicle) + travel - position)), horizon)


def _is_waited_for(merger: Vehicle, other: Vehicle, present_gap: float) -> bool:
    """A driver slows down for whoever is alongside. If that one waited too, both would come to a stop."""
    return max(present_gap, present_gap + cost.PATIENCE * (merger.speed - other.speed)) < 0
