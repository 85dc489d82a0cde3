"""The verdict on two cases, and which pairs of a sweep get one, on runs whose truth is known."""

import random

import pytest

from cavmerge.results.measures.comparison import Case, Interval, compare, compare_all
from cavmerge.results.measures.statistics import mean_of
from cavmerge.results.storage.sweep_folder import SweepData

BASE = [18, 20, 22, 19, 21]
HALF = [9, 10.2, 10.9, 9.4, 10.6]


def case(losses, name="ours", **last):
    common = {"status": "finished", "volume": 1000, "trips": 100, "meter": "none", "controller": name}
    runs = {seed: common | {"seed": seed, "trip_loss_s": loss} for seed, loss in enumerate(losses)}
    runs[len(runs) - 1] |= last
    return Case(name, [runs])


@pytest.mark.parametrize(
    ("losses", "verdict", "is_open"),
    [
        (HALF, "better", False),
        ([36, 41, 43, 38, 42], "worse", False),
        ([12, 26, 20, 15, 24], "unclear", True),
        (BASE, "the same", False),
        ([9], "unclear", True),
        ([-1, 0, -2, 0.5, -1], "better", False),
    ],
)
def test_the_verdict_follows_the_interval_from_either_side(losses, verdict, is_open):
    ours, theirs = case(losses), case(BASE, "none")
    found, back = compare(ours, theirs), compare(theirs, ours)
    assert (found.verdict, found.is_open, found.by_ratio) == (verdict, is_open, sum(losses) > 0)
    assert found.swapped().verdict == back.verdict
    assert [*found.swapped().ratio, *found.swapped().difference] == pytest.approx([*back.ratio, *back.difference])


def test_two_cases_are_the_same_once_the_interval_lies_within_two_percent():
    draw = random.Random(0)
    theirs = [draw.uniform(18, 22) for _ in range(30)]
    ours = [loss * draw.uniform(0.99, 1.01) for loss in theirs]
    assert compare(case(ours[:4]), case(theirs)).is_open
    found = compare(case(ours), case(theirs))
    assert found.verdict == "the same" and 0.98 < found.ratio.low < 1 < found.ratio.high < 1.02


@pytest.mark.parametrize(
    ("fault", "reason"),
    [({"status": "failed"}, "ours failed in 1 of 5 runs"), ({"cavs_speeding": 1}, "ours broke the rules: speeding")],
)
def test_a_failed_run_or_a_broken_rule_gives_no_figure_and_no_verdict(fault, reason):
    ours, theirs = case(HALF, **fault), case(BASE, "none")
    for found in (compare(ours, theirs), compare(theirs, ours)):
        assert (found.verdict, found.reason, found.is_open) == ("unclear", reason, False)
        assert found.ratio == found.difference == Interval()
    assert mean_of(ours.runs, "trip_loss_s").mean is None
    assert compare(ours, case(BASE, "other", **fault)).ratio == Interval()


@pytest.mark.parametrize(
    "harm", [{"status": "gridlock"}, {"collisions": 1}, {"trips_discarded": 1}, {"trips_not_inserted": 30}]
)
def test_a_case_that_did_harm_can_only_be_shown_to_be_worse(harm):
    found = compare(case(HALF, **harm), case(BASE, "none"))
    assert (found.verdict, found.is_open) == ("unclear", False) and found.reason.startswith("ours: ")
    assert compare(case(BASE, "none"), case(HALF, **harm)).verdict == "unclear"
    assert compare(case(BASE, **harm), case(HALF, "none")).verdict == "worse"


def test_a_bound_is_not_rounded_onto_the_value_that_it_excludes():
    assert Interval(0.9, 0.81, 0.9996).text() == "0.9000 [0.8100, 0.9996]"
    assert Interval(2, 0.04, 3.96).text(1, signed=True) == "+2.00 [+0.04, +3.96]"


def test_a_sweep_compares_every_pair_along_every_axis():
    rows = [
        run | {"meter": law, "meter.law": law, "penetration": share}
        for law, share, factor in (("none", 0.0, 8), ("none", 0.1, 4), ("alinea", 0.0, 2), ("alinea", 0.1, 1))
        for run in case([factor * loss for loss in BASE], "robust").runs
    ]
    data = SweepData(rows, ["meter.law", "controller", "volume", "penetration"], 0, {})
    found = {(one.a.name, one.b.name): one for one in data.comparisons}
    assert len(found) == 6 and {one.verdict for one in found.values()} == {"better"}
    meter_or_cavs = found["robust+alinea (penetration=0)", "robust (penetration=0.1)"]
    assert (meter_or_cavs.ratio.value, meter_or_cavs.axes) == (pytest.approx(0.5), ["meter.law", "penetration"])


def test_a_large_study_compares_with_the_first_and_the_previous_value_of_each_axis():
    cells = case(BASE[:2]).cells
    found = compare_all([Case(f"{x},{y}", cells, {"x": x, "y": y}) for x in range(11) for y in range(10)])
    assert {one.b.name for one in found if one.a.name == "5,7"} == {"0,7", "4,7", "5,0", "5,6"}
    assert len({(one.a.name, one.b.name) for one in found}) == len(found)
