"""List the merges of a network, a map or a configuration."""

import math
import tempfile
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import pairwise
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from cavmerge.bridge.network import own_road
from cavmerge.bridge.network.feed import find_feed, roads_into
from cavmerge.bridge.network.geometry import measure
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.network.merges import Merge, find_merges
from cavmerge.bridge.process import configuration, contents, inputs, installation, launch
from cavmerge.bridge.process.options import number
from cavmerge.bridge.process.road_builder import MAX_NETWORK_BYTES, read_network
from cavmerge.control.corridor import ROAD_NAMES
from cavmerge.control.parameters import Parameters
from cavmerge.errors import InputError, notify
from cavmerge.scenario.settings import Road

_OTHER_INPUTS = ("routes", "additional", "nodes", "edges", "connections")
_ROADS = ("net", "osm")
_HOUR = 3600.0  # s
# duarouter turns flows and trips into vehicles with routes, and keeps the routes that are given.
_ROUTER = ("-o", "routes.xml", "--alternatives-output=NUL", "--skip-new-routes", "--ignore-errors", "-W", "-X", "never")


def list_merges(path: Path) -> list[dict[str, Any]]:
    """Return the merges in the network's order. Nothing of a configuration is loaded but its network."""
    with _opened(path) as graph:
        return [_describe(graph, merge) for merge in find_merges(graph)]


def survey(path: Path) -> list[dict[str, Any]]:
    """Return the merges with a configuration's traffic: the usable ones first, and of those the largest roads."""
    merges = list_merges(path)
    flows = None if contents.root_element(path) in _ROADS or not merges else _flows(configuration.resolve(path))
    for road in (road for merge in merges for road in merge["roads"]):
        road["traffic_veh_h"] = None if flows is None else round(flows.get((road["edge"], road["onward"]), 0))

    def rank(merge: dict[str, Any]) -> tuple[bool, bool, bool, float]:
        main, *ramp = merge["roads"]
        return merge["controllable"], not merge["not_fed"], bool(ramp), main["lanes"] * main["speed_limit_mps"]

    return sorted(merges, key=rank, reverse=True)


@contextmanager
def _opened(path: Path) -> Iterator[LaneGraph]:
    configuration.check_file(path, MAX_NETWORK_BYTES)
    if (root := contents.root_element(path)) in _ROADS:
        with own_road.opened(read_network(path)) as graph:
            yield graph
        return
    if root in _OTHER_INPUTS or not (networks := configuration.resolve(path).files("net-file")):
        raise InputError(f"{path} is neither a SUMO network nor a configuration that names one, nor a map")
    with (
        tempfile.TemporaryDirectory(prefix="cavmerge-") as folder,
        launch.start(["--net-file", _listed(networks, folder)], Path(folder, "sumo.log"), "libsumo") as api,
    ):
        yield LaneGraph(api)


def _listed(files: list[Path], folder: str) -> str:
    return ",".join(inputs.file_argument(file, Path(tempfile.mkdtemp(dir=folder))) for file in files)


def _flows(user: configuration.Configuration) -> dict[tuple[str, str], float] | None:
    """Return the mean veh/h from each edge to the next, from the first departure to the last, for at most a day."""
    if not user.files("route-files"):
        return None
    begin, end = number(user.value("begin")), number(user.value("end"), -1)
    counts, times = Counter[tuple[str, str]](), []
    with tempfile.TemporaryDirectory(prefix="cavmerge-") as folder:
        named = (name for name in ("net-file", "route-files", "additional-files") if user.files(name))
        arguments = [f"--{name}={_listed(user.files(name), folder)}" for name in named]
        arguments += [f"--begin={begin}", f"--end={min(end if end > begin else math.inf, begin + 24 * _HOUR)}"]
        try:
            installation.run_program("duarouter", [*arguments, *_ROUTER], Path(folder))
        except InputError as error:
            notify(f"the traffic is left out, since {error}")
            return None
        for _, vehicle in ElementTree.iterparse(Path(folder, "routes.xml")):
            if vehicle.tag == "vehicle" and (route := vehicle.find("route")) is not None:
                times.append(number(vehicle.get("depart", ""), begin))
                counts.update(pairwise(route.attrib["edges"].split()))
                vehicle.clear()
    if not (span := max(times, default=0) - min(times, default=0)):
        return None
    scale = number(user.value("scale"), 1) * _HOUR / span
    return {pair: scale * count for pair, count in counts.items()}


def _describe(graph: LaneGraph, merge: Merge) -> dict[str, Any]:
    approaches = None if merge.reason else measure(graph, merge, Road(), Parameters()).layout.approaches
    return {
        "junction": merge.junction,
        "kind": merge.label,
        "controllable": merge.reason is None,
        "reason": merge.reason,
        "not_fed": None if merge.reason else _why_not_fed(graph, merge),
        "approaches": [
            {
                "road": merge.road_names[road],
                "edge": graph.edge(link.source),
                "lane": link.source,
                "zone_m": round(approaches[road].zone, 1) if approaches else None,
            }
            for road, link in sorted(enumerate((merge.main, merge.ramp)), reverse=merge.main_gives_way)
        ],
        "roads": [
            {
                "road": road,
                "edge": (edge := graph.edge(link.source)),
                "onward": graph.edge(link.target),
                "name": graph.api.edge.getStreetName(edge) or graph.api.edge.getParameter(edge, "ref") or None,
                "lanes": len(graph.only(merge.classes).lanes(edge)),
                "speed_limit_mps": graph.limit(link.source),
            }
            for road, link in zip(ROAD_NAMES, roads_into(graph, merge), strict=True)
            if link
        ],
    }


def _why_not_fed(graph: LaneGraph, merge: Merge) -> str | None:
    try:
        find_feed(graph, merge, own_road.USUAL_APPROACH, Road().exit_m)
    except InputError as error:
        return str(error).partition("cannot be fed: ")[2]
    return None
