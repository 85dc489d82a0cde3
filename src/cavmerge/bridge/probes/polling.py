"""Follow a vehicle's trip through the API, where no tripinfo output tells of it.

SUMO forgets a vehicle as it arrives, so its last step is taken to be like the one before.
"""

from dataclasses import dataclass

from cavmerge.bridge import Api
from cavmerge.bridge.step.sensors import native
from cavmerge.results.records import Trip

_LONGEST_PAUSE = 5.0  # s between two readings of a vehicle that is far from its destination
_OFF_THE_ROAD = -1e6  # Wh/s; no braking recovers this much


@dataclass(slots=True)
class _Reading:
    """The latest reading of one trip, with the rates by which its last step is estimated."""

    trip: Trip
    time: float
    next_time: float
    near_end: bool = False
    loss_rate: float = 0.0
    fuel_rate: float = 0.0  # g/s
    co2_rate: float = 0.0  # g/s
    electricity_rate: float = 0.0  # Wh/s


class TripPoller:
    """Asks SUMO for the time loss and the emissions of the trips that it follows."""

    def __init__(self, api: Api, step: float, emissions: bool) -> None:
        """`emissions` need a reading at every step. Without them, only a trip's last edge does."""
        self._vehicle, self._step, self._emissions = api.vehicle, step, emissions
        self._loss, self._fuel, self._co2 = (
            native(api, "vehicle", name) for name in ("getTimeLoss", "getFuelConsumption", "getCO2Emission")
        )
        self._electricity = native(api, "vehicle", "getElectricityConsumption")
        self._readings: dict[str, _Reading] = {}

    def follow(self, trip: Trip, time: float, from_start: bool) -> None:
        trip.time_loss_s = self._loss(trip.id)
        if self._emissions and from_start:
            trip.fuel_g = trip.co2_g = trip.electricity_wh = 0.0
        self._readings[trip.id] = reading = _Reading(trip, time, time)
        self._plan(reading, time)

    def read(self, time: float) -> None:
        for name, reading in self._readings.items():
            due = time >= reading.next_time
            if time <= reading.time or not (due or self._emissions):
                continue
            trip, loss = reading.trip, self._loss(name)
            if trip.fuel_g is not None:
                # A vehicle that is off the road, as in a teleport, gives a large negative number.
                reading.fuel_rate = max(0.0, self._fuel(name)) / 1000
                reading.co2_rate = max(0.0, self._co2(name)) / 1000
                drawn = 0.0 if reading.fuel_rate else self._electricity(name)
                reading.electricity_rate = drawn if drawn > _OFF_THE_ROAD else 0.0
                _burn(reading, time - reading.time)
            reading.loss_rate = (loss - (trip.time_loss_s or 0.0)) / (time - reading.time)
            trip.time_loss_s, reading.time = loss, time
            if due and not reading.near_end:
                self._plan(reading, time)

    def close(self, name: str, time: float, elapsed: float) -> None:
        """End the trip of a vehicle that left at some time in the last `elapsed` seconds."""
        if (reading := self._readings.pop(name, None)) is None:
            return
        trip = reading.trip
        if elapsed > 1.5 * self._step:
            trip.time_loss_s = trip.fuel_g = trip.co2_g = trip.electricity_wh = None
            return
        trip.time_loss_s = (trip.time_loss_s or 0.0) + reading.loss_rate * (time - reading.time)
        _burn(reading, time - reading.time)
        if not reading.near_end and time < reading.next_time:
            trip.status = "removed"

    def _plan(self, reading: _Reading, time: float) -> None:
        """Look again before the vehicle can reach its last edge, anywhere on which its trip may end."""
        vehicle, name = self._vehicle, reading.trip.id
        route = vehicle.getRoute(name)
        on_last_edge = vehicle.getRouteIndex(name) >= len(route) - 1
        distance = 0.0 if on_last_edge else vehicle.getDrivingDistance(name, route[-1], 0.0)
        pause = min(distance / vehicle.getMaxSpeed(name) - self._step, _LONGEST_PAUSE)
        reading.near_end, reading.next_time = on_last_edge, time + max(0.0, pause)


def _burn(reading: _Reading, seconds: float) -> None:
    trip = reading.trip
    if trip.fuel_g is not None and trip.co2_g is not None:
        trip.fuel_g += reading.fuel_rate * seconds
        trip.co2_g += reading.co2_rate * seconds
        trip.electricity_wh = (trip.electricity_wh or 0.0) + reading.electricity_rate * seconds
