"""`cavmerge report`."""

import sys
from argparse import Namespace
from functools import partial

from cavmerge.errors import InputError
from cavmerge.experiments.benchmark.running import report_batch
from cavmerge.experiments.sweep.execution import Execution
from cavmerge.results.reports.run_report import write_run_report
from cavmerge.results.reports.stress_report import write_stress_report
from cavmerge.results.storage.folder import reopen
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.stress_folder import StressFolder


def main(options: Namespace) -> None:
    folder = reopen(options.folder)
    if folder.kind == "run":
        write_run_report(folder)
    elif folder.kind in ("sweep", "benchmark"):
        report_batch(folder, Execution(notify=partial(print, file=sys.stderr)))
    elif folder.kind == "stress search":
        found = StressFolder(folder).results()
        write_stress_report(folder, found.origin, found.records, found.findings, found.unavoidable)
    else:
        raise InputError(f"{folder.path} holds a {folder.kind}, for which `cavmerge report` draws no page")
    print(folder.path / REPORT)
