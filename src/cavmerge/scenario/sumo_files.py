"""Write SUMO's input: roads for netconvert, vehicle types, and XML files. Built-in roads and scenes both use this."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import islice
from pathlib import Path
from typing import Self
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

LANE_WIDTH = 3.2  # m, SUMO's default
_BATCH = 100  # elements
_BODY_KEYS = ("vClass", "length", "width", "maxSpeed", "accel", "decel", "emergencyDecel")
BODIES: dict[str, dict[str, str | float]] = {
    name: dict(zip(_BODY_KEYS, values, strict=True))
    for name, values in {
        "car": ("passenger", 5.0, 1.8, 55.0, 2.6, 4.5, 9.0),
        "small car": ("passenger", 3.2, 1.6, 36.0, 1.5, 4.0, 8.0),
        "sports car": ("passenger", 4.5, 1.9, 70.0, 4.5, 6.0, 9.0),
        "motorcycle": ("motorcycle", 2.2, 0.9, 55.0, 5.0, 6.0, 10.0),
        "van": ("delivery", 6.5, 2.2, 40.0, 1.8, 4.0, 8.0),
        "bus": ("bus", 12.0, 2.5, 27.8, 1.2, 3.5, 7.0),
        "truck": ("truck", 10.0, 2.4, 25.0, 1.3, 4.0, 7.0),
        "semitrailer": ("trailer", 16.5, 2.55, 25.0, 0.9, 3.0, 6.0),
        "road train": ("trailer", 25.0, 2.55, 23.0, 0.6, 2.0, 4.5),
        "tractor": ("truck", 6.0, 2.4, 9.0, 0.8, 3.0, 6.0),
    }.items()
}
STYLES: dict[str, dict[str, str | float]] = {
    "slow": {"speedFactor": 0.6, "tau": 1.8},
    "fast": {"speedFactor": 1.35},
    "pushy": {"speedFactor": 1.1, "tau": 0.7, "minGap": 1.0, "lcAssertive": 2.5, "lcPushy": 0.5, "impatience": 0.7},
    "selfish": {"lcCooperative": 0.0, "lcSpeedGain": 4.0},
    "timid": {"tau": 2.2, "minGap": 4.0, "lcAssertive": 0.7},
    "distracted": {"actionStepLength": 1.0, "tau": 1.4},
}
_DEFAULTS = {"minGap": 2.5, "tau": 1.0, "speedFactor": 1.0}


def element(tag: str, values: Mapping[str, object], *children: Element) -> Element:
    """Return an XML element. A value of None is left out, so that SUMO's default holds."""
    made = Element(tag, {key: str(value) for key, value in values.items() if value is not None})
    made.extend(children)
    return made


def write_xml(file: Path, root: str, children: Iterable[Element]) -> None:
    """Write the children in batches, since a route file can hold a million of them, and one by one is slow."""
    remaining = iter(children)
    with file.open("w", encoding="utf-8") as stream:
        stream.write(f"<{root}>\n")
        while len(batch := element(root, {}, *islice(remaining, _BATCH))):
            ElementTree.indent(batch, "    ")
            stream.write(ElementTree.tostring(batch, "unicode").removeprefix(f"<{root}>\n").removesuffix(f"</{root}>"))
        stream.write(f"</{root}>\n")


def write_configuration(file: Path, options: Mapping[str, object]) -> None:
    write_xml(file, "configuration", (element(name, {"value": value}) for name, value in options.items()))


@dataclass
class PlainNetwork:
    """Roads in netconvert's plain XML. A keyword of a method is SUMO's attribute of that name."""

    nodes: list[Element] = field(default_factory=list)
    edges: list[Element] = field(default_factory=list)
    connections: list[Element] = field(default_factory=list)
    signals: list[Element] = field(default_factory=list)
    prefix: str = ""
    """What is put before each id that is added, so that several roads can share a network."""

    def node(self, name: str, **values: object) -> None:
        self.nodes.append(element("node", {"id": self.prefix + name, **values}))

    def edge(self, name: str, start: str, end: str, **values: object) -> Element:
        ids = {"id": self.prefix + name, "from": self.prefix + start, "to": self.prefix + end}
        self.edges.append(edge := element("edge", ids | values))
        return edge

    def link(self, start: str, lane: int, end: str, to_lane: int, **values: object) -> None:
        ends = {"from": self.prefix + start, "to": self.prefix + end, "fromLane": lane, "toLane": to_lane}
        self.connections.append(element("connection", ends | values))

    def signal(self, node: str, phases: Sequence[tuple[str, int]]) -> None:
        """Give a node a fixed program: each state, with its length in seconds."""
        program = {"id": self.prefix + node, "type": "static", "programID": 0, "offset": 0}
        steps = (element("phase", {"duration": seconds, "state": state}) for state, seconds in phases)
        self.signals.append(element("tlLogic", program, *steps))

    def write(self, folder: Path, stem: str) -> dict[str, str]:
        """Write the files, and return their names by netconvert's option for each."""
        names = {}
        for option, suffix, root, children in (
            ("--node-files", "nod", "nodes", self.nodes),
            ("--edge-files", "edg", "edges", self.edges),
            ("--connection-files", "con", "connections", self.connections),
            ("--tllogic-files", "tll", "tlLogics", self.signals),
        ):
            if children:
                names[option] = f"{stem}.{suffix}.xml"
                write_xml(folder / names[option], root, children)
        return names


@dataclass(frozen=True)
class VehicleType:
    """A body with a driver. A `body` that is not one of `BODIES` is only a name, and brings no attributes."""

    body: str = "car"
    style: str = ""
    model: str = "Krauss"
    attributes: Mapping[str, str | float] = field(default_factory=dict)
    """SUMO's attributes, which take the place of the body's and the style's."""
    parameters: Mapping[str, str] = field(default_factory=dict)

    @property
    def all_attributes(self) -> dict[str, str | float]:
        known = {**BODIES[self.body], **STYLES.get(self.style, {})} if self.body in BODIES else {}
        return {**known, "carFollowModel": self.model, **self.attributes}

    @property
    def vehicle_class(self) -> str:
        return str(self.all_attributes.get("vClass", "passenger"))

    def number(self, key: str) -> float:
        """Return an attribute. Where a user's type leaves it to SUMO, the largest body of its class stands in."""
        try:
            return float(self.all_attributes[key])
        except (KeyError, ValueError):
            alike = [body for body in BODIES.values() if body["vClass"] == self.vehicle_class] or [BODIES["car"]]
            return float((_DEFAULTS | max(alike, key=lambda body: body["length"]))[key])

    def having(self, **attributes: str | float) -> Self:
        return replace(self, attributes={**self.attributes, **attributes})

    def element(self, name: str, **changes: object) -> Element:
        """Return the `vType`, with `changes` to its attributes."""
        parameters = (element("param", {"key": key, "value": value}) for key, value in self.parameters.items())
        return element("vType", {"id": name, **self.all_attributes, **changes}, *parameters)
