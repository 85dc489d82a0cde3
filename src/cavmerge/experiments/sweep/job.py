"""One run of a sweep or a benchmark, as a worker makes it."""

import tempfile
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from cavmerge.bridge.process.bundle import Bundle
from cavmerge.bridge.process.outputs import redirected
from cavmerge.experiments.assembly import Assembly, Idle
from cavmerge.experiments.simulation import Outcome, idle_in
from cavmerge.experiments.supervision.guard import Stopwatch
from cavmerge.experiments.workers.parcel import Parcel
from cavmerge.experiments.workers.worker import Answer, Task
from cavmerge.privacy import without_secrets
from cavmerge.results.measures.summary import Summary, summarise
from cavmerge.results.records import Record
from cavmerge.scenario.plugins import by_name
from cavmerge.scenario.settings import Scenario

_MESSAGES = ("error", "first_tampering")


@dataclass(frozen=True)
class Job:
    """What a run needs, and what stands for it if it fails."""

    name: str
    scenario: Scenario
    sumo_version: str
    controller: Parcel
    label: str
    """The controller's name in the results."""
    timed: bool
    """Whether to add the controller's compute time, which no two runs share, to the summary."""
    plugins: Mapping[str, object]
    """Those of the scenario's parts and keywords that the controller uses in any cell."""
    simulate: Callable[..., Outcome]

    def task(self, bundle: Bundle | None, outputs: Path | None) -> Task:
        """SUMO's own output files go to the new directory `outputs`, or without one nowhere.

        With a `bundle`, the worker takes the user's SUMO files from it, and sends the outputs back in its answer.
        """
        return self._task(_run, bundle, outputs, self.timed, self.simulate)

    def inquiry(self, bundle: Bundle | None) -> Task:
        """Return a task that only builds the controllers, and answers which parts and keywords have no effect."""
        return self._task(_inquire, bundle)

    def _task(self, function: Callable[..., object], *arguments: object) -> Task:
        scenario = self.scenario.model_copy(update={"parts": {}, "args": {}})  # A class travels in the parcel.
        return Task(function, (self.name, scenario, *arguments), self.controller, by_name(self.plugins))

    def summary(self, answer: Answer, outputs: Path | None) -> Summary:
        """Return the summary in a worker's answer, and write the files that came with it to `outputs`."""
        if answer.failure:
            return self.failed(answer.failure)
        summary, files = answer.value
        if outputs and files:
            outputs.mkdir()
            for name, content in files.items():
                (outputs / name).write_bytes(content)
        return self.labelled(summary)

    def failed(self, error: str) -> Summary:
        summary = summarise(self.scenario, Record(), "failed", self.sumo_version, error)
        return self.labelled(summary | Stopwatch().figures() if self.timed else summary)

    def labelled(self, summary: Summary) -> Summary:
        messages = {key: without_secrets(summary[key]) for key in _MESSAGES if summary[key]}
        return summary | messages | {"controller": self.label}


def _run(
    assembly: Assembly,
    name: str,
    scenario: Scenario,
    bundle: Bundle | None,
    outputs: Path | None,
    timed: bool,
    simulate: Callable[..., Outcome],
) -> tuple[Summary, dict[str, bytes]]:
    watch = Stopwatch() if timed else None
    with _on_this_machine(name, scenario, bundle, outputs) as (scenario, target):
        summary = simulate(scenario, assembly, stopwatch=watch).summary
        files = {file.name: file.read_bytes() for file in target.glob("*")} if outputs and bundle else {}
    return summary | watch.figures() if watch else summary, files


def _inquire(assembly: Assembly, name: str, scenario: Scenario, bundle: Bundle | None) -> Idle:
    with _on_this_machine(name, scenario, bundle, None) as (scenario, _):
        return idle_in(scenario, assembly)


@contextmanager
def _on_this_machine(
    name: str, scenario: Scenario, bundle: Bundle | None, outputs: Path | None
) -> Iterator[tuple[Scenario, Path]]:
    """Yield the scenario with the worker's paths, and the folder to which SUMO will write."""
    sumo = scenario.sumo
    with ExitStack() as stack:
        scratch = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        config, options, network = sumo.config, sumo.options, sumo.network
        if bundle:
            unpacked = bundle.unpack(scratch / "inputs")
            config, options = str(unpacked) if unpacked else None, tuple(bundle.options(scratch / "inputs"))
            if bundle.network is not None:
                Path(network := str(scratch / "network")).write_bytes(bundle.network)
        target = outputs if outputs and not bundle else scratch / "outputs"
        if config or options:
            options = stack.enter_context(redirected(config, options, target, f"{name}."))
        changes = {"config": config, "options": options, "network": network}
        yield scenario.model_copy(update={"sumo": sumo.model_copy(update=changes)}), target
