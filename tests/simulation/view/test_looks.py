from itertools import combinations

import numpy as np
import pytest

from sumo_coop.simulation.view.looks import VEHICLE_COLOURS, ZONE_COLOURS
from sumo_coop.simulation.view.painter import ROAD

# What a dichromat makes of linear RGB, after Machado, Oliveira and Fernandes (2009).
EYES = {
    "usual": np.eye(3),
    "protanopia": [[0.152, 1.053, -0.205], [0.115, 0.786, 0.099], [-0.004, -0.048, 1.052]],
    "deuteranopia": [[0.367, 0.861, -0.228], [0.280, 0.673, 0.047], [-0.012, 0.043, 0.969]],
    "tritanopia": [[1.256, -0.077, -0.179], [-0.078, 0.931, 0.148], [0.005, 0.691, 0.304]],
}
TO_XYZ = np.array([[0.434, 0.376, 0.190], [0.213, 0.715, 0.072], [0.018, 0.109, 0.873]])  # with white at 1, 1, 1


def cielab(colour, eye):
    x, y, z = np.cbrt(TO_XYZ @ np.clip(eye @ (np.array(colour) / 255) ** 2.2, 0, 1))
    return np.array([116 * y - 16, 500 * (x - y), 200 * (y - z)])


@pytest.mark.parametrize("eye", EYES.values(), ids=EYES)
def test_vehicles_differ_from_each_other_and_from_what_lies_under_them(eye):
    vehicles = VEHICLE_COLOURS.values()
    on_road = [(vehicle, under) for vehicle in vehicles for under in (ROAD, *ZONE_COLOURS.values())]
    for one, other in (*combinations(vehicles, 2), *on_road):
        assert np.linalg.norm(cielab(one, eye) - cielab(other, eye)) > 20, (one, other)
