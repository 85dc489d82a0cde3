"""One run with its folder, its view and its report."""

from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, nullcontext
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.errors import InputError
from cavmerge.experiments.interrupt import stop_requests
from cavmerge.experiments.simulation import Outcome, Progress, Watcher, simulate
from cavmerge.experiments.supervision.guard import Stopwatch
from cavmerge.results.storage import run_folder, vehicles
from cavmerge.results.storage.folder import Folder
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
    with kept_run(scenario, folder, report) as kept:
        views: list[Watcher] = []
        if viewing:
            viewing.check()
            views.append(partial(viewing.watch, scenario))
        with stop_requests() as stop:
            outcome = simulate(
                kept.scenario,
                factory,
                sumo_folder=kept.sumo_folder,
                gui=viewing is not None,
                watchers=[*views, *kept.watchers],
                progress=progress,
                stop=stop,
                stopwatch=(stopwatch := Stopwatch()),
            )
            kept.save(outcome)
        kept.write_pages()
    return replace(outcome, timing=stopwatch.figures())


class KeptRun:
    """What a run needs in order to fill its folder. Without a folder, its methods do nothing."""

    def __init__(self, scenario: Scenario, folder: Folder | None, report: bool, drafting: ExitStack) -> None:
        self._folder, self._report, self._drafting = folder, report, drafting
        self._drafts = drafting.enter_context(folder.drafts()) if folder else None
        self.sumo_folder = folder.path / run_folder.SUMO if folder else None
        self.scenario = scenario
        """The scenario to run. For a report, it has the detailed measures on, unless it measures only trips."""
        self.watchers: list[Watcher] = []
        """They write what the report and the replay are drawn from."""
        if self._drafts and report:
            from cavmerge.bridge.probes.report import keep_report  # Other runs are spared its imports.

            self.watchers.append(partial(keep_report, self._drafts))

    def save(self, outcome: Outcome) -> None:
        """Put the tables, what the watchers have written, and then the summary into the folder."""
        if self._folder and self._drafts:
            rows = vehicles.rows(outcome.passages, outcome.trips, outcome.summary["step_s"])
            run_folder.write_tables(self._drafts, rows, outcome.intervals, outcome.breaches)
            self._drafting.close()
            run_folder.write_summary(self._folder, outcome.summary)

    def write_pages(self) -> None:
        """Write the pages of a saved run, if a report was asked for."""
        if self._folder and self._report:
            from cavmerge.results.reports.run_report import write_run_report

            write_run_report(self._folder)


@contextmanager
def kept_run(scenario: Scenario, folder: Path | None, report: bool = False) -> Iterator[KeptRun]:
    """Hold a folder for a run that the caller makes, and give it back if the run is not saved.

    with kept_run(scenario, folder, report) as kept:
        outcome = simulate(kept.scenario, sumo_folder=kept.sumo_folder, watchers=kept.watchers)
        kept.save(outcome)
        kept.write_pages()
    """
    if report:
        if folder is None:
            raise InputError("a report needs a folder: give `out`")
        measures = scenario.measures.model_copy(update={"detailed": not scenario.measures.only_trips})
        scenario = scenario.model_copy(update={"measures": measures})
    with run_folder.claim_for_run(folder, scenario) if folder else nullcontext() as held, ExitStack() as drafting:
        yield KeptRun(scenario, held, report, drafting)
