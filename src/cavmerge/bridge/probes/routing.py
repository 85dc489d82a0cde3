"""The route of a vehicle that SUMO has not routed yet.

SUMO routes a trip only when there is room to insert it. Until then, its route is just its `from`, `via` and `to` edges.
TraCI's `findRoute` would build a vehicle, with SUMO's random numbers, and a probe must not change the simulation.
"""

import heapq
from functools import cache, cached_property
from itertools import pairwise

from cavmerge.bridge import Api
from cavmerge.bridge.network.lanes import LaneGraph


class Router:
    """Finds the way that is fastest at the speed limits, as SUMO does in an empty network."""

    def __init__(self, api: Api) -> None:
        self._api = api
        self.complete = cache(self._complete)
        self._onward = cache(self._times_onward)

    @cached_property
    def _graph(self) -> LaneGraph:
        """A graph remembers what it has read, so sharing the loop's would change what the controller sees."""
        return LaneGraph(self._api)

    def _complete(self, edges: tuple[str, ...], vehicle_class: str | None) -> tuple[str, ...]:
        """Return the edges with the gaps between them filled, or nothing if there is no way. None is any class."""
        route = edges[:1]
        for start, end in pairwise(edges):
            if (way := self._way(start, end, vehicle_class)) is None:
                return ()
            route += way
        return route

    def _way(self, start: str, end: str, vehicle_class: str | None) -> tuple[str, ...] | None:
        """Return the edges after `start`, up to `end`, by Dijkstra's search."""
        if end in self._onward(start, None):  # A route that is whole stays, even if a road on it is closed for now.
            return (end,)
        queue: list[tuple[float, str, tuple[str, ...]]] = [(0.0, start, ())]
        reached = set()
        while queue:
            time, edge, way = heapq.heappop(queue)
            if edge == end:
                return way
            if edge not in reached:
                reached.add(edge)
                for onward, more in self._onward(edge, vehicle_class).items():
                    heapq.heappush(queue, (time + more, onward, (*way, onward)))
        return None

    def _times_onward(self, edge: str, vehicle_class: str | None) -> dict[str, float]:
        """Return the edges that follow one, each with the seconds from the end of this one to its own."""
        graph = self._graph.only(None if vehicle_class in (None, "ignoring") else frozenset({str(vehicle_class)}))
        return {
            graph.edge(link.target): sum(
                graph.length(one) / max(graph.limit(one), 0.1) for one in (*link.via, link.target)
            )
            for lane in graph.lanes(edge)
            for link in graph.exits(lane)
        }
