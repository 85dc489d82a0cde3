import subprocess
import sys

import pytest

from support import ENVIRONMENT

# The listening thread ends the worker while the main thread is on its way to wait for the run.
RACE = """
import os, threading, time
from cavmerge.experiments.sweep import server

forks, leave, wait = server._Forks(), os._exit, os.waitid
is_leaving = threading.Event()

def slow_exit(status):
    is_leaving.set()
    time.sleep(0.3)
    leave(status)

def late_wait(*arguments):
    threading.Thread(target=forks.exit).start()
    is_leaving.wait()
    wait(*arguments)

server._work_in_fork = lambda *_: time.sleep(60)
os._exit, os.waitid = slow_exit, late_wait
forks.run(None)
print("answered")
"""


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks")
def test_a_worker_that_is_told_to_end_during_a_run_says_nothing_more():
    done = subprocess.run([sys.executable, "-c", RACE], env=ENVIRONMENT, capture_output=True, text=True, timeout=50)
    assert (done.returncode, done.stdout, done.stderr) == (0, "", "")
