"""Walk upstream and downstream of a merge.

A walk follows one lane. A road is followed with all its lanes, for as long as a vehicle on it has nothing else to mind.
"""

from collections import Counter
from dataclasses import dataclass, field

from cavmerge.bridge.network.lanes import LaneGraph, Link


@dataclass
class Walk:
    """Consecutive lanes, internal ones included, each with the position of its start."""

    starts: dict[str, float] = field(default_factory=dict)
    links: list[Link] = field(default_factory=list)
    clear_to: float = 0.0
    """How far the road has no signal and no other road to mind: a CAV may drive on its own only that far."""


def walk_upstream(graph: LaneGraph, link: Link, position: float, reach: float, taken: set[str]) -> Walk:
    """Go back through `link`, whose target starts at `position`, until `reach` metres before the conflict point."""
    walk, clear = Walk(), True
    while True:
        walk.links.append(link)
        for lane in (*reversed(link.via), link.source):
            position -= graph.length(lane)
            walk.starts[lane] = position
        if clear:
            walk.clear_to = position
        ways = graph.links_into(link.source)
        if position <= -reach or not ways:
            return walk
        link = max(ways, key=graph.standing)
        if link.source in walk.starts or link.source in taken:  # A closed loop, or the other road.
            return walk
        clear = clear and graph.is_clear(link)


def side_roads(graph: LaneGraph, walk: Walk, reach: float, taken: set[str]) -> Walk:
    """Go back along every other road that leads into an upstream walk, until `reach` metres before the conflict point.

    The edges in `taken` are left out.
    """
    found = Walk()
    waiting = [(lane, start) for lane, start in walk.starts.items() if not lane.startswith(":")]
    for lane, start in waiting:  # The list grows as lanes are found.
        for link in graph.links_into(lane) if start > -reach else ():
            if graph.edge(link.source) not in taken and link.source not in found.starts:
                found.links.append(link)
                found.starts |= graph.starts_within(link, start)
                found.starts[link.source] = start - graph.span(link) - graph.length(link.source)
                waiting.append((link.source, found.starts[link.source]))
    return found


def walk_downstream(graph: LaneGraph, lane: str, position: float, reach: float) -> Walk:
    """Go on from `lane`, which starts at `position`, to `reach` or to the first choice or conflict."""
    walk = Walk()
    while True:
        walk.starts[lane] = position
        walk.clear_to = position = position + graph.length(lane)
        ways = graph.links(lane)
        if position >= reach or len(ways) != 1:
            return walk
        link = ways[0]
        if link.target in walk.starts or not graph.is_clear(link):
            return walk
        walk.links.append(link)
        for internal in link.via:
            walk.starts[internal] = position
            position += graph.length(internal)
        lane = link.target


def road_upstream(
    graph: LaneGraph, edge: str, start: float, reach: float, seen: set[str]
) -> tuple[dict[str, float], float]:
    """Go back from `edge`, which begins at `start`. Return each lane's start, and the first of them."""
    starts: dict[str, float] = {}
    while start > -reach:
        ways = _ways_into(graph, edge)
        sources = {graph.edge(link.source) for link in ways}
        if len(sources) != 1 or sources <= seen or not all(map(graph.is_clear, ways)):
            break
        (edge,) = sources
        if not all(graph.links(lane) for lane in graph.lanes(edge)):  # It belongs to another merge.
            break
        seen.add(edge)
        for link in ways:
            starts |= graph.starts_within(link, start)
        start -= graph.span(ways[0]) + graph.length(ways[0].source)
        starts |= dict.fromkeys(graph.lanes(edge), start)
    return starts, start


def road_downstream(graph: LaneGraph, edge: str, start: float, reach: float, seen: set[str]) -> dict[str, float]:
    """Go on from `edge`, which begins at `start`, along the widest road. Return each lane's start."""
    starts: dict[str, float] = {}
    while (end := start + graph.length(graph.lanes(edge)[0])) < reach:
        ways = [link for lane in graph.lanes(edge) for link in graph.links(lane)]
        widths = Counter(graph.edge(link.target) for link in ways)
        if not ways:
            break
        best = max(ways, key=lambda link: (widths[graph.edge(link.target)], graph.standing(link)))
        onward = graph.edge(best.target)
        into = _ways_into(graph, onward)
        if onward in seen or any(graph.edge(link.source) != edge or not graph.is_clear(link) for link in into):
            break
        edge, start = onward, end + graph.span(best)
        seen.add(edge)
        for link in into:
            starts |= graph.starts_within(link, start)
        starts |= dict.fromkeys(graph.lanes(edge), start)
    return starts


def _ways_into(graph: LaneGraph, edge: str) -> list[Link]:
    return [link for lane in graph.lanes(edge) for link in graph.links_into(lane)]
