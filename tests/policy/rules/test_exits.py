"""Keeping the junction clear, from plain facts."""

import pytest

from sumo_coop.policy.model.kinematics import Dynamics
from sumo_coop.policy.model.paths import GIVE_WAY, PRIORITY, Path
from sumo_coop.policy.rules.exits import is_detained, may_be_slowed, minds_queues, would_block
from sumo_coop.policy.snapshot import Approach, Body, EgoState, Link

LINE, ACROSS = 100.0, 12.0


def approaching(sign=GIVE_WAY, tail=None, tail_speed=0.0):
    """A car 20 m before the line; `tail` is the room beyond the exit."""
    dynamics = Dynamics(5.0, 2.6, 4.5, 14.0, 0.1)
    vehicle = EgoState(dynamics)
    vehicle.odometer, vehicle.speed, vehicle.links = LINE - 20, 8.0, [Link(LINE)]
    dynamics.min_gap = 2.5
    approach = Approach(vehicle.links[0], Path(0, "in", "out", ACROSS, sign), dynamics, -20.0)
    if tail is not None:
        approach.beyond = [Body(LINE + ACROSS + tail, 7.5, tail_speed)]
    return vehicle, approach


@pytest.mark.parametrize(("tail", "speed", "blocks"), [(7, 0, True), (8, 0, False), (7, 5, False), (None, 0, False)])
def test_a_car_needs_its_length_and_gap_behind_a_queue(tail, speed, blocks):
    assert would_block(*approaching(tail=tail, tail_speed=speed)) == blocks


def test_room_that_others_have_claimed_is_not_free():
    vehicle, approach = approaching(tail=10)
    approach.claimed = 7.5
    assert would_block(vehicle, approach)


@pytest.mark.parametrize("red", [False, True])
def test_those_who_still_move_will_fill_the_room_before_a_red_light(red):
    vehicle, approach = approaching(tail=3, tail_speed=8)
    vehicle.links.append(Link(LINE + ACROSS + 14))
    vehicle.links[1].red = red
    assert would_block(vehicle, approach) == red


def test_with_priority_on_a_cramped_lane_it_moves_up_all_the_same():
    vehicle, approach = approaching(PRIORITY, tail=2)
    approach.path.cramped = True
    assert not would_block(vehicle, approach)


@pytest.mark.parametrize("green", [False, True])
def test_a_signal_just_beyond_may_slow_it_unless_green(green):
    vehicle, approach = approaching()
    signal = Link(LINE + ACROSS + 15)
    signal.signalled, signal.green = True, green
    vehicle.links.append(signal)
    assert may_be_slowed(vehicle, approach) != green


def test_a_stop_on_the_approach_detains_it_and_one_beyond_does_not():
    vehicle, approach = approaching()
    vehicle.next_stop = LINE - 5
    assert is_detained(vehicle, approach)
    vehicle.next_stop = LINE + 50
    assert not is_detained(vehicle, approach)


@pytest.mark.parametrize(("sign", "cramped"), [(GIVE_WAY, True), (PRIORITY, False)])
def test_without_both_it_waits(sign, cramped):
    vehicle, approach = approaching(sign, tail=2)
    approach.path.cramped = cramped
    assert would_block(vehicle, approach)


def test_the_queue_begins_at_the_nearest_vehicle_that_stands_or_where_others_cross_crawls():
    vehicle, approach = approaching(tail=7, tail_speed=0.5)
    approach.beyond = [*approach.beyond, Body(LINE + 200, 7.5, 0.0)]
    assert not would_block(vehicle, approach)
    approach.contested = True
    assert would_block(vehicle, approach)


@pytest.mark.parametrize(("contested", "keeps_clear"), [(True, False), (False, True), (False, False)])
def test_it_keeps_the_junction_clear_for_others_or_by_the_rules(contested, keeps_clear):
    vehicle, approach = approaching()
    vehicle.dynamics.headway, approach.contested, approach.keeps_clear = 1.0, contested, keeps_clear
    assert minds_queues(vehicle, approach) == (contested or keeps_clear)


def test_a_lane_change_just_beyond_may_slow_it(given):
    vehicle, approach = approaching()
    vehicle.links.append(given(Link(LINE + ACROSS + 15), needs_lane_change=True))
    assert may_be_slowed(vehicle, approach)


@pytest.mark.parametrize(("before", "minor", "detained"), [(5, True, True), (5, False, False), (15, True, False)])
def test_a_give_way_line_on_the_approach_detains_it_while_it_can_stop_there(given, before, minor, detained):
    vehicle, approach = approaching()
    vehicle.links.insert(0, given(Link(LINE - before), minor=minor))
    assert is_detained(vehicle, approach) == detained


def test_so_does_a_stop_that_it_has_just_overshot():
    vehicle, approach = approaching()
    vehicle.next_stop = vehicle.odometer - 0.5
    assert is_detained(vehicle, approach)
