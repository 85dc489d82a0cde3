"""netconvert's input for a built-in scenario: the sources in `sumo_net/`, with the geometry filled in."""

import math
from string import Template
from xml.etree import ElementTree

from cavmerge.control.layout import MAIN, RAMP, ROAD_NAMES
from cavmerge.resources import SUMO_NET
from cavmerge.scenario.settings import JUNCTION_LENGTH, Road, Scenario

SIGNAL_PROGRAM = "merge.tll.xml"
HIGHWAY_JUNCTION_LENGTH = 3.0  # m; about what netconvert draws where lanes only come side by side
RAMP_ANGLE = math.radians(12)
LANE_WIDTH = 3.2  # m; SUMO's default
CONFLICT_DECEL = 3.0  # m/s^2
GENTLE_DECEL = 1.0  # m/s^2 with which a vehicle that enters the ramp can stop at its signal


def conflict_offset(lane_length: float, speed_limit: float) -> float:
    """Return how far along an acceleration lane the conflict point lies.

    It leaves room to stop from the limit before the lane's end, but is no earlier than a quarter of the way.
    """
    return max(lane_length / 4, lane_length - speed_limit**2 / (2 * CONFLICT_DECEL) - 10)


def signal_distance(scenario: Scenario) -> float | None:
    """Return how far before the merge the ramp has a signal, or None if it has none."""
    return None if scenario.meter.law == "none" else scenario.meter.signal_m


def route_edges(road: Road, signal_m: float | None = None) -> dict[str, str]:
    """Return the edges of each route, by the name of the road on which it starts."""
    onward = "acceleration exit" if road.layout == "acceleration-lane" else "exit"
    names = (ROAD_NAMES[MAIN],) if road.layout == "lane-drop" else ROAD_NAMES
    routes = {name: f"{name} {onward}" for name in names}
    return routes if signal_m is None else routes | {ROAD_NAMES[RAMP]: f"ramp ramp_end {onward}"}


def plain_xml(road: Road, signal_m: float | None = None) -> dict[str, str]:
    """Return the node, edge and connection files by name, with a signal `signal_m` before the ramp's end if given."""
    stem = {"acceleration-lane": "highway", "lane-drop": "drop"}.get(road.layout, "merge")
    values = {
        "exit_m": road.exit_m,
        "speed": road.speed_limit_mps,
        "lanes": road.main_lanes,
        "wide_lanes": road.main_lanes + 1,
        **(_one_road(road) if road.layout == "lane-drop" else _two_roads(road)),
    }
    files = {
        f"merge.{part}.xml": Template((SUMO_NET / f"{stem}.{part}.xml").read_text("utf-8")).substitute(values)
        for part in ("nod", "edg", "con")
    }
    return files if signal_m is None else _with_signal(files, signal_m)


def _with_signal(files: dict[str, str], signal_m: float) -> dict[str, str]:
    """Split the ramp at a signal that is always green until a meter takes it over.

    The ramp grows if it would otherwise be too short for an entering vehicle to stop at the signal.
    """
    nodes, edges, connections = (ElementTree.fromstring(text) for text in files.values())
    (start,), (ramp,) = nodes.findall("node[@id='ramp_start']"), edges.findall("edge[@id='ramp']")
    length, speed = float(ramp.attrib["length"]), float(ramp.attrib["speed"])
    before = max(length - signal_m, speed**2 / (2 * GENTLE_DECEL) + 2 * JUNCTION_LENGTH)
    first = complex(float(start.attrib["x"]), float(start.attrib["y"]))
    along = complex(math.cos(RAMP_ANGLE), math.sin(RAMP_ANGLE))
    signal = first + (length - signal_m) * along
    first = signal - before * along

    start.attrib |= {"x": str(first.real), "y": str(first.imag)}
    ElementTree.SubElement(nodes, "node", id="meter", x=str(signal.real), y=str(signal.imag), type="traffic_light")
    end = ElementTree.SubElement(edges, "edge", ramp.attrib | {"id": "ramp_end", "from": "meter"}, length=str(signal_m))
    if shape := ramp.attrib.pop("shape", None):
        end.set("shape", f"{signal.real},{signal.imag} {shape.split()[-1]}")
    ramp.attrib |= {"to": "meter", "length": str(before)}
    for connection in connections.findall("connection[@from='ramp']"):
        connection.set("from", "ramp_end")
    for root in (nodes, edges, connections):
        ElementTree.indent(root, "    ")
    texts = (ElementTree.tostring(root, "unicode") + "\n" for root in (nodes, edges, connections))
    return dict(zip(files, texts, strict=True)) | {SIGNAL_PROGRAM: (SUMO_NET / "meter.tll.xml").read_text("utf-8")}


def _one_road(road: Road) -> dict[str, object]:
    approach = road.approach_m or road.control_zone_m
    return {
        "approach_m": approach,
        "main_x": -approach,
        "main_connections": "\n    ".join(
            f'<connection from="main" to="exit" fromLane="{lane + 1}" toLane="{lane}"/>'
            for lane in range(road.main_lanes)
        ),
    }


def _two_roads(road: Road) -> dict[str, object]:
    highway = road.layout == "acceleration-lane"
    inside = conflict_offset(road.acceleration_lane_m, road.speed_limit_mps) if highway else 0.0
    junction = HIGHWAY_JUNCTION_LENGTH if highway else JUNCTION_LENGTH
    approach = road.approach_m or max(road.control_zone_m - junction - inside, 2 * JUNCTION_LENGTH)
    reach, below = approach + junction, LANE_WIDTH * road.main_lanes if highway else 0.0
    return {
        "junction_type": road.layout,
        "junction_m": junction,
        "approach_m": approach,
        "main_x": -reach,
        "ramp_x": -reach * math.cos(RAMP_ANGLE),
        "ramp_y": -reach * math.sin(RAMP_ANGLE) - below,
        "ramp_end_y": -below,
        "ramp_speed": road.speed_limit_mps * road.ramp_speed_ratio,
        # A driver on a minor road sees the major one from SUMO's default distance.
        "visibility_m": road.merging_zone_m if road.layout == "zipper" else 4.5,
        "acceleration_m": road.acceleration_lane_m,
        "end_x": road.acceleration_lane_m + road.exit_m,
        "main_connections": "\n    ".join(
            f'<connection from="main" to="acceleration" fromLane="{lane}" toLane="{lane + 1}" '
            f'length="{junction}"/>\n    '
            f'<connection from="acceleration" to="exit" fromLane="{lane + 1}" toLane="{lane}"/>'
            for lane in range(road.main_lanes)
        ),
    }
