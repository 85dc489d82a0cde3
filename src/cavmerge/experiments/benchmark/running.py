"""Run a benchmark: enter the controllers in its folder, run what they lack, and write the tables."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.errors import InputError
from cavmerge.experiments.benchmark.entrants import Entrant, gather
from cavmerge.experiments.sweep import inputs, stored_runs
from cavmerge.experiments.sweep.execution import Batch, Execution, JobMaker, note_copies, step_limit
from cavmerge.experiments.sweep.job import Job
from cavmerge.experiments.workers.software import software
from cavmerge.results.measures.ranking import REFERENCE
from cavmerge.results.storage.benchmark_folder import OUTPUTS, BenchmarkFolder, Standings, describe_suite
from cavmerge.results.storage.folder import Folder
from cavmerge.results.storage.portable import portable
from cavmerge.results.storage.sweep_folder import ControllerRecord, Run, SweepData, SweepFolder, run_name
from cavmerge.scenario.grid import Grid
from cavmerge.scenario.suite import Suite, split_entrant


def run_benchmark(
    suite: Suite,
    names: Sequence[str],
    out: Path,
    execution: Execution,
    factories: Mapping[str, ControllerFactory] | None = None,
    afresh: Collection[str] | None = None,
    hidden: Collection[str] = (),
) -> tuple[Standings, SweepData]:
    """Only `names` run, but the tables also have the controllers that earlier commands left in `out`.

    `afresh` is None without `--rerun`, and otherwise the entrants whose runs are made anew.
    """
    if REFERENCE in hidden:
        raise InputError(f"--without {REFERENCE} is not allowed: every ratio is to it")
    users, versions = inputs.sumo_inputs(Grid(suite.cells, suite.axes, suite.seeds)), software()
    hidden, anew = list(map(portable, hidden)), list(map(portable, afresh or ()))
    wanted = [name for name in (REFERENCE, *names) if portable(name) not in hidden]
    entrants = gather(wanted, factories or {}, step_limit(suite.cells))
    origin = versions | inputs.of_inputs(users)
    with BenchmarkFolder(out).claimed(OUTPUTS) as folder:
        if afresh is not None and (shelf := folder.set_aside_if_outdated(suite, origin)):
            execution.notify(f"The earlier benchmark is now in {shelf}, where `cavmerge report` opens it.")
        elif afresh is not None and not afresh:
            raise InputError("--rerun makes the runs of --controller anew, but none is given")
        grid = folder.enter(suite, origin, list(entrants), hidden)
        folder.remove_derived()
        execution.notify(_plan(suite, grid, entrants))
        owners = {cell: name for name in entrants for cell in folder.cells_of(name)}

        def job(run: Run) -> Job:
            name = owners[run[0]]
            return Job(run_name(run), grid.scenario(*run), versions, entrants[name].controller, name, timed=True)

        with Batch(folder, execution) as batch:
            for name, entrant in entrants.items():
                if entrant.error:
                    execution.notify(f"Failed: {entrant.error}. The others still run.")
                stored_runs.keep_current(batch, name, entrant.controller, _record(entrant, out), job, name in anew)
            made = _run(batch, grid, entrants, job)
            for name, entrant in entrants.items():
                stored_runs.changed_meanwhile(batch, name, entrant.controller, job, made)
            outdated = stored_runs.find_outdated(batch, entrants)
        for name, record in folder.controllers().items():
            if record.shown:
                folder.note(name, replace(record, outdated=outdated.get(name)))
        data = folder.write_table()
        note_copies(data.rows)

        from cavmerge.results.reports.benchmark.outputs import write_benchmark

        standings = folder.standings(outdated)
        write_benchmark(folder.files, standings)
    return standings, data


def report_batch(files: Folder, execution: Execution) -> None:
    """Write the pages of a sweep or a benchmark again, with the controllers marked that are outdated by now."""
    from cavmerge.results.reports.benchmark.outputs import write_benchmark
    from cavmerge.results.reports.sweep_report import write_sweep_report

    folder = BenchmarkFolder(files.path) if files.kind == BenchmarkFolder.kind else SweepFolder(files.path)
    with Batch(folder, execution) as batch:
        outdated = stored_runs.find_outdated(batch)
    for name, change in outdated.items():
        execution.notify(f"{name} is outdated: {change} has changed.")
    if isinstance(folder, BenchmarkFolder):
        write_benchmark(files, folder.standings(outdated))
    else:
        write_sweep_report(files, replace(folder.read(), outdated=outdated))


def _record(entrant: Entrant, out: Path) -> ControllerRecord:
    """An object gets no digest, so it always runs again: its source does not show the values that it holds."""
    if entrant.error:
        return ControllerRecord()
    record = stored_runs.record_of(entrant.controller, out)
    return replace(record, code=None) if entrant.controller.pickled else record


def _run(batch: Batch, grid: Grid, entrants: Mapping[str, Entrant], job: JobMaker) -> list[Run]:
    """Store what the entrants lack, and return the runs that were made for it."""
    folder = batch.folder
    originals: dict[int, int] = {}
    for name, entrant in entrants.items():
        plain = split_entrant(name)[0]
        twins = folder.cells_of(plain if entrants.get(plain) is entrant else name)
        for cell, twin in zip(folder.cells_of(name), twins, strict=True):
            if entrant.error:
                for run in ((cell, seed) for seed in grid.seeds):
                    folder.store(run, job(run).failed(entrant.error))
            else:  # Where there is no ramp, a meter changes nothing, so the run without it is copied.
                originals[cell] = twin if grid.cells[twin] == grid.cells[cell] else cell
    made = batch.fill([run for run in grid.runs() if originals.get(run[0]) == run[0]], job, give_up_on_hangs=True)
    for cell, seed in grid.runs():
        if originals.get(cell, cell) != cell and (summary := folder.result((originals[cell], seed))):
            folder.store((cell, seed), job((cell, seed)).labelled(summary))
    return made


def _plan(suite: Suite, grid: Grid, entrants: Collection[str]) -> str:
    cells, seeds = len(suite.cells), len(grid.seeds)
    return (
        f"{cells * seeds * len(entrants)} runs on {describe_suite(vars(suite))}\n"
        f"  cells: {cells}; seeds: {seeds}, from {grid.seeds[0]}; controllers: {' | '.join(entrants)}"
    )
