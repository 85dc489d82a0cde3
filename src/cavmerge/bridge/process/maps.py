"""Turn an OpenStreetMap file into a SUMO network, with what a motorway's ramps need."""

import tempfile
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from xml.etree import ElementTree

from cavmerge.bridge.process import contents, installation
from cavmerge.errors import notify

_OPTIONS = (
    "--ramps.guess",  # Few maps draw an acceleration lane, and without one a ramp's drivers would stop to give way.
    "--ramps.ramp-length=250",  # As on the built-in motorway. netconvert's own are 100 m long.
    "--keep-edges.by-vclass=passenger",
    "--geometry.remove",
    "--junctions.join",
    "--tls.guess-signals",
    "--tls.discard-simple",
    "--no-turnarounds",
    "--output.street-names",
    "--no-warnings",
    "--xml-validation=never",
)
_MAIN_ROADS = ("motorway", "trunk")


@lru_cache(maxsize=2)
def network_of(content: bytes) -> bytes:
    with tempfile.TemporaryDirectory(prefix="cavmerge-") as name:
        (file := Path(name, "map.osm")).write_bytes(content)
        if left_hand := _has_ramps_on_the_left(file):
            notify("most of the map's ramps are on the left, so its traffic keeps left")
        arguments = ("--osm-files", file.name, "-o", "map.net.xml", f"--lefthand={left_hand}", *_OPTIONS)
        installation.run_program("netconvert", arguments, file.parent)
        return Path(name, "map.net.xml").read_bytes()


def _has_ramps_on_the_left(file: Path) -> bool:
    """A map does not say on which side traffic drives, and netconvert adds acceleration lanes only on that side."""
    places: dict[str, complex] = {}
    roads: list[list[str]] = []
    ramps: list[list[str]] = []
    # netconvert is the one to say what is wrong with a file.
    with suppress(ElementTree.ParseError, LookupError, ValueError), contents.xml_text(file) as text:
        for _, one in ElementTree.iterparse(text):
            if one.tag == "node":
                places[one.attrib["id"]] = complex(float(one.get("lon", 0)), float(one.get("lat", 0)))
                one.clear()
            elif one.tag == "way":
                kind = next((tag.get("v", "") for tag in one.iter("tag") if tag.get("k") == "highway"), "")
                if kind.removesuffix("_link") in _MAIN_ROADS:
                    (roads if kind in _MAIN_ROADS else ramps).append([node.attrib["ref"] for node in one.iter("nd")])
                one.clear()

    def steps(way: list[str]) -> list[tuple[str, str, complex]]:
        return [(start, end, places[end] - places[start]) for start, end in pairwise(filter(places.__contains__, way))]

    arriving = {end: step for road in roads for _, end, step in steps(road)}
    leaving = {start: step for road in roads for start, _, step in steps(road)}
    # The imaginary part of a / b is positive where a points to the left of b.
    leftward = []
    for ramp in filter(None, map(steps, ramps)):
        (start, _, first), (_, end, last) = ramp[0], ramp[-1]
        if arriving.get(end):
            leftward.append((last / arriving[end]).imag < 0)
        if leaving.get(start):
            leftward.append((first / leaving[start]).imag > 0)
    return 2 * sum(leftward) > len(leftward)
