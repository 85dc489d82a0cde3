"""The values that are read at every step: by getters, or by subscriptions where each call is a round trip."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from types import SimpleNamespace
from typing import Any

from cavmerge.bridge import Api
from cavmerge.bridge.process import installation


@dataclass(frozen=True, slots=True)
class Sensors:
    """A function for each value. Those with an argument take the id of a lane or of a vehicle."""

    time: Callable[[], float]
    expected: Callable[[], int]
    colliding: Callable[[], int]
    teleporting: Callable[[], int]
    departed: Callable[[], Sequence[str]]
    arrived: Callable[[], Sequence[str]]
    vehicles_on: Callable[[str], Sequence[str]]
    position: Callable[[str], float]
    speed: Callable[[str], float]
    fuel: Callable[[str], float]
    offset: Callable[[str], float]
    forget: Callable[[str], None] = lambda _: None


def native(api: Api, domain: str, name: str) -> Any:
    """Return an API function; for libsumo the compiled one, without the Python wrapper that doubles its cost."""
    return getattr(getattr(api, "_libsumo", None), f"{domain}_{name}", None) or getattr(getattr(api, domain), name)


def native_getters(api: Api, domain: str) -> Any:
    """Return a domain's `get` functions, each as `native` gives it. `getLeader` is left out: its wrapper matters."""
    names = (name for name in dir(getattr(api, domain)) if name.startswith("get") and name != "getLeader")
    return SimpleNamespace(**{name: native(api, domain, name) for name in names})


def getters(api: Api) -> Sensors:
    """Return sensors that leave every subscription alone."""
    simulation = partial(native, api, "simulation")
    vehicle = partial(native, api, "vehicle")
    return Sensors(
        simulation("getTime"),
        simulation("getMinExpectedNumber"),
        simulation("getCollidingVehiclesNumber"),
        simulation("getStartingTeleportNumber"),
        simulation("getDepartedIDList"),
        simulation("getArrivedIDList"),
        native(api, "lane", "getLastStepVehicleIDs"),
        vehicle("getLanePosition"),
        vehicle("getSpeed"),
        vehicle("getFuelConsumption"),
        vehicle("getLateralLanePosition"),
    )


def subscriptions(api: Api, lateral: bool) -> Sensors:
    """Return sensors whose values all arrive with the answer to the step: the offset only if `lateral`."""
    from traci import constants as tc

    counts = (
        tc.VAR_TIME,
        tc.VAR_MIN_EXPECTED_VEHICLES,
        tc.VAR_COLLIDING_VEHICLES_NUMBER,
        tc.VAR_TELEPORT_STARTING_VEHICLES_NUMBER,
        tc.VAR_DEPARTED_VEHICLES_IDS,
        tc.VAR_ARRIVED_VEHICLES_IDS,
    )
    states = (tc.VAR_LANEPOSITION, tc.VAR_SPEED, tc.VAR_FUELCONSUMPTION, tc.VAR_LANEPOSITION_LAT)
    api.simulation.subscribe(counts)
    of_lane, of_vehicle = api.lane.getSubscriptionResults, api.vehicle.getSubscriptionResults

    def count(variable: int) -> Any:
        return api.simulation.getSubscriptionResults()[variable]

    def vehicles_on(lane: str) -> Any:
        if not of_lane(lane):
            api.lane.subscribe(lane, (tc.LAST_STEP_VEHICLE_ID_LIST,))
        return of_lane(lane)[tc.LAST_STEP_VEHICLE_ID_LIST]

    def state(variable: int, name: str) -> Any:
        if not (values := of_vehicle(name)):
            api.vehicle.subscribe(name, states if lateral else states[:-1])
            values = of_vehicle(name)
        return values[variable]

    def forget(name: str) -> None:
        if of_vehicle(name):
            with suppress(*installation.command_errors()):
                api.vehicle.unsubscribe(name)

    time, expected, colliding, teleporting, departed, arrived = (partial(count, variable) for variable in counts)
    position, speed, fuel, offset = (partial(state, variable) for variable in states)
    return Sensors(
        time, expected, colliding, teleporting, departed, arrived, vehicles_on, position, speed, fuel, offset, forget
    )
