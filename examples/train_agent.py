"""Train an agent for a scenario's one junction on the CPU, and compare it with the default policy and with fcfs.

python examples/train_agent.py scenarios/four_arms/scenario.sumocfg OUT

It needs the extra "rl" and the package stable-baselines3.
"""

import sys

import torch
from gymnasium.wrappers import TimeLimit
from stable_baselines3 import PPO

import sumo_coop
from sumo_coop.rl import JunctionEnv

SHARE = 0.5
STEPS = 60_000  # each is one simulated second
EPISODE = 300  # [steps] an untrained agent causes queues, and learns little from a junction that is already jammed
OPTIONS = ["--step-length", "0.5", "--no-warnings"]
SEED = 1000  # not one of those on which the agent is compared

if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    config, out = sys.argv[1:]
    torch.set_num_threads(1)  # the network is too small to gain from more

    with JunctionEnv(config, SHARE, sumo_options=OPTIONS, reward=lambda _, lost: -lost / 100) as env:
        model = PPO("MlpPolicy", TimeLimit(env, EPISODE), batch_size=256, learning_rate=1e-3, seed=SEED, device="cpu")
        model.learn(STEPS)
        agent = env.controller(lambda observation: model.predict(observation, deterministic=True)[0], "ppo")

    result = sumo_coop.compare(
        config, out=out, policies=[agent, "two-stage", "fcfs"], shares=[SHARE], seeds=3, sumo_options=OPTIONS
    )
    print(*result["answer"], sep="\n")
