"""How non-cooperative vehicles drive, which the paper leaves open."""

from random import Random
from typing import Final

from sumo_coop.errors import check_known
from sumo_coop.pointmass.vehicles import Cooperative, Vehicle
from sumo_coop.policy.motion.kinematics import Dynamics

DRIVERS: Final = ("constant", "random", "adversary")
WHIM: Final = 2.0  # [s] the longest that a random driver keeps to one choice
PATIENCE: Final = 12.0  # [s] the longest that an adversary brakes or waits, in all


class Driver:
    """Keeps to full speed."""

    def __init__(self, dynamics: Dynamics, random: Random) -> None:
        self.dynamics = dynamics
        self.random = random

    def next_speed(self, vehicle: Vehicle, others: list[Cooperative]) -> float:
        return vehicle.motion.speed


class RandomDriver(Driver):
    """Heads for a random speed above half the limit, at a random part of its acceleration or braking."""

    def __init__(self, dynamics: Dynamics, random: Random) -> None:
        super().__init__(dynamics, random)
        self.wish = dynamics.max_speed  # [m/s]
        self.effort = 0.0
        self.left = 0.0  # [s] until the next choice

    def next_speed(self, vehicle: Vehicle, others: list[Cooperative]) -> float:
        dynamics, speed = self.dynamics, vehicle.motion.speed
        if self.left <= 0.0:
            self.wish = dynamics.max_speed * self.random.uniform(0.5, 1.0)
            self.effort, self.left = self.random.random(), WHIM * self.random.random()
        self.left -= dynamics.step
        change = self.effort * dynamics.step
        return min(max(self.wish, speed - change * dynamics.max_brake), speed + change * dynamics.max_accel)


class Adversary(Driver):
    """Sees every true state, and tries to be in the zone together with the first vehicle that it can still meet.

    It lies in wait from a random distance on, and for a limited time, since otherwise nobody would ever cross.
    """

    def __init__(self, dynamics: Dynamics, random: Random) -> None:
        super().__init__(dynamics, random)
        self.patience = PATIENCE * random.random()  # [s]
        self.ambush = -2.0 * dynamics.stop_distance(dynamics.max_speed) * random.random()  # [m]

    def next_speed(self, vehicle: Vehicle, others: list[Cooperative]) -> float:
        dynamics, motion = self.dynamics, vehicle.motion
        if self.patience > 0.0 and motion.position > self.ambush and self.is_early(vehicle, others):
            self.patience -= dynamics.step
            return dynamics.slowest_next(motion.speed)
        return dynamics.fastest_next(motion.position, motion.speed)

    def is_early(self, vehicle: Vehicle, others: list[Cooperative]) -> bool:
        position, speed = vehicle.motion.position, vehicle.motion.speed
        entry = self.dynamics.earliest(position, speed, 0.0)
        for other in others:
            if other.motion.earliest(other.clear) > entry:
                halfway = self.dynamics.earliest(position, speed, 0.5 * vehicle.clear)
                return halfway < other.motion.earliest(0.5 * other.clear)
        return False


def make_driver(name: str, dynamics: Dynamics, random: Random) -> Driver:
    check_known("driver", [name], DRIVERS)
    return (Driver, RandomDriver, Adversary)[DRIVERS.index(name)](dynamics, random)
