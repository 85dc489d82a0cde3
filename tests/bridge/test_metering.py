"""Ramp meters, judged by SUMO's own output."""

from contextlib import contextmanager
from itertools import pairwise
from xml.etree import ElementTree

import libsumo
import pytest

import cavmerge
from cavmerge.bridge.metering.detectors import Detectors
from cavmerge.bridge.metering.ramps import find_ramps
from cavmerge.bridge.network.lanes import LaneGraph
from cavmerge.bridge.network.merges import choose_merges
from cavmerge.bridge.process import installation, launch
from cavmerge.errors import InputError
from cavmerge.experiments.simulation import Simulation
from cavmerge.scenario.loading import load
from networks import connect, motorway, scenario
from support import SHARED, command, fcd_options, needs_shared, plain_sumo, read_fcd

pytestmark = pytest.mark.usefixtures("quick_connect")
SHORT_PEAK = {
    "demand.main_veh_h": [3600, 3600],
    "demand.ramp_veh_h": [1400, 1400],
    "demand.interval_s": 120,
    "road.approach_m": 700,
    "road.exit_m": 100,
    "penetration": 0,
    "controller": "none",
    "sumo.step_s": 1,
}


def demand(main=1500, ramp=1200, end=150):
    flow = '<flow id="{0}" type="human" route="{0}" end="{1}" vehsPerHour="{2}" departSpeed="max" departLane="free"/>'
    return flow.format("m", end, main) + flow.format("r", end, ramp)


def signalled(folder, **more):
    return motorway(folder, more.pop("demand", demand()), types={"d": "traffic_light"}, **more)


def crossings(fcd, edge="ramp"):
    """Return the times at which vehicles left the edge before the signal."""
    return sorted(
        after[0]
        for rows in read_fcd(fcd).values()
        for before, after in pairwise(rows)
        if before[1].startswith(f"{edge}_0") and after[1] != before[1]
    )


def hardest_braking(fcd, edge="ramp"):
    return max(
        (before[3] - after[3]) / (after[0] - before[0])
        for rows in read_fcd(fcd).values()
        for before, after in pairwise(rows)
        if before[1] == f"{edge}_0"
    )


@pytest.mark.parametrize(("model", "rate", "step"), [("IDM", 400, 0.5), ("Krauss", 1100, 1.0), ("EIDM", 800, 0.5)])
def test_a_fixed_meter_passes_its_rate_and_nobody_runs_the_red_or_brakes_hard(tmp_path, model, rate, step):
    states, fcd = tmp_path / "states.xml", tmp_path / "fcd.xml"
    own = tmp_path / "own.add.xml"
    own.write_text(f'<additional><timedEvent type="SaveTLSStates" source="meter" dest="{states}"/></additional>')
    settings = SHORT_PEAK | {"demand.main_veh_h": [300, 300], "drivers.model": model, "sumo.step_s": step}
    settings |= {"meter.rate_veh_h": rate, "penetration": 0.4, "end": 240}
    options = [*fcd_options(fcd), "-a", str(own)]
    summary = cavmerge.run("rush", controller="robust", meter="fixed", settings=settings, sumo_options=options).summary

    times = [time for time in crossings(fcd) if time >= 60]
    assert len(times) == pytest.approx(rate * 180 / 3600, abs=3)
    shown = {float(one.get("time")): one.get("state") for one in ElementTree.parse(states).getroot()}
    assert "r" in shown.values() and "r" not in {shown[time] for time in times}
    assert hardest_braking(fcd) < 6
    assert summary["collisions"] == 0 < summary["cavs_controlled"]


def test_alinea_keeps_the_main_road_moving_and_the_override_bounds_the_queue():
    def run(meter, **more):
        return cavmerge.run("rush", meter=meter, settings=SHORT_PEAK | more).summary

    plain, metered, bounded = run("none"), run("alinea"), run("alinea", **{"meter.max_queue": 2})
    assert metered["trip_loss_main_s"] < 0.8 * plain["trip_loss_main_s"]
    assert metered["trip_loss_ramp_s"] > plain["trip_loss_ramp_s"]
    assert bounded["trip_loss_ramp_s"] < 0.8 * metered["trip_loss_ramp_s"]


def test_alinea_rests_on_green_in_light_traffic_unless_its_target_is_set_too_low(tmp_path):
    config = signalled(tmp_path, demand=demand(ramp=400))

    def colours(**settings):
        with Simulation(load("merge", {"sumocfg": config, "meter": "alinea", "controller": "none"} | settings)) as run:
            return {run.api.trafficlight.getRedYellowGreenState("d") for _ in iter(run.step, False)}

    assert colours() == {"G"}
    assert "r" in colours(**{"meter.target_occupancy_pct": 1, "meter.gain_veh_h": 500})


def test_a_users_program_runs_unless_a_meter_is_asked_for(tmp_path):
    with Simulation(load("merge", {"sumocfg": signalled(tmp_path), "end": 20})) as run:
        assert {run.api.trafficlight.getProgram("d") for _ in iter(run.step, False)} == {"0"}
        assert not run.api.inductionloop.getIDList()


@pytest.mark.parametrize("own_network", [False, True])
def test_a_runs_folder_has_the_detectors_and_runs_in_plain_sumo(tmp_path, own_network):
    source = ["--sumocfg", signalled(tmp_path / "a, b")] if own_network else ["--vehicles", 4]
    assert command("run", *source, "--meter", "alinea", "--end", 30, "--out", tmp_path / "run") == 0
    kept = tmp_path / "run" / "sumo"
    assert {one.tag for one in ElementTree.parse(kept / "meter.add.xml").getroot()} == {"inductionLoop"}
    assert 'value="meter.add.xml"' in (kept / "run.sumocfg").read_text()
    if not own_network:
        plain_sumo("-c", kept / "run.sumocfg")


def test_a_ramp_without_a_signal_of_its_own_is_refused(tmp_path):
    with pytest.raises(InputError, match="'J' has no ramp with a signal"):
        cavmerge.run(sumocfg=scenario(tmp_path / "plain"), meter="alinea")
    street = {"north": ("n", "d", 'speed="14"')}
    crossing = signalled(tmp_path / "crossing", nodes={"n": (-120, -200)}, edges=street)
    with pytest.raises(InputError, match="'J' has no ramp with a signal"):
        cavmerge.run(sumocfg=crossing, junction="J", meter="fixed")
    with pytest.raises(InputError, match="no ramp to meter"):
        cavmerge.run("lane-drop", meter="alinea")
    with pytest.raises(InputError, match="beyond the end"):
        cavmerge.run(meter="alinea", settings={"meter.detector_m": 1500})


def test_attach_meters_the_ramp_and_gives_the_signal_back(tmp_path):
    fcd = tmp_path / "fcd.xml"
    libsumo.start([installation.binary("sumo"), "-c", str(signalled(tmp_path)), *fcd_options(fcd)])
    try:
        handle = cavmerge.attach(libsumo, penetration=0.1, meter="fixed", settings={"meter.rate_veh_h": 600})
        while libsumo.simulation.getTime() < 150:
            libsumo.simulationStep()
        handle.detach()
        assert libsumo.trafficlight.getProgram("d") == "0"
    finally:
        libsumo.close()
    assert len([time for time in crossings(fcd, "ramp1") if time >= 30]) == pytest.approx(20, abs=3)


@contextmanager
def started(config, *options):
    libsumo.start([installation.binary("sumo"), "-c", str(config), "--no-warnings", *map(str, options)])
    try:
        yield libsumo.trafficlight
    finally:
        libsumo.close()


@pytest.mark.parametrize("installed", [True, False])
@pytest.mark.parametrize(("step", "detector_m"), [(1, 50), (1, 2), (0.2, -3)])
def test_the_meter_reads_what_sumos_loops_write(tmp_path, installed, step, detector_m):
    config, own, written = signalled(tmp_path, demand=demand(3600), step=step), tmp_path / "a.xml", tmp_path / "o.xml"
    with started(config):
        graph = LaneGraph(libsumo)
        (ramp,) = find_ramps(graph, choose_merges(graph, "J"), detector_m, every=False)
        places = {("main", lane): at for lane, at in ramp.loops.items()}
        places["passage", "ramp1_0"] = graph.length("ramp1_0") - 0.01
    prefix = "cavmerge_d" if installed else "own"
    loops = (
        f'<inductionLoop id="{prefix}_{use}_{lane}" lane="{lane}" pos="{at}" period="30" file="{written}"/>'
        for (use, lane), at in places.items()
    )
    own.write_text(f"<additional>{''.join(loops)}</additional>")
    read = []
    with started(config, "-a", own):
        loops = Detectors(LaneGraph(libsumo), ramp, 0.0)
        for _ in range(5):
            passed = 0
            for _ in range(round(30 / step)):
                libsumo.simulationStep()
                passed += loops.step(libsumo.simulation.getTime())
            read.append((passed, loops.main_road()))
    intervals = ElementTree.parse(written).getroot()
    for period, (passed, road) in enumerate(read):
        *main, stop_line = (one.attrib for one in intervals if float(one.get("begin")) == 30 * period)
        count = sum(int(one["nVehContrib"]) for one in main)
        assert passed == int(stop_line["nVehEntered"])
        assert road.occupancy == pytest.approx(sum(float(one["occupancy"]) for one in main) / len(main), abs=0.02)
        speed = sum(float(one["speed"]) * int(one["nVehContrib"]) for one in main) / count
        assert road.speed == pytest.approx(speed, abs=0.02)
    assert sum(passed for passed, _ in read) > 20


def metered():
    return cavmerge.attach(libsumo, "J", controller="none", meter="fixed", settings={"meter.rate_veh_h": 450})


def drive_to_red(lights):
    while lights.getRedYellowGreenState("d")[0] != "r":
        assert libsumo.simulation.getTime() < 200
        libsumo.simulationStep()


def test_the_rate_holds_after_a_short_edge_and_against_a_script_that_sets_the_signal(tmp_path):
    nodes, fcd = {"q": (-126, -31.6)}, tmp_path / "fcd.xml"
    edges = {"ramp1": ("c", "q", 'speed="20"'), "stub": ("q", "d", 'speed="20"')}
    flow = '<flow id="r" from="ramp1" to="out" end="300" period="3" departSpeed="max"/>'
    with started(scenario(tmp_path, nodes, edges, {"d": "traffic_light"}, flow, 1), *fcd_options(fcd)) as lights:
        handle = metered()
        for time in range(300):
            lights.setProgram("d", "0") if time < 150 else lights.setRedYellowGreenState("d", "g")
            libsumo.simulationStep()
        handle.detach()
        assert lights.getRedYellowGreenState("d") == "g"
    first_past = [next((row[0] for row in rows if row[1] == "ramp2_0"), 0) for rows in read_fcd(fcd).values()]
    assert sum(time >= 60 for time in first_past) == pytest.approx(450 * 240 / 3600, abs=2)


@pytest.mark.parametrize("saved_by", ["script", "sumo"])
@pytest.mark.parametrize("steps_after_load", [0, 3])
def test_a_saved_state_does_not_leave_the_signal_to_a_meter_that_is_gone(tmp_path, saved_by, steps_after_load):
    config, state = signalled(tmp_path), str(tmp_path / "state.xml")
    options = ["--save-state.times", 60, "--save-state.files", state] if saved_by == "sumo" else []
    with started(config, *options) as lights:
        handle = metered()
        libsumo.simulationStep(61)
        drive_to_red(lights)
        if saved_by == "script":
            libsumo.simulation.saveState(state)
            libsumo.simulationStep()
            assert lights.getProgram("d") == "online"
        libsumo.simulation.loadState(state)
        for _ in range(steps_after_load):
            libsumo.simulationStep()
        handle.detach()
        assert lights.getProgram("d") == "0"
    if saved_by == "script":
        with started(config, "--load-state", state) as lights:
            assert lights.getRedYellowGreenState("d") == "G"


def test_a_state_that_sumo_saves_during_a_meters_red_starts_on_the_signals_own_program(tmp_path):
    config, state = signalled(tmp_path), str(tmp_path / "state.xml")
    with started(config, "--save-state.times", 3, "--save-state.files", state) as lights:
        lights.setRedYellowGreenState("d", "r")
        libsumo.simulationStep(5)
    with started(config, "--load-state", state) as lights:
        libsumo.simulationStep()
        assert (lights.getProgram("d"), lights.getRedYellowGreenState("d")) == ("0", "G")


def test_a_lane_that_the_signals_program_never_stops_stays_green(tmp_path):
    edges, own = {"ramp1": ("c", "d", 'speed="14" numLanes="2"')}, tmp_path / "own.xml"
    links = connect(("ramp1", 0, "ramp2", 0), ("ramp1", 1, "ramp2", 1))
    config = signalled(tmp_path, ramp_lanes=2, edges=edges, links=links)
    phases = "".join(f'<phase duration="5" state="{state}"/>' for state in ("GG", "yG", "rG"))
    own.write_text(f'<additional><tlLogic id="d" type="static" programID="own">{phases}</tlLogic></additional>')
    with started(config, "-a", own) as lights:
        metered()
        shown = {libsumo.simulationStep() or lights.getRedYellowGreenState("d") for _ in range(300)}
    assert shown == {"GG", "yG", "rG"}


@needs_shared
def test_each_ramp_of_a_real_motorway_gets_its_own_signal(tmp_path):
    with launch.start(["-n", str(SHARED / "networks/i210/i210.net.xml")], tmp_path / "log", "libsumo") as api:
        graph = LaneGraph(api)
        with pytest.warns(UserWarning, match="ramps are metered"):
            ramps = find_ramps(graph, choose_merges(graph, "all"), None, every=True)
    assert len(ramps) >= 21
    for ramp in ramps:  # The edges of section 18 are S18_M on the main road, and S18_O_1 and so on on its ramp.
        assert {lane.split("_")[0] for lane in (*ramp.loops, *ramp.storage)} == {ramp.stop_lanes[0].split("_")[0]}
