"""Lanes for any class of vehicle, and which road is called the ramp."""

from xml.etree import ElementTree

import libsumo as sim
import pytest

import cavmerge
from cavmerge.experiments.survey import list_merges
from networks import EDGES, connect, flows, motorway, scenario

WIDE = 'priority="2" speed="25" numLanes="{}"'.format


def restrict(config, **rights):
    """Give lanes attributes in the built network, as `lane={"allow": ...}`."""
    network = ElementTree.parse(config.parent / "n.net.xml")
    for lane in network.iter("lane"):
        lane.attrib |= rights.get(lane.get("id"), {})
    network.write(config.parent / "n.net.xml")
    return config


@pytest.mark.parametrize("vehicle_class", ["custom1", "bus", "emergency"])
def test_the_vehicles_of_a_reserved_lane_are_counted_and_controlled(tmp_path, vehicle_class):
    demand = f'<vType id="cav" vClass="{vehicle_class}" lcKeepRight="0"/>' + flows(30, ["human"], "mr", 0.15)
    demand += '<flow id="own" type="cav" route="m" end="30" number="5" departLane="1" departSpeed="max"/>'
    rights = {lane: {"allow": vehicle_class} for lane in ("main1_1", "main2_1", "out_2", "far_1")}
    run = cavmerge.run(sumocfg=restrict(motorway(tmp_path, demand, step=1), **rights), cav_types=["cav"]).summary
    assert (run["cavs_controlled"], run["vehicles_crossed"], run["collisions"]) == (5, run["trips"], 0)


@pytest.mark.parametrize("edges", [("ramp1", "ramp2"), tuple(EDGES)])
def test_a_merge_of_reserved_roads_is_found(tmp_path, edges):
    reserved = {edge: (*EDGES[edge][:2], EDGES[edge][2] + ' allow="custom1"') for edge in edges}
    demand = '<vType id="cav" vClass="custom1"/><flow id="r" type="cav" route="ramp" end="9" number="3"/>'
    config = scenario(tmp_path, edges=reserved, demand=demand, step=1)
    assert [merge["junction"] for merge in list_merges(config)] == ["J"]
    assert cavmerge.run(sumocfg=config, cav_types=["cav"]).summary["cavs_controlled_ramp"] == 3


def test_an_acceleration_lane_that_goes_on_as_a_hard_shoulder_still_ends(tmp_path):
    edges = {"far": ("e", "f", WIDE(3))}
    config = scenario(
        tmp_path,
        {"e": (250, 0), "f": (900, 0)},
        {"main1": ("a", "b", WIDE(2)), "main2": ("b", "J", WIDE(2)), "out": ("J", "e", WIDE(3))} | edges,
        demand='<route id="r" edges="ramp1 ramp2 out far"/>' + flows(30, ["auto"], "r", 0.3),
        step=1,
        links=connect(("ramp2", 0, "out", 0), ("main2", 0, "out", 1), ("main2", 1, "out", 2)),
    )
    (merge,) = list_merges(restrict(config, far_0={"allow": "emergency"}))
    assert (merge["junction"], merge["kind"]) == ("J", "acceleration-lane")
    run = cavmerge.run(sumocfg=config, cav_types=["auto"]).summary
    assert run["cav_merges"] == run["vehicles_crossed"] == run["trips"] > 0


def test_the_openings_follow_each_class_and_each_change(tmp_path):
    contexts = []

    class Keeper:
        def __init__(self, context):
            contexts.append(context)

        def step(self, traffic):
            return {}

    def may_move_left(vehicle_class):
        for _ in range(2):
            sim.simulationStep()
        return contexts[0].corridor.lanes[0].beside(-250.0, 1, vehicle_class=vehicle_class) >= 0

    demand = '<vType id="cav" vClass="custom1"/><vehicle id="v" type="cav" route="m" depart="0"/>'
    sim.start(["sumo", "-c", str(restrict(motorway(tmp_path, demand), main2_1={"allow": "custom1"}))])
    try:
        cavmerge.attach(sim, "J", ["cav"], controller=Keeper)
        assert (may_move_left("custom1"), may_move_left("passenger")) == (True, False)
        sim.lane.setAllowed("main2_1", ["passenger", "custom1"])
        assert (may_move_left("custom1"), may_move_left("passenger")) == (True, True)
        sim.lane.setChangePermissions("main2_0", ["passenger"], 1)
        assert (may_move_left("custom1"), may_move_left("passenger")) == (False, True)
    finally:
        sim.close()


ONWARD = {"nodes": {"e": (250, 0), "f": (900, 0)}}
ENTRY = (("ramp2", 0, "out", 0), ("main2", 0, "out", 1))
SIDE_BY_SIDE = {"out": ("J", "e", WIDE(2)), "far": ("e", "f", WIDE(1))}
ROADS = {
    "the ramp has right of way": {"edges": {"ramp2": ("d", "J", 'priority="3" speed="20"')}},
    "right before left": {"types": {"J": "right_before_left"}},
    "a wider ramp at a zipper": {
        "types": {"J": "zipper"},
        "edges": {"ramp2": ("d", "J", 'priority="1" speed="25" numLanes="2"')},
        "links": connect(("ramp2", 1, "out", 0)),
    },
    "the main road's lane ends": ONWARD | {"edges": SIDE_BY_SIDE, "links": connect(*ENTRY, ("out", 0, "far", 0))},
    "the main road's lane gives way at the end": ONWARD
    | {"edges": SIDE_BY_SIDE, "links": connect(*ENTRY, ("out", 0, "far", 0), ("out", 1, "far", 0))},
    "both lanes lead to an exit": {
        "nodes": ONWARD["nodes"] | {"x": (500, -100)},
        "edges": SIDE_BY_SIDE | {"off": ("e", "x", 'priority="1" speed="20"')},
        "links": connect(*ENTRY, ("out", 0, "off", 0), ("out", 1, "off", 0), ("out", 1, "far", 0)),
    },
}


@pytest.mark.parametrize("road", ROADS)
def test_the_ramp_is_the_road_that_a_person_would_call_so(tmp_path, road):
    end = "far" if "far" in ROADS[road].get("edges", ()) else "out"
    demand = "".join(
        f'<flow id="{start}" type="auto" from="{start}" to="{end}" end="20" number="{number}" departSpeed="max"/>'
        for start, number in (("main1", 4), ("ramp1", 2))
    )
    config = scenario(tmp_path, demand=demand, step=1, **ROADS[road])
    (merge,) = (one for one in list_merges(config) if one["junction"] == "J")
    main, ramp = merge["approaches"]
    assert (main["road"], ramp["road"]) == ("main", "ramp")
    assert main["lane"] in ("main2_0", "out_1") and ramp["lane"] in ("ramp2_0", "ramp2_1", "out_0")
    run = cavmerge.run(sumocfg=config, junction="J", cav_types=["auto"]).summary
    assert [run[f"{key}_{name}"] for key in ("trips", "cavs_controlled") for name in ("main", "ramp")] == [4, 2, 4, 2]


def test_two_lane_drops_in_a_row_are_two_merges(tmp_path):
    edges = {"main1": ("a", "b", WIDE(3)), "main2": ("b", "J", WIDE(2)), "ramp2": ("d", "x", "")}
    links = connect(("main1", 1, "main2", 0), ("main1", 2, "main2", 1), ("main2", 1, "out", 0))
    config = scenario(tmp_path, {"x": (0, -99)}, edges, step=1, links=links)
    (tmp_path / "n.rou.xml").write_text('<routes><trip id="v" depart="0" from="main1" to="out"/></routes>')
    assert cavmerge.run(sumocfg=config, junction="b,J", penetration=1).summary["vehicles_crossed"] == 2
