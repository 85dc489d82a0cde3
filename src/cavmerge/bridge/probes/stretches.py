"""The road around one merge, minute by minute: what passes the merge, and how fast each stretch of road moves."""

import math

from cavmerge.bridge.probes.readings import approach_of
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.control.corridor import MAIN, ROAD_NAMES
from cavmerge.results.measures.capacity import AFTER, BEFORE, BOTH, STRETCH, RoadMinute
from cavmerge.scenario.rising import MINUTE

READ_EVERY = 2.0  # s
_NEAR = 200.0  # m; a vehicle that was further from the merge at the last reading cannot have passed it since


class StretchReader:
    """Reads SUMO itself, so that it costs the same under every controller. Its minutes count from `begin`."""

    def __init__(self, loop: ControlLoop, begin: float) -> None:
        geometry = loop.geometry
        self._loop, self._begin, self._next = loop, begin, begin
        self._end, self._road_of = geometry.merge_end, approach_of(loop.graph, geometry.merge)
        self._zone = geometry.layout.approaches[MAIN].zone
        self._lanes, self._main = geometry.lanes, geometry.layout.approaches[MAIN]
        last = max(min(lane.end, lane.high) for lane in self._lanes)
        before = (-self._zone, min(0.0, geometry.layout.acceleration_lane_start))
        places = {BEFORE: before, AFTER: (self._end, min(last, self._end + self._zone))}
        self._places = {name: (low, high) for name, (low, high) in places.items() if high > low}
        self._roads: dict[str, str] = {}
        self._near: set[str] = set()
        self.minutes: list[RoadMinute] = []

    def after_step(self) -> None:
        loop = self._loop
        if loop.clock < self._next - 1e-6:
            return
        is_first = self._next == self._begin
        self._next += READ_EVERY
        # A reading belongs to the seconds that have led up to it. The first only finds the vehicles to be counted.
        index = round((self._next - self._begin) / READ_EVERY - 2) // round(MINUTE / READ_EVERY)
        minute = RoadMinute(self._zone + self._end, {name: high - low for name, (low, high) in self._places.items()})
        if not is_first:
            if index == len(self.minutes):
                self.minutes.append(minute)
            minute = self.minutes[index]
        near = self._read(minute)
        minute.passed.update(self._roads[name] for name in self._near - near)
        minute.readings, minute.seconds, self._near = minute.readings + 1, minute.seconds + READ_EVERY, near

    def _read(self, minute: RoadMinute) -> set[str]:
        """Add each vehicle's speed to its stretch, and return those that are about to pass the merge."""
        sensors, graph, near = self._loop.sensors, self._loop.graph, set()
        for lane in self._lanes:
            limit = graph.limit(lane.id)
            if lane.start >= self._end - 1:  # An exit whose low limit holds traffic back is slow, and no free road.
                limit = max(limit, self._main.limit_at(-self._zone))
            for name in sensors.vehicles_on(lane.id):
                front = lane.start + sensors.position(name)
                if not lane.low <= front <= lane.high:
                    continue
                if name not in self._roads:
                    self._roads[name] = self._road_of(tuple(graph.api.vehicle.getRoute(name)))
                speed, road = sensors.speed(name), self._roads[name] if front < self._end else BOTH
                minute.stretches[road, math.floor((front - self._end) / STRETCH)].add(speed, limit)
                for place, (low, high) in self._places.items():
                    if low <= front < high and road in (ROAD_NAMES[MAIN], BOTH):
                        minute.places[place].add(speed, limit)
                if road in ROAD_NAMES and front > self._end - _NEAR:
                    near.add(name)
        return near
