"""The order among cooperative vehicles."""

from itertools import product

import pytest

from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.tickets import (
    is_being_crossed,
    is_out_of_turn,
    is_relied_on,
    may_hold_ticket,
    must_move_back,
    precedes,
)


def test_of_two_ticket_holders_exactly_one_is_first_by_ticket_then_rank_then_key(junction):
    for (ticket, rank), (other_ticket, other_rank) in product(product((80.0, 90.0), (1.0, 2.0)), repeat=2):
        place = junction().add(-20, 5, ticket, rank=(rank, 1)).add(-20, 5, other_ticket, rank=(other_rank, 2))
        one, other = place.situation().neighbours
        first = (ticket, rank) <= (other_ticket, other_rank)
        assert precedes(one, one.intent, other.intent) == first
        assert precedes(other, other.intent, one.intent) != first


@pytest.mark.parametrize(("ticket", "may"), [(99.0, False), (100.0, True), (INF, False)])
def test_one_heard_without_a_ticket_may_have_taken_one_since(junction, ticket, may):
    other, me = junction().add(-20, 5, INF, age=0.5).add(-20, 5, ticket).situation().neighbours
    assert precedes(other, other.intent, me.intent) == may


@pytest.mark.parametrize(
    ("speed", "ticket", "may"), [(0, 80.0, True), (0, INF, False), (0, None, False), (5, None, True)]
)
def test_no_ticket_behind_a_vehicle_without_one_or_a_waiting_driver(junction, speed, ticket, may):
    place = junction().add(-10, speed, ticket).add(-20, 5, ahead=1).add(-30, 5, INF, ahead=2)
    assert may_hold_ticket(place.last()) == may


@pytest.mark.parametrize(("ticket", "moves"), [(80.0, False), (95.0, True)])
def test_a_ticket_is_never_earlier_than_that_of_the_vehicle_ahead(junction, ticket, moves):
    place = junction().add(-10, 0, ticket).add(-20, 0, 90.0, ahead=1)
    me = place.last()
    assert must_move_back(me, me.intent, place.situation(), place.parameters) == moves


@pytest.mark.parametrize(
    ("vehicle", "relied_on", "crossed"),
    [
        ((-10, 10, INF), True, True),
        ((-30, 10, 80.0), True, False),
        ((16, 10, 80.0), True, False),
        ((-30, 10, INF), False, False),
        ((3, 0, 80.0), False, False),
        ((-10, 10, None), False, False),
    ],
    ids=["committed", "has a ticket", "past the zone", "has none", "stands", "not cooperative"],
)
def test_who_counts_on_a_waiting_vehicle_to_stay(junction, vehicle, relied_on, crossed):
    place = junction().add(*vehicle)
    situation = place.situation()
    assert (is_relied_on(place.own, situation), is_being_crossed(place.own, situation)) == (relied_on, crossed)
    assert not is_relied_on(place.apart, situation) and not is_being_crossed(place.apart, situation)


@pytest.mark.parametrize(
    ("position", "facts", "held_up"),
    [(-25, {}, True), (-80, {}, False), (-25, {"blocked": True}, False), (-25, {"ticket": 70.0}, False)],
    ids=["close", "far", "waits anyway", "first anyway"],
)
def test_entering_holds_up_a_later_vehicle_with_priority(junction, position, facts, held_up):
    place = junction()
    me = place.add(position, 10, **{"ticket": 90.0} | facts).add(-1, 0, 80.0, place.own).last()
    assert is_out_of_turn(me, me.intent, place.situation()) == held_up
