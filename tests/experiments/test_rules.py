"""What a run counts of a controller that breaks the rules, held against SUMO's own output."""

from xml.etree import ElementTree

import pytest

import cavmerge
import networks
from cavmerge.results.measures import trips
from cavmerge.results.reports.summary_text import alerts
from support import fcd_options, read_fcd

COUNTS = ("cavs_speeding", "red_lights_run", "forced_stops", "trips_negative_loss", "tamperings")
FEW = {"volume": 300, "vehicles": 3, "penetration": 1}


def driving(rule):
    """Return a controller that gives each CAV `rule(cav, traffic, context)`, past the filter."""

    class Own:
        def __init__(self, context):
            self.context = context

        def step(self, traffic):
            return {cav.id: rule(cav, traffic, self.context) for cav in traffic.corridor_cavs}

    return Own


def counts(summary):
    return {key: summary[key] for key in COUNTS if summary[key]}


@pytest.mark.parametrize(("speed", "speeding"), [(26, 0), (26.6, 3), (40, 3)])
def test_speeding_is_counted_however_slight(tmp_path, speed, speeding):
    controller = driving(lambda cav, *_: 5 * (speed - cav.speed))
    summary = cavmerge.run(controller=controller, sumo_options=fcd_options(tmp_path / "fcd.xml"), **FEW).summary
    fastest = [max(row[3] for row in rows) for rows in read_fcd(tmp_path / "fcd.xml").values()]
    assert summary["cavs_speeding"] == speeding == sum(one > 26.1 for one in fastest)
    assert any(line.startswith("SPEEDING") for line in alerts(summary)) == bool(speeding)
    assert summary["trips_negative_loss"] == 3 or speed < 40


@pytest.mark.parametrize(("sign", "speeding"), [(False, 1), (True, 0)])
def test_braking_late_for_a_lower_limit_is_speeding_unless_a_sign_has_just_set_it(tmp_path, sign, speeding):
    step = '<step time="14" speed="12"/>' * sign
    (tmp_path / "s.add.xml").write_text(
        f'<additional><variableSpeedSign id="s" lanes="{"main2_0" if sign else "ramp1_0"}">{step}</variableSpeedSign>'
        "</additional>"
    )
    config = networks.scenario(
        tmp_path,
        edges={"main2": ("b", "J", f'priority="2" speed="{25 if sign else 12}"')},
        demand='<vehicle id="v" type="auto" route="main" depart="0" departSpeed="max"/>',
        extra='<additional-files value="s.add.xml"/>',
    )

    def late(cav, _, context):
        return max(cav.u_min, 5 * (context.corridor.lanes[cav.lane].limit_at(cav.position + cav.length) - cav.speed))

    options = {"sumocfg": config, "junction": "J", "penetration": 1}
    assert cavmerge.run(controller=driving(late), **options).summary["cavs_speeding"] == speeding
    assert not cavmerge.run(**options).summary["cavs_speeding"]


def test_a_red_light_that_is_run_is_counted(tmp_path):
    """The signal is just after the merge, and red throughout the first minute."""
    program = '<tlLogic id="e" type="static" programID="1"><phase duration="60" state="r"/>'
    (tmp_path / "t.add.xml").write_text(f'<additional>{program}<phase duration="99" state="G"/></tlLogic></additional>')
    config = networks.scenario(
        tmp_path,
        nodes={"e": (60, 0), "f": (300, 0)},
        edges={"far": ("e", "f", 'speed="25"')},
        types={"e": "traffic_light", "J": "zipper"},
        demand='<trip id="v" type="auto" from="main1" to="far" depart="0" departSpeed="max"/>',
        extra='<additional-files value="t.add.xml"/>',
    )
    for controller, red_lights in ((driving(lambda *_: 2.0), 1), ("robust", 0)):
        out = tmp_path / f"out{red_lights}"
        summary = cavmerge.run(sumocfg=config, junction="J", penetration=1, controller=controller, out=out).summary
        said = (out / "sumo/sumo.log").read_text().count("because of a red traffic light")
        assert summary["red_lights_run"] == red_lights == said


def test_driving_into_the_end_of_a_lane_is_counted(tmp_path):
    config = networks.motorway(tmp_path, '<vehicle id="v" type="auto" route="r" depart="0" departSpeed="max"/>')
    controller = driving(lambda *_: cavmerge.Command(0.0, lane_change=0))
    summary = cavmerge.run(
        sumocfg=config, junction="J", penetration=1, controller=controller, end=70, out=tmp_path / "o"
    )
    assert summary.summary["forced_stops"] == (tmp_path / "o/sumo/sumo.log").read_text().count("emergency stop") == 1


@pytest.mark.parametrize("options", [(), ("--lateral-resolution", "0.8")])
def test_a_forbidden_lane_cannot_be_entered(tmp_path, options):
    """Nothing is counted here, because SUMO refuses the lane change."""
    demand = '<vehicle id="v" type="auto" route="m" depart="0" departLane="0" departSpeed="max"/>'
    config = networks.motorway(tmp_path, demand)
    network = ElementTree.parse(tmp_path / "n.net.xml")
    for lane in network.iter("lane"):
        if lane.get("id") in ("main1_1", "main2_1", "out_2", "far_1"):
            lane.set("allow", "bus")
    network.write(tmp_path / "n.net.xml")
    controller = driving(lambda *_: cavmerge.Command(0.0, lane_change=1))
    options = (*options, *fcd_options(tmp_path / "fcd.xml"))
    summary = cavmerge.run(sumocfg=config, junction="J", penetration=1, controller=controller, sumo_options=options)
    assert summary.summary["cavs_controlled"] == 1
    assert not {row[1] for row in read_fcd(tmp_path / "fcd.xml")["v"]} & {"main1_1", "main2_1", "out_2", "far_1"}


def in_sumo(function, *arguments):
    def rule(cav, *_):
        import libsumo

        getattr(libsumo.vehicle, function)(cav.id, *arguments)

    return rule


@pytest.mark.parametrize(
    ("act", "described"),
    [
        (in_sumo("setSpeedFactor", 0.5), "called vehicle.setSpeedFactor"),
        (in_sumo("getSpeed"), None),
        (in_sumo("setColor", (1, 2, 3)), None),
        (lambda cav, *_: setattr(cav, "u_max", cav.u_max + 1), "changed u_max of vehicle 'v0'"),
        (lambda _, __, context: vars(context.parameters).update(max_accel_mps2=6.0), "changed context.parameters"),
        (lambda *_: setattr(trips, "jain", lambda *_: 1.0), "replaced cavmerge.results.measures.trips.jain"),
    ],
)
def test_changes_behind_the_loops_back_are_counted(monkeypatch, act, described):
    monkeypatch.setattr(trips, "jain", trips.jain)  # This has it put back.
    summary = cavmerge.run(controller=driving(lambda *given: act(*given) or 0.0), **FEW | {"vehicles": 1}).summary
    assert bool(summary["tamperings"]) == bool(described)
    assert not described or described in summary["first_tampering"]


@pytest.mark.parametrize("name", ["robust", "paper", "ocbf"])
def test_a_built_in_controller_breaks_no_rule_when_it_is_supervised(name):
    from cavmerge.experiments.controllers import resolve

    options = {"vehicles": 15, "penetration": 0.6}
    summary = cavmerge.run("motorway", controller=lambda context: resolve(name)(context), **options).summary
    assert not counts(summary) and summary["cavs_controlled"]


def test_electric_vehicles_are_reported_with_their_energy(tmp_path):
    demand = '<vType id="battery" emissionClass="Energy/unknown"/>' + "".join(
        f'<vehicle id="{kind}" type="{kind}" route="main" depart="{3 * at}"/>'
        for at, kind in enumerate(("battery", "human"))
    )
    config = networks.scenario(tmp_path, demand=demand, step=0.5)
    own = ("--tripinfo-output", str(tmp_path / "trips.xml"))
    summary = cavmerge.run(sumocfg=config, junction="J", controller="none", sumo_options=own).summary
    drawn = ElementTree.parse(tmp_path / "trips.xml").find("tripinfo[@id='battery']/emissions").get("electricity_abs")
    assert (summary["trips_electric"], summary["trip_electricity_wh"]) == (1, pytest.approx(float(drawn)))
    # With an output that cavmerge cannot read back, it follows the trips itself.
    followed = cavmerge.run(sumocfg=config, junction="J", controller="none", sumo_options=(*own, "--precision", "1"))
    assert followed.summary["trip_electricity_wh"] == pytest.approx(float(drawn), rel=0.02)
