"""A CAV whose type decides only every few steps."""

from xml.etree import ElementTree

import pytest

import cavmerge
from networks import scenario


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
def test_it_obeys_every_command_and_keeps_the_name_of_its_type(tmp_path, backend):
    given = {}

    class Jittery:
        def __init__(self, context):
            pass

        def step(self, traffic):
            if not traffic.cavs:
                return {}
            given[round(traffic.time + 0.25, 2)] = acceleration = (-2.0, 1.5, 0.5)[len(given) % 3]
            return {"v": acceleration}

    demand = '<vType id="slow" actionStepLength="1"/><vehicle id="v" type="slow" route="main" depart="0"/>'
    config = scenario(tmp_path, demand=demand, step=0.25, extra='<step-method.ballistic value="true"/>')
    options = [f"--fcd-output={tmp_path / 'fcd.xml'}", "--fcd-output.acceleration"]
    cavmerge.run(sumocfg=config, cav_types=["slow"], controller=Jittery, sumo_options=options, backend=backend)
    rows = {float(step.get("time")): step[0] for step in ElementTree.parse(tmp_path / "fcd.xml").getroot() if len(step)}
    assert {row.get("type") for row in rows.values()} == {"slow"} and len(given) > 20
    assert {time: float(rows[time].get("acceleration")) for time in given} == pytest.approx(given, abs=0.01)
