"""`cavmerge report`."""

from pathlib import Path
from typing import Annotated

import typer

from cavmerge.errors import InputError


def report(folder: Annotated[Path, typer.Argument(metavar="DIR", help="A run's or a sweep's folder.")]) -> None:
    """Write DIR/report.html, for a sweep or for a run made with --report."""
    from cavmerge.results import run_folder, sweep_folder

    if (folder / sweep_folder.MANIFEST).exists():
        from cavmerge.results.sweep_report import write_sweep_report

        write_sweep_report(folder, sweep_folder.SweepFolder(folder).read())
    elif (folder / run_folder.TRAJECTORIES).exists():
        from cavmerge.results.run_report import write_run_report

        write_run_report(folder)
    elif (folder / run_folder.SUMMARY).exists():
        raise InputError(
            f"{folder} has no trajectories. Repeat the run with them:\n"
            f'  cavmerge run --scenario "{folder / run_folder.SCENARIO}" --report'
        )
    else:
        raise InputError(f"{folder} is not the folder of a run or a sweep")
    print(folder / run_folder.REPORT)
