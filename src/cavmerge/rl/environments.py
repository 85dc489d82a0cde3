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
    """`cavmerge/Merge-v0` without the wrappers of `gymnasium.make`. The agent drives one CAV.

    It takes the keywords of `cavmerge.run`, and these:

    - `safety_filter` (True): whether the agent has the filter. The other CAVs always keep theirs. Without it, an action
      is still held to the speed limit, and to stopping at a lane's end.
    - `controller` ("none"): the controller of the CAVs that are not agents.
    - `decision_s` (0.5): how long an action holds, rounded up to whole steps.
    - `discrete` (False): whether an action is one whole number.
    - `lane_changes` (where the road has any): if False, the CAV leaves a lane that ends at the first safe gap, and
      SUMO's driver chooses its other changes. Where a change takes time, repeat the action until the CAV is across.
    - `reward`: a dict of weights, or a function of the dict of unweighted terms.
    - `warm_up_s` (10): how long the traffic runs before a CAV can become the agent. A pair (least, most) draws it for
      each episode. If no CAV comes, `reset` leaves out the default warm-up, and then tries a few other seeds.
    - `time_limit_s` (120): the longest that an episode lasts, from the first decision on.
    - `road` ("any"): the road that the agent comes from, which can also be "main" or "ramp".
    - `render_mode`: "rgb_array" draws the corridor, and "human" opens sumo-gui.
    - `out`, `report`: each episode becomes a run's folder in `out`.

    Observations have the delay and the noise of `[world]`. That of an agent who is gone repeats the one before.
    `info` has these keys:

    - `seed`, `vehicle`, `time`, `position`, `speed`: the seed that is played, and the CAV's id and true state.
    - `nominal_acceleration`, `nominal_lane_change`: the action, in m/s^2, and 1 for left or -1 for right.
    - `filtered_acceleration`, `filtered_lane_change`: the same after the filter. The acceleration is the period's mean.
    - `reward_terms`: each term times its weight, or unweighted if `reward` is a function.
    - `summary`: at the end, the run's summary. It includes the warm-up, and counts trips under way as unfinished.

    `parallel_env` has two more keywords.
    """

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
    """Return the PettingZoo environment, whose agents are `cav_0`, `cav_1` and so on, in the order in which they come.

    It takes the keywords of `MergeEnv` except `road`, has no warm-up by default, and skips any time without an agent.

    - `max_agents` (all CAVs, or 300 with `sumocfg`): the length of `possible_agents`. Later CAVs go to `controller`.
    - `fixed_agents` (only under SuperSuit, which cannot handle agents who come and go): whether every possible agent is
      listed for the whole episode. One that is not on the road gets zeros and `info["absent"]`, so give a small
      `max_agents`, such as 6. All are truncated together, and `info["TimeLimit.truncated"]` marks those still driving.
    """
    return ParallelMergeEnv(scenario, **keywords)
