"""What would cooperation do in place of the signal at a real junction in Braunschweig?

    python examples/real_junction.py OUT

The network and its demand come with the eclipse-sumo wheel, and are read where they lie.
"""

import sys
from pathlib import Path

import sumo

import sumo_coop

CONFIG = Path(sumo.SUMO_HOME, "tools", "game", "fokr_bs_demo.sumocfg")
OPTIONS = ["--tls.all-off", "--end", "15:05:00", "--step-length", "0.2"]  # five minutes, with the signal dark

if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    result = sumo_coop.compare(
        CONFIG,
        out=sys.argv[1],
        policies=["two-stage"],
        shares=[0.5, 1],
        seeds=3,
        baselines=["original", "signal"],
        sumo_options=OPTIONS,
    )
    print(*result["verdict"], sep="\n")
