"""A generated road: a main road with a few junctions in a row, and its description for netconvert."""

from dataclasses import dataclass
from typing import Literal
from xml.etree.ElementTree import Element

from cavmerge.scenario.scenes.chance import Chance
from cavmerge.scenario.sumo_files import LANE_WIDTH, PlainNetwork, element

Form = Literal["acceleration lane", "weave", "lane drop", "left lane drop", "zipper", "priority", "added lane"]
Reservation = Literal["CAV lane", "carpool lane", "lane without trucks"]

MAX_LANES = 5
CAV_CLASS = "custom1"
_PERMISSIONS = {
    "CAV lane": {"allow": CAV_CLASS},
    "carpool lane": {"allow": "hov bus coach"},
    "lane without trucks": {"disallow": "truck trailer bus coach"},
}
_FORMS: dict[Form, float] = {
    "acceleration lane": 8,
    "weave": 3,
    "lane drop": 2,
    "left lane drop": 1,
    "zipper": 3,
    "priority": 2,
}
_LANES_GAINED = {"lane drop": -1, "left lane drop": -1, "added lane": 1}
_LIMITS = {13.9: 1, 16.7: 1, 22.2: 2, 25.0: 2, 27.8: 3, 30.6: 2, 33.3: 3, 36.1: 2, 41.7: 2}  # m/s
_METER_TO_MERGE = 70  # m
_EXIT_LENGTH = 150  # m


@dataclass(frozen=True)
class JunctionDesign:
    """One place at which the main road gains traffic or loses a lane, with the stretch that leads up to it."""

    form: Form = "acceleration lane"
    lanes: int = 2
    """Of the main road before it."""
    approach_m: int = 400
    limit_mps: float = 27.8
    beside_m: int = 200
    """The length of an acceleration lane or a weave."""
    ramp_m: int = 250
    ramp_limit_mps: float = 22.2
    visibility_m: int | None = None
    """From where the drivers at a zipper or a priority junction see each other. None is SUMO's default."""
    ends_in_zipper: bool = False
    meter_red_s: int = 0
    """The red time of a signal on the ramp. Zero means that there is no signal."""

    @property
    def lanes_after(self) -> int:
        return self.lanes + _LANES_GAINED.get(self.form, 0)

    @property
    def has_ramp(self) -> bool:
        return self.lanes_after >= self.lanes


@dataclass(frozen=True)
class RoadDesign:
    """A main road. Junction number n is the node `merge{n}`, and the edges `main{n}` and `ramp{n}` lead to it."""

    junctions: tuple[JunctionDesign, ...] = (JunctionDesign(),)
    exit_m: int = 200
    exit_limit_mps: float = 27.8
    slope: float = 0.0
    friction: float = 1.0
    reserved: Reservation | None = None
    """What the leftmost lane is."""
    left_hand: bool = False
    first: int = 1
    """The first junction's number. The others keep their names when it is removed."""

    @property
    def merges(self) -> list[str]:
        """Return the ids of the junctions at which vehicles have to merge."""
        return [f"merge{n}" for n, one in enumerate(self.junctions, self.first) if one.form != "added lane"]

    def add_to(self, network: PlainNetwork) -> None:
        _Drawing(network, self).draw()


def draw_road(chance: Chance) -> RoadDesign:
    lanes, limit = chance.pick({1: 6, 2: 7, 3: 4, 4: 2, 5: 1}), chance.pick(_LIMITS)
    count, junctions = chance.pick({1: 10, 2: 7, 3: 3}), list[JunctionDesign]()
    for index in range(count):
        # An added lane is no merge, so a road does not end with one.
        forms: dict[Form, float] = {**_FORMS, "added lane": 6 * (index < count - 1)}
        form = chance.pick({one: n for one, n in forms.items() if 1 <= lanes + _LANES_GAINED.get(one, 0) <= MAX_LANES})
        is_close = index and chance.happens(0.6)
        junction = JunctionDesign(
            form,
            lanes,
            approach_m=chance.randrange(60, 200) if is_close else chance.randrange(250, 550),
            limit_mps=limit,
            beside_m=chance.randrange(40, 120) if chance.happens(0.35) else chance.randrange(120, 400),
            ramp_m=chance.randrange(150, 350),
            ramp_limit_mps=max(8.3, round(limit * chance.uniform(0.45, 1), 1)),
            visibility_m=chance.choice([None, 50, 100]),
            ends_in_zipper=form == "acceleration lane" and chance.happens(0.12),
            meter_red_s=chance.randrange(2, 8) if "drop" not in form and chance.happens(0.12) else 0,
        )
        junctions.append(junction)
        lanes = junction.lanes_after
        if chance.happens(0.2):
            limit = round(min(max(limit * chance.uniform(0.6, 1.25), min(_LIMITS)), max(_LIMITS)), 1)
    has_spare_lane = all(min(one.lanes, one.lanes_after) > 1 and one.form != "left lane drop" for one in junctions)
    reservations: list[Reservation] = ["CAV lane", "carpool lane", "lane without trucks"]
    return RoadDesign(
        tuple(junctions),
        exit_m=chance.randrange(120, 300),
        exit_limit_mps=limit,
        slope=chance.between(-0.07, 0.07, 3) if chance.happens(0.12) else 0.0,
        friction=chance.between(0.4, 0.8) if chance.happens(0.05) else 1.0,
        reserved=chance.choice(reservations) if has_spare_lane and chance.happens(0.3) else None,
        left_hand=chance.happens(0.05),
    )


Point = tuple[float, float]


class _Drawing:
    """Lays one road along the x axis. An edge's line is its left border, and its lanes lie below that."""

    def __init__(self, network: PlainNetwork, road: RoadDesign) -> None:
        self._network, self._road = network, road
        self._x = self._y = 0.0

    def draw(self) -> None:
        road, start = self._road, "start"
        self._node(start, (0, 0))
        for number, junction in enumerate(road.junctions, road.first):
            node = f"merge{number}"
            self._main(f"main{number}", start, node, junction.approach_m, junction.lanes, junction.limit_mps)
            self._node(node, (self._x, self._y), "zipper" if junction.form == "zipper" else "priority")
            if junction.has_ramp:
                self._ramp(number, junction)
            has_lane_beside = junction.form in ("acceleration lane", "weave")
            start = self._beside(number, junction) if has_lane_beside else self._at_a_point(number, junction)
        last, lanes = f"main{road.first + len(road.junctions)}", road.junctions[-1].lanes_after
        self._main(last, start, "finish", road.exit_m, lanes, road.exit_limit_mps)
        self._node("finish", (self._x, self._y))

    def _at_a_point(self, number: int, junction: JunctionDesign) -> str:
        main, ramp, onward = f"main{number}", f"ramp{number}", f"main{number + 1}"
        shift = {"lane drop": -1, "added lane": 1}.get(junction.form, 0)
        visibility = junction.visibility_m if junction.form in ("zipper", "priority") else None
        for lane in range(junction.lanes):
            if 0 <= lane + shift < junction.lanes_after:
                self._network.link(
                    main, lane, onward, lane + shift, visibility=visibility if junction.form == "zipper" else None
                )
        if junction.has_ramp:
            self._network.link(ramp, 0, onward, 0, visibility=visibility)
        if junction.form == "left lane drop":
            self._y -= LANE_WIDTH
        return f"merge{number}"

    def _beside(self, number: int, junction: JunctionDesign) -> str:
        beside, end, onward = f"beside{number}", f"end{number}", f"main{number + 1}"
        self._main(beside, f"merge{number}", end, junction.beside_m, junction.lanes + 1, junction.limit_mps)
        self._node(end, (self._x, self._y), "zipper" if junction.ends_in_zipper else "priority")
        self._network.link(f"ramp{number}", 0, beside, 0)
        for lane in range(junction.lanes):
            self._network.link(f"main{number}", lane, beside, lane + 1)
            self._network.link(beside, lane + 1, onward, lane)
        if junction.ends_in_zipper:
            self._network.link(beside, 0, onward, 0)
        if junction.form == "weave":
            x, y = self._x, self._y - LANE_WIDTH * junction.lanes
            line = [(x, y), (x + 20, y - 2), (x + _EXIT_LENGTH, y - 25)]
            self._node(f"away{number}", line[-1])
            self._edge(f"exit{number}", end, f"away{number}", line, 1, junction.ramp_limit_mps, priority=1)
            self._network.link(beside, 0, f"exit{number}", 0)
        return end

    def _ramp(self, number: int, junction: JunctionDesign) -> None:
        x, y, limit = self._x, self._y - LANE_WIDTH * junction.lanes, junction.ramp_limit_mps
        line = [(x - junction.ramp_m, y - 45), (x - _METER_TO_MERGE, y - 10), (x - 20, y - 2), (x, y)]
        start, ramp = f"entry{number}", f"ramp{number}"
        self._node(start, line[0])
        if junction.meter_red_s:
            signal = f"meter{number}"
            self._node(signal, line[1], "traffic_light")
            self._edge(f"feeder{number}", start, signal, line[:2], 1, limit, priority=1)
            self._network.link(f"feeder{number}", 0, ramp, 0)
            # Yellow lasts until a heavy vehicle at the limit has either stopped or passed.
            self._network.signal(signal, [("G", 3), ("y", 2 + int(limit / 6)), ("r", junction.meter_red_s)])
            start, line = signal, line[1:]
        self._edge(ramp, start, f"merge{number}", line, 1, limit, priority=1)

    def _main(self, name: str, start: str, end: str, length: int, lanes: int, limit: float) -> None:
        line = [(self._x, self._y), (self._x + length, self._y)]
        self._x += length
        edge = self._edge(name, start, end, line, lanes, limit, priority=2)
        if self._road.reserved:
            edge.append(element("lane", {"index": lanes - 1, **_PERMISSIONS[self._road.reserved]}))

    def _edge(
        self, name: str, start: str, end: str, line: list[Point], lanes: int, limit: float, priority: int
    ) -> Element:
        shape = " ".join(",".join(f"{value:.2f}" for value in self._in_space(point)) for point in line)
        friction = self._road.friction if self._road.friction < 1 else None
        return self._network.edge(
            name, start, end, numLanes=lanes, speed=limit, priority=priority, shape=shape, friction=friction
        )

    def _node(self, name: str, point: Point, kind: str = "priority") -> None:
        x, y, z = self._in_space(point)
        self._network.node(name, x=x, y=y, z=z, type=kind)

    def _in_space(self, point: Point) -> tuple[float, float, float]:
        x, y = point
        return x, -y if self._road.left_hand else y, round(x * self._road.slope, 2)
