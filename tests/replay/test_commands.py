"""`cavmerge replay` and `cavmerge explain`."""

import json
import re
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cavmerge
from cavmerge.results.reports.explanation.signals import Hold, SignalsAhead
from cavmerge.results.reports.replay import samples
from cavmerge.results.storage import tracks
from cavmerge.results.storage.scene import COUNT_EVERY, Event, LaneShape, Scenery
from recordings import MARKUP, record
from support import ROOT, command


def test_a_moment_names_the_rule_and_the_other_vehicle(filtered, tmp_path, capsys):
    frame = filtered.to_pandas("tracks")
    row = next(frame[frame.other.notna()].sort_values("accel_mps2").itertuples())
    moved = shutil.copytree(filtered.folder, tmp_path / "moved", ignore=shutil.ignore_patterns("sumo"))
    assert command("explain", moved, row.vehicle, "--at", row.time_s + 0.2, "--json") == 0
    answer = json.loads(capsys.readouterr().out)
    assert (answer["time_s"], answer["limited_by"], answer["other"]) == (row.time_s, row.limited_by, row.other)
    assert answer["text"].startswith(
        f"At {row.time_s} s, {row.vehicle} wanted {row.wanted_mps2:+.1f} m/s² and got {row.accel_mps2:+.1f} m/s². "
        f"The {row.limited_by} rule "
    )
    assert re.search(rf"{row.other}, which (was|had)", answer["text"])


def test_a_cut_in_and_a_refused_lane_change_are_told(tmp_path):
    def stage(api, _):
        time, vehicle = api.simulation.getTime(), api.vehicle
        if time == 1:
            vehicle.add("cav", "main", "cav", departLane="0", departPos="600", departSpeed="25")
            vehicle.add("human", "main", departLane="1", departPos="603", departSpeed="27")
            vehicle.setLaneChangeMode("human", 0)
            vehicle.setSpeed("human", 29)
        elif time == 4:
            vehicle.changeLane("human", 0, 5)
            vehicle.setSpeed("human", 20)

    class Leftward:
        def __init__(self, context):
            self.filter = cavmerge.SafetyFilter(context)

        def step(self, traffic):
            wish = cavmerge.Command(0.0, lane_change=int(traffic.time < 1.7))
            return self.filter.apply(traffic, {cav.id: wish for cav in traffic.corridor_cavs})

    frame = record(tmp_path, "motorway", stage, Leftward, vehicles=1, penetration=1, end=8).to_pandas("tracks")
    held = frame[(frame.vehicle == "cav") & (frame.other == "human") & (frame.time_s > 4)].time_s.min()
    beside, cut_in, trip = (cavmerge.explain(tmp_path, "cav", at).text for at in (1.5, held, None))
    assert "to the left, but the gap-ahead rule refused that because of human, which was alongside" in beside
    # It was 3 m ahead at 1 s, and had gained 4 m/s for nearly three seconds, less its own 5 m.
    assert re.search(r"behind human, which had cut in (8|9|10) m ahead at 4.0 s", cut_in)
    assert "From 1.5 s to 2.0 s, a change to the left was refused, by the gap-ahead rule" in trip


def test_the_causes_of_a_trips_loss_add_up_to_sumos_figure(filtered):
    for trip in filtered.trips[::2]:
        answer = cavmerge.explain(filtered.folder, trip["id"])
        assert sum(answer.facts["loss_by_cause_s"].values()) == pytest.approx(trip["trip_loss_s"], abs=0.25)
        assert (
            f"arrived at {trip['trip_arrival_s']} s" in answer.text
            and f"lost {trip['trip_loss_s']:.1f} s" in answer.text
        )


def test_a_trip_tells_the_lane_changes_of_sumos_own_output(tmp_path):
    options = ("--lanechange-output", str(tmp_path / "changes.xml"))
    run = record(tmp_path / "run", "motorway", controller="none", vehicles=8, sumo_options=options)
    truth = {(one.get("id"), float(one.get("time")), one.get("to")) for one in ElementTree.parse(options[1]).getroot()}
    told = {
        (trip["id"], float(time), lane)
        for trip in run.trips
        for time, lane in re.findall(
            r"At (\S+) s it changed to lane (\S+)\.", cavmerge.explain(run.folder, trip["id"]).text
        )
    }
    assert told == truth and len(truth) > 2


def test_a_wait_at_the_meter_is_put_down_to_it_and_no_other_loss_is(metered):
    frame = metered.to_pandas("tracks")
    standing = frame[(frame.lane == "ramp_0") & (frame.speed_mps < 0.1)]
    for trip in metered.trips[::2]:
        causes = cavmerge.explain(metered.folder, trip["id"]).facts["loss_by_cause_s"]
        waited = causes.get("waiting for the ramp meter on edge ramp", 0)
        assert waited >= 0.5 * (standing.vehicle == trip["id"]).sum() - 1  # It may stand a moment into the green.
        assert not waited or "ramp_0" in set(frame.lane[frame.vehicle == trip["id"]])
    queue = standing[standing.time_s == standing.time_s.mode()[0]].sort_values("lane_position_m")
    last, first = (
        cavmerge.explain(metered.folder, row.vehicle, row.time_s).text for row in queue.iloc[[0, -1]].itertuples()
    )
    assert "It was in the queue for the ramp meter" in last
    assert re.search("had to stop for the ramp meter on edge ramp, which was [012] m ahead and red", first)


@pytest.mark.parametrize(("taken", "is_held"), [("off_0", True), ("on_0", False)])
def test_a_signal_beyond_a_fork_holds_only_those_who_drive_there(filtered, taken, is_held):
    onward = {"in_0": [":J_w0_0", ":J_0_0", ":J_1_0"], ":J_0_0": ["on_0"], ":J_1_0": ["off_0"], "on_0": [], "off_0": []}
    onward |= {":J_w0_0": [":J_c0_0"], ":J_c0_0": [":J_w0_0"]}  # Pedestrians can walk in a circle.
    lanes = [LaneShape(name, 3.2, [(0, 0), (10, 0)], False, after, None) for name, after in onward.items()]
    row = tracks.read_states(filtered.folder, ["v3"])["v3"][0]
    rows = [row._replace(lane=lane, x_m=4, y_m=0, speed_mps=10, limited_by="") for lane in ("in_0", taken)]
    signals = SignalsAhead(Scenery(0.5, 0, 99, lanes, [], []), [Event(0, "red", lane="off_0")], rows)
    expected = Hold("the signal on edge off", "red", 6 + 10 + 10, in_queue=False)
    assert signals.holding(rows[0], follows=False) == (expected if is_held else None)


def test_a_time_of_day_is_read_across_midnight(metered, tmp_path, capsys):
    assert [cavmerge.explain(metered.folder, "v28", at).facts["time_s"] for at in ("23:59:50", "0:00:10")] == [50, 70]
    by_clock = cavmerge.replay(metered.folder, tmp_path / "a.html", begin="23:59:30", end="00:00:20", at="00:00")
    by_seconds = cavmerge.replay(metered.folder, tmp_path / "b.html", begin=30, end=80, at=60)
    assert by_clock.read_bytes() == by_seconds.read_bytes()
    assert command("replay", metered.folder, "--out", by_clock, "--at", "23:00") == 2
    assert "goes from 0.0 s (23:59) to" in capsys.readouterr().err


def test_a_controllers_own_rule_gets_a_sentence(hostile, capsys):
    assert command("explain", hostile.folder, MARKUP, "--at", 20, "--json") == 0
    answer = json.loads(capsys.readouterr().out, parse_constant=pytest.fail)
    assert answer["limited_by"] == MARKUP and f"The {MARKUP} rule limited it." in answer["text"]
    assert MARKUP in set(hostile.to_pandas("tracks").vehicle)
    assert answer["values"] == {"cost": 1.5, MARKUP: f"{MARKUP}\n\x1b[2J"}
    assert "Its controller noted cost = 1.5, </script>" in answer["text"] and answer["text"].isprintable()


@pytest.mark.parametrize("controller", ["paper", "fifo", "ocbf", "platoon"])
def test_a_method_without_the_filter_names_the_vehicle_that_it_brakes_for(controller, tmp_path):
    def stage(api, _):
        if api.simulation.getTime() == 15:  # The scenario's own vehicle has gone by now.
            api.vehicle.add("slow", "main", departPos="100", departSpeed="8")
            api.vehicle.setSpeed("slow", 8)
            api.vehicle.add("cav", "main", "cav", departSpeed="20")

    changes = {"control.safety_filter": controller == "paper", "sumo.step_s": 0.2}  # For `paper` it is the barrier.
    frame = record(tmp_path, "merge", stage, controller, vehicles=2, volume=200, penetration=1, end=30, **changes)
    rows = frame.to_pandas("tracks").query("vehicle == 'cav' and limited_by.notna()")
    answer = cavmerge.explain(tmp_path, "cav", rows.time_s[rows.accel_mps2.idxmin()])
    assert answer.facts["accel_mps2"] < 0 and "rule held it behind slow" in answer.text


def test_the_crossing_gap_names_the_vehicle_of_the_other_road_that_crossed_before(tmp_path):
    run = record(tmp_path, "merge", controller="throttle", vehicles=20, volume=2000, **{"sumo.step_s": 0.2})
    trips, rows = {trip["id"]: trip for trip in run.vehicles}, run.to_pandas("tracks")
    held = rows[rows.limited_by == "crossing-gap"].drop_duplicates(["vehicle", "other"])
    for row in held.itertuples():
        own, other = trips[row.vehicle], trips[row.other]
        assert own["road"] != other["road"] and 0 < own["crossing_time_s"] - other["crossing_time_s"] < 4
    assert f"crossing too soon after {row.other}" in cavmerge.explain(tmp_path, row.vehicle, row.time_s).text


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("explain RUN V3", "has no vehicle 'V3'. Did you mean 'v3'?"),
        ("explain RUN v3 --at 900", "was not on the road at 900.0 s. It drove from"),
        ("explain RUN v3 --at nan", "is not a time"),
        ("explain nowhere v3", "there is no folder nowhere"),
        ("explain . v3", "is not the folder of one run"),
        ("explain cut v3", "tracks.csv.gz is damaged"),
        ("replay cut --out a.html", "tracks.csv.gz is damaged"),
        ("replay RUN --out summary.json", "must end in .html"),
        ("replay RUN --out a.html --from 900", "holds no step. The tracks go from 0.0 s to"),
        ("replay RUN --out a.html --from 9.1 --to 9.2", "holds no step"),
        ("replay RUN --out a.html --at 900", "outside the replay"),
        ("replay RUN --out a.html --from 20 --at 10", "outside the replay, which goes from 20.0 s"),
        ("replay RUN --out a.html --to 1 --vehicle v13", "v13 was not on the road from 0 s to 1 s"),
        ("replay RUN --out a.html --at 16:30", "has no time of day"),
        ("explain RUN v3 --at 16:75", "is not a time"),
        ("replay RUN --out a.html --from 9 --to 3", "has to be before"),
        ("replay RUN --out a.html --vehicle v99", "no vehicle 'v99'"),
        ("replay RUN --out cut/summary.json/a.html", "cannot write"),
    ],
)
@pytest.mark.usefixtures("in_tmp_path")
def test_bad_input_gets_a_clear_error(filtered, tmp_path, capsys, words, message):
    cut = shutil.copytree(filtered.folder, tmp_path / "cut") / "tracks.csv.gz"
    cut.write_bytes(cut.read_bytes()[:-2000])
    assert command(*(filtered.folder if word == "RUN" else word for word in words.split())) == 2
    assert message in capsys.readouterr().err and not (tmp_path / "a.html").exists()


@pytest.mark.usefixtures("undrawn")
def test_a_report_links_its_replay_and_an_old_folder_says_that_it_has_none(hostile, tmp_path, capsys):
    new, old = (
        shutil.copytree(source, tmp_path / source.name)
        for source in (hostile.folder, ROOT / "tests/results/stored/0.1.0/run")
    )
    assert command("report", new) == command("report", old) == 0
    assert "Watch this run</a>" in (new / "report.html").read_text("utf-8") and (new / "replay.html").exists()
    assert "has no replay" in (old / "report.html").read_text("utf-8") and not (old / "replay.html").exists()
    assert command("replay", old, "--out", tmp_path / "a.html") == 2
    assert "has no tracks" in capsys.readouterr().err


@pytest.mark.usefixtures("in_tmp_path")
def test_a_replay_replaces_only_a_replay_that_nobody_has_edited(hostile, capsys):
    page = Path("a.html")
    assert command("replay", hostile.folder, "--out", page) == 0
    first = page.read_bytes()
    assert command("replay", hostile.folder, "--out", page, "--at", 2) == 0 and page.read_bytes() != first
    for own in (b"", b"my own page", first.replace(b"<body>", b"<body>My notes"), first + b"My notes"):
        page.write_bytes(own)
        assert command("replay", hostile.folder, "--out", page) == 2 and page.read_bytes() == own
        assert "choose another --out" in capsys.readouterr().err


@settings(max_examples=50)
@given(st.sampled_from([0.1, 0.3, 0.5, 1.0, 3.0]), st.integers(1, 2500), st.integers(1, 4000), st.floats(0, 1))
def test_any_run_fits_the_page_and_keeps_the_time_asked_for(step, periods, vehicles, share):
    begin, length = 3600.0, periods * COUNT_EVERY - step
    run = Scenery(step, begin, begin + length, [], [], [], [round(vehicles * COUNT_EVERY / step)] * periods)
    span = samples.choose([run], None, None, at := begin + share * length)
    frames = span.frames(run)
    assert 0 < frames.count * vehicles <= 1.01 * samples.MAX_SAMPLES and span.begin <= at <= span.end
    assert frames.interval <= max(step, samples.LONGEST_INTERVAL) and frames.last <= run.end + 1e-6
    if sum(run.rows) <= samples.MAX_SAMPLES:
        assert (frames.first, frames.stride, span.shortened) == (begin, 1, False)
