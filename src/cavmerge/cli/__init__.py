"""The command line. It parses and prints, nothing more.

`run` and `counts` are modules with a `main` function, and the other commands are in `commands.py`. They are imported
only when they run, which keeps --help quick.
"""

import gc
import importlib
import os
import sys
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, nullcontext, redirect_stdout, suppress
from typing import Any

from cavmerge.cli.parser import parse
from cavmerge.errors import CavmergeError, Notice

INTERRUPTED = 130
_RUN_CONTROLLERS = ("run", "sweep", "benchmark", "tune", "stress")
_YOUNG_OBJECTS = 20_000  # between two collections; a run makes few cycles, and Python's 700 costs it some percent


def main(arguments: Sequence[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors="backslashreplace")
    try:
        options = parse(list(sys.argv[1:] if arguments is None else arguments))
        is_whole_process = arguments is None
        with (
            _notes(),
            _own_standard_output() if is_whole_process and getattr(options, "json", False) else nullcontext(),
        ):
            with redirect_stdout(sys.stderr), _lasting_imports() if is_whole_process else nullcontext():
                command = _function_of(options.command)
                if is_whole_process and options.command == "run":
                    _import_traci()
                if is_whole_process and options.command in _RUN_CONTROLLERS:
                    _own_process()
            sys.exit(command(options))
    except (CavmergeError, OSError) as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(getattr(error, "exit_status", 1))
    except KeyboardInterrupt:
        sys.exit(INTERRUPTED)


def _function_of(command: str) -> Any:
    if command in ("run", "counts"):
        return importlib.import_module(f"cavmerge.cli.{command}").main
    return getattr(importlib.import_module("cavmerge.cli.commands"), command)


@contextmanager
def _notes() -> Iterator[None]:
    """Print a notice as a plain note, once."""
    show, said = warnings.showwarning, set()

    def note(message: Warning | str, category: type[Warning], *rest: Any, **named: Any) -> None:
        if category is not Notice:
            show(message, category, *rest, **named)
        elif str(message) not in said:
            said.add(str(message))
            print(f"Note: {message}.", file=sys.stderr)

    warnings.showwarning = note
    try:
        yield
    finally:
        warnings.showwarning = show


# The rest is for a process that is cavmerge's own. A library must not do these things to its host.


@contextmanager
def _lasting_imports() -> Iterator[None]:
    """What an import makes is never garbage, so the collector need not search it: now, in a run, or at the exit."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.set_threshold(_YOUNG_OBJECTS)
        gc.enable()


def _import_traci() -> None:
    """Import it without NumPy, which its sumolib takes a square root from if it can, and a run does not need."""
    from cavmerge.bridge.process import installation

    if "numpy" not in sys.modules:
        sys.modules["numpy"] = None  # type: ignore[assignment]
        with suppress(Exception):  # The run imports it again, and explains what is wrong.
            installation.import_module("traci")
        del sys.modules["numpy"]


def _own_process() -> None:
    """Allow the process to be killed as a last resort, if a user's controller cannot be interrupted."""
    from cavmerge.experiments.supervision.guard import Guard

    Guard.owns_process = True


@contextmanager
def _own_standard_output() -> Iterator[None]:
    """Leave standard output to the command's `print`. Native code, child processes and exit handlers get stderr."""
    if sys.stdout is None or sys.stderr is None or sys.stdout is not sys.__stdout__:
        yield
        return
    with os.fdopen(os.dup(1), "w", encoding="utf-8") as private, redirect_stdout(private):
        os.dup2(2, 1)
        yield
