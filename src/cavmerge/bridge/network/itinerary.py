"""What a vehicle's route means in a corridor: which lanes serve it, and where it meets what a CAV does not see."""

import math
from itertools import pairwise
from typing import Final, NamedTuple

from cavmerge.bridge.network.chains import Atlas, post_openings
from cavmerge.bridge.network.geometry import CONFLICT_DECEL, Geometry
from cavmerge.bridge.network.lanes import FREE_STATES, LaneGraph, Link
from cavmerge.bridge.network.watched import WatchedLane
from cavmerge.control.corridor import LEFT, MAIN, RAMP, RIGHT

WEAVE_RESERVE: Final = 35.0  # m at a weave's end that a CAV leaves free: room for the longest truck to leave


class Itinerary(NamedTuple):
    """What lies ahead of a vehicle, from one lane and on one route. The first two fields are those of `Vehicle`."""

    lane_ends: tuple[float, ...]
    stop_by: float
    leaves_at: float
    """The first signal, road to yield to, or road outside the corridor."""
    last_edge: tuple[float, float] = (math.inf, math.inf)
    """Where the route's last edge starts and ends; infinite if that is outside the corridor."""
    merging: bool = True
    class_limits: tuple[tuple[float, float], ...] = ()
    """(position, speed) for each edge ahead on which a lower limit begins for its class alone."""
    reserve: float = 0.0
    """The metres that a CAV keeps free at the end of its lane."""


class Itineraries:
    """Works out each itinerary once, and keeps the corridor's openings up to date for the classes that it has met."""

    def __init__(self, graph: LaneGraph, geometry: Geometry) -> None:
        self._graph, self._geometry, self._merge = graph, geometry, geometry.merge
        self._count, self._atlas = len(geometry.corridor.lanes), Atlas(geometry.lanes)
        self._entered_by = {
            through: (lane, link)
            for lane in geometry.lanes
            if not lane.internal
            for link in graph.links(lane.id)
            for through in self._atlas.along(graph, lane, link)[:-1]
        }
        self._edges = {lane.edge for lane in geometry.lanes if not lane.internal}
        self._known: dict[tuple[WatchedLane, tuple[str, ...], str, bool], Itinerary] = {}
        self._steps: dict[tuple[WatchedLane, str, str], dict[WatchedLane, list[Link]]] = {}
        self._neighbours: dict[WatchedLane, list[WatchedLane]] = {}
        self._classes = ["passenger"]
        self._main_is_held = False

    def review(self, lanes_changed: bool) -> bool:
        """Start anew if a limit or a permission has changed, or whether a ramp meter stops the main road too.

        Tell whether anything has changed.
        """
        graph, merge, geometry = self._graph, self._merge, self._geometry
        held = merge.metered and any(way[5] not in FREE_STATES for way in graph.api.lane.getLinks(merge.main.source))
        if not lanes_changed and held == self._main_is_held:
            return False
        self._main_is_held = held
        self._known.clear()
        if lanes_changed:
            self._steps.clear()
            for vehicle_class in self._classes:
                post_openings(graph, geometry.corridor, geometry.lanes, vehicle_class)
        return True

    def of(self, lane: WatchedLane, route: tuple[str, ...], vehicle_class: str, is_cav: bool) -> Itinerary:
        """`route` starts with the edge that the vehicle is on, or on a junction has just left."""
        # Only the edges up to the first one outside the corridor matter. On a loop, two laps are enough.
        count, most = 1, min(len(route), 2 * len(self._edges) + 2)
        while count < most and route[count - 1] in self._edges:
            count += 1
        key = (lane, route[:count], vehicle_class, is_cav)
        found = self._known.get(key)
        if found is None:
            found = self._known[key] = self._complete(*key)
        return found

    def _complete(self, lane: WatchedLane, route: tuple[str, ...], vehicle_class: str, is_cav: bool) -> Itinerary:
        geometry = self._geometry
        if vehicle_class not in self._classes:
            self._classes.append(vehicle_class)
            post_openings(self._graph, geometry.corridor, geometry.lanes, vehicle_class)
        found = self._work_out(lane, route, vehicle_class)
        found = found._replace(
            merging=self._passes_merge(lane, route), class_limits=self._class_limits(lane, route, vehicle_class)
        )
        ends = found.lane_ends
        if self._merge.form == "weave" and lane.index == RAMP and (not ends or ends[RAMP] == math.inf):
            return found._replace(merging=False)  # It takes the exit.
        return self._short_of_exit(found, lane.index, vehicle_class) if is_cav and ends else found

    def _short_of_exit(self, found: Itinerary, lane: int, vehicle_class: str) -> Itinerary:
        """End a lane early if it turns off to the outside, as at a weave. `inspector.locked_cavs` says why."""
        ends, end = found.lane_ends, found.lane_ends[lane]
        way = self._geometry.corridor.way_out(lane, ends, vehicle_class) if end < math.inf else None
        last = (one for one in self._geometry.lanes if one.index == lane and one.end == end and not one.internal)
        if way is None or way.direction != self._inward(lane) or not any(self._graph.links(one.id) for one in last):
            return found
        short = max(end - WEAVE_RESERVE, (2 * way.start + end) / 3)
        ends = tuple(short if one == end else one for one in ends)
        return found._replace(lane_ends=ends, stop_by=min(found.stop_by, short), reserve=end - short)

    def _inward(self, lane: int) -> int:
        """Return the direction in which a CAV leaves a weave's lane: from this merge's ramp, or else to the left."""
        lanes = self._geometry.corridor.lanes
        return (
            RIGHT if self._merge.form == "weave" and lanes[lane].rank >= lanes[RAMP].rank > lanes[MAIN].rank else LEFT
        )

    def _class_limits(self, lane: WatchedLane, route: tuple[str, ...], kind: str) -> tuple[tuple[float, float], ...]:
        limits, found = self._graph.class_limits, set[tuple[float, float]]()
        for before, edge in pairwise(route):
            limit = limits.get((edge, kind), math.inf)
            if limit < limits.get((before, kind), math.inf):
                found |= {
                    (one.start, limit) for one in self._geometry.lanes if one.edge == edge and one.start > lane.start
                }
        return tuple(found)

    def _passes_merge(self, lane: WatchedLane, route: tuple[str, ...]) -> bool:
        """Tell whether a route goes through the merge from here, without leaving the watched road."""
        if lane.past_junction or lane.id in self._merge.main.via + self._merge.ramp.via:
            return True
        for movement in pairwise(route):
            if movement in self._geometry.movements:
                return True
            if movement[1] not in self._geometry.edges:
                break
        return False

    def _work_out(self, lane: WatchedLane, route: tuple[str, ...], vehicle_class: str) -> Itinerary:
        graph, ends, stop_by = self._graph, [math.inf] * self._count, math.inf
        if lane.internal:
            source, link = self._entered_by.get(lane, (None, None))
            if source is None or link is None or not self._is_safe(link):
                return Itinerary((), math.inf, -math.inf)
            lane, route = self._atlas.along(graph, source, link)[-1], route[1:]
        for onward in route[1:]:
            ways = self._ways_abreast(lane, onward, vehicle_class)
            self._note_closed(ends, lane, vehicle_class)
            for one in (one for one in ways if not ways[one]):
                ends[one.index] = min(ends[one.index], one.end)
            if not ways[lane]:
                stop_by = min(stop_by, lane.end)
                usable = [one for one in ways if ways[one] and graph.admits(one.id, vehicle_class)]
                if not usable:
                    return Itinerary(_sparse(ends), stop_by, lane.end)
                lane = min(usable, key=lambda one: abs(graph.index(one.id) - graph.index(lane.id)))
            paths = [self._atlas.along(graph, lane, link) for link in ways[lane]]
            if not (all(paths) and all(map(self._is_safe, ways[lane]))):
                return Itinerary(_sparse(ends), min(stop_by, self._stop(lane, ways[lane])), lane.end)
            lane = next((path[-1] for path in paths if path[-1].index == lane.index), paths[0][-1])
        self._note_closed(ends, lane, vehicle_class)
        return Itinerary(_sparse(ends), stop_by, math.inf, (lane.start, lane.end))

    def _abreast(self, lane: WatchedLane) -> list[WatchedLane]:
        """Return all lanes of the edge that a lane is on."""
        if lane not in self._neighbours:
            found = (self._atlas.near(name, lane.start) for name in self._graph.lanes(lane.edge))
            self._neighbours[lane] = [one for one in found if one]
        return self._neighbours[lane]

    def _ways_abreast(self, lane: WatchedLane, edge: str, vehicle_class: str) -> dict[WatchedLane, list[Link]]:
        """Return the links by which a class gets to `edge`, from each lane of the edge that `lane` is on."""
        key = (lane, edge, vehicle_class)
        if key not in self._steps:
            ways = {one: self._ways(one, edge, vehicle_class) for one in self._abreast(lane)}
            self._steps |= {(one, edge, vehicle_class): ways for one in (*ways, lane)}
        return self._steps[key]

    def _note_closed(self, ends: list[float], lane: WatchedLane, vehicle_class: str) -> None:
        for one in self._abreast(lane):
            if not self._graph.admits(one.id, vehicle_class):
                ends[one.index] = min(ends[one.index], one.start)

    def _ways(self, lane: WatchedLane, edge: str, vehicle_class: str) -> list[Link]:
        graph = self._graph
        return [
            link
            for link in graph.links(lane.id)
            if graph.edge(link.target) == edge
            and all(graph.admits(one, vehicle_class) for one in (*link.via, link.target))
        ]

    def _is_safe(self, link: Link) -> bool:
        """Tell whether a CAV can pass on what its controller sees."""
        graph, merge = self._graph, self._merge
        if merge.metered and graph.edge(link.source) == graph.edge(merge.main.source):
            return not self._main_is_held and graph.is_never_held(link) and not graph.other_traffic(link)
        coordinated = merge.kind != "acceleration-lane" and not merge.metered and link in (merge.main, merge.ramp)
        return coordinated or graph.is_clear(link)

    def _stop(self, lane: WatchedLane, ways: list[Link]) -> float:
        """Return where a vehicle must be able to stop: at the line, or so far on that it can slow to the next limit."""
        if not all(map(self._is_safe, ways)):
            return lane.end
        limit = min(self._graph.limit(one) for link in ways for one in (*link.via, link.target))
        return math.inf if limit >= self._graph.limit(lane.id) else lane.end + limit * limit / (2 * CONFLICT_DECEL)


def _sparse(ends: list[float]) -> tuple[float, ...]:
    return tuple(ends) if min(ends) < math.inf else ()
