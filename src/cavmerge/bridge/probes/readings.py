"""The two roads of a merge: by which one a route comes, and their speed and queue for `intervals.csv`."""

from collections.abc import Callable
from functools import cache
from itertools import pairwise

from cavmerge.bridge.network.lanes import LaneGraph, Link
from cavmerge.bridge.network.merges import Merge, link_at_junction
from cavmerge.bridge.state.sensors import native
from cavmerge.bridge.step.site import Site
from cavmerge.results.records import OTHER_ROAD, UNKNOWN_ROAD, Reading

READ_EVERY = 3.0  # s; at motorway speed, each vehicle is then seen three times in the control zone
QUEUE_SPEED = 5.0  # m/s; the queue before a meter creeps, so SUMO's halting speed of 0.1 m/s would miss most of it


class MergeReader:
    """Takes the readings of one merge. Only the ramp costs calls to SUMO: the loop has read the zone already."""

    def __init__(self, graph: LaneGraph, site: Site) -> None:
        merge = site.geometry.merge
        graph = graph.only(merge.classes)
        self._observer = site.observer
        self._vehicles_on = native(graph.api, "lane", "getLastStepVehicleIDs")
        self._speed = native(graph.api, "vehicle", "getSpeed")
        self._queue_speeds = {lane: min(QUEUE_SPEED, graph.limit(lane) / 2) for lane in _ramp_lanes(graph, merge)}
        self.speed_limit: float = graph.limit((merge.ramp if merge.main_gives_way else merge.main).source)
        self.length = site.geometry.layout.approaches[merge.road_names.index("main")].zone
        self.readings: list[Reading] = []

    def read(self, time: float) -> None:
        tracks = self._observer.tracks.values()
        speeds = [track.speed for track in tracks if track.measuring and track.measuring.road == "main"]
        queue = sum(
            self._speed(name) < slow for lane, slow in self._queue_speeds.items() for name in self._vehicles_on(lane)
        )
        self.readings.append(Reading(time, len(speeds), sum(speeds), queue))


def _ramp_lanes(graph: LaneGraph, merge: Merge) -> list[str]:
    """Return the acceleration lane and the ramp, back through any meter to where the ramp leaves another road."""
    if merge.form == "lane-drop":
        return []
    main, ramp = (merge.ramp, merge.main) if merge.main_gives_way else (merge.main, merge.ramp)
    lanes = []
    if merge.kind == "acceleration-lane" and not merge.main_gives_way:
        lanes = [*ramp.via, ramp.target, *(link.target for _, link in merge.alongside)]
    edge, seen = graph.edge(ramp.source), {graph.edge(main.source)}
    while edge not in seen:
        seen.add(edge)
        lanes += graph.lanes(edge)
        ways = [link for lane in graph.lanes(edge) for link in graph.links_into(lane)]
        sources = {graph.edge(link.source) for link in ways}
        if len(sources) != 1:
            break
        (source,) = sources
        if any(graph.edge(link.target) != edge for lane in graph.lanes(source) for link in graph.links(lane)):
            break
        lanes += [lane for link in ways for lane in link.via]
        edge = source
    return lanes or [ramp.source]


def approach_of(graph: LaneGraph, merge: Merge) -> Callable[[tuple[str, ...]], str]:
    """Return a function from a route's edges to "main", "ramp" or "other". At a lane drop, all come by "main"."""
    ramp = merge.main if merge.form == "lane-drop" else merge.ramp
    graph, (main_name, ramp_name) = graph.only(merge.classes), merge.road_names
    roads = {_movement(graph, merge, ramp): ramp_name, _movement(graph, merge, merge.main): main_name}

    @cache
    def road(route: tuple[str, ...]) -> str:
        if not route:
            return UNKNOWN_ROAD
        return next((roads[movement] for movement in pairwise(route) if movement in roads), OTHER_ROAD)

    return road


def _movement(graph: LaneGraph, merge: Merge, link: Link) -> tuple[str, str]:
    """Return the edges before and after the merge's junction. `link` may be at the far end of an acceleration lane."""
    link = link_at_junction(graph, merge, link)
    return graph.edge(link.source), graph.edge(link.target)
