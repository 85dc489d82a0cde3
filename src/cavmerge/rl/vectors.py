"""Find out whether a vector environment is resetting this one, and which of its copies this is.

Vector environments make identical copies, and pass them nothing that tells them apart. Their calls are on the stack,
so the answer is read from there. A library that is not listed here is treated like any other caller.
"""

import inspect
from collections.abc import Iterator
from types import FrameType
from typing import Final

_COPY_INDEX: Final = {
    ("gymnasium.vector.sync_vector_env", "reset"): "i",
    ("gymnasium.vector.async_vector_env", "_async_worker"): "index",
    ("supersuit.vector.concat_vec_env", "reset"): "i",
    ("supersuit.vector.multiproc_vec", "async_loop"): "env_start_idx",
    ("stable_baselines3.common.vec_env.dummy_vec_env", "reset"): "env_idx",
}
"""For each module and function that resets copies, its variable that counts them."""
_NEED_FIXED_AGENTS: Final = ("supersuit.vector.markov_vector_wrapper", "supersuit.multiagent_wrappers.black_death")


def copy_number() -> int:
    """Return a number that differs between the copies of a vector environment. It is 0 outside of one."""
    number = 0
    for module, frame in _callers():
        if variable := _COPY_INDEX.get((module, frame.f_code.co_name)):
            number += frame.f_locals.get(variable, 0)
    return number


def caller_needs_fixed_agents() -> bool:
    """Tell whether the caller is a wrapper that cannot work with agents who come after the reset."""
    return any(module in _NEED_FIXED_AGENTS for module, _ in _callers())


def _callers() -> Iterator[tuple[str, FrameType]]:
    frame = inspect.currentframe()
    while frame:
        yield frame.f_globals.get("__name__", ""), frame
        frame = frame.f_back
