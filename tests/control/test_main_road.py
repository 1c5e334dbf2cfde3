"""Along a main road, vehicles exchange nothing at a junction until someone comes who may be a rival."""

from collections import Counter

import libsumo
import pytest

import sumo_coop
from sumo_coop.control.loop import ControlLoop

JUNCTIONS = "ABCDEF"
NODES = "W -400 0; Z 1000 0;" + ";".join(
    f"{name} {120 * place} 0; {name.lower()} {120 * place} {150 * (-1) ** place}"
    for place, name in enumerate(JUNCTIONS)
)
ROADS = ";".join(
    [f"{a} <> {b} numLanes=2 priority=2" for a, b in zip("W" + JUNCTIONS, JUNCTIONS + "Z", strict=True)]
    + [f"{name} <> {name.lower()}" for name in JUNCTIONS]
)
TRAFFIC = "WA FZ .5; ZF AW .2; cC FZ .08; WA Ee .06"


@pytest.fixture
def street(town):
    return lambda demand: town(NODES, ROADS, demand, "--no-turnarounds", step=1)


def steps(config, prepare=lambda loop: None, **more):
    libsumo.start(["sumo", "-c", str(config), "--seed", "1", "-W", "--no-step-log"])
    try:
        loop = ControlLoop(libsumo, sumo_coop.Settings(), lambda name: name[-1] not in "036", 1, **more)
        prepare(loop)
        while libsumo.simulation.getMinExpectedNumber():
            libsumo.simulationStep()
            loop.step()
            yield loop
    finally:
        libsumo.close()


def test_a_lone_car_takes_part_in_no_exchange_and_loses_nothing(street):
    for loop in steps(street('<trip id="lone" from="WA" to="FZ" depart="0" departSpeed="max" speedFactor="1"/>')):
        assert not loop.participation.occupied
    assert loop.counts.scheduled == dict.fromkeys(JUNCTIONS, 1) and sum(loop.counts.delay_by_reason.values()) < 0.5


def test_everyone_takes_part_wherever_a_cooperative_vehicle_and_a_turning_one_are_on_their_way(street, flows):
    seen = Counter()
    for loop in steps(street(flows(TRAFFIC))):
        for traffic in loop.world.junctions.occupied():
            crossings = traffic.crossings
            needed = any(one.vehicle.cooperative for one in crossings) and any(
                one.movement.turn != "straight" for one in crossings
            )
            assert not needed or len(loop.participation.exchange(traffic).participants) == len(crossings)
            seen[needed] += 1
    assert min(seen[True], seen[False]) > 100 and not loop.counts.broken_promises and not loop.counts.left_to_sumo


def test_a_side_road_car_that_appears_late_is_safe_from_those_who_had_no_rival(drive, street):
    main = '<flow id="main" from="WA" to="FZ" end="200" period="7" departSpeed="max" departLane="random"/>'
    side = "".join(f'<trip id="side{k}" from="cC" to="CB" depart="{45 + 19 * k}" departPos="-12"/>' for k in range(8))
    outcome = drive(street(main + side))
    outcome.assert_clean(scheduled=1)
    assert not outcome.hard_braking


def test_a_car_brakes_beyond_decel_for_one_that_is_put_just_ahead_of_it(drive, street):
    demand = '<trip id="car" from="WA" to="FZ" depart="0" departSpeed="max" speedFactor="1" departLane="0"/>'
    demand += '<trip id="late" from="WA" to="FZ" depart="20" departPos="301" departSpeed="0"'
    demand += ' departLane="0" insertionChecks="none"/>'
    outcome = drive(street(demand), 1, each_step=keep_lanes)
    assert (outcome.hard_braking, outcome.overlaps) == ({"car"}, set())


def keep_lanes(_):
    for name in libsumo.simulation.getDepartedIDList():
        libsumo.vehicle.setLaneChangeMode(name, 0)


class Watching(sumo_coop.Controller):
    def __init__(self):
        self.errors = []

    def decide(self, junction):
        for one in junction.vehicles:
            if libsumo.vehicle.getLaneID(one.id) == one.lane:
                true = libsumo.lane.getLength(one.lane) - libsumo.vehicle.getLanePosition(one.id)
                self.errors.append(abs(one.distance - true) + abs(one.speed - libsumo.vehicle.getSpeed(one.id)))
                assert one.cooperative == (one.id[-1] not in "036")
        return {}


def test_looking_at_vehicles_shows_them_as_they_are_and_changes_no_result(street, flows):
    def positions(**how):
        ask, config = libsumo.vehicle, street(flows(TRAFFIC))
        return [[ask.getDistance(name) for name in ask.getIDList()] for _ in steps(config, **how)]

    watching, plain = Watching(), positions()
    assert positions(controller=watching) == plain
    assert len(watching.errors) > 100 and max(watching.errors) < 0.01
    assert positions(prepare=ControlLoop.start_trace) == plain
    assert positions(prepare=lambda loop: loop.world.expect_changes()) == plain  # as under sumo-gui
