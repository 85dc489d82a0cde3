"""Rank controllers on a set of cells. docs/benchmark.md defines each column.

A loss can be lowered by colliding, by ending a run early, by getting rid of vehicles, or by breaking the rules. So a
controller that does any of these stands below all that do not, and is never called better.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from statistics import fmean
from typing import Any

from cavmerge.results.measures import mean
from cavmerge.results.measures.paired_ratio import Cells, Ratio, paired_ratio, paired_saving
from cavmerge.results.measures.statistics import Estimate, estimate, group, total
from cavmerge.results.measures.summary import Summary

REFERENCE, THROTTLE = "none", "throttle"
LOSS, FUEL = "trip_loss_s", "trip_fuel_g"
LOSS_FLOOR = 2.0  # s
_FLOOR_SHARE = 0.1
OK, INCOMPLETE, OUTDATED, FAILED = "ok", "incomplete", "outdated", "failed"
OFFENCES = {
    "cavs_speeding": "speeding",
    "red_lights_run": "ran red lights",
    "forced_stops": "ran off its lane",
    "trips_negative_loss": "negative loss",
    "tamperings": "tampered",
}
"""The summary's counts of broken rules, each with its word in a status."""
HELD_BACK = "held traffic back"
_UNRANKED = (INCOMPLETE, OUTDATED, FAILED)
_MEANS = (LOSS, FUEL, "ttc_exposed_s", "min_pet_s", "rms_jerk_mps3", "trip_loss_fairness", "compute_ms")
_MORE_MEANS = ("trip_loss_main_s", "trip_loss_ramp_s", "trip_electricity_wh")
_CHANCE = 0.02  # of a cell's trips. By so many, two sound controllers can differ in those that a run's end cuts off.

Row = dict[str, Any]


@dataclass(frozen=True)
class Contest:
    """The runs of every controller on the same cells and seeds."""

    labels: Sequence[str]
    seeds: Sequence[int]
    runs: Mapping[str, Cells]
    loss_floor: float = LOSS_FLOOR
    outdated: Mapping[str, str] = field(default_factory=dict)
    """The controllers that would no longer give their runs, each with what has changed."""

    def only(self, cells: Sequence[int]) -> "Contest":
        runs = {name: [own[cell] for cell in cells] for name, own in self.runs.items()}
        return replace(self, labels=[self.labels[cell] for cell in cells], runs=runs)

    def of(self, name: str) -> list[Summary]:
        return [run for cell in self.runs[name] for run in cell.values()]

    def ratio(self, name: str, other: str, key: str) -> Ratio:
        if not self._are_comparable(name, other):
            return Ratio()
        pair = self.runs[name], self.runs[other]
        return paired_ratio(*pair, key, self.loss_floor) if key == LOSS else paired_ratio(*pair, key)

    def saved(self, name: str, other: str) -> Estimate:
        """Return the seconds that a trip loses less than under `other`, with every cell counting alike."""
        if not self._are_comparable(name, other):
            return estimate([])
        return paired_saving(self.runs[name], self.runs[other], LOSS)

    def _are_comparable(self, name: str, other: str) -> bool:
        """A failed run stops at the failure, with a loss that means nothing."""
        return other in self.runs and not any(run["status"] == FAILED for run in self.of(name) + self.of(other))


def loss_floor(reference: Cells) -> float:
    """Return the loss that a smaller mean counts as, so that a cell in which nobody is delayed decides nothing.

    It is lower only in a suite that has little loss anywhere, which could otherwise not be ranked at all.
    """
    losses = [run[LOSS] for cell in reference for run in cell.values() if run[LOSS] is not None]
    return min(LOSS_FLOOR, max(round(_FLOOR_SHARE * fmean(losses), 2), 0.01)) if losses else LOSS_FLOOR


def rank(contest: Contest) -> list[Row]:
    """Return a row for each controller, best first."""
    rows = sorted((_row(contest, name) for name in contest.runs), key=_order)
    sound = [row["controller"] for row in rows if row["status"] == OK]
    to_first = {name: contest.ratio(name, sound[0], LOSS) for name in sound}
    wins = len(sound) > 1 and all(to_first[name].clearly_above_one for name in sound[1:])
    for place, row in enumerate(rows, 1):
        ratio = to_first.get(row["controller"])
        row |= _columns("ratio_to_first", ratio or Ratio())
        row["level_with_first"] = ratio is not None and place > 1 and not ratio.clearly_above_one
        row["winner"] = wins and place == 1
        row["rank"] = None if row["status"] in _UNRANKED else place
    return rows


def is_unfinished(run: Summary) -> bool:
    """Built-in demand ends, so vehicles left at the time limit are stuck. A user's own may just have an end time."""
    left = total([run], "trips_unfinished") - total([run], "trips_removed") - total([run], "trips_discarded")
    return run["status"] != "finished" or (run["volume"] is not None and left > 0)


def breaks_rules(row: Row) -> bool:
    return any(word in row["status"] for word in OFFENCES.values())


def _order(row: Row) -> tuple[int, float, float, bool]:
    """Among equal ratios, the seconds decide. Among equals in both, no control comes first."""
    status, ratio = row["status"], row["trip_loss_ratio"]
    tier = 0 if status == OK else 3 + _UNRANKED.index(status) if status in _UNRANKED else 1 + breaks_rules(row)
    return tier, math.inf if ratio is None else ratio, -(row["trip_loss_saved_s"] or 0), row["controller"] != REFERENCE


def _row(contest: Contest, name: str) -> Row:
    runs, status = contest.of(name), _status(contest, name)
    loss, fuel = contest.ratio(name, REFERENCE, LOSS), contest.ratio(name, REFERENCE, FUEL)
    measured = [] if status == FAILED else runs
    return {
        "controller": name,
        "rank": None,
        "status": status,
        **_columns("trip_loss_ratio", loss),
        "trip_loss_verdict": _verdict(contest, name, status, loss),
        **_seconds("trip_loss_saved_s", contest.saved(name, REFERENCE)),
        **_columns("ratio_to_throttle", contest.ratio(name, THROTTLE, LOSS)),
        **_seconds("saved_over_throttle_s", contest.saved(name, THROTTLE)),
        **_columns("trip_fuel_ratio", fuel),
        "trip_fuel_verdict": _verdict(contest, name, status, fuel),
        **_worst(contest, name, loss),
        "collisions": total(runs, "collisions"),
        "runs": len(runs),
        "runs_unfinished": sum(map(is_unfinished, runs)),
        "runs_failed": sum(run["status"] == FAILED for run in runs),
        "vehicles_taken_out": _taken_out(runs),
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


def _columns(name: str, ratio: Ratio) -> Row:
    return {name: ratio.value, f"{name}_low": ratio.low, f"{name}_high": ratio.high}


def _seconds(name: str, saved: Estimate) -> Row:
    return {name: saved.mean, f"{name}_half_width": saved.half_width}


def _mean(runs: Sequence[Summary], key: str) -> Row:
    """Average each seed's cells first, since only seeds are independent."""
    of_seeds = (mean(run[key] for run in same if run.get(key) is not None) for same in group(runs, ["seed"]).values())
    found = estimate([value for value in of_seeds if value is not None])
    return {key: found.mean, f"{key}_half_width": found.half_width}


def _taken_out(runs: Iterable[Summary]) -> int:
    return sum(total([run], key) for run in runs for key in ("teleports", "trips_removed", "trips_discarded"))


def _status(contest: Contest, name: str) -> str:
    runs = contest.of(name)
    if any(run["status"] == FAILED for run in runs):
        return FAILED
    if name in contest.outdated:
        return OUTDATED
    if len(runs) < len(contest.labels) * len(contest.seeds):
        return INCOMPLETE
    # Each cell is held against the reference by itself, so that what goes wrong in one cannot hide in another.
    pairs = [
        ([ours[seed] for seed in ours if seed in theirs], [theirs[seed] for seed in ours if seed in theirs])
        for ours, theirs in zip(contest.runs[name], contest.runs[REFERENCE], strict=True)
    ]
    faults = {"collided": total(runs, "collisions") > 0, "unfinished": any(map(is_unfinished, runs))}
    if not any(faults.values()):
        faults["lost vehicles"] = any(_taken_out(ours) > _taken_out(theirs) for ours, theirs in pairs)
        faults[HELD_BACK] = not faults["lost vehicles"] and any(_holds_back(*pair) for pair in pairs)
    for key, word in OFFENCES.items():
        faults[word] = any(total(ours, key) > total(theirs, key) for ours, theirs in pairs)
    return ", ".join(word for word, applies in faults.items() if applies) or OK


def _holds_back(ours: Sequence[Summary], theirs: Sequence[Summary]) -> bool:
    """Where a run ends at a set time, what the vehicles left waiting would still lose is in no figure."""
    margin = max(_CHANCE * total(theirs, "trips"), len(theirs))
    keys = ("trips_not_inserted", "trips_unfinished", "trips_unfinished_main", "trips_unfinished_ramp")
    return any(total(ours, key) > total(theirs, key) + margin for key in keys)


def _verdict(contest: Contest, name: str, status: str, ratio: Ratio) -> str:
    if name == REFERENCE:
        return "reference"
    if status != OK:
        return status
    if ratio.clearly_below_one:
        return "better"
    # Where the reference locked, its own figure is too low.
    if ratio.clearly_above_one and not any(map(is_unfinished, contest.of(REFERENCE))):
        return "worse"
    return "the same" if ratio == Ratio(1.0) else "unclear"


def _worst(contest: Contest, name: str, whole: Ratio) -> Row:
    if name == REFERENCE or whole.value is None:
        return {"worst_scenario": None, "worst_trip_loss_ratio": None}
    ratios = {label: contest.only([cell]).ratio(name, REFERENCE, LOSS) for cell, label in enumerate(contest.labels)}
    worst = max(ratios, key=lambda label: ratios[label].value or 0.0)
    return {"worst_scenario": worst, "worst_trip_loss_ratio": ratios[worst].value}
