"""What is learned of each driver from their motion: whom they follow, a time shift, a free speed and a trend."""

import math
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import NO_LANE, Lane
from cavmerge.control.neighbours import next_ahead
from cavmerge.control.traffic import Context, Traffic, Vehicle

FOLLOWING: Final = 3.0  # s of time gap under which a driver counts as following, and over which as driving freely
LEAST_SHIFT: Final = 0.5  # s; a shorter time gap is a passing one, as after a cut-in
CRAWLING: Final = 3.0  # m/s under which a gap says more of the standstill distance than of the time shift
SHIFT_MEMORY: Final = 5.0  # s of following over which the time shift is averaged
FIRST_GUESS: Final = 0.5  # s of following that the first guess of the time shift counts for
FREE_MEMORY: Final = 3.0  # s of free driving over which the free speed is averaged
STEADY: Final = 0.25  # m/s^2 within which a driver on a free road counts as having reached their free speed
TREND_MEMORY: Final = 2.0  # s over which the trend of the speed is averaged
QUICK_MEMORY: Final = 0.7  # s for the recent acceleration, which is about a driver's reaction time
NOISE_MEMORY: Final = 4.0  # s that are added to both for each m/s of noise in the measured speeds
END_IN_SIGHT: Final = 200.0  # m before a lane's end or a stop line, within which no driver counts as free
JUMP: Final = 30.0  # m from the expected position at which a reading belongs to a new trip, or to a new lap
FIRST_INTERVAL: Final = 0.5  # s that the very first reading counts for
DRIVERS_REMEMBERED: Final = 20.0  # who have left, and whose mean time shift is the first guess for a newcomer
MERGE_IN_SIGHT: Final = 300.0  # m before the end of a lane, within which its drivers and their neighbours interact


@mypyc_attr(serializable=True)
class Averaging:
    """The time between two readings, and the share that the newer one gets in each running average."""

    def __init__(self, seconds: float, speed_noise: float) -> None:
        self.seconds = seconds
        self.quick = 1 - math.exp(-seconds / (QUICK_MEMORY + NOISE_MEMORY * speed_noise))
        self.trend = 1 - math.exp(-seconds / (TREND_MEMORY + NOISE_MEMORY * speed_noise))
        self.free = 1 - math.exp(-seconds / FREE_MEMORY)


@mypyc_attr(serializable=True)
class Driver:
    """A vehicle's latest reading, and the estimates made from all earlier ones."""

    def __init__(self, vehicle: Vehicle, lane: Lane, time_shift: float) -> None:
        self.vehicle, self.lane = vehicle, lane
        self.position, self.speed = vehicle.position + vehicle.speed * vehicle.age, vehicle.speed
        self.lane_index = vehicle.lane
        self.seen = -math.inf
        """The time of the latest reading."""
        self.leader: Driver | None = None
        self.gap = math.inf
        """The bumper gap to the leader, less the standstill gap."""
        self.time_shift = time_shift
        """Newell's tau: the seconds after which the driver repeats what the leader did."""
        self.speed_factor = vehicle.speed_factor
        """The driver's free speed, as a multiple of the speed limit."""
        self.acceleration = 0.0
        self.trend = 0.0
        """The mean acceleration of about the last second, and of the last few seconds."""
        self.followed = 0.0
        """The seconds of following that the time shift rests on."""
        self._drove_freely = False

    def continues_as(self, vehicle: Vehicle, elapsed: float) -> bool:
        """Tell whether a reading can be of the same trip. SUMO may teleport a vehicle, or give its id to another."""
        expected = self.position + elapsed * (self.speed + vehicle.speed) / 2
        return abs(vehicle.position + vehicle.speed * vehicle.age - expected) < JUMP

    def read(self, vehicle: Vehicle, lane: Lane, averaging: Averaging) -> None:
        """Take a new reading of the position and the speed."""
        if self.seen > -math.inf:
            change = (vehicle.speed - self.speed) / averaging.seconds
            self.acceleration += averaging.quick * (change - self.acceleration)
            self.trend += averaging.trend * (change - self.trend)
        self.vehicle, self.lane = vehicle, lane
        self.position, self.speed = vehicle.position + vehicle.speed * vehicle.age, vehicle.speed

    def follow(self, leader: "Driver | None") -> None:
        self.leader, vehicle = leader, self.vehicle
        self.gap = math.inf
        if leader is not None:
            self.gap = leader.position - self.position - vehicle.length - vehicle.standstill_gap

    def time_gap(self) -> float:
        return max(0.0, self.gap) / max(self.speed, CRAWLING)

    def learn(self, averaging: Averaging) -> None:
        """A driver who follows shows their time shift, and one who drives steadily on a free road their free speed."""
        time_gap, front = self.time_gap(), self.position + self.vehicle.length
        factor = self.speed / max(self.lane.limit_at(front), CRAWLING)
        if time_gap < FOLLOWING and self.speed > CRAWLING:
            self.followed = min(self.followed + averaging.seconds, SHIFT_MEMORY)
            share = min(1.0, averaging.seconds / (FIRST_GUESS + self.followed))
            self.time_shift += share * (max(time_gap, LEAST_SHIFT) - self.time_shift)
        is_free = time_gap >= FOLLOWING and self.speed > CRAWLING and self.vehicle.stop_by - front > END_IN_SIGHT
        if is_free and abs(self.trend) < STEADY:
            self.speed_factor += (averaging.free if self._drove_freely else 1.0) * (factor - self.speed_factor)
            self._drove_freely = True
        elif factor > self.speed_factor:  # Even a driver who is held up wants to go at least as fast as they do.
            self.speed_factor += averaging.quick * (factor - self.speed_factor)

    def free_speed(self, position: float) -> float:
        """Return the speed that the driver would choose at `position`, on an empty road."""
        return min(self.lane.limit_at(position) * self.speed_factor, max(self.vehicle.top_speed, self.speed))


@mypyc_attr(serializable=True)
class Roster:
    """Keeps a `Driver` for each vehicle for as long as it is on the corridor."""

    def __init__(self, context: Context) -> None:
        self._lanes, self._speed_noise = context.corridor.lanes, context.speed_noise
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
        self.queues: list[list[Vehicle]] = []
        """Each lane's vehicles without those that only reach into it, the one furthest downstream first."""

    def read(self, traffic: Traffic) -> None:
        elapsed = traffic.time - self.time
        if elapsed <= 0:  # The clock went back, so this is another run.
            self.drivers = {}
        averaging = Averaging(elapsed if 0 < elapsed < math.inf else FIRST_INTERVAL, self._speed_noise)
        self.time, self.queues = traffic.time, []
        seen = 0
        for index, vehicles in enumerate(traffic.lanes):
            queue: list[Vehicle] = []
            for vehicle in vehicles:
                if vehicle.second_lane != index or vehicle.lane == index:
                    driver = self._driver_of(vehicle, index, averaging)
                    driver.follow(self.drivers[queue[-1].id] if queue else self._leader_beyond(index))
                    driver.learn(averaging)
                    queue.append(vehicle)
            self.queues.append(queue)
            seen += len(queue)
        if seen != len(self.drivers):
            self._drop_those_gone()

    def rivals(self, driver: Driver) -> list[Driver]:
        """Return the next driver ahead in each neighbouring lane, if one of the two lanes is about to end."""
        found, index = [], driver.lane_index
        for other in self._neighbours[index]:
            ahead = self._next_ahead(other, driver.position)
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
        return self._next_ahead(lane.joins, lane.end)

    def _next_ahead(self, lane: int, position: float) -> Driver | None:
        ahead = next_ahead(self.queues[lane], position) if 0 <= lane < len(self.queues) else None
        return None if ahead is None else self.drivers[ahead.id]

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
