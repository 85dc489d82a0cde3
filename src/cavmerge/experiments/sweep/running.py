"""Run a sweep: enter its grid in the folder, make the runs that are missing, and write the table and the page."""

from collections.abc import Callable, Mapping
from pathlib import Path

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.errors import CavmergeError
from cavmerge.experiments.sweep import inputs, stored_runs
from cavmerge.experiments.sweep.execution import Batch, Execution, note_copies, step_limit
from cavmerge.experiments.sweep.job import Job
from cavmerge.experiments.workers.parcel import pack
from cavmerge.experiments.workers.software import software
from cavmerge.results.storage.portable import portable
from cavmerge.results.storage.sweep_folder import Run, SweepData, SweepFolder, run_name
from cavmerge.scenario.grid import Grid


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
    packed = [pack(name, (factories or {}).get(name), step_limit(grid.cells)) for name in names]
    inputs.check_distinct(packed)
    parcels = {portable(parcel.name): parcel for parcel in packed}
    users, versions = inputs.sumo_inputs(grid), software()

    def job(run: Run) -> Job:
        scenario = grid.scenario(*run)
        name = portable(scenario.control.controller)
        return Job(run_name(run), scenario, versions, parcels[name], name)

    with SweepFolder(out).claimed(_pages() if report else ()) as folder:
        folder.adopt(grid, versions | inputs.of_inputs(users))
        with Batch(folder, execution) as batch:
            for name, parcel in parcels.items():
                stored_runs.keep_current(batch, name, parcel, stored_runs.record_of(parcel, out), job)
            made = batch.fill(list(grid.runs()), job)
            for name, parcel in parcels.items():
                if stored_runs.changed_meanwhile(batch, name, parcel, job, made):
                    folder.remove_derived()
                    raise CavmergeError(
                        f"something that {name} depends on was changed while the sweep ran, so its runs in {out} are "
                        "not alike. The same command makes them anew."
                    )
        data = folder.write_table()
        note_copies(data.rows)
        if report:
            from cavmerge.results.reports.sweep_report import write_sweep_report

            write_sweep_report(folder.files, data)
    return data


def _pages() -> tuple[str, ...]:
    from cavmerge.results.reports.sweep_report import PAGES  # Matplotlib is slow to import.

    return PAGES
