"""Join SUMO's lanes, end to end, into the lanes of a corridor."""

from collections.abc import Collection, Sequence
from itertools import pairwise
from typing import Final

from cavmerge.bridge.network.lanes import LaneGraph, Link
from cavmerge.bridge.network.merges import Merge
from cavmerge.bridge.network.watched import WatchedLane
from cavmerge.control.corridor import LEFT, NO_LANE, RIGHT, Corridor, Lane, Opening

TOLERANCE: Final = 30.0  # m by which two ways through one junction may differ in length
LEAST_LIMIT = 0.001  # m/s; a sign can close a lane with a limit of zero, and plans divide by it


class Atlas:
    """Finds a watched lane by its name and its position."""

    def __init__(self, lanes: Sequence[WatchedLane]) -> None:
        self._by_id: dict[str, list[WatchedLane]] = {}
        for lane in lanes:
            self._by_id.setdefault(lane.id, []).append(lane)
        self._paths: dict[tuple[WatchedLane, Link], list[WatchedLane]] = {}

    def near(self, name: str, start: float) -> WatchedLane | None:
        return next((lane for lane in self._by_id.get(name, ()) if abs(lane.start - start) < TOLERANCE), None)

    def along(self, graph: LaneGraph, source: WatchedLane, link: Link) -> list[WatchedLane]:
        """Return the lanes through a junction and the one after it, or none if that is not watched."""
        if (source, link) not in self._paths:
            self._paths[source, link] = self._path(graph, source, link)
        return self._paths[source, link]

    def _path(self, graph: LaneGraph, source: WatchedLane, link: Link) -> list[WatchedLane]:
        start = source.end + graph.span(link)
        starts = graph.starts_within(link, start) | {link.target: start}
        found = [lane for name, position in starts.items() if (lane := self.near(name, position))]
        return found if found and found[-1].id == link.target else []


def lay_corridor(graph: LaneGraph, merge: Merge, lanes: Sequence[WatchedLane], favoured: Collection[Link]) -> Corridor:
    """Return the corridor, and note in each watched lane its place there. `favoured` links are never cut."""
    atlas = Atlas(lanes)
    onward, joins = _connect(graph, graph.only(merge.classes), atlas, lanes, favoured)
    followers = set(onward.values())
    chains = [_chain(lane, onward) for lane in lanes if lane not in followers]
    sources = (merge.main.source, merge.ramp.source)
    chains.sort(key=lambda chain: [all(one.id != name or one.past_junction for one in chain) for name in sources])
    for index, chain in enumerate(chains):
        for lane in chain:
            lane.index = index
    for chain in chains:
        _find_sides(graph, atlas, chain)
    ranks = _ranks(chains)
    corridor = Corridor(
        tuple(
            Lane(
                chain[0].start,
                chain[-1].end,
                (),
                ranks[index],
                joins=joins[chain[-1]].index if chain[-1] in joins else NO_LANE,
            )
            for index, chain in enumerate(chains)
        )
    )
    post_limits(graph, corridor, lanes)
    post_openings(graph, corridor, lanes, "passenger")
    return corridor


def post_openings(graph: LaneGraph, corridor: Corridor, lanes: Sequence[WatchedLane], vehicle_class: str) -> None:
    """Tell the corridor where a class may change lane now: across a marking that allows it, into a lane open to it."""
    openings: list[list[Opening]] = [[] for _ in corridor.lanes]
    for lane in sorted((lane for lane in lanes if not lane.internal), key=lambda lane: lane.start):
        for direction, beside in ((RIGHT, lane.right), (LEFT, lane.left)):
            if beside != NO_LANE and graph.may_change(lane.id, direction, vehicle_class):
                openings[lane.index].append(Opening(lane.start, lane.end, direction, beside))
    for index, found in enumerate(openings):
        corridor.set_openings(index, vehicle_class, tuple(found))


def post_limits(graph: LaneGraph, corridor: Corridor, lanes: Sequence[WatchedLane]) -> None:
    for index, lane in enumerate(corridor.lanes):
        ahead = [one for one in lanes if one.index == lane.joins and one.end > lane.end + 1e-3]
        lane.limits = limits_of(
            graph, {one.id: one.start for one in (*ahead, *lanes) if one in ahead or one.index == index}
        )


def limits_of(graph: LaneGraph, starts: dict[str, float]) -> tuple[tuple[float, float], ...]:
    limits: list[tuple[float, float]] = []
    for lane in sorted(starts, key=starts.__getitem__):
        limit = max(graph.limit(lane), LEAST_LIMIT)
        if not limits or limit != limits[-1][1]:
            limits.append((starts[lane], limit))
    return tuple(limits)


def _connect(
    graph: LaneGraph, general: LaneGraph, atlas: Atlas, lanes: Sequence[WatchedLane], favoured: Collection[Link]
) -> tuple[dict[WatchedLane, WatchedLane], dict[WatchedLane, WatchedLane]]:
    """Return each lane's successor. A lane has one predecessor; any other way into it joins it."""
    ways = [
        (link, [lane, *path])
        for lane in lanes
        if not lane.internal
        for link in graph.links(lane.id)
        if (path := atlas.along(graph, lane, link))
    ]

    def rank(link: Link) -> tuple[bool, int, tuple[bool, int, float, float]]:
        # A lane goes on as one of its own kind if it can: not as a reserved lane, and not from one.
        source, target = (lane in general.lanes(graph.edge(lane)) for lane in (link.source, link.target))
        return link in favoured, (source == target) + (source and target), general.standing(link)

    ways.sort(key=lambda way: rank(way[0]), reverse=True)
    onward: dict[WatchedLane, WatchedLane] = {}
    joins: dict[WatchedLane, WatchedLane] = {}
    entered: set[WatchedLane] = set()
    for _, path in ways:
        path = path[1:] if path[0] in onward or path[0] in joins else path  # The second way out of a lane.
        for before, lane in pairwise(path):
            (joins if lane in entered else onward)[before] = lane
            entered.add(lane)
    return onward, joins


def _chain(first: WatchedLane, onward: dict[WatchedLane, WatchedLane]) -> list[WatchedLane]:
    chain = [first]
    while chain[-1] in onward:
        chain.append(onward[chain[-1]])
    return chain


def _find_sides(graph: LaneGraph, atlas: Atlas, chain: list[WatchedLane]) -> None:
    right = left = NO_LANE
    for lane in chain:
        if not lane.internal:  # On a junction, a lane keeps the neighbours that it came with.
            beside = (atlas.near(f"{lane.edge}_{graph.index(lane.id) + side}", lane.start) for side in (RIGHT, LEFT))
            right, left = (other.index if other else NO_LANE for other in beside)
        lane.right, lane.left = right, left


def _ranks(chains: list[list[WatchedLane]]) -> dict[int, int]:
    ranks: dict[int, int] = {}
    for first in range(len(chains)):
        waiting = [(first, 0)]
        while waiting:
            index, rank = waiting.pop()
            if index != NO_LANE and index not in ranks:
                ranks[index] = rank
                waiting += [pair for one in chains[index] for pair in ((one.right, rank - 1), (one.left, rank + 1))]
    return ranks
