"""What cooperation at working signals gains, beside the other ways to improve them, as a Markdown table of delays.

    python tools/signals.py CFG OUT [--seeds COUNT] [--shares 0.1 0.5 1]

The tuned signals come from a `sumo_coop.compare` in OUT, so repeating the command does not tune them again.
"""

import argparse
import logging
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

import libsumo

import sumo_coop
from sumo_coop.simulation.selection import Selection
from sumo_coop.support.intervals import mean_interval

QUIET = ["--no-warnings", "--no-step-log"]


def cooperating(at_signals: str, config: Path, share: float, seed: int) -> float:
    settings = sumo_coop.Settings(at_signals=at_signals)
    return float(sumo_coop.run(config, share=share, seed=seed, settings=settings, sumo_options=QUIET)["delay"])


def with_glosa(config: Path, share: float, seed: int) -> float:
    """SUMO's own advice on speed at signals."""
    options = [*QUIET, "--device.glosa.probability", str(share)]
    return float(sumo_coop.run(config, share=0, seed=seed, sumo_options=options)["delay"])


def without_dawdling(config: Path, share: float, seed: int) -> float:
    """The vehicles that would cooperate are SUMO's drivers, but lose their random braking, as if commanded."""
    libsumo.start(["sumo", "-c", str(config), "--seed", str(seed), *QUIET])
    simulation, selection = libsumo.simulation, Selection(libsumo, share, (), seed)
    with sumo_coop.attach(libsumo, share=0) as plain:
        while simulation.getMinExpectedNumber() and not 0 <= simulation.getEndTime() <= simulation.getTime():
            libsumo.simulationStep()
            for name in filter(selection.cooperates, simulation.getDepartedIDList()):
                libsumo.vehicle.setImperfection(name, 0)
        delay = float(plain.summary()["delay"])
    libsumo.close()
    return delay


ROWS: dict[str, Callable[[Path, float, int], float]] = {
    "SUMO's glosa device": with_glosa,
    "No dawdling, and nothing else": without_dawdling,
    "`obey`": partial(cooperating, "obey"),
    "`cross`": partial(cooperating, "cross"),
}


def cell(delays: list[float]) -> str:
    interval = mean_interval(delays)
    return f"{interval.mean:.1f} ± {interval.ci95:.1f}"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("config", type=Path)
    parser.add_argument("out", type=Path)
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--shares", type=float, nargs="+", default=[0.1, 0.5, 1.0])
    args = parser.parse_args()
    logging.disable(logging.WARNING)
    print("| Control |", *(f"Share {share:g} |" for share in args.shares), "\n|---" + "|---" * len(args.shares) + "|")
    with ProcessPoolExecutor() as pool:
        for name, delay in ROWS.items():
            runs = [pool.map(partial(delay, args.config, share), range(1, args.seeds + 1)) for share in args.shares]
            print(f"| {name} |", *(f"{cell(list(delays))} |" for delays in runs), flush=True)
    libsumo.start(["sumo", "-c", str(args.config), *QUIET])
    signals = libsumo.trafficlight.getIDList()
    libsumo.close()
    choices = {"shares": [1], "policies": ["two-stage"], "signals_off": signals, "baselines": ["tuned-signal"]}
    runs = sumo_coop.compare(args.config, out=args.out, seeds=args.seeds, **choices)["runs"]
    for policy, name in (("original", "as they are"), ("tuned-signal", "tuned"), ("two-stage", "off, at share 1")):
        print(f"Signals {name}: {cell([run['delay'] for run in runs if run['policy'] == policy])}")


if __name__ == "__main__":
    main()
