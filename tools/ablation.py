"""What each part of the policy contributes, and what knowing less costs, as Markdown tables.

    python tools/ablation.py CFG OUT [--seeds COUNT] [--table Policy|Setting]

Each row is a `sumo_coop.compare` in a folder of its own under OUT, so repeating the command resumes.
The policies are also run saturated: everyone cooperative, for ten minutes at 2.5 times the demand.
"""

import argparse
import logging
import re
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from statistics import fmean
from typing import Any

from sumo_coop import Settings, compare, run

COLUMNS = ((0.5, "cooperative"), (0.5, "non-cooperative"), (1.0, "all"))
SATURATED = ["--scale", "2.5", "--end", "600", "--no-warnings"]
TABLES = {
    "Policy": {
        "`following`: short headways alone": Settings(policy="following"),
        "`minimax`: Algorithm 1, plain minimax": Settings(policy="minimax"),
        "`fifo`: arrival order, Algorithm 2": Settings(policy="fifo"),
        "`paper`: Algorithm 1, Algorithm 2": Settings(policy="paper"),
        "`paper-repaired`: Algorithm 1, Algorithm 2 repaired": Settings(policy="paper-repaired"),
        "`two-stage` with `joint_order = false`": Settings(joint_order=False),
        "`two-stage` with `gating = false`": Settings(gating=False),
        "`two-stage` with `virtual_platoon = true`": Settings(virtual_platoon=True),
        "`two-stage` with `max_slowdown = 1`": Settings(max_slowdown=1),
        "`two-stage` with `headway = 10`": Settings(headway=10),
        "`two-stage`": Settings(),
    },
    "Setting": {
        "`two-stage`": Settings(),
        '`assume = "worst-case"`': Settings(assume="worst-case"),
        "`message_delay = 1`": Settings(message_delay=1),
        "`message_loss = 0.5`": Settings(message_loss=0.5),
        "`message_loss = 1`": Settings(message_loss=1),
        "`message_range = 100`": Settings(message_range=100),
        '`human_turns = "signalled"`': Settings(human_turns="signalled"),
        '`human_turns = "unknown"`': Settings(human_turns="unknown"),
        "`position_error = 1`": Settings(position_error=1),
        "`sensor_range = 150`": Settings(sensor_range=150),
    },
}


def delays(result: dict[str, Any]) -> list[dict[str, Any]]:
    rows = {(row["share"], row["group"]): row for row in result["differences"] if row["figure"] == "delay"}
    return [rows[column] for column in COLUMNS]


def incidents(result: dict[str, Any]) -> int:
    return sum(row["collisions_coop"] + row["overlaps_coop"] for row in result["runs"] if row["share"])


def saturated_delay(config: Path, share: float, settings: Settings, seed: int) -> float:
    return float(run(config, share=share, settings=settings, seed=seed, sumo_options=SATURATED)["delay"])


def saturated(config: Path, share: float, settings: Settings, seeds: int) -> str:
    with ProcessPoolExecutor() as pool:
        return f"{fmean(pool.map(partial(saturated_delay, config, share, settings), range(1, seeds + 1))):.1f} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("config", type=Path)
    parser.add_argument("out", type=Path)
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--table", choices=TABLES, help="only this one")
    args = parser.parse_args()
    if args.seeds < 2:
        parser.error("an interval needs at least two seeds")
    logging.disable(logging.WARNING)  # every saturated run would warn of unfinished trips
    for title, variants in TABLES.items():
        if args.table not in (None, title):
            continue
        heavy = title == "Policy"
        header = f"| {title} | Share 0.5, cooperative | Share 0.5, non-cooperative | Share 1 | Incidents |"
        print(f"\n{header}{' Share 1, saturated |' * heavy}\n{'|---' * (5 + heavy)}|")
        for index, (name, settings) in enumerate(variants.items()):
            out = args.out / re.sub(r"\W+", "-", name).strip("-")
            result = compare(
                args.config, out=out, shares=[0.5, 1], policies=[settings.policy], seeds=args.seeds, settings=settings
            )
            if failed := [row for row in result["runs"] if row["status"] == "failed"]:
                print(f"| {name} | {len(failed)} runs failed: {failed[0]['error']} | | | |")
                continue
            if index == 0:
                last = saturated(args.config, 0, settings, args.seeds) if heavy else ""
                print("| plain SUMO |", *(f"{row['plain']:.1f} |" for row in delays(result)), "|", last)
            cells = (f"{row['mean']:.1f} ± {row['mean_ci95']:.1f} |" for row in delays(result))
            last = saturated(args.config, 1, settings, args.seeds) if heavy else ""
            print(f"| {name} |", *cells, incidents(result), "|", last, flush=True)


if __name__ == "__main__":
    main()
