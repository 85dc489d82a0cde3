"""`cavmerge report`."""

from argparse import Namespace

from cavmerge.errors import InputError
from cavmerge.results.reports.benchmark.outputs import write_benchmark
from cavmerge.results.reports.run_report import write_run_report
from cavmerge.results.reports.stress_report import write_stress_report
from cavmerge.results.reports.sweep_report import write_sweep_report
from cavmerge.results.storage.benchmark_folder import BenchmarkFolder
from cavmerge.results.storage.folder import reopen
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.results.storage.stress_folder import StressFolder
from cavmerge.results.storage.sweep_folder import SweepFolder


def main(options: Namespace) -> None:
    folder = reopen(options.folder)
    if folder.kind == "run":
        write_run_report(folder)
    elif folder.kind == "sweep":
        write_sweep_report(folder, SweepFolder(folder.path).read())
    elif folder.kind == "benchmark":
        write_benchmark(folder.path, BenchmarkFolder(folder.path).comparison())
    elif folder.kind == "stress search":
        found = StressFolder(folder).results()
        write_stress_report(folder, found.origin, found.records, found.findings, found.unavoidable)
    else:
        raise InputError(f"{folder.path} holds a {folder.kind}, for which `cavmerge report` draws no page")
    print(folder.path / REPORT)
