"""What a search's worker does: try a scene under the controller and under `none`, or film it under both."""

import hashlib
import math
import re
import tempfile
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cavmerge.bridge import Api
from cavmerge.bridge.probes.incidents import IncidentProbe
from cavmerge.bridge.process import configuration, installation
from cavmerge.bridge.step.loop import ControllerFactory, ControlLoop
from cavmerge.errors import CavmergeError, InputError
from cavmerge.experiments.assembly import Assembly, Idle, refuse
from cavmerge.experiments.simulation import idle_in, simulate
from cavmerge.experiments.single import kept_run
from cavmerge.privacy import without_secrets
from cavmerge.results.measures.breaches import AMPLE
from cavmerge.results.measures.failure_rate import KINDS
from cavmerge.results.measures.incidents import EXCUSES, Blame, Incident, Picture, blame
from cavmerge.scenario.loading import load
from cavmerge.scenario.scenes.scene import CONFIG, Scene
from cavmerge.scenario.settings import Measures

# A loss is clearly higher if it exceeds that of `none` by all three of these.
LOSS_RATIO, LOSS_PER_TRIP, LOSS_IN_ALL = 2.0, 10.0, 120.0  # 1, s, s
_LEAD = 5.0  # s before the failure at which a replay opens

Signature = tuple[str, str]
"""A failure's kind and cause."""


@dataclass(frozen=True)
class Failure:
    """Something that went wrong under the controller, and not under `none`."""

    kind: str
    cause: str
    sentence: str
    time: float | None = None
    cav_involved: bool = True
    incident: Incident | None = None
    none_is_clean: bool = True
    """False if `none` has an incident of this kind too, though between other vehicles."""

    @property
    def signature(self) -> Signature:
        return self.kind, self.cause

    @property
    def is_excused(self) -> bool:
        return self.cause in EXCUSES


@dataclass(frozen=True)
class Trial:
    """What became of a scene."""

    failure: Failure | None = None
    margin: float = AMPLE
    problem: str | None = None
    """Why the scene says nothing about the controller: it cannot be run under `none` either."""
    picture: Picture | None = None
    losses: tuple[dict[str, float], dict[str, float]] | None = None
    """Where the loss is the failure, each trip's loss in s under the controller and under `none`."""
    trace: str = ""
    """A digest of how the controller's run went. Nearly any change in its driving changes it."""
    machine_error: str | None = None
    """What the machine could not do, such as write the scene's files. The trial then says nothing."""
    kinds: tuple[str, ...] = ()
    """Of all the failures that count against the controller."""
    breaches_by_others: dict[str, int] = field(default_factory=dict)
    human_steps: int = 0


@dataclass(frozen=True)
class Aim:
    """The one failure that a trial is to look for, and the time after which it gives up."""

    signature: Signature
    deadline: float = math.inf
    wants_picture: bool = False


@dataclass(frozen=True)
class Film:
    """The moment and the vehicle that a replay is to show."""

    time: float | None
    vehicle: str | None


@dataclass
class _Run:
    """One simulation, which ends as soon as its outcome is settled."""

    reaction: float
    aim: Aim | None = None
    incidents: list[tuple[Incident, Blame]] = field(default_factory=list)
    margin: float = AMPLE
    time: float | None = None
    error: CavmergeError | None = None
    losses: dict[str, float] = field(default_factory=dict)
    picture: Picture | None = None
    stop: list[int] = field(default_factory=list)
    breaches_by_others: dict[str, int] = field(default_factory=dict)
    human_steps: int = 0
    speed_sum: float = 0.0
    """Over all vehicles and steps, so that `trace` tells apart even runs that end before any trip does."""

    def simulate(self, file: Path, factory: ControllerFactory | None) -> None:
        try:
            scenario = load(file, {} if factory else {"controller": "none"})
            # A trial reads only the losses, and has its own probe for the incidents.
            scenario = scenario.model_copy(update={"measures": Measures(only_trips=True)})
            outcome = simulate(scenario, factory, watchers=[self._watch], stop=self.stop)
        except CavmergeError as error:
            self.error = error
        except OSError:
            raise
        except Exception as error:  # A fault in cavmerge itself that a controller brings out is a finding too.
            self.error = CavmergeError(f"cavmerge itself failed: {type(error).__name__}: {error}")
        else:
            self.error = outcome.error
            self.losses = {trip.id: trip.loss_s or trip.depart_delay_s or 0.0 for trip in outcome.trips}

    def trace(self) -> str:
        return hashlib.sha256(repr((self.time, self.speed_sum, sorted(self.losses.items()))).encode()).hexdigest()[:12]

    @contextmanager
    def _watch(self, api: Api, loop: ControlLoop) -> Iterator[Callable[[], None]]:
        probe, aim = IncidentProbe(api, loop), self.aim
        wants_picture = bool(aim and aim.wants_picture)

        def after_step() -> None:
            self.speed_sum += sum(loop.events.frame.speeds.values())
            for incident in probe.after_step():
                found = blame(incident, self.reaction)
                self.incidents.append((incident, found))
                is_blamed_collision = incident.kind == "collision" and found.cause not in EXCUSES
                if (incident.kind, found.cause) == aim.signature if aim else is_blamed_collision:
                    self.stop.append(1)
            if aim and loop.clock > aim.deadline:
                self.stop.append(1)

        try:
            yield after_step
        finally:
            monitor, self.time = probe.monitor, round(loop.clock - loop.context.step, 3)
            self.margin, self.human_steps = monitor.least_slack, monitor.human_steps
            self.breaches_by_others = dict(Counter(one.cause for one in monitor.breaches if not one.own))
            with suppress(*installation.sumo_errors()):
                self.picture = probe.picture() if wants_picture else None


def try_scene(factory: ControllerFactory, scene: Scene, settings: Mapping[str, Any], aim: Aim | None = None) -> Trial:
    try:
        return _trial(factory, scene, settings, aim)
    except OSError as error:  # A controller's own errors come as ControllerError.
        return Trial(machine_error=str(error))


def _trial(factory: ControllerFactory, scene: Scene, settings: Mapping[str, Any], aim: Aim | None) -> Trial:
    reaction = sum(float(scene.settings.get(key, 0)) for key in ("world.delay_s", "world.actuator_lag_s"))
    with tempfile.TemporaryDirectory(prefix="cavmerge-") as folder:
        file = scene.write(Path(folder), settings)
        with configuration.known(file.with_name(CONFIG)):
            ours, none = _Run(reaction, aim), _Run(reaction)
            ours.simulate(file, factory)
            # If `none` had no incident and no loss, these would be the failures. It never has a breach.
            if any(failure.kind != "breach" for failure in _wanted(_failures(ours, none), aim)):
                none.simulate(file, None)
    if none.error:
        return Trial(problem=without_secrets(str(none.error)))
    failures = _wanted(_failures(ours, none), aim)
    failure = failures[0] if failures else None
    return Trial(
        failure,
        ours.margin,
        picture=ours.picture,
        losses=(ours.losses, none.losses) if failure and failure.kind == "worse-than-none" else None,
        trace=ours.trace(),
        kinds=tuple(dict.fromkeys(one.kind for one in failures if not one.is_excused)),
        breaches_by_others=ours.breaches_by_others,
        human_steps=ours.human_steps,
    )


def inquire(assembly: Assembly, scene: Scene, settings: Mapping[str, Any]) -> Idle:
    """Return the parts and keywords that have no effect in a scene."""
    with tempfile.TemporaryDirectory(prefix="cavmerge-") as folder:
        scenario = load(file := scene.write(Path(folder), settings))
        with configuration.known(file.with_name(CONFIG)):
            try:
                idle = idle_in(scenario, assembly)
            except InputError:
                assembly.load()  # A value of the wrong type is refused. A scene that SUMO cannot load says nothing.
                idle = {}
    refuse(assembly.idle_keywords)
    return idle


def film_scene(factory: ControllerFactory, scene: Scene, settings: Mapping[str, Any], film: Film) -> str | None:
    """Return the page, or None if the controller fails before there is anything to show."""
    from cavmerge.results.reports.replay.page import replay_page

    with tempfile.TemporaryDirectory(prefix="cavmerge-") as scratch:
        file = scene.write(Path(scratch), settings)
        runs = {Path(scratch, "controlled"): factory, Path(scratch, "none"): None}
        name = Path(settings["control.controller"]).name  # A full path would fill the page's headings.
        opens_at = None if film.time is None else max(scene.begin, film.time - _LEAD)
        try:
            with configuration.known(file.with_name(CONFIG)):
                for folder, made in runs.items():
                    with kept_run(load(file, {"controller": name if made else "none"}), folder, report=True) as kept:
                        kept.save(simulate(kept.scenario, made, watchers=kept.watchers))
            return replay_page(list(runs), at=opens_at, vehicle=film.vehicle)[0]
        except CavmergeError:
            return None


def error_failure(message: str, time: float | None = None) -> Failure:
    """Return the failure for an error. Errors that differ only in times, vehicles and values have one cause."""
    message = without_secrets(message)
    raised = re.search(r"(\w+): .*\((?:.*[/\\])?([^/\\]+, line \d+)\)", message, re.DOTALL)
    general = re.sub(r"at t = \S+ s|'[^']*'( or '[^']*')*|-?\d+(\.\d+)?", "", message.partition("\n")[0])
    exception = re.search(r"(?:failed|created).*?: (\w+)", message)  # The first word is the controller's name.
    cause = f"{(exception or raised)[1]} in {raised[2]}" if raised else " ".join(general.split())
    return Failure("error", cause, f"{message[0].upper()}{message[1:].rstrip('.')}.", time)


def _wanted(failures: list[Failure], aim: Aim | None) -> list[Failure]:
    return [failure for failure in failures if aim is None or failure.signature == aim.signature]


def _failures(ours: _Run, none: _Run) -> list[Failure]:
    """Return what only the controller's run has, the gravest first."""
    found = [error_failure(str(ours.error), ours.time)] if ours.error else []
    for incident, verdict in ours.incidents:
        theirs = [other for other, _ in none.incidents if other.kind == incident.kind]
        if not any(_is_same(incident, other) for other in theirs) or _is_own_collision(incident):
            facts = (incident.time, verdict.cav_involved, incident, not theirs)
            found.append(Failure(incident.kind, verdict.cause, verdict.sentence, *facts))
    is_whole = not ours.stop and not ours.error and not any(one.kind == "gridlock" for one, _ in ours.incidents)
    loss, baseline, trips = sum(ours.losses.values()), sum(none.losses.values()), len(ours.losses)
    if is_whole and loss > LOSS_RATIO * baseline and loss - baseline > max(LOSS_PER_TRIP * trips, LOSS_IN_ALL):
        sentence = f"A trip loses {loss / trips:.0f} s on average, against {baseline / trips:.0f} s without control."
        found.append(Failure("worse-than-none", "higher loss", sentence))
    return sorted(found, key=lambda failure: (failure.is_excused, KINDS.index(failure.kind)))


def _is_own_collision(incident: Incident) -> bool:
    """That the same two collide under `none` does not excuse what the monitor has traced to the controller."""
    return incident.kind == "collision" and incident.breach is not None and incident.breach.own


def _is_same(ours: Incident, theirs: Incident) -> bool:
    if ours.kind == "collision":
        return ours.vehicles == theirs.vehicles
    return ours.kind == "gridlock" or ours.behind.id == theirs.behind.id
