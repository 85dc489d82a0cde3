"""Where the vehicles of one lane will be after a few seconds.

A human's place is the predictor's. A CAV drives as freely as its leader lets it, and so does a human who is given a new
leader by a merge:

    x_i(T) = min(free_i(T), x_k(T) - s_i)

The spacing s_i is the one that the vehicle wants at its leader's speed.
"""

import math
from collections.abc import Mapping
from typing import Final

from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.neighbours import present_position
from cavmerge.control.robust import cost
from cavmerge.control.safety.model import Model
from cavmerge.control.traffic import Context, Traffic, Vehicle

LOOK_AHEAD: Final = 8.0  # s that a decision looks ahead; further on, a prediction is off by more than a gap's length
LAST_CHANCE: Final = 2.0  # s before a lane change within which a new plan can no longer make up for an error
PIECES: Final = 5  # steps in which free driving is followed: one or two seconds each


class Forecast:
    """One vehicle at the horizon."""

    def __init__(self, vehicle: Vehicle, commanded: bool, position: float, speed: float) -> None:
        self.vehicle, self.commanded, self.position, self.speed = vehicle, commanded, position, speed
        self.behind = 0.0
        """The metres by which a human may be behind `position`, by the bounds of the prediction."""


class Streams:
    """Forecasts the lanes, for the choice of gaps and lanes."""

    def __init__(self, context: Context) -> None:
        self._lanes, self._model = context.corridor.lanes, Model(context)
        self._paths: Mapping[str, Trajectory] = {}
        self.traffic = Traffic()
        self.cavs: Mapping[str, Vehicle] = {}

    def update(self, traffic: Traffic, cavs: Mapping[str, Vehicle], paths: Mapping[str, Trajectory]) -> None:
        """Take in the traffic of a decision, the CAVs that take commands, and the predictor's paths."""
        self.traffic, self.cavs, self._paths = traffic, cavs, paths

    def expected(self, vehicle: Vehicle, horizon: float) -> Forecast:
        """Return where a vehicle that takes no commands is expected, in the traffic as it is."""
        path, then = self._paths[vehicle.id], self.traffic.time + horizon
        position, speed = path.state(then)
        own = Forecast(vehicle, False, max(present_position(vehicle), position), max(0.0, speed))
        own.behind = position - path.bounds(then)[0]
        return own

    def speed_after(self, vehicle: Vehicle, seconds: float) -> float:
        return max(0.0, self._paths[vehicle.id].state(self.traffic.time + seconds)[1])

    def overrun(self, vehicle: Vehicle) -> float:
        """Return the metres by which a human may come further than expected, too late for a new plan to allow for it.

        A gap is chosen anew twice a second, so only the error of the last moments has to be kept free.
        """
        if vehicle.id in self.cavs:
            return 0.0
        path, then = self._paths[vehicle.id], self.traffic.time + LAST_CHANCE
        return path.bounds(then)[1] - path.state(then)[0]

    def free(self, vehicle: Vehicle, horizon: float) -> Forecast:
        """Return where a vehicle gets to on an empty road, under the limits and short of its lane's end."""
        commanded = vehicle.id in self.cavs
        own = self.cavs[vehicle.id] if commanded else vehicle
        lane, position, speed, piece = self._lanes[own.lane], present_position(own), own.speed, horizon / PIECES
        least = 0.0 if commanded else speed  # A human wants to go at least as fast as they do.
        cruising = position + speed * horizon
        if own.stop_by == math.inf and speed == max(least, own.desired_speed(lane.limit_at(cruising))):
            return Forecast(own, commanded, cruising, speed)
        for _ in range(PIECES):
            front = position + own.length + speed * piece / 2
            target = min(speed + own.u_max * piece, max(least, own.desired_speed(lane.limit_at(front))))
            if own.stop_by < math.inf:
                lag = -own.u_min * piece / 2
                target = min(target, math.sqrt(lag * lag - 2 * own.u_min * max(0.0, own.stop_by - front)) - lag)
            position, speed = position + piece * (speed + target) / 2, target
        return Forecast(own, commanded, min(position, own.stop_by - own.length), speed)

    def spacing(self, follower: Forecast, leader: Vehicle, speed: float) -> float:
        """Return the distance between rear bumpers that a follower keeps at `speed`."""
        own = follower.vehicle
        if follower.commanded:
            return own.length + self._model.standstill_gap(own) + self._model.time_gap(own, leader) * speed
        return own.length + own.standstill_gap + own.headway * speed

    def chain(self, vehicles: list[Vehicle], horizon: float, head_is_free: bool) -> list[Forecast]:
        """Return forecasts for consecutive vehicles. A CAV at the head that is not free keeps its speed."""
        chain: list[Forecast] = []
        for vehicle in vehicles:
            commanded = vehicle.id in self.cavs
            own = self.free(vehicle, horizon) if commanded else self.expected(vehicle, horizon)
            if chain and (commanded or chain[-1].vehicle.lane != vehicle.lane):
                self._hold_behind(own, chain[-1])
            elif commanded and not head_is_free:
                own.position, own.speed = present_position(vehicle) + vehicle.speed * horizon, vehicle.speed
            chain.append(own)
        return chain

    def behind_leader(self, lane: list[Vehicle], place: int, horizon: float) -> Forecast:
        """Return how far a merger would get if only its leader held it back. What it loses to merge comes on top."""
        own = self.free(lane[place], horizon)
        if place:
            self._hold_behind(own, self.chain([lane[place - 1]], horizon, True)[0])
        return own

    def slacks(self, chain: list[Forecast]) -> list[float]:
        """Return the seconds that each vehicle could lose to its leader at no cost. The first has none."""
        slacks = [0.0]
        for index in range(1, len(chain)):
            ahead, one = chain[index - 1], chain[index]
            spare = ahead.position - one.position - self.spacing(one, ahead.vehicle, one.speed)
            slacks.append(cost.seconds(max(0.0, spare), one.speed))
        return slacks

    def _hold_behind(self, own: Forecast, leader: Forecast) -> None:
        position = leader.position - self.spacing(own, leader.vehicle, leader.speed)
        if position < own.position:
            own.position, own.speed = max(present_position(own.vehicle), position), min(own.speed, leader.speed)
