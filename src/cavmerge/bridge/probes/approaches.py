"""Tell by which approach a route reaches a merge."""

from collections.abc import Callable
from functools import cache
from itertools import pairwise

from cavmerge.bridge.network.lanes import LaneGraph, Link
from cavmerge.bridge.network.merges import Merge, link_at_junction
from cavmerge.results.records import OTHER_ROAD


def approach_of(graph: LaneGraph, merge: Merge) -> Callable[[tuple[str, ...]], str]:
    """Return a function from a route's edges to "main", "ramp" or "other". At a lane drop, all come by "main"."""
    ramp = merge.main if merge.form == "lane-drop" else merge.ramp
    graph, (main_name, ramp_name) = graph.only(merge.classes), merge.road_names
    roads = {_movement(graph, merge, ramp): ramp_name, _movement(graph, merge, merge.main): main_name}

    @cache
    def road(route: tuple[str, ...]) -> str:
        return next((roads[movement] for movement in pairwise(route) if movement in roads), OTHER_ROAD)

    return road


def _movement(graph: LaneGraph, merge: Merge, link: Link) -> tuple[str, str]:
    """Return the edges before and after the merge's junction. `link` may be at the far end of an acceleration lane."""
    link = link_at_junction(graph, merge, link)
    return graph.edge(link.source), graph.edge(link.target)
