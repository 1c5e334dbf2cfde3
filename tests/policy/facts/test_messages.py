"""The channel, and what a vehicle makes of what it has seen and heard."""

from random import Random

import pytest

from sumo_coop.policy.facts.messages import Channel
from sumo_coop.policy.facts.situation import Neighbour, hold_behind


def test_news_arrives_as_late_as_set_and_the_latency_covers_the_slower_kind(junction):
    for message_delay, observation_delay in ((0.3, 0.1), (0.1, 0.3)):
        place = junction(message_delay=message_delay, observation_delay=observation_delay)
        channel = Channel(place.parameters)
        assert channel.observed() == []
        for steps_ago in range(9, -1, -1):
            channel.send([place.add(-20, 5, age=0.1 * steps_ago).reports[-1]])
        assert channel.broadcast()[0].time == pytest.approx(place.now - message_delay)
        assert channel.observed()[0].time == pytest.approx(place.now - observation_delay)
        assert channel.complete_until(place.now, 0.1) == pytest.approx(place.now - 0.3)
        assert place.parameters.latency == pytest.approx(0.4)


@pytest.mark.parametrize(
    ("radio", "heard", "shared"),
    [({}, {0, 1, 2}, True), ({"message_loss": 1}, {0}, False), ({"message_range": 50}, {0, 1}, False)],
)
def test_a_message_reaches_those_in_range_unless_it_is_lost(junction, radio, heard, shared):
    place, inbox = junction(message_delay=0, **radio), {}
    place.add(-60, 5, 90.0, place.own).add(-30, 5, 90.0).add(-10, 5).add(-30, 5, 90.0, place.own, key=0)
    channel = Channel(place.parameters)
    channel.send(place.reports)
    channel.deliver(place.reports[-1], inbox, Random(1))
    assert (set(inbox), channel.is_shared(40.0)) == (heard, shared)


@pytest.mark.parametrize(("seen_age", "heard_age"), [(0.1, 0.5), (0.5, 0.1)])
def test_the_newer_state_counts_with_its_age_and_the_intent_with_its_own(junction, seen_age, heard_age):
    place = junction().add(-20, 5, age=seen_age).add(-20, 5, 90.0, age=heard_age)
    neighbour = Neighbour(*place.reports, place.now)
    assert (neighbour.age, neighbour.heard_at) == pytest.approx((0.1, place.now - heard_age))


def test_a_vehicle_that_is_not_heard_is_not_taken_for_cooperative(junction):
    place = junction().add(-20, 5, 90.0)
    assert Neighbour(place.reports[0], None, place.now).intent is None


def test_a_neighbour_that_brakes_is_expected_through_later_where_jerk_is_bounded(junction):
    place = junction().add(-5, 5, acceleration=2.0).add(-5, 5, acceleration=-4.0)
    place.car.max_jerk = 10.0
    accelerating, braking = place.situation().neighbours
    assert braking.planned(15.0) > accelerating.planned(15.0) + 0.3


@pytest.mark.parametrize(("ticket", "headway"), [(80.0, 0.25), (None, 1.0)])
def test_a_follower_is_expected_through_no_sooner_than_its_leader_lets_it(junction, ticket, headway):
    place = junction().add(3.5, 0, ticket)
    leader, follower = place.last(), junction().ego(-10.0, 10.0)
    follower.dynamics.headway, leader.accel = 0.25, 0.5
    hold_behind(follower, leader)
    # The leader has made room after 4 s, at 2 m/s. From there 12 m at its acceleration take another 4 s.
    assert follower.planned(12.0) == pytest.approx(4 + headway + 4)


def test_a_queue_passes_on_that_its_head_is_held_up(junction):
    place = junction().add(-1, 0, detained=True).add(-9, 9, 90.0, ahead=1)
    assert place.last().stuck
    assert place.last().planned(0.0) > 3.5
    assert place.last().line_time == pytest.approx(place.last().earliest(0.0), abs=1e-9)  # it cannot stop any more


def test_a_driver_is_held_back_only_by_one_who_is_not_yet_over_the_line(junction):
    assert junction().add(1, 0).add(-0.25, 0, ahead=1).last().line_time == pytest.approx(0.5)


def test_a_queue_never_makes_a_follower_seem_quicker_or_freer(junction):
    leader, follower = junction().add(-1, 0).last(), junction().ego(-9.0, 0.0)
    follower.accel = 0.5
    hold_behind(follower, leader)
    assert follower.accel == 0.5
    assert junction().add(-1, 0).add(-9, 0, ahead=1, detained=True).last().stuck
