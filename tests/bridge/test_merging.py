"""Every merge of a controlled CAV goes through the filter, judged by SUMO's own lane change output."""

from xml.etree import ElementTree

import libsumo
import pytest

import cavmerge
from networks import flows, motorway

BUSY = flows(40, ["human", "auto"], ["m"], 0.45) + flows(40, ["auto"], ["r"], 0.3)
QUEUE = '<flow id="wall" type="slow" route="m" end="50" period="1" departSpeed="max" departLane="0"/>'
SLOW = (
    '<vType id="slow" maxSpeed="8" sigma="0" speedDev="0" lcSpeedGain="0" lcCooperative="-1" lcCooperativeSpeed="1"/>'
)
WAITING = """<vehicle id="cav" type="auto" depart="95" departPos="225" departSpeed="0" departLane="0">
    <route edges="out far"/></vehicle>"""


class Unfiltered:
    """Knows nothing of lanes, and stops before the end of its own."""

    def __init__(self, context):
        pass

    def step(self, traffic):
        return {
            cav.id: -4.0 if cav.stop_by - cav.position < 20 + cav.speed**2 / 6 else 20 - cav.speed
            for cav in traffic.corridor_cavs
            if cav.lane == 1
        }


class LeavesItToSumo(Unfiltered):
    sumo_merges = True


def changes_of(folder, controller, demand=BUSY, step=0.5, options=()):
    """Return a run's summary, and for each lane change of a CAV whether it was a merge and whether TraCI made it."""
    output = folder / "changes.xml"
    config, options = motorway(folder, demand, step=step), (*options, "--lanechange-output", str(output))
    run = cavmerge.run(sumocfg=config, controller=controller, cav_types=["auto"], seed=1, sumo_options=options)
    changes = [one for one in ElementTree.parse(output).getroot() if one.get("type").startswith("auto")]
    return run.summary, [(one.get("from") == "out_0", "traci" in one.get("reason")) for one in changes]


@pytest.mark.parametrize(
    ("controller", "step", "options"),
    [
        ("robust", 1, ()),
        ("robust", 0.5, ("--lanechange.duration", "3")),
        ("robust", 0.5, ("--lateral-resolution", "0.8")),
        ("throttle", 0.25, ()),
        ("fifo", 1, ()),
        (Unfiltered, 0.5, ()),
    ],
)
def test_sumos_driver_takes_no_gap_and_the_counts_are_sumos(tmp_path, controller, step, options):
    summary, changes = changes_of(tmp_path, controller, step=step, options=options)
    merges = [commanded for is_merge, commanded in changes if is_merge]
    assert len(merges) > 5 and all(merges)
    assert summary["cav_merges"] == summary["cav_merges_commanded"] == len(merges)
    assert summary["cav_lane_changes_by_sumo"] == sum(not commanded for _, commanded in changes)


@pytest.mark.parametrize("controller", ["none", "automation", LeavesItToSumo])
def test_merges_that_are_left_to_sumo_are_counted_as_such(tmp_path, controller):
    summary, changes = changes_of(tmp_path, controller)
    merges = [commanded for is_merge, commanded in changes if is_merge]
    assert (summary["cav_merges"], summary["cav_merges_commanded"]) == (len(merges), 0)
    assert len(merges) > 5 and not any(merges)


@pytest.mark.parametrize("step", [0.2, 1])
def test_drivers_in_a_queue_without_gaps_let_a_signalling_cav_in(tmp_path, step):
    summary, changes = changes_of(tmp_path, "throttle", SLOW + QUEUE + WAITING, step)
    merged_at = float(ElementTree.parse(tmp_path / "changes.xml").find("change[@id='cav']").get("time"))
    assert changes[0] == (True, True) and summary["collisions"] == 0
    assert merged_at < 110  # The queue's last vehicle comes by after 140 s.


def test_a_cav_that_is_handed_back_while_it_signals_is_as_it_was(tmp_path):
    config = motorway(tmp_path, SLOW + QUEUE + WAITING)
    libsumo.start(["sumo", "-c", str(config), "--no-warnings"])
    try:
        handle = cavmerge.attach(libsumo, cav_types=["auto"], controller="throttle")
        while "cav" not in libsumo.vehicle.getIDList() or libsumo.vehicle.getLaneChangeMode("cav") != 1:
            assert libsumo.simulation.getTime() < 130
            libsumo.simulationStep()
        handle.detach()
        assert libsumo.vehicle.getLaneChangeMode("cav") == 1621
        assert float(libsumo.vehicle.getParameter("cav", "laneChangeModel.lcAssertive")) == 1
    finally:
        libsumo.close()
