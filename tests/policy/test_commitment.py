"""One decision of a driver. At -13 m and 10 m/s it has to commit or to brake."""

import pytest

from sumo_coop.policy.driver import Driver
from sumo_coop.policy.long_horizon.joint_order import Slot
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.model.messages import Intent
from sumo_coop.policy.model.paths import ZIPPER, Conflict, Path, add_path


def driver_at(place, ticket=90.0):
    driver = Driver(place.parameters, 0, place.own, place.car, 100.0)
    driver.intent = Intent(ticket, 0.0, INF, False, False)
    return driver


def decide(driver, place, position=-13.0, speed=10.0, latency=0.0, acceleration=0.0, **facts):
    """Where it could stop after the step, by its cap alone."""
    place.add(position, speed, driver.intent.ticket, place.own, key=0, **facts)
    driver.decide(Knowledge(place.parameters, place.situation(latency)), position, speed, acceleration)
    place.reports.pop()
    fastest = min(driver.cap, place.car.fastest_next(position, speed))
    return position + place.car.advance(speed, fastest) + place.car.stop_distance(fastest)


def commits(driver, place, **state):
    stop = decide(driver, place, **state)
    assert driver.going == (stop > driver.line + 1e-6)
    return driver.going


@pytest.mark.parametrize("policy", ["two-stage", "paper", "paper-repaired"])
@pytest.mark.parametrize(
    ("other", "goes"), [((-90, 10), True), ((-20, 10), False), ((-20, 10, 80.0), False), ((-20, 10, 95.0), True)]
)
def test_it_commits_only_if_nobody_can_be_in_the_zone_with_it(junction, policy, other, goes):
    place = junction(policy=policy).add(*other)
    assert commits(driver_at(place), place) == goes


@pytest.mark.parametrize(("ticket", "goes"), [(INF, False), (99.8, False), (99.5, True)])
def test_it_commits_only_once_every_earlier_ticket_can_have_reached_it(junction, ticket, goes):
    place = junction()
    driver = driver_at(place, ticket)
    assert commits(driver, place, latency=0.5) == goes
    assert driver.intent.ticket == min(ticket, place.now)


def test_it_does_not_commit_while_a_neighbour_may_hold_an_unheard_ticket(junction):
    place = junction().add(-30, 10, INF, age=1.0)
    assert not commits(driver_at(place, 99.5), place)


def test_it_does_not_commit_unless_it_may_enter(junction):
    place = junction()
    driver = driver_at(place)
    driver.clearance.may_enter = False
    assert not commits(driver, place)
    assert not driver.expects_to_go


@pytest.mark.parametrize(("position", "speed", "goes"), [(-13.0, 10.0, False), (-2.3, 4.0, True)])
def test_it_passes_a_standing_driver_only_slowly(junction, position, speed, goes):
    place = junction().add(-1, 0, standing=3.0)
    assert commits(driver_at(place), place, position=position, speed=speed) == goes


@pytest.mark.parametrize(("slow_leader", "goes"), [(False, True), (True, False)])
def test_it_does_not_take_a_gap_that_its_leader_would_make_it_miss(junction, slow_leader, goes):
    place = junction().add(-40, 10)
    place.add(3, 1 if slow_leader else 10, 80.0, place.own)
    assert commits(driver_at(place), place, ahead=2) == goes


@pytest.mark.parametrize(("acceleration", "goes"), [(2.0, True), (-4.0, False)])
def test_nor_one_that_it_would_miss_while_easing_off_the_brakes(junction, acceleration, goes):
    place = junction().add(-26.7, 10)
    place.car.max_jerk = 10.0
    assert commits(driver_at(place), place, position=-5.0, speed=6.0, acceleration=acceleration) == goes


def test_behind_a_vehicle_without_a_ticket_it_takes_none_and_stays_able_to_stop(junction):
    place = junction()
    driver = driver_at(place.add(-5, 0, INF, place.own))
    assert not commits(driver, place, ahead=1)
    assert driver.intent.ticket == INF


def test_a_short_horizon_that_is_too_short_begins_in_time_all_the_same(junction):
    place = junction()
    driver = Driver(place.parameters, 0, place.own, place.car, 5.0)
    decide(driver, place, position=-33.5)
    assert driver.intent.ticket == place.now


def test_once_committed_it_still_brakes_for_one_who_stands_in_its_path(junction):
    place = junction().add(10, 0)
    driver = driver_at(place)
    assert decide(driver, place, position=-7.5) <= 5.01
    assert driver.going


@pytest.mark.parametrize("seen_before", [False, True])
def test_once_committed_it_waits_inside_for_a_driver_whom_it_has_not_reckoned_with(junction, seen_before):
    place = junction()
    place.own.waiting_place = 4.0
    driver = driver_at(place)
    assert commits(driver, place.add(-90, 10) if seen_before else place)
    place.reports.clear()
    assert (decide(driver, place.add(-20, 10), position=-9.0) < 4.0) != seen_before


@pytest.mark.parametrize(
    ("position", "speed", "acceleration", "queues"),
    [(2.0, 0.0, 0.0, True), (2.0, 1.0, 0.0, False), (2.0, 0.05, 0.5, False), (6.0, 0.0, 0.0, False)],
    ids=["stopped", "rolling", "starting", "in the zone"],
)
def test_stopped_past_its_line_but_clear_it_waits_for_a_new_gap(junction, position, speed, acceleration, queues):
    place = junction().add(-20, 10)
    place.own.waiting_place = 8.0
    driver = driver_at(place)
    decide(driver, place, position, speed, acceleration=acceleration)
    assert driver.going != queues
    assert (driver.intent.ticket > 90.0) == queues


@pytest.mark.parametrize("position", [-13.0, -5.0])
def test_it_tells_the_others_if_something_may_slow_it_inside(junction, position):
    place = junction()
    driver = driver_at(place)
    decide(driver, place, position)
    before, driver.clearance.unsure = driver.intent, True
    decide(driver, place, position)
    assert (before.unsure, driver.intent.unsure) == (False, True)


def test_its_message_names_whom_it_has_heard(junction):
    place = junction().add(-20, 10, 80.0)
    driver = driver_at(place)
    driver.inbox[1] = place.reports[0]
    assert (driver.message(True).hears, driver.message(True).ticket) == ({1}, 90.0)


@pytest.mark.parametrize(
    ("position", "had_committed", "has_rivals", "taken"),
    [(-20, False, True, True), (-10, False, True, False), (-10, True, True, True), (-10, False, False, True)],
)
def test_one_that_cannot_stop_is_not_driven_among_rivals(junction, position, had_committed, has_rivals, taken):
    assert driver_at(junction()).take_over(position, 10.0, had_committed, has_rivals, False) == taken


@pytest.mark.parametrize(("position", "enter", "line"), [(-20, -2.0, -2.0), (-13, -2.0, -0.1), (-20, 5.0, -0.1)])
def test_it_waits_clear_of_a_zone_that_reaches_over_the_line(junction, position, enter, line):
    place = junction()
    place.conflict.enter, driver = enter, driver_at(place)
    assert driver.take_over(position, 10.0, False, True, False)
    assert driver.line == line


@pytest.mark.parametrize("may_enter", [False, True])
def test_without_rivals_it_still_stops_unless_it_may_enter(junction, may_enter):
    driver = driver_at(junction(), INF)
    driver.clearance.may_enter = may_enter
    driver.drive_alone(100.0, -13.0, 10.0)
    assert (driver.going, driver.cap < 10.0, driver.intent.ticket) == (may_enter, not may_enter, 100.0)


@pytest.mark.parametrize("case", ["plain", "soon", "worst case", "waits inside", "close", "relied on", "going"])
def test_a_long_wait_ends_by_the_rules_of_the_road_only_where_that_is_safe(junction, case):
    place = junction(assume="worst-case" if case == "worst case" else "lawful").add(-10, 10)
    place.conflict.waits_inside, driver = case == "waits inside", driver_at(place)
    decide(driver, place, -0.2, 0.0)
    place.now += 59 if case == "soon" else 61
    driver.going = case == "going"
    if case == "relied on":
        place.add(-30, 10, 80.0)
    assert driver.has_waited_too_long(place.situation(), case == "close") == (case == "plain")


def test_it_is_not_handed_back_while_it_or_a_crossing_vehicle_is_committed(junction):
    place = junction()
    driver = driver_at(place)
    assert driver.may_leave(place.situation())
    assert not driver.may_leave(junction().add(-10, 10, 80.0).situation())
    assert commits(driver, place)
    assert not driver.may_leave(None)


def test_at_a_zipper_merge_with_a_driver_it_warns_the_others(junction):
    place = junction().add(-20, 10)
    place.other.sign, driver = ZIPPER, driver_at(place)
    for position in (-21.0, -20.0):
        decide(driver, place, position)
    assert driver.zipping and driver.intent.unsure


def test_kept_out_it_says_so_and_lets_a_later_ticket_go_first(junction):
    place = junction()
    driver = driver_at(place)
    driver.clearance.may_enter = False
    decide(driver, place, -0.2, 0.0)
    assert (driver.intent.blocked, driver.intent.ticket) == (True, 90.0)
    decide(driver, place.add(-1, 0, 95.0), -0.2, 0.0)
    assert driver.intent.ticket == place.now


def test_held_back_by_a_gate_it_does_not_count_as_committed(junction, given):
    place = junction()
    driver = driver_at(place)
    driver.timetable.slot = given(Slot(place.now), gap_until=place.now + 5, gap=4.0)
    assert not commits(driver, place)


def test_stopped_beyond_its_waiting_place_it_goes_on(junction):
    place = junction().add(-20, 10)
    driver = driver_at(place)
    decide(driver, place, 2.0, 0.0)
    assert driver.going


def test_without_rivals_one_that_cannot_stop_goes_on(junction):
    driver = driver_at(junction())
    driver.clearance.may_enter = False
    assert (driver.drive_alone(100.0, -10.0, 10.0), driver.going, driver.cap) == (INF, True, INF)


@pytest.mark.parametrize(("position", "line"), [(-30.0, -3.0), (-14.0, -0.1)])
def test_it_stands_back_for_a_sweep_that_it_learns_of_on_the_way_if_it_still_can(junction, position, line):
    place = junction()
    driver = driver_at(place)
    driver.take_over(-80.0, 10.0, False, False, False)
    sweep = Conflict(5.0, 15.0, -3.0, 10.0, False, False, True)
    add_path([place.other, place.own, place.apart], Path(3, "bus", "far", 20.0, place.other.sign), [None, sweep, None])
    decide(driver, place, position)
    assert driver.line == line
