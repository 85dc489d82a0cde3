"""`cavmerge sweep`."""

import json
import sys
from argparse import Namespace
from contextlib import redirect_stdout
from functools import partial
from pathlib import Path

from cavmerge.cli.parser import changes, counts_options
from cavmerge.cli.progress import sweep_progress
from cavmerge.cli.tables import describe_grid, print_sweep
from cavmerge.errors import InputError
from cavmerge.experiments.counted import default_scenario, with_counts
from cavmerge.experiments.sweep.running import run_sweep
from cavmerge.scenario.grid import load_grid, split_list


def main(options: Namespace) -> None:
    if options.file and options.scenario:
        raise InputError("give a sweep file or --scenario, not both: the file names its scenario")
    lists = {name: split_list(name, text) if isinstance(text, str) else text for name, text in changes(options).items()}
    lists |= counts_options(options)
    names = options.scenario or default_scenario(lists)
    sources = [options.file] if options.file else [names] if Path(names).is_file() else names.split(",")
    grid = load_grid(sources, with_counts(sources, lists), options.seeds, None)
    notify = partial(print, file=sys.stderr)
    notify(describe_grid(grid))
    try:
        with redirect_stdout(sys.stderr), sweep_progress() as progress:
            data = run_sweep(grid, options.out, None, options.jobs, options.scheduler, progress, notify, options.report)
    except KeyboardInterrupt:
        notify(f"Interrupted. The finished runs are in {options.out}, and the same command resumes.")
        raise
    if options.json:
        print(json.dumps(data.rows, indent=2))
    else:
        print_sweep(data, options.out, options.report)
