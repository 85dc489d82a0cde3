"""A long-lived child that runs one task after another. Each thread of a sweep keeps one, here or on a Dask worker.

A user's controller can change anything in its process: a module's globals, the random generators, even cavmerge's own
classes. So each of its runs has a process of its own. On Linux that is a fork of the worker, which has the libraries
loaded already. Elsewhere forking is not safe, and the worker ends after the run.
"""

import ctypes
import gc
import importlib
import os
import pickle
import signal
import sys
import tempfile
import threading
import warnings
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NoReturn

from cavmerge.bridge.process import configuration, installation
from cavmerge.bridge.step import faults
from cavmerge.errors import CavmergeError, ControllerError, Notice
from cavmerge.experiments.assembly import Assembly
from cavmerge.experiments.supervision.guard import Guard
from cavmerge.experiments.workers.child import Child, Crash, Parent, kill_group
from cavmerge.experiments.workers.parcel import Parcel, list_opened, unpacked
from cavmerge.experiments.workers.software import software
from cavmerge.user_files import file_of, is_users

ATTEMPTS = 2  # The second tells a run that crashes its worker from a worker that was killed.
_GRACE = 2.0  # s for a worker to kill its run and end
_OWN_THREADS = 2
_PR_SET_PDEATHSIG = 1  # Asks Linux for a signal when the parent process dies.


@dataclass(frozen=True)
class Task:
    """A worker calls `function(assembly, *arguments)`, where the `Assembly` makes the controller."""

    function: Callable[..., Any]
    arguments: tuple[Any, ...]
    controller: Parcel
    plugins: Mapping[str, object] = field(default_factory=dict)
    """The settings of `[parts]` and `[args]`."""
    lists_files: bool = False
    """Whether the answer is to say what the controller has opened."""
    is_remote: bool = False
    """Whether the worker may lack the user's files, and so has to work in a copy of the parcel's."""


@dataclass(frozen=True)
class Answer:
    """What became of a task."""

    value: Any = None
    failure: str | None = None
    """Why there is no value: the controller has exited, has crashed the process, or could not be interrupted."""
    opened: frozenset[Path] = frozenset()
    """What the controller has looked for, by the paths on the user's machine: see `list_opened`."""


class Worker:
    """The handle on one such process, which is started when it is needed and replaced when it dies."""

    def __init__(self, shares_input: bool = False) -> None:
        """With `shares_input`, a run reads this process's standard input, so that a debugger in it can be used."""
        self._child: Child | None = None
        self._shares_input = shares_input
        self._closed, self._lock = False, threading.Lock()

    def run(self, task: Task, wanted: dict[str, str]) -> Answer:
        """Run a task, or raise an error if the worker has other software than is `wanted`."""
        failure = "the worker was closed"
        for _ in range(ATTEMPTS):
            with self._lock:
                if self._closed:
                    break
                if not (self._child and self._child.is_usable):
                    self._child = Child(serve, _GRACE, self._shares_input)
                child = self._child
            try:
                return _ask(child, task, wanted)
            except Crash as crash:
                failure = crash.controller_did or f"{task.controller.name}: SUMO or cavmerge failed"
                failure += "" if crash.hung else f", so the run crashed its worker: {crash.cause}"
                failure = f"{failure}\n{crash.sumo_says}".strip()
                if crash.hung:
                    break
        return Answer(failure=failure)

    def close(self) -> None:
        """End the process, and whatever its run has started. Any thread may call this."""
        with self._lock:
            self._closed = True
        if self._child:
            self._child.close()


def _ask(child: Child, task: Task, wanted: dict[str, str]) -> Answer:
    reply: tuple[Answer | Exception | int, bool] = child.ask((task, wanted))
    answer, takes_more = reply
    if not takes_more:
        child.close()
    if isinstance(answer, int):  # The exit status of a fork that has died.
        raise child.explain(answer)
    if isinstance(answer, Exception):
        raise answer
    return answer


# The rest runs in the child.


def serve() -> None:
    forks = _Forks()
    parent = Parent(before_exit=forks.stop)
    warnings.simplefilter("ignore", Notice)  # The sweep has given them.
    Guard.owns_process = Guard.is_worker = True
    own_software = software()
    for task, wanted in parent.messages:
        if wanted != own_software:
            said = f"a worker has other software than this sweep: {own_software} there, {wanted} here"
            parent.answer((CavmergeError(said), True))
        elif task.controller.is_built_in:
            parent.answer((_work(task), True))
        elif forks.prepare():
            parent.answer((forks.run(task), True))
        else:
            parent.answer((_work(task), False))


class _Forks:
    """Runs one task at a time in a fork, which leads a process group of its own."""

    def __init__(self) -> None:
        self._running: int | None = None
        self._lock = threading.Lock()
        self._libraries: list[str] = []
        """Those that the last run had to import."""

    def prepare(self) -> bool:
        """Load what the next run is likely to need, and tell whether it is safe to fork."""
        if sys.platform != "linux":
            return False
        with suppress(Exception):  # The run will explain it.
            installation.import_libsumo()
            configuration.file_options()
        while self._libraries:
            with suppress(BaseException):
                importlib.import_module(self._libraries.pop(0))
        with suppress(OSError):  # A fork would lack a library's own threads.
            return len(list(Path("/proc/self/task").iterdir())) <= _OWN_THREADS
        return False

    def run(self, task: Task) -> Answer | Exception | int:
        """Return the answer, an error to raise, or the exit status of a run that died."""
        with tempfile.TemporaryFile() as file, warnings.catch_warnings():
            warnings.filterwarnings("ignore", ".*multi-threaded.*", DeprecationWarning)  # The other one only listens.
            with self._lock:
                if not (pid := os.fork()):
                    _work_in_fork(task, file.fileno())
                os.setpgid(pid, pid)
                self._running = pid
            with suppress(ChildProcessError):  # `stop` has reaped it.
                os.waitid(os.P_PID, pid, os.WEXITED | os.WNOWAIT)  # Until it is reaped, its number is not reused.
            with self._lock:
                status = self._end()
            file.seek(0)
            with suppress(EOFError, pickle.UnpicklingError):
                loaded: tuple[Answer | Exception, list[str]] = pickle.load(file)
                answer, self._libraries = loaded
                return answer
            return status

    def stop(self) -> None:
        """End the run. The lock is kept for good, so that the main thread neither answers nor forks again."""
        self._lock.acquire()
        self._end()

    def _end(self) -> int:
        """Kill the run, with every process that it has started, and return its exit status."""
        pid, self._running = self._running, None
        if pid is None:
            return 0
        kill_group(pid)
        return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])


def _work_in_fork(task: Task, descriptor: int) -> NoReturn:
    try:
        gc.freeze()  # A collection would write to every inherited object, and so copy the worker's memory.
        os.setpgid(0, 0)
        ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL)  # A worker that is killed cannot end its fork.
        if numpy := sys.modules.get("numpy.random"):
            numpy.seed()  # Otherwise every fork would draw the same numbers.
        before = set(sys.modules)
        answer = _work(task)
        files = {name: file_of(module) for name, module in list(sys.modules.items()) if name not in before}
        libraries = [name for name, file in files.items() if file and not is_users(file, *task.controller.packages)]
        with os.fdopen(descriptor, "wb") as file:
            pickle.dump((answer, libraries), file)
        sys.stdout.flush()
        sys.stderr.flush()
    finally:
        os._exit(1)


def _work(task: Task) -> Answer | Exception:
    parcel = task.controller
    opened: set[Path] = set()
    try:
        if parcel.is_built_in:
            return Answer(task.function(Assembly(parcel.name, task.plugins), *task.arguments))
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            root = Path(folder).resolve() if task.is_remote else None
            if task.lists_files:
                list_opened(opened, root)
            with unpacked(parcel, root) as find:
                value = task.function(Assembly(parcel.name, task.plugins, find), *task.arguments)
                return Answer(value, opened=frozenset(opened))
    except ControllerError as error:
        return Answer(failure=str(error), opened=frozenset(opened))
    except (CavmergeError, OSError) as error:
        return error
    except Exception as error:
        return Answer(failure=f"{parcel.name}: cavmerge failed: {faults.describe(error)}")
