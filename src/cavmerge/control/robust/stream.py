"""Where the vehicles of one lane will be after a few seconds.

A human's place comes from the `Forecaster`, with its interval. A CAV drives as freely as its leader lets it, and so
does a human who is given a new leader by a merge:

    x_i(T) = min(free_i(T), x_k(T) - s_i)

The spacing s_i is the one that the vehicle wants at its leader's speed. For a human it rests on the learned time shift.
"""

import math
from typing import Final

from cavmerge.control.motion.trajectory import Trajectory, between_states
from cavmerge.control.neighbours import Surroundings, present_position
from cavmerge.control.prediction.forecaster import HORIZONS, Forecaster, Travel
from cavmerge.control.prediction.inertia import BRISK, free_travel
from cavmerge.control.robust import cost
from cavmerge.control.safety.model import CRAWLING, Model
from cavmerge.control.traffic import Context, Traffic, Vehicle

LOOK_AHEAD: Final = 8.0  # s that a decision looks ahead; further on, a prediction is off by more than a gap's length
PIECES: Final = 5  # steps in which a CAV's free driving is followed: one or two seconds each


class Forecast:
    """One vehicle at the horizon."""

    def __init__(self, vehicle: Vehicle, commanded: bool, position: float, speed: float) -> None:
        self.vehicle, self.commanded, self.position, self.speed = vehicle, commanded, position, speed
        self.behind = 0.0
        """The metres by which a human may be behind `position`, by the forecast's 90% interval."""


class Streams:
    """Forecasts the vehicles for the choices of `robust`. No safety rule may use what it has learned."""

    def __init__(self, context: Context, surroundings: Surroundings) -> None:
        self._around, self._lanes, self._model = surroundings, context.corridor.lanes, Model(context)
        self._forecaster, self._margins = Forecaster(context), context.parameters.forecast_margins
        self._traffic = Traffic()
        self._asked: dict[float, dict[str, Travel]] = {}
        """The forecasts of this step, by horizon and vehicle. Most are asked for more than once."""

    def observe(self, traffic: Traffic) -> None:
        """Learn the drivers from the traffic of one step."""
        self._traffic = traffic
        self._asked.clear()
        self._forecaster.update(traffic)

    def headway(self, vehicle: Vehicle) -> float:
        """Return the time gap that a driver has been seen to keep."""
        return vehicle.headway if vehicle.is_cav else self._forecaster.time_shift(vehicle)

    def expected(self, vehicle: Vehicle, horizon: float) -> Forecast:
        """Return where a vehicle that takes no commands is expected, in the traffic as it is."""
        one = self._travel(vehicle, horizon)
        own = _after(vehicle, one.distance, horizon)
        if self._margins:
            own.behind = one.distance - one.low
        return own

    def overrun(self, follower: Forecast) -> float:
        """Return the metres by which a human may come further than expected, too late for a new plan to allow for it.

        A gap is chosen anew twice a second, so only the error of the shortest horizon has to be kept free.
        """
        if follower.commanded or not self._margins:
            return 0.0
        one = self._travel(follower.vehicle, HORIZONS[0])
        return one.high - one.distance

    def free(self, vehicle: Vehicle, horizon: float) -> Forecast:
        """Return where a vehicle gets to on an empty road, under the limits and short of its lane's end."""
        cav = self._around.cavs.get(vehicle.id)
        if cav is None:
            return _after(vehicle, free_travel(self._forecaster.driver(vehicle), horizon, BRISK), horizon)
        lane, position, speed, piece = self._lanes[cav.lane], cav.position, cav.speed, horizon / PIECES
        if cav.stop_by == math.inf and speed == cav.desired_speed(lane.limit_at(position + speed * horizon)):
            return Forecast(cav, True, position + speed * horizon, speed)
        for _ in range(PIECES):
            front = position + cav.length + speed * piece / 2
            target = min(speed + cav.u_max * piece, cav.desired_speed(lane.limit_at(front)))
            if cav.stop_by < math.inf:
                lag = -cav.u_min * piece / 2
                target = min(target, math.sqrt(lag * lag - 2 * cav.u_min * max(0.0, cav.stop_by - front)) - lag)
            position, speed = position + piece * (speed + target) / 2, target
        return Forecast(cav, True, min(position, cav.stop_by - cav.length), speed)

    def spacing(self, follower: Forecast, leader: Vehicle, speed: float) -> float:
        """Return the distance between rear bumpers that a follower keeps at `speed`."""
        own = follower.vehicle
        if follower.commanded:
            return own.length + self._model.standstill_gap(own) + self._model.time_gap(own, leader) * speed
        return own.length + own.standstill_gap + self.headway(own) * speed

    def chain(self, vehicles: list[Vehicle], horizon: float, head_is_free: bool) -> list[Forecast]:
        """Return forecasts for consecutive vehicles. A CAV at the head that is not free keeps its speed."""
        chain: list[Forecast] = []
        for vehicle in vehicles:
            commanded = vehicle.id in self._around.cavs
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

    def path(self, vehicle: Vehicle, horizon: float) -> Trajectory:
        """Return a smooth path to where a human is expected at the horizon."""
        one = self.expected(vehicle, horizon)
        return between_states(
            self._traffic.time, present_position(vehicle), vehicle.speed, one.position, one.speed, horizon
        )

    def path_to_junction(self, vehicle: Vehicle) -> Trajectory | None:
        """Return a human's path to the conflict point. In a queue there is none, as the order sets who crosses when."""
        if vehicle.speed <= CRAWLING:
            return None
        horizon = max(1.0, min(HORIZONS[-1], -present_position(vehicle) / vehicle.speed))
        path = self.path(vehicle, horizon)
        return path if path.state(path.start + horizon)[1] > CRAWLING else None

    def paths(self) -> dict[str, Trajectory]:
        """Return the paths of the humans on the merging lanes, for a report.

        There are none between two of the forecaster's readings: a new reading would change what the run goes on to do.
        """
        if not self._forecaster.is_current():
            return {}
        return {one.id: self.path(one, HORIZONS[-1]) for one in self._traffic.vehicles if not one.is_cav}

    def _travel(self, vehicle: Vehicle, horizon: float) -> Travel:
        known = self._asked.get(horizon)
        if known is None:
            known = self._asked[horizon] = {}
        one = known.get(vehicle.id)
        if one is None:
            one = known[vehicle.id] = self._forecaster.forecast(vehicle, horizon)
        return one

    def _hold_behind(self, own: Forecast, leader: Forecast) -> None:
        position = leader.position - self.spacing(own, leader.vehicle, leader.speed)
        if position < own.position:
            own.position, own.speed = max(present_position(own.vehicle), position), min(own.speed, leader.speed)


def _after(vehicle: Vehicle, distance: float, horizon: float) -> Forecast:
    """The final speed is that of an acceleration which fades evenly to zero, as in the paper's cubic."""
    speed = max(0.0, 1.5 * distance / horizon - vehicle.speed / 2)
    return Forecast(vehicle, False, present_position(vehicle) + distance, speed)
