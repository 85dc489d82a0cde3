"""Every form of merge, and commanded lane changes, against SUMO's own record."""

from itertools import pairwise
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cavmerge
from cavmerge import Command
from cavmerge.experiments.survey import list_merges
from networks import connect, flows, motorway, scenario
from support import fcd_options, read_fcd

TRAFFIC = flows(50, routes="mr", rate=0.12)
LATERAL = {"instant": (), "gradual": ("--lanechange.duration", "3"), "sublane": ("--lateral-resolution", "0.8")}
EXIT = {"nodes": {"x": (500, -100)}, "edges": {"off": ("e", "x", 'speed="20"')}, "links": connect(("out", 0, "off", 0))}


def run_through(config, options=(), **more):
    """Run without mishap, and return the result with SUMO's trajectories."""
    file = config.parent / "fcd.xml"
    result = cavmerge.run(sumocfg=config, cav_types=["auto"], sumo_options=(*fcd_options(file), *options), **more)
    run = result.summary
    assert (run["status"], run["collisions"], run["teleports"], run["trips_unfinished"]) == ("finished", 0, 0, 0)
    assert all(row["controlled"] for row in result.vehicles if row["is_cav"]) and run["cavs"] > 0
    return result, read_fcd(file)


def kinds(config):
    return {merge["junction"]: merge["kind"] for merge in list_merges(config) if merge["controllable"]}


@pytest.mark.parametrize("options", [[], ["--lefthand"]])
def test_a_weave_takes_each_route_to_its_own_end(tmp_path, options):
    routes = '<route id="mx" edges="main1 main2 out off"/><route id="rx" edges="ramp1 ramp2 out off"/>'
    config = motorway(tmp_path, routes + flows(50, routes=("m", "r", "mx", "rx")), netconvert=options, **EXIT)
    assert kinds(config) == {"J": "weave"}
    result, fcd = run_through(config)
    assert all(rows[-1][1].startswith("off" if "x_" in name else "far") for name, rows in fcd.items())
    assert result.summary["vehicles"] + result.summary["vehicles_left_zone"] == len(fcd)


@pytest.mark.parametrize("ending", [0, 2])
def test_a_lane_drop_on_either_side(tmp_path, ending):
    three, two = (f'speed="25" numLanes="{count}"' for count in (3, 2))
    edges = {"main1": ("a", "b", three), "main2": ("b", "J", three), "out": ("J", "e", two), "ramp2": ("d", "x", "")}
    links = connect(*(("main2", lane + (ending == 0), "out", lane) for lane in (0, 1)))
    config = scenario(tmp_path, {"x": (0, -99)}, edges, step=0.5, links=links)
    (tmp_path / "n.rou.xml").write_text(f"""<routes><vType id="auto"/>
        <flow id="ends" type="auto" from="main1" to="out" end="40" period="4" departLane="{ending}" departSpeed="max"/>
        <flow id="human" from="main1" to="out" end="40" period="3" departLane="1" departSpeed="max"/></routes>""")
    (merge,) = list_merges(config)
    assert (merge["kind"], merge["approaches"][1]["lane"]) == ("lane-drop", f"main2_{ending}")
    result, fcd = run_through(config)
    assert result.summary["vehicles_crossed"] == result.summary["trips_main"] == len(fcd)


def test_a_ramp_of_two_lanes(tmp_path):
    config = motorway(tmp_path, TRAFFIC.replace("best", "random"), 2, edges={"ramp1": ("c", "d", 'numLanes="2"')})
    result, fcd = run_through(config, junction="J")
    assert {rows[0][1] for name, rows in fcd.items() if "r_auto" in name} == {"ramp1_0", "ramp1_1"}
    assert result.summary["vehicles_crossed"] == len(fcd)


@pytest.mark.parametrize("shared_lane", [False, True])
def test_a_ramp_meter_at_the_junction_is_obeyed(tmp_path, shared_lane):
    more = {"types": {"J": "traffic_light"}, "step": 0.5}
    config = scenario(tmp_path, demand=flows(60), **more) if shared_lane else motorway(tmp_path, TRAFFIC, **more)
    network = ElementTree.parse(tmp_path / "n.net.xml")
    links = sorted((int(one.get("linkIndex")), one.get("from")) for one in network.findall("connection[@tl]"))
    logic = network.find("tlLogic")
    del logic[:]
    for seconds, light in ((10, "g"), (4, "y"), (16, "r")):
        state = "".join(light if edge == "ramp2" else "G" for _, edge in links)
        ElementTree.SubElement(logic, "phase", duration=str(seconds), state=state)
    network.write(tmp_path / "n.net.xml")
    _, fcd = run_through(config)
    passes = [b[0] for rows in fcd.values() for a, b in pairwise(rows) if a[1] == "ramp2_0" != b[1]]
    assert passes and all(time % 30 <= 14 for time in passes)
    assert any(row[1] == "ramp2_0" and row[3] == 0 for name, rows in fcd.items() if "auto" in name for row in rows)


class Swerve:
    """Moves left once, whoever is there."""

    def __init__(self, context):
        pass

    def step(self, traffic):
        wish = {cav.id: int(cav.lane == 0 and cav.position > -350) for cav in traffic.corridor_cavs}
        return {name: Command(0.0, lane_change=direction) for name, direction in wish.items()}


@pytest.mark.parametrize("lateral", LATERAL)
@pytest.mark.parametrize("beside", [False, True])
def test_a_commanded_lane_change_happens_with_sumos_checks_off(tmp_path, lateral, beside):
    demand = '<vType id="deaf" speedDev="0" sigma="0" lcKeepRight="0" lcSublane="0" lcCooperative="0" lcSpeedGain="0"/>'
    demand += '<vehicle id="v" type="auto" route="m" depart="0" departLane="0" departSpeed="25"/>'
    demand += '<vehicle id="h" type="deaf" route="m" depart="0" departLane="1" departSpeed="25"/>' * beside
    options = (*LATERAL[lateral], *fcd_options(tmp_path / "f.xml"))
    config = motorway(tmp_path, demand)
    run = cavmerge.run(sumocfg=config, cav_types=["auto"], controller=Swerve, sumo_options=options).summary
    lanes = [lane for _, lane, _, _ in read_fcd(tmp_path / "f.xml")["v"] if not lane.startswith(":")]
    assert list(dict.fromkeys(lanes))[-3:] == ["main2_1", "out_2", "far_1"]
    assert run["collisions"] == beside


def test_over_the_socket_the_sublane_model_gives_the_same_run(tmp_path):
    config = motorway(tmp_path, flows(10, routes="mr", rate=0.2))
    first, second = (run_through(config, LATERAL["sublane"], backend=one)[1] for one in ("libsumo", "traci"))
    assert first == second


def test_a_controller_sees_every_lane(tmp_path):
    seen = {}

    class Looker:
        def __init__(self, context):
            self.ranks = [lane.rank for lane in context.corridor.lanes]

        def step(self, traffic):
            assert all(a.position > b.position for lane in traffic.lanes for a, b in pairwise(lane))
            across = [rank - min(self.ranks) for rank in self.ranks]
            seen[traffic.time] = {one.id: across[index] for index, lane in enumerate(traffic.lanes) for one in lane}
            return {}

    cavmerge.run(sumocfg=motorway(tmp_path, TRAFFIC), controller=Looker, sumo_options=fcd_options(tmp_path / "f.xml"))
    offsets = {"main1": 1, "main2": 1, "far": 1, "ramp1": 0, "ramp2": 0, "out": 0}
    for name, rows in read_fcd(tmp_path / "f.xml").items():
        for time, lane, _, _ in (row for row in rows if not row[1].startswith(":")):
            assert seen[time][name] == offsets[lane[:-2]] + int(lane[-1])


TRIP = st.tuples(
    st.sampled_from(["auto", "human"]),
    st.sampled_from([("main1", "out"), ("ramp1", "out"), ("main1", "side"), ("main1", "main2"), ("main2", "out")]),
    st.none() | st.tuples(st.sampled_from([40, 120, -0.2]), st.booleans()),
)


@settings(max_examples=12)
@given(st.lists(TRIP, min_size=2, max_size=6), st.sampled_from(["none", "robust"]), st.sampled_from([-1, 4]))
def test_each_vehicle_is_counted_once_in_the_zone(tmp_path_factory, trips, controller, patience):
    """Whether it parks, stops, turns off, ends its trip there, or is teleported."""
    demand = ""
    for index, (kind, (start, end), stop) in enumerate(trips):
        halt = ""
        if stop and start == "main1" and end != "side":
            halt = f'<stop edge="main2" endPos="{stop[0]}" duration="12" parking="{stop[1]}"/>'
        demand += f'<trip id="v{index}" type="{kind}" from="{start}" to="{end}" depart="{3 * index}">{halt}</trip>'
    folder = tmp_path_factory.mktemp("counted")
    config = scenario(folder, {"s": (-100, 80)}, {"side": ("b", "s", 'speed="10"')}, demand=demand, step=0.5)
    options = ["--time-to-teleport", str(patience)]
    result = cavmerge.run(sumocfg=config, cav_types=["auto"], controller=controller, sumo_options=options)
    run, names = result.summary, [row["id"] for row in result.vehicles]
    assert len(set(names)) == len(names) == run["vehicles"] == run["vehicles_crossed"]
    assert run["vehicles"] + run["vehicles_left_zone"] == run["trips"] == len(trips)
    assert run["teleports"] or len(names) == sum(end == "out" for _, (_, end), _ in trips)


def test_a_distribution_stands_for_its_types(tmp_path):
    demand = '<vTypeDistribution id="mix" vTypes="auto lorry"/>' + flows(30, ("mix", "human"), rate=0.1)
    rows = cavmerge.run(sumocfg=scenario(tmp_path, demand=demand, step=1), cav_types=["mix"]).vehicles
    assert {("mix" in row["id"], row["is_cav"]) for row in rows} == {(True, True), (False, False)}
