"""The monitor's labels, on real SUMO. Each scene has vehicles that do exactly what the test says.

All vehicles are 5 m long and brake at up to 9 m/s^2, and the steps are Euler's, of 0.5 s. So a vehicle at 20 m/s stops
in 17.2 to 17.5 m, and a human, who is counted on for 7 m/s^2, in 23.8 m.
"""

import csv
import json
from contextlib import contextmanager

import pytest

import cavmerge
import networks
from cavmerge import Command
from cavmerge.bridge.probes.monitor import Monitor
from cavmerge.bridge.process.road_builder import build_networks
from cavmerge.experiments.simulation import simulate
from cavmerge.scenario.loading import load
from cavmerge.scenario.scenes.roads import JunctionDesign, RoadDesign
from cavmerge.scenario.scenes.scene import Departure, Scene
from cavmerge.scenario.sumo_files import VehicleType
from support import ROOT, command

LANES, ZIPPER = "acceleration lane", "zipper"
ROUTES = {LANES: ("main1", "beside1", "main2"), ZIPPER: ("main1", "main2")}
KEEP = Command(0, lane_change=0)
SUBLANES, GRADUAL = {"lateral-resolution": "0.8"}, {"lanechange.duration": "3"}


def car(name, position, speed, lane=0, route=ROUTES[LANES], length=5, **more):
    kind = VehicleType(attributes={"sigma": 0, "length": length, "emergencyDecel": 9, "decel": 4.5})
    return Departure(name, kind, name.startswith("cav"), route, lane, position=position, speed=speed, **more)


@pytest.fixture(scope="module")
def grounds():
    roads = {form: RoadDesign((JunctionDesign(form, lanes=2, approach_m=600),)) for form in ROUTES}
    built = build_networks(list(roads.values()))
    return {form: (network, roads[form]) for form, network in zip(roads, built, strict=True)}


@pytest.fixture
def watch(grounds, tmp_path):
    """Run a scene. Its humans keep their speed and lane, unless `script` tells SUMO otherwise."""

    def run(*vehicles, law=lambda cav, time: KEEP, script=lambda api, time: None, form=LANES, options=None, end=6):
        class Controller:
            def __init__(self, context):
                pass

            def step(self, traffic):
                return {cav.id: one for cav in traffic.corridor_cavs if (one := law(cav, traffic.time))}

        @contextmanager
        def watcher(api, loop):
            monitors.append(Monitor(loop))

            def after_step():
                monitors[0].after_step()
                for name in api.simulation.getDepartedIDList():
                    if not name.startswith("cav"):
                        api.vehicle.setSpeedMode(name, 96)
                        api.vehicle.setLaneChangeMode(name, 0)
                        api.vehicle.setSpeed(name, api.vehicle.getSpeed(name))
                script(api, loop.events.frame.time)

            yield after_step

        monitors, scene = [], Scene(*grounds[form], vehicles, ("merge1",), {"step-length": "0.5", **(options or {})})
        outcome = simulate(load(scene.write(tmp_path, {"sumo.end_s": end}), {}), Controller, watchers=[watcher])
        assert outcome.error is None
        return monitors[0]

    return run


def labels(monitor):
    return [(one.cause, one.own, one.collided) for one in monitor.breaches]


def at(when, action):
    return lambda api, time: action(api.vehicle) if time == when else None


def test_driving_too_close_is_a_breach_without_any_collision(watch):
    # Closing at 4 m/s from 30 m: 24 m/s needs 26.28 m, 20 m/s gives 17.22 m, and with 0.25 m the gap must be 9.31 m.
    monitor = watch(car("cav", 100, 24), car("human", 135, 20), end=7)
    (breach,) = monitor.breaches
    assert labels(monitor) == [("following", True, False)]
    assert (breach.time_s, breach.follower, breach.leader) == (5.5, "cav", "human")
    assert breach.slack_m == pytest.approx(8 - 9.31, abs=0.01) and round(monitor.least_slack, 3) == breach.slack_m
    sound = watch(car("cav", 100, 24), car("human", 135, 20), end=5.5)
    assert sound.breaches == [] and sound.least_slack == pytest.approx(10 - 9.31, abs=0.01)


def test_every_body_ahead_counts_and_not_only_the_nearest(watch):
    riders = [car(f"rider{n}", 105 + 5 * n, 20, length=2) for n in range(3)]
    first = watch(car("cav", 100, 20), *riders, car("standing", 150, 0), end=2).breaches[0]
    assert (first.cause, first.leader, first.time_s) == ("following", "standing", 1.5)


def test_a_tail_on_the_edge_before_counts(watch):
    long = car("long", 3, 0, lane=1, route=("beside1", "main2"), length=30)
    monitor = watch(car("cav", 520, 10), long, end=9)
    assert labels(monitor) == [("following", True, True)] and monitor.breaches[0].lane == "main1_0"


@pytest.mark.parametrize("options", [{}, GRADUAL, SUBLANES], ids=["instant", "gradual", "sublanes"])
@pytest.mark.parametrize("position", [94.5, 105.4], ids=["behind", "ahead"])
def test_whoever_moves_sideways_makes_the_pair(watch, options, position):
    pair = car("cav", 100, 20), car("human", position, 20, lane=1)
    assert watch(*pair, options=options).breaches == []
    own = watch(*pair, law=lambda cav, time: Command(0, lane_change=int(1 <= time < 3)), options=options)
    assert labels(own) == [("lane change", True, False)]

    def cuts_in(api, time):
        if time == 1:
            api.vehicle.changeSublane("human", -3.2) if options == SUBLANES else api.vehicle.changeLane("human", 0, 9)

    others = watch(*pair, script=cuts_in, options=options)
    assert labels(others) == [("driver cuts in", False, False)] * (position > 100)


@pytest.mark.parametrize(("position", "label"), [(105.4, ("lane change", True)), (94.5, ("driver cuts in", False))])
def test_if_both_move_it_is_the_cavs_unless_the_driver_is_behind_and_has_seen_it(watch, position, label):
    both = car("cav", 20, 10, 0, ("beside1", "main2")), car("human", position - 80, 10, 2, ("beside1", "main2"))
    script = at(0.5, lambda vehicle: vehicle.changeLane("human", 1, 9))
    monitor = watch(*both, law=lambda cav, time: Command(0, lane_change=int(time == 0.5)), script=script, end=3)
    assert labels(monitor) == [(*label, False)]


def brakes(cav, time):
    return Command(-9 if time >= 1 else 0, lane_change=0)


def test_a_leader_beyond_its_bounds_is_anothers_and_the_collision_takes_that_label(watch):
    script = at(1, lambda vehicle: vehicle.setSpeed("human", 0))
    monitor = watch(car("cav", 100, 20), car("human", 115, 20), law=brakes, script=script)
    assert labels(monitor) == [("leader beyond its bounds", False, True)]


def test_an_insertion_and_a_take_over_are_anothers_but_not_braking_for_them_is_not(watch):
    inserted = watch(car("cav", 100, 20), car("human", 135, 0, time=1), law=brakes)
    assert labels(inserted) == [("insertion", False, True)]
    given = car("cav", 100, 20), car("human", 120, 0)
    assert labels(watch(*given, law=lambda cav, time: brakes(cav, 1))) == [("take-over", False, True)]
    assert labels(watch(*given)) == [("take-over", False, False), ("not braking", True, True)]


def test_the_end_of_a_lane_is_a_standing_body_and_a_late_closure_is_anothers(watch):
    (breach,) = watch(car("cav", 20, 20, 0, ("beside1", "main2")), end=20).breaches
    assert (breach.cause, breach.leader) == ("standing body", "") and "the end of lane beside1_0" in breach.sentence

    def close(api, time):
        if time == 1:
            api.lane.setDisallowed("beside1_1", ["passenger"])

    closed = watch(car("cav", 560, 20), script=close, end=2.5)
    assert labels(closed) == [("late obstacle", False, False)]


@pytest.mark.parametrize(("decel", "label"), [(4, ("driver does not brake", False)), (8, ("CAV brakes hard", True))])
def test_being_hit_from_behind_counts_only_after_hard_braking(watch, decel, label):
    monitor = watch(car("cav", 100, 20), car("human", 75, 20), law=lambda cav, time: Command(-decel, lane_change=0))
    assert labels(monitor)[-1] == (*label, True) and sum(one.own for one in monitor.breaches) == label[1]


def test_hard_braking_that_anothers_breach_has_forced_does_not_count(watch):
    monitor = watch(car("cav", 100, 20), car("human", 75, 20), car("new", 142.6, 0, time=1), law=brakes)
    assert labels(monitor) == [("insertion", False, False), ("driver does not brake", False, True)]


@pytest.mark.parametrize(("until", "expected"), [(3.5, [("hand-back", True, False)]), (1, [])])
def test_a_hand_back_must_leave_sumos_driver_room(watch, until, expected):
    monitor = watch(car("cav", 100, 20), car("human", 197, 0), law=lambda cav, time: KEEP if time < until else None)
    assert labels(monitor) == expected


@pytest.mark.parametrize(("speed", "label"), [(20, ("lane change", True)), (22, ("driver does not yield", False))])
def test_a_named_driver_is_taken_not_to_speed_up(watch, speed, label):
    def law(cav, time):
        return Command(0, lane_change=int(time == 1), yielding=("human",))

    # At 20 m/s the driver needs a gap of 6.8 m, so 8 m would have been enough and 6 m is not.
    human = car("human", 87 if speed > 20 else 89, 20, lane=1)
    monitor = watch(car("cav", 100, 20), human, law=law, script=at(1, lambda one: one.setSpeed("human", speed)), end=2)
    assert labels(monitor) == [(*label, False)]


def junction(watch, cav, human, **more):
    """The CAV comes by the main road and the human by the ramp. Each has a distance and a speed.

    The distances are to the conflict point, and the junction is 40 m long.
    """

    def place(api, time):
        for name, distance in (("cav", cav[0]), ("human", human[0])) if time == 0 else ():
            lane = api.vehicle.getLaneID(name)
            via = api.lane.getLinks(lane)[0][4]
            position = api.lane.getLength(via) - distance
            api.vehicle.moveTo(
                name, *((via, position) if position > 0 else (lane, api.lane.getLength(lane) + position))
            )
        more.get("script", lambda api, time: None)(api, time)

    both = car("cav", 300, cav[1], route=ROUTES[ZIPPER]), car("human", 10, human[1], route=("ramp1", "main2"))
    return watch(*both, **(more | {"script": place}), form=ZIPPER, end=7)


def test_at_a_junction_the_pair_is_made_by_whoever_claims_last(watch):
    assert junction(watch, (100, 20), (40, 20)).breaches == []
    assert labels(junction(watch, (100, 20), (98, 20))) == [("junction", True, True)]
    first = junction(watch, (100, 20), (104, 20)).breaches[0]
    assert (first.cause, first.follower, first.leader) == ("junction", "human", "cav")


def test_a_driver_who_enters_after_the_cav_has_claimed_is_to_blame(watch):
    def pulls_out(api, time):
        if time == 2.5:
            api.vehicle.setSpeed("human", 10)

    for named, cause in (((), "driver enters"), (("human",), "driver does not yield")):
        law = lambda cav, time, named=named: Command(0, lane_change=0, yielding=named)  # noqa: E731
        first = junction(watch, (100, 20), (42, 0), law=law, script=pulls_out).breaches[0]
        assert (first.cause, first.own) == (cause, False)


def test_passing_a_driver_who_waits_inside_the_junction_needs_their_name(watch):
    named = {"law": lambda cav, time: Command(0, lane_change=0, yielding=("human",))}
    assert labels(junction(watch, (100, 20), (36, 0))) == [("junction", True, False)]
    assert junction(watch, (100, 20), (36, 0), **named).breaches == []
    assert labels(junction(watch, (30, 5), (0.5, 0), **named))[0] == ("waiting driver hit", True, True)


def test_a_red_signal_is_a_standing_body_unless_it_turns_red_too_late(tmp_path):
    def first_breach(green):
        folder = tmp_path / str(green)
        folder.mkdir()
        phases = f'<phase duration="{green}" state="G"/><phase duration="60" state="r"/>'
        program = f'<tlLogic id="e" type="static" programID="1">{phases}</tlLogic>'
        (folder / "t.add.xml").write_text(f"<additional>{program}</additional>")
        config = networks.scenario(
            folder,
            nodes={"e": (30, 0), "f": (300, 0)},
            edges={"far": ("e", "f", 'speed="25"')},
            types={"e": "traffic_light", "J": "zipper"},
            demand='<trip id="v" type="auto" from="main1" to="far" depart="0" departSpeed="max"/>',
            extra='<additional-files value="t.add.xml"/>',
        )
        options = {"junction": "J", "penetration": 1, "settings": {"measures.monitor": True}, "out": folder / "run"}
        cavmerge.run(sumocfg=config, controller=f"{ROOT}/tests/stress/planted.py:Blind", **options)
        return next(csv.DictReader((folder / "run/breaches.csv").read_text().splitlines()))

    seen = first_breach(1)
    assert seen["cause"] == "standing body" and "the red signal e" in seen["sentence"]
    assert first_breach(float(seen["time_s"]))["cause"] == "late obstacle"


def test_a_run_reports_its_breaches_only_with_the_monitor(tmp_path, capsys):
    blind = f"{ROOT}/tests/stress/planted.py:Blind"
    words = ("--controller", blind, "--vehicles", 12, "--volume", 2400, "--set", "measures.monitor=true")
    command("run", *words, "--out", tmp_path / "run")
    summary = json.loads((tmp_path / "run/summary.json").read_text())
    rows = list(csv.DictReader((tmp_path / "run/breaches.csv").read_text().splitlines()))
    assert summary["breaches_own"] == sum(row["own"] == "true" for row in rows) > 0
    assert summary["breaches_own"] + summary["breaches_by_others"] == len(rows)
    assert 0 < summary["collisions_own"] <= summary["collisions"]
    assert f"own breaches: {summary['breaches_own']};" in capsys.readouterr().out
    plain = cavmerge.run(controller=blind, vehicles=12, volume=2400).summary
    changed = {key for key in plain if plain[key] != summary[key]} - {"controller"}
    assert changed == {"breaches_own", "breaches_by_others", "collisions_own"} and plain["breaches_own"] is None


def test_random_wishes_repeat_and_let_the_traffic_arrive():
    options = {"controller": f"{ROOT}/examples/random_wishes.py:RandomWishes", "vehicles": 8}
    first, second = (cavmerge.run("motorway", **options).summary for _ in range(2))
    assert first == second and (first["status"], first["trips_unfinished"]) == ("finished", 0)


def test_watching_a_driver_out_of_the_controllers_view_leaves_its_bounds_alone(grounds, tmp_path):
    @contextmanager
    def watcher(api, loop):
        monitor = Monitor(loop)

        def after_step():
            monitor.after_step()
            bounds.append(loop.fleet.describe("near").emergency_decel)

        yield after_step

    far = Departure("far", VehicleType(attributes={"emergencyDecel": 12}), False, ROUTES[LANES], 1, position=10)
    bounds, vehicles = [], (car("cav", 500, 5), car("near", 550, 5), far)
    file = Scene(*grounds[LANES], vehicles, ("merge1",)).write(tmp_path, {"sumo.end_s": 2, "control.corridor_m": 0})
    simulate(load(file, {"controller": "throttle"}), watchers=[watcher])
    assert bounds == [9, 9]
