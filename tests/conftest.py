import compileall
import gc
import os
import shutil
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from cavmerge.compiled import builds

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")

if not builds.in_use():
    os.environ[builds.PURE] = "1"  # So that no test's process starts to compile the checkout.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # NumPy's idle threads would spin in every process.
if sys.dont_write_bytecode:  # Else each of the tests' many processes would parse the package anew.
    compileall.compile_dir(Path(builds.__file__).parents[1], quiet=2)


def pytest_collection_finish():
    """Spare the garbage collector the tests and their libraries, which stay to the end. It took a tenth of the time."""
    gc.freeze()
    gc.set_threshold(20_000)


def pytest_report_header():
    return f"cavmerge: {'compiled' if builds.in_use() else 'pure Python'}"


@pytest.fixture
def in_tmp_path(tmp_path, monkeypatch):
    """Work in `tmp_path`. Loading a user's controller adds to the path, so that is restored too."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", list(sys.path))


@pytest.fixture(scope="session")
def lasting_worker():
    from cavmerge.experiments.workers.worker import Worker

    class Lasting(Worker):
        def close(self):
            pass

    yield (worker := Lasting())
    Worker.close(worker)


@pytest.fixture(scope="session")
def own_software():
    from cavmerge.experiments.workers.software import software

    return software()


@pytest.fixture
def warm_worker(lasting_worker, own_software, monkeypatch):
    """Give this process's sweeps one real worker that outlives them. Starting one costs as much as 25 small runs.

    It keeps the folder and the environment of the test that started it. The software's digest is taken once too.
    """
    from cavmerge.experiments.workers import pool

    local = pool.local
    monkeypatch.setattr(pool, "Worker", lambda _: lasting_worker)
    monkeypatch.setattr(pool, "local", lambda count, **_: local(1))
    for module in ("workers.pool", "sweep.inputs", "sweep.stored_runs"):
        monkeypatch.setattr(f"cavmerge.experiments.{module}.software", own_software.copy)


@pytest.fixture
def undrawn(monkeypatch):
    """Build a report's figures, but do not render them. It is for figures that another test renders."""
    from support import leave_undrawn

    leave_undrawn(monkeypatch)


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    flags = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        assert not os.environ.get("CI"), "the tests of the pages need Chromium"
        pytest.skip("Chromium is not installed")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=flags)


@pytest.fixture
def quick_connect(monkeypatch):
    """Have `traci.start` wait for SUMO as long as ever, but in steps of 20 ms in place of 1 s."""
    from traci import main

    connect = main.connect

    def often(port, retries, host, process, wait, *rest):
        return connect(port, 50 * retries, host, process, wait / 50, *rest)

    monkeypatch.setattr(main, "connect", often)
