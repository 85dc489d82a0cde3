"""The lane graph of the running simulation, read through TraCI as far as it is needed."""

import math
from functools import cache, cached_property
from typing import Final, NamedTuple

from cavmerge.bridge import Api
from cavmerge.bridge.process.running import class_limits, edge_priorities

SIGNAL_STATES: Final = "GgyYruoO"
STOP_STATES: Final = "sw"
FREE_STATES: Final = "MGO"

CARS: Final = frozenset({"passenger", "truck"})
"""A lane that admits one of these classes is for general traffic."""
MOTOR_TRAFFIC: Final = (
    CARS
    | {"private", "hov", "taxi", "evehicle", "vip", "custom1", "custom2"}
    | {"delivery", "trailer", "bus", "coach", "motorcycle"}
)
"""With these, reserved lanes count too. A hard shoulder, a cycle lane or a railway does not."""


class Link(NamedTuple):
    """A connection from one lane to another, through a junction."""

    source: str
    target: str
    via: tuple[str, ...]
    """The internal lanes between the two."""
    state: str
    """SUMO's letter for the right of way: M major, m minor, Z zipper, and so on."""
    kinked: bool = False
    """netconvert took it for turning round. Among `LaneGraph.links`, the road just goes on all the same."""


class _LaneFacts:
    """What SUMO has said of each lane. All graphs of one simulation share it."""

    def __init__(self, api: Api) -> None:
        self.length = cache(api.lane.getLength)
        self.limit = cache(api.lane.getMaxSpeed)
        self.edge = cache(api.lane.getEdgeID)
        self.shape = cache(api.lane.getShape)
        self.ways = cache(api.lane.getLinks)
        self.allowed = cache(api.lane.getAllowed)
        self.disallowed = cache(api.lane.getDisallowed)
        self.change_permissions = cache(api.lane.getChangePermissions)
        self.class_limits = class_limits(api)
        self.graphs: dict[frozenset[str] | None, LaneGraph] = {}
        self._api = api

    @cached_property
    def priorities(self) -> dict[str, int]:
        return edge_priorities(self._api)


class LaneGraph:
    """The lanes of a network and the links between them: all but footways, or those for some vehicle classes."""

    def __init__(self, api: Api, classes: frozenset[str] | None = None, facts: _LaneFacts | None = None) -> None:
        self.api, self._classes = api, classes
        self._facts = facts = facts or _LaneFacts(api)
        facts.graphs[classes] = self
        self.length, self.limit, self.edge = facts.length, facts.limit, facts.edge
        self.allowed, self.disallowed, self.class_limits = facts.allowed, facts.disallowed, facts.class_limits
        self.lanes = cache(self._lanes)
        self.links = cache(self._links)
        self.exits = cache(self._exits)
        self.links_through = cache(self._links_through)
        self.is_clear = cache(self._is_clear)
        self.span = cache(self._span)
        self.entries = cache(self._entries)
        self.lanes_against = cache(self._lanes_against)

    def only(self, classes: frozenset[str] | None) -> "LaneGraph":
        """Return the graph of the lanes that admit one of `classes`. None stands for all lanes."""
        return self._facts.graphs.get(classes) or LaneGraph(self.api, classes, self._facts)

    def admits(self, lane: str, vehicle_class: str) -> bool:
        return vehicle_class == "ignoring" or vehicle_class not in self.disallowed(lane)

    def may_change(self, lane: str, direction: int, vehicle_class: str) -> bool:
        """Tell whether a class may change from a lane to the one beside it."""
        crosses = vehicle_class == "ignoring" or vehicle_class in self._facts.change_permissions(lane, direction)
        return crosses and self.admits(f"{self.edge(lane)}_{self.index(lane) + direction}", vehicle_class)

    def forget_signs(self) -> None:
        """Ask SUMO anew for the speed limits and the permissions."""
        for known in (self.limit, self.allowed, self.disallowed, self._facts.change_permissions):
            known.cache_clear()

    def priority(self, lane: str) -> int:
        """Return the priority of a lane's edge. The first call reads the network file."""
        return self._facts.priorities.get(self.edge(lane), -1)

    def _lanes(self, edge: str) -> list[str]:
        """Return an edge's lanes, outermost first."""
        lanes = [f"{edge}_{index}" for index in range(self.api.edge.getLaneNumber(edge))]
        if self._classes is None:
            return [lane for lane in lanes if tuple(self.allowed(lane)) != ("pedestrian",)]
        return [lane for lane in lanes if not self._classes.issubset(self.disallowed(lane))]

    def _exits(self, lane: str) -> list[Link]:
        """Return all ways on from a lane, turning round included."""
        links = []
        for target, _, _, _, internal, state, direction, _ in self._facts.ways(lane):
            if not target.startswith(":") and target in self.lanes(self.edge(target)):
                via = []
                while internal:
                    via.append(internal)
                    internal = self._facts.ways(internal)[0][4]
                links.append(Link(lane, target, tuple(via), state, direction in "tT"))
        return links

    def _links(self, lane: str) -> list[Link]:
        """Return the ways on from a lane, other than turning round."""
        # A kink in an edge's shape makes netconvert call even a lane's only way on a turn.
        is_fork = sum(not way[0].startswith(":") for way in self._facts.ways(lane)) > 1
        return [
            link for link in self.exits(lane) if not (link.kinked and (is_fork or self._leads_back(lane, link.target)))
        ]

    def _leads_back(self, lane: str, target: str) -> bool:
        edge = self.api.edge
        return bool(edge.getFromJunction(self.edge(lane)) == edge.getToJunction(self.edge(target)))

    def edges_into(self, junction: str) -> list[str]:
        return [edge for edge in self.api.junction.getIncomingEdges(junction) if not edge.startswith(":")]

    def _links_through(self, junction: str) -> list[Link]:
        return [link for edge in self.edges_into(junction) for lane in self.lanes(edge) for link in self.links(lane)]

    def _lanes_against(self, edge: str) -> list[str]:
        """Return the lanes that run the other way between the two junctions of an edge."""
        start, end = self.api.edge.getFromJunction(edge), self.api.edge.getToJunction(edge)
        back = [one for one in self.edges_into(start) if one != edge and self.api.edge.getFromJunction(one) == end]
        return [lane for one in back for lane in self.lanes(one)]

    def _entries(self, lane: str) -> list[Link]:
        """Return all ways into a lane, turning round included."""
        edges = self.edges_into(self.api.edge.getFromJunction(self.edge(lane)))
        return [link for edge in edges for one in self.lanes(edge) for link in self.exits(one) if link.target == lane]

    def links_into(self, lane: str) -> list[Link]:
        junction = self.api.edge.getFromJunction(self.edge(lane))
        return [link for link in self.links_through(junction) if link.target == lane]

    def foes(self, link: Link) -> list[Link]:
        """Return the links from other lanes that lead into the same lane, or cross this one."""
        crossed = {foe for lane in link.via for foe in self.api.lane.getInternalFoes(lane)}
        return [
            other
            for other in self.links_through(self.api.edge.getToJunction(self.edge(link.source)))
            if other.source != link.source
            and (
                other.target == link.target
                or (self.edge(other.source) != self.edge(link.source) and not crossed.isdisjoint(other.via))
            )
        ]

    def other_traffic(self, link: Link) -> str | None:
        """Name what a vehicle has to give way to here that comes by no lane of this graph."""
        crossed = [foe for lane in link.via for foe in self.api.lane.getInternalFoes(lane)]
        # SUMO's drivers also stop for anyone who is already on a crossing without priority.
        if any(tuple(self.allowed(lane)) == ("pedestrian",) for lane in crossed):
            return "a pedestrian crossing"
        for lane in self.api.lane.getFoes(link.source, link.target):
            if lane.startswith(":") or lane not in self.lanes(self.edge(lane)):
                return f"the lane '{lane}' (for {', '.join(self.allowed(lane)[:3])})"
        return None

    def _is_clear(self, link: Link) -> bool:
        """Tell whether a vehicle can pass without a look at signals or at other roads."""
        if self._classes != MOTOR_TRAFFIC:
            return self.only(MOTOR_TRAFFIC).is_clear(link)
        return link.state == "M" and not self.foes(link) and not self.other_traffic(link)

    def is_never_held(self, link: Link) -> bool:
        """Tell whether a link has right of way in every phase of every program of its signal, if it has one."""
        if link.state not in SIGNAL_STATES:
            return link.state == "M"
        lights = self.api.trafficlight
        for light in lights.getIDList():
            for index, group in enumerate(lights.getControlledLinks(light)):
                if any(way[:2] == (link.source, link.target) for way in group):
                    phases = [phase for logic in lights.getAllProgramLogics(light) for phase in logic.phases]
                    return all(phase.state[index] in FREE_STATES for phase in phases)
        return False

    def junctions(self) -> list[str]:
        return [junction for junction in self.api.junction.getIDList() if not junction.startswith(":")]

    def index(self, lane: str) -> int:
        return int(lane.rpartition("_")[2])

    def _span(self, link: Link) -> float:
        return float(sum(map(self.length, link.via)))

    def starts_within(self, link: Link, target_start: float) -> dict[str, float]:
        """Return where a link's internal lanes start, given where its target does."""
        return {lane: target_start - sum(map(self.length, link.via[index:])) for index, lane in enumerate(link.via)}

    def standing(self, link: Link) -> tuple[bool, int, float, float]:
        """Rank links into one lane: right of way first, then the wider, the faster, the straighter road."""
        (x0, y0), (x1, y1) = self._facts.shape(link.source)[-2:]
        (x2, y2), (x3, y3) = self._facts.shape(link.target)[:2]
        straightness = math.cos(math.atan2(y1 - y0, x1 - x0) - math.atan2(y3 - y2, x3 - x2))
        return link.state == "M", len(self.lanes(self.edge(link.source))), self.limit(link.source), straightness
