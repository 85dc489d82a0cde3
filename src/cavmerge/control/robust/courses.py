"""Roll the vehicles around a merging CAV forward, second by second.

A human changes speed as the predictor says, and a CAV drives freely. Each is held behind its leader by a law like the
filter's barrier, so that a slowdown further on reaches the gap in time. This only informs a plan: SUMO moves them all.
"""

import math
from typing import Final

from cavmerge.control.corridor import Opening
from cavmerge.control.neighbours import present_position
from cavmerge.control.robust import cost
from cavmerge.control.robust.stream import Streams
from cavmerge.control.safety.following import RELAXING_SPEED
from cavmerge.control.safety.model import BRAKING_SHARE, CLEARANCE, COMFORT_DECEL, Model
from cavmerge.control.traffic import Context, Vehicle

SECONDS: Final = 11  # that are rolled forward, which covers an acceleration lane at motorway speed
HUMAN_ACCEL_SHARE: Final = 0.5  # of their class's acceleration, which is what drivers use in traffic
CATCHING_UP: Final = 0.3  # of the speed that a human lacks to a faster leader, which they gain in each second
_KNEE: Final = 3.0  # m/s of closing speed, above which a follower's approach is limited by comfortable braking
_SIGHT: Final = 3.0  # s ahead within which a merger looks for the speed of the lane beside it


class Course:
    """Where one vehicle's rear bumper is, and how fast it goes, now and after each second."""

    def __init__(self, vehicle: Vehicle, commanded: bool) -> None:
        self.vehicle, self.commanded = vehicle, commanded
        self.positions: list[float] = [present_position(vehicle)]
        self.speeds: list[float] = [vehicle.speed]
        self.merges_at = 0
        """The second in which it changes lane, if it is a merger that has a plan."""
        self.first_input = math.inf
        """The most that a merger may accelerate now, if it is to keep to this course."""

    def speed_at(self, second: int, falls_back: float) -> float:
        """Return its speed if, by then, it has fallen back from this course by so many metres at a steady rate."""
        return max(0.0, self.speeds[second] - 2 * falls_back / second)

    def lag(self, second: int, falls_back: float) -> float:
        """Return how far it is then behind where its present speed would take it."""
        return self.positions[0] + self.speeds[0] * second - self.positions[second] + falls_back

    def earliest(self, second: int, top_speed: float, falls_back: float = 0.0) -> float:
        """Return when it would pass position 0, if it sped up to `top_speed` after `second`. Delays are its changes."""
        short = max(0.0, top_speed - self.speed_at(second, falls_back))
        accel = self.vehicle.u_max * (1.0 if self.commanded else HUMAN_ACCEL_SHARE)
        return second + (short * short / (2 * accel) + falls_back - self.positions[second]) / top_speed


class Courses:
    """The courses of one decision. Each merger's plan becomes part of the lane that the next merger sees."""

    def __init__(self, context: Context, streams: Streams) -> None:
        self._streams, self._model, self._lanes = streams, Model(context), context.corridor.lanes
        self._final_share = 0.5 if context.ballistic else 0.5 + context.step / 2
        """The part of a second for which the speed at its end counts."""
        self._planned: dict[str, Course] = {}
        self._yielding: dict[str, float] = {}

    def clear(self) -> None:
        self._planned.clear()
        self._yielding.clear()

    def desired_speed(self, merger: Vehicle, way: Opening) -> float:
        """Return the speed that a merger wants in the lane that it enters."""
        return merger.desired_speed(self._lanes[way.lane].limit_at(way.end - merger.length))

    def time_gap(self, own: Course, leader: Vehicle) -> float:
        return self._model.time_gap(own.vehicle, leader) if own.commanded else own.vehicle.headway

    def chain(self, vehicles: list[Vehicle]) -> list[Course]:
        """Return the courses of consecutive vehicles, some of which may be mergers with a plan."""
        chain: list[Course] = []
        in_lane: Course | None = None
        for vehicle in vehicles:
            own = self._planned.get(vehicle.id) or self._follower(vehicle, chain[-1] if chain else None, in_lane)
            chain.append(own)
            if not own.merges_at:
                in_lane = own
        return chain

    def merger(
        self, cav: Vehicle, leader: Course | None, way: Opening, beside: list[Course], most: float, span: int
    ) -> Course:
        """Return a merger's course in its own lane, if it accelerates at no more than `most` for `span` seconds."""
        own, lane = Course(cav, True), self._lanes[cav.lane]
        for second in range(1, SECONDS + 1):
            front, speed = own.positions[-1] + cav.length, own.speeds[-1]
            cap = speed + most if second <= span else math.inf
            if front + 2 * speed > way.start:  # If it raced past a slow lane, it would have to merge from a stop.
                cap = min(cap, max(speed - COMFORT_DECEL, _pace_beside(own, beside, second)))
            if second == 1:
                own.first_input = cap - speed
            room = max(0.0, cav.stop_by - CLEARANCE - front - speed)
            cap = min(cap, max(speed + cav.u_min, math.sqrt(-2 * BRAKING_SHARE * cav.u_min * room)))
            wanted = min(cap, min(speed + cav.u_max, cav.desired_speed(lane.limit_at(front))))
            has_left = leader is not None and 0 < leader.merges_at < second
            self._advance(own, wanted, None if has_left else leader)
        return own

    def commit(self, merger: Course, second: int, way: Opening, leader: Course | None) -> None:
        """Take it that a merger changes lane in `second`, and follows `leader` from then on."""
        del merger.positions[second + 1 :], merger.speeds[second + 1 :]
        cav = merger.vehicle
        desired = self.desired_speed(cav, way)
        for _ in range(second, SECONDS):
            self._advance(merger, min(desired, merger.speeds[-1] + cav.u_max), leader)
        merger.merges_at, self._planned[cav.id] = second, merger

    def note_yielding(self, cav: Vehicle, acceleration: float) -> None:
        """Take it that a CAV keeps to this acceleration until the merger ahead of it has changed lane."""
        self._yielding[cav.id] = min(acceleration, self._yielding.get(cav.id, math.inf))

    def _follower(self, vehicle: Vehicle, ahead: Course | None, in_lane: Course | None) -> Course:
        """While `ahead` has yet to merge, the vehicle follows `in_lane`."""
        streams = self._streams
        own = Course(streams.cavs.get(vehicle.id, vehicle), vehicle.id in streams.cavs)
        vehicle, expected = own.vehicle, own.speeds[0]
        desired = vehicle.desired_speed(self._lanes[vehicle.lane].limit_at(own.positions[0]))
        merges_at, yielding = 0 if ahead is None else ahead.merges_at, self._yielding.get(vehicle.id, math.inf)
        for second in range(1, SECONDS + 1):
            leader, speed = ahead if second >= merges_at else in_lane, own.speeds[-1]
            if own.commanded:
                wanted = min(desired, speed + min(vehicle.u_max, yielding if second <= merges_at else math.inf))
            else:
                before, expected = expected, streams.speed_after(vehicle, second)
                change = expected - before
                if change >= 0 and leader is not None:
                    gain = CATCHING_UP * (leader.speeds[second] - speed)
                    change = max(change, min(HUMAN_ACCEL_SHARE * vehicle.u_max, gain))
                wanted = speed + change
            self._advance(own, wanted, leader)
        return own

    def _advance(self, own: Course, wanted: float, leader: Course | None) -> None:
        """Add one second, at the end of which the vehicle has the `wanted` speed unless its leader holds it back."""
        vehicle, second, position, speed = own.vehicle, len(own.speeds), own.positions[-1], own.speeds[-1]
        if leader is not None:
            time_gap = self.time_gap(own, leader.vehicle)
            gap = leader.positions[second - 1] - position - vehicle.length
            surplus = gap - vehicle.standstill_gap - time_gap * speed
            closing = max(-RELAXING_SPEED, surplus / 2)
            if surplus > 0:
                closing = math.sqrt(_KNEE * _KNEE + 2 * COMFORT_DECEL * surplus) - _KNEE
            closing += (leader.speeds[second - 1] + leader.speeds[second]) / 2 - speed
            wanted = min(wanted, speed + max(vehicle.u_min, closing / (time_gap + 0.5)))
        wanted = max(0.0, wanted)
        own.positions.append(position + speed + self._final_share * (wanted - speed))
        own.speeds.append(wanted)


def _pace_beside(merger: Course, beside: list[Course], second: int) -> float:
    """Return a little more than the highest speed just ahead in the other lane, or infinity if that is empty."""
    position, fastest = merger.positions[-1], -math.inf
    reach = position + 2 * merger.vehicle.length + _SIGHT * merger.speeds[-1]
    for one in beside:
        if position < one.positions[second - 1] < reach:
            fastest = max(fastest, one.speeds[second])
    return fastest + cost.SPEED_MARGIN if fastest > -math.inf else math.inf
