"""Every command but `run` and `counts`, as a function of its name. Each imports what it alone needs, to start soon."""

import json
import shlex
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

from cavmerge.cli import tables
from cavmerge.cli.parser import assignments, changes, counts_options, with_types
from cavmerge.errors import CavmergeError, InputError
from cavmerge.results.storage.run_folder import REPORT
from cavmerge.scenario.grid import load_grid, split_list

if TYPE_CHECKING:
    from cavmerge.experiments.sweep.execution import Execution


def sweep(options: Namespace) -> int:
    from cavmerge.experiments.counted import default_scenario, with_counts
    from cavmerge.experiments.sweep.auto_seeds import read_seeds
    from cavmerge.experiments.sweep.running import run_sweep
    from cavmerge.results.measures.statistics import failures

    lists = _as_lists(options) | counts_options(options)
    sources = _sources(options, default_scenario(lists))
    count, looks = read_seeds(options.seeds, options.max_seeds)
    grid = load_grid(sources, with_counts(sources, lists), count, None)
    _say(("at most " if looks else "") + tables.describe_grid(grid))
    with _execution(options) as execution:
        data = run_sweep(grid, options.out, execution, report=options.report, looks=looks)
    if options.json:
        print(json.dumps(data.rows, indent=2))
    else:
        tables.print_sweep(data, options.out, options.report)
    return _exit_status(failures(data.rows), options.out)


def capacity(options: Namespace) -> int:
    from cavmerge.experiments.capacity import USUAL_SCENARIO, capacity_grid, run_capacity
    from cavmerge.experiments.sweep.auto_seeds import read_seeds
    from cavmerge.results.measures.statistics import failures
    from cavmerge.results.reports import capacity_report
    from cavmerge.results.storage.capacity_folder import CAPACITY, FUNDAMENTAL, capacity_rows

    count, looks = read_seeds(options.seeds, options.max_seeds)
    grid = capacity_grid(_sources(options, USUAL_SCENARIO), _as_lists(options) | counts_options(options), count, None)
    _say(("at most " if looks else "") + tables.describe_grid(grid))
    with _execution(options) as execution:
        data = run_capacity(grid, options.out, execution, report=options.report, looks=looks)
    if options.json:
        print(json.dumps(capacity_rows(data), indent=2))
        for line in capacity_report.alerts(data):
            _say(line)
    else:
        tables.print_table(capacity_report.table(data))
        print(capacity_report.table_note(data))
        tables.print_alerts(capacity_report.alerts(data))
        print(f"Tables: {options.out / CAPACITY}, {FUNDAMENTAL}, runs.csv")
        if options.report:
            print(f"Report: {options.out / REPORT}")
    return _exit_status(failures(data.rows), options.out)


def benchmark(options: Namespace) -> int:
    from cavmerge.experiments.benchmark import baseline_names, run_benchmark, split_names
    from cavmerge.experiments.sweep.auto_seeds import read_seeds
    from cavmerge.results.reports.benchmark import text
    from cavmerge.results.storage.benchmark_folder import TABLE_CSV, TABLE_MD
    from cavmerge.results.storage.sweep_folder import TABLE_TEX
    from cavmerge.scenario.suite import load_suite

    count, looks = read_seeds(options.seeds, options.max_seeds)
    suite = load_suite(split_names(options.suite or ["quick"]), _as_lists(options), count, None)
    own, hidden = split_names(options.controllers), split_names(options.without)
    names, afresh = [*baseline_names(options.baselines, suite.extra_baselines), *own], own if options.rerun else None
    with _execution(options) as execution:
        standings, _ = run_benchmark(suite, names, options.out, execution, None, afresh, hidden, looks)
    if options.json:
        print(json.dumps(standings.table, indent=2))
        for line in text.alerts(standings):
            _say(line)
    else:
        for table in text.narrow_panels(standings):
            tables.print_table(table)
        print(*text.notes(standings), text.provenance(standings), sep="\n")
        tables.print_alerts(text.alerts(standings))
        print(f"Tables: {options.out / TABLE_CSV}, {TABLE_MD}, {TABLE_TEX}, comparisons.csv")
        print(f"Report: {options.out / REPORT}")
    return _exit_status(sum(row["runs_failed"] for row in standings.table), options.out)


def tune(options: Namespace) -> int:
    from cavmerge.experiments.benchmark import split_names
    from cavmerge.experiments.tuning import search
    from cavmerge.results.storage.tuning_folder import BEST, TRIALS

    vary = {key.strip(): values for key, _, values in (text.partition("=") for text in options.vary)}
    if len(vary) < len(options.vary):
        raise InputError("--vary names a key twice")
    given = _given(options, "out", "trials", "seeds", "check_seeds", "first_seed")
    given |= {"suite": split_names(options.suite or ["quick"]), "settings": _as_lists(options)}
    with _execution(options) as execution:
        result = search.tune(options.entrant, vary, **given, **vars(execution))
    if options.json:
        print(json.dumps(result.best, indent=2))
        _say(repr(result))
    else:
        tables.print_table(result.keys_table())
        print(*result.answer(), *([f"To use its values: {result.flags()}"] if result.settings else []), sep="\n")
        tables.print_alerts(result.alerts())
        print(f"Results: {options.out / BEST}, {TRIALS}, runs.csv")
        print(f"Report: {options.out / REPORT}")
    return 0 if result.settings else CavmergeError.exit_status


def stress(options: Namespace) -> int:
    """The exit status 1 means that something was found, so every error gets the status 2."""
    from cavmerge.experiments.stress import notebook
    from cavmerge.results.measures.failure_rate import kinds_named

    fail_on = kinds_named(options.fail_on)
    given = _given(options, "out", "runs", "seed", "sumocfg", "junction")
    flags = {"safety_filter": options.safety_filter, "sumo_options": options.sumo_options or None}
    try:
        with _execution(options) as execution:
            result = notebook.stress(
                options.controller, settings=with_types(assignments(options)) | flags, **given, **vars(execution)
            )
        print(
            json.dumps(asdict(result), indent=2, default=str) if options.json else tables.stress_text(result),
            flush=True,
        )
    except (CavmergeError, OSError) as error:
        raise InputError(str(error)) from error
    return 1 if any(kind in fail_on for kind in result.kinds) else 0


def reproduce(options: Namespace) -> None:
    from cavmerge.experiments.reproduction import reproduce_paper

    with _execution(options) as execution:
        found = reproduce_paper(options.out, options.seeds, options.vehicles, execution)
    tables.print_table(found.gains)
    print(found.outflow)
    print(f"Figures and table: {options.out / REPORT}")


def roads(options: Namespace) -> None:
    from cavmerge.experiments import roads

    suite = roads.roads(options.out, **_given(options, "count", "seed", "peak"))
    command = ["cavmerge", "benchmark", "--suite", str(suite), "--out", str(options.out / "results")]
    print(f"The roads are in {options.out}. To compare controllers on them:\n  {shlex.join(command)}")


def report(options: Namespace) -> None:
    from cavmerge.experiments.benchmark import report_batch
    from cavmerge.experiments.sweep.execution import Execution
    from cavmerge.results.reports.capacity_report import write_capacity_report
    from cavmerge.results.reports.run_report import write_run_report
    from cavmerge.results.reports.stress_report import write_stress_report
    from cavmerge.results.reports.sweep_plots import View
    from cavmerge.results.reports.tuning_report import TuneResult
    from cavmerge.results.storage.capacity_folder import CapacityFolder
    from cavmerge.results.storage.folder import reopen
    from cavmerge.results.storage.stress_folder import StressFolder
    from cavmerge.results.storage.tuning_folder import TuningFolder

    folder = reopen(options.folder)
    view = View(options.x, options.panels, [name.strip() for names in options.measure for name in names.split(",")])
    if folder.kind != "sweep" and (view.x or view.panels or view.measures):
        raise InputError(
            f"--x, --measure and --panels are for the figures of a sweep, and {folder.path} holds a {folder.kind}"
        )
    if folder.kind == "run":
        write_run_report(folder)
    elif folder.kind in ("sweep", "benchmark"):
        report_batch(folder, Execution(notify=_say), view)
    elif folder.kind == "capacity study":
        write_capacity_report(folder, CapacityFolder(folder.path).read())
    elif folder.kind == "tuning":
        TuneResult(TuningFolder(folder.path)).write(folder)
    elif folder.kind == "stress search":
        found = StressFolder(folder).results()
        write_stress_report(folder, found.origin, found.records, found.findings, found.unavoidable)
    else:
        raise InputError(f"{folder.path} holds a {folder.kind}, for which `cavmerge report` draws no page")
    print(folder.path / REPORT)


def replay(options: Namespace) -> None:
    from cavmerge.results.reports.replay.page import write_replay

    for note in write_replay(options.folders, options.out, **_given(options, "begin", "end", "at", "vehicle")):
        _say(f"Note: {note}")
    print(options.out)


def explain(options: Namespace) -> None:
    from cavmerge.results.reports.explanation import answer

    found = answer.explain(options.folder, options.vehicle, options.at)
    print(json.dumps({"text": found.text, **found.facts}, indent=2) if options.json else found.text)


def merges(options: Namespace) -> None:
    from cavmerge.experiments.survey import survey

    with redirect_stdout(sys.stderr):
        found = survey(options.file)
    if options.json:
        print(json.dumps(found, indent=2))
    else:
        tables.print_merges(found)


@contextmanager
def _execution(options: Namespace) -> Iterator["Execution"]:
    """Make many runs under a progress bar. What a controller prints goes to standard error."""
    from cavmerge.cli.progress import sweep_progress
    from cavmerge.experiments.sweep.execution import Execution

    try:
        with redirect_stdout(sys.stderr), sweep_progress() as progress:
            yield Execution(options.jobs, getattr(options, "scheduler", None), progress, _say)
    except KeyboardInterrupt:
        again = "the same command without --rerun" if getattr(options, "rerun", False) else "the same command"
        _say(f"Interrupted. The finished runs are in {options.out}, and {again} resumes.")
        raise


def _exit_status(failed: int, out: Path) -> int:
    if failed:
        _say(f"Error: {failed} of the runs failed. {out / 'runs.csv'} has their errors, and the results of the others.")
    return CavmergeError.exit_status if failed else 0


def _sources(options: Namespace, usual: str) -> list[str]:
    """Return the sweep file, or the scenarios that were named."""
    if options.file and options.scenario:
        raise InputError("give a sweep file or --scenario, not both: the file names its scenario")
    names = options.scenario or usual
    return [options.file] if options.file else [names] if Path(names).is_file() else names.split(",")


def _as_lists(options: Namespace) -> dict[str, object]:
    given = changes(options)
    return with_types({name: split_list(name, one) if isinstance(one, str) else one for name, one in given.items()})


def _given(options: Namespace, *names: str) -> dict[str, Any]:
    """Leave out the flags that were not given, so that the Python function's defaults are the only ones."""
    return {name: value for name in names if (value := getattr(options, name)) is not None}


def _say(message: str) -> None:
    print(message, file=sys.stderr)
