"""The drivers on a corridor's lanes: who follows whom, and who is about to merge with whom."""

import math
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import NO_LANE
from cavmerge.control.prediction.driver import FOLLOWING, SHIFT_MEMORY, Averaging, Driver
from cavmerge.control.traffic import Context, Traffic, Vehicle

FIRST_INTERVAL: Final = 0.5  # s that the very first reading counts for
DRIVERS_REMEMBERED: Final = 20.0  # who have left, and whose mean time shift is the first guess for a newcomer
MERGE_IN_SIGHT: Final = 300.0  # m before the end of a lane, within which its drivers and their neighbours interact


@mypyc_attr(serializable=True)
class Road:
    """Keeps a `Driver` for each vehicle for as long as it is on the corridor."""

    def __init__(self, context: Context) -> None:
        self._lanes, self._speed_noise = context.corridor.lanes, context.speed_noise
        self._learns = context.parameters.learn_drivers
        self._neighbours: list[list[int]] = [[] for _ in self._lanes]
        for index, lane in enumerate(self._lanes):
            for other in sorted({lane.joins, *(opening.lane for opening in lane.openings)} - {NO_LANE}):
                if other not in self._neighbours[index]:
                    self._neighbours[index].append(other)
                    self._neighbours[other].append(index)
        self._usual_shift = 1.0
        """The mean time shift of the drivers who have left, as a multiple of their class's headway."""
        self._drivers_left = 0.0
        self.time = -math.inf
        self.drivers: dict[str, Driver] = {}
        self.queues: list[list[Driver]] = []
        """Each lane's drivers, the one furthest downstream first."""

    def read(self, traffic: Traffic) -> None:
        elapsed = traffic.time - self.time
        if elapsed <= 0:  # The clock went back, so this is another run.
            self.drivers = {}
        averaging = Averaging(elapsed if 0 < elapsed < math.inf else FIRST_INTERVAL, self._speed_noise)
        self.time, self.queues = traffic.time, []
        lanes = traffic.lanes or [[one for one in traffic.vehicles if one.road == road] for road in (0, 1)]
        seen = 0
        for index, vehicles in enumerate(lanes):
            queue: list[Driver] = []
            for vehicle in vehicles:
                if vehicle.second_lane != index or vehicle.lane == index:
                    driver = self._driver_of(vehicle, index, averaging)
                    driver.follow(queue[-1] if queue else self._leader_beyond(index))
                    if self._learns:
                        driver.learn(averaging)
                    queue.append(driver)
            self.queues.append(queue)
            seen += len(queue)
        if seen != len(self.drivers):
            self._drop_those_gone()

    def rivals(self, driver: Driver) -> list[Driver]:
        """Return the next driver ahead in each neighbouring lane, if one of the two lanes is about to end."""
        found, index = [], driver.lane_index
        for other in self._neighbours[index]:
            ahead = _next_ahead(self.queues[other], driver.position) if other < len(self.queues) else None
            if ahead is not None and min(_room_left(driver), _room_left(ahead)) < MERGE_IN_SIGHT:
                found.append(ahead)
        return found

    def _driver_of(self, vehicle: Vehicle, index: int, averaging: Averaging) -> Driver:
        driver, lane = self.drivers.get(vehicle.id), self._lanes[index]
        if driver is None or not driver.continues_as(vehicle, averaging.seconds):
            driver = self.drivers[vehicle.id] = Driver(vehicle, lane, self._first_guess(vehicle))
        driver.read(vehicle, lane, averaging)
        driver.seen, driver.lane_index = self.time, index
        return driver

    def _first_guess(self, vehicle: Vehicle) -> float:
        return vehicle.headway if vehicle.is_cav else min(FOLLOWING, self._usual_shift * vehicle.headway)

    def _leader_beyond(self, index: int) -> Driver | None:
        """Return the last driver past the point where a lane flows into another."""
        lane = self._lanes[index]
        if not 0 <= lane.joins < len(self.queues):
            return None
        return _next_ahead(self.queues[lane.joins], lane.end)

    def _drop_those_gone(self) -> None:
        for name in [name for name, driver in self.drivers.items() if driver.seen != self.time]:
            driver = self.drivers.pop(name)
            driver.follow(None)  # Otherwise each driver would keep all earlier ones in memory.
            vehicle = driver.vehicle
            if driver.followed >= SHIFT_MEMORY and not vehicle.is_cav and vehicle.headway > 0:
                self._drivers_left = min(self._drivers_left + 1, DRIVERS_REMEMBERED)
                self._usual_shift += (driver.time_shift / vehicle.headway - self._usual_shift) / self._drivers_left


def _room_left(driver: Driver) -> float:
    end = driver.lane.end if driver.lane.joins != NO_LANE else driver.vehicle.stop_by
    return end - driver.position


def _next_ahead(queue: list[Driver], position: float) -> Driver | None:
    low, high = 0, len(queue)
    while low < high:
        middle = (low + high) // 2
        if queue[middle].position > position:
            low = middle + 1
        else:
            high = middle
    return queue[low - 1] if low else None
