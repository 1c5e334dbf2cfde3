from itertools import combinations, permutations
from random import Random

import pytest

from sumo_coop.policy.long_horizon import milp, order_problem
from sumo_coop.policy.long_horizon.order_problem import Job
from sumo_coop.policy.motion.kinematics import INF

GAPS = [[1.0, 2.0], [2.0, 1.0]]


def problem(seed, most=3):
    """Three lanes of four kinds, two of which never meet. Odd seeds have negative gaps, as offset zones give."""
    random = Random(seed)
    gaps = [[random.uniform(-0.4 if seed % 2 else 0.3, 1.5) for _ in range(4)] for _ in range(4)]
    gaps[0][2] = gaps[2][0] = -INF
    lanes = []
    for kinds in ((0, 1), (2,), (3,)):
        lanes.append([])
        for time in sorted(random.uniform(0, 4) for _ in range(random.randint(0, most))):
            kind = random.choice(kinds)
            job = Job(time, kind, gaps[kind])
            job.weight, job.deadline = random.choice((1.0, 1.0, 3.0)), random.choice((INF, time + 0.5))
            lanes[-1].append(job)
    return lanes, [random.uniform(-1, 1) for _ in range(4)]


def cost_of_every_order(lanes, ready):
    for order in set(permutations([index for index, lane in enumerate(lanes) for _ in lane])):
        queues, passed = [iter(lane) for lane in lanes], []
        for job in (next(queues[index]) for index in order):
            behind = [time + earlier.gaps[job.kind] for earlier, time in passed]
            passed.append((job, max(job.earliest, ready[job.kind], *behind)))
        yield sum(job.cost(time) for job, time in passed)


def assert_feasible(lanes, ready, cost):
    jobs = [(index, job) for index, lane in enumerate(lanes) for job in lane]
    assert sum(job.cost(job.slot) for _, job in jobs) == pytest.approx(cost)
    assert all(job.slot >= max(job.earliest, ready[job.kind]) for _, job in jobs)
    for (lane, one), (other_lane, other) in combinations(jobs, 2):
        after = other.slot >= one.slot + one.gaps[other.kind] - 1e-4
        assert after or (lane != other_lane and one.slot >= other.slot + other.gaps[one.kind] - 1e-4)


def test_the_programme_finds_the_best_of_all_orders():
    for seed in range(80):
        lanes, ready = problem(seed, most=3 if seed < 12 else 2)
        cost = order_problem.solve(lanes, ready)
        assert_feasible(lanes, ready, cost)
        assert cost == pytest.approx(min(cost_of_every_order(lanes, ready)), abs=1e-5)


@pytest.mark.parametrize("seed", range(24))
def test_pulp_finds_the_same_optimum(seed):
    lanes, ready = problem(seed)
    cost = milp.solve(lanes, ready)
    assert_feasible(lanes, ready, cost)
    assert cost == pytest.approx(order_problem.solve(lanes, ready), abs=1e-3)


def test_a_beam_is_feasible_and_a_wider_one_is_closer():
    excess = dict.fromkeys((1, 16), 0.0)
    for seed in range(60):
        lanes, ready = problem(seed, most=4)
        best = order_problem.solve(lanes, ready)
        for width in excess:
            cost = order_problem.solve(lanes, ready, width)
            assert_feasible(lanes, ready, cost)
            assert cost >= best - 1e-5
            excess[width] += cost - best
    assert excess[16] < 0.5 * excess[1]


@pytest.mark.parametrize("solve", [order_problem.solve, milp.solve])
def test_no_vehicles_cost_nothing(solve):
    assert solve([[], []], [0.0, 0.0]) == 0.0


def lone_vehicle_and_platoon():
    lone = Job(0.1, 1, GAPS[1])
    return lone, [[Job(float(time), 0, GAPS[0]) for time in range(5)], [lone]]


def test_a_platoon_stays_whole_unless_weight_or_a_deadline_says_otherwise():
    slots = []
    for weight, deadline in ((1.0, INF), (4.0, INF), (1.0, 3.0)):
        lone, lanes = lone_vehicle_and_platoon()
        lone.weight, lone.deadline = weight, deadline
        order_problem.solve(lanes, [-INF, -INF])
        slots.append(lone.slot)
    assert slots == [6.0, 0.1, 0.1]


def test_a_beam_does_not_delay_one_who_will_not_wait():
    lone, lanes = lone_vehicle_and_platoon()
    lone.will_not_wait = [True, False]
    order_problem.solve(lanes, [-INF, -INF], 4)
    assert lone.slot == lone.earliest


def test_two_who_insist_against_each_other_still_get_an_order():
    lanes = [[Job(0.0, kind, GAPS[kind])] for kind in range(2)]
    for (job,) in lanes:
        job.will_not_wait = [True, True]
    assert order_problem.solve(lanes, [-INF, -INF], 4) == 2.0


@pytest.mark.parametrize("solve", [order_problem.solve, milp.solve])
@pytest.mark.parametrize(("times", "slots"), [((0.5, 0.2), [3.0, 1.0]), ((0.2, 0.5), [1.0, 3.0])])
def test_arrival_order_wins_a_tie(solve, times, slots):
    lanes = [[Job(time, kind, GAPS[kind])] for kind, time in enumerate(times)]
    solve(lanes, [1.0, 1.0])
    assert [job.slot for (job,) in lanes] == pytest.approx(slots)
