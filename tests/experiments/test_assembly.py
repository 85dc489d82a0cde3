"""`[parts]` and `[args]` in every way of running, and the help that a researcher gets in debugging."""

import json
import os
import re
import subprocess
import time
from pathlib import Path

import libsumo
import pytest

import cavmerge
from cavmerge.cli.parser import with_types
from cavmerge.scenario.grid import split_list
from cavmerge.scenario.loading import load, to_toml
from support import CAVMERGE, ENVIRONMENT, command, posix_only

pytestmark = pytest.mark.usefixtures("in_tmp_path", "warm_worker", "files")

HOST = """
from cavmerge import Command

class Free:
    def __init__(self, context): pass
    def bound(self, cav, leader): return 0.0

class Host:
    '''Holds each CAV at the speed that its keyword names, unless its barrier is lower.'''
    merging_lanes_only = True
    def __init__(self, context, speed=20.0, label: str = "", weights=(), limit=3):
        self.speed, self.barrier = speed, context.part("barrier", Free)
        self.values = {"given": repr((speed, label, weights, limit))}
    def step(self, traffic):
        return {
            cav.id: Command(5 * (self.speed + self.barrier.bound(cav, cav) - cav.speed), values=self.values)
            for cav in traffic.cavs
        }
"""
PART = """
class Slower:
    def __init__(self, context, by: float = 5):
        self.by = by
    def bound(self, cav, leader):
        return -self.by
"""
ONE_CAV = {"vehicles": 1, "penetration": 1, "volume": 1000}
FLAGS = ["--vehicles", "1", "--penetration", "1", "--volume", "1000"]
SLOWER = {"parts.barrier": "lib/part.py:Slower"}


@pytest.fixture
def files(in_tmp_path):
    Path("host.py").write_text(HOST)
    Path("lib").mkdir()
    Path("lib/part.py").write_text(PART)


def speed(result):
    return round(result.vehicles[0]["crossing_speed_mps"], 1)


def speeds(rows):
    """At 20 m/s, the zone's 300 m take about 15 s. The first seconds are spent in slowing down."""
    return [round(300 / row["mean_travel_time_s"]) for row in rows]


def run(settings, controller="host.py:Host", **options):
    return cavmerge.run(controller=controller, settings=settings, **ONE_CAV, **options)


def sweep(settings, controller="host.py:Host", **options):
    return cavmerge.sweep(
        out="s", controller=controller, settings=settings, seeds=1, report=False, **ONE_CAV, **options
    )


def test_a_part_and_its_keywords_act_and_are_stored_with_the_run(monkeypatch):
    settings = SLOWER | {"args.speed": 22, "args.barrier.by": 4}
    first = run(settings, out="deep/o")
    assert speed(first) == 18
    assert '"../../lib/part.py:Slower"' in Path("deep/o/scenario.toml").read_text()
    assert speed(cavmerge.run("deep/o/scenario.toml", controller="none")) > 20
    monkeypatch.chdir("deep")
    assert speed(cavmerge.run("o/scenario.toml")) == 18


def test_an_edit_to_a_part_counts_in_the_next_run():
    assert speed(run(SLOWER)) == 15
    Path("lib/part.py").write_text(PART.replace("= 5", "= 3"))
    assert speed(run(SLOWER)) == 17


def test_a_part_may_be_a_class():
    class Local:
        def __init__(self, context):
            pass

        def bound(self, cav, leader):
            return 2

    assert speed(run({"parts.barrier": Local})) == 22
    assert speeds(sweep({"parts.barrier": [Local]})) == [22]


@pytest.mark.parametrize(
    ("controller", "settings", "message"),
    [
        ("none", SLOWER, "parts.barrier would have no effect: on this road, none uses no part"),
        ("host.py:Host", {"parts.predictor": "newell"}, "uses only: barrier"),
        ("host.py:Host", {"parts.predictor": "newel"}, "Did you mean 'newell'"),
        ("host.py:Host", {"parts.barier": "a:B"}, "Did you mean 'barrier'"),
        ("host.py:Host", {"parts.barrier": "host.py:Host"}, "no class 'Host' with a method bound"),
        ("host.py:Host", {"args.sped": 1}, "no keyword 'sped'. Did you mean 'speed'"),
        ("host.py:Host", {"args.speed": "fast"}, "args.speed = 'fast' is not allowed: it should be a valid number"),
        ("host.py:Host", {"args.speed": object()}, "must be a number"),
        ("host.py:Host", {"args.barrier.by": 1}, "none is named"),
        ("robust", {"args.speed": 1}, "robust is built in"),
    ],
)
@pytest.mark.parametrize("way", [run, sweep])
def test_what_cannot_act_is_refused(way, controller, settings, message):
    with pytest.raises(cavmerge.InputError, match=message):
        way(settings, controller)
    assert not list(Path().glob("s/runs/*"))


@pytest.mark.parametrize(
    ("text", "value"),
    [
        *{"2": 2, "-0.5": -0.5, "1e3": 1000.0, "True": True, "false": False, "fast": "fast", "007": "007"}.items(),
        *{'"2"': "2", "[1, 2.5]": (1, 2.5), "[a,b]": ("a", "b"), "w/a.npy": "w/a.npy", "1#2": "1#2", "": ""}.items(),
    ],
)
def test_a_typed_value_is_read_as_python_would_and_survives_a_file(text, value):
    given = with_types({"args.x": text})
    Path("a.toml").write_text(to_toml(load("merge", given), Path()))
    assert repr(load("a.toml").args["x"]) == repr(value)


def test_commas_make_an_axis_only_outside_brackets_and_never_a_decimal_point():
    assert with_types({"args.w": split_list("args.w", "[1,2],[3],'a,b'")}) == {"args.w": [(1, 2), (3,), "a,b"]}
    assert with_types({"args.w": split_list("args.w", "[1,2]")}) == {"args.w": (1, 2)}
    with pytest.raises(cavmerge.InputError, match="comma"):
        with_types({"args.w": "0,5"})


@pytest.mark.usefixtures("undrawn")
def test_keywords_arrive_with_their_types_and_own_values_reach_the_tracks(capsys):
    sets = [f"--set=args.{one}" for one in ("speed=21", "label=7", "weights=[1,2]", "limit=None")]
    assert command("run", "--controller", "host.py:Host", *FLAGS, *sets, "--report", "--out", "o", "--json") == 0
    printed = capsys.readouterr()
    assert "compute" not in printed.out and re.search(r"[\d.]+ ms on average, and [\d.]+ ms at worst", printed.err)
    cells = cavmerge.RunResult({}, [], Path("o")).to_pandas("tracks")["values"].dropna()
    assert {json.loads(cell)["given"] for cell in cells} == {"(21.0, '7', [1, 2], None)"}


def test_a_sweep_has_them_as_axes_and_only_the_users_of_a_part_go_stale():
    settings = SLOWER | {"args.barrier.by": [1, 2], "args.weights": [[1], [2]]}
    rows = sweep(settings, ["none", "host.py:Host"])
    own = [row for row in rows if row["controller"] != "none"]
    assert [row["args.barrier.by"] for row in own] == [1, 1, 2, 2] and speeds(own) == [19, 19, 18, 18]
    assert [row["status"] for row in rows] == ["finished"] * 8
    Path("lib/part.py").write_text(PART.replace("-self.by", "self.by"))
    assert speeds(sweep(settings, ["none", "host.py:Host"]))[1::2] == [21, 21, 22, 22]
    assert len(list(Path("s/replaced").glob("*/runs/*.json"))) == 4


def test_a_sweep_file_finds_its_parts_beside_it():
    Path("lib/study.toml").write_text('[sweep]\nparts.barrier = ["part.py:Slower"]\nargs.barrier.by = [1, 2]\n')
    assert speeds(sweep({}, scenario="lib/study.toml")) == [19, 18]


@pytest.mark.usefixtures("undrawn")
def test_a_benchmark_runs_none_beside_them_and_its_report_notices_an_edit(capsys):
    options = {"suite": "merge", "baselines": "none", "seeds": 1, **ONE_CAV}
    result = cavmerge.benchmark("host.py:Host", out="b", settings=SLOWER | {"args.speed": [23, 24]}, **options)
    assert speeds(result.runs)[2:] == [18, 19]
    assert command("report", "b") == 0 and "outdated" not in capsys.readouterr().err
    Path("lib/part.py").write_text(PART.replace("= 5", "= 3"))
    assert command("report", "b") == 0 and "lib/part.py has changed" in capsys.readouterr().err


def test_a_suite_cannot_start_code():
    Path("suite.toml").write_text('[[scenarios]]\nscenario = "merge"\nparts.barrier = "lib/part.py:Slower"\n')
    with pytest.raises(cavmerge.InputError, match="only built-in parts"):
        cavmerge.benchmark(out="b", suite="suite.toml")


def test_attach_takes_them():
    run({}, out="o")
    libsumo.start(["sumo", "-c", str(next(Path("o/sumo").glob("*.sumocfg"))), "--no-step-log"])
    try:
        with pytest.raises(cavmerge.InputError, match="none uses no part"):
            cavmerge.attach(libsumo, penetration=1, controller="none", settings=SLOWER)
        handle = cavmerge.attach(
            libsumo, penetration=1, controller="host.py:Host", settings=SLOWER | {"args.speed": 24}
        )
        libsumo.simulationStep(60)
        assert speeds([handle.summary()]) == [19]
    finally:
        libsumo.close()


@pytest.mark.usefixtures("undrawn")
def test_stress_runs_a_part_and_its_finding_repeats(monkeypatch):
    monkeypatch.setattr("cavmerge.experiments.stress.shrink.Shrinker.steps", lambda self: iter(()))  # It takes long.
    Path("lib/part.py").write_text(PART.replace("-self.by", "1 / (self.by - 7)"))
    settings = SLOWER | {"args.barrier.by": 7}
    with pytest.raises(cavmerge.InputError, match="no keyword 'sped'"):
        cavmerge.stress("host.py:Host", out="x", runs=1, settings=settings | {"args.sped": 1})
    (finding,) = cavmerge.stress("host.py:Host", out="x", runs=1, settings=settings).findings
    assert finding["cause"] == "ZeroDivisionError in part.py, line 6"
    with pytest.raises(cavmerge.ControllerError, match="ZeroDivisionError"):
        cavmerge.run(f"x/{finding['folder']}/scenario.toml")


def test_a_cluster_is_sent_a_part_with_its_data():
    distributed = pytest.importorskip("distributed")
    Path("by.txt").write_text("2")
    Path("lib/part.py").write_text(PART.replace("self.by = by", "self.by = float(open('by' + '.txt').read())"))
    options = {"processes": False, "protocol": "tcp", "host": "127.0.0.1", "dashboard_address": None}
    options |= {"scheduler_kwargs": {"dashboard_address": "127.0.0.1:0"}, "local_directory": "dask"}
    with distributed.LocalCluster(n_workers=1, threads_per_worker=1, **options) as cluster:
        assert speeds(sweep(SLOWER, scheduler=cluster.scheduler_address)) == [18]


def test_an_error_lists_the_users_frames_and_no_librarys():
    Path("lib/part.py").write_text(PART.replace("-self.by", "__import__('numpy').linalg.inv([[0]])"))
    with pytest.raises(cavmerge.ControllerError) as raised:
        run(SLOWER)
    for message in (str(raised.value), sweep(SLOWER)[0]["error"]):
        assert re.search(r"LinAlgError.*part\.py, line 6\)", message)
        frames = re.findall(r'File ".*?(\w+\.py)", line (\d+)', message)
        assert frames[-2:] == [("host.py", "16"), ("part.py", "6")] and len({name for name, _ in frames}) == 2


@pytest.mark.parametrize(
    ("given", "message"), [({"mode": "cruise"}, "the mode 'cruise'"), ({"values": {"plan": [1]}}, "a number or a text")]
)
def test_what_the_tracks_cannot_hold_is_refused(given, message):
    class Odd:
        def __init__(self, context):
            pass

        def step(self, traffic):
            return {cav.id: cavmerge.Command(0.0, **given) for cav in traffic.cavs}

    with pytest.raises(cavmerge.ControllerError, match=message):
        run({}, Odd)


def test_the_summary_counts_an_overruled_pair_once():
    class Overruled:
        def __init__(self, context):
            pass

        def step(self, traffic):
            other = {"v0": "v1", "v1": "v0", "v2": "v0"}
            return {cav.id: cavmerge.Command(0.0, overruled_by=other[cav.id]) for cav in traffic.cavs}

    result = cavmerge.run(controller=Overruled, vehicles=3, penetration=1)
    assert result.summary["order_overruled"] == 2
    assert 0 < result.timing["compute_ms"] <= result.timing["compute_max_ms"]


@posix_only
def test_breakpoint_works_in_each_run_of_one_job_and_outlasts_the_time_limit():
    stop_once = "if not hasattr(self, 'seen'): self.seen = 6 * 7; breakpoint()\n        return 0"
    Path("lib/part.py").write_text(PART.replace("return -self.by", stop_once))
    sets = ["--set=parts.barrier=lib/part.py:Slower", "--set=control.step_limit_s=1"]
    words = ["sweep", "--controller=host.py:Host", *FLAGS, *sets, "--seeds=2", "--jobs=1", "--no-report", "--out=s"]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.DEVNULL, "stderr": subprocess.PIPE}
    with subprocess.Popen([*CAVMERGE, *words], env=ENVIRONMENT, **pipes) as process:
        shown = b""
        while b"(Pdb)" not in shown:
            shown += (more := os.read(process.stderr.fileno(), 1000))
            assert more, shown
        time.sleep(1.3)
        assert process.communicate(b"p self.seen\nc\n" * 2)[1].count(b"42\n") == 2
    assert [json.loads(file.read_text())["status"] for file in Path("s/runs").iterdir()] == ["finished"] * 2
