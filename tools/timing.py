"""Time whole processes, side by side."""

import os
import subprocess
import sys
import time
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

import psutil

from bootstrap import ROOT
from cavmerge.bridge.process import installation

OUT = "OUT"
"""Stands in a command for a new folder."""
_POLL = 0.05  # s between looks at the memory
_folders = count()


@dataclass(frozen=True)
class Process:
    words: Sequence[object]
    variables: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Cost:
    seconds: float
    cpu_seconds: float
    """With its children. It depends less on the machine's other work. Windows has only the clock's."""
    megabytes: float

    def __str__(self) -> str:
        memory = f", peak {self.megabytes:.0f} MB" if self.megabytes else ""
        return f"{self.cpu_seconds:.2f} s ({self.seconds:.2f} s by the clock){memory}"

    def over(self, other: "Cost") -> str:
        return f"{self.cpu_seconds / other.cpu_seconds:.2f} times"


def measure(process: Process, memory: bool = False) -> Cost:
    """With `memory`, the peak is that of the process and its children together."""
    words = [f"out{next(_folders)}" if word == OUT else str(word) for word in process.words]
    # An installed package has its bytecode, so a checkout gets it too.
    environment = os.environ | {"PYTHONPATH": str(ROOT / "src"), "PYTHONDONTWRITEBYTECODE": ""}
    environment |= installation.environment() | dict(process.variables)
    log, peak = Path("output.log"), 0
    with log.open("wb") as output:
        start, cpu = time.perf_counter(), sum(os.times()[2:4])
        child = subprocess.Popen(words, env=environment, stdout=output, stderr=output)
        while memory and child.poll() is None:
            with suppress(psutil.Error):
                parent = psutil.Process(child.pid)
                peak = max(peak, sum(one.memory_info().rss for one in (parent, *parent.children(True))))
            time.sleep(_POLL)
        if child.wait():
            sys.exit(f"This failed: {' '.join(words)}\n{log.read_text('utf-8', 'replace')[-2000:]}")
    seconds = time.perf_counter() - start
    return Cost(seconds, sum(os.times()[2:4]) - cpu or seconds, peak / 1e6)


def side_by_side(processes: Sequence[Process], rounds: int) -> list[Cost]:
    """Return each one's cheapest run. They take turns, so that a change in the machine's speed meets all of them."""
    table = [[measure(process) for process in processes] for _ in range(rounds)]
    return [min(costs, key=lambda cost: cost.cpu_seconds) for costs in zip(*table, strict=True)]
