"""The lanes and links of a SUMO network file, and the way through one of its merges."""

import io
import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from xml.etree import ElementTree

LaneKey = tuple[str, int]
"""An edge's id, and the index of one of its lanes."""

_NOT_FOR_MOTORISTS = frozenset({"pedestrian", "bicycle", "tram", "rail", "rail_urban", "rail_electric", "ship"})


@dataclass(frozen=True)
class NetLane:
    """What a vehicle needs to know to be placed on a lane."""

    limit: float
    allowed: tuple[str, ...]
    barred: tuple[str, ...]

    def permits(self, vehicle_class: str) -> bool:
        if self.allowed:
            return vehicle_class in self.allowed or "all" in self.allowed
        return vehicle_class not in self.barred and "all" not in self.barred

    @property
    def is_for_motorists(self) -> bool:
        return bool(set(self.allowed) - _NOT_FOR_MOTORISTS) if self.allowed else self.permits("passenger")


@dataclass(frozen=True)
class NetEdge:
    """A road between two nodes."""

    end: str
    priority: int
    length: float
    lanes: tuple[NetLane, ...]


@dataclass(frozen=True)
class NetLink:
    """A connection between two lanes. It is free if a vehicle never has to stop before it."""

    source: LaneKey
    target: LaneKey
    is_free: bool


class Graph:
    """The roads of a network that motor vehicles can use, without the insides of its junctions."""

    def __init__(self, network: bytes) -> None:
        self.edges: dict[str, NetEdge] = {}
        self.links_from: defaultdict[str, list[NetLink]] = defaultdict(list)
        self.links_into: defaultdict[str, list[NetLink]] = defaultdict(list)
        for _, element in ElementTree.iterparse(io.BytesIO(network)):
            if element.tag == "edge" and element.get("function", "normal") == "normal":
                self._read_edge(element)
            elif element.tag == "connection" and element.get("dir", "s") not in "tT":
                self._read_link(element.attrib)
            if element.tag != "lane":
                element.clear()

    def lane(self, key: LaneKey) -> NetLane:
        return self.edges[key[0]].lanes[key[1]]

    def before(self, edge: str) -> list[str]:
        """Return the edges that lead into `edge`, the main road first."""
        return self._ranked(link.source[0] for link in self.links_into[edge])

    def after(self, edge: str) -> list[str]:
        return self._ranked(link.target[0] for link in self.links_from[edge])

    def back_from(self, edge: str, distance: float, avoided: Sequence[str] = ()) -> list[str]:
        """Return the main road that ends with `edge`, over at least `distance` if it is that long."""
        way = [edge]
        while self.length(way) < distance and (edges := self.before(way[0])) and edges[0] not in (*way, *avoided):
            way.insert(0, edges[0])
        return way

    def way_through(self, junction: str, before: float = math.inf, after: float = math.inf) -> tuple[list[str], int]:
        """Return the main road's edges around a junction, and how many of them lie before it."""
        arriving = (name for name, edge in self.edges.items() if edge.end == junction for _ in self.links_from[name])
        way = self.back_from(self._ranked(arriving)[0], before)
        count = len(way)
        while self.length(way[count:]) < after and (edges := self.after(way[-1])) and edges[0] not in way:
            way.append(edges[0])
        return way, count

    def length(self, way: Iterable[str]) -> float:
        return sum(self.edges[edge].length for edge in way)

    def is_open(self, route: Sequence[str], vehicle_class: str) -> bool:
        """Tell whether a class of vehicle can drive along a route."""
        return all(
            any(
                link.target[0] == onward
                and self.lane(link.source).permits(vehicle_class)
                and self.lane(link.target).permits(vehicle_class)
                for link in self.links_from[edge]
            )
            for edge, onward in pairwise(route)
        )

    def _ranked(self, linked: Iterable[str]) -> list[str]:
        links, edges = Counter(linked), self.edges
        return sorted(links, key=lambda name: (-links[name], -edges[name].priority, -edges[name].lanes[0].limit, name))

    def _read_edge(self, element: ElementTree.Element) -> None:
        found = element.findall("lane")
        lanes = tuple(
            NetLane(
                float(one.attrib["speed"]), tuple(one.get("allow", "").split()), tuple(one.get("disallow", "").split())
            )
            for one in found
        )
        length, priority = float(found[0].attrib["length"]), int(element.get("priority", "0"))
        self.edges[element.attrib["id"]] = NetEdge(element.attrib["to"], priority, length, lanes)

    def _read_link(self, values: dict[str, str]) -> None:
        source, target = (values["from"], int(values["fromLane"])), (values["to"], int(values["toLane"]))
        if all(key[0] in self.edges and self.lane(key).is_for_motorists for key in (source, target)):
            link = NetLink(source, target, values.get("state") == "M")
            self.links_from[source[0]].append(link)
            self.links_into[target[0]].append(link)
