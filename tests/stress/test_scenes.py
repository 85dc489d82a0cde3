"""The generator's scenes are what they claim to be, by SUMO's own reading of their files."""

from collections import defaultdict
from xml.etree import ElementTree

import libsumo as sim
import pytest

import cavmerge
from cavmerge.bridge.process.road_builder import build_networks
from cavmerge.experiments.survey import list_merges
from cavmerge.scenario.scenes.drawing import PARTS, Ground, draw_scene, road_of
from cavmerge.scenario.scenes.oddities import covered, oddities, traits
from cavmerge.scenario.scenes.roads import JunctionDesign, RoadDesign
from cavmerge.scenario.scenes.scene import CONFIG, NETWORK
from support import command


@pytest.fixture(scope="module")
def scenes():
    recipes = [dict.fromkeys(PARTS, seed) for seed in range(100)]
    roads = [road_of(recipe) for recipe in recipes]
    grounds = [Ground(network, road.merges, road) for road, network in zip(roads, build_networks(roads), strict=True)]
    return [draw_scene(recipe, ground) for recipe, ground in zip(recipes, grounds, strict=True)]


def test_a_hundred_scenes_cover_the_space(scenes):
    found = defaultdict(set)
    for scene in scenes:
        for topic, values in covered(scene).items():
            found[topic].update(values)
    assert found["Main lanes"] == set("12345")
    assert found["Junctions"] >= {"acceleration lane", "weave", "lane drop", "zipper", "priority"}
    assert found["Steps"] >= {"0.1 s", "0.5 s", "1 s"} and len(found["Integration"]) == 2
    assert len(found["Lateral models"]) == 3 and len(found["Car-following models"]) >= 7
    assert found["Traffic at the start"] >= {"nearly empty", "standing jam"}
    assert found["Vehicles"] >= {"motorcycle", "bus", "truck", "road train"}
    assert found["Other"] >= {"slope", "ramp meter", "breakdown", "hard braking", "delayed messages", "CAV lane"}


def test_vehicles_start_where_the_scene_puts_them_and_need_no_hard_braking(scenes, tmp_path):
    for scene in scenes[:40]:
        scene.write(tmp_path)
        sim.start(["sumo", "-c", str(tmp_path / CONFIG), "--no-warnings"])
        try:
            sim.simulationStep()
            placed = {one.id: one for one in scene.vehicles if one.position is not None}
            assert set(sim.vehicle.getIDList()) == placed.keys()
            for name, one in placed.items():
                assert sim.vehicle.getLaneID(name) == f"{one.route[0]}_{one.lane}"
                assert sim.vehicle.getSpeed(name) == pytest.approx(one.speed)
                leader, gap = sim.vehicle.getLeader(name, 300) or ("", 0)
                if leader and sim.vehicle.getLaneID(leader) == sim.vehicle.getLaneID(name):
                    ours, theirs = (placed[n].speed ** 2 / (2 * sim.vehicle.getDecel(n)) for n in (name, leader))
                    assert gap + theirs - ours >= one.speed - 0.2  # It has a second to react.
        finally:
            sim.close()


def test_a_road_is_the_same_whatever_others_are_built_with_it(scenes):
    assert build_networks([scenes[7].road]) == [scenes[7].network]


def test_each_form_is_the_merge_that_it_is_called(tmp_path):
    forms = {"acceleration lane": "acceleration-lane", "left lane drop": "lane-drop", "lane drop": "lane-drop"}
    forms |= {"weave": "weave", "zipper": "zipper", "priority": "priority"}
    for kind, network in zip(
        forms.values(), build_networks([RoadDesign((JunctionDesign(form),)) for form in forms]), strict=True
    ):
        (tmp_path / NETWORK).write_bytes(network)
        found = [(merge["junction"], merge["kind"], merge["reason"]) for merge in list_merges(tmp_path / NETWORK)]
        assert found == [("merge1", kind, None)]


def test_removing_an_oddity_removes_it_and_adds_none(scenes):
    for scene in scenes[:30]:
        for name, without in oddities(scene, build=lambda roads, scene=scene: [scene.network]):
            if name != "several junctions":
                assert set(traits(without())) <= set(traits(scene)) - {name}


def test_roads_makes_a_suite_with_steady_traffic(tmp_path, capsys):
    from cavmerge.scenario.suite import load_suite

    assert command("roads", "--count", 12, "--peak", 21, "--out", tmp_path / "peaks") == 0
    peaks = load_suite([tmp_path / "peaks" / "suite.toml"], {}, None, None).cells_for("none+alinea")
    assert {(cell.meter.law, len(cell.demand.main_veh_h) * cell.demand.interval_s) for cell in peaks} == {
        ("alinea", 1260)
    }
    assert len(peaks) == 24 and len({(cell.drivers.model, cell.sumo.step_s) for cell in peaks}) > 2
    assert command("roads", "--count", 2, "--seed", 3, "--out", tmp_path / "roads") == 0
    assert len(load_suite([tmp_path / "roads" / "suite.toml"], {}, None, None).cells) == 6
    departures = [
        float(one.get("depart")) for one in ElementTree.parse(tmp_path / "roads/road1/road.rou.xml").iter("vehicle")
    ]
    assert departures == sorted(departures) and len(departures) > 50 and 200 < departures[-1] <= 240
    with pytest.raises(cavmerge.InputError, match="not empty"):
        cavmerge.roads(tmp_path / "roads")
