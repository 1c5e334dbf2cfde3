"""Who arrives when. One seed gives every policy, and every rate, the same random numbers."""

from random import Random
from typing import NamedTuple

from sumo_coop.pointmass.scene import Scene


class Arrival(NamedTuple):
    due: float  # [s] when it would be at the line, were it alone
    road: int


def cooperative_arrivals(scene: Scene, seed: int) -> list[Arrival]:
    """A Poisson stream, spread evenly over the roads."""
    random = Random(f"cooperative {seed}")
    arrivals = []
    count = random.expovariate(1.0)
    while count < scene.coop_rate * scene.span:
        arrivals.append(Arrival(count / scene.coop_rate, random.randrange(len(scene.zones))))
        count += random.expovariate(1.0)
    return arrivals


def non_cooperative_arrivals(scene: Scene, seed: int) -> list[Arrival]:
    """Equal intervals from a random start, spread evenly over the roads."""
    random = Random(f"non-cooperative {seed}")
    arrivals = []
    count = random.random()
    while count < scene.non_coop_rate * scene.span:
        arrivals.append(Arrival(count / scene.non_coop_rate, random.randrange(len(scene.zones))))
        count += 1.0
    return arrivals
