"""Episodes in real SUMO. They are played in this process, which spares starting a worker for each."""

from itertools import pairwise
from xml.etree import ElementTree

import numpy as np
import pytest

import cavmerge
import networks
from cavmerge.control.safety.filter import SafetyFilter
from cavmerge.rl import FEATURES, actions, as_controller
from cavmerge.rl.episode import Episode, SplitController
from cavmerge.rl.session import Session
from support import fcd_options, read_fcd


def play(policy, scenario="merge", parallel=False, warm_up_s=5, **keywords):
    """Return each decision's views, with the last ones, and the summary."""
    settings, log = Session(scenario, parallel, warm_up_s=warm_up_s, **keywords).settings, []

    def ask(views):
        log.append(views)
        acting = {number: view for number, view in views.items() if not view.terminated}
        return {number: settings.actions.wish(policy(np.float32(view.observation))) for number, view in acting.items()}

    episode = Episode(settings, settings.scenario, warm_up_s, ask)
    summary = episode.play().summary
    return [*log, episode.views(last=True)], summary


def total(log, term):
    return sum(view.terms[term] for views in log for view in views.values() if view.terms)


@pytest.mark.parametrize("scenario", ["lossy", "highway"])
def test_a_controller_sees_and_does_exactly_what_its_policy_did_in_training(scenario):
    weights = np.random.default_rng(0).normal(0, 0.3, (1 + (scenario == "highway"), len(FEATURES)))
    trained, deployed = [], []

    def policy(record):
        return lambda observation: record.append(observation.tolist()) or 0.6 + np.sin(9 * weights @ observation) / 2

    run = {"vehicles": 6, "volume": 2000, "seed": 2}
    _, summary = play(policy(trained), scenario, parallel=True, warm_up_s=0, **run)
    controller = as_controller(policy(deployed), lane_changes=scenario == "highway")
    cavmerge.run(scenario, controller=controller, **run)
    assert len(trained) > 100 and sorted(trained) == sorted(deployed)
    assert summary["cavs_controlled"] == 4


def test_the_terms_and_the_filtered_action_agree_with_sumo(tmp_path):
    fcd, trips = tmp_path / "fcd.xml", tmp_path / "trips.xml"
    options = (*fcd_options(fcd), "--tripinfo-output", str(trips))
    log, _ = play(lambda seen: [1 if seen[3] > -0.5 else -0.5], vehicles=6, seed=1, road="ramp", sumo_options=options)
    views = [views[0] for views in log]
    name, last = views[0].info["vehicle"], views[-1]
    rows = read_fcd(fcd)[name]
    speeds = {round(time, 1): speed for time, _, _, speed in rows}
    assert rows[0][1].startswith("ramp") and last.terminated and not last.truncated and total(log, "arrival") == 1
    for before, view in pairwise(views[:-1]):
        change = speeds[round(view.info["time"], 1)] - speeds[round(before.info["time"], 1)]
        assert view.info["filtered_acceleration"] == pytest.approx(change / 0.5, abs=1e-4)
    assert {view.info["nominal_acceleration"] for view in views[1:]} == {-1.5, 2}
    trip = ElementTree.parse(trips).find(f"tripinfo[@id='{name}']")
    assert 1 < total(log, "time_loss") == pytest.approx(float(trip.get("timeLoss")), abs=0.15)


@pytest.mark.parametrize("others", ["none", "robust"])
def test_full_throttle_collides_only_without_the_filter(tmp_path, others):
    for safe in (True, False):
        file = tmp_path / f"{safe}.xml"
        run = {"volume": 2600, "vehicles": 20, "seed": 1, "sumo_options": ("--collision-output", str(file))}
        log, summary = play(lambda _: [1], warm_up_s=12, controller=others, safety_filter=safe, **run)
        last = log[-1][0]
        assert last.terminated and last.terms["collision"] == (not safe) != last.terms["arrival"]
        assert bool(summary["collisions"]) == bool(len(ElementTree.parse(file).getroot())) == (not safe)
        assert (total(log, "filtered") > 0) == safe


def test_an_agent_that_stands_still_is_truncated():
    log, summary = play(lambda _: [-1], vehicles=8, time_limit_s=12, decision_s=1)
    last = log[-1][0]
    assert len(log) == 13 and last.truncated and not last.terminated and last.info["speed"] == 0
    assert total(log, "others_time_loss") > 0 and summary["trips_unfinished"]


def test_an_agent_changes_lane_when_it_says_so_and_only_then():
    run = {"vehicles": 1, "penetration": 1, "warm_up_s": 0, "time_limit_s": 45, "discrete": True}
    run["settings"] = {"demand.ramp_share": 1, "sumo.step_s": 0.5}
    stays, _ = play(lambda _: 4, "highway", **run)
    assert stays[-1][0].truncated and stays[-1][0].info["speed"] < 0.1 and total(stays, "lane_changes") == 0
    merges, _ = play(lambda seen: 9 if seen[FEATURES.index("must_change")] else 4, "highway", decision_s=2, **run)
    assert total(merges, "arrival") == total(merges, "lane_changes") == 1


def test_an_episode_on_a_network_of_ones_own(tmp_path):
    config = networks.scenario(tmp_path, step=0.5)
    log, summary = play(lambda _: [1], sumocfg=config, cav_types=["auto"], road="ramp", lane_changes=False)
    assert log[0][0].info["vehicle"].startswith("ramp_auto") and total(log, "arrival") == 1
    assert not summary["collisions"]


REMOVE = '<time-to-teleport.remove value="true"/>'
CALIBRATOR = """<additional><route id="on" edges="out"/><calibrator id="c" edge="out" pos="0">
    <flow begin="0" end="200" vehsPerHour="0" route="on"/></calibrator></additional>"""


@pytest.mark.filterwarnings("ignore:.*time-to-teleport.remove")
@pytest.mark.parametrize(
    ("fate", "throttle", "extra", "vehicle", "end"),
    [
        ("teleported", -1, "", "", 400),
        ("removed", -1, REMOVE, "", 400),
        ("removed", 1, '<additional-files value="c.xml"/>', "", 400),
        ("arrived", 1, REMOVE, "", 400),
        ("arrived", 1, REMOVE, "", 40),
        ("arrived", 1, REMOVE, 'arrivalPos="60"', 400),
    ],
)
def test_only_an_agent_that_drives_to_its_end_arrives(tmp_path, fate, throttle, extra, vehicle, end):
    demand = f'<vehicle id="only" type="auto" route="ramp" depart="1" departSpeed="max" {vehicle}/>'
    (tmp_path / "c.xml").write_text(CALIBRATOR)
    extra += '<time-to-teleport value="5"/>'
    config = networks.scenario(tmp_path, {"e": (end, 0)}, demand=demand, step=0.5, extra=extra)
    log, summary = play(lambda _: [throttle], sumocfg=config, cav_types=["auto"], warm_up_s=0, lane_changes=False)
    last, arrived = log[-1][0], fate == "arrived"
    assert (total(log, "arrival"), last.terminated, last.truncated) == (arrived, arrived, not arrived)
    assert summary["simulated_s"] < 100  # The time limit had no part in it.


def test_each_cav_has_its_own_memory_of_a_recurrent_model():
    counts = []

    class Counting:
        def predict(self, observation, state=None, episode_start=None, deterministic=False):
            counts.append((state or 0) + 1)
            return np.ones(1), counts[-1]

    controller = as_controller(Counting())
    for _ in range(2):
        counts.clear()
        cavmerge.run(controller=controller, vehicles=3, penetration=1, settings={"sumo.step_s": 0.5})
        assert [counts.count(number) for number in (1, 2, 20)] == [3, 3, 3]


def test_the_filters_commands_are_sent_as_they_are(monkeypatch):
    made, sent = [], []

    class Watched:
        def __init__(self, context):
            self.filter = SafetyFilter(context)

        def apply(self, traffic, wanted):
            commands = self.filter.apply(traffic, wanted)
            made.extend((command, repr(command)) for command in commands.values())
            return commands

    def watching(step):
        return lambda self, traffic: sent.extend((commands := step(self, traffic)).values()) or commands

    controller = as_controller(lambda _: [1, 1], lane_changes=True)
    monkeypatch.setattr(actions, "SafetyFilter", Watched)
    for kind in (SplitController, controller):
        monkeypatch.setattr(kind, "step", watching(kind.step))
    run = {"vehicles": 3, "penetration": 1, "settings": {"sumo.step_s": 0.5}}
    play(lambda _: [1, 1], "highway", parallel=True, warm_up_s=0, **run)
    in_training = len(sent)
    cavmerge.run("highway", controller=controller, **run)
    assert 0 < in_training < len(sent)
    assert [(id(one), repr(one)) for one in sent] == [(id(one), text) for one, text in made]
