"""Find the signal on a merge's ramp, the lanes that hold its queue, and the place for the main road's loops."""

from collections.abc import Sequence
from dataclasses import dataclass

from cavmerge.bridge.network.lanes import FREE_STATES, LaneGraph, Link
from cavmerge.bridge.network.merges import Merge, link_at_junction
from cavmerge.errors import InputError, notify

FURTHEST_SIGNAL = 2000.0  # m before the merge
LONGEST_QUEUE = 3000.0  # m of the ramp that are watched for a queue
BEFORE_JUNCTION = 50.0  # m before a merge without an acceleration lane, where its queue shows first
ALONG_ACCELERATION_LANE = 0.2  # of its length

Signals = dict[tuple[str, str], tuple[str, int]]
"""For each pair of lanes that a signal governs: the signal, and the place in its state."""


@dataclass(frozen=True)
class Ramp:
    """A merge's ramp with its signal, and the places of the detectors."""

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
        if not (found := _ramps(graph, merge, signals, detector_m)):
            without.append(merge.junction)
        for ramp in found:
            ramps.setdefault((ramp.signal, ramp.links), ramp)
    if without and not (every and ramps):
        raise InputError(
            f"the merge at {', '.join(map(repr, without[:10]))} has no ramp with a signal of its own, so it cannot be "
            "metered. Put a traffic light on the ramp (split its edge in netedit, and give the new junction the type "
            "traffic_light), or run without --meter."
        )
    if without:
        notify(f"{len(ramps)} ramps are metered; {len(without)} merges have no ramp with a signal, and are not")
    return list(ramps.values())


def _signals(graph: LaneGraph) -> Signals:
    lights = graph.api.trafficlight
    return {
        (source, target): (light, index)
        for light in lights.getIDList()
        for index, group in enumerate(lights.getControlledLinks(light))
        for source, target, _ in group
    }


def _ramps(graph: LaneGraph, merge: Merge, signals: Signals, detector_m: float | None) -> list[Ramp]:
    """Return a merge's ramp, or each of its branches if they have a signal each."""
    if merge.form == "lane-drop":
        return []
    roads = graph.only(merge.classes)
    main, ramp = (link_at_junction(roads, merge, link) for link in (merge.main, merge.ramp))
    if merge.main_gives_way:
        main, ramp = ramp, main
    if graph.edge(ramp.source) == graph.edge(main.source):
        return []
    ramps = []
    for links in _stop_lines(graph, signals, graph.edge(ramp.source), graph.edge(ramp.target), FURTHEST_SIGNAL):
        signal = signals[links[0].source, links[0].target][0]
        places = {link: signals[link.source, link.target][1] for link in links}
        programs = _stopped_by_program(graph, signal)
        stopped = set().union(*programs.values())
        if not stopped <= set(places.values()):  # It serves an intersection, and is no meter.
            return []
        # A lane that stays green while the others are stopped is a bypass, as for car pools.
        metered = programs.get(graph.api.trafficlight.getProgram(signal)) or stopped or set(places.values())
        indices = tuple(sorted(metered))
        lanes = tuple(dict.fromkeys(link.source for link in links if places[link] in metered))
        ramps.append(Ramp(signal, indices, lanes, _storage(graph, lanes), _loops(roads, merge, main, detector_m)))
    return ramps


def _stop_lines(graph: LaneGraph, signals: Signals, edge: str, onward: str, reach: float) -> list[list[Link]]:
    """Return the links of the nearest signals that hold all that drives from `edge` on to `onward`, or nothing."""
    links = [link for link in _links_out(graph, edge) if graph.edge(link.target) == onward]
    if governed := [link for link in links if (link.source, link.target) in signals]:
        return [governed]
    if (reach := reach - graph.length(graph.lanes(edge)[0])) < 0:
        return []
    found = []
    for before in _edges_before(graph, edge):
        if not (_leads_only_to(graph, before, edge) and (lines := _stop_lines(graph, signals, before, edge, reach))):
            return []
        found += lines
    return found


def _stopped_by_program(graph: LaneGraph, signal: str) -> dict[str, set[int]]:
    """Return for each of a signal's programs the places in its state that are not green throughout."""
    return {
        logic.programID: {
            at for phase in logic.phases for at, letter in enumerate(phase.state) if letter not in FREE_STATES + "g"
        }
        for logic in graph.api.trafficlight.getAllProgramLogics(signal)
    }


def _links_out(graph: LaneGraph, edge: str) -> list[Link]:
    return [link for lane in graph.lanes(edge) for link in graph.links(lane)]


def _edges_before(graph: LaneGraph, edge: str) -> list[str]:
    return sorted({graph.edge(link.source) for lane in graph.lanes(edge) for link in graph.links_into(lane)})


def _leads_only_to(graph: LaneGraph, edge: str, onward: str) -> bool:
    return all(graph.edge(link.target) == onward for link in _links_out(graph, edge))


def _storage(graph: LaneGraph, stop_lanes: tuple[str, ...]) -> dict[str, float]:
    """Return the ramp's lanes as far back as the junction that a longer queue would block."""
    storage, edge, distance = dict.fromkeys(stop_lanes, 0.0), graph.edge(stop_lanes[0]), graph.length(stop_lanes[0])
    while distance < LONGEST_QUEUE and len(edges := _edges_before(graph, edge)) == 1:
        (before,) = edges
        lanes = [lane for lane in graph.lanes(before) if not _bypasses(graph, lane, storage)]
        if not lanes or lanes[0] in storage or not _leads_only_to(graph, before, edge):
            break
        distance += graph.span(_links_out(graph, before)[0])
        storage |= dict.fromkeys(lanes, distance)
        edge, distance = before, distance + graph.length(lanes[0])
    return storage


def _bypasses(graph: LaneGraph, lane: str, storage: dict[str, float]) -> bool:
    links = graph.links(lane)
    return bool(links) and not any(link.target in storage for link in links)


def _loops(graph: LaneGraph, merge: Merge, main: Link, detector_m: float | None) -> dict[str, float]:
    """Return a place on each through lane, `detector_m` after the point where the roads meet."""
    beside = [] if merge.main_gives_way else _acceleration_lanes(graph, merge, main)
    is_set = detector_m is not None
    if detector_m is None:
        detector_m = ALONG_ACCELERATION_LANE * sum(map(graph.length, beside)) if beside else -BEFORE_JUNCTION
    lane, position = main.target, detector_m
    while position < 0 and (ways := [main] if lane == main.target else graph.links_into(lane)):
        lane = max(ways, key=graph.standing).source
        position += graph.length(lane)
    while position > graph.length(lane) and (ways := graph.links(lane)):
        lane, position = max(ways, key=graph.standing).target, position - graph.length(lane)
    if not 0 <= position <= graph.length(lane):
        if is_set:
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
