"""The merge order at a junction, and a crossing time for every vehicle in it."""

import math
from collections.abc import Callable, Mapping
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import MAIN, RAMP
from cavmerge.control.motion.trajectory import Trajectory, earliest_arrival
from cavmerge.control.neighbours import line_up, present_position
from cavmerge.control.prediction import newell
from cavmerge.control.safety.model import CRAWLING, STANDING, Model
from cavmerge.control.safety.precedence import Precedence, Slot
from cavmerge.control.traffic import Context, Traffic, Vehicle

PERIOD: Final = 0.5  # s between decisions, unless a vehicle comes or goes.
SWITCH_COST: Final = 1.0  # s by which a choice must be better to replace the present one, so that none flickers.


def _switch_cost(one: Slot, other: Slot) -> float:
    """Return what the margin against a change of mind adds to the cost of `one` going first."""
    return -SWITCH_COST if one.rank < other.rank else SWITCH_COST if other.rank < one.rank else 0.0


def first_come(main: Slot, ramp: Slot) -> Slot:
    """Return the one that would arrive first. The time that each has stood counts in its favour."""
    return main if main.expected - main.waited + _switch_cost(main, ramp) <= ramp.expected - ramp.waited else ramp


@mypyc_attr(serializable=True)
class Schedule:
    """Orders the vehicles of the two roads, from the front backwards, within the limits that `Precedence` sets."""

    def __init__(self, context: Context) -> None:
        self._layout, parameters = context.layout, context.parameters
        self._floor, self._wave_speed = parameters.crossing_gap_s, parameters.wave_speed_mps
        self._precedence, self._model = Precedence(context), Model(context)
        self._revision, self._due = -1, -math.inf
        self.ranks: Mapping[str, int] = {}
        """The order that the controller asks for. For other vehicles, the first to come goes first."""
        self.learned_headway: Callable[[Vehicle], float] | None = None
        """A controller may know that a driver keeps a longer gap than is typical. That only makes the slots later."""
        self.learned_path: Callable[[Vehicle], Trajectory | None] | None = None
        """It may also know that a driver will cross later than free driving allows. `Slot.soonest` stays as it is."""
        self.slots: dict[str, Slot] = {}
        self.order: list[Slot] = []
        self.last_crossing = [-math.inf, -math.inf]
        """By road. It outlasts a vehicle that leaves the network at the conflict point."""

    def update(self, traffic: Traffic, cavs: Mapping[str, Vehicle]) -> bool:
        """Bring the schedule up to date if that is due, and tell whether it was."""
        time = traffic.time
        if time < self._due and (traffic.revision == self._revision or self._is_current(traffic, cavs)):
            self._revision = traffic.revision
            return False
        self._revision, self._due = traffic.revision, time + PERIOD - 1e-6
        mains, ramps = self._update_slots(traffic, cavs)
        self.order = self._interleave(self._merging(mains, time), self._merging(ramps, time), time)
        for rank, slot in enumerate(self.order):
            slot.rank = float(rank)
        return True

    def headway(self, slot: Slot, ahead: Slot) -> float:
        """Return the time that a vehicle needs behind another at the conflict point."""
        own, cav, speed = slot.vehicle, slot.cav, max(ahead.speed, CRAWLING)
        if cav is None:
            return slot.headway + (own.length + own.standstill_gap) / max(speed, own.speed)
        gap = self._model.time_gap(cav, ahead.vehicle) + (cav.length + self._model.standstill_gap(cav)) / speed
        return gap if own.road == ahead.vehicle.road else max(gap, self._floor)

    def _is_current(self, traffic: Traffic, cavs: Mapping[str, Vehicle]) -> bool:
        """Tell whether a change in the corridor has left the two merging lanes as they were."""
        for vehicle in traffic.vehicles:
            slot = self.slots.get(vehicle.id)
            if slot is None or slot.vehicle is not vehicle or slot.cav is not cavs.get(vehicle.id):
                return False
        return len(traffic.vehicles) == len(self.slots)

    def _update_slots(self, traffic: Traffic, cavs: Mapping[str, Vehicle]) -> tuple[list[Slot], list[Slot]]:
        """Return each road's vehicles, the one furthest downstream first."""
        time, before = traffic.time, self.slots
        self.slots = {}
        queues: tuple[list[Slot], list[Slot]] = ([], [])
        for place in line_up([(vehicle, vehicle.road) for vehicle in traffic.vehicles]):
            vehicle = place.vehicle
            slot = before.pop(vehicle.id, None)
            if slot is None or slot.vehicle is not vehicle:
                slot = Slot(vehicle, time)
            self.slots[vehicle.id] = slot
            slot.cav = cav = cavs.get(vehicle.id)
            slot.rear = cav.position if cav else present_position(vehicle)
            slot.front, slot.headway = slot.rear + vehicle.length, vehicle.headway
            if cav is None and self.learned_headway is not None:
                slot.headway = max(vehicle.headway, self.learned_headway(vehicle))
            slot.leader = leader = None if place.leader is None else self.slots[place.leader.id]
            (queues[0] if vehicle.road == MAIN else queues[1]).append(slot)
            if vehicle.speed > STANDING:
                slot.moved_at = time
            elif leader and leader.rear - slot.front < vehicle.length + 2 * vehicle.standstill_gap:
                slot.moved_at = leader.moved_at  # No vehicle would fit into the gap, so it is queueing.
            else:
                slot.waited = max(slot.waited, time - slot.moved_at)
        for gone in before.values():
            gone.leader = gone.rival = None  # Else each slot would keep all earlier ones in memory.
            if not gone.crossed and gone.vehicle.merging and gone.time < time + PERIOD:
                self._cross(gone, gone.time)
        return queues

    def _merging(self, queue: list[Slot], time: float) -> list[Slot]:
        """Forecast a road's vehicles, and return those that will merge, the head last. Any other only leads."""
        for slot in queue:
            vehicle = slot.vehicle
            if slot.rear >= 0:
                if not slot.crossed:
                    self._cross(slot, time - slot.rear / max(vehicle.speed, STANDING))
                slot.speed, slot.path = vehicle.speed, Trajectory(time, slot.rear, vehicle.speed)
            elif slot.cav:
                duration, slot.speed = earliest_arrival(slot.cav, self._layout.approaches[vehicle.road])
                slot.soonest = slot.expected = time + duration
            else:
                self._forecast_human(slot, time)
        return [slot for slot in reversed(queue) if slot.vehicle.merging]

    def _forecast_human(self, slot: Slot, time: float) -> None:
        driver, layout = slot.vehicle, self._layout
        desired = driver.desired_speed(layout.approaches[driver.road].limit_at(slot.front))
        path = newell.free_driving(driver, time, slot.rear, desired)
        crossing = slot.soonest = path.time_at(0.0)
        learned = None if self.learned_path is None else self.learned_path(driver)
        if learned is not None and (later := learned.time_at(0.0)) > crossing:
            path, crossing = learned, later
        leader, rival = slot.leader, slot.rival
        projected = rival and slot.rear > -layout.merging_zone and rival.rear > slot.front
        if rival and projected and (leader is None or rival.rear < leader.rear):
            leader = rival
        if leader and leader.path and leader.rear > slot.rear:
            copy, later = newell.following(slot.headway, time, slot.rear, leader.path, self._wave_speed)
            if crossing < later < time + newell.LONGEST_WAIT:
                path, crossing = copy, later
        slot.path, slot.expected, slot.speed = path, crossing, path.state(crossing)[1]

    def _interleave(self, mains: list[Slot], ramps: list[Slot], time: float) -> list[Slot]:
        order: list[Slot] = []
        last: list[Slot | None] = [None, None]
        while mains or ramps:
            if mains:
                self._fit(mains[-1], last[RAMP])
            if ramps:
                self._fit(ramps[-1], last[MAIN])
            chosen = self._first(mains[-1], ramps[-1], time) if mains and ramps else (mains or ramps)[-1]
            road = chosen.vehicle.road
            order.append((mains if road == MAIN else ramps).pop())
            last[road] = chosen
        return order

    def _first(self, main: Slot, ramp: Slot, time: float) -> Slot:
        if main.crossed or ramp.crossed:
            return main if main.front >= ramp.front else ramp
        return self._precedence.forced(main, ramp, time) or self._choose(main, ramp)

    def _choose(self, main: Slot, ramp: Slot) -> Slot:
        if main.vehicle.id in self.ranks and ramp.vehicle.id in self.ranks:
            return main if self.ranks[main.vehicle.id] < self.ranks[ramp.vehicle.id] else ramp
        return first_come(main, ramp)

    def _cross(self, slot: Slot, time: float) -> None:
        slot.crossed = True
        slot.time = slot.soonest = slot.expected = time
        self.last_crossing[slot.vehicle.road] = max(time, self.last_crossing[slot.vehicle.road])

    def _fit(self, slot: Slot, rival: Slot | None) -> None:
        """Set the soonest crossing time behind the leader and the rival."""
        slot.rival = rival
        if slot.crossed:
            return
        time, leader = slot.expected, slot.leader
        if slot.cav:
            time = max(time, self.last_crossing[1 - slot.vehicle.road] + self._floor)
            if leader and leader.time < math.inf:
                time = max(time, leader.time + self.headway(slot, leader))
            if rival:
                time = max(time, rival.time + self.headway(slot, rival))
        elif rival:
            headway = slot.headway
            time = max(time, rival.time + headway)
            if leader and leader.time < math.inf:
                time = max(time, leader.time + min(headway, slot.expected - leader.expected))
        slot.time = time
