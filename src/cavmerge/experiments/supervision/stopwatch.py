"""Time a controller's steps by the wall clock, from outside the control loop."""

from time import perf_counter
from typing import Any

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.control.traffic import Controller, Traffic


class Stopwatch:
    """Keeps the mean and the longest time of the steps of the controllers that `timing` makes."""

    def __init__(self) -> None:
        self._steps, self._total, self._longest = 0, 0.0, 0.0

    def timing(self, factory: ControllerFactory) -> ControllerFactory:
        return lambda context: _Timed(factory(context), self)

    def add(self, seconds: float) -> None:
        self._steps += 1
        self._total += seconds
        self._longest = max(self._longest, seconds)

    def figures(self) -> dict[str, float | None]:
        if not self._steps:
            return {"compute_ms": None, "compute_max_ms": None}
        return {
            "compute_ms": round(1e3 * self._total / self._steps, 6),
            "compute_max_ms": round(1e3 * self._longest, 6),
        }


class _Timed:
    """Stands in for a controller. The loop also reads attributes of it, such as `sumo_merges`."""

    def __init__(self, controller: Controller, watch: Stopwatch) -> None:
        self._controller, self._watch = controller, watch

    def step(self, traffic: Traffic) -> Any:
        start = perf_counter()
        commands = self._controller.step(traffic)
        self._watch.add(perf_counter() - start)
        return commands

    def __getattr__(self, name: str) -> object:
        return getattr(self._controller, name)
