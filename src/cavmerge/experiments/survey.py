"""List the merges of a network or a configuration."""

import tempfile
import zlib
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from cavmerge.bridge.network.geometry import measure
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.network.merges import Merge, find_merges
from cavmerge.bridge.process import configuration, contents, inputs, launch
from cavmerge.control.parameters import Parameters
from cavmerge.errors import InputError
from cavmerge.scenario.settings import Road

MAX_NETWORK_BYTES = 4_000_000_000
_OTHER_INPUTS = ("routes", "additional", "nodes", "edges", "connections", "osm")


def list_merges(path: Path) -> list[dict[str, Any]]:
    networks = _network_files(path)
    with tempfile.TemporaryDirectory(prefix="cavmerge-") as folder:
        files = [inputs.file_argument(network, Path(tempfile.mkdtemp(dir=folder))) for network in networks]
        arguments = ["--net-file", ",".join(files)]
        with launch.start(arguments, Path(folder, "sumo.log"), "libsumo") as api:
            graph = LaneGraph(api)
            return [_describe(graph, merge) for merge in find_merges(graph)]


def _network_files(path: Path) -> list[Path]:
    """Return the file itself, or the networks that it names. Nothing else of a configuration is loaded."""
    configuration.check_file(path, MAX_NETWORK_BYTES)
    root = _root_element(path)
    if root == "net":
        return [path]
    if root not in _OTHER_INPUTS and (networks := configuration.resolve(path).files("net-file")):
        return networks
    raise InputError(f"{path} is neither a SUMO network nor a configuration that names one")


def _root_element(path: Path) -> str | None:
    try:
        with contents.open_xml(path) as file:
            return str(next(ElementTree.iterparse(file, ("start",)))[1].tag)
    except (ElementTree.ParseError, OSError, EOFError, zlib.error) as error:
        raise InputError(f"{path} cannot be read as XML: {error}") from error
    except (LookupError, ValueError):  # Python's parser lacks the encoding, and SUMO's may have it.
        return "net" if ".net." in path.name else None


def _describe(graph: LaneGraph, merge: Merge) -> dict[str, Any]:
    approaches = None if merge.reason else measure(graph, merge, Road(), Parameters()).layout.approaches
    return {
        "junction": merge.junction,
        "kind": merge.label,
        "controllable": merge.reason is None,
        "reason": merge.reason,
        "approaches": [
            {
                "road": merge.road_names[road],
                "edge": graph.edge(link.source),
                "lane": link.source,
                "zone_m": round(approaches[road].zone, 1) if approaches else None,
            }
            for road, link in sorted(enumerate((merge.main, merge.ramp)), reverse=merge.main_gives_way)
        ],
    }
