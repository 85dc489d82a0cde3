"""All that the two environments share: their keywords, their seeds, their child process and their rewards."""

import inspect
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import cloudpickle
import numpy as np
from gymnasium import spaces
from gymnasium.error import ResetNeeded
from numpy.typing import NDArray

from cavmerge.bridge.step.loop import ControllerFactory
from cavmerge.errors import CavmergeError, InputError, suggest
from cavmerge.experiments.assembly import Assembly
from cavmerge.experiments.controllers import name_of
from cavmerge.experiments.workers.child import Child, Crash
from cavmerge.rl import player, vectors
from cavmerge.rl.actions import Actions, Wish
from cavmerge.rl.episode import EpisodeSettings, View
from cavmerge.rl.observation import FEATURES
from cavmerge.rl.reward import Reward, Scorer
from cavmerge.scenario.loading import SHORT_NAMES, build, flatten, scenario_path, with_changes
from cavmerge.scenario.settings import Scenario
from cavmerge.scenario.text import read_toml

EPISODES_PER_CHILD = 1000  # SUMO keeps a little memory from each simulation that it has closed.
AGENTS_ON_OWN_NETWORK = 300  # How many CAVs a user's files hold is not known beforehand.

Observation = NDArray[np.float32]


class Result(NamedTuple):
    """What one agent gets back from a step."""

    observation: Observation
    reward: float
    terminated: bool
    truncated: bool
    info: dict[str, Any]


class Session:
    """Checks an environment's keywords, and plays its episodes in a child process."""

    def __init__(
        self,
        scenario: str | Path,
        parallel: bool,
        /,
        *,
        warm_up_s: float | tuple[float, float] | None = None,
        road: str = "any",
        max_agents: int | None = None,
        render_mode: str | None = None,
        decision_s: float = Actions.decision_s,
        discrete: bool = False,
        lane_changes: bool | None = None,
        time_limit_s: float = 120.0,
        reward: Reward | None = None,
        controller: str | ControllerFactory | None = None,
        settings: Mapping[str, object] | None = None,
        out: str | Path | None = None,
        report: bool = False,
        **options: object,
    ) -> None:
        _check_names(options)
        changes = {**(settings or {}), **options}
        loaded = _load(scenario, changes | ({} if controller is None else {"controller": name_of(controller)}))
        Assembly.of(loaded, controller if callable(controller) else None).load()  # A wrong name is refused now.
        cavs = _count_cavs(loaded)
        if parallel and max_agents is None:
            max_agents = cavs
        if not (warm_up_s is None or isinstance(warm_up_s, tuple | list)):
            warm_up_s = (warm_up_s, warm_up_s)
        self._scorer, self._episodes = Scorer(reward), 0
        self._child: Child | None = None
        self.running = False
        self._given_seed = loaded.demand.seed if "seed" in loaded.demand.model_fields_set else None
        self.settings = EpisodeSettings(
            loaded,
            Actions(decision_s, discrete, False if lane_changes is None else lane_changes),
            warm_up_s,
            time_limit_s,
            max_agents,
            road,
            controller if callable(controller) else None,
            render_mode,
            None if out is None else Path(out).absolute(),
            report,
        )
        if lane_changes is None and self._has_lane_changes():
            self.settings = replace(self.settings, actions=replace(self.settings.actions, lane_changes=True))

    def own_seed(self, seed: int | None) -> int | None:
        """Return the seed that a `reset` stands for. The first one that has none takes the scenario's, if it has one.

        Each copy in a vector environment gets its own.
        """
        if seed is not None:
            return vectors.unshared(seed)
        return None if self._episodes or self._given_seed is None else self._given_seed + vectors.copy_number()

    def reset(self, seed: int | None, rng: np.random.Generator) -> dict[int, Result]:
        """A given seed is the run's own. Without one, it is drawn from `rng`."""
        self._episodes += 1
        if self._child and not (self._child.is_usable and self._episodes % EPISODES_PER_CHILD):
            self.close()
        self._child = self._child or self._start()
        try:
            return self._call("reset", int(rng.integers(*player.DRAWN_SEEDS)) if seed is None else seed)
        except CavmergeError:
            self.close()
            raise

    def step(self, wishes: dict[int, Wish]) -> dict[int, Result]:
        if not (self.running and self._child and self._child.is_usable):
            raise ResetNeeded("no episode is under way: call reset()")
        return self._call("step", wishes)

    def render(self) -> NDArray[np.uint8] | None:
        if self.settings.render_mode != "rgb_array":
            return None
        if not (self._child and self._child.is_usable):
            raise ResetNeeded("there is nothing to render yet: call reset()")
        picture: NDArray[np.uint8] = _ask(self._child, "render")
        return picture

    def close(self) -> None:
        child, self._child, self.running = self._child, None, False
        if child:
            child.close()

    def _has_lane_changes(self) -> bool:
        scenario = self.settings.scenario
        if not scenario.sumo.has_own_network:
            return scenario.road.layout in ("acceleration-lane", "lane-drop")
        child = self._start()
        try:
            return bool(_ask(child, "survey"))
        finally:
            child.close()

    def _start(self) -> Child:
        try:
            pickled = cloudpickle.dumps(self.settings)
        except Exception as error:
            raise InputError(f"the controller {self.settings.others!r} cannot be sent to a worker: {error}") from error
        child = Child(player.main, player.GRACE)
        _ask(child, "setup", pickled)
        return child

    def _call(self, *message: object) -> dict[int, Result]:
        assert self._child
        self.running = False
        views, summary = _ask(self._child, *message)
        self.running = summary is None
        return {number: self._result(view, summary) for number, view in views.items()}

    def _result(self, view: View, summary: dict[str, Any] | None) -> Result:
        reward, info = 0.0, view.info
        if view.terms is not None:
            reward, info["reward_terms"] = self._scorer.score(view.terms)
        if summary is not None:
            info["summary"] = dict(summary)
        return Result(np.array(view.observation, np.float32), reward, view.terminated, view.truncated, info)


def _ask(child: Child, *message: object) -> Any:
    try:
        answer = child.ask(message)
    except Crash as crash:
        said = f"the simulation's process ended with {crash.cause}\n{crash.sumo_says}".strip()
        raise CavmergeError(f"{said}\nreset() starts another.") from None
    if isinstance(answer, Exception):
        raise answer
    return answer


def _load(source: str | Path, changes: Mapping[str, object]) -> Scenario:
    """Load a scenario as a run does, but leave the other CAVs to SUMO unless a controller is named."""
    path = scenario_path(source)
    return build(with_changes({"control.controller": "none", **flatten(read_toml(path), path)}, changes))


def _count_cavs(scenario: Scenario) -> int:
    """Return how many CAVs to expect, and refuse a scenario that has none."""
    demand, sumo = scenario.demand, scenario.sumo
    if sumo.config and (sumo.cav_types or demand.penetration):
        return AGENTS_ON_OWN_NETWORK
    if cavs := round(demand.penetration * demand.vehicles):
        return cavs
    raise InputError(
        f"penetration = {demand.penetration:g} leaves no CAV for an agent to drive. "
        "Raise it: with controller='none', SUMO drives all vehicles but the agents"
    )


def _check_names(options: Mapping[str, object]) -> None:
    known = {*inspect.signature(Session).parameters, *SHORT_NAMES, "fixed_agents"} - {"parallel", "options"}
    for name in options:
        if name not in known and "." not in name:
            raise InputError(f"an environment has no keyword '{name}'. {suggest(name, known)}")


def observation_space() -> spaces.Space[Any]:
    return spaces.Box(-1.0, 1.0, (len(FEATURES),), np.float32)
