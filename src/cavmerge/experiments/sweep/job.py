"""One run of a sweep or a benchmark, as a worker makes it."""

import tempfile
from dataclasses import dataclass
from pathlib import Path

from cavmerge.bridge.process import configuration
from cavmerge.bridge.process.bundle import Bundle
from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.experiments.simulation import simulate
from cavmerge.experiments.supervision.stopwatch import Stopwatch
from cavmerge.experiments.sweep.parcel import Parcel
from cavmerge.experiments.sweep.worker import Task
from cavmerge.results.measures.summary import Summary, summarise
from cavmerge.results.records import Record
from cavmerge.scenario.settings import Scenario


@dataclass(frozen=True)
class Job:
    """What a run needs, and what stands for it if it fails."""

    name: str
    scenario: Scenario
    software: dict[str, str]
    controller: Parcel
    timed: bool = False
    """Whether to add the controller's compute time, which no two runs share, to the summary."""
    label: str | None = None
    """The controller's name in the results, if that is not the scenario's."""

    def task(self, bundle: Bundle | None) -> Task:
        """With a `bundle`, the worker takes the user's SUMO files from it."""
        return Task(_run, (self.name, self.scenario, self.timed, bundle), self.controller)

    def failed(self, error: str) -> Summary:
        version = self.software["libsumo version" if self.scenario.sumo.backend == "libsumo" else "SUMO version"]
        summary = summarise(self.scenario, Record(), "failed", version, error)
        return self.labelled(summary | Stopwatch().figures() if self.timed else summary)

    def labelled(self, summary: Summary) -> Summary:
        return summary | {"controller": self.label} if self.label else summary


def _run(factory: ControllerFactory, name: str, scenario: Scenario, timed: bool, bundle: Bundle | None) -> Summary:
    sumo, watch = scenario.sumo, Stopwatch() if timed else None
    with tempfile.TemporaryDirectory() as folder:
        config, options = sumo.config, sumo.options
        if bundle:
            unpacked = bundle.unpack(Path(folder))
            config, options = str(unpacked) if unpacked else None, tuple(bundle.options(Path(folder)))
        if config or options:  # Runs side by side would write the user's outputs over each other.
            options = configuration.with_prefix(config, options, f"{name}.")
        changes = {"config": config, "options": options}
        scenario = scenario.model_copy(update={"sumo": sumo.model_copy(update=changes)})
        summary = simulate(scenario, factory, stopwatch=watch).summary
    return summary | watch.figures() if watch else summary
