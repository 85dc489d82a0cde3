"""What only the network file says: the speed limits for single vehicle classes, and the priorities of edges."""

from collections.abc import Iterator
from contextlib import suppress
from xml.etree import ElementTree

from cavmerge.bridge import Api
from cavmerge.bridge.process import contents, running


def class_limits(api: Api) -> dict[tuple[str, str], float]:
    """Return the limit in m/s for each edge and vehicle class that has one of its own."""
    of_type: dict[str, dict[str, float]] = {}
    limits: dict[tuple[str, str], float] = {}
    for element in _types_and_edges(api):
        name = element.get("id", "")
        if element.tag == "type":
            if rules := element.findall("restriction"):
                of_type[name] = {rule.attrib["vClass"]: float(rule.attrib["speed"]) for rule in rules}
        elif not of_type:  # The types come first, so there is no need to read on.
            break
        else:
            limits |= {(name, kind): speed for kind, speed in of_type.get(element.get("type", ""), {}).items()}
    return limits


def edge_priorities(api: Api) -> dict[str, int]:
    edges = (element for element in _types_and_edges(api) if element.tag == "edge")
    return {edge.get("id", ""): int(edge.get("priority", -1)) for edge in edges}


def _types_and_edges(api: Api) -> Iterator[ElementTree.Element]:
    """Yield as much as can be read. The file may be on another machine, or in an encoding that Python lacks."""
    for file in running.option_files(api, "net-file"):
        with (
            suppress(ElementTree.ParseError, OSError, EOFError, LookupError, ValueError),
            contents.open_xml(file) as xml,
        ):
            for _, element in ElementTree.iterparse(xml):
                if element.tag == "junction":
                    break
                if element.tag in ("type", "edge"):
                    yield element
                    element.clear()
