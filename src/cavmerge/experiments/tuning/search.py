"""Run the trials round by round, and then the best one and the untuned controller on seeds of their own."""

import sys
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.errors import CavmergeError, InputError
from cavmerge.experiments.controllers import name_of
from cavmerge.experiments.sweep import inputs
from cavmerge.experiments.sweep.execution import Batch, Execution, step_limit
from cavmerge.experiments.sweep.stored_runs import current_batch
from cavmerge.experiments.tuning.proposals import next_round
from cavmerge.experiments.tuning.space import Space
from cavmerge.experiments.workers.parcel import pack
from cavmerge.privacy import portable
from cavmerge.results.measures.comparison import REFERENCE
from cavmerge.results.measures.ranking import FAILED
from cavmerge.results.measures.tuning import Trial, best_of
from cavmerge.results.reports.study import seeds_text
from cavmerge.results.reports.tuning_report import TuneResult, trial_text
from cavmerge.results.storage.benchmark_folder import describe_suite
from cavmerge.results.storage.tuning_folder import NO_CONTROL, OUTPUTS, UNTUNED, TuningFolder
from cavmerge.scenario.grid import MAX_RUNS, MAX_SEED, Grid, as_sources, whole_number
from cavmerge.scenario.ranges import read_range
from cavmerge.scenario.suite import split_entrant

MAX_TRIALS = 1000
_AWAY = 10_000  # seeds from the suite's own, so that nobody tunes on the runs that they publish
_FEWEST_CHECK_SEEDS = 10
_MOST_CHECKS = 8  # trials; each check costs as much as two or three trials


def tune(
    controller: str | ControllerFactory,
    vary: Mapping[str, object],
    *,
    out: str | Path,
    suite: str | Path | Sequence[str | Path] = "quick",
    settings: Mapping[str, object] | None = None,
    trials: int | str | None = None,
    seeds: int | str | None = None,
    check_seeds: int | str | None = None,
    first_seed: int | str | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
    notify: Callable[[str], None] = lambda message: print(message, file=sys.stderr),
    **options: object,
) -> TuneResult:
    """Search for the values with the least loss on a suite, in the folder `out`, as `cavmerge tune` does.

    `vary` maps each key to a tuple (low, high), or to a list of choices. The rest is as for `benchmark`.
    """
    if not vary or not isinstance(vary, Mapping):
        raise InputError('say what to vary, such as {"control.headway_s": (0.6, 2)}')
    asked = [read_range(*item) for item in vary.items()]
    count = whole_number("--trials", 5 + 10 * len(asked) if trials is None else trials, 1, MAX_TRIALS)
    execution, changes = Execution(jobs, scheduler, progress, notify), {**(settings or {}), **options}
    first = changes.pop("seed", None) if first_seed is None else first_seed
    entrant, factory = name_of(controller), controller if callable(controller) else None
    space = Space(entrant, as_sources(suite), changes)
    searched, unseen = _seeds(space.suite.seeds, seeds, check_seeds, first)
    total = len(space.untuned) * ((2 + count) * len(searched) + 3 * len(unseen))
    if total > MAX_RUNS:
        raise InputError(f"the search has {total:,} runs; the limit is {MAX_RUNS:,}")
    name, parcel = portable(entrant), pack(split_entrant(entrant)[0], factory, step_limit(space.untuned))
    for one in asked:
        space.vary(one, factory)
    grid = Grid([*space.uncontrolled, *space.untuned], space.suite.axes, [*searched, *unseen])
    origin = inputs.origin_of(grid)
    plan = {
        "controller": name,
        "suite": describe_suite(vars(space.suite)),
        "labels": list(map(portable, space.suite.labels)),
        "vary": {
            one.key: {"low": one.low, "high": one.high, "is_whole": one.is_whole, "choices": _stored(one.choices)}
            for one in space.ranges
        },
        "seeds": searched,
        "check_seeds": unseen,
        "points": space.probes(),
        "trials": [],
    }
    with TuningFolder(Path(out)).claimed(OUTPUTS) as folder:
        folder.enter(grid, origin, plan)
        search = _Search(space, folder, grid, execution, total)
        with current_batch(search.batch, grid, {REFERENCE: pack(REFERENCE), name: parcel}):
            folder.remove_derived()
            notify(f"About {total} runs: {count} trials of {name} on {plan['suite']}")
            notify(f"  seeds of the search: {seeds_text(searched)}; of the check: {seeds_text(unseen)}")
            search.run(count)
        if folder.outdated():
            raise CavmergeError(
                f"something that {name} depends on was changed while the search ran. The same command starts it anew."
            )
        folder.write_table()
        (result := TuneResult(folder)).write(folder.files)
    return result


class _Search:
    """A resumed search goes through its rounds again, and finds their runs in the folder."""

    def __init__(self, space: Space, folder: TuningFolder, grid: Grid, execution: Execution, total: int) -> None:
        self._space, self._folder, self._grid, self._done = space, folder, grid, 0

        def progress(done: int, due: int) -> None:
            execution.progress(self._done + done, max(total, self._done + due))

        self.batch = Batch(folder, replace(execution, progress=progress))
        grid.cells.extend(cell for point in folder.plan["points"] for cell in space.cells(point))

    def run(self, count: int) -> None:
        space, folder, plan, trials = self._space, self._folder, self._folder.plan, list[Trial]()
        while points := next_round(space.ranges, space.start, trials, plan["seeds"][0])[: count - len(trials)]:
            new = {point: space.cells(point) for point in points if folder.block_of(point) is None}
            folder.note_trials([*(one.point for one in trials), *points], [point for point in new if new[point]])
            self._grid.cells.extend(cell for cells in new.values() for cell in cells)
            self.batch.extend(plan["controller"], self._grid)
            self._fill([*(() if trials else (NO_CONTROL, UNTUNED)), *map(folder.block_of, points)], plan["seeds"])
            for point in points:
                trials.append(folder.judged(point))
                self.batch.execution.notify(f"Trial {len(trials)} of {count}: {trial_text(space.ranges, trials[-1])}")
            if all(one.error for one in trials):  # The fault is not in the values.
                break
        self._check(trials)

    def _check(self, trials: Sequence[Trial]) -> None:
        """The best values often lie at the edge of what is sound, and other seeds move that edge. Then step back."""
        for attempt in range(_MOST_CHECKS):
            if not (best := best_of(trials)):
                return
            blocks = [*(() if attempt else (NO_CONTROL, UNTUNED)), self._folder.block_of(best.point)]
            self._fill(blocks, self._folder.plan["check_seeds"])
            if (found := self._folder.checked(best)).is_sound:
                return
            self.batch.execution.notify(f"Trial {trials.index(best) + 1}: {trial_text(self._space.ranges, found)}")
            trials = [found if one is best else one for one in trials]

    def _fill(self, blocks: Sequence[int | None], seeds: Sequence[int]) -> None:
        cells = [cell for block in blocks if block is not None for cell in self._folder.cells_in(block)]
        runs = [(cell, seed) for cell in cells for seed in seeds]
        missing = [run for run in runs if (self._folder.result(run) or {"status": FAILED})["status"] == FAILED]
        self._done += len(runs) - len(missing)
        self.batch.fill(missing)
        self._done += len(missing)


def _seeds(own: Sequence[int], seeds: object, check_seeds: object, first: object) -> tuple[list[int], list[int]]:
    """Return the seeds of the search, and those of the check, which follow them."""
    count = whole_number("--seeds", len(own) if seeds is None else seeds, 1, MAX_RUNS)
    usual = max(2 * count, _FEWEST_CHECK_SEEDS)
    more = whole_number("--check-seeds", usual if check_seeds is None else check_seeds, 2, 2 * MAX_RUNS)
    start = whole_number("--first-seed", own[0] + _AWAY if first is None else first, 0, MAX_SEED + 1 - count - more)
    return list(range(start, start + count)), list(range(start + count, start + count + more))


def _stored(choices: Sequence[Any]) -> list[Any]:
    return [portable(choice) if isinstance(choice, str) else choice for choice in choices]
