import pytest

from recordings import record


class Reckless:
    """Full throttle, with no filter."""

    def __init__(self, _):
        pass

    def step(self, traffic):
        return {cav.id: 2.0 for cav in traffic.corridor_cavs}


@pytest.fixture(scope="session")
def crash(tmp_path_factory):
    return record(tmp_path_factory.mktemp("crash"), "motorway", controller=Reckless, vehicles=14, penetration=0.5)
