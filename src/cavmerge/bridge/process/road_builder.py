"""Build networks with netconvert: that of a built-in scenario, with the rest of its files, and generated roads.
A user's own network is read here too, and gets its meter's signal.

Starting netconvert costs more than a short run does. So the built-in networks are cached, and one call builds many
generated roads, as one network of parts that are not connected, which are then written to files of their own.
"""

import hashlib
import json
import os
import re
import sys
import tempfile
import zlib
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from xml.etree import ElementTree

from cavmerge.bridge.process import configuration, contents, installation, maps
from cavmerge.bridge.process.options import MEASURING
from cavmerge.errors import InputError
from cavmerge.scenario.built_in import Feed, plain_network, routes
from cavmerge.scenario.scenes.roads import RoadDesign
from cavmerge.scenario.settings import Scenario
from cavmerge.scenario.sumo_files import PlainNetwork, element, write_configuration, write_xml

CONFIG, NETWORK, ROUTES = "run.sumocfg", "merge.net.xml", "merge.rou.xml"
MAX_NETWORK_BYTES = 1_000_000_000
MAX_CACHED_NETWORKS = 200  # of a few kilobytes each
_PREFIX = re.compile(r"part(\d+)\.")
_OPTIONS = ("-o", NETWORK, "--offset.disable-normalization", "--junctions.limit-turn-speed=-1", "-X", "never")
_BUILT_IN_OPTIONS = ("--no-turnarounds", "--precision=4")
_SIGNAL = "cavmerge_meter"


def write_built_in(scenario: Scenario, folder: Path) -> None:
    """Write a built-in scenario's configuration, routes and network, with the network's sources."""
    sources = plain_network(scenario).write(folder, "merge")
    program = Path(installation.binary("netconvert"))
    status, texts = program.stat(), [(folder / name).read_text("utf-8") for name in sources.values()]
    key = _digest(json.dumps([texts, _OPTIONS, _BUILT_IN_OPTIONS, str(program), status.st_size, status.st_mtime_ns]))
    if (network := _recall(key)) is None:
        _remember(key, _netconvert(folder, sources, *_BUILT_IN_OPTIONS))
    else:
        (folder / NETWORK).write_text(network, "utf-8")
    write_traffic(scenario, folder)


def write_traffic(scenario: Scenario, folder: Path, feed: Feed | None = None) -> None:
    """Write the routes and the configuration, for the network that `folder` holds."""
    write_xml(folder / ROUTES, "routes", routes(scenario, feed))
    options = {
        "net-file": NETWORK,
        "route-files": ROUTES,
        "step-length": scenario.sumo.step_s,
        "step-method.ballistic": "true",
        "seed": scenario.demand.seed,
        "time-to-teleport": -1,
        "no-step-log": "true",
        "xml-validation": "never",
        **MEASURING,
        **({} if scenario.sumo.end_s is None else {"end": scenario.sumo.end_s}),
    }
    write_configuration(folder / CONFIG, options)


def read_network(file: Path) -> bytes:
    """Return a user's SUMO network, or the one that netconvert makes of their map. Either may be gzipped."""
    configuration.check_file(file, MAX_NETWORK_BYTES)
    root = contents.root_element(file)
    if root not in ("net", "osm"):
        hint = ": pass it with --sumocfg" if root and root.lower().endswith("configuration") else ""
        raise InputError(f"{file} is neither a SUMO network (.net.xml) nor an OpenStreetMap file (.osm){hint}")
    try:
        with contents.open_xml(file) as stream:
            content = stream.read(MAX_NETWORK_BYTES + 1)
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{file} cannot be read: {error}") from error
    if len(content) > MAX_NETWORK_BYTES:
        raise InputError(f"{file} is too large: the limit is {MAX_NETWORK_BYTES:,} bytes, unpacked")
    try:
        return content if root == "net" else maps.network_of(content)
    except InputError as error:
        raise InputError(f"no road for cars could be built from the map {file}, since {error}") from error


def with_signal(network: bytes, edge: str, before_end: float, lanes: int) -> bytes:
    """Split an edge at a signal that is always green until a meter takes it over."""
    split = {"pos": -before_end, "id": _SIGNAL, "type": "traffic_light", "idBefore": edge, "idAfter": _SIGNAL}
    patch = PlainNetwork(edges=[element("edge", {"id": edge}, element("split", split))])
    patch.signal(_SIGNAL, [("G" * lanes, 3600)])
    with tempfile.TemporaryDirectory(prefix="cavmerge-") as name:
        Path(name, "own.net.xml").write_bytes(network)
        sources = [f"{option}={file}" for option, file in patch.write(Path(name), "signal").items()]
        installation.run_program(
            "netconvert", ("-s", "own.net.xml", *sources, "-o", NETWORK, "-X", "never"), Path(name)
        )
        return Path(name, NETWORK).read_bytes()


def build_networks(roads: Sequence[RoadDesign]) -> list[bytes]:
    """Return the content of a network file for each generated road."""
    networks: dict[RoadDesign, bytes] = {}
    for left_hand in {road.left_hand for road in roads}:
        alike, plain = list(dict.fromkeys(road for road in roads if road.left_hand == left_hand)), PlainNetwork()
        for number, road in enumerate(alike):
            plain.prefix = f"part{number}."
            road.add_to(plain)
        with tempfile.TemporaryDirectory(prefix="cavmerge-") as name:
            whole = _netconvert(Path(name), plain.write(Path(name), "all"), f"--lefthand={left_hand}", "--no-warnings")
        networks.update(zip(alike, _split(ElementTree.fromstring(whole), len(alike)), strict=True))
    return [networks[road] for road in roads]


def _netconvert(folder: Path, sources: Mapping[str, str], *options: str) -> str:
    """Build the network in the folder of its sources, and return it."""
    inputs = (f"{option}={name}" for option, name in sources.items())
    installation.run_program("netconvert", (*inputs, *_OPTIONS, *options), folder)
    return (folder / NETWORK).read_text("utf-8")


def _split(whole: ElementTree.Element, count: int) -> list[bytes]:
    attributes = {key: value for key, value in whole.attrib.items() if not key.startswith("{")}
    parts = [ElementTree.Element("net", attributes) for _ in range(count)]
    for child in whole:
        if match := _PREFIX.search(child.get("id") or child.get("from", "")):
            parts[int(match[1])].append(child)
    for part in parts:
        part.insert(0, _location(part))
        ElementTree.indent(part, "    ")
    return [_PREFIX.sub("", ElementTree.tostring(part, "unicode")).encode() + b"\n" for part in parts]


def _location(network: ElementTree.Element) -> ElementTree.Element:
    xs, ys = ([float(junction.attrib[axis]) for junction in network.iter("junction")] for axis in "xy")
    box = f"{min(xs)},{min(ys)},{max(xs)},{max(ys)}"
    return ElementTree.Element("location", netOffset="0,0", convBoundary=box, origBoundary=box, projParameter="!")


def _recall(key: str) -> str | None:
    """Return a cached network. Its first line is a digest, so one that was damaged or edited is built anew."""
    with suppress(OSError, ValueError, RuntimeError):
        digest, _, network = (_cache() / key).read_text("utf-8").partition("\n")
        if digest == _digest(key + network):
            return network
    return None


def _remember(key: str, network: str) -> None:
    with suppress(OSError, RuntimeError):  # Without a cache, a run only starts later.
        (folder := _cache()).mkdir(parents=True, exist_ok=True)
        (folder / key).write_text(f"{_digest(key + network)}\n{network}", "utf-8")
        for old in sorted(folder.iterdir(), key=lambda file: file.stat().st_mtime)[:-MAX_CACHED_NETWORKS]:
            old.unlink()


def _cache() -> Path:
    """Return the folder of the built-in networks. A user may delete it at any time."""
    usual = {"win32": "AppData/Local", "darwin": "Library/Caches"}.get(sys.platform, ".cache")
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / usual, "cavmerge", "networks")


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()
