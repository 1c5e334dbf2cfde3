"""SUMO's lane changes take no time and move the whole body, which its other drivers do not always notice."""

import libsumo
import pytest

EXACT = '<vType id="human" sigma="0" speedDev="0"/><vType id="DEFAULT_VEHTYPE" sigma="0" speedDev="0"/>'
CARS = ["DEFAULT_VEHTYPE"]


@pytest.fixture
def stub(town):
    """Two two-lane roads join at A. Almost at once, at B, the right lane alone leads off to D."""

    def make(demand):
        nodes = "W -150 0; A 0 0; B 9 0; E 100 0; S -110 -100; D 30 -100"
        roads = "W A numLanes=2 priority=2; A B numLanes=2 priority=2; B E numLanes=2 priority=2; S A numLanes=2; B D"
        return town(nodes, roads, EXACT + demand, step=1)

    return make


def halt(lane, place, until):
    return f'<stop lane="{lane}" startPos="0" endPos="{place}" until="{until}"/>'


def start(name, way, depart, lane, kind="DEFAULT_VEHTYPE", stops="", more='departPos="-1" departSpeed="0"'):
    origin, goal = way.split()
    trip = f'id="{name}" type="{kind}" from="{origin}" to="{goal}" depart="{depart}" departLane="{lane}" {more}'
    return f"<trip {trip}>{stops}</trip>"


@pytest.mark.parametrize("length", [6.5, 7, 7.4])
def test_a_tail_is_not_swung_into_the_path_of_the_driver_who_waits_behind_it(drive, stub, length):
    """The van moves up just far enough for the car to change lanes behind it."""
    demand = f'<vType id="van" length="{length}" sigma="0"/>'
    demand += start("van", "WA BE", 0, 0, "van", halt("AB_0", 0.15, 25) + halt("BE_0", 1, 45))
    demand += start("car", "WA BD", 6, 1) + start("human", "SA BE", 14, 1, "human")
    drive(stub(demand), 1, types=CARS).assert_clean(0)


@pytest.mark.parametrize("lag", [1, 2, 3])
def test_a_tail_that_has_changed_lanes_is_no_leader_in_the_lane_that_it_left(drive, stub, lag):
    demand = start("first", "WA BD", 0, 1, "human", halt("BD_0", 1, 30), 'departPos="130"')
    demand += start("car", "WA BE", 5 + lag, 1, more='departPos="100"')
    outcome = drive(stub(demand), 1, types=CARS)
    outcome.assert_clean(0)
    assert outcome.delays["car"] < 5 and not outcome.hard_braking
