"""The merge order at a junction, and a crossing time for every vehicle in it."""

import math
from collections.abc import Mapping
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import MAIN, RAMP
from cavmerge.control.motion.trajectory import Trajectory, earliest_arrival, free_driving
from cavmerge.control.neighbours import line_up, present_position
from cavmerge.control.safety.model import CRAWLING, STANDING, Model
from cavmerge.control.safety.precedence import Precedence, Slot
from cavmerge.control.traffic import Context, Traffic, Vehicle

PERIOD: Final = 0.5  # s between decisions, unless a vehicle comes or goes.
LONGEST_WAIT: Final = 600.0  # s; a vehicle that takes longer than this to cross is standing.
FOLLOWING: Final = 3.0  # s of time gap under which a driver at their leader's speed is following it.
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
        self._layout, self._t_min = context.layout, context.parameters.crossing_gap_s
        self._precedence, self._model = Precedence(context), Model(context)
        self._revision, self._due = -1, -math.inf
        self._usual_gap, self._gaps_seen = 0.0, 0
        """The mean time gap of the drivers who were seen following. Slots that are too tight for them make a queue."""
        self._ranks: Mapping[str, int] = {}
        self.overruled: dict[str, str] = {}
        """For a CAV whose place is not the one that was asked for, the vehicle with which it had to swap."""
        self.slots: dict[str, Slot] = {}
        self.order: list[Slot] = []
        self.last_crossing = [-math.inf, -math.inf]
        """By road. It outlasts a vehicle that leaves the network at the conflict point."""
        self.last_to_cross: list[Vehicle | None] = [None, None]

    def is_due(self, traffic: Traffic, cavs: Mapping[str, Vehicle]) -> bool:
        """Tell whether the schedule is old, or a vehicle has come or gone since it was made."""
        if traffic.time >= self._due or not (traffic.revision == self._revision or self._is_current(traffic, cavs)):
            return True
        self._revision = traffic.revision
        return False

    def update(
        self, traffic: Traffic, cavs: Mapping[str, Vehicle], ranks: Mapping[str, int], paths: Mapping[str, Trajectory]
    ) -> None:
        """Make the schedule anew. Vehicles without `ranks` go as they come. `paths` are the humans' predictions."""
        time = traffic.time
        self._revision, self._due, self._ranks = traffic.revision, time + PERIOD - 1e-6, ranks
        self.overruled = {}
        mains, ramps = self._update_slots(traffic, cavs)
        self.order = self._interleave(self._merging(mains, time, paths), self._merging(ramps, time, paths), time)
        for rank, slot in enumerate(self.order):
            slot.rank = float(rank)

    def headway(self, slot: Slot, ahead: Slot) -> float:
        """Return the time that a vehicle needs behind another at the conflict point."""
        own, cav, speed = slot.vehicle, slot.cav, max(ahead.speed, CRAWLING)
        if cav is None:
            return max(own.headway, self._usual_gap) + (own.length + own.standstill_gap) / max(speed, own.speed)
        gap = self._model.time_gap(cav, ahead.vehicle) + (cav.length + self._model.standstill_gap(cav)) / speed
        return gap if own.road == ahead.vehicle.road else max(gap, self._t_min)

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
            slot.front = slot.rear + vehicle.length
            slot.leader = leader = None if place.leader is None else self.slots[place.leader.id]
            if leader is not None and not vehicle.is_cav:
                self._note_gap(vehicle, leader.rear - slot.front, leader.vehicle.speed)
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

    def _note_gap(self, driver: Vehicle, gap: float, leader_speed: float) -> None:
        if driver.speed > CRAWLING and abs(leader_speed - driver.speed) < STANDING:
            time_gap = (gap - driver.standstill_gap) / driver.speed
            if 0 < time_gap < FOLLOWING:
                self._gaps_seen += 1
                self._usual_gap += (time_gap - self._usual_gap) / self._gaps_seen

    def _merging(self, queue: list[Slot], time: float, paths: Mapping[str, Trajectory]) -> list[Slot]:
        """Note when a road's vehicles can cross, and return those that will merge, the head last. Others only lead."""
        for slot in queue:
            vehicle = slot.vehicle
            if slot.rear >= 0:
                if not slot.crossed:
                    self._cross(slot, time - slot.rear / max(vehicle.speed, STANDING))
                slot.speed = vehicle.speed
            elif slot.cav:
                duration, slot.speed = earliest_arrival(slot.cav, self._layout.approaches[vehicle.road])
                slot.soonest = slot.expected = time + duration
            else:
                self._expect_human(slot, time, paths.get(vehicle.id))
        return [slot for slot in reversed(queue) if slot.vehicle.merging]

    def _expect_human(self, slot: Slot, time: float, predicted: Trajectory | None) -> None:
        """A driver crosses when they are predicted to, but no sooner than a free road and their leader allow."""
        driver, leader = slot.vehicle, slot.leader
        desired = driver.desired_speed(self._layout.approaches[driver.road].limit_at(slot.front))
        path = free_driving(time, driver, slot.rear, desired)
        crossing = slot.soonest = path.time_at(0.0)
        if predicted is not None and driver.speed > CRAWLING:  # In a queue, the order sets who crosses when.
            later = predicted.time_at(0.0)
            if crossing < later < time + LONGEST_WAIT and predicted.state(later)[1] > CRAWLING:
                path, crossing = predicted, later
        slot.expected, slot.speed = crossing, path.state(crossing)[1]
        if leader is not None and leader.expected < math.inf:
            present = (leader.rear - slot.rear) / max(driver.speed, CRAWLING)
            behind = leader.expected + min(present, self.headway(slot, leader))
            if behind > crossing:
                slot.expected, slot.speed = behind, min(slot.speed, max(leader.speed, CRAWLING))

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
        forced, ranks = self._precedence.forced(main, ramp, time), self._ranks
        if main.vehicle.id not in ranks or ramp.vehicle.id not in ranks:
            return forced or first_come(main, ramp)
        asked, other = (main, ramp) if ranks[main.vehicle.id] < ranks[ramp.vehicle.id] else (ramp, main)
        if forced is other and asked.cav is not None:
            self.overruled[asked.vehicle.id] = other.vehicle.id
        elif forced is other and other.cav is not None:
            self.overruled[other.vehicle.id] = asked.vehicle.id
        return forced or asked

    def _cross(self, slot: Slot, time: float) -> None:
        slot.crossed = True
        slot.time = slot.soonest = slot.expected = time
        road = slot.vehicle.road
        if time > self.last_crossing[road]:
            self.last_crossing[road], self.last_to_cross[road] = time, slot.vehicle

    def _fit(self, slot: Slot, rival: Slot | None) -> None:
        """Set the soonest crossing time behind the leader and the rival."""
        slot.rival = rival
        if slot.crossed:
            return
        time, leader = slot.expected, slot.leader
        if slot.cav:
            time = max(time, self.last_crossing[1 - slot.vehicle.road] + self._t_min)
            if leader and leader.time < math.inf:
                time = max(time, leader.time + self.headway(slot, leader))
            if rival:
                time = max(time, rival.time + self.headway(slot, rival))
        elif rival:
            headway = max(slot.vehicle.headway, self._usual_gap)
            time = max(time, rival.time + headway)
            if leader and leader.time < math.inf:
                time = max(time, leader.time + min(headway, slot.expected - leader.expected))
        slot.time = time
