"""A held CAV honours what SUMO's own driver would. Each case runs under `none` too, which proves its expectation."""

from contextlib import contextmanager
from itertools import pairwise
from typing import NamedTuple

import libsumo as sim
import pytest

import cavmerge
from networks import motorway

HELD = 96
BOTH = pytest.mark.parametrize("controller", ["none", "robust"])
PLACES = """<additional>
    <busStop id="bus" lane="far_0" startPos="400" endPos="430"/>
    <parkingArea id="lot" lane="far_0" startPos="400" endPos="430" roadsideCapacity="2"/>
    <vType id="slow" maxSpeed="15" speedDev="0" sigma="0"/>{}
</additional>"""


class State(NamedTuple):
    lane: str
    position: float
    speed: float
    held: bool
    stopped: bool


@pytest.fixture
def road(tmp_path, controller):
    """Return a function that starts a lone CAV `v` on the motorway, and steps until it is on `main2`."""

    @contextmanager
    def start(attributes="", stop="", vtype="", additional="", lane=0, **more):
        demand = f'<vType id="cav" speedDev="0" sigma="0" {vtype}/>'
        demand += f'<vehicle id="v" type="cav" route="m" depart="0" departSpeed="max" departLane="{lane}" {attributes}>'
        config = motorway(tmp_path, f"{demand}{stop}</vehicle>", **more)
        (tmp_path / "a.xml").write_text(PLACES.format(additional))
        sim.start(["sumo", "-c", str(config), "-a", str(tmp_path / "a.xml"), "--no-warnings"])
        try:
            handle = cavmerge.attach(sim, "J", ["cav", "slow"], controller=controller)
            assert any(state.held for state in drive(26)) == (controller == "robust")
            yield handle
            # SUMO's own driver meets a lower top speed with an emergency braking.
            for mishap in ("emergencyStops", "collisions", *["emergencyBraking"] * (controller == "robust")):
                assert sim.simulation.getParameter("", f"stats.safety.{mishap}") == "0", mishap
        finally:
            sim.close()

    return start


def drive(steps=400, name="v"):
    states, car = [], sim.vehicle
    for _ in range(steps):
        sim.simulationStep()
        if name in car.getIDList():
            place = (car.getLaneID(name), car.getLanePosition(name))
            states.append(State(*place, car.getSpeed(name), car.getSpeedMode(name) == HELD, car.isStopped(name)))
        elif states:
            break
    return states


def speeds(states, edge, start=0, end=1e9):
    return [state.speed for state in states if state.lane.startswith(edge) and start <= state.position <= end]


@BOTH
@pytest.mark.parametrize(
    ("change", "speed"),
    [
        (lambda: sim.edge.setMaxSpeed("far", 12), 12),
        (lambda: sim.edge.setMaxSpeed("far", 32), 32),
        (lambda: sim.vehicle.setMaxSpeed("v", 14), 14),
        (lambda: sim.vehicletype.setMaxSpeed("cav", 14), 14),
        (lambda: sim.vehicle.setSpeedFactor("v", 1.2), 30),
        (lambda: sim.vehicle.setSpeedFactor("v", 0.6), 15),
        (lambda: sim.vehicle.setType("v", "slow"), 15),
    ],
)
def test_a_new_limit_or_type_holds(road, controller, change, speed):
    with road():
        change()
        states = [state for state in drive() if state.lane.startswith("far") and 400 < state.position < 500]
    assert [state.speed for state in states] == pytest.approx([speed] * len(states), abs=0.3)
    assert {state.held for state in states} == {controller == "robust"}


@BOTH
@pytest.mark.parametrize("speed", [12, 32])
def test_a_sign_lowers_and_raises_the_limit(road, speed):
    sign = f'<variableSpeedSign id="s" lanes="far_0 far_1"><step time="14" speed="{speed}"/></variableSpeedSign>'
    with road(additional=sign):
        states = drive()
    assert max(speeds(states, "far", 10)) <= speed + 0.01
    assert min(speeds(states, "far", 400, 500)) == pytest.approx(speed, abs=0.3)


@BOTH
@pytest.mark.parametrize("speed", [15, 30])
def test_a_limit_for_its_class_holds(road, tmp_path_factory, speed):
    types = tmp_path_factory.mktemp("types") / "t.xml"
    types.write_text(f'<types><type id="t"><restriction vClass="passenger" speed="{speed}"/></type></types>')
    with road(edges={"far": ("e", "f", 'type="t" numLanes="2" speed="25"')}, netconvert=["-t", str(types)]):
        states = drive()
    found = speeds(states, "far", 400, 500)
    assert max(speeds(states, "far")) <= speed + 0.5
    assert found == pytest.approx([speed] * len(found), abs=0.3)


@BOTH
def test_a_limit_for_its_class_holds_across_a_junction(road, tmp_path_factory):
    types = tmp_path_factory.mktemp("types") / "t.xml"
    types.write_text('<types><type id="t"><restriction vClass="passenger" speed="15"/></type></types>')
    slow = 'type="t" priority="2" speed="25" numLanes="{}"'.format
    edges = {"out": ("J", "e", slow(3)), "far": ("e", "f", slow(2))}
    with road(edges=edges, netconvert=["-t", str(types)]):
        states = drive()
    assert max(speeds(states, "out", 100) + speeds(states, "far")) == pytest.approx(15, abs=0.01)


@BOTH
@pytest.mark.parametrize(
    "stop",
    [
        'lane="far_0" endPos="430"',
        'edge="far" endPos="430"',
        'edge="far" endPos="430" parking="true"',
        'busStop="bus"',
        'parkingArea="lot"',
    ],
)
def test_a_scheduled_stop_is_served(road, controller, stop):
    with road(stop=f'<stop {stop} duration="5"/>', lane=1):
        states = drive()
    assert 9 <= sum(state.stopped for state in states) <= 11
    assert states[-1].held == (controller == "robust")


@BOTH
@pytest.mark.parametrize(
    "order",
    [
        lambda: sim.vehicle.setStop("v", "main2", sim.vehicle.getLanePosition("v") + 72, 0, 5),
        lambda: sim.vehicle.setBusStop("v", "bus", 5),
        lambda: sim.vehicle.setParkingAreaStop("v", "lot", 5),
        lambda: sim.vehicle.insertStop("v", 0, "out", 200, 2, 5),
    ],
)
def test_a_stop_that_a_script_sets_is_served(road, order):
    with road():
        order()
        assert 9 <= sum(state.stopped for state in drive()) <= 11


@BOTH
def test_a_waypoint_is_passed_at_its_speed(road):
    with road(stop='<stop lane="far_0" startPos="400" endPos="600" speed="8"/>'):
        assert max(speeds(drive(), "far", 405, 595)) == pytest.approx(8, abs=0.01)


@BOTH
def test_a_trip_ends_as_it_was_asked_to(road):
    with road('arrivalSpeed="3" arrivalPos="300" arrivalLane="1"'):
        last = drive()[-1]
    assert (last.lane, last.position) == ("far_1", pytest.approx(298, abs=3)) and last.speed < 6


@BOTH
def test_so_does_one_that_a_script_has_added(road):
    with road():
        sim.vehicle.add("w", "m", "cav", arrivalPos="300", arrivalSpeed="3")
        last = drive(name="w")[-1]
    assert last.position == pytest.approx(298, abs=3) and last.speed < 6


@BOTH
@pytest.mark.parametrize("by", ["script", "rerouter"])
def test_a_new_destination_is_reached(road, by):
    exit_ = {"nodes": {"x": (500, -100)}, "edges": {"off": ("e", "x", 'speed="12"')}}
    link = '<connection from="out" to="off" fromLane="0" toLane="0"/>'
    sign = (
        '<rerouter id="r" edges="main2"><interval begin="0" end="99"><destProbReroute id="off"/></interval></rerouter>'
    )
    with road(lane=1, additional=sign * (by == "rerouter"), links=link, **exit_):
        if by == "script":
            sim.vehicle.changeTarget("v", "off")
        states = drive()
    assert states[-1].lane == "off_0" and max(speeds(states, "off")) <= 12.01


@BOTH
@pytest.mark.parametrize("by", ["script", "rerouter"])
def test_a_closed_lane_is_left_in_time(road, by):
    closing = '<closingLaneReroute id="far_0" allow="bus"/>'
    sign = f'<rerouter id="r" edges="main1"><interval begin="14" end="999">{closing}</interval></rerouter>'
    with road(additional=sign * (by == "rerouter")):
        if by == "script":
            sim.lane.setDisallowed("far_0", ["passenger"])
        assert {state.lane for state in drive() if state.lane.startswith("far")} == {"far_1"}


@BOTH
def test_it_waits_before_a_closed_road(road):
    with road():
        sim.edge.setDisallowed("far", ["all"])
        last = drive(100)[-1]
        assert last.lane.startswith("out") and last.speed == 0
        sim.edge.setAllowed("far", ["all"])
        assert drive()[-1].lane.startswith("far")


@BOTH
def test_a_speed_that_a_script_sets_holds_until_it_is_lifted(road, controller):
    with road():
        sim.vehicle.setSpeed("v", 10)
        states = drive(20)
        assert states[0].speed == pytest.approx(25 - 4.5 * 0.5) and states[-1].speed == 10
        sim.vehicle.setSpeed("v", -1)
        last = drive(30)[-1]
    assert last.speed > 24 and last.held == (controller == "robust")


@BOTH
@pytest.mark.parametrize(
    "order", [lambda: sim.vehicle.slowDown("v", 15, 5), lambda: sim.vehicle.setAcceleration("v", -2, duration=5)]
)
def test_a_script_can_slow_it_down_for_a_while(road, controller, order):
    with road():
        order()
        states = drive(40)
    assert min(state.speed for state in states) == pytest.approx(15, abs=1.1)
    assert states[-1].held == (controller == "robust")


@BOTH
def test_a_script_can_keep_it_in_a_lane(road, controller):
    with road():
        sim.vehicle.changeLane("v", 1, 4)
        assert {state.lane for state in drive(8)} == {"main2_1"}
        assert drive(4)[-1].held == (controller == "robust")


@BOTH
def test_a_script_can_move_it_back_and_it_is_counted_once(road):
    with road() as handle:
        drive(10)
        sim.vehicle.moveTo("v", "main1_1", 10)
        states = drive()
        run = handle.summary()
    assert (states[0].lane, states[0].position) == ("main1_1", 22.5)
    assert (run["vehicles"], run["vehicles_crossed"], run["vehicles_left_zone"]) == (1, 1, 0)


@BOTH
def test_modes_that_a_script_sets_are_those_that_it_gets_back(road, controller):
    with road() as handle:
        sim.vehicle.setSpeedMode("v", 23)
        assert drive(1)[0].held == (controller == "robust")
        handle.detach()
        assert sim.vehicle.getSpeedMode("v") == 23


@BOTH
def test_a_removed_cav_leaves_nothing_to_its_namesake(road, controller, capfd):
    with road() as handle:
        drive(10)
        sim.vehicle.remove("v")
        drive(1)
        assert handle.summary()["vehicles_left_zone"] == 1
        sim.vehicle.add("v", "m", "cav", departSpeed="max")
        assert drive(10)[-1].held == (controller == "robust")
    assert "Error" not in capfd.readouterr().err


@BOTH
def test_a_cav_that_is_teleported_drives_on(road, controller):
    with road(extra='<time-to-teleport value="5"/>'):
        sim.vehicle.setLaneChangeMode("v", 0)
        sim.vehicle.add("block", "m", departPos="0")
        sim.vehicle.moveTo("block", "out_1", 200)
        sim.vehicle.setStop("block", "out", 205, 1, 999)
        sim.lane.setDisallowed("out_2", ["passenger"])
        sim.vehicle.setLaneChangeMode("block", 0)
        for _ in range(200):
            last = drive(1)
            if sim.simulation.getEndingTeleportIDList():
                break
        assert sim.simulation.getEndingTeleportIDList() == ("v",) and last[0].held == (controller == "robust")
        assert drive()[-1].speed > 24


@BOTH
def test_a_walker_on_the_road_is_not_run_over(road):
    with road(edges={"far": ("e", "f", 'numLanes="2" speed="25" width="2"')}):
        sim.person.add("p", "far", 100)
        sim.person.appendWalkingStage("p", ["far"], 600, speed=1)
        sim.vehicle.setLaneChangeMode("v", 0)
        sim.lane.setDisallowed("far_1", ["passenger"])
        states = drive(110)
    assert states[-1].speed < 2
    assert all(b.speed - a.speed > -2.3 for a, b in pairwise(states))


@pytest.mark.parametrize("controller", ["robust"])
@pytest.mark.parametrize("model", ["DK2008", "LC2013"])
def test_any_lane_change_model_will_do(road, model):
    with road(vtype=f'laneChangeModel="{model}"'):
        assert drive()[-1].held
