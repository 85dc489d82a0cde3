"""`cavmerge.stress`, for scripts, notebooks and the command line."""

import sys
from collections.abc import Callable, Mapping
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.errors import InputError
from cavmerge.experiments.assembly import parts_in
from cavmerge.experiments.controllers import name_of
from cavmerge.experiments.stress.campaign import Origin, Subject, run_campaign
from cavmerge.experiments.stress.own_road import read_ground
from cavmerge.experiments.sweep.execution import Execution
from cavmerge.experiments.sweep.inputs import of_inputs
from cavmerge.experiments.workers.parcel import pack
from cavmerge.experiments.workers.software import software
from cavmerge.privacy import portable
from cavmerge.results.measures.failure_rate import KINDS, failure_rates
from cavmerge.results.storage.stress_folder import breaches_by_others
from cavmerge.scenario.loading import build, full_key
from cavmerge.scenario.plugins import by_name, is_plugin_key
from cavmerge.user_files import absolute, file_of, is_users

RUNS = 300
MAX_RUNS = 10_000_000
MAX_SEED = 2**31 - 1_000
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
    breaches_by_others: dict[str, int]
    human_steps: int
    """In the random runs: the breaches that were not the controller's by cause, and the human steps watched."""
    kinds: list[str]
    """Every kind of failure that any run has, also beside a graver one."""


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

    The scenes are on generated roads, or on the network of `sumocfg`. `settings` are those of the tables
    `[control]`, `[parts]` and `[args]`.
    """
    execution = Execution(jobs, scheduler, progress, notify)
    _check_whole_number("--runs", runs, 1, MAX_RUNS)
    _check_whole_number("--seed", seed, 0, MAX_SEED)
    if junction and not sumocfg:
        raise InputError("--junction names a merge of your own network: give that with --sumocfg")
    name = name_of(controller)
    chosen = _control_settings(name, settings or {})
    parts = parts_in(chosen)
    parcel = pack(name, controller if callable(controller) else None)
    parcel = parcel.with_parts(pack(part, kind=kind) for kind, part in parts.items())
    names = {"control.controller": name} | {f"parts.{kind}": part for kind, part in parts.items()}
    ground, user = read_ground(Path(sumocfg), junction) if sumocfg else (None, None)
    question = {
        "controller": Path(name).name,
        "seed": str(seed),
        **{key: Path(names[key]).name if key in names else portable(str(value)) for key, value in chosen.items()},
        **({"merges": ", ".join(ground.merges)} if ground else {}),
    }
    facts = Origin(question, software() | of_inputs([user] if user else []))
    plugins = by_name({key: value for key, value in chosen.items() if is_plugin_key(key)})
    subject = Subject(
        parcel, chosen | {key: _name_from_anywhere(str(one)) for key, one in names.items()}, plugins, ground
    )
    results = run_campaign(subject, runs, seed, Path(out), facts, execution)
    outcomes = [record.kinds for record in results.records if record.is_random]
    rates = {kind: asdict(rate) for kind, rate in failure_rates(outcomes).items()}
    findings, unavoidable = ([asdict(one) for one in rows] for rows in (results.findings, results.unavoidable))
    others, human_steps = breaches_by_others(results.records)
    kinds = [kind for kind in KINDS if any(kind in record.kinds for record in results.records)]
    return StressResult(Path(out), runs, findings, unavoidable, len(outcomes), rates, others, human_steps, kinds)


def _check_whole_number(flag: str, value: object, least: int, most: int) -> None:
    if not isinstance(value, int) or isinstance(value, bool) or not least <= value <= most:
        raise InputError(f"{flag} {value} is not allowed: it must be a whole number from {least} to {most}")


def _control_settings(name: str, settings: Mapping[str, object]) -> dict[str, object]:
    """Return the settings by their full names, as the values that they stand for."""
    given = {full_key(key): value for key, value in settings.items() if value is not None}
    for key in given:
        if not (key.startswith("control.") or is_plugin_key(key)) or key == "control.controller":
            raise InputError(f"{key} cannot be set: the search draws all but the tables [control], [parts] and [args]")
    given.setdefault("control.step_limit_s", STEP_LIMIT)
    scenario = build({**given, "control.controller": name, "sumo.config": "any.sumocfg"})
    return {key: scenario.value(key) for key in sorted(given)}


def _name_from_anywhere(name: str) -> str:
    """Name a user's class by the full path of its file, which a finding stores as the way from its own folder."""
    module, _, class_name = name.rpartition(":")
    if module in ("", "__main__"):
        return name
    file = absolute(module) if module.endswith(".py") else file_of(sys.modules.get(module))
    is_alone = module.endswith(".py") or "." not in module
    return f"{file}:{class_name}" if file and is_alone and file.name != "__init__.py" and is_users(file) else name
