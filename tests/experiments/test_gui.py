"""The real sumo-gui, on a virtual display."""

import json
import shutil
import subprocess
from contextlib import nullcontext
from functools import partial

import numpy as np
import psutil
import pytest
from PIL import Image, ImageColor

import cavmerge
from cavmerge.bridge.gui import VIEW
from cavmerge.experiments.simulation import simulate
from cavmerge.experiments.viewing import Viewing
from cavmerge.results.reports import palette
from cavmerge.scenario.loading import load
from support import ENVIRONMENT, cli, is_gone, start_cli, wait_until


@pytest.fixture(scope="module")
def display():
    if not shutil.which("Xvfb"):
        pytest.skip("Xvfb is not installed")
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1500x900x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        yield ENVIRONMENT | {"DISPLAY": f":{server.stdout.readline().strip()}"}
        server.terminate()


def test_the_gui_shows_zones_and_both_kinds_of_vehicle_and_changes_no_result(tmp_path, display):
    view = ["--gui", "--speed", "1000", "--record", "a.gif", "--record-from", "20", "--record-seconds", "1"]
    done = cli("run", "--vehicles", "12", "--volume", "1800", "--json", *view, cwd=tmp_path, env=display)
    assert json.loads(done.stdout) == cavmerge.run(vehicles=12, volume=1800).summary
    picture = np.asarray(Image.open(tmp_path / "a.gif").convert("RGB")).astype(int)
    roads = picture[len(picture) // 6 : -len(picture) // 5]  # Without the labels and the legend.
    for colour in (
        palette.CONTROL_ZONE,
        palette.MERGING_ZONE,
        palette.CONFLICT_POINT,
        palette.HDV,
        palette.MODE_COLOURS["plan"],
    ):
        match = np.abs(roads - ImageColor.getrgb(colour)).max(axis=2) < 10
        solid = match[:-2, :-2] & match[2:, 2:] & match[:-2, 2:] & match[2:, :-2]  # Not a lane marking.
        assert solid.sum() > 40, colour


def test_the_motorway_opens_on_its_merge_with_lane_markings_and_cars_to_scale(tmp_path, display, monkeypatch):
    monkeypatch.setenv("DISPLAY", display["DISPLAY"])
    scenario, seen = load("motorway", {"vehicles": 1, "penetration": 0, "drivers.truck_share": 0, "end": 55}), {}

    def photograph(api, _):
        def after_step():
            if not seen and api.edge.getLastStepVehicleIDs("acceleration"):
                seen["boundary"] = api.gui.getBoundary(VIEW)
                api.gui.screenshot(VIEW, str(tmp_path / "road.png"))

        return nullcontext(after_step)

    simulate(scenario, gui=True, watchers=[partial(Viewing(speed=1000).watch, scenario), photograph])
    picture = np.asarray(Image.open(tmp_path / "road.png").convert("RGB"))
    (left, _), (right, top) = seen["boundary"]
    assert -150 < left < 0 and 250 < right < 400  # The acceleration lane lies between 0 and 250 m.
    scale = picture.shape[1] / (right - left)
    road = picture[
        round((top + 0.5) * scale) : round((top + 9) * scale), round(-left * scale) : round((240 - left) * scale)
    ]
    assert (road.max(axis=2) < 30).any(axis=0).sum() / scale == pytest.approx(5, abs=1)
    assert (road.min(axis=2) > 240).any(axis=0).mean() == pytest.approx(0.5, abs=0.15)


def test_a_cavs_parameter_dialog_holds_its_state(display, monkeypatch):
    monkeypatch.setenv("DISPLAY", display["DISPLAY"])
    scenario, shown = load("merge", {"vehicles": 2, "penetration": 1, "end": 8}), {}

    def read(api, loop):
        def after_step():
            if (track := loop.observer.tracks.get("v1")) and track.command:
                shown.update({key: api.vehicle.getParameter("v1", f"cavmerge {key}") for key in ("leader", "h [m/s]")})
                assert shown == {"leader": "v0", "h [m/s]": f"{track.command.barrier:.2f}"}

        return nullcontext(after_step)

    simulate(scenario, gui=True, watchers=[partial(Viewing(speed=1000).watch, scenario), read])
    assert shown


def test_closing_the_window_gives_the_summary_so_far(tmp_path, display):
    if not shutil.which("xdotool"):
        pytest.skip("xdotool is not installed")
    process = start_cli("run", "--gui", "--json", "--report", "--out", "out", cwd=tmp_path, env=display)
    wait_until(lambda: any(tmp_path.rglob("trajectories.csv")))  # It is a draft until the run has ended.
    (gui,) = (one for one in psutil.Process(process.pid).children(recursive=True) if "sumo-gui" in one.name())

    def quit_by_menu_key():
        subprocess.run(["xdotool", "mousemove", "700", "400", "key", "ctrl+q"], env=display, check=True)
        return is_gone(gui)

    wait_until(quit_by_menu_key)
    output, errors = process.communicate(timeout=60)
    assert (process.returncode, json.loads(output)["status"]) == (130, "interrupted")
    assert "Traceback" not in errors


def test_gui_without_a_display_is_refused(tmp_path):
    done = cli("run", "--gui", cwd=tmp_path, env=ENVIRONMENT | {"DISPLAY": ""})
    assert done.returncode == 2 and "needs a display" in done.stderr
