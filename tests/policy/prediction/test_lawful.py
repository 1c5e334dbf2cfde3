"""The limits of what the lawful assumption expects of a driver."""

import pytest

from sumo_coop.policy.facts.lights import Light
from sumo_coop.policy.facts.paths import ALL_WAY_STOP, GIVE_WAY, PRIORITY, STOP, WAIT_FOR_GREEN
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.prediction.arrival import lawful_time
from sumo_coop.policy.prediction.ego import Ego
from sumo_coop.policy.prediction.lawful import bounds, expected
from sumo_coop.policy.prediction.red_light import stays_at_red


def stays_out(place, position=-20.0, speed=10.0, drops=0, **own):
    """Whether the vehicle that was added last lets the ego pass. `own` are facts of the ego's report."""
    driver = place.reports[-1].key
    vehicle, approach = place.add(position, speed, 90.0, place.own, key=0, **own).approach(position, speed)
    vehicle.drops = drops
    return bounds(Ego(vehicle, approach, approach.situation), approach.situation.by_key[driver], place.conflict) is None


@pytest.mark.parametrize("ticket", [None, 95.0])
@pytest.mark.parametrize(
    ("priority", "position", "waits"), [(True, -14, True), (True, -12, False), (False, -14, False)]
)
def test_only_one_who_must_give_way_and_can_stop_does(junction, ticket, priority, position, waits):
    place = junction(priority).add(position, 10, ticket)
    assert stays_out(place) == waits


@pytest.mark.parametrize(
    ("ticket", "inside", "waits"), [(None, False, True), (None, True, False), (95.0, False, False)]
)
def test_past_the_line_only_a_driver_with_a_waiting_place_clear_of_the_zone_gives_way(junction, ticket, inside, waits):
    place = junction(priority=True).add(2, 0, ticket)
    place.other.waiting_place, place.conflict.other_waits_inside = 3.0, inside
    assert stays_out(place) == waits


@pytest.mark.parametrize(
    ("driver", "entered_at", "waits"),
    [
        ((-3, 3), INF, True),
        ((-3, 10), INF, False),
        ((1, 1), 99.5, True),
        ((1, 1), 98.5, False),
        ((1, 1), 99.0, True),
        ((1, 3), 99.0, False),
    ],
    ids=["outside", "cannot stop", "entered later", "entered sooner", "tie, slower", "tie, faster"],
)
def test_a_driver_with_priority_lets_a_vehicle_pass_that_was_inside_before_it(junction, driver, entered_at, waits):
    place = junction().add(*driver, entered_at=entered_at, passed_at=entered_at)
    assert stays_out(place, 1.0, 2.0, entered_at=99.0, passed_at=99.0) == waits


@pytest.mark.parametrize(("position", "waits"), [(0.5, True), (2.0, False)])
def test_a_tie_is_not_won_from_a_driver_who_leads_into_a_merge(junction, position, waits):
    place = junction(merge=True).add(position, 1, entered_at=99.0, passed_at=99.0)
    assert stays_out(place, 1.0, 2.0, entered_at=99.0, passed_at=99.0) == waits


def test_a_driver_does_not_wait_for_a_vehicle_on_a_path_that_it_does_not_mind(junction):
    place = junction().add(-3, 3)
    place.conflict.minded = False
    assert not stays_out(place, 1.0, 2.0, entered_at=99.0, passed_at=99.0)


def test_one_that_has_to_give_way_is_inside_only_past_its_waiting_place(junction):
    place = junction().add(-3, 3)
    place.own.waiting_place = 3.0
    assert not stays_out(place, 1.0, 2.0, entered_at=99.0)


@pytest.mark.parametrize(
    ("driver", "position", "waits"),
    [((3, 0, True), 5.4, True), ((3, 0, True), 4.0, False), ((3, 0, False), 5.4, False), ((7, 0, True), 5.4, False)],
    ids=["at the edge", "not yet there", "may start", "in the zone"],
)
def test_one_who_entered_first_is_passed_only_if_it_is_held_and_from_the_edge_of_the_zone(
    junction, driver, position, waits
):
    place = junction().add(*driver[:2], detained=driver[2], entered_at=90.0, passed_at=90.0)
    assert stays_out(place, position, 0.0, entered_at=99.0, passed_at=99.0) == waits


@pytest.mark.parametrize(("standing", "drops", "waits"), [(30.0, 0, False), (5.0, 1, True), (61.0, 0, True)])
def test_one_whose_waiting_place_is_in_the_zone_is_passed_only_if_it_cannot_start(junction, standing, drops, waits):
    place = junction().add(-0.1, 0, standing=standing, detained=True)
    place.other.waiting_place, place.conflict.other_waits_inside = 8.0, True
    assert stays_out(place, 1.0, 2.0, drops, entered_at=99.0, passed_at=99.0) == waits


@pytest.mark.parametrize(
    ("sign", "waiting_place", "vehicle", "slows"),
    [
        (GIVE_WAY, 0.0, {}, True),
        (STOP, 0.0, {}, True),
        (ALL_WAY_STOP, 0.0, {}, True),
        (PRIORITY, 0.0, {}, False),
        (GIVE_WAY, 3.0, {}, False),
        (STOP, 0.0, {"has_stopped": True}, False),
        (STOP, 0.0, {"ticket": 95.0}, False),
        (STOP, 0.0, {"position": -9}, False),
        (STOP, 0.0, {"position": -1, "speed": 1}, True),
    ],
)
def test_a_driver_is_expected_to_slow_only_where_a_sign_still_makes_it(junction, sign, waiting_place, vehicle, slows):
    place = junction()
    place.other.sign, place.other.waiting_place, place.other.visibility = sign, waiting_place, 2.0
    driver = place.add(**{"position": -40, "speed": 10} | vehicle).last()
    assert (lawful_time(driver, driver.report, 5.0) > driver.earliest(5.0)) == slows


@pytest.mark.parametrize(("sign", "before", "slow", "halt"), [(STOP, 0.0, 0.0, 0.1), (GIVE_WAY, 2.0, 4.2, 0.0)])
def test_it_is_expected_no_later_than_if_it_braked_at_the_last_moment(junction, sign, before, slow, halt):
    place = junction().add(-40, 10, age=0.5)
    place.other.sign, place.other.visibility = sign, 2.0
    braking = (100 - slow**2) / 8
    time = (40 - before - braking) / 10 + (10 - slow) / 4 + ((slow**2 + 4 * (5 + before)) ** 0.5 - slow) / 2
    assert lawful_time(place.last(), place.reports[0], 5.0) == pytest.approx(time + halt - 0.5 - 0.05)


@pytest.mark.parametrize(("other_enter", "at", "waits_at"), [(5, -4, 3), (-0.495, -4, -0.09), (-0.495, -0.1, 0.11)])
def test_the_ego_only_edges_in_if_a_standing_driver_could_start_into_the_zone(junction, other_enter, at, waits_at):
    place = junction().add(0.0, 0.0)
    place.conflict.other_enter = other_enter
    occupation = bounds(place.view(at, 0.5), place.last(), place.conflict)
    assert occupation.enter == pytest.approx(waits_at)


@pytest.mark.parametrize(("position", "speed", "stays"), [(0.0, 0.0, True), (-40.0, 10.0, False)])
def test_a_driver_who_still_rolls_when_its_red_ends_comes_sooner_than_one_who_stands(junction, position, speed, stays):
    """The ego leaves the zone in 4 s, and the red ends in 2 s."""
    place = junction().add(position, speed)
    place.other.sign, place.other.light = WAIT_FOR_GREEN, Light()
    place.other.light.greens = [(2.0, 30.0)]
    assert stays_at_red(place.view(-25.0, 10.0), place.last(), place.conflict) == stays


@pytest.mark.parametrize(("position", "waits"), [(2.0, False), (4.5, True)])
def test_a_driver_who_has_started_does_not_look_at_the_way_to_a_waiting_place(junction, position, waits):
    place = junction(priority=True).add(1.0, 2.0, entered_at=100.0, passed_at=100.0)
    place.own.waiting_place = 4.0
    assert stays_out(place, position, 1.0, entered_at=99.0) == waits


@pytest.mark.parametrize(("entered_at", "waits_at"), [(99.0, 0.625), (98.0, 3.0)])
def test_the_ego_does_not_speed_up_past_a_driver_who_entered_in_the_same_step(junction, entered_at, waits_at):
    place = junction().add(1.0, 2.0, entered_at=entered_at, passed_at=entered_at)
    place.add(0.5, 1.0, 90.0, place.own, key=0, entered_at=99.0, passed_at=99.0)
    ego = place.view(0.5, 1.0)
    assert bounds(ego, ego.situation.by_key[1], place.conflict).enter == pytest.approx(waits_at, abs=0.06)


@pytest.mark.parametrize(
    ("sign", "speed", "acceleration", "starts"),
    [(ALL_WAY_STOP, 0, 1, True), (ALL_WAY_STOP, 8, 1, False), (ALL_WAY_STOP, 0, -1, False), (PRIORITY, 0, 1, False)],
)
def test_only_a_slow_ego_at_an_all_way_stop_starts_behind_a_driver_who_could_still_halt(
    junction, sign, speed, acceleration, starts
):
    place = junction().add(6.0, 3.0, acceleration=acceleration)
    place.other.sign = sign
    ego = place.view(-0.1 - speed, speed)
    assert (expected(ego, place.last(), place.conflict).latest_exit < INF) == starts
    assert bounds(ego, place.last(), place.conflict).latest_exit == INF


@pytest.mark.parametrize("speed", [0.0, 0.5], ids=["stands", "rolls"])
def test_a_vehicle_that_passes_ahead_of_a_driver_at_its_line_keeps_the_margin(junction, speed):
    place = junction().add(-0.1, speed)
    facts = place.view(-15, 10), place.last(), place.conflict
    assert expected(*facts).entry <= bounds(*facts).entry - place.parameters.human_margin + 1e-9
