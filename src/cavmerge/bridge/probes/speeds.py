"""Sample the speeds on every lane along the merge, for the heat map."""

import math
from collections.abc import Sequence

from cavmerge.bridge.network.geometry import Geometry, WatchedLane
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.step.sensors import native
from cavmerge.results.measures.speed_field import CELL_DURATION, Cell, cells

_SAMPLE_EVERY = 0.5  # s; at motorway speed a vehicle is then seen in each cell


class SpeedSampler:
    """Reads the speeds along each lane, and averages them into the cells of the heat map."""

    def __init__(self, graph: LaneGraph, geometry: Geometry) -> None:
        self._strips = {_name(strip): strip for strip in _strips(geometry)}
        self.lanes = list(self._strips)
        self._vehicles_on = native(graph.api, "lane", "getLastStepVehicleIDs")
        self._position, self._speed = (native(graph.api, "vehicle", name) for name in ("getLanePosition", "getSpeed"))
        self._states: dict[str, list[tuple[float, float, float]]] = {name: [] for name in self.lanes}
        self._sampled = -math.inf

    def sample(self, time: float) -> list[Cell]:
        """Return the cells that have become complete."""
        if time - self._sampled < _SAMPLE_EVERY - 1e-6:
            return []
        complete = self.flush() if time // CELL_DURATION != self._sampled // CELL_DURATION else []
        self._sampled = time
        for name, strip in self._strips.items():
            for lane in strip:
                for vehicle in self._vehicles_on(lane.id):
                    front = lane.start + self._position(vehicle)
                    if lane.low <= front <= lane.high:
                        self._states[name].append((time, front, self._speed(vehicle)))
        return complete

    def flush(self) -> list[Cell]:
        states, self._states = self._states, {name: [] for name in self.lanes}
        return [cell for name in self.lanes for cell in cells(name, states[name])]


def _strips(geometry: Geometry) -> list[list[WatchedLane]]:
    """Return the corridor's lanes, each as SUMO's lanes in order: the main road's first, innermost first."""
    lanes, corridor = sorted(geometry.lanes, key=lambda lane: lane.start), geometry.corridor.lanes
    strips = [[lane for lane in lanes if lane.index == index] for index in range(len(corridor))]
    return sorted(filter(_normal, strips), key=lambda strip: (strip[0].road or 0, -corridor[strip[0].index].rank))


def _normal(strip: Sequence[WatchedLane]) -> list[WatchedLane]:
    return [lane for lane in strip if not lane.internal]


def _name(strip: Sequence[WatchedLane]) -> str:
    first, last = _normal(strip)[0].id, _normal(strip)[-1].id
    return first if first == last else f"{first} to {last}"
