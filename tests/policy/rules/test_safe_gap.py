"""Whom a vehicle reckons with. The ego is 20 m before the line at 10 m/s, with the ticket 90."""

import pytest

from sumo_coop.policy.constraint import CHECKED, MAY_ENTER
from sumo_coop.policy.facts.paths import ALL_WAY_STOP, ZIPPER
from sumo_coop.policy.facts.snapshot import Leader
from sumo_coop.policy.motion.kinematics import INF
from sumo_coop.policy.rules.safe_gap import Inputs, safe_gap

EARLIER, LATER = 80.0, 95.0
WORST = {"assume": "worst-case"}


def read(place, ticket=90.0, slot=INF, speed=10.0):
    return Inputs(place.view(-20.0, speed, ticket, slot=slot), False)


def only(place, **ego):
    (occupation,) = read(place, **ego).occupations
    return occupation


def test_going_ahead_of_a_driver_takes_a_margin_and_leaves_it_time_to_stop(junction):
    place = junction().add(-60, 10)
    occupation = only(place)
    assert (occupation.enter, occupation.leave, occupation.latest_exit) == (5, 15, INF)
    assert occupation.entry == pytest.approx(6.5 - place.parameters.human_margin)
    assert occupation.line_by == pytest.approx(6.5 - 1.25 - 0.1)
    assert len(read(place).by_drivers) == 1


@pytest.mark.parametrize(("waiting_place", "line"), [(3.0, 3.0), (10.0, 5.5)])
def test_a_driver_sees_the_ego_in_its_way_past_the_waiting_place_or_in_the_zone(junction, waiting_place, line):
    place = junction().add(-60, 10)
    place.own.waiting_place = waiting_place
    assert only(place).line == pytest.approx(line, abs=0.011)


def test_nobody_goes_ahead_of_a_driver_in_the_zone_and_one_past_it_no_longer_counts(junction):
    assert only(junction().add(6, 2)).entry <= -INF
    assert read(junction().add(16, 2)).occupations == []


@pytest.mark.parametrize("ticket", [None, EARLIER])
def test_a_merge_is_entered_only_a_safe_gap_behind_a_slow_vehicle_past_the_zone(junction, ticket):
    occupation = only(junction(merge=True).add(16, 0, ticket))
    # Its rear is out after 3 s at 6 m/s. Then come the headway, the least gap and 8 m more of braking, at 10 m/s.
    assert occupation.latest_exit == occupation.bounded_exit == pytest.approx(3 + 1 + (2.5 + 8) / 10 - 1.5)


@pytest.mark.parametrize(
    ("ticket", "settings", "longer"), [(EARLIER, {}, True), (None, WORST, True), (None, {}, False)]
)
def test_merging_ahead_takes_longer_than_crossing_unless_a_lawful_driver_can_follow(junction, ticket, settings, longer):
    crossing, merging = (only(junction(merge=merge, **settings).add(-80, 10, ticket)).entry for merge in (False, True))
    assert crossing - merging == pytest.approx((4.5 + 1.25 - 1.5 - 3.5) * longer)


@pytest.mark.parametrize(("position", "settings", "counts"), [(-14, {}, False), (-12, {}, True), (-14, WORST, True)])
def test_a_driver_is_trusted_to_give_way_only_if_lawful_and_able_to_stop(junction, position, settings, counts):
    assert len(read(junction(priority=True, **settings).add(position, 10)).occupations) == counts


def test_a_far_driver_counts_once_the_ego_plans_to_cross_that_late(junction):
    place = junction().add(-300, 10)
    assert (len(read(place).occupations), len(read(place, slot=place.now + 20).occupations)) == (0, 1)
    assert len(read(junction().add(-160, 10)).occupations) == 1


def test_a_driver_who_stands_at_its_line_is_passed_at_a_creep_if_lawful(junction):
    lawful, worst = (read(junction(**settings).add(-1, 0, standing=3.0)) for settings in ({}, WORST))
    assert (lawful.occupations, lawful.waiting) == ([], "1")
    assert len(worst.occupations) == 1
    assert read(junction().add(-1, 0, standing=3.0).add(-80, 0, standing=3.0)).waiting
    assert not read(junction().add(-80, 0, standing=3.0)).waiting


@pytest.mark.parametrize(("settings", "zipping"), [({}, True), (WORST, False)])
def test_a_zipper_merge_is_left_to_the_rules_of_the_road_if_lawful(junction, settings, zipping):
    place = junction(**settings)
    place.other.sign = place.own.sign = ZIPPER
    vehicle, approach = place.add(-20, 10).approach(-13.0, 10.0)
    place.step(vehicle)
    assert (approach.authority() == CHECKED, approach.is_entering()) == (zipping, zipping)


@pytest.mark.parametrize("case", ["plain", "merge", "worst case", "waits inside", "cannot stop", "not heard"])
def test_at_an_all_way_stop_it_is_enough_to_be_over_the_line_before_a_lawful_driver(junction, case):
    place = junction(merge=case == "merge", **(WORST if case == "worst case" else {}))
    place.other.sign, place.conflict.other_waits_inside = ALL_WAY_STOP, case == "waits inside"
    place.other.waiting_place = 8.0 * (case == "waits inside")
    place.add(-10 if case == "cannot stop" else -30, 10, *([LATER] if case == "not heard" else []))
    if case == "not heard":
        place.reports[0].intent.hears = frozenset()
    assert (only(place).yields_by > 3.0) == (case in ("plain", "merge"))


def test_only_a_lawful_driver_is_held_back_by_the_one_ahead(junction):
    lawful, worst = (read(junction(**given).add(-9, 0).add(-20, 10, ahead=1)) for given in ({}, WORST))
    margin = junction().parameters.human_margin
    assert lawful.occupations[-1].entry == pytest.approx(3 + 0.8 + 0.5 - margin)
    assert worst.occupations[1].entry == pytest.approx(2.5 - margin)


def test_an_earlier_ticket_blocks_the_zone_until_its_holder_has_committed(junction):
    place = junction().add(-60, 10, EARLIER)
    assert (only(place).entry, only(place).latest_exit) == pytest.approx((6.5 - 2 * place.parameters.margin, INF))
    assert only(junction().add(-10, 10, EARLIER)).latest_exit == pytest.approx(2.5 + place.parameters.margin)
    assert only(junction().add(6, 10, EARLIER)).entry == -INF


@pytest.mark.parametrize("in_doubt", [{"blocked": True}, {"detained": True}, {"age": 0.6}])
def test_a_committed_vehicle_that_may_be_held_up_may_stay_in_the_zone(junction, in_doubt):
    assert only(junction().add(-10, 10, EARLIER, **in_doubt)).latest_exit == INF


@pytest.mark.parametrize(
    ("position", "facts", "settings", "counts"),
    [
        (-30, {}, {}, False),
        (-30, {"hears": frozenset({0})}, {}, False),
        (-30, {"hears": frozenset()}, {}, True),
        (-30, {}, {"policy": "minimax"}, True),
        (-10, {}, {}, True),
    ],
    ids=["bound", "has heard the ego", "has not", "not trusted", "committed"],
)
def test_a_later_ticket_is_ignored_only_while_its_holder_is_sure_to_wait(junction, position, facts, settings, counts):
    assert len(read(junction(**settings).add(position, 10, LATER, **facts)).occupations) == counts


@pytest.mark.parametrize(
    ("position", "ticket", "in_doubt"), [(-45, 100.0, True), (-90, 100.0, False), (-45, 90.0, False)]
)
def test_a_vehicle_last_heard_before_the_ego_took_its_ticket_may_hold_an_earlier_one(
    junction, position, ticket, in_doubt
):
    place = junction().add(position, 10, INF, age=0.3).add(-140, 10, INF, age=0.3)
    assert read(place, ticket).in_doubt == in_doubt


def test_a_committed_vehicle_counts_even_without_a_ticket(junction):
    assert only(junction().add(-10, 10, INF)).latest_exit > 2.5


@pytest.mark.parametrize(("position", "committed"), [(-30, False), (-10, True)])
def test_the_published_policy_follows_an_earlier_vehicle_and_never_passes_it(junction, position, committed):
    threats = read(junction(policy="paper").add(position, 10, EARLIER))
    assert [(ahead.lead, ahead.committed) for ahead in threats.predecessors] == [(10, committed)]
    assert threats.occupations[0].entry == -INF


@pytest.mark.parametrize(
    ("leader", "settings", "shields"),
    [
        ({}, {}, True),
        ({}, WORST, True),
        ({"ticket": INF}, {}, True),
        ({"ticket": EARLIER}, {}, False),
        ({"ticket": None}, {}, False),
        ({"hears": frozenset()}, {}, False),
        ({"speed": 10}, {}, False),
        ({"position": 0.2, "line": 1.0}, {}, False),
        ({}, {"policy": "minimax"}, False),
    ],
)
def test_a_driver_is_ignored_behind_a_vehicle_that_waits_for_the_ego(junction, leader, settings, shields):
    place = junction(**settings).add(**{"position": -10, "speed": 0, "ticket": LATER} | leader)
    before = len(read(place).occupations)
    assert (len(read(place.add(-30, 5, ahead=1)).occupations) == before) == shields


@pytest.mark.parametrize("case", ["cannot stop", "may overtake", "leader turns off"])
def test_nor_is_it_where_that_vehicle_may_not_hold_it_back(junction, case):
    place = junction(**WORST)
    place.other.overtaking = case == "may overtake"
    place.add(-1, 0, LATER, place.apart if case == "leader turns off" else None)
    position = {"cannot stop": -12, "may overtake": -30, "leader turns off": -41}[case]
    assert len(read(place.add(position, 10, ahead=1)).by_drivers) == 1


@pytest.mark.parametrize(
    ("settings", "waiting_place", "shields"), [({}, 0.0, True), (WORST, 0.0, False), ({}, 3.0, False)]
)
def test_a_driver_who_gives_way_at_the_line_holds_back_one_with_priority(junction, settings, waiting_place, shields):
    place = junction(priority=True, **settings)
    place.other.waiting_place = waiting_place
    place.own.conflicts[place.apart.index] = junction().conflict
    before = len(read(place.add(-1, 0)).occupations)
    assert (len(read(place.add(-30, 5, path=place.apart, ahead=1)).occupations) == before) == shields


def test_a_merge_never_shortens_the_wait_for_the_zone(junction):
    assert only(junction(merge=True).add(-30, 10)).latest_exit == INF
    assert only(junction(merge=True).add(-30, 10)).bounded_exit >= only(junction().add(-30, 10)).bounded_exit
    place = junction(merge=True).add(-10, 10, EARLIER)
    place.conflict.enter = 0.0
    assert only(place).latest_exit == pytest.approx(2.5 + 0.3 + 0.2 * 0.1)


@pytest.mark.parametrize(("gap", "enters"), [(50.0, True), (4.0, False)])
def test_a_gap_is_judged_at_the_speed_that_the_leader_allows(junction, gap, enters):
    """The driver is only just far enough for an ego that accelerates in this very step."""
    place = junction().add(-27.6, 10)
    vehicle, approach = place.add(-2.25, 4.0, 90.0, place.own, key=0).approach(-2.25, 4.0)
    vehicle.acceleration, vehicle.followed = 2.0, [Leader("ahead", gap, 4.0, 0.0, 4.0)]
    assert (safe_gap(vehicle, approach).entry == MAY_ENTER) == enters
