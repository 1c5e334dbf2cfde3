"""`decide`, the code that drives vehicles in SUMO, on random junctions in a world of kinematics and a radio channel."""

import random
from itertools import combinations

import pytest

from sumo_coop.policy.advance import begin
from sumo_coop.policy.crossing import CrossingControl
from sumo_coop.policy.facts.messages import Channel, Report
from sumo_coop.policy.facts.paths import GIVE_WAY, Conflict, Path, add_path
from sumo_coop.policy.facts.situation import Situation
from sumo_coop.policy.facts.snapshot import Approach, EgoState, Leader, Limit, Link
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.long_horizon.slot import Guidance
from sumo_coop.policy.motion.kinematics import Dynamics, Motion
from sumo_coop.policy.motion.promises import keeps_invariant
from sumo_coop.policy.parameters import MAX_JERK, Parameters
from sumo_coop.policy.prediction.watch import Watch
from sumo_coop.policy.rule_list import JUNCTION_RULES
from sumo_coop.policy.rules.zones import occupied_zone
from sumo_coop.policy.step import decide
from sumo_coop.settings import Settings

GONE = 45.0  # [m] past the line


class Car:
    def __init__(self, world, path, position, speed, ahead, cooperative):
        rng, parameters = world.rng, world.parameters
        limits = 5.0, rng.uniform(1.5, 3), rng.uniform(3.5, 5), world.top, parameters.step, world.euler
        own, across = Dynamics(*limits), Dynamics(*limits)
        for dynamics in (own, across):
            dynamics.min_gap, dynamics.headway, dynamics.max_jerk = 2.5, 1.0, MAX_JERK
        self.key, self.path, self.ahead, self.watch = len(world.cars), path, ahead, Watch()
        self.vehicle, self.approach = EgoState(parameters, own), Approach(str(self.key), Link(0.0), path, across)
        self.vehicle.allowed_speed, self.vehicle.emergency_brake, self.vehicle.speed = world.top, 9.0, speed
        self.vehicle.approaches, self.obstacle = [self.approach], None
        self.place(position, speed)
        if cooperative:
            self.approach.control = CrossingControl(parameters, self.key, across, 100.0)
            begin(self.approach, self.approach.control)

    def place(self, position, speed):
        vehicle, step = self.vehicle, self.vehicle.dynamics.step
        vehicle.acceleration, vehicle.standing = (
            (speed - vehicle.speed) / step,
            (vehicle.standing + step) * (speed < 0.1),
        )
        vehicle.odometer = self.approach.position = self.position = position
        vehicle.speed = self.approach.speed = self.speed = speed
        vehicle.horizon = position + vehicle.dynamics.sight(speed)

    def motion(self):
        return Motion(self.vehicle.dynamics, self.position, self.speed)


class World:
    """Lanes whose zones and priorities are arbitrary, circular ones included."""

    def __init__(self, seed, share=1.0, moving=False, step=0.25, euler=True, order=lambda _: None, **settings):
        self.rng = rng = random.Random(seed)
        self.parameters, self.euler, self.order = Parameters(Settings(max_wait=600, **settings), step), euler, order
        self.top, self.cars, self.faults = rng.choice([9.0, 14.0, 20.0]) if moving else 12.0, [], set()
        self.channel, paths = Channel(self.parameters), []
        for lane in range(rng.randint(2, 4)):
            for _ in range(2):
                path = Path(len(paths), f"lane{lane}", f"exit{len(paths)}", 15.0, GIVE_WAY)
                add_path(paths, path, [self._conflict() if other.lane != path.lane else None for other in paths])
            ahead, position = None, -rng.uniform(80, 100) if moving else -0.5
            for _ in range(rng.randint(1, 3)):
                ahead = Car(self, rng.choice(paths[-2:]), position, self.top * moving, ahead, rng.random() < share)
                self.cars.append(ahead)
                position -= 7.5 + moving * self.top * rng.uniform(1.5, 2.5)

    def _conflict(self):
        yields, own, theirs = self.rng.random() < 0.5, self.rng.uniform(1, 9), self.rng.uniform(1, 9)
        return (
            Conflict(own, own + 9, theirs, theirs + 9, False, yields, not yields) if self.rng.random() < 0.75 else None
        )

    def run(self, attack=None):
        """All that went wrong."""
        step = self.parameters.step
        for now in (count * step for count in range(round(300 / step))):
            self.cars = sorted((car for car in self.cars if car.position < GONE), key=lambda car: -car.position)
            if not self.cars:
                return self.faults
            self._exchange(now)
            speeds = [self._next_speed(car, now, attack) for car in self.cars]
            for car, speed in zip(self.cars, speeds, strict=True):
                if car.approach.control and speed < car.vehicle.dynamics.slowest_next(car.speed) - 1e-6:
                    self.faults.add("emergency braking")
                car.place(car.position + car.vehicle.dynamics.advance(car.speed, speed), speed)
            self._check()
        return self.faults | {"stuck"}

    def _exchange(self, now):
        reports = []
        for car in self.cars:
            report = Report(car.key, str(car.key), car.path, car.approach.dynamics, now, car.position, car.speed)
            report.ahead, report.standing = car.ahead.key if car.ahead else -1, car.vehicle.standing
            report.acceleration, control = car.vehicle.acceleration, car.approach.control
            report.intent = control.message(acknowledge=True) if control else None
            car.watch.complete(report, car.approach.has_committed(), False, [], 0.0)
            reports.append(report)
        self.channel.send(reports)
        complete_until = self.channel.complete_until(now, self.parameters.step)
        for car, report in zip(self.cars, reports, strict=True):
            if control := car.approach.control:
                self.channel.deliver(report, control.inbox, self.rng)
                car.approach.situation = Situation(now, complete_until, self.channel.observed(), control.inbox)
                car.approach.knowledge = Knowledge(
                    self.parameters, car.approach.situation, Guidance({}, self.order(self.cars))
                )

    def _next_speed(self, car, now, attack):
        vehicle, ahead, dynamics = car.vehicle, car.ahead, car.vehicle.dynamics
        vehicle.leaders = []
        if ahead and ahead.position < GONE:
            gap, brake = ahead.position - 7.5 - car.position, ahead.vehicle.dynamics.max_brake
            vehicle.leaders = [Leader(str(ahead.key), gap, ahead.speed, ahead.vehicle.acceleration, brake)]
        if car.approach.control:
            if attack:
                attack(self.rng, car, now)
            return decide(vehicle, now).speed
        speed = dynamics.fastest_next(car.position, car.speed)
        if not car.approach.has_committed() and not self._driver_may_go(car):
            speed = min(speed, dynamics.stoppable_speed(-0.1 - car.position, car.speed))
        for leader in vehicle.leaders:
            speed = min(
                speed, dynamics.stoppable_speed(leader.gap + ahead.motion().stop_position() - ahead.position, car.speed)
            )
        return speed

    def _driver_may_go(self, car):
        """A lawful driver: not into an occupied junction, and not ahead of a moving vehicle with priority."""
        for other in self.cars:
            conflict = car.path.conflicts[other.path.index]
            if conflict and other.position < conflict.other_leave:
                could_start = other.vehicle.dynamics.next_stop_position(other.position, other.speed) > 0
                if other.approach.has_committed() or (conflict.gives_way and could_start and other.speed > 0):
                    return False
        return True

    def _check(self):
        for one, other in combinations(self.cars, 2):
            conflict, controlled = one.path.conflicts[other.path.index], [car.approach.control for car in (one, other)]
            if conflict and any(controlled) and conflict.holds(one.position) and conflict.holds_other(other.position):
                self.faults.add("collision")
            if conflict and all(controlled) and not keeps_invariant(one.motion(), other.motion(), conflict):
                self.faults.add("broken promise")


def slow_down_at_the_worst_moment(rng, car, now):
    """As it enters, a vehicle meets a leader that brakes to a halt, or a limit that drops to a crawl, for a while."""
    vehicle = car.vehicle
    if car.obstacle is None and car.approach.has_committed() and rng.random() < 3 * vehicle.dynamics.step:
        car.obstacle = (
            rng.choice(["leader", "limit ahead", "limit here"]),
            car.motion().stop_position() + rng.uniform(0.1, 3),
            now + rng.uniform(1, 8),
        )
        car.limit = vehicle.allowed_speed
    if car.obstacle:
        kind, place, until = car.obstacle
        vehicle.limits = [Limit("exit", place, 1.0)] if kind == "limit ahead" and now < until else []
        vehicle.allowed_speed = 1.0 if kind == "limit here" and now < until else car.limit
        if kind == "leader" and now < until:
            vehicle.leaders = [*vehicle.leaders, Leader("braking", place - car.position, 0.0, 0.0, 4.5)]


def faults(seeds, attack=None, **world):
    return {seed: found for seed in range(seeds) if (found := World(seed, **world).run(attack))}


@pytest.mark.parametrize(("step", "euler"), [(0.2, True), (0.5, False), (1, True), (1, False)])
def test_whatever_slows_a_committed_vehicle_the_others_keep_out_of_its_zone_with_ordinary_braking(step, euler):
    assert faults(30, slow_down_at_the_worst_moment, moving=True, step=step, euler=euler) == {}


@pytest.mark.parametrize(
    "radio", [{"message_loss": 0.3}, {"message_delay": 1}, {"observation_delay": 0.5, "message_delay": 0.5}]
)
def test_that_holds_on_a_bad_radio_too(radio):
    assert faults(15, slow_down_at_the_worst_moment, moving=True, step=0.5, **radio) == {}


def test_without_the_rule_for_zones_that_attack_causes_collisions():
    place = [rule.check for rule in JUNCTION_RULES].index(occupied_zone)
    rule = JUNCTION_RULES.pop(place)
    try:
        found = set().union(*faults(15, slow_down_at_the_worst_moment, moving=True, step=0.5).values())
    finally:
        JUNCTION_RULES.insert(place, rule)
    assert {"collision", "broken promise"} <= found


@pytest.mark.parametrize("policy", ["two-stage", "paper", "paper-repaired"])
@pytest.mark.parametrize("share", [0.5, 1])
def test_a_jam_clears_and_no_cooperative_vehicle_meets_anyone_in_a_zone(policy, share):
    assert faults(30, share=share, policy=policy) == {}


@pytest.mark.parametrize(
    "radio",
    [{"message_loss": 0.7}, {"message_delay": 2}, {"message_delay": 5}, {"message_delay": 1, "message_loss": 0.5}],
)
def test_late_and_lost_messages_neither_stall_the_junction_nor_let_two_vehicles_into_one_zone(radio):
    assert faults(20, **radio) == {}


def test_safety_does_not_rest_on_the_long_horizon_even_if_each_vehicle_plans_another_order():
    rng = random.Random(1)

    def shuffled(cars):
        return {str(car.key): place for place, car in enumerate(rng.sample(cars, len(cars)))}

    assert faults(10, moving=True, order=shuffled) == {}


def test_without_the_order_jams_do_not_clear():
    assert any("stuck" in found for found in faults(5, policy="minimax", assume="worst-case").values())
