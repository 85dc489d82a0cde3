"""`cavmerge tune`: its search on functions whose best value is known, and the whole command on real runs."""

import csv
import json
import random

import pytest

import cavmerge
from cavmerge.experiments.tuning.proposals import next_round
from cavmerge.experiments.tuning.space import Space
from cavmerge.results.measures.tuning import Trial, best_of, importances
from cavmerge.scenario.ranges import Range, read_range
from support import command

SMALL = {"vehicles": 2, "volume": 300, "penetration": 1, "sumo.step_s": 0.5, "sumo.gridlock_after_s": 5}
CRUISE = """
class Cruise:
    def __init__(self, context, speed=15.0, count=3, gain: float = 1, eager=True):
        self.speed = speed

    def step(self, traffic):
        return {cav.id: max(-2, min(2, self.speed - cav.speed)) for cav in traffic.cavs}
"""


def search(ranges, start, loss, count, seed=0):
    """A loss of None disqualifies a trial."""
    trials = []
    while len(trials) < count and (points := next_round(ranges, start, trials, seed)):
        trials += [Trial(point, "ok" if (found := loss(*point)) else "collided", found, 0.0) for point in points]
    return trials[:count]


@pytest.mark.parametrize("shape", ["bowl", "end", "cliff"])
def test_one_key_is_found_within_15_trials(shape):
    for seed in range(12):
        chance = random.Random(seed)
        best, side = chance.choice([0, 10]) if shape == "end" else chance.uniform(0, 10), chance.choice([-1, 1])

        def loss(x, best=best, side=side):
            return None if shape == "cliff" and (x - best) * side > 0 else 1 + max(3 * (x - best), best - x)

        trials = search([Range("x", 0, 10)], (chance.uniform(0, 10),), loss, 15, seed)
        assert best_of(trials).point[0] == pytest.approx(best, abs=0 if shape == "end" else 0.35)


def test_whole_numbers_are_tried_once_each():
    trials = search([Range("n", 1, 9, True)], (4,), lambda n: 1 + abs(n - 7), 15)
    assert repr(sorted(one.point[0] for one in trials)) == repr(list(range(1, 10)))


def test_the_key_that_matters_is_found_among_several():
    ranges = [Range("idle", 0, 1), Range("x", 0, 1)]
    trials = search(ranges, (0.5, 0.5), lambda _, x: 1 + (x - 0.2) ** 2, 25)
    assert best_of(trials).point[1] == pytest.approx(0.2, abs=0.06)
    assert importances(ranges, trials)["x"] > 0.8


@pytest.fixture
def cruise(tmp_path):
    (tmp_path / "cruise.py").write_text(CRUISE)
    return f"{tmp_path / 'cruise.py'}:Cruise"


@pytest.mark.parametrize(
    ("key", "text", "is_whole", "start"),
    [
        ("args.speed", "0:10", False, 10),
        ("args.count", "0:10", True, 3),
        ("args.count", "0.5:10", False, 3),
        ("args.gain", "0:10", False, 1),
        ("args.eager", "false,true", True, 1),
        ("control.headway_s", "1:3", False, 1),
        ("meter.max_queue", "10:20", True, 15),
    ],
)
def test_a_keys_type_decides_whether_its_numbers_are_whole(cruise, key, text, is_whole, start):
    space = Space(f"{cruise}+alinea", ["motorway"], {"volume": 3000, "penetration": 0.5})
    space.vary(read_range(key, text), None)
    assert (space.ranges[0].is_whole, space.start) == (is_whole, (start,))


@pytest.mark.parametrize(
    ("controller", "vary", "message"),
    [
        ("robust", "control.headway=1:2", "Did you mean 'control.headway_s'"),
        ("robust", "control.headway_s=2:2", "must be below"),
        ("robust", "control.headway_s", "is no range"),
        ("robust", "control.headway_s=nan:2", "is no range"),
        ("robust", "control.headway_s=0,5:1,5", "has a comma"),
        ("robust", "control.headway_s=1:9", "at most 5"),
        ("robust", "control.open_gaps=0:1", "true,false"),
        ("robust", "volume=900:1200", "change the test"),
        ("robust", "drivers.headway_s=1:2", "change the test"),
        ("robust", "meter.gain_veh_h=10:90", "needs --meter alinea"),
        ("robust", "control.keep_control_m=0:200", "no effect"),
        ("robust", "args.speed=1:2", "takes no keywords"),
        ("robust", "args.predictor.horizon=1:2", "none is named"),
        ("throttle", "control.open_gaps=true,false", "no effect"),
        ("none", "control.headway_s=1:2", "SUMO's driver"),
        (None, "args.sped=1:2", "Did you mean 'speed'"),
    ],
)
def test_bad_input_is_refused_before_any_run(tmp_path, capsys, cruise, controller, vary, message):
    words = ["--controller", controller or cruise, "--vary", vary, "--suite", "merge", "--out", tmp_path / "out"]
    assert command("tune", *words) == 2
    assert message in capsys.readouterr().err and not (tmp_path / "out").exists()


def test_a_search_finds_the_speed_limit_resumes_and_notices_a_change(tmp_path, cruise, warm_worker, undrawn, capsys):
    out, said = tmp_path / "out", []

    def tune(trials, span=(2, 34), **more):
        given = {"suite": "merge", "settings": SMALL, "seeds": 1, "check_seeds": 3, "notify": said.append}
        return cavmerge.tune(cruise, {"args.speed": span}, out=out, trials=trials, **given, **more)

    def interrupt(done, _):
        if done == 9:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        tune(8, progress=interrupt)
    assert not (out / "best.json").exists()
    first = {file: file.stat().st_mtime_ns for file in (out / "runs").iterdir()}
    result = tune(10)
    assert len(first) == 9 and all(file.stat().st_mtime_ns == time for file, time in first.items())

    best = json.loads((out / "best.json").read_text())
    assert best == result.best and 25 <= best["settings"]["args.speed"] <= 27  # The road's limit is 26 m/s.
    assert all("speeding" in row["status"] for row in result.trials if row["args.speed"] > 29)
    assert (best["verdict"], best["search_seeds"], best["check_seeds"]) == ("better", [10000], [10001, 10002, 10003])

    def loss(**settings):
        runs = (cavmerge.run(controller=cruise, settings=SMALL | settings, seed=seed) for seed in best["check_seeds"])
        return sum(run.summary["trip_loss_s"] for run in runs)

    assert best["ratio"] == pytest.approx(loss(**best["settings"]) / loss())
    assert "Tuning lowers the loss" in result._repr_html_()
    (out / "report.html").unlink()
    assert command("report", out) == 0 and result.flags() in (out / "report.html").read_text()
    with pytest.raises(cavmerge.InputError, match="another search"):
        tune(10, (2, 30))

    # The keyword no longer does anything, so the earlier runs would show a gain that is not there.
    (tmp_path / "cruise.py").write_text(CRUISE.replace("= speed", "= 25"))
    result = tune(2)
    assert result.best["ratio"] == 1 and "No gain is shown" in repr(result) and "NO EFFECT" in repr(result)


def test_a_trial_that_goes_wrong_on_the_other_seeds_gives_way_to_the_next(tmp_path, warm_worker, undrawn):
    first = min(cavmerge.run(controller="none", settings=SMALL, seed=0).vehicles, key=lambda row: row["entry_time_s"])

    class Fragile:
        """At 25 m/s, it only gets through if the first vehicle enters at the speed that it has on seed 0."""

        def __init__(self, context, speed=30.0):
            self.speed, self.seen = speed, False

        def step(self, traffic):
            if traffic.cavs and not self.seen:
                self.seen = True
                assert self.speed != 25 or abs(traffic.cavs[0].speed - first["entry_speed_mps"]) < 0.01
            return {cav.id: max(-2, min(2, self.speed - cav.speed)) for cav in traffic.cavs}

    given = {"suite": "merge", "settings": SMALL, "first_seed": 0, "seeds": 1, "check_seeds": 2}
    result = cavmerge.tune(Fragile, {"args.speed": [25, 20]}, out=tmp_path, **given)
    assert [row["status"] for row in result.trials] == ["failed in the check", "ok"]
    assert result.settings == {"args.speed": 20} and result.best["ratio"] is None
    assert "the untuned controller is disqualified (speeding" in repr(result)


def test_no_values_are_given_if_all_trials_are_disqualified(tmp_path, cruise, warm_worker, undrawn, capsys):
    words = ["--controller", cruise, "--vary", "args.speed=32:36", "--suite", "merge", "--trials", 2, "--seeds", 1]
    words += [word for key, value in SMALL.items() for word in ("--set", f"{key}={value}")]
    assert command("tune", *words, "--out", tmp_path / "out") == 1
    assert "all 2 trials are disqualified" in capsys.readouterr().out
    assert json.loads((tmp_path / "out" / "best.json").read_text())["settings"] == {}
    with (tmp_path / "out" / "runs.csv").open() as table:
        assert [row["trial"] for row in csv.DictReader(table)] == ["none", "untuned", "1", "2"]
