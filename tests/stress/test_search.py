"""`cavmerge stress` from end to end, with real workers."""

import csv
import json
import shutil
from pathlib import Path

import pytest

import cavmerge
from cavmerge.experiments.stress import groups, search
from cavmerge.results.storage.stress_folder import Finding, RunRecord
from networks import motorway
from support import command

PLANTED = Path(__file__).with_name("planted.py")

pytestmark = pytest.mark.usefixtures("warm_worker", "in_tmp_path")


def table(path):
    with Path(path).open() as file:
        return list(csv.DictReader(file))


def test_a_collision_is_found_shrunk_and_repeats_after_its_folder_has_moved(capsys):
    mine = shutil.copy(PLANTED, Path.cwd())
    assert command("stress", "--controller", f"{mine}:Blind", "--runs", 1, "--seed", 1, "--out", "out") == 1
    (finding,) = table("out/findings.csv")
    assert (finding["kind"], finding["cav_involved"]) == ("collision", "true") and int(finding["vehicles"]) <= 3
    page = Path("out/report.html").read_text("utf-8")
    assert finding["sentence"] in page and finding["sentence"] in capsys.readouterr().out and "data:image/png" in page
    assert not [file for file in Path("out").rglob("*.*") if file.is_file() and bytes(Path.cwd()) in file.read_bytes()]
    (row,) = table("out/runs.csv")
    assert row["kinds"].startswith("collision; breach") and float(row["margin"]) < 0
    again = ("stress", "--controller", f"{mine}:Blind", "--runs", 1, "--seed", 1, "--out", "out", "--fail-on")
    assert (command(*again, "gridlock, error"), command(*again, "gridlock,breach")) == (0, 1)
    assert command("report", "out") == 0 and Path("out/report.html").read_text("utf-8") == page
    shutil.move(Path("out", finding["folder"]), "moved")
    assert Path("moved/replay.html").exists()
    runs = [cavmerge.run("moved/scenario.toml", controller=name).summary for name in (None, "none")]
    assert runs[0]["collisions"] > 0 == runs[1]["collisions"]


def test_an_interrupted_search_resumes_to_the_same_runs(monkeypatch):
    monkeypatch.setattr(search, "FIRST_ROUND", 3)

    def interrupt(done, total):
        if done == 4:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        cavmerge.stress("none", out="resumed", runs=7, progress=interrupt)
    with Path("resumed/runs.jsonl").open("a") as journal:
        journal.write('\n{"run": 5, "searched_')
    notes = []
    result = cavmerge.stress("none", out="resumed", runs=7, notify=notes.append)
    assert notes == ["4 of 7 runs are in resumed already."]
    assert (result.findings, result.random_runs, result.rates["any"]["count"]) == ([], 5, 0)
    assert command("stress", "--controller", "none", "--runs", 7, "--jobs", 3, "--out", "whole") == 0
    assert table("whole/runs.csv") == table("resumed/runs.csv") and table("whole/findings.csv") == []
    assert Path("whole/findings.csv").read_text().startswith("kind,folder,")
    with pytest.raises(cavmerge.InputError, match="seed is 0 there, and 1 here"):
        cavmerge.stress("none", out="whole", seed=1)


GENTLE = """
from pathlib import Path

class Gentle:
    def __init__(self, context):
        self.braking = float(Path(__file__).with_name("weights.txt").read_text())
        self.steps = 0

    def step(self, traffic):
        self.steps += bool(traffic.corridor_cavs)
        return {cav.id: -self.braking for cav in traffic.corridor_cavs if self.steps <= 5}
"""


def test_runs_that_a_controller_no_longer_repeats_are_kept_aside_and_made_anew():
    Path("gentle.py").write_text(GENTLE)

    def notes_with(weights):
        notes = []
        Path("weights.txt").write_text(weights)
        cavmerge.stress("gentle.py:Gentle", out="out", runs=1, seed=1, jobs=1, notify=notes.append)
        return " ".join(notes)

    notes_with("0.1")
    journal = Path("out/runs.jsonl").read_text()
    assert "1 of 1 runs are in out already" in notes_with("0.10")
    assert "does not repeat its stored runs" in notes_with("1")
    assert Path("out/kept/1/runs.jsonl").read_text() == journal != Path("out/runs.jsonl").read_text()


def test_a_stored_run_that_is_not_understood_or_a_write_error_is_no_finding(capsys):
    words = ("stress", "--controller", "none", "--runs", 1, "--jobs", 1, "--out", "out")
    assert command(*words) == 0
    Path("out/runs.jsonl").write_text(Path("out/runs.jsonl").read_text().replace('"margin"', '"unknown"'))
    assert command(*words) == 2 and "runs.jsonl is damaged" in capsys.readouterr().err
    assert command(*words[:-1], "out/runs.csv/below") == 2 and "cannot write" in capsys.readouterr().err


@pytest.mark.usefixtures("undrawn")
def test_a_controller_that_raises_exits_or_hangs_costs_no_other_result(monkeypatch):
    monkeypatch.setattr("cavmerge.experiments.stress.shrink._TRIALS", 0)
    settings = {"control.step_limit_s": 0.3}  # This seed's four runs have steps of 0.1, 0.2, 0.5 and 1 s.
    result = cavmerge.stress(f"{PLANTED}:Misbehaves", out="out", runs=4, seed=20, settings=settings)
    told = " ".join(finding["sentence"] for finding in result.findings)
    assert [finding["kind"] for finding in result.findings] == ["error"] * 3
    assert "KeyError" in told and "time limit" in told and "exit status 3" in told
    assert sorted(row["kind"] for row in table("out/runs.csv")) == ["", "error", "error", "error"]


@pytest.mark.usefixtures("undrawn")
def test_on_the_users_road_the_network_and_the_step_are_kept(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr("cavmerge.experiments.stress.shrink._TRIALS", 2)
    config = motorway(tmp_path / "mine", "", step=0.4)
    words = ("--controller", f"{PLANTED}:Blind", "--sumocfg", config, "--runs", 1, "--out", "out", "--json")
    assert command("stress", *words) == 1
    (finding,) = json.loads(capsys.readouterr().out)["findings"]
    folder = Path("out", finding["folder"])
    assert (folder / "road.net.xml").read_bytes() == config.with_name("n.net.xml").read_bytes()
    shutil.rmtree(config.parent)
    summary = cavmerge.run(folder / "scenario.toml").summary
    assert summary["step_s"] == 0.4 and summary["collisions"]


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--runs", "0"], "--runs 0 is not allowed"),
        (["--controller", "robbust"], "Did you mean 'robust'"),
        (["--sumocfg", "absent.sumocfg"], "there is no file"),
        (["--fail-on", "crash"], "'crash' is no kind of failure"),
        (["--junction", "J"], "give that with --sumocfg"),
        (["--set", "world.delay_s=1"], "world.delay_s cannot be set"),
        (["--set", "control.headway_s=-1"], "control.headway_s = -1 is not allowed"),
    ],
)
def test_bad_input_is_refused_before_anything_is_written(words, message, capsys):
    assert command("stress", *words, "--out", "out") == 2
    assert message in capsys.readouterr().err and not Path("out").exists()


def record(run, margin=1.0, traits=(), kind=None):
    recipe = dict.fromkeys(search.PARTS, run)
    return RunRecord(run, None, recipe, "", list(traits), {}, margin, kind, kind and "following", "", kind and True)


def test_later_runs_vary_the_near_misses():
    records = {run: record(run, margin=run / 100, kind="collision" if run < 5 else None) for run in range(60)}
    plans = [search.choose(0, run, search.near_misses(records, 60)) for run in range(60, 260)]
    parents = [parent for _, parent in plans if parent is not None]
    assert len(parents) == 100 and min(parents) == 5 and sorted(parents)[50] < 12
    assert all(list(recipe.values()).count(parent) >= 5 for recipe, parent in plans if parent is not None)


def test_runs_are_grouped_by_what_their_failure_needs():
    traits = [("truck", "slope"), ("delay",), ("truck",), ("delay", "slope"), ("truck", "bus")]

    def examine(records):
        needs = {one.run: sorted({"truck", "delay"} & set(one.traits)) for one in records}
        return [Finding("collision", f"f{run}", "following", "", "", run, 2, needs[run]) for run in needs]

    findings, folders = groups.group([record(n, traits=one, kind="collision") for n, one in enumerate(traits)], examine)
    assert [(one.needs, one.runs) for one in findings] == [(["truck"], 3), (["delay"], 2)]
    assert list(folders.values()) == ["f0", "f1", "f0", "f1", "f0"]
