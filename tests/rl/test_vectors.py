"""Vector environments get different traffic in each copy, and a model's actions are read in their own form."""

from types import SimpleNamespace

import gymnasium
import numpy as np
import pytest

import cavmerge
import cavmerge.rl
from support import posix_only

SMALL = {"vehicles": 6, "warm_up_s": 0, "settings": {"sumo.step_s": 0.5}}


@posix_only
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("mode", ["sync", "async"])
def test_copies_made_with_one_seed_get_their_own(mode):
    envs = gymnasium.make_vec("cavmerge/Merge-v0", 2, mode, **SMALL, seed=5)
    observations, infos = envs.reset()
    envs.close()
    assert list(infos["seed"]) == [5, 6] and not np.array_equal(*observations)


@pytest.mark.parametrize(("black_death", "copies"), [(False, 2), (True, 1)])
def test_supersuit_plays_one_episode_after_another(black_death, copies):
    supersuit = pytest.importorskip("supersuit")
    env = cavmerge.rl.parallel_env(**SMALL, max_agents=3, decision_s=2, seed=5)
    env = supersuit.black_death_v3(env) if black_death else env
    envs = supersuit.concat_vec_envs_v1(supersuit.pettingzoo_env_to_vec_env_v1(env), copies)
    observations, infos = envs.reset()
    assert [info["seed"] for info in infos[::3]] == [5, 6][:copies]
    assert infos[2]["absent"] and not observations[2].any()
    vehicles, ends = set(), 0
    for _ in range(100):
        observations, _, terminated, _, infos = envs.step(np.ones((3 * copies, 1), np.float32))
        vehicles |= {info.get("vehicle") for info in infos[:3] if not (ends or terminated[0])}
        assert len(set(terminated[:3])) == 1
        if (ends := ends + terminated[0]) == 2:
            break
    envs.close()
    assert ends == 2 and len(vehicles - {None}) == 3


def test_a_seed_without_an_agent_is_not_replaced_by_the_next_copys():
    seeds = range(12)
    with gymnasium.make("cavmerge/Merge-v0", **SMALL | {"vehicles": 1, "penetration": 1}, road="ramp") as env:
        played = [env.reset(seed=seed)[1]["seed"] for seed in seeds]
        assert played == [env.reset(seed=seed)[1]["seed"] for seed in seeds]
    assert len(set(played)) == len(seeds) and 0 < len(set(played) & set(seeds)) < len(seeds)


@posix_only
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_supersuits_processes_share_no_seed():
    supersuit = pytest.importorskip("supersuit")
    env = supersuit.pettingzoo_env_to_vec_env_v1(cavmerge.rl.parallel_env(**SMALL, max_agents=1))
    envs = supersuit.concat_vec_envs_v1(env, 3, num_cpus=2)
    infos = envs.reset(seed=5)[1]
    envs.close()
    assert len({info["seed"] for process in infos for _, info in process}) == 3


class Model:
    def __init__(self, space):
        self.action_space = space

    def predict(self, observation, deterministic):
        return self.action_space.sample(), None


@pytest.mark.parametrize(
    ("space", "form"),
    [
        (gymnasium.spaces.Discrete(5), {"discrete": True}),
        (gymnasium.spaces.Discrete(15), {"discrete": True, "lane_changes": True}),
        (gymnasium.spaces.Box(-1, 1, (1,)), {}),
        (gymnasium.spaces.Box(-1, 1, (2,)), {"lane_changes": True}),
    ],
)
def test_a_model_is_taken_only_in_the_form_of_its_training(space, form):
    assert cavmerge.rl.as_controller(Model(space), **form).actions.space() == space
    for key in ("discrete", "lane_changes"):
        with pytest.raises(cavmerge.InputError, match="would be read as"):
            cavmerge.rl.as_controller(Model(space), **form | {key: not form.get(key)})


def test_a_function_that_picks_an_index_is_not_taken_for_full_throttle():
    with pytest.raises(cavmerge.ControllerError, match=r"whole number 2.*discrete="):
        cavmerge.run(controller=cavmerge.rl.as_controller(lambda _: np.argmax([0, 0, 1])), vehicles=2, penetration=1)


def test_a_model_brings_its_environment_and_its_normalisation():
    env = cavmerge.rl.MergeEnv(decision_s=2)
    model = Model(env.action_space)
    model.env = SimpleNamespace(envs=[env])
    model.get_vec_normalize_env = lambda: SimpleNamespace(normalize_obs=lambda seen: seen / 4)
    model.predict = lambda seen, deterministic: (seen[:1], None)
    controller = cavmerge.rl.as_controller(model)
    assert controller.actions.decision_s == 2 and controller.policy(np.ones(43), None) == ([0.25], None)


@pytest.mark.parametrize(
    ("wrap", "cause"),
    [
        (gymnasium.wrappers.NormalizeObservation, "NormalizeObservation"),
        (lambda env: gymnasium.wrappers.FrameStackObservation(env, 4), "observations are"),
        (lambda env: gymnasium.wrappers.RescaleAction(env, np.float32([0]), np.float32([1])), "rescaled"),
    ],
)
def test_a_model_that_needs_a_wrapper_is_refused(wrap, cause):
    env = wrap(cavmerge.rl.MergeEnv())
    model = Model(env.action_space)
    model.observation_space = env.observation_space
    with pytest.raises(cavmerge.InputError, match=cause):
        cavmerge.rl.as_controller(model, env)
    with pytest.raises(cavmerge.InputError, match="wrapper"):
        cavmerge.rl.as_controller(model)


def test_a_model_that_was_loaded_without_its_normalisation_is_refused():
    model = Model(gymnasium.spaces.Box(-1, 1, (1,)))
    model._last_obs = np.full((1, 43), 2.5)
    with pytest.raises(cavmerge.InputError, match=r"VecNormalize\.load"):
        cavmerge.rl.as_controller(model)
