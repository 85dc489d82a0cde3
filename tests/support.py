"""Helpers that many tests share."""

import itertools
import os
import subprocess
import sys
import time
from collections import defaultdict
from pathlib import Path
from xml.etree import ElementTree

import psutil
import pytest

from cavmerge import Context, Traffic
from cavmerge.bridge.process import installation
from cavmerge.cli import main
from cavmerge.control.corridor import Approach, Layout
from cavmerge.control.parameters import Parameters

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"
ENVIRONMENT = os.environ | {"PYTHONPATH": os.pathsep.join([str(ROOT / "src"), str(ROOT / "tests")])}
CAVMERGE = [sys.executable, "-m", "cavmerge"]
_REVISIONS = itertools.count()

needs_shared = pytest.mark.skipif(not SHARED.is_dir(), reason="the outside test data is absent")
posix_only = pytest.mark.skipif(sys.platform == "win32", reason="uses POSIX signals or limits")


def context(kind="zipper", step=0.1, ballistic=True, **parameters):
    road = Approach(300.0, -16.0, ((-300.0, 26.0),))
    return Context(Parameters(**parameters), Layout(kind, (road, road), 75.0), step, ballistic)


def command(*words):
    """Run a command in this process, and return its exit status. `cli` is for where the process matters."""
    with pytest.raises(SystemExit) as stop:
        main(list(map(str, words)))
    return stop.value.code or 0


def leave_undrawn(monkeypatch):
    """Have figures built, but neither laid out nor rendered."""
    monkeypatch.setattr("matplotlib.figure.Figure.savefig", lambda *_, **__: None)
    monkeypatch.setattr("matplotlib.layout_engine.ConstrainedLayoutEngine.execute", lambda *_: None)


def cli(*arguments, cwd, env=None, **options):
    words = [*CAVMERGE, *map(str, arguments)]
    done = subprocess.run(words, cwd=cwd, env=env or ENVIRONMENT, capture_output=True, text=True, **options)
    assert "Traceback" not in done.stderr, done.stderr
    return done


def start_cli(*arguments, cwd, env=None):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen([*CAVMERGE, *map(str, arguments)], cwd=cwd, env=env or ENVIRONMENT, **pipes)


def wait_until(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not (result := condition()):
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.02)
    return result


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def plain_sumo(*arguments):
    installation.run_program("sumo", list(map(str, arguments)))


def read_fcd(path):
    """Return SUMO's own record: by vehicle, rows of (time, lane, front position on it, speed)."""
    rows = defaultdict(list)
    for step in ElementTree.parse(path).getroot():
        for one in step:
            rows[one.get("id")].append(
                (float(step.get("time")), one.get("lane"), float(one.get("pos")), float(one.get("speed")))
            )
    return dict(rows)


def fcd_options(path):
    return ("--fcd-output", str(path), "--precision", "6")


def traffic(time, vehicles, road=None):
    """Lay hand-made vehicles, which know only their road, on the two merging lanes of a context."""
    road, ordered = road or context(), sorted(vehicles, key=lambda vehicle: -vehicle.position)
    lanes, ends = [[] for _ in road.corridor.lanes], tuple(approach.end for approach in road.layout.approaches)
    for vehicle in ordered:
        own = road.corridor.lanes[vehicle.road]
        has_joined = own.joins >= 0 and vehicle.position + vehicle.length >= own.end
        vehicle.lane, vehicle.stop_by = own.joins if has_joined else vehicle.road, ends[vehicle.road]
        vehicle.lane_ends = ends if vehicle.road and own.openings else ()
        lanes[vehicle.lane].append(vehicle)
    cavs = [vehicle for vehicle in ordered if vehicle.is_cav]
    return Traffic(time, ordered, cavs, next(_REVISIONS), lanes, cavs)
