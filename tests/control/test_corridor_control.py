"""`robust` on roads, drivers and steps that it was not made on, judged by SUMO's own output."""

from collections import defaultdict
from statistics import fmean, median

import libsumo as sim
import pytest

import cavmerge
from cavmerge.bridge.process.road_builder import build_networks
from cavmerge.scenario.scenes.roads import JunctionDesign, RoadDesign
from cavmerge.scenario.scenes.scene import CONFIG, Scene
from networks import flows, scenario
from support import fcd_options, read_fcd


def runs(config, controller, seeds=(1,), **options):
    return [cavmerge.run(sumocfg=config, controller=controller, seed=seed, **options).summary for seed in seeds]


def loss(summaries):
    return fmean(run["trip_loss_s"] for run in summaries)


def empty_road(folder, junction, **options):
    road = RoadDesign((junction,), exit_m=600)
    Scene(*build_networks([road]), road, (), ("merge1",), {"step-length": "0.2", **options}).write(folder)
    return folder / CONFIG


def test_generated_merges_are_safe_and_faster(tmp_path):
    cavmerge.roads(tmp_path, count=3)
    files = sorted(tmp_path.glob("*/scenario.toml"))
    none, robust = (
        [cavmerge.run(file, controller=name, end=70).summary for file in files] for name in ("none", "robust")
    )
    assert [(run["status"], run["collisions"], run["teleports"]) for run in robust] == [("finished", 0, 0)] * 3
    assert loss(robust) < loss(none)


def test_coordination_is_worth_more_than_automation_alone(tmp_path):
    none, automation, robust = (
        fmean(
            cavmerge.run("lane-drop", controller=name, vehicles=150, seed=seed).summary["trip_loss_s"]
            for seed in (1, 2)
        )
        for name in ("none", "automation", "robust")
    )
    assert robust < automation < none


@pytest.mark.parametrize("step", [0.2, 1])
def test_time_gaps_speeds_and_types_are_kept(tmp_path, step):
    demand = '<vType id="slow" maxSpeed="20" sigma="0"/>'
    demand += '<vehicle id="h" type="slow" route="main" depart="0" departSpeed="max"/>'
    demand += '<flow id="c" type="auto" route="main" begin="3" period="3" number="2" departSpeed="max"/>'
    config = scenario(tmp_path, {"e": (900, 0)}, demand=demand, step=step)
    runs(config, "robust", cav_types=["auto"], sumo_options=fcd_options(tmp_path / "fcd.xml"))
    fcd, places = read_fcd(tmp_path / "fcd.xml"), defaultdict(dict)
    for name, rows in fcd.items():
        for time, lane, position, _ in rows:
            if lane == "out_0":
                places[time][name] = position
    together = [place for place in places.values() if len(place) == 3]
    behind_human, behind_cav = (median(at[a] - at[b] - 5 for at in together) for a, b in (("h", "c.0"), ("c.0", "c.1")))
    assert 1.0 * 20 - 0.01 <= behind_human <= 1.0 * 20 + 2.5
    assert 0.6 * 20 - 0.01 <= behind_cav <= 0.6 * 20 + 2.5
    assert max(row[3] for row in fcd["c.0"]) <= 25 + 1e-6


@pytest.mark.parametrize("name", ["merge", "lossy", "motorway"])
def test_cavs_ride_smoothly(name):
    run = cavmerge.run(name, vehicles=50, seed=2, settings={"measures.detailed": True}).summary
    assert run["cav_rms_jerk_mps3"] <= 1


def test_at_a_zipper_a_cav_does_not_wait_for_a_driver_who_waits_for_it(tmp_path):
    demand = flows(200, ["human"], ["main"], 0.25) + flows(200, ["human", "lorry"], ["ramp"], 0.07)
    config = scenario(tmp_path, types={"J": "zipper"}, demand=demand, step=0.2)
    none, robust = (loss(runs(config, name, range(1, 9), penetration=0.3)) for name in ("none", "robust"))
    assert robust < 1.3 * none  # If both wait, the loss more than doubles.


@pytest.mark.parametrize("step", [0.2, 1])
def test_a_driver_who_changes_lane_at_the_last_moment_is_not_hit(tmp_path, step):
    wide = 'priority="2" speed="25" numLanes="2"'
    edges = {"main1": ("a", "b", wide), "main2": ("b", "J", wide), "out": ("J", "e", wide)}
    links = '<connection from="ramp2" to="out" fromLane="0" toLane="0"/>'
    links += "".join(f'<connection from="main2" to="out" fromLane="{i}" toLane="{i}"/>' for i in (0, 1))
    demand = "".join(
        f'<trip id="cav{i}" type="auto" from="ramp2" to="out" depart="{30 * i}" departPos="{2 * i}" departSpeed="max"/>'
        f'<trip id="h{i}" type="human" from="main2" to="out" depart="{30 * i}" departLane="1" departPos="60" '
        'departSpeed="max"/>'
        for i in range(20)
    )
    config = scenario(tmp_path, edges=edges, demand=demand, step=step, links=links)
    assert late_change_collisions(config) == 0


def late_change_collisions(config):
    """Hold each driver in the outer lane until just before the junction, as their own model may decide to."""
    sim.start(
        ["sumo", "-c", str(config), "--collision.check-junctions", "--collision.mingap-factor=0", "--no-warnings"]
    )
    try:
        handle = cavmerge.attach(sim, "J", ["auto"])
        while sim.simulation.getMinExpectedNumber():
            sim.simulationStep()
            for name in sim.lane.getLastStepVehicleIDs("main2_1"):
                left = sim.lane.getLength("main2_1") - sim.vehicle.getLanePosition(name)
                sim.vehicle.setLaneChangeMode(name, 512)  # Only a change that the driver finds safe.
                if left < 2.2 * sim.vehicle.getSpeed(name) * sim.simulation.getDeltaT():
                    sim.vehicle.changeLane(name, 0, 1)
        summary = handle.summary()
    finally:
        sim.close()
    assert summary["cavs_controlled_ramp"] == 20
    return summary["collisions"]


def test_a_lane_that_a_sign_closes_for_a_while_is_waited_at(tmp_path):
    config = scenario(tmp_path, types={"J": "zipper"}, step=0.5, demand=flows(20, ["auto"], rate=0.2))
    steps = '<step time="15" speed="0"/><step time="60" speed="25"/>'
    sign = f'<variableSpeedSign id="s" lanes="out_0">{steps}</variableSpeedSign>'
    (tmp_path / "sign.xml").write_text(f"<additional>{sign}</additional>")
    options = ("-a", str(tmp_path / "sign.xml"), *fcd_options(tmp_path / "fcd.xml"))
    (run,) = runs(config, "robust", penetration=1, sumo_options=options)
    assert (run["status"], run["collisions"], run["trips_unfinished"]) == ("finished", 0, 0)
    rows = [row for rows in read_fcd(tmp_path / "fcd.xml").values() for row in rows]
    assert max([0] + [speed for time, lane, _, speed in rows if 25 < time < 60 and lane == "out_0"]) < 0.1
    assert any(speed < 0.1 for time, _, _, speed in rows if time < 60)


def test_in_a_weave_a_cav_waits_short_of_the_end_to_leave_room_for_the_exit(tmp_path):
    config = empty_road(tmp_path, JunctionDesign("weave", lanes=1, approach_m=600))
    (tmp_path / "road.rou.xml").write_text("""<routes>
        <vType id="human" sigma="0" speedDev="0" lcCooperative="-1" tau="0.3" minGap="0.5"/><vType id="auto"/>
        <flow id="wall" type="human" from="main1" to="main2" begin="0" end="60" period="0.6" departSpeed="max"/>
        <trip id="cav" type="auto" from="ramp1" to="main2" depart="40" departSpeed="max"/></routes>""")
    runs(config, "robust", cav_types=["auto"], sumo_options=fcd_options(tmp_path / "fcd.xml"))
    fcd = read_fcd(tmp_path / "fcd.xml")
    end = max(position for rows in fcd.values() for _, lane, position, _ in rows if lane == "beside1_1")
    waiting = [position for _, lane, position, speed in fcd["cav"] if lane == "beside1_0" and speed < 0.1]
    assert waiting and max(waiting) < end - 20 and fcd["cav"][-1][1] == "main2_0"


@pytest.mark.parametrize("is_alone", [True, False])
def test_a_sublane_change_that_is_called_off_goes_back_only_if_nobody_is_alongside(tmp_path, is_alone):
    sides = []

    class Hesitant:
        def __init__(self, context):
            pass

        def step(self, traffic):
            sides.extend(cav.left for cav in traffic.corridor_cavs if traffic.time > 8)
            return {cav.id: cavmerge.Command(0, lane_change=int(3 < traffic.time < 4)) for cav in traffic.corridor_cavs}

    config = empty_road(tmp_path, JunctionDesign(approach_m=600), **{"lateral-resolution": "0.2", "step-length": "0.1"})
    trip = 'from="main1" to="main2" depart="0" departLane="0" departPos="20" departSpeed="15" insertionChecks="none"'
    types = (
        '<vType id="auto"/><vType id="narrow" width="0.4" minGapLat="0" maxSpeed="15" sigma="0" latAlignment="right"/>'
    )
    beside = "" if is_alone else f'<trip id="bike" type="narrow" departPosLat="right" {trip}/>'
    (tmp_path / "road.rou.xml").write_text(f'<routes>{types}<trip id="cav" type="auto" {trip}/>{beside}</routes>')
    runs(config, Hesitant, cav_types=["auto"], end=10)
    # In the middle of either lane, its left side is at 0.28 or 1.28. It stays where it is within 5 cm of that.
    low, high = (0.28, 0.3) if is_alone else (0.4, 0.8)
    assert low < min(sides) <= max(sides) < high
