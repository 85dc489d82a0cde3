"""One run with its folder, its view and its report."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from cavmerge.bridge import Api
from cavmerge.bridge.probes.forecasts import keep_forecasts
from cavmerge.bridge.probes.speeds import SpeedSampler
from cavmerge.bridge.probes.tracking.tracker import keep_tracks
from cavmerge.bridge.step.loop import ControllerFactory, ControlLoop
from cavmerge.bridge.step.site import Site
from cavmerge.errors import CavmergeError, InputError
from cavmerge.experiments.interrupt import stop_requests
from cavmerge.experiments.simulation import Outcome, Progress, Watcher, simulate
from cavmerge.results.storage import intervals, run_folder, speeds
from cavmerge.scenario.settings import Scenario

if TYPE_CHECKING:
    from cavmerge.experiments.viewing import Viewing


def run_scenario(
    scenario: Scenario,
    folder: Path | None,
    factory: ControllerFactory | None = None,
    report: bool = False,
    viewing: "Viewing | None" = None,
    progress: Progress | None = None,
) -> Outcome:
    """Run a scenario to its end, and keep its results in `folder` if there is one."""
    with stop_requests() as stop, kept_run(scenario, folder, report) as kept:
        views: list[Watcher] = []
        if viewing:
            viewing.check()
            views.append(partial(viewing.watch, scenario))
        outcome = simulate(
            kept.scenario,
            factory,
            sumo_folder=kept.sumo_folder,
            gui=viewing is not None,
            watchers=[*views, *kept.watchers],
            progress=progress,
            stop=stop,
        )
        kept.save(outcome)
    kept.write_pages()
    return outcome


class KeptRun:
    """What a run needs in order to fill its folder. Without a folder, its methods do nothing."""

    def __init__(self, scenario: Scenario, folder: Path | None, report: bool) -> None:
        self._folder, self._report = folder, report
        self.saved = False
        self.sumo_folder = folder and folder / run_folder.SUMO
        self.scenario = scenario
        """The scenario to run. For a report, it has every measure on."""
        self.watchers: list[Watcher] = []
        """They write what the report and the replay are drawn from."""
        if report:
            if folder is None:
                raise InputError("a report needs a folder: give `out`")
            self.scenario, self.watchers = for_report(scenario, folder)

    def save(self, outcome: Outcome) -> None:
        """Write the summary and the tables."""
        if self._folder:
            intervals.write(self._folder / run_folder.INTERVALS, outcome.intervals)
            run_folder.save(self._folder, outcome.summary, outcome.passages, outcome.trips)
        self.saved = True

    def write_pages(self) -> None:
        """Write the pages of a saved run, if a report was asked for."""
        if self._folder and self._report:
            from cavmerge.results.reports.run_report import write_run_report

            write_run_report(self._folder)


@contextmanager
def kept_run(scenario: Scenario, folder: Path | None, report: bool = False) -> Iterator[KeptRun]:
    """Claim a folder for a run that the caller makes, and give it back if the run cannot start.

    with kept_run(scenario, folder, report) as kept:
        outcome = simulate(kept.scenario, sumo_folder=kept.sumo_folder, watchers=kept.watchers)
        kept.save(outcome)
        kept.write_pages()
    """
    kept = KeptRun(scenario, folder, report)
    if folder:
        run_folder.claim(folder, kept.scenario)
    try:
        yield kept
    except CavmergeError:
        if folder and not kept.saved:
            run_folder.abandon(folder)
        raise


def for_report(scenario: Scenario, folder: Path) -> tuple[Scenario, list[Watcher]]:
    """Return the scenario with every measure on, and the watchers that write what a report is drawn from."""
    detailed = scenario.model_copy(update={"measures": scenario.measures.model_copy(update={"detailed": True})})
    return detailed, [partial(keep, folder) for keep in (keep_trajectories, _keep_speeds, keep_tracks, keep_forecasts)]


def keep_trajectories(folder: Path, _: Api, loop: ControlLoop) -> AbstractContextManager[Callable[[], None]]:
    return _at_each_merge(folder, loop, _trajectories)


def _keep_speeds(folder: Path, _: Api, loop: ControlLoop) -> AbstractContextManager[Callable[[], None]]:
    return _at_each_merge(folder, loop, partial(_speeds, loop))


@contextmanager
def _at_each_merge(
    folder: Path, loop: ControlLoop, keep: Callable[[Path, Site], AbstractContextManager[Callable[[], None]]]
) -> Iterator[Callable[[], None]]:
    with ExitStack() as stack:
        actions = []
        for index, site in enumerate(loop.sites):
            home = run_folder.of_merge(folder, index, len(loop.sites))
            home.mkdir(parents=True, exist_ok=True)
            actions.append(stack.enter_context(keep(home, site)))

        def after_step() -> None:
            for action in actions:
                action()

        yield after_step


@contextmanager
def _trajectories(folder: Path, site: Site) -> Iterator[Callable[[], None]]:
    from cavmerge.results.storage.trajectories import writing

    with writing(folder, site.geometry.layout, site.context.step) as writer:

        def after_step() -> None:
            traffic, tracks = site.observer.traffic, site.observer.tracks
            writer.write(traffic.time, [(vehicle, tracks[vehicle.id].command) for vehicle in traffic.vehicles])
            predictions = getattr(site.controller, "predictions", {})
            drivers = [track for track in tracks.values() if not track.is_cav and track.measuring]
            writer.write_predictions(traffic.time, drivers, predictions)

        yield after_step


@contextmanager
def _speeds(loop: ControlLoop, folder: Path, site: Site) -> Iterator[Callable[[], None]]:
    sampler = SpeedSampler(loop.graph, site.geometry)
    with speeds.writing(folder, sampler.lanes) as write:
        yield lambda: write(sampler.sample(loop.clock - loop.context.step))
        write(sampler.flush())
