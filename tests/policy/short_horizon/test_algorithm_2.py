import pytest

from sumo_coop.pointmass.conditions import Track, violations
from sumo_coop.policy.motion.kinematics import Dynamics, Motion
from sumo_coop.policy.prediction.occupation import possible_occupation
from sumo_coop.policy.short_horizon.algorithm_2 import algorithm_2, arrival, is_safe
from sumo_coop.policy.short_horizon.following import Predecessor, fastest_following

CAR = Dynamics(5.0, 3.0, 4.0, 20.0, 0.1)


def other_at(position, speed):
    return possible_occupation(Motion(CAR, position, speed), 0.0, 10.0, 0.0, 10.0, 1.0)


def test_lines_1_2_a_committed_vehicle_accelerates_whatever_it_sees():
    assert algorithm_2(Motion(CAR, -10.0, 10.0), 0.0, [], [other_at(1.0, 0.0)]) == (pytest.approx(10.3), True)


@pytest.mark.parametrize(
    ("committed", "other", "released", "commits"),
    [
        (True, (-80.0, 20.0), True, True),
        (True, (-5.0, 20.0), True, True),
        (True, (-50.0, 20.0), True, False),
        (True, (-5.0, 5.0), True, False),
        (False, (-80.0, 20.0), True, False),
        (True, (-80.0, 20.0), False, False),
    ],
    ids=["before", "after", "together", "other may stop inside", "predecessor uncommitted", "not released"],
)
def test_lines_6_7_commit_only_on_a_safe_trajectory_behind_a_committed_vehicle(committed, other, released, commits):
    ego, predecessor = Motion(CAR, -50.0, 20.0), Predecessor(Motion(CAR, -20.0, 20.0, 0.1), 10.0, committed)
    speed, has_committed = algorithm_2(ego, 0.0, [predecessor], [other_at(*other)], released)
    assert has_committed == commits
    assert (ego.position + CAR.advance(20.0, speed) + CAR.stop_distance(speed) > 1e-6) == commits


def test_lines_8_9_brake_when_the_following_set_is_empty():
    predecessor = Predecessor(Motion(CAR, -195.0, 20.0, 0.1), 10.0, False)
    assert algorithm_2(Motion(CAR, -200.0, 20.0), 0.0, [predecessor], []) == (pytest.approx(19.6), False)


def test_repaired_line_9_accelerates_again_once_it_has_fallen_back_far_enough():
    ego, predecessor = Motion(CAR, -150.0, 8.0), Predecessor(Motion(CAR, -149.0, 20.0, 0.1), 10.0, False)
    assert algorithm_2(ego, 0.0, [predecessor], [])[0] == pytest.approx(7.6)
    assert algorithm_2(ego, 0.0, [predecessor], [], repaired=True)[0] == pytest.approx(8.3)


@pytest.mark.parametrize(("ahead", "commits"), [(-35.0, True), (-45.0, False)])
def test_repaired_line_6_also_asks_for_condition_ii(ahead, commits):
    ego, predecessor = Motion(CAR, -50.0, 20.0), Predecessor(Motion(CAR, ahead, 20.0, 0.1), 10.0, True)
    assert algorithm_2(ego, 0.0, [predecessor], [])[1]
    assert algorithm_2(ego, 0.0, [predecessor], [], repaired=True)[1] == commits


def test_repaired_line_9_keeps_to_condition_i():
    ego, predecessor = Motion(CAR, -8.2, 8.0), Predecessor(Motion(CAR, -7.0, 20.0, 0.1), 10.0, True)
    speed, commits = algorithm_2(ego, 0.0, [predecessor], [], repaired=True)
    assert not commits
    assert ego.position + CAR.advance(8.0, speed) + CAR.stop_distance(speed) == pytest.approx(0.0, abs=1e-6)


@pytest.mark.parametrize("repaired", [False, True])
def test_line_5_a_following_set_that_is_not_empty_bounds_the_speed(repaired):
    ego, predecessor = Motion(CAR, -150.0, 10.0), Predecessor(Motion(CAR, -135.0, 10.0, 0.1), 10.0, False)
    limit = fastest_following(ego, 10.3, predecessor)
    assert 9.6 < limit < 10.3
    assert algorithm_2(ego, 0.0, [predecessor], [], repaired=repaired)[0] == limit


@pytest.mark.parametrize(("line_by", "safe"), [(2.6, True), (2.4, False)])
def test_going_first_may_also_need_it_over_the_line_in_time(line_by, safe):
    occupation = other_at(-80.0, 20.0)
    occupation.line_by = line_by
    assert is_safe(Motion(CAR, -50.0, 20.0), 20.0, [occupation]) == safe


@pytest.mark.parametrize("euler", [False, True])
@pytest.mark.parametrize(("speed", "next_speed"), [(10.0, 6.0), (6.0, 9.0)])
def test_an_arrival_within_the_step_is_never_taken_for_later_than_it_is(euler, speed, next_speed):
    ego = Motion(Dynamics(5.0, 3.0, 4.0, 20.0, 1.0, euler), 0.0, speed)
    halfway = 0.5 * next_speed if euler else 0.5 * speed + (next_speed - speed) / 8
    assert 0.3 < arrival(ego, next_speed, halfway) <= 0.5
    assert arrival(ego, next_speed, -1.0) == 0.0


def test_lines_11_12_slow_early_for_a_vehicle_that_may_be_in_the_way():
    ego = Motion(CAR, -150.0, 20.0)
    assert algorithm_2(ego, 0.0, [], [other_at(-150.0, 20.0)])[0] < 20.0
    assert algorithm_2(ego, 0.0, [], [other_at(-180.0, 20.0)])[0] == 20.0


EXIT = 2.4  # [s] when the other vehicle leaves the zone under full braking
START = -44.76  # [m] the ego, at 18.2 m/s


def encounter(decide):
    """The violations and the ego's cost, when the other vehicle brakes all the way through the zone."""
    ego, other = Motion(CAR, START, 18.2), Motion(CAR, 10.0 - 20.0 * EXIT + 2.0 * EXIT**2, 20.0)
    paths = Track(0, 5.0, 5.0, True), Track(1, 5.0, 5.0, False)
    for index in range(60):
        speeds = decide(index, ego, [other_at(other.position, other.speed)]), CAR.slowest_next(other.speed)
        for motion, path, speed in zip((ego, other), paths, speeds, strict=True):
            path.record(index * 0.1, motion.position, motion.speed, speed, 0.1)
            motion.position, motion.speed = motion.position + CAR.advance(motion.speed, speed), speed
    return violations(list(paths)), CAR.cost(6.0, ego.position - START, ego.speed)


def test_theorem_2_fails_as_printed_when_sigma_star_commits_slowly():
    def cruise_then_accelerate(index, ego, occupations):
        return ego.speed if index < 15 else CAR.fastest_next(ego.position, ego.speed)

    def mended(index, ego, occupations):
        return algorithm_2(ego, 0.0, [], occupations)[0]

    def as_printed(index, ego, occupations):
        return (mended if ego.stop_position() > 0 else cruise_then_accelerate)(index, ego, occupations)

    least = 20.0 * EXIT + START  # at the line at full speed just as the other leaves
    assert encounter(cruise_then_accelerate) == (0, pytest.approx(least))  # so it is a sigma*
    assert encounter(as_printed)[0] == 1
    assert encounter(mended)[0] == 0
