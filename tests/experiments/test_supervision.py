"""A user's controller that exits, hangs or crashes: the error names it, and no process is left."""

import json
import signal
import textwrap

import psutil
import pytest

import cavmerge
from support import is_gone, posix_only, start_cli, wait_until

ONE = {"vehicles": 1, "penetration": 1}
BATCH = {**ONE, "volume": 1200, "seeds": 1, "jobs": 1, "report": False}
HASTY = {"control.step_limit_s": 0.2}
pytestmark = pytest.mark.usefixtures("in_tmp_path")


def write(folder, step="pass", init="pass", top=""):
    """Write a controller that does `step` from t = 1 s on."""
    (folder / "bad.py").write_text(
        f"import os, pathlib, subprocess, sys, time\n{top}\n"
        f"class Bad:\n    def __init__(self, context):\n        {init}\n"
        f"    def step(self, traffic):\n        if traffic.time > 0.95:\n{textwrap.indent(step, ' ' * 12)}\n"
        "        return {}\n"
    )
    return "bad.py:Bad"


@pytest.mark.parametrize(
    ("code", "message"),
    [
        ({"step": "sys.exit(0)"}, r"bad.py:Bad: at t = 1.00 s the controller called exit\(0\).*bad.py, line 8"),
        ({"init": "sys.exit('no licence')"}, r"bad.py:Bad: as it was loaded, the controller called exit.*no licence"),
        ({"top": "sys.exit(3)"}, r"'bad.py:Bad' called exit\(3\) at import"),
        ({"step": "raise GeneratorExit"}, r"bad.py:Bad: at t = 1.00 s the controller failed: GeneratorExit"),
        ({"step": "1 / 0"}, r"bad.py:Bad: at t = 1.00 s the controller failed.*ZeroDivisionError"),
    ],
)
def test_an_exit_is_an_error_that_names_the_controller(tmp_path, code, message):
    with pytest.raises(cavmerge.CavmergeError, match=message):
        cavmerge.run(controller=write(tmp_path, **code), **ONE)


@posix_only
@pytest.mark.parametrize(
    "code",
    [
        {"step": "while True: pass"},
        {"step": "try: time.sleep(99)\nexcept BaseException: pass"},
        {"init": "time.sleep(99)"},
        {"top": "time.sleep(99)"},
    ],
)
def test_a_call_has_a_time_limit(tmp_path, code):
    before = psutil.Process().children()
    with pytest.raises(
        cavmerge.ControllerError, match=r"bad.py:Bad: .* did not return within the time limit of 0\.[26]"
    ):
        cavmerge.run(controller=write(tmp_path, **code), settings=HASTY, **ONE)
    assert set(psutil.Process().children()) <= set(before)  # One of an earlier test may have ended meanwhile.


@posix_only
@pytest.mark.usefixtures("warm_worker")
def test_a_hang_in_native_code_costs_no_other_result_and_leaves_no_process(tmp_path):
    start = "pathlib.Path('pid').write_text(str(subprocess.Popen(['sleep', '99']).pid))"
    name = write(tmp_path, step="sum(range(10**14))", init=start)
    bad, good = cavmerge.sweep(controller=[name, "none"], settings=HASTY, out="out", **BATCH)
    assert (bad["status"], good["status"]) == ("failed", "finished")
    assert bad["error"].startswith("bad.py:Bad: at t = 1.00 s the controller did not return within the time limit")
    pid = int((tmp_path / "pid").read_text())
    wait_until(lambda: not psutil.pid_exists(pid) or is_gone(psutil.Process(pid)))


@pytest.mark.usefixtures("warm_worker")
def test_the_end_of_a_workers_process_is_laid_to_the_controller(tmp_path):
    (row,) = cavmerge.sweep(controller=write(tmp_path, "os._exit(0)"), out="out", **BATCH)
    assert (
        row["error"].startswith("bad.py:Bad: at t = 1.00 s the controller exited or crashed")
        and "status 0" in row["error"]
    )


@posix_only
@pytest.mark.usefixtures("warm_worker")
def test_a_benchmark_gives_up_on_a_controller_that_hangs(tmp_path, undrawn):
    name = write(tmp_path, "open('calls', 'a').write('x'); time.sleep(99)")
    options = {"suite": "merge", "seeds": 6, "jobs": 1, "baselines": [], "settings": HASTY}
    reference, bad = cavmerge.benchmark(name, out="out", **ONE, **options).table
    assert (reference["status"], bad["status"], bad["runs_failed"]) == ("ok", "failed", 6)
    assert len((tmp_path / "calls").read_text()) <= 2


@posix_only
def test_one_sigterm_ends_a_run_whose_controller_is_stuck(tmp_path):
    name = write(
        tmp_path, "open('stuck', 'w').close()\nwhile True:\n    try: time.sleep(1)\n    except Exception: pass"
    )
    process = start_cli("run", "--vehicles", 1, "--controller", name, "--json", "--out", "out", cwd=tmp_path)
    wait_until((tmp_path / "stuck").exists)
    helpers = psutil.Process(process.pid).children(recursive=True)
    process.send_signal(signal.SIGTERM)
    printed, errors = process.communicate(timeout=15)
    assert (process.returncode, json.loads(printed)["status"]) == (130, "interrupted") and "Traceback" not in errors
    assert all(map(is_gone, helpers))
