"""What the search makes of an incident: on made-up histories with known answers, and in SUMO."""

import pytest

from cavmerge import Command
from cavmerge.bridge.process.road_builder import build_networks
from cavmerge.experiments.stress.trial import try_scene
from cavmerge.results.measures.failure_rate import failure_rates, percent, upper_bound
from cavmerge.results.measures.incidents import Incident, Party, blame
from cavmerge.scenario.scenes.roads import JunctionDesign, RoadDesign
from cavmerge.scenario.scenes.scene import Departure, Scene, Stop
from cavmerge.scenario.sumo_files import VehicleType

STEPS = 100  # of 0.1 s


def party(name, speeds, controlled=False, moved=None):
    """`moved` is the number of steps before the incident at which it changed lane."""
    speeds = [speeds] * STEPS if isinstance(speeds, int) else [speeds[0]] * (STEPS - len(speeds)) + speeds
    sideways = [STEPS - 1 - index == moved for index in range(STEPS)]
    return Party(name, controlled, 4.5, speeds, [controlled] * STEPS, sideways)


def cause(behind, ahead, reaction=0.0, **more):
    return blame(Incident("emergency-braking", 10.0, 0.1, "main_0", behind, ahead, **more), reaction).cause


@pytest.mark.parametrize(
    ("steps", "reaction", "expected"), [(9, 0, "no room"), (14, 0, "cut-in"), (14, 0.4, "no room")]
)
def test_braking_for_a_cut_in_is_excused_only_if_comfortable_braking_was_too_weak(steps, reaction, expected):
    # Closing at 10 m/s, the CAV needs 10^2 / (2 * 4.5) = 11.1 m, and the cut-in leaves it 1 m for each step.
    assert cause(party("cav", 30, True), party("human", 20, moved=steps), reaction) == expected


def test_a_cav_answers_for_its_lane_change_its_gap_and_its_hard_braking():
    gently, hard = ([20 - decel * 0.1 * step for step in range(10)] for decel in (4, 8))
    assert cause(party("human", 30), party("cav", 20, True, moved=5)) == "lane change"
    assert cause(party("cav", 30, True), party("human", 20)) == "following"
    assert cause(party("human", 20), party("cav", hard, True)) == "CAV brakes hard"
    assert cause(party("human", 20), party("cav", [20, 19.2, *[19.2] * 30], True)) == "hit by a human"
    assert cause(party("human", 20), party("cav", gently, True)) == "hit by a human"
    assert cause(party("human", 30, moved=3), party("cav", 20, True, moved=50)) == "hit by a human"
    humans = party("one", 20), party("other", hard)
    assert cause(*humans) == "humans only"
    assert cause(*humans, further_ahead=(party("cav", hard, True),)) == "CAV further ahead"


def test_a_cav_is_called_controlled_only_in_a_step_in_which_it_is():
    cav = Party("cav", True, 4.5, [20] * STEPS, [True] * (STEPS - 1) + [False], [False] * STEPS)
    found = blame(Incident("emergency-braking", 10.0, 0.1, "main_0", cav))
    assert found.cause == "hand-back" and found.sentence.startswith("The handed-back CAV cav brakes")


def test_the_bound_is_that_of_the_rule_of_three():
    assert upper_bound(0, 300) == pytest.approx(0.00994, abs=1e-5) and percent(upper_bound(0, 300)) == "1%"
    assert upper_bound(1, 10) == pytest.approx(0.394, abs=1e-3)  # 0.606^10 + 10 * 0.394 * 0.606^9 = 0.05
    assert percent(0.0001234) == "0.013%" and percent(upper_bound(0, 0)) == "100%"
    rates = failure_rates([["collision"], [], ["error"], ["collision", "emergency-braking"]])
    assert (rates["collision"].count, rates["gridlock"].count, rates["any"].count) == (2, 0, 3)
    assert rates["emergency-braking"].count == 1


@pytest.fixture(scope="module")
def tried():
    roads = {
        form: RoadDesign((JunctionDesign(form, lanes=2, approach_m=600),)) for form in ("acceleration lane", "zipper")
    }
    networks = dict(zip(roads, build_networks(list(roads.values())), strict=True))

    def run(law, *vehicles, form="acceleration lane"):
        class Controller:
            def __init__(self, context):
                pass

            def step(self, traffic):
                return {cav.id: law(cav, traffic.time) for cav in traffic.corridor_cavs}

        scene = Scene(networks[form], roads[form], vehicles, ("merge1",), {"step-length": "0.5"})
        return try_scene(Controller, scene, {"control.controller": "test:Controller"})

    return run


def car(name, position, speed, lane=0, route=("main1", "beside1", "main2"), **more):
    kind = VehicleType(attributes={"sigma": 0, "lcKeepRight": 0, "lcSpeedGain": 0})
    return Departure(name, kind, name == "cav", route, lane, position=position, speed=speed, **more)


def test_a_collision_says_who_hit_whom(tried):
    broken = car("human", 200, 0, stop=Stop("main1", 0, 202, 20))
    trial = tried(lambda cav, time: Command(0, lane_change=0), car("cav", 10, 25), broken)
    failure = trial.failure
    assert trial.kinds == ("collision", "breach") and trial.margin < 0
    assert failure.signature == ("collision", "following") and failure.cav_involved
    assert failure.sentence.startswith("The controlled CAV cav hits the human human on lane main1_0 at 7.5 s")


def test_a_lane_change_and_a_junction_are_told_apart(tried):
    swerve = tried(
        lambda cav, time: Command(0, lane_change=int(time > 2)), car("cav", 100, 25), car("human", 95, 25, 1)
    )
    assert swerve.failure.signature == ("collision", "lane change")
    rivals = car("cav", 500, 20, route=("main1", "main2")), car("cav2", 152, 20, route=("ramp1", "main2"))
    both = [Departure(**vars(one) | {"is_cav": True}) for one in rivals]
    assert tried(lambda cav, time: Command(0, lane_change=0), *both, form="zipper").failure.signature == (
        "collision",
        "junction",
    )


@pytest.mark.parametrize(
    ("law", "signature"),
    [
        (lambda cav, time: -2, ("gridlock", "CAV stands")),
        (lambda cav, time: -9 if 2 < time < 3 else 1, ("emergency-braking", "nobody ahead")),
        (lambda cav, time: max(-2, 4 - cav.speed), ("worse-than-none", "higher loss")),
        (lambda cav, time: 0, None),
    ],
)
def test_each_kind_of_failure_is_seen(tried, law, signature):
    failure = tried(law, car("cav", 10, 25)).failure
    assert (failure and failure.signature) == signature


def test_what_happens_without_control_too_is_no_failure(tried):
    doomed = car("fast", 280, 27), car("standing", 300, 0, stop=Stop("main1", 0, 301, 5))
    assert tried(lambda cav, time: 0, car("cav", 500, 25, lane=1), *doomed).failure is None


def test_driving_too_close_is_a_failure_and_anothers_breach_is_only_counted(tried):
    # At the same speed and with the same brakes, the invariant asks for 0.25 m and 9 * 0.5^2 / 8 = 0.28 m.
    def law(cav, time):
        return Command({1: 2, 3: -4, 5: 2}.get(time, 0), lane_change=0)

    lead = Departure(**vars(car("cav2", 107.6, 20)) | {"is_cav": True})
    close = tried(lambda cav, time: law(cav, time * (cav.id == "cav")), car("cav", 100, 20), lead)
    assert close.failure.signature == ("breach", "following") and close.kinds == ("breach",)
    handed = car("cav", 100, 20), car("human", 119.5, 10)
    given = tried(lambda cav, time: Command(-4.4 * (time < 1.5), lane_change=0), *handed)
    assert given.failure is None and given.breaches_by_others == {"take-over": 1} and given.human_steps > 0
