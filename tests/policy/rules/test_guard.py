"""What a committed vehicle still watches for."""

import pytest

from sumo_coop.policy.model.kinematics import INF, Dynamics, Motion
from sumo_coop.policy.model.messages import Intent, Report
from sumo_coop.policy.model.paths import GIVE_WAY, PRIORITY, Conflict, Path, add_path
from sumo_coop.policy.model.situation import Situation
from sumo_coop.policy.rules.guard import edging_speed, guarded_speed, is_first, waiting_speed

CAR = Dynamics(5.0, 2.6, 4.5, 14.0, 1.0, True)
CAR.min_gap, CAR.headway = 2.5, 1.0
KEY = 7


def meeting(position, speed, merge=False, cooperative=False):
    """The ego's path, which gives way, and its situation with one other vehicle. Both paths are 20 m long."""
    paths, main, own = [], Path(0, "main", "out", 20.0, PRIORITY), Path(1, "side", "out", 20.0, GIVE_WAY)
    own.waiting_place = 0.0 if merge else 10.0
    add_path(paths, main, [])
    add_path(paths, own, [Conflict(12.0, 19.0, 12.0, 19.0, merge, True, False)])
    report = Report(KEY, "other", main, CAR, 0.0, position, speed)
    report.intent = Intent(0.0, 0.0, INF, False, False) if cooperative else None
    return own, Situation(0.0, 0.0, [report], {KEY: report} if cooperative else {})


@pytest.mark.parametrize(
    ("ego_at", "other_at", "known", "waits"),
    [(2, -25, KEY - 1, True), (2, -25, KEY, False), (2, -120, KEY - 1, False), (9.5, -25, KEY - 1, False)],
    ids=["new and near", "reckoned with", "far away", "too late to stop"],
)
def test_a_left_turn_waits_inside_for_a_driver_who_has_just_appeared(ego_at, other_at, known, waits):
    limit = waiting_speed(Motion(CAR, ego_at, 6.0), *meeting(other_at, 14.0), known)
    assert (limit < INF) == waits
    assert not waits or ego_at + limit + CAR.stop_distance(limit) <= 10.0


@pytest.mark.parametrize(
    ("ego_at", "other", "edges"),
    [(-1, (0, 0), True), (-1, (-9, 0), False), (-1, (0, 0, False, True), False), (0.1, (0, 0), False)],
    ids=["one step from the path", "further back", "cooperative", "already seen"],
)
def test_it_enters_able_to_stop_for_a_driver_who_could_start_into_its_path(ego_at, other, edges):
    path, situation = meeting(*other)
    path.waiting_place, path.conflicts[0].enter, path.conflicts[0].other_enter = 0.0, 1.0, 1.0
    limit = edging_speed(Motion(CAR, ego_at, 3.0), path, situation)
    assert limit == (pytest.approx(1.5, abs=0.01) if edges else INF)


@pytest.mark.parametrize(("acceleration", "brakes"), [(0.0, False), (-4.5, True)])
def test_a_committed_vehicle_stops_for_one_that_is_braking_to_a_halt_in_its_path(acceleration, brakes):
    path, situation = meeting(13.0, 6.0, cooperative=True)
    situation.neighbours[0].report.acceleration = acceleration
    ego = Motion(CAR, 1.0, 9.0)
    assert (guarded_speed(ego, path, situation, 9.0) < ego.speed) == brakes


def braking(place, position, speed):
    """How hard [m/s2] the guard makes the ego brake."""
    return (speed - guarded_speed(place.ego(position, speed), place.own, place.situation(), 9.0)) / 0.1


@pytest.mark.parametrize(
    ("position", "merge", "brake"),
    [(-9, False, 0.0), (-7, False, 4.0), (-2.5, False, 6.25), (2, False, 9.0), (-2.5, True, 4.0), (6, False, 0.0)],
    ids=["not yet", "ordinary", "as needed", "at most", "a merge is left to following", "too late: get out"],
)
def test_it_brakes_as_hard_as_needed_for_one_who_stands_in_the_zone(junction, position, merge, brake):
    assert braking(junction(merge=merge).add(10, 0), position, 10.0) == pytest.approx(brake, abs=0.1)


def test_it_arrives_a_margin_after_one_who_is_first_has_left(junction):
    place = junction().add(5, 10, 80.0)
    assert braking(place, -6.1, 10.0) == 0.0
    assert braking(place, -5.97, 10.0) > 0.0


def test_one_who_leaves_the_zone_calls_for_emergency_braking_only_if_it_may_be_too_slow(junction):
    assert braking(junction().add(6, 4), -3.0, 10.0) > 4.1
    assert braking(junction().add(6, 9, acceleration=-1.0), -3.0, 10.0) <= 4.0 + 1e-9


@pytest.mark.parametrize(
    ("priority", "vehicle", "first"),
    [
        (False, (-5, 10), True),
        (False, (-11, 10), False),
        (False, (16, 10), False),
        (False, (-0.1, 0.5, 80.0), False),
        (False, (3, 3), True),
        (True, (3, 3), True),
        (True, (3, 0.05), False),
        (True, (-0.5, 3), False),
        (True, (3, 3, 80.0), True),
        (True, (3, 6), True),
        (True, (7, 0), True),
        (False, (5.2, 0), False),
    ],
)
def test_who_is_first_in_the_zone(junction, priority, vehicle, first):
    place = junction(priority).add(*vehicle)
    assert is_first(place.last(), place.ego(-10.0, 10.0), place.conflict) == first


def test_a_driver_whose_waiting_place_lies_in_the_zone_is_first_once_it_is_in_there(junction):
    place = junction(priority=True).add(7, 0)
    place.other.waiting_place = 8.0
    assert is_first(place.last(), place.ego(-10.0, 10.0), place.conflict)


def test_the_hardest_braking_that_any_neighbour_calls_for_stands(junction):
    alone = braking(junction().add(10, 0), -2.5, 10.0)
    assert braking(junction().add(10, 0).add(14, 10), -2.5, 10.0) == pytest.approx(alone)


@pytest.mark.parametrize(("position", "stays"), [(4, True), (12, False)])
def test_it_reckons_where_a_braking_neighbour_will_halt(junction, position, stays):
    assert (braking(junction().add(position, 6, acceleration=-4.0), -7.5, 10.0) > 0) == stays


def test_on_the_fringe_of_the_zone_it_still_stops(junction):
    assert braking(junction().add(10, 0), 5.2, 1.0) > 0


@pytest.mark.parametrize(("acceleration", "emergency"), [(0.0, False), (-1.0, True)])
def test_the_present_speed_of_a_neighbour_is_trusted_only_while_it_is_not_slowing(junction, acceleration, emergency):
    place = junction().add(9, 8, 80.0, acceleration=acceleration)
    place.car.turn_speed = 4.0
    assert (braking(place, -3.0, 10.0) > 4.1) == emergency


def test_emergency_braking_is_for_the_most_urgent_neighbour(junction):
    place = junction()
    place.own.conflicts[place.apart.index] = Conflict(8.0, 15.0, 5.0, 15.0, False, True, False)
    assert braking(place.add(10, 0).add(10, 0, path=place.apart), -2.5, 10.0) == pytest.approx(6.25)
