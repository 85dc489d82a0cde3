"""Run a sweep: find what is missing, have an engine run it, and store each result as it comes."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from cavmerge.bridge.process.bundle import Bundle
from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.errors import CavmergeError, InputError
from cavmerge.experiments.interrupt import stop_requests
from cavmerge.experiments.supervision.sentinel import TOO_SLOW
from cavmerge.experiments.sweep import checks, engines, origin, reads
from cavmerge.experiments.sweep.job import Job
from cavmerge.experiments.sweep.parcel import pack
from cavmerge.experiments.sweep.worker import Task
from cavmerge.results.storage.sweep_folder import Run, SweepData, SweepFolder, run_name
from cavmerge.scenario.grid import Grid
from cavmerge.scenario.settings import Scenario


@dataclass(frozen=True)
class Execution:
    """Where the runs are made, and who is told of them."""

    jobs: int | None = None
    scheduler: str | None = None
    progress: Callable[[int, int], None] = lambda done, total: None
    notify: Callable[[str], None] = lambda message: None

    def __post_init__(self) -> None:
        if self.jobs is not None and not 1 <= self.jobs <= engines.MAX_JOBS:
            raise InputError(
                f"--jobs {self.jobs} is not allowed: it must be a whole number from 1 to {engines.MAX_JOBS}"
            )


def run_sweep(
    grid: Grid,
    out: Path,
    factories: Mapping[str, ControllerFactory] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
    notify: Callable[[str], None] = lambda message: None,
    report: bool = True,
) -> SweepData:
    """Run what `out` lacks. Ctrl-C raises KeyboardInterrupt, once the table of the runs so far is written."""
    execution = Execution(jobs, scheduler, progress, notify)
    names = sorted({cell.control.controller for cell in grid.cells})
    parcels = {name: pack(name, (factories or {}).get(name), step_limit(grid.cells)) for name in names}
    checks.check_distinct(parcels.values())
    users = checks.sumo_inputs(grid)
    software, folder = origin.software(), SweepFolder(out)
    code = {f"controller {name}": one.digest for name, one in parcels.items() if not one.is_built_in}

    def job(cell: int, seed: int) -> Job:
        scenario = grid.scenario(cell, seed)
        return Job(run_name(cell, seed), scenario, software, parcels[scenario.control.controller])

    with writing(folder):
        if code:
            _refuse_changed_files(folder)
        folder.adopt(grid, software | origin.of_inputs(users) | code)
        data = run_missing(folder, list(grid.runs()), job, execution)
        if code and (mixed := reads.mixed(folder.files_read().values())):
            raise CavmergeError(f"{mixed[0]} was changed while the sweep ran, so the runs in {out} are not alike")
        if report:
            from cavmerge.results.reports.sweep_report import write_sweep_report

            write_sweep_report(out, data)
    return data


def step_limit(cells: Sequence[Scenario]) -> float:
    """Return the longest time limit of any cell, where 0 stands for none."""
    limits = {cell.control.step_limit_s for cell in cells}
    return max(limits) if all(limits) else 0.0


def _refuse_changed_files(folder: SweepFolder) -> None:
    runs = folder.files_read().values()
    known = reads.outputs(runs)
    if changed := [name for files in runs for name in reads.changed(files, known)]:
        raise InputError(
            f"{folder.path} holds another sweep's results ({changed[0]} has changed since its controller read it); "
            "choose another --out"
        )


@contextmanager
def writing(folder: SweepFolder) -> Iterator[None]:
    with folder.locked():
        try:
            yield
        except OSError as error:
            raise CavmergeError(
                f"cannot write {error.filename or folder.path}: {error.strerror}. "
                "The finished runs are kept, and the same command resumes."
            ) from error


def run_missing(
    folder: SweepFolder,
    runs: Sequence[Run],
    job: Callable[[int, int], Job],
    execution: Execution,
    give_up_on_hangs: bool = False,
) -> SweepData:
    """Make those of `runs` that the folder lacks, and write its table.

    With `give_up_on_hangs`, a controller that has run over its time limit gets no further runs.
    """
    # A failure may have been the machine's, so it gets another try.
    missing = [run for run in runs if (folder.result(*run) or {}).get("status") in (None, "failed")]
    total, scheduler = len(runs), execution.scheduler if missing else None
    if done := total - len(missing):
        execution.notify(f"{done} of {total} runs are in {folder.path} already.")
    execution.progress(done, total)
    hung: dict[str, str] = {}

    @cache
    def bundle(config: str | None, options: tuple[str, ...]) -> Bundle | None:
        return Bundle.of(Path(config) if config else None, options) if scheduler and (config or options) else None

    def tasks() -> Iterator[tuple[tuple[Run, Job], Task]]:
        nonlocal done
        for run in missing:
            one = job(*run)
            if earlier := hung.get(one.controller.name):
                folder.store(*run, one.failed(f"not run, because in an earlier run of {earlier}"))
                done += 1
            else:
                yield (run, one), one.task(bundle(one.scenario.sumo.config, one.scenario.sumo.options))

    count = min(execution.jobs or engines.cores(), max(1, len(missing)))
    with stop_requests() as stop, engines.start(count, scheduler, execution.notify) as engine:
        for (run, one), answer in engine.results(tasks(), stop):
            summary = one.failed(answer.failure) if answer.failure else one.labelled(answer.value)
            folder.store(*run, summary, answer.files)
            if give_up_on_hangs and TOO_SLOW in (summary["error"] or ""):
                hung[one.controller.name] = summary["error"]
            execution.progress(done := done + 1, total)
    data = folder.write_table()
    if stop:
        raise KeyboardInterrupt
    checks.note_copies(data.rows)
    return data
