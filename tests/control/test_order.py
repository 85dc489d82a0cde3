from cavmerge import SafetyFilter, Vehicle
from support import context, traffic


def order(safety, time, *vehicles):
    now = traffic(time, vehicles)
    safety.apply(now, {cav.id: 0.0 for cav in now.cavs})
    return [slot.vehicle.id for slot in safety.schedule.order]


def test_a_newcomer_yields_to_a_cav_that_can_no_longer_stop():
    fast, newcomer = Vehicle("fast", 0, True, -47, 26), Vehicle("new", 1, True, -44, 17)
    assert order(SafetyFilter(context()), 0, fast, newcomer) == ["fast", "new"]


def test_a_cav_that_has_waited_is_given_a_gap():
    safety = SafetyFilter(context())
    lorry, other = Vehicle("lorry", 1, True, -35, 0, 16, u_max=0.5), Vehicle("other", 0, True, -200, 26)
    assert order(safety, 0, lorry, other) == ["other", "lorry"]
    assert order(safety, 8, lorry, other) == ["lorry", "other"]


def test_a_driver_who_yields_is_not_waited_for_until_they_pull_out():
    cav = Vehicle("cav", 0, True, -200, 20)
    waiting, going = Vehicle("human", 1, False, -22, 0), Vehicle("human", 1, False, -19, 2)
    assert order(SafetyFilter(context("priority")), 0, cav, waiting) == ["cav", "human"]
    assert order(SafetyFilter(context("priority")), 0, cav, going) == ["human", "cav"]


def test_a_cav_merges_in_front_of_a_driver_only_with_time_to_spare():
    cav = Vehicle("cav", 1, True, -200, 26)
    for position, first in ((-215, "human"), (-260, "cav")):
        human = Vehicle("human", 0, False, position, 26)
        assert order(SafetyFilter(context("priority")), 0, cav, human)[0] == first


def test_a_long_step_does_not_turn_a_yielding_cav_into_one_that_goes():
    safety = SafetyFilter(context("priority", step=1, ballistic=False))
    cav, human = Vehicle("cav", 1, True, -34, 5), Vehicle("human", 0, False, -45, 13)
    assert order(safety, 0, cav, human)[0] == "human"
    cav.position, cav.speed, human.position = -24, 4, -32
    assert order(safety, 1, cav, human)[0] == "human"
