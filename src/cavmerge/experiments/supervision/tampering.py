"""Notice a controller that changes the simulation by any means other than the commands that it returns.

It shares a process with SUMO and with cavmerge, so this cannot be prevented. It can be counted, and a benchmark then
keeps such a controller from winning. These checks find shortcuts and mistakes. They are no sandbox.
In particular, they do not notice a controller that only reads SUMO's true state.
"""

import re
import sys
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from functools import partial
from itertools import chain, count
from operator import attrgetter
from typing import Any

from cavmerge.bridge import Api
from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.control.traffic import Context, Controller, Traffic, Vehicle
from cavmerge.experiments.supervision.guard import Guard, StandIn

# The fields on which the actuator and the measures rely.
_FIELDS = (
    *("is_cav", "position", "speed", "lane", "length", "merging", "release"),
    *("u_min", "u_max", "emergency_decel", "top_speed", "speed_factor"),
)
_STATE, _IS_CAV = attrgetter(*_FIELDS), attrgetter("is_cav")
_HUMANS_EVERY = 16  # steps. A CAV's fields decide how it drives, so those are compared at every step.
_DOMAINS = "calibrator|chargingstation|edge|inductionloop|lane|person|rerouter|route|simulation|trafficlight|vehicle"
_HARMLESS = (
    "get|is|has|could|wants|find|convert|(un)?subscribe|addSubscription|setColor|highlight|writeMessage|saveState"
)
_CHANGES_SUMO = re.compile(rf"({_DOMAINS}|vehicletype|variablespeedsign)_(?!{_HARMLESS}|swig)\w+")
_MEASURING = ("cavmerge.bridge", "cavmerge.results.measures", "cavmerge.experiments.simulation")


class Tampering:
    """Counts such changes, and describes the first."""

    def __init__(self) -> None:
        self.count = 0
        self.first: str | None = None
        self._code = _functions()
        self._settings: list[tuple[Context, dict[str, Any]]] = []

    def note(self, what: str) -> None:
        self.count += 1
        self.first = self.first or what

    def watching(self, factory: ControllerFactory) -> ControllerFactory:
        def make(context: Context) -> Controller:
            self._settings.append((context, dict(vars(context.parameters))))
            return StandIn(factory(context), partial(self._step, count(1)))

        return make

    @contextmanager
    def listening_to(self, libsumo: Api) -> Iterator[None]:
        """Hear a controller's own calls that change SUMO's state. A SUMO behind a socket is out of its reach."""
        native, own_thread = libsumo._libsumo, threading.get_ident()

        def heard(name: str, function: Callable[..., object]) -> Callable[..., object]:
            def call(*arguments: object, **keywords: object) -> object:
                if Guard.inside or threading.get_ident() != own_thread:
                    self.note(f"it called {name.replace('_', '.', 1)} in SUMO")
                return function(*arguments, **keywords)

            return call

        with ExitStack() as stack:
            for name, function in list(vars(native).items()):
                if _CHANGES_SUMO.fullmatch(name):
                    stack.callback(setattr, native, name, function)
                    setattr(native, name, heard(name, function))
            yield

    def finish(self) -> None:
        """Look for the changes that last: to the settings, and to the code that runs and measures the simulation."""
        if any(vars(context.parameters) != before for context, before in self._settings):
            self.note("it changed context.parameters")
        now = _functions()
        for name in (name for name, function in self._code.items() if now.get(name) is not function):
            self.note(f"it replaced {name}")

    def _step(self, numbers: Iterator[int], controller: Controller, traffic: Traffic) -> Any:
        """Compare the vehicles before and after the controller's step. `numbers` counts its steps."""
        everyone = list(chain(*traffic.lanes)) or list(traffic.vehicles)
        watched = list(traffic.corridor_cavs or traffic.cavs) if next(numbers) % _HUMANS_EVERY else everyone
        before, cavs = list(map(_STATE, watched)), list(map(_IS_CAV, everyone))
        commands = controller.step(traffic)
        if type(commands) is not dict and isinstance(commands, Mapping):  # Reading it may run more of the user's code.
            commands = dict(commands)
        if before != list(map(_STATE, watched)):
            self.note(_describe(watched, before))
        elif cavs != list(map(_IS_CAV, everyone)):
            self.note("it changed is_cav of a vehicle")
        return commands


def _describe(vehicles: list[Vehicle], before: list[tuple[object, ...]]) -> str:
    changes = (
        f"it changed {field} of vehicle {vehicle.id!r}"
        for vehicle, state in zip(vehicles, before, strict=True)
        for field, old, new in zip(_FIELDS, state, _STATE(vehicle), strict=True)
        if old != new
    )
    return next(changes)


def _functions() -> dict[str, object]:
    """Return the functions, classes and methods of the modules that run and measure a simulation."""
    found: dict[str, object] = {}
    for home, module in list(sys.modules.items()):
        for name, value in list(vars(module).items()) if home.startswith(_MEASURING) else ():
            if callable(value):
                found[f"{home}.{name}"] = value
            if isinstance(value, type) and value.__module__ == home:
                found |= {f"{home}.{name}.{key}": member for key, member in vars(value).items() if callable(member)}
    return found
