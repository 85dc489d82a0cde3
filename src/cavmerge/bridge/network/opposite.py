"""The lanes of the opposite direction, on which a vehicle may overtake."""

from collections.abc import Sequence
from typing import NamedTuple

from cavmerge.bridge.network.chains import Atlas
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.network.watched import WatchedLane
from cavmerge.control.corridor import NO_LANE


class OppositeLane(NamedTuple):
    """A lane that runs against the merge's axis. An overtaker at `position` on it is at `end - scale * position`."""

    id: str
    end: float
    scale: float
    beside: WatchedLane
    """The lane that the overtaker has left, and will return to."""


def find_opposite_lanes(graph: LaneGraph, lanes: Sequence[WatchedLane]) -> list[OppositeLane]:
    """Return the opposite lanes, and set `two_way_edge` on each watched lane that has any."""
    atlas, found = Atlas(lanes), []
    for lane in lanes:
        if lane.internal or not (against := graph.lanes_against(lane.edge)):
            continue
        lane.two_way_edge, is_innermost = lane.edge, lane.left == NO_LANE
        if is_innermost:
            found += [OppositeLane(one, lane.end, graph.length(lane.id) / graph.length(one), lane) for one in against]
        for link in graph.links(lane.id):
            through = atlas.along(graph, lane, link)[:-1]
            for internal in through:
                internal.two_way_edge = lane.edge
            if not (through and is_innermost):
                continue
            for source in graph.lanes_against(graph.edge(link.target)):
                for back in (one for one in graph.links(source) if one.target in against and one.via):
                    scale = graph.span(link) / graph.span(back)
                    for name, start in graph.starts_within(back, 0.0).items():
                        found.append(OppositeLane(name, lane.end - scale * start, scale, through[0]))
    return list({(one.id, one.beside.past_junction): one for one in found}.values())
