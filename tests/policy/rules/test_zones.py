"""What a committed vehicle still watches for."""

import pytest

from sumo_coop.policy.facts.paths import Conflict
from sumo_coop.policy.rules.zones import occupied_zone


def braking(place, position, speed):
    """How hard [m/s2] the rule makes the ego brake."""
    constraint = occupied_zone(*place.approach(position, speed))
    return max(speed - constraint.safe_speed, 0.0) / 0.1 if constraint else 0.0


@pytest.mark.parametrize(
    ("other", "edges"),
    [((-0.1, 0), True), ((-9, 0), False), ((-0.1, 0, 95.0), False)],
    ids=["one step from the junction", "further back", "cooperative"],
)
def test_it_enters_able_to_stop_for_a_driver_who_could_enter_before_it(junction, other, edges):
    place = junction()
    place.conflict.other_enter = 0.0
    assert (braking(place.add(*other), -3.0, 6.9) > 0) == edges


@pytest.mark.parametrize(("other", "brakes"), [((5, 8), True), ((5, 10), False)])
def test_it_stays_able_to_stop_until_the_first_cannot_stop_in_the_zone_any_more(junction, other, brakes):
    assert (braking(junction().add(*other, 80.0), -7.5, 10.0) > 0) == brakes


@pytest.mark.parametrize(
    ("committed_at", "ticket", "waits"), [(98.0, 80.0, True), (100.0, 80.0, False), (98.0, 100.0, False)]
)
def test_of_two_that_can_still_stop_the_one_that_committed_first_goes_unless_it_moves_back(
    junction, committed_at, ticket, waits
):
    place = junction().add(-10, 10, ticket, committed_at=committed_at)
    place.add(-7.5, 10, 90.0, place.own, key=0, committed_at=99.0)
    assert (braking(place, -7.5, 10.0) > 0) == waits


@pytest.mark.parametrize(
    ("position", "merge", "brake"),
    [(-11, False, 0.0), (-7, False, 4.0), (-2.5, False, 6.25), (2, False, 9.0), (-2.5, True, 6.25), (6, False, 0.0)],
    ids=["not yet", "ordinary", "as needed", "at most", "at a merge too", "too late: get out"],
)
def test_it_brakes_as_hard_as_needed_for_one_who_stands_in_the_zone(junction, position, merge, brake):
    assert braking(junction(merge=merge).add(10, 0), position, 10.0) == pytest.approx(brake, abs=0.1)


def test_one_who_leaves_the_zone_calls_for_emergency_braking_only_if_it_may_be_too_slow(junction):
    assert braking(junction().add(6, 4), -3.0, 10.0) > 4.1
    assert braking(junction().add(6, 9, acceleration=-1.0), -3.0, 10.0) <= 4.0 + 1e-9


def test_the_hardest_braking_that_any_neighbour_calls_for_stands(junction):
    alone = braking(junction().add(10, 0), -2.5, 10.0)
    assert braking(junction().add(10, 0).add(14, 10), -2.5, 10.0) == pytest.approx(alone)


def test_on_the_fringe_of_the_zone_it_still_stops(junction):
    assert braking(junction().add(10, 0), 5.2, 1.0) > 0


@pytest.mark.parametrize(("acceleration", "emergency"), [(0.0, False), (-1.0, True)])
def test_the_present_speed_of_a_neighbour_is_trusted_only_while_it_is_not_slowing(junction, acceleration, emergency):
    place = junction().add(8, 8, 80.0, acceleration=acceleration)
    place.car.turn_speed = 4.0
    assert (braking(place, -3.0, 10.0) > 4.1) == emergency


def test_emergency_braking_is_for_the_most_urgent_neighbour(junction):
    place = junction()
    place.own.conflicts[place.apart.index] = Conflict(8.0, 15.0, 5.0, 15.0, False, True, False)
    assert braking(place.add(10, 0).add(10, 0, path=place.apart), -2.5, 10.0) == pytest.approx(6.25)
