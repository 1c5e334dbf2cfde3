"""Giving way to people, from plain facts."""

import pytest

from sumo_coop.policy.model.facts import Road, Walker, Way, Waypoint
from sumo_coop.policy.model.kinematics import Dynamics
from sumo_coop.policy.model.tracks import PRIORITY, Track
from sumo_coop.policy.street.crosswalks import CREEPING, give_way
from sumo_coop.policy.street.pedals import Pedals

WAIT, ENTER, PLACE, LEAVE = 0.0, 8.0, 10.0, 18.0


def drive(position, speed, distance=0.0, waited=0.0, has_priority=False):
    """Where a car ends up, and its speed at the crosswalk, with someone who stays `distance` from its path."""
    dynamics = Dynamics(5.0, 2.6, 4.5, 10.0, 0.1, True)
    way, walker = Way(dynamics), Walker(WAIT, ENTER, PLACE, LEAVE)
    way.speed, way.allowed_speed = speed, 10.0
    walker.distance, walker.waited, walker.has_priority = distance, waited, has_priority
    walker.remaining = 20.0
    road, at_crosswalk = Road(Waypoint(0.0), Track(0, "in", "out", 12.0, PRIORITY), dynamics, position), None
    road.walkers = [walker]
    for _ in range(100):
        pedals = Pedals(way)
        give_way(way, road, pedals)
        way.speed = pedals.next_speed(1.0)
        road.position += way.speed * dynamics.step
        at_crosswalk = way.speed if at_crosswalk is None and road.position > ENTER else at_crosswalk
    return road.position, at_crosswalk


@pytest.mark.parametrize(("position", "stops_at"), [(-20, WAIT), (-5, ENTER), (-2, PLACE - 0.7)])
def test_a_car_stops_at_the_first_place_that_it_still_can(position, stops_at):
    assert drive(position, 10.0)[0] == pytest.approx(stops_at, abs=0.1)


def test_it_passes_ahead_of_someone_who_is_far_from_its_path():
    assert drive(-10, 10.0, distance=8.0)[1] == 10.0


@pytest.mark.parametrize(("has_priority", "speed"), [(True, CREEPING), (False, 10.0)])
def test_it_creeps_past_someone_who_stays_at_the_kerb_and_may_step_out(has_priority, speed):
    assert drive(-20, 10.0, waited=10.0, has_priority=has_priority)[1] == pytest.approx(speed)
