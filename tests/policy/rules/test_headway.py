"""A short headway is only for a cooperative leader on an open road."""

import pytest

from sumo_coop.policy.headway import headway_at, may_follow_closely, next_headway, short_headway
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.snapshot import Leader


def test_it_is_never_shorter_than_a_step_nor_longer_than_its_own():
    assert [short_headway(1.0, 0.25, step) for step in (0.1, 0.5, 2.0)] == [0.25, 0.5, 1.0]


@pytest.mark.parametrize("cooperative", [False, True])
@pytest.mark.parametrize("order", [1, -1])
def test_the_nearest_leader_decides(junction, cooperative, order):
    vehicle, _ = junction().approach(-50.0, 10.0)
    vehicle.leaders = [Leader(5.0, 10.0, 0.0, 4.0, cooperative), Leader(20.0, 10.0, 0.0, 4.0, not cooperative)][::order]
    assert may_follow_closely(vehicle) == cooperative


def test_it_is_the_vehicles_own_by_the_time_that_the_open_road_ends_in_sight(junction):
    vehicle, _ = junction().approach(-50.0, 10.0)
    last = 300.0 - vehicle.sight(10.0)
    headways = [headway_at(vehicle, 0.25, last - before, 300.0) for before in (100.0, 20.0, 0.0, -10.0)]
    assert headways == pytest.approx([0.25, 0.6, 1.0, 1.0])
    assert headway_at(vehicle, 0.25, last, INF) == 0.25


@pytest.mark.parametrize(("gap", "urgent", "grown"), [(2.5, False, 0.258), (2.5, True, 0.27), (30.0, False, 0.35)])
def test_it_grows_no_faster_than_the_gap_can(junction, gap, urgent, grown):
    vehicle, _ = junction().approach(-50.0, 10.0)
    vehicle.leaders = [Leader(gap, 10.0, 0.0, 4.0, True)]
    assert next_headway(vehicle, 0.25, 1.0, urgent) == pytest.approx(grown)
