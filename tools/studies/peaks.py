"""Controllers, the meter and the parts of `robust` on generated on-ramps, none of which was used for tuning."""

import math
from collections.abc import Mapping, Sequence
from pathlib import Path

from cavmerge.experiments.roads import road_chances
from cavmerge.experiments.sweep.execution import Execution
from cavmerge.experiments.sweep.running import run_sweep
from cavmerge.results.measures.comparison import LOSS, Interval
from cavmerge.results.measures.statistics import cut_short, estimate, total
from cavmerge.results.measures.summary import Summary
from cavmerge.scenario.grid import Grid
from cavmerge.scenario.loading import build
from cavmerge.scenario.scenes.peaks import draw_peak
from studies import Texts, table

Settings = Mapping[str, object]

ROADS, MINUTES = 24, 30
SHORT_ROADS, SHORT_MINUTES = 36, 10


def _case(controller: str, share: float, meter: str = "none") -> Settings:
    return {"control.controller": controller, "demand.penetration": share, "meter.law": meter}


CASES = {
    "no control": _case("none", 0),
    "ALINEA": _case("none", 0, "alinea"),
    "10% `throttle`": _case("throttle", 0.1),
    "10% `robust`": _case("robust", 0.1),
    "30% `throttle`": _case("throttle", 0.3),
    "30% `robust`": _case("robust", 0.3),
}
PAIRS = (
    ("ALINEA", "no control"),
    ("10% `robust`", "no control"),
    ("30% `robust`", "no control"),
    ("10% `robust`", "10% `throttle`"),
    ("30% `robust`", "30% `throttle`"),
)
WHOLE = "`robust`"
PARTS: dict[str, Settings] = {
    WHOLE: {},
    "`automation`": {"control.controller": "automation"},
    "no pacing": {"control.pace_traffic": False},
    "no opening of gaps": {"control.open_gaps": False},
    "no choice of lanes": {"control.move_over": False},
}


def rush_hours(out: Path, seed: int) -> Texts:
    runs = _run(out, seed, ROADS, MINUTES, CASES)
    rows = [
        [f"{ours} over {theirs}", *_contrast(runs[ours], runs[theirs])]
        + [_mean_ratio(runs[ours], runs[theirs], f"trip_loss_{road}_s").text()[:4] for road in ("main", "ramp")]
        for ours, theirs in PAIRS
    ]
    return {
        "peaks": table(" | loss | worst road | main road | ramp", rows),
        "peak_roads": str(ROADS),
        "peak_incidents": _incidents(runs),
    }


def parts(out: Path, seed: int) -> Texts:
    cases = {name: {**_case("robust", 0.3), **changes} for name, changes in PARTS.items()}
    runs = _run(out, seed + 1, SHORT_ROADS, SHORT_MINUTES, cases)
    rows = [[name, *_contrast(runs[WHOLE], runs[name])] for name in PARTS if name != WHOLE]
    return {
        "parts": table("`robust` over | loss | worst road", rows),
        "part_roads": str(SHORT_ROADS),
        "part_incidents": _incidents(runs),
    }


def _run(out: Path, seed: int, count: int, minutes: int, cases: Mapping[str, Settings]) -> dict[str, list[Summary]]:
    """Return each case's runs, one on each road. The roads are those of `cavmerge roads --peak --seed`."""
    roads = [draw_peak(chance, minutes) for chance in road_chances(seed, count)]
    cells = [build({**road, **case, "measures.only_trips": True}) for case in cases.values() for road in roads]
    rows = run_sweep(Grid(cells, [], [seed]), out, Execution(), report=False).rows
    return {name: rows[place * count : (place + 1) * count] for place, name in enumerate(cases)}


def _mean_ratio(ours: Sequence[Summary], theirs: Sequence[Summary], key: str) -> Interval:
    """The roads are drawn independently, so Student's interval holds for the logarithms of their ratios."""
    mean, half, _ = estimate([math.log(one[key] / other[key]) for one, other in zip(ours, theirs, strict=True)])
    assert mean is not None and half is not None
    return Interval(mean, mean - half, mean + half).through(math.exp)


def _contrast(ours: Sequence[Summary], theirs: Sequence[Summary]) -> list[str]:
    worst = max(one[LOSS] / other[LOSS] for one, other in zip(ours, theirs, strict=True))
    return [_mean_ratio(ours, theirs, LOSS).text(), f"{worst:.2f}"]


def _incidents(runs: Mapping[str, Sequence[Summary]]) -> str:
    found = [f"{total(rows, 'collisions')} with {name}" for name, rows in runs.items() if total(rows, "collisions")]
    text = f"Collisions, whoever caused them: {', '.join(found)}." if found else "No run had a collision."
    short = cut_short(row for rows in runs.values() for row in rows)
    return text + (f" Runs that did not finish: {short}." if short else "")
