"""Whatever else is in the user's folder, environment and Python, a run works and its output is clean."""

import json
import signal
import subprocess
import sys

import psutil
import pytest

import cavmerge
from cavmerge.bridge.process import installation
from cavmerge.errors import Notice
from controllers import Blind
from support import ENVIRONMENT, cli, posix_only

SMALL = ["--vehicles", "3", "--penetration", "1", "--volume", "1200", "--json"]
ONE_RUN = ["--seeds", "1", "--jobs", "1", "--no-report", "--out", "swept"]
NOISY = """
import atexit, os, sys
atexit.register(print, "at exit")
print("on import")
class Noisy:
    def __init__(self, context):
        os.write(1, b"native")
        print("original", file=sys.__stdout__)
        assert not sys.stdin.read()
    def step(self, traffic):
        return {}
"""


@pytest.mark.parametrize("command", [["run", "--backend", "traci"], ["sweep", *ONE_RUN]])
def test_no_file_shadows_a_module_and_nothing_printed_reaches_the_json(tmp_path, command):
    for name in ("sumo", "traci", "libsumo", "sumolib", "random", "pydantic", "json"):
        (tmp_path / f"{name}.py").write_text("raise SystemExit('a script of the user')")
    (tmp_path / "noisy.py").write_text(NOISY)
    environment = ENVIRONMENT | {"LIBSUMO_AS_TRACI": "1"}
    done = cli(*command, *SMALL, "--controller", "noisy:Noisy", cwd=tmp_path, env=environment, input="", timeout=60)
    result = json.loads(done.stdout)
    assert (result[0] if command[0] == "sweep" else result)["vehicles_crossed"] == 3


def test_a_script_may_be_called_sumo_and_take_libsumo_as_traci(tmp_path):
    (tmp_path / "sumo.py").write_text(
        "import cavmerge\n"
        "assert cavmerge.run(vehicles=2, out='run').summary['vehicles_crossed'] == 2\n"
        "assert cavmerge.sweep(vehicles=2, penetration=1, volume=900, seeds=1, report=False, out='o')[0]['cavs'] == 2\n"
        "import traci\n"
        "traci.start(['sumo', '-c', 'run/sumo/run.sumocfg'])\n"
        "merge = cavmerge.attach(traci, penetration=1)\n"
        "for _ in range(300): traci.simulationStep()\n"
        "assert traci.isLibsumo() and merge.summary()['vehicles_crossed'] == 2\n"
    )
    environment = ENVIRONMENT | {"LIBSUMO_AS_TRACI": "1"}
    done = subprocess.run([sys.executable, "sumo.py"], cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, ""), done.stderr


def test_without_libsumo_the_socket_gives_the_same_run_and_one_note(tmp_path):
    (tmp_path / "site").mkdir()
    (tmp_path / "site/sitecustomize.py").write_text("import sys\nsys.modules['libsumo'] = None")
    path = f"{tmp_path / 'site'}{';' if sys.platform == 'win32' else ':'}{ENVIRONMENT['PYTHONPATH']}"
    done = cli("run", *SMALL, cwd=tmp_path, env=ENVIRONMENT | {"PYTHONPATH": path})
    assert json.loads(done.stdout) == cavmerge.run(vehicles=3, penetration=1).summary
    assert done.stderr.count("Note: libsumo is not installed") == 1


def test_the_version_is_that_of_the_sumo_that_ran(monkeypatch):
    real = installation.run_program("sumo", ["--version"]).split()[3]
    monkeypatch.setattr(installation, "version", lambda: "1.0.0")
    with pytest.warns(Notice, match=f"libsumo is SUMO {real}, but .* are 1.0.0"):
        assert cavmerge.run(vehicles=1).summary["sumo_version"] == real


@posix_only
def test_a_crash_of_sumo_names_its_signal():
    class Saboteur(Blind):
        def __init__(self, context):
            (self.sumo,) = (one for one in psutil.Process().children() if "--remote-port" in " ".join(one.cmdline()))

        def step(self, traffic):
            self.sumo.send_signal(signal.SIGKILL)
            return {}

    with pytest.raises(cavmerge.CavmergeError, match="SUMO ended with signal SIGKILL"):
        cavmerge.run(vehicles=1, backend="traci", controller=Saboteur)
