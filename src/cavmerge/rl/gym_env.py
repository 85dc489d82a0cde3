"""The Gymnasium environment: the agent drives one CAV through the corridor."""

from pathlib import Path
from typing import Any

import gymnasium
from gymnasium.utils import EzPickle

from cavmerge.errors import InputError
from cavmerge.rl.session import Observation, Result, Session, observation_space
from cavmerge.rl.task import RENDER_MODES


class MergeEnv(gymnasium.Env[Observation, Any], EzPickle):
    """`cavmerge/Merge-v0`. It takes the keywords of `cavmerge.run`, and those in docs/learning.md."""

    metadata = {"render_modes": list(RENDER_MODES), "render_fps": 2}  # noqa: RUF012

    def __init__(self, scenario: str | Path = "merge", render_mode: str | None = None, **keywords: Any) -> None:
        EzPickle.__init__(self, scenario, render_mode, **keywords)
        for name in ("max_agents", "fixed_agents"):
            if name in keywords:
                raise InputError(f"this environment has one agent: {name} is for cavmerge.rl.parallel_env")
        self._session = Session(scenario, False, render_mode=render_mode, **{"warm_up_s": 10.0, **keywords})
        self.render_mode, self.actions = render_mode, self._session.task.actions
        self.observation_space, self.action_space = observation_space(), self.actions.space()
        self.metadata = {**self.metadata, "render_fps": max(1, round(1 / self.actions.decision_s))}

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        if seed is None and self._np_random is None:
            seed = self._session.first_seed()
        super().reset(seed=seed)
        first = self._session.reset(seed, self.np_random)[0]
        return first.observation, first.info

    def step(self, action: Any) -> tuple[Observation, float, bool, bool, dict[str, Any]]:
        result: Result = self._session.step({0: self.actions.wish(action)})[0]
        return (*result,)

    def render(self) -> Any:
        return self._session.render()

    def close(self) -> None:
        self._session.close()
