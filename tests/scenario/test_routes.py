"""The vehicles that SUMO is given."""

import hashlib
import tomllib
from pathlib import Path
from xml.etree import ElementTree

import pytest

from cavmerge.bridge.process import inputs, installation
from cavmerge.bridge.process.road_builder import NETWORK, write_built_in
from cavmerge.scenario.built_in import routes
from cavmerge.scenario.grid import load_grid
from cavmerge.scenario.loading import load, to_toml
from support import plain_sumo

OLD_FILES = Path(__file__).parent / "release_0_1_0"
# Of the network sources and the route file that release 0.1.0 wrote, as canonical XML. Never regenerate them.
OLD_DIGESTS = tomllib.loads((OLD_FILES / "digests.toml").read_text("utf-8"))


def types(scenario):
    return {kind.get("id"): kind.attrib for kind in routes(scenario) if kind.tag == "vType"}


@pytest.mark.parametrize("name", OLD_DIGESTS)
def test_old_scenarios_give_sumo_the_same_input_as_release_0_1_0(tmp_path, name):
    scenario = load(OLD_FILES / name if name.endswith(".toml") else name)
    (tmp_path / "again.toml").write_text(to_toml(scenario, tmp_path))
    for one in (scenario, load(tmp_path / "again.toml")):
        write_built_in(one, tmp_path)
        files = (tmp_path / f"merge.{part}.xml" for part in ("nod", "edg", "con", "rou"))
        text = "".join(ElementTree.canonicalize(from_file=file, strip_text=True) for file in files)
        assert hashlib.sha256(text.encode()).hexdigest() == OLD_DIGESTS[name]


@pytest.mark.parametrize(
    ("source", "changes", "human", "cav"),
    [
        ("merge", {"control.standstill_m": 15}, "5", "10"),
        ("merge", {"drivers.standstill_gap_m": 2}, "2", "5"),
        (OLD_FILES / "standstill.toml", {}, "2.3", "2.3"),
        (OLD_FILES / "standstill.toml", {"control.standstill_m": 15}, "2.3", "10"),
        (OLD_FILES / "standstill.toml", {"drivers.standstill_gap_m": 4}, "4", "2.3"),
    ],
)
def test_humans_have_a_standstill_gap_of_their_own(source, changes, human, cav):
    found = types(load(source, changes))
    assert (found["hdv"]["minGap"], found["cav"]["minGap"]) == (human, cav)


def test_a_sweep_over_the_controllers_standstill_leaves_the_humans_alone(tmp_path):
    (tmp_path / "s.toml").write_text("[sweep]\ncontrol.standstill_m = [8, 12]\n")
    assert {cell.drivers.standstill_gap_m for cell in load_grid([tmp_path / "s.toml"], {}, 1, 0).cells} == {5}


def test_the_built_in_network_is_built_once_and_a_damaged_one_anew(tmp_path, monkeypatch):
    def network(changes=None):
        write_built_in(load("merge", changes), tmp_path)
        return (tmp_path / NETWORK).read_text()

    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    calls, run = [], installation.run_program
    monkeypatch.setattr(installation, "run_program", lambda *arguments: calls.append(run(*arguments)))
    assert network() == network() and len(calls) == 1
    (file,) = tmp_path.glob("cavmerge/networks/*")
    file.write_text(file.read_text().replace('speed="26', 'speed="62'))
    assert 'speed="62' not in network() and len(calls) == 2
    assert 'speed="30' in network({"road.speed_limit_mps": 30})
    monkeypatch.setenv("XDG_CACHE_HOME", str(file))  # No folder can be made there.
    assert 'speed="26' in network()


def plain_trips(folder, scenario):
    plain_sumo(*inputs.prepare(scenario, folder), "--tripinfo-output", folder / "trips.xml")
    return [trip.attrib for trip in ElementTree.parse(folder / "trips.xml").iter("tripinfo")]


@pytest.mark.parametrize("penetration", [0, 1])
def test_the_model_drives_humans_and_cavs(tmp_path, penetration):
    losses = set()
    for model in ("IDM", "Krauss", "EIDM"):
        scenario = load("merge", {"drivers.model": model, "penetration": penetration, "vehicles": 6})
        assert {kind["carFollowModel"] for kind in types(scenario).values()} == {model}
        losses.add(tuple(trip["timeLoss"] for trip in plain_trips(tmp_path, scenario)))
    assert len(losses) == 3


@pytest.mark.parametrize("name", ["motorway", "motorway-3", "lane-drop"])
def test_without_control_the_motorways_traffic_is_the_same_at_any_penetration(tmp_path, name):
    humans, mixed = (plain_trips(tmp_path, load(name, {"penetration": share, "vehicles": 60})) for share in (0, 0.6))
    assert sum(trip["vType"].startswith("cav") for trip in mixed) == 36
    assert [trip | {"vType": ""} for trip in humans] == [trip | {"vType": ""} for trip in mixed]


def test_one_motorway_vehicle_in_twenty_is_a_truck_even_when_all_are_cavs():
    kinds = types(load("motorway", {"penetration": 1, "vehicles": 4000})).values()
    assert sum(kind.get("vClass") == "truck" for kind in kinds) == pytest.approx(200, rel=0.15)
