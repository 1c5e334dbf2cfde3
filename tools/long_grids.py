"""Two hours on grids of short blocks, many times over. Rare locks and collisions with drivers show only there.

    python tools/long_grids.py 1 50 --jobs 2      # four grids for each seed, so 200 runs
    python tools/long_grids.py 7 7 --keep FOLDER  # writes the scenarios

The exit status is 1 if a run locks, or a cooperative vehicle collides.
"""

import argparse
import logging
import subprocess
import sys
import tempfile
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from itertools import product
from pathlib import Path
from random import Random

import libsumo
import sumolib

from sumo_coop import Settings
from sumo_coop.control.loop import ControlLoop
from sumo_coop.simulation.launch import binary
from sumo_coop.simulation.selection import Selection

GRIDS = {"40x1": (40, 1, 0.7), "50x1": (50, 1, 0.7), "40x2": (40, 2, 0.83), "60x2": (60, 2, 1.0)}  # m, lanes, veh/s
DEMAND = 7200  # [s]
LOCKED = 300  # [s] of standing, after which SUMO teleports a vehicle
OPTIONS = "-W --no-step-log --collision.check-junctions --collision.action warn --collision.mingap-factor 0"


def write(folder: Path, grid: str, seed: int) -> Path:
    """Three by three priority junctions, with SUMO's default car and step, and trips between random ends."""
    block, lanes, rate = GRIDS[grid]
    layout = f"--grid --grid.number 3 --grid.length {block} --grid.attach-length 100 -L {lanes} -j priority"
    command = [binary("netgenerate"), *layout.split(), "--no-turnarounds", "-o", "net.xml"]
    subprocess.run(command, cwd=folder, check=True, capture_output=True)
    nodes = sumolib.net.readNet(str(folder / "net.xml")).getNodes()
    ends = [
        (node.getOutgoing()[0].getID(), node.getIncoming()[0].getID()) for node in nodes if len(node.getOutgoing()) == 1
    ]
    random, time, trips = Random(f"{grid} {seed}"), 0.0, list[str]()
    while (time := time + random.expovariate(rate)) < DEMAND:
        (start, _), (_, end) = random.sample(ends, 2)
        way = f'from="{start}" to="{end}" departLane="best" departSpeed="max"'
        trips.append(f'<trip id="{len(trips)}" depart="{time:.1f}" {way}/>\n')
    (folder / "routes.xml").write_text(f"<routes>\n{''.join(trips)}</routes>\n")
    options = f'<net-file value="net.xml"/><route-files value="routes.xml"/><seed value="{seed}"/>'
    (folder / "grid.sumocfg").write_text(f"<configuration>{options}</configuration>")
    return folder / "grid.sumocfg"


def run(case: tuple[int, str], share: float, keep: Path | None) -> tuple[list[str], Counter[str]]:
    """The faults, and the counts. A run ends at its first lock."""
    logging.getLogger("sumo_coop").setLevel(logging.ERROR)
    (seed, grid), faults, simulation = case, dict[object, str](), libsumo.simulation
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch) if keep is None else keep / f"{grid}-{seed}"
        folder.mkdir(parents=True, exist_ok=True)
        libsumo.start(
            ["sumo", "-c", str(write(folder, grid, seed)), "--time-to-teleport", str(LOCKED), *OPTIONS.split()]
        )
        cooperates = Selection(libsumo, share, (), seed).cooperates
        loop = ControlLoop(libsumo, Settings(), cooperates, seed)
        while simulation.getMinExpectedNumber() and "lock" not in faults:
            libsumo.simulationStep()
            loop.step()
            for pair in (frozenset((hit.collider, hit.victim)) for hit in simulation.getCollisions()):
                if any(map(cooperates, pair)):
                    faults.setdefault(pair, f"collision of {' and '.join(sorted(pair))} at {loop.world.now} s")
            for name in simulation.getStartingTeleportIDList():
                faults["lock"] = f"lock of {name} since {loop.world.now - LOCKED} s"
        loop.vehicles.forget_all()
        libsumo.close()
    counts = loop.counts
    totals = Counter(runs=1, locks=int("lock" in faults), collisions=len(faults.keys() - {"lock"}))
    totals.update(crossings=counts.scheduled.total(), left_to_sumo=counts.left_to_sumo.total())
    totals.update(mispredictions=len(counts.mispredictions), missed_gaps=len(counts.missed_gaps))
    totals.update(broken_promises=len(counts.broken_promises), deadlocks_ended=counts.deadlocks)
    return [f"{grid}-{seed}: {fault}" for fault in faults.values()], totals


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("first", type=int, help="seed")
    parser.add_argument("last", type=int, help="seed")
    parser.add_argument("--share", type=float, default=0.5)
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--keep", type=Path, help="write the scenarios into this folder")
    args, totals = parser.parse_args(), Counter[str]()
    with ProcessPoolExecutor(args.jobs) as pool:
        cases = product(range(args.first, args.last + 1), GRIDS)
        for faults, counts in pool.map(partial(run, share=args.share, keep=args.keep), cases):
            totals.update(counts)
            print(*(f"{fault}\n" for fault in faults), sep="", end="", flush=True)
    print(", ".join(f"{name.replace('_', ' ')} {count}" for name, count in totals.items()))
    return int(totals["locks"] + totals["collisions"] > 0)


if __name__ == "__main__":
    sys.exit(main())
