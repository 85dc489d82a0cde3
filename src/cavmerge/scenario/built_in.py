"""SUMO's input for a built-in scenario: its road, from the sources in `sumo_net/`, and its vehicles."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from string import Template
from typing import NamedTuple
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from cavmerge.control.corridor import MAIN, ROAD_NAMES
from cavmerge.control.parameters import Parameters
from cavmerge.control.traffic import CAR_LENGTH
from cavmerge.resources import SUMO_NET
from cavmerge.scenario.demand import DueVehicle, arrivals
from cavmerge.scenario.settings import JUNCTION_LENGTH, Cavs, Drivers, Road, Scenario
from cavmerge.scenario.sumo_files import LANE_WIDTH, PlainNetwork, VehicleType, element

HIGHWAY_JUNCTION_LENGTH = 3.0  # m; about what netconvert draws where lanes only come side by side
RAMP_ANGLE = math.radians(12)
CONFLICT_DECEL = 3.0  # m/s^2
GENTLE_DECEL = 1.0  # m/s^2 with which a vehicle that enters the ramp can stop at its signal
DENSE_SPEED = 0.6  # of the limit; about where a lane of IDM drivers carries most, since faster ones need far more room

CAV_TYPE, HUMAN_TYPE = "cav", "hdv"
TRUCK_LENGTH = 12.0  # m
TRUCK_ACCEL_RATIO = 0.7
TRUCK_SPEED_RATIO = 0.9
HUMAN_EMERGENCY_DECEL = 9.0  # m/s^2
UNCONNECTED_HEADWAY = 1.0  # s; SUMO's default for CACC behind a vehicle that sends no messages
# SUMO's other checks silently drop a vehicle that enters too fast for a junction or a limit ahead.
_INSERTION_CHECKS = "collision leaderGap followerGap"


class Route(NamedTuple):
    """The edges of one road's traffic, with the positions on the first and the last at which it enters and leaves."""

    edges: tuple[str, ...]
    speed_limit: float
    """That of the first edge."""
    start: float = 0.0
    end: float | None = None


@dataclass(frozen=True)
class Feed:
    """How the built-in demand uses a road: a built-in one, or a user's network."""

    routes: tuple[Route, ...]
    """The main road's, and the ramp's if there is one."""
    lanes: int
    speed_limit: float
    """These two are those of the road after the merge."""
    approach: float
    """The metres from the main road's entry to the merge's junction."""

    @property
    def has_ramp(self) -> bool:
        return len(self.routes) > 1


def conflict_offset(lane_length: float, speed_limit: float) -> float:
    """Return how far along an acceleration lane the conflict point lies.

    It leaves room to stop from the limit before the lane's end, but is no earlier than a quarter of the way.
    """
    return max(lane_length / 4, lane_length - speed_limit**2 / (2 * CONFLICT_DECEL) - 10)


def plain_network(scenario: Scenario) -> PlainNetwork:
    """Return the road, with a signal on its ramp if that is metered."""
    road = scenario.road
    stem = {"acceleration-lane": "highway", "lane-drop": "drop"}.get(road.layout, "merge")
    values = {
        "exit_m": road.exit_m,
        "speed": road.speed_limit_mps,
        "lanes": road.main_lanes,
        "wide_lanes": road.main_lanes + 1,
        **(_one_road(road) if road.layout == "lane-drop" else _two_roads(road)),
    }

    def source(part: str) -> list[Element]:
        text = Template((SUMO_NET / f"{stem}.{part}.xml").read_text("utf-8")).substitute(values)
        return list(ElementTree.fromstring(text))

    network = PlainNetwork(source("nod"), source("edg"))
    _connect(network, road)
    if scenario.meter.law != "none":
        _add_signal(network, scenario.meter.signal_m)
    return network


def _one_road(road: Road) -> dict[str, object]:
    approach = road.approach_m or road.control_zone_m
    return {"approach_m": approach, "main_x": -approach}


def _two_roads(road: Road) -> dict[str, object]:
    highway = road.layout == "acceleration-lane"
    inside = conflict_offset(road.acceleration_lane_m, road.speed_limit_mps) if highway else 0.0
    junction = HIGHWAY_JUNCTION_LENGTH if highway else JUNCTION_LENGTH
    approach = road.approach_m or max(road.control_zone_m - junction - inside, 2 * JUNCTION_LENGTH)
    reach, below = approach + junction, LANE_WIDTH * road.main_lanes if highway else 0.0
    return {
        "junction_type": road.layout,
        "approach_m": approach,
        "main_x": -reach,
        "ramp_x": -reach * math.cos(RAMP_ANGLE),
        "ramp_y": -reach * math.sin(RAMP_ANGLE) - below,
        "ramp_end_y": -below,
        "ramp_speed": road.speed_limit_mps * road.ramp_speed_ratio,
        "acceleration_m": road.acceleration_lane_m,
        "end_x": road.acceleration_lane_m + road.exit_m,
    }


def _connect(network: PlainNetwork, road: Road) -> None:
    """Lane 0 of a lane drop or of an acceleration lane leads nowhere: its vehicles have to change lane."""
    if road.layout == "lane-drop":
        for lane in range(road.main_lanes):
            network.link("main", lane + 1, "exit", lane)
    elif road.layout == "acceleration-lane":
        network.link("ramp", 0, "acceleration", 0, length=HIGHWAY_JUNCTION_LENGTH)
        for lane in range(road.main_lanes):
            network.link("main", lane, "acceleration", lane + 1, length=HIGHWAY_JUNCTION_LENGTH)
            network.link("acceleration", lane + 1, "exit", lane)
    else:
        # At a zipper, drivers follow the other road's vehicles within the visibility: the paper's virtual projection.
        # A driver on a minor road sees the major one from SUMO's default distance.
        visibility = road.merging_zone_m if road.layout == "zipper" else 4.5
        for name in ROAD_NAMES:
            network.link(name, 0, "exit", 0, length=JUNCTION_LENGTH, visibility=visibility)


def _add_signal(network: PlainNetwork, signal_m: float) -> None:
    """Split the ramp at a signal that is always green until a meter takes it over.

    The ramp grows if it would otherwise be too short for an entering vehicle to stop at the signal.
    """
    (start,) = (node for node in network.nodes if node.get("id") == "ramp_start")
    (ramp,) = (edge for edge in network.edges if edge.get("id") == "ramp")
    length, speed = float(ramp.attrib["length"]), float(ramp.attrib["speed"])
    before = max(length - signal_m, speed**2 / (2 * GENTLE_DECEL) + 2 * JUNCTION_LENGTH)
    first = complex(float(start.attrib["x"]), float(start.attrib["y"]))
    along = complex(math.cos(RAMP_ANGLE), math.sin(RAMP_ANGLE))
    signal = first + (length - signal_m) * along
    first = signal - before * along

    start.attrib |= {"x": str(first.real), "y": str(first.imag)}
    network.node("meter", x=signal.real, y=signal.imag, type="traffic_light")
    network.signal("meter", [("G", 3600)])
    end = network.edge("ramp_end", "meter", "merge", priority=ramp.get("priority"), speed=speed, length=signal_m)
    if shape := ramp.attrib.pop("shape", None):
        end.set("shape", f"{signal.real},{signal.imag} {shape.split()[-1]}")
    ramp.attrib |= {"to": "meter", "length": str(before)}
    for connection in network.connections:
        if connection.get("from") == "ramp":
            connection.set("from", "ramp_end")


def routes(scenario: Scenario, feed: Feed | None = None) -> Iterator[Element]:
    """Yield the elements of the route file: for the built-in road, or else for a user's network with this `feed`."""
    drivers, by_road = scenario.drivers, feed.routes if feed else _built_in_routes(scenario)
    cav, human = _automated(_standard_cav(scenario.control, drivers.model), scenario.cavs), _human(drivers)
    yield cav.element(CAV_TYPE)
    yield human.element(HUMAN_TYPE)
    for name, route in zip(ROAD_NAMES, by_road, strict=False):
        yield element("route", {"id": name, "edges": " ".join(route.edges)})
    written: set[str] = set()
    for due in arrivals(scenario):
        varies = drivers.spread or drivers.speed_spread or due.is_truck
        if drivers.applies_to_cavs if due.is_cav else varies:
            # type@vehicle is SUMO's own form for one vehicle's variant of a type, so the bridge takes it for a CAV.
            stem = f"{CAV_TYPE}@" if due.is_cav else "truck_" if due.is_truck else f"{HUMAN_TYPE}_"
            name, kind = stem + due.driver, _individual(drivers, due, scenario.sumo.step_s)
            if due.is_cav:
                kind = _automated(kind, scenario.cavs)
            if name not in written:
                written.add(name)
                yield kind.element(name)
        else:
            name, kind = (CAV_TYPE, cav) if due.is_cav else (HUMAN_TYPE, human)
        road = due.road if len(by_road) > 1 else MAIN
        yield _vehicle(due, name, kind, scenario, ROAD_NAMES[road], by_road[road])


def built_in_feed(scenario: Scenario) -> Feed:
    road = scenario.road
    approach = road.approach_m or road.control_zone_m
    return Feed(_built_in_routes(scenario), road.main_lanes, road.speed_limit_mps, approach)


def _built_in_routes(scenario: Scenario) -> tuple[Route, ...]:
    onward = ("acceleration", "exit") if scenario.road.layout == "acceleration-lane" else ("exit",)
    road, ramp = scenario.road, ("ramp",) if scenario.meter.law == "none" else ("ramp", "ramp_end")
    main = Route(("main", *onward), road.speed_limit_mps)
    if road.layout == "lane-drop":
        return (main,)
    return main, Route((*ramp, *onward), road.speed_limit_mps * road.ramp_speed_ratio)


def _vehicle(due: DueVehicle, type_id: str, kind: VehicleType, scenario: Scenario, road: str, route: Route) -> Element:
    if scenario.demand.entry == "drawn":
        # Rounded down: SUMO gives a driver who enters above their desired speed a new one.
        lane, speed = str(due.lane), str(int(due.speed * min(kind.number("speedFactor"), 1) * 100) / 100)
    else:
        # SUMO chooses. A drawn lane may be taken and a drawn speed too high, which makes the entry a bottleneck.
        lane, speed = "first" if kind.vehicle_class == "truck" else "free", "avg"
    if scenario.demand.entry == "dense":
        speed = f"{route.speed_limit * min(DENSE_SPEED, kind.number('speedFactor')):.2f}"
    length = kind.number("length")
    values = {
        "id": due.id,
        "type": type_id,
        "route": road,
        "depart": f"{due.time:.3f}",
        "departLane": lane,
        "departPos": round(route.start + length, 2),
        "departSpeed": speed,
        "insertionChecks": _INSERTION_CHECKS,
        "arrivalPos": length if scenario.road.leave_at_conflict_point else route.end,
    }
    return element("vehicle", values)


def _car(model: str, **driver: float) -> VehicleType:
    """Return a car whose driver has these of SUMO's attributes, and wants to drive at exactly the limit."""
    attributes: dict[str, str | float] = {key: f"{value:g}" for key, value in driver.items()}
    attributes |= {"length": CAR_LENGTH, "maxSpeed": 100, "speedFactor": 1.0, "speedDev": 0}
    return VehicleType("built-in", model=model, attributes=attributes)


def _standard_cav(control: Parameters, model: str) -> VehicleType:
    return _car(
        model,
        tau=control.headway_s,
        accel=control.max_accel_mps2,
        decel=-control.min_accel_mps2,
        emergencyDecel=control.emergency_decel_mps2,
        minGap=control.standstill_m - CAR_LENGTH,  # The paper's d_min is rear to rear, and this is bumper to bumper.
    )


def _automated(kind: VehicleType, cavs: Cavs) -> VehicleType:
    """Return a CAV's type with the model and the time gap that were chosen for all CAVs."""
    if cavs.headway_s is not None:
        kind = kind.having(tau=f"{cavs.headway_s:g}")
    if cavs.model in ("ACC", "CACC"):
        # By default these may exceed the safe speed by 2 m/s, and then run into a vehicle that cuts in and brakes.
        # In a short gap they brake harder than any follower expects, so they do not change lane into one.
        assertiveness = min(1.0, float(kind.attributes.get("lcAssertive", 1)))
        kind = kind.having(collisionAvoidanceOverride=0, lcAssertive=assertiveness)
    if cavs.model == "CACC":
        kind = kind.having(tauCACCToACC=max(UNCONNECTED_HEADWAY, kind.number("tau")))
    return replace(kind, model=cavs.model or kind.model)


def _human(drivers: Drivers, **own: float) -> VehicleType:
    """Return the mean driver, or one who differs from it in their `own` attributes."""
    mean = {
        "tau": drivers.headway_s,
        "accel": drivers.accel_mps2,
        "decel": drivers.decel_mps2,
        "emergencyDecel": HUMAN_EMERGENCY_DECEL,
        "minGap": drivers.standstill_gap_m,
    }
    if drivers.assertiveness != 1:
        mean["lcAssertive"] = drivers.assertiveness
    return _car(drivers.model, **(mean | own))


def _individual(drivers: Drivers, due: DueVehicle, step: float) -> VehicleType:
    """Return the type of one vehicle, from its own traits. It is the same whether or not that is a CAV."""
    headway, accel, decel = (1 + drivers.spread * trait for trait in due.traits[:3])
    factor = round(1 + drivers.speed_spread * due.traits[3], 3)
    if due.is_truck:
        accel, factor = accel * TRUCK_ACCEL_RATIO, min(factor, TRUCK_SPEED_RATIO)
    kind = _human(
        drivers,
        tau=max(headway * drivers.headway_s, step),
        accel=accel * drivers.accel_mps2,
        decel=decel * drivers.decel_mps2,
        emergencyDecel=max(HUMAN_EMERGENCY_DECEL, decel * drivers.decel_mps2),
    ).having(speedFactor=factor)
    return kind.having(length=TRUCK_LENGTH, vClass="truck", guiShape="truck") if due.is_truck else kind
