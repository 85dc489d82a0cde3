"""No setting of the controller changes the human drivers."""

import random
from xml.etree import ElementTree

import libsumo
import pytest

import cavmerge
from cavmerge.bridge.process.road_builder import build_networks
from cavmerge.control.parameters import Parameters
from cavmerge.scenario.built_in import plain_network, routes
from cavmerge.scenario.loading import dump, load
from cavmerge.scenario.scenes.chance import Chance
from cavmerge.scenario.scenes.drawing import steady_scene
from cavmerge.scenario.scenes.roads import JunctionDesign, RoadDesign
from cavmerge.scenario.scenes.scene import CONFIG, ROUTES
from support import fcd_options, read_fcd

# Each braking lasts long, so that it would show if a setting decided where a driver is watched.
BRAKING = {"drivers.hard_brake_share": 0.5, "drivers.hard_brake_decel_mps2": 0.5, "drivers.hard_brake_s": 30}


def extremes(end):
    """Return every setting of the controller at the low (0) or the high (1) end of what the tests' roads allow."""
    tied = {"headway_s": (0.5, 5), "emergency_decel_mps2": (9.5, 12), "crossing_gap_s": (0.1, 10)}
    values = {}
    for name, field in Parameters.model_fields.items():
        if field.annotation is bool:
            values[name] = bool(end)
        elif name != "controller":
            rules = {
                kind: getattr(rule, kind) for rule in field.metadata for kind in ("ge", "le") if hasattr(rule, kind)
            }
            values[name] = tied.get(name, (rules.get("ge", 0.01), rules["le"]))[end]
    values["type_gaps"] = False  # True would contradict the gaps that are given, whatever the controller.
    values["pace_traffic"] = True  # Without it, the settings of pacing are refused.
    return {f"control.{name}": value for name, value in values.items()}


def assert_same_paths(folder, drive):
    """Have `drive` simulate with the usual and the extreme settings, and compare SUMO's records."""
    paths = []
    for number, settings in enumerate(({}, extremes(0), extremes(1))):
        drive(settings | BRAKING, fcd_options(folder / f"{number}.xml"))
        paths.append(read_fcd(folder / f"{number}.xml"))
    assert len(paths[0]) > 10 and paths[1] == paths[0] and paths[2] == paths[0]


@pytest.fixture(scope="module")
def scene():
    road = RoadDesign((JunctionDesign(lanes=3),), exit_m=900)
    return steady_scene(Chance(0), road, *build_networks([road]))


@pytest.mark.parametrize("name", ["heterogeneous", "motorway", "lane-drop"])
def test_the_humans_types_and_routes_are_the_same_in_a_file_with_any_settings(tmp_path, name):
    def given_to_sumo(scenario):
        network = plain_network(scenario)
        elements = [*network.nodes, *network.edges, *network.connections, *routes(scenario)]
        return [ElementTree.tostring(one) for one in elements if one.get("id") != "cav"]

    usual, ends, chance = load(name, {"vehicles": 30}), (extremes(0), extremes(1)), random.Random(0)
    others = {
        f"{section}.{key}": value
        for section in ("demand", "road", "drivers", "sumo")
        for key, value in getattr(usual, section).model_dump(exclude_unset=True).items()
    }
    for controller in ("none", "paper", "fifo", "automation") * 4:
        settings = {key: chance.choice(ends)[key] for key in ends[0]} | {"control.controller": controller}
        (tmp_path / "s.toml").write_text(dump(name, others | settings, tmp_path).partition("\n")[2])
        assert given_to_sumo(load(tmp_path / "s.toml")) == given_to_sumo(usual)


@pytest.mark.parametrize("name", ["merge", "motorway-3", "lane-drop"])
def test_humans_drive_the_same_on_a_built_in_road(tmp_path, name):
    def drive(settings, options):
        # A CAV with a human's type could not reach the extreme bounds, so they would be refused.
        settings = settings | {"sumo.step_s": 0.5, "road.exit_m": 900, "drivers.applies_to_cavs": False}
        cavmerge.run(name, controller="none", penetration=0, vehicles=16, settings=settings, sumo_options=options)

    assert_same_paths(tmp_path, drive)


def test_humans_drive_the_same_in_a_scene(tmp_path, scene):
    files = set()

    def drive(settings, options):
        cavmerge.run(scene.write(tmp_path, settings), controller="none", end=70, sumo_options=options)
        files.add((tmp_path / ROUTES).read_text())

    assert_same_paths(tmp_path, drive)
    assert len(files) == 1


def test_humans_drive_the_same_in_a_users_loop(tmp_path, scene):
    def drive(settings, options):
        libsumo.start(["sumo", "-c", str(tmp_path / CONFIG), "--no-warnings", *options])
        try:
            handle = cavmerge.attach(libsumo, penetration=0, controller="none", settings=settings)
            while libsumo.simulation.getTime() < 70:
                libsumo.simulationStep()
            handle.detach()
        finally:
            libsumo.close()

    scene.write(tmp_path)
    assert_same_paths(tmp_path, drive)
