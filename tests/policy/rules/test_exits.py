"""Keeping the junction clear. The ego is 20 m before the line, and the junction ends at 120 m of its odometer."""

import pytest

from sumo_coop.policy.constraint import FOR_FLOW, KEEP_OUT
from sumo_coop.policy.facts.lights import GREEN, RED, Light
from sumo_coop.policy.facts.snapshot import Body, Link, Passage
from sumo_coop.policy.rules.entry import earlier_junction
from sumo_coop.policy.rules.exits import blocked_exit, minds_queues


def queue(place, room, speed=0.0):
    """The ego, behind one car whose rear is this far beyond the exit."""
    vehicle, approach = place.approach(-20.0, 8.0)
    approach.beyond = [Body("last", 120.0 + room, 7.5, speed, 125.0 + room + speed * speed / 8)]
    return vehicle, approach


@pytest.mark.parametrize(("room", "speed", "blocks"), [(7, 0, True), (8, 0, False), (7, 5, False), (7, 0.5, True)])
def test_a_car_needs_its_length_and_gap_behind_a_queue(junction, room, speed, blocks):
    constraint = blocked_exit(*queue(junction(), room, speed))
    assert (constraint and (constraint.entry, constraint.cause)) == ((KEEP_OUT, "last") if blocks else None)


def test_room_that_others_have_claimed_is_not_free(junction, given):
    vehicle, approach = queue(junction(), 10)
    other = given(Passage("other", Link(0.0), approach.path, approach.dynamics), committed=True)
    assert blocked_exit(vehicle, given(approach, others=[other])).cause == "other"


@pytest.mark.parametrize(("red", "speed", "blocks"), [(True, 6, True), (True, 9, False), (False, 6, False)])
def test_those_who_can_still_stop_at_a_red_light_will_fill_the_room(junction, given, red, speed, blocks):
    vehicle, approach = queue(junction(), 3, speed)
    vehicle.links = [approach.link, given(Link(134.0), light=given(Light(), colour=RED if red else GREEN))]
    assert bool(blocked_exit(vehicle, approach)) == blocks


@pytest.mark.parametrize(
    ("facts", "blocks"), [({"slot": 101.0}, False), ({"slot": 106.0}, True), ({"blocked": True}, True)]
)
def test_so_will_those_who_are_to_wait_at_the_next_managed_junction(junction, facts, blocks):
    vehicle, approach = queue(junction(), 3, 6)
    beyond = junction()
    beyond.add(-6, 6, 90.0, beyond.own, **facts).then(vehicle, 134.0)
    assert bool(blocked_exit(vehicle, approach)) == blocks


@pytest.mark.parametrize("priority", [False, True])
@pytest.mark.parametrize("cramped", [False, True])
def test_with_priority_on_a_cramped_lane_it_moves_up_all_the_same(junction, priority, cramped):
    place = junction(priority)
    place.own.cramped = cramped
    assert (blocked_exit(*queue(place, 2)) is None) == (priority and cramped)


def test_so_it_does_to_set_a_queue_moving_that_waits_for_it(junction, given):
    place = junction()
    for drops, reason in ((0, "blocked exit"), (FOR_FLOW, "free")):
        vehicle, approach = place.approach(-13.0, 10.0)
        approach.beyond = queue(place, 2)[1].beyond
        assert place.step(given(vehicle, drops=drops)).reason == reason


@pytest.mark.parametrize(("step", "minds"), [(0.1, True), (1.0, False)])
def test_it_leaves_an_empty_junction_to_sumos_check_where_that_is_always_on(junction, step, minds):
    vehicle, approach = junction().approach(-20.0, 8.0)
    approach.situation, vehicle.dynamics.step = None, step
    assert minds_queues(vehicle, approach) == minds


@pytest.mark.parametrize(("stop", "detained"), [(95.0, True), (79.5, True), (150.0, False)])
def test_a_stop_on_the_approach_detains_it_even_if_just_overshot(junction, given, stop, detained):
    vehicle, approach = junction().approach(-20.0, 8.0)
    assert bool(earlier_junction(given(vehicle, next_stop=stop), approach)) == detained


@pytest.mark.parametrize(("before", "minor", "detained"), [(5, True, True), (5, False, False), (15, True, False)])
def test_a_give_way_line_on_the_approach_detains_it_while_it_can_stop_there(junction, before, minor, detained):
    vehicle, approach = junction().approach(-20.0, 8.0)
    vehicle.links = [Link(100.0 - before, minor=minor), approach.link]
    assert bool(earlier_junction(vehicle, approach)) == detained
