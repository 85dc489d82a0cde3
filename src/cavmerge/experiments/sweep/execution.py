"""One command's work in the folder of a sweep or a benchmark: have workers make runs, and store each as it comes."""

import json
import shutil
from collections.abc import Callable, Collection, Generator, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from pathlib import Path

from cavmerge.bridge.process.bundle import Bundle
from cavmerge.errors import InputError, notify
from cavmerge.experiments.assembly import Idle, idle_in_all, parts_in
from cavmerge.experiments.interrupt import stop_requests
from cavmerge.experiments.simulation import Outcome, simulate
from cavmerge.experiments.supervision.guard import Stopwatch
from cavmerge.experiments.supervision.sentinel import TOO_SLOW
from cavmerge.experiments.sweep.job import Job
from cavmerge.experiments.workers import pool
from cavmerge.experiments.workers.parcel import Parcel, pack
from cavmerge.results.measures.summary import Summary
from cavmerge.results.storage.sweep_folder import Run, SweepFolder, run_name
from cavmerge.scenario.grid import Grid
from cavmerge.scenario.settings import Scenario


@dataclass(frozen=True)
class Execution:
    """Where the runs are made, and who is told of them."""

    jobs: int | None = None
    scheduler: str | None = None
    progress: Callable[[int, int], None] = lambda done, total: None
    notify: Callable[[str], None] = lambda message: None

    def __post_init__(self) -> None:
        if self.jobs is not None and not 1 <= self.jobs <= pool.MAX_JOBS:
            raise InputError(f"--jobs {self.jobs} is not allowed: it must be a whole number from 1 to {pool.MAX_JOBS}")


class Batch(ExitStack):
    """Makes the runs of one folder. Its workers start when the first run is asked for, and end with the `with` block.

    In a contest, the controllers' steps are timed, and one that has run over its time limit gets no further runs.
    """

    def __init__(self, folder: SweepFolder, execution: Execution, is_contest: bool = False) -> None:
        super().__init__()
        self.folder, self.execution, self.is_contest = folder, execution, is_contest
        self.controllers: dict[str, Parcel] = {}
        """By their names in the folder."""
        self.made: list[Run] = []
        """The runs that `fill` has stored, in the order in which they ended."""
        self.idle: dict[str, Idle] = {}
        """For each controller, the parts and keywords that it uses in none of its cells."""
        self.twins: dict[int, int] = {}
        """The cells whose runs would only repeat those of another, each with that one."""
        self.simulate: Callable[..., Outcome] = simulate
        """What a worker calls to make one run."""
        self._cells: dict[int, tuple[str, Grid]] = {}
        self._bundles: dict[object, Bundle] = {}

    def add(self, name: str, controller: Parcel, grid: Grid) -> None:
        """From now on, this controller drives the cells that the folder has for `name`. `grid` has their settings.

        It is packed with the parts that it uses, so that its runs go stale with those, and with no others.
        """
        cells = self.folder.cells_of(name)
        settings = [grid.cells[cell].plugins for cell in cells]
        named = sorted({part for one in settings for part in parts_in(one).items()})
        parts = [(f"parts.{kind}", pack(part, None, step_limit(grid.cells), kind)) for kind, part in named]
        self.extend(name, grid)
        self.controllers[name], self.idle[name] = controller.with_parts(part for _, part in parts), {}
        if not controller.error:
            self.idle[name] = idle_in_all((key for one in settings for key in one), self._inquiries(cells, grid))
        self.controllers[name] = controller.with_parts(part for key, part in parts if key not in self.idle[name])

    def extend(self, name: str, grid: Grid) -> None:
        """Have a controller drive the cells that the folder has gained for it too. They must name no new part."""
        self._cells |= dict.fromkeys(self.folder.cells_of(name), (name, grid))

    def _inquiries(self, cells: Iterable[int], grid: Grid) -> Iterator[tuple[Collection[str], Idle]]:
        """Have a worker build the controller of each cell. No controller is told the demand, so that does not count."""
        distinct = {grid.cells[cell].model_dump_json(exclude={"demand"}): cell for cell in cells}
        for job in (self.job((cell, grid.seeds[0])) for cell in distinct.values()):
            with stop_requests() as stop:
                answers = [answer for _, answer in self._pool.results([(None, job.inquiry(self._bundle(job)))], stop)]
            if stop:
                raise KeyboardInterrupt
            yield job.plugins, answers[0].value or {}  # If it has failed, its runs will say why.

    def job(self, run: Run) -> Job:
        name, grid = self._cells[run[0]]
        scenario, origin = grid.scenario(*run), self.folder.manifest["origin"]
        version = origin["libsumo version" if scenario.sumo.backend == "libsumo" else "SUMO version"]
        plugins = {key: value for key, value in scenario.plugins.items() if key not in self.idle[name]}
        return Job(
            run_name(run), scenario, version, self.controllers[name], name, self.is_contest, plugins, self.simulate
        )

    def make(self, runs: Iterable[Run], spool: Path | None = None) -> Generator[tuple[Run, Summary], None, None]:
        """Yield each run's summary as it ends, and store nothing. SUMO's own files go to `spool`, by the run's name."""
        jobs = ((run, self.job(run)) for run in runs)
        tasks = (((run, job), job.task(self._bundle(job), spool and spool / job.name)) for run, job in jobs)
        with stop_requests() as stop:
            for (run, job), answer in self._pool.results(tasks, stop):
                yield run, job.summary(answer, spool and spool / job.name)
        if stop:
            raise KeyboardInterrupt

    def fill(self, runs: Sequence[Run]) -> None:
        """Make and store those of `runs` that the folder lacks. Ctrl-C leaves the table of the runs so far."""
        asked = set(runs)
        twins = {run: (self.twins[run[0]], run[1]) for run in runs if run[0] in self.twins}
        copies = {run: twin for run, twin in twins.items() if twin in asked or self.folder.result(twin)}
        self._fill([run for run in runs if run not in copies])
        for run, twin in copies.items():
            if summary := self.folder.result(twin):
                self.folder.store(run, self.job(run).labelled(summary))

    def _fill(self, runs: Sequence[Run]) -> None:
        folder, progress = self.folder, self.execution.progress
        # A failure may have been the machine's, so it gets another try.
        missing = [run for run in runs if (folder.result(run) or {}).get("status") in (None, "failed")]
        if done := len(runs) - len(missing):
            self.execution.notify(f"{done} of {len(runs)} runs are in {folder.path} already.")
        progress(done, len(runs))
        if not missing:
            return
        counter = count(done + 1)
        given_up = {one.name: one.error for one in self.controllers.values() if one.error}

        def store(run: Run, summary: Summary, outputs: Path | None = None) -> None:
            folder.store(run, summary, outputs)
            self.made.append(run)
            progress(next(counter), len(runs))

        def worth_making() -> Iterator[Run]:
            for run in missing:
                if given_up and (error := given_up.get((job := self.job(run)).controller.name)):
                    store(run, job.failed(error))
                else:
                    yield run

        try:
            with self._spool() as spool, closing(self.make(worth_making(), spool)) as results:
                for run, summary in results:
                    store(run, summary, spool / run_name(run))
                    if self.is_contest and TOO_SLOW in (error := summary["error"] or ""):
                        given_up[self.job(run).controller.name] = f"not run, because in an earlier run of {error}"
        except KeyboardInterrupt:
            folder.write_table()
            raise

    @cached_property
    def _pool(self) -> pool.Pool:
        execution = self.execution
        return self.enter_context(pool.start(execution.jobs, execution.scheduler, execution.notify))

    def _bundle(self, job: Job) -> Bundle | None:
        """Return the user's SUMO files, if they have to be sent to a cluster."""
        sumo = job.scenario.sumo
        config, options, network = sumo.config, sumo.options, sumo.network
        if not self.execution.scheduler or not (config or options or network):
            return None
        if (key := (Path.cwd(), config, options, network)) not in self._bundles:
            self._bundles[key] = Bundle.of(Path(config) if config else None, options, network)
        return self._bundles[key]

    @contextmanager
    def _spool(self) -> Iterator[Path]:
        """Give a directory in which SUMO's files wait for their run to be stored."""
        with self.folder.files.drafts() as drafts:
            (spool := drafts.resolve() / "spool").mkdir()
            try:
                yield spool
            except BaseException:
                self.close()  # The workers would go on writing there.
                raise
            shutil.rmtree(spool)


def step_limit(cells: Iterable[Scenario]) -> float:
    """Return the longest time limit of any cell, where 0 stands for none."""
    limits = {cell.control.step_limit_s for cell in cells}
    return max(limits) if all(limits) else 0.0


def figures_of(summary: Summary) -> str:
    """Return what a repeated run has in common with this one: all but the real time that it took."""
    return json.dumps(summary | dict.fromkeys(Stopwatch().figures()), sort_keys=True)


def note_copies(rows: Iterable[Summary]) -> None:
    finished = [figures_of(row | {"seed": None}) for row in rows if row["status"] == "finished"]
    if copies := len(finished) - len(set(finished)):
        notify(
            f"{copies} of {len(finished)} runs repeat the figures of another seed exactly. If the seed changes "
            "nothing in this scenario, they are one run, and the intervals are too narrow"
        )
