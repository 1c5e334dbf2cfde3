"""A vehicle with no rival in reach goes unread under a standing command, and is read again in time."""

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
TRAFFIC = "WA FZ .5; ZF AW .2; cC FZ .05; WA Ee .03"
LONE = '<trip id="lone" from="WA" to="FZ" depart="0" departSpeed="max" speedFactor="1"/>'


@pytest.fixture
def street(town):
    return lambda demand, step=1: town(NODES, ROADS, demand, "--no-turnarounds", step=step)


def steps(config, cooperates=lambda name: True, seed=1, prepare=lambda loop: None, **more):
    libsumo.start(["sumo", "-c", str(config), "--seed", str(seed), "-W", "--no-step-log"])
    try:
        loop = ControlLoop(libsumo, sumo_coop.Settings(), cooperates, seed, **more)
        prepare(loop)
        while libsumo.simulation.getMinExpectedNumber():
            libsumo.simulationStep()
            loop.step()
            yield loop
    finally:
        libsumo.close()


def unread(loop):
    return [record for record in loop.records.values() if record.vehicle.observed != loop.vehicles.steps]


def two_in_three(name):
    return int(name.split(".")[1]) % 3 > 0


@pytest.mark.parametrize("step", [0.2, 1])
def test_a_lone_car_is_mostly_unread_across_junctions_and_loses_nothing(street, step):
    seen, speeds = Counter(), set()
    for loop in steps(street(LONE, step)):
        if loop.vehicles.controls("lone") is not None:
            seen.update(steps=1, unread=len(unread(loop)))
            speeds.add(round(libsumo.vehicle.getSpeed("lone"), 2))
    assert seen["unread"] > 0.6 * seen["steps"]
    assert loop.counts.scheduled == dict.fromkeys(JUNCTIONS, 1)
    assert min(speeds) > 12.5 and sum(loop.counts.delay_by_reason.values()) < 0.5


@pytest.mark.parametrize(("seed", "step"), [(1, 1), (2, 1), (3, 0.5)])
def test_nobody_is_unread_where_paths_meet_or_before_a_junction_that_does_not_know_of_it(street, flows, seed, step):
    seen = Counter()
    for loop in steps(street(flows(TRAFFIC), step), two_in_three, seed):
        seen.update(contested=sum(state.contested for state in loop.crossings.occupied), unread=len(unread(loop)))
        with loop.true_states():
            for record in unread(loop):
                assert not any(crossing.junction_state.contested for crossing in record.crossings)
                assert record.vehicle.odometer < record.next_crossing_at
        for record in loop.records.values():
            if record.controls is not None and record.asleep_until == 0 and not record.vehicle.disturbed:
                name, gap = libsumo.vehicle.getLeader(record.vehicle.name, 20) or ("", 0)
                if name and gap < 20 and libsumo.vehicle.getLaneID(name) == record.vehicle.lane_id:
                    seen.update(leaders=1)
                    assert name in [leader.name for leader in record.vehicle.leaders]
    assert min(seen["contested"], seen["unread"], seen["leaders"]) > 20, seen
    assert not loop.counts.broken_promises and not loop.counts.left_to_sumo


def test_a_side_road_car_that_appears_late_is_safe_from_cars_that_were_unread(drive, street):
    main = '<flow id="main" from="WA" to="FZ" end="200" period="7" departSpeed="max" departLane="random"/>'
    side = "".join(f'<trip id="side{k}" from="cC" to="CB" depart="{45 + 19 * k}" departPos="-12"/>' for k in range(8))
    outcome = drive(street(main + side))
    outcome.assert_clean(scheduled=1)
    assert not outcome.hard_braking


class Watching(sumo_coop.Controller):
    def __init__(self):
        self.errors = []

    def decide(self, junction):
        for one in junction.vehicles:
            if libsumo.vehicle.getLaneID(one.id) == one.lane:
                true = libsumo.lane.getLength(one.lane) - libsumo.vehicle.getLanePosition(one.id)
                self.errors.append(abs(one.distance - true) + abs(one.speed - libsumo.vehicle.getSpeed(one.id)))
        return {}


def test_looking_at_unread_vehicles_shows_them_as_they_are_and_changes_no_result(street, flows):
    def positions(**how):
        ask, config = libsumo.vehicle, street(flows(TRAFFIC))
        return [[ask.getDistance(name) for name in ask.getIDList()] for _ in steps(config, two_in_three, **how)]

    watching, plain = Watching(), positions()
    assert positions(controller=watching) == plain
    assert len(watching.errors) > 100 and max(watching.errors) < 0.01
    assert positions(prepare=ControlLoop.start_trace) == plain
    assert positions(prepare=lambda loop: loop.vehicles.expect_changes()) == plain  # as under sumo-gui
