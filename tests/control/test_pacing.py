import math

import pytest

import cavmerge
from cavmerge import Context, Vehicle
from cavmerge.control.corridor import MAIN, RAMP, Approach, Layout
from cavmerge.control.flow.pacing import Pacer
from cavmerge.control.parameters import Parameters

LIMITS = ((-1000.0, 30.0),)


def merger(position):
    return Vehicle(
        f"merger{position}", RAMP, False, position, 24.0, lane=RAMP, lane_ends=(math.inf, 150.0), stop_by=150.0
    )


ON_RAMP = [merger(-200.0)]


def pacer(**parameters):
    """The acceleration lane runs from -100 m to 150 m."""
    roads = (Approach(1000.0, 125.0, LIMITS), Approach(1000.0, 150.0, LIMITS, 150.0))
    return Pacer(Context(Parameters(**parameters), Layout("acceleration-lane", roads, 75.0, -100.0)))


def main_lane(in_merge, beyond=25.0, spacing=25):
    places = [(float(at), beyond if at > 150 else in_merge) for at in range(540, -150, -spacing)]
    return [Vehicle(str(at), MAIN, False, at, speed, lane=MAIN) for at, speed in places]


def cav(position=-300.0, speed=25.0):
    return Vehicle("cav", MAIN, True, position, speed, lane=MAIN)


def input_of(own, main, ramp, **parameters):
    one = pacer(**parameters)
    one.observe(0.0, [[*main, own], ramp])
    return one.input(own)


def test_a_cav_before_a_jammed_merge_slows_gently_never_stops_and_drives_on_when_it_clears():
    assert -1.5 <= input_of(cav(), main_lane(0.0), ON_RAMP) < 0 < input_of(cav(speed=1.0), main_lane(0.0), ON_RAMP)
    assert input_of(cav(position=-160.0), main_lane(0.0), ON_RAMP) == math.inf
    one = pacer()
    for time in range(6):
        one.observe(float(time), [[*main_lane(25.0 if time else 0.0, spacing=60 if time else 25), cav()], ON_RAMP])
    assert one.input(cav()) == math.inf


def test_a_cav_paces_before_a_breakdown_so_as_to_arrive_when_the_queue_has_room_for_it():
    """Twelve humans at 24 m/s come to the merge 0.83 s apart, and each needs 1.35 + 7.5 / 24 = 1.66 s there."""
    main = [Vehicle(str(at), MAIN, False, float(at), 24.0, lane=MAIN) for at in range(-300, -540, -40)]
    ramp, own = [merger(float(at)) for at in range(-320, -560, -40)], cav(-540.0, 24.0)
    point = -100 + 250 / 3
    turn = (point + 300) / 24 + 11 * (1.35 + 7.5 / 24) + 1 + 7.5 / 24
    pace = 340 / (turn - 3 - (point + 200) / 24)
    settings = {"pace_headway_s": 1.35, "pace_tolerance_s": 3, "pace_slowest": 0.3}
    assert 15 < pace < 18 and input_of(own, main, ramp, **settings) == -1.5
    one = pacer(**settings)
    one.observe(0.0, [[*main, own], ramp])
    assert one.input(cav(speed=pace)) == pytest.approx(0, abs=1e-9)
    assert input_of(own, main, [], **settings) == math.inf


@pytest.mark.parametrize(
    ("main", "ramp", "parameters"),
    [
        (main_lane(24.0, spacing=50), ON_RAMP, {}),
        ([], ON_RAMP, {}),
        (main_lane(15.0, spacing=100), ON_RAMP, {}),
        (main_lane(5.0), [], {}),
        (main_lane(5.0, beyond=5.0), ON_RAMP, {}),
        (main_lane(5.0), ON_RAMP, {"pace_traffic": False}),
    ],
    ids=["flowing", "empty", "slow drivers", "no merger", "jam from downstream", "turned off"],
)
def test_nobody_paces_where_it_cannot_help(main, ramp, parameters):
    assert input_of(cav(), main, ramp, **parameters) == math.inf


def test_robust_paces_in_a_jam_and_leaves_light_traffic_alone():
    def loss(main, ramp, paces):
        settings = {"demand.main_veh_h": [main], "demand.ramp_veh_h": [ramp], "demand.interval_s": 60}
        settings |= {"road.approach_m": 500, "road.exit_m": 200, "road.main_lanes": 1}
        summary = cavmerge.run("rush", penetration=0.2, settings=settings | {"control.pace_traffic": paces}).summary
        assert summary["collisions"] == 0
        return summary["trip_loss_s"]

    assert loss(600, 200, True) == loss(600, 200, False)
    assert loss(1800, 1400, True) != loss(1800, 1400, False)
