"""`cavmerge run`."""

import json
import sys
from argparse import Namespace
from contextlib import nullcontext, redirect_stdout

from cavmerge.cli.parser import changes, counts_options, with_types
from cavmerge.cli.progress import run_progress
from cavmerge.errors import InputError
from cavmerge.experiments.counted import default_scenario, with_counts
from cavmerge.experiments.simulation import Outcome
from cavmerge.experiments.single import run_scenario
from cavmerge.experiments.viewing import Viewing, has_display
from cavmerge.results.reports.summary_text import alerts
from cavmerge.results.storage.run_folder import default_folder
from cavmerge.scenario.loading import load
from cavmerge.scenario.settings import Scenario

_EXIT_STATUS = {"finished": 0, "gridlock": 1, "failed": 1, "interrupted": 130}


def main(options: Namespace) -> int:
    given = with_types(changes(options)) | counts_options(options)
    source = options.scenario or default_scenario(given)
    scenario, viewing = load(source, with_counts([source], given)), _viewing(options)
    with (
        nullcontext(options.out) if options.out else default_folder(scenario) as folder,
        redirect_stdout(sys.stderr),
        run_progress(scenario) as progress,
    ):
        outcome = run_scenario(scenario, folder, report=options.report, viewing=viewing, progress=progress)
    summary, notes, more = outcome.summary, [], _about_controller(scenario, outcome)
    if options.json:
        print(json.dumps(summary, indent=2))
        notes += [*(f"{name}: {text}" for name, text in more), *alerts(summary)]
    else:
        from cavmerge.cli.tables import print_run

        print_run(summary, folder, options.report, more)
    if record := options.record:
        notes.append(f"Animation: {record}" if record.exists() else "The run ended before --record-from.")
    if outcome.error:
        notes.append(f"Error: {outcome.error}")
    elif summary["status"] == "gridlock":
        notes.append(f"Gridlock: nothing moved for {scenario.sumo.gridlock_after_s:g} s, so the run ended.")
    for note in notes:
        print(note, file=sys.stderr)
    return _EXIT_STATUS[summary["status"]]


def _about_controller(scenario: Scenario, outcome: Outcome) -> list[tuple[str, str]]:
    """Return what a run says besides its summary."""
    facts = []
    if scenario.plugins:
        facts.append(("Built with", ", ".join(f"{key} = {value}" for key, value in scenario.plugins.items())))
    mean, worst = outcome.timing["compute_ms"], outcome.timing["compute_max_ms"]
    if mean is not None and scenario.control.controller != "none":
        took = f"the controller took {mean:.3f} ms on average, and {worst:.3f} ms at worst"
        facts.append(("Compute time", f"{took}, for a step of {1e3 * outcome.summary['step_s']:g} ms"))
    return facts


def _viewing(options: Namespace) -> Viewing | None:
    gui = options.gui
    if options.record and gui is False:
        raise InputError("--record films sumo-gui, so it cannot go with --no-gui")
    if gui is None and not options.record:
        gui, why = _choose_view(options.json)
        print(why, file=sys.stderr)
    if not (gui or options.record):
        return None
    return Viewing(options.speed, options.record, options.record_from, options.record_seconds)


def _choose_view(as_json: bool) -> tuple[bool, str]:
    if as_json:
        return False, "Running headless (--json)."
    if not (sys.stdin and sys.stdin.isatty() and sys.stdout.isatty()):
        return False, "Running headless (no terminal); --gui opens sumo-gui."
    if not has_display():
        return False, "Running headless (no display)."
    return True, "Opening sumo-gui; --no-gui runs headless."
