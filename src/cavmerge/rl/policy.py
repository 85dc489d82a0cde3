"""From a trained policy to a controller that `run`, `sweep` and `benchmark` take."""

import hashlib
import sys
import uuid
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from numbers import Integral
from typing import Any, ClassVar

import cloudpickle
import numpy as np
from gymnasium import spaces

from cavmerge.control.traffic import Command, Context, Traffic, Vehicle
from cavmerge.errors import InputError
from cavmerge.rl.actions import ActionExecutor, Actions, Wish
from cavmerge.rl.observation import FEATURES, observe

_PROBES = 64  # observations whose answers tell two policies apart
_ADVICE = "Give as_controller the environment that it was trained in, or say discrete= and lane_changes= as they were."


class PolicyController:
    """Drives every CAV with one policy. `as_controller` makes a subclass that has the policy."""

    policy: ClassVar[Callable[[Any], object]]
    actions: ClassVar[Actions]

    def __init__(self, context: Context) -> None:
        self._context, self._executor = context, ActionExecutor(context, self.actions)

    def step(self, traffic: Traffic) -> dict[str, Command]:
        if self._executor.is_due(traffic.time):
            self._executor.hold([(cav, self._decide(traffic, cav)) for cav in traffic.corridor_cavs])
        return self._executor.commands(traffic)

    def _decide(self, traffic: Traffic, cav: Vehicle) -> Wish:
        action = type(self).policy(np.array(observe(self._context, traffic, cav), np.float32))
        if not self.actions.discrete and _is_choice(action):
            raise InputError(f"the policy gave the whole number {action}, which is no throttle from -1 to 1. {_ADVICE}")
        return self.actions.wish(action)

    @classmethod
    def fingerprint(cls) -> str:
        """Digest what the policy does, so that a sweep is not resumed with one that has been trained since."""
        probes = np.random.default_rng(0).uniform(-1, 1, (_PROBES, len(FEATURES))).astype(np.float32)
        try:
            policy = cloudpickle.loads(cloudpickle.dumps(cls.policy))  # Asking must not change the original's state.
            answers = [np.asarray(policy(probe), float).round(4).tolist() for probe in probes]
        except Exception:  # A table may not know such an observation. A real fault shows in the runs.
            return uuid.uuid4().hex[:12]
        return hashlib.sha256(repr((cls.actions, answers)).encode()).hexdigest()[:12]


def as_controller(
    policy: Any,
    env: Any = None,
    *,
    name: str = "Policy",
    decision_s: float | None = None,
    discrete: bool | None = None,
    lane_changes: bool | None = None,
) -> type[PolicyController]:
    """Return a controller class that drives every CAV with `policy`.

    `policy` is a function from an observation to an action, or has Stable-Baselines3's `predict`. How it acts is
    taken from `env`, the environment that it was trained in, or else from the keywords.
    """
    trained_on = getattr(policy, "action_space", None)
    if hasattr(policy, "predict"):
        policy = partial(_predict, getattr(policy, "policy", policy))  # A whole model holds its environments too.
    if not callable(policy):
        raise InputError(f"the policy {policy!r} is not a function of an observation, and has no predict method")
    actions = Actions() if env is None else getattr(getattr(env, "unwrapped", None), "actions", None)
    if not isinstance(actions, Actions):
        raise InputError(f"{env!r} is not one of cavmerge's environments; of a vector environment, pass a single one")
    given: dict[str, Any] = {"decision_s": decision_s, "discrete": discrete, "lane_changes": lane_changes}
    actions = replace(actions, **{key: value for key, value in given.items() if value is not None})
    _check_action_space(trained_on, actions)
    home = sys._getframe(1).f_globals.get("__name__", "__main__")  # A sweep sends its workers that module's code.
    members = {"policy": staticmethod(policy), "actions": actions, "__module__": home}
    return type(name, (PolicyController,), members)


def _check_action_space(trained_on: object, actions: Actions) -> None:
    """Refuse a model whose actions would be read in another form than the one that it was trained with."""
    read_as = actions.space()
    if isinstance(trained_on, spaces.Space) and _form(trained_on) != _form(read_as):
        raise InputError(f"the model's actions are {trained_on}, but they would be read as {read_as}. {_ADVICE}")


def _form(space: spaces.Space[Any]) -> object:
    return int(space.n) if isinstance(space, spaces.Discrete) else (isinstance(space, spaces.Box), space.shape)


def _is_choice(action: object) -> bool:
    """Tell whether an action can only be the index of a discrete choice."""
    if isinstance(action, np.ndarray) and action.size == 1:
        action = action.item()
    return isinstance(action, Integral) and int(action) > 1


def _predict(model: Any, observation: Any) -> object:
    return model.predict(observation, deterministic=True)[0]
