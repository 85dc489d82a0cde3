"""Coordinate a merge inside a user's own TraCI or libsumo loop."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from typing import Any

import traci
from traci.step import StepListener

from cavmerge.bridge import Api
from cavmerge.bridge.probes.recorder import Recorder
from cavmerge.bridge.process import installation
from cavmerge.bridge.process.hooks import Hook, OwnCalls, after, before, on_domain
from cavmerge.bridge.process.long_steps import LongSteps
from cavmerge.bridge.step.loop import ControllerFactory, ControlLoop
from cavmerge.errors import InputError
from cavmerge.experiments import script
from cavmerge.experiments.assembly import Assembly, refuse
from cavmerge.experiments.controllers import name_of
from cavmerge.results.measures.summary import Status, summarise
from cavmerge.scenario.loading import load
from cavmerge.scenario.settings import Scenario


def attach(
    traci: Api,
    junction: str | Sequence[str] | None = None,
    cav_types: Sequence[str] | None = None,
    *,
    penetration: float | None = None,
    seed: int | None = None,
    controller: str | ControllerFactory = "robust",
    meter: str | None = None,
    settings: Mapping[str, object] | None = None,
) -> "Attachment":
    """Start coordinating the merge at `junction`, a list of them, or "all".

    `traci` is the module, a connection, or libsumo. CAVs are the vehicles of `cav_types`, or else a seeded
    `penetration` share of all vehicles.
    A `meter`, "fixed" or "alinea", takes over the ramp's signal until `detach`.
    """
    api = _running(traci)
    source = api.simulation.getOption("configuration-file") or api.simulation.getOption("net-file")
    changes = {
        # Unlike a set speed, this command runs out, should the loop get past the listener.
        "actuation": "slow-down",
        "sumocfg": source,
        "junction": junction,
        "cav_types": cav_types,
        "penetration": penetration,
        "seed": seed,
        "controller": name_of(controller),
        "meter": meter,
        **(settings or {}),
    }
    scenario = load("merge", changes)
    return Attachment(api, scenario, Assembly.of(scenario, controller if callable(controller) else None))


def _running(api: Api) -> Api:
    """Bind the module to its present connection, so that a later `traci.switch` does not move the listener."""
    if hasattr(api, "isLoaded") and not api.isLoaded():
        raise InputError("no simulation is running: call start() before attach()")
    in_process = getattr(api, "isLibsumo", bool)() or getattr(api, "isLibtraci", bool)()
    return api.getConnection(api.getLabel()) if api is traci and not in_process else api


class Attachment:
    """A coordinator that acts after each of the user's steps, until it is detached or the simulation closes."""

    def __init__(self, api: Api, scenario: Scenario, assembly: Assembly) -> None:
        assembly.load()
        refuse(assembly.idle())
        self._api, self._scenario, self._assembly = api, scenario, assembly
        self._version: str = api.getVersion()[1].removeprefix("SUMO ")
        self._error: str | None = None
        self._active, self._steps = True, LongSteps(api, self._before_step)
        self._begin()
        steps, loads = [(api, "simulationStep")], [(api, "load")]
        if not isinstance(api, traci.connection.Connection):  # libsumo has each under two names.
            steps.append((api.simulation, "step"))
            loads.append((api.simulation, "load"))
        around_load = before(self._end), after(self._after_load)
        self._hooks = [
            *(Hook(*step, self._steps.step) for step in steps),
            *(Hook(*load, wrapper) for load in loads for wrapper in around_load),
            *(on_domain(api, "simulation", "loadState", wrapper) for wrapper in around_load),
            # A saved state should not hold a meter's red, which nobody might end. The next step takes the signal back.
            on_domain(api, "simulation", "saveState", before(lambda *_, **__: self._loop.metering.release())),
            Hook(api, "close", before(lambda *_, **__: self.detach())),
            *script.listen(api, self._present_loop),
        ]
        self._listener = api.addStepListener(_Listener(self._after_step))

    def summary(self) -> dict[str, Any]:
        """Return the figures so far, with the keys of `summary.json`. It works after `detach` and `close` too.

        They start anew with the first step after a simulation or a state has been loaded.
        """
        status: Status = "failed" if self._error else "gridlock" if self._loop.gridlocked else "finished"
        return summarise(self._scenario, self._recorder.record(), status, self._version, self._error)

    def detach(self) -> None:
        """Give every vehicle back as it was, and stop listening."""
        if self._active:
            self._active = False
            self._end()
            self._steps.forget()
            for hook in self._hooks:
                hook.remove()
            self._api.removeStepListener(self._listener)

    def _begin(self) -> None:
        """Start from the simulation as it is now. After a load, even its network may be another."""
        loop = ControlLoop(self._api, self._scenario, self._assembly, shared=True)
        refuse(self._assembly.idle())
        self._loop, self._recorder = loop, Recorder(self._api, loop, self._scenario.measures)
        self._ended = False

    def _end(self, *_: object, **__: object) -> None:
        if not self._ended:
            self._ended = True
            self._recorder.stop()
            with OwnCalls(), suppress(*installation.sumo_errors()):  # SUMO may be gone already.
                self._loop.hand_back()
                self._loop.metering.release()

    def _after_load(self, *_: object, **__: object) -> None:
        self._steps.forget()
        self._loop.metering.release_after_load()

    def _present_loop(self) -> ControlLoop:
        if self._ended:
            self._or_detach(self._begin)
        return self._loop

    def _or_detach(self, action: Callable[[], None]) -> None:
        """Do something, and give every vehicle back if it fails."""
        try:
            action()
        except Exception as error:
            self._error = str(error)
            self.detach()
            raise

    def _before_step(self) -> None:
        if self._active:
            self._present_loop().metering.hold()

    def _after_step(self) -> bool:
        with OwnCalls():
            self._or_detach(self._catch_up)
        return self._active

    def _catch_up(self) -> None:
        loop = self._loop
        steps = round((loop.sensors.time() - loop.clock) / loop.context.step)
        if steps < 0 or self._ended:  # The script has gone past a hook, by a name that it imported earlier.
            self._after_load()
            self._begin()
        elif steps > 1:
            raise InputError(
                f"SUMO advanced {steps} steps in which cavmerge could not act. Call simulationStep() and load() "
                "through their module, as in libsumo.simulationStep(t), and not by a name from before attach()"
            )
        elif steps:
            loop.advance()
            self._recorder.after_step()


class _Listener(StepListener):  # type: ignore[misc]
    """Calls a function after each of TraCI's steps, for as long as that returns True."""

    def __init__(self, action: Callable[[], bool]) -> None:
        self._action = action

    def step(self, t: float = 0) -> bool:
        return self._action()
