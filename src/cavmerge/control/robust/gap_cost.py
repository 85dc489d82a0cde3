"""What each gap in a lane would cost a vehicle that has to merge into it. Positions are those at the horizon."""

import math
from typing import Final

from cavmerge.control.neighbours import present_position
from cavmerge.control.robust import cost
from cavmerge.control.robust.stream import Forecast, Streams
from cavmerge.control.safety.lane_change import accepted_gap, gap_needed_ahead, stopping_gap, waiting_gap
from cavmerge.control.safety.merging import waits_beside
from cavmerge.control.safety.model import CLEARANCE, COMFORT_DECEL, Model
from cavmerge.control.safety.schedule import SWITCH_COST
from cavmerge.control.traffic import Vehicle

REFUSAL_COST: Final = 30.0  # s that are lost if a follower does not make room: a stop, a start and the queue behind.
ENTRY_SHARE: Final = 0.75  # of its usual gap that a CAV needs at the change; it reopens the rest afterwards
SPEED_MARGIN: Final = 3.0  # m/s between two lanes at which a gap opens within seconds, and no queue forms


class Merger:
    """A vehicle that has to leave its lane by `end`, with the slacks of those behind it there."""

    def __init__(self, own: Forecast, horizon: float, end: float, waited: float, slacks: list[float]) -> None:
        self.own, self.horizon, self.end, self.waited, self.slacks = own, horizon, end, waited, slacks


class Gap:
    """The gap in front of the vehicle at `index` of a chain, and the way into it."""

    def __init__(self, chain: list[Forecast], index: int, position: float, speed: float) -> None:
        self.index, self.position, self.speed = index, position, speed
        self.leader = chain[index - 1].vehicle if index else None
        self.follower = chain[index].vehicle if index < len(chain) else None
        self.cost = 0.0
        """In seconds. It is infinite for a gap that cannot be reached."""
        self.still_to_lose = 0.0
        """How much further the merger will fall back after the change, as it reopens its gap."""
        self.follower_at = math.inf
        """Where the follower has to be, if it has to make room."""


class GapCosts:
    """Prices the gaps of one lane by the cost of `cost.py`."""

    def __init__(self, model: Model, streams: Streams, open_gaps: bool) -> None:
        self._model, self._streams, self._open_gaps = model, streams, open_gaps

    def price(self, merger: Merger, chain: list[Forecast], first: int, kept: str | None, every: bool) -> list[Gap]:
        """Return the gaps from index `first` on: `every` one, or those that can be the cheapest.

        `kept` names the follower of the gap that was chosen last.
        """
        slacks, gaps = self._streams.slacks(chain), []
        for index in range(min(first, len(chain)), len(chain) + 1):
            gap = self._price(merger, chain, slacks, index)
            if kept is not None and kept != name_of(gap.follower):
                gap.cost += SWITCH_COST
            gaps.append(gap)
            if gap.follower_at == math.inf and not every:  # Nobody has to make room, so any later gap only costs more.
                break
        return gaps

    def _price(self, merger: Merger, chain: list[Forecast], slacks: list[float], index: int) -> Gap:
        gap = Gap(chain, index, merger.own.position, merger.own.speed)
        if index:
            self._fall_behind(gap, merger, chain[index - 1])
            if merger.own.commanded and waits_beside(chain[index - 1].vehicle, merger.own.vehicle):
                gap.cost = math.inf
        if index < len(chain):
            follower = chain[index]
            gap.cost += cost.knock_on(self._follower_delay(gap, merger.own, follower), slacks, index + 1)
            self._make_room(gap, merger, follower, chain[index - 1] if index else None)
        return gap

    def _fall_behind(self, gap: Gap, merger: Merger, leader: Forecast) -> None:
        own, vehicle = merger.own, merger.own.vehicle
        spacing = self._streams.spacing(own, leader.vehicle, min(own.speed, leader.speed))
        overlap = own.position + spacing - leader.position
        if overlap <= 0:
            return
        if own.commanded:
            usual, least = spacing - vehicle.length, self._room_ahead(vehicle, min(own.speed, leader.speed), leader)
            gap.still_to_lose = max(
                0.0, min(overlap, min((1 - ENTRY_SHARE) * (usual - vehicle.standstill_gap), usual - least))
            )
        position, now = own.position - overlap + gap.still_to_lose, present_position(vehicle)
        gap.cost = cost.weight(merger.waited) * cost.knock_on(cost.seconds(overlap, leader.speed), merger.slacks)
        gap.cost += _effort(vehicle, position, merger.horizon)
        gap.position = position
        final_speed = 1.5 * (position - now) / merger.horizon - vehicle.speed / 2  # Of the paper's cubic.
        gap.speed = max(0.0, min(min(own.speed, leader.speed), final_speed))

    def _follower_delay(self, gap: Gap, own: Forecast, follower: Forecast) -> float:
        """It keeps its usual gap in the end, and loses what the merger loses while regaining speed."""
        surplus = max(0.0, follower.speed - gap.speed)
        regaining = surplus * surplus / (2 * own.vehicle.u_max)
        spacing = self._streams.spacing(follower, own.vehicle, follower.speed)
        return cost.seconds(follower.position + spacing + regaining + gap.still_to_lose - gap.position, follower.speed)

    def _make_room(self, gap: Gap, merger: Merger, follower: Forecast, leader: Forecast | None) -> None:
        own, vehicle, other = merger.own, merger.own.vehicle, follower.vehicle
        now = present_position(vehicle)
        gap.position = max(gap.position, now)
        needed, room = self._room_needed(own, gap.speed, follower), gap.position - follower.position - other.length
        present = now - present_position(other) - other.length
        missing = needed - room + self._streams.overrun(follower)
        yields = follower.commanded and self._open_gaps
        if missing > 0 and leader is not None and own.commanded and not yields:  # It can move up to the leader instead.
            closest = leader.position - vehicle.length - self._room_ahead(vehicle, gap.speed, leader)
            forward = max(0.0, min(missing, min(own.position, closest) - gap.position))
            gap.position, missing = gap.position + forward, missing - forward
        if missing <= 0:
            return
        gap.follower_at = follower.position - missing
        gap.cost += _effort(other, gap.follower_at, merger.horizon)
        if _is_waited_for(own, other, present) or not _can_stay_behind(self._model, other, gap, merger):
            gap.cost = math.inf
        elif (own.commanded and not yields) or (
            present < -vehicle.length and vehicle.speed < other.speed + SPEED_MARGIN
        ):
            gap.cost += REFUSAL_COST * min(1.0, missing / needed)  # It needs a driver's help, or has yet to overtake.
        elif not yields:
            gap.cost += SWITCH_COST  # Two drivers sort it out, at some loss.

    def _room_ahead(self, cav: Vehicle, speed: float, leader: Forecast) -> float:
        """Return the gap to the leader at which the lane change can be made."""
        return gap_needed_ahead(self._model, cav, speed, leader.vehicle, leader.speed) + CLEARANCE

    def _room_needed(self, own: Forecast, speed: float, follower: Forecast) -> float:
        """Return the gap to the follower at which the lane change can be made."""
        other, surplus = follower.vehicle, max(0.0, follower.speed - speed)
        least = stopping_gap(self._model, other, follower.speed, own.vehicle, speed) if own.commanded else 0.0
        if own.commanded and follower.commanded:
            usual = self._streams.spacing(follower, own.vehicle, follower.speed) - other.length
            return max(least, ENTRY_SHARE * usual + surplus * surplus / (2 * COMFORT_DECEL)) + CLEARANCE
        if follower.commanded:
            speed += surplus / 2  # It slows down as it makes room.
        accepted = accepted_gap(other, follower.speed, min(speed, follower.speed), 1.0 if own.commanded else 0.0)
        return max(max(least, other.standstill_gap) + CLEARANCE, accepted)


def cheapest(gaps: list[Gap]) -> Gap:
    return min(gaps, key=_cost)


def name_of(vehicle: Vehicle | None) -> str:
    return "" if vehicle is None else vehicle.id


def _cost(gap: Gap) -> float:
    return gap.cost


def _effort(vehicle: Vehicle, position: float, horizon: float) -> float:
    travel = vehicle.speed * horizon
    return cost.effort(max(0.0, min(travel, present_position(vehicle) + travel - position)), horizon)


def _is_waited_for(own: Forecast, other: Vehicle, present_gap: float) -> bool:
    """A driver slows down for whoever is alongside. If that one waited too, both would come to a stop."""
    soon = present_gap + cost.PATIENCE * (own.vehicle.speed - other.speed)
    return not own.commanded and max(present_gap, soon) < 0


def _can_stay_behind(model: Model, follower: Vehicle, gap: Gap, merger: Merger) -> bool:
    """A follower that cannot stop short of the merger would only block the lane change that it waits for."""
    front = present_position(follower) + follower.length
    stops = (
        front
        + follower.speed * follower.speed / (-2 * follower.u_min)
        + waiting_gap(model, follower, merger.own.vehicle)
    )
    last = merger.end - merger.own.vehicle.length - CLEARANCE
    return stops <= (min(last, gap.position) if gap.speed < 2 * SPEED_MARGIN else last)
