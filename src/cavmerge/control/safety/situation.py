"""Put one step's traffic before the kernel: which bodies concern a CAV, and what is known of their next step.

The proof covers the kernel's arithmetic. That no body is missing here is what the monitor checks.
"""

import math

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import KEEP, LEFT, MAIN, NO_LANE, RAMP
from cavmerge.control.drivers import SPEEDING, assumption_for
from cavmerge.control.kernel import invariant
from cavmerge.control.kernel.invariant import Crossing, Neighbour, Rival
from cavmerge.control.kernel.motion import Body, commanded, least_to_stop, most_to_stop, next_speed, travel
from cavmerge.control.neighbours import Surroundings, overlaps, present_position
from cavmerge.control.safety.bodies import BUMPER_MARGIN, Bodies
from cavmerge.control.safety.model import CLEARANCE, STANDING
from cavmerge.control.safety.rules import Refusal
from cavmerge.control.traffic import NOISE_SIGMAS, Context, Vehicle


@mypyc_attr(acyclic=True, free_list_len=1)  # Two are made for each CAV at each step.
class Question:
    """What the kernel is asked of one CAV's acceleration, with the vehicles that its leaders and rivals stand for."""

    def __init__(self, body: Body, end: float) -> None:
        self.body, self.end = body, end
        self.leaders: list[Neighbour] = []
        self.leading: list[Vehicle] = []
        self.crossing: Crossing | None = None
        self.rivals: list[Vehicle] = []


@mypyc_attr(serializable=True)
class Situation:
    """CAVs are checked one after the other, and each is told what has been decided for those before it."""

    def __init__(self, context: Context, surroundings: Surroundings) -> None:
        self.bodies = Bodies(context)
        self.steps, self._around, self._lanes = self.bodies.steps, surroundings, context.corridor.lanes
        self._lines = [approach.line for approach in context.layout.approaches]
        self._at_junction = context.layout.kind != "acceleration-lane"
        self._standing = STANDING + NOISE_SIGMAS * context.speed_noise
        self.accelerations: dict[str, float] = {}
        """What each CAV that has had its turn will do in this step."""
        self.next_lanes: dict[str, int] = {}
        """The lane that each has been sent to, which is its own if it keeps it."""
        self.unchecked: set[str] = set()
        """The CAVs that SUMO drives in this step, or whose commands the kernel does not see."""

    def begin_step(self) -> None:
        self.accelerations.clear()
        self.next_lanes.clear()
        self.unchecked.clear()

    def reach(self, body: Body) -> float:
        """Return the place beyond which no rear bumper can concern a CAV in this step."""
        steps, fastest = self.steps, next_speed(self.steps, body.fastest, body.peak)
        return (
            body.front + travel(steps, body.fastest, fastest) + most_to_stop(steps, fastest, body.assured) + body.margin
        )

    def question(self, cav: Vehicle, ahead: list[Vehicle] | None, yielding: tuple[str, ...]) -> Question:
        """`ahead` is what `Surroundings.ahead` has found, if the caller has looked at least as far as the kernel."""
        question = Question(self.bodies.of(cav), min(cav.stop_by + cav.reserve, self._lanes[cav.lane].seen_to))
        reach, joined = self.reach(question.body), self._lanes[cav.lane].joins
        for other in self._around.ahead(cav, reach) if ahead is None else ahead:
            is_within_reach = other.position - self.bodies.position_error < reach
            if is_within_reach and (overlaps(cav, other) or other.lane == joined or other in cav.obstacles):
                question.leaders.append(self._next_step(other, self.bodies.of(other)))
                question.leading.append(other)
        if reach > self._line(cav) and self._around.approaches_junction(cav):
            question.rivals = self._around.rivals(cav.road)
            question.crossing = Crossing(self._line(cav), [self._rival(one, yielding) for one in question.rivals])
        return question

    def neighbour(self, other: Vehicle, yielding: tuple[str, ...]) -> Neighbour:
        yields = other.id in yielding and other.id not in self._around.cavs
        if yields:
            return self.bodies.driven_freely(self.bodies.at(other, other.position, other.speed, other.age, True), 0.0)
        return self._next_step(other, self.bodies.of(other))

    def driver_later(self, driver: Vehicle, seconds: float, yields: bool) -> Rival:
        """Return the rival that a driver will be after `seconds` at their present speed. This is only a forecast."""
        rear = driver.position + driver.speed * seconds
        body = self.bodies.at(driver, rear, driver.speed, driver.age, yields)
        neighbour = self.bodies.driven_freely(body, 0.0 if yields else driver.action_step)
        return Rival(neighbour, self._line(driver), yields and self._can_wait(driver, rear))

    def refusal(
        self, cav: Vehicle, acceleration: float, direction: int, lane: int, yielding: tuple[str, ...]
    ) -> Refusal | None:
        """Return why a CAV may not move toward `lane` in this step, or None if it may.

        In the sublane model `lane` can be its own, when it moves back to the middle.
        """
        in_sublanes = cav.left < math.inf
        if lane == cav.second_lane and not in_sublanes:
            return None  # A gradual change cannot be called off, and the CAV fills both lanes already.
        body = self.bodies.of(cav)
        after = commanded(self.steps, body, acceleration)
        if lane != cav.lane and (refusal := self._road_refusal(cav, body, after, lane, yielding)) is not None:
            return refusal
        for other in self._in_strip(cav, after, direction, lane) if in_sublanes else self._in_lane(cav, after, lane):
            neighbour = self.neighbour(other, yielding)
            if not invariant.may_join(self.steps, after, neighbour):
                is_ahead = present_position(other) + other.length > cav.position + cav.length
                rule = "gap-ahead" if is_ahead else "gap-behind"
                is_far = other.lane not in (lane, cav.lane) and other.second_lane != lane and self._is_far(other, lane)
                return Refusal("far-lane" if is_far else rule, other.id, not is_ahead and other.speed < STANDING)
        return None

    def _next_step(self, other: Vehicle, now: Body) -> Neighbour:
        if other.id not in self._around.cavs:
            return self.bodies.driven_freely(now, other.action_step)
        if self.bodies.are_exact and other.id in self.accelerations:
            return self.bodies.driven_at(now, self.accelerations[other.id])
        return self.bodies.driven_freely(now, other.action_step if other.id in self.unchecked else 0.0)

    def _line(self, vehicle: Vehicle) -> float:
        """Where a junction is very short, a vehicle that waits there still keeps its margin to one that has passed."""
        return min(self._lines[vehicle.road], -vehicle.min_gap - BUMPER_MARGIN) if self._at_junction else math.inf

    def _rival(self, other: Vehicle, yielding: tuple[str, ...]) -> Rival:
        line, cav = self._line(other), self._around.cavs.get(other.id)
        if cav is not None and other.id not in self.unchecked:
            # One that has had its turn has claimed the junction or not. Any other will be checked against this CAV.
            body = self.bodies.of(cav)
            if other.id in self.accelerations:
                body = commanded(self.steps, body, self.accelerations[other.id])
            stays_out = not invariant.has_claimed(self.steps, body, line)
        else:
            stays_out = other.id in yielding and self._can_wait(other, other.position)
        return Rival(self.neighbour(other, yielding), line, stays_out)

    def _can_wait(self, driver: Vehicle, rear: float) -> bool:
        """Tell whether a driver stands short of the conflict point, or can stop at the line with normal braking.

        An old reading is judged as it was taken: a driver who yields has kept able to stop since.
        """
        decel = min(-driver.u_min, assumption_for("passenger").decel)  # Few riders use what their class could.
        stop = rear + driver.length + least_to_stop(self.steps, driver.speed, decel)
        return (driver.speed < self._standing and rear + driver.length <= 0) or stop < self._line(driver)

    def _road_refusal(
        self, cav: Vehicle, body: Body, after: Body, index: int, yielding: tuple[str, ...]
    ) -> Refusal | None:
        """Check the new lane's end, what cannot be seen of it, and its junction."""
        lane, steps = self._lanes[index], self.steps
        end = cav.lane_ends[index] if cav.lane_ends else math.inf
        if end < cav.stop_by and invariant.room_to_spare(steps, after, end) < 0:
            return Refusal("lane-end")
        if not invariant.keeps_short(steps, body, after, lane.seen_to):
            return Refusal("unseen-road")
        if lane.seen_from > -math.inf:
            unseen = fast_car(lane.seen_from, lane.limit_at(lane.seen_from))
            if not invariant.holds(steps, self.neighbour(unseen, ()).alert, after):
                return Refusal("unseen-road")
        if self._at_junction and index in (MAIN, RAMP) and cav.merging:
            line = min(self._lines[index], -body.margin)
            for other in self._around.rivals(index) if invariant.has_claimed(steps, after, line) else ():
                if other.id != cav.id and not invariant.may_enter(steps, after, line, self._rival(other, yielding)):
                    return Refusal("near-junction", other.id)
        return None

    def _in_lane(self, cav: Vehicle, after: Body, lane: int) -> list[Vehicle]:
        """Return every vehicle that can be in `lane` after this step, where a change takes the whole lane at once."""
        found = [other for other in self._around.everyone(lane, after.front) if other.id != cav.id]
        edge_start, least_front = math.inf, after.rear + cav.length
        for opening in self._lanes[cav.lane].openings_for(cav.vehicle_class):
            if opening.start <= least_front and after.front <= opening.end:
                edge_start = opening.start
        for index in range(len(self._lanes)):
            if index not in (lane, cav.lane) and self._opens_into(index, lane):
                for other in self._around.everyone(index, after.front):
                    if other.id != cav.id and self._may_come_unseen(other, index, lane, edge_start, least_front):
                        found.append(other)
        return found

    def _may_come_unseen(self, other: Vehicle, index: int, lane: int, edge_start: float, cav_front: float) -> bool:
        """Tell whether a vehicle on the far side can enter `lane` in this step, without having seen the CAV there.

        SUMO changes lanes edge by edge in no fixed order, and within an edge from the front backwards.
        """
        if other.id in self.next_lanes:
            return self.next_lanes[other.id] == lane
        if other.id in self._around.cavs and other.id not in self.unchecked:
            return False  # It will be checked against this CAV.
        then = self.neighbour(other, ()).after
        least_front = then.rear + other.length
        if not self._opens_between(index, lane, least_front, then.front):
            return False
        return other.is_cav or least_front < edge_start or then.front >= cav_front

    def _in_strip(self, cav: Vehicle, after: Body, direction: int, lane: int) -> list[Vehicle]:
        """Return every vehicle that can be in the strip which a CAV sweeps in this step, and is not in line with it."""
        step = self.steps.length
        middle = (cav.left + cav.right) / 2
        sweep = min(cav.sideways_speed * step, abs(self._lanes[lane].rank - middle))
        right, left = (cav.left, cav.left + sweep) if direction == LEFT else (cav.right - sweep, cav.right)
        found = []
        for index, one in enumerate(self._lanes):
            is_beside = index in (lane, cav.lane) or self._opens_into(index, lane)
            for other in self._around.everyone(index, after.front) if is_beside else ():
                if other.left == math.inf or other.lane != index:  # Its sides are not known on this lane's scale.
                    is_there = other.second_lane != index and one.rank - 0.5 < left and one.rank + 0.5 > right
                else:
                    moves = other.sideways_speed * step
                    is_there = other.right - moves < left and other.left + moves > right and not overlaps(cav, other)
                if is_there and other.id != cav.id:
                    found.append(other)
        return found

    def _is_far(self, other: Vehicle, lane: int) -> bool:
        return other.lane != NO_LANE and self._opens_into(other.lane, lane)

    def _opens_into(self, index: int, lane: int) -> bool:
        return self._opens_between(index, lane, -math.inf, math.inf)

    def _opens_between(self, index: int, lane: int, first: float, last: float) -> bool:
        """Tell whether any class of vehicle may change from one lane to another, somewhere from `first` to `last`.

        SUMO's drivers also change lane on the junction between two openings.
        """
        one, start, end = self._lanes[index], math.inf, -math.inf
        for ways in [one.openings, *one.class_openings.values()]:
            for way in ways:
                if way.lane == lane:
                    start, end = min(start, way.start), max(end, way.end)
        return start <= last + CLEARANCE and first - CLEARANCE <= end and start <= end


def fast_car(front: float, limit: float) -> Vehicle:
    """Return the fastest passenger car that may be just out of sight."""
    car = Vehicle("", MAIN, False, front, SPEEDING * limit, 0.0)
    assumed = assumption_for(car.vehicle_class)
    car.u_max, car.u_min, car.assured_decel = assumed.accel, -assumed.decel, assumed.assured_decel
    car.peak_accel = assumed.peak_accel
    return car


def toward_middle(cav: Vehicle, rank: int) -> int:
    """Return the side on which the middle of its lane is, for a CAV in the sublane model."""
    off = (cav.left + cav.right) / 2 - rank
    return KEEP if abs(off) < 1e-3 else -LEFT if off > 0 else LEFT
