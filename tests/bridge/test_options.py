"""A user's SUMO options are honoured, or refused by name."""

import re
from xml.etree import ElementTree

import pytest

import cavmerge
from cavmerge.bridge.process import configuration, inputs, installation, launch, options, running
from cavmerge.errors import Notice
from cavmerge.scenario.loading import load
from networks import TYPES, flows, scenario
from support import ROOT

pytestmark = pytest.mark.filterwarnings("ignore::cavmerge.errors.Notice")


@pytest.fixture(scope="module")
def network(tmp_path_factory):
    return scenario(tmp_path_factory.mktemp("network")).with_name("n.net.xml")


@pytest.fixture
def config(network, tmp_path):
    def build(extra="", demand=flows(end=15, rate=0.1)):  # noqa: B008
        (tmp_path / "r.xml").write_text(f"<routes>{TYPES}{demand}</routes>")
        text = f'<n value="{network}"/><r value="r.xml"/><step-length value="0.2"/>{extra}'
        (tmp_path / "c.sumocfg").write_text(f"<configuration>{text}</configuration>")
        return tmp_path / "c.sumocfg"

    return build


def started(tmp_path, **changes):
    return launch.start(inputs.prepare(load("merge", changes), tmp_path), tmp_path / "log", "libsumo")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("mesosim", "x"),
        ("ignore-accidents", "1"),
        ("collision.action", "none"),
        ("intermodal-collision.action", "none"),
        ("collision.check-junctions.mingap", "-2"),
        ("num-clients", "2"),
    ],
)
def test_refused_in_a_file_and_on_the_command_line(config, name, value):
    for changes in ({"sumocfg": config(f'<{name} value="{value}"/>')}, {"sumo_options": [f"--{name}", value]}):
        with pytest.raises(cavmerge.InputError, match=f"--{name} {value} is not supported"):
            cavmerge.run(**changes)


@pytest.mark.parametrize(
    ("words", "name"),
    [
        ("--abs-rand", "--random"),
        ("--remote-port 8813", "--remote-port"),
        ("--collision.check-junctions false", "--collision.check-junctions"),
        ("--srand 7", "--seed"),
        ("--scale 2", "--scale"),
        ("-r other.xml", "--route-files"),
        ("-c other.sumocfg", "-c"),
        ("--save-template t.xml", "--save-template"),
        ("--version", "--version"),
        ("--no-such-option", "--no-such-option"),
    ],
)
def test_refused_on_the_command_line(words, name):
    with pytest.raises(cavmerge.InputError, match=name):
        cavmerge.run(vehicles=1, seed=3, sumo_options=words.split())


@pytest.mark.parametrize(
    ("extra", "words", "name", "value"),
    [
        ('<!-- <collision.action value="remove"/> -->', "", "collision.action", "warn"),
        ("<collision.action>remove</collision.action>", "", "collision.action", "remove"),
        ('<collision.mingap-factor value="0.5"/>', "", "collision.mingap-factor", "0.5"),
        ('<collision.mingap-factor value="-1"/>', "", "collision.mingap-factor", "0"),
        ('<collision.check-junctions value="false"/>', "", "collision.check-junctions", "true"),
        ('<remote-port value="8813"/>', "", "remote-port", "0"),
        ('<mesosim value="true"/>', "--mesosim false", "mesosim", "false"),
        ('<end value="9"/>', "", "end", "50.0"),
        ("", "-We 7", "end", "7"),
    ],
)
def test_what_sumo_runs_with(config, tmp_path, extra, words, name, value):
    arguments = inputs.prepare(
        load("merge", {"sumocfg": config(extra), "sumo_options": words.split(), "end": 50}), tmp_path
    )
    saved = installation.run_program("sumo", [*arguments, "-C", "stdout"])
    assert ElementTree.fromstring(saved).find(f"*/{name}").get("value") == value


def test_a_saved_template_with_every_option_runs(config):
    file = config()
    expected = cavmerge.run(sumocfg=file).summary
    root = ElementTree.fromstring(installation.run_program("sumo", ["--save-template", "stdout"]))
    for name, value in configuration.resolve(file).stored.items():
        root.find(f"*/{name}").set("value", value)
    root.remove(root.find("routing"))  # SUMO itself refuses two of these together.
    ElementTree.ElementTree(root).write(file)
    assert cavmerge.run(sumocfg=file).summary["vehicles_crossed"] == expected["vehicles_crossed"] > 0


def test_random_does_not_defeat_the_seed(config):
    expected = cavmerge.run(sumocfg=config(), seed=3).summary
    with pytest.warns(Notice, match="random"):
        assert cavmerge.run(sumocfg=config('<random value="true"/>'), seed=3).summary == expected


ONE = '<vehicle id="a" route="main" depart="0" departSpeed="0"/>'
SLOW = '<vType id="slow" actionStepLength="0.4"/>'
LATE = f'{ONE}<vehicle id="b" route="ramp" depart="900"/>{SLOW}'
EULER = '<step-method.ballistic value="false"/>'


def moves_ballistically(api):
    api.simulationStep(1)
    speed, distance = api.vehicle.getSpeed("a"), api.vehicle.getDistance("a")
    api.simulationStep()
    after, moved = api.vehicle.getSpeed("a"), api.vehicle.getDistance("a") - distance
    methods = {True: 0.2 * (speed + after) / 2, False: 0.2 * after}
    (ballistic,) = (key for key, expected in methods.items() if moved == pytest.approx(expected))
    return ballistic


@pytest.mark.parametrize(
    ("extra", "words", "demand", "ballistic"),
    [
        ("", "", ONE, False),
        ('<step-method.ballistic value="on"/>', "", ONE, True),
        ("", "", SLOW + ONE, True),
        ("", "", SLOW.replace("0.4", "0.3") + ONE, False),
        (EULER, "", SLOW + ONE, False),
        ("", "--step-method.ballistic false --output-prefix a.", SLOW + ONE, False),
        ("", "--step-method.ballistic false --write-metadata", SLOW + ONE, False),
        ("", "--default.action-step-length 0.2", ONE, True),
        ('<default.action-step-length value="0"/>', "", ONE, True),
        (EULER, "--default.action-step-length 1", ONE, False),
        (EULER, "", LATE, False),
    ],
)
def test_the_integration_method_is_the_one_that_moves_the_vehicles(config, tmp_path, extra, words, demand, ballistic):
    file = config(extra, demand)
    own = launch.start(["-c", str(file), *words.split()], tmp_path / "log", "libsumo")
    for sumo in (own, started(tmp_path, sumocfg=file, sumo_options=words.split())):
        with sumo as api:
            running.check_supported(api)
            assert running.is_ballistic(api) is moves_ballistically(api) is ballistic


def test_the_method_never_changes_in_mid_run(config, tmp_path):
    file = config(demand=LATE)
    with started(tmp_path, sumocfg=file) as api:
        assert running.is_ballistic(api) and moves_ballistically(api)
    with launch.start(["-c", str(file)], tmp_path / "log", "libsumo") as api:
        assert not moves_ballistically(api)
        with pytest.raises(cavmerge.InputError, match=r"'slow' has an actionStepLength.*--step-method\.ballistic"):
            running.check_supported(api)


def test_a_users_own_simulation_is_checked(config, tmp_path):
    file, log = str(config()), tmp_path / "log"
    with (
        # libsumo would keep bicycles off every road for the rest of this process.
        launch.start(["-c", file, "--mesosim"], log, "traci") as api,
        pytest.raises(cavmerge.InputError, match="meso"),
    ):
        running.check_supported(api)
    with (
        launch.start(["-c", file, "--ignore-accidents"], log, "libsumo") as api,
        pytest.raises(cavmerge.InputError, match="accidents"),
    ):
        running.check_supported(api)


def test_a_seed_is_refused_if_a_saved_state_would_overrule_it(config, tmp_path):
    file, state = str(config()), str(tmp_path / "state.xml")
    with launch.start(["-c", file, "--save-state.rng"], tmp_path / "log", "libsumo") as api:
        api.simulationStep()
        api.simulation.saveState(state)
    with pytest.raises(cavmerge.InputError, match="seed 3 would not reach SUMO"):
        cavmerge.run(sumocfg=file, seed=3, sumo_options=["--load-state", state])


def test_the_manual_names_every_option_with_a_rule():
    listed = set(re.findall(r"`([\w.-]+)", (ROOT / "docs/roads.md").read_text("utf-8")))
    tables = [options.OTHER_MODELS, options.HIDING_COLLISIONS, options.MEASURING]
    tables += [options._CLIENTS, options._ON_THE_COMMAND_LINE, options._FOR_A_BUILT_IN_SCENARIO]
    assert {name for table in tables for name in table} <= listed
