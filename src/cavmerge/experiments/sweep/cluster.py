"""Run tasks on a Dask cluster, whose machines need not have the user's files."""

import logging
import threading
import uuid
from collections import defaultdict
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from cavmerge.errors import CavmergeError, InputError
from cavmerge.experiments.sweep import origin, reads
from cavmerge.experiments.sweep.parcel import Parcel
from cavmerge.experiments.sweep.worker import Answer, Request, Task, Worker
from cavmerge.experiments.user_files import absolute, is_users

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

    A controller's data files are not known in advance. So a run says which files it has looked for in vain, and if
    the user's machine has them, the run is made again with them. All later runs then get them too.
    """

    def __init__(self, client: Any, address: str) -> None:
        self._client, self._address = client, address
        self._token, self._software = uuid.uuid4().hex, origin.software()
        self._files: dict[str, dict[Path, bytes]] = {}
        """What is sent with each controller, by its name."""
        self._running: set[Any] = set()
        self._lock = threading.Lock()

    def submit(self, task: Task) -> "Future[Answer]":
        result: Future[Answer] = Future()
        self._send(task, result)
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
        with suppress(Exception):  # Without a scheduler, they end by themselves.
            if self._client.status == "running":
                self._client.cancel(list(self._running), callback_timeout=CONNECT_TIMEOUT)
                self._client.run(_close_workers, self._token, callback_timeout=CONNECT_TIMEOUT)

    def _lost(self) -> CavmergeError:
        return CavmergeError(
            f"the Dask scheduler at {self._address} was lost. The finished runs are kept, and the same command resumes."
        )

    def _send(self, task: Task, result: "Future[Answer]") -> None:
        import distributed

        parcel = task.controller
        with self._lock:
            if parcel.name not in self._files:
                self._files[parcel.name] = {}
                self._add(parcel, parcel.files)
            sent = replace(parcel, files=dict(self._files[parcel.name]))

        def settle(future: Any) -> None:
            self._running.discard(future)
            try:
                answer = future.result()
                if self._has_more(sent, answer):
                    self._send(task, result)
                else:
                    result.set_result(replace(answer, files=_known_here(answer.files)))
            except distributed.KilledWorker:
                result.set_result(Answer(failure=f"{parcel.name}: every Dask worker that took the run was lost"))
            except CavmergeError as error:
                result.set_exception(error)
            except BaseException as error:
                is_lost = future.status != "error"
                result.set_exception(self._lost() if is_lost else CavmergeError(f"the cluster failed: {error!r}"))

        request = Request(replace(task, controller=sent), self._software, is_remote=True)
        try:
            future = self._client.submit(_run, self._token, _Opaque(request), pure=False)
        except Exception as error:
            raise self._lost() from error
        self._running.add(future)
        future.add_done_callback(settle)

    def _has_more(self, sent: Parcel, answer: Answer) -> bool:
        """Take in the files that a run has missed, and tell whether there are any."""
        missed = [absolute(name) for name in reads.changed(answer.files)]
        wanted = [file for path in missed for file in (path.iterdir() if path.is_dir() else [path])]
        wanted += [file for path in missed if path.is_dir() for file in path.glob("*/*.py")]
        new = {file for file in wanted if file not in sent.files and file.is_file() and is_users(file, sent.package)}
        with self._lock:
            self._add(sent, {file: file.read_bytes() for file in new - self._files[sent.name].keys()})
        return bool(new)

    def _add(self, parcel: Parcel, files: dict[Path, bytes]) -> None:
        known = self._files[parcel.name]
        known |= files
        for module in (file for file in files if file.suffix == ".py" and parcel.folder):
            named = set(reads.named_files(module, files[module], parcel.folder or Path.cwd())) - known.keys()
            known |= {file: file.read_bytes() for file in named if is_users(file, parcel.package)}


def _known_here(files: reads.Files) -> reads.Files:
    """Leave out the files that only the cluster has, or that no machine has. Folders get their listing here."""
    here = {name: digest for name, digest in files.items() if Path(name).exists() or not Path(name).is_absolute()}
    return here | {name: reads.digest_now(Path(name)) for name in here if Path(name).is_dir()}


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


class _Opaque:
    """Keeps Dask from searching a request for tasks of its own, as it does with a dataclass."""

    def __init__(self, request: Request) -> None:
        self.request = request


# The rest runs on the cluster's machines.

_idle: defaultdict[str, dict[Worker, threading.Timer]] = defaultdict(dict)
"""By command, the workers that wait for a task, each with the timer that would end it."""
_busy: defaultdict[str, set[Worker]] = defaultdict(set)
_pool = threading.Lock()


def _run(token: str, opaque: _Opaque) -> Answer:
    """Run a request in a worker of this command, and end the worker if Dask cancels the task."""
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
        return worker.run(opaque.request)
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
