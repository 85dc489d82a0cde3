"""Reinforcement learning behind the safety filter. docs/learning.md describes the names in `__all__`.

Importing this registers `cavmerge/Merge-v0` with Gymnasium.
"""

from importlib.util import find_spec

if missing := [name for name in ("gymnasium", "pettingzoo") if find_spec(name) is None]:
    raise ModuleNotFoundError(
        f"cavmerge.rl needs {' and '.join(missing)}: in the checkout, run pip install '.[rl]'", name=missing[0]
    )

import gymnasium

from cavmerge.rl.environments import MergeEnv, parallel_env
from cavmerge.rl.observation import FEATURES
from cavmerge.rl.policy import as_controller
from cavmerge.rl.reward import WEIGHTS

__all__ = ["FEATURES", "WEIGHTS", "MergeEnv", "as_controller", "parallel_env"]

gymnasium.register("cavmerge/Merge-v0", "cavmerge.rl:MergeEnv")
