"""The environments' speed beside HighwayEnv's `merge-v0`, which needs `pip install highway-env`.

Each is driven at random. Only the seconds in which an agent drives count: resets and warm-ups cost, and earn nothing.
The time is CPU time, with that of an environment's worker, so that other work on the machine matters less.
"""

import time
import warnings
from collections.abc import Callable
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from bootstrap import use_checkout

if __name__ == "__main__":
    use_checkout("dev")

import gymnasium
import psutil

import cavmerge.rl

ROUNDS = 3  # The environments take turns, so that a change in the machine's load meets all of them.
CASES: dict[str, dict[str, Any]] = {
    "merge": {},
    "merge, others robust": {"controller": "robust"},
    "merge, 1 s decisions": {"decision_s": 1.0},  # HighwayEnv's
    "merge, 1 s decisions, 0.5 s steps, 40 vehicles": {"decision_s": 1.0, "sumo.step_s": 0.5, "vehicles": 40},
    "motorway": {"scenario": "motorway"},
}
PEER = "HighwayEnv merge-v0"

Play = Callable[[], float]
"""Plays an episode, and returns its simulated seconds."""


def _cpu_seconds() -> float:
    return time.process_time() + float(sum(sum(child.cpu_times()[:2]) for child in psutil.Process().children()))


def _player(env: Any, decision_s: float) -> Play:
    env.reset(seed=0)
    env.action_space.seed(0)

    def play() -> float:
        start, over, steps = env.reset()[1].get("time", 0.0), False, 0
        while not over:
            _, _, terminated, truncated, info = env.step(env.action_space.sample())
            over, steps = terminated or truncated, steps + 1
        return float(info.get("time", steps * decision_s) - start)

    return play


def rates(seconds: float = 3.0) -> dict[str, float]:
    """Return simulated seconds for each second of CPU, by environment, each measured for about `seconds`."""
    envs: dict[str, Any] = {name: cavmerge.rl.MergeEnv(**keywords) for name, keywords in CASES.items()}
    players = {name: _player(env, env.actions.decision_s) for name, env in envs.items()}
    if find_spec("highway_env"):
        import_module("highway_env")
        with warnings.catch_warnings(action="ignore"):  # It recommends a later version of itself.
            envs[PEER] = peer = gymnasium.make("merge-v0")
        players[PEER] = _player(peer, 1 / envs[PEER].unwrapped.config["policy_frequency"])
    simulated, spent = dict.fromkeys(players, 0.0), dict.fromkeys(players, 0.0)
    for turn in range(1, ROUNDS + 1):
        for name, play in players.items():
            start = _cpu_seconds() - spent[name]
            while spent[name] < seconds * turn / ROUNDS:
                simulated[name] += play() + play()
                spent[name] = _cpu_seconds() - start
    for env in envs.values():
        env.close()
    return {name: simulated[name] / spent[name] for name in players}


def environments() -> None:
    measured = rates()
    for name, rate in measured.items():
        ratio = f", {rate / measured[PEER]:.1f} times HighwayEnv" if PEER in measured and name != PEER else ""
        print(f"{name}: {rate:.0f} simulated seconds a second{ratio}")
    if PEER not in measured:
        print("For the comparison with HighwayEnv: pip install highway-env")


if __name__ == "__main__":
    environments()
