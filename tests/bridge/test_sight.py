"""What a controller is told of the road beyond its corridor, against what SUMO itself says at the same step."""

from contextlib import contextmanager

import libsumo as sim
import pytest

import cavmerge
from cavmerge.control.drivers import assumption_for
from networks import connect, motorway, scenario

STEADY = 'speedDev="0" sigma="0" lcStrategic="-1" lcSpeedGain="0" lcKeepRight="0" lcCooperative="0"'
TYPES = f'<vType id="cav" {STEADY}/><vType id="car" {STEADY}/><vType id="long" length="25" {STEADY}/>'


class Witness:
    """Keeps what it is told, and commands nothing."""

    latest = None

    def __init__(self, context):
        Witness.latest, self.lanes = self, context.corridor.lanes

    def step(self, traffic):
        self.traffic = traffic
        return {}


@contextmanager
def watching(config, *options, **more):
    sim.start(["sumo", "-c", str(config), "--no-warnings", *options])
    try:
        cavmerge.attach(sim, "J", ["cav"], controller=Witness, **more)
        yield Witness.latest
    finally:
        sim.close()


def put(name, kind, edges, position, lane=0, speed=0):
    sim.route.add(name, edges.split())
    sim.vehicle.add(name, name, kind, departPos=str(position), departLane=str(lane), departSpeed=str(speed))


def distance(follower, leader):
    """Return SUMO's distance between two front bumpers, along the follower's route."""
    return sim.vehicle.getDrivingDistance(follower, sim.vehicle.getRoadID(leader), sim.vehicle.getLanePosition(leader))


def front(vehicle):
    return vehicle.position + vehicle.length


def fed_motorway(folder):
    """The road `main1` is fed by `west` and `north`. Only 12 m of `west` follow its own junction with `side`."""
    nodes = {"w": (-530, 0), "v": (-900, 0), "n": (-700, 90), "s": (-700, -60)}
    edges = {
        "west": ("w", "a", 'priority="2" speed="25"'),
        "far_west": ("v", "w", 'priority="2" speed="25"'),
        "side": ("s", "w", 'priority="1" speed="25"'),
        "north": ("n", "a", 'priority="1" speed="25"'),
    }
    return motorway(
        folder, TYPES, nodes=nodes, edges=edges, links=connect(("west", 0, "main1", 0), ("north", 0, "main1", 1))
    )


@pytest.mark.parametrize("settings", [{}, {"world.delay_s": 0.5}])
def test_every_road_that_feeds_a_lane_is_seen_through_short_edges(tmp_path, settings):
    with watching(fed_motorway(tmp_path), settings=settings) as witness:
        put("cav", "cav", "main1 main2 out far", 20, lane=1)
        for edge, position in (("far_west", 300), ("side", 100)):
            put(edge, "car", f"{edge} west main1 main2", position, speed=10)
        put("north", "car", "north main1 main2", 150, speed=10)
        put("too_far", "car", "far_west west main1 main2", 10)
        sim.simulationStep()
        (cav,), nearby = witness.traffic.corridor_cavs, witness.traffic.nearby
        assert {one.id for one in nearby[0]} == {"far_west", "side"}
        assert [one.id for one in nearby[cav.lane]] == ["north"]
        for one in (*nearby[0], *nearby[cav.lane]):
            assert (front(cav) - front(one), one.speed) == pytest.approx((distance(one.id, "cav"), 10), abs=0.5)
        # The view ends on `far_west` only where the network does, or so far back that anyone could stop from there.
        assert witness.lanes[0].seen_from < cav.position - 33**2 / (2 * 4.5)


def test_the_road_beyond_the_corridors_end_is_seen_in_every_lane(tmp_path):
    edges = {"late": ("r", "f", 'priority="1"'), "on": ("f", "g", 'priority="2" speed="25" numLanes="2"')}
    links = connect(("late", 0, "on", 0), ("far", 0, "on", 0), ("far", 1, "on", 1))
    nodes = {"f": (500, 0), "g": (900, 0), "r": (400, -50)}
    with watching(motorway(tmp_path, TYPES, nodes=nodes, edges=edges, links=links)) as witness:
        put("cav", "cav", "far on", 85)
        put("ahead", "car", "on", 20)
        put("beside", "long", "on", 26, lane=1)
        sim.simulationStep()
        (cav,), nearby = witness.traffic.corridor_cavs, witness.traffic.nearby
        (beside,) = nearby[witness.lanes[cav.lane].beside(front(cav), 1)]
        assert beside.id == "beside" and front(beside) - front(cav) == pytest.approx(distance("cav", "beside"), abs=0.5)
        assert cav.obstacle.id == "ahead"
        assert cav.obstacle.position - front(cav) == pytest.approx(distance("cav", "ahead") - 5, abs=0.01)


def test_a_ramp_cav_sees_the_queue_beyond_a_fork_just_after_the_merge(tmp_path):
    edges = {"left": ("e", "f", 'priority="2" speed="25"'), "right": ("e", "g", 'priority="1" speed="20"')}
    with watching(scenario(tmp_path, {"e": (40, 0), "f": (400, 0), "g": (400, -90)}, edges, demand=TYPES)) as witness:
        put("cav", "cav", "ramp2 out right", 10)
        put("elsewhere", "car", "left", 30)
        put("ahead", "car", "right", 20)
        sim.simulationStep()
        (cav,) = witness.traffic.corridor_cavs
        assert cav.obstacle.id == "ahead"
        assert cav.obstacle.position - front(cav) == pytest.approx(distance("cav", "ahead") - 5, abs=0.01)


def test_a_road_that_joins_an_approach_just_before_the_junction_takes_part_in_the_merge(tmp_path):
    nodes, edges = {"b": (-45, 0), "n": (-300, 60), "d": (-200, -60)}, {"north": ("n", "b", 'priority="2" speed="25"')}
    with watching(scenario(tmp_path, nodes, edges, {"b": "zipper"}, TYPES)) as witness:
        put("north", "car", "north main2 out", 100)
        put("west", "car", "main1 main2 out", 250)
        put("past", "car", "out", 20)
        sim.simulationStep()
        told = {one.id: one for one in witness.traffic.vehicles}
        for name in ("north", "west"):
            assert (told[name].road, told[name].merging) == (0, True)
            assert front(told["past"]) - front(told[name]) == pytest.approx(distance(name, "past"), abs=0.01)


def test_a_long_vehicle_reaches_back_over_a_short_edge_of_an_exit(tmp_path):
    edges = {"stub": ("b", "x", 'speed="20"'), "off": ("x", "y", 'speed="20"')}
    nodes, links = (
        {"x": (-192, -10), "y": (-192, -200)},
        connect(("main1", 0, "stub", 0), *(("main1", i, "main2", i) for i in (0, 1))),
    )
    with watching(motorway(tmp_path, TYPES, nodes=nodes, edges=edges, links=links)) as witness:
        put("long", "long", "main1 stub off", 280)
        sim.simulationStep()
        while sim.vehicle.getRoadID("long") != "off":
            sim.vehicle.setSpeed("long", 2)
            sim.simulationStep()
        sim.vehicle.setSpeed("long", 0)
        put("cav", "cav", "main1 main2 out far", 200)
        sim.simulationStep()
        (cav,) = witness.traffic.corridor_cavs
        gap = sim.vehicle.getDrivingDistance("cav", "main1", sim.lane.getLength("main1_0"))
        assert cav.obstacle.id == "long" and cav.obstacle.position - front(cav) < gap + 10


@pytest.mark.parametrize(("route", "lane", "direction"), [("main2 out far", 0, -1), ("ramp2 out far", 0, 1)])
def test_a_tail_stays_on_the_road_that_a_lane_changer_came_by(tmp_path, route, lane, direction):
    with watching(motorway(tmp_path, TYPES)) as witness:
        put("long", "long", route, -10, lane)
        sim.simulationStep()
        sim.vehicle.setLaneChangeMode("long", 0)
        while sim.vehicle.getRoadID("long") != "out":
            sim.vehicle.setSpeed("long", 2)
            sim.simulationStep()
        sim.vehicle.setSpeed("long", 0)
        sim.vehicle.changeLaneRelative("long", direction, 1)
        put("cav", "cav", route, 10, lane)
        sim.simulationStep()
        sim.simulationStep()
        (cav,) = witness.traffic.corridor_cavs
        assert "long" not in [one.id for one in witness.traffic.lanes[cav.lane]]
        assert cav.obstacle.id == sim.vehicle.getLeader("cav", 300)[0] == "long"


def two_way_road(folder, demand):
    edges = {
        "main1": ("a", "b", 'priority="2" speed="25"'),
        "back1": ("b", "a", 'priority="2" speed="25"'),
        "back2": ("J", "b", 'priority="2" speed="25"'),
        "back3": ("e", "J", 'priority="2" speed="25"'),
    }
    options = ["--opposites.guess", "--opposites.guess.fix-lengths"]
    slow = '<vType id="slow" vClass="truck" length="16" maxSpeed="7" speedDev="0" sigma="0"/><vType id="cav"/>'
    links = connect(("ramp2", 0, "out", 0))
    nodes = {"a": (-900, 0), "e": (900, 0)}
    return scenario(folder, nodes, edges, demand=slow + demand, step=0.5, netconvert=options, links=links)


def test_overtakers_of_both_directions_count_by_their_own_routes(tmp_path):
    demand = "".join(
        f'<flow id="{kind}_{name}" type="{kind}" from="{start}" to="{end}" begin="{begin}" period="{period}" '
        f'number="4" departSpeed="max" departPos="{position}"/>'
        for kind, name, start, end, begin, period, position in (
            ("slow", "ours", "main1", "out", 0, 300, 650),
            ("human", "ours", "main1", "out", 22, 301, 550),
            ("slow", "theirs", "back3", "back1", 150, 300, 650),
            ("human", "theirs", "back3", "back1", 172, 301, 550),
        )
    )
    sim.start(["sumo", "-c", str(two_way_road(tmp_path, demand)), "--no-warnings", "--step-length", "1"])
    try:
        handle, strayed = cavmerge.attach(sim, "J", ["cav"], controller=Witness), set()
        while sim.simulation.getMinExpectedNumber():
            sim.simulationStep()
            listed = {one.id for lane in Witness.latest.traffic.lanes for one in lane}
            for name in sim.vehicle.getIDList():
                lane = sim.vehicle.getLaneID(name)
                if not lane.startswith(":") and lane.startswith("back") == ("ours" in name):
                    strayed.add(name.partition(".")[0])
                    assert name not in listed
        summary = handle.summary()
    finally:
        sim.close()
    assert strayed == {"human_ours", "human_theirs"}
    assert (summary["vehicles"], summary["vehicles_crossed"], summary["vehicles_left_zone"]) == (8, 8, 0)


ODD = """<vType id="odd" vClass="truck" tau="1.7" minGap="4" accel="0.9" decel="3" maxSpeed="21"
    speedFactor="1.1" speedDev="0"/>"""


@pytest.mark.parametrize(
    ("known", "expected"), [(False, (1, 2.5, 1.3, -4, 130 / 3.6, 1, 9, 6)), (True, (1.7, 4, 0.9, -3, 21, 1.1, 7, 7))]
)
def test_a_human_drivers_type_is_hidden_unless_drivers_are_known(tmp_path, known, expected):
    with watching(motorway(tmp_path, TYPES + ODD), settings={"world.known_drivers": known}) as witness:
        put("odd", "odd", "main2 out far", 50, speed=12)
        sim.simulationStep()
        (odd,) = witness.traffic.vehicles
    assert (odd.vehicle_class, odd.length, odd.speed) == ("truck", pytest.approx(7.1), 12)
    told = (odd.headway, odd.standstill_gap, odd.u_max, odd.u_min, odd.top_speed, odd.speed_factor)
    assert (*told, odd.emergency_decel, odd.assured_decel) == pytest.approx(expected)


def test_the_typical_values_are_sumos_defaults_and_lie_within_the_worst_cases(tmp_path):
    classes = ["passenger", "hov", "custom1", "delivery", "truck", "trailer", "bus", "coach", "motorcycle", "moped"]
    classes += ["bicycle", "scooter", "tram", "rail_urban", "rail", "rail_electric", "rail_fast"]
    with watching(motorway(tmp_path, TYPES + "".join(f'<vType id="{one}" vClass="{one}"/>' for one in classes))):
        types = sim.vehicletype
        for name in classes:
            assumed = assumption_for(name)
            true = (types.getAccel(name), types.getDecel(name), types.getMaxSpeed(name), types.getMinGap(name))
            assert assumed[:4] == pytest.approx(true), name
            assert assumed.assured_decel <= types.getEmergencyDecel(name) <= assumed.hardest_decel, name
            assert types.getAccel(name) <= assumed.peak_accel, name


def test_the_bounds_on_a_class_cover_all_of_its_types_so_far(tmp_path):
    seen = {}

    class Looker:
        def __init__(self, context):
            pass

        def step(self, traffic):
            for one in traffic.vehicles:
                seen[one.id] = (one.emergency_decel, one.assured_decel, one.peak_accel, one.action_step)
            return {}

    types = {"usual": "", "weak": 'emergencyDecel="5"', "wild": 'emergencyDecel="12" accel="6" actionStepLength="2"'}
    demand = "".join(f'<vType id="{name}" {more}/>' for name, more in types.items())
    demand += "".join(
        f'<vehicle id="{name}" type="{name}" route="main" depart="{9 * n}"/>' for n, name in enumerate(types)
    )
    cavmerge.run(sumocfg=scenario(tmp_path, demand=demand, step=1), penetration=0, controller=Looker)
    assert seen == {"usual": (9, 7, 5, 1), "weak": (9, 5, 5, 1), "wild": (12, 5, 6, 2)}


def reuse(first):
    """Let `first` use the id `v`, and return the summary after a second vehicle, of that id or another, has crossed."""

    def summary(config, second):
        sim.start(["sumo", "-c", str(config), "--no-warnings"])
        try:
            handle = cavmerge.attach(sim, "J", ["cav"])
            first()
            sim.vehicle.add(second, "main", "cav", departSpeed="max", departPos="100")
            while sim.simulation.getMinExpectedNumber():
                sim.simulationStep()
            return handle.summary()
        finally:
            sim.close()

    return summary


def steps(count):
    for _ in range(count):
        sim.simulationStep()


@reuse
def after_a_set_speed():
    sim.vehicle.add("v", "main", "cav", departSpeed="max", arrivalSpeed="3")
    steps(1)
    sim.vehicle.setSpeed("v", 20)
    steps(60)


@reuse
def after_a_trip_that_ended_in_the_zone():
    sim.route.add("short", ["main1", "main2"])
    sim.vehicle.add("v", "short", "cav", departSpeed="max", arrivalPos="50")
    steps(60)


@reuse
def at_once_after_a_removal():
    sim.vehicle.add("v", "main", "long", departSpeed="max")
    steps(11)
    sim.vehicle.setSpeed("v", 5)
    sim.vehicle.remove("v")


@pytest.mark.parametrize("summary", [after_a_set_speed, after_a_trip_that_ended_in_the_zone, at_once_after_a_removal])
def test_a_reused_id_is_a_new_vehicle(tmp_path, summary):
    config = scenario(tmp_path, demand=TYPES, step=1)
    same, other = summary(config, "v"), summary(config, "w")
    keys = ("vehicles", "vehicles_crossed", "vehicles_left_zone", "cavs_controlled", "mean_travel_time_s", "trips")
    assert [same[key] for key in keys] == [other[key] for key in keys]
    assert same["cavs_controlled"] >= 1


CLOSURES = {
    "sign": """<variableSpeedSign id="s" lanes="far_0 far_1">
        <step time="1" speed="0"/><step time="{}" speed="25"/></variableSpeedSign>""",
    "rerouter": """<rerouter id="r" edges="main1">
        <interval begin="1" end="{}"><closingReroute id="far" allow="authority"/></interval></rerouter>""",
}


@pytest.mark.parametrize("closure", CLOSURES)
def test_neither_a_closure_nor_its_dissolving_queue_is_a_gridlock(tmp_path, closure):
    (tmp_path / "a.xml").write_text(f"<additional>{CLOSURES[closure].format(90)}</additional>")
    demand = '<flow id="m" type="human" route="m" end="70" period="1" departLane="free" departSpeed="max"/>'
    options = ["-a", str(tmp_path / "a.xml"), "--ignore-route-errors"]
    config, patience = motorway(tmp_path, demand, step=1), {"sumo.gridlock_after_s": 5}
    run = cavmerge.run(sumocfg=config, controller="none", sumo_options=options, settings=patience).summary
    assert (run["status"], run["trips_unfinished"], run["teleports"]) == ("finished", 0, 0)
    assert run["trip_loss_max_s"] > 40
