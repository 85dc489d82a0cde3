"""A user's controller gives the same numbers wherever it runs, and a change to anything that it uses is noticed."""

import csv
import logging
import shutil
import sys
import types
from pathlib import Path

import pytest

import cavmerge
from support import command

FEW = {"vehicles": 2, "penetration": 1, "volume": 1200}
BATCH = {**FEW, "jobs": 1, "report": False}
pytestmark = pytest.mark.usefixtures("in_tmp_path")

# Each part of its speed comes by another way, and none of them survives being pickled.
AWKWARD = {
    "own/my-controller.py": """
import functools, importlib, json, pathlib, random, threading
import numpy
from parts import base

random.seed(1)
numpy.random.seed(1)
LOCK, MADE, HERE = threading.Lock(), [], pathlib.Path(__file__).parent

@functools.cache
def extra(number):
    late = importlib.import_module("la" + "te").EXTRA
    return late + json.loads((HERE / "data" / f"{number}.json").read_text()) + len(list(HERE.glob("marks/*")))

class Awkward:
    def __init__(self, context):
        MADE.append(self)
        self.speed = base.SPEED + len(MADE) + random.random() + numpy.random.random()
        with open("log.txt", "a") as log:
            log.write("made")

    def step(self, traffic):
        return {cav.id: self.speed + extra(1) - cav.speed for cav in traffic.cavs}
""",
    "own/parts/base.py": "SPEED = 12",
    "own/late.py": "EXTRA = 1",
    "own/data/1.json": "1",
    "own/marks/a": "",
}
NAME = "own/my-controller.py:Awkward"


def write(files):
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)


@pytest.fixture
def losses(warm_worker, undrawn):
    def benchmark(controller, out="out", **options):
        options = {"suite": "merge", "seeds": 1, "jobs": 1, "baselines": [], **FEW, **options}
        return {row["controller"]: row for row in cavmerge.benchmark(controller, out=out, **options).table}

    return benchmark


@pytest.mark.usefixtures("warm_worker")
def test_a_sweep_and_a_cluster_give_the_numbers_of_a_run():
    from distributed import LocalCluster

    write(AWKWARD)
    alone = cavmerge.run(controller=NAME, seed=1, **FEW).summary
    local = cavmerge.sweep(controller=NAME, seeds=2, out="local", **BATCH)
    assert local[1] == alone and alone["status"] == "finished"
    Path("log.txt").unlink()
    options = {"protocol": "tcp://", "host": "127.0.0.1", "dashboard_address": None, "silence_logs": logging.CRITICAL}
    options |= {"scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}, "local_directory": "dask"}
    with LocalCluster(n_workers=1, threads_per_worker=1, processes=False, **options) as cluster:
        far = cavmerge.sweep(controller=NAME, seeds=2, out="far", scheduler=cluster.scheduler_address, **BATCH)
    assert far == local and Path("log.txt").read_text() == "made"  # One run here has listed the files to send.
    assert cavmerge.sweep(controller=NAME, seeds=2, out="far", **BATCH) == local and not Path("far/replaced").exists()
    write({"own/data/1.json": "2"})
    changed = cavmerge.sweep(controller=NAME, seeds=2, out="far", **BATCH)
    assert all(new["trip_loss_s"] < old["trip_loss_s"] for new, old in zip(changed, local, strict=True))
    assert len(list(Path("far/replaced").rglob("*.json"))) == 2


def test_a_change_to_anything_that_a_run_has_read_is_noticed(losses, capsys):
    write(AWKWARD)
    seen = [losses(NAME)[NAME]["trip_loss_s"]]
    assert losses(None)[NAME]["status"] == "ok"
    assert losses(NAME)[NAME]["trip_loss_s"] == seen[0] and "has changed" not in capsys.readouterr().err
    for change in ({"own/data/1.json": "2"}, {"own/late.py": "EXTRA = 2"}, {"own/marks/b": ""}):
        write(change)
        assert losses(None)[NAME]["status"] == "outdated"
        seen.append(losses(NAME)[NAME]["trip_loss_s"])
        assert "has changed" in capsys.readouterr().err
    assert seen == sorted(set(seen), reverse=True)
    Path("own/marks/b").unlink()
    write(AWKWARD)
    assert losses(NAME)[NAME]["trip_loss_s"] == seen[0] and "2 of 2 runs are in" in capsys.readouterr().err


def steady(speed, more=""):
    """Write `c.py`, whose controller `C` adds a letter to `log` in each run."""
    birth = f"def __init__(s, c):\n  open('log', 'a').write('x')\n  s.v = {speed}"
    step = "def step(s, t): return {cav.id: s.v - cav.speed for cav in t.cavs}"
    write({"c.py": f"import os, random\nclass C:\n {birth}\n {step}\n {more}\n", "weights": "x" * 15})


def reported(folder="out"):
    assert command("report", folder) == 0
    rows = csv.DictReader(Path(folder, "table.csv").read_text().splitlines())
    return next((row["status"], row["changed_file"]) for row in rows if row["controller"] == "c.py:C")


def test_a_report_marks_what_is_outdated_and_runs_nothing_for_a_copy(losses, capsys, monkeypatch):
    steady("os.stat('weights').st_size")
    losses("c.py:C")
    assert reported() == ("ok", "")
    write({"weights": "x" * 20})
    with monkeypatch.context() as patch:
        patch.chdir("out")
        assert reported(".") == ("outdated", "something that it depends on")
    shutil.copytree("out", "mailed")
    Path("log").unlink()
    assert reported("mailed") == ("ok", "") and "without being checked" in capsys.readouterr().err
    steady(20)
    assert reported() == reported("mailed") == ("outdated", "c.py") and not Path("log").exists()


@pytest.mark.usefixtures("warm_worker")
def test_the_page_of_a_sweep_says_that_its_controller_is_outdated(undrawn):
    steady("os.stat('weights').st_size")
    cavmerge.sweep(controller="c.py:C", seeds=1, out="out", **BATCH)
    write({"weights": "x" * 20})
    assert command("report", "out") == 0 and "OUTDATED" in Path("out/report.html").read_text("utf-8")


@pytest.mark.usefixtures("warm_worker")
def test_a_fingerprint_replaces_the_repeats(capsys):
    def sweep(out):
        assert command("sweep", "--controller", "c.py:C", *words, "--out", out) == 0
        return Path(out, "runs.csv").read_text()

    words = ["--vehicles", 2, "--penetration", 1, "--volume", 1200, "--seeds", 2, "--jobs", 1, "--no-report"]
    steady("15 + random.SystemRandom().random()")
    assert sweep("plain") != sweep("plain") and "give it a fingerprint()" in capsys.readouterr().err
    steady("15 + random.SystemRandom().random()", "fingerprint = staticmethod(lambda: open('weights').read())")
    Path("log").unlink()
    first = sweep("out")
    assert sweep("out") == first and Path("log").read_text() == "xx"
    write({"weights": "other"})
    assert sweep("out") != first and "xxxxx" not in Path("out/sweep.json").read_text()


@pytest.mark.usefixtures("warm_worker")
def test_a_change_while_the_sweep_runs_is_noticed():
    steady("15 if open('log').read() == 'x' else 20")
    with pytest.raises(cavmerge.CavmergeError, match="changed while the sweep ran"):
        cavmerge.sweep(controller="c.py:C", seeds=2, out="out", **BATCH)
    assert not Path("out/runs.csv").exists()
    rows = cavmerge.sweep(controller="c.py:C", seeds=2, out="out", **BATCH)
    assert rows[0] == cavmerge.run(controller="c.py:C", **FEW).summary


def test_entrants_share_neither_their_modules_nor_their_changes_to_cavmerge(losses):
    source = "from helper import V\nclass C:\n def __init__(s, c): {}\n"
    source += " def step(s, t): return {{cav.id: V - cav.speed for cav in t.cavs}}"
    sabotage = "import cavmerge; type(cavmerge.experiments.controllers.resolve('none')(c)).step = None"
    write({"a/c.py": source.format(sabotage), "a/helper.py": "V = 15"})
    write({"b/c.py": source.format("pass"), "b/helper.py": "V = 20"})
    rows = losses(["a/c.py:C", "b/c.py:C"], seeds=2)
    assert [row["status"] for row in rows.values()] == ["ok"] * 3
    assert list(rows) == ["none", "b/c.py:C", "a/c.py:C"]


@pytest.mark.usefixtures("warm_worker")
def test_a_notebooks_class_is_sent_with_its_cached_functions(monkeypatch):
    monkeypatch.setitem(sys.modules, "__main__", notebook := types.ModuleType("__main__"))
    cell = "import functools\n@functools.cache\ndef speed(n): return 15 if n == 0 else speed(n - 1) + 1\n"
    cell += "class C:\n def __init__(s, c): pass\n def step(s, t): return {v.id: speed(3) - v.speed for v in t.cavs}"
    exec(cell, vars(notebook))
    (row,) = cavmerge.sweep(controller=notebook.C, seeds=1, out="out", **BATCH)
    assert row == cavmerge.run(controller=notebook.C, **FEW).summary


def test_a_run_takes_an_edit_however_quick():
    source = "class C:\n def __init__(s, c): pass\n def step(s, t): return {{v.id: {} - v.speed for v in t.cavs}}"
    found = []
    for speed in (15, 20):
        write({"quick.py": source.format(speed)})
        found.append(cavmerge.run(controller="quick.py:C", **FEW).summary["trip_loss_s"])
    assert found[0] > found[1]
