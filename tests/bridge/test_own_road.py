"""`--network`: the built-in demand on a user's network or map."""

import gzip
import json
import shutil
import subprocess
from collections import Counter
from xml.etree import ElementTree

import pytest

import cavmerge
from cavmerge import InputError
from cavmerge.bridge.network.own_road import feed_of
from cavmerge.bridge.process import installation
from cavmerge.bridge.process.bundle import Bundle
from cavmerge.errors import Notice
from cavmerge.experiments.assembly import Assembly
from cavmerge.experiments.simulation import simulate
from cavmerge.experiments.sweep.job import _run
from cavmerge.results.reports.study import describe
from cavmerge.scenario.loading import load
from support import command

DEGREE = 111_320  # m at the equator
MOTORWAY = {"highway": "motorway", "oneway": "yes", "lanes": 2, "maxspeed": 100, "name": "Coast Road"}
LINK = {"highway": "motorway_link", "oneway": "yes", "lanes": 1, "maxspeed": 80}


def osm(ramp_m=500, side=-1):
    """Return a map of a motorway that runs east for 1.5 km to the node 3, where a ramp joins from the right."""
    places = {1: (-1500, 0), 2: (-700, 0), 3: (0, 0), 4: (1200, 0), 5: (-ramp_m, side * ramp_m / 6)}
    root = ElementTree.Element("osm", version="0.6")
    for name, (x, y) in places.items():
        ElementTree.SubElement(root, "node", id=str(name), lon=f"{3 + x / DEGREE:.7f}", lat=f"{1 + y / DEGREE:.7f}")
    ways = {10: ((1, 2, 3), MOTORWAY), 11: ((3, 4), MOTORWAY), **({12: ((5, 3), LINK)} if ramp_m else {})}
    for name, (nodes, tags) in ways.items():
        way = ElementTree.SubElement(root, "way", id=str(name))
        way.extend([ElementTree.Element("nd", ref=str(node)) for node in nodes])
        way.extend([ElementTree.Element("tag", k=key, v=str(value)) for key, value in tags.items()])
    ElementTree.indent(root)
    return ElementTree.tostring(root)


@pytest.fixture
def road(tmp_path):
    (file := tmp_path / "my, road.osm.gz").write_bytes(gzip.compress(osm()))
    return file


def test_counts_arrive_as_counted_and_plain_sumo_repeats_the_moved_run(road, tmp_path):
    (main := tmp_path / "main.csv").write_text("time,vehicles\n07:00,30\n07:01,55\n")
    (ramp := tmp_path / "ramp.csv").write_text("time,vehicles\n07:00,12\n07:01,6\n")
    counts = {"main_counts": main, "ramp_counts": ramp, "counts_unit": "vehicles"}
    run = cavmerge.run(network=road, controller="none", out=tmp_path / "run", **counts)
    assert (run.summary["trips_ramp"], run.summary["collisions"]) == (18, 0)
    assert run.summary["mean_entry_wait_s"] < 1
    assert str(tmp_path) not in (tmp_path / "run" / "scenario.toml").read_text()

    moved = shutil.move(tmp_path / "run" / "sumo", tmp_path / "moved")
    sumo = [installation.binary("sumo"), "-c", "run.sumocfg", "--tripinfo-output", "trips.xml"]
    subprocess.run(sumo, cwd=moved, check=True, capture_output=True)
    trips = [trip.attrib for trip in ElementTree.parse(moved / "trips.xml").getroot()]
    due = Counter((one["departLane"][:2], (float(one["depart"]) - float(one["departDelay"])) // 60) for one in trips)
    assert due == {("10", 0): 30, ("10", 1): 55, ("12", 0): 12, ("12", 1): 6}
    assert min(float(one["departSpeed"]) for one in trips) > 12
    assert {one["departLane"] for one in trips} == {"10_0", "10_1", "12_0"}


def test_the_routes_reach_as_far_as_the_scenario_says(road):
    feed = feed_of(load("motorway", {"network": road, "road.approach_m": 800}))
    assert (feed.lanes, feed.has_ramp, round(feed.approach), round(3.6 * feed.speed_limit)) == (2, True, 800, 100)


def test_a_ramp_without_a_signal_gets_a_meter(road):
    settings = {"meter.rate_veh_h": 360, "demand.ramp_share": 1, "sumo.end_s": 150}
    run = cavmerge.run(network=road, meter="fixed", controller="none", volume=1200, settings=settings)
    assert 9 <= run.summary["trips"] - run.summary["trips_unfinished"] <= 11  # One in 10 s, from about 50 s on.


def test_a_sweep_resumes_after_its_network_has_moved_but_not_after_a_change(road, tmp_path, warm_worker):
    options = {"out": tmp_path / "sweep", "seeds": 1, "vehicles": 8, "penetration": 1, "report": False}
    first = cavmerge.sweep(network=road, cav_headway=[0.6, 1.5], **options)
    assert [(row["scenario"], row["cav_headway_s"], row["status"]) for row in first] == [
        ("my, road", gap, "finished") for gap in (0.6, 1.5)
    ]
    (tmp_path / "other").mkdir()
    road = road.rename(tmp_path / "other" / road.name)
    assert list(cavmerge.sweep(network=road, cav_headway=[0.6, 1.5], **options)) == list(first)
    road.write_bytes(osm(side=-1.2))
    with pytest.raises(InputError, match=r"my, road\.osm\.gz"):
        cavmerge.sweep(network=road, cav_headway=[0.6, 1.5], **options)


def test_a_worker_without_the_file_gets_it_in_the_bundle(road, tmp_path):
    scenario, bundle = load("motorway", {"network": road, "vehicles": 2}), Bundle.of(None, (), str(road))
    road.unlink()
    summary, _ = _run(Assembly.of(scenario), "run", scenario, bundle, tmp_path / "outputs", False, simulate)
    assert (summary["status"], summary["trips"]) == ("finished", 2)


def test_a_page_names_the_network_and_no_built_in_road(road):
    scenario = load("motorway", {"network": road, "junction": "3"})
    facts = dict(describe([scenario.model_dump(mode="json")], [0]).facts)
    assert facts["Road"] == "The road in my, road.osm.gz, at junction 3"
    assert str(road.parent) not in str(facts)


def test_merges_describes_a_map(road, capsys):
    assert command("merges", road) == 0
    junction, main, ramp = map(str.split, capsys.readouterr().out.splitlines())
    assert junction == ["3", "(acceleration-lane)"]
    assert (main, ramp[3:]) == (["main", "Coast", "Road", "2", "lanes", "100", "km/h"], ["1", "lane", "80", "km/h"])


def test_a_map_with_its_ramps_on_the_left_has_left_hand_traffic(tmp_path):
    (file := tmp_path / "map.osm").write_bytes(osm(side=1))
    with pytest.warns(Notice, match="keeps left"):
        assert feed_of(load("motorway", {"network": file})).has_ramp


def test_merges_gives_the_traffic_of_a_configuration(road, tmp_path, capsys):
    cavmerge.run(network=road, vehicles=1, controller="none", out=tmp_path / "run")
    flows = (f'<flow id="{edge}" from="{edge}" to="11" end="900" period="{s}"/>' for edge, s in ((10, 2), (12, 9)))
    (tmp_path / "run/sumo/merge.rou.xml").write_text(f"<routes>{''.join(flows)}</routes>")
    assert command("merges", tmp_path / "run/sumo/run.sumocfg", "--json") == 0
    (merge,) = json.loads(capsys.readouterr().out)
    assert [one["traffic_veh_h"] for one in merge["roads"]] == pytest.approx([1800, 400], rel=0.01)


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        (osm(ramp_m=0), {}, "has no merge: at none of its junctions"),
        (osm(ramp_m=35), {}, "cannot be fed: the road '12' has only"),
        (b'<osm version="0.6"/>', {}, "no road for cars could be built"),
        (b"<configuration/>", {}, "pass it with --sumocfg"),
        (osm(), {"junction": "1"}, "no two roads merge at junction '1'"),
        (osm(), {"settings": {"road.main_lanes": 3}}, "would have no effect: with --network"),
        (osm(), {"sumocfg": "a.sumocfg"}, "give one of them"),
    ],
    ids=range(7),
)
def test_a_road_that_cannot_be_used_says_why(tmp_path, content, options, message):
    (file := tmp_path / "map.osm").write_bytes(content)
    with pytest.raises(InputError, match=message):
        cavmerge.run(network=file, **options)


def test_sumocfg_points_to_network(road):
    with pytest.raises(InputError, match="Pass it with --network"):
        cavmerge.run(sumocfg=road)
