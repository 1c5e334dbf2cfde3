"""Giving way to people, from plain facts."""

import pytest

from sumo_coop.policy.arbiter import arbitrate
from sumo_coop.policy.constraint import POLICY
from sumo_coop.policy.facts.paths import PRIORITY, Path
from sumo_coop.policy.facts.snapshot import Approach, EgoState, Link, Walker
from sumo_coop.policy.motion.kinematics import Dynamics
from sumo_coop.policy.parameters import Parameters
from sumo_coop.policy.rules.crosswalks import CREEPING, give_way, wait_outside
from sumo_coop.policy.rules.limits import speed_limit
from sumo_coop.settings import Settings

WAIT, ENTER, PLACE, LEAVE = 0.0, 8.0, 10.0, 18.0


def next_speed(vehicle, approach):
    return arbitrate(vehicle, [give_way(vehicle, approach), speed_limit(vehicle)], POLICY).speed


def drive(position, speed, distance=0.0, waited=0.0, has_priority=False, to_kerb=0.0):
    """Where a car ends up, and its speed at the crosswalk, with someone who stays `distance` from its path."""
    dynamics = Dynamics(5.0, 2.6, 4.5, 10.0, 0.1, True)
    vehicle, walker = EgoState(Parameters(Settings(), 0.1), dynamics), Walker("Ann", WAIT, ENTER, PLACE, LEAVE)
    vehicle.speed, vehicle.allowed_speed = speed, 10.0
    walker.distance, walker.waited, walker.has_priority = distance, waited, has_priority
    walker.remaining, walker.to_kerb = 20.0, to_kerb
    approach, at_crosswalk = Approach("ego", Link(0.0), Path(0, "in", "out", 12.0, PRIORITY), dynamics), None
    approach.position, approach.walkers = position, [walker]
    for _ in range(100):
        vehicle.speed = next_speed(vehicle, approach)
        approach.position += vehicle.speed * dynamics.step
        at_crosswalk = vehicle.speed if at_crosswalk is None and approach.position > ENTER else at_crosswalk
    return approach.position, at_crosswalk


@pytest.mark.parametrize(("position", "stops_at"), [(-20, WAIT), (-5, ENTER), (-2, -2 + 10.6)])
def test_a_car_stops_at_the_first_place_that_it_still_can(position, stops_at):
    assert drive(position, 10.0)[0] == pytest.approx(stops_at, abs=0.1)


def test_it_does_not_start_from_the_edge_of_a_crosswalk_unless_its_rear_will_be_clear_too():
    assert drive(WAIT + 0.4, 0.0, distance=6.0)[0] == WAIT + 0.4


def test_it_does_not_start_together_with_someone_who_has_just_stopped_for_it():
    assert drive(WAIT, 0.0, waited=1.0)[0] == WAIT


def test_it_passes_ahead_of_someone_who_is_far_from_its_path():
    assert drive(-10, 10.0, distance=8.0)[1] == 10.0


@pytest.mark.parametrize(("has_priority", "to_kerb", "waits"), [(True, 1, True), (True, 6, False), (False, 1, False)])
def test_it_waits_for_someone_with_priority_who_is_about_to_step_onto_the_far_end(has_priority, to_kerb, waits):
    assert (drive(-20, 10.0, distance=9.0, has_priority=has_priority, to_kerb=to_kerb)[1] is None) == waits


@pytest.mark.parametrize(("has_priority", "speed"), [(True, CREEPING), (False, 10.0)])
def test_it_creeps_past_someone_who_stays_at_the_kerb_and_may_step_out(has_priority, speed):
    assert drive(-20, 10.0, waited=10.0, has_priority=has_priority)[1] == pytest.approx(speed)


def braking_for(junction, given, position, **facts):
    """Whether a car at 10 m/s brakes now. It reaches the crosswalk at 8 m and has left it at 18 m."""
    vehicle, approach = junction().approach(position, 10.0)
    approach.walkers = [given(Walker("Ann", WAIT, ENTER, PLACE, LEAVE), **{"remaining": 20.0} | facts)]
    return next_speed(vehicle, approach) < 10.0


@pytest.mark.parametrize(
    ("facts", "brakes"),
    [
        ({"distance": 1.7 * 3.5}, True),
        ({"distance": 1.7 * 3.7}, False),
        ({"remaining": 0.8 * 1.7}, True),
        ({"remaining": 0.8 * 1.5}, False),
        ({"remaining": 0.8 * 1.5, "waited": 1.0, "has_priority": True}, True),
        ({"waited": 1.0}, False),
    ],
    ids=["too close ahead", "well ahead", "too close behind", "well behind", "may start late", "waits for the car"],
)
def test_it_passes_half_a_second_ahead_of_a_brisk_walker_or_behind_a_slow_one(junction, given, facts, brakes):
    assert braking_for(junction, given, -13.0, **facts) == brakes


@pytest.mark.parametrize("has_priority", [False, True])
def test_it_slows_for_someone_with_priority_who_may_come_round_the_corner(junction, given, has_priority):
    assert braking_for(junction, given, -10.0, sure=False, has_priority=has_priority) == has_priority


def test_it_drives_on_where_a_stop_would_end_on_the_crosswalk_and_it_is_past_in_time(junction, given):
    assert not braking_for(junction, given, -5.0, distance=1.7 * 2.2)


@pytest.mark.parametrize(("acceleration", "waits"), [(2.0, False), (-4.0, True)])
def test_it_allows_for_easing_off_the_brakes(junction, given, acceleration, waits):
    vehicle, approach = junction().approach(-3.0, 4.0)
    approach.dynamics.max_jerk, vehicle.acceleration = 10.0, acceleration
    approach.walkers = [given(Walker("Ann", WAIT, ENTER, PLACE, LEAVE), remaining=20.0, distance=1.7 * 3.7)]
    assert bool(wait_outside(vehicle, approach)) == waits


@pytest.mark.parametrize(
    ("has_priority", "to_kerb", "brakes"),
    [(False, 1, False), (False, 0, True), (False, 2.4, True), (True, 1, True)],
    ids=["before the kerb", "on the crosswalk", "the kerb is in the path", "with priority"],
)
def test_someone_without_priority_is_expected_to_stop_at_the_kerb(junction, given, has_priority, to_kerb, brakes):
    assert braking_for(junction, given, -13.0, distance=2.0, has_priority=has_priority, to_kerb=to_kerb) == brakes


@pytest.mark.parametrize(("to_kerb", "brakes"), [(0.0, True), (1.0, False)])
def test_it_halts_on_a_crosswalk_only_for_someone_who_is_on_it(junction, given, to_kerb, brakes):
    assert braking_for(junction, given, 0.0, distance=0.5, has_priority=True, to_kerb=to_kerb) == brakes
