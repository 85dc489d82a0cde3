"""Run tasks on a Dask cluster, whose machines need not have the user's files."""

import logging
import os
import pickle
import threading
import uuid
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from cavmerge.errors import CavmergeError, InputError
from cavmerge.experiments.workers.parcel import WHOLE_FOLDER, Parcel, named_files
from cavmerge.experiments.workers.software import software
from cavmerge.experiments.workers.worker import Answer, Task, Worker
from cavmerge.user_files import is_users

CONNECT_TIMEOUT = 10  # s
_POLL = 0.2  # s between looks at whether a task is still wanted
_IDLE = 5.0  # s after which an unused worker ends, in case its command was killed


@contextmanager
def connect(address: str, notify: Callable[[str], None]) -> Iterator["Cluster"]:
    try:
        import distributed
    except ImportError as error:
        raise InputError("--scheduler needs Dask: in the checkout, run pip install '.[cluster]'") from error
    try:
        client = distributed.Client(address, timeout=CONNECT_TIMEOUT, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"no Dask scheduler answers at {address}: {error}") from error
    with _without_tracebacks(), client:
        cluster = Cluster(client, address)
        try:
            if not cluster.threads():
                notify(f"The scheduler at {address} has no workers yet; waiting for them.")
            yield cluster
        finally:
            cluster.release()


class Cluster:
    """One command's use of a cluster.

    A controller's data files are not known in advance. So its first task is also run on this machine, to list the
    files that it opens. If a later run looks for another that the user has, it is made again with that file.
    """

    def __init__(self, client: Any, address: str) -> None:
        self._client, self._address = client, address
        self._token, self._software = uuid.uuid4().hex, software()
        self._parcels: dict[tuple[str, str], Parcel] = {}
        """Each controller, by its name and its digest, with all that it is known to need."""
        self._running: set[Any] = set()
        self._lock = threading.Lock()
        self._local_worker, self._sender = Worker(), ThreadPoolExecutor(1)

    def submit(self, task: Task) -> "Future[Answer]":
        result: Future[Answer] = Future()
        self._sender.submit(self._send, task, result)  # The local run must not keep the caller from seeing Ctrl-C.
        return result

    def threads(self) -> int:
        try:
            if self._client.status == "running":
                threads = self._client.sync(self._client.scheduler.ncores, callback_timeout=3 * CONNECT_TIMEOUT)
                return int(sum(threads.values()))
        except Exception as error:
            raise self._lost() from error
        raise self._lost()

    def capacity(self) -> int:
        return 2 * max(1, self.threads())

    def release(self) -> None:
        """End this command's processes on every machine."""
        self._local_worker.close()
        self._sender.shutdown(cancel_futures=True)
        with suppress(Exception):  # Without a scheduler, they end by themselves.
            if self._client.status == "running":
                self._client.cancel(list(self._running), callback_timeout=CONNECT_TIMEOUT)
                self._client.run(_close_workers, self._token, callback_timeout=CONNECT_TIMEOUT)

    def _lost(self) -> CavmergeError:
        return CavmergeError(
            f"the Dask scheduler at {self._address} was lost. The finished runs are kept, and the same command resumes."
        )

    def _send(self, task: Task, result: "Future[Answer]") -> None:
        try:
            sent = replace(task, controller=self._with_files(task), lists_files=True, is_remote=True)
        except Exception as error:  # In this thread, nobody would see it.
            result.set_exception(CavmergeError(f"cannot send {task.controller.name} to the cluster: {error}"))
            return
        try:
            # As bytes, because Dask would search a dataclass for tasks of its own.
            future = self._client.submit(_run, self._token, pickle.dumps((sent, self._software)), pure=False)
        except Exception:
            result.set_exception(self._lost())
            return
        self._running.add(future)
        future.add_done_callback(lambda future: self._settle(sent, future, result))

    def _settle(self, sent: Task, future: Any, result: "Future[Answer]") -> None:
        import distributed

        self._running.discard(future)
        try:
            answer = future.result()
            if self._add(sent.controller, answer.opened) - {*sent.controller.files, *sent.controller.folders}:
                self._sender.submit(self._send, sent, result)
            else:
                result.set_result(answer)
        except distributed.KilledWorker:
            result.set_result(Answer(failure=f"{sent.controller.name}: every Dask worker that took the run was lost"))
        except CavmergeError as error:
            result.set_exception(error)
        except BaseException as error:
            is_lost = future.status != "error"
            result.set_exception(self._lost() if is_lost else CavmergeError(f"the cluster failed: {error!r}"))

    def _with_files(self, task: Task) -> Parcel:
        """Return the task's controller with all the files that it is known to need."""
        parcel = task.controller
        if (key := (parcel.name, parcel.digest)) not in self._parcels:
            self._parcels[key] = parcel
            if not parcel.is_built_in:
                paths = set(named_files(parcel))
                with suppress(CavmergeError, OSError):  # The run may need something that only the cluster has.
                    paths |= self._local_worker.run(replace(task, lists_files=True), self._software).opened
                self._add(parcel, paths)
        return self._parcels[key]

    def _add(self, parcel: Parcel, paths: Iterable[Path]) -> set[Path]:
        """From now on, send those of the paths that the user has, and return them. A folder itself is sent empty."""
        own = [path for path in paths if is_users(path, *parcel.packages) and not _is_private(path)]
        listed = [one for path in own if path.name == WHOLE_FOLDER for one in (path.parent, *path.parent.glob("*"))]
        files, folders = (set(filter(is_one, (*own, *listed))) for is_one in (os.path.isfile, os.path.isdir))
        with self._lock:
            known = self._parcels[key := (parcel.name, parcel.digest)]
            new = {file: file.read_bytes() for file in files - known.files.keys()}
            self._parcels[key] = replace(known, files=known.files | new, folders=known.folders | folders)
        return files | folders


def _is_private(path: Path) -> bool:
    """Libraries keep their caches and their keys in the home's hidden folders. Those stay on this machine."""
    return str(path).startswith(f"{Path.home()}{os.sep}.") and not path.is_relative_to(Path.cwd())


@contextmanager
def _without_tracebacks() -> Iterator[None]:
    """Dask's client logs one for each connection that breaks. The command's error says what has happened."""
    loggers = [logging.getLogger(f"distributed.{name}") for name in ("client", "batched", "core", "comm.core")]
    levels = [logger.level for logger in loggers]
    for logger in loggers:
        logger.setLevel(logging.CRITICAL + 1)
    try:
        yield
    finally:
        for logger, level in zip(loggers, levels, strict=True):
            logger.setLevel(level)


# The rest runs on the cluster's machines.

_idle: defaultdict[str, dict[Worker, threading.Timer]] = defaultdict(dict)
"""By command, the workers that wait for a task, each with the timer that would end it."""
_busy: defaultdict[str, set[Worker]] = defaultdict(set)
_pool = threading.Lock()


def _run(token: str, pickled: bytes) -> Answer:
    """Run a task in a worker of this command, and end the worker if Dask cancels the task."""
    import distributed

    dask, finished = distributed.get_worker(), threading.Event()
    state = dask.state.tasks[dask.get_current_task()]
    with _pool:
        worker, timer = _idle[token].popitem() if _idle[token] else (Worker(), None)
        _busy[token].add(worker)
    if timer:
        timer.cancel()

    def watch() -> None:
        while not finished.wait(_POLL):
            if state.state == "cancelled" or dask.status.name in ("closing", "closed"):
                with _pool:
                    _busy[token].discard(worker)
                worker.close()
                return

    threading.Thread(target=watch, daemon=True).start()
    try:
        return worker.run(*pickle.loads(pickled))
    finally:
        finished.set()
        with _pool:
            if worker in _busy[token]:
                _busy[token].remove(worker)
                timer = _idle[token][worker] = threading.Timer(_IDLE, _close_idle, (token, worker))
                timer.daemon = True
                timer.start()


def _close_idle(token: str, worker: Worker) -> None:
    with _pool:
        if _idle[token].pop(worker, None) is None:
            return
    worker.close()


def _close_workers(token: str) -> None:
    with _pool:
        workers = [*_idle.pop(token, ()), *_busy.pop(token, ())]
    for worker in workers:
        worker.close()
