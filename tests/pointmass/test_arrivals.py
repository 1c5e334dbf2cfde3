from collections import Counter
from itertools import pairwise

import pytest

from sumo_coop.pointmass.arrivals import cooperative_arrivals, non_cooperative_arrivals
from sumo_coop.pointmass.scene import Scene


def test_rates_share_their_random_numbers():
    light, dense = (cooperative_arrivals(Scene(coop_rate=rate), 1) for rate in (0.5, 1.0))
    assert [(due / 2, road) for due, road in light] == dense[: len(light)]


def test_non_cooperative_vehicles_come_evenly_on_all_roads():
    arrivals = non_cooperative_arrivals(Scene(non_coop_rate=0.2, span=15000.0), 1)
    assert [later.due - one.due for one, later in pairwise(arrivals)] == pytest.approx([5.0] * 2999)
    assert list(Counter(road for _, road in arrivals).values()) == pytest.approx([1000] * 3, rel=0.1)
