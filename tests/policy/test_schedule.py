"""The least speed at which a vehicle waits for its slot."""

import pytest

from sumo_coop.policy.schedule import least_speed


@pytest.mark.parametrize(("standing", "ticket", "closes_up"), [(20, None, True), (2, None, False), (20, 80.0, False)])
def test_a_vehicle_closes_up_behind_a_driver_who_has_long_stood(junction, standing, ticket, closes_up):
    place = junction()
    place.add(-0.1, 0.0, ticket, place.own, standing=standing).add(-22.0, 0.0, 90.0, place.own, key=0, ahead=1)
    assert (least_speed(place.approach(-22.0, 0.0)[1]) > 0.0) == closes_up
