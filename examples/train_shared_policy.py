"""Train one policy for all CAVs together, from PettingZoo through SuperSuit to Stable-Baselines3's PPO.

pip install ".[rl]" stable-baselines3 supersuit
python examples/train_shared_policy.py
"""

import supersuit
from stable_baselines3 import PPO
from stable_baselines3.common.utils import set_random_seed

import cavmerge
import cavmerge.rl

DECISIONS = 20_000


def main() -> None:
    set_random_seed(0)  # PPO's own `seed` calls a method that SuperSuit's vector environments do not have.
    env = cavmerge.rl.parallel_env("merge", volume=1800, vehicles=30, max_agents=6, seed=0)
    copies = supersuit.pettingzoo_env_to_vec_env_v1(env)
    copies = supersuit.concat_vec_envs_v1(copies, 2, base_class="stable_baselines3")
    model = PPO("MlpPolicy", copies, n_steps=128, batch_size=256, learning_rate=1e-3, gamma=0.97)
    model.learn(DECISIONS)
    copies.close()

    learned = cavmerge.rl.as_controller(model, env, name="Shared")
    for name, controller in (("the policy", learned), ("throttle", "throttle")):
        result = cavmerge.run("merge", controller=controller, volume=1800, vehicles=60, seed=1)
        print(f"{name}: {result.summary['trip_loss_s']:.1f} s lost by the average vehicle")


if __name__ == "__main__":
    main()
