"""`cavmerge.run`, `cavmerge.sweep` and `cavmerge.capacity`, for scripts and notebooks."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.experiments.controllers import name_of
from cavmerge.experiments.counted import default_scenario, with_counts
from cavmerge.experiments.result import CapacityResult, RunResult, SweepResult
from cavmerge.experiments.single import run_scenario
from cavmerge.scenario.loading import load


def run(
    scenario: str | Path | None = None,
    *,
    controller: str | ControllerFactory | None = None,
    settings: Mapping[str, object] | None = None,
    out: str | Path | None = None,
    report: bool = False,
    **options: object,
) -> RunResult:
    """Run one scenario headless. It is `merge` by default, or `rush` with counts. Without `out`, nothing is written.

    `options` are the flags of `cavmerge run`: penetration, volume, vehicles, seed, safety_filter, backend,
    actuation, sumocfg, junction, cav_types, end, sumo_options, meter, and those on counts: main_counts,
    ramp_counts, counts_unit and the like, with from_time and to_time for `--from` and `--to`. `settings` maps
    `section.key` to a value. A gridlock is a status in the summary; a failure raises.
    """
    name = None if controller is None else name_of(controller)
    source = default_scenario(options) if scenario is None else scenario
    resolved = load(source, with_counts([source], {**(settings or {}), **options, "controller": name}))
    folder = None if out is None else Path(out)
    outcome = run_scenario(resolved, folder, controller if callable(controller) else None, report)
    if outcome.error:
        raise outcome.error
    if outcome.summary["status"] == "interrupted":
        raise KeyboardInterrupt
    return RunResult.of(outcome, folder)


def sweep(
    scenario: str | Path | Sequence[str | Path] | None = None,
    *,
    out: str | Path,
    controller: str | ControllerFactory | Sequence[str | ControllerFactory] | None = None,
    settings: Mapping[str, object] | None = None,
    seeds: int | str | None = None,
    max_seeds: int | None = None,
    first_seed: int | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    report: bool = True,
    **options: object,
) -> SweepResult:
    """Run or resume a sweep in the folder `out`, and return the rows of `runs.csv`, as a list of dicts.

    It takes what `run` takes, and a list in place of a value makes an axis. `seeds` is a number or "auto".
    """
    from cavmerge.experiments.sweep.auto_seeds import read_seeds
    from cavmerge.experiments.sweep.execution import Execution
    from cavmerge.experiments.sweep.running import run_sweep
    from cavmerge.scenario.grid import as_sources, load_grid

    names, factories = _controllers(controller)
    sources = as_sources(default_scenario(options) if scenario is None else scenario)
    count, looks = read_seeds(seeds, max_seeds)
    changes = {**(settings or {}), **options, "controller": names}
    grid = load_grid(sources, with_counts(sources, changes), count, first_seed)
    return SweepResult(run_sweep(grid, Path(out), Execution(jobs, scheduler), factories, report, looks), Path(out))


def capacity(
    scenario: str | Path | Sequence[str | Path] | None = None,
    *,
    out: str | Path,
    controller: str | ControllerFactory | Sequence[str | ControllerFactory] | None = None,
    settings: Mapping[str, object] | None = None,
    seeds: int | str | None = None,
    max_seeds: int | None = None,
    first_seed: int | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    report: bool = True,
    **options: object,
) -> CapacityResult:
    """Run or resume a capacity study in the folder `out`, and return the rows of `capacity.csv`, as a list of dicts.

    It takes what `sweep` takes, but no volume. The scenario is `motorway` by default.
    """
    from cavmerge.experiments.capacity import USUAL_SCENARIO, capacity_grid, run_capacity
    from cavmerge.experiments.sweep.auto_seeds import read_seeds
    from cavmerge.experiments.sweep.execution import Execution
    from cavmerge.scenario.grid import as_sources

    names, factories = _controllers(controller)
    count, looks = read_seeds(seeds, max_seeds)
    changes = {**(settings or {}), **options, "controller": names}
    grid = capacity_grid(as_sources(USUAL_SCENARIO if scenario is None else scenario), changes, count, first_seed)
    data = run_capacity(grid, Path(out), Execution(jobs, scheduler), factories, report, looks)
    return CapacityResult(data, Path(out))


def _controllers(
    given: str | ControllerFactory | Sequence[str | ControllerFactory] | None,
) -> tuple[list[str] | None, dict[str, ControllerFactory]]:
    """Return the controllers' names, and by name those that were given as objects."""
    controllers = [given] if isinstance(given, str) or callable(given) else list(given or [])
    return [name_of(one) for one in controllers] or None, {name_of(one): one for one in controllers if callable(one)}
