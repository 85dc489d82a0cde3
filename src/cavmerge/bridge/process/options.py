"""Where a user's SUMO options meet cavmerge's: what is set, and what is refused. docs/roads.md lists them."""

import math
from collections.abc import Callable, Mapping
from contextlib import suppress

from cavmerge.bridge.process import contents
from cavmerge.bridge.process.configuration import Configuration, is_true
from cavmerge.errors import InputError, notify
from cavmerge.scenario.settings import Scenario

SUMO_SEED = 23423  # SUMO's default
MEASURING = {"collision.check-junctions": "true", "collision.mingap-factor": "0", "collision.action": "warn"}
"""Collisions count on junctions too, only when bodies touch, and do not turn into teleports."""

_CLOCK_FIELDS = (1, 60, 3600, 86_400)  # s in each field of day:hour:minute:second, from the right

Rules = Mapping[str, tuple[Callable[[str], bool], str]]
"""By option: a test for the values that are meant, and the reason."""


def seconds(text: str) -> float:
    """Read a time as SUMO reads and writes it: in seconds, or as [day:]hour:minute:second."""
    fields = reversed(text.removeprefix("-").split(":"))
    total = sum(float(field) * unit for field, unit in zip(fields, _CLOCK_FIELDS, strict=False))
    return -total if text.startswith("-") else total


def number(value: str, default: float = 0.0) -> float:
    """Read a number, or a time such as 1:30:00. SUMO is left to refuse what is neither."""
    with suppress(ValueError):
        if math.isfinite(found := seconds(value)):
            return found
    return default


_HIDDEN = "SUMO would not report a controller's collisions"
OTHER_MODELS: Rules = {"mesosim": (is_true, "the mesoscopic model has no positions or accelerations to control")}
HIDING_COLLISIONS: Rules = {
    "ignore-accidents": (is_true, _HIDDEN),
    "collision.action": (lambda value: value == "none", _HIDDEN),
    "intermodal-collision.action": (lambda value: value == "none", _HIDDEN),
    "collision.check-junctions.mingap": (lambda value: number(value) < 0, _HIDDEN),
}
_CLIENTS: Rules = {
    "num-clients": (lambda value: number(value, 1) != 1, "a run is SUMO's only client; `attach` can share it"),
}
# A configuration that has these is run without them. On the command line they were asked for, so they are refused.
_ON_THE_COMMAND_LINE: Rules = {
    "random": (is_true, "a run must be repeatable from its seed; use cavmerge's --seed"),
    "remote-port": (lambda value: number(value) != 0, "cavmerge chooses the port"),
    "collision.check-junctions": (lambda value: not is_true(value), _HIDDEN),
}
_OWN_FILES = "the summary would describe the built-in scenario; give your own with --sumocfg"
_FOR_A_BUILT_IN_SCENARIO: Rules = {
    "net-file": (bool, "give your own road with --network, or your own scenario with --sumocfg"),
    "route-files": (bool, _OWN_FILES),
    "scale": (lambda value: number(value, 1) != 1, "the summary would give another volume; use --volume"),
}


def settle(scenario: Scenario, user: Configuration) -> dict[str, str]:
    """Refuse what cannot be honoured, and return the options to set over the user's."""
    refuse_any(user.value, {**OTHER_MODELS, **HIDING_COLLISIONS, **_CLIENTS, "meso-ltm": OTHER_MODELS["mesosim"]})
    refuse_any(Configuration(given=user.given).value, _ON_THE_COMMAND_LINE)
    if user.file is None:
        refuse_any(Configuration(given=user.given).value, _FOR_A_BUILT_IN_SCENARIO)
    seed = scenario.demand.seed
    if seed and "seed" in user.given and number(user.value("seed")) != seed:
        raise InputError(f"SUMO's option --seed {user.value('seed')} contradicts the run's seed {seed}: leave it out")
    if user.file is None:
        return {}  # The built-in configuration holds the rest.
    options = {**_measuring(user), **_seeding(seed, user), **_integration(user)}
    if "no-step-log" not in user:
        options["no-step-log"] = "true"
    if "remote-port" in user:
        options["remote-port"] = "0"  # Else libsumo would wait for a client.
    if scenario.sumo.end_s is not None and "end" not in user.given:
        options["end"] = str(scenario.sumo.end_s)
    return options


def own_seed(user: Configuration) -> int:
    return int(number(user.value("seed"), SUMO_SEED))


def sumo_seed(seed: int, own: int) -> int:
    """Return SUMO's seed for a run. Seed 0 is the configuration's own, so the two swap, and no two runs are one."""
    return {0: own, own: 0}.get(seed, seed)


def skips_steps(action_step: float, step: float) -> bool:
    """Tell whether an action step makes SUMO turn ballistic. SUMO first rounds it down to whole steps."""
    return round(action_step * 1000) >= 2 * round(step * 1000)


def refuse_any(value_of: Callable[[str], str], rules: Rules) -> None:
    for name, (applies, reason) in rules.items():
        if (value := value_of(name)) and applies(value):
            raise InputError(f"SUMO's option --{name} {value} is not supported: {reason}")


def _measuring(user: Configuration) -> dict[str, str]:
    options = dict(MEASURING)
    if "collision.action" in user:
        del options["collision.action"]
    factor = "collision.mingap-factor"
    if factor in user.given or number(user.value(factor), -1) >= 0:  # A saved template has SUMO's default, -1.
        del options[factor]
    return options


def _seeding(seed: int, user: Configuration) -> dict[str, str]:
    options = {}
    if user.flag("random"):
        notify(f'<random value="true"/> in {user.file} is turned off, so that a run can be repeated from its seed')
        options["random"] = "false"
    if seed and "seed" not in user.given:
        options["seed"] = str(sumo_seed(seed, own_seed(user)))
        if options["seed"] == "0":
            notify(f"seed 0 stands for the configuration's own seed, {seed}, so seed {seed} gives SUMO the seed 0")
    if seed and contents.read(user.files("load-state")).has_random_state:
        raise InputError(
            f"the file of --load-state holds SUMO's random state, so the seed {seed} would not reach SUMO. "
            "Save the state without --save-state.rng, or run with --seed 0"
        )
    return options


def _integration(user: Configuration) -> dict[str, str]:
    """Name the method that SUMO would turn to by itself, perhaps only in mid-run, so that it holds throughout."""
    if "step-method.ballistic" in user:
        return {}
    if "default.action-step-length" not in user:
        step = number(user.value("step-length"), 1.0)
        types = contents.read(file for name in contents.TYPE_OPTIONS for file in user.files(name)).types
        slow = [name for name, action_step in types.items() if skips_steps(number(action_step), step)]
        if not slow:
            return {}
        notify(f"the type '{slow[0]}' has an actionStepLength, so --step-method.ballistic is on from the first step")
    return {"step-method.ballistic": "true"}
