"""Drivers on random junctions, in a world that is only kinematics and a channel."""

import random
from dataclasses import dataclass
from itertools import combinations

import pytest

from sumo_coop.policy.driver import Driver
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.model.kinematics import Dynamics
from sumo_coop.policy.model.messages import Channel, Report
from sumo_coop.policy.model.parameters import Parameters
from sumo_coop.policy.model.paths import GIVE_WAY, Conflict, Path, add_path
from sumo_coop.policy.model.situation import Situation
from sumo_coop.settings import Settings

STEP, ZONE_END = 0.25, 15.0


@dataclass
class Car:
    key: int
    path: Path
    dynamics: Dynamics
    position: float
    ahead: "Car | None"
    driver: Driver | None
    speed: float = 0.0
    standing: float = 0.0

    @property
    def committed(self):
        return self.position + self.dynamics.stop_distance(self.speed) > 0


def random_jam(rng, parameters, share):
    """Standing queues on lanes whose conflicts and priorities are arbitrary, circular ones included."""
    paths, cars = [], []
    for lane in range(rng.randint(2, 4)):
        own = []
        for _ in range(2):
            path = Path(len(paths), f"lane{lane}", f"exit{len(paths)}", 10.0, GIVE_WAY)
            conflicts = []
            for other in paths:
                yields = rng.random() < 0.5
                meet = other.lane != path.lane and rng.random() < 0.75
                conflicts.append(Conflict(1.0, ZONE_END, 1.0, ZONE_END, False, yields, not yields) if meet else None)
            add_path(paths, path, conflicts)
            own.append(path)
        ahead = None
        for place in range(rng.randint(1, 3)):
            path, dynamics = rng.choice(own), Dynamics(5.0, rng.uniform(1.5, 3), 4.0, 12.0, STEP, True)
            dynamics.min_gap, dynamics.headway = 2.5, 0.5
            driver = Driver(parameters, len(cars), path, dynamics, 100.0) if rng.random() < share else None
            ahead = Car(len(cars), path, dynamics, -0.5 - 7.5 * place, ahead, driver)
            cars.append(ahead)
    return cars


def human_may_go(car, cars):
    """Like SUMO's drivers: not into an occupied junction, and not ahead of a moving vehicle with priority."""
    for other in cars:
        conflict = car.path.conflicts[other.path.index]
        if conflict and other.position < ZONE_END:
            if other.committed or (conflict.gives_way and other.speed > 0 and other.position > -20):
                return False
    return True


def drain(seed, share, rule=None, **settings):
    """Whether the jam clears, and whether two vehicles were ever in one zone."""
    rng, parameters = random.Random(seed), Parameters(Settings(**settings), STEP)
    cars, channel, crashed = random_jam(rng, parameters, share), Channel(parameters, rng), False
    for step in range(1200):
        now, reports = step * STEP, []
        cars = sorted((car for car in cars if car.position < 40), key=lambda car: -car.position)
        if not cars:
            return True, crashed
        for car in cars:
            report = Report(car.key, str(car.key), car.path, car.dynamics, now, car.position, car.speed)
            report.ahead, report.standing = car.ahead.key if car.ahead else -1, car.standing
            if car.driver:
                report.line, report.intent = car.driver.line, car.driver.message(acknowledge=True)
            reports.append(report)
        channel.send(reports)
        for car, report in zip(cars, reports, strict=True):
            dynamics = car.dynamics
            speed = dynamics.fastest_next(car.position, car.speed)
            if car.driver:
                channel.deliver(report, car.driver.inbox)
                situation = Situation(now, channel.complete_until(now, STEP), channel.observed(), car.driver.inbox)
                speed = min(speed, car.driver.decide(Knowledge(parameters, situation, rule), car.position, car.speed))
            elif not car.committed and not human_may_go(car, cars):
                speed = min(speed, dynamics.stoppable_speed(-0.1 - car.position, car.speed))
            if car.ahead and car.ahead.position < 40:
                room = car.ahead.position - 7.5 + car.ahead.dynamics.stop_distance(car.ahead.speed) - car.position
                speed = min(speed, dynamics.stoppable_speed(room, car.speed))
            car.position, car.speed = car.position + speed * STEP, speed
            car.standing = car.standing + STEP if speed < 0.1 else 0.0
        inside = [car for car in cars if 1 < car.position < ZONE_END]
        crashed |= any(a.driver and b.driver and a.path.conflicts[b.path.index] for a, b in combinations(inside, 2))
    return False, crashed


@pytest.mark.parametrize("policy", ["two-stage", "paper", "paper-repaired"])
@pytest.mark.parametrize("share", [0.5, 1])
def test_nobody_waits_in_a_circle(policy, share):
    assert [seed for seed in range(40) if drain(seed, share, policy=policy) != (True, False)] == []


@pytest.mark.parametrize(
    "radio",
    [{"message_loss": 0.7}, {"message_delay": 2}, {"message_delay": 5}, {"message_delay": 1, "message_loss": 0.5}],
)
def test_late_and_lost_messages_neither_stall_the_junction_nor_let_two_vehicles_into_one_zone(radio):
    assert [seed for seed in range(25) if drain(seed, 1, **radio) != (True, False)] == []


def test_safety_does_not_rest_on_the_long_horizon_even_if_each_vehicle_plans_another_order():
    rng = random.Random(1)
    assert not any(drain(seed, 1, lambda vehicles: rng.sample(vehicles, len(vehicles)))[1] for seed in range(10))


def test_without_the_order_jams_do_not_clear_safely():
    assert any(drain(seed, 1, policy="minimax", assume="worst-case") != (True, False) for seed in range(5))
