"""A child process and its parent, which talk in pickles over the child's standard streams.

libsumo holds one simulation in a process, and a crash in it takes the process along. So sweeps and the learning
environments simulate in children. `multiprocessing` is not used, because it would run the user's script again in each
child, and its children outlive a parent that is killed.
"""

import os
import pickle
import queue
import shutil
import signal
import subprocess
import sys
import tempfile
import threading
import weakref
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from cavmerge.bridge.process import installation, launch
from cavmerge.bridge.process.kept import LOG
from cavmerge.experiments.supervision.guard import last_words

_EXIT_WAIT = 2.0  # s between the end of a child's pipe and that of its process
_GOODBYE = None
_INPUT = "CAVMERGE_PARENT_INPUT"  # names the descriptor of the parent's standard input


@dataclass(eq=False)
class Crash(Exception):
    """A run has died with its process."""

    cause: str
    """The exit status or the signal, in words."""
    sumo_says: str
    controller_did: str | None
    """What a user's controller did, if the process died inside one."""
    hung: bool


class Child:
    """The parent's end. The process ends when this is closed or collected, and when the parent dies."""

    def __init__(self, main: Callable[[], None], grace: float, shares_input: bool = False) -> None:
        """The child calls `main`, which makes a `Parent`. At the close, it gets `grace` seconds to end by itself."""
        self._scratch, self._owner = Path(tempfile.mkdtemp(prefix="cavmerge-")), os.getpid()
        path = os.pathsep.join(str(Path(entry).absolute()) for entry in installation.search_path())
        # The numerical libraries' thread pools would only compete with the other workers.
        variables = {"PYTHONPATH": path, "TMPDIR": str(self._scratch), "OPENBLAS_NUM_THREADS": "1"}
        # The child's own standard input carries the messages. Windows cannot hand on a further descriptor.
        shared = [os.dup(0)] if shares_input and sys.__stdin__ and sys.platform != "win32" else []
        variables[_INPUT] = str(shared[0]) if shared else ""
        self._process = subprocess.Popen(
            # Without -P, the current folder would come first on the path.
            [sys.executable, "-P", "-c", f"from {main.__module__} import {main.__name__} as main; main()"],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            env=os.environ | variables,
            pass_fds=shared,
            **installation.OWN_PROCESS_GROUP,
        )
        for descriptor in shared:
            os.close(descriptor)
        self.close = weakref.finalize(self, _end, self._process, self._scratch, self._owner, grace)
        """End the process and whatever it has started. Any thread may call this."""

    @property
    def is_usable(self) -> bool:
        """False once it is closed, and in a fork of the parent, which shares the pipes with their owner."""
        return self.close.alive and self._owner == os.getpid()

    def ask(self, message: object) -> Any:
        """Return the child's answer. If it dies instead, it is closed, and `Crash` is raised."""
        process, pickled = self._process, pickle.dumps(message)
        assert process.stdin and process.stdout
        try:
            process.stdin.write(pickled)
            process.stdin.flush()
            return pickle.load(process.stdout)
        except (EOFError, OSError, ValueError, pickle.UnpicklingError) as error:
            with suppress(subprocess.TimeoutExpired):  # Killing it would replace its own exit status.
                process.wait(_EXIT_WAIT)
            crash = self.explain(process.returncode)
            self.close()
            raise crash from error
        except BaseException:  # After Ctrl-C, the next answer would be the one to this message.
            process.kill()
            self.close()
            raise

    def explain(self, status: int | None) -> Crash:
        """Gather, and clear away, what a run that died with this exit status has left in the child's scratch folder."""
        cause = "no readable answer" if status is None else installation.describe_exit(status)
        said, controller_did, hung = [], None, False
        with suppress(OSError):  # Another thread may be closing the child.
            controller_did, hung = last_words(self._scratch) or (None, False)
            for log in list(self._scratch.glob(f"*/{LOG}")):
                said.append(launch.sumo_says(log))
                shutil.rmtree(log.parent)
        return Crash(cause, "\n".join(said), controller_did, hung)


class Parent:
    """The child's end. A thread listens, so that the parent's goodbye or death is noticed in the middle of a run too.

    That thread then calls `before_exit`, and ends the process with all that it has started.
    """

    def __init__(self, before_exit: Callable[[], None]) -> None:
        self._incoming, self._outgoing = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
        # On Windows, a library that looks at standard input as it loads waits for any read of it to end.
        with Path(os.devnull).open("rb") as nothing:
            os.dup2(nothing.fileno(), 0)
        if descriptor := os.environ.pop(_INPUT, None):
            sys.stdin = os.fdopen(int(descriptor))
            sys.stdin._CHUNK_SIZE = 1  # type: ignore[attr-defined]  # No run may read ahead into the next one's lines.
        os.dup2(2, 1)  # What a controller prints must not end up among the answers.
        self._waiting: queue.SimpleQueue[Any] = queue.SimpleQueue()
        self.messages: Iterator[Any] = iter(self._waiting.get, _GOODBYE)
        """They end when the parent has said goodbye, or is dead."""
        threading.Thread(target=self._listen, args=(before_exit,), daemon=True).start()

    def answer(self, answer: object) -> None:
        with suppress(BrokenPipeError):  # The parent is dead, which the listener notices too.
            self._outgoing.write(pickle.dumps(answer))
            self._outgoing.flush()

    def _listen(self, before_exit: Callable[[], None]) -> None:
        try:
            while (message := pickle.load(self._incoming)) is not _GOODBYE:
                self._waiting.put(message)
        finally:
            self._waiting.put(_GOODBYE)
            before_exit()
            kill_group(os.getpid())
            os._exit(0)


def kill_group(leader: int) -> None:
    """Kill the process group that this process leads. Windows has none."""
    if sys.platform != "win32":
        with suppress(OSError):
            os.killpg(leader, signal.SIGKILL)


def _end(process: subprocess.Popen[bytes], scratch: Path, owner: int, grace: float) -> None:
    if os.getpid() != owner:
        return
    assert process.stdin
    try:
        with suppress(OSError, subprocess.TimeoutExpired):
            # Closing the pipe would not be enough, because a fork of this process may hold it open.
            process.stdin.write(pickle.dumps(_GOODBYE))
            process.stdin.flush()
            process.wait(grace)
    finally:
        kill_group(process.pid)
        process.kill()
        with suppress(OSError), process:  # Leaving it closes the pipes.
            process.wait()
        shutil.rmtree(scratch, ignore_errors=True)
