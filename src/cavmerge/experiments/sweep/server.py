"""The inside of a worker.

A user's controller can change anything in its process: a module's globals, the random generators, even cavmerge's own
classes. So each of its runs has a process of its own. On Linux that is a fork of the worker, which has the libraries
loaded already. Elsewhere forking is not safe, and the worker ends after the run.
"""

import importlib
import os
import pickle
import queue
import signal
import sys
import tempfile
import threading
import warnings
from contextlib import suppress
from pathlib import Path
from typing import NoReturn

from cavmerge.bridge.process import configuration, installation
from cavmerge.bridge.process.notices import Notice
from cavmerge.bridge.step import faults
from cavmerge.errors import CavmergeError, ControllerError
from cavmerge.experiments import child
from cavmerge.experiments.controllers import resolve
from cavmerge.experiments.supervision.guard import Guard
from cavmerge.experiments.sweep import origin
from cavmerge.experiments.sweep.parcel import unpacked
from cavmerge.experiments.sweep.reads import Reads
from cavmerge.experiments.sweep.worker import Answer, Reply, Request
from cavmerge.experiments.user_files import file_of, is_users

_OWN_THREADS = 2


def serve() -> None:
    """Answer requests until standard input closes, which it also does when the parent is killed."""
    requests, answers = child.take_streams()
    warnings.simplefilter("ignore", Notice)  # The sweep has given them.
    Guard.owns_process = Guard.is_worker = True
    waiting: queue.SimpleQueue[Request] = queue.SimpleQueue()
    forks, software = _Forks(), origin.software()

    def listen() -> None:
        try:
            while True:
                waiting.put(pickle.load(requests))
        finally:
            forks.exit()

    threading.Thread(target=listen, daemon=True).start()
    while True:
        request = waiting.get()
        reply: Reply
        if request.software != software:
            said = f"a worker has other software than this sweep: {software} there, {request.software} here"
            reply = CavmergeError(said), True
        elif request.task.controller.is_built_in:
            reply = _work(request), True
        elif forks.prepare():
            reply = forks.run(request), True
        else:
            reply = _work(request), False
        try:
            pickle.dump(reply, answers)
            answers.flush()
        except BrokenPipeError:  # The parent was killed as the run ended.
            forks.exit()


class _Forks:
    """Runs one request at a time in a fork, which leads a process group of its own."""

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

    def run(self, request: Request) -> Answer | Exception | int:
        with tempfile.TemporaryFile() as file, warnings.catch_warnings():
            warnings.filterwarnings("ignore", ".*multi-threaded.*", DeprecationWarning)  # The other one only listens.
            with self._lock:
                if not (pid := os.fork()):
                    _work_in_fork(request, file.fileno())
                os.setpgid(pid, pid)
                self._running = pid
            with suppress(ChildProcessError):  # `exit` has reaped it, and holds the lock until the worker is gone.
                os.waitid(os.P_PID, pid, os.WEXITED | os.WNOWAIT)  # Until it is reaped, its number is not reused.
            with self._lock:
                status = self._end()
            file.seek(0)
            with suppress(EOFError, pickle.UnpicklingError):
                loaded: tuple[Answer | Exception, list[str]] = pickle.load(file)
                answer, self._libraries = loaded
                return answer
            return status

    def exit(self) -> NoReturn:
        """End the run and the worker. The lock is kept, so that the main thread neither answers nor forks again."""
        with self._lock:
            try:
                self._end()
            finally:
                os._exit(0)

    def _end(self) -> int:
        """Kill the run, with every process that it has started, and return its exit status."""
        pid, self._running = self._running, None
        if pid is None:
            return 0
        with suppress(OSError):
            os.killpg(pid, signal.SIGKILL)
        return os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])


def _work_in_fork(request: Request, descriptor: int) -> NoReturn:
    try:
        os.setpgid(0, 0)
        if numpy := sys.modules.get("numpy.random"):
            numpy.seed()  # Otherwise every fork would draw the same numbers.
        before, package = set(sys.modules), request.task.controller.package
        answer = _work(request)
        files = {name: file_of(module) for name, module in list(sys.modules.items()) if name not in before}
        libraries = [name for name, file in files.items() if file and not is_users(file, package)]
        with os.fdopen(descriptor, "wb") as file:
            pickle.dump((answer, libraries), file)
        sys.stdout.flush()
        sys.stderr.flush()
    finally:
        os._exit(1)


def _work(request: Request) -> Answer | Exception:
    task, parcel = request.task, request.task.controller
    try:
        if parcel.is_built_in:
            return Answer(task.function(resolve(parcel.name), *task.arguments))
        with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            root = Path(folder).resolve() if request.is_remote else None
            with unpacked(parcel, root) as (factory, finder):
                reads = Reads(parcel.package, root)
                try:
                    value, failure = task.function(factory, *task.arguments), None
                except ControllerError as error:
                    value, failure = None, str(error)
                return Answer(value, failure, reads.files(finder.loaded))
    except ControllerError as error:
        return Answer(failure=str(error))
    except (CavmergeError, OSError) as error:
        return error
    except Exception as error:
        return Answer(failure=f"{parcel.name}: cavmerge failed: {faults.describe(error)}")
