"""Reinforcement learning behind the safety layer: environments for Gymnasium and PettingZoo."""

from importlib.util import find_spec

if not (find_spec("gymnasium") and find_spec("pettingzoo")):
    raise ImportError(
        'sumo_coop.rl needs Gymnasium and PettingZoo; install sumo-coop with its extra: pip install ".[rl]"'
    )

import gymnasium

from sumo_coop.rl.junctions import JunctionsEnv
from sumo_coop.rl.single import JunctionEnv
from sumo_coop.rl.vehicles import VehiclesEnv

parallel_env, vehicle_env = JunctionsEnv, VehiclesEnv  # PettingZoo names what makes an environment like a function
gymnasium.register("sumo_coop/Junction-v0", "sumo_coop.rl:JunctionEnv")

__all__ = ["JunctionEnv", "parallel_env", "vehicle_env"]
