from itertools import combinations
from random import Random

import pytest

from sumo_coop.policy.long_horizon import order_problem
from sumo_coop.policy.long_horizon.algorithm_1 import algorithm_1, period_speed
from sumo_coop.policy.long_horizon.order_problem import Job
from sumo_coop.policy.motion.kinematics import INF

SPEED, SLOWDOWN, PERIOD = 20.0, 1.0, 2.0
SPACING = 14.33  # l + delta [m]


def job(time, road, zones):
    made = Job(time, road, [(SPACING + (zones[road] if later != road else 0)) / SPEED for later in range(len(zones))])
    made.centre = zones[road] / 2 / SPEED
    return made


def traffic(seed, count=12, span=9.0):
    random = Random(seed)
    zones = [random.uniform(3, 25) for _ in range(random.randint(2, 5))]
    roads = [[] for _ in zones]
    for time in sorted(random.uniform(0, span) for _ in range(count)):
        road = random.randrange(len(zones))
        roads[road].append(job(time, road, zones))
    return roads


def places(roads):
    return [(road, place) for road, jobs in enumerate(roads) for place in range(len(jobs))]


def converge(roads, window):
    """Follow Algorithm 1 until nobody slows."""
    for _ in range(400):
        slots = {(road, place): algorithm_1(roads, road, place, window) for road, place in places(roads)}
        lost = 0.0
        for (road, place), slot in slots.items():
            ego = roads[road][place]
            loss = PERIOD * (1 - period_speed(SPEED, SLOWDOWN, PERIOD, slot - ego.earliest) / SPEED)
            ego.earliest += loss
            lost += loss
        if lost < 1e-9:
            return
    pytest.fail("no convergence")


def separated(roads):
    ordered = sorted((one for jobs in roads for one in jobs), key=lambda one: one.earliest)
    return all(
        late.earliest >= early.earliest + early.gaps[late.kind] - 1e-5 for early, late in combinations(ordered, 2)
    )


@pytest.mark.parametrize("seed", range(15))
def test_theorem_1_all_end_up_separated_at_full_speed(seed):
    roads = traffic(seed)
    assert not separated(roads)
    converge(roads, window=2 + seed % 5)
    assert separated(roads)
    assert all(jobs == sorted(jobs, key=lambda one: one.earliest) for jobs in roads)


@pytest.mark.parametrize("window", [1, 2])
def test_theorem_1_fails_as_printed_for_a_window_of_one(window):
    roads = [[job(0.0, 0, (5, 5))], [job(0.1, 1, (5, 5))]]
    converge(roads, window)
    assert separated(roads) == (window > 1)


def test_theorem_1_needs_no_perturbation_as_ties_go_by_road():
    roads = [[job(0.0, road, (5, 5, 5)) for _ in range(2)] for road in range(3)]
    converge(roads, window=4)
    assert separated(roads)


def lemma_1_holds(seed, spread):
    """Vehicles `spread` times their separation apart, and the ego behind the last of them by the zones' middles."""
    random = Random(seed)
    zones = [random.uniform(3, 25) for _ in range(3)]
    roads, last = [[], [], []], None
    for _ in range(random.randint(1, 5)):
        road = random.randrange(3)
        last = job(last.earliest + last.gaps[road] * spread * random.uniform(1, 1.3) if last else 0.0, road, zones)
        roads[road].append(last)
    road = random.randrange(3)
    ego = job(0.0, road, zones)
    ego.earliest = last.earliest + last.centre - ego.centre + random.uniform(0.001, 2)
    roads[road].append(ego)
    expected = pytest.approx(max(last.earliest + last.gaps[road], ego.earliest))
    through_algorithm = algorithm_1(roads, road, len(roads[road]) - 1, 6)
    order_problem.solve(roads, [-INF] * 3)
    return ego.slot == expected and through_algorithm == expected


def test_lemma_1_the_ego_lines_up_behind_separated_vehicles():
    assert all(lemma_1_holds(seed, spread=1.0) for seed in range(300))
    assert not all(lemma_1_holds(seed, spread=0.5) for seed in range(300))


def test_lemma_1_fails_as_printed_when_the_bound_is_p_and_not_capital_p():
    """The ego has overtaken its leader, which a window of two leaves out."""
    leader, ego, other = job(0.0, 0, (5, 5)), job(-0.5, 0, (5, 5)), job(0.1, 1, (5, 5))
    lemma = pytest.approx(other.earliest + other.gaps[0])
    assert algorithm_1([[leader, ego], [other]], 0, 1, 2) == lemma
    order_problem.solve([[ego], [other]], [-INF, -INF])
    assert ego.slot != lemma


def test_the_problem_holds_the_nearest_vehicles_ahead():
    """The paper says "roughly", as line 2 can stop short. With every vehicle in reach it is exact."""
    for seed in range(40):
        roads, window = traffic(seed, count=6, span=4.0), 2 + seed % 4
        spaced = {}
        for jobs in roads:
            for leader, one in zip([None, *jobs], jobs, strict=False):
                spaced[one] = max(one.earliest, spaced[leader] + leader.gaps[one.kind] if leader else -INF)
        ranked = sorted(spaced, key=lambda one: spaced[one] + one.centre)
        for road, place in places(roads):
            nearest = ranked[: ranked.index(roads[road][place]) + 1][-window:]
            lanes = [[Job(spaced[one], one.kind, one.gaps) for one in jobs if one in nearest] for jobs in roads]
            order_problem.solve(lanes, [-INF] * len(roads))
            assert algorithm_1(roads, road, place, window) == pytest.approx(lanes[road][-1].slot)


def test_the_shared_jobs_keep_their_times_and_slots():
    roads = traffic(1)
    before = [(one.earliest, one.slot) for jobs in roads for one in jobs]
    assert any(algorithm_1(roads, road, place, 6) > roads[road][place].earliest for road, place in places(roads))
    assert [(one.earliest, one.slot) for jobs in roads for one in jobs] == before


def test_enough_lateness_changes_no_speed():
    most, spared = PERIOD * SLOWDOWN / SPEED, 0
    for seed in range(20):
        roads = traffic(seed)
        for road, place in places(roads):
            full, short = (algorithm_1(roads, road, place, 6, "dp", enough) for enough in (INF, most))
            earliest = roads[road][place].earliest
            assert min(full - earliest, most) == pytest.approx(min(short - earliest, most))
            spared += short < full
    assert spared


@pytest.mark.parametrize("solver", ["dp", "pulp"])
def test_empty_roads_and_kinds_that_never_meet(solver):
    gaps = [[1.0, 1.0, -INF], [1.0, 1.0, 2.0], [-INF, 2.0, 1.0]]
    roads = [[], [Job(0.0, 1, gaps[1]), Job(2.1, 0, gaps[0])], [Job(2.2, 2, gaps[2]), Job(2.3, 2, gaps[2])]]
    assert algorithm_1(roads, 2, 0, 4, solver) == pytest.approx(2.2)
    assert algorithm_1(roads, 2, 1, 4, solver) == pytest.approx(3.2)


@pytest.mark.parametrize(
    ("slowdown", "lateness", "speed"), [(1, 0, 20), (1, -1, 20), (1, 0.05, 19.5), (1, 9, 19), (30, 9, 0)]
)
def test_line_15(slowdown, lateness, speed):
    assert period_speed(20.0, float(slowdown), 2.0, float(lateness)) == pytest.approx(speed)
