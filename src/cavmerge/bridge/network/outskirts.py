"""The lanes around a corridor from which a vehicle can get in a CAV's way.

They are the roads into its lanes and out of them, followed through junctions for a braking distance, and the lanes of
the opposite direction, on which a vehicle may overtake. A controller finds their vehicles in `Traffic.nearby`, and is
told by `Lane.seen_from` and `Lane.seen_to` where the view ends while the road goes on.
"""

import heapq
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import Final, NamedTuple

from cavmerge.bridge.network.chains import Atlas
from cavmerge.bridge.network.geometry import SIGHT
from cavmerge.bridge.network.lanes import LaneGraph, Link
from cavmerge.bridge.network.watched import WatchedLane
from cavmerge.control.corridor import NO_LANE, Corridor
from cavmerge.control.drivers import SPEEDING

_REACTION: Final = 2.0  # s, which is a driver's headway and the longest usual step
_DECEL: Final = 4.0  # m/s^2 at which a truck brakes in comfort


def braking_distance(limit: float) -> float:
    """Return how far a fast driver needs to stop in comfort, on a road with this speed limit."""
    speed = SPEEDING * limit
    return max(SIGHT, speed * (_REACTION + speed / (2 * _DECEL)))


@dataclass(slots=True, eq=False)
class RoadPiece:
    """One of SUMO's lanes on the merge's axis. The vehicles whose front is between `low` and `high` are of interest."""

    lane: str
    start: float
    end: float
    low: float
    high: float
    two_way_edge: str
    """Its edge, if vehicles of the opposite direction can overtake on it."""
    further: list["RoadPiece"] = field(default_factory=list)
    """The lanes that adjoin it on the side away from the corridor."""

    @property
    def is_of_interest(self) -> bool:
        return self.start < self.high and self.end > self.low


@dataclass(slots=True, eq=False)
class Gate:
    """A place at which vehicles come into a lane of the corridor from outside, or leave it."""

    lane: int
    position: float
    first: RoadPiece
    reach: float
    """How far the road is followed from here."""
    clear: float = math.inf
    """At a junction on the way out, a rear bumper beyond this position has left the junction."""
    edge: str = ""
    """At a junction on the way out, the edge that this way leads to."""


@dataclass(frozen=True)
class _WatchedPart:
    """What is watched: the front bumpers from `low` to `high`, on the lanes of `atlas`."""

    graph: LaneGraph
    corridor: Corridor
    atlas: Atlas
    low: float
    high: float


def find_gates(
    graph: LaneGraph, corridor: Corridor, lanes: Sequence[WatchedLane], low: float, high: float
) -> tuple[list[Gate], list[Gate]]:
    """Return the ways into `lanes` and the ways out of them, and tell the corridor how far each lane is seen."""
    view, entries, exits = _WatchedPart(graph, corridor, Atlas(lanes), low, high), list[Gate](), list[Gate]()
    reach = braking_distance(max(limit for lane in corridor.lanes for _, limit in lane.limits))
    for lane in corridor.lanes:
        lane.seen_from, lane.seen_to = -math.inf, math.inf
    for origin in (one for one in lanes if not one.internal):
        lane = corridor.lanes[origin.index]
        for link in graph.entries(origin.id) if origin.start >= low else [None]:
            search = _Search(view, origin, max(origin.start, low), reach, upstream=True)
            if gate := search.gate(link):
                entries.append(gate)
                if gate.position - search.seen < max(lane.start, low):
                    lane.seen_from = max(lane.seen_from, gate.position - search.seen)
        for link in graph.exits(origin.id) if origin.end <= high else [None]:
            search = _Search(view, origin, min(origin.end, high), reach, upstream=False)
            if gate := search.gate(link):
                exits.append(gate)
                if gate.position >= min(lane.end, high):
                    lane.seen_to = min(lane.seen_to, gate.position + search.seen)
    return entries, exits


class _Search:
    """Follows every road from one gate, the nearest lanes first, so that each lane is found by its shortest way."""

    def __init__(self, view: _WatchedPart, origin: WatchedLane, position: float, reach: float, upstream: bool) -> None:
        self._view, self._origin, self._position, self._upstream = view, origin, position, upstream
        self._reach = reach
        self.seen = math.inf
        """The distance from the gate to the nearest place where the search ends and the road goes on."""

    def gate(self, link: Link | None) -> Gate | None:
        """Return the gate at `link`, or None if nobody can be there. Without a link it is where watching ends."""
        graph, origin = self._view.graph, self._origin
        root = self._piece(origin.id, origin.start, origin)
        order, found = count(), set[str]()
        waiting = [(0.0, next(order), root, way) for way in ([link] if link else self._ways_beyond(root))]
        while waiting:
            _, _, near, way = heapq.heappop(waiting)
            far_lane = way.source if self._upstream else way.target
            if far := self._extend(near, way, with_far_lane=far_lane not in found):
                for onward in self._ways_beyond(far):
                    heapq.heappush(waiting, (self._distance(far), next(order), far, onward))
            found.add(far_lane)
        if not _prune(root):
            return None
        if link is None:
            return Gate(origin.index, self._position, root, self._reach)
        return Gate(
            origin.index, self._position, root, self._reach, origin.end + graph.span(link), graph.edge(link.target)
        )

    def _distance(self, piece: RoadPiece) -> float:
        return self._position - piece.start if self._upstream else piece.end - self._position

    def _ways_beyond(self, piece: RoadPiece) -> list[Link]:
        graph = self._view.graph
        ways = graph.entries(piece.lane) if self._upstream else graph.exits(piece.lane)
        self._reach = max(self._reach, braking_distance(graph.limit(piece.lane)))
        if ways and self._distance(piece) >= self._reach:
            self.seen = min(self.seen, self._distance(piece))
            return []
        return ways

    def _extend(self, near: RoadPiece, link: Link, with_far_lane: bool) -> RoadPiece | None:
        """Add the lanes through a junction and the one beyond it. Return that one, if the search goes on from it."""
        view, upstream = self._view, self._upstream
        for name in (*reversed(link.via), link.source) if upstream else (*link.via, link.target):
            start = near.start - view.graph.length(name) if upstream else near.end
            watched = view.atlas.near(name, start)
            if not name.startswith(":"):
                # A lane of the origin's own has its own gates, and so has the lane that the origin flows into.
                own = (self._origin.index, NO_LANE if upstream else view.corridor.lanes[self._origin.index].joins)
                if not with_far_lane or (watched and watched.index in own):
                    return None
            piece = self._piece(name, watched.start if watched else start, watched)
            near.further.append(piece)
            near = piece
        return near

    def _piece(self, name: str, start: float, watched: WatchedLane | None) -> RoadPiece:
        view, index = self._view, self._origin.index
        graph, lanes = view.graph, view.corridor.lanes
        end, low, high = start + graph.length(name), -math.inf, math.inf
        # The corridor shows a lane's own vehicles, and by `Lane.joins` those of a lane that flows into it.
        if watched and (index in (watched.index, lanes[watched.index].joins) or watched.index == lanes[index].joins):
            low, high = (low, view.low) if self._upstream else (view.high, high)
        is_two_way = not name.startswith(":") and graph.lanes_against(graph.edge(name))
        return RoadPiece(name, start, end, low, high, graph.edge(name) if is_two_way else "")


def _prune(piece: RoadPiece) -> bool:
    """Drop the pieces on which and beyond which nobody is of interest, and tell whether anything is left."""
    piece.further = [one for one in piece.further if _prune(one)]
    return bool(piece.further) or piece.is_of_interest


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
