"""`--network`: a user's road under the built-in demand, with a signal on its ramp if that is to be metered."""

import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from cavmerge.bridge.network.feed import PASSENGER, SHORTEST_ENTRY, find_feed, length_of, roads_into, signals_on
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.network.merges import Merge, choose_merges, find_merges
from cavmerge.bridge.process import inputs, launch
from cavmerge.bridge.process.road_builder import NETWORK, read_network, with_signal, write_traffic
from cavmerge.control.corridor import RAMP
from cavmerge.errors import InputError, notify
from cavmerge.scenario.built_in import Feed
from cavmerge.scenario.settings import Scenario

USUAL_APPROACH = 1000.0  # m that are fed where the scenario has no `road.approach_m`


class _Question(NamedTuple):
    """The settings on which the road depends. Runs that share them share the work."""

    junction: str | None
    approach_m: float
    exit_m: float
    signal_m: float | None
    has_trucks: bool
    backend: str


def feed_of(scenario: Scenario) -> Feed:
    """Return how the scenario's network is fed, or say why it cannot be."""
    return _road_of(scenario)[1]


def write(scenario: Scenario, folder: Path) -> None:
    """Write the network, and the routes and the configuration as for a built-in road."""
    network, feed = _road_of(scenario)
    (folder / NETWORK).write_bytes(network)
    write_traffic(scenario, folder, feed)


@contextmanager
def opened(network: bytes, backend: str = "libsumo") -> Iterator[LaneGraph]:
    """Have SUMO load a network alone."""
    with tempfile.TemporaryDirectory(prefix="cavmerge-") as name:
        (file := Path(name, NETWORK)).write_bytes(network)
        arguments = [f"--net-file={inputs.file_argument(file, Path(name))}", "--xml-validation=never"]
        with launch.start(arguments, Path(name, "sumo.log"), backend) as api:
            yield LaneGraph(api)


def _road_of(scenario: Scenario) -> tuple[bytes, Feed]:
    road, sumo = scenario.road, scenario.sumo
    question = _Question(
        sumo.junction,
        road.approach_m or max(USUAL_APPROACH, road.control_zone_m),
        road.exit_m,
        None if scenario.meter.law == "none" else scenario.meter.signal_m,
        scenario.drivers.truck_share > 0,
        sumo.backend,
    )
    network, feed, notes = _road(read_network(Path(str(sumo.network))), question)
    if not feed.has_ramp and any(scenario.demand.ramp_veh_h):
        raise InputError("this merge is a lane drop, so it cannot take a ramp's counts (demand.ramp_veh_h)")
    for note in notes:
        notify(note)
    return network, feed


@lru_cache(maxsize=4)
def _road(network: bytes, question: _Question) -> tuple[bytes, Feed, list[str]]:
    with opened(network, question.backend) as whole:
        merge, graph = _the_merge(whole, question.junction), whole.only(PASSENGER)
        feed = find_feed(whole, merge, question.approach_m, question.exit_m)
        if question.has_trucks:
            _check_trucks(whole, feed)
        if question.signal_m is None or (feed.has_ramp and signals_on(graph, feed.routes[RAMP].edges)):
            return network, feed, _notes(graph, feed, is_metered=question.signal_m is not None)
        if not (link := roads_into(whole, merge)[RAMP]):
            raise InputError(f"the merge at '{merge.junction}' is a lane drop, and has no ramp to meter")
        edges = feed.routes[RAMP].edges
        ramp = edges[: edges.index(graph.edge(link.source)) + 1]
        half = (length_of(graph, ramp) - feed.routes[RAMP].start) / 2  # The other half holds the queue.
        edge, before_end = _signal_place(graph, ramp, min(question.signal_m, half))
        lanes = whole.api.edge.getLaneNumber(edge)
    return _road(with_signal(network, edge, before_end, lanes), question._replace(junction=merge.junction))


def _the_merge(graph: LaneGraph, junction: str | None) -> Merge:
    if junction is None and not find_merges(graph):
        raise InputError(
            "the network has no merge: at none of its junctions do two roads for cars become one, and no lane ends. "
            "A map must hold the ramp and the main road, joined at a node, and some of the road after it"
        )
    merge, *others = choose_merges(graph, junction)
    if others:
        raise InputError(
            "--network feeds one merge, so give one --junction. For several at once, write routes and use --sumocfg"
        )
    return merge


def _check_trucks(graph: LaneGraph, feed: Feed) -> None:
    for edge in (edge for route in feed.routes for edge in route.edges):
        if not any(graph.admits(lane, "truck") for lane in graph.lanes(edge)):
            raise InputError(f"trucks may not drive on '{edge}': run with --set drivers.truck_share=0")


def _notes(graph: LaneGraph, feed: Feed, is_metered: bool) -> list[str]:
    notes = [] if feed.has_ramp else ["this merge is a lane drop, so all of the demand enters on its one road"]
    for route in feed.routes[:RAMP] if is_metered else feed.routes:
        if held := [link for link in signals_on(graph, route.edges) if not graph.is_never_held(link)]:
            notes.append(f"the signal after '{graph.edge(held[0].source)}' runs its own program, and holds traffic")
    return notes


def _signal_place(graph: LaneGraph, ramp: Sequence[str], distance: float) -> tuple[str, float]:
    """Return an edge of the ramp and the metres before its end, as near to `distance` before the merge as they can be.

    The signal has to hold all of the ramp's traffic, so it stands after the last junction with another road.
    """
    margin, api = SHORTEST_ENTRY / 4, graph.api
    places, behind = [], 0.0
    for edge in reversed(ramp):
        length = length_of(graph, [edge])
        if length >= SHORTEST_ENTRY:
            before_end = min(max(distance - behind, margin), length - margin)
            places.append((abs(behind + before_end - distance), edge, before_end))
        start = api.edge.getFromJunction(edge)
        if len({(graph.edge(link.source), graph.edge(link.target)) for link in graph.links_through(start)}) != 1:
            break
        behind += length
    if not places:
        raise InputError(f"the ramp '{ramp[-1]}' is too short to take a signal: run without --meter")
    return min(places)[1:]
