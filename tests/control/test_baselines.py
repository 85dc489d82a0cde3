"""The published baselines. The expected values follow from each method's equations."""

import ast
import random
import re
from itertools import combinations, pairwise
from pathlib import Path

import pytest

import cavmerge
from cavmerge import Vehicle
from cavmerge.control import neighbours
from cavmerge.control.baselines import adaptation
from cavmerge.control.baselines.fifo import Fifo, earliest_arrival, energy_optimal_input
from cavmerge.control.baselines.ocbf import Ocbf, Reference, tracking_input
from cavmerge.control.baselines.optimal_order import OptimalOrder
from cavmerge.control.baselines.plain import Throttle
from cavmerge.control.baselines.platoon import Platoon, acc_input, cacc_input
from cavmerge.control.baselines.safe_sequence import SafeSequence
from cavmerge.control.corridor import Approach, Layout
from cavmerge.control.parameters import Parameters
from cavmerge.experiments.controllers import PUBLISHED, citation, name_of, resolve
from support import traffic


def make(kind, limit=20.0, layout="zipper", **values):
    """Return a bare controller for a 400 m zone, with `values` as its keywords."""
    road = Approach(400.0, -16.0, ((-400.0, limit),))
    context = cavmerge.Context(Parameters(safety_filter=False), Layout(layout, (road, road), 75.0))
    return type(kind.__name__, (kind,), {"bare_factor": 1})(context, **values)


def car(name, road, position, speed=20.0):
    """A name that starts with H is a human's."""
    return Vehicle(name, road, not name.startswith("H"), position, speed)


def order(controller, *vehicles, time=0.0):
    now = traffic(time, vehicles)
    roads = ([one for one in now.vehicles if one.road == road] for road in (0, 1))
    return "".join(one.id for one in controller.order(now, *roads))


def test_fifo_slows_the_second_of_two_that_enter_together():
    assert energy_optimal_input(400, 32.090, 13.4, 13.4) == pytest.approx(-0.1748, abs=1e-4)
    fifo, cars = make(Fifo, 13.4, merging_zone_m=30), [car("A", 0, -400, 13.4), car("B", 1, -400, 13.4)]
    inputs, speeds, step = [], [], 0.01
    while cars[1].position < 0:
        inputs.append(u := fifo.accelerations(traffic(0.0, cars), cars)["B"])
        cars[0].position += 13.4 * step
        cars[1].position += (cars[1].speed + u * step / 2) * step
        cars[1].speed += u * step
        speeds.append(cars[1].speed)
    assert inputs[0] == pytest.approx(-0.1748, abs=1e-4)
    assert (min(speeds), len(speeds) * step) == pytest.approx((11.998, 32.090), abs=0.02)


def test_fifo_brakes_for_a_slow_leader_whose_slot_is_far_ahead():
    cars = [car("H", 0, -280, 10), car("A", 0, -300)]
    assert make(Fifo).accelerations(traffic(0.0, cars), cars)["A"] < -3


def test_fifo_keeps_the_order_of_entry_when_a_cav_is_overtaken():
    fifo = make(Fifo)
    assert order(fifo, car("A", 1, -399)) == "A"
    assert order(fifo, car("A", 1, -380), car("B", 0, -399), time=1) == "AB"
    assert order(fifo, car("A", 1, -300), car("B", 0, -290), time=6) == "AB"


@pytest.mark.parametrize(("distance", "expected"), [(25, (5, 10)), (200, (15, 20))])
def test_the_earliest_arrival_from_rest(distance, expected):
    assert earliest_arrival(distance, 0, 2, 20) == pytest.approx(expected)


def test_ocbf_reference():
    reference = Reference.optimal(3.0, 400, 20, beta=1)
    assert (reference.final_speed, reference.duration) == pytest.approx((25.566, 16.870), abs=1e-3)
    assert reference.at(3.0) == pytest.approx((0.6599, 20), abs=1e-4)
    assert reference.at(99.0) == pytest.approx((0, 25.566), abs=1e-3)


def test_ocbf_merging_barrier():
    ocbf, cav = make(Ocbf, phi_s=1.8, gain_per_s=1), car("A", 0, -200)
    bound = ocbf.barrier_bound(cav, car("B", 1, -180), 0, ocbf.progress(cav), 1 / 400)
    assert bound == pytest.approx(0.2222, abs=1e-4)


@pytest.mark.parametrize("error", [-3, -0.5, -0.05, 0, 0.4, 2])
def test_ocbf_tracking_solves_its_programme(error):
    def cost(u):
        return (u - 0.7) ** 2 + 0.1 * max(0, 2 * error * u + 10 * error**2) ** 2

    best = min((step / 200 for step in range(-4000, 4000)), key=cost)
    assert tracking_input(0.7, error) == pytest.approx(best, abs=0.005)


def test_safe_sequence_lets_a_close_human_go_first():
    sequence = make(SafeSequence, phi_s=1.8, delta_m=3.78)
    assert order(sequence, car("A", 0, -100), car("H", 1, -110), car("B", 1, -150)) == "HAB"
    assert order(sequence, car("A", 0, -100), car("H", 1, -140), car("B", 1, -150)) == "AHB"


def test_platoon_laws():
    assert (cacc_input(5, 1, 0, 1, 0.1), acc_input(5, 1, 0)) == pytest.approx((0.75, 1.0))
    assert (cacc_input(-1, 0, 0, 1, 0.1), acc_input(-1, 0, 0)) == pytest.approx((-4.5, -0.8))
    platoon = make(Platoon, 30.0, cacc_headway_s=1, acc_headway_s=1)
    for name, expected in (("B", 0.75), ("H", 1.0)):
        cars = [car(name, 0, -200 + 25 + 5 + adaptation.BUMPER_GAP, 21), car("A", 0, -200)]
        assert platoon.accelerations(traffic(0.0, cars), cars)["A"] == pytest.approx(expected)


def crossing_times(cars):
    times = [-cars[0].position / 20]
    for before, one in pairwise(cars):
        times.append(max(-one.position / 20, times[-1] + (1.5 if before.road == one.road else 2)))
    return times


def test_optimal_order_sends_the_main_road_first():
    a, b, c, d = cars = [car("A", 0, -200), car("B", 1, -210), car("C", 0, -230), car("D", 1, -240)]
    assert order(make(OptimalOrder, same_road_s=1.5, other_road_s=2), *cars) == "ACBD"
    assert (crossing_times([a, c, b, d]), crossing_times(cars)[-1]) == ([10, 11.5, 13.5, 15], 16)


@pytest.mark.parametrize("seed", range(20))
def test_optimal_order_is_as_good_as_trying_every_order(seed):
    rng = random.Random(seed)
    cars = {name: car(name, int(name > "D"), rng.uniform(-400, -100)) for name in "ABCDEFG"}
    main, ramp = ([one for one in traffic(0.0, cars.values()).vehicles if one.road == road] for road in (0, 1))
    ends = []
    for places in combinations(range(7), 4):
        queues = iter(ramp), iter(main)
        ends.append(crossing_times([next(queues[place in places]) for place in range(7)])[-1])
    chosen = order(make(OptimalOrder, same_road_s=1.5, other_road_s=2), *cars.values())
    assert crossing_times([cars[name] for name in chosen])[-1] == pytest.approx(min(ends))


@pytest.mark.parametrize("name", PUBLISHED)
def test_any_order_keeps_each_road_and_waits_for_no_human_who_is_waiting(name):
    rng = random.Random(name)
    for _ in range(50):
        names = [rng.choice("HC") + str(index) for index in range(8)]
        now = traffic(0.0, [car(one, rng.randrange(2), rng.uniform(-200, -1), rng.uniform(0, 20)) for one in names])
        roads = [[one for one in now.vehicles if one.road == road] for road in (0, 1)]
        chosen = make(resolve(name)).order(now, *roads)
        assert [[one for one in chosen if one.road == road] for road in (0, 1)] == roads
        for first, later in combinations(chosen, 2):
            assert first.is_cav or first.position < -75 or first.position > later.position


@pytest.mark.parametrize("name", PUBLISHED)
def test_behind_the_filter_a_baseline_is_safe_among_braking_humans(name):
    run = cavmerge.run("hard-brake", controller=name, volume=1800, vehicles=40, seed=3).summary
    assert (run["status"], run["collisions"], run["trips_unfinished"]) == ("finished", 0, 0)


@pytest.mark.parametrize("name", PUBLISHED)
def test_a_baseline_does_not_lock_up_beside_an_acceleration_lane(name):
    jam = {"demand.ramp_share": 0.5, "road.main_lanes": 1, "road.approach_m": 400}
    run = cavmerge.run("motorway", controller=name, volume=3000, vehicles=40, seed=1, settings=jam).summary
    assert (run["status"], run["collisions"], run["trips_unfinished"]) == ("finished", 0, 0)


@pytest.mark.parametrize("name", PUBLISHED)
def test_bare_a_baseline_merges_cavs_without_a_collision(name):
    result = cavmerge.run(controller=name, safety_filter=False, penetration=1, volume=1800, vehicles=30)
    assert (result.summary["status"], result.summary["collisions"]) == ("finished", 0)
    assert all(row["controlled"] and not row["filter_s"] for row in result.vehicles)


@pytest.mark.parametrize("name", [*PUBLISHED, "paper", "paper+filter"])
def test_a_published_method_has_a_name_and_a_citation(name):
    text = citation(name)
    assert re.match(r"@\w+\{\w+,\n", text) and text.count("{") == text.count("}") and text.isascii()
    assert name_of(resolve(name)) == name


def test_the_baselines_use_public_names_and_each_other_alone():
    modules = {path.partition(":")[0] for path in PUBLISHED.values()} | {adaptation.__name__, Throttle.__module__}
    known = modules | {neighbours.__name__}  # It only arranges what every controller is given.
    for module in modules:
        source = Path(adaptation.__file__).with_stem(module.rpartition(".")[2]).read_text("utf-8")
        assert "import cavmerge" not in source
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("cavmerge") and node.module not in known:
                assert {alias.name for alias in node.names} <= set(cavmerge.__all__) and node.module != "cavmerge"
