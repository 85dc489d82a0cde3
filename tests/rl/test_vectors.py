"""Vector environments get different traffic in each copy, and a model's actions are read in their own form."""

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
