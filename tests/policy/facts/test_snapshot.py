import pytest

from sumo_coop.policy.facts.paths import GIVE_WAY, Conflict, Path, add_path


def test_a_conflict_reads_the_same_from_the_other_path():
    one, other, paths = Path(0, "a", "c", 20.0, GIVE_WAY), Path(1, "b", "c", 20.0, GIVE_WAY), []
    conflict = Conflict(1.0, 8.0, 10.0, 19.0, True, True, False)
    conflict.waits_inside = True
    add_path(paths, one, [])
    add_path(paths, other, [conflict])
    seen = one.conflicts[1]
    assert (seen.enter, seen.leave, seen.other_enter, seen.other_leave, seen.merge) == (10, 19, 1, 8, True)
    assert (seen.gives_way, seen.other_gives_way) == (False, True)
    assert (seen.waits_inside, seen.other_waits_inside) == (False, True)
    assert (seen.holds_other(5.0), seen.holds_other(15.0), seen.holds(15.0)) == (True, False, True)


@pytest.mark.parametrize("headway", [0.0, 1.0])
def test_a_vehicle_sees_as_far_as_a_smooth_stop_takes_after_one_more_step(junction, headway):
    vehicle, _ = junction().approach(-50.0, 10.0)
    vehicle.dynamics.max_jerk, vehicle.dynamics.headway = 10.0, headway
    assert vehicle.dynamics.sight(10.0) == pytest.approx(
        (10.2 + 1.5) ** 2 / 8 + 10.2 * max(headway, 0.1) + 10, abs=0.01
    )
