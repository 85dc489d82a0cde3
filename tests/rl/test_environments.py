"""The environments as trainers meet them, with their workers, under the ecosystem's own checkers."""

import gc
import math
import pickle
import tempfile
from functools import partial

import gymnasium
import numpy as np
import psutil
import pytest
from gymnasium.error import ResetNeeded
from gymnasium.utils.env_checker import check_env, data_equivalence
from PIL import ImageColor

import cavmerge
import cavmerge.rl
from cavmerge.rl import picture, player
from support import posix_only

pytestmark = pytest.mark.filterwarnings("error")
SMALL = {"vehicles": 6, "warm_up_s": 3, "settings": {"sumo.step_s": 0.5}}
make = partial(gymnasium.make, "cavmerge/Merge-v0", **SMALL)


def children():
    return set(psutil.Process().children(recursive=True))


def test_gymnasiums_checker_has_nothing_to_say(monkeypatch):
    monkeypatch.delenv("DISPLAY", raising=False)
    with make(scenario="highway") as env:
        assert env.action_space.shape == (2,)
        check_env(env.unwrapped)


@pytest.mark.filterwarnings("ignore::DeprecationWarning:pettingzoo")
def test_pettingzoos_checkers_have_nothing_to_say():
    from pettingzoo.test import parallel_api_test, parallel_seed_test

    # The time limit comes before the last CAVs do.
    env = cavmerge.rl.parallel_env(**SMALL | {"vehicles": 30}, time_limit_s=30, discrete=True)
    parallel_api_test(env)
    assert not env.agents and len(env.possible_agents) == 18
    env.reset()
    with pytest.raises(cavmerge.InputError, match="'cav_0' has no action"):
        env.step({})
    with pytest.raises(cavmerge.InputError, match=r"'cav_0': .*NaN"):
        env.step({"cav_0": math.nan})
    parallel_seed_test(iter([env, pickle.loads(pickle.dumps(env))]).__next__)


@posix_only
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_vector_environments_agree_and_leave_room_for_a_run():
    histories = []
    for mode in ("sync", "async"):
        envs = gymnasium.make_vec("cavmerge/Merge-v0", 2, mode, **SMALL, time_limit_s=2)
        history = [envs.reset(seed=1), *(envs.step(np.ones((2, 1), np.float32)) for _ in range(9))]
        assert cavmerge.run(vehicles=1).summary["status"] == "finished"
        envs.close()
        histories.append([one[0] for one in history])
        assert history[4][3].all() and list(history[4][4]["summary"]["seed"]) == [1, 2]
    assert data_equivalence(*histories, exact=True)
    assert not np.array_equal(*histories[0][0])


@posix_only
def test_an_environment_outlives_mishaps_and_leaves_nothing_behind(tmp_path, monkeypatch):
    (scratch := tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    gc.collect()  # Else a file that an earlier test dropped could close meanwhile.
    before = children(), psutil.Process().num_fds()
    env = make(render_mode="rgb_array", out=tmp_path / "out", seed=7).unwrapped
    assert env.reset()[1]["seed"] == 7
    assert (env.render() == ImageColor.getrgb(picture.AGENT)).all(axis=2)[picture.HEADER :].any()
    with pytest.raises(cavmerge.InputError, match="NaN"):
        env.step([math.nan])
    info = {}
    while "summary" not in info:
        _, reward, _, _, info = env.step([1])
        assert reward == pytest.approx(sum(info["reward_terms"].values()))
    assert [file.parent.name for file in tmp_path.glob("out/*/summary.json")] == ["episode-00001"]
    with pytest.raises(ResetNeeded):
        env.step([1])

    assert env.reset()[1]["seed"] >= player.DRAWN_SEEDS[0]
    (worker,) = children() - before[0]
    worker.kill()
    with pytest.raises(cavmerge.CavmergeError, match="SIGKILL"):
        env.step([1])
    env.reset()
    env.close()
    assert children() <= before[0] and psutil.Process().num_fds() <= before[1] and not list(scratch.iterdir())


def test_a_warm_up_is_left_out_only_if_nobody_asked_for_it():
    with make(vehicles=1, penetration=1, warm_up_s=None) as env:
        assert env.reset(seed=7)[1]["seed"] == 7
    with make(vehicles=1, penetration=1, warm_up_s=500) as env, pytest.raises(cavmerge.InputError, match="warm_up_s"):
        env.reset(seed=7)


def test_an_episode_ends_for_all_when_one_agent_arrives_at_the_time_limit():
    def play(**keywords):
        env = cavmerge.rl.parallel_env(**SMALL | {"vehicles": 3, "warm_up_s": 0}, penetration=1, **keywords)
        start, arrivals = env.reset(seed=1)[1]["cav_0"]["time"], []
        while env.agents:
            _, _, terminated, truncated, infos = env.step(dict.fromkeys(env.agents, (1.0,)))
            arrivals += [one["time"] - start for one in infos.values() if one.get("reward_terms", {}).get("arrival")]
        env.close()
        return list(terminated.values()), list(truncated.values()), infos, arrivals

    limit = play()[-1][0]
    for fixed_agents in (False, True):
        terminated, truncated, infos, _ = play(time_limit_s=limit, fixed_agents=fixed_agents)
        assert terminated == [True, False, False] and all(truncated)
    assert [info["TimeLimit.truncated"] for info in infos.values()] == [False, True, True]
