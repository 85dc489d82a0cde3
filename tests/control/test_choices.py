"""The choices of `robust` beside a lane that ends: what a gap costs, which one is taken, and who moves over."""

import math

import pytest

from cavmerge import Context, Traffic, Vehicle
from cavmerge.control.corridor import LEFT, RIGHT, Approach, Corridor, Lane, Layout, Opening
from cavmerge.control.parameters import Parameters
from cavmerge.control.prediction.predictors import ConstantSpeed
from cavmerge.control.robust import cost
from cavmerge.control.robust.gaps import GapPlanner
from cavmerge.control.robust.intent import Decision
from cavmerge.control.robust.lanes import LaneChooser
from cavmerge.control.robust.stream import Streams

INNER, RAMP, OUTER = 0, 1, 2
LIMIT, END = 25.0, 250.0


def two_lanes_and_a_ramp(**parameters):
    limits = ((-1000.0, LIMIT),)
    inner = Lane(-1000, math.inf, limits, 1, (Opening(-1000, 2000, LEFT, OUTER), Opening(0, END, RIGHT, RAMP)))
    ramp = Lane(-1000, END, limits, 0, (Opening(0, END, LEFT, INNER),))
    outer = Lane(-1000, math.inf, limits, 2, (Opening(-1000, 2000, RIGHT, INNER),))
    layout = Layout("acceleration-lane", (Approach(300, 0, limits), Approach(300, 0, limits, END)), 75, 0)
    return Context(Parameters(**parameters), layout, 0.5, corridor=Corridor((inner, ramp, outer)))


def car(name, lane, position, speed=LIMIT):
    """Names that start with "cav" take commands."""
    vehicle = Vehicle(name, int(lane == RAMP), name.startswith("cav"), position, speed, lane=lane, top_speed=speed)
    if lane == RAMP:
        vehicle.lane_ends, vehicle.stop_by = (math.inf, END, math.inf), END
    return vehicle


class Scene:
    def __init__(self, *vehicles, **parameters):
        self.context = two_lanes_and_a_ramp(**parameters)
        self.streams = Streams(self.context)
        ordered = sorted(vehicles, key=lambda one: -one.position)
        lanes = [[one for one in ordered if one.lane == lane] for lane in (INNER, RAMP, OUTER)]
        self.traffic, cavs = Traffic(0.0, lanes=lanes), {one.id: one for one in ordered if one.is_cav}
        self.streams.update(self.traffic, cavs, ConstantSpeed(self.context).predict(self.traffic, {}))
        self.planner = GapPlanner(self.context, self.streams)

    def follower(self, order=()):
        return self.decide(order)["cav"].gap_follower

    def decide(self, order=()):
        decision = Decision(0.0)
        self.planner.decide(decision, order)
        LaneChooser(self.context, self.streams).decide(decision)
        return decision.intents

    def lane_change(self, name="cav"):
        intent = self.decide().get(name)
        return intent and intent.lane_change


def test_a_delay_passes_down_a_queue_less_each_gaps_slack():
    assert cost.knock_on(3.0, [1.0, 0.5, 4.0]) == 3.0 + 2.0 + 1.5
    assert cost.knock_on(3.0, []) == 3.0
    assert cost.effort(10.0, 5.0) == pytest.approx(0.3 * 1.2**2 * 5 / 3)  # u falls linearly from 1.2 m/s^2 to zero.


def test_a_merger_drives_on_freely_into_a_wide_gap_alongside():
    intent = Scene(car("cav", RAMP, -50), car("ahead", INNER, 30), car("behind", INNER, -140)).decide()["cav"]
    assert (intent.gap_leader, intent.gap_follower) == ("ahead", "behind") and intent.input_at(0.0) >= 0


def test_a_merger_goes_behind_a_driver_who_is_alongside_but_ahead_of_a_cav_that_can_make_room():
    assert Scene(car("cav", RAMP, -50), car("human", INNER, -57)).follower() is None
    assert Scene(car("cav", RAMP, -50), car("cav2", INNER, -57)).follower() == "cav2"
    assert Scene(car("cav", RAMP, -50), car("cav2", INNER, -57), open_gaps=False).follower() is None


def test_a_gap_that_was_chosen_before_wins_a_close_call():
    def after(order, behind):
        scene = Scene(car("cav", RAMP, -100), car("cav2", INNER, -100 - behind))
        scene.decide(order)
        return scene.follower()

    choices = [(after(["cav", "cav2"], behind), after(["cav2", "cav"], behind)) for behind in range(-10, 20)]
    assert list(dict.fromkeys(choices)) == [(None, None), ("cav2", None), ("cav2", "cav2")]


def test_a_merger_passes_over_a_gap_that_the_filter_would_refuse():
    """Between two humans 30 m apart at 25 m/s, the kernel admits nobody."""
    scene = Scene(car("cav", RAMP, -60), car("ahead", INNER, -45), car("behind", INNER, -75), car("last", INNER, -200))
    assert scene.follower() == "last"


def test_a_merger_does_not_race_past_a_slow_lane():
    queue = [car(f"h{index}", INNER, 240 - 16 * index, 8) for index in range(25)]
    assert Scene(car("cav", RAMP, 0), *queue).decide()["cav"].input_at(0.0) <= -2


def test_a_cav_that_stands_too_close_to_make_room_drives_on():
    merger, beside = car("cav", RAMP, END - 6, 0), car("cav2", INNER, END - 11.2, 0)
    merger.top_speed = beside.top_speed = LIMIT
    intents = Scene(merger, beside).decide()
    assert intents["cav"].gap_leader == "cav2" and "cav2" not in intents


def test_a_merger_plans_to_fall_behind_its_gaps_leader_and_says_which_gap_it_is():
    intent = Scene(car("cav", RAMP, -50), car("ahead", INNER, -45), car("behind", INNER, -130)).decide()["cav"]
    assert (intent.gap_leader, intent.gap_follower) == ("ahead", "behind")
    assert -2 <= intent.input_at(0.0) < -0.5


def test_a_cav_opens_a_gap_for_a_human_merger_unless_that_is_switched_off():
    vehicles = car("human", RAMP, -50), car("cav", INNER, -62), car("beside", OUTER, -62)
    assert -2 <= Scene(*vehicles).decide()["cav"].input_at(0.0) < 0
    assert all(intent.path is None for intent in Scene(*vehicles, open_gaps=False).decide().values())


def test_a_merger_takes_the_gap_that_an_order_asks_for_and_lets_others_go_by():
    scene = Scene(car("cav", RAMP, -150), car("cav2", INNER, -175), car("behind", INNER, -290))
    assert scene.decide()["cav"].gap_follower == "cav2"
    intent = scene.decide(["cav2", "cav", "behind"])["cav"]
    assert (intent.gap_leader, intent.gap_follower, intent.holds_lane) == ("cav2", "behind", True)


def test_a_merger_far_from_the_acceleration_lane_gets_no_plan_yet():
    assert Scene(car("cav", RAMP, -600), car("human", INNER, -600)).decide() == {}


def test_a_cav_moves_over_for_a_merger_unless_the_next_lane_is_much_slower():
    vehicles = car("human", RAMP, -50), car("cav", INNER, -66)
    assert Scene(*vehicles).lane_change() == LEFT
    queue = [car(f"h{index}", OUTER, -30 * index, 12) for index in range(6)]
    assert Scene(*vehicles, *queue).lane_change() is None


def test_a_cav_overtakes_a_slow_vehicle_but_never_on_the_inside():
    assert Scene(car("cav", INNER, -800), car("slow", INNER, -760, 18)).lane_change() == LEFT
    assert Scene(car("cav", OUTER, -800), car("slow", OUTER, -760, 18)).lane_change() is None
    assert Scene(car("cav", INNER, -800)).lane_change() is None


def test_a_cav_lets_a_faster_vehicle_by_except_into_the_lane_that_the_mergers_need():
    assert Scene(car("cav", OUTER, -800, 18), car("fast", OUTER, -840)).lane_change() == RIGHT
    assert Scene(car("cav", OUTER, -100, 18), car("fast", OUTER, -140)).lane_change() is None
