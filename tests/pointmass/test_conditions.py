import pytest

from sumo_coop.pointmass.conditions import Track, violations


def track(road, at_line, speed=20.0, cooperative=True):
    made = Track(road, 5.0, 5.0, cooperative)
    for index in range(-50, 100):
        made.record(index * 0.1, (index * 0.1 - at_line) * speed, speed, speed, 0.1)
    return made


@pytest.mark.parametrize(
    ("road", "headway", "count"), [(1, 0.5, 0), (1, 0.499, 1), (1, -0.499, 1), (0, 0.25, 0), (0, 0.249, 1), (0, 0, 1)]
)
def test_each_condition_holds_up_to_its_edge(road, headway, count):
    assert violations([track(0, 1.03), track(road, 1.03 + headway)]) == count


def test_catching_up_counts_inside_the_zone_only():
    assert violations([track(0, 0.0, 5.0), track(0, 1.7)]) == 1
    assert violations([track(0, 0.0, 5.0), track(0, 1.8)]) == 0


def test_only_pairs_with_a_cooperative_vehicle_count():
    others = [track(0, 1.0, cooperative=False), track(1, 1.0, cooperative=False)]
    assert violations(others) == 0
    assert violations([*others, track(2, 1.0)]) == 2


def test_a_vehicle_that_stops_in_the_zone_stays_there():
    stopped = Track(0, 5.0, 5.0, False)
    stopped.record(0.0, -1.0, 4.0, 0.0, 1.0)
    assert stopped.passes(0.5) == pytest.approx(0.5)
    assert violations([stopped, track(1, 8.0)]) == 1
