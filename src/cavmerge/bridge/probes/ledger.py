"""Enter every vehicle that was due, once, follow its trip, and note how it ended."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from cavmerge.bridge import Api
from cavmerge.bridge.probes.routing import Router
from cavmerge.bridge.process import installation
from cavmerge.bridge.process.options import seconds
from cavmerge.bridge.state.sensors import Sensors, native, native_getters
from cavmerge.bridge.step.fleet import Fleet
from cavmerge.results.records import Trip

_REVIEW_EVERY = 10.0  # s between looks for vehicles that have changed their route or their type

_LONGEST_PAUSE = 5.0  # s between two readings of a vehicle that is far from its destination
_OFF_THE_ROAD = -1e6  # Wh/s; no braking recovers this much


class Ledger:
    """The list of a run's trips. While SUMO's tripinfo output covers a vehicle, it is not read at every step."""

    def __init__(self, api: Api, sensors: Sensors, fleet: Fleet, has_tripinfo: bool, emissions: bool) -> None:
        self._api, self._fleet, self._has_tripinfo, self._router = api, fleet, has_tripinfo, Router(api)
        # Over the socket, these two lists come with the answer to the step, at no further round trip.
        self._departed, self._arrived = sensors.departed, sensors.arrived
        self._parameter = native(api, "simulation", "getParameter")
        self._vehicle = native_getters(api, "vehicle")
        self._step: float = api.simulation.getDeltaT()
        self._clock: float = api.simulation.getTime()
        self._poller = TripPoller(api, self._step, emissions)
        self._devices = ["has.tripinfo.device", "has.emissions.device"] if emissions else ["has.tripinfo.device"]
        self._patience = seconds(api.simulation.getOption("max-depart-delay"))
        # SUMO can discard a vehicle at its first try, and never list it as waiting. So does a scale below 1.
        self._hasty = 0 <= self._patience < self._step and float(api.simulation.getOption("scale")) >= 1
        self._trips: list[Trip] = []
        self.driving: dict[str, Trip] = {}
        self._waiting: dict[str, Trip] = {}
        self._not_yet_due: dict[str, Trip] = {}
        self._route_ids: dict[str, str] = {}
        self._routes: dict[tuple[str, ...], tuple[str, ...]] = {}
        self._next_review = self._clock + _REVIEW_EVERY
        self._reconcile(0.0)  # A saved state, or a simulation under way, has vehicles already.
        for trip in self._trips:
            trip.began_earlier = True
        if self._hasty:
            outside = (name for name in api.vehicle.getLoadedIDList() if api.vehicle.getDeparture(name) < 0)
            self._not_yet_due = {name: self._describe_waiting(name) for name in outside}

    def after_step(self, clock: float) -> None:
        elapsed, self._clock = clock - self._clock, clock
        departed, arrived = self._departed(), self._arrived()
        if departed or arrived:
            self._enter(departed, arrived, elapsed)
        if self._patience >= 0:
            self._find_discarded(departed)
        # A user's script can remove vehicles, or load a state, and SUMO then lists no arrival or departure.
        if not self._has_tripinfo and int(self._parameter("", "stats.vehicles.running")) != len(self.driving):
            self._reconcile(elapsed)
        try:
            self._follow()
        except installation.command_errors():
            self._reconcile(elapsed)

    def trips(self) -> list[Trip]:
        """Return all trips so far, the unfinished with what they have lost until now."""
        vehicle = self._vehicle
        with suppress(*installation.sumo_errors()):
            if self._api.simulation.getTime() >= self._clock:
                loaded = vehicle.getLoadedIDList()
                losses = {name: vehicle.getTimeLoss(name) for name in loaded if name in self.driving}
                waiting = [name for name in loaded if name not in self.driving and self._is_due(name)]
                return [*(self._copy(trip, losses) for trip in self._trips), *map(self._describe_waiting, waiting)]
        return [self._copy(trip, {}) for trip in self._trips]  # SUMO is gone, or runs another simulation.

    def _enter(self, departed: Sequence[str], arrived: Sequence[str], elapsed: float) -> None:
        unseen = [name for name in arrived if not self._arrive(name, elapsed)]
        for name in departed:
            self._waiting.pop(name, None)
            if name in unseen:  # It came and went within one call.
                self._trips.append(Trip(name, status="arrived", due_s=self._clock - elapsed))
                continue
            if name in self.driving and self.driving[name].depart_s != self._vehicle.getDeparture(name):
                self._remove(self.driving[name], elapsed)  # A script has removed it, and used its id again at once.
            if name not in self.driving:
                self._depart(name, from_start=elapsed < 1.5 * self._step)

    @staticmethod
    def _copy(trip: Trip, losses: dict[str, float]) -> Trip:
        return replace(trip, time_loss_s=losses.get(trip.id) if trip.status == "driving" else trip.time_loss_s)

    def _is_due(self, name: str) -> bool:
        """SUMO gives a delay of zero both to a vehicle that is due just now, and to one that awaits its trigger."""
        if self._vehicle.getDeparture(name) >= 0:
            return False
        delay: float = self._vehicle.getDepartDelay(name)
        return delay > 0 or (delay == 0 and not self._fleet.is_triggered(name))

    def _describe_waiting(self, name: str) -> Trip:
        trip = self._describe(name)
        trip.route = self._driven_part(name, self._router.complete(trip.route, self._vehicle.getVehicleClass(name)))
        return trip

    def _describe_from_flow(self, name: str) -> Trip:
        """SUMO can make and discard a flow's vehicle within one step. Only the route file tells of it then."""
        files = self._fleet.files
        if (flow := files.flows.get(name.rpartition(".")[0])) is None:
            return Trip(name, time_loss_s=0.0)
        type_id = flow.get("type", "DEFAULT_VEHTYPE")
        ends = " ".join(flow.get(key, "") for key in ("from", "via", "to")) if "from" in flow and "to" in flow else ""
        edges = flow.get("edges") or files.routes.get(flow.get("route", "")) or ends
        # Asking for a distribution's class would draw one of SUMO's random numbers.
        vehicle_class = None if type_id in files.distributions else self._api.vehicletype.getVehicleClass(type_id)
        route = self._driven_part(name, self._router.complete(tuple(edges.split()), vehicle_class))
        return Trip(name, self._fleet.would_be_cav(name, type_id), route=route, time_loss_s=0.0)

    def _describe(self, name: str) -> Trip:
        delay: float = self._vehicle.getDepartDelay(name)
        return Trip(
            name,
            self._fleet.is_cav(name),
            route=self._route(name),
            depart_delay_s=delay,
            time_loss_s=0.0,
            due_s=self._clock - delay,
        )

    def _depart(self, name: str, from_start: bool) -> None:
        vehicle, trip = self._vehicle, self._describe(name)
        departure: float = vehicle.getDeparture(name)
        trip.status, trip.depart_s, trip.time_loss_s = "driving", departure, None
        trip.route = self._driven_part(name, trip.route, just_departed=from_start)
        trip.due_s = departure - (trip.depart_delay_s or 0.0)
        self._trips.append(trip)
        self.driving[name], self._route_ids[name] = trip, vehicle.getRouteID(name)
        if not (self._has_tripinfo and all(vehicle.getParameter(name, key) == "true" for key in self._devices)):
            self._poller.follow(trip, self._clock, from_start)

    def _arrive(self, name: str, elapsed: float) -> bool:
        if (trip := self.driving.pop(name, None)) is None:
            return False
        # SUMO's output files label a state with the time at which its step began.
        trip.status, trip.arrival_s = "arrived", self._clock - self._step
        del self._route_ids[name]
        self._poller.close(name, self._clock, elapsed)
        return True

    def _remove(self, trip: Trip, elapsed: float) -> None:
        self._arrive(trip.id, elapsed)
        trip.status = "removed"

    def _reconcile(self, elapsed: float) -> None:
        present = dict.fromkeys((*self._vehicle.getIDList(), *self._vehicle.getTeleportingIDList()))
        for trip in [trip for name, trip in self.driving.items() if name not in present]:
            self._remove(trip, elapsed)
        for name in present:
            if name not in self.driving:
                self._depart(name, from_start=False)

    def _follow(self) -> None:
        self._poller.read(self._clock)
        if self._clock >= self._next_review:
            self._next_review = self._clock + _REVIEW_EVERY
            for trip in self.driving.values():
                self._note_route(trip)
                if self._fleet.types_change:
                    trip.is_cav = self._fleet.is_cav(trip.id)

    def _route(self, name: str) -> tuple[str, ...]:
        route = tuple(self._vehicle.getRoute(name))
        return self._routes.setdefault(route, route)  # Thousands of trips share a few.

    def _note_route(self, trip: Trip) -> None:
        if (route_id := self._vehicle.getRouteID(trip.id)) != self._route_ids[trip.id]:
            self._route_ids[trip.id] = route_id
            trip.route = self._driven_part(trip.id, self._route(trip.id), rerouted=True)

    def _driven_part(
        self, name: str, route: tuple[str, ...], just_departed: bool = False, rerouted: bool = False
    ) -> tuple[str, ...]:
        """Cut a route to `departEdge` and `arrivalEdge`. Return nothing if SUMO has drawn one and does not tell it."""
        parts = self._fleet.files.route_parts
        if not (part := parts.get(name) or parts.get(name.rpartition(".")[0])):
            return route
        first = str(self._vehicle.getRouteIndex(name)) if just_departed else part[0] or "0"
        last = part[1] if part[1] and not rerouted else str(len(route))  # A new route is driven to its end.
        return route[int(first) : int(last) + 1] if first.isdigit() and last.isdigit() else ()

    def _find_discarded(self, departed: Sequence[str]) -> None:
        """With --max-depart-delay, SUMO drops a vehicle that has waited too long, and writes nothing of it."""
        simulation = self._api.simulation
        pending = simulation.getPendingVehicles()
        gone = [self._waiting.pop(name) for name in sorted(self._waiting.keys() - pending)]
        self._waiting |= {name: self._describe_waiting(name) for name in pending if name not in self._waiting}
        if self._hasty:
            coming, present, tried = self._not_yet_due, set(self._vehicle.getLoadedIDList()), {*departed, *pending}
            for name in simulation.getLoadedIDList():
                if name not in tried:
                    coming[name] = self._describe_waiting(name) if name in present else self._describe_from_flow(name)
            for name in tried:
                coming.pop(name, None)
            gone += [
                replace(coming.pop(name), due_s=self._clock - self._step) for name in sorted(coming.keys() - present)
            ]
        self._trips += [replace(trip, status="discarded", depart_delay_s=self._patience) for trip in gone]


@dataclass(slots=True)
class _Poll:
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
    """Asks SUMO for the time loss and the emissions of the trips that no tripinfo output tells of.

    SUMO forgets a vehicle as it arrives, so its last step is taken to be like the one before.
    """

    def __init__(self, api: Api, step: float, emissions: bool) -> None:
        """`emissions` need a reading at every step. Without them, only a trip's last edge does."""
        self._vehicle, self._step, self._emissions = api.vehicle, step, emissions
        self._loss, self._fuel, self._co2 = (
            native(api, "vehicle", name) for name in ("getTimeLoss", "getFuelConsumption", "getCO2Emission")
        )
        self._electricity = native(api, "vehicle", "getElectricityConsumption")
        self._polls: dict[str, _Poll] = {}

    def follow(self, trip: Trip, time: float, from_start: bool) -> None:
        trip.time_loss_s = self._loss(trip.id)
        if self._emissions and from_start:
            trip.fuel_g = trip.co2_g = trip.electricity_wh = 0.0
        self._polls[trip.id] = poll = _Poll(trip, time, time)
        self._plan(poll, time)

    def read(self, time: float) -> None:
        for name, poll in self._polls.items():
            due = time >= poll.next_time
            if time <= poll.time or not (due or self._emissions):
                continue
            trip, loss = poll.trip, self._loss(name)
            if trip.fuel_g is not None:
                # A vehicle that is off the road, as in a teleport, gives a large negative number.
                poll.fuel_rate = max(0.0, self._fuel(name)) / 1000
                poll.co2_rate = max(0.0, self._co2(name)) / 1000
                drawn = 0.0 if poll.fuel_rate else self._electricity(name)
                poll.electricity_rate = drawn if drawn > _OFF_THE_ROAD else 0.0
                _burn(poll, time - poll.time)
            poll.loss_rate = (loss - (trip.time_loss_s or 0.0)) / (time - poll.time)
            trip.time_loss_s, poll.time = loss, time
            if due and not poll.near_end:
                self._plan(poll, time)

    def close(self, name: str, time: float, elapsed: float) -> None:
        """End the trip of a vehicle that left at some time in the last `elapsed` seconds."""
        if (poll := self._polls.pop(name, None)) is None:
            return
        trip = poll.trip
        if elapsed > 1.5 * self._step:
            trip.time_loss_s = trip.fuel_g = trip.co2_g = trip.electricity_wh = None
            return
        trip.time_loss_s = (trip.time_loss_s or 0.0) + poll.loss_rate * (time - poll.time)
        _burn(poll, time - poll.time)
        if not poll.near_end and time < poll.next_time:
            trip.status = "removed"

    def _plan(self, poll: _Poll, time: float) -> None:
        """Look again before the vehicle can reach its last edge, anywhere on which its trip may end."""
        vehicle, name = self._vehicle, poll.trip.id
        route = vehicle.getRoute(name)
        on_last_edge = vehicle.getRouteIndex(name) >= len(route) - 1
        distance = 0.0 if on_last_edge else vehicle.getDrivingDistance(name, route[-1], 0.0)
        pause = min(distance / vehicle.getMaxSpeed(name) - self._step, _LONGEST_PAUSE)
        poll.near_end, poll.next_time = on_last_edge, time + max(0.0, pause)


def _burn(poll: _Poll, seconds: float) -> None:
    trip = poll.trip
    if trip.fuel_g is not None and trip.co2_g is not None:
        trip.fuel_g += poll.fuel_rate * seconds
        trip.co2_g += poll.co2_rate * seconds
        trip.electricity_wh = (trip.electricity_wh or 0.0) + poll.electricity_rate * seconds
