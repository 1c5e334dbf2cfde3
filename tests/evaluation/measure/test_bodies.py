import numpy as np
from shapely import affinity, box

from sumo_coop.support.rectangles import intersect


def test_intersection_agrees_with_shapely():
    def polygon(x, y, east, north, length, width):
        return affinity.affine_transform(box(-length, -width, length, width), [east, -north, north, east, x, y])

    def bodies():
        x, y, angle, length, width = random.uniform([-5, -5, 0, 1, 0.3], [5, 5, 7, 6, 1.3], (400, 5)).T
        return np.stack([x, y, np.sin(angle), np.cos(angle), length, width])

    random = np.random.default_rng(1)
    one, other = bodies(), bodies()
    expected = [polygon(*a).intersects(polygon(*b)) for a, b in zip(one.T, other.T, strict=True)]
    assert intersect(one, other).tolist() == expected
    assert 100 < sum(expected) < 300
