"""`cavmerge reproduce`."""

from argparse import Namespace

from cavmerge.cli.progress import sweep_progress
from cavmerge.cli.tables import print_table
from cavmerge.experiments.reproduction import reproduce_paper


def main(options: Namespace) -> None:
    with sweep_progress() as progress:
        table = reproduce_paper(options.out, options.seeds, options.jobs, options.vehicles, progress)
    print_table(table)
    print(f"Figures and table: {options.out / 'report.html'}")
