"""Find the two routes by which the built-in demand reaches a merge of a user's network, and leaves it.

The merge is to be the only bottleneck. So a route goes no further than to a signal, to a road with right of way, or
to a narrower stretch, and no edge carries the traffic twice.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import Final

from cavmerge.bridge.network.lanes import SIGNAL_STATES, LaneGraph, Link
from cavmerge.bridge.network.merges import Merge, link_at_junction
from cavmerge.errors import InputError
from cavmerge.scenario.built_in import Feed, Route

PASSENGER: Final = frozenset({"passenger"})
SHORTEST_ROAD: Final = 50.0  # m before the merge, under which vehicles would appear in the merge itself
ROOM: Final = 200.0  # m that a route takes on each side of the merge, even over a narrower stretch
SHORTEST_ENTRY: Final = 20.0  # m of an edge on which a truck can enter


def roads_into(graph: LaneGraph, merge: Merge) -> tuple[Link, Link | None]:
    """Return the links by which the main road and the ramp meet. A lane drop has no ramp."""
    if merge.form == "lane-drop":
        return merge.main, None
    main, ramp = (link_at_junction(graph.only(merge.classes), merge, link) for link in (merge.main, merge.ramp))
    if graph.edge(main.source) == graph.edge(ramp.source):
        return main, None
    return (ramp, main) if merge.main_gives_way else (main, ramp)


def find_feed(network: LaneGraph, merge: Merge, approach_m: float, exit_m: float) -> Feed:
    """Return routes from up to `approach_m` before the merge's junction to up to `exit_m` past the merge."""
    graph = network.only(PASSENGER)
    links = [link for link in roads_into(network, merge) if link]
    beside = _beside(network.only(merge.classes), merge, graph.edge(links[0].target))
    roads, onward = [[graph.edge(link.source)] for link in links], [_edge_after(graph, merge)]
    for road in roads:
        if not all(_ways(graph, *pair) for pair in pairwise((*road, *beside, *onward))):
            raise _unfed(merge, f"cars may not drive through it from '{road[0]}'")
    taken = {*beside, *onward, *(road[0] for road in roads)}
    _extend_downstream(graph, onward, min(ROOM, exit_m), taken)  # On a ring, the approach must leave it this much.
    for road, link in zip(roads, links, strict=True):
        _extend_upstream(graph, road, graph.edge(link.target), approach_m, taken)
        if (length := length_of(graph, road)) < SHORTEST_ROAD or _length(graph, road[0]) < SHORTEST_ENTRY:
            raise _unfed(
                merge,
                f"the road '{road[-1]}' has only {length:.0f} m before it, from the network's edge or an intersection, "
                f"and vehicles need {SHORTEST_ROAD:.0f} m to enter",
            )
    _extend_downstream(graph, onward, exit_m, taken)
    beyond = length_of(graph, onward) - exit_m
    end = round(max(1.0, _length(graph, onward[-1]) - beyond), 2) if beyond > 0 else None
    routes = [
        Route((*road, *beside, *onward), _limit(graph, road[0]), _start(graph, road, approach_m), end) for road in roads
    ]
    return Feed(
        tuple(routes),
        lanes=len(graph.lanes(onward[0])),
        speed_limit=_limit(graph, onward[0]),
        approach=length_of(graph, roads[0]) - routes[0].start,
    )


def length_of(graph: LaneGraph, edges: Sequence[str]) -> float:
    """Return the length of consecutive edges, with the junctions between them."""
    spans = (graph.span(_ways(graph, *pair)[0]) for pair in pairwise(edges))
    return sum(_length(graph, edge) for edge in edges) + sum(spans)


def signals_on(graph: LaneGraph, edges: Sequence[str]) -> list[Link]:
    """Return the links of a route that a signal governs."""
    return [link for pair in pairwise(edges) for link in _ways(graph, *pair) if link.state in SIGNAL_STATES]


def _unfed(merge: Merge, why: str) -> InputError:
    return InputError(f"the merge at '{merge.junction}' cannot be fed: {why}")


def _length(graph: LaneGraph, edge: str) -> float:
    return float(graph.length(f"{edge}_0"))


def _limit(graph: LaneGraph, edge: str) -> float:
    return float(max(map(graph.limit, graph.lanes(edge))))


def _ways(graph: LaneGraph, edge: str, onward: str) -> list[Link]:
    return [link for lane in graph.lanes(edge) for link in graph.links(lane) if graph.edge(link.target) == onward]


def _width(ways: Sequence[Link]) -> int:
    """Return the number of lanes that go through a junction side by side."""
    return min(len({link.source for link in ways}), len({link.target for link in ways}))


def _widest(graph: LaneGraph, links: Sequence[Link]) -> list[Link]:
    """Return the links between the two edges that the most lanes connect."""
    pairs = dict.fromkeys((graph.edge(link.source), graph.edge(link.target)) for link in links)
    groups = (_ways(graph, *pair) for pair in pairs)
    return max(groups, key=lambda ways: (_width(ways), max(map(graph.standing, ways))), default=[])


def _ways_on(graph: LaneGraph, edge: str) -> list[Link]:
    return _widest(graph, [link for lane in graph.lanes(edge) for link in graph.links(lane)])


def _is_free(graph: LaneGraph, ways: Sequence[Link]) -> bool:
    """Tell whether traffic passes without slowing down, when it is the only traffic."""
    return any(link.state == "Z" or graph.is_never_held(link) for link in ways)


def _beside(graph: LaneGraph, merge: Merge, first: str) -> list[str]:
    """Return the edges of an acceleration lane or a weave, of which `first` follows the merge's junction."""
    if merge.joins_at:
        lanes = [merge.main.source]
        while graph.edge(lanes[0]) != first:
            lanes.insert(0, max(graph.links_into(lanes[0]), key=graph.standing).source)
        return [graph.edge(lane) for lane in lanes]
    if merge.kind != "acceleration-lane" or merge.form == "lane-drop":
        return []
    return [first, *(graph.edge(main.target) for main, _ in merge.alongside)]


def _edge_after(graph: LaneGraph, merge: Merge) -> str:
    """Return the first edge on which the two roads have become one."""
    last = merge.last_lanes[0]
    if merge.kind != "acceleration-lane" or merge.form == "lane-drop":
        return str(graph.edge(last))
    # At a weave, the ramp's lane leads to the exit, which nobody is to take.
    exits = {graph.edge(link.target) for link in graph.links(merge.last_lanes[1])}
    if not (ways := [link for link in graph.links(last) if graph.edge(link.target) not in exits]):
        raise _unfed(merge, f"cars may not drive on after '{graph.edge(last)}'")
    return str(graph.edge(_widest(graph, ways)[0].target))


def _extend_downstream(graph: LaneGraph, road: list[str], reach: float, taken: set[str]) -> None:
    while length_of(graph, road) < reach and (ways := _ways_on(graph, road[-1])):
        edge = graph.edge(ways[0].target)
        if edge in taken or not _is_free(graph, ways) or _width(ways) < min(len(graph.lanes(one)) for one in road):
            return
        road.append(edge)
        taken.add(edge)


def _extend_upstream(graph: LaneGraph, road: list[str], onward: str, reach: float, taken: set[str]) -> None:
    width = _width(_ways(graph, road[0], onward))
    while (length := length_of(graph, road)) < reach:
        if not (ways := _widest(graph, [link for lane in graph.lanes(road[0]) for link in graph.links_into(lane)])):
            break
        edge = graph.edge(ways[0].source)
        # A signal that serves only this road is a ramp meter, and belongs to the merge.
        is_alone = graph.edges_into(graph.api.edge.getToJunction(edge)) == [edge]
        if edge in taken or not (is_alone or _is_free(graph, ways)):
            break
        if _width(ways) < width and length >= ROOM and _length(graph, road[0]) >= SHORTEST_ENTRY:
            break
        width = min(width, _width(ways))
        road.insert(0, edge)
        taken.add(edge)
    while len(road) > 1 and _is_poor_entry(graph, road):
        del road[0]


def _is_poor_entry(graph: LaneGraph, road: Sequence[str]) -> bool:
    """Tell whether the first edge is too short, or has a lane that an entering vehicle would have to leave at once."""
    has_dead_end = _width(_ways(graph, road[0], road[1])) < len(graph.lanes(road[0]))
    return _length(graph, road[0]) < SHORTEST_ENTRY or (has_dead_end and length_of(graph, road[1:]) >= 2 * ROOM)


def _start(graph: LaneGraph, road: Sequence[str], reach: float) -> float:
    """Return where on the first edge the road is `reach` long, as far as that leaves room to enter."""
    return max(0.0, min(length_of(graph, road) - reach, _length(graph, road[0]) - SHORTEST_ENTRY))
