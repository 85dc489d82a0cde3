"""Notice when a sign, a rerouter or a script changes a lane's speed limit, or who may use the lane."""

import math
from collections.abc import Iterable
from typing import Final

from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.step.sensors import native

_QUIET_PERIOD: Final = 30.0  # s between looks at a scenario in which nothing is known to change a lane


class Signs:
    """Watches the lanes of all merges together."""

    def __init__(self, graph: LaneGraph, lanes: Iterable[str], may_change: bool) -> None:
        """`may_change` means that there is a script, a sign, a rerouter or a calibrator."""
        self._graph, self._period = graph, 0.0 if may_change else _QUIET_PERIOD
        self._limit, allowed, disallowed = (
            native(graph.api, "lane", name) for name in ("getMaxSpeed", "getAllowed", "getDisallowed")
        )
        self._names = sorted(lanes)
        # Either list of classes tells of a change, and the shorter one costs less.
        self._classes = [
            allowed if len(graph.allowed(one)) < len(graph.disallowed(one)) else disallowed for one in self._names
        ]
        self._limits, self._permissions = list(map(self._limit, self._names)), self._read_permissions()
        self._next_look = -math.inf
        self._announced: set[str] = set()

    def announce(self, lane: str) -> None:
        """Take a lane for changed at the next step, in a way that is not watched."""
        self._announced.add(lane)

    def read(self, time: float) -> set[str]:
        """Return the lanes that have changed."""
        changed, self._announced = self._announced, set()
        if time >= self._next_look:
            self._next_look = time + self._period
            limits, permissions = list(map(self._limit, self._names)), self._read_permissions()
            if (limits, permissions) != (self._limits, self._permissions):
                changed |= self._differences(self._limits, limits) | self._differences(self._permissions, permissions)
                self._limits, self._permissions = limits, permissions
        if changed:
            self._graph.forget_signs()
        return changed

    def _read_permissions(self) -> list[object]:
        return [classes(name) for classes, name in zip(self._classes, self._names, strict=True)]

    def _differences(self, before: Iterable[object], now: Iterable[object]) -> set[str]:
        return {name for name, old, new in zip(self._names, before, now, strict=True) if old != new}
