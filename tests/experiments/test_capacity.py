"""`cavmerge capacity`, against SUMO's own output and against arithmetic."""

import csv
from xml.etree import ElementTree

import pytest

import cavmerge
from cavmerge.bridge.process import inputs
from cavmerge.experiments.assembly import Assembly
from cavmerge.experiments.capacity import simulate_rising
from cavmerge.results.measures.capacity import RoadMinute, bottlenecks, cell_figures
from cavmerge.scenario.built_in import built_in_feed
from cavmerge.scenario.loading import load
from cavmerge.scenario.rising import rise_for, straight_limit, under
from support import ROOT, command, plain_sumo

HUMANS = {"penetration": 0, "controller": "none"}
NO_RAMP = {"demand.ramp_share": 0, "drivers.truck_share": 0}
SMALL = {"road.main_lanes": 1, "road.approach_m": 500, "end": 330}


def measure(name, changes):
    scenario = load(name, changes)
    return simulate_rising(scenario, Assembly.of(scenario)).summary


def rows_of(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


@pytest.mark.parametrize(("name", "lanes"), [("motorway", 2), ("motorway-3", 3), ("lane-drop", 2)])
def test_a_queue_of_humans_discharges_as_at_a_real_merge(name, lanes):
    found = measure(name, HUMANS)
    assert found["bottleneck"] == "merge" and found["collisions"] == 0
    assert 1650 <= found["discharge_veh_h"] / lanes <= 2100


@pytest.mark.parametrize("name", ["motorway", "motorway-3", "lane-drop"])
def test_the_entry_causes_no_loss_at_a_calibrated_scenarios_own_volume(name):
    summary = cavmerge.run(name, settings={"measures.only_trips": True}, vehicles=150, **HUMANS).summary
    assert summary["trip_depart_delay_s"] < 0.5


def test_the_discharge_and_the_ramps_part_are_those_of_plain_sumo(tmp_path):
    scenario = load("motorway", HUMANS | SMALL)
    rise = rise_for(scenario, built_in_feed(scenario))
    plain_sumo(
        *inputs.prepare(under(rise, scenario), tmp_path),
        *("--vehroute-output", tmp_path / "routes.xml", "--vehroute-output.exit-times"),
        "--vehroute-output.write-unfinished",
    )
    routes = [one.attrib for one in ElementTree.parse(tmp_path / "routes.xml").iter("route")]
    roads = [one["edges"].split()[0] for one in routes if rise.begin + 180 <= float(one["exitTimes"].split()[1])]
    found = measure("motorway", HUMANS | SMALL)
    assert found["discharge_veh_h"] / 30 == pytest.approx(len(roads), abs=1)
    assert found["discharge_ramp_veh_h"] / 30 == pytest.approx(roads.count("ramp"), abs=1)


def test_the_straight_roads_limit_is_the_arithmetic_one():
    cars = {"drivers.truck_share": 0, "cav_headway": 0.6}
    assert straight_limit(load("motorway", cars | {"penetration": 0}), 2, 25) == pytest.approx(7200 / (1 + 7.5 / 25))
    assert straight_limit(load("motorway", cars | {"penetration": 1}), 2, 25) == pytest.approx(7200 / (0.6 + 7 / 25))


def test_the_entry_feeds_cavs_more_closely_than_whole_steps_allow():
    found = measure("motorway", SMALL | {"penetration": 1, "controller": "none", "cav_headway": 0.5} | NO_RAMP)
    assert found["outflow_veh_h"] > 3600 / 1.25  # At steps of 0.5 s, the next headway above 1 s is 1.5 s.
    assert (found["bottleneck"], found["discharge_veh_h"]) == ("entry", None)


def test_a_slow_exit_is_not_reported_as_the_merge(tmp_path):
    sign = '<variableSpeedSign id="works" lanes="exit_0"><step time="0" speed="5"/></variableSpeedSign>'
    (file := tmp_path / "works.add.xml").write_text(f"<additional>{sign}</additional>")
    found = measure("motorway", HUMANS | SMALL | {"sumo_options": ("-a", str(file))})
    assert (found["bottleneck"], found["discharge_veh_h"]) == ("exit", None)
    assert 0 < found["outflow_veh_h"] < 3600 / (1 + 7.5 / 5)


def minute(main):
    """Return a minute with these speeds on the main road's stretches up to the merge, of which 6 are the zone."""
    made = RoadMinute(300, {}, readings=1)
    for number, speed in enumerate(main, -len(main)):
        for _ in range(3):
            made.stretches["main", number].add(speed, 28)
    return made


def test_a_jam_is_the_merges_only_once_it_has_stood_in_the_zone():
    free, in_zone = minute([25] * 14), minute([25] * 10 + [4] * 4)
    upstream, at_entry = minute([25] * 4 + [4] * 3 + [25] * 7), minute([16, 13, 13, 15, 17, 19, 20, 21])
    assert list(bottlenecks([free, in_zone, upstream, free])) == ["entry", "merge", "merge", "entry"]
    assert list(bottlenecks([in_zone, free, upstream, upstream])) == ["merge", "entry", "entry", "entry"]
    assert list(bottlenecks([at_entry, minute([1, 2, 4, 6, 8, 11, 14, 16])])) == ["entry", "entry"]


def test_a_cell_counts_only_the_seeds_at_which_the_merge_is_the_bottleneck():
    def run(seed, head, flow):
        return {"seed": seed, "status": "finished", "bottleneck": head, "discharge_veh_h": flow}

    cell = cell_figures([run(0, "merge", 3000), run(1, "merge", 3100), run(2, "entry", None)], 0.95)
    assert (cell["discharge_veh_h"], cell["seeds_counted"]) == (3050, 2)
    assert cell["discharge_high"] == pytest.approx(3050 + 12.706 * 50, abs=0.1)
    assert cell_figures([run(0, "merge", 3000), run(1, "exit", None)], 0.95)["discharge_veh_h"] is None


@pytest.mark.usefixtures("warm_worker", "undrawn")
def test_with_only_cavs_the_discharge_follows_the_time_gap(tmp_path, capsys):
    words = ["capacity", "--penetration", "0,100%", "--cav-headway", "1.2,2", "--seeds", 1, "--out", tmp_path]
    words += [f"--set={key}={value}" for key, value in (SMALL | {"end": 630, "sumo.step_s": 1}).items()]
    assert command(*words, "--no-report") == 0
    cells = {(row["penetration"], row["cavs.headway_s"]): row for row in rows_of(tmp_path / "capacity.csv")}
    flows = {key: float(row["discharge_veh_h"]) for key, row in cells.items()}
    assert flows["0.0", "1.2"] == flows["0.0", "2.0"]
    assert flows["1.0", "2.0"] <= 3600 / (2 + 7 / 27.8) < flows["1.0", "1.2"] <= 3600 / (1.2 + 7 / 27.8)
    for point in rows_of(tmp_path / "fundamental.csv"):
        flow, density, speed = (float(point[key]) for key in ("flow_veh_h", "density_veh_km", "speed_mps"))
        assert flow == pytest.approx(3.6 * density * speed, rel=0.01)
    assert command(*words, "--no-report") == command("report", tmp_path) == 0
    assert "3 of 3 runs are in" in capsys.readouterr().err
    assert f"{max(flows.values()):,.0f}" in (tmp_path / "report.html").read_text("utf-8")


@pytest.mark.usefixtures("warm_worker")
def test_auto_seeds_on_a_users_network(tmp_path):
    network, short = tmp_path / "road.net.xml", {"road.approach_m": 500, "end": 330}
    inputs.prepare(load("motorway", SMALL), tmp_path)
    (tmp_path / "merge.net.xml").rename(network)
    options = {"seeds": "auto", "max_seeds": 2, "report": False, "settings": short}
    (cell,) = cavmerge.capacity(network=network, out=tmp_path / "out", **options, **HUMANS)
    assert (cell["bottleneck"], cell["seeds"]) == ("merge", 2)
    assert 1400 < cell["discharge_veh_h"] < cell["straight_limit_veh_h"] < 3600 / (1 + 7.5 / 27.8)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--volume", 3000], "raises the demand"),
        (["--end", 100], "no time for a queue"),
        (["--sumocfg", ROOT / "scenarios/suites/three-ramps/three-ramps.sumocfg"], "--network"),
    ],
)
def test_what_no_run_could_measure_is_refused(tmp_path, capsys, words, message):
    assert command("capacity", "--out", tmp_path / "out", *words) == 2
    assert message in capsys.readouterr().err and not (tmp_path / "out").exists()


@pytest.mark.usefixtures("warm_worker")
def test_a_sweep_says_when_its_outflow_is_the_entrys(tmp_path, capsys):
    words = ["--scenario", "motorway", "--penetration", 0, "--controller", "none", "--vehicles", 60, "--seeds", 1]
    assert command("sweep", *words, "--volume", "2000,12000", "--no-report", "--out", tmp_path) == 0
    assert "ENTRY: in 1 of 2 runs, of “12000 veh/h”" in capsys.readouterr().out
