"""The limits of what the lawful assumption expects of a driver."""

import pytest

from sumo_coop.policy.facts.paths import ALL_WAY_STOP, GIVE_WAY, PRIORITY, STOP
from sumo_coop.policy.prediction.lawful import gives_way, is_parked


@pytest.mark.parametrize("ticket", [None, 95.0])
@pytest.mark.parametrize(
    ("priority", "position", "waits"), [(True, -14, True), (True, -12, False), (False, -14, False)]
)
def test_only_one_who_must_give_way_and_can_stop_does(junction, ticket, priority, position, waits):
    place = junction(priority).add(position, 10, ticket)
    assert gives_way(place.last(), place.conflict) == waits


@pytest.mark.parametrize(
    ("ticket", "inside", "waits"), [(None, False, True), (None, True, False), (95.0, False, False)]
)
def test_past_the_line_only_a_driver_with_a_waiting_place_clear_of_the_zone_gives_way(junction, ticket, inside, waits):
    place = junction(priority=True).add(2, 0, ticket)
    place.other.waiting_place, place.conflict.other_waits_inside = 3.0, inside
    assert gives_way(place.last(), place.conflict) == waits


@pytest.mark.parametrize(
    ("position", "facts", "parked"),
    [
        (-1, {"standing": 3.0}, True),
        (-1, {"standing": 1.0}, False),
        (0.3, {"standing": 3.0}, False),
        (3, {"standing": 3.0}, False),
        (3, {"standing": 3.0, "detained": True}, True),
        (7, {"standing": 3.0, "detained": True}, False),
    ],
    ids=["at the line", "only just stopped", "just inside", "on the way across", "held there", "held in the zone"],
)
def test_a_driver_is_parked_after_standing_for_a_while_clear_of_the_zone(junction, position, facts, parked):
    place = junction().add(position, 0, **facts)
    assert is_parked(place.last(), place.conflict) == parked


def test_one_who_waits_in_the_zone_is_not_parked(junction):
    place = junction().add(7, 0, standing=3.0)
    place.other.waiting_place, place.conflict.other_waits_inside = 8.0, True
    assert not is_parked(place.last(), place.conflict)


@pytest.mark.parametrize(("speed", "parked"), [(0, True), (5, False)])
def test_a_queue_is_parked_with_its_head_unless_someone_between_has_started(junction, speed, parked):
    place = junction().add(18, 0, standing=3.0).add(2, speed, ahead=1).add(-10, 2, ahead=2)
    assert is_parked(place.last(), place.conflict) == parked


@pytest.mark.parametrize(
    ("sign", "waiting_place", "vehicle", "slows"),
    [
        (GIVE_WAY, 0.0, {}, True),
        (STOP, 0.0, {}, True),
        (ALL_WAY_STOP, 0.0, {}, True),
        (PRIORITY, 0.0, {}, False),
        (GIVE_WAY, 3.0, {}, False),
        (STOP, 0.0, {"has_stopped": True}, False),
        (STOP, 0.0, {"ticket": 95.0}, False),
        (STOP, 0.0, {"position": -10}, False),
        (STOP, 0.0, {"position": -1, "speed": 1}, False),
    ],
)
def test_a_driver_is_expected_to_slow_only_where_a_sign_still_makes_it(junction, sign, waiting_place, vehicle, slows):
    place = junction()
    place.other.sign, place.other.waiting_place, place.other.visibility = sign, waiting_place, 2.0
    driver = place.add(**{"position": -40, "speed": 10} | vehicle).last()
    assert (driver.lawful_earliest(5.0) > driver.earliest(5.0)) == slows


@pytest.mark.parametrize(("sign", "slow"), [(STOP, 0.0), (GIVE_WAY, 4.2)])
def test_it_is_expected_no_later_than_if_it_braked_at_the_last_moment(junction, sign, slow):
    place = junction().add(-40, 10, age=0.5)
    place.other.sign, place.other.visibility = sign, 2.0
    braking = (100 - slow**2) / 8
    time = (38 - braking) / 10 + (10 - slow) / 4 + ((slow**2 + 4 * 7) ** 0.5 - slow) / 2
    assert place.last().lawful_earliest(5.0) == pytest.approx(time - 0.5 - 0.05)
