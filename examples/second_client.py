"""Two TraCI clients share one SUMO: sumo-coop drives the junction, and another program follows the vehicles.

    python examples/second_client.py [SECONDS]

The thread here stands for a program such as Veins or CARLA's bridge. Give that program SUMO's port and the order 2.
"""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations
from math import dist
from pathlib import Path

import sumo
import traci
from sumolib.miscutils import getFreeSocketPort
from traci.constants import VAR_DEPARTED_VEHICLES_IDS, VAR_POSITION

import sumo_coop

CONFIG = Path(__file__).parents[1] / "scenarios" / "four_arms" / "scenario.sumocfg"
RADIO_RANGE = 50  # [m]


def connect(port: int, order: int) -> traci.connection.Connection:
    """In each step SUMO serves its clients by their order, and it waits for all of them before it moves on."""
    connection = traci.connect(port, host="127.0.0.1", waitBetweenRetries=0.5)
    connection.setOrder(order)
    return connection


def drive(port: int, seconds: int) -> str:
    connection = connect(port, order=1)
    try:
        with sumo_coop.attach(connection, share=0.5) as coop:
            coop.step(seconds)
    finally:
        connection.close()
    return f"sumo-coop scheduled {coop.summary()['scheduled_crossings']} crossings."


def follow(port: int, seconds: int) -> str:
    """Like Veins, it subscribes to each new vehicle, and fails on a subscription that it has not made."""
    connection, subscribed, pairs = connect(port, order=2), {""}, set()
    try:
        connection.simulation.subscribe([VAR_DEPARTED_VEHICLES_IDS])
        while connection.simulation.getTime() < seconds:
            if unknown := {name for name, _ in connection.simulationStep()} - subscribed:
                raise RuntimeError(f"SUMO has sent unknown subscriptions: {unknown}")
            for name in connection.simulation.getSubscriptionResults()[VAR_DEPARTED_VEHICLES_IDS]:
                connection.vehicle.subscribe(name, [VAR_POSITION])
                subscribed.add(name)
            places = {name: seen[VAR_POSITION] for name, seen in connection.vehicle.getAllSubscriptionResults().items()}
            pairs |= {(a, b) for a, b in combinations(sorted(places), 2) if dist(places[a], places[b]) < RADIO_RANGE}
    finally:
        connection.close()
    return f"The other client followed {len(subscribed) - 1} vehicles, of which {len(pairs)} pairs met in radio range."


if __name__ == "__main__":
    duration = sys.argv[1] if len(sys.argv) > 1 else "120"
    if len(sys.argv) > 2 or not duration.isdecimal():
        sys.exit(__doc__)
    free_port = getFreeSocketPort()
    options = ["-c", CONFIG, "--no-step-log", "--remote-port", str(free_port), "--num-clients", "2"]
    with subprocess.Popen([Path(sumo.SUMO_HOME, "bin", "sumo"), *options]), ThreadPoolExecutor() as threads:
        for client in [threads.submit(work, free_port, int(duration)) for work in (drive, follow)]:
            print(client.result())
