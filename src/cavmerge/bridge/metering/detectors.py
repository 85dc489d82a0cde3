"""A meter's detectors: loops on the main road, and a loop at each stop line.

SUMO takes detectors only as it starts. So a run first opens the network alone to place them. A simulation that is
already under way, as with `attach`, has none of them, and what they would report is worked out from its vehicles.
"""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from cavmerge.bridge import Api
from cavmerge.bridge.metering.ramps import Ramp, find_ramps
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.network.merges import choose_merges
from cavmerge.bridge.process import inputs, launch
from cavmerge.control.flow.alinea import MainRoad
from cavmerge.scenario.settings import Scenario

_BEFORE_STOP_LINE = 0.01  # m; a waiting vehicle must not touch the loop
_FASTEST = 70.0  # m/s; it bounds how far from a loop a vehicle can be a step before it gets there
_LONGEST = 30.0  # m of a vehicle
_STILL_ON = -1.0  # SUMO's time of leaving for a vehicle that has not left
_ROUNDING = 1e-6  # s


class Visit(NamedTuple):
    """A vehicle that was over a loop in the latest step, with the times at which it came and left."""

    vehicle: str
    length: float
    came: float
    left: float


def install(scenario: Scenario, folder: Path) -> None:
    """Write the detectors into the additional file that `inputs.prepare` has named."""
    meter, junction = scenario.meter, scenario.sumo.junction
    if meter.law == "none":
        return
    root = ElementTree.Element("additional")
    log = folder / "detectors.log"
    with launch.start(inputs.network_alone(scenario, folder), log, scenario.sumo.backend) as api:
        graph = LaneGraph(api)
        for ramp in find_ramps(graph, choose_merges(graph, junction), meter.detector_m, junction == "all"):
            for lane, position in (*ramp.loops.items(), *_stop_line(graph, ramp).items()):
                place = {"id": _name(ramp, lane), "lane": lane, "pos": str(position), "friendlyPos": "true"}
                ElementTree.SubElement(root, "inductionLoop", place, period=str(meter.period_s), file="NUL")
    log.unlink()
    ElementTree.indent(root, "    ")
    ElementTree.ElementTree(root).write(folder / inputs.DETECTORS, "utf-8", xml_declaration=True)


def _stop_line(graph: LaneGraph, ramp: Ramp) -> dict[str, float]:
    return {lane: graph.length(lane) - _BEFORE_STOP_LINE for lane in ramp.stop_lanes}


def _name(ramp: Ramp, lane: str) -> str:
    return f"cavmerge_{ramp.signal}_{'passage' if lane in ramp.stop_lanes else 'main'}_{lane}"


class Detectors:
    """One ramp's loops. They are read at every step, since TraCI's figures for an interval differ from SUMO's file."""

    def __init__(self, graph: LaneGraph, ramp: Ramp, clock: float) -> None:
        self._main, self._passage = (_connect(graph, ramp, places) for places in (ramp.loops, _stop_line(graph, ramp)))
        self._lanes, self._clock, self._since = len(ramp.loops), clock, clock
        self._on_stop_line = {visit.vehicle for visit in self._passage(clock)}
        self._visits = self._main(clock)
        self._occupied = 0.0
        self._speeds: list[float] = []

    def step(self, clock: float) -> int:
        """Take the readings of one step, and return how many vehicles have passed the signal in it."""
        earlier, self._visits = self._visits, self._main(clock)
        for visit in self._visits:
            left = clock if visit.left == _STILL_ON else visit.left
            self._occupied += max(0.0, left - max(visit.came, self._clock))
            # One that leaves just as the step ends has changed lane or arrived, so its time tells no speed.
            if visit.came < left < clock - _ROUNDING and visit not in earlier:
                self._speeds.append(visit.length / (left - visit.came))
        before, self._clock = self._on_stop_line, clock
        self._on_stop_line = {visit.vehicle for visit in self._passage(clock)}
        return len(self._on_stop_line - before)

    def main_road(self) -> MainRoad:
        """Return the main road's means since the last call."""
        occupancy = 100 * self._occupied / (self._lanes * (self._clock - self._since))
        speeds, self._speeds, self._occupied, self._since = self._speeds, [], 0.0, self._clock
        return MainRoad(occupancy, sum(speeds) / len(speeds) if speeds else None)


def _connect(graph: LaneGraph, ramp: Ramp, places: dict[str, float]) -> Callable[[float], list[Visit]]:
    """Return the reader of a row of loops: SUMO's if the simulation has them there, and otherwise their stand-in."""
    loops, names = graph.api.inductionloop, {_name(ramp, lane): position for lane, position in places.items()}
    known = loops.getIDList()
    if all(name in known and abs(loops.getPosition(name) - at) < _BEFORE_STOP_LINE for name, at in names.items()):
        return partial(_read_loops, graph.api, list(names))
    return _VirtualLoops(graph, places).read


def _read_loops(api: Api, names: list[str], _: float) -> list[Visit]:
    return [Visit(*data[:4]) for name in names for data in api.inductionloop.getVehicleData(name)]


class _VirtualLoops:
    """Reports what a row of SUMO's loops across one edge would.

    A vehicle that comes near is followed by its odometer, so it is seen even if it crosses a whole lane in one step.
    """

    def __init__(self, graph: LaneGraph, places: dict[str, float]) -> None:
        self._api, self._places, self._step = graph.api, places, graph.api.simulation.getDeltaT()
        lane, self._position = next(iter(places.items()))
        self._edge, self._reach = graph.edge(lane), _FASTEST * self._step
        self._beside = [one for one in graph.lanes(self._edge) if one not in places]
        self._upstream = sorted({one for lane in places for one in _before(graph, lane, self._reach - self._position)})
        self._near: dict[str, tuple[float, float]] = {}
        """For each vehicle that is near: how far its front is past the loop, and its odometer."""
        self._came: dict[str, float] = {}

    def read(self, clock: float) -> list[Visit]:
        vehicle, on_lane = self._api.vehicle, self._api.lane.getLastStepVehicleIDs
        visits, begin = self._follow(clock), clock - self._step
        fronts = {
            name: vehicle.getLanePosition(name) - at for lane, at in self._places.items() for name in on_lane(lane)
        }
        for name in (name for lane in self._upstream for name in on_lane(lane)):
            if (distance := vehicle.getDrivingDistance(name, self._edge, self._position)) > 0:  # Else it turns off.
                fronts[name] = -distance
        for name, front in fronts.items():
            if abs(front) < self._reach + _LONGEST and front < vehicle.getLength(name):
                self._near[name] = front, vehicle.getDistance(name)
                if front >= 0:  # SUMO counts the whole step for one that changes lane onto a loop, or departs on it.
                    self._came.setdefault(name, begin)
        for name in (name for lane in self._beside for name in on_lane(lane) if name in self._came):
            visits.append(Visit(name, vehicle.getLength(name), self._came.pop(name), clock))
            del self._near[name]
        return visits + [Visit(name, vehicle.getLength(name), came, _STILL_ON) for name, came in self._came.items()]

    def _follow(self, clock: float) -> list[Visit]:
        """Move the vehicles that were near by the latest step, and return the visits that have ended."""
        vehicle, visits, begin = self._api.vehicle, [], clock - self._step
        near, came, self._near, self._came = self._near, self._came, {}, {}
        driving = set(vehicle.getIDList()) if near else set()
        for name, (front, odometer) in near.items():
            moved = vehicle.getDistance(name) - odometer if name in driving else -1.0
            if moved < 0 or front + moved < 0:
                continue
            length = vehicle.getLength(name)
            since = came[name] if name in came else begin - self._step * front / moved
            if moved and front + moved > length:
                visits.append(Visit(name, length, since, begin + self._step * (length - front) / moved))
            else:
                self._near[name], self._came[name] = (front + moved, odometer + moved), since
        return visits


def _before(graph: LaneGraph, lane: str, reach: float) -> list[str]:
    """Return the lanes, also those inside junctions, that lead to the start of a lane from within `reach` metres."""
    found: list[str] = []
    for link in graph.links_into(lane) if reach > 0 else []:
        found += [
            *link.via,
            link.source,
            *_before(graph, link.source, reach - graph.span(link) - graph.length(link.source)),
        ]
    return found
