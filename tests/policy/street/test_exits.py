"""Keeping the junction clear, from plain facts."""

import pytest

from sumo_coop.policy.model.facts import Body, Road, Way, Waypoint
from sumo_coop.policy.model.kinematics import Dynamics
from sumo_coop.policy.model.tracks import GIVE_WAY, PRIORITY, Track
from sumo_coop.policy.street.exits import is_detained, may_be_slowed, minds_queues, would_block

LINE, ACROSS = 100.0, 12.0


def approach(sign=GIVE_WAY, tail=None, tail_speed=0.0):
    """A car 20 m before the line; `tail` is the room beyond the exit."""
    dynamics = Dynamics(5.0, 2.6, 4.5, 14.0, 0.1)
    way = Way(dynamics)
    way.odometer, way.speed, way.waypoints = LINE - 20, 8.0, [Waypoint(LINE)]
    dynamics.min_gap = 2.5
    road = Road(way.waypoints[0], Track(0, "in", "out", ACROSS, sign), dynamics, -20.0)
    if tail is not None:
        road.beyond = [Body(LINE + ACROSS + tail, 7.5, tail_speed)]
    return way, road


@pytest.mark.parametrize(("tail", "speed", "blocks"), [(7, 0, True), (8, 0, False), (7, 5, False), (None, 0, False)])
def test_a_car_needs_its_length_and_gap_behind_a_queue(tail, speed, blocks):
    assert would_block(*approach(tail=tail, tail_speed=speed)) == blocks


def test_room_that_others_have_claimed_is_not_free():
    way, road = approach(tail=10)
    road.claimed = 7.5
    assert would_block(way, road)


@pytest.mark.parametrize("red", [False, True])
def test_those_who_still_move_will_fill_the_room_before_a_red_light(red):
    way, road = approach(tail=3, tail_speed=8)
    way.waypoints.append(Waypoint(LINE + ACROSS + 14))
    way.waypoints[1].red = red
    assert would_block(way, road) == red


def test_with_priority_on_a_cramped_lane_it_moves_up_all_the_same():
    way, road = approach(PRIORITY, tail=2)
    road.track.cramped = True
    assert not would_block(way, road)


@pytest.mark.parametrize("green", [False, True])
def test_a_signal_just_beyond_may_slow_it_unless_green(green):
    way, road = approach()
    signal = Waypoint(LINE + ACROSS + 15)
    signal.signalled, signal.green = True, green
    way.waypoints.append(signal)
    assert may_be_slowed(way, road) != green


def test_a_stop_on_the_approach_detains_it_and_one_beyond_does_not():
    way, road = approach()
    way.next_stop = LINE - 5
    assert is_detained(way, road)
    way.next_stop = LINE + 50
    assert not is_detained(way, road)


@pytest.mark.parametrize(("sign", "cramped"), [(GIVE_WAY, True), (PRIORITY, False)])
def test_without_both_it_waits(sign, cramped):
    way, road = approach(sign, tail=2)
    road.track.cramped = cramped
    assert would_block(way, road)


def test_the_queue_begins_at_the_nearest_vehicle_that_stands_or_where_others_cross_crawls():
    way, road = approach(tail=7, tail_speed=0.5)
    road.beyond = [*road.beyond, Body(LINE + 200, 7.5, 0.0)]
    assert not would_block(way, road)
    road.contested = True
    assert would_block(way, road)


@pytest.mark.parametrize(("contested", "keeps_clear"), [(True, False), (False, True), (False, False)])
def test_it_keeps_the_junction_clear_for_others_or_by_the_rules(contested, keeps_clear):
    way, road = approach()
    way.dynamics.headway, road.contested, road.keeps_clear = 1.0, contested, keeps_clear
    assert minds_queues(way, road) == (contested or keeps_clear)


def test_a_lane_change_just_beyond_may_slow_it(given):
    way, road = approach()
    way.waypoints.append(given(Waypoint(LINE + ACROSS + 15), astray=True))
    assert may_be_slowed(way, road)


@pytest.mark.parametrize(("before", "minor", "detained"), [(5, True, True), (5, False, False), (15, True, False)])
def test_a_give_way_line_on_the_approach_detains_it_while_it_can_stop_there(given, before, minor, detained):
    way, road = approach()
    way.waypoints.insert(0, given(Waypoint(LINE - before), minor=minor))
    assert is_detained(way, road) == detained


def test_so_does_a_stop_that_it_has_just_overshot():
    way, road = approach()
    way.next_stop = way.odometer - 0.5
    assert is_detained(way, road)
