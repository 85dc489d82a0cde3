"""An environment's handle on its worker.

libsumo holds one simulation per process, and takes over the process's output while it runs. In a child, it leaves
the trainer free to have more environments, to call `cavmerge.run`, to fork, and to outlive a crash of SUMO.
"""

import os
import pickle
import shutil
import subprocess
import tempfile
import weakref
from contextlib import suppress
from pathlib import Path
from typing import Any

import cloudpickle

from cavmerge.bridge.process import installation, launch
from cavmerge.errors import CavmergeError, InputError
from cavmerge.experiments import child
from cavmerge.experiments.simulation import LOG
from cavmerge.rl.task import Task

_GRACE = 10.0  # s for SUMO to write its outputs and quit


class Remote:
    """Starts the worker process, sends it requests, and ends it when the environment is closed or collected."""

    def __init__(self, task: Task) -> None:
        try:
            pickled = cloudpickle.dumps(task)
        except Exception as error:
            raise InputError(f"the controller {task.others!r} cannot be sent to a worker: {error}") from error
        self._scratch, self._owner = tempfile.mkdtemp(prefix="cavmerge-"), os.getpid()
        self._process = process = child.spawn("cavmerge.rl.worker", "main", self._scratch)
        self.close = weakref.finalize(self, _end, process, self._scratch, self._owner)
        self._unsent: bytes = pickled

    @property
    def usable(self) -> bool:
        """False once it has ended, and in a fork, which shares the pipes with their owner."""
        return self.close.alive and self._owner == os.getpid()

    def call(self, *request: object) -> Any:
        process = self._process
        assert process.stdin and process.stdout
        try:
            process.stdin.write(self._unsent + pickle.dumps(request))
            process.stdin.flush()
            self._unsent = b""
            answer = pickle.load(process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError) as error:
            cause = self._cause_of_death()
            self.close()
            raise CavmergeError(f"the simulation's process ended with {cause}\nreset() starts another.") from error
        except BaseException:  # After Ctrl-C, the next answer would be the one to this request.
            process.kill()
            self.close()
            raise
        if isinstance(answer, Exception):
            raise answer
        return answer

    def _cause_of_death(self) -> str:
        with suppress(subprocess.TimeoutExpired):
            status = installation.describe_exit(self._process.wait(_GRACE))
            return "\n".join([status, *map(launch.sumo_says, Path(self._scratch).glob(f"*/{LOG}"))]).strip()
        return "no readable answer"


def _end(process: subprocess.Popen[bytes], scratch: str, owner: int) -> None:
    if os.getpid() != owner:
        return
    try:
        with suppress(subprocess.TimeoutExpired, OSError):
            process.communicate(pickle.dumps(("close",)), _GRACE)  # A fork may hold the pipe open, so say it.
    finally:
        child.kill(process)
        shutil.rmtree(scratch, ignore_errors=True)
