"""Under any controller, a CAV does nothing that SUMO would not let its type do. SUMO's own driver is the reference."""

from itertools import pairwise
from xml.etree import ElementTree

import pytest

import cavmerge
from networks import scenario
from support import fcd_options, plain_sumo, read_fcd

TABLE = 'speedTable="0 10 20 30"'
FRICTION = '<param key="has.friction.device" value="true"/><param key="device.friction.stdDev" value="0"/>'
LIMITED = {
    "maxAccelProfile": (f'{TABLE} maxAccelProfile="2.5 1 0.5 0.3"', ""),
    "both profiles": (f'{TABLE} maxAccelProfile="2.5 1 0.5 0.3" desAccelProfile="1 1.5 0 0"', ""),
    "slope": ('carFollowModel="KraussPS" accel="1" maxSpeed="24"', ""),
    "slope and profile": (f'carFollowModel="KraussPS" maxSpeed="24" {TABLE} maxAccelProfile="2.5 1.5 1 0.9"', ""),
    "inherited": ('refId="parent" maxSpeed="24"', ""),
    "friction": ('maxSpeed="24"', FRICTION + '<param key="device.friction.offset" value="-0.1"/>'),
}


class FlatOut:
    def __init__(self, context):
        pass

    def step(self, traffic):
        return {cav.id: 100.0 for cav in traffic.corridor_cavs}


def icy_hill(folder, vtype, children="", trip=""):
    """A lone CAV on a main road that climbs by 6% to the merge, and is slippery after it."""
    demand = f'<vType id="parent" carFollowModel="KraussPS" {TABLE} desAccelProfile="2 1.5 1 0.9"/>'
    demand += f'<vType id="cav" speedDev="0" sigma="0" {vtype}>{children}</vType>'
    demand += f'<vehicle id="v" type="cav" route="main" depart="0" departSpeed="3" {trip}/>'
    edges = {"out": ("J", "e", 'priority="2" speed="25" friction="0.5"')}
    heights = {"a": (-500, '0" z="-12'), "b": (-200, '0" z="-12')}
    return scenario(folder, heights, edges, demand=demand, step=0.5)


def speeds(file):
    return [speed for _, _, _, speed in read_fcd(file)["v"]]


@pytest.mark.parametrize("limit", LIMITED)
def test_full_throttle_is_what_sumos_own_driver_does(tmp_path, limit):
    config, ours, sumos = icy_hill(tmp_path, *LIMITED[limit]), tmp_path / "ours.xml", tmp_path / "sumos.xml"
    plain_sumo("-c", config, *fcd_options(sumos))
    settings = {"sumo.type_limits": True}
    run = cavmerge.run(
        sumocfg=config, cav_types=["cav"], controller=FlatOut, sumo_options=fcd_options(ours), settings=settings
    )
    assert run.summary["cavs_controlled"] == 1
    free = [pair for pair in zip(speeds(ours), speeds(sumos), strict=False) if pair[1] < 25]  # Below the speed limit.
    assert len(free) > 50
    assert [own for own, _ in free] == pytest.approx([other for _, other in free], abs=0.05)


@pytest.mark.parametrize("controller", ["robust", FlatOut])
@pytest.mark.parametrize(("trip", "speed"), [('arrivalPos="30"', 0), ('arrivalPos="-380"', 6), ('arrivalEdge="1"', 4)])
def test_a_trip_that_ends_near_the_merge_keeps_its_arrival_speed(tmp_path, controller, trip, speed):
    config, trips = icy_hill(tmp_path, 'maxSpeed="25"', trip=f'{trip} arrivalSpeed="{speed}"'), tmp_path / "trips.xml"
    options = ["--tripinfo-output", str(trips), *fcd_options(tmp_path / "fcd.xml")]

    def arrival_speed():
        return float(ElementTree.parse(trips).find("tripinfo").get("arrivalSpeed"))

    plain_sumo("-c", config, *options)
    sumos = arrival_speed()
    cavmerge.run(sumocfg=config, cav_types=["cav"], controller=controller, sumo_options=options)
    assert arrival_speed() <= max(speed, sumos) + 4.5 * 0.5  # The last step may end anywhere beyond the place.
    assert max(before - after for before, after in pairwise(speeds(tmp_path / "fcd.xml"))) <= 4.5 * 0.5 + 1e-3
