"""From files of counts to a run, by the command line and from Python."""

import csv
import json
import shlex
from collections import Counter
from xml.etree import ElementTree

import pytest

import cavmerge
from cavmerge.experiments.counted import with_counts
from support import command

pytestmark = pytest.mark.usefixtures("files")
BOTH = ("--main-counts", "c.csv#main", "--ramp-counts", "c.csv#ramp", "--counts-unit", "vehicles")
QUICK = ("--controller", "none", "--set", "road.approach_m=400")


@pytest.fixture
def files(in_tmp_path, tmp_path):
    (tmp_path / "c.csv").write_text("time;main;ramp\n23:58;9;9\n23:59;14;3\n00:00;0;5\n00:01;7;\n")


def test_a_run_has_each_intervals_count_and_repeats_without_the_file(tmp_path, capsys):
    window = ("--from", "23:59", "--to", "00:01")
    assert command("run", *BOTH, *window, *QUICK, "--json", "--out", "a") == 0
    first = json.loads(capsys.readouterr().out)
    vehicles = ElementTree.parse(tmp_path / "a/sumo/merge.rou.xml").iter("vehicle")
    counted = Counter((one.get("route"), float(one.get("depart")) // 60) for one in vehicles)
    assert counted == {("main", 0): 14, ("ramp", 0): 3, ("ramp", 1): 5}
    with (tmp_path / "a/intervals.csv").open() as file:
        assert [row["clock"] for row in csv.DictReader(file)][:2] == ["23:59", "00:00"]
    (tmp_path / "c.csv").unlink()
    assert command("run", "--scenario", "a/scenario.toml", "--json", "--out", "b") == 0
    assert json.loads(capsys.readouterr().out) == first
    assert (first["scenario"], first["trips"]) == ("rush", 22)


def test_a_missing_count_stops_the_run_before_it_makes_a_folder(tmp_path, capsys):
    assert command("run", *BOTH, "--out", "a") == 2
    assert "'ramp' has no count from 00:01 to 00:02" in capsys.readouterr().err
    assert not (tmp_path / "a").exists()


@pytest.mark.usefixtures("warm_worker")
def test_a_sweep_takes_counts_and_keeps_their_volume(tmp_path, capsys):
    more = ("--to", "23:59", "--penetration", "0,1", "--seeds", "1", "--no-report", "--json")
    assert command("sweep", *BOTH, *QUICK, *more, "--out", tmp_path / "s") == 0
    assert [(row["trips"], row["volume"]) for row in json.loads(capsys.readouterr().out)] == [(18, 1080)] * 2


def test_a_road_without_counts_needs_a_flow_and_the_meters_rate_is_recorded():
    options = {"main_counts": "c.csv#main", "counts_unit": "vehicles", "to_time": "23:59", "controller": "none"}
    with pytest.raises(cavmerge.InputError, match=r"--set demand\.ramp_veh_h="):
        cavmerge.run("on-ramp", **options)
    settings = {"meter.rate_veh_h": 400, "demand.ramp_veh_h": 240}
    result = cavmerge.run("on-ramp", meter="fixed", settings=settings, **options)
    first = result.intervals[0]
    assert (first["demand_main_veh_h"], first["demand_ramp_veh_h"], first["meter_rate_veh_h"]) == (540, 240, 400)


def test_counts_that_the_lanes_cannot_carry_need_the_real_lanes(tmp_path):
    (tmp_path / "c.csv").write_text("time,main (veh/h),ramp (veh/h)\n07:00,7200,600\n07:05,7500,600\n")
    both = {"main_counts": "c.csv#main", "ramp_counts": "c.csv#ramp"}
    with pytest.raises(cavmerge.InputError, match="main_lanes=3"):
        with_counts(["rush"], both)
    assert with_counts(["rush"], both | {"road.main_lanes": 4})["demand.main_veh_h"] == [7200, 7500]


def test_counts_prints_the_reading_and_a_name_that_a_shell_takes(tmp_path, capsys):
    (tmp_path / "c.csv").write_text("hour ending,St Mary's $1,B\n8,900,1\n9,950,1\n")
    assert command("counts", "c.csv") == 0
    lines = capsys.readouterr().out.splitlines()
    assert "--counts-times end the heading says so" in [" ".join(line.split()) for line in lines]
    assert shlex.split(lines[-1].partition(": ")[2]) == ["c.csv#St Mary's $1"]


def test_counts_shows_what_it_understood(capsys):
    assert command("counts", "c.csv") == 0
    assert "--counts-unit" in capsys.readouterr().out
    assert command("counts", "c.csv#ramp", "--counts-unit", "vehicles", "--json") == 0
    found = json.loads(capsys.readouterr().out)
    assert found == cavmerge.counts("c.csv#ramp", counts_unit="vehicles")
    assert [row["flow_veh_h"] for row in found["intervals"]] == [540, 180, 300, None]
    assert [(one["from"], one["to"], one["missing"]) for one in found["series"]] == [("23:58", "00:02", 1)]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (("--from", "07:00"), "--from needs a file of counts"),
        (("--main-counts", "nowhere.csv#A"), "nowhere.csv: it cannot be read"),
        ((*BOTH, "--sumocfg", "own.sumocfg"), "your own files set the demand"),
        ((*BOTH, "--to", "00:00", "--scenario", "lane-drop"), "has no ramp"),
    ],
)
def test_options_that_do_not_go_together(capsys, words, message):
    assert command("run", *words) == 2
    assert message in capsys.readouterr().err
