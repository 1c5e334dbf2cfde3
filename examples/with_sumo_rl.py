"""A sumo-rl environment controls eight signals in Cologne, while sumo-coop drives the junctions between them.

    pip install sumo-rl
    python examples/with_sumo_rl.py [SECONDS]

The network and its demand come with sumo-rl. Each episode lasts SECONDS, and has a larger cooperative share.
"""

import sys
from pathlib import Path

import sumo  # noqa: F401 (it sets SUMO_HOME, without which sumo-rl cannot be imported)
import sumo_rl

import sumo_coop

COLOGNE = Path(sumo_rl.__file__).parent / "nets" / "RESCO" / "cologne8"
SEVEN_O_CLOCK = 25200  # [s] when its demand begins
GREEN = 15  # [s]


def act(env: sumo_rl.SumoEnvironment, observations: dict[str, object]) -> dict[str, int]:
    """Your agent goes here. This one gives each signal's phases their turns."""
    return {signal: int(env.sim_step // GREEN) % env.action_spaces(signal).n for signal in observations}


def play(env: sumo_rl.SumoEnvironment, share: float) -> None:
    observations, done = env.reset(seed=1), False
    with sumo_coop.attach(env.sumo, share=share) as coop:  # each reset starts a new SUMO
        while not done:
            observations, _rewards, dones, _info = env.step(act(env, observations))
            done = dones["__all__"]
    summary = coop.summary()
    print(f"share {share}: delay {summary['delay']:.1f} s, {summary['scheduled_crossings']} scheduled crossings")


if __name__ == "__main__":
    seconds = sys.argv[1] if len(sys.argv) > 1 else "600"
    if len(sys.argv) > 2 or not seconds.isdecimal() or not int(seconds):
        sys.exit(__doc__)
    environment = sumo_rl.SumoEnvironment(
        net_file=str(COLOGNE / "cologne8.net.xml"),
        route_file=str(COLOGNE / "cologne8.rou.xml"),
        begin_time=SEVEN_O_CLOCK,
        num_seconds=int(seconds),
        additional_sumo_cmd="--no-step-log",
    )
    for cooperative_share in (0, 0.5, 1):
        play(environment, cooperative_share)
    environment.close()
