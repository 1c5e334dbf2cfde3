"""Reinforcement learning behind the safety layer: an environment for Gymnasium, and one for PettingZoo."""

from importlib.util import find_spec

if not (find_spec("gymnasium") and find_spec("pettingzoo")):
    raise ImportError(
        'sumo_coop.rl needs Gymnasium and PettingZoo; install sumo-coop with its extra: pip install ".[rl]"'
    )

from sumo_coop.rl.parallel import JunctionsEnv
from sumo_coop.rl.single import JunctionEnv

parallel_env = JunctionsEnv  # PettingZoo's name for what makes an environment

__all__ = ["JunctionEnv", "parallel_env"]
