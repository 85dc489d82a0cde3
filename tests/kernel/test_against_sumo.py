"""The proof assumes how SUMO moves a vehicle. These tests hold the kernel's bounds against SUMO's real steps."""

import random
from itertools import pairwise

import libsumo
import pytest

import networks
from cavmerge.control.drivers import assumption_for
from cavmerge.control.kernel.motion import Body, Steps, commanded, least_to_stop, most_to_stop, uncommanded

ROUNDING = 1e-6
LENGTH, HARDEST, PEAK = 5.0, 9.0, 2.6
OBEYS_ANYTHING = 96
MODELS = ("Krauss", "IDM", "IDMM", "EIDM", "W99", "ACC")


@pytest.fixture(params=[(step, ballistic) for step in (0.1, 0.5, 1.0) for ballistic in (False, True)], ids=str)
def steps(request, tmp_path):
    """Start SUMO on a long straight road, with a vehicle type for each model of driver."""
    step, ballistic = request.param
    nodes = '<nodes><node id="a" x="0" y="0"/><node id="b" x="50000" y="0"/></nodes>'
    edges = '<edges><edge id="road" from="a" to="b" speed="40"/></edges>'
    (tmp_path / "net.xml").write_bytes(networks.network(nodes, edges, "<connections/>", ()))
    limits = f'length="{LENGTH}" accel="{PEAK}" decel="4.5" emergencyDecel="{HARDEST}"'
    types = "".join(f'<vType id="{model}" carFollowModel="{model}" {limits}/>' for model in MODELS)
    (tmp_path / "routes.xml").write_text(f'<routes>{types}<route id="along" edges="road"/></routes>')
    options = {
        "net-file": tmp_path / "net.xml",
        "route-files": tmp_path / "routes.xml",
        "step-length": step,
        "step-method.ballistic": ballistic,
        "default.action-step-length": 0,
        "collision.action": "none",
    }
    libsumo.start(["sumo", "--no-warnings", "--no-step-log", *(f"--{key}={value}" for key, value in options.items())])
    yield Steps(step, ballistic)
    libsumo.close()


def add(name, position, model="Krauss", is_commanded=True):
    libsumo.vehicle.add(name, "along", model, departPos=str(position), departSpeed="0")
    if is_commanded:
        libsumo.vehicle.setSpeedMode(name, OBEYS_ANYTHING)


def read(name):
    front, speed = libsumo.vehicle.getLanePosition(name), libsumo.vehicle.getSpeed(name)
    return Body(front - LENGTH, front, speed, speed, HARDEST, HARDEST, PEAK, 0.0)


def step_at(steps, name, acceleration):
    libsumo.vehicle.setSpeed(name, max(0.0, libsumo.vehicle.getSpeed(name) + acceleration * steps.length))
    libsumo.simulationStep()


def test_a_commanded_vehicle_moves_as_the_kernel_says(steps):
    add("cav", 10)
    libsumo.simulationStep()
    draw, stops_within_a_step = random.Random(1), 0
    for _ in range(300):
        before = read("cav")
        acceleration = draw.uniform(-HARDEST, PEAK) if draw.random() < 0.6 else PEAK
        step_at(steps, "cav", acceleration)
        said, after = commanded(steps, before, acceleration), read("cav")
        assert (said.rear, said.front, said.slowest, said.fastest) == pytest.approx(
            (after.rear, after.front, after.slowest, after.fastest), abs=ROUNDING
        )
        stops_within_a_step += 0 < before.fastest < -acceleration * steps.length
    assert stops_within_a_step


@pytest.mark.parametrize("decel", [3.0, HARDEST])
def test_a_stop_lies_between_the_two_bounds(steps, decel):
    add("cav", 10)
    libsumo.simulationStep()
    for speed in (0.2, *(decel * steps.length * drops for drops in (0.5, 1.0, 1.5, 2.0)), 13.9, 33.3):
        step_at(steps, "cav", speed / steps.length)
        start = read("cav")
        assert start.fastest == pytest.approx(speed)
        while read("cav").fastest > 0:
            step_at(steps, "cav", -decel)
        distance, most = read("cav").front - start.front, most_to_stop(steps, speed, decel)
        assert least_to_stop(steps, speed, decel) - ROUNDING <= distance <= most + ROUNDING
        assert most <= distance + decel * steps.length**2 / 8 + ROUNDING


@pytest.mark.parametrize("model", MODELS)
def test_drivers_stay_within_their_bounds(steps, model):
    """A leader pulls away and stops dead, again and again, so that the drivers behind it reach both of their limits."""
    drivers = [f"driver{place}" for place in range(3)]
    add("leader", 200)
    for place, name in enumerate(drivers):
        add(name, 170 - 30 * place, model, is_commanded=False)
    libsumo.simulationStep()
    paths = {name: [read(name)] for name in drivers}
    for speed, seconds in ((25.0, 30), (0.0, 10), (4.0, 10), (0.0, 10), (12.0, 15), (0.0, 10)):
        libsumo.vehicle.setSpeed("leader", speed)
        for _ in range(round(seconds / steps.length)):
            libsumo.simulationStep()
            for name in drivers:
                paths[name].append(read(name))
    moves = [move for path in paths.values() for move in pairwise(path)]
    for before, after in moves:
        if model == "EIDM":  # Its driving errors take it a little past its type's `accel`.
            before.peak = assumption_for("passenger").peak_accel
        bounds = uncommanded(steps, before)
        assert bounds.slowest - ROUNDING <= after.fastest <= bounds.fastest + ROUNDING
        assert bounds.rear - ROUNDING <= after.rear and after.front <= bounds.front + ROUNDING
    accelerations = [(after.fastest - before.fastest) / steps.length for before, after in moves]
    assert min(accelerations) < -4.4 and max(accelerations) > PEAK / 2
