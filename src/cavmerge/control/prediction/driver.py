"""What is learned of one driver from their positions and speeds: a time shift, a free speed and a trend."""

import math
from typing import Final

from mypy_extensions import mypyc_attr

from cavmerge.control.corridor import Lane
from cavmerge.control.traffic import Vehicle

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
