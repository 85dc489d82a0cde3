"""Run a benchmark: enter the controllers in its folder, run what they lack, and write the tables."""

from collections.abc import Collection, Mapping, Sequence
from functools import partial
from pathlib import Path

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.errors import InputError
from cavmerge.experiments.benchmark.entrants import Entrant, gather
from cavmerge.experiments.sweep import checks, origin, reads
from cavmerge.experiments.sweep.batch import Execution, run_missing, step_limit, writing
from cavmerge.experiments.sweep.job import Job
from cavmerge.results.measures.ranking import REFERENCE
from cavmerge.results.storage.benchmark_folder import OUTPUTS, REPLACED, BenchmarkFolder, Comparison, describe_suite
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.sweep_folder import Run, SweepData, run_name
from cavmerge.scenario.grid import Grid
from cavmerge.scenario.suite import Suite, shipped_suites, split_entrant


def suite_for(out: Path, sources: Sequence[str | Path]) -> Sequence[str | Path]:
    """A shipped suite's bare name means its latest version, unless `out` already holds an earlier one."""
    stored = BenchmarkFolder(out).suite()
    if stored and list(sources) == [stored["name"]]:
        return [name] if (name := f"{stored['name']}-v{stored['version']}") in shipped_suites() else sources
    return sources


def run_benchmark(
    suite: Suite,
    names: Sequence[str],
    out: Path,
    execution: Execution,
    factories: Mapping[str, ControllerFactory] | None = None,
    afresh: Collection[str] | None = None,
    hidden: Collection[str] = (),
) -> tuple[Comparison, SweepData]:
    """Only `names` run, but the tables also have the controllers that earlier commands left in `out`.

    `afresh` is None without `--rerun`, and otherwise the entrants whose runs are discarded.
    """
    if REFERENCE in hidden:
        raise InputError(f"--without {REFERENCE} is not allowed: every ratio is to it")
    users = checks.sumo_inputs(Grid(suite.cells, suite.axes, suite.seeds))
    entrants = gather(
        [name for name in (REFERENCE, *names) if name not in hidden], factories or {}, step_limit(suite.cells)
    )
    entries = {name: entrant.entry for name, entrant in entrants.items()}
    software, folder = origin.software(), BenchmarkFolder(out)
    made_with = software | origin.of_inputs(users)
    with writing(folder):
        if afresh is not None and (shelf := folder.set_aside_if_outdated(suite, made_with)):
            execution.notify(f"The earlier benchmark is now in {shelf}, where `cavmerge report` opens it.")
        elif afresh is not None and not afresh:
            raise InputError("--rerun discards the runs of --controller, but none is given")
        grid, stale = folder.enter(suite, made_with, entries, afresh or (), hidden)
        for name in (*OUTPUTS, REPORT):  # If this command is cut short, they must not pass for its results.
            (out / name).unlink(missing_ok=True)
        execution.notify(_plan(suite, grid, entrants))
        changed = _keep_current_runs(folder, entrants)
        for name, entrant in entrants.items():
            if entrant.error:
                execution.notify(f"Failed: {entrant.error}. The others still run.")
            elif (name in stale or name in changed) and name not in (afresh or ()):
                execution.notify(_why_again(name, entrant, changed.get(name), out))
        data = _run(folder, grid, len(suite.cells), entrants, software, execution)
        _mark_outdated(folder, entrants)

        from cavmerge.results.reports.benchmark.outputs import write_benchmark

        comparison = folder.comparison()
        write_benchmark(out, comparison)
    return comparison, data


def _run(
    folder: BenchmarkFolder,
    grid: Grid,
    width: int,
    entrants: Mapping[str, Entrant],
    software: dict[str, str],
    execution: Execution,
) -> SweepData:
    """`width` is the number of the suite's cells, which the grid has once for each of the folder's entrants."""
    names = list(folder.entries())

    def job(cell: int, seed: int) -> Job:
        name = names[cell // width]
        return Job(run_name(cell, seed), grid.scenario(cell, seed), software, entrants[name].controller, True, name)

    runs: list[Run] = []
    copies: dict[Run, Run] = {}
    for cell, seed in grid.runs():
        if entrant := entrants.get(name := names[cell // width]):
            plain = split_entrant(name)[0]
            twin = names.index(plain) * width + cell % width if plain in entrants else cell
            if entrant.error:
                folder.store(cell, seed, job(cell, seed).failed(entrant.error))
            elif twin != cell and entrants[plain] is entrant and grid.cells[twin] == grid.cells[cell]:
                copies[cell, seed] = twin, seed  # Where there is no ramp, a meter changes nothing.
            else:
                runs.append((cell, seed))
    data = run_missing(folder, runs, job, execution, give_up_on_hangs=True)
    files = folder.files_read() if copies else {}
    for run, original in copies.items():
        if summary := folder.result(*original):
            folder.store(*run, job(*run).labelled(summary), files.get(original))
    return folder.write_table() if copies else data


def _keep_current_runs(folder: BenchmarkFolder, entrants: Mapping[str, Entrant]) -> dict[str, str]:
    """Keep only runs whose files are still as they read them. Return a changed file for each entrant that has one."""
    changed = {}
    for name in (name for name, entrant in entrants.items() if not entrant.controller.is_built_in):
        runs = folder.files_read_by(name)
        known = reads.outputs(runs.values())
        for run, files in runs.items():
            if differing := reads.changed(files, known):
                changed[name] = differing[0]
                folder.put_away(name, run)
        folder.bring_back(name, partial(reads.changed, known=known))
    return changed


def _mark_outdated(folder: BenchmarkFolder, named: Collection[str]) -> None:
    """Mark an entrant whose files were edited while it ran, or since, if this command has not run it again."""
    found = {}
    for name, entry in folder.entries().items():
        runs = folder.files_read_by(name).values() if entry.is_users else ()
        known = reads.outputs(runs)
        edited = [] if name in named else [file for files in runs for file in reads.changed(files, known)]
        # A file that is not there says little: this command may have been given in another folder.
        found[name] = next(iter([*reads.mixed(runs), *(file for file in edited if known[file] != reads.ABSENT)]), None)
    folder.mark_outdated(found)


def _plan(suite: Suite, grid: Grid, entrants: Collection[str]) -> str:
    cells, seeds = len(suite.cells), len(grid.seeds)
    return (
        f"{cells * seeds * len(entrants)} runs on {describe_suite(vars(suite))}\n"
        f"  cells: {cells}; seeds: {seeds}, from {grid.seeds[0]}; controllers: {' | '.join(entrants)}"
    )


def _why_again(name: str, entrant: Entrant, file: str | None, out: Path) -> str:
    if entrant.entry.code is None:
        return f"{name} runs again: it is an object of this Python process, which may have changed since its last runs."
    return (
        f"{f'{file}, which {name} reads,' if file else name} has changed, so only runs with the present files count. "
        f"The earlier ones wait in {out / REPLACED}, and count again if you undo the change."
    )
