"""`cavmerge benchmark`."""

import json
import sys
from argparse import Namespace
from contextlib import redirect_stdout
from functools import partial

from cavmerge.cli.parser import changes
from cavmerge.cli.progress import sweep_progress
from cavmerge.cli.tables import print_alerts, print_table
from cavmerge.experiments.benchmark.entrants import baseline_names, split_names
from cavmerge.experiments.benchmark.running import run_benchmark
from cavmerge.experiments.sweep.execution import Execution
from cavmerge.results.reports.benchmark import text
from cavmerge.results.storage.benchmark_folder import TABLE_CSV, TABLE_MD, TABLE_TEX
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.scenario.grid import split_list
from cavmerge.scenario.suite import load_suite


def main(options: Namespace) -> None:
    lists = {name: split_list(name, one) if isinstance(one, str) else one for name, one in changes(options).items()}
    suite = load_suite(split_names(options.suite or ["quick"]), lists, options.seeds, None)
    own, hidden = split_names(options.controllers), split_names(options.without)
    names, afresh = [*baseline_names(options.baselines, suite.extra_baselines), *own], own if options.rerun else None
    notify = partial(print, file=sys.stderr)
    try:
        with redirect_stdout(sys.stderr), sweep_progress() as progress:
            execution = Execution(options.jobs, options.scheduler, progress, notify)
            standings, _ = run_benchmark(suite, names, options.out, execution, None, afresh, hidden)
    except KeyboardInterrupt:
        again = "the same command without --rerun" if options.rerun else "the same command"
        notify(f"Interrupted. The finished runs are in {options.out}, and {again} resumes.")
        raise
    if options.json:
        print(json.dumps(standings.table, indent=2))
        for line in text.alerts(standings):
            notify(line)
        return
    for table in text.narrow_panels(standings):
        print_table(table)
    print(*text.notes(standings), text.provenance(standings), sep="\n")
    print_alerts(text.alerts(standings))
    print(f"Tables: {options.out / TABLE_CSV}, {TABLE_MD}, {TABLE_TEX}\nReport: {options.out / REPORT}")
