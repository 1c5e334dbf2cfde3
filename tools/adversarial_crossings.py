"""Send cooperative vehicles through the paper's world against adversaries, and count broken safety conditions.

Every run draws its own roads, limits, delays and demand, with B at the bound of Theorem 2. Exits with 1 on a violation.
"""

import time
from dataclasses import replace
from random import Random

import click

from sumo_coop.pointmass.arrivals import Arrival, cooperative_arrivals, non_cooperative_arrivals
from sumo_coop.pointmass.scene import Scene
from sumo_coop.pointmass.world import simulate
from sumo_coop.policy.horizons import theorem_2_length
from sumo_coop.settings import Settings

# Arrival order leaves the most for Algorithm 2 to do, so it is drawn more often.
POLICIES = ("fifo", "fifo", "paper", "two-stage", "minimax", "fifo-repaired", "fifo-repaired", "paper-repaired")


def draw(seed: int, power: float) -> tuple[Scene, Settings, list[Arrival]]:
    random = Random(seed)
    scene = Scene(
        coop_rate=random.uniform(0.05, 0.4),
        non_coop_rate=random.uniform(0.03, 0.15),
        span=300.0,
        driver=random.choice(("adversary", "adversary", "adversary", "random")),
        driver_power=power,
        observation_loss=random.choice((0.0, 0.5, 0.9)),
    )
    if seed % 2:  # the even seeds keep the paper's values
        scene = replace(
            scene,
            zones=tuple(random.uniform(3, 20) for _ in range(random.randint(2, 5))),
            length=random.uniform(3, 12),
            max_speed=random.uniform(10, 30),
            max_accel=random.uniform(1.5, 4),
            max_brake=random.uniform(2.5, 7),
            step=random.choice((0.1, 0.2, 0.5)),
        )
    bound = theorem_2_length(scene.max_speed, scene.max_accel, scene.max_brake, scene.length, max(scene.zones))
    settings = Settings(
        policy=random.choice(POLICIES),
        long_horizon=200,
        short_horizon=bound,
        message_delay=random.choice((0.0, 0.1, 0.5)),
        observation_delay=random.choice((0.0, 0.1, 0.5, 2.0)),
    )
    # Decisions share one clock. On these times a vehicle's first falls at -B itself, not up to a step before.
    early = bound / scene.max_speed
    arrivals = [Arrival(scene.steps(due) * scene.step + early, road) for due, road in cooperative_arrivals(scene, seed)]
    return scene, settings, arrivals


@click.command(help=__doc__, context_settings={"show_default": True})
@click.option("--crossings", type=click.IntRange(1), default=1_000_000, help="Cooperative vehicles, at least.")
@click.option("--seed", default=1, help="The first run's seed.")
@click.option(
    "--power",
    type=click.FloatRange(0.1, 10),
    default=1.0,
    help="The drivers' true acceleration and braking over what the policy assumes. Above 1 the theorem does not apply.",
)
def main(crossings: int, seed: int, power: float) -> None:
    started, runs, crossed, others, violations = time.process_time(), 0, 0, 0, 0
    while crossed < crossings:
        scene, settings, arrivals = draw(seed + runs, power)
        outcome = simulate(scene, settings, seed + runs, arrivals)
        if outcome.violations:
            click.echo(f"seed {seed + runs}: {outcome.violations} violations")
        crossed += len(outcome.costs)
        others += len(non_cooperative_arrivals(scene, seed + runs))
        violations += outcome.violations
        runs += 1
    click.echo(
        f"{crossed} cooperative crossings among {others} non-cooperative vehicles in {runs} runs: "
        f"{violations} violations ({time.process_time() - started:.0f} core-seconds)"
    )
    raise SystemExit(violations > 0)


if __name__ == "__main__":
    main()
