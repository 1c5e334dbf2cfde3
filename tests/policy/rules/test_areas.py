"""Two junctions with 3 m between them. The ego is 13 m before the first, where it has to commit or to brake."""

import pytest

from sumo_coop.policy.facts.snapshot import Body


def area(junction, second, gap=3.0):
    first = junction(priority=True)
    vehicle, approach = first.approach(-13.0, 10.0)
    return first, vehicle, approach, second.then(vehicle, 120.0 + gap)


@pytest.mark.parametrize(("ticket", "gap", "enters"), [(80.0, 3.0, False), (95.0, 3.0, True), (80.0, 20.0, True)])
def test_it_enters_only_when_it_is_next_at_the_second_junction_too(junction, ticket, gap, enters):
    first, vehicle, approach, _ = area(junction, junction(priority=True).add(-40, 5, ticket), gap)
    command = first.step(vehicle)
    assert approach.is_entering() == enters
    assert enters or (command.reason, command.cause) == ("schedule", "1")


def test_it_enters_only_if_it_can_leave(junction):
    first, vehicle, _, later = area(junction, junction(priority=True))
    later.beyond = [Body("last", 145.0, 7.5, 0.0, 150.0)]
    command = first.step(vehicle)
    assert (command.reason, command.cause) == ("blocked exit", "last")


def test_its_tickets_at_both_are_one(junction):
    first, vehicle, approach, later = area(junction, junction(priority=True))
    later.control.intent.ticket = 70.0
    first.step(vehicle)
    assert approach.control.intent.ticket == later.control.intent.ticket == first.now
    assert not approach.is_entering()


def test_it_stays_out_of_a_single_track_that_someone_comes_along(junction):
    first, vehicle, approach, _ = area(junction, junction(priority=True), 60.0)
    approach.oncoming, approach.path.single_exit = "oncoming", True
    assert first.step(vehicle).cause == "oncoming"
    assert not approach.is_entering()
