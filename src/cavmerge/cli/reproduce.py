"""`cavmerge reproduce`."""

from pathlib import Path
from typing import Annotated

import typer

from cavmerge.cli.sweep import Jobs, Seeds


def reproduce(
    out: Annotated[Path, typer.Option(metavar="DIR", help="Where to write. The same command resumes in it.")],
    seeds: Seeds = None,
    jobs: Jobs = None,
    vehicles: Annotated[int, typer.Option(metavar="N", help="Vehicles in a run.")] = 200,
) -> None:
    """Reproduce the paper's figures and its 11% result."""
    from cavmerge.cli.progress import sweep_progress
    from cavmerge.cli.tables import print_table
    from cavmerge.experiments.reproduction import reproduce_paper

    with sweep_progress() as progress:
        table = reproduce_paper(out, seeds, jobs, vehicles, progress)
    print_table(table)
    print(f"Figures and table: {out / 'report.html'}")
