"""Find the signal on a merge's ramp, the lanes that hold its queue, and the place for the main road's loops."""

from collections.abc import Sequence
from dataclasses import dataclass

from cavmerge.bridge.network.lanes import FREE_STATES, LaneGraph, Link
from cavmerge.bridge.network.merges import Merge
from cavmerge.bridge.process.notices import notify
from cavmerge.errors import InputError

FURTHEST_SIGNAL = 2000.0  # m before the merge
LONGEST_QUEUE = 3000.0  # m of the ramp that are watched for a queue
BEFORE_JUNCTION = 50.0  # m before a merge without an acceleration lane, where its queue shows first
ALONG_ACCELERATION_LANE = 0.2  # of its length


@dataclass(frozen=True)
class Ramp:
    """A merge's ramp with its signal, and the places of the detectors."""

    junction: str
    signal: str
    links: tuple[int, ...]
    """The ramp's places in the signal's state."""
    stop_lanes: tuple[str, ...]
    """The lanes that end at the signal."""
    storage: dict[str, float]
    """The lanes that hold the queue, each with the distance from its end to the stop line."""
    loops: dict[str, float]
    """The main road's lanes, each with the position of its loop."""


def find_ramps(graph: LaneGraph, merges: Sequence[Merge], detector_m: float | None, every: bool) -> list[Ramp]:
    """Return the ramps to meter. With `every`, as for `--junction all`, merges without a signal are left out."""
    signals = _signals(graph)
    ramps: dict[tuple[str, tuple[int, ...]], Ramp] = {}
    without = []
    # Where a ramp's own lanes merge after its signal, the signal belongs to the merge with the wider road.
    for merge in sorted(merges, key=lambda merge: -len(graph.lanes(graph.edge(merge.main.source)))):
        if (ramp := _ramp(graph, merge, signals, detector_m)) is None:
            without.append(merge.junction)
        else:
            ramps.setdefault((ramp.signal, ramp.links), ramp)
    if without and not (every and ramps):
        raise InputError(
            f"the merge at {', '.join(map(repr, without[:10]))} has no ramp with a signal of its own, so it cannot be "
            "metered. Put a traffic light on the ramp (split its edge in netedit, and give the new junction the type "
            "traffic_light), or run without --meter."
        )
    if without:
        notify(f"{len(ramps)} ramps are metered; the other {len(without)} merges have no ramp with a signal")
    return list(ramps.values())


def _signals(graph: LaneGraph) -> dict[tuple[str, str], tuple[str, int]]:
    """Return the signal and the place in its state, for each pair of lanes that a signal governs."""
    lights = graph.api.trafficlight
    return {
        (source, target): (light, index)
        for light in lights.getIDList()
        for index, group in enumerate(lights.getControlledLinks(light))
        for source, target, _ in group
    }


def _ramp(
    graph: LaneGraph, merge: Merge, signals: dict[tuple[str, str], tuple[str, int]], detector_m: float | None
) -> Ramp | None:
    if merge.form == "lane-drop":
        return None
    main, ramp = (_at_junction(graph, merge, link) for link in (merge.main, merge.ramp))
    edge, onward, distance = graph.edge(ramp.source), graph.edge(ramp.target), 0.0
    if edge == graph.edge(main.source):
        return None
    while distance < FURTHEST_SIGNAL:
        links = [link for link in _links_out(graph, edge) if graph.edge(link.target) == onward]
        if governed := [link for link in links if (link.source, link.target) in signals]:
            signal = signals[governed[0].source, governed[0].target][0]
            indices = tuple(sorted({signals[link.source, link.target][1] for link in governed}))
            if not _holds_only(graph, signal, indices):
                return None
            lanes = tuple(dict.fromkeys(link.source for link in governed))
            loops = _loops(graph, merge, main, detector_m)
            return Ramp(merge.junction, signal, indices, lanes, _storage(graph, edge, lanes), loops)
        if (before := _only_edge_before(graph, edge)) is None:
            return None
        edge, onward, distance = before, edge, distance + graph.length(graph.lanes(edge)[0])
    return None


def _at_junction(graph: LaneGraph, merge: Merge, link: Link) -> Link:
    """Go back to the link at which the two roads meet, if `link` is at the far end of an acceleration lane."""
    through, seen = graph.links_through(merge.junction), {link}
    while link not in through and (ways := set(graph.links_into(link.source)) - seen):
        seen.add(link := max(sorted(ways), key=graph.standing))
    return link


def _holds_only(graph: LaneGraph, signal: str, indices: tuple[int, ...]) -> bool:
    """Tell whether a signal stops nothing but these links. Otherwise it serves an intersection, and is no meter."""
    phases = (phase for logic in graph.api.trafficlight.getAllProgramLogics(signal) for phase in logic.phases)
    return all(
        letter in FREE_STATES + "g" for phase in phases for at, letter in enumerate(phase.state) if at not in indices
    )


def _links_out(graph: LaneGraph, edge: str) -> list[Link]:
    return [link for lane in graph.lanes(edge) for link in graph.links(lane)]


def _only_edge_before(graph: LaneGraph, edge: str) -> str | None:
    """Return the edge that leads into this one, unless roads join or part between the two."""
    sources = {graph.edge(link.source) for lane in graph.lanes(edge) for link in graph.links_into(lane)}
    if len(sources) != 1:
        return None
    (before,) = sources
    return before if {graph.edge(link.target) for link in _links_out(graph, before)} == {edge} else None


def _storage(graph: LaneGraph, edge: str, stop_lanes: tuple[str, ...]) -> dict[str, float]:
    """Return the ramp's lanes as far back as the junction that a longer queue would block."""
    storage, distance = dict.fromkeys(stop_lanes, 0.0), graph.length(stop_lanes[0])
    while distance < LONGEST_QUEUE and (before := _only_edge_before(graph, edge)):
        lanes = graph.lanes(before)
        if lanes[0] in storage:
            break
        distance += graph.span(_links_out(graph, before)[0])
        storage |= dict.fromkeys(lanes, distance)
        edge, distance = before, distance + graph.length(lanes[0])
    return storage


def _loops(graph: LaneGraph, merge: Merge, main: Link, detector_m: float | None) -> dict[str, float]:
    """Return a place on each through lane, `detector_m` after the point where the roads meet."""
    beside = _acceleration_lanes(graph, merge, main)
    if detector_m is None:
        detector_m = ALONG_ACCELERATION_LANE * sum(map(graph.length, beside)) if beside else -BEFORE_JUNCTION
    lane, position = main.target, detector_m
    while position < 0 and (ways := [main] if lane == main.target else graph.links_into(lane)):
        lane = max(ways, key=graph.standing).source
        position += graph.length(lane)
    while position > graph.length(lane) and (ways := graph.links(lane)):
        lane, position = max(ways, key=graph.standing).target, position - graph.length(lane)
    if not 0 <= position <= graph.length(lane):
        if detector_m != -BEFORE_JUNCTION:
            raise InputError(f"meter.detector_m = {detector_m:g} lies beyond the end of the main road")
        position = graph.length(lane) / 2
    return {one: position for one in graph.lanes(graph.edge(lane)) if one not in beside}


def _acceleration_lanes(graph: LaneGraph, merge: Merge, main: Link) -> list[str]:
    if not merge.joins_at:
        links = (merge.ramp, *(ramp for _, ramp in merge.alongside))
        return [link.target for link in links] if merge.kind == "acceleration-lane" else []
    lanes = [merge.ramp.source]
    while graph.edge(lanes[-1]) != graph.edge(main.target) and (ways := graph.links_into(lanes[-1])):
        lanes.append(max(ways, key=graph.standing).source)
    return lanes
