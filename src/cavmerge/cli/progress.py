"""Progress bars, on standard error."""

import math
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from time import monotonic

from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.experiments.simulation import Progress
from cavmerge.scenario.settings import Scenario

_DRAW_EVERY = 0.1  # s
_LOG_EVERY = 10.0  # s between lines, where there is no terminal to draw on


@contextmanager
def _bar(unit: str) -> Iterator[Callable[[float, float | None], None]]:
    """Yield a function that takes what is done and the total, if that is known."""
    if not sys.stderr.isatty():
        yield _log_lines(unit)
        return
    from rich import progress
    from rich.console import Console

    columns = (progress.BarColumn(), progress.MofNCompleteColumn(), unit, progress.TimeRemainingColumn(), "left")
    console = Console(stderr=True)
    # It is drawn only when there is progress, and with the cursor, so that it leaves a debugger's prompt alone.
    with progress.Progress(
        *columns, console=console, auto_refresh=False, transient=True, redirect_stdout=False, redirect_stderr=False
    ) as bar:
        console.show_cursor()
        tasks: list[progress.TaskID] = []
        drawn = -math.inf

        def update(done: float, total: float | None) -> None:
            nonlocal drawn
            if not tasks:
                tasks.append(bar.add_task(unit, total=total, completed=int(done)))
            bar.update(tasks[0], completed=done, total=total)
            if monotonic() - drawn >= _DRAW_EVERY:
                drawn = monotonic()
                bar.refresh()

        yield update


def _log_lines(unit: str) -> Callable[[float, float | None], None]:
    marks: list[tuple[float, float]] = []

    def update(done: float, total: float | None) -> None:
        now = monotonic()
        if not marks or done < marks[0][1]:
            marks[:] = [(now, done)] * 2
        (started, first), (last, _) = marks
        if now - last >= _LOG_EVERY and done > first:
            marks[1] = (now, done)
            left = (
                f" of {total:.0f} {unit}, {(now - started) * (total - done) / (done - first):.0f} s left"
                if total
                else ""
            )
            print(f"{done:.0f}{left or ' ' + unit}", file=sys.stderr, flush=True)

    return update


@contextmanager
def run_progress(scenario: Scenario) -> Iterator[Progress]:
    built_in = scenario.sumo.config is None
    with _bar("vehicles" if built_in else "simulated seconds") as update:

        def show(loop: ControlLoop, end: float) -> None:
            if built_in:
                update(loop.crossed, scenario.demand.vehicles)
            else:
                update(loop.clock, end if end < math.inf else None)

        yield show


@contextmanager
def sweep_progress() -> Iterator[Callable[[int, int], None]]:
    with _bar("runs") as update:
        yield update
