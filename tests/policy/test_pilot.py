"""From facts to one command: which of SUMO's own checks stay on, and which caps reach the pedals."""

import pytest

from sumo_coop.policy.driver import Driver
from sumo_coop.policy.hold import CLEARING, COMMITTED, LEFT_TO_SUMO, LEFT_TO_USER, RELEASED
from sumo_coop.policy.long_horizon.knowledge import Knowledge
from sumo_coop.policy.model.kinematics import INF
from sumo_coop.policy.model.messages import Intent
from sumo_coop.policy.model.paths import ZIPPER
from sumo_coop.policy.snapshot import Approach, Leader, Link, Walker
from sumo_coop.policy.pilot import FREE, FROZEN, NEEDED_ONLY, Pilot, is_near


def step(place, vehicle, *approaches, pilot=None, urgent=False):
    """The command for a vehicle that has held a ticket for a while at each junction that it is driven across."""
    pilot = pilot or Pilot(place.parameters, vehicle)
    pilot.begin()
    for approach in approaches:
        if approach.link.driven:
            driver = Driver(place.parameters, 0, approach.path, approach.dynamics, 100.0)
            driver.intent = Intent(90.0, 0.0, INF, False, False)
            driver.zipping = place.other.sign == ZIPPER  # from the step before
            pilot.cross(approach, driver, Knowledge(place.parameters, place.situation()), place.now)
        else:
            pilot.watch(approach, place.situation())
    return pilot.finish(urgent)


def checks(command):
    return {name for name in ("supervised", "gives_way", "minds_foes", "wary") if getattr(command, name)}


def test_on_an_open_road_the_policy_alone_drives(junction):
    place = junction()
    vehicle, approach = place.approach(-13.0, 10.0)
    vehicle.leaders = [Leader(60.0, 10.0, 0.0, 4.0, False)]
    command = step(place, vehicle, approach)
    assert (command.speed, checks(command)) == (10.0, set())


@pytest.mark.parametrize(
    ("facts", "kept"),
    [
        ({"disturbed": True}, {"supervised", "minds_foes", "wary"}),
        ({"people_near": True}, {"supervised", "minds_foes"}),
        ({"open_until": 110.0}, {"supervised", "wary"}),
    ],
)
def test_off_it_the_vehicles_own_model_keeps_watch(junction, given, facts, kept):
    place = junction()
    vehicle, approach = place.approach(-13.0, 10.0)
    vehicle.leaders = [Leader(60.0, 10.0, 0.0, 4.0, False)]
    assert checks(step(place, given(vehicle, **facts), approach)) == kept


@pytest.mark.parametrize(
    ("facts", "kept"),
    [
        ({"unmanaged": True}, {"supervised", "wary"}),
        ({"managed": True, "minor": True}, {"supervised", "wary"}),
        ({"managed": True, "signalled": True}, {"supervised", "wary"}),
        ({"busy": True}, {"supervised", "minds_foes", "wary"}),
        ({"needs_lane_change": True}, {"supervised"}),
    ],
)
def test_so_it_does_in_sight_of_a_junction_that_the_policy_does_not_drive(junction, given, facts, kept):
    place = junction()
    vehicle, approach = place.approach(-5.0, 10.0)
    vehicle.leaders = [Leader(60.0, 10.0, 0.0, 4.0, False)]
    vehicle.links = [approach.link, given(Link(122.0), **facts)]
    assert checks(step(place, vehicle, approach)) == kept


def test_a_driver_at_a_zipper_merge_keeps_the_rules_of_the_road_on(junction):
    place = junction().add(-20, 10)
    place.other.sign = ZIPPER
    assert checks(step(place, *place.approach(-20.0, 10.0))) == {"supervised", "gives_way", "minds_foes", "wary"}


@pytest.mark.parametrize("demanded", [0.0, 7.0])
def test_a_wary_vehicle_brakes_as_hard_as_its_own_model_asks(junction, given, demanded):
    place = junction()
    vehicle, approach = place.approach(-5.0, 10.0)
    assert step(place, given(vehicle, disturbed=True, demanded_brake=demanded), approach).speed == 10 - 0.1 * demanded


@pytest.mark.parametrize(("speed", "heeded"), [(0.0, False), (5.0, True)])
def test_but_not_while_a_foe_stands_clear_inside_the_junction(junction, given, speed, heeded):
    place = junction().add(17, speed)
    vehicle, approach = place.approach(-5.0, 10.0)
    assert step(place, given(vehicle, disturbed=True, demanded_brake=7.0), approach).speed == (9.3 if heeded else 10)


@pytest.mark.parametrize(
    ("position", "unmanaged", "obeys"), [(-20.0, False, True), (-5.0, False, False), (-5.0, True, True)]
)
def test_a_signal_is_ignored_only_once_committed_and_with_no_other_in_sight(
    junction, given, position, unmanaged, obeys
):
    place = junction()
    vehicle, approach = place.approach(position, 10.0)
    vehicle.links = [given(approach.link, signalled=True), given(Link(122.0), unmanaged=unmanaged)]
    assert step(place, vehicle, approach).obeys_signals == obeys


def test_each_step_begins_with_every_check_on(junction):
    place = junction()
    vehicle, approach = place.approach(-5.0, 10.0)
    approach.link.signalled, pilot = True, Pilot(place.parameters, vehicle)
    step(place, vehicle, approach, pilot=pilot)
    command = step(place, vehicle, pilot=pilot)
    assert command.gives_way and command.minds_foes and command.obeys_signals


def test_the_drivers_cap_is_met_whatever_the_jerk(junction):
    place = junction().add(-20, 10)
    place.car.max_jerk = 10.0
    assert step(place, *place.approach(-12.6, 10.0)).speed == pytest.approx(9.6)


def test_it_stops_for_someone_on_a_crosswalk(junction, given):
    place = junction()
    vehicle, approach = place.approach(-5.0, 10.0)
    approach.walkers = [given(Walker(0.0, 7.6, 10.0, 18.0), remaining=5.0)]
    assert step(place, vehicle, approach).speed < 9.7


def test_crossing_by_the_rules_of_the_road_it_still_brakes_for_one_in_its_path(junction):
    place = junction().add(10, 0)
    vehicle, approach = place.approach(-7.4, 10.0)
    approach.link.driven, pilot = False, Pilot(place.parameters, vehicle)
    command = step(place, vehicle, approach, pilot=pilot)
    assert (pilot.state, command.speed < 9.7) == (LEFT_TO_SUMO, True)
    assert {"supervised", "gives_way", "minds_foes"} <= checks(command)


def test_it_does_not_stop_giving_way_for_a_junction_beyond_one_where_it_must(junction, given):
    place = junction()
    vehicle, first = place.approach(-5.0, 10.0)
    first.link.driven = False
    second = Approach(given(Link(125.0), driven=True), place.own, place.car, -30.0)
    assert step(place, vehicle, first, second).gives_way


def test_while_it_does_not_give_way_it_stays_able_to_stop_where_it_next_must(junction, given):
    place = junction()
    vehicle, approach = place.approach(-1.0, 10.0)
    vehicle.links = [approach.link, given(Link(111.6), unmanaged=True, minor=True)]
    command = step(place, vehicle, approach)
    assert (command.gives_way, command.speed) == (False, pytest.approx(9.6))


@pytest.mark.parametrize("cleared", [False, True])
def test_it_commits_at_a_junction_only_after_the_one_before(junction, given, cleared):
    place = junction(priority=True)
    vehicle, first = place.approach(-5.0 if cleared else -60.0, 10.0)
    second = Approach(given(Link(vehicle.odometer + 13.0), driven=True), place.own, place.car, -13.0)
    assert (step(place, vehicle, first, second).speed == 10.0) == cleared


@pytest.mark.parametrize(("position", "changes"), [(-80.0, FREE), (-20.0, NEEDED_ONLY), (-5.0, FROZEN), (10.0, FROZEN)])
def test_it_keeps_to_the_lane_whose_zones_it_has_reckoned_with(junction, position, changes):
    place = junction(priority=True)
    place.own.overtaking = True
    assert step(place, *place.approach(position, 10.0)).lane_changes == changes


@pytest.mark.parametrize(
    "reason", [None, "disturbed", "people_near", "lane_change_near", "driver", "urgent", "road ends"]
)
def test_it_follows_closely_only_a_cooperative_leader_with_nothing_else_about(junction, given, reason):
    place = junction()
    vehicle, approach = place.approach(-50.0, 10.0)
    given(vehicle, **{name: name == reason for name in ("disturbed", "people_near", "lane_change_near")})
    vehicle.leaders = [Leader(10.0, 10.0, 0.0, 4.0, reason != "driver")]
    vehicle.open_until = 70.0 if reason == "road ends" else INF
    pilot = Pilot(place.parameters, vehicle)
    step(place, vehicle, approach, pilot=pilot, urgent=reason == "urgent")
    assert (pilot.headway < 1.0) == (reason is None)


def test_it_is_not_handed_back_closer_than_its_own_model_would_follow(junction):
    place = junction()
    vehicle, _ = place.approach(40.0, 10.0)
    vehicle.leaders, vehicle.lane_change_near, vehicle.two_way_road = [Leader(2.5, 10.0, 0.0, 4.0, True)], True, True
    pilot = Pilot(place.parameters, vehicle)
    pilot.headway = 0.25
    command = step(place, vehicle, pilot=pilot)
    assert (pilot.state, command.supervised, command.lane_changes) == (CLEARING, False, NEEDED_ONLY)
    assert command.speed < 10.0


@pytest.mark.parametrize(("position", "speed"), [(-52.0, 10.0), (-9.0, 0.0)])
def test_it_looks_at_the_junction_well_before_it_could_commit(junction, position, speed):
    assert is_near(*junction().approach(position, speed))


def test_it_does_not_commit_while_something_before_the_junction_may_detain_it(junction):
    place = junction()
    vehicle, approach = place.approach(-13.0, 10.0)
    approach.detained = True
    assert step(place, vehicle, approach).speed < 10.0


def test_nor_while_it_waits_at_any_earlier_junction(junction, given):
    place = junction(priority=True)
    vehicle, first = place.approach(-60.0, 10.0)
    later = [Approach(given(Link(40.0 + gap), driven=True), place.own, place.car, -gap) for gap in (5.0, 13.0)]
    assert step(place, vehicle, first, *later).speed < 10.0


@pytest.mark.parametrize("reason", ["unmanaged", "needs_lane_change", "gives way"])
def test_the_short_headway_ends_before_a_junction_that_the_policy_does_not_drive(junction, given, reason):
    place = junction()
    vehicle, approach = place.approach(-5.0, 10.0)
    vehicle.leaders = [Leader(60.0, 10.0, 0.0, 4.0, True)]
    later = given(Link(122.0), unmanaged=reason == "unmanaged", needs_lane_change=reason == "needs_lane_change")
    vehicle.links, pilot = [approach.link, later], Pilot(place.parameters, vehicle)
    watched = [Approach(later, place.own, place.car, -27.0)] if reason == "gives way" else []
    assert step(place, vehicle, approach, *watched, pilot=pilot).supervised
    assert pilot.headway == 1.0


@pytest.mark.parametrize(("open_until", "headway"), [(INF, 0.25), (140.0, 1.0)])
def test_it_plans_with_the_headway_that_it_will_have_at_the_exit(junction, open_until, headway):
    place = junction()
    vehicle, approach = place.approach(-50.0, 10.0)
    vehicle.open_until = open_until
    step(place, vehicle, approach)
    assert approach.dynamics.headway == headway


def test_before_a_junction_that_is_being_handed_back_its_own_model_keeps_watch(junction):
    place = junction()
    vehicle, approach = place.approach(-20.0, 10.0)
    approach.closing = True
    assert {"supervised", "wary"} <= checks(step(place, vehicle, approach))


def test_just_through_it_is_still_held_and_minds_whoever_is_in_the_next_junction(junction):
    place = junction()
    vehicle, approach = place.approach(22.0, 10.0)
    pilot = Pilot(place.parameters, vehicle)
    assert step(place, vehicle, approach, pilot=pilot).minds_foes
    assert pilot.state == CLEARING


def test_a_model_with_a_memory_gets_the_vehicle_back_only_after_three_calm_seconds(junction):
    place = junction()
    vehicle, approach = place.approach(-5.0, 10.0)
    vehicle.follows_alike, pilot = False, Pilot(place.parameters, vehicle)
    step(place, vehicle, approach, pilot=pilot)
    states = []
    for _ in range(35):
        step(place, vehicle, pilot=pilot)
        states.append(pilot.state)
    assert 30 <= states.index(RELEASED) <= 31


@pytest.mark.parametrize(("position", "driven"), [(-50.0, True), (-5.0, True), (-5.0, False)])
def test_no_command_overrides_a_lane_change_or_giving_way(junction, given, position, driven):
    place = junction()
    vehicle, approach = place.approach(position, 10.0)
    vehicle.lane_change_near, approach.link.driven = position < -5.0, driven
    vehicle.links = [approach.link, given(Link(122.0), needs_lane_change=driven)]
    command = step(place, vehicle, approach)
    assert (command.speed, command.supervised) == (INF, True)


def test_the_nearest_junction_decides_and_a_later_one_loosens_nothing(junction, given):
    place = junction(priority=True)
    place.own.overtaking = True
    vehicle, first = place.approach(-5.0, 10.0)
    vehicle.leaders, vehicle.two_way_road = [Leader(5.0, 10.0, 0.0, 4.0, True)], True
    first.link.signalled, pilot = True, Pilot(place.parameters, vehicle)
    second = Approach(given(Link(125.0), driven=True), place.own, place.car, -30.0)
    command = step(place, vehicle, first, second, pilot=pilot)
    assert (pilot.state, command.lane_changes, command.obeys_signals) == (COMMITTED, FROZEN, False)


def test_giving_way_at_a_zipper_merge_is_not_switched_off_for_the_next_junction(junction, given):
    place, beyond = junction().add(-20, 10), junction()
    place.other.sign = ZIPPER
    vehicle, first = place.approach(-20.0, 10.0)
    pilot = Pilot(place.parameters, vehicle)
    step(place, vehicle, first, pilot=pilot)
    second = Approach(given(Link(115.0), driven=True), beyond.own, beyond.car, -35.0)
    pilot.cross(second, Driver(beyond.parameters, 0, beyond.own, beyond.car, 100.0), None, beyond.now)
    command = pilot.finish(False)
    assert command.gives_way and command.wary


def test_given_up_to_the_user_it_has_its_own_headway_again(junction):
    place = junction()
    pilot = Pilot(place.parameters, place.approach(-50.0, 10.0)[0])
    pilot.headway = 0.25
    pilot.give_up(True)
    assert (pilot.state, pilot.headway) == (LEFT_TO_USER, 1.0)


@pytest.mark.parametrize(
    ("position", "speed", "next_stop", "changes"),
    [
        (-90.0, 10.0, -1.0, FREE),
        (-70.0, 10.0, -1.0, FROZEN),
        (-70.0, 0.0, -1.0, FREE),
        (-70.0, 10.0, 90.0, NEEDED_ONLY),
    ],
    ids=["far", "near", "from a halt", "bound for a stop"],
)
def test_near_a_junction_it_takes_the_oncoming_lane_only_from_a_halt(junction, position, speed, next_stop, changes):
    place = junction(priority=True)
    vehicle, approach = place.approach(position, speed)
    vehicle.two_way_road, vehicle.next_stop = True, next_stop
    assert step(place, vehicle, approach).lane_changes == changes
