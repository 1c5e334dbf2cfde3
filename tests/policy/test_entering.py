"""Entering a junction, or not. At -13 m and 10 m/s a vehicle has to commit or to brake."""

import pytest

from sumo_coop.policy.advance import begin
from sumo_coop.policy.constraint import SUMO
from sumo_coop.policy.crossing import ENTERING, CrossingControl
from sumo_coop.policy.facts.paths import Conflict, Path, add_path
from sumo_coop.policy.facts.snapshot import Body
from sumo_coop.policy.long_horizon.slot import Slot
from sumo_coop.policy.motion.kinematics import INF

FULL_EXIT = [Body("last", 121.0, 7.5, 0.0, 126.0)]


def control_at(place, ticket=90.0):
    return place.approach(-50.0, 10.0, ticket)[1].control


def decide(control, place, position=-13.0, speed=10.0, latency=0.0, acceleration=0.0, ahead=-1, **facts):
    """Where it could stop after the step. The `facts` are of its approach."""
    place.add(position, speed, control.intent.ticket, place.own, key=0, ahead=ahead, line=control.line)
    vehicle, approach = place.approach(position, speed, latency=latency)
    place.reports.pop()
    approach.control, vehicle.acceleration = control, acceleration
    for name, value in facts.items():
        setattr(approach, name, value)
    speed_next = place.step(vehicle).speed
    return position + place.car.advance(speed, speed_next) + place.car.stop_distance(speed_next)


def commits(control, place, **state):
    return decide(control, place, **state) > control.line + 1e-6


@pytest.mark.parametrize("policy", ["two-stage", "paper", "paper-repaired"])
@pytest.mark.parametrize(
    ("other", "goes"), [((-90, 10), True), ((-20, 10), False), ((-20, 10, 80.0), False), ((-20, 10, 95.0), True)]
)
def test_it_commits_only_if_nobody_can_be_in_the_zone_with_it(junction, policy, other, goes):
    place = junction(policy=policy).add(*other)
    assert commits(control_at(place), place) == goes


@pytest.mark.parametrize(("ticket", "goes"), [(INF, False), (99.8, False), (99.5, True)])
def test_it_commits_only_once_every_earlier_ticket_can_have_reached_it(junction, ticket, goes):
    place = junction()
    control = control_at(place, ticket)
    assert commits(control, place, latency=0.5) == goes
    assert control.intent.ticket == min(ticket, place.now)


def test_it_does_not_commit_while_a_neighbour_may_hold_an_unheard_ticket(junction):
    place = junction().add(-30, 10, INF, age=1.0)
    assert not commits(control_at(place, 99.5), place)


def test_it_does_not_commit_to_a_full_exit(junction):
    place = junction()
    assert not commits(control_at(place), place, beyond=FULL_EXIT)


@pytest.mark.parametrize(("position", "speed", "goes"), [(-13.0, 10.0, False), (-2.3, 4.0, True)])
def test_it_passes_a_standing_driver_only_slowly(junction, position, speed, goes):
    place = junction().add(-1, 0, standing=3.0)
    assert commits(control_at(place), place, position=position, speed=speed) == goes


@pytest.mark.parametrize(("slow_leader", "goes"), [(False, True), (True, False)])
def test_it_does_not_take_a_gap_that_its_leader_would_make_it_miss(junction, slow_leader, goes):
    place = junction().add(-40, 10)
    place.add(3, 1 if slow_leader else 10, 80.0, place.own)
    assert commits(control_at(place), place, ahead=2) == goes


@pytest.mark.parametrize(("acceleration", "goes"), [(2.0, True), (-4.0, False)])
def test_nor_one_that_it_would_miss_while_easing_off_the_brakes(junction, acceleration, goes):
    place = junction().add(-26.7, 10)
    place.car.max_jerk = 10.0
    assert commits(control_at(place), place, position=-5.0, speed=6.0, acceleration=acceleration) == goes


def test_behind_a_vehicle_without_a_ticket_it_takes_none_and_stays_able_to_stop(junction):
    place = junction()
    control = control_at(place.add(-5, 0, INF, place.own))
    assert not commits(control, place, ahead=1)
    assert control.intent.ticket == INF


def test_a_short_horizon_that_is_too_short_begins_in_time_all_the_same(junction):
    place = junction()
    control = CrossingControl(place.parameters, 0, place.car, 5.0)
    decide(control, place, position=-33.5)
    assert control.intent.ticket == place.now


def test_once_committed_it_still_brakes_for_one_who_stands_in_its_path(junction):
    place = junction().add(10, 0)
    control = control_at(place)
    assert decide(control, place, position=-7.5) <= 5.01
    assert control.phase == ENTERING


@pytest.mark.parametrize(("driver", "waits"), [(-20, True), (-30, False)])
def test_once_committed_it_waits_inside_for_a_driver_who_appears_too_close(junction, driver, waits):
    place = junction()
    place.own.waiting_place = 4.0
    control = control_at(place)
    assert commits(control, place)
    assert (decide(control, place.add(driver, 10), position=-9.0) < 4.0) == waits


@pytest.mark.parametrize(
    ("position", "speed", "acceleration", "queues"),
    [(2.0, 0.0, 0.0, True), (2.0, 1.0, 0.0, False), (2.0, 0.05, 0.5, False), (6.0, 0.0, 0.0, False)],
    ids=["stopped", "rolling", "starting", "in the zone"],
)
def test_stopped_past_its_line_but_clear_it_waits_for_a_new_gap(junction, position, speed, acceleration, queues):
    place = junction().add(-20, 10)
    place.own.waiting_place = 8.0
    control = control_at(place)
    decide(control, place, position, speed, acceleration=acceleration)
    assert (control.phase == ENTERING) != queues
    assert (control.intent.ticket > 90.0) == queues


def test_its_message_names_whom_it_has_heard(junction):
    place = junction().add(-20, 10, 80.0)
    control = control_at(place)
    control.inbox[1] = place.reports[0]
    assert (control.message(True).hears, control.message(True).ticket) == ({1}, 90.0)


def test_one_that_needs_all_of_its_lane_to_change_lanes_still_waits_outside_the_junction(junction):
    approach = junction().approach(-30.0, 10.0, needs_lane_change=True)[1]
    begin(approach, approach.control)
    assert -0.1 < approach.control.line < 0.0


@pytest.mark.parametrize(("position", "enter", "line"), [(-20, -2.0, -2.0), (-13, -2.0, -0.1), (-20, 5.0, -0.1)])
def test_it_waits_clear_of_a_zone_that_reaches_over_the_line(junction, position, enter, line):
    place = junction()
    place.conflict.enter, approach = enter, place.approach(position, 10.0)[1]
    begin(approach, approach.control)
    assert approach.control.line == line


@pytest.mark.parametrize(
    ("position", "beyond", "goes"), [(-13.0, [], True), (-13.0, FULL_EXIT, False), (-10.0, FULL_EXIT, True)]
)
def test_without_rivals_it_stops_for_a_full_exit_if_it_still_can(junction, position, beyond, goes):
    place = junction()
    assert (
        commits(control_at(place, INF), place, position=position, beyond=beyond, situation=None, knowledge=None) == goes
    )


@pytest.mark.parametrize("case", ["plain", "soon", "worst case", "waits inside", "relied on"])
def test_a_long_wait_ends_by_the_rules_of_the_road_only_where_that_is_safe(junction, case):
    place = junction(assume="worst-case" if case == "worst case" else "lawful").add(-10, 10)
    place.conflict.waits_inside, control = case == "waits inside", control_at(place)
    decide(control, place, -0.2, 0.0)
    place.now += 59 if case == "soon" else 61
    place.reports.clear()
    place.add(-10, 10)
    if case == "relied on":
        place.add(-30, 10, 80.0)
    decide(control, place, -0.2, 0.0)
    assert (control.authority == SUMO) == (case == "plain")


@pytest.mark.parametrize(
    ("position", "others", "handed_back"), [(-30, [], True), (-30, [(-10, 10, 80.0)], False), (-5, [], False)]
)
def test_a_signal_takes_it_over_unless_it_or_a_crossing_vehicle_has_committed(junction, position, others, handed_back):
    place = junction()
    for other in others:
        place.add(*other)
    control = control_at(place)
    decide(control, place, position, closing=True)
    assert (control.authority == SUMO) == handed_back


def test_kept_out_it_says_so_and_lets_a_later_ticket_go_first(junction):
    place = junction()
    control = control_at(place)
    decide(control, place, -0.2, 0.0, beyond=FULL_EXIT)
    assert (control.intent.blocked, control.intent.ticket) == (True, 90.0)
    decide(control, place.add(-1, 0, 95.0), -0.2, 0.0, beyond=FULL_EXIT)
    assert control.intent.ticket == place.now


def test_it_does_not_commit_while_it_makes_a_gap(junction, given):
    place = junction()
    control = control_at(place)
    control.timetable.planned = given(Slot(place.now), gap_until=place.now + 5, gap=4.0)
    assert not commits(control, place)


@pytest.mark.parametrize("position", [0.3, 2.0])
def test_stopped_beyond_its_waiting_place_it_goes_on(junction, position):
    place = junction().add(-20, 10)
    control = control_at(place)
    decide(control, place, position, 0.0)
    assert control.phase == ENTERING


@pytest.mark.parametrize(("position", "line"), [(-30.0, -3.0), (-14.0, -0.1)])
def test_it_stands_back_for_a_sweep_that_it_learns_of_on_the_way_if_it_still_can(junction, position, line):
    place = junction()
    control = control_at(place)
    decide(control, place, -80.0)
    sweep = Conflict(5.0, 15.0, -3.0, 10.0, False, False, True)
    add_path([place.other, place.own, place.apart], Path(3, "bus", "far", 20.0, place.other.sign), [None, sweep, None])
    decide(control, place, position)
    assert control.line == line
