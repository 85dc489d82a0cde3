"""Lay one axis along a merge, so that a position on a lane becomes a distance to the conflict point."""

import math
from dataclasses import dataclass
from typing import Final

from cavmerge.bridge.network.chains import Atlas, lay_corridor, limits_of, post_limits
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.network.merges import Merge
from cavmerge.bridge.network.walks import (
    Walk,
    road_downstream,
    road_upstream,
    side_roads,
    walk_downstream,
    walk_upstream,
)
from cavmerge.bridge.network.watched import WatchedLane
from cavmerge.control.corridor import MAIN, RAMP, Approach, Corridor, Layout
from cavmerge.control.parameters import Parameters
from cavmerge.scenario.built_in import CONFLICT_DECEL, conflict_offset
from cavmerge.scenario.settings import Road

__all__ = ["CONFLICT_DECEL", "SIGHT", "Geometry", "WatchedLane", "measure"]

SIGHT_UPSTREAM: Final = 60.0  # m watched before the zone, so that its entry can be interpolated at any step length
SIGHT: Final = 150.0  # m watched beyond the ends of control: more than the braking distance from a motorway's speed
ROOM_AT_LANE_END: Final = 25.0  # m that a main-road CAV leaves for a vehicle at the end of an acceleration lane
HAND_BACK_RESERVE: Final = 20.0  # m more than the braking distance that SUMO's driver gets before a junction


@dataclass(frozen=True)
class Geometry:
    """One merge on its axis: the lanes that are watched, and the positions at which control starts and ends."""

    merge: Merge
    layout: Layout
    corridor: Corridor
    lanes: tuple[WatchedLane, ...]
    view: tuple[float, float]
    """The front-bumper positions at which the two merging lanes count as `Traffic.vehicles`."""
    extent: tuple[float, float]
    """The front-bumper positions at which any lane is watched."""
    merge_end: float
    hand_back: float
    """The position at which a CAV leaves `Traffic.cavs` at the latest."""
    control_starts: tuple[float, float]
    control_end: float
    """Where a CAV joins `Traffic.corridor_cavs`, by road, and where it leaves them at the latest."""
    movements: frozenset[tuple[str, str]]
    """The (edge, next edge) pairs by which a route passes the merge."""
    edges: frozenset[str]
    """The edges of the two approaches."""
    approach_starts: tuple[dict[str, float], dict[str, float]]

    @property
    def changes_lane(self) -> bool:
        return self.layout.kind == "acceleration-lane"

    def post_limits(self, graph: LaneGraph) -> None:
        """Bring the speed limits that controllers see up to date."""
        post_limits(graph, self.corridor, self.lanes)
        for approach, starts in zip(self.layout.approaches, self.approach_starts, strict=True):
            approach.limits = limits_of(graph, starts)


@dataclass(frozen=True)
class _Axis:
    """The two merging lanes, and the positions that follow from them."""

    upstream: tuple[Walk, Walk]
    beside: tuple[Walk, Walk]
    onward: Walk
    origin: float
    """Where the road after the merge's junction starts."""
    lane_end: float
    zone: float
    view: tuple[float, float]
    hand_back: float
    stop_by: float
    corridor: float
    """How far the corridor may reach to each side. On a short loop it would meet itself, so there it is zero."""

    def starts(self, road: int) -> dict[str, float]:
        return self.onward.starts | self.beside[road].starts | self.upstream[road].starts


def measure(network: LaneGraph, merge: Merge, road: Road, control: Parameters) -> Geometry:
    """Follow the roads along the lanes that the merge was found among, and then watch all lanes of those roads."""
    graph = network.only(merge.classes)
    axis = _lay_axis(graph, merge, road.control_zone_m, control)
    layout = _layout(graph, merge, axis, road.merging_zone_m)
    control_end = max(axis.hand_back, axis.lane_end + axis.corridor)
    lanes, (low, high), firsts = _watch(graph, merge, axis), axis.view, [0.0, 0.0]
    if axis.corridor:
        low, high = min(low, -axis.corridor - SIGHT), max(high, control_end + SIGHT)
        firsts = _extend(graph, merge, lanes, axis.corridor + SIGHT, control_end + SIGHT)
    sides = _add_side_roads(graph, merge, axis, lanes)
    _add_reserved_lanes(network, graph, lanes)
    for lane in lanes:
        lane.edge, lane.end, lane.low, lane.high = graph.edge(lane.id), lane.start + graph.length(lane.id), low, high
    favoured = {link for walk in (*axis.upstream, *axis.beside, axis.onward) for link in walk.links}
    if merge.kind != "acceleration-lane":
        favoured.remove(merge.ramp)
    starts = [min(-one.zone, max(first, -axis.corridor)) for one, first in zip(layout.approaches, firsts, strict=True)]
    return Geometry(
        merge,
        layout,
        lay_corridor(network, merge, lanes, favoured),
        tuple(lanes),
        view=axis.view,
        extent=(low, high),
        merge_end=axis.lane_end,
        hand_back=axis.hand_back,
        control_starts=(starts[MAIN], starts[RAMP]),
        control_end=control_end,
        movements=frozenset((graph.edge(link.source), graph.edge(link.target)) for link in (merge.main, merge.ramp)),
        edges=frozenset(graph.edge(link.source) for walk in (*axis.upstream, *sides) for link in walk.links),
        approach_starts=(axis.starts(MAIN), axis.starts(RAMP)),
    )


def _lay_axis(graph: LaneGraph, merge: Merge, zone: float, control: Parameters) -> _Axis:
    drop = merge.form == "lane-drop"
    beside, lane_end = _beside(graph, merge)
    origin = lane_end + graph.span(merge.main) if drop else beside[MAIN].starts.get(merge.main.target, 0.0)
    zone = max(zone, -origin)
    reach = zone + SIGHT_UPSTREAM
    main = walk_upstream(graph, merge.main, origin, reach, {merge.ramp.source})
    upstream = (main, walk_upstream(graph, merge.ramp, lane_end if drop else origin, reach, set(main.starts)))

    hand_back, last = lane_end + control.keep_control_m, merge.last_lanes[MAIN]
    onward = walk_downstream(graph, last, beside[MAIN].starts.get(last, origin), hand_back + SIGHT)
    stop_by, latest = _end_of_control(graph, onward)
    hand_back = max(lane_end, min(hand_back, latest))
    far, corridor = hand_back + SIGHT, control.corridor_m
    if (loop := _loop_length(upstream, onward)) < reach + far:
        far = min(far, loop / 2)
        hand_back, reach, corridor = min(hand_back, far / 2), loop - far - 1e-3, 0.0
    else:  # Round a longer loop, the corridor's two ends must not meet either.
        corridor = max(0.0, min(corridor, min(reach, far - lane_end) + (loop - reach - far) / 2 - SIGHT - 1e-3))
    return _Axis(
        upstream, beside, onward, origin, lane_end, min(zone, reach), (-reach, far), hand_back, stop_by, corridor
    )


def _layout(graph: LaneGraph, merge: Merge, axis: _Axis, merging_zone: float) -> Layout:
    if merge.kind == "acceleration-lane":
        lines, ends = (axis.lane_end - ROOM_AT_LANE_END, axis.lane_end), (axis.stop_by, axis.lane_end)
    else:
        lines, ends = (-graph.span(merge.main), -graph.span(merge.ramp)), (axis.stop_by, axis.stop_by)
    main, ramp = (
        Approach(round(min(axis.zone, -walk.clear_to), 6), lines[road], limits_of(graph, axis.starts(road)), ends[road])
        for road, walk in enumerate(axis.upstream)
    )
    if merge.kind != "acceleration-lane":
        return Layout(merge.kind, (main, ramp), merging_zone)
    return Layout(merge.kind, (main, ramp), merging_zone, -ramp.zone if merge.form == "lane-drop" else axis.origin)


def _beside(graph: LaneGraph, merge: Merge) -> tuple[tuple[Walk, Walk], float]:
    """Return the main lane and the acceleration lane where they run side by side, and where that ends."""
    walks = (Walk(), Walk())
    if merge.kind != "acceleration-lane":
        return walks, 0.0
    if merge.form == "lane-drop":  # The conflict point leaves room to stop, as on an acceleration lane.
        length = graph.length(merge.ramp.source)
        return walks, length - conflict_offset(length, graph.limit(merge.ramp.source))
    length = graph.length(merge.ramp.target)
    length += sum(graph.span(link) + graph.length(link.target) for _, link in merge.alongside)
    position = -conflict_offset(length, graph.limit(merge.main.target))
    for index, links in enumerate(((merge.main, merge.ramp), *merge.alongside)):
        position += graph.span(links[RAMP]) if index else 0.0
        for walk, link in zip(walks, links, strict=True):
            if index:
                walk.starts |= graph.starts_within(link, position)
                walk.links.append(link)
            walk.starts[link.target] = position
        position += graph.length(links[RAMP].target)
    return walks, position


def _end_of_control(graph: LaneGraph, onward: Walk) -> tuple[float, float]:
    """Return where a CAV must be able to stop, and where it must be handed back for SUMO to brake in time."""
    last = next(reversed(onward.starts))
    if not any(graph.links(lane) for lane in graph.lanes(graph.edge(last))):
        return math.inf, math.inf  # The network ends here.
    has_right_of_way = {link.state for link in graph.links(last)} == {"M"}
    braking = graph.limit(last) ** 2 / (2 * CONFLICT_DECEL) + HAND_BACK_RESERVE
    return math.inf if has_right_of_way else onward.clear_to, onward.clear_to - braking


def _loop_length(upstream: tuple[Walk, Walk], onward: Walk) -> float:
    laps = [
        onward.starts[lane] - start for walk in upstream for lane, start in walk.starts.items() if lane in onward.starts
    ]
    return min(laps, default=math.inf)


def _watch(graph: LaneGraph, merge: Merge, axis: _Axis) -> list[WatchedLane]:
    """Return the merging lanes, and the other lanes of the same roads."""
    changes_lane = merge.kind == "acceleration-lane"
    walks = [*enumerate(axis.upstream), *enumerate(axis.beside), (MAIN if changes_lane else None, axis.onward)]
    watched: dict[tuple[str, bool], WatchedLane] = {}
    for coordinated in (True, False):
        for road, walk in walks:
            past = all(walk is not approach for approach in axis.upstream)
            for lane, start in (walk.starts if coordinated else _neighbours(graph, walk)).items():
                watched.setdefault((lane, past), WatchedLane(lane, start, road, coordinated, past))
    return list(watched.values())


def _extend(graph: LaneGraph, merge: Merge, lanes: list[WatchedLane], before: float, after: float) -> list[float]:
    """Add the rest of the corridor to `lanes`, and return how far back each road is clear."""
    known = {(lane.id, lane.past_junction): lane for lane in lanes}

    def add(starts: dict[str, float], road: int | None, past: bool) -> None:
        lanes.extend(
            WatchedLane(name, at, road, False, past) for name, at in starts.items() if (name, past) not in known
        )
        known.update({(lane.id, lane.past_junction): lane for lane in lanes})

    def edges(past: bool) -> set[str]:
        return {graph.edge(lane.id) for lane in lanes if lane.past_junction == past}

    last = known[merge.last_lanes[MAIN], True]
    add(
        road_downstream(graph, graph.edge(last.id), last.start, after, edges(False) | {graph.edge(last.id)}),
        last.road,
        True,
    )
    firsts = []
    for road, link in enumerate((merge.main, merge.ramp)):
        others = {graph.edge(lane.id) for lane in lanes if lane.road != road and merge.form != "lane-drop"}
        source, seen = known[link.source, False], edges(True) | others
        starts, first = road_upstream(graph, graph.edge(source.id), source.start, before, seen)
        add(starts, road, False)
        firsts.append(first)
    return firsts


def _add_side_roads(graph: LaneGraph, merge: Merge, axis: _Axis, lanes: list[WatchedLane]) -> list[Walk]:
    """Add the other roads that lead into the two merging lanes shortly before a junction, and return their walks.

    A CAV has to take its turn with their vehicles, so they count as being on the merging lanes already.
    """
    if merge.kind == "acceleration-lane":
        return []
    walks = []
    for road, approach in enumerate(axis.upstream):
        walks.append(side_roads(graph, approach, -axis.view[0], {graph.edge(lane.id) for lane in lanes}))
        lanes += [WatchedLane(name, start, road, True, False) for name, start in walks[-1].starts.items()]
    return walks


def _add_reserved_lanes(network: LaneGraph, graph: LaneGraph, lanes: list[WatchedLane]) -> None:
    """Add what `graph` leaves out of the watched roads, such as a lane for CAVs or a hard shoulder."""
    known = {(lane.id, lane.past_junction) for lane in lanes}

    def add(name: str, start: float, like: WatchedLane) -> None:
        if (name, like.past_junction) not in known:
            known.add((name, like.past_junction))
            lanes.append(WatchedLane(name, start, like.road, False, like.past_junction))

    # On an edge that both roads share, a new lane takes after the main road's.
    for lane in sorted((lane for lane in lanes if not lane.internal), key=lambda lane: lane.road == RAMP):
        for name in network.lanes(network.edge(lane.id)):
            add(name, lane.start, lane)
    atlas = Atlas(lanes)
    for lane in [lane for lane in lanes if not lane.internal]:
        is_reserved = lane.id not in graph.lanes(graph.edge(lane.id))
        for link in network.links(lane.id):
            target = atlas.near(link.target, lane.start + network.length(lane.id) + network.span(link))
            if target and (is_reserved or link not in graph.links(lane.id)):
                for name, start in network.starts_within(link, target.start).items():
                    add(name, start, lane)


def _neighbours(graph: LaneGraph, walk: Walk) -> dict[str, float]:
    """Return all lanes of a walk's edges, and the internal lanes between them."""
    starts = {
        other: start
        for lane, start in walk.starts.items()
        if not lane.startswith(":")
        for other in graph.lanes(graph.edge(lane))
    }
    for link in walk.links:
        target_start = walk.starts[link.source] + graph.length(link.source) + graph.span(link)
        for lane in graph.lanes(graph.edge(link.source)):
            for other in graph.links(lane):
                if graph.edge(other.target) == graph.edge(link.target):
                    starts |= graph.starts_within(other, target_start)
    return starts
