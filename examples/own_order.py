"""Compare an ordering rule of your own with the default policy and with plain SUMO.

python examples/own_order.py SCENARIO.sumocfg OUT
"""

import sys
from collections.abc import Sequence

import sumo_coop

PATIENCE = 0.2  # seconds of priority for each second that a vehicle has waited


def longest_wait_first(vehicles: Sequence[sumo_coop.Approaching]) -> list[sumo_coop.Approaching]:
    """First come, first served, but waiting moves a vehicle up."""
    return sorted(vehicles, key=lambda vehicle: vehicle.earliest - PATIENCE * vehicle.waited)


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    result = sumo_coop.compare(sys.argv[1], out=sys.argv[2], policies=[longest_wait_first, "two-stage"], shares=[1])
    print(*result["verdict"], sep="\n")
