"""Which of two cases is better, seed by seed on the same arrivals and drivers. docs/comparing.md explains it to users.

    ratio      = geometric mean over cells of (a's mean over seeds) / (b's mean over seeds)
    difference = mean over cells of (a's mean over seeds) - (b's mean over seeds)

Cells that share a seed share arrivals and drivers, so only seeds are independent. An interval is therefore the
jackknife's over whole seeds, on the ratio's logarithm, with Student's quantile for n - 1.

That alone is too narrow where traffic can break down. On most seeds two cases then have much the same loss, and on a
few only one of them has a queue. A small sample often lacks those few, and looks far more certain than it is. So the
variance gets a second term, as if the pairing had failed on one seed of the n:

    variance = paired variance + (variance of a + variance of b) / n
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations
from statistics import fmean
from typing import Any, Literal, NamedTuple

from cavmerge.results.measures.statistics import CONFIDENCE, broken_rules, failures, student, total
from cavmerge.results.measures.summary import Summary

REFERENCE = "none"
LOSS = "trip_loss_s"
SAME_WITHIN = 0.02
"""Two cases are the same once the whole interval lies within this share of b's figure."""
HELD_BACK = "held traffic back"
_CHANCE = 0.02  # of a cell's trips. By so many, two sound controllers can differ in those that a run's end cuts off.
_ROUNDING = 1e-12
_ALL_PAIRS_UP_TO = 100  # cases, which have 4,950 pairs

MEANINGS = {
    "a, b": "The two cases. `b` is the one without control, or else the earlier one.",
    "ratio, ratio_low, ratio_high": "The mean `trip_loss_s` of `a` divided by that of `b`, with its interval. Over "
    "several cells, it is the geometric mean.",
    "difference_s, difference_low_s, difference_high_s": "The loss of `a` less that of `b`, with its interval.",
    "verdict, reason": "Whether `a` is `better`, `worse`, `the same` or `unclear`, and why, if the interval did not "
    "decide it.",
    "seeds": "The number of seeds that both cases have.",
    "differs_in, a_AXIS, b_AXIS": "The axes on which the cases differ, and each case's value on every axis.",
    "confidence": "The level of the intervals. It is 0.95, or more with `--seeds auto`.",
}

Verdict = Literal["better", "worse", "the same", "unclear"]
Cells = Sequence[Mapping[int, Summary]]
"""The runs of one case: for each cell, by seed."""
_Figures = Sequence[Sequence[float]]
"""One figure of those runs: for each cell, in the order of the seeds."""


@dataclass(frozen=True)
class Case:
    """One of the things that a study compares: a cell of a sweep, or an entrant on all cells of a benchmark."""

    name: str
    cells: Cells = field(repr=False)
    settings: Mapping[str, Any] = field(default_factory=dict)
    """Its controller, and its value on each axis of the study."""
    caveat: str = ""
    """Why its runs allow no verdict though nothing went wrong in them, such as "is outdated"."""
    floor: float = 0.0
    """The loss that a smaller mean counts as in a ratio. Only a benchmark of an earlier release has one."""

    @property
    def runs(self) -> list[Summary]:
        return [run for cell in self.cells for run in cell.values()]


class Interval(NamedTuple):
    """A value with the bounds of its interval. What cannot be given is None."""

    value: float | None = None
    low: float | None = None
    high: float | None = None

    def through(self, function: Callable[[float], float]) -> "Interval":
        """Return the interval of a rising or a falling function of the value."""
        value, low, high = (None if one is None else function(one) for one in self)
        return Interval(value) if low is None or high is None else Interval(value, min(low, high), max(low, high))

    def text(self, digits: int = 2, signed: bool = False) -> str:
        """A bound gets more digits where it would round to the 0 or the 1 that it is held against."""
        if self.value is None:
            return "-"
        level = 0 if signed else 1
        while digits < 6 and any(one and one != level and round(one, digits) in (0, level) for one in self[1:]):
            digits += 1
        value, low, high = (f"{round(one or 0.0, digits) + 0.0:{'+' * signed}.{digits}f}" for one in self)
        return value if self.low is None else f"{value} [{low}, {high}]"


@dataclass(frozen=True)
class Comparison:
    """How a figure of case `a`, of which less is better, stands to that of case `b`."""

    a: Case
    b: Case
    seeds: int
    ratio: Interval = field(default_factory=Interval)
    difference: Interval = field(default_factory=Interval)
    verdict: Verdict = "unclear"
    reason: str = ""
    """Given where the verdict does not follow from an interval."""
    is_open: bool = False
    """Whether the interval is too wide to decide, so that more seeds would help."""

    @property
    def by_ratio(self) -> bool:
        """Whether the ratio's interval decides. Where a mean is not positive, that of the difference does."""
        return self.ratio.value is not None and (self.ratio.low is not None or self.difference.low is None)

    @property
    def axes(self) -> list[str]:
        """The settings in which the two cases differ."""
        return [axis for axis, value in self.a.settings.items() if self.b.settings[axis] != value]

    def swapped(self) -> "Comparison":
        ratio, difference = self.ratio.through(lambda one: 1 / one), self.difference.through(lambda one: 0.0 - one)
        verdict: Verdict = (
            "worse" if self.verdict == "better" else "better" if self.verdict == "worse" else self.verdict
        )
        return replace(self, a=self.b, b=self.a, ratio=ratio, difference=difference, verdict=verdict)

    def row(self) -> dict[str, Any]:
        """Return its row of `comparisons.csv`."""
        return {
            "a": self.a.name,
            "b": self.b.name,
            **dict(zip(("ratio", "ratio_low", "ratio_high"), self.ratio, strict=True)),
            "verdict": self.verdict,
            "seeds": self.seeds,
            "reason": self.reason,
            **dict(zip(("difference_s", "difference_low_s", "difference_high_s"), self.difference, strict=True)),
            "differs_in": " ".join(self.axes),
            **{f"a_{axis}": value for axis, value in self.a.settings.items()},
            **{f"b_{axis}": value for axis, value in self.b.settings.items()},
        }


def compare(a: Case, b: Case, key: str = LOSS, confidence: float = CONFIDENCE) -> Comparison:
    """Use the seeds at which both cases have the figure `key` in every cell."""
    having = ({seed for seed, run in cell.items() if run.get(key) is not None} for cell in (*a.cells, *b.cells))
    seeds = sorted(set.intersection(*having))
    if reason := "; ".join(filter(None, map(_why_no_figure, (a, b)))):
        return Comparison(a, b, len(seeds), reason=reason)
    if not seeds:
        return Comparison(a, b, 0, reason="no seed has the figure for both")
    ours, theirs = ([[cell[seed][key] for seed in seeds] for cell in case.cells] for case in (a, b))
    floor = a.floor if key == LOSS else 0.0
    ratio = _contrast(ours, theirs, lambda mean: _logarithm(max(mean, floor)), confidence).through(math.exp)
    mine, other = ([fmean(of_seed) for of_seed in zip(*side, strict=True)] for side in (ours, theirs))
    found = Comparison(a, b, len(seeds), ratio, _contrast([mine], [other], float, confidence))
    return _without_flattery(_judged(found, fmean(other)))


def compare_all(cases: Sequence[Case], key: str = LOSS, confidence: float = CONFIDENCE) -> list[Comparison]:
    """Compare each pair once. `b` is the case that comes first, and those without control come before all others."""
    ordered = sorted(cases, key=lambda case: case.settings.get("controller") != REFERENCE)
    pairs = combinations(ordered, 2) if len(cases) <= _ALL_PAIRS_UP_TO else _along_axes(ordered)
    return [compare(a, b, key, confidence) for b, a in pairs]


def harms(case: Case, other: Case) -> list[str]:
    """Return the ways in which a case may have lowered its loss without any gain, at the seeds of both.

    Each cell is held against the other's by itself, so that what goes wrong in one cannot hide in another.
    """
    pairs = [
        ([ours[seed] for seed in ours if seed in theirs], [theirs[seed] for seed in ours if seed in theirs])
        for ours, theirs in zip(case.cells, other.cells, strict=True)
    ]
    found = {
        "collided": any(total(ours, "collisions") > total(theirs, "collisions") for ours, theirs in pairs),
        "unfinished": any(is_unfinished(run) for ours, _ in pairs for run in ours),
    }
    # Each of these follows from those before it, and would only repeat them.
    found["lost vehicles"] = not any(found.values()) and any(taken_out(ours) > taken_out(its) for ours, its in pairs)
    found[HELD_BACK] = not any(found.values()) and any(_holds_back(*pair) for pair in pairs)
    return [word for word, applies in found.items() if applies]


def is_unfinished(run: Summary) -> bool:
    """Built-in demand ends, so vehicles left at the time limit are stuck. A user's own may just have an end time."""
    left = total([run], "trips_unfinished") - total([run], "trips_removed") - total([run], "trips_discarded")
    return run["status"] != "finished" or (run["volume"] is not None and left > 0)


def taken_out(runs: Sequence[Summary]) -> int:
    return sum(total(runs, key) for key in ("teleports", "trips_removed", "trips_discarded"))


def _holds_back(ours: Sequence[Summary], theirs: Sequence[Summary]) -> bool:
    """Where a run ends at a set time, what the vehicles left waiting would still lose is in no figure."""
    margin = max(_CHANCE * total(theirs, "trips"), len(theirs))
    keys = ("trips_not_inserted", "trips_unfinished", "trips_unfinished_main", "trips_unfinished_ramp")
    return any(total(ours, key) > total(theirs, key) + margin for key in keys)


def _why_no_figure(case: Case) -> str:
    runs = case.runs
    if failed := failures(runs):
        return f"{case.name} failed in {failed} of {len(runs)} runs"
    rules = broken_rules(runs)
    return f"{case.name} broke the rules: {', '.join(rules)}" if rules else ""


def _judged(found: Comparison, level: float) -> Comparison:
    """Give the verdict that follows from the interval. `level` is b's mean."""
    _, low, high = found.ratio.through(lambda ratio: ratio - 1) if found.by_ratio else found.difference
    if found.ratio == Interval(1.0):
        return replace(found, verdict="the same")
    if low is None or high is None:
        reason = "one seed gives no interval" if found.seeds == 1 else "the seed changes nothing"
        return replace(found, reason=reason, is_open=found.seeds == 1)
    if high < 0 or low > 0:
        return replace(found, verdict="better" if high < 0 else "worse")
    if max(-low, high) <= SAME_WITHIN * (1 if found.by_ratio else abs(level)):
        return replace(found, verdict="the same")
    return replace(found, is_open=True)


def _without_flattery(found: Comparison) -> Comparison:
    """A case that has done harm can be shown to be the worse one, and nothing else.

    Harm alone does not make it the worse one, since of two equal cases either may be the first to have a rare gridlock.
    """
    sides = ((found.a, found.b, "worse"), (found.b, found.a, "better"))
    reasons = [f"{case.name} {case.caveat}" for case, _, _ in sides if case.caveat]
    for case, other, if_it_loses in sides:
        if found.verdict != if_it_loses and (words := harms(case, other)):
            reasons.append(f"{case.name}: {', '.join(words)}")
    if not reasons:
        return found
    is_open = found.is_open and not (found.a.caveat or found.b.caveat)
    return replace(found, verdict="unclear", reason="; ".join(reasons), is_open=is_open)


def _contrast(ours: _Figures, theirs: _Figures, scale: Callable[[float], float], confidence: float) -> Interval:
    """Return the mean over the cells of `scale(our mean) - scale(their mean)`, by the formulas at the top."""
    count = len(ours[0])
    whole = fmean(scale(fmean(a)) - scale(fmean(b)) for a, b in zip(ours, theirs, strict=True))
    if math.isnan(whole):
        return Interval()
    if count < 2:
        return Interval(whole)
    if ours == theirs:  # The two do the same, as any two controllers do without CAVs.
        return Interval(0.0, 0.0, 0.0)
    mine, other = _leaving_one_out(ours, scale), _leaving_one_out(theirs, scale)
    paired = _variance([a - b for a, b in zip(mine, other, strict=True)])
    error = math.sqrt((count - 1) * (paired + (_variance(mine) + _variance(other)) / count))
    half = student(count, confidence) * error
    return Interval(whole) if math.isnan(error) or error < _ROUNDING else Interval(whole, whole - half, whole + half)


def _leaving_one_out(cells: _Figures, scale: Callable[[float], float]) -> list[float]:
    """Return, for each seed, the mean over the cells of the scaled mean of the other seeds."""
    sums = [(math.fsum(values), values) for values in cells]
    scaled = [[scale((whole - one) / (len(values) - 1)) for one in values] for whole, values in sums]
    return [fmean(column) for column in zip(*scaled, strict=True)]


def _variance(values: Sequence[float]) -> float:
    centre = fmean(values)
    return fmean([(value - centre) ** 2 for value in values])


def _logarithm(mean: float) -> float:
    return math.log(mean) if mean > _ROUNDING else math.nan


def _along_axes(cases: Sequence[Case]) -> Iterator[tuple[Case, Case]]:
    """Pair each case with the first and the previous one along each axis, for a study with too many pairs to read."""
    for axis in cases[0].settings:
        lines: dict[tuple[Any, ...], list[Case]] = {}
        for case in cases:
            line = lines.setdefault(tuple(value for key, value in case.settings.items() if key != axis), [])
            yield from ((earlier, case) for earlier in line[:1] + line[1:][-1:])
            line.append(case)
