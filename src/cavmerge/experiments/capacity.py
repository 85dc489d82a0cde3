"""`cavmerge capacity`: a sweep whose runs have a rising demand, and measure what the merge lets through."""

from collections.abc import Callable, Mapping, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from pathlib import Path

from cavmerge.bridge import Api
from cavmerge.bridge.network.own_road import feed_of
from cavmerge.bridge.probes.stretches import StretchReader
from cavmerge.bridge.step.loop import ControllerFactory, ControlLoop
from cavmerge.errors import InputError
from cavmerge.experiments.assembly import Assembly
from cavmerge.experiments.controllers import BUILT_IN
from cavmerge.experiments.counted import with_counts
from cavmerge.experiments.simulation import Outcome, simulate
from cavmerge.experiments.supervision.guard import Stopwatch
from cavmerge.experiments.sweep.auto_seeds import Looks
from cavmerge.experiments.sweep.execution import Batch, Execution
from cavmerge.experiments.sweep.running import fill_folder
from cavmerge.results.measures.capacity import run_figures
from cavmerge.results.storage.capacity_folder import CAPACITY, FUNDAMENTAL, CapacityFolder
from cavmerge.results.storage.sweep_folder import SweepData
from cavmerge.scenario.built_in import built_in_feed
from cavmerge.scenario.grid import Grid, load_grid
from cavmerge.scenario.loading import full_key
from cavmerge.scenario.rising import Rise, rise_for, under, with_room
from cavmerge.scenario.settings import Scenario

USUAL_SCENARIO, USUAL_SEEDS = "motorway", 4
_SHARES: dict[str, list[object]] = {"demand.penetration": [0, 0.25, 0.5, 0.75, 1]}
_OF_THE_DEMAND = (
    "penetration",
    "seed",
    "ramp_share",
    "main_veh_h",
    "ramp_veh_h",
    "interval_s",
    "clock_start",
    "counts",
)
"""The settings of `[demand]` that may be given. Of a profile, only the ramp's share counts."""


def capacity_grid(
    sources: Sequence[str | Path], changes: Mapping[str, object], seeds: int | None, first_seed: int | None
) -> Grid:
    """Load the cells as a sweep does, and refuse what no run could measure."""

    def refuse_own_demand(values: Mapping[str, object], _: int) -> None:
        if values.get("sumo.config"):
            raise InputError("capacity has to set the demand itself: give your road with --network, not with --sumocfg")

    changes = with_counts(sources, changes)
    grid = load_grid(sources, changes, seeds, first_seed, _SHARES, refuse_own_demand, usual_seeds=USUAL_SEEDS)
    for key in (*(full_key(name) for name, value in changes.items() if value is not None), *grid.axes):
        if key.startswith("demand.") and key.removeprefix("demand.") not in _OF_THE_DEMAND:
            raise InputError(
                f"{key} would have no effect: capacity raises the demand until the merge breaks down. "
                "--end sets the length of a run, and demand.ramp_share the ramp's part"
            )
    for cell in grid.cells:
        _rise(with_room(cell))
    return grid


def run_capacity(
    grid: Grid,
    out: Path,
    execution: Execution,
    factories: Mapping[str, ControllerFactory] | None = None,
    report: bool = True,
    looks: Looks | None = None,
) -> SweepData:
    """Run what `out` lacks. With `looks`, each cell gets only as many seeds as a precise discharge needs."""
    batch, pages = Batch(CapacityFolder(out), execution), [CAPACITY, FUNDAMENTAL]
    batch.simulate, batch.twins = simulate_rising, _twins(grid)
    if report:
        from cavmerge.results.reports import capacity_report  # Matplotlib is slow to import.

        pages += capacity_report.PAGES
    with fill_folder(batch, grid, pages, factories, looks) as data:
        if report:
            capacity_report.write_capacity_report(batch.folder.files, data)
    return data


def simulate_rising(scenario: Scenario, assembly: Assembly, *, stopwatch: Stopwatch | None = None) -> Outcome:
    """Run a cell under the rising demand, and add the figures of capacity to its summary."""
    scenario = with_room(scenario)
    rise, readers = _rise(scenario), []

    def watch(_: Api, loop: ControlLoop) -> AbstractContextManager[Callable[[], None]]:
        readers.append(reader := StretchReader(loop, rise.begin))
        return nullcontext(reader.after_step)

    outcome = simulate(under(rise, scenario), assembly, watchers=[watch], stopwatch=stopwatch)
    minutes = [minute for reader in readers for minute in reader.minutes]
    figures = run_figures(rise, minutes, is_locked=outcome.summary["status"] == "gridlock")
    return replace(outcome, summary=outcome.summary | figures)


def _rise(scenario: Scenario) -> Rise:
    return rise_for(scenario, feed_of(scenario) if scenario.sumo.network else built_in_feed(scenario))


def _twins(grid: Grid) -> dict[int, int]:
    """Without CAVs, neither their settings nor the controller matter. A user's controller is run all the same."""
    firsts: dict[str, int] = {}
    twins = {}
    for index, cell in enumerate(grid.cells):
        if not cell.demand.penetration and cell.control.controller in BUILT_IN and not cell.plugins:
            rest = cell.model_dump_json(exclude={"control", "cavs"}) + str(cell.control.corridor_m)
            if (first := firsts.setdefault(rest, index)) != index:
                twins[index] = first
    return twins
