"""What watching a driver over time tells."""

import pytest

from sumo_coop.policy.prediction.watch import Watch


def watched(place, seconds, detained=False):
    """The first vehicle's report after that long."""
    watch = Watch()
    for _ in range(seconds):
        watch.complete(place.reports[0], False, detained, place.reports, 1.0)
    return place.reports[0]


@pytest.mark.parametrize(("position", "standing", "stopped"), [(-1, 0.5, True), (-1, 0.0, False), (-9, 0.5, False)])
def test_only_a_stop_at_the_line_counts_for_a_stop_sign(junction, position, standing, stopped):
    place = junction().add(position, 0, standing=standing)
    place.other.visibility = 4.5
    assert watched(place, 1).has_stopped == stopped


def test_what_holds_a_vehicle_up_is_reported(junction):
    assert watched(junction().add(-1, 0, 90.0), 1, detained=True).detained


@pytest.mark.parametrize(
    ("seconds", "facts", "other", "idle"),
    [
        (4, {}, (-90, 10), True),
        (4, {}, (16, 10), True),
        (4, {}, (-1, 0), True),
        (2, {}, (-90, 10), False),
        (4, {}, (-30, 10), False),
        (4, {"standing": 0.0}, (-90, 10), False),
        (4, {"ahead": 7}, (-90, 10), False),
        (4, {"ticket": 90.0}, (-90, 10), False),
    ],
    ids=["far", "past", "stands", "not for long", "waits for a gap", "moves", "queues", "cooperative"],
)
def test_a_driver_is_taken_for_held_only_after_standing_without_a_reason(junction, seconds, facts, other, idle):
    place = junction(priority=True).add(-1, 0, **{"standing": 1.0} | facts)
    assert watched(place.add(*other, path=place.own), seconds).detained == idle


@pytest.mark.parametrize(("position", "idle"), [(3, False), (-1, True)], ids=["inside", "at the line"])
def test_a_driver_inside_is_expected_to_start_when_a_vehicle_that_stood_in_its_way_drives_off(junction, position, idle):
    place, watch = junction(priority=True).add(position, 0, standing=9.0), Watch()
    place.add(7, 0, path=place.own)
    for speed in [0.0] * 6 + [2.0]:
        place.reports[1].speed = speed
        watch.complete(place.reports[0], False, False, place.reports, 1.0)
    assert place.reports[0].detained == idle
