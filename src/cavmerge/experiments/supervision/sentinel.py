"""A small process that times the calls of a user's controller from outside.

No thread could do this, because native code can hold Python's lock for ever. The two processes share a file of three
numbers, so that a call costs the run no more than writing them. This module is run as a script, and imports as little
as it can in order to start quickly.
"""

import _thread
import mmap
import os
import sys
import time

CALL, TIME, VERDICT = range(3)
"""The places of the shared numbers: the call's serial number, or 0 between calls; its simulated time; the verdict."""
SIZE = 3 * 8
LOADING = -1e300
"""Stands for the simulated time while the controller is imported or created."""
OVERRAN, DID_NOT_STOP = 1, 2
TOO_SLOW = "did not return within the time limit"
LOADING_FACTOR = 3  # Importing a learning library and loading its weights can take a while.
GRACE = 3.0  # s that a controller gets to give up its step, before its process is killed

_TICK = 0.1  # s. Ticks are counted, and no clock is read, so that the time of a suspended process does not count.
_SIGINT, _SIGKILL, _SIGTERM = 2, 9, 15


def moment(when: float) -> str:
    return "as it was loaded," if when == LOADING else f"at t = {when:.2f} s"


def last_words(name: str, limit: float, when: float, verdict: float) -> str:
    """Say why a call of the controller never returned. Without a verdict, it has ended its process."""
    if verdict == OVERRAN:
        allowed = limit * LOADING_FACTOR if when == LOADING else limit
        what = f"{TOO_SLOW} of {allowed:g} s (see control.step_limit_s)"
    elif verdict == DID_NOT_STOP:
        what = "did not return when the run was asked to stop"
    else:
        what = "exited or crashed the process"
    return f"{name}: {moment(when)} the controller {what}"


def main(file: str, name: str, limit: float, owner: int, nudge: int, may_kill: bool) -> None:
    """Watch until the owner's end. Standard input brings the number of each signal that the owner gets."""
    with open(file, "r+b") as shared:  # noqa: PTH123
        state = memoryview(mmap.mmap(shared.fileno(), SIZE)).cast("d")
    heard: list[bytes] = []

    def listen() -> None:
        while not heard or heard[-1]:
            heard.append(os.read(0, 1))

    _thread.start_new_thread(listen, ())
    call = lasted = stopping = 0.0
    while b"" not in heard[-1:] and (sys.platform == "win32" or os.getppid() == owner):
        time.sleep(_TICK)
        lasted = lasted + _TICK if state[CALL] == call != 0 else 0.0
        call = state[CALL]
        stopping += _TICK * any(bytes([number]) in heard for number in (_SIGINT, _SIGTERM))
        allowed = limit * (LOADING_FACTOR if state[TIME] == LOADING else 1)
        overdue = lasted - allowed if limit else -1.0
        if nudge and lasted - _TICK < allowed / 2 <= lasted and limit:
            os.kill(owner, nudge)  # It looks for a debugger, lest a session that ends just in time use up the limit.
        if overdue > 0 or min(lasted, stopping) > GRACE:
            state[VERDICT] = OVERRAN if overdue > 0 else DID_NOT_STOP
            if may_kill and (overdue > GRACE or min(lasted, stopping) > GRACE):
                print("Error:", last_words(name, limit, state[TIME], state[VERDICT]), file=sys.stderr, flush=True)
                os.kill(owner, _SIGKILL)
                return
            if nudge:
                os.kill(owner, nudge)
    if state[CALL]:
        print("Error:", last_words(name, limit, state[TIME], state[VERDICT]), file=sys.stderr, flush=True)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], float(sys.argv[3]), int(sys.argv[4]), int(sys.argv[5]), sys.argv[6] == "True")
