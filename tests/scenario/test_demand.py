from dataclasses import replace
from itertools import pairwise
from statistics import fmean, stdev

import pytest

from cavmerge.scenario.demand import arrivals
from cavmerge.scenario.loading import load


def demand(scenario="merge", **changes):
    return list(arrivals(load(scenario, changes)))


def test_runs_are_paired_across_penetrations():
    low, high = (demand("heterogeneous", penetration=share, seed=3) for share in (0.2, 0.7))
    assert [replace(one, is_cav=False) for one in low] == [replace(one, is_cav=False) for one in high]
    assert {one.id for one in low if one.is_cav} < {one.id for one in high if one.is_cav}
    assert sum(one.is_cav for one in low) == 40


def test_arrivals_have_the_stated_distribution():
    stream = demand(vehicles=5000)
    headways = [after.time - before.time for before, after in pairwise(stream)]
    assert (fmean(headways), stdev(headways), min(headways)) == pytest.approx((3, 0.9, 1), rel=0.04)
    assert fmean(one.road for one in stream) == pytest.approx(0.5, abs=0.03)
    assert (min(one.speed for one in stream), max(one.speed for one in stream)) == pytest.approx((22, 26), abs=0.02)


def test_independent_streams_add_up_to_the_volume():
    stream = demand(vehicles=3000, **{"demand.arrivals": "independent", "demand.ramp_share": 0.25})
    assert 3600 * len(stream) / stream[-1].time == pytest.approx(1200, rel=0.03)
    assert fmean(one.road for one in stream) == pytest.approx(0.25, abs=0.02)
