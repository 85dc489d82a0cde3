"""Where the vehicles of one lane will be after a few seconds: Newell's model, bounded by free driving.

    x_i(T) = min(free_i(T), x_k(T) - s_i)

The spacing s_i is the one that the vehicle wants at its leader's speed, or its present one if that is less.
"""

import math
from typing import Final

from cavmerge.control.motion.arcs import between_states
from cavmerge.control.motion.trajectory import Trajectory
from cavmerge.control.prediction.forecaster import Forecaster
from cavmerge.control.robust import cost
from cavmerge.control.safety.model import Model
from cavmerge.control.safety.surroundings import Surroundings, present_position
from cavmerge.control.traffic import Context, Traffic, Vehicle

HUMAN_EFFORT: Final = 0.8  # share of their type's acceleration that drivers use on average, up to their desired speed
LOOK_AHEAD: Final = 8.0  # s that a decision looks ahead; further on, a prediction is off by more than a gap's length
PIECES: Final = 5  # steps in which free driving is followed: one or two seconds each


class Forecast:
    """One vehicle at the horizon."""

    def __init__(self, vehicle: Vehicle, commanded: bool, position: float, speed: float) -> None:
        self.vehicle, self.commanded, self.position, self.speed = vehicle, commanded, position, speed
        self.ahead = self.behind = 0.0
        """The metres by which a human may be ahead of `position`, or behind it: the forecast's 90% interval."""


class Streams:
    def __init__(self, context: Context, surroundings: Surroundings) -> None:
        self._around, self._lanes, self._model = surroundings, context.corridor.lanes, Model(context)
        self._forecaster, self._margins = Forecaster(context), context.parameters.forecast_margins
        self._traffic = Traffic()

    def observe(self, traffic: Traffic) -> None:
        """Learn the drivers from the traffic of one step."""
        self._traffic = traffic
        self._forecaster.update(traffic)

    def headway(self, vehicle: Vehicle) -> float:
        """Return the time gap that a driver has been seen to keep. No safety rule may use it."""
        return vehicle.headway if vehicle.is_cav else self._forecaster.time_shift(vehicle)

    def free(self, vehicle: Vehicle, horizon: float) -> Forecast:
        """Return where a vehicle gets to on an empty road, under the limits and short of its lane's end."""
        cav = self._around.cavs.get(vehicle.id)
        own = cav or vehicle
        position, speed, piece = present_position(own), own.speed, horizon / PIECES
        if own.stop_by == math.inf and speed == own.desired_speed(
            self._lanes[own.lane].limit_at(position + speed * horizon)
        ):
            return Forecast(own, cav is not None, position + speed * horizon, speed)
        for _ in range(PIECES):
            front = position + own.length + speed * piece / 2
            desired = own.desired_speed(self._lanes[own.lane].limit_at(front))
            share = speed / desired
            accel = own.u_max if cav else own.u_max * HUMAN_EFFORT * (1 - share * share)
            target = min(speed + accel * piece, desired)
            if own.stop_by < math.inf:
                lag = -own.u_min * piece / 2
                target = min(target, math.sqrt(lag * lag - 2 * own.u_min * max(0.0, own.stop_by - front)) - lag)
            position, speed = position + piece * (speed + target) / 2, target
        return Forecast(own, cav is not None, min(position, own.stop_by - own.length), speed)

    def spacing(self, follower: Forecast, leader: Vehicle, speed: float) -> float:
        """Return the distance between rear bumpers that a follower keeps at `speed`."""
        own = follower.vehicle
        if follower.commanded:
            return own.length + self._model.standstill_gap(own) + self._model.time_gap(own, leader) * speed
        return own.length + own.standstill_gap + own.headway * speed

    def chain(self, vehicles: list[Vehicle], horizon: float, head_is_free: bool) -> list[Forecast]:
        """Return forecasts for consecutive vehicles. A head that is not free keeps its speed."""
        chain: list[Forecast] = []
        for vehicle in vehicles:
            own = self.free(vehicle, horizon)
            if chain:
                self._hold_behind(own, chain[-1], horizon)
            elif not head_is_free:
                own.position, own.speed = present_position(vehicle) + vehicle.speed * horizon, vehicle.speed
            if self._margins and not own.commanded:
                expected = self._forecaster.forecast(vehicle, horizon)
                own.ahead, own.behind = expected.high - expected.distance, expected.distance - expected.low
            chain.append(own)
        return chain

    def behind_leader(self, lane: list[Vehicle], place: int, horizon: float) -> Forecast:
        """Return one vehicle's forecast. Its leader keeps its speed, unless that is pulling away or is a CAV."""
        own = self.free(lane[place], horizon)
        if place:
            leader = lane[place - 1]
            free = leader.speed > own.vehicle.speed or leader.id in self._around.cavs
            self._hold_behind(own, self.chain([leader], horizon, free)[0], horizon)
        return own

    def slacks(self, chain: list[Forecast]) -> list[float]:
        """Return the seconds that each vehicle could lose to its leader at no cost. The first has none."""
        slacks = [0.0]
        for index in range(1, len(chain)):
            ahead, one = chain[index - 1], chain[index]
            spare = ahead.position - one.position - self.spacing(one, ahead.vehicle, one.speed)
            slacks.append(cost.seconds(max(0.0, spare), one.speed))
        return slacks

    def paths(self, lane: list[Vehicle], time: float) -> dict[str, Trajectory]:
        paths, present = {}, {one.id for vehicles in self._traffic.lanes for one in vehicles}
        for one in self.chain([one for one in lane if one.id in present], LOOK_AHEAD, True):
            now = one.vehicle
            paths[now.id] = between_states(time, present_position(now), now.speed, one.position, one.speed, LOOK_AHEAD)
        return paths

    def _hold_behind(self, own: Forecast, leader: Forecast, horizon: float) -> None:
        """A driver keeps about the present spacing, unless that is over twice the usual one: then they are free."""
        vehicle, ahead = own.vehicle, leader.vehicle
        spacing, now = self.spacing(own, ahead, leader.speed), present_position(vehicle)
        if vehicle.lane == ahead.lane and not own.commanded:
            present = present_position(ahead) - now
            kept = present + vehicle.headway * (leader.speed - ahead.speed)
            closed = kept + min(0.0, ahead.speed - vehicle.speed) * horizon / 2
            spacing = max(min(spacing, kept), min(closed, 2 * spacing))
        if leader.position - spacing < own.position:
            own.position, own.speed = max(now, leader.position - spacing), min(own.speed, leader.speed)
