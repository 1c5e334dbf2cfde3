"""Train an agent for a scenario's one junction on the CPU, and compare it with the default policy and with fcfs.

python examples/train_agent.py scenarios/four_arms/scenario.sumocfg OUT [SEED]

It needs the extra "rl" and the package stable-baselines3.
"""

import sys

import torch
from gymnasium.wrappers import TimeLimit
from stable_baselines3 import PPO

import sumo_coop
from sumo_coop.rl import JunctionEnv

SHARE = 0.5
SETTINGS = sumo_coop.Settings(period=5)  # [s] an action that lasts one second changes too little to learn from
STEPS = 10_000
EPISODE = 40  # [steps] an untrained agent causes queues, and learns little from a junction that is already jammed
LEARNING = {"n_steps": 256, "batch_size": 128, "gamma": 0.8, "gae_lambda": 0.7, "learning_rate": 2e-3}
OPTIONS = ["--step-length", "0.5", "--no-warnings"]

if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    config, out = sys.argv[1:3]
    seed = int(sys.argv[3]) if sys.argv[3:] else 1000  # the comparison uses the seeds 1 to 3
    torch.set_num_threads(1)  # the network is too small to gain from more

    with JunctionEnv(config, SHARE, settings=SETTINGS, sumo_options=OPTIONS, reward=lambda _, lost: -lost / 100) as env:
        model = PPO("MlpPolicy", TimeLimit(env, EPISODE), seed=seed, device="cpu", **LEARNING).learn(STEPS)

    # Draw each action, as in training. The likeliest one can be "stop", and in a standing queue it would never change.
    agent = env.controller(lambda observation: model.predict(observation)[0], "ppo")
    agent.reset = lambda: torch.manual_seed(seed)  # so that each run repeats

    policies = [agent, "two-stage", "fcfs"]
    result = sumo_coop.compare(
        config, out=out, policies=policies, shares=[SHARE], seeds=3, settings=SETTINGS, sumo_options=OPTIONS
    )
    print(*result["answer"], sep="\n")
