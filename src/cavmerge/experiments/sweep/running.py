"""Run a sweep: enter its grid in the folder, make the runs that are missing, and write the table and the page."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.errors import CavmergeError, InputError
from cavmerge.experiments.sweep import inputs
from cavmerge.experiments.sweep.auto_seeds import Looks, fill_by, until_decided
from cavmerge.experiments.sweep.execution import Batch, Execution, note_copies, step_limit
from cavmerge.experiments.sweep.stored_runs import current_batch
from cavmerge.experiments.workers.parcel import pack
from cavmerge.privacy import portable
from cavmerge.results.storage.sweep_folder import SweepData, SweepFolder
from cavmerge.scenario.grid import Grid


def run_sweep(
    grid: Grid,
    out: Path,
    execution: Execution,
    factories: Mapping[str, ControllerFactory] | None = None,
    report: bool = True,
    looks: Looks | None = None,
) -> SweepData:
    """Run what `out` lacks. Ctrl-C raises KeyboardInterrupt, once the table of the runs so far is written.

    With `looks`, each cell gets only as many of the grid's seeds as its comparisons need.
    """
    if looks and len(grid.cells) < 2:
        raise InputError("--seeds auto needs two cases to compare: give a list of values, or a number of seeds")
    batch = Batch(SweepFolder(out), execution)
    with fill_folder(batch, grid, _pages() if report else (), factories, looks) as data:
        if report:
            from cavmerge.results.reports.sweep_report import write_sweep_report

            write_sweep_report(batch.folder.files, data)
    return data


@contextmanager
def fill_folder(
    batch: Batch,
    grid: Grid,
    pages: Iterable[str],
    factories: Mapping[str, ControllerFactory] | None,
    looks: Looks | None,
) -> Iterator[SweepData]:
    """Claim the batch's folder, and make its runs and tables. It is still held in the block, which writes `pages`."""
    names = sorted({cell.control.controller for cell in grid.cells})
    packed = [pack(name, (factories or {}).get(name), step_limit(grid.cells)) for name in names]
    inputs.check_distinct(packed)
    origin = inputs.origin_of(grid)
    with batch.folder.claimed(pages) as folder:
        folder.adopt(replace(grid, seeds=grid.seeds[:1]) if looks else grid, origin)
        with current_batch(batch, grid, {portable(one.name): one for one in packed}):
            fill_by(batch, until_decided(batch, grid.seeds, looks) if looks else grid.runs)
        if changed := folder.outdated():
            folder.remove_derived()
            raise CavmergeError(
                f"something that {min(changed)} depends on was changed while the sweep ran, so its runs in "
                f"{folder.path} are not alike. The same command makes them anew."
            )
        data = folder.write_table()
        note_copies(data.rows)
        yield data


def _pages() -> tuple[str, ...]:
    from cavmerge.results.reports.sweep_report import PAGES  # Matplotlib is slow to import.

    return PAGES
