"""`cavmerge run`."""

import json
import sys
from contextlib import redirect_stdout
from pathlib import Path
from typing import Annotated

import typer

from cavmerge.cli import options as o
from cavmerge.errors import InputError

_EXIT_STATUS = {"finished": 0, "gridlock": 1, "failed": 1, "interrupted": 130}


def run(
    context: typer.Context,
    scenario: o.Scenario = "merge",
    penetration: o.Penetration = None,
    volume: o.Volume = None,
    vehicles: o.Vehicles = None,
    seed: o.Seed = None,
    controller: o.Controller = None,
    no_safety_filter: o.NoSafetyFilter = False,
    settings: o.Settings = None,
    gui: Annotated[
        bool | None, typer.Option("--gui/--no-gui", help="Default: sumo-gui at a terminal with a display.")
    ] = None,
    speed: Annotated[float, typer.Option(metavar="FACTOR", help="In the GUI: times real time.")] = 3.0,
    record: Annotated[Path | None, typer.Option(metavar="FILE.gif", help="Record the GUI.")] = None,
    record_from: Annotated[float, typer.Option(metavar="SECONDS", help="Start of the recording.")] = 15.0,
    record_seconds: Annotated[float, typer.Option(metavar="SECONDS", help="Its simulated length.")] = 30.0,
    backend: o.Backend = None,
    actuation: o.Actuation = None,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="Default: a new folder in runs/.")] = None,
    report: Annotated[bool, typer.Option("--report", help="Keep trajectories; write report.html.")] = False,
    as_json: o.Json = False,
    sumocfg: o.Sumocfg = None,
    junction: o.Junction = None,
    cav_types: o.CavTypes = None,
    end: o.End = None,
) -> None:
    """Run one co-simulation. Options after -- go to SUMO."""
    from cavmerge.cli.progress import run_progress
    from cavmerge.experiments.single import run_scenario
    from cavmerge.experiments.viewing import Viewing, has_display
    from cavmerge.results.run_folder import new_default_folder
    from cavmerge.scenario.loading import load

    resolved = load(scenario, o.changes(context.params, context.obj))
    if record and gui is False:
        raise InputError("--record films sumo-gui, so it cannot go with --no-gui")
    if gui is None and not record:
        gui, why = _choose_view(as_json, has_display())
        print(why, file=sys.stderr)
    viewing = Viewing(speed, record, record_from, record_seconds) if gui or record else None
    folder = out or new_default_folder(resolved)
    with redirect_stdout(sys.stderr), run_progress(resolved) as progress:
        outcome = run_scenario(resolved, folder, report=report, viewing=viewing, progress=progress)
    summary = outcome.summary
    if as_json:
        print(json.dumps(summary, indent=2))
        if summary["collisions"]:
            print(f"COLLISIONS: {summary['collisions']} pairs of vehicles collided.", file=sys.stderr)
    else:
        from cavmerge.cli.tables import print_run

        print_run(summary, resolved.control.crossing_gap_s, folder, report)
    if record:
        print(f"Animation: {record}" if record.exists() else "The run ended before --record-from.", file=sys.stderr)
    if outcome.error:
        print(f"Error: {outcome.error}", file=sys.stderr)
    elif summary["status"] == "gridlock":
        print(f"Gridlock: nothing moved for {resolved.sumo.gridlock_after_s:g} s, so the run ended.", file=sys.stderr)
    raise typer.Exit(_EXIT_STATUS[summary["status"]])


def _choose_view(as_json: bool, display: bool) -> tuple[bool, str]:
    if as_json:
        return False, "Running headless (--json)."
    if not (sys.stdin and sys.stdin.isatty() and sys.stdout.isatty()):
        return False, "Running headless (no terminal); --gui opens sumo-gui."
    if not display:
        return False, "Running headless (no display)."
    return True, "Opening sumo-gui; --no-gui runs headless."
