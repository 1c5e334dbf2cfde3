"""What a committed vehicle still watches for."""

import pytest

from sumo_coop.policy.model.kinematics import INF, Dynamics, Motion
from sumo_coop.policy.model.messages import Intent, Report
from sumo_coop.policy.model.situation import Situation
from sumo_coop.policy.model.tracks import GIVE_WAY, PRIORITY, Conflict, Track, add_track
from sumo_coop.policy.street.guard import guarded_speed, waiting_speed

CAR = Dynamics(5.0, 2.6, 4.5, 14.0, 1.0, True)
CAR.min_gap, CAR.headway = 2.5, 1.0
KEY = 7


def meeting(position, speed, merge=False, cooperative=False):
    """The ego's track, which gives way, and its situation with one other vehicle. Both tracks are 20 m long."""
    tracks, main, own = [], Track(0, "main", "out", 20.0, PRIORITY), Track(1, "side", "out", 20.0, GIVE_WAY)
    own.waiting_place = 0.0 if merge else 10.0
    add_track(tracks, main, [])
    add_track(tracks, own, [Conflict(12.0, 19.0, 12.0, 19.0, merge, True, False)])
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


@pytest.mark.parametrize(("acceleration", "brakes"), [(0.0, False), (-4.5, True)])
def test_a_committed_vehicle_stops_for_one_that_is_braking_to_a_halt_in_its_path(acceleration, brakes):
    track, situation = meeting(13.0, 6.0, cooperative=True)
    situation.neighbours[0].report.acceleration = acceleration
    ego = Motion(CAR, 1.0, 9.0)
    assert (guarded_speed(ego, track, situation, 9.0) < ego.speed) == brakes
