"""Build generated roads with netconvert.

Starting netconvert costs more than a short run does. So one call builds many roads, as one network of parts that are
not connected, and the parts are then written to files of their own.
"""

import re
import tempfile
from collections.abc import Sequence
from pathlib import Path
from xml.etree import ElementTree

from cavmerge.bridge.process import installation
from cavmerge.scenario.scenes.roads import Plan, Road

_PREFIX = re.compile(r"part(\d+)\.")
_OPTIONS = ("--offset.disable-normalization", "--junctions.limit-turn-speed=-1", "--no-warnings", "-X", "never")


def build_networks(roads: Sequence[Road]) -> list[bytes]:
    """Return the content of a network file for each road."""
    networks: dict[Road, bytes] = {}
    for left_hand in {road.left_hand for road in roads}:
        alike = list(dict.fromkeys(road for road in roads if road.left_hand == left_hand))
        networks.update(zip(alike, _split(_convert(alike, left_hand), len(alike)), strict=True))
    return [networks[road] for road in roads]


def _convert(roads: Sequence[Road], left_hand: bool) -> ElementTree.Element:
    plan = Plan()
    for number, road in enumerate(roads):
        plan.add(road, f"part{number}.")
    inputs = {"-n": plan.nodes, "-e": plan.edges, "-x": plan.connections, "-i": plan.signals}
    with tempfile.TemporaryDirectory(prefix="cavmerge-") as folder:
        arguments = ["-o", "all.net.xml", f"--lefthand={left_hand}", *_OPTIONS]
        for flag, root in inputs.items():
            ElementTree.ElementTree(root).write(Path(folder, f"{root.tag}.xml"))
            arguments += [flag, f"{root.tag}.xml"]
        installation.run_program("netconvert", arguments, Path(folder))
        return ElementTree.parse(Path(folder, "all.net.xml")).getroot()


def _split(whole: ElementTree.Element, count: int) -> list[bytes]:
    attributes = {key: value for key, value in whole.attrib.items() if not key.startswith("{")}
    parts = [ElementTree.Element("net", attributes) for _ in range(count)]
    for element in whole:
        if match := _PREFIX.search(element.get("id") or element.get("from", "")):
            parts[int(match[1])].append(element)
    for part in parts:
        part.insert(0, _location(part))
        ElementTree.indent(part, "    ")
    return [_PREFIX.sub("", ElementTree.tostring(part, "unicode")).encode() + b"\n" for part in parts]


def _location(network: ElementTree.Element) -> ElementTree.Element:
    xs, ys = ([float(junction.attrib[axis]) for junction in network.iter("junction")] for axis in "xy")
    box = f"{min(xs)},{min(ys)},{max(xs)},{max(ys)}"
    return ElementTree.Element("location", netOffset="0,0", convBoundary=box, origBoundary=box, projParameter="!")
