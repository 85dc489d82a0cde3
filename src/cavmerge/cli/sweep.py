"""`cavmerge sweep`."""

import json
import sys
from contextlib import redirect_stdout
from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from cavmerge.cli import options as o
from cavmerge.errors import InputError

Jobs = Annotated[int | None, typer.Option(metavar="N", help="Worker processes. Default: one for each core.")]
Seeds = Annotated[int | None, typer.Option(metavar="COUNT", help="Seeds for each combination (10).")]


def sweep(
    context: typer.Context,
    out: Annotated[Path, typer.Option(metavar="DIR", help="The sweep's folder. The same command resumes in it.")],
    file: Annotated[Path | None, typer.Argument(help="A sweep written as a TOML file.")] = None,
    scenario: o.Scenario = "merge",
    penetration: o.Penetration = None,
    volume: o.Volume = None,
    vehicles: o.Vehicles = None,
    controller: o.Controller = None,
    no_safety_filter: o.NoSafetyFilter = False,
    settings: o.Settings = None,
    seeds: Seeds = None,
    seed: Annotated[o.Text, typer.Option("--first-seed", "--seed", metavar="N", help="The first seed (0).")] = None,
    jobs: Jobs = None,
    scheduler: Annotated[o.Text, typer.Option(metavar="ADDRESS", help="Run on this Dask scheduler.")] = None,
    gui: Annotated[bool, typer.Option("--gui/--no-gui", hidden=True)] = False,
    report: Annotated[bool, typer.Option(help="Write report.html and the figures.")] = True,
    backend: o.Backend = None,
    actuation: o.Actuation = None,
    as_json: o.Json = False,
    sumocfg: o.Sumocfg = None,
    junction: o.Junction = None,
    cav_types: o.CavTypes = None,
    end: o.End = None,
) -> None:
    """Run a grid of co-simulations.

    A comma list, for an option or in --set, makes an axis. Penetration and volume default to the paper's study:
    0 to 100% in steps of 20, at 1000, 1200 and 1400 veh/h. Options after -- go to SUMO.
    """
    from cavmerge.cli.progress import sweep_progress
    from cavmerge.cli.tables import describe_grid, print_sweep
    from cavmerge.experiments.batch import run_sweep
    from cavmerge.scenario.grid import load_grid, split_list

    if gui:
        raise InputError("a sweep is always headless; watch one of its runs with `cavmerge run --gui`")
    if file and scenario != "merge":
        raise InputError("give a sweep file or --scenario, not both: the file names its scenario")
    changes = {
        name: split_list(name, value) if isinstance(value, str) else value
        for name, value in o.changes(context.params, context.obj).items()
    }
    sources = [scenario] if Path(scenario).is_file() else scenario.split(",")
    grid = load_grid([file] if file else sources, changes, seeds, None)
    notify = partial(print, file=sys.stderr)
    notify(describe_grid(grid))
    try:
        with redirect_stdout(sys.stderr), sweep_progress() as progress:
            data = run_sweep(grid, out, None, jobs, scheduler, progress, notify, report)
    except KeyboardInterrupt:
        notify(f"Interrupted. The finished runs are in {out}, and the same command resumes.")
        raise typer.Exit(130) from None
    if as_json:
        print(json.dumps(data.rows, indent=2))
    else:
        print_sweep(data, out, report)
