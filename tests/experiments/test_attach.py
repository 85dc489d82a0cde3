from contextlib import contextmanager
from xml.etree import ElementTree

import libsumo
import pytest
import traci

import cavmerge
from cavmerge.bridge.process import installation
from controllers import Parked
from networks import flows, scenario

pytestmark = pytest.mark.usefixtures("quick_connect")
DEFAULT_MODE = 31


@pytest.fixture(scope="module")
def config(tmp_path_factory):
    return scenario(tmp_path_factory.mktemp("net"), types={"J": "zipper"}, demand=flows(25, rate=0.15), step=0.5)


@contextmanager
def running(config, way="libsumo"):
    command = [installation.binary("sumo"), "-c", str(config), "--collision.check-junctions", "--no-warnings"]
    if way == "labelled":
        traci.start(command, label="mine", doSwitch=False)
        api = traci.getConnection("mine")
    else:
        api = {"libsumo": libsumo, "module": traci}[way]
        api.start(command)
    try:
        yield api
    finally:
        api.close()


def modes(api):
    return {name: api.vehicle.getSpeedMode(name) for name in api.vehicle.getIDList()}


def step(api, count):
    for _ in range(count):
        api.simulationStep()


@pytest.mark.parametrize("way", ["libsumo", "module", "labelled"])
def test_a_users_loop_gets_the_figures_of_a_run_and_keeps_its_subscriptions(config, way):
    expected = cavmerge.run(sumocfg=config, cav_types=["auto"], sumo_options=["--collision.mingap-factor=-1"]).summary
    speed = traci.constants.VAR_SPEED
    with running(config, way) as api:
        handle = cavmerge.attach(api, junction="J", cav_types=["auto"])
        while api.simulation.getMinExpectedNumber():
            api.simulationStep()
            for name in api.simulation.getDepartedIDList():
                api.vehicle.subscribe(name, [speed])
            results = api.vehicle.getAllSubscriptionResults()
            assert {name: list(values) for name, values in results.items()} == {
                name: [speed] for name in api.vehicle.getIDList()
            }
    estimated = ("trip_loss", "vehicle_hours_lost")
    losses = {key: pytest.approx(value, rel=0.002) for key, value in expected.items() if key.startswith(estimated)}
    assert handle.summary() == expected | losses | {"trip_fuel_g": None, "trip_co2_g": None}
    assert expected["cavs_controlled"] > 0 == expected["collisions"]


def test_detach_gives_every_vehicle_back_as_it_was(config):
    with running(config) as api:
        original = api.simulationStep
        step(api, 40)
        for name in api.vehicle.getIDList():
            api.vehicle.setSpeedMode(name, 23)
        handle = cavmerge.attach(api, cav_types=["auto"], controller=Parked, settings={"actuation": "set-speed"})
        step(api, 20)
        held = [name for name, mode in modes(api).items() if mode == 96]
        handle.detach()
        handle.detach()
        step(api, 30)
        assert held and 23 in {modes(api).get(name) for name in held} <= {23, DEFAULT_MODE, None}
        assert all(api.vehicle.getSpeed(name) > 0 for name in held if name in modes(api))
        assert api.simulationStep is original


@pytest.mark.parametrize("way", ["libsumo", "module", "labelled"])
def test_several_steps_in_one_call_are_controlled_and_the_script_hears_of_them_all(config, way):
    departed = traci.constants.VAR_DEPARTED_VEHICLES_IDS
    with running(config) as api:
        single, expected = cavmerge.attach(api, cav_types=["auto"]), []
        for _ in range(20):
            lists = [], []
            for _ in range(6):
                api.simulationStep()
                lists[0].extend(api.simulation.getDepartedIDList())
                lists[1].extend(api.simulation.getArrivedIDList())
            expected.append((tuple(lists[0]), tuple(lists[0]), len(lists[1])))
    with running(config, way) as api:
        long, told, simulation = cavmerge.attach(api, cav_types=["auto"]), [], api.simulation
        simulation.subscribe([departed])
        for time in range(3, 61, 3):
            api.simulationStep(time)
            subscribed = simulation.getSubscriptionResults()[departed]
            told.append((simulation.getDepartedIDList(), subscribed, simulation.getArrivedNumber()))
        api.simulationStep(60)  # SUMO takes no step to a time that it has reached.
        assert simulation.getTime() == 60
    assert told == expected and any(arrived for _, _, arrived in told)
    assert long.summary() == single.summary() and long.summary()["cavs_controlled"] > 0


def test_several_steps_that_get_past_the_hook_are_refused(config):
    with running(config) as api:
        unheard = api.simulationStep
        handle = cavmerge.attach(api, cav_types=["auto"])
        with pytest.raises(cavmerge.InputError, match="advanced 6 steps"):
            unheard(3)
    assert handle.summary()["status"] == "failed"


@pytest.mark.parametrize(("kind", "shape"), [("priority", "passenger"), ("zipper", "truck"), ("crossing", "passenger")])
def test_collisions_on_a_junction_are_those_that_sumo_finds_when_it_is_told_to_look(tmp_path, kind, shape):
    """Nobody gives way, and SUMO only warns, so the traffic is the same with and without its check."""
    roads = {"m": "main1 main2 out", "r": "ramp1 ramp2 out"}
    more = {"types": {"J": kind}}
    if kind == "crossing":
        street = {"north": ("n", "b", 'speed="14"'), "south": ("b", "s", 'speed="14"')}
        more = {"nodes": {"n": (-200, 100), "s": (-200, -20)}, "edges": street}
        roads["x"] = "north south"
    demand = f'<vType id="bold" guiShape="{shape}" length="{5 if shape == "passenger" else 12}"/>' + "".join(
        f'<flow id="{name}" type="bold" end="200" probability="0.3" departSpeed="max"><route edges="{way}"/></flow>'
        for name, way in roads.items()
    )
    config, output = scenario(tmp_path, demand=demand, step=0.5, **more), tmp_path / "collisions.xml"

    def collisions(*options):
        options += ("--collision.action=warn", "--collision.mingap-factor=0", f"--collision-output={output}")
        libsumo.start([installation.binary("sumo"), "-c", str(config), "--no-warnings", *options])
        try:
            handle = cavmerge.attach(libsumo, "J", controller="none")
            for _ in range(400):
                libsumo.simulationStep()
                for name in libsumo.simulation.getDepartedIDList():
                    libsumo.vehicle.setSpeedMode(name, 0b100111)
        finally:
            libsumo.close()
        pairs = {frozenset((one.get("collider"), one.get("victim"))) for one in ElementTree.parse(output).getroot()}
        return handle.summary()["collisions"], len(pairs)

    (reported, unchecked), (_, checked) = collisions(), collisions("--collision.check-junctions")
    assert unchecked < checked == reported


def test_two_merges_at_once_and_nothing_left_for_the_next_simulation(tmp_path):
    nodes = {"e": (300, 0), "g": (50, -80), "f": (600, 0)}
    edges = {"ramp3": ("g", "e", 'priority="1" speed="20"'), "far": ("e", "f", 'priority="2" speed="25"')}
    routes = {"m": "main1 main2 out far", "r": "ramp1 ramp2 out far", "s": "ramp3 far"}
    demand = "".join(f'<route id="{name}" edges="{way}"/>' for name, way in routes.items()) + flows(
        routes=routes, rate=0.05
    )
    config = scenario(tmp_path, nodes, edges, {"J": "zipper", "e": "zipper"}, demand, 0.5)
    with running(config) as api:
        handles = [cavmerge.attach(api, junction, ["auto"]) for junction in ("J", "e")]
        step(api, 200)
        handles[0].detach()
        step(api, 40)
    summaries = [handle.summary() for handle in handles]
    assert all(
        run["collisions"] == 0 < min(run["cavs_controlled_main"], run["cavs_controlled_ramp"]) for run in summaries
    )
    with running(config) as api:
        step(api, 200)
        assert set(modes(api).values()) == {DEFAULT_MODE}


@pytest.mark.parametrize("way", ["libsumo", "module"])
def test_an_attachment_carries_on_across_loads(config, tmp_path, way):
    state = str(tmp_path / "state.xml")
    with running(config, way) as api:
        handle = cavmerge.attach(api, cav_types=["auto"])
        step(api, 40)
        first, held = handle.summary(), {name for name, mode in modes(api).items() if mode == 96}
        api.load(["-c", str(config), "--collision.check-junctions", "--no-warnings"])
        assert handle.summary() == first
        step(api, 40)
        assert handle.summary() == first and first["cavs_controlled"] > 0
        api.simulation.saveState(state)
        for later in (10, 0):  # Back in time, and to the very step that it is at.
            step(api, later)
            api.simulation.loadState(state)
            step(api, 1)
            assert held <= {name for name, mode in modes(api).items() if mode == 96}
        handle.detach()
        assert set(modes(api).values()) == {DEFAULT_MODE}
        assert handle.summary()["collisions"] == 0


def test_a_state_that_was_saved_under_control_runs_safely_without(config, tmp_path):
    with running(config) as api:
        cavmerge.attach(api, cav_types=["auto"])
        step(api, 40)
        assert 96 in modes(api).values()
        api.simulation.saveState(str(tmp_path / "state.xml"))
    with running(config) as api:
        api.simulation.loadState(str(tmp_path / "state.xml"))
        step(api, 1)
        assert set(modes(api).values()) == {DEFAULT_MODE}


@pytest.mark.parametrize("way", ["module", "labelled"])
def test_a_scripts_command_is_heard_over_the_socket(config, way):
    with running(config, way) as api:
        original = type(api.vehicle).setSpeed
        handle = cavmerge.attach(api, cav_types=["auto"])
        step(api, 20)
        name = next(name for name, mode in modes(api).items() if mode == 96)
        api.vehicle.setSpeed(vehID=name, speed=5)
        step(api, 12)
        assert (api.vehicle.getSpeed(name), modes(api)[name]) == (5, DEFAULT_MODE)
        handle.detach()
        assert type(api.vehicle).setSpeed is original


def test_attach_needs_a_running_simulation():
    with pytest.raises(cavmerge.InputError, match="no simulation is running"):
        cavmerge.attach(libsumo)
