"""Fit the numbers of the joint order to SUMO's own runs on generated junctions, and test them on others.

    python tools/learn_gaps fit new.json --jobs 2     # starts from sumo_coop/policy/long_horizon/learned.json
    python tools/learn_gaps test new.json --jobs 2    # against that file; copy the new one there if it is better

The method is an evolution strategy. Each junction is run twice, with all numbers moved by one random step in opposite
directions. After each round, the numbers move towards the steps that gave less delay. The result is the mean over the
last half of the rounds. No junction is used twice, and the test's junctions are never used for fitting.
"""

import argparse
import json
import logging
import sys
import tempfile
from collections import defaultdict
from collections.abc import Mapping, Sequence
from concurrent.futures import Executor, ProcessPoolExecutor
from importlib.resources import files
from itertools import repeat
from math import exp, log, sqrt
from pathlib import Path
from statistics import fmean, stdev

import libsumo
import numpy as np
from junctions import DEMAND, Junction, draw_junction
from spreads import SPREADS

from sumo_coop import Settings
from sumo_coop.control.loop import ControlLoop
from sumo_coop.policy.long_horizon import learned
from sumo_coop.simulation.selection import Selection

SHIPPED = json.loads(files("sumo_coop.policy.long_horizon").joinpath("learned.json").read_text("utf-8"))
FIRST_TEST_SEED = 1_000_000
WORST = 0.2  # the weight of the worst vehicle's delay beside the mean delay, both as logarithms
LEARNING_RATE = 12.0
CLEARING = 300  # [s] after the last vehicle is due, a run ends

Numbers = Mapping[str, float]


def delays(junction: Junction, seed: int, numbers: Numbers) -> tuple[float, float]:
    """The mean and the largest delay [s], with the vehicles that have not arrived or set out."""
    libsumo.start(["sumo", *junction.options, "-W", "--no-step-log", "--time-to-teleport", "-1"])
    try:
        loop = ControlLoop(libsumo, Settings(), Selection(libsumo, junction.share, (), seed).cooperates, seed)
        loop.parameters.learned = learned.Learned(numbers)
        lost, ask = dict[str, float](), libsumo.vehicle
        while libsumo.simulation.getMinExpectedNumber() and (now := libsumo.simulation.getTime()) < DEMAND + CLEARING:
            libsumo.simulationStep()
            loop.step()
            if now % 2 == 0:
                lost |= {name: ask.getTimeLoss(name) + ask.getDepartDelay(name) for name in ask.getIDList()}
        lost |= {name: ask.getDepartDelay(name) for name in libsumo.simulation.getPendingVehicles()}
        loop.vehicles.forget_all()
        return fmean(lost.values()), max(lost.values())
    finally:
        libsumo.close()


def ratios(seed: int, one: Numbers, other: Numbers) -> tuple[str, float, float]:
    """The kind of junction, and the logarithms of the ratios of the mean and of the largest delays."""
    logging.getLogger("sumo_coop").setLevel(logging.ERROR)
    with tempfile.TemporaryDirectory() as folder:
        junction = draw_junction(seed, Path(folder))
        first, second = delays(junction, seed, one), delays(junction, seed, other)
    return junction.kind, log(first[0] / second[0]), log(first[1] / second[1])


def fit(pool: Executor, rounds: int, junctions: int) -> dict[str, float]:
    def named(values: np.ndarray) -> dict[str, float]:
        return {name: round(float(value), 3) for name, value in zip(SPREADS, values, strict=True)}

    random, history = np.random.default_rng(0), []
    values, widths = np.array([SHIPPED[name] for name in SPREADS]), np.array(list(SPREADS.values()))
    for done in range(rounds):
        steps, size = random.choice([-1.0, 1.0], (junctions, len(SPREADS))), 1 - 0.5 * done / rounds
        up, down = ([named(values + sign * size * step * widths) for step in steps] for sign in (1, -1))
        results = pool.map(ratios, range(done * junctions, (done + 1) * junctions), up, down)
        costs = np.clip([mean + WORST * worst for _, mean, worst in results], -0.7, 0.7)
        values = values - LEARNING_RATE * widths * (costs @ steps) / (2 * junctions)
        history.append(values)
        print(f"round {done + 1} of {rounds}: {json.dumps(named(values))}", flush=True)
    return named(np.mean(history[rounds // 2 :], axis=0))


def test(pool: Executor, numbers: Numbers, junctions: int) -> None:
    seeds, by_kind = range(FIRST_TEST_SEED, FIRST_TEST_SEED + junctions), defaultdict(list)
    for kind, *logarithms in pool.map(ratios, seeds, repeat(numbers), repeat(SHIPPED)):
        by_kind[kind].append(logarithms)
        by_kind["all"].append(logarithms)
    print("Delay with these numbers, as a multiple of that with the shipped ones (95% interval)")
    for kind, rows in sorted(by_kind.items()):
        mean, worst = map(_interval, zip(*rows, strict=True))
        print(f"{kind:18}{len(rows):4} junctions   mean {mean}   worst vehicle {worst}")


def _interval(logarithms: Sequence[float]) -> str:
    middle, half = fmean(logarithms), 2 * stdev(logarithms) / sqrt(len(logarithms)) if len(logarithms) > 1 else 0
    return f"{exp(middle):.2f} ({exp(middle - half):.2f} to {exp(middle + half):.2f})"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("task", choices=("fit", "test"))
    parser.add_argument("file", type=Path, help="of the numbers")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--rounds", type=int, default=12)
    parser.add_argument("--junctions", type=int, default=80, help="in a round, or in the test")
    args = parser.parse_args()
    with ProcessPoolExecutor(args.jobs) as pool:
        if args.task == "fit":
            args.file.write_text(json.dumps(fit(pool, args.rounds, args.junctions), indent=2) + "\n")
        else:
            test(pool, json.loads(args.file.read_text()), args.junctions)
    return 0


if __name__ == "__main__":
    sys.exit(main())
