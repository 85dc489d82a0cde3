"""Run a search: the scenes round by round, then the shrinking of what has failed, then the tables and the page."""

from collections.abc import Generator, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, TypeVar

from cavmerge.bridge.process.road_builder import build_networks
from cavmerge.errors import CavmergeError, InputError
from cavmerge.experiments.interrupt import stop_requests
from cavmerge.experiments.stress import groups, search
from cavmerge.experiments.stress.film import Film, film_scene
from cavmerge.experiments.stress.shrink import Shrinker
from cavmerge.experiments.stress.trial import Aim, Failure, Trial, error_failure, try_scene
from cavmerge.experiments.sweep import engines, reads
from cavmerge.experiments.sweep.batch import Execution, writing
from cavmerge.experiments.sweep.parcel import Parcel, pack
from cavmerge.experiments.sweep.worker import Answer, Task
from cavmerge.results.storage.stress_folder import FINDINGS, REPLAY, UNAVOIDABLE, Finding, RunRecord, StressFolder
from cavmerge.results.storage.sweep_folder import SweepFolder
from cavmerge.scenario.scenes.description import covered, describe
from cavmerge.scenario.scenes.drawing import Ground, Recipe, draw_scene, road_of
from cavmerge.scenario.scenes.oddities import traits
from cavmerge.scenario.scenes.scene import Scene

_ROADS_AT_ONCE = 60  # for one call of netconvert

Key = TypeVar("Key")
Request = tuple[Scene, Aim | Film | None]
Examination = Generator[Request, Any, Finding]
"""Yields what a worker is to do, and is sent a `Trial`, or for a `Film` the page."""


@dataclass(frozen=True)
class Subject:
    """What is put under stress, and where."""

    controller: Parcel
    settings: Mapping[str, Any]
    """Laid over those of each scene. They name the controller."""
    ground: Ground | None = None
    """The user's road. Without it, each scene has a generated one."""


@dataclass(frozen=True)
class Results:
    """All that a search has found."""

    records: list[RunRecord]
    findings: list[Finding] = field(default_factory=list)
    unavoidable: list[Finding] = field(default_factory=list)


def run_campaign(
    subject: Subject, runs: int, seed: int, out: Path, origin: Mapping[str, str], execution: Execution
) -> Results:
    """Make the runs that `out` lacks. Ctrl-C raises KeyboardInterrupt, and the same call then resumes."""
    from cavmerge.results.reports.stress.page import write_stress_report

    folder = StressFolder(out)
    with writing(SweepFolder(out)):  # A search holds its folder as a sweep does.
        records = folder.adopt(origin)
        _refuse_changed_files(out, records.values())
        if done := sum(run < runs for run in records):
            execution.notify(f"{done} of {runs} runs are in {out} already.")
        with _stop_requests() as stop, engines.start(execution.jobs, execution.scheduler, execution.notify) as engine:
            campaign = _Campaign(subject, folder, engine, stop)
            campaign.search(records, runs, seed, execution)
            asked = [records[run] for run in range(runs)]
            if all(record.problem for record in asked):
                raise InputError(f"no scene could be run, even without control: {asked[0].problem}")
            if failed := [record for record in asked if record.kind]:
                execution.notify(f"Looking into the {len(failed)} of {runs} runs that went wrong.")
            found, folders = groups.group(failed, campaign.examine)
        results = Results(
            asked,
            [finding for finding in found if finding.folder.startswith(FINDINGS)],
            [finding for finding in found if finding.folder.startswith(UNAVOIDABLE)],
        )
        for name in campaign.examined - set(folders.values()):
            folder.remove_finding(name)
        folder.write_tables(asked, results.findings, results.unavoidable, folders)
        write_stress_report(out, origin, asked, results.findings, results.unavoidable)
    return results


@contextmanager
def _stop_requests() -> Iterator[list[int]]:
    """Ctrl-C also reaches a netconvert that is at work, and its end is then no error of its own."""
    with stop_requests() as stop:
        try:
            yield stop
        except CavmergeError:
            if stop:
                raise KeyboardInterrupt from None
            raise


def _refuse_changed_files(out: Path, records: Iterable[RunRecord]) -> None:
    runs = [record.files for record in records]
    known = reads.outputs(runs)
    if changed := [name for files in runs for name in reads.changed(files, known)]:
        raise InputError(
            f"{out} holds another search's results ({changed[0]} has changed since the controller read it); "
            "choose another --out"
        )


class _Campaign:
    """Has the workers try scenes."""

    def __init__(self, subject: Subject, folder: StressFolder, engine: engines.Engine, stop: Sequence[int]) -> None:
        self._subject, self._folder, self._engine, self._stop = subject, folder, engine, stop
        self.examined: set[str] = set()
        """The folders that `examine` has filled."""

    def search(self, records: dict[int, RunRecord], runs: int, seed: int, execution: Execution) -> None:
        """Add the missing runs to `records`."""
        execution.progress(done := sum(run < runs for run in records), runs)
        for numbers in search.rounds(runs):
            earlier = search.near_misses(records, numbers.start)
            plans = [(run, *search.choose(seed, run, earlier)) for run in numbers if run not in records]
            scenes = self._scenes([recipe for _, recipe, _ in plans])
            blanks = (
                (RunRecord(run, parent, recipe, describe(scene), traits(scene), covered(scene), 1.0), scene)
                for (run, recipe, parent), scene in zip(plans, scenes, strict=True)
            )
            for (blank, scene), answer in self._answers((pair, pair[1], None) for pair in blanks):
                trial = _trial(answer)
                if answer.failure and (problem := self._crash_without_control(scene)):
                    trial = Trial(problem=problem)
                record = records[blank.run] = _filled_in(blank, trial, answer.files)
                self._folder.store(record)
                execution.progress(done := done + 1, runs)

    def _crash_without_control(self, scene: Scene) -> str | None:
        """Return how a scene ends its worker under `none`, if it does: SUMO itself can crash."""
        task = Task(try_scene, (scene, {"control.controller": "none"}), pack("none"))
        for _, answer in self._engine.results([(None, task)], self._stop):
            return answer.failure
        raise KeyboardInterrupt

    def examine(self, records: list[RunRecord]) -> list[Finding]:
        """Return a finding for each run. They are shrunk side by side, each by one trial at a time."""
        self.examined.update(map(_folder_of, records))
        found = {one.run: finding for one in records if (finding := self._folder.finding(_folder_of(one)))}
        missing = [record for record in records if record.run not in found]
        scenes = self._scenes([record.recipe for record in missing])
        under_way = {one.run: self._examination(one, scene) for one, scene in zip(missing, scenes, strict=True)}
        wanted = {run: next(examination) for run, examination in under_way.items()}
        while wanted:
            asked, wanted = wanted, {}
            for run, answer in self._answers((run, *request) for run, request in asked.items()):
                aim = asked[run][1]
                try:
                    wanted[run] = under_way[run].send(answer.value if isinstance(aim, Film) else _trial(answer, aim))
                except StopIteration as end:
                    found[run] = end.value
        return [found[record.run] for record in records]

    def _examination(self, record: RunRecord, scene: Scene) -> Examination:
        from cavmerge.results.reports.stress.picture import draw_finding

        aim = Aim((str(record.kind), str(record.cause)), wants_picture=True)
        trial = yield scene, aim
        failure = trial.failure or Failure(*aim.signature, str(record.sentence))
        repeats = trial.failure is not None
        if repeats and record.avoidable:
            shrinker = Shrinker(scene, failure)
            yield from shrinker.steps()
            scene, failure = shrinker.scene, shrinker.failure
            trial = yield scene, aim
            repeats = trial.failure is not None
        incident = failure.incident
        finding = Finding(
            *(failure.kind, _folder_of(record), failure.cause, failure.sentence, describe(scene), record.run),
            vehicles=len(scene.vehicles),
            needs=traits(scene) if record.avoidable and repeats else [],
            time_s=failure.time,
            vehicle=incident.behind.id if incident else None,
            other=incident.ahead.id if incident and incident.ahead else None,
            cav_involved=failure.cav_involved,
            repeats=repeats,
        )
        page = None if trial.picture is None else (yield scene, Film(finding.time_s, finding.vehicle))
        home = self._folder.path / finding.folder
        scene.write(home, self._subject.settings, home.name)
        draw_finding(home, scene, trial.picture, incident, trial.losses)
        if page:
            (home / REPLAY).write_text(page, "utf-8")
        self._folder.store_finding(finding)
        return finding

    def _scenes(self, recipes: Sequence[Recipe]) -> Iterator[Scene]:
        if ground := self._subject.ground:
            yield from (draw_scene(recipe, ground) for recipe in recipes)
            return
        for start in range(0, len(recipes), _ROADS_AT_ONCE):
            some = recipes[start : start + _ROADS_AT_ONCE]
            roads = [road_of(recipe) for recipe in some]
            for recipe, road, network in zip(some, roads, build_networks(roads), strict=True):
                yield draw_scene(recipe, Ground(network, road.merges, road))

    def _answers(self, requests: Iterable[tuple[Key, Scene, Aim | Film | None]]) -> Iterator[tuple[Key, Answer]]:
        subject = self._subject
        tasks = (
            (
                key,
                Task(
                    film_scene if isinstance(aim, Film) else try_scene,
                    (scene, subject.settings, aim),
                    subject.controller,
                ),
            )
            for key, scene, aim in requests
        )
        for key, answer in self._engine.results(tasks, self._stop):
            if not self._stop:
                yield key, answer
        if self._stop:
            raise KeyboardInterrupt


def _trial(answer: Answer, aim: Aim | None = None) -> Trial:
    """Return a worker's trial, or one that says how the controller has ended the worker."""
    if answer.failure is None:
        trial: Trial = answer.value
        return trial
    failure = error_failure(answer.failure)
    return Trial(failure if aim is None or aim.signature == failure.signature else None)


def _filled_in(record: RunRecord, trial: Trial, files: dict[str, str]) -> RunRecord:
    record = replace(record, margin=round(trial.margin, 3), problem=trial.problem, files=files)
    if (failure := trial.failure) is None:
        return record
    return replace(
        record, kind=failure.kind, cause=failure.cause, sentence=failure.sentence, avoidable=not failure.is_excused
    )


def _folder_of(record: RunRecord) -> str:
    return f"{FINDINGS if record.avoidable else UNAVOIDABLE}/{record.kind}-{record.run}"
