"""Holding vehicles in all the lanes that a queue must cross. The queue is on the path `own`, which gives way."""

import json
from importlib.resources import files

import pytest

from sumo_coop.policy.facts.paths import PRIORITY, Conflict, Path, add_path
from sumo_coop.policy.long_horizon.holding import best_hold
from sumo_coop.policy.long_horizon.joint_order import plan
from sumo_coop.policy.long_horizon.learned import HOLDING_INPUTS, Learned
from sumo_coop.policy.motion.kinematics import INF

SHIPPED = json.loads(files("sumo_coop.policy.long_horizon").joinpath("learned.json").read_text())


@pytest.fixture
def wide_road(junction):
    """Two lanes with priority, each with a driver and then two cooperative vehicles. A queue of two is worth a hold."""

    def make(queue, **settings):
        place = junction(**settings)
        numbers = dict.fromkeys(HOLDING_INPUTS, 0.0) | {"constant": 0.6, "queue": 1.0, "hold_distance": 4.0}
        place.parameters.learned = Learned(SHIPPED | numbers | {"hold_leeway": 0.3})
        second = Path(3, "second", "out2", 20.0, PRIORITY)
        add_path(
            [place.other, place.own, place.apart], second, [None, Conflict(5, 15, 9, 19, False, False, True), None]
        )
        for index in range(queue):
            place.add(-0.1 - 7.5 * index, 0.0, path=place.own, key=index, ahead=index - 1)
        for first, path in ((10, place.other), (20, second)):
            place.add(-30, 10, path=path, key=first)
            place.add(-90, 10, INF, path, key=first + 1, ahead=first)
            place.add(-120, 10, INF, path, key=first + 2, ahead=first + 1)
        return place

    return make


def held(place):
    hold = best_hold(place.parameters, place.situation())
    return [] if hold is None else [vehicle.report.key for vehicle in hold.vehicles]


@pytest.mark.parametrize(("queue", "keys"), [(0, []), (1, []), (2, [11, 21])])
def test_the_first_that_can_stop_in_each_lane_is_held_once_the_queue_is_worth_it(wide_road, queue, keys):
    assert held(wide_road(queue)) == keys


def test_one_that_is_too_near_passes_and_the_next_is_held(wide_road):
    place = wide_road(2)
    next(report for report in place.reports if report.key == 11).position = -45
    assert held(place) == [12, 21]


def test_nobody_is_held_where_the_queue_would_block_the_junction_before(wide_road):
    place = wide_road(2)
    place.other.road_length = 60.0
    assert held(place) == [21]


def test_nobody_is_held_for_a_queue_that_something_else_keeps_waiting(wide_road):
    place = wide_road(2)
    place.reports[0].detained = True
    assert held(place) == []


def test_nobody_is_held_without_gating(wide_road):
    assert held(wide_road(2, gating=False)) == []


def test_all_that_can_stop_are_told_where_and_for_whom_and_their_lanes_leave_the_plan(wide_road):
    place = wide_road(2)
    slots = plan(place.parameters, place.situation())
    assert sorted(slots) == [11, 12, 21, 22]
    assert (slots[11].time, slots[11].gap_for, slots[11].hold_at) == (INF, "0", pytest.approx(-54.6, abs=0.1))
