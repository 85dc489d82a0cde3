"""No worker outlives its command, and no run its worker."""

import subprocess
import sys

import psutil
import pytest

from support import ENVIRONMENT, is_gone, wait_until

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")

# The listening thread ends the run while the main thread is on its way to wait for it.
RACE = """
import os, threading, time
from cavmerge.experiments.workers import worker

forks, wait, stopped = worker._Forks(), os.waitid, threading.Event()

def leave():
    forks.stop()
    stopped.set()
    time.sleep(0.3)
    os._exit(0)

def late_wait(*arguments):
    threading.Thread(target=leave).start()
    stopped.wait()
    wait(*arguments)

worker._work_in_fork = lambda *_: time.sleep(60)
os.waitid = late_wait
forks.run(None)
print("answered")
"""
# It has no `__main__` guard, and its controller is stuck with no time limit.
STUCK = """
import time
import cavmerge

class Stuck:
    def __init__(self, context):
        open("stuck", "w").close()
        time.sleep(600)

options = {"controller": Stuck, "vehicles": 2, "penetration": 1, "settings": {"control.step_limit_s": 0}}
"""
SWEEP = "cavmerge.sweep(out='out', seeds=1, volume=1200, report=False, **options)"
ENVIRONMENT_RESET = """
import cavmerge.rl
from cavmerge.rl import player

class Stuck(Stuck):
    def __init__(self, context):
        player.GRACE = 0.1
        super().__init__(context)

cavmerge.rl.MergeEnv(**options | {"controller": Stuck}).reset()
"""


def test_a_worker_that_is_told_to_end_during_a_run_says_nothing_more():
    done = subprocess.run([sys.executable, "-c", RACE], env=ENVIRONMENT, capture_output=True, text=True, timeout=50)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")


@pytest.mark.parametrize(
    ("call", "with_worker"), [(SWEEP, False), (SWEEP, True), (ENVIRONMENT_RESET, False)], ids=["sweep", "both", "rl"]
)
def test_a_stuck_run_ends_when_the_script_is_killed(tmp_path, call, with_worker):
    (tmp_path / "script.py").write_text(STUCK + call)
    environment = ENVIRONMENT | {"TMPDIR": str(tmp_path)}
    with subprocess.Popen([sys.executable, "script.py"], cwd=tmp_path, env=environment) as script:
        wait_until((tmp_path / "stuck").exists)
        worker, *others = psutil.Process(script.pid).children(recursive=True)
        if with_worker:
            worker.suspend()  # So that it cannot end its run before it is killed too.
        script.kill()
        if with_worker:
            worker.kill()
    wait_until(lambda: all(map(is_gone, [worker, *others])))
