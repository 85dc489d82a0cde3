"""The folder of `cavmerge tune`: a sweep's, to which the suite's cells are added once for each set of values.

The first block of cells is without control, and the second is the untuned controller's. Only these two are written out
in the manifest. Each further block belongs to one of its `points`. That list only grows, so a stored run keeps its
meaning even if a changed controller leads the search another way.
"""

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from cavmerge.errors import InputError
from cavmerge.results.measures.comparison import REFERENCE, Comparison
from cavmerge.results.measures.ranking import INCOMPLETE, OK, Contest, Row, rank
from cavmerge.results.measures.summary import Summary, flattened
from cavmerge.results.measures.tuning import Trial, best_of
from cavmerge.results.storage.files import reading, write_csv
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.sweep_folder import (
    FIGURES,
    MANIFEST,
    TABLE,
    ControllerRecord,
    Run,
    SweepData,
    SweepFolder,
    different_cells,
    first_difference,
)
from cavmerge.scenario.grid import Grid
from cavmerge.scenario.ranges import Point, Range, settings_at

BEST, TRIALS, FIGURE = "best.json", "trials.csv", f"{FIGURES}/trials"
OUTPUTS = (BEST, TRIALS, REPORT, *(f"{FIGURE}.{ending}" for ending in ("png", "pdf", "csv")))
NO_CONTROL, UNTUNED, FIRST_POINT = 0, 1, 2
NOT_ALLOWED, NO_FIGURE, IN_THE_CHECK = "not allowed", "no figure", " in the check"
_TUNING = "tuning"  # the manifest's key that only this folder has

FILES = {
    "best.json": "The best settings, and how they did in the check on other seeds.",
    "trials.csv": "A row for each set of values that was tried.",
}
BEST_KEYS = {
    "settings": "The best values, by setting.",
    "ratio, ratio_low, ratio_high, verdict": "Their loss divided by that of the untuned controller on the check's "
    "seeds, with its interval and verdict.",
    "worst_cell, worst_ratio": "The cell with the highest such ratio, and that ratio.",
    "untuned_status": "The untuned controller's status, as in a benchmark.",
    "importance": "Each setting's share in the result, by PED-ANOVA. It needs two settings and ten trials.",
    "trials, search_seeds, check_seeds": "The number of trials, and the seeds of the search and of the check.",
}
MEANINGS = {
    "trial": "The trial's number. In `runs.csv`, it can also be `none` or `untuned`.",
}


@dataclass(frozen=True)
class Check:
    """The best trial against the untuned controller, on seeds that the search never saw."""

    best: Trial
    whole: Comparison
    cells: dict[str, Comparison]


class TuningFolder(SweepFolder):
    kind = "tuning"
    derived = (TABLE, *OUTPUTS)

    @property
    def plan(self) -> dict[str, Any]:
        """The search's controller, suite, ranges and seeds, and the `points` and `trials` that it has come to."""
        return dict(self.manifest[_TUNING])

    @property
    def ranges(self) -> list[Range]:
        return _ranges_in(self.plan)

    def enter(self, grid: Grid, origin: Mapping[str, str], plan: Mapping[str, Any]) -> None:
        """Start the search here, or make sure that what is here came from the same one."""
        plan = json.loads(json.dumps(plan))
        records, seeds = dict.fromkeys((REFERENCE, plan["controller"]), ControllerRecord()), set(grid.seeds)
        if self.has_runs():
            with reading(self.path / MANIFEST):
                difference = first_difference(self.manifest["origin"] | _terms(self.plan), {**origin, **_terms(plan)})
                if difference := difference or different_cells(self.manifest["cells"], grid.cells):
                    raise InputError(f"{self.path} holds another search's results ({difference}); choose another --out")
                plan |= {key: self.plan[key] for key in ("points", "trials")}
                records, seeds = self.controllers(), {*seeds, *self.manifest["seeds"]}
        self._begin(Grid(grid.cells, grid.axes, sorted(seeds)), origin, records, **{_TUNING: plan})

    def note_trials(self, trials: Sequence[Point], allowed: Sequence[Point]) -> None:
        """Record the search's trials, and give a block of cells to each of the `allowed` points that has none."""
        points = self.plan["points"] + [list(point) for point in allowed if self.block_of(point) is None]
        self._write(self.manifest | {_TUNING: self.plan | {"points": points, "trials": list(map(list, trials))}})

    def block_of(self, point: Point) -> int | None:
        points = self.plan["points"]
        return FIRST_POINT + points.index(list(point)) if list(point) in points else None

    def cells_in(self, block: int) -> range:
        width = len(self.plan["labels"])
        return range(block * width, (block + 1) * width)

    def cells_of(self, name: str) -> Sequence[int]:
        blocks = [NO_CONTROL] if name == REFERENCE else []
        blocks += range(UNTUNED, FIRST_POINT + len(self.plan["points"])) if name == self.plan["controller"] else ()
        return [cell for block in blocks for cell in self.cells_in(block)]

    def samples(self, name: str, shelf: str = "") -> dict[Run, Summary]:
        """To repeat a run of every trial would cost a good part of the search, so the first and the last stand in."""
        found, width = list(super().samples(name, shelf).items()), len(self.plan["labels"])
        return dict(found[:width] + found[-width:])

    def judged(self, point: Point, seeds: str = "seeds") -> Trial:
        """Return how a point has done on the `seeds` or the `check_seeds`. An empty one is the untuned controller."""
        if (block := self.block_of(point) if point else UNTUNED) is None:
            return Trial(point, NOT_ALLOWED)
        rows = rank(self._contest({REFERENCE: NO_CONTROL, "trial": block}, seeds))
        row = next(row for row in rows if row["controller"] == "trial")
        status = INCOMPLETE if any(one["status"] == INCOMPLETE for one in rows) else row["status"]
        status = NO_FIGURE if status == OK and row["trip_loss_saved_s"] is None else status
        error = next(filter(None, (one["error"] for one in rows)), None)
        return Trial(point, status, row["trip_loss_ratio"], row["trip_loss_saved_s"], error)

    def checked(self, trial: Trial) -> Trial:
        """Disqualify a trial that has gone wrong on the seeds of the check. Its loss there is never looked at."""
        again = self.judged(trial.point, "check_seeds") if trial.is_sound else trial
        if again.status in (trial.status, INCOMPLETE):
            return trial
        return replace(trial, status=again.status + IN_THE_CHECK, error=again.error)

    def trials(self) -> list[Trial]:
        with reading(self.path / MANIFEST):
            found = [self.judged(tuple(point)) for point in self.plan["trials"]]
            return [self.checked(one) for one in found if one.status != INCOMPLETE]

    def check(self, trials: Sequence[Trial]) -> Check | None:
        """There is none until the best trial has all its runs on the other seeds."""
        best = best_of(trials)
        if not best or any(self.judged(point, "check_seeds").status == INCOMPLETE for point in (best.point, ())):
            return None
        contest = self._contest({"tuned": self.block_of(best.point) or 0, "untuned": UNTUNED}, "check_seeds")
        cells = {label: contest.only([cell]).compare("tuned", "untuned") for cell, label in enumerate(contest.labels)}
        return Check(best, contest.compare("tuned", "untuned"), cells)

    def write_table(self) -> SweepData:
        blocks: dict[int | None, Row] = {NO_CONTROL: {"trial": REFERENCE}, UNTUNED: {"trial": "untuned"}}
        for number, point in enumerate(self.plan["trials"], 1):
            blocks[self.block_of(point)] = {"trial": number, **settings_at(self.ranges, point)}
        rows = [
            own | {"cell": label} | flattened(summary)
            for block, own in blocks.items()
            if block is not None
            for cell, label in zip(self.cells_in(block), self.plan["labels"], strict=True)
            for summary in self.results_of(cell).values()
        ]
        with self.files.drafts() as drafts:
            columns = ["trial", *self.plan["vary"], *(key for row in rows for key in row)]
            write_csv(drafts / TABLE, list(dict.fromkeys(columns)), rows)
        return SweepData(rows, ["trial", "cell"], 0, self.manifest)

    def _contest(self, blocks: Mapping[str, int], seeds: str) -> Contest:
        def runs_of(cell: int) -> dict[int, Summary]:
            return {seed: run for seed in self.plan[seeds] if (run := self.result((cell, seed)))}

        runs = {name: list(map(runs_of, self.cells_in(block))) for name, block in blocks.items()}
        return Contest(self.plan["labels"], self.plan[seeds], runs)


def _ranges_in(plan: Mapping[str, Any]) -> list[Range]:
    return [Range(key, **own) for key, own in plan["vary"].items()]


def _terms(plan: Mapping[str, Any]) -> dict[str, object]:
    """Return what a later command must leave as it is, besides the suite."""
    vary = " and ".join(f"{one.key} ({one.text()})" for one in _ranges_in(plan))
    seeds = {"--first-seed": plan["seeds"][0], "--seeds": len(plan["seeds"])}
    return {"--controller": plan["controller"], "--vary": vary, **seeds}
