"""Coordinate connected automated vehicles at a merge among human drivers, in SUMO.

The names in `__all__` are the public interface; docs/reference/python.md describes them. They load on first use,
which keeps the command line quick to start.
"""

import importlib
from typing import TYPE_CHECKING

from cavmerge.compiled import builds as _builds
from cavmerge.errors import CavmergeError, ControllerError, InputError
from cavmerge.version import __version__

if TYPE_CHECKING:
    from cavmerge.control.motion.planner import Goal, plan_minimum_time
    from cavmerge.control.motion.trajectory import Trajectory
    from cavmerge.control.prediction.forecaster import Forecaster
    from cavmerge.control.prediction.newell import predict
    from cavmerge.control.robust.gap import Gap
    from cavmerge.control.safety.filter import SafetyFilter
    from cavmerge.control.traffic import Command, Context, Controller, Traffic, Vehicle
    from cavmerge.experiments.attachment import Attachment, attach
    from cavmerge.experiments.benchmark import BenchmarkResult, benchmark
    from cavmerge.experiments.notebook import capacity, run, sweep
    from cavmerge.experiments.result import RunResult
    from cavmerge.experiments.roads import roads
    from cavmerge.experiments.stress.notebook import StressResult, stress
    from cavmerge.experiments.tuning.search import tune
    from cavmerge.results.reports.explanation.answer import Explanation, explain
    from cavmerge.results.reports.replay.page import replay
    from cavmerge.results.reports.tuning_report import TuneResult
    from cavmerge.scenario.counts.survey import counts

__all__ = [
    "Attachment",
    "BenchmarkResult",
    "CavmergeError",
    "Command",
    "Context",
    "Controller",
    "ControllerError",
    "Explanation",
    "Forecaster",
    "Gap",
    "Goal",
    "InputError",
    "RunResult",
    "SafetyFilter",
    "StressResult",
    "Traffic",
    "Trajectory",
    "TuneResult",
    "Vehicle",
    "__version__",
    "attach",
    "benchmark",
    "capacity",
    "counts",
    "explain",
    "plan_minimum_time",
    "predict",
    "replay",
    "roads",
    "run",
    "stress",
    "sweep",
    "tune",
]

_HOMES = {
    "control.prediction.forecaster": ("Forecaster",),
    "control.prediction.newell": ("predict",),
    "control.motion.planner": ("Goal", "plan_minimum_time"),
    "control.robust.gap": ("Gap",),
    "control.safety.filter": ("SafetyFilter",),
    "control.traffic": ("Command", "Context", "Controller", "Traffic", "Vehicle"),
    "control.motion.trajectory": ("Trajectory",),
    "experiments.attachment": ("Attachment", "attach"),
    "experiments.benchmark": ("BenchmarkResult", "benchmark"),
    "experiments.notebook": ("capacity", "run", "sweep"),
    "experiments.result": ("RunResult",),
    "scenario.counts.survey": ("counts",),
    "experiments.stress.notebook": ("StressResult", "stress"),
    "experiments.roads": ("roads",),
    "experiments.tuning.search": ("tune",),
    "results.reports.tuning_report": ("TuneResult",),
    "results.reports.explanation.answer": ("Explanation", "explain"),
    "results.reports.replay.page": ("replay",),
}

_builds.activate()

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        for module, names in _HOMES.items():
            if name in names:
                return getattr(importlib.import_module(f"cavmerge.{module}"), name)
        raise AttributeError(f"module 'cavmerge' has no attribute {name!r}")
