import random

import pytest

from cavmerge.control.flow.alinea import Alinea, CriticalOccupancy, MainRoad, Queue

NO_QUEUE = Queue(0, 0)


def law(**changes):
    values = {"target": 15, "gain": 70, "period": 60, "min_rate": 200, "max_rate": 900, "max_queue": 35, "rate": 600}
    return Alinea(**values | changes)


def test_the_rate_follows_the_occupancy_and_does_not_wind_up():
    alinea = law()
    assert [alinea.update(MainRoad(occupancy, 20), NO_QUEUE) for occupancy in (18, 22, 13)] == [390, 200, 340]


def test_a_long_queue_overrides_the_rate_for_that_period_only():
    alinea = law(queue_before=33)
    # Twelve vehicles have come in this minute, which is 720 veh/h, and three more must go, which is 180 veh/h.
    assert alinea.update(MainRoad(18, 20), Queue(length=38, passed=7)) == 900
    assert alinea.update(MainRoad(15, 20), Queue(length=30, passed=15)) == 390


@pytest.mark.parametrize(("limit", "capacity_veh_h"), [(33.0, 2200), (22.0, 1500)])
def test_the_target_is_the_occupancy_of_the_roads_own_capacity(limit, capacity_veh_h):
    estimator, critical_speed = CriticalOccupancy(limit, 0.6), 0.6 * limit
    occupancy = 100 * capacity_veh_h / 3600 * 5 / critical_speed  # Of cars that are 5 m long.
    estimator.update(MainRoad(3, limit))
    for _ in range(30):
        target = estimator.update(MainRoad(1.2 * occupancy, critical_speed / 1.2))
    assert target == pytest.approx(occupancy, rel=0.01)
    assert estimator.update(MainRoad(0, None)) == pytest.approx(occupancy, rel=0.01)


def test_traffic_that_flows_freely_is_never_metered():
    draw = random.Random(1)
    alinea = law(rate=900, estimator=CriticalOccupancy(30, 0.6))
    for _ in range(200):
        assert alinea.update(MainRoad(draw.uniform(0, 15), draw.uniform(22, 35)), NO_QUEUE) == 900
