"""The environments: Gymnasium's, where the agent drives one CAV, and PettingZoo's, where every CAV is an agent."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import gymnasium
import numpy as np
from gymnasium import Space
from gymnasium.utils import EzPickle, seeding
from pettingzoo import ParallelEnv

from cavmerge.errors import InputError
from cavmerge.rl import vectors
from cavmerge.rl.actions import Wish
from cavmerge.rl.episode import RENDER_MODES
from cavmerge.rl.observation import FEATURES
from cavmerge.rl.session import Observation, Result, Session, observation_space

ByAgent = dict[str, Any]


class MergeEnv(gymnasium.Env[Observation, Any], EzPickle):
    """`cavmerge/Merge-v0`. It takes the keywords of `cavmerge.run`, and those in docs/learning.md."""

    metadata = {"render_modes": list(RENDER_MODES), "render_fps": 2}  # noqa: RUF012

    def __init__(self, scenario: str | Path = "merge", render_mode: str | None = None, **keywords: Any) -> None:
        EzPickle.__init__(self, scenario, render_mode, **keywords)
        for name in ("max_agents", "fixed_agents"):
            if name in keywords:
                raise InputError(f"this environment has one agent: {name} is for cavmerge.rl.parallel_env")
        self._session = Session(scenario, False, render_mode=render_mode, **keywords)
        self.render_mode, self.actions = render_mode, self._session.settings.actions
        self.observation_space, self.action_space = observation_space(), self.actions.space()
        self.metadata = {**self.metadata, "render_fps": max(1, round(1 / self.actions.decision_s))}

    def reset(
        self, *, seed: int | None = None, options: dict[str, Any] | None = None
    ) -> tuple[Observation, dict[str, Any]]:
        seed = self._session.own_seed(seed)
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


class ParallelMergeEnv(ParallelEnv, EzPickle):  # type: ignore[misc]
    """Every CAV is an agent, from when it comes under control until it is handed back.

    With `fixed_agents`, every possible agent is listed for the whole episode, and gets zeros while it is absent.
    """

    metadata = {"name": "cavmerge_merge_v0", "render_modes": list(RENDER_MODES), "render_fps": 2}  # noqa: RUF012

    def __init__(self, scenario: str | Path = "merge", render_mode: str | None = None, **keywords: Any) -> None:
        EzPickle.__init__(self, scenario, render_mode, **keywords)
        if "road" in keywords:
            raise InputError("here every CAV is an agent: road is for cavmerge/Merge-v0")
        self._wants_fixed_agents = keywords.pop("fixed_agents", None)
        if self._wants_fixed_agents not in (None, True, False):
            raise InputError(f"fixed_agents = {self._wants_fixed_agents!r} is not allowed: it must be True or False")
        self._fixed_agents = False
        self._session = Session(scenario, True, render_mode=render_mode, **keywords)
        self.render_mode, self.actions = render_mode, self._session.settings.actions
        self.metadata = {**self.metadata, "render_fps": max(1, round(1 / self.actions.decision_s))}
        self.possible_agents = [f"cav_{number}" for number in range(self._session.settings.max_agents or 0)]
        self.observation_spaces = {name: observation_space() for name in self.possible_agents}
        self.action_spaces = {name: self.actions.space() for name in self.possible_agents}
        self.agents: list[str] = []
        self._numbers = {name: number for number, name in enumerate(self.possible_agents)}
        self._rng = np.random.default_rng()
        self._on_the_road: list[str] = []
        self._seen = 0
        self._ending: Result | None = None

    def observation_space(self, agent: str) -> Space[Any]:
        return self.observation_spaces[agent]

    def action_space(self, agent: str) -> Space[Any]:
        return self.action_spaces[agent]

    def reset(self, seed: int | None = None, options: dict[str, Any] | None = None) -> tuple[ByAgent, ByAgent]:
        if (seed := self._session.own_seed(seed)) is not None:
            self._rng = seeding.np_random(seed)[0]
            self._seed_spaces(self._rng)
        wish = self._wants_fixed_agents  # These wrappers cannot work with agents who come after the reset.
        self._fixed_agents = vectors.is_called_by(vectors.MARKOV_VECTOR, vectors.BLACK_DEATH) if wish is None else wish
        self.agents, self._seen, self._ending = [], 0, None
        observations, _, _, _, infos = self._report(self._session.reset(seed, self._rng))
        return observations, infos

    def step(self, actions: Mapping[str, Any]) -> tuple[ByAgent, ...]:
        if self._ending:
            ending, self._ending = self._ending, None
            return self._report(self._absent(ending.terminated, ending.truncated, ending.info["summary"]))
        results = self._session.step(self._wishes(actions) if self._session.running else {})
        if not (self._fixed_agents or self._session.running) and self._seen < len(self.possible_agents):
            # PettingZoo wants each possible agent to begin and to end. Those that never came get one empty step.
            last = next(iter(results.values()))
            crash = bool(last.info["summary"]["collisions"])
            self._ending = last._replace(terminated=crash, truncated=not crash)
            results |= self._absent(False, False, last.info["summary"])
        return self._report(results)

    def render(self) -> Any:
        return self._session.render()

    def close(self) -> None:
        self.agents, self._ending = [], None
        self._session.close()

    def _seed_spaces(self, rng: np.random.Generator) -> None:
        """A user seeds the spaces of the agents that there are. Those of later ones have to repeat too."""
        for space, seed in zip(self.action_spaces.values(), rng.integers(2**31, size=len(self._numbers)), strict=True):
            space.seed(int(seed))

    def _wishes(self, actions: Mapping[str, Any]) -> dict[int, Wish]:
        if not isinstance(actions, Mapping):
            raise InputError(f"the actions must be a dict by agent, not {type(actions).__name__}")
        if unknown := [name for name in actions if name not in self._numbers]:
            raise InputError(f"there is no agent {unknown[0]!r}; the present ones are in env.agents")
        wishes = {}
        for name in self._on_the_road:
            if name not in actions:
                raise InputError(f"agent '{name}' has no action; every one in env.agents needs one")
            try:
                wishes[self._numbers[name]] = self.actions.wish(actions[name])
            except InputError as error:
                raise InputError(f"agent '{name}': {error}") from None
        return wishes

    def _absent(self, terminated: bool, truncated: bool, summary: dict[str, Any]) -> dict[int, Result]:
        return {
            number: _nothing(summary={**summary})._replace(terminated=terminated, truncated=truncated)
            for number in range(self._seen, len(self.possible_agents))
        }

    def _report(self, results: dict[int, Result]) -> tuple[ByAgent, ...]:
        if self._session.running:
            self._seen = max(self._seen, max(results) + 1)
        named = {self.possible_agents[number]: results[number] for number in sorted(results)}
        self._on_the_road = _going_on(named)
        if self._fixed_agents:
            named = self._for_every_agent(named)
        self.agents = _going_on(named)
        if not self.agents and not all(result.terminated for result in named.values()):
            # RLlib sees the end only if all terminate or all are truncated. Gymnasium's time limit sets both flags too.
            named = {name: result._replace(truncated=True) for name, result in named.items()}
        return tuple(dict(zip(named, column, strict=True)) for column in zip(*named.values(), strict=True))

    def _for_every_agent(self, results: dict[str, Result]) -> dict[str, Result]:
        """Keep every agent going until the episode is over, and then end them all."""
        if self._session.running:
            return {
                name: results.get(name, _nothing())._replace(terminated=False, truncated=False)
                for name in self.possible_agents
            }
        summary = next(iter(results.values())).info["summary"]
        cut_short = not all(result.terminated for result in results.values())
        needs_both = vectors.is_called_by(vectors.BLACK_DEATH)  # It sees no end unless both flags are set.
        ended = {}
        for name in self.possible_agents:
            result = results.get(name) or _nothing(summary={**summary})
            # SuperSuit joins the flags for Stable-Baselines3, which needs this key to count the return still to come.
            result.info["TimeLimit.truncated"] = result.truncated
            ended[name] = result._replace(terminated=result.terminated or needs_both or not cut_short, truncated=True)
        return ended


def _nothing(**info: object) -> Result:
    """Return the result of an agent that is not on the road."""
    return Result(np.zeros(len(FEATURES), np.float32), 0.0, False, False, {"absent": True, **info})


def _going_on(results: dict[str, Result]) -> list[str]:
    return [name for name, result in results.items() if not (result.terminated or result.truncated)]


def parallel_env(scenario: str | Path = "merge", **keywords: Any) -> ParallelMergeEnv:
    """Return the PettingZoo environment. It takes the keywords of `cavmerge.run`, and those in docs/learning.md."""
    return ParallelMergeEnv(scenario, **keywords)
