"""Run every road scenario that ships with SUMO at several shares, and fail where cooperation does harm.

    python tools/shipped_scenarios.py [CFG ...] [--seconds 600] [--seeds 3] [--jobs 2]

Share 0 is plain SUMO. Harm is more delay than chance explains, or more collisions or teleports. Configs that are
named run in place of SUMO's own. Every run works on a copy, as scenarios write beside their config.
"""

import argparse
import logging
import shutil
import sys
import tempfile
import xml.etree.ElementTree as ET
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from statistics import fmean
from typing import Any

import sumo
from sumolib.miscutils import parseTime

import sumo_coop

SHARES = (0.5, 1.0)
CHANCE = 0.1  # of plain SUMO's delay, and at least a second


def runs_of(config: Path, seconds: float, seeds: int) -> dict[float, list[dict[str, Any]]]:
    """The summaries by share. A scenario has none if SUMO refuses it, or if nobody can cooperate, as on a railway."""
    logging.getLogger("sumo_coop").setLevel(logging.ERROR)
    times = {one.tag: parseTime(one.attrib["value"]) for one in ET.parse(config).iter() if one.tag in ("begin", "end")}
    end = min(times.get("begin", 0) + seconds, times.get("end", float("inf")))
    options = f"--end {end} --no-warnings --verbose false --duration-log.statistics false".split()
    with tempfile.TemporaryDirectory() as folder:
        shutil.copytree(config.parent, folder, dirs_exist_ok=True, copy_function=shutil.copyfile)
        run = partial(sumo_coop.run, Path(folder, config.name), sumo_options=options)
        try:
            found = {0.0: [run(share=0, seed=seed) for seed in range(1, seeds + 1)]}
        except sumo_coop.InputError as refusal:
            print(f"{config.stem} is left out: {str(refusal).splitlines()[0]}", flush=True)
            return {}
        for share in reversed(SHARES):
            found[share] = [run(share=share, seed=seed) for seed in range(1, seeds + 1)]
            if share == 1 and not found[share][0]["cooperative"]["vehicles"]:
                return {}
        return found


def harm(ours: list[dict[str, Any]], plain: list[dict[str, Any]]) -> list[str]:
    found = []
    for figure in ("delay", "collisions", "teleports"):
        own, theirs = (fmean(run[figure] for run in runs) for runs in (ours, plain))
        if own > theirs + (max(CHANCE * theirs, 1) if figure == "delay" else 0):
            found.append(f"{figure} {own:.1f} against {theirs:.1f}")
    return found


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("configs", nargs="*", type=Path)
    parser.add_argument("--seconds", type=float, default=600, help="the most that is simulated of each")
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--jobs", type=int, default=1)
    args = parser.parse_args()
    configs, harmed = args.configs or sorted(Path(sumo.SUMO_HOME).rglob("*.sumocfg")), 0
    with ProcessPoolExecutor(args.jobs) as pool:
        results = pool.map(partial(runs_of, seconds=args.seconds, seeds=args.seeds), configs)
        for config, runs in zip(configs, results, strict=True):
            for share in SHARES if runs else ():
                found, delays = harm(runs[share], runs[0]), [fmean(r["delay"] for r in runs[s]) for s in (share, 0)]
                harmed += bool(found)
                verdict = f"HARM: {', '.join(found)}" if found else "ok"
                print(
                    f"{config.stem}, share {share}: {delays[0]:.1f} s, plain {delays[1]:.1f} s: {verdict}", flush=True
                )
    print(f"{harmed} cases of harm")
    return int(harmed > 0)


if __name__ == "__main__":
    sys.exit(main())
