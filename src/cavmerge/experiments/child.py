"""A Python child that talks in pickles over its standard streams: a sweep's worker, or an environment's."""

import os
import signal
import subprocess
import sys
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from cavmerge.bridge.process import installation

_GRACE = 2.0  # s


def spawn(module: str, function: str, scratch: str) -> subprocess.Popen[bytes]:
    path = os.pathsep.join(str(Path(entry).absolute()) for entry in installation.search_path())
    # The numerical libraries' thread pools would only compete with the other workers.
    extra = {"PYTHONPATH": path, "TMPDIR": scratch, "OPENBLAS_NUM_THREADS": "1"}
    return subprocess.Popen(
        # Without -P, the current folder would come first on the path.
        [sys.executable, "-P", "-c", f"from {module} import {function}; {function}()"],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        env=os.environ | extra,
        **installation.OWN_PROCESS_GROUP,
    )


def kill(process: subprocess.Popen[bytes]) -> None:
    process.kill()
    with suppress(OSError), process:  # Leaving it closes the pipes.
        pass
    process.wait()


def end(process: subprocess.Popen[bytes]) -> None:
    """Close a worker's input, at which it ends its run and itself. Then kill what is left of its process group."""
    with suppress(OSError, subprocess.TimeoutExpired):
        if process.stdin:
            process.stdin.close()
        process.wait(_GRACE)
    if sys.platform != "win32":
        with suppress(OSError):
            os.killpg(process.pid, signal.SIGKILL)
    kill(process)


def take_streams() -> tuple[BinaryIO, BinaryIO]:
    """In the child, return the requests and the answers, and keep all other code from them."""
    requests, answers = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    # On Windows, a library that looks at standard input as it loads waits for any read of it to end.
    with Path(os.devnull).open("rb") as nothing:
        os.dup2(nothing.fileno(), 0)
    os.dup2(2, 1)  # What a controller prints must not end up among the answers.
    return requests, answers
