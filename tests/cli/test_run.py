import json
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import psutil
import pytest

from cavmerge import CavmergeError
from cavmerge.bridge.process.installation import check_libraries
from support import ENVIRONMENT, ROOT, command, is_gone, posix_only, start_cli, wait_until

PROMISED = """format_version sumo_version scenario controller penetration volume seed status vehicles cavs
vehicles_crossed cavs_controlled mean_travel_time_s mean_entry_wait_s mean_delay_s outflow_veh_h mean_energy_j_kg
collisions teleports min_crossing_gap_s"""


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
def test_json_is_all_of_standard_output_and_the_folder_repeats_the_run(tmp_path, capsys, backend):
    out = tmp_path / "my runs, café"
    words = [sys.executable, ROOT / "run_cosim.py", "--penetration", "60%", "--vehicles", "10", "--json"]
    words += ["--backend", backend, "--out", out, "--", "--verbose"]
    stale = ENVIRONMENT | {"SUMO_HOME": str(tmp_path / "gone")}
    summary = json.loads(subprocess.run(words, env=stale, capture_output=True, check=True).stdout)
    assert set(PROMISED.split()) <= summary.keys()
    assert summary == json.loads((out / "summary.json").read_text())
    assert (summary["cavs"], len((out / "vehicles.csv").read_text().splitlines())) == (6, 11)
    assert command("run", "--scenario", out / "scenario.toml", "--json", "--out", tmp_path / "again") == 0
    assert json.loads(capsys.readouterr().out) == summary


@pytest.mark.usefixtures("in_tmp_path")
def test_collisions_are_stated_loudly(capsys):
    assert command("run", "--controller", "controllers:Blind", "--vehicles", "40", "--volume", "1800") == 0
    output, errors = capsys.readouterr()
    assert "COLLISIONS" in output and "HDVs" in output and "Running headless" in errors


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["--scenario", "mrege"], 2, "Did you mean 'merge'"),
        (["--penetraton", "1"], 2, "Did you mean '--penetration'"),
        (["--set", "road.exit_m"], 2, "SECTION.KEY=VALUE"),
        (["--sumocfg", "missing.sumocfg"], 2, "there is no file"),
        (["--", "--no-such-option"], 2, "No option with the name 'no-such-option'"),
        (["--controller", "controllers:Parked", "--vehicles", "10"], 1, "Gridlock"),
        (["--controller", "controllers:Raises", "--penetration", "1"], 1, "vehicle 'v2'"),
    ],
)
@pytest.mark.usefixtures("in_tmp_path")
def test_exit_status_and_message(tmp_path, capsys, arguments, status, message):
    assert command("run", "--out", "out", *arguments) == status and message in capsys.readouterr().err
    assert (tmp_path / "out").exists() == (status == 1)


@pytest.mark.usefixtures("in_tmp_path")
def test_earlier_results_are_kept_and_an_unusable_folder_fails_first(tmp_path, capsys):
    (tmp_path / "summary.json").write_text("mine")
    for out, message in ((".", "already holds summary.json"), ("summary.json/below", "cannot write")):
        assert command("run", "--vehicles", "1000000", "--out", out) == 2 and message in capsys.readouterr().err
    assert (tmp_path / "summary.json").read_text() == "mine"


@pytest.mark.usefixtures("in_tmp_path")
def test_a_copied_run_names_no_folder_and_uses_the_copys_controller():
    code = "class Mine:\n    def __init__(self, context): ...\n    def step(self, traffic): return {}\n"
    Path("first").mkdir()
    Path("first/mine.py").write_text(code.replace("{}", "1 / 0"))
    assert command("run", "--controller", f"{Path.cwd()}/first/mine.py:Mine", "--vehicles", 2, "--out", "first/o") == 1
    files = [file for file in Path("first/o").rglob("*") if file.is_file()]
    assert not [file for file in files if bytes(Path.cwd()) in file.read_bytes()]
    shutil.copytree("first", "copy")
    Path("copy/mine.py").write_text(code)
    assert command("run", "--scenario", "copy/o/scenario.toml", "--out", "again") == 0


@posix_only
@pytest.mark.parametrize(
    ("victim", "number", "code", "status"),
    [("python", signal.SIGINT, 130, "interrupted"), ("sumo", 9, 1, "failed"), ("python", 9, -9, None)],
)
def test_no_sumo_outlives_a_run(tmp_path, victim, number, code, status):
    arguments = ["--vehicles", "5000", "--backend", "traci", "--json", "--out", "out", "--", "--fcd-output", "f.xml"]
    process = start_cli("run", *arguments, cwd=tmp_path)
    wait_until(lambda: (tmp_path / "f.xml").exists() and (tmp_path / "f.xml").stat().st_size > 20_000)
    children = psutil.Process(process.pid).children(recursive=True)
    (sumo,) = (child for child in children if child.name() == "sumo")
    (sumo if victim == "sumo" else process).send_signal(number)
    output, errors = process.communicate(timeout=60)
    assert process.returncode == code and "Traceback" not in errors
    assert status is None or json.loads(output)["status"] == status
    wait_until(lambda: all(map(is_gone, children)))
    assert command("run", "--vehicles", "1", "--out", tmp_path / "out") == 0
    assert (tmp_path / "out/kept/1/summary.json").exists() == (status is not None)
    assert command("run", "--vehicles", "1", "--out", tmp_path / "out") == 2


def test_a_missing_system_library_names_the_packages():
    with pytest.raises(CavmergeError, match=r"(?s)libGL\.so\.1.*apt-get install libgl1"):
        check_libraries("sumo: error while loading shared libraries: libGL.so.1: cannot open shared object file")
