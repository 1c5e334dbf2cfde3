"""Measure the processor time of one 500 s run of the paper's world at 1 veh/s, A = 600 m and W = 6."""

import time

import click

from sumo_coop._build import compiled
from sumo_coop.pointmass.experiments import Case, Design, run_case


@click.command(help=__doc__, context_settings={"show_default": True})
@click.option("--runs", type=click.IntRange(1), default=20, help="Runs of each policy.")
def main(runs: int) -> None:
    click.echo("compiled" if compiled() else "not compiled")
    for policy in ("fifo", "paper", "paper-repaired", "two-stage", "minimax", "offline"):
        started = time.process_time()
        for seed in range(1, runs + 1):
            run_case(Case(policy, 1.0), Design().span, seed)
        click.echo(f"{policy:14} {(time.process_time() - started) / runs:.3f} core-seconds per run")


if __name__ == "__main__":
    main()
