"""From a snapshot to a command: which of SUMO's checks stay on, which lane changes are allowed, and the reason."""

import pytest

from sumo_coop.control.actuation.actuate import speed_mode
from sumo_coop.policy.constraint import ANY_CHANGE, NEEDED_CHANGES, NO_CHANGE, SUMO
from sumo_coop.policy.facts.paths import ZIPPER
from sumo_coop.policy.facts.snapshot import Body, Leader, Link, Walker
from sumo_coop.policy.headway import least_headway
from sumo_coop.policy.long_horizon.slot import Slot
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.step import can_be_released, decide

SAFE_SPEED, RIGHT_OF_WAY, SIGNALS, JUNCTION_FOES = 1, 8, 16, 32  # in a speed mode, where the last is inverted
FAR_LEADER = Leader("far", 60.0, 10.0, 0.0, 4.0)


def checks(place, vehicle):
    """Those of SUMO's that stay on in the vehicle's next step."""
    return (speed_mode(place.step(vehicle), vehicle) ^ JUNCTION_FOES) & ~0b110


def further(vehicle, link):
    """Put a junction that the policy does not drive on its way."""
    vehicle.links, vehicle.undriven = [*vehicle.links, link], [link] if link.managed or link.unmanaged else []
    return vehicle


@pytest.fixture
def leader(given):
    return lambda gap, cooperative=True: given(Leader("ahead", gap, 10.0, 0.0, 4.0), cooperative=cooperative)


@pytest.mark.parametrize(
    ("facts", "kept"),
    [
        ({}, 0),
        ({"hazard_near": True}, SAFE_SPEED | JUNCTION_FOES),
        ({"junction_busy": True}, SAFE_SPEED | JUNCTION_FOES),
        ({"people_near": True}, SAFE_SPEED | JUNCTION_FOES),
        ({"open_until": 110.0}, SAFE_SPEED),
    ],
)
def test_the_policy_alone_drives_only_on_an_open_road(junction, given, facts, kept):
    place = junction()
    vehicle = given(place.approach(-13.0, 10.0)[0], leaders=[FAR_LEADER], **facts)
    assert (checks(place, vehicle), vehicle.command.speed, vehicle.command.reason) == (kept | SIGNALS, 10.0, "free")


@pytest.mark.parametrize(
    ("link", "facts", "kept"),
    [
        ({}, {"unmanaged": True}, SAFE_SPEED),
        ({"minor": True}, {"managed": True}, SAFE_SPEED),
        ({"signal": "T"}, {"managed": True}, SAFE_SPEED),
    ],
)
def test_sumo_checks_in_sight_of_a_junction_that_the_policy_does_not_drive(junction, given, link, facts, kept):
    place = junction()
    vehicle, _ = place.approach(-5.0, 10.0)
    further(given(vehicle, leaders=[FAR_LEADER]), given(Link(122.0, **link), **facts))
    assert checks(place, vehicle) == kept | SIGNALS


def test_a_driver_at_a_zipper_merge_keeps_the_rules_of_the_road_on_also_for_the_next_junction(junction):
    place = junction().add(-20, 10)
    place.other.sign = place.own.sign = ZIPPER
    vehicle, _ = place.approach(-20.0, 10.0)
    place.then(vehicle, 115.0)
    assert checks(place, vehicle) == SAFE_SPEED | RIGHT_OF_WAY | JUNCTION_FOES | SIGNALS


@pytest.mark.parametrize(("foe_speed", "demanded", "speed"), [(5.0, 0.0, 10.0), (5.0, 7.0, 9.3), (0.0, 7.0, 10.0)])
def test_it_brakes_as_hard_as_its_own_model_asks_but_not_for_a_foe_who_stands_clear(
    junction, given, foe_speed, demanded, speed
):
    place = junction().add(17, foe_speed)
    assert place.step(given(place.approach(-5.0, 10.0)[0], hazard_near=True, demanded_brake=demanded)).speed == speed


@pytest.mark.parametrize(
    ("position", "other", "obeys"), [(-20.0, False, True), (-5.0, False, False), (-5.0, True, True)]
)
def test_a_signal_is_ignored_only_once_committed_and_with_no_other_in_sight(junction, given, position, other, obeys):
    place = junction()
    vehicle, _ = place.approach(position, 10.0, signal="C")
    further(vehicle, given(Link(122.0, signal="D"), unmanaged=other))
    assert bool(checks(place, vehicle) & SIGNALS) == obeys


def test_away_from_junctions_every_rule_of_the_road_is_on(junction):
    place = junction()
    vehicle, _ = place.approach(-90.0, 10.0)
    assert checks(place, vehicle) == SAFE_SPEED | RIGHT_OF_WAY | JUNCTION_FOES | SIGNALS


def test_it_stays_able_to_stop_at_the_line_whatever_the_jerk_and_names_the_driver(junction):
    place = junction().add(-20, 10)
    place.car.max_jerk = 10.0
    command = place.step(place.approach(-12.6, 10.0)[0])
    assert (command.speed, command.reason, command.cause) == (pytest.approx(9.6), "conflict", "1")


def test_it_stops_for_someone_on_a_crosswalk(junction, given):
    place = junction()
    vehicle, approach = place.approach(-5.0, 10.0)
    approach.walkers = [given(Walker("Ann", 0.0, 7.6, 10.0, 18.0), remaining=5.0)]
    command = place.step(vehicle)
    assert (command.speed < 9.7, command.reason, command.cause) == (True, "pedestrian", "Ann")


def test_crossing_by_the_rules_of_the_road_it_still_brakes_for_one_in_its_path(junction):
    place = junction().add(10, 0)
    vehicle, _ = place.approach(-7.4, 10.0, controlled=False)
    assert checks(place, vehicle) == SAFE_SPEED | RIGHT_OF_WAY | JUNCTION_FOES | SIGNALS
    assert vehicle.command.speed < 9.7 and vehicle.command.authority != SUMO


def test_it_does_not_stop_giving_way_for_a_junction_beyond_one_where_it_must(junction):
    place = junction()
    vehicle, _ = place.approach(-5.0, 10.0, controlled=False)
    place.then(vehicle, 130.0)
    assert checks(place, vehicle) & RIGHT_OF_WAY


def test_while_it_does_not_give_way_it_stays_able_to_stop_where_it_next_must(junction, given):
    place = junction()
    vehicle, _ = place.approach(-1.0, 10.0)
    assert not checks(place, further(vehicle, given(Link(111.6, "D", minor=True), unmanaged=True))) & RIGHT_OF_WAY
    assert (vehicle.command.speed, vehicle.command.reason) == (pytest.approx(9.6), "giving way")


@pytest.mark.parametrize("entered", [False, True])
def test_it_enters_a_junction_only_after_the_one_before(junction, entered):
    place = junction(priority=True)
    place.own.length = 0.0
    vehicle, _ = place.approach(-5.0 if entered else -60.0, 10.0)
    second = place.then(vehicle, 108.0)
    second.position = -13.0
    place.step(vehicle)
    assert second.is_entering() == entered


def test_a_late_turn_at_the_next_junction_does_not_slow_it_inside_this_one(junction):
    place = junction(priority=True)
    vehicle, _ = place.approach(5.0, 10.0)
    second = place.then(vehicle, 160.0)
    assert place.step(vehicle).speed == pytest.approx(10.0)
    second.control.timetable.planned = slot = Slot(place.now + 60)
    slot.release, place.now = slot.time, place.now + 0.1  # no time for a new plan
    place.inform(second)
    assert place.step(vehicle).speed == pytest.approx(10.0)


def test_it_does_not_enter_while_a_stop_before_the_junction_may_detain_it(junction, given):
    place = junction()
    vehicle, approach = place.approach(-13.0, 10.0)
    assert place.step(given(vehicle, next_stop=99.0)).reason == "stop"
    assert not approach.is_entering()


@pytest.mark.parametrize(
    ("position", "changes"), [(-80.0, ANY_CHANGE), (-20.0, NEEDED_CHANGES), (-13.0, NO_CHANGE), (10.0, NO_CHANGE)]
)
def test_it_keeps_to_the_lane_whose_zones_it_has_reckoned_with(junction, position, changes):
    place = junction(priority=True)
    place.own.has_lanes_beside = True
    assert place.step(place.approach(position, 10.0)[0]).lane_changes == changes


@pytest.mark.parametrize(
    "reason", [None, "hazard_near", "people_near", "lane_change_near", "driver", "releasing", "road ends"]
)
def test_it_follows_closely_only_a_cooperative_leader_with_nothing_else_about(junction, given, leader, reason):
    place = junction()
    vehicle, _ = place.approach(-50.0, 10.0)
    given(vehicle, **{name: name == reason for name in ("hazard_near", "people_near", "lane_change_near")})
    given(vehicle, leaders=[leader(10.0, reason != "driver")], open_until=70.0 if reason == "road ends" else INF)
    decide(vehicle, place.now, reason == "releasing")
    assert (vehicle.headway < 1.0) == (reason is None)


@pytest.mark.parametrize("reason", ["unmanaged", "lane change", "gives way"])
def test_the_short_headway_ends_before_a_junction_that_the_policy_does_not_drive(junction, given, leader, reason):
    place = junction()
    vehicle, _ = place.approach(-5.0, 10.0)
    if reason == "gives way":
        place.then(vehicle, 122.0, controlled=False)
    else:
        further(vehicle, given(Link(122.0, needs_lane_change=reason == "lane change"), unmanaged=reason == "unmanaged"))
    assert checks(place, given(vehicle, leaders=[leader(60.0)])) & SAFE_SPEED
    assert vehicle.headway == 1.0


@pytest.mark.parametrize(("open_until", "headway"), [(INF, 0.25), (140.0, 1.0)])
def test_it_plans_with_the_headway_that_it_will_have_at_the_exit(junction, given, open_until, headway):
    place = junction()
    vehicle, approach = place.approach(-50.0, 10.0)
    assert least_headway(given(vehicle, open_until=open_until), approach.link.line + 20.0) == headway


def test_it_is_not_released_closer_than_its_own_model_would_follow(junction, given, leader):
    place = junction()
    vehicle = given(
        place.approach(40.0, 10.0)[0], approaches=[], leaders=[leader(2.5)], two_way_road=True, headway=0.25
    )
    assert not checks(place, given(vehicle, lane_change_near=True)) & SAFE_SPEED
    assert (
        not can_be_released(vehicle) and vehicle.command.lane_changes == NEEDED_CHANGES and vehicle.command.speed < 10.0
    )


def test_a_model_with_a_memory_gets_the_vehicle_back_only_after_three_calm_seconds(junction, given):
    place = junction()
    vehicle = given(place.approach(-5.0, 10.0)[0], krauss_model=False)
    place.step(vehicle)
    vehicle.approaches = []
    assert 30 <= [place.step(vehicle) and can_be_released(vehicle) for _ in range(35)].index(True) + 1 <= 31


@pytest.mark.parametrize(("position", "controlled"), [(-50.0, True), (-5.0, True), (-5.0, False)])
def test_no_command_overrides_a_lane_change_or_giving_way(junction, given, position, controlled):
    place = junction()
    vehicle, approach = place.approach(position, 10.0, controlled=controlled)
    given(vehicle, lane_change_near=position < -5.0, links=[approach.link, Link(122.0, needs_lane_change=controlled)])
    assert checks(place, vehicle) & SAFE_SPEED and vehicle.command.authority == SUMO


@pytest.mark.parametrize(
    ("position", "speed", "next_stop", "changes"),
    [
        (-90.0, 10.0, -1.0, ANY_CHANGE),
        (-70.0, 10.0, -1.0, NO_CHANGE),
        (-70.0, 0.0, -1.0, ANY_CHANGE),
        (-70.0, 10.0, 90.0, NEEDED_CHANGES),
    ],
    ids=["far", "near", "from a halt", "bound for a stop"],
)
def test_near_a_junction_it_takes_the_oncoming_lane_only_from_a_halt(
    junction, given, position, speed, next_stop, changes
):
    place = junction(priority=True)
    vehicle = given(place.approach(position, speed)[0], two_way_road=True, next_stop=next_stop)
    assert place.step(vehicle).lane_changes == changes


def test_it_falls_back_beside_an_emergency_vehicle(junction, given):
    place = junction()
    command = place.step(given(place.approach(-80.0, 10.0)[0], blue_light_beside=Body("ambulance", 20.0, 0.0, 10.0)))
    assert (command.speed < 10.0, command.reason, command.cause) == (True, "emergency vehicle", "ambulance")


def test_when_sumo_has_braked_it_the_reason_is_what_sumo_knows_of(junction, given):
    place = junction()
    vehicle, _ = place.approach(-80.0, 10.0)
    vehicle.undriven = [given(Link(40.0, "T", signal="light"), unmanaged=True)]
    given(vehicle.command, speed=10.4)
    command = place.step(vehicle)
    assert (command.reason, command.cause) == ("signal", "light")
