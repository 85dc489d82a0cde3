"""The choice beside a lane that ends: a gap for each vehicle that must leave it, and what the CAVs do about that.

Mergers are taken from the front backwards, and each one's choice joins the lane that the next one sees.
`manoeuvres.py` prices the gaps for a CAV, and `courtesy.py` for a human.
"""

import math
from collections.abc import Sequence
from typing import Final

from cavmerge.control.corridor import NO_LANE, Opening
from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.neighbours import NEIGHBOURS, count_ahead, present_position
from cavmerge.control.parts import Gaps
from cavmerge.control.robust import cost
from cavmerge.control.robust.courses import SECONDS, Course, Courses
from cavmerge.control.robust.courtesy import Courtesy, HumanMerger, HumansGap
from cavmerge.control.robust.gap import CheapestGap, Gap, cost_of
from cavmerge.control.robust.intent import Decision
from cavmerge.control.robust.manoeuvres import Manoeuvre, ManoeuvreSearch, Merger, slowest_behind
from cavmerge.control.robust.stream import LOOK_AHEAD, Forecast, Streams
from cavmerge.control.safety.merging import TIME_PER_CHANGE, way_out
from cavmerge.control.safety.model import COMFORT_DECEL, STANDING, Model
from cavmerge.control.safety.schedule import SWITCH_COST
from cavmerge.control.traffic import Context, Vehicle

RESERVE: Final = 2.0  # s before the braking for the lane's end by which a human's gap is to be there
OUT_OF_TURN: Final = 60.0  # s that a gap costs for each vehicle that the order puts on its other side
MOST_VEHICLES: Final = 18  # of the other lane that a CAV's search looks at
_FAR_LANE_SIGHT: Final = 150.0  # m to either side


class Memory:
    """All that is kept of a merger from one decision to the next."""

    def __init__(self, standing_since: float, follower: str | None) -> None:
        self.standing_since, self.follower = standing_since, follower
        """The id of the vehicle behind its gap. It is empty if there is no such vehicle, and None before a choice."""


class GapPlanner:
    """Chooses each merger's gap, and plans for the CAVs that have to hold back for it."""

    def __init__(self, context: Context, streams: Streams) -> None:
        self._context, self._corridor, self._streams, self._model = context, context.corridor, streams, Model(context)
        self._choice: Gaps = context.part("gaps", CheapestGap)
        self._courses, self._courtesy = Courses(context, streams), Courtesy(context, streams)
        self._open_gaps, self._courtesy_s = context.parameters.open_gaps, context.parameters.courtesy_s
        self._ranks: dict[str, int] = {}
        self._memories: dict[str, Memory] = {}

    def decide(self, decision: Decision, order: Sequence[str]) -> None:
        self._ranks = {name: rank for rank, name in enumerate(order)}
        before, self._memories, lanes = self._memories, {}, self._streams.traffic.lanes
        self._courses.clear()
        for index, lane in enumerate(lanes):
            targets: dict[int, list[Vehicle]] = {}
            for place, vehicle in enumerate(lane):
                way = way_out(self._corridor, vehicle) if vehicle.lane == index else None
                if way is not None and self._is_due(vehicle, way):
                    if way.lane not in targets:
                        targets[way.lane] = [one for one in lanes[way.lane] if one.lane != index]
                    memory = self._memories[vehicle.id] = before.get(vehicle.id) or Memory(decision.time, None)
                    if vehicle.speed >= STANDING:
                        memory.standing_since = decision.time
                    if vehicle.id in self._streams.cavs:
                        self._place_cav(decision, lane, place, way, targets[way.lane])
                    else:
                        self._place_human(decision, lane, place, way, targets[way.lane])

    def _is_due(self, vehicle: Vehicle, way: Opening) -> bool:
        if vehicle.stop_by < way.start:  # It may yet be held at a ramp meter.
            return False
        if vehicle.id not in self._streams.cavs:
            return self._horizon(vehicle, way) <= max(LOOK_AHEAD, self._courtesy_s) + RESERVE
        is_near = cost.seconds(way.start - vehicle.position, vehicle.speed) < LOOK_AHEAD
        return is_near and way.end - vehicle.position < TIME_PER_CHANGE * self._courses.desired_speed(vehicle, way)

    def _place_cav(self, decision: Decision, own: list[Vehicle], place: int, way: Opening, lane: list[Vehicle]) -> None:
        """Choose the manoeuvre of the CAV at `place` in its `own` lane, and put it into its gap in `lane`."""
        cav, courses = self._streams.cavs[own[place].id], self._courses
        beside = count_ahead(lane, cav.position)
        low, high = _within_reach(cav, way, lane, beside)
        leader = courses.chain([own[place - 1]])[0] if place else None
        waited = decision.time - self._memories[cav.id].standing_since
        merger = Merger(cav, way, leader, courses.chain(lane[low:high]), waited)
        merger.slacks, merger.beyond = cost.slacks_behind(own, place), self._humans_beyond(cav, way)
        is_told = self._is_told(cav, way)
        search = ManoeuvreSearch(self._context, self._model, self._streams, courses, merger)
        charges = self._surcharges(cav, lane[low:high], is_told)
        charges[0] += math.inf if low else 0.0  # These two gaps only look open, if vehicles were left out.
        charges[-1] += math.inf if high < len(lane) else 0.0
        gaps: list[Gap] = list(search.run(charges, is_told))
        gap = self._choose(cav, gaps, is_told) if gaps else None
        most = (gap.course if isinstance(gap, Manoeuvre) else search.free).first_input
        if most < math.inf:
            decision.intent(cav).keep_under(_steady(decision.time, cav, most, 1.0))
        if isinstance(gap, Manoeuvre):
            intent = decision.intent(cav)
            intent.exit_time, intent.holds_lane = decision.time + gap.second, is_told and gap.index != beside - low
            intent.gap_leader = None if gap.leader is None else gap.leader.id
            intent.gap_follower = None if gap.follower is None else gap.follower.id
            if gap.falls_back:
                self._make_room_for_cav(decision, gap, merger.lane[gap.index])
            courses.commit(gap.course, gap.second, way, merger.lane[gap.index - 1] if gap.index else None)
            lane.insert(low + gap.index, own[place])

    def _make_room_for_cav(self, decision: Decision, gap: Manoeuvre, follower: Course) -> None:
        cav, second = follower.vehicle, gap.second
        lag = follower.lag(second, gap.falls_back)
        needed = max(-2 * lag / (second * second), max(cav.u_min, -COMFORT_DECEL))
        may_lose = max(0.0, cav.speed - slowest_behind(gap.course, second))
        decision.intent(cav).keep_under(_steady(decision.time, cav, max(needed, -may_lose), second))
        self._courses.note_yielding(cav, max(needed, -may_lose / second))
        delay = cost.knock_on(cost.seconds(gap.falls_back, cav.speed), [0.0] * NEIGHBOURS)
        decision.add_saving(cav, min(gap.cost, delay))

    def _humans_beyond(self, cav: Vehicle, way: Opening) -> list[Vehicle]:
        index = self._corridor.lanes[way.lane].beside(way.end - cav.length, way.direction)
        lane = [] if index == NO_LANE else self._streams.traffic.lanes[index]
        near = lane[
            count_ahead(lane, cav.position + _FAR_LANE_SIGHT) : count_ahead(lane, cav.position - _FAR_LANE_SIGHT)
        ]
        return [one for one in near if one.id not in self._streams.cavs]

    def _place_human(
        self, decision: Decision, own: list[Vehicle], place: int, way: Opening, lane: list[Vehicle]
    ) -> None:
        """Expect the driver at `place` in their `own` lane to take a gap in `lane`, and have a CAV make room there."""
        driver, streams = own[place], self._streams
        horizon, waited = self._horizon(driver, way), decision.time - self._memories[driver.id].standing_since
        then = streams.behind_leader(own, place, horizon)
        merger = HumanMerger(then, horizon, way.end, waited, cost.slacks_behind(own, place))
        high = count_ahead(lane, present_position(driver))
        low = max(0, min(high, count_ahead(lane, then.position)) - NEIGHBOURS)
        while high < len(lane) and self._catches_up(lane[high], then.position, horizon):
            high += 1
        near, is_told = lane[low : high + cost.QUEUE - NEIGHBOURS], self._is_told(driver, way)
        chain, first = streams.chain(near, horizon, low == 0), 1 if low else 0  # The first gap may hide vehicles.
        gaps: list[Gap] = list(
            self._courtesy.price(merger, chain, first, self._surcharges(driver, near, is_told), is_told)
        )
        gap = self._choose(driver, gaps, is_told)
        assert isinstance(gap, HumansGap)
        if gap.follower_at < math.inf and chain[gap.index].commanded and self._open_gaps:
            self._make_room_for_human(decision, merger, way, chain[gap.index].vehicle, gap.follower_at)
        self._note_savings(decision, merger, chain, first, gap)
        lane.insert(low + gap.index, driver)

    def _horizon(self, driver: Vehicle, way: Opening) -> float:
        """Return in how many seconds a human's gap is to be there."""
        desired = self._courses.desired_speed(driver, way)
        point = max(way.start + driver.length, way.end - desired * (2 * RESERVE + desired / (-2 * driver.u_min)))
        near = min(self._courtesy_s, max(self._courtesy_s / 2, _time_left(driver, way) - RESERVE))
        return max(near, cost.seconds(point - present_position(driver) - driver.length, driver.speed))

    def _catches_up(self, other: Vehicle, position: float, horizon: float) -> bool:
        return cost.seconds(position - present_position(other) - other.speed * horizon, other.speed) < self._courtesy_s

    def _make_room_for_human(
        self, decision: Decision, merger: HumanMerger, way: Opening, cav: Vehicle, position: float
    ) -> None:
        """Plan the paper's energy-optimal cubic to `position`, or as much of it as the bounds allow."""
        driver, horizon = merger.own.vehicle, merger.horizon
        haste = max(0.0, min(1.0, 1 - (_time_left(driver, way) - RESERVE) / self._courtesy_s))
        slowest = driver.speed - (1 + haste) * cost.SPEED_MARGIN
        # While the merger is still on the ramp, their gap may yet change: the CAV gives only half as much.
        decel = COMFORT_DECEL if present_position(driver) + driver.length > way.start else COMFORT_DECEL / 2
        start = 3 * (position - cav.position - cav.speed * horizon) / (horizon * horizon)
        start = max(start, max(-min(decel, -cav.u_min), min(0.0, slowest - cav.speed)))
        path = Trajectory(decision.time, cav.position, cav.speed, -start / (6 * horizon), start / 2, horizon)
        decision.intent(cav).keep_under(path)

    def _note_savings(
        self, decision: Decision, merger: HumanMerger, chain: list[Forecast], first: int, gap: Gap
    ) -> None:
        """Work out what a human's merge would cost less if the CAV before or behind the gap moved over."""
        if gap.cost > SWITCH_COST / 2:
            for index in range(max(0, gap.index - 1), min(len(chain), gap.index + 1)):
                if chain[index].commanded:
                    rest = chain[:index] + chain[index + 1 :]
                    without = self._courtesy.price(merger, rest, first, [0.0] * len(chain), False)
                    decision.add_saving(chain[index].vehicle, gap.cost - min([one.cost for one in without]))

    def _is_told(self, merger: Vehicle, way: Opening) -> bool:
        """One that has to brake for its lane's end takes the gap that it can get, or it might wait for ever."""
        return _time_left(merger, way) > 0 and (merger.id in self._ranks or type(self._choice) is not CheapestGap)

    def _surcharges(self, merger: Vehicle, lane: list[Vehicle], is_told: bool) -> list[float]:
        """Return for each gap the cost of a change of mind, and of the vehicles that it would put out of turn."""
        kept, ranks = self._memories[merger.id].follower, self._ranks
        charges = [0.0 if kept is None or kept == name else SWITCH_COST for name in [one.id for one in lane] + [""]]
        for place, one in enumerate(lane if is_told and merger.id in ranks else []):
            for index in range(len(charges) if one.id in ranks else 0):
                if (place < index) != (ranks[one.id] < ranks[merger.id]):
                    charges[index] += OUT_OF_TURN
        return charges

    def _choose(self, merger: Vehicle, gaps: list[Gap], is_told: bool) -> Gap:
        gap = self._choice.choose_gap(self._streams.traffic, merger, gaps) if is_told else min(gaps, key=cost_of)
        self._memories[merger.id].follower = "" if gap.follower is None else gap.follower.id
        return gap


def _time_left(vehicle: Vehicle, way: Opening) -> float:
    """Return the seconds until it has to brake for the lane's end."""
    room = way.end - present_position(vehicle) - vehicle.length - vehicle.speed * vehicle.speed / (-2 * vehicle.u_min)
    return cost.seconds(room, vehicle.speed)


def _within_reach(cav: Vehicle, way: Opening, lane: list[Vehicle], beside: int) -> tuple[int, int]:
    """Return the slice of a lane that a CAV may pass or be passed by, with a few more vehicles at each end."""
    low, high, half, margin = beside, beside, SECONDS / 2, NEIGHBOURS + 1
    furthest, least = cav.position + cav.speed * SECONDS, min(way.end, cav.position + cav.speed * half)
    while low and beside - low < MOST_VEHICLES * 2 // 3:
        if (
            beside - low >= margin
            and lane[low - 1].position + lane[low - 1].speed * half > furthest - cav.speed * margin
        ):
            break
        low -= 1
    while high < min(len(lane), low + MOST_VEHICLES) and lane[high].position + lane[high].speed * SECONDS > least:
        high += 1
    return low, high + margin


def _steady(time: float, cav: Vehicle, acceleration: float, duration: float) -> Trajectory:
    return Trajectory(time, cav.position, cav.speed, 0.0, acceleration / 2, duration)
