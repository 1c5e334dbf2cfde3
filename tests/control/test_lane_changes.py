"""SUMO's lane changes take no time and move the whole body, which its other drivers do not always notice."""

import libsumo
import pytest

EXACT = '<vType id="DEFAULT_VEHTYPE" sigma="0" speedDev="0"/>'
EXACT += '<vType id="human" sigma="0" speedDev="0" lcKeepRight="0" lcSpeedGain="0" lcCooperative="0"/>'
CARS = ["DEFAULT_VEHTYPE"]


@pytest.fixture
def stub(town):
    """Two two-lane roads join at A. Almost at once, at B, the right lane alone leads off to D."""

    def make(demand):
        nodes = "W -150 0; A 0 0; B 9 0; E 100 0; S -110 -100; D 30 -100; N 30 100"
        roads = "W A numLanes=2 priority=2; A B numLanes=2 priority=2; B E numLanes=2 priority=2; S A numLanes=2"
        return town(nodes, roads + "; B D; B N", EXACT + demand, step=1)

    return make


def halt(lane, place, until):
    return f'<stop lane="{lane}" startPos="0" endPos="{place}" until="{until}"/>'


def start(name, way, depart, lane, kind="DEFAULT_VEHTYPE", stops="", more='departPos="-1" departSpeed="0"'):
    origin, goal = way.split()
    trip = f'id="{name}" type="{kind}" from="{origin}" to="{goal}" depart="{depart}" departLane="{lane}" {more}'
    return f"<trip {trip}>{stops}</trip>"


@pytest.mark.parametrize("length", [5, 5.5])
def test_a_tail_is_not_swung_into_the_path_of_the_driver_who_waits_behind_it(drive, stub, length):
    """The van leaves the car just enough room to change lanes behind it."""
    demand = f'<vType id="van" length="{length}"/>' + start("van", "WA BD", 0, 0, "van", halt("BD_0", 0.5, 45))
    demand += start("car", "WA BD", 8, 1, stops=halt("AB_1", 0.15, 25)) + start("human", "SA BN", 14, 1, "human")
    drive(stub(demand), 1, types=CARS).assert_clean()


def test_a_tail_that_has_changed_lanes_is_no_leader_in_the_lane_that_it_left(drive, stub):
    demand = start("first", "WA BD", 0, 1, "human", halt("AB_1", 0.15, 10) + halt("AB_0", 0.18, 40))
    outcome = drive(stub(demand + start("car", "WA BE", 5, 1, more="")), 1, types=CARS)
    outcome.assert_clean()
    assert outcome.delays["car"] < 5 and not outcome.hard_braking


@pytest.mark.parametrize("types", [["car"], ["car", "truck"]])
def test_a_tail_that_has_changed_lanes_is_seen_by_those_who_merge_behind_it(drive, town, types):
    """The truck enters a roundabout in the outer lane, and halts in the inner one before it is out of the junction."""
    roads = "; ".join(f"{road} numLanes=2 priority=2 speed=8" for road in ("W S", "S E", "E N", "N W"))
    demand = '<vType id="truck" length="16" width="2.5" sigma="0" lcKeepRight="0"/>'
    demand += '<vType id="car" lcKeepRight="0" lcSpeedGain="0"/>'
    demand += start("truck", "AS EN", 0, 0, "truck", halt("SE_0", 9, 8) + halt("SE_1", 10, 40))
    demand += start("car", "WS EN", 12, 1, "car", more="")
    nodes, ring = "W -30 0; S 0 -30; E 30 0; N 0 30; A 0 -150; B 0 150", '<roundabout edges="WS SE EN NW"/>'
    outcome = drive(town(nodes, roads + "; A <> S numLanes=2; N B", EXACT + demand, extra=ring), 1, types=types)
    outcome.assert_clean()
    assert not outcome.hard_braking


@pytest.mark.parametrize("behind", [7, 9])
def test_a_lane_is_not_changed_inside_a_junction_in_front_of_someone_who_turns_off(drive, town, behind):
    """The first car needs the right lane at B, and finds no gap there until it is inside A."""
    nodes = "W -150 0; A 0 0 radius=12; B 40 0; E 130 0; S 100 -50; N 0 100; D 80 -10"
    roads = (
        "W A numLanes=2 priority=2 speed=7; A B numLanes=2 priority=2 speed=7; B E numLanes=2 priority=2; A S; N A; B D"
    )
    demand = start("first", "WA BD", 0, 1, more='departPos="-12" departSpeed="7"')
    demand += start("turning", "WA AS", 0, 0, more=f'departPos="{-12 - behind}" departSpeed="7"')
    outcome = drive(town(nodes, roads, EXACT + demand, step=1), 1, types=CARS)
    outcome.assert_clean()
    assert not outcome.hard_braking


def test_a_lane_is_not_changed_inside_a_junction_into_the_path_of_one_who_joins_it(drive, town, tmp_path):
    """Their paths do not meet, until the first car is sent elsewhere at the line and needs the right lane."""
    nodes = "W -150 0; A 0 0 radius=10; B 40 0; E 130 0; S -100 -60; D 80 -10"
    roads = "W A numLanes=2 priority=2 speed=8; A B numLanes=2 priority=2; B E numLanes=2 priority=2; S A; B D"
    demand = '<vType id="car" sigma="0" speedDev="0" lcKeepRight="0" lcSpeedGain="0"/>'
    demand += start("joining", "SA BD", 0, 0, "car", more='departPos="-70" departSpeed="max"')
    demand += start("first", "WA BE", 0, 1, "car", more='departPos="-41" departSpeed="max"')
    (tmp_path / "c.xml").write_text(
        '<connections><connection from="SA" to="AB" fromLane="0" toLane="0"/></connections>'
    )
    ask, lanes_taken = libsumo.vehicle, set()

    def reroute(now):
        if now == 6:
            ask.changeTarget("first", "BD")
        if now < 10 and all(ask.getLaneID(name).startswith(":A") for name in ("first", "joining")):
            lanes_taken.add(ask.getLaneIndex("first"))

    config = town(nodes, roads, demand, "-x", "c.xml", "--check-lane-foes.all", step=1)
    drive(config, 1, each_step=reroute).assert_clean()
    assert lanes_taken == {1}


def test_a_long_wait_is_not_left_to_sumo_on_a_lane_that_waits_in_the_oncoming_path(drive, town, tmp_path):
    """Two lanes turn left. The car is handed over on one, and moves to the other, whose drivers wait further in."""
    turns = '<connection from="EC" to="CS" fromLane="0" toLane="0"/>'
    turns += '<connection from="EC" to="CS" fromLane="1" toLane="1" contPos="10"/>'
    (tmp_path / "c.xml").write_text(f"<connections>{turns}</connections>")
    demand = '<flow id="f" type="human" from="WC" to="CE" end="50" period="1.5" departLane="1" departSpeed="max"/>'
    demand += '<vType id="car" lcSpeedGain="0" lcKeepRight="0"/>' + start("car", "EC CS", 5, 0, "car", more="")
    roads = "W <> C numLanes=2 priority=2; C <> E numLanes=2 priority=2; C S numLanes=2"
    config = town("W -150 0; C 0 0; E 150 0; S 0 -100", roads, EXACT + demand, "--no-turnarounds", "-x", "c.xml")
    ask, lanes = libsumo.vehicle, []

    def change_lanes(now):
        if now < 50 and "car" in ask.getIDList():
            lanes.append(ask.getLaneID("car"))
            if ask.getAccumulatedWaitingTime("car") > 0 and ask.getSpeed("car") > 0.5:
                ask.changeLane("car", 1, 60)

    drive(config, 1, types=["car"], max_wait=20, each_step=change_lanes).assert_clean()
    assert (lanes[0], lanes[-1]) == ("EC_0", "EC_1")


def test_a_turn_onto_a_very_short_road_gets_far_enough_to_change_lanes_there(drive, town):
    nodes = "W -150 0; A 0 0; B 8 0; E 150 0; S 0 -100; N 8 100"
    roads = "W <> A numLanes=2 priority=2; A <> B numLanes=2 priority=2; B <> E numLanes=2 priority=2; S A; B N"
    demand = '<vType id="car" carFollowModel="EIDM"/>' + start("car", "SA BN", 0, 0, "car", more="")
    outcome = drive(town(nodes, roads, demand, "--no-turnarounds", step=0.2), 1, "--step-method.ballistic", until=100)
    outcome.assert_clean()


def test_a_needed_change_is_made_early_in_a_chain_of_junctions_that_nobody_else_is_near(drive, town):
    """Left to the last edge, the change would have to be made at a crawl."""
    nodes = "W -150 0; A 0 0; B 14 0; C 28 0; E 150 0; P 0 -100; Q 14 -100; R 28 -100"
    roads = (
        "; ".join(f"{road} numLanes=2 priority=2" for road in ("W A", "A B", "B C", "C E")) + "; A <> P; B <> Q; C <> R"
    )
    demand = start("beside", "WA AP", 0, 0, "human") + start("car", "WA CR", 0, 1)
    lanes = []

    def note(_):
        lanes.extend(libsumo.vehicle.getLaneID(name) for name in libsumo.vehicle.getIDList() if name == "car")

    drive(town(nodes, roads, EXACT + demand), 1, types=CARS, each_step=note).assert_clean()
    assert "BC_1" not in lanes
