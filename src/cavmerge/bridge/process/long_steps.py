"""Take a script's `simulationStep(t)` one step at a time, since SUMO tells no listener of the steps inside a call."""

from collections.abc import Callable
from functools import partial
from typing import Any

from traci import constants

from cavmerge.bridge import Api
from cavmerge.bridge.process.hooks import Hook, OwnCalls, on_domain

# What SUMO gathers over all the steps of a call: the getters of the ids and of their number, and the constants' stem.
_GATHERED = (
    ("getLoadedIDList", "getLoadedNumber", "LOADED_VEHICLES"),
    ("getDepartedIDList", "getDepartedNumber", "DEPARTED_VEHICLES"),
    ("getArrivedIDList", "getArrivedNumber", "ARRIVED_VEHICLES"),
    ("getDepartedPersonIDList", "getDepartedPersonNumber", "DEPARTED_PERSONS"),
    ("getArrivedPersonIDList", "getArrivedPersonNumber", "ARRIVED_PERSONS"),
    ("getStartingTeleportIDList", "getStartingTeleportNumber", "TELEPORT_STARTING_VEHICLES"),
    ("getEndingTeleportIDList", "getEndingTeleportNumber", "TELEPORT_ENDING_VEHICLES"),
    ("getParkingStartingVehiclesIDList", "getParkingStartingVehiclesNumber", "PARKING_STARTING_VEHICLES"),
    ("getParkingEndingVehiclesIDList", "getParkingEndingVehiclesNumber", "PARKING_ENDING_VEHICLES"),
    ("getStopStartingVehiclesIDList", "getStopStartingVehiclesNumber", "STOP_STARTING_VEHICLES"),
    ("getStopEndingVehiclesIDList", "getStopEndingVehiclesNumber", "STOP_ENDING_VEHICLES"),
    ("getCollidingVehiclesIDList", "getCollidingVehiclesNumber", "COLLIDING_VEHICLES"),
    ("getEmergencyStoppingVehiclesIDList", "getEmergencyStoppingVehiclesNumber", "EMERGENCYSTOPPING_VEHICLES"),
)


class LongSteps:
    """Splits a call into single steps. The script is still told of all who departed, arrived and so on in the call."""

    def __init__(self, api: Api, before_step: Callable[[], None]) -> None:
        self._api, self._before_step = api, before_step
        self._hooks: list[Hook] = []

    def step(self, inner: Callable[..., object], *arguments: float, **keywords: float) -> object:
        """Stand in for `inner`, which is SUMO's `simulationStep`."""
        self.forget()
        simulation, until = self._api.simulation, next(iter((*arguments, *keywords.values())), 0.0)
        earlier: dict[str, tuple[str, ...]] = {}
        while until and simulation.getTime() + simulation.getDeltaT() < until - 0.0005:  # SUMO counts milliseconds.
            self._prepare()
            inner()
            for ids, _, _ in _GATHERED:
                earlier[ids] = (*earlier.get(ids, ()), *getattr(simulation, ids)())
        self._prepare()
        result = inner(*arguments, **keywords)
        if any(earlier.values()):
            self._tell(earlier)
        return result

    def forget(self) -> None:
        """Let SUMO answer for itself again."""
        while self._hooks:
            self._hooks.pop().remove()

    def _prepare(self) -> None:
        with OwnCalls():
            self._before_step()

    def _tell(self, earlier: dict[str, tuple[str, ...]]) -> None:
        """Add the earlier steps to what SUMO says of the last one, by its getters and in a subscription."""
        hook = partial(on_domain, self._api, "simulation")
        by_variable: dict[int, Any] = {}
        for ids, number, stem in _GATHERED:
            for getter, suffix, value in ((ids, "IDS", earlier[ids]), (number, "NUMBER", len(earlier[ids]))):
                if value:
                    by_variable[getattr(constants, f"VAR_{stem}_{suffix}")] = value
                    self._hooks.append(hook(getter, partial(_plus, value)))

        def whole(results: dict[int, Any]) -> dict[int, Any]:
            return {key: by_variable[key] + last if key in by_variable else last for key, last in results.items()}

        self._hooks += [
            hook("getSubscriptionResults", lambda inner, *a, **k: whole(inner(*a, **k))),
            hook("getAllSubscriptionResults", lambda inner: {key: whole(one) for key, one in inner().items()}),
        ]


def _plus(earlier: Any, last: Callable[[], Any]) -> Any:
    return earlier + last()
