"""Under the worst case, a vehicle on `apart` meets nobody, but a driver who is queued behind it crosses `own`."""

import pytest

from sumo_coop.policy.rules.safe_gap import Inputs
from sumo_coop.policy.tickets import must_move_back


def queue(junction, ticket, driver_at=-9.0, assume="worst-case"):
    place = junction(assume=assume)
    return place.add(-1, 0, ticket, place.apart, slot=101.0).add(driver_at, 0, ahead=1)


@pytest.mark.parametrize(("driver_at", "answered"), [(-9, True), (-39, True), (-41, False)])
def test_a_vehicle_answers_for_the_drivers_close_behind_it(junction, driver_at, answered):
    place = queue(junction, 95.0, driver_at)
    situation = place.situation()
    conflict = situation.conflict_behind(situation.by_key[1], place.own)
    assert (conflict is not None) == answered
    assert not answered or (conflict.enter, conflict.other_leave) == (0, 15)


@pytest.mark.parametrize(("ticket", "counts"), [(95.0, 0), (80.0, 1)])
def test_such_a_driver_only_counts_if_its_leader_goes_first(junction, ticket, counts):
    place = queue(junction, ticket)
    assert len(Inputs(place.view(-1.0, 0.0), False).by_drivers) == counts


@pytest.mark.parametrize(
    ("assume", "ticket", "waits"), [("worst-case", 90.0, 1), ("worst-case", 99.0, 0), ("lawful", 90.0, 0)]
)
def test_the_leader_waits_in_the_drivers_place_for_an_earlier_ticket(junction, assume, ticket, waits):
    place = junction(assume=assume)
    place.add(-1, 0, 95.0, place.apart, key=0).add(-9, 0, ahead=0).add(-5, 0, ticket, place.own)
    place.own = place.apart
    assert len(Inputs(place.view(-1.0, 0.0, 95.0), False).occupations) == waits


@pytest.mark.parametrize(("assume", "moves"), [("worst-case", True), ("lawful", False)])
def test_a_blocked_vehicle_lets_that_leader_go_first(junction, assume, moves):
    place = queue(junction, 95.0, assume=assume)
    situation = place.add(-5, 0, 90.0, place.own, blocked=True).situation()
    me = situation.by_key[3]
    assert must_move_back(me, me.intent, situation, place.parameters) == moves
