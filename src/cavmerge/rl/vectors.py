"""Find out whether a vector environment is calling this one, and which of its copies this is.

Vector environments make identical copies, and pass them nothing that tells them apart. Their calls are on the stack,
so the answer is read from there. A library that is not listed here is treated like any other caller.
"""

import inspect
import multiprocessing
import random
import re
from types import FrameType
from typing import Final

from cavmerge.rl.player import DRAWN_SEEDS

BLACK_DEATH: Final = "supersuit.multiagent_wrappers.black_death"
MARKOV_VECTOR: Final = "supersuit.vector.markov_vector_wrapper"

_SUPERSUIT_COPIES: Final = "supersuit.vector.concat_vec_env:reset"
_SUPERSUIT_WORKER: Final = "supersuit.vector.multiproc_vec:async_loop"
_BASELINES_WORKER: Final = "stable_baselines3.common.vec_env.subproc_vec_env:_worker"
_COPY_INDEX: Final = {
    "gymnasium.vector.sync_vector_env:reset": "i",
    "gymnasium.vector.async_vector_env:_async_worker": "index",
    "stable_baselines3.common.vec_env.dummy_vec_env:reset": "env_idx",
    _SUPERSUIT_COPIES: "i",
    _SUPERSUIT_WORKER: "env_start_idx",
}
"""For each function that resets copies, its variable that counts them."""


def copy_number() -> int:
    """Return a number that differs between the copies of a vector environment. It is 0 outside of one."""
    callers = _callers()
    if _BASELINES_WORKER in callers:  # It has no index, but Python numbers the processes in their names.
        return int(re.findall(r"\d+", multiprocessing.current_process().name)[-1]) - 1
    return sum(callers[name].f_locals.get(index, 0) for name, index in _COPY_INDEX.items() if name in callers)


def unshared(seed: int) -> int:
    """Return `seed`, or one drawn from it if another copy may have been given the same.

    SuperSuit adds a process's number to the seed, and then a copy's number within that process, so the sums repeat.
    """
    callers = _callers()
    if _SUPERSUIT_WORKER in callers and _SUPERSUIT_COPIES in callers and callers[_SUPERSUIT_COPIES].f_locals.get("i"):
        return random.Random(f"copy:{seed}:{copy_number()}").randrange(*DRAWN_SEEDS)
    return seed


def is_called_by(*modules: str) -> bool:
    return any(name.partition(":")[0] in modules for name in _callers())


def _callers() -> dict[str, FrameType]:
    """Return the calls that are under way, by "module:function"."""
    callers, frame = {}, inspect.currentframe()
    while frame := frame and frame.f_back:
        if (module := frame.f_globals.get("__name__")) != __name__:  # Our own frames would make a reference cycle.
            callers[f"{module}:{frame.f_code.co_name}"] = frame
    return callers
