from contextlib import contextmanager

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


@pytest.mark.parametrize("way", ["libsumo", "module"])
def test_several_steps_in_one_call_are_driven_by_sumo(config, way):
    seen = []

    class Spy(traci.StepListener):
        def step(self, t=0):
            seen.append(set(modes(api).values()))
            return True

    with running(config, way) as api:
        spy = api.addStepListener(Spy())  # It is called before cavmerge's listener.
        handle = cavmerge.attach(api, cav_types=["auto"])
        step(api, 40)
        with pytest.warns(UserWarning, match="advanced 6 steps at once"):
            api.simulationStep(api.simulation.getTime() + 3)
        step(api, 2)
        api.removeStepListener(spy)
    assert 96 in seen[39] and seen[40] == {DEFAULT_MODE} and 96 in seen[42]
    assert handle.summary()["collisions"] == 0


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
