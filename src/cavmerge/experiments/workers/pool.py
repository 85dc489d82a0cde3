"""Run tasks on workers: on this machine's cores, or on a Dask cluster."""

import os
import queue
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import dataclass
from itertools import islice
from typing import TypeVar

from cavmerge.experiments.workers.software import software
from cavmerge.experiments.workers.worker import Answer, Task, Worker

MAX_JOBS = 1024
_POLL = 0.2  # s between looks at Ctrl-C

Key = TypeVar("Key")


@dataclass(frozen=True)
class Pool:
    """Workers that stay warm for as long as the context that gave it."""

    submit: Callable[[Task], "Future[Answer]"]
    capacity: Callable[[], int]
    """How many tasks to keep submitted. It bounds the memory of a sweep of any size."""

    def results(self, tasks: Iterable[tuple[Key, Task]], stop: Sequence[int] = ()) -> Iterator[tuple[Key, Answer]]:
        """Yield each task's key and answer as it is finished, until `stop` is no longer empty."""
        waiting, pending = iter(tasks), dict["Future[Answer]", Key]()
        while not stop:
            for key, task in islice(waiting, max(0, self.capacity() - len(pending))):
                pending[self.submit(task)] = key
            if not pending:
                return
            finished = wait(pending, _POLL, FIRST_COMPLETED).done
            for future in sorted(finished, key=lambda future: future.exception() is not None):
                yield pending.pop(future), future.result()


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def start(
    jobs: int | None = None, scheduler: str | None = None, notify: Callable[[str], None] = lambda message: None
) -> AbstractContextManager[Pool]:
    """Use the Dask scheduler at that address, or else `jobs` local workers, by default one for each core.

    One job alone gets the standard input, so that `breakpoint()` works in it.
    """
    return _on_cluster(scheduler, notify) if scheduler else local(jobs or cores(), shares_input=jobs == 1)


@contextmanager
def local(count: int, shares_input: bool = False) -> Iterator[Pool]:
    idle: queue.LifoQueue[Worker] = queue.LifoQueue()  # The one that has just been used is surely warm.
    own_software = software()

    def run(task: Task) -> Answer:
        worker = idle.get()
        try:
            return worker.run(task, own_software)
        finally:
            idle.put(worker)

    with ExitStack() as stack:
        threads = ThreadPoolExecutor(count)
        stack.callback(threads.shutdown, cancel_futures=True)
        for _ in range(count):
            worker = Worker(shares_input)
            stack.callback(worker.close)
            idle.put(worker)
        yield Pool(lambda task: threads.submit(run, task), lambda: 2 * count)


@contextmanager
def _on_cluster(address: str, notify: Callable[[str], None]) -> Iterator[Pool]:
    from cavmerge.experiments.workers.cluster import connect

    with connect(address, notify) as cluster:
        yield Pool(cluster.submit, cluster.capacity)
