"""Rank controllers on a set of cells.

A loss can be lowered by colliding, by ending a run early, by getting rid of vehicles, or by breaking the rules. So a
controller that does any of these stands below all that do not, and is never called better.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from cavmerge.results.measures import mean
from cavmerge.results.measures.comparison import (
    LOSS,
    REFERENCE,
    Case,
    Cells,
    Comparison,
    Interval,
    compare,
    compare_all,
    harms,
    is_unfinished,
    taken_out,
)
from cavmerge.results.measures.statistics import (
    CONFIDENCE,
    OFFENCES,
    broken_rules,
    estimate,
    failures,
    group,
    have_figures,
    total,
)
from cavmerge.results.measures.summary import Summary

THROTTLE, FUEL = "throttle", "trip_fuel_g"
OK, INCOMPLETE, OUTDATED, FAILED = "ok", "incomplete", "outdated", "failed"
_UNRANKED = (INCOMPLETE, OUTDATED, FAILED)
_MEANS = (LOSS, FUEL, "ttc_exposed_s", "min_pet_s", "rms_jerk_mps3", "trip_loss_fairness", "compute_ms")
_MORE_MEANS = ("trip_loss_main_s", "trip_loss_ramp_s", "trip_electricity_wh")

MEANINGS = {
    "rank, winner, level_with_first": "The entrant's place, whether it is shown to beat all others with the status "
    "`ok`, and whether it is not shown to be worse than the first.",
    "status": "`ok`, or why the entrant cannot win, such as `collided`, `unfinished`, `speeding`, `outdated` or "
    "`failed`.",
    "trip_loss_ratio, trip_loss_ratio_low, trip_loss_ratio_high, trip_loss_verdict": "The ratio of its loss to that "
    "of `none`, with its interval and verdict. Any status but `ok` replaces a verdict.",
    "trip_fuel_ratio, trip_fuel_ratio_low, trip_fuel_ratio_high, trip_fuel_verdict": "The same for fuel.",
    "ratio_to_throttle, ratio_to_throttle_low, ratio_to_throttle_high, verdict_to_throttle": "The same for the loss "
    "against `throttle`.",
    "ratio_to_first, ratio_to_first_low, ratio_to_first_high": "The ratio of its loss to that of the first entrant.",
    "trip_loss_saved_s, saved_over_throttle_s": "How much less a trip loses than under `none`, and than under "
    "`throttle`.",
    "KEY_half_width": "Half the width of the interval of the mean `KEY`.",
    "worst_scenario, worst_trip_loss_ratio": "The cell with the highest loss ratio, and that ratio.",
    "seeds, runs, runs_unfinished, runs_failed": "The numbers of seeds, of runs, of runs that ended early or left "
    "built-in demand unserved, and of failed runs.",
    "vehicles_taken_out": "The teleports, plus the vehicles that were removed or discarded.",
    "changed_file": "What has changed, if the status is `outdated`.",
}

Row = dict[str, Any]


@dataclass(frozen=True)
class Contest:
    """The runs of every controller on the same cells."""

    labels: Sequence[str]
    seeds: Sequence[int]
    """Those that every controller should have. `--seeds auto` names none, since each gets its own number."""
    runs: Mapping[str, Cells]
    confidence: float = CONFIDENCE
    outdated: Mapping[str, str] = field(default_factory=dict)
    """The controllers that would no longer give their runs, each with what has changed."""
    floor: float = 0.0

    def only(self, cells: Sequence[int]) -> "Contest":
        runs = {name: [own[cell] for cell in cells] for name, own in self.runs.items()}
        return replace(self, labels=[self.labels[cell] for cell in cells], runs=runs)

    def case(self, name: str) -> Case:
        cells = self.runs[name]
        seeds = set(self.seeds).union(*cells)
        is_whole = bool(seeds) and all(len(cell) == len(seeds) for cell in cells)
        caveat = f"is {OUTDATED}" if name in self.outdated else "" if is_whole else f"is {INCOMPLETE}"
        return Case(name, cells, {"controller": name}, caveat, self.floor)

    def compare(self, name: str, other: str, key: str = LOSS) -> Comparison:
        """An entrant that does not take part has no runs, and so no figure."""
        theirs = self.case(other) if other in self.runs else Case(other, [{}] * len(self.labels))
        found = compare(self.case(name), theirs, key, self.confidence)
        if name == other:
            return replace(found, ratio=Interval(found.ratio.value), difference=Interval(found.difference.value))
        return found

    def comparisons(self) -> list[Comparison]:
        return compare_all(list(map(self.case, self.runs)), LOSS, self.confidence)


def rank(contest: Contest) -> list[Row]:
    """Return a row for each controller, best first."""
    rows = [_row(contest, name) for name in contest.runs]
    by_ratio = all(row["trip_loss_ratio"] is not None for row in rows if row["status"] == OK)
    rows.sort(key=lambda row: _order(row, by_ratio))
    sound: list[str] = []
    for name in (row["controller"] for row in rows if row["status"] == OK):
        # Two entrants can share more seeds with each other than with the reference, and then know better.
        beaten = (place for place, other in enumerate(sound) if contest.compare(name, other).verdict == "better")
        sound.insert(next(beaten, len(sound)), name)
    rows[: len(sound)] = sorted(rows[: len(sound)], key=lambda row: sound.index(row["controller"]))
    to_first = {name: contest.compare(name, sound[0]) for name in sound}
    wins = len(sound) > 1 and all(to_first[name].verdict == "worse" for name in sound[1:])
    for place, row in enumerate(rows, 1):
        found = to_first.get(row["controller"])
        row |= _columns("ratio_to_first", found.ratio if found else Interval())
        row["level_with_first"] = found is not None and place > 1 and found.verdict != "worse"
        row["winner"] = wins and place == 1
        row["rank"] = None if row["status"] in _UNRANKED else place
    return rows


def breaks_rules(row: Row) -> bool:
    return any(word in row["status"] for word in OFFENCES.values())


def _order(row: Row, by_ratio: bool) -> tuple[int, float, float, bool]:
    """Without ratios, or among equal ones, the seconds decide. Among equals in both, no control comes first."""
    status, ratio = row["status"], row["trip_loss_ratio"] if by_ratio else None
    tier = 0 if status == OK else 3 + _UNRANKED.index(status) if status in _UNRANKED else 1 + breaks_rules(row)
    return tier, math.inf if ratio is None else ratio, -(row["trip_loss_saved_s"] or 0), row["controller"] != REFERENCE


def _row(contest: Contest, name: str) -> Row:
    runs, status = contest.case(name).runs, _status(contest, name)
    loss, fuel = contest.compare(name, REFERENCE), contest.compare(name, REFERENCE, FUEL)
    to_throttle = contest.compare(name, THROTTLE)
    measured = runs if have_figures(runs) else []
    return {
        "controller": name,
        "rank": None,
        "status": status,
        **_columns("trip_loss_ratio", loss.ratio),
        "trip_loss_verdict": _verdict(status, loss),
        **_saved("trip_loss_saved_s", loss.difference),
        **_columns("ratio_to_throttle", to_throttle.ratio),
        "verdict_to_throttle": _verdict(status, to_throttle) if THROTTLE in contest.runs else None,
        **_saved("saved_over_throttle_s", to_throttle.difference),
        **_columns("trip_fuel_ratio", fuel.ratio),
        "trip_fuel_verdict": _verdict(status, fuel),
        **_worst(contest, name, loss.ratio),
        "collisions": total(runs, "collisions"),
        "seeds": len(group(runs, ["seed"])),
        "runs": len(runs),
        "runs_unfinished": sum(map(is_unfinished, runs)),
        "runs_failed": failures(runs),
        "vehicles_taken_out": taken_out(runs),
        "sumo_emergency_brakings": total(runs, "sumo_emergency_brakings"),
        **{key: total(runs, key) for key in (*OFFENCES, "trips_electric")},
        "first_tampering": next(filter(None, (run["first_tampering"] for run in runs)), None),
        "sumo_merges": name != REFERENCE and any(run["sumo_merges"] for run in runs),
        "commands_zone_only": any(run["commands_zone_only"] for run in runs),
        "changed_file": contest.outdated.get(name),
        **{column: value for key in (*_MEANS, *_MORE_MEANS) for column, value in _mean(measured, key).items()},
        "compute_max_ms": max((run.get("compute_max_ms") or 0.0 for run in measured), default=None),
        "error": next((run["error"] for run in runs if run["status"] == FAILED), None),
    }


def _columns(name: str, ratio: Interval) -> Row:
    return {name: ratio.value, f"{name}_low": ratio.low, f"{name}_high": ratio.high}


def _saved(name: str, difference: Interval) -> Row:
    saved, low, high = difference.through(lambda seconds: 0.0 - seconds)
    return {name: saved, f"{name}_half_width": None if low is None or high is None else (high - low) / 2}


def _mean(runs: Sequence[Summary], key: str) -> Row:
    """Average each seed's cells first, since only seeds are independent."""
    of_seeds = (mean(run[key] for run in same if run.get(key) is not None) for same in group(runs, ["seed"]).values())
    found = estimate([value for value in of_seeds if value is not None])
    return {key: found.mean, f"{key}_half_width": found.half_width}


def _status(contest: Contest, name: str) -> str:
    case = contest.case(name)
    if failures(case.runs):
        return FAILED
    if case.caveat:
        return OUTDATED if name in contest.outdated else INCOMPLETE
    # In a ranking, a collision or a gridlock counts even if the reference has one too, or lacks that seed.
    own = {"collided": total(case.runs, "collisions"), "unfinished": any(map(is_unfinished, case.runs))}
    words = [word for word, applies in own.items() if applies] or harms(case, contest.case(REFERENCE))
    return ", ".join(words + broken_rules(case.runs)) or OK


def _verdict(status: str, found: Comparison) -> str:
    return "reference" if found.a.name == found.b.name else found.verdict if status == OK else status


def _worst(contest: Contest, name: str, whole: Interval) -> Row:
    if name == REFERENCE or whole.value is None:
        return {"worst_scenario": None, "worst_trip_loss_ratio": None}
    ratios = {label: contest.only([cell]).compare(name, REFERENCE).ratio for cell, label in enumerate(contest.labels)}
    worst = max(ratios, key=lambda label: ratios[label].value or 0.0)
    return {"worst_scenario": worst, "worst_trip_loss_ratio": ratios[worst].value}
