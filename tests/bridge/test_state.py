"""The frame and the events, against SUMO's own output files."""

from contextlib import nullcontext
from xml.etree import ElementTree

import pytest

from cavmerge.bridge.state.frame import Frame
from cavmerge.experiments.simulation import simulate
from cavmerge.scenario.loading import load
from support import fcd_options


def watched(look, factory=None, **changes):
    """Run the motorway, and call `look` with the loop's events after every step."""
    watchers = [lambda _, loop: nullcontext(lambda: look(loop.events))]
    outcome = simulate(load("motorway", changes), factory, watchers=watchers)
    assert outcome.error is None
    return outcome.summary


def test_a_frame_holds_what_the_fcd_output_does(tmp_path):
    ours = {}

    def look(events):
        frame = events.frame
        columns = frame.positions, frame.offsets, frame.speeds, frame.accelerations
        ours.update({(frame.time, name): (frame.lanes[name], [one[name] for one in columns]) for name in frame.names})

    asked = ("--fcd-output.attributes", "lane,pos,posLat,speed,acceleration", "--lateral-resolution", "0.8")
    watched(look, vehicles=8, controller="none", sumo_options=(*fcd_options(tmp_path / "fcd.xml"), *asked))
    steps = ElementTree.parse(tmp_path / "fcd.xml").getroot()
    theirs = {(float(step.get("time")), one.get("id")): one for step in steps for one in step}
    assert ours.keys() == theirs.keys() and any(abs(numbers[1]) > 0.5 for _, numbers in ours.values())
    for key, (lane, numbers) in ours.items():
        assert lane == theirs[key].get("lane")
        expected = [float(theirs[key].get(name)) for name in ("pos", "posLat", "speed", "acceleration")]
        assert numbers == pytest.approx(expected, abs=0.006)


def test_a_kept_frame_never_answers_with_a_later_step():
    kept = []
    watched(lambda events: kept.append((events.frame, dict(events.frame.speeds))), vehicles=2, end=10)
    frame, speeds = kept[-2]
    assert speeds and frame.speeds == speeds
    with pytest.raises(RuntimeError, match="after its step"):
        _ = frame.positions


@pytest.mark.parametrize(("detailed", "expected"), [(False, set()), (True, {"speeds", "leaders"})])
def test_a_run_reads_only_the_columns_that_it_measures(detailed, expected):
    read = set()
    watched(lambda events: read.update(vars(events.frame)), vehicles=3, end=20, **{"measures.detailed": detailed})
    assert read & vars(Frame).keys() == expected


@pytest.mark.parametrize("options", [(), ("--lanechange.duration", "3"), ("--step-length", "1")])
def test_the_lane_changes_are_those_of_sumos_output(tmp_path, options):
    ours = []

    def look(events):
        ours.extend((events.frame.time, name, lane) for name, lane in events.lane_changes().items())

    output = tmp_path / "changes.xml"
    watched(look, vehicles=30, controller="none", sumo_options=(*options, "--lanechange-output", str(output)))
    changes = ElementTree.parse(output).iter("change")
    theirs = [(float(one.get("time")), one.get("id")) for one in changes]
    assert len(theirs) > 5 and sorted(change[:2] for change in ours) == sorted(theirs)


class Slamming:
    """Has the first vehicle brake as hard as it can for three steps, and the others never."""

    def __init__(self, _):
        self.steps = 0

    def step(self, traffic):
        self.steps += any(cav.id == "v0" for cav in traffic.corridor_cavs)
        return {cav.id: -20.0 if cav.id == "v0" and 4 < self.steps <= 7 else 1.0 for cav in traffic.corridor_cavs}


def test_an_emergency_braking_lasts_while_the_vehicle_brakes_its_hardest():
    steps = []
    summary = watched(lambda events: steps.append(events.emergency_brakings()), Slamming, vehicles=1, penetration=1)
    first = steps.index(["v0"])
    assert steps[first : first + 4] == [["v0"]] * 3 + [[]] and sum(map(len, steps)) == 3
    assert summary["sumo_emergency_brakings"] == 1


def test_the_collisions_and_teleports_are_those_of_sumos_output(tmp_path):
    hits, teleported = [], []

    def look(events):
        hits.extend((events.frame.time, hit.collider, hit.victim) for hit in events.collisions)
        teleported.extend(events.teleports)

    output, statistics = tmp_path / "collisions.xml", tmp_path / "statistics.xml"
    options = ("--collision.action", "teleport", "--collision-output", output, "--statistic-output", statistics)
    changes = {"controller": "paper", "vehicles": 80, "seed": 9, "sumo.step_s": 1.0, "control.emergency_decel_mps2": 3}
    summary = watched(look, sumo_options=tuple(map(str, options)), **changes)
    theirs = [
        (float(one.get("time")), one.get("collider"), one.get("victim"))
        for one in ElementTree.parse(output).iter("collision")
    ]
    assert sorted(hits) == sorted(theirs) and summary["collisions"] == len(theirs) > 0
    assert len(teleported) == summary["teleports"] == int(ElementTree.parse(statistics).find("teleports").get("total"))
