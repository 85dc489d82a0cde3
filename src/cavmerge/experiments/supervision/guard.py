"""Time a controller's calls, turn an exit or a hang into an error, and let Ctrl-C through to a stuck one."""

import json
import mmap
import os
import signal
import subprocess
import sys
import tempfile
import threading
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from time import perf_counter
from types import FrameType
from typing import IO, Any, ClassVar, NoReturn, Self

from cavmerge.bridge.process import installation
from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.control.traffic import Controller, Traffic
from cavmerge.errors import Unresponsive
from cavmerge.experiments.supervision import sentinel
from cavmerge.experiments.supervision.sentinel import CALL, LOADING, OVERRAN, SIZE, TIME, VERDICT
from cavmerge.user_files import own_frames, whereabouts

_FILE = "cavmerge-guard-"
_NUDGE: int = getattr(signal, "SIGURG", 0)  # Hardly any program uses it, and by default it is ignored.
_DEBUGGERS = ("bdb", "pydevd", "_pydevd_bundle")


class Stopped(BaseException):
    """Ctrl-C or SIGTERM has ended a controller's call. No `except Exception` in the controller can catch it."""


class _Overdue(BaseException):
    """Raised inside a controller that is over its time limit."""


class StandIn:
    """A controller with another `step`. The loop also reads attributes of the real one, such as `sumo_merges`."""

    def __init__(self, controller: Controller, step: Callable[[Controller, Traffic], Any]) -> None:
        self._controller, self.step = controller, partial(step, controller)

    def __getattr__(self, name: str) -> object:
        return getattr(self._controller, name)


class Stopwatch:
    """Keeps the mean and the longest time of the steps of the controllers that `timing` makes."""

    def __init__(self) -> None:
        self._steps, self._total, self._longest = 0, 0.0, 0.0

    def timing(self, factory: ControllerFactory) -> ControllerFactory:
        return lambda context: StandIn(factory(context), self._step)

    def figures(self) -> dict[str, float | None]:
        if not self._steps:
            return {"compute_ms": None, "compute_max_ms": None}
        return {
            "compute_ms": round(1e3 * self._total / self._steps, 6),
            "compute_max_ms": round(1e3 * self._longest, 6),
        }

    def _step(self, controller: Controller, traffic: Traffic) -> Any:
        start = perf_counter()
        commands = controller.step(traffic)
        seconds = perf_counter() - start
        self._steps += 1
        self._total += seconds
        self._longest = max(self._longest, seconds)
        return commands


class Guard:
    """Within its context, calls made through it have a time limit and cannot end the process unnoticed."""

    owns_process: ClassVar[bool] = False
    """True in the command and in a worker, where a controller that cannot be interrupted may be killed with it."""
    is_worker: ClassVar[bool] = False
    """True where another process reports such an end, from `last_words`."""
    inside: ClassVar[bool] = False
    """Whether a controller's own code is running at this moment."""

    def __init__(self, name: str, limit: float, stop: Sequence[int] = ()) -> None:
        self._name, self._limit, self._stop = name, limit, stop
        self._calls = 0

    def __enter__(self) -> Self:
        with ExitStack() as stack:
            file = stack.enter_context(_shared_file(self._name, self._limit))
            self._state = memoryview(mmap.mmap(file.fileno(), SIZE)).cast("d")
            stack.callback(self._state.obj.close)  # type: ignore[attr-defined]
            stack.callback(self._state.release)
            if threading.current_thread() is threading.main_thread():  # Only it gets signals.
                for number in filter(None, (_NUDGE, signal.SIGINT, signal.SIGTERM)):
                    stack.enter_context(self._handling(number))
                stack.enter_context(self._sentinel(file.name))
            if Guard.owns_process and not Guard.is_worker:
                stack.enter_context(_without_sudden_exit())
            self._stack = stack.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self._stack.close()

    def guarding(self, factory: ControllerFactory) -> ControllerFactory:
        def step(controller: Controller, traffic: Traffic) -> Any:
            return self.call(traffic.time, controller.step, traffic)

        return lambda context: StandIn(self.call(LOADING, factory, context), step)

    def call(self, time: float, function: Callable[[Any], Any], argument: object) -> Any:
        """Call the controller's code for the step at `time`, or for `LOADING`."""
        state = self._state
        self._calls += 1
        try:
            try:
                state[TIME], state[CALL], Guard.inside = time, self._calls, True
                if self._stop:
                    raise Stopped
                result = function(argument)
            finally:
                Guard.inside, state[CALL] = False, 0
        except (Exception, Stopped):
            raise
        except BaseException as error:
            Guard.inside, state[CALL] = False, 0  # A signal may have cut the first attempt short.
            if isinstance(error, KeyboardInterrupt) and not Guard.is_worker:  # Only there is it surely its own.
                raise
            raise self._fault(time, error) from error
        if state[VERDICT] == OVERRAN:  # It has caught the interruption, and returned late.
            raise Unresponsive(sentinel.last_words(self._name, self._limit, time, OVERRAN))
        return result

    def _fault(self, time: float, error: BaseException) -> Unresponsive:
        frames = [one for one in traceback.extract_tb(error.__traceback__) if one.filename != __file__]
        where = whereabouts(own_frames(error) or frames[-1:])
        if isinstance(error, _Overdue):
            return Unresponsive(sentinel.last_words(self._name, self._limit, time, OVERRAN) + where)
        what = f"called exit({error.code!r})" if isinstance(error, SystemExit) else f"failed: {type(error).__name__}"
        return Unresponsive(f"{self._name}: {sentinel.moment(time)} the controller {what}{where}")

    @contextmanager
    def _handling(self, number: int) -> Iterator[None]:
        before = signal.getsignal(number)

        def handle(number: int, frame: FrameType | None) -> None:
            if callable(before):
                before(number, frame)
            if Guard.inside and self._stop:
                raise Stopped
            if Guard.inside and _is_debugged(frame):  # The rest of this call has no limit.
                self._state[CALL] = self._state[VERDICT] = 0
            elif Guard.inside and self._state[VERDICT] == OVERRAN:
                raise _Overdue

        if before is None or not (number == _NUDGE or callable(before)):
            yield
            return
        signal.signal(number, handle)
        try:
            yield
        finally:
            signal.signal(number, before)

    @contextmanager
    def _sentinel(self, file: str) -> Iterator[None]:
        arguments = (file, self._name, self._limit, os.getpid(), int(_NUDGE), Guard.owns_process)
        process = subprocess.Popen(
            [sys.executable, "-I", "-S", sentinel.__file__, *map(str, arguments)],
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL if Guard.is_worker else None,
            **installation.OWN_PROCESS_GROUP,
        )
        assert process.stdin
        with process, ExitStack() as stack:
            stack.callback(process.kill)
            if Guard.owns_process and _NUDGE:
                os.set_blocking(process.stdin.fileno(), False)
                stack.callback(signal.set_wakeup_fd, signal.set_wakeup_fd(process.stdin.fileno()))
            yield


def last_words(scratch: Path) -> tuple[str, bool] | None:
    """If a process with this scratch folder has died in a controller's call, say so, and tell whether it hung."""
    found = None
    for file in scratch.glob(f"{_FILE}*"):
        with suppress(OSError, ValueError, TypeError):
            content = file.read_bytes()
            file.unlink()
            state, (name, limit) = memoryview(content[:SIZE]).cast("d"), json.loads(content[SIZE:])
            if state[CALL]:
                found = sentinel.last_words(name, limit, state[TIME], state[VERDICT]), bool(state[VERDICT])
    return found


@contextmanager
def _shared_file(name: str, limit: float) -> Iterator[IO[bytes]]:
    file = tempfile.NamedTemporaryFile(prefix=_FILE, delete=False)  # noqa: SIM115  Windows would not share it.
    try:
        with file:
            file.write(bytes(SIZE) + json.dumps([name, limit]).encode())
            file.flush()
            yield file
    finally:
        with suppress(OSError):
            Path(file.name).unlink()


@contextmanager
def _without_sudden_exit() -> Iterator[None]:
    """Let `os._exit` in a controller raise as `sys.exit` does. It could otherwise end the command with status 0."""
    leave, owner = os._exit, os.getpid()

    def refuse(status: int) -> NoReturn:
        if Guard.inside and os.getpid() == owner:
            raise SystemExit(status)
        leave(status)

    os._exit = refuse
    try:
        yield
    finally:
        os._exit = leave


def _is_debugged(frame: FrameType | None) -> bool:
    modules = (str(one.f_globals.get("__name__")) for one, _ in traceback.walk_stack(frame))
    return any(module.partition(".")[0] in _DEBUGGERS for module in modules)
