"""One command's work in the folder of a sweep or a benchmark: have workers make runs, and store each as it comes."""

import json
import shutil
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from cavmerge.bridge.process.bundle import Bundle
from cavmerge.errors import InputError, notify
from cavmerge.experiments.interrupt import stop_requests
from cavmerge.experiments.supervision.guard import Stopwatch
from cavmerge.experiments.supervision.sentinel import TOO_SLOW
from cavmerge.experiments.sweep.job import Job
from cavmerge.experiments.workers import pool
from cavmerge.results.measures.summary import Summary
from cavmerge.results.storage.sweep_folder import Run, SweepFolder, run_name
from cavmerge.scenario.settings import Scenario

JobMaker = Callable[[Run], Job]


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
    """Its workers start when the first run is asked for, and end with the `with` block."""

    def __init__(self, folder: SweepFolder, execution: Execution) -> None:
        super().__init__()
        self.folder, self.execution = folder, execution
        self._bundles: dict[object, Bundle] = {}

    def make(
        self, jobs: Iterable[tuple[Run, Job]], spool: Path | None = None
    ) -> Generator[tuple[Run, Summary], None, None]:
        """Yield each run's summary as it is finished. SUMO's own files go to `spool`, under the job's name."""
        tasks = (((run, job), job.task(self._bundle(job), spool and spool / job.name)) for run, job in jobs)
        with stop_requests() as stop:
            for (run, job), answer in self._pool.results(tasks, stop):
                yield run, job.summary(answer, spool and spool / job.name)
        if stop:
            raise KeyboardInterrupt

    def fill(self, runs: Sequence[Run], job: JobMaker, give_up_on_hangs: bool = False) -> list[Run]:
        """Make and store those of `runs` that the folder lacks, and return them in the order in which they ended.

        With `give_up_on_hangs`, a controller that has run over its time limit gets no further runs.
        """
        folder, progress, total = self.folder, self.execution.progress, len(runs)
        # A failure may have been the machine's, so it gets another try.
        missing = [run for run in runs if (folder.result(run) or {}).get("status") in (None, "failed")]
        if done := total - len(missing):
            self.execution.notify(f"{done} of {total} runs are in {folder.path} already.")
        progress(done, total)
        made: list[Run] = []
        hung: dict[str, str] = {}

        def jobs() -> Iterator[tuple[Run, Job]]:
            for run in missing:
                one = job(run)
                if earlier := hung.get(one.controller.name):
                    folder.store(run, one.failed(f"not run, because in an earlier run of {earlier}"))
                    made.append(run)
                else:
                    yield run, one

        if not missing:
            return made
        try:
            with self._spool() as spool, closing(self.make(jobs(), spool)) as results:
                for run, summary in results:
                    folder.store(run, summary, spool / run_name(run))
                    made.append(run)
                    if give_up_on_hangs and TOO_SLOW in (summary["error"] or ""):
                        hung[job(run).controller.name] = summary["error"]
                    progress(done + len(made), total)
        except KeyboardInterrupt:
            folder.write_table()
            raise
        return made

    @cached_property
    def _pool(self) -> pool.Pool:
        execution = self.execution
        return self.enter_context(pool.start(execution.jobs, execution.scheduler, execution.notify))

    def _bundle(self, job: Job) -> Bundle | None:
        """Return the user's SUMO files, if they have to be sent to a cluster."""
        config, options = job.scenario.sumo.config, job.scenario.sumo.options
        if not self.execution.scheduler or not (config or options):
            return None
        if (key := (Path.cwd(), config, options)) not in self._bundles:
            self._bundles[key] = Bundle.of(Path(config) if config else None, options)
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
