"""The choice beside a lane that ends: for each vehicle that must leave it, the gap for which the cost is least.

Mergers are taken from the front backwards, and each one's choice joins the lane that the next one sees. A human
merger cannot be told anything, so its choice only says which CAV makes room.
"""

import math
from collections.abc import Sequence
from typing import Final

from cavmerge.control.corridor import Opening
from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.neighbours import NEIGHBOURS, count_ahead, present_position
from cavmerge.control.parts import Gaps
from cavmerge.control.robust import cost
from cavmerge.control.robust.gap_cost import SPEED_MARGIN, Gap, GapCosts, Merger, cheapest, name_of
from cavmerge.control.robust.intent import Decision
from cavmerge.control.robust.stream import LOOK_AHEAD, Forecast, Streams
from cavmerge.control.safety.merging import way_out
from cavmerge.control.safety.model import COMFORT_DECEL, STANDING, Model
from cavmerge.control.safety.schedule import SWITCH_COST
from cavmerge.control.traffic import Context, Traffic, Vehicle

MANOEUVRE: Final = 5.0  # s in which a gap is made beside the lane; one car's length then takes about 1 m/s^2
RESERVE: Final = 2.0  # s before the braking for the lane's end by which a gap is to be there, for a second try
OUT_OF_TURN: Final = 60.0  # s that a gap costs for each vehicle that the order puts on its other side


class Memory:
    """All that is kept of a merger from one decision to the next."""

    def __init__(self, follower: str, standing_since: float) -> None:
        self.follower, self.standing_since = follower, standing_since


class CheapestGap:
    """The choice of gaps `least-cost`."""

    def __init__(self, context: Context) -> None:
        pass

    def choose_gap(self, traffic: Traffic, merger: Vehicle, gaps: list[Gap]) -> Gap:
        return cheapest(gaps)


class GapPlanner:
    """Chooses each merger's gap, and plans for the CAVs that have to fall back for it."""

    def __init__(self, context: Context, streams: Streams) -> None:
        self._corridor, self._streams = context.corridor, streams
        self._choice: Gaps = context.part("gaps", CheapestGap)
        self._ranks: dict[str, int] = {}
        self._open_gaps = context.parameters.open_gaps
        self._costs = GapCosts(Model(context), streams, self._open_gaps)
        self._memories: dict[str, Memory] = {}

    def decide(self, decision: Decision, order: Sequence[str]) -> None:
        self._ranks = {name: rank for rank, name in enumerate(order)}
        before, self._memories = self._memories, {}
        for index, lane in enumerate(self._streams.traffic.lanes):
            targets: dict[int, list[Vehicle]] = {}
            for place, vehicle in enumerate(lane):
                way = self._way_out(vehicle) if vehicle.lane == index else None
                horizon = math.inf if way is None else self._horizon(vehicle, way)
                if way is not None and horizon <= LOOK_AHEAD:
                    if way.lane not in targets:
                        targets[way.lane] = [one for one in self._streams.traffic.lanes[way.lane] if one.lane != index]
                    memory = before.get(vehicle.id)
                    since = memory.standing_since if memory and vehicle.speed < STANDING else decision.time
                    own = self._streams.behind_leader(lane, place, horizon)
                    merger = Merger(own, horizon, way.end, decision.time - since, cost.slacks_behind(lane, place))
                    follower = self._place(
                        decision, merger, way, targets[way.lane], memory.follower if memory else None
                    )
                    self._memories[vehicle.id] = Memory(follower, since)

    def _way_out(self, vehicle: Vehicle) -> Opening | None:
        way = way_out(self._corridor, vehicle)
        return None if way is None or vehicle.stop_by < way.start else way  # It may yet be held at a ramp meter.

    def _horizon(self, vehicle: Vehicle, way: Opening) -> float:
        """Return in how many seconds the gap is to be there."""
        front, speed = present_position(vehicle) + vehicle.length, vehicle.speed
        desired = vehicle.desired_speed(self._corridor.lanes[way.lane].limit_at(way.end - vehicle.length))
        point = max(way.start + vehicle.length, way.end - desired * (2 * RESERVE + desired / (-2 * vehicle.u_min)))
        near = min(MANOEUVRE, max(MANOEUVRE / 2, _time_left(vehicle, way) - RESERVE))
        return max(near, cost.seconds(point - front, speed))

    def _place(self, decision: Decision, merger: Merger, way: Opening, lane: list[Vehicle], kept: str | None) -> str:
        """Choose a merger's gap in `lane`, and put it there. Return the name of its follower."""
        own, horizon = merger.own, merger.horizon
        beside = count_ahead(lane, present_position(own.vehicle))
        low, high = max(0, min(beside, count_ahead(lane, own.position)) - NEIGHBOURS), beside
        while high < len(lane) and _is_within_reach(lane[high], own.position, horizon):
            high += 1
        chain = self._streams.chain(lane[low : high + cost.QUEUE - NEIGHBOURS], horizon, low == 0)
        if own.commanded:
            self._match_speed(decision, own, chain, horizon)
        first = 1 if low else 0  # The gap in front of the first may hold vehicles that were left out.
        # A merger that has to brake for its lane's end takes the gap that it can get, or it might wait for ever.
        has_time = _time_left(own.vehicle, way) > 0
        is_told = has_time and (own.vehicle.id in self._ranks or type(self._choice) is not CheapestGap)
        gaps = self._costs.price(merger, chain, first, kept, is_told)
        if is_told:
            self._add_order(own.vehicle, chain, gaps)
        gap = self._choice.choose_gap(self._streams.traffic, own.vehicle, gaps) if has_time else cheapest(gaps)
        self._act(decision, merger, way, chain, gap)
        if is_told and own.commanded:
            decision.intent(own.vehicle).holds_lane = gap.index != beside - low
        self._note_savings(decision, merger, chain, first, gap)
        lane.insert(low + gap.index, own.vehicle)
        return name_of(gap.follower)

    def _add_order(self, merger: Vehicle, chain: list[Forecast], gaps: list[Gap]) -> None:
        """Charge each gap for the vehicles that it would put out of turn."""
        ranks = self._ranks
        for index, one in enumerate(chain):
            if merger.id in ranks and one.vehicle.id in ranks:
                for gap in gaps:
                    if (index < gap.index) != (ranks[one.vehicle.id] < ranks[merger.id]):
                        gap.cost += OUT_OF_TURN

    def _match_speed(self, decision: Decision, own: Forecast, chain: list[Forecast], horizon: float) -> None:
        """Keep a merger from racing past a slow lane: at the end of its own it would have to start from rest."""
        vehicle, fastest = own.vehicle, -math.inf
        for one in chain:
            if vehicle.position < one.position < own.position + own.speed:
                fastest = max(fastest, one.speed + SPEED_MARGIN)
        if -math.inf < fastest < own.speed:
            own.position = min(own.position, vehicle.position + horizon * (vehicle.speed + 2 * fastest) / 3)
            own.speed = fastest
            decision.intent(vehicle).keep_under(
                _falling_back(decision.time, vehicle, own.position, horizon, fastest, COMFORT_DECEL)
            )

    def _act(self, decision: Decision, merger: Merger, way: Opening, chain: list[Forecast], gap: Gap) -> None:
        own, vehicle, time, horizon = merger.own, merger.own.vehicle, decision.time, merger.horizon
        if own.commanded:
            intent = decision.intent(vehicle)
            intent.exit_time = time + horizon
            intent.gap_leader, intent.gap_follower = name_of(gap.leader) or None, name_of(gap.follower) or None
            if gap.position < own.position:
                slowest = chain[gap.index - 1].vehicle.speed - SPEED_MARGIN
                intent.keep_under(_falling_back(time, vehicle, gap.position, horizon, slowest, COMFORT_DECEL))
        if gap.follower_at < math.inf and chain[gap.index].commanded and self._open_gaps:
            haste = max(0.0, min(1.0, 1 - (_time_left(vehicle, way) - RESERVE) / MANOEUVRE))
            follower, slowest = chain[gap.index].vehicle, vehicle.speed - (1 + haste) * SPEED_MARGIN
            # While the merger is still on the ramp, its gap may yet change: the follower gives only half as much.
            decel = COMFORT_DECEL if present_position(vehicle) + vehicle.length > way.start else COMFORT_DECEL / 2
            decision.intent(follower).keep_under(
                _falling_back(time, follower, gap.follower_at, horizon, slowest, decel)
            )

    def _note_savings(self, decision: Decision, merger: Merger, chain: list[Forecast], first: int, gap: Gap) -> None:
        """Work out what the merge would cost less if the CAV before or behind the gap moved over."""
        if gap.cost > SWITCH_COST / 2:
            for index in range(max(0, gap.index - 1), min(len(chain), gap.index + 1)):
                if chain[index].commanded:
                    without = self._costs.price(merger, chain[:index] + chain[index + 1 :], first, None, False)
                    decision.add_saving(chain[index].vehicle, gap.cost - cheapest(without).cost)


def _time_left(vehicle: Vehicle, way: Opening) -> float:
    """Return the seconds until it has to brake for the lane's end."""
    room = way.end - present_position(vehicle) - vehicle.length - vehicle.speed * vehicle.speed / (-2 * vehicle.u_min)
    return cost.seconds(room, vehicle.speed)


def _is_within_reach(other: Vehicle, position: float, horizon: float) -> bool:
    return cost.seconds(position - present_position(other) - other.speed * horizon, other.speed) < MANOEUVRE


def _falling_back(
    time: float, cav: Vehicle, position: float, horizon: float, slowest: float, decel: float
) -> Trajectory:
    """Return the paper's energy-optimal cubic to `position`, or as much of it as the bounds allow."""
    start = 3 * (position - cav.position - cav.speed * horizon) / (horizon * horizon)
    start = max(start, max(-min(decel, -cav.u_min), min(0.0, slowest - cav.speed)))
    return Trajectory(time, cav.position, cav.speed, -start / (6 * horizon), start / 2, horizon)
