"""Watch a run in sumo-gui."""

import math
import os
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from cavmerge.bridge import Api
from cavmerge.bridge.step.loop import ControlLoop
from cavmerge.control.parts import KINDS, Parts
from cavmerge.errors import InputError
from cavmerge.scenario.settings import Scenario


def has_display() -> bool:
    return sys.platform == "win32" or bool(os.environ.get("DISPLAY"))  # On macOS too, sumo-gui draws through X11.


@dataclass(frozen=True)
class Viewing:
    """How fast a run is shown in sumo-gui, and which part of it is filmed."""

    speed: float = 3.0
    """Simulated seconds per second, at most."""
    record: Path | None = None
    record_from: float = 15.0
    record_seconds: float = 30.0

    def check(self) -> None:
        if not has_display():
            raise InputError("sumo-gui needs a display, but DISPLAY is not set. Use --no-gui, or run under xvfb-run.")
        for flag, value, least in (
            ("--speed", self.speed, 0.01),
            ("--record-from", self.record_from, 0),
            ("--record-seconds", self.record_seconds, 0.1),
        ):
            if not least <= value < math.inf:
                raise InputError(f"{flag} {value} is not allowed: it must be a number, at least {least}")
        if record := self.record:
            if record.suffix.lower() != ".gif":
                raise InputError(f"--record {record}: the file's name must end in .gif")
            if record.exists():
                raise InputError(f"{record} already exists; choose another name for --record, or remove it")
            if not record.parent.is_dir() or not os.access(record.parent, os.W_OK):
                raise InputError(f"cannot write {record}: its folder is missing or read-only")

    @contextmanager
    def watch(self, scenario: Scenario, api: Api, loop: ControlLoop) -> Iterator[Callable[[], None]]:
        from cavmerge.bridge.gui.film import recording  # A headless run is spared these imports.
        from cavmerge.bridge.gui.overlay import Overlay

        overlay = Overlay(api, loop, title(scenario, loop.context.parts))
        pace = _Pace(loop.context.step / self.speed)
        with ExitStack() as stack:
            actions = [overlay.update, pace.wait]
            if self.record:
                camera = recording(api, loop, self.record, self.record_from, self.record_seconds, self.speed)
                actions.append(stack.enter_context(camera))

            def after_step() -> None:
                for action in actions:
                    action()

            yield after_step


def title(scenario: Scenario, parts: Parts) -> str:
    """Name the scenario, the controller and the parts that it is made of."""
    share = "" if scenario.sumo.cav_types else f", {scenario.demand.penetration:.0%} CAVs"
    named = ", ".join(f"{kind}: {_name(kind, parts.used[kind])}" for kind in KINDS if kind in parts.used)
    return f"{scenario.name}{share}, controller {scenario.control.controller}{f' ({named})' if named else ''}"


def _name(kind: str, part: type) -> str:
    """Return the name by which `--set parts.KIND` chooses a built-in part, or else the name of the user's class."""
    names = {place: name for name, place in KINDS[kind].built_in.items()}
    return names.get(f"{part.__module__}:{part.__name__}", part.__name__)


class _Pace:
    """Holds the run to its speed. sumo-gui's own delay is per step, and the step is known only once it runs."""

    def __init__(self, seconds_per_step: float) -> None:
        self._seconds_per_step, self._due = seconds_per_step, 0.0

    def wait(self) -> None:
        time.sleep(max(0.0, self._due - time.monotonic()))
        self._due = time.monotonic() + self._seconds_per_step
