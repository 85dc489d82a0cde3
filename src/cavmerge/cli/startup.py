"""Shorten the start and the end of a process that is cavmerge's own. A library must not do these to its host."""

import gc
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_YOUNG_OBJECTS = 20_000  # between two collections; a run makes few cycles, and Python's 700 costs it some percent


@contextmanager
def lasting_imports() -> Iterator[None]:
    """What an import makes is never garbage, so the collector need not search it: now, in a run, or at the exit."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.set_threshold(_YOUNG_OBJECTS)
        gc.enable()


def import_traci() -> None:
    """Import it without NumPy, which its sumolib takes a square root from if it can, and a run does not need."""
    from cavmerge.bridge.process import installation

    if "numpy" not in sys.modules:
        sys.modules["numpy"] = None  # type: ignore[assignment]
        with suppress(Exception):  # The run imports it again, and explains what is wrong.
            installation.import_module("traci")
        del sys.modules["numpy"]


def own_process() -> None:
    """Allow the process to be killed as a last resort, if a user's controller cannot be interrupted."""
    from cavmerge.experiments.supervision.guard import Guard

    Guard.owns_process = True
