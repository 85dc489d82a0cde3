"""Run one scenario in SUMO: from start to end with `simulate`, or step by step with `Simulation`."""

import math
import tempfile
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self

from cavmerge.bridge import Api
from cavmerge.bridge.metering import detectors
from cavmerge.bridge.network import own_road
from cavmerge.bridge.probes.recorder import Recorder
from cavmerge.bridge.process import configuration, inputs, installation, kept, launch, tripinfo
from cavmerge.bridge.state.sensors import native
from cavmerge.bridge.step import faults
from cavmerge.bridge.step.loop import ControllerFactory, ControlLoop
from cavmerge.control.corridor import ROAD_NAMES
from cavmerge.errors import CavmergeError, ControllerError, InputError
from cavmerge.experiments.assembly import Assembly, Idle, refuse
from cavmerge.experiments.supervision.guard import Guard, Stopped, Stopwatch
from cavmerge.experiments.supervision.sentinel import LOADING
from cavmerge.experiments.supervision.tampering import Tampering
from cavmerge.results.measures import intervals
from cavmerge.results.measures.summary import Status, Summary, summarise
from cavmerge.results.records import Breach, Passage, Record, Trip
from cavmerge.scenario.demand import arrivals
from cavmerge.scenario.settings import Scenario

_PROGRESS_EVERY = 50  # steps

Watcher = Callable[[Api, ControlLoop], AbstractContextManager[Callable[[], None]]]
"""Sets itself up for a run, and yields a function to call after every step."""
Progress = Callable[[ControlLoop, float], None]
"""Told now and then of the loop and of the simulation's end time, which may be infinite."""


@dataclass(frozen=True)
class Outcome:
    """The results of a run, and the error that has ended it, if any."""

    summary: Summary
    passages: list[Passage]
    error: CavmergeError | None = None
    trips: list[Trip] = field(default_factory=list)
    intervals: list[dict[str, Any]] = field(default_factory=list)
    breaches: list[Breach] | None = None
    timing: dict[str, float | None] = field(default_factory=dict)
    """The real time of the controller's steps. No two runs share it, so it is no part of the summary."""


class Simulation:
    """A run that its owner steps.

        with Simulation(scenario) as run:
            while run.step():
                ...
            outcome = run.finish()

    Bad input raises as it is made. Whatever goes wrong after that is the outcome's status.
    """

    def __init__(
        self,
        scenario: Scenario,
        factory: ControllerFactory | None = None,
        *,
        sumo_folder: Path | None = None,
        gui: bool = False,
        watchers: Sequence[Watcher] = (),
    ) -> None:
        self.scenario, self._gui = scenario, gui
        self.status: Status | None = None
        """How the run ended, once it has."""
        self._error: CavmergeError | None = None
        self._outcome: Outcome | None = None
        self._callbacks: list[Callable[[], None]] = []
        self._files, self._sumo = ExitStack(), ExitStack()
        try:
            self._start(factory or Assembly.of(scenario), sumo_folder)
            try:
                self._callbacks += [self._sumo.enter_context(watcher(self.api, self.loop)) for watcher in watchers]
            except _failures() as cause:
                self._fail(cause)
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def step(self) -> bool:
        """Take one step unless the run has ended, and tell whether it goes on."""
        if self.status:
            return False
        loop = self.loop
        try:
            self._step(0.0)
            try:
                loop.advance()
            finally:  # The step has happened, even if the controller fails at it.
                self._recorder.after_step()
            for callback in self._callbacks:
                callback()
            self._check_for_end()
        except _failures() as cause:
            self._fail(cause)
        except Stopped:
            self.status = "interrupted"
        return self.status is None

    def finish(self, tampering: Tampering | None = None) -> Outcome:
        """Close SUMO, and return the results. A run that has not ended by itself is "interrupted"."""
        if self._outcome is None:
            self.status = self.status or "interrupted"
            self._recorder.stop()
            self._sumo.close()
            if self.status in ("finished", "gridlock") and (cut_short := self._trips.write_error()):
                self.status, self._error = "failed", cut_short
            record = _with_every_vehicle(self._recorder.record(), self.scenario)
            if tampering:
                tampering.finish()
                record.offences.tamperings, record.offences.first_tampering = tampering.count, tampering.first
            self._files.close()
            error = str(self._error) if self._error else None
            summary = summarise(self.scenario, record, self.status, self._version, error)
            minutes = intervals.rows(self.scenario, record)
            self._outcome = Outcome(summary, record.passages, self._error, record.trips or [], minutes, record.breaches)
        return self._outcome

    def close(self) -> None:
        """End SUMO and remove its scratch files. Call `finish` first, if the results are wanted."""
        with self._files:
            self._sumo.close()

    def _start(self, factory: ControllerFactory, sumo_folder: Path | None) -> None:
        scenario, sumo = self.scenario, self.scenario.sumo
        work = Path(self._files.enter_context(tempfile.TemporaryDirectory(prefix="cavmerge-")))
        self._log = log = work / kept.LOG
        arguments = inputs.prepare(scenario, work)
        if sumo.network:
            own_road.write(scenario, work)
        detectors.install(scenario, work)
        if sumo_folder:
            kept.keep_input(scenario, arguments, work, sumo_folder)
            self._files.callback(kept.keep_log, scenario, log, sumo_folder)
        log.touch()
        user, emissions = configuration.resolve(sumo.config, sumo.options), not scenario.measures.only_trips
        self._trips = request = tripinfo.request(arguments, user, work, emissions)
        arguments = inputs.for_gui(request.arguments, work, log) if self._gui else request.arguments
        self.api = api = self._sumo.enter_context(launch.start(arguments, log, sumo.backend, self._gui))
        try:
            self.loop = ControlLoop(api, scenario, factory, subscribe=launch.uses_socket(sumo.backend, self._gui))
            self.loop.reads_road |= self._gui
            self._recorder = Recorder(api, self.loop, scenario.measures, request.file, emissions)
            self._version: str = api.getVersion()[1].removeprefix("SUMO ")
            end = api.simulation.getEndTime()
            self.end: float = end if end >= 0 else math.inf
            self._step = native(api, "simulation", "step")
            self._check_for_end()
        except ControllerError as cause:
            named = faults.named(cause, scenario.control.controller)
            raise named from named.__cause__
        except installation.sumo_errors() as cause:
            raise InputError(f"SUMO could not load the scenario:\n{launch.sumo_says(log, cause)}") from cause

    def _check_for_end(self) -> None:
        if self.loop.gridlocked:
            self.status = "gridlock"
        elif self.loop.clock >= self.end or not self.loop.sensors.expected():
            self.status = "finished"

    def _fail(self, cause: Exception) -> None:
        if isinstance(cause, ControllerError):
            self.status, self._error = "failed", faults.named(cause, self.scenario.control.controller)
            return
        message = launch.sumo_says(self._log, cause)
        if self._gui and "Error:" not in message:  # The window was closed.
            self.status = "interrupted"
        else:
            self.status = "failed"
            self._error = CavmergeError(f"SUMO stopped at t = {self.loop.clock:g} s:\n{message}")


def simulate(
    scenario: Scenario,
    factory: ControllerFactory | None = None,
    *,
    sumo_folder: Path | None = None,
    gui: bool = False,
    watchers: Sequence[Watcher] = (),
    progress: Progress | None = None,
    stop: Sequence[int] = (),
    stopwatch: Stopwatch | None = None,
) -> Outcome:
    """Run until the end, a gridlock, a failure, or until `stop` is no longer empty.

    A user's controller or part is supervised. Without a `factory`, the controller is the one that the scenario names.
    A part or a keyword without effect is refused, unless the caller brings an `Assembly` and so judges that itself.
    """
    assembly = factory if isinstance(factory, Assembly) else Assembly.of(scenario, factory)

    def refuse_idle() -> None:
        if assembly is not factory:
            refuse(assembly.idle())

    with ExitStack() as stack:
        tampering = None if assembly.is_built_in else Tampering()
        try:
            if tampering:
                made = stack.enter_context(_supervised(scenario, assembly, tampering, stopwatch, stop, gui))
            else:
                assembly.load()
                made = stopwatch.timing(assembly) if stopwatch else assembly
            refuse_idle()
            run = Simulation(scenario, made, sumo_folder=sumo_folder, gui=gui, watchers=watchers)
        except Stopped:
            raise KeyboardInterrupt from None
        stack.enter_context(run)
        refuse_idle()
        steps = 0
        while not stop and run.step():
            steps += 1
            if progress and not steps % _PROGRESS_EVERY:
                progress(run.loop, run.end)
        return run.finish(tampering)


def idle_in(scenario: Scenario, assembly: Assembly) -> Idle:
    """Build the controllers on the scenario's road, take no step, and return the settings that have no effect."""
    stop: list[int] = []

    def stop_at_once(*_: object) -> AbstractContextManager[Callable[[], None]]:
        stop.append(1)
        return nullcontext(lambda: None)

    with suppress(ControllerError):  # A real run will report it.
        simulate(scenario, assembly, watchers=[stop_at_once], stop=stop)
    return assembly.idle()


@contextmanager
def _supervised(
    scenario: Scenario,
    assembly: Assembly,
    tampering: Tampering,
    stopwatch: Stopwatch | None,
    stop: Sequence[int],
    gui: bool,
) -> Iterator[ControllerFactory]:
    """Yield the controller with its time limit, and with the checks of what it touches."""
    name, in_process = scenario.control.controller, not launch.uses_socket(scenario.sumo.backend, gui)
    with (
        Guard(name, scenario.control.step_limit_s, stop) as guard,
        tampering.listening_to(installation.import_module("libsumo")) if in_process else nullcontext(),
    ):
        guard.call(LOADING, Assembly.load, assembly)
        yield guard.guarding(tampering.watching(stopwatch.timing(assembly) if stopwatch else assembly))


def _failures() -> tuple[type[Exception], ...]:
    return (ControllerError, *installation.sumo_errors())


def _with_every_vehicle(record: Record, scenario: Scenario) -> Record:
    """Add the built-in demand's vehicles that never reached the zone, so that a run cut short shows them."""
    has_passages = scenario.sumo.config is None and not scenario.measures.only_trips
    if has_passages and len(record.passages) < scenario.demand.vehicles:
        (zone,) = record.zones
        seen = {passage.id for passage in zone.passages}
        waiting = (arrival for arrival in arrivals(scenario) if arrival.id not in seen)
        zone.passages += [Passage(one.id, one.is_cav, ROAD_NAMES[one.road], junction=zone.junction) for one in waiting]
    return record
