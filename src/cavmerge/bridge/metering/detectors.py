"""A meter's detectors: loops on the main road, a loop at each stop line, and an area detector along the ramp.

SUMO takes detectors only as it starts. So a run first opens the network alone to place them. A simulation that is
already under way, as with `attach`, has none of them, and the same quantities are read from its lanes.
"""

from pathlib import Path
from typing import Protocol
from xml.etree import ElementTree

from cavmerge.bridge import Api
from cavmerge.bridge.metering.ramps import Ramp, find_ramps
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.network.merges import choose_merges
from cavmerge.bridge.process import inputs, launch
from cavmerge.control.flow.alinea import MainRoad
from cavmerge.scenario.settings import Scenario

_BEFORE_STOP_LINE = 0.01  # m; a waiting vehicle must not touch the loop
_SAMPLED_LENGTH = 60.0  # m of a lane that stand in for a loop
_SAMPLE_EVERY = 1.0  # s


class Detectors(Protocol):
    """What a meter can measure."""

    def step(self, clock: float) -> int:
        """Take the readings of one step, and return how many vehicles have passed the signal since the last."""
        ...

    def on_ramp(self, lane: str) -> tuple[str, ...]:
        """Return the vehicles on one of the lanes before the signal."""
        ...

    def main_road(self) -> MainRoad:
        """Return the main road's means over the period that has just ended."""
        ...


def install(scenario: Scenario, folder: Path) -> None:
    """Write the detectors into the additional file that `inputs.prepare` has named."""
    meter, junction = scenario.meter, scenario.sumo.junction
    if meter.law == "none":
        return
    root = ElementTree.Element("additional")

    def add(tag: str, name: str, lane: str, **values: float) -> None:
        attributes = {key: str(value) for key, value in values.items()}
        ElementTree.SubElement(
            root, tag, attributes, id=name, lane=lane, period=str(meter.period_s), friendlyPos="true", file="NUL"
        )

    log = folder / "detectors.log"
    with launch.start(inputs.network_alone(scenario, folder), log, scenario.sumo.backend) as api:
        graph = LaneGraph(api)
        for ramp in find_ramps(graph, choose_merges(graph, junction), meter.detector_m, junction == "all"):
            for lane, position in ramp.loops.items():
                add("inductionLoop", _name(ramp, "main", lane), lane, pos=position)
            for lane in ramp.stop_lanes:
                add("inductionLoop", _name(ramp, "passage", lane), lane, pos=graph.length(lane) - _BEFORE_STOP_LINE)
            for lane in ramp.storage:
                add("laneAreaDetector", _name(ramp, "queue", lane), lane, pos=0, endPos=graph.length(lane))
    log.unlink()
    ElementTree.indent(root, "    ")
    ElementTree.ElementTree(root).write(folder / inputs.DETECTORS, "utf-8", xml_declaration=True)


def connect(graph: LaneGraph, ramp: Ramp) -> Detectors:
    """Return the ramp's detectors if the simulation has them, and otherwise what stands in for them."""
    needed = {_name(ramp, "main", lane) for lane in ramp.loops} | {_name(ramp, "passage", ramp.stop_lanes[0])}
    installed = needed <= set(graph.api.inductionloop.getIDList())
    return SumoDetectors(graph.api, ramp) if installed else LaneReadings(graph, ramp)


def _name(ramp: Ramp, purpose: str, lane: str) -> str:
    return f"cavmerge_{ramp.signal}_{purpose}_{lane}"


class SumoDetectors:
    """The detectors that `install` has placed."""

    def __init__(self, api: Api, ramp: Ramp) -> None:
        self._loop, self._area = api.inductionloop, api.lanearea
        self._main = [_name(ramp, "main", lane) for lane in ramp.loops]
        self._passage = [_name(ramp, "passage", lane) for lane in ramp.stop_lanes]
        self._queue = {lane: _name(ramp, "queue", lane) for lane in ramp.storage}
        self._on_stop_line: set[str] = set()

    def step(self, clock: float) -> int:
        before = self._on_stop_line
        self._on_stop_line = {name for loop in self._passage for name in self._loop.getLastStepVehicleIDs(loop)}
        return len(self._on_stop_line - before)

    def on_ramp(self, lane: str) -> tuple[str, ...]:
        return tuple(self._area.getLastStepVehicleIDs(self._queue[lane]))

    def main_road(self) -> MainRoad:
        loop = self._loop
        occupancy = sum(map(loop.getLastIntervalOccupancy, self._main)) / len(self._main)
        speeds = [(loop.getLastIntervalVehicleNumber(one), loop.getLastIntervalMeanSpeed(one)) for one in self._main]
        count = sum(number for number, speed in speeds if speed >= 0)
        total = sum(number * speed for number, speed in speeds if speed >= 0)
        return MainRoad(occupancy, total / count if count else None)


class LaneReadings:
    """The same quantities without detectors.

    The share of a short stretch that vehicles cover is, on average over time, the occupancy of a loop within it.
    """

    def __init__(self, graph: LaneGraph, ramp: Ramp) -> None:
        self._lane, self._vehicle, self._stop_lanes = graph.api.lane, graph.api.vehicle, ramp.stop_lanes
        self._stretches = {
            lane: (max(0.0, at - _SAMPLED_LENGTH / 2), min(graph.length(lane), at + _SAMPLED_LENGTH / 2))
            for lane, at in ramp.loops.items()
        }
        self._before_signal: set[str] = set()
        self._next_sample = 0.0
        self._shares: list[float] = []
        self._speeds: list[float] = []

    def step(self, clock: float) -> int:
        if clock >= self._next_sample:
            self._next_sample = clock + _SAMPLE_EVERY - 1e-6
            self._sample()
        before = self._before_signal
        self._before_signal = {name for lane in self._stop_lanes for name in self.on_ramp(lane)}
        return len(before - self._before_signal)

    def on_ramp(self, lane: str) -> tuple[str, ...]:
        return tuple(self._lane.getLastStepVehicleIDs(lane))

    def main_road(self) -> MainRoad:
        shares, speeds, self._shares, self._speeds = self._shares, self._speeds, [], []
        # A loop counts each vehicle once, while samples find a slow vehicle more often. Weighting by speed undoes that.
        speed = sum(one * one for one in speeds) / sum(speeds) if any(speeds) else None
        return MainRoad(100 * sum(shares) / max(1, len(shares)), speed)

    def _sample(self) -> None:
        vehicle = self._vehicle
        for lane, (start, end) in self._stretches.items():
            there = [name for name in self.on_ramp(lane) if start <= vehicle.getLanePosition(name) < end]
            self._shares.append(sum(map(vehicle.getLength, there)) / (end - start))
            self._speeds += map(vehicle.getSpeed, there)
