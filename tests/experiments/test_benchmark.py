"""`cavmerge benchmark`, in real SUMO."""

import csv
import json
import shutil
import statistics
import sys

import pytest

import cavmerge
import networks
from cavmerge.experiments.benchmark import baseline_names
from cavmerge.experiments.controllers import BUILT_IN
from controllers import Weaving
from support import ROOT, cli, command

TINY = ["--suite", "merge", "--vehicles", "5", "--penetration", "0.6,1", "--seeds", "2", "--jobs", "1"]
ONE_CELL = {"suite": "merge", "vehicles": 3, "penetration": 1, "seeds": 1, "jobs": 1, "baselines": []}
OWN = """
import os
from {helper} import SPEED

class Steady:
    citation = "@misc{{steady, title = {{Steady}}}}"
    def __init__(self, context): pass
    def step(self, traffic): return {{cav.id: SPEED - cav.speed for cav in traffic.cavs}}

class AtBirth(Steady):
    def __init__(self, context): raise KeyError("weights")

class AtStep(Steady):
    def step(self, traffic): return 1 / 0

class Crash(Steady):
    def step(self, traffic): os._exit(9)
"""


def read(path):
    return list(csv.DictReader(path.read_text("utf-8").splitlines()))


def stamps(folder):
    return {file.name: file.stat().st_mtime_ns for file in (folder / "runs").iterdir()}


@pytest.fixture
def own(tmp_path, request, in_tmp_path, warm_worker, undrawn):
    """Write a user's controllers under a module name that no other test has, and leave the figure undrawn."""
    name = request.node.name[:40]
    (tmp_path / f"{name}.py").write_text(OWN.format(helper=f"{name}_values"))
    (tmp_path / f"{name}_values.py").write_text("SPEED = 20\n")
    return name


@pytest.fixture(scope="module")
def done(tmp_path_factory):
    folder = tmp_path_factory.mktemp("benchmark")
    (folder / "mine.py").write_text(OWN.format(helper="speeds"))
    (folder / "speeds.py").write_text("SPEED = 20\n")
    (folder / "broken.py").write_text("import a_package_that_is_missing\n")
    controllers = "mine.py:Steady,mine.py:AtBirth,mine.py:AtStep,broken.py:X"
    ran = cli("benchmark", "--controller", controllers, "--baselines", "fifo", *TINY, "--out", "out", cwd=folder)
    assert ran.returncode == 1 and "12 of the runs failed" in ran.stderr, ran.stderr
    return folder / "out", ran.stdout


def test_the_table_follows_from_the_runs(done):
    out, printed = done
    runs, table = read(out / "runs.csv"), read(out / "table.csv")

    def loss(name, share):
        own = [run for run in runs if (run["controller"], run["penetration"]) == (name, share)]
        return statistics.fmean(float(run["trip_loss_s"]) for run in own)

    shares = ("0.6", "1.0")
    assert {row["controller"] for row in table[:3]} == {"none", "fifo", "mine.py:Steady"}
    for row in table[:3]:
        name = row["controller"]
        ratio = statistics.geometric_mean(loss(name, one) / loss("none", one) for one in shares)
        assert float(row["trip_loss_ratio"]) == pytest.approx(ratio, abs=1e-6)
        assert float(row["compute_ms"]) > 0 and row["ttc_exposed_s"] and row["rms_jerk_mps3"]
        assert all(
            name in text for text in (printed, *((out / f"table.{end}").read_text("utf-8") for end in ("md", "tex")))
        )
    assert (table[0]["cavmerge_version"], table[0]["sumo_version"]) == (cavmerge.__version__, runs[0]["sumo_version"])
    references = (out / "references.bib").read_text("utf-8")
    assert references.count("@misc{steady") == 1 and "Rios" in references


def test_an_error_gives_a_failed_row_that_names_it(done):
    out, printed = done
    causes = {"mine.py:AtBirth": "weights", "mine.py:AtStep": "ZeroDivisionError", "broken.py:X": "a_package_that"}
    rows = read(out / "table.csv")[3:]
    assert [row["controller"] for row in rows] == list(causes)
    for row in rows:
        assert (row["status"], row["trip_loss_ratio"], row["runs_unfinished"]) == ("failed", "", "4")
        assert causes[row["controller"]] in row["error"] and causes[row["controller"]] in printed
    assert "mine.py, line 14)" in rows[1]["error"]


def test_report_writes_the_same_files_again(done, tmp_path):
    out = shutil.copytree(done[0], tmp_path / "moved")
    names = (
        "comparisons.csv",
        "table.csv",
        "table.md",
        "table.tex",
        "report.html",
        "references.bib",
        "figures/loss-safety.png",
    )
    for name in names:
        (out / name).unlink()
    assert command("report", out) == 0
    assert all((out / name).read_bytes() == (done[0] / name).read_bytes() for name in names)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["benchmark", "--controller", "robsut"], "Did you mean 'robust'"),
        (["benchmark", "--controller", "absent.py:X"], "there is no file absent.py"),
        (["benchmark", "--controller", "absent:X"], "No module named 'absent'"),
        (["benchmark", "--controller", "controllers:Blnd"], "Did you mean 'Blind'"),
        (["benchmark", "--baselines", "al"], "Did you mean 'all'"),
        (["benchmark", "--controller", "robust+alinae"], "Did you mean 'alinea'"),
        (["benchmark", "--rerun"], "none is given"),
        (["benchmark", "--without", "none"], "every ratio is to it"),
        (["benchmark", "--without", "other"], "has only none, fifo"),
        (["benchmark", "--no-safety-filter"], "control.safety_filter is True there, and False here"),
        (["sweep"], "holds a benchmark"),
    ],
)
def test_bad_input_leaves_the_folder_as_it_was(done, capsys, words, message):
    before = {file: file.read_bytes() for file in done[0].rglob("*.*") if file.is_file()}
    assert command(*words, *TINY[2:], "--scenario", "merge", "--out", done[0]) == 2
    assert message in capsys.readouterr().err
    assert {file: file.read_bytes() for file in done[0].rglob("*.*") if file.is_file()} == before


def test_only_what_is_missing_or_edited_runs(own, tmp_path, capsys):
    out, name, values = tmp_path / "out", f"{own}.py:Steady", tmp_path / f"{own}_values.py"

    def loss(controller=name, **options):
        table = cavmerge.benchmark(controller, out=out, **ONE_CELL | options).table
        return {row["controller"]: row["trip_loss_s"] for row in table}

    first, before = loss(), stamps(out)
    assert loss() == first and stamps(out) == before
    values.write_text("SPEED = 15.0\n")
    assert loss()[name] > first[name] and "has changed" in capsys.readouterr().err
    assert stamps(out)["cell0-seed0.json"] == before["cell0-seed0.json"]
    values.write_text("SPEED = 20\n")
    assert loss() == first and stamps(out) == before
    assert loss("automation").keys() == {"none", name, "automation"} and stamps(out).items() > before.items()
    assert loss(None, without=name).keys() == {"none", "automation"}
    assert loss(rerun=True)[name] == first[name] and stamps(out)["cell1-seed0.json"] != before["cell1-seed0.json"]


def test_a_crash_gives_a_failed_row(own, capsys):
    words = ["--suite", "merge", "--vehicles", 2, "--penetration", 1, "--seeds", 1, "--jobs", 1, "--baselines", "none"]
    assert command("benchmark", "--controller", f"{own}.py:Crash", *words, "--json", "--out", "out") == 1
    reference, crashed = json.loads(capsys.readouterr().out)
    assert (reference["status"], crashed["status"]) == ("ok", "failed") and "crashed its worker" in crashed["error"]


def test_a_notebook_gets_a_table_from_its_own_network(own, tmp_path, monkeypatch):
    config = networks.scenario(tmp_path / "net", demand=networks.flows(end=20, rate=0.1))
    options = {"junction": "J", "cav_types": ["auto"], "sumo_options": ["--scale", "2"]}
    result = cavmerge.benchmark(
        {"<mine>": Weaving}, suite=config, baselines=["automation"], seeds=1, jobs=1, out="out", **options
    )
    # The stopwatch changes nothing, though the loop reads attributes of `none` and `automation` through it.
    for run, controller in zip(result.runs, ("none", "automation", Weaving), strict=True):
        alone = cavmerge.run(sumocfg=config, controller=controller, settings={"measures.detailed": True}, **options)
        assert run["cavs"] and {key for key, value in alone.summary.items() if run[key] != value} <= {"controller"}
    assert "&lt;mine&gt;" in result._repr_html_() and "| controller |" in str(result)
    monkeypatch.setitem(sys.modules, "pandas", None)
    with pytest.raises(ImportError, match="pip install pandas"):
        result.to_pandas()


def test_an_object_runs_again_at_each_call(own, tmp_path):
    cavmerge.benchmark({"mine": Weaving}, out="out", **ONE_CELL)
    before = stamps(tmp_path / "out")
    cavmerge.benchmark({"mine": Weaving}, out="out", **ONE_CELL)
    assert dict(stamps(tmp_path / "out").items() - before.items()).keys() == {"cell1-seed0.json"}


def test_all_means_every_built_in():
    assert set(baseline_names("all")) == set(BUILT_IN) and baseline_names("fifo") == ["none", "fifo"]


def test_a_meter_joins_an_entrant_where_there_is_a_ramp(own, tmp_path):
    (tmp_path / "s.toml").write_text(
        'seeds = 1\nextra_baselines = ["none+fixed"]\n[settings]\nvehicles = 8\npenetration = 0.5\n'
        '[[scenarios]]\nscenario = "motorway"\n[[scenarios]]\nscenario = "lane-drop"\n'
    )
    result = cavmerge.benchmark("throttle+alinea", suite="s.toml", baselines="none+fixed,automation", jobs=1, out="out")
    runs = {(run["controller"], run["scenario"]): run for run in result.runs}
    alone = cavmerge.run("motorway", controller="none", meter="fixed", vehicles=8, penetration=0.5).summary
    assert (
        runs["none+fixed", "motorway"]["trip_loss_s"] == alone["trip_loss_s"] != runs["none", "motorway"]["trip_loss_s"]
    )
    assert runs["none+fixed", "lane-drop"] == runs["none", "lane-drop"] | {"controller": "none+fixed"}
    assert [runs["throttle+alinea", name]["meter"] for name in ("motorway", "lane-drop")] == ["alinea", "none"]
    assert [row["controller"] for row in result.table if row["sumo_merges"]] == ["automation"]
    assert "automation ‡" in str(result) and "none+fixed" in baseline_names(None, ["none+fixed"])


def test_a_folder_of_an_earlier_release_opens_and_is_made_anew_on_request(own, tmp_path, capsys):
    """The folder is one that release 0.2.0 has written for this command."""
    out = shutil.copytree(ROOT / "tests/results/stored/0.2.0/benchmark", tmp_path / "out")
    words = ["benchmark", "--vehicles", 2, "--penetration", 1, "--seeds", 1, "--baselines", "none", "--jobs", 1]
    published = read(out / "cells.csv")
    assert command("report", out) == 0
    assert all(old.items() <= new.items() for old, new in zip(published, read(out / "cells.csv"), strict=True))
    assert command(*words, "--out", out) == 2 and "add --rerun" in capsys.readouterr().err
    assert command(*words, "--out", out, "--rerun") == 0
    assert read(out / "table.csv")[0]["cavmerge_version"] == cavmerge.__version__
    assert command("report", next(out.glob("replaced/cavmerge-0.2.0-*"))) == 0
