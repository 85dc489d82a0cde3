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
from gymnasium import ActionWrapper, ObservationWrapper, Wrapper, spaces
from gymnasium.wrappers import ClipAction, FlattenObservation

from cavmerge.control.traffic import Command, Context, Traffic, Vehicle
from cavmerge.errors import InputError
from cavmerge.rl.actions import ActionExecutor, Actions, Wish
from cavmerge.rl.observation import FEATURES, observe

_PROBES = 64  # observations whose answers tell two policies apart
_ADVICE = "Give as_controller the environment that it was trained in, or say discrete= and lane_changes= as they were."
_WRAPPER_ADVICE = "Give as_controller a function that makes the same change and calls the model."

Policy = Callable[[Any, Any], tuple[object, Any]]
"""From an observation and a memory, which is None at first, to an action and the next memory."""


class PolicyController:
    """Drives every CAV with one policy. `as_controller` makes a subclass that has the policy."""

    policy: ClassVar[Policy]
    actions: ClassVar[Actions]

    def __init__(self, context: Context) -> None:
        self._context, self._executor = context, ActionExecutor(context, self.actions)
        self._memories: dict[str, Any] = {}
        """A recurrent model's hidden state, for each CAV."""

    def step(self, traffic: Traffic) -> dict[str, Command]:
        if self._executor.is_due(traffic.time):
            self._memories = {cav.id: self._memories.get(cav.id) for cav in traffic.corridor_cavs}
            self._executor.hold([(cav, self._decide(traffic, cav)) for cav in traffic.corridor_cavs])
        return self._executor.commands(traffic)

    def _decide(self, traffic: Traffic, cav: Vehicle) -> Wish:
        observation = np.array(observe(self._context, traffic, cav), np.float32)
        action, self._memories[cav.id] = type(self).policy(observation, self._memories[cav.id])
        if not self.actions.discrete and _is_choice(action):
            raise InputError(f"the policy gave the whole number {action}, which is no throttle from -1 to 1. {_ADVICE}")
        return self.actions.wish(action)

    @classmethod
    def fingerprint(cls) -> str:
        """Digest what the policy does, so that a sweep is not resumed with one that has been trained since."""
        probes = np.random.default_rng(0).uniform(-1, 1, (_PROBES, len(FEATURES))).astype(np.float32)
        try:
            policy = cloudpickle.loads(cloudpickle.dumps(cls.policy))  # Asking must not change the original's state.
            answers, memory = [], None
            for probe in probes:
                action, memory = policy(probe, memory)
                answers.append(np.asarray(action, float).round(4).tolist())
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
    taken from `env`, the environment that it was trained in, which a model may still hold, and from the keywords.
    A recurrent model has a hidden state for each CAV. One that was trained under `VecNormalize` keeps its statistics.
    If the class is a variable `Mine` in `mine.py`, the commands take it as `--controller mine.py:Mine`.
    """
    is_model = hasattr(policy, "predict")
    if not (is_model or callable(policy)):
        raise InputError(f"the policy {policy!r} is not a function of an observation, and has no predict method")
    if env is None:
        env = _training_env(policy)
    actions = Actions() if env is None else getattr(getattr(env, "unwrapped", None), "actions", None)
    if not isinstance(actions, Actions):
        raise InputError(f"{env!r} is not one of cavmerge's environments; of a vector environment, pass a single one")
    given: dict[str, Any] = {"decision_s": decision_s, "discrete": discrete, "lane_changes": lane_changes}
    actions = replace(actions, **{key: value for key, value in given.items() if value is not None})
    _check_action_space(getattr(policy, "action_space", None), actions)
    policy = _of_model(policy, env) if is_model else partial(_call, policy)
    home = sys._getframe(1).f_globals.get("__name__", "__main__")  # A sweep sends its workers that module's code.
    members = {"policy": staticmethod(policy), "actions": actions, "__module__": home}
    return type(name, (PolicyController,), members)


def _training_env(model: Any) -> Any:
    """Return the environment that a Stable-Baselines3 model holds in this process, if it is one of ours."""
    copies = getattr(getattr(model, "env", None), "envs", None)
    return copies[0] if copies and isinstance(getattr(copies[0].unwrapped, "actions", None), Actions) else None


def _of_model(model: Any, env: Any) -> Policy:
    """Return a model's policy. Refuse one that was trained behind a wrapper whose work would be left out."""
    normaliser = model.get_vec_normalize_env() if hasattr(model, "get_vec_normalize_env") else None
    while isinstance(env, Wrapper):
        if isinstance(env, ObservationWrapper | ActionWrapper) and not isinstance(env, ClipAction | FlattenObservation):
            raise InputError(f"{type(env).__name__} changed what the model saw or did in training. {_WRAPPER_ADVICE}")
        env = env.env
    seen = getattr(model, "observation_space", None)
    if isinstance(seen, spaces.Box) and not (seen.shape == (len(FEATURES),) and _is_unit(seen)):
        raise InputError(f"the model's observations are {seen}, so a wrapper has changed them. {_WRAPPER_ADVICE}")
    last_seen = getattr(model, "_last_obs", None)  # The only trace of VecNormalize in a model's file.
    if normaliser is None and isinstance(last_seen, np.ndarray) and np.abs(last_seen).max() > 1:
        raise InputError(
            "the model was trained on normalised observations, and their statistics are not in its file. "
            "Load it with env=VecNormalize.load(...)"
        )
    network = getattr(model, "policy", None)  # A whole model holds its environments too, and cannot be sent on.
    return partial(_predict, network if hasattr(network, "predict") else model, normaliser)


def _check_action_space(trained_on: object, actions: Actions) -> None:
    """Refuse a model whose actions would be read in another form than the one that it was trained with."""
    read_as = actions.space()
    if isinstance(trained_on, spaces.Space) and _form(trained_on) != _form(read_as):
        raise InputError(f"the model's actions are {trained_on}, but they would be read as {read_as}. {_ADVICE}")
    if isinstance(trained_on, spaces.Box) and trained_on.is_bounded() and not _is_unit(trained_on):
        raise InputError(f"the model's actions are {trained_on}, so a wrapper has rescaled them. {_WRAPPER_ADVICE}")


def _is_unit(space: spaces.Box) -> bool:
    return bool((space.low == -1).all() and (space.high == 1).all())


def _form(space: spaces.Space[Any]) -> object:
    return int(space.n) if isinstance(space, spaces.Discrete) else (isinstance(space, spaces.Box), space.shape)


def _is_choice(action: object) -> bool:
    """Tell whether an action can only be the index of a discrete choice."""
    if isinstance(action, np.ndarray) and action.size == 1:
        action = action.item()
    return isinstance(action, Integral) and int(action) > 1


def _call(function: Callable[[Any], object], observation: Any, memory: None) -> tuple[object, None]:
    return function(observation), None


def _predict(model: Any, normaliser: Any, observation: Any, memory: Any) -> tuple[object, Any]:
    if normaliser is not None:
        observation = normaliser.normalize_obs(observation)
    recalled = {} if memory is None else {"state": memory}  # Only a recurrent model has to know this keyword.
    action, memory = model.predict(observation, deterministic=True, **recalled)
    return action, memory
