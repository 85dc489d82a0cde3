"""Runs with tracks, for the tests of the replay and of `explain`."""

from contextlib import nullcontext
from functools import partial

from cavmerge.bridge.probes.paths import keep_paths
from cavmerge.experiments.controllers import name_of
from cavmerge.experiments.result import RunResult
from cavmerge.experiments.simulation import simulate
from cavmerge.experiments.single import kept_run
from cavmerge.scenario.loading import load

MARKUP = """</script><img src=x onerror="throw 1">,'{{7*7}}"""


def record(folder, scenario, meddle=None, controller=None, **changes):
    """Keep the tracks as --report does, and none of its other files. `meddle(api, loop)` is called after every step."""
    resolved = load(scenario, {**changes, "controller": controller and name_of(controller)})
    meddlers = [lambda api, loop: nullcontext(lambda: meddle(api, loop))] if meddle else []
    with kept_run(resolved, folder, report=True) as kept:
        factory = controller if callable(controller) else None
        kept.save(outcome := simulate(kept.scenario, factory, watchers=[partial(keep_paths, folder), *meddlers]))
    assert outcome.error is None, outcome.error
    return RunResult.of(outcome, folder)
