"""The network as the monitor sees it: plain lanes, those inside junctions included, and which leads into which."""

import math
from itertools import pairwise
from typing import Any, Final

from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.state.sensors import native

SIGHT: Final = 500.0  # m that a way is followed: the distance in which weak brakes stop a vehicle from 60 m/s
_MOST_LANES_IN_A_STEP: Final = 8


class Way:
    """The lanes that a vehicle will drive along if it changes none. Places are in m from the first lane's start."""

    def __init__(self, lane: str) -> None:
        self.lanes, self.starts = [lane], [0.0]
        self.lines = [-math.inf]
        """For each lane, where the junction before it begins."""
        self.end = math.inf
        """The end of a lane that has no link for the route."""


class Network:
    """Read once, since lanes and links never change in a run. Their permissions do."""

    def __init__(self, graph: LaneGraph) -> None:
        lane = graph.api.lane
        self._disallowed: Any = native(graph.api, "lane", "getDisallowed")
        names: list[str] = list(lane.getIDList())
        self.length: dict[str, float] = {name: lane.getLength(name) for name in names}
        self.width: dict[str, float] = {name: lane.getWidth(name) for name in names}
        self.edge = {name: name.rpartition("_")[0] for name in names}
        self.onward: dict[str, list[tuple[str, str]]] = {
            name: [(link[4] or link[0], link[0]) for link in lane.getLinks(name)] for name in names
        }
        """For each link, the next lane and the lane beyond the junction."""
        self.before: dict[str, list[str]] = {name: [] for name in names}
        for name in names:
            for following, _ in self.onward[name]:
                self.before[following].append(name)
        self._upstream: dict[str, dict[str, float]] = {}

    def admits(self, lane: str, vehicle_class: str) -> bool:
        """Ask SUMO each time, so that a closure shows here even if the loop has missed it."""
        return vehicle_class == "ignoring" or vehicle_class not in self._disallowed(lane)

    def beside(self, lane: str, side: int) -> str:
        """Return the lane to the left (1) or the right (-1), or ""."""
        other = f"{self.edge[lane]}_{index_of(lane) + side}"
        return other if other in self.length else ""

    def upstream(self, lane: str) -> dict[str, float]:
        """Return a lane and those within sight that lead to it, with the distance from their start to its start."""
        found = self._upstream.get(lane)
        if found is None:
            found = self._upstream[lane] = {lane: 0.0}
            queue = [lane]
            while queue:
                later = queue.pop(0)
                for earlier in self.before[later]:
                    distance = found[later] + self.length[earlier]
                    if found[later] < SIGHT and distance < found.get(earlier, math.inf):
                        found[earlier] = distance
                        queue.append(earlier)
        return found

    def driven(self, source: str, target: str) -> list[str]:
        """Return the lanes from `source` to the edge of `target`, the latest first, or none if no road leads there.

        The latest is another lane than `target` if the vehicle has also changed lane.
        """
        paths = [[source]]
        for _ in range(_MOST_LANES_IN_A_STEP):
            best: list[str] = []
            for path in paths:
                if self.edge[path[0]] == self.edge[target] and (
                    not best or abs(index_of(path[0]) - index_of(target)) < abs(index_of(best[0]) - index_of(target))
                ):
                    best = path
            if best:
                return best
            paths = [[following, *path] for path in paths for following, _ in self.onward[path[0]]]
        return []

    def abreast(self, lane: str, trail: list[str]) -> list[str]:
        """Return the lanes that lead to `lane` beside those of a trail, as far back as there are any."""
        found: list[str] = []
        for old in trail:
            options = [one for one in self.before[lane] if self.edge[one] == self.edge[old]]
            if not options:
                break
            lane = options[0]
            found.append(lane)
        return found

    def way(self, lane: str, name: str, vehicle_class: str, getters: Any) -> Way:
        """Follow a vehicle's route from a lane that it is on, reaches into, or was on a step ago."""
        route: tuple[str, ...] = tuple(getters.getRoute(name))
        index: int = getters.getRouteIndex(name)
        # A route may pass an edge twice. The next passage is entered last, so it is the one that counts.
        next_edges = dict(pairwise(route[: index + 1]))
        next_edges.update(reversed(list(pairwise([*route[index:], ""]))))
        way, line, start, sight = Way(lane), -math.inf, self.length[lane], self.length[lane] + SIGHT
        while start < sight:
            links = self.onward[lane]
            if not lane.startswith(":"):
                edge, line = next_edges.get(self.edge[lane], ""), start
                if not edge:
                    break
                links = [link for link in links if self.edge[link[1]] == edge]
            if not links:
                way.end = start
                break
            lane = links[0][0] if len(links) == 1 else self._fork(links, name, vehicle_class, getters)
            way.lanes.append(lane)
            way.starts.append(start)
            way.lines.append(line)
            start += self.length[lane]
        return way

    def _fork(self, links: list[tuple[str, str]], name: str, vehicle_class: str, getters: Any) -> str:
        """Return the next lane where several serve a route: the one that SUMO means to take, if it has chosen."""
        chosen: list[str] = [link[0] for link in getters.getNextLinks(name)]
        usable = [link for link in links if self.admits(link[1], vehicle_class)]
        return ([link for link in usable if link[1] in chosen] or usable or links)[0][0]


def index_of(lane: str) -> int:
    return int(lane.rpartition("_")[2])
