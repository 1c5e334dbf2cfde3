"""A short headway is only for a cooperative leader on an open road."""

import pytest

from sumo_coop.policy.facts.snapshot import Leader
from sumo_coop.policy.headway import least_headway, next_headway
from sumo_coop.policy.parameters import Parameters
from sumo_coop.settings import Settings


@pytest.mark.parametrize(("step", "headway"), [(0.1, 0.25), (0.5, 0.5), (2.0, 1.0)])
def test_it_is_never_shorter_than_a_step_nor_longer_than_its_own(junction, given, step, headway):
    vehicle = given(junction().approach(-50.0, 10.0)[0], parameters=Parameters(Settings(), step))
    assert least_headway(vehicle, 50.0) == headway


@pytest.mark.parametrize("cooperative", [False, True])
@pytest.mark.parametrize("order", [1, -1])
def test_the_nearest_leader_decides(junction, given, cooperative, order):
    vehicle, _ = junction().approach(-50.0, 10.0)
    near, far = Leader("near", 5.0, 10.0, 0.0, 4.0), Leader("far", 20.0, 10.0, 0.0, 4.0)
    vehicle.followed = [given(near, cooperative=cooperative), given(far, cooperative=not cooperative)][::order]
    assert next_headway(vehicle, False) == (0.25 if cooperative else 1.0)


def test_it_is_the_vehicles_own_by_the_time_that_the_open_road_ends_in_sight(junction, given):
    vehicle = given(junction().approach(-50.0, 10.0)[0], open_until=300.0)
    last = 300.0 - vehicle.dynamics.sight(10.0)
    assert [least_headway(vehicle, last - before) for before in (100, 20, 0, -10)] == pytest.approx([0.25, 0.6, 1, 1])


@pytest.mark.parametrize(("gap", "releasing", "grown"), [(2.5, False, 0.258), (2.5, True, 0.27), (30.0, False, 0.35)])
def test_it_grows_no_faster_than_the_gap_can(junction, given, gap, releasing, grown):
    vehicle = given(junction().approach(-50.0, 10.0)[0], headway=0.25, followed=[Leader("driver", gap, 10.0, 0.0, 4.0)])
    assert next_headway(vehicle, releasing) == pytest.approx(grown)
