"""Find a merging CAV's cheapest way into each gap: how it holds back, when it changes lane, and who makes room.

A few inputs are rolled forward. Each second of each such course is tried as the moment of the lane change, against
the gaps that the filter will ask for. The cost is that of `cost.py`, with two more terms:

    risk      merge_risk_s * exp(-slack / doubt)    on each side of the gap, which grows linearly once the slack is gone
    lateness  merge_haste * t, and more near the lane's end, since a CAV that has to stop there starts a jam

The doubt is the metres by which the slack may be misjudged, and grows with the time t until the change.
"""

import math
from typing import Final

from cavmerge.control.corridor import Opening
from cavmerge.control.neighbours import present_position
from cavmerge.control.robust import cost
from cavmerge.control.robust.courses import SECONDS, Course, Courses
from cavmerge.control.robust.gap import Gap
from cavmerge.control.robust.stream import Streams
from cavmerge.control.safety.lane_change import gap_needed_ahead, gap_needed_behind
from cavmerge.control.safety.merging import urgency, waits_beside
from cavmerge.control.safety.model import STANDING, Model
from cavmerge.control.traffic import Context, Vehicle

INPUTS: Final[tuple[float, ...]] = (0.0, -0.7, -1.4, -2.3)  # m/s^2 to which a merger may hold itself,
SPANS: Final[tuple[int, ...]] = (1, 2, 4, SECONDS)  # and for how many seconds
EFFORT_SHARE: Final = 0.4  # of the usual weight of effort, since the delays here already count the speed that is lost
DOUBT: Final = 1.2  # m now,
DOUBT_PER_SECOND: Final = 0.3  # and m more for each second ahead
MOST_HELP: Final = 8.0  # m that a driver may give up for a signal. A CAV does not hold back for a gap that lacks more.
ROOM_TO_SPARE: Final = 1.5  # doubts that a CAV adds to the room which it makes
YIELDING_DECEL: Final = 1.5  # m/s^2 with which a CAV is expected to make room
SECOND_TRY: Final = 4.0  # s before the braking for the lane's end, within which a failed change cannot be tried again
LAST_MOMENT_COST: Final = 0.7  # s for each second of that time which is used up
FAR_LANE_COST: Final = 3.0  # s for a change that a driver in the lane beyond is likely to put off


class Merger:
    """A CAV that has to leave its lane, with the traffic that concerns it."""

    def __init__(self, cav: Vehicle, way: Opening, leader: Course | None, lane: list[Course], waited: float) -> None:
        self.cav, self.way, self.leader, self.lane, self.weight = cav, way, leader, lane, cost.weight(waited)
        self.slacks: list[float] = []
        """Of those behind it in its own lane."""
        self.beyond: list[Vehicle] = []
        """The humans on the far side of the lane that it enters."""


class Manoeuvre(Gap):
    """A gap, with the merger's course, the second in which it changes lane, and how far the follower falls back."""

    def __init__(self, lane: list[Vehicle], index: int, course: Course, second: int, falls_back: float) -> None:
        super().__init__(lane, index)
        self.course, self.second, self.falls_back = course, second, falls_back


class ManoeuvreSearch:
    """One search, for one merger at one decision."""

    def __init__(self, context: Context, model: Model, streams: Streams, courses: Courses, merger: Merger) -> None:
        parameters, cav, way = context.parameters, merger.cav, merger.way
        self._model, self._streams, self._courses, self._merger = model, streams, courses, merger
        self._risk, self._haste = parameters.merge_risk_s * merger.weight, parameters.merge_haste
        self._open_gaps, self._boldness = parameters.open_gaps, max(0.0, urgency(context.corridor, cav, way))
        lane = context.corridor.lanes[way.lane]
        self._top_speed = max(STANDING, courses.desired_speed(cav, way))
        self._seen_from = max(lane.start, lane.seen_from)
        self._times = [one.earliest(SECONDS, self._top_speed) for one in merger.lane]
        self._slacks = [0.0]
        for index in range(1, len(merger.lane)):
            headway = self._headway(merger.lane[index], merger.lane[index - 1].vehicle)
            self._slacks.append(max(0.0, self._times[index] - self._times[index - 1] - headway))
        self.free = courses.merger(cav, merger.leader, way, merger.lane, math.inf, 0)
        """The course on which it holds nothing back for a gap."""
        self._free_time = min([self.free.earliest(second, self._top_speed) for second in range(1, SECONDS + 1)])
        self._vehicles = [one.vehicle for one in merger.lane]
        self._found: dict[int, Manoeuvre] = {}
        self._least = math.inf

    def run(self, surcharges: list[float], every: bool) -> list[Manoeuvre]:
        """Return the best way into each gap that can be reached, front to back. Without `every`, most are left out."""
        merger, cav = self._merger, self._merger.cav
        self._try_course(self.free, 0.0, 0, surcharges, every)
        for wanted in INPUTS if cav.speed > STANDING else ():
            most = max(wanted, cav.u_min)
            effort = EFFORT_SHARE * cost.EFFORT_WEIGHT * most * most
            for span in SPANS if every or effort < self._least else ():
                course = self._courses.merger(cav, merger.leader, merger.way, merger.lane, most, span)
                if course.positions[-1] != self.free.positions[-1]:
                    self._try_course(course, effort, span, surcharges, every)
        return [self._found[index] for index in sorted(self._found)]

    def _try_course(self, own: Course, effort: float, span: int, surcharges: list[float], every: bool) -> None:
        cav, way, lane = own.vehicle, self._merger.way, self._merger.lane
        for second in range(1 if span == SECONDS else span // 2 + 1, SECONDS + 1):  # A shorter span covers the rest.
            if own.positions[second - 1] + cav.length < way.start:
                continue
            position, speed = own.positions[second], own.speeds[second]
            room = way.end - position - cav.length - speed * speed / (-2 * cav.u_min)
            used_up = max(0.0, SECOND_TRY - room / max(2 * cost.SPEED_MARGIN, speed))
            base = self._haste * second + LAST_MOMENT_COST * used_up + effort * min(second, span)
            if base >= self._least and not every:
                return
            beside = 0
            while beside < len(lane) and lane[beside].positions[second] > position:
                beside += 1
            for index in range(beside - 1 if beside and self._yields(lane[beside - 1]) else beside, beside + 1):
                known = self._found.get(index)
                bar = (math.inf if known is None else known.cost) if every else self._least
                self._try_gap(own, second, index, base + surcharges[index], bar)

    def _try_gap(self, own: Course, second: int, index: int, total: float, bar: float) -> None:
        """Note the manoeuvre if it costs less than `bar`. The terms that are quickest to work out come first."""
        merger, cav, lane = self._merger, own.vehicle, self._merger.lane
        time, delay = own.earliest(second, self._top_speed), 0.0
        if index:
            time = max(time, self._times[index - 1] + self._headway(own, lane[index - 1].vehicle))
        if index < len(lane):
            delay = time + self._headway(lane[index], cav) - self._times[index]
        elif own is not self.free and own.positions[second] < self._seen_from + self._top_speed * second:
            return  # Vehicles that have yet to come into view may fill this gap.
        total += merger.weight * cost.knock_on(time - self._free_time, merger.slacks)
        if total + cost.knock_on(delay, self._slacks, index + 1) >= bar:
            return
        doubt, falls_back = _doubt(second), 0.0
        if index:
            total += self._risk_of(self._slack_ahead(own, second, lane[index - 1]), doubt)
        if index < len(lane) and total < bar:
            follower = lane[index]
            slack = self._slack_behind(own, second, follower, 0.0)
            if self._yields(follower):
                falls_back = self._falling_back(own, second, follower, ROOM_TO_SPARE * doubt - slack)
                doubt /= 2  # Both do as planned.
            if falls_back:
                slack = self._slack_behind(own, second, follower, falls_back)
                if slack < 0 and own.speeds[second] < STANDING:
                    return  # It would only block the lane change that it waits for.
                delay = max(delay, follower.earliest(second, self._top_speed, falls_back) - self._times[index])
                total += EFFORT_SHARE * cost.effort(max(0.0, min(falls_back, follower.lag(second, falls_back))), second)
            total += self._risk_of(slack, doubt) + cost.knock_on(delay, self._slacks, index + 1)
        if total < bar and (total := total + self._far_lane_cost(own, second)) < bar:
            found = self._found[index] = Manoeuvre(self._vehicles, index, own, second, falls_back)
            found.cost, self._least = total, min(total, self._least)

    def _yields(self, one: Course) -> bool:
        return self._open_gaps and one.commanded and not one.merges_at

    def _headway(self, one: Course, leader: Vehicle) -> float:
        return self._courses.time_gap(one, leader) + (one.vehicle.length + one.vehicle.standstill_gap) / self._top_speed

    def _risk_of(self, slack: float, doubt: float) -> float:
        if slack < -MOST_HELP:
            return math.inf
        return self._risk * (math.exp(-slack / doubt) if slack > 0 else 1 - slack / doubt)

    def _slack_ahead(self, own: Course, second: int, leader: Course) -> float:
        cav, other = own.vehicle, leader.vehicle
        if waits_beside(other, cav):
            return -math.inf
        speed, its_speed = own.speeds[second], leader.speeds[second]
        needed = gap_needed_ahead(self._model, cav, speed, other, its_speed, self._boldness, leader.commanded)
        return leader.positions[second] - own.positions[second] - cav.length - needed

    def _slack_behind(self, own: Course, second: int, follower: Course, falls_back: float) -> float:
        other, speed = follower.vehicle, follower.speed_at(second, falls_back)
        needed = gap_needed_behind(
            self._model, own.vehicle, own.speeds[second], other, speed, self._boldness, follower.commanded
        )
        front = follower.positions[second] - falls_back + other.length + self._streams.overrun(other)
        return own.positions[second] - front - needed

    def _falling_back(self, own: Course, second: int, follower: Course, missing: float) -> float:
        """Return how far a CAV falls back for the `missing` metres. It does not get much slower than the merger."""
        speed = follower.speeds[0]
        braking = min(float(second), max(0.0, speed - slowest_behind(own, second)) / YIELDING_DECEL)
        least_travel = speed * second - YIELDING_DECEL * braking * (second - braking / 2)
        most = follower.positions[second] - follower.positions[0] - least_travel
        eased = 1 + follower.speeds[second] / (follower.vehicle.emergency_decel * second)  # Slower, it needs less.
        return max(0.0, min(most, missing / eased))

    def _far_lane_cost(self, own: Course, second: int) -> float:
        """The filter refuses a change while a driver just ahead in the lane beyond could take the same gap."""
        cav, speed, doubt = own.vehicle, own.speeds[second], _doubt(second)
        for other in self._merger.beyond:
            gap = present_position(other) + other.speed * second - own.positions[second] - cav.length
            if -other.length - doubt < gap < 2 * speed:
                needed = gap_needed_ahead(self._model, cav, speed, other, other.speed, 1.0, False)
                if gap < needed:
                    return FAR_LANE_COST * min(1.0, min(gap + other.length + doubt, needed - gap) / doubt)
        return 0.0


def slowest_behind(merger: Course, second: int) -> float:
    """Return the speed under which a CAV does not go to make room, or each merger would slow the lane further."""
    return max(0.0, min(merger.speeds[0], merger.speeds[second]) - cost.SPEED_MARGIN)


def _doubt(second: int) -> float:
    return DOUBT + DOUBT_PER_SECOND * second
