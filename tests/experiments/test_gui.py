"""The real sumo-gui, on a virtual display."""

import json
import re
import shutil
import subprocess
from contextlib import nullcontext
from functools import partial
from itertools import pairwise
from types import SimpleNamespace

import numpy as np
import psutil
import pytest
from PIL import Image, ImageColor

import cavmerge
from cavmerge.bridge.gui import VIEW
from cavmerge.control.parts import Parts
from cavmerge.control.safety.following import PaperBarrier
from cavmerge.experiments.result import RunResult
from cavmerge.experiments.simulation import simulate
from cavmerge.experiments.viewing import Viewing, title
from cavmerge.results.reports import palette
from cavmerge.scenario.loading import load
from support import ENVIRONMENT, cli, is_gone, start_cli, wait_until

PAPER_RUN = {"vehicles": 12, "volume": 2400, "penetration": 0.5, "sumo.step_s": 0.2}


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


@pytest.fixture(scope="module")
def drawn(display):
    """For each step of `paper`: the overlay's lines and labels, and SUMO's vehicles once that step is done."""
    scenario, steps = load("paper", {**PAPER_RUN, "controller": "paper"}), []

    def read(api, loop):
        def after_step():
            if steps:
                steps[-1].vehicles = {
                    name: (np.array(api.vehicle.getPosition(name)), api.vehicle.getSpeed(name))
                    for name in api.vehicle.getIDList()
                }
            names = [one for one in api.polygon.getIDList() if re.match("cavmerge:(projection|predi|limit|safe)", one)]
            lines = {one.removeprefix("cavmerge:"): np.array(api.polygon.getShape(one)) for one in names}
            gaps = [one for one in api.poi.getIDList() if one.startswith("cavmerge:text gap")]
            gaps = {one.split()[-1]: api.poi.getParameter(one, "label") for one in gaps}
            steps.append(SimpleNamespace(time=loop.clock, lines=lines, gaps=gaps, vehicles={}))

        return nullcontext(after_step)

    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("DISPLAY", display["DISPLAY"])
        outcome = simulate(scenario, gui=True, watchers=[partial(Viewing(speed=1000).watch, scenario), read])
    return steps[:-1], RunResult.of(outcome, None)


def lines_of(kind, steps):
    found = [
        (step, key.removeprefix(f"{kind} "), line)
        for step in steps
        for key, line in step.lines.items()
        if key.startswith(kind)
    ]
    assert len(found) > 5
    return found


def test_drawing_the_method_changes_no_result(drawn):
    assert drawn[1].summary == cavmerge.run("paper", controller="paper", **PAPER_RUN).summary


def test_a_projection_is_on_the_other_road_and_as_far_from_the_junction(drawn):
    for step, name, line in lines_of("projection", drawn[0]):
        front, projected = step.vehicles[name][0], line[4:6].mean(axis=0)
        assert np.linalg.norm(projected) == pytest.approx(np.linalg.norm(front), abs=1.5)  # The junction is at (0, 0).
        assert np.linalg.norm(front) < 80
        assert (abs(front[1] + 1.6) < 0.01) != (abs(projected[1] + 1.6) < 0.01)  # Just one is on the main road's lane.


def test_a_filtered_cav_has_the_papers_safe_gap_and_a_line_to_another_vehicle(drawn):
    for step, name, line in lines_of("safe gap", drawn[0]):
        front, speed = step.vehicles[name]
        assert np.linalg.norm(line[0] - front) < 0.5
        # Equation (24) with d_sf = 7 m and 1 s, less the car's 5 m. The speed is that of one step later.
        assert np.linalg.norm(line[-1] - line[0]) == pytest.approx(2 + speed, abs=2.5)
        end = step.lines[f"limit {name}"][-1]
        to_fronts = [np.linalg.norm(place - end) for other, (place, _) in step.vehicles.items() if other != name]
        if np.linalg.norm(end) > 15:  # Nearer to the junction, the leader's trip may end in this step.
            assert pytest.approx(5, abs=1) in to_fronts  # It ends at a rear bumper, on a map that is not to scale.


def test_a_humans_arrow_ends_about_where_they_are_two_seconds_later(drawn):
    at = {round(step.time, 1): step.vehicles for step in drawn[0]}
    errors = [
        np.linalg.norm(line[-2] - later[name][0])
        for step, name, line in lines_of("prediction", drawn[0])
        if name in (later := at.get(round(step.time + 2, 1), {}))
    ]
    assert np.median(errors) < 8  # They drive about 45 m in that time.


def test_the_chart_gives_the_gap_of_two_vehicles_that_have_crossed(drawn):
    steps, result = drawn
    crossed = sorted((one for one in result.vehicles if one["crossing_time_s"]), key=lambda one: one["crossing_time_s"])
    checked = 0
    for first, second in pairwise(crossed[:-1]):  # The run ends as the last one crosses.
        gap = second["crossing_time_s"] - first["crossing_time_s"]
        if first["road"] != second["road"] and gap < 2.2:
            step = next(step for step in steps if step.time > second["crossing_time_s"] + 0.4)
            assert float(step.gaps[second["id"]].removesuffix(" s")) == pytest.approx(gap, abs=0.06)
            checked += 1
    assert checked


def test_the_title_names_the_parts():
    class Mine:
        pass

    parts = Parts()
    parts.used = {"barrier": PaperBarrier, "predictor": Mine}
    shown = title(load("merge", {"penetration": 0.6}), parts)
    assert shown == "merge, 60% CAVs, controller robust (predictor: Mine, barrier: paper)"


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
