"""A controller that gives the worst advice that it can think of."""

from random import Random

from sumo_coop import Advice, Controller, JunctionView

UNTIL = 90  # [s] then it leaves everyone to the policy, so that all can arrive


class Hostile(Controller):
    """At each call it either advises at random, or aims all vehicles at the junction for one and the same moment."""

    def __init__(self, seed: int) -> None:
        self.random = Random(seed)

    def decide(self, junction: JunctionView) -> dict[str, Advice]:
        random, vehicles = self.random, [one for one in junction.vehicles if one.cooperative and junction.time < UNTIL]
        if random.random() < 0.3:
            together = Advice(arrival=junction.time + random.choice(junction.vehicles).earliest)
            return {one.id: together for one in vehicles}
        return {one.id: self._any(junction.time) for one in vehicles if random.random() < 0.9}

    def _any(self, now: float) -> Advice:
        speed = self.random.choice([0, 0.01, 1e9, self.random.uniform(0, 30)])
        arrival = self.random.choice([-1e12, 1e12, now + self.random.uniform(-5, 15)])
        driven = [Advice(speed=speed), Advice(arrival=arrival), Advice(acceleration=self.random.uniform(-9, 9))]
        return self.random.choice([Advice(), Advice(stop=True), *driven])
