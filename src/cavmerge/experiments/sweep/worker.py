"""A long-lived process that runs one task after another.

libsumo holds one simulation per process, and a crash in it takes the process along. So each thread of a sweep,
local or on a Dask worker, keeps one such child. They talk in pickles over the child's standard streams.
"""

import pickle
import shutil
import subprocess
import tempfile
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from cavmerge.bridge.process import installation, launch
from cavmerge.experiments import child
from cavmerge.experiments.simulation import LOG
from cavmerge.experiments.supervision.guard import last_words
from cavmerge.experiments.sweep.parcel import Parcel
from cavmerge.experiments.sweep.reads import Files

ATTEMPTS = 2  # The second tells a run that crashes its worker from a worker that was killed.
_EXIT_WAIT = 2.0  # s between the end of a worker's pipe and that of its process


@dataclass(frozen=True)
class Task:
    """A worker calls `function(factory, *arguments)`, where `factory` makes the controller."""

    function: Callable[..., Any]
    arguments: tuple[Any, ...]
    controller: Parcel


@dataclass(frozen=True)
class Answer:
    """What became of a task."""

    value: Any = None
    failure: str | None = None
    """Why there is no value: the controller has exited, has crashed the process, or could not be interrupted."""
    files: Files = field(default_factory=dict)
    """The user's files that the controller has imported or read."""


@dataclass(frozen=True)
class Request:
    """A task on its way to a worker."""

    task: Task
    software: dict[str, str]
    is_remote: bool = False


Reply = tuple[Answer | Exception | int, bool]
"""An answer, an error to raise, or the exit status of a run that died; and whether the worker can take more."""


class Worker:
    """The handle on one such process, which is started when it is needed and replaced when it dies."""

    def __init__(self) -> None:
        self._process: subprocess.Popen[bytes] | None = None
        self._scratch = tempfile.TemporaryDirectory(prefix="cavmerge-", ignore_cleanup_errors=True)
        self._closed, self._lock = False, threading.Lock()

    def run(self, request: Request) -> Answer:
        failure = "the worker was closed"
        for _ in range(ATTEMPTS):
            with self._lock:
                if self._closed:
                    break
                process = self._process = self._process or child.spawn(_SERVER, "serve", self._scratch.name)
            answer = self._ask(process, request)
            if isinstance(answer, Answer):
                return answer
            if isinstance(answer, Exception):
                raise answer
            failure, hung = self._explain(request.task.controller.name, answer)
            if hung:
                break
        return Answer(failure=failure)

    def close(self) -> None:
        """End the process, and whatever its run has started. Any thread may call this."""
        with self._lock:
            self._closed = True
        self._end()
        self._scratch.cleanup()

    def _ask(self, process: subprocess.Popen[bytes], request: Request) -> Answer | Exception | int | None:
        assert process.stdin and process.stdout
        reply: tuple[Answer | Exception | int | None, bool] = (None, False)
        try:
            process.stdin.write(pickle.dumps(request))
            process.stdin.flush()
            reply = pickle.load(process.stdout)
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            with suppress(subprocess.TimeoutExpired):  # Killing it would replace its own exit status.
                reply = process.wait(_EXIT_WAIT), False
        if not reply[1]:
            self._end()
        return reply[0]

    def _explain(self, name: str, status: int | None) -> tuple[str, bool]:
        """Say how a run has died, with SUMO's last words, and tell whether it hung."""
        scratch = Path(self._scratch.name)
        cause = "no readable answer" if status is None else installation.describe_exit(status)
        text, hung = last_words(scratch) or (f"{name}: SUMO or cavmerge failed", False)
        text += "" if hung else f", so the run crashed its worker: {cause}"
        with suppress(OSError):  # The sweep may be closing the folder.
            for log in list(scratch.glob(f"*/{LOG}")):
                text = f"{text}\n{launch.sumo_says(log)}".strip()
                shutil.rmtree(log.parent)
        return text, hung

    def _end(self) -> None:
        with self._lock:
            process, self._process = self._process, None
        if process is not None:
            child.end(process)


_SERVER = f"{__package__}.server"
