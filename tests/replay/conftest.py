import pytest

from cavmerge import Command
from recordings import MARKUP, record

TRAFFIC = {"vehicles": 14, "penetration": 0.5}


class Reckless:
    """Full throttle, with no filter."""

    def __init__(self, _):
        pass

    def step(self, traffic):
        return {cav.id: 2.0 for cav in traffic.corridor_cavs}


class OwnRule(Reckless):
    """Holds its speed, and gives a rule of its own as the reason, with values of its own."""

    def step(self, traffic):
        values = {"cost": 1.5, MARKUP: f"{MARKUP}\n\x1b[2J"}
        return {
            cav.id: Command(0.0, nominal=float("inf"), limited_by=MARKUP, values=values)
            for cav in traffic.corridor_cavs
        }


@pytest.fixture(scope="session")
def crash(tmp_path_factory):
    return record(tmp_path_factory.mktemp("crash"), "motorway", controller=Reckless, **TRAFFIC)


@pytest.fixture(scope="session")
def filtered(tmp_path_factory):
    return record(tmp_path_factory.mktemp("filtered"), "motorway", controller="throttle", **TRAFFIC)


@pytest.fixture(scope="session")
def metered(tmp_path_factory):
    """A queue forms at the ramp's meter. The run begins a minute before midnight."""
    settings = {"meter.rate_veh_h": 300, "demand.clock_start": "23:59"}
    return record(tmp_path_factory.mktemp("metered"), "motorway", None, "none", vehicles=30, meter="fixed", **settings)


@pytest.fixture(scope="session")
def hostile(tmp_path_factory):
    """A run in which a CAV's id and its rule's name hold markup. SUMO takes such an id only through TraCI."""

    def add(api, _):
        if api.simulation.getTime() == 3:
            api.vehicle.add(MARKUP, "main", "cav", departSpeed="20")

    folder = tmp_path_factory.mktemp("hostile")
    return record(folder, "motorway", add, OwnRule, vehicles=1, penetration=1, end=30)
