"""Run a search: the scenes round by round, then the shrinking of what has failed, then the tables and the page."""

from collections.abc import Generator, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypeVar

from cavmerge.bridge.process.road_builder import build_networks
from cavmerge.errors import CavmergeError, InputError
from cavmerge.experiments.assembly import Idle, idle_in_all, refuse
from cavmerge.experiments.interrupt import stop_requests
from cavmerge.experiments.staleness import Repeats, code_of
from cavmerge.experiments.stress import groups, search
from cavmerge.experiments.stress.shrink import Shrinker
from cavmerge.experiments.stress.trial import Aim, Failure, Film, Trial, error_failure, film_scene, inquire, try_scene
from cavmerge.experiments.sweep.execution import Execution
from cavmerge.experiments.workers import pool
from cavmerge.experiments.workers.parcel import Parcel, pack
from cavmerge.experiments.workers.worker import Answer, Task
from cavmerge.privacy import without_secrets
from cavmerge.results.measures.breaches import AMPLE
from cavmerge.results.storage.stress_folder import (
    FINDINGS,
    REPLAY,
    UNAVOIDABLE,
    Finding,
    RunRecord,
    SearchResults,
    StressFolder,
    claim_for_search,
)
from cavmerge.results.storage.sweep_folder import first_difference
from cavmerge.scenario.scenes.drawing import Ground, Recipe, draw_scene, road_of
from cavmerge.scenario.scenes.oddities import covered, describe, traits
from cavmerge.scenario.scenes.scene import Scene

_ROADS_AT_ONCE = 60  # for one call of netconvert
_REPEATS = 5  # of the first stored runs, and as many of the failed ones, to see whether a controller is still the same
_TABLES = ("control.", "parts.", "args.")  # of the settings that a user may give
_INQUIRIES = 20  # scenes, in which a part must be used at least once
_CODE = "controller's code"

Key = TypeVar("Key")
Request = tuple[Scene, Aim | Film | None]
Examination = Generator[Request, Any, Finding]
"""Yields what a worker is to do, and is sent a `Trial`, or for a `Film` the page."""


@dataclass(frozen=True)
class Subject:
    """What is put under stress, and where."""

    controller: Parcel
    settings: Mapping[str, Any]
    """Laid over those of each scene. They name the controller and the parts so that a stored scene finds them."""
    plugins: Mapping[str, Any]
    """The parts and keywords, by the names in the parcel."""
    ground: Ground | None = None
    """The user's road. Without it, each scene has a generated one."""


@dataclass(frozen=True)
class Origin:
    """What a search's runs depend on."""

    question: Mapping[str, str]
    """What the user has asked for. A folder with the answer to another question is refused."""
    means: Mapping[str, str]
    """The software and the input files. Runs that others have made are outdated, and are made anew."""


def run_campaign(
    subject: Subject, runs: int, seed: int, out: Path, origin: Origin, execution: Execution
) -> SearchResults:
    """Make the runs that `out` lacks. Ctrl-C raises KeyboardInterrupt, and the same call then resumes."""
    from cavmerge.results.reports.stress_report import write_stress_report

    facts = {**origin.question, _CODE: code_of(subject.controller), **origin.means}
    with claim_for_search(out) as folder:
        if (records := folder.records()) and (difference := _other_question(folder.origin(), origin.question)):
            raise InputError(f"{out} holds another search's results ({difference}); choose another --out")
        with _stop_requests() as stop, pool.start(execution.jobs, execution.scheduler, execution.notify) as workers:
            campaign = _Campaign(subject, folder, workers, stop)
            campaign.refuse_idle(seed)
            if records and (why := campaign.outdated(records, facts)):
                execution.notify(f"The runs in {out} are outdated, and were moved to {folder.keep_aside()}: {why}.")
                records = {}
            folder.begin(facts)
            # A scene that could not be run may have met a fault of the machine, so it gets another try.
            records = {run: record for run, record in records.items() if not record.problem}
            if done := sum(run < runs for run in records):
                execution.notify(f"{done} of {runs} runs are in {out} already.")
            campaign.search(records, runs, seed, execution)
            asked = [records[run] for run in range(runs)]
            if all(record.problem for record in asked):
                raise InputError(f"no scene could be run, even without control: {asked[0].problem}")
            if failed := [record for record in asked if record.kind]:
                execution.notify(f"Looking into the {len(failed)} of {runs} runs that went wrong.")
            found, folders = groups.group(failed, campaign.examine)
        findings = [finding for finding in found if finding.folder.startswith(FINDINGS)]
        unavoidable = [finding for finding in found if finding.folder.startswith(UNAVOIDABLE)]
        results = SearchResults(facts, asked, findings, unavoidable)
        for name in campaign.examined - set(folders.values()):
            folder.folder.remove(name)
        folder.write_tables(results, folders)
        write_stress_report(folder.folder, facts, asked, findings, unavoidable)
    return results


def _other_question(stored: Mapping[str, str], question: Mapping[str, str]) -> str | None:
    """A setting or a merge that only the stored search names is a difference too."""
    asked = {key: value for key, value in stored.items() if key in (*question, "merges") or key.startswith(_TABLES)}
    return first_difference(asked, question)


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


class _Campaign:
    """Has the workers try scenes."""

    def __init__(self, subject: Subject, folder: StressFolder, workers: pool.Pool, stop: Sequence[int]) -> None:
        self._subject, self._folder, self._workers, self._stop = subject, folder, workers, stop
        self.examined: set[str] = set()
        """The folders that `examine` has filled."""

    def refuse_idle(self, seed: int) -> None:
        """Refuse a part or a keyword that has an effect in none of the first scenes."""
        recipes = (search.choose(seed, run, [])[0] for run in range(_INQUIRIES))
        scenes = (scene for recipe in recipes for scene in self._scenes([recipe]))
        refuse(idle_in_all(self._subject.plugins, ((self._subject.plugins, self._idle_in(one)) for one in scenes)))

    def _idle_in(self, scene: Scene) -> Idle:
        subject = self._subject
        task = Task(inquire, (scene, subject.settings), subject.controller, subject.plugins)
        return self._answer(task).value or {}  # If it has failed, the search will say why.

    def _answer(self, task: Task) -> Answer:
        for _, answer in self._workers.results([(None, task)], self._stop):
            return answer
        raise KeyboardInterrupt

    def outdated(self, records: Mapping[int, RunRecord], origin: Mapping[str, str]) -> str | None:
        """Return why the stored runs are not what a search would give today, or None if they are."""
        stored = self._folder.origin()
        if difference := first_difference(stored | {_CODE: origin[_CODE]}, origin):
            return difference

        def repeat(runs: Sequence[int]) -> Iterator[tuple[int, object]]:
            scenes = self._scenes([records[run].recipe for run in runs])
            for run, answer in self._answers((run, scene, None) for run, scene in zip(runs, scenes, strict=True)):
                yield run, _outcome(_filled_in(records[run], _trial(answer)))

        made = [records[run] for run in sorted(records) if not records[run].problem]
        samples = {one.run: _outcome(one) for one in made[:_REPEATS] + [one for one in made if one.kind][:_REPEATS]}
        why = Repeats(self._subject.controller, repeat).objection(stored.get(_CODE), samples)
        return why and f"{origin['controller']} {why}"

    def search(self, records: dict[int, RunRecord], runs: int, seed: int, execution: Execution) -> None:
        """Add the missing runs to `records`."""
        execution.progress(done := sum(run < runs for run in records), runs)
        for numbers in search.rounds(runs):
            earlier = search.near_misses(records, numbers.start)
            plans = [(run, *search.choose(seed, run, earlier)) for run in numbers if run not in records]
            scenes = self._scenes([recipe for _, recipe, _ in plans])
            blanks = (
                (RunRecord(run, parent, recipe, describe(scene), traits(scene), covered(scene), AMPLE), scene)
                for (run, recipe, parent), scene in zip(plans, scenes, strict=True)
            )
            for (blank, scene), answer in self._answers((pair, pair[1], None) for pair in blanks):
                trial = _trial(answer)
                if answer.failure and (problem := self._crash_without_control(scene)):
                    trial = Trial(problem=without_secrets(problem))
                record = records[blank.run] = _filled_in(blank, trial)
                self._folder.store(record)
                execution.progress(done := done + 1, runs)

    def _crash_without_control(self, scene: Scene) -> str | None:
        """Return how a scene ends its worker under `none`, if it does: SUMO itself can crash."""
        return self._answer(Task(try_scene, (scene, {"control.controller": "none"}), pack("none"))).failure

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
        from cavmerge.results.reports.stress_report import draw_finding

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
        idle = self._idle_in(scene) if self._subject.plugins else {}  # A run of this one scene would refuse those.
        settings = {key: value for key, value in self._subject.settings.items() if key not in idle}
        with self._folder.writing_finding(finding) as home:
            scene.write(home, settings, home.name, self._folder.path / finding.folder)
            draw_finding(home, scene, trial.picture, incident, trial.losses)
            if page:
                (home / REPLAY).write_text(page, "utf-8")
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
                    subject.plugins,
                ),
            )
            for key, scene, aim in requests
        )
        for key, answer in self._workers.results(tasks, self._stop):
            if not self._stop:
                yield key, answer
        if self._stop:
            raise KeyboardInterrupt


def _trial(answer: Answer, aim: Aim | None = None) -> Trial:
    """Return a worker's trial, or one that says how the controller has ended the worker."""
    if answer.failure is None:
        trial: Trial = answer.value
        if trial.machine_error:
            raise InputError(f"a scene could not be written or run: {trial.machine_error}")
        return trial
    failure = error_failure(answer.failure)
    return Trial(failure, kinds=(failure.kind,)) if aim is None or aim.signature == failure.signature else Trial()


def _filled_in(record: RunRecord, trial: Trial) -> RunRecord:
    failure = trial.failure
    return replace(
        record,
        margin=round(trial.margin, 3),
        problem=trial.problem,
        trace=trial.trace,
        kind=failure.kind if failure else None,
        cause=failure.cause if failure else None,
        sentence=failure.sentence if failure else None,
        avoidable=not failure.is_excused if failure else None,
        kinds=list(trial.kinds),
        breaches_by_others=trial.breaches_by_others,
        human_steps=trial.human_steps,
    )


def _outcome(record: RunRecord) -> object:
    """Return what a repeat of a run must give again."""
    return record.trace, record.kind


def _folder_of(record: RunRecord) -> str:
    return f"{FINDINGS if record.avoidable else UNAVOIDABLE}/{record.kind}-{record.run}"
