import csv
import errno
import json
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
from pathlib import Path

import psutil
import pytest

import cavmerge
from cavmerge.experiments.workers import pool
from controllers import Blind, Crashes, Parked
from networks import scenario
from support import ENVIRONMENT, cli, command, is_gone, posix_only, start_cli, wait_until

GRID = ["--penetration", "0.3,0.8", "--volume", "1500", "--vehicles", "10", "--no-report"]
SWEEP = ["sweep", *GRID, "--controller", "controllers:Gated", "--seeds", "3", "--jobs", "2", "--out", "out"]
SMALL = {"penetration": [0.5], "volume": 1200, "vehicles": 10, "report": False, "jobs": 1}


@pytest.fixture(scope="module")
def unbroken(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unbroken")
    assert cli(*SWEEP, "--jobs", "1", cwd=folder).returncode == 0
    return (folder / "out/runs.csv").read_bytes()


@pytest.fixture
def gated(tmp_path):
    """Return an environment in which one run of `SWEEP` finishes, and the others wait until `gate` is removed."""
    (tmp_path / "gate").mkdir()
    (tmp_path / "gate/ticket").touch()
    return ENVIRONMENT | {"GATE": str(tmp_path / "gate")}


def finished(folder):
    return {file.name: file.stat().st_mtime_ns for file in folder.glob("runs/*.json")}


def test_a_row_is_the_summary_of_the_same_run(unbroken):
    row = list(csv.DictReader(unbroken.decode().splitlines()))[4]
    summary = cavmerge.run(penetration=0.8, volume=1500, vehicles=10, seed=1).summary
    assert list(row) == list(summary)
    assert float(row["mean_delay_s"]) == summary["mean_delay_s"]


@posix_only
@pytest.mark.usefixtures("in_tmp_path")
@pytest.mark.parametrize(("number", "status", "jobs"), [(signal.SIGINT, 130, 2), (9, -9, 1)])
def test_a_stopped_sweep_resumes_to_the_same_table(tmp_path, unbroken, gated, number, status, jobs):
    process = start_cli(*SWEEP, cwd=tmp_path, env=gated)
    wait_until(lambda: finished(tmp_path / "out"))
    workers = psutil.Process(process.pid).children(recursive=True)
    process.send_signal(number)
    assert "Traceback" not in process.communicate(timeout=90)[1]
    kept = finished(tmp_path / "out")
    assert process.returncode == status and len(kept) == 1
    wait_until(lambda: all(map(is_gone, workers)))
    assert command(*SWEEP, "--jobs", jobs) == 0
    assert (tmp_path / "out/runs.csv").read_bytes() == unbroken
    assert kept.items() <= finished(tmp_path / "out").items()


@pytest.mark.usefixtures("in_tmp_path", "warm_worker")
def test_a_full_disk_stops_the_sweep_and_loses_nothing(tmp_path, unbroken, capsys, monkeypatch):
    write = Path.write_bytes

    def without_room(file, content):
        if file.name == "cell1-seed1.json":
            write(file, content[:100])
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        return write(file, content)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "write_bytes", without_room)
        assert command(*SWEEP, "--seeds", "2") == 2 and "No space left on device" in capsys.readouterr().err
    assert len(kept := finished(tmp_path / "out")) == 3
    assert command(*SWEEP, "--seeds", "2") == 0 and kept.items() < finished(tmp_path / "out").items()
    lines = unbroken.splitlines()
    assert (tmp_path / "out/runs.csv").read_bytes().splitlines() == lines[:3] + lines[4:6]


@pytest.mark.parametrize("name", ["sweep.json", "runs.csv", "report.html", "figures/results.png"])
def test_a_users_file_in_the_way_is_refused_before_any_run(tmp_path, name):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text('{"mine": 1}')
    with pytest.raises(cavmerge.InputError, match=name):
        cavmerge.sweep(out=tmp_path, seeds=1, **SMALL | {"report": True})
    assert [file.read_text() for file in tmp_path.rglob("*") if file.is_file()] == ['{"mine": 1}']


@pytest.mark.usefixtures("warm_worker")
def test_more_seeds_add_only_the_missing_runs_and_fewer_lose_none(tmp_path):
    cavmerge.sweep(out=tmp_path, seeds=2, **SMALL)
    before = finished(tmp_path)
    (tmp_path / "runs/cell0-seed1.json").write_text('{"cut sh')
    assert [row["seed"] for row in cavmerge.sweep(out=tmp_path, seeds=3, **SMALL)] == [0, 1, 2]
    assert finished(tmp_path)["cell0-seed0.json"] == before["cell0-seed0.json"]
    assert len(cavmerge.sweep(out=tmp_path, seeds=1, **SMALL)) == 3


@pytest.mark.usefixtures("warm_worker")
def test_other_settings_versions_and_writers_are_kept_out(tmp_path):
    from cavmerge.results.storage.sweep_folder import SweepFolder

    cavmerge.sweep(out=tmp_path, seeds=1, **SMALL)
    table = (tmp_path / "runs.csv").read_bytes()
    with pytest.raises(cavmerge.InputError, match=r"demand\.vehicles is 10 there, and 11 here"):
        cavmerge.sweep(out=tmp_path, seeds=1, **SMALL | {"vehicles": 11})
    with SweepFolder(tmp_path).claimed():
        assert "another command is writing" in cli("sweep", "--out", ".", cwd=tmp_path).stderr
    manifest = json.loads((tmp_path / "sweep.json").read_text())
    manifest["origin"]["SUMO version"] = "1.0.0"
    (tmp_path / "sweep.json").write_text(json.dumps(manifest))
    with pytest.raises(cavmerge.InputError, match=r"SUMO version is 1\.0\.0 there"):
        cavmerge.sweep(out=tmp_path, seeds=1, **SMALL)
    assert (tmp_path / "runs.csv").read_bytes() == table


@pytest.mark.usefixtures("warm_worker", "undrawn")
def test_crashes_and_gridlocks_become_rows_that_the_report_counts(tmp_path):
    rows = cavmerge.sweep(out=tmp_path, seeds=1, controller=[Crashes, Parked, "robust"], **SMALL | {"report": True})
    assert [row["status"] for row in rows] == ["failed", "gridlock", "finished"]
    assert "exit status 9" in rows[0]["error"]
    page = (tmp_path / "report.html").read_text("utf-8")
    assert "FAILED: 1 of 3 runs" in page and "GRIDLOCK: 1 of 3 runs" in page
    assert not re.search(r'(src|href)="(?!data:)', page)


@pytest.mark.usefixtures("warm_worker")
def test_a_run_survives_one_crash_and_a_failed_one_is_tried_again(tmp_path):
    deaths = tmp_path / "deaths"

    class DiesThrice(Blind):
        def __init__(self, context):
            if len(before := deaths.read_text()) < 3:
                deaths.write_text(before + "x")
                os._exit(7)

    deaths.touch()
    rows = [cavmerge.sweep(out=tmp_path / "out", seeds=1, controller=DiesThrice, **SMALL)[0] for _ in range(2)]
    assert [row["status"] for row in rows] == ["failed", "finished"]


def test_the_digest_of_the_software_covers_all_code_and_data(monkeypatch):
    before, read = pool.software(), Path.read_bytes
    for name in ("simulation.py", "sweep_folder.py", "merge.toml"):
        monkeypatch.setattr(Path, "read_bytes", lambda file, name=name: read(file) + b"#" * (file.name == name))
        assert pool.software() != before


@pytest.mark.usefixtures("warm_worker")
def test_a_worker_with_other_software_stops_the_sweep(tmp_path, monkeypatch):
    other = pool.software() | {"cavmerge code": "other"}
    monkeypatch.setattr(pool, "software", lambda: other)
    with pytest.raises(cavmerge.CavmergeError, match="a worker has other software"):
        cavmerge.sweep(out=tmp_path, seeds=1, **SMALL)


def test_an_unreachable_scheduler_is_bad_input(tmp_path, monkeypatch):
    monkeypatch.setattr("cavmerge.experiments.workers.cluster.CONNECT_TIMEOUT", 0.3)
    with socket.socket() as deaf:  # It is bound, so the port is no one else's, but it does not listen.
        deaf.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{deaf.getsockname()[1]}"
        with pytest.raises(cavmerge.InputError, match=r"no Dask scheduler answers at .*Timed out.* 0\.3 s"):
            cavmerge.sweep(out=tmp_path, seeds=1, scheduler=address, **SMALL)
    with pytest.raises(cavmerge.InputError, match="not-a-protocol"):
        cavmerge.sweep(out=tmp_path, seeds=1, scheduler=address.replace("tcp", "not-a-protocol"), **SMALL)


@pytest.mark.usefixtures("in_tmp_path")
def test_dask_gives_the_same_table_though_a_worker_is_killed(tmp_path, unbroken, gated, capsys):
    def dask(*arguments):
        words = [sys.executable, "-m", "dask", *arguments, "--host", "127.0.0.1", "--no-dashboard"]
        words += ["--dashboard-address", "127.0.0.1:0", "--scheduler-file", "scheduler.json"]
        return subprocess.Popen(words, cwd=tmp_path / "far", env=gated, stderr=subprocess.DEVNULL)

    (tmp_path / "far").mkdir()
    processes = [dask("scheduler", "--port", "0"), doomed := dask("worker", "--no-nanny", "--nthreads", "1")]
    try:
        file = tmp_path / "far/scheduler.json"
        address = wait_until(lambda: file.exists() and re.search(r'"(tcp://[\d.:]+)"', file.read_text()))[1]
        processes.append(sweep := start_cli(*SWEEP, "--scheduler", address, cwd=tmp_path))
        wait_until(lambda: finished(tmp_path / "out"))
        processes.append(dask("worker", "--no-nanny", "--nthreads", "2"))
        doomed.kill()  # It has been the only worker, so the next run is its own.
        assert len(finished(tmp_path / "out")) == 1
        shutil.rmtree(tmp_path / "gate")
        sweep.communicate(timeout=120)
        assert (tmp_path / "out/runs.csv").read_bytes() == unbroken

        # The workers get neither the user's scenario nor their controller from the file system.
        scenario(tmp_path / "net", extra='<tripinfo-output value="trips.xml"/>')
        (tmp_path / "near.py").write_text("class Idle:\n def __init__(s, c): pass\n def step(s, t): return {}\n")
        own = ["--sumocfg", "net/n.sumocfg", "--controller", "near:Idle,none", "--penetration", "1", "--seeds", "1"]
        (tmp_path / "more.add.xml").write_text('<additional><vType id="more"/></additional>')
        own += ["--scheduler", address, "--json", "--no-report", "--out", "own", "--", "-a", "more.add.xml"]
        assert command("sweep", *own) == 0
        mine, none = json.loads(capsys.readouterr().out)
        assert mine["mean_delay_s"] == none["mean_delay_s"] > 0
        assert not list(tmp_path.glob("net/*trips.xml")) and len(list(tmp_path.glob("own/sumo/*/*trips.xml"))) == 2
    finally:
        for process in processes:
            process.kill()
            process.wait()
