import math

import pytest

import cavmerge
from cavmerge import Context, Vehicle
from cavmerge.control.corridor import MAIN, RAMP, Approach, Layout
from cavmerge.control.flow.pacing import Pacer
from cavmerge.control.parameters import Parameters

LIMITS = ((-1000.0, 30.0),)
ON_RAMP = [Vehicle("merger", RAMP, False, -200.0, 20.0, lane=RAMP)]


def pacer(**parameters):
    """The acceleration lane runs from -100 m to 150 m."""
    roads = (Approach(1000.0, 125.0, LIMITS), Approach(1000.0, 150.0, LIMITS, 150.0))
    return Pacer(Context(Parameters(**parameters), Layout("acceleration-lane", roads, 75.0, -100.0)))


def main_lane(in_merge, beyond=25.0, spacing=25):
    places = [(float(at), beyond if at > 150 else in_merge) for at in range(540, -150, -spacing)]
    return [Vehicle(str(at), MAIN, False, at, speed, lane=MAIN) for at, speed in places]


def cav(position=-300.0, speed=25.0, lane=MAIN):
    return Vehicle("cav", MAIN, True, position, speed, lane=lane)


def test_a_cav_before_a_jammed_merge_slows_gently_never_stops_and_drives_on_when_it_clears():
    one = pacer()
    one.observe(0.0, [main_lane(0.0), ON_RAMP])
    assert -1.5 <= one.input(cav()) < 0 < one.input(cav(speed=1.0))
    assert one.input(cav(position=-150.0)) == one.input(cav(position=-600.0)) == one.input(cav(lane=2)) == math.inf
    for time in range(1, 6):
        one.observe(float(time), [main_lane(25.0), ON_RAMP])
    assert one.input(cav()) == math.inf


@pytest.mark.parametrize(
    ("lanes", "parameters"),
    [
        ([main_lane(21.0), ON_RAMP], {}),
        ([[], ON_RAMP], {}),
        ([main_lane(5.0, spacing=100), ON_RAMP], {}),
        ([main_lane(5.0), []], {}),
        ([main_lane(5.0, beyond=5.0), ON_RAMP], {}),
        ([main_lane(5.0), ON_RAMP], {"pace_traffic": False}),
    ],
    ids=["flowing", "empty", "slow drivers", "no merger", "jam from downstream", "turned off"],
)
def test_nobody_paces_where_it_cannot_help(lanes, parameters):
    one = pacer(**parameters)
    one.observe(0.0, lanes)
    assert one.input(cav()) == math.inf


def test_robust_paces_in_a_jam_and_leaves_light_traffic_alone():
    def loss(main, ramp, paces):
        settings = {"demand.main_veh_h": [main], "demand.ramp_veh_h": [ramp], "demand.interval_s": 60}
        settings |= {"road.approach_m": 500, "road.exit_m": 200, "road.main_lanes": 1}
        summary = cavmerge.run("rush", penetration=0.2, settings=settings | {"control.pace_traffic": paces}).summary
        assert summary["collisions"] == 0
        return summary["trip_loss_s"]

    assert loss(600, 200, True) == loss(600, 200, False)
    assert loss(1800, 1400, True) != loss(1800, 1400, False)
