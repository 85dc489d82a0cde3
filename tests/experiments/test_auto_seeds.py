"""`--seeds auto`: its looks, its rate of false verdicts, and where it spends real runs."""

import csv
import random

import pytest

import cavmerge
from cavmerge.experiments.sweep.auto_seeds import Looks
from cavmerge.experiments.sweep.execution import Execution
from cavmerge.experiments.sweep.running import run_sweep
from cavmerge.results.measures.statistics import group, student
from cavmerge.results.reports.benchmark import outputs
from cavmerge.results.storage.sweep_folder import SweepFolder
from cavmerge.scenario.grid import load_grid
from studies.verdicts import DIFFERENT, study, traffic
from support import command

SMALL = {"volume": 1800, "vehicles": 6, "measures.only_trips": True}


def test_five_looks_share_the_five_percent():
    looks = Looks(64)
    quantiles = [student(count, looks.confidence) for count in looks.counts]
    assert quantiles == pytest.approx([5.841, 3.499, 2.947, 2.744, 2.656], abs=5e-4)
    assert (Looks(20).counts, Looks(3).counts, Looks(3).confidence) == ([4, 8, 16, 20], [3], pytest.approx(0.95))


def test_only_the_side_that_is_behind_in_the_earliest_doubt_gets_seeds():
    looks = Looks(20)
    assert looks.widened([4, 4, 4], [(0, 2)]) == [8, 4, 8]
    assert looks.widened([4, 16, 16], [(0, 1), (1, 2)]) == [8, 16, 16]
    assert looks.widened([4, 16, 16], [(0, 1), (1, 2)], fixed=[0]) == [4, 20, 20]
    assert looks.widened([20, 20], [(0, 1)]) == [20, 20]


@pytest.mark.parametrize("losses", [traffic(0.1), traffic(0.1, (0.05, 10), (0.05, 10))], ids=["calm", "breakdowns"])
def test_equal_controllers_are_called_different_in_at_most_one_study_of_twenty(losses):
    draw = random.Random(0)
    assert sum(study(losses, Looks(32), draw).verdict in ("better", "worse") for _ in range(400)) <= 20


def test_a_real_difference_is_found():
    draw = random.Random(0)
    assert sum(study(*DIFFERENT.values(), Looks(64), draw).verdict == "better" for _ in range(40)) >= 36


@pytest.mark.usefixtures("warm_worker")
def test_a_sweep_adds_seeds_to_a_close_pair_and_resumes_to_the_same_files(tmp_path):
    changes = SMALL | {"controller": "none", "penetration": 0, "volume": [1800, 1810]}
    grid = load_grid(["merge"], changes, 8, 0)

    def interrupt(done, total):
        if (tmp_path / "cut/runs/cell0-seed5.json").exists():
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        run_sweep(grid, tmp_path / "cut", Execution(1, progress=interrupt), report=False, looks=Looks(8))
    assert SweepFolder(tmp_path / "cut").read().missing
    for name in ("cut", "whole"):
        rows = cavmerge.sweep(
            settings=changes, controller="none", seeds="auto", max_seeds=8, jobs=1, report=False, out=tmp_path / name
        )
    assert len(rows) == 16 and not SweepFolder(tmp_path / "cut").read().missing
    for name in ("runs.csv", "comparisons.csv"):
        assert (tmp_path / "cut" / name).read_text() == (tmp_path / "whole" / name).read_text()
    (row,) = csv.DictReader((tmp_path / "cut/comparisons.csv").read_text().splitlines())
    assert (row["a"], row["seeds"], row["verdict"], row["confidence"]) == (
        "none (volume=1810)",
        "8",
        "unclear",
        "0.975",
    )


@pytest.mark.usefixtures("warm_worker")
def test_a_benchmark_stops_for_an_entrant_whose_comparisons_are_decided(tmp_path, monkeypatch):
    """Without a ramp, an entrant with a meter is the same as the one without."""
    monkeypatch.setattr(outputs, "write_benchmark", lambda *_, **__: None)
    (tmp_path / "s.toml").write_text('[[scenarios]]\nscenario = "merge"\nhas_ramp = false\npenetration = 0.2\n')
    options = {"suite": tmp_path / "s.toml", "settings": SMALL, "jobs": 1, "out": tmp_path / "out", "baselines": []}
    first = cavmerge.benchmark("none+alinea", seeds="auto", max_seeds=6, **options)
    assert [(row["a"], row["verdict"], row["seeds"]) for row in first.comparisons] == [("none+alinea", "the same", 4)]
    second = cavmerge.benchmark("throttle", seeds="auto", max_seeds=6, **options)
    counts = {name: len(runs) for (name,), runs in group(second.runs, ["controller"]).items()}
    assert counts == {"none": 6, "none+alinea": 4, "throttle": 6}
    assert {row["controller"]: (row["status"], row["seeds"]) for row in second.table} == {
        name: ("ok", count) for name, count in counts.items()
    }


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--seeds", "atuo"], "or auto"),
        (["--max-seeds", "8"], "limit of --seeds auto"),
        (["--seeds", "auto", "--max-seeds", "1"], "from 2 to"),
        (["--seeds", "Auto", "--volume", "900", "--penetration", "1"], "needs two cases"),
    ],
)
def test_bad_seeds_are_refused_before_anything_is_written(tmp_path, capsys, words, message):
    assert command("sweep", *words, "--out", tmp_path / "out") == 2
    assert message in capsys.readouterr().err and not (tmp_path / "out").exists()


@pytest.mark.usefixtures("warm_worker")
def test_a_failed_run_gets_no_more_seeds_and_sets_the_exit_status(tmp_path, capsys):
    (tmp_path / "bad.py").write_text("class Bad:\n    def __init__(self, _): pass\n    def step(self, _): 1 / 0\n")
    words = ["--controller", f"none,{tmp_path}/bad.py:Bad", "--volume", 900, "--penetration", 1, "--vehicles", 2]
    assert command("sweep", *words, "--seeds", "auto", "--jobs", 1, "--no-report", "--out", tmp_path / "o") == 1
    assert "Error: 4 of the runs failed" in capsys.readouterr().err
    (row,) = csv.DictReader((tmp_path / "o/comparisons.csv").read_text().splitlines())
    assert (row["ratio"], row["verdict"]) == ("", "unclear") and row["reason"].endswith("Bad failed in 4 of 4 runs")
