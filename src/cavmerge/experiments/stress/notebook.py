"""`cavmerge.stress`, for scripts, notebooks and the command line."""

import sys
from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.errors import InputError
from cavmerge.experiments.controllers import BUILT_IN, name_of
from cavmerge.experiments.stress.campaign import Subject, run_campaign
from cavmerge.experiments.stress.limits import MAX_SEED, check_whole_number
from cavmerge.experiments.stress.own_road import read_ground
from cavmerge.experiments.sweep import origin
from cavmerge.experiments.sweep.batch import Execution
from cavmerge.experiments.sweep.parcel import pack
from cavmerge.experiments.user_files import absolute, file_of, is_users
from cavmerge.results.measures.failure_rate import failure_rates
from cavmerge.scenario.loading import build, full_key

RUNS = 300
MAX_RUNS = 10_000_000
STEP_LIMIT = 5.0  # s; a controller may hang in many of the runs, and each such run lasts this long


@dataclass(frozen=True)
class StressResult:
    """What a search has found. `findings` and `unavoidable` are the rows of the two tables of those names."""

    folder: Path
    runs: int
    findings: list[dict[str, Any]]
    unavoidable: list[dict[str, Any]]
    random_runs: int
    rates: dict[str, dict[str, float]]
    """By kind of failure: the `count` among the random runs, and the `bound` on its chance in one run, at 95%."""


def stress(
    controller: str | ControllerFactory = "robust",
    *,
    out: str | Path,
    runs: int = RUNS,
    seed: int = 0,
    sumocfg: str | Path | None = None,
    junction: str | None = None,
    settings: Mapping[str, object] | None = None,
    jobs: int | None = None,
    scheduler: str | None = None,
    progress: Callable[[int, int], None] = lambda done, total: None,
    notify: Callable[[str], None] = lambda message: None,
) -> StressResult:
    """Search for the situations in which a controller fails, or resume such a search, in the folder `out`.

    The scenes are on generated roads, or on the network of `sumocfg`. `settings` are those of the `[control]` table.
    """
    execution = Execution(jobs, scheduler, progress, notify)
    check_whole_number("--runs", runs, 1, MAX_RUNS)
    check_whole_number("--seed", seed, 0, MAX_SEED)
    if junction and not sumocfg:
        raise InputError("--junction names a merge of your own network: give that with --sumocfg")
    name = name_of(controller)
    chosen = _control_settings(name, settings or {})
    parcel = pack(name, controller if callable(controller) else None)
    ground, user = read_ground(Path(sumocfg), junction) if sumocfg else (None, None)
    facts = {
        "controller": name,
        "seed": str(seed),
        **({"controller's code": parcel.digest} if parcel.digest else {}),
        **{key: str(value) for key, value in chosen.items()},
        **({"merges": ", ".join(ground.merges)} if ground else {}),
        **origin.of_inputs([user] if user else []),
        **origin.software(),
    }
    subject = Subject(parcel, {**chosen, "control.controller": _name_from_anywhere(name)}, ground)
    results = run_campaign(subject, runs, seed, Path(out), facts, execution)
    outcomes = [record.blamed_for for record in results.records if record.is_random]
    rates = {kind: asdict(rate) for kind, rate in failure_rates(outcomes).items()}
    findings, unavoidable = ([asdict(one) for one in rows] for rows in (results.findings, results.unavoidable))
    return StressResult(Path(out), runs, findings, unavoidable, len(outcomes), rates)


def _control_settings(name: str, settings: Mapping[str, object]) -> dict[str, object]:
    """Return the settings by their full names, as the values that they stand for."""
    given = {full_key(key): value for key, value in settings.items() if value is not None}
    for key in given:
        if not key.startswith("control.") or key == "control.controller":
            raise InputError(f"{key} cannot be set: the search draws all but the parameters in the [control] table")
    given.setdefault("control.step_limit_s", STEP_LIMIT)
    scenario = build({**given, "control.controller": name, "sumo.config": "any.sumocfg"})
    return {key: scenario.value(key) for key in sorted(given)}


def _name_from_anywhere(name: str) -> str:
    """Name a user's controller by the full path of its file, so that a finding runs from any folder."""
    module, _, class_name = name.rpartition(":")
    if name in BUILT_IN or module == "__main__":
        return name
    file = absolute(module) if module.endswith(".py") else file_of(sys.modules.get(module))
    is_alone = module.endswith(".py") or "." not in module
    return f"{file}:{class_name}" if file and is_alone and file.name != "__init__.py" and is_users(file) else name
