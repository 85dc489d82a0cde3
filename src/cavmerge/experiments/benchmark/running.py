"""Run a benchmark: enter the controllers in its folder, run what they lack, and write the tables."""

from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.errors import InputError
from cavmerge.experiments.benchmark.entrants import Entrant, gather
from cavmerge.experiments.sweep import checks, origin
from cavmerge.experiments.sweep.batch import Execution, run_missing, writing
from cavmerge.experiments.sweep.job import Job
from cavmerge.results.measures.ranking import REFERENCE
from cavmerge.results.storage.benchmark_folder import OUTPUTS, REPLACED, BenchmarkFolder, Comparison, describe_suite
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.sweep_folder import SweepData, run_name
from cavmerge.scenario.grid import Grid
from cavmerge.scenario.suite import Suite


def run_benchmark(
    suite: Suite,
    names: Sequence[str],
    out: Path,
    execution: Execution,
    factories: Mapping[str, ControllerFactory] | None = None,
    afresh: Collection[str] = (),
    hidden: Collection[str] = (),
) -> tuple[Comparison, SweepData]:
    """Only `names` run, but the tables also have the controllers that earlier commands left in `out`."""
    if REFERENCE in hidden:
        raise InputError(f"--without {REFERENCE} is not allowed: every ratio is to it")
    users = checks.sumo_inputs(Grid(suite.cells, suite.axes, suite.seeds))
    entrants = gather([name for name in (REFERENCE, *names) if name not in hidden], factories or {})
    entries = {name: entrant.entry for name, entrant in entrants.items()}
    software, folder = origin.software(), BenchmarkFolder(out)
    with writing(folder):
        grid, stale = folder.enter(suite, software | origin.of_inputs(users), entries, afresh, hidden)
        for name in (*OUTPUTS, REPORT):  # If this command is cut short, they must not pass for its results.
            (out / name).unlink(missing_ok=True)
        execution.notify(_plan(suite, grid, entrants))
        for name, entrant in entrants.items():
            if entrant.error:
                execution.notify(f"Failed: {entrant.error}. The others still run.")
            elif name in stale and name not in afresh:
                execution.notify(_why_again(name, entrant, out))

        def job(cell: int, seed: int) -> Job:
            scenario = grid.scenario(cell, seed)
            return Job(run_name(cell, seed), scenario, software, entrants[scenario.control.controller].controller, True)

        runs = []
        for cell, seed in grid.runs():
            if taking_part := entrants.get(grid.cells[cell].control.controller):
                if taking_part.error:
                    folder.store(cell, seed, job(cell, seed).failed(taking_part.error))
                else:
                    runs.append((cell, seed))
        data = run_missing(folder, runs, job, execution, give_up_on_hangs=True)

        from cavmerge.results.reports.benchmark.outputs import write_benchmark

        comparison = folder.comparison()
        write_benchmark(out, comparison)
    return comparison, data


def _plan(suite: Suite, grid: Grid, entrants: Collection[str]) -> str:
    cells, seeds = len(suite.cells), len(grid.seeds)
    return (
        f"{cells * seeds * len(entrants)} runs on {describe_suite(vars(suite))}\n"
        f"  cells: {cells}; seeds: {seeds}, from {grid.seeds[0]}; controllers: {' | '.join(entrants)}"
    )


def _why_again(name: str, entrant: Entrant, out: Path) -> str:
    if entrant.entry.code is None:
        return f"{name} runs again: it is an object of this Python process, which may have changed since its last runs."
    return (
        f"{name} has changed, so only runs of its present code count. "
        f"Those of an earlier version wait in {out / REPLACED}, and count again if you undo the edit."
    )
