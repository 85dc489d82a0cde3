"""`cavmerge stress`."""

import json
import sys
from argparse import Namespace
from contextlib import redirect_stdout
from dataclasses import asdict
from functools import partial

from cavmerge.cli.parser import assignments
from cavmerge.cli.progress import sweep_progress
from cavmerge.errors import CavmergeError, InputError
from cavmerge.experiments.stress.notebook import StressResult, stress
from cavmerge.results.measures.failure_rate import ANY, percent
from cavmerge.results.storage.run_folder import REPORT


def main(options: Namespace) -> int:
    """The exit status 1 means that something was found, so every error gets the status 2."""
    try:
        return _search(options)
    except (CavmergeError, OSError) as error:
        raise InputError(str(error)) from error


def _search(options: Namespace) -> int:
    notify = partial(print, file=sys.stderr)
    given = ("out", "runs", "seed", "sumocfg", "junction", "jobs", "scheduler")
    arguments = {name: value for name in given if (value := getattr(options, name)) is not None}
    settings = assignments(options) | {
        "safety_filter": options.safety_filter,
        "sumo_options": options.sumo_options or None,
    }
    try:
        with redirect_stdout(sys.stderr), sweep_progress() as progress:
            result = stress(options.controller, settings=settings, progress=progress, notify=notify, **arguments)
    except KeyboardInterrupt:
        notify(f"Interrupted. The finished runs are in {options.out}, and the same command resumes.")
        raise
    print(json.dumps(asdict(result), indent=2, default=str) if options.json else _text(result), flush=True)
    return 1 if result.findings else 0


def _text(result: StressResult) -> str:
    lines = []
    for finding in result.findings:
        lines += [
            f"{result.folder / finding['folder']} ({_counted(finding['runs'], 'run')})",
            f"  {finding['sentence']}",
        ]
        lines += [
            f"  {finding['scene']}.{' It needs: ' + ', '.join(finding['needs']) + '.' if finding['needs'] else ''}"
        ]
    found = _counted(len(result.findings), "finding") if result.findings else "No findings"
    lines.append(f"{found} in {_counted(result.runs, 'run')}.")
    if apart := sum(one["runs"] for one in result.unavoidable):
        lines.append(f"{_counted(apart, 'run')} with an incident that no controller could have avoided: listed apart.")
    rate = result.rates[ANY]
    lines.append(
        f"{rate['count']} of the {_counted(result.random_runs, 'random run')} failed, so the chance that such a run "
        f"fails is at most {percent(rate['bound'])} (95% confidence)."
    )
    return "\n".join([*lines, f"Report: {result.folder / REPORT}"])


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
