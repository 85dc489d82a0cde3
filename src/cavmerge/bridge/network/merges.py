"""Find the merges of a network, and tell which of them can be controlled."""

from dataclasses import dataclass, replace
from itertools import combinations
from typing import Final, Literal

from cavmerge.bridge.network.lanes import CARS, MOTOR_TRAFFIC, SIGNAL_STATES, STOP_STATES, LaneGraph, Link
from cavmerge.control.corridor import ROAD_NAMES, Kind
from cavmerge.errors import InputError, notify, suggest

LONGEST_ACCELERATION_LANE: Final = 1500.0  # m; beyond this it is an ordinary lane


@dataclass(frozen=True)
class Merge:
    """Two lanes that become one. `ramp` is the one that has to give way or that ends, and `main` is the other."""

    junction: str
    kind: Kind
    main: Link
    ramp: Link
    alongside: tuple[tuple[Link, Link], ...] = ()
    """Where an acceleration lane runs over several edges: the (main, ramp) links between them."""
    joins_at: str | None = None
    """The junction at which an acceleration lane flows into the main lane, if it does not simply end.

    No lane change is needed then: `main` and `ramp` are that junction's links, and it is run as their merge.
    """
    reason: str | None = None
    """Why it cannot be controlled."""
    form: Literal["weave", "lane-drop"] | None = None
    """For a lane that ends: it leaves by an exit, or it is one of the main road's own.

    At a lane drop, `ramp` is a link that does not exist: from the lane's end into the main lane.
    """
    metered: bool = False
    """A signal at the junction holds the ramp, and never the main road."""
    classes: frozenset[str] | None = CARS
    """It was found among the lanes for these vehicle classes, as in `LaneGraph.only`."""
    main_gives_way: bool = False
    """The lane that gives way or ends belongs to what a person would call the main road."""

    @property
    def road_names(self) -> tuple[str, str]:
        """Return what results call the roads of `main` and of `ramp`."""
        main, ramp = ROAD_NAMES
        return (ramp, main) if self.main_gives_way else (main, ramp)

    @property
    def label(self) -> str:
        return self.form or ("acceleration-lane" if self.joins_at else self.kind)

    @property
    def is_plain(self) -> bool:
        """A network with one plain merge runs without --junction, whatever others it has."""
        return not (self.form or self.metered or self.main.kinked or self.ramp.kinked) and self.classes == CARS

    @property
    def last_lanes(self) -> tuple[str, str]:
        """Return the main lane and the ramp's where they last run side by side, or else the lane that they share."""
        main, ramp = self.alongside[-1] if self.alongside else (self.main, self.ramp)
        return main.target, ramp.target


def find_merges(graph: LaneGraph) -> list[Merge]:
    found = [merge for junction in graph.junctions() if (merge := merge_at(graph, junction))]
    lane_ends = {merge.joins_at for merge in found if not merge.reason}
    drops = [merge for merge in found if merge.form == "lane-drop"]
    lane_ends |= {drop.junction for drop in drops for merge in found if _ends_at(merge, drop)}
    return [merge for merge in found if merge.junction not in lane_ends]


def choose_merges(graph: LaneGraph, junctions: str | None) -> list[Merge]:
    """Return the merges that `--junction` names: one, a comma list, or `all`."""
    if junctions is None or junctions in graph.junctions():
        return [choose_merge(graph, junctions)]
    if junctions == "all":
        return [merge for merge in find_merges(graph) if not merge.reason] or [choose_merge(graph, None)]
    merges = [choose_merge(graph, name.strip()) for name in junctions.split(",")]
    for first, second in combinations(merges, 2):
        if first.ramp.source == second.ramp.source or _ends_at(first, second) or _ends_at(second, first):
            raise InputError(f"'{first.junction}' and '{second.junction}' are the same merge: name it once")
    return merges


def _ends_at(merge: Merge, other: Merge) -> bool:
    """Tell whether `other` is only the end of the acceleration lane of `merge`."""
    is_ramp = merge.kind == "acceleration-lane" and merge.form is None
    return is_ramp and other.form == "lane-drop" and other.ramp.source == merge.last_lanes[1]


def choose_merge(graph: LaneGraph, junction: str | None) -> Merge:
    """Return the merge at `junction`, or the network's only one."""
    if junction is not None and junction not in graph.junctions():
        names = [merge.junction for merge in find_merges(graph)]
        raise InputError(f"the network has no junction '{junction}'. {suggest(junction, names)}")
    # A ramp that is closed to all traffic now may be opened later, so a junction that is named gets a second look.
    named = junction and (merge_at(graph, junction) or _merge_among(graph, junction, None))
    merges = [named] if named else find_merges(graph)
    usable = [merge for merge in merges if not merge.reason]
    names = [merge.junction for merge in usable]
    if junction is not None and [merge.junction for merge in merges] != [junction]:
        raise InputError(f"no two roads merge at junction '{junction}'. {suggest(junction, names)}")
    usable = [merge for merge in usable if merge.is_plain] or usable
    if len(usable) > 1:
        raise InputError(
            f"the network has {len(names)} merges; choose one with --junction, or several, or all: {', '.join(names)}"
        )
    if not usable:
        reasons = [f"the merge at '{merge.junction}' cannot be controlled: {merge.reason}" for merge in merges]
        raise InputError("\n".join(reasons[:20]) or "the network has no merge")
    if len(names) > 1:
        notify(f"of the merges {', '.join(names)}, only {usable[0].junction} is controlled; --junction all takes each")
    return usable[0]


def merge_at(graph: LaneGraph, junction: str) -> Merge | None:
    """Return the merge of the lanes for general traffic. If they have none to control, reserved lanes count too."""
    general = _merge_among(graph, junction, CARS)
    if general and not general.reason:
        return general
    reserved = _merge_among(graph, junction, MOTOR_TRAFFIC)
    if (
        reserved
        and reserved.form == "weave"
        and _is_reserved(graph, reserved.ramp) != _is_reserved(graph, reserved.main)
    ):
        return general  # A carpool lane runs beside the road for a while, and nobody has to leave it.
    return reserved if reserved and not (general and reserved.reason) else general


def _is_reserved(graph: LaneGraph, link: Link) -> bool:
    return any(lane not in graph.only(CARS).lanes(graph.edge(lane)) for lane in (link.source, link.target))


def _merge_among(graph: LaneGraph, junction: str, classes: frozenset[str] | None) -> Merge | None:
    merge = _best_merge(graph.only(classes), junction)
    return merge and replace(merge, classes=classes)


def _best_merge(graph: LaneGraph, junction: str) -> Merge | None:
    links = graph.links_through(junction)
    pairs = [_ranked(graph, *pair) for pair in combinations(links, 2) if pair[0].target == pair[1].target]
    merges = [_shared_road(graph, junction, main, ramp) for main, ramp in pairs]
    merges = merges or [
        _side_by_side(graph, junction, first, second)
        for first, second in combinations(links, 2)
        if graph.edge(first.source) != graph.edge(second.source) and _adjacent(graph, first.target, second.target)
    ]
    if not merges:
        return _lane_drop(graph, junction, links)
    merge = min(merges, key=lambda merge: merge.reason is not None)  # Of several pairs of lanes, one is coordinated.
    states = {merge.main.state, merge.ramp.state}
    if states & set(SIGNAL_STATES):
        if graph.is_never_held(merge.main):
            return replace(merge, metered=True, main_gives_way=False)
        return replace(merge, reason="a traffic light governs the merge itself, and stops the main road too")
    if states & set(STOP_STATES):
        return replace(merge, reason="a stop sign governs the merge itself, and CAVs would ignore it")
    return merge


def _lane_drop(graph: LaneGraph, junction: str, links: list[Link]) -> Merge | None:
    """Return the merge of a lane that ends here into the next one, on a road that just goes on."""
    if not links or len({(graph.edge(link.source), graph.edge(link.target)) for link in links}) > 1:
        return None
    for lane in graph.lanes(graph.edge(links[0].source)):
        beside = [link for link in links if _adjacent(graph, lane, link.source) and graph.is_clear(link)]
        if beside and not graph.api.lane.getLinks(lane):
            return Merge(
                junction, "acceleration-lane", beside[0], Link(lane, beside[0].target, (), "M"), form="lane-drop"
            )
    return None


def _adjacent(graph: LaneGraph, first: str, second: str) -> bool:
    return graph.edge(first) == graph.edge(second) and abs(graph.index(first) - graph.index(second)) == 1


def _ranked(graph: LaneGraph, first: Link, second: Link) -> tuple[Link, Link]:
    """Return the link that has right of way, or else that of the main road, and then the other one."""
    rights = [(graph.is_never_held(link), link.state == "M") for link in (first, second)]
    is_second = rights[1] > rights[0] if rights[0] != rights[1] else _is_main_road(graph, second, first)
    return (second, first) if is_second else (first, second)


def _is_main_road(graph: LaneGraph, link: Link, other: Link) -> bool:
    """Tell whether a person would call the road of `link` the main road, and that of `other` the ramp.

    The main road is the wider, faster and straighter one. Where these signs disagree, or only the angle differs, the
    priorities of the edges decide, and after them the majority of the signs.
    """
    pairs = zip(graph.standing(link)[1:], graph.standing(other)[1:], strict=True)
    signs = [(own > others) - (own < others) for own, others in pairs]
    is_evident = any(signs[:2]) and not {-1, 1} <= set(signs)
    if not is_evident and graph.priority(link.source) != graph.priority(other.source):
        return graph.priority(link.source) > graph.priority(other.source)
    return [sum(signs), *signs] > [0, 0, 0, 0]


def _shared_road(graph: LaneGraph, junction: str, main: Link, ramp: Link) -> Merge:
    """Return the merge of two links into one lane, at the junction where their roads meet."""
    merge = _shared_lane(graph, junction, main, ramp)
    are_two_roads = graph.edge(main.source) != graph.edge(ramp.source)
    if merge.reason or not are_two_roads:
        return merge
    return replace(merge, main_gives_way=_is_main_road(graph, merge.ramp, merge.main))


def _shared_lane(graph: LaneGraph, junction: str, main: Link, ramp: Link) -> Merge:
    if "=" in (main.state, ramp.state) and ramp.source in graph.api.lane.getFoes(main.source, main.target):
        main, ramp = ramp, main
    merge = Merge(junction, "zipper" if ramp.state == "Z" else "priority", main, ramp)
    if len(graph.links_into(main.target)) > 2:
        return replace(merge, reason="more than two lanes lead into one")
    if main.state == ramp.state == "M":
        return replace(merge, reason="neither road gives way, so SUMO's own drivers ignore each other")
    if other := graph.other_traffic(main) or graph.other_traffic(ramp):
        return replace(merge, reason=f"it gives way to {other}, which CAVs do not see")
    roads = {graph.edge(main.source), graph.edge(ramp.source)}
    for foe in graph.foes(main) + graph.foes(ramp):
        if graph.edge(foe.source) not in roads or graph.edge(foe.target) != graph.edge(main.target):
            return replace(merge, reason="other traffic crosses it: this is an intersection")
    return merge


def _side_by_side(graph: LaneGraph, junction: str, first: Link, second: Link) -> Merge:
    """Follow two adjacent lanes until one of them ends: that one is the acceleration lane."""
    main, ramp = _ranked(graph, first, second)
    steps: list[tuple[Link, Link]] = []
    lanes, length = (main.target, ramp.target), 0.0
    while (length := length + graph.length(lanes[0])) <= LONGEST_ACCELERATION_LANE:
        main_ways, ramp_ways = graph.links(lanes[0]), graph.links(lanes[1])
        if main_ways and not ramp_ways:
            return Merge(junction, "acceleration-lane", main, ramp, tuple(steps))
        if ramp_ways and not main_ways:
            alongside = tuple((second, first) for first, second in steps)
            return Merge(junction, "acceleration-lane", ramp, main, alongside, main_gives_way=True)
        if len(ramp_ways) != 1:
            break
        onward = ramp_ways[0]
        if _is_exit(graph, onward, main_ways):
            return Merge(junction, "acceleration-lane", main, ramp, tuple(steps), form="weave")
        if joining := next((link for link in main_ways if link.target == onward.target), None):
            end = graph.api.edge.getToJunction(graph.edge(lanes[1]))
            first, second = (onward, joining) if joining.state != "M" and onward.state == "M" else (joining, onward)
            merge = _shared_lane(graph, junction, first, second)
            return replace(merge, joins_at=end, main_gives_way=merge.ramp == joining)
        beside = [link for link in main_ways if _adjacent(graph, link.target, onward.target)]
        if not beside or {beside[0].state, onward.state} != {"M"}:
            break
        steps.append((beside[0], onward))
        lanes = (beside[0].target, onward.target)
    reason = "each road keeps a lane of its own, so no vehicle has to merge"
    return Merge(junction, "acceleration-lane", main, ramp, reason=reason)


def _is_exit(graph: LaneGraph, way: Link, main_ways: list[Link]) -> bool:
    """Tell whether `way` leaves the main road. The main road's own lane may lead to that exit too."""
    edge = graph.edge(way.target)
    elsewhere = [link for link in main_ways if graph.edge(link.target) != edge]
    if not elsewhere or len(elsewhere) == len(main_ways):
        return bool(elsewhere)

    def size(link: Link) -> tuple[int, float, float]:
        return len(graph.lanes(graph.edge(link.target))), graph.limit(link.target), graph.standing(link)[-1]

    return max(map(size, elsewhere)) > size(way)


def link_at_junction(graph: LaneGraph, merge: Merge, link: Link) -> Link:
    """Go back to the link at which the two roads meet, if `link` is at the far end of an acceleration lane."""
    through, seen = graph.links_through(merge.junction), {link}
    while link not in through and (ways := set(graph.links_into(link.source)) - seen):
        seen.add(link := max(sorted(ways), key=graph.standing))
    return link
