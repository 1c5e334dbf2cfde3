from dataclasses import replace
from random import Random
from statistics import fmean

import pytest

from sumo_coop.errors import InputError
from sumo_coop.pointmass.arrivals import Arrival
from sumo_coop.pointmass.scene import Scene
from sumo_coop.pointmass.world import simulate
from sumo_coop.policy.horizons import theorem_2_length
from sumo_coop.settings import Settings

BOUND = theorem_2_length(20.0, 3.0, 4.0, 5.0, 5.0)
HOSTILE = Scene(coop_rate=0.25, non_coop_rate=0.12, span=120.0, driver="adversary", observation_loss=0.5)


@pytest.mark.parametrize("policy", ["paper", "fifo-repaired", "two-stage", "minimax"])
@pytest.mark.parametrize("driver", ["constant", "random", "adversary"])
def test_theorem_2_both_conditions_hold_with_b_at_its_bound(policy, driver):
    for seed, staleness in enumerate((0.0, 2.0)):
        settings = Settings(policy=policy, long_horizon=100, short_horizon=BOUND, observation_delay=staleness)
        outcome = simulate(replace(HOSTILE, driver=driver), settings, seed)
        assert len(outcome.costs) > 15
        assert outcome.violations == 0


def test_theorem_2_fails_against_drivers_beyond_the_assumed_limits():
    scene, settings = replace(HOSTILE, driver_power=2.0), Settings(policy="fifo", short_horizon=BOUND)
    assert any(simulate(scene, settings, seed).violations for seed in range(5))


@pytest.mark.parametrize(("length", "safe"), [(55, True), (45, False)])
def test_theorem_2_needs_room_to_stop_but_with_short_steps_no_more(length, safe):
    outcome = simulate(replace(HOSTILE, coop_rate=0.5), Settings(policy="fifo", short_horizon=length), 1)
    assert (outcome.violations == 0) == safe


def column(scene, margin, seed):
    """Vehicles on random roads, each l + `margin`, and d_r where the road changes, behind the last."""
    random, gaps = Random(seed), scene.gaps(margin)
    arrivals = [Arrival(random.random(), 0)]
    for _ in range(12):
        road = random.randrange(len(gaps))
        arrivals.append(Arrival(arrivals[-1].due + gaps[arrivals[-1].road][road], road))
    return arrivals


@pytest.mark.parametrize("delay", [0.0, 0.1, 0.5])
@pytest.mark.parametrize("zones", [(5.0, 5.0, 5.0), (3.0, 20.0, 8.0, 12.0)])
def test_theorem_3_nobody_slows_at_delta_star_and_someone_does_below_it(delay, zones):
    scene = Scene(zones=zones)

    def worst(policy, share):
        arrivals = column(scene, share * scene.margin(delay), seed=len(zones))
        return max(simulate(scene, Settings(policy=policy, long_horizon=0, message_delay=delay), 0, arrivals).costs)

    assert worst("paper", 1.0) < 1e-6 < worst("paper", 0.8)
    assert worst("paper-repaired", 1.0) < 1e-6
    if delay <= 0.1:  # with later messages, delta* is wide enough even for plain minimax
        assert worst("minimax", 1.0) > 1.0


def test_delta_star_at_the_papers_values():
    assert Scene().margin(0.1) == pytest.approx(9.33, abs=0.005)


def test_algorithm_1_separates_a_pair_that_algorithm_2_alone_overbrakes():
    pair = [Arrival(0.0, 0), Arrival(0.05, 1)]
    fifo, paper = (simulate(Scene(), Settings(policy=policy), 0, pair) for policy in ("fifo", "paper"))
    assert paper.costs == pytest.approx([0.0, 18.33], abs=0.01)
    assert fifo.order_costs == pytest.approx(paper.costs, abs=1e-6)
    assert fifo.costs[1] > paper.costs[1] + 2


def test_algorithm_2_releases_a_standing_queue_at_under_half_a_vehicle_a_second():
    """All have stopped at one spot, and each waits until its predecessor has driven l + d_r from rest."""
    costs = simulate(Scene(), Settings(policy="fifo"), 0, [Arrival(0.0, index % 2) for index in range(12)]).costs
    assert (costs[-1] - costs[-2]) / 20 == pytest.approx((2 * 10 / 3) ** 0.5, abs=0.15)


def test_repaired_it_releases_them_at_the_separation_of_theorem_3():
    arrivals = [Arrival(0.0, index % 2) for index in range(12)]
    outcome = simulate(Scene(), Settings(policy="fifo-repaired"), 0, arrivals)
    assert outcome.violations == 0
    assert outcome.costs[-1] / 11 == pytest.approx(10 + Scene().margin(0.1), rel=0.1)


def test_a_close_pair_crosses_safely_with_less_than_delta_star_unless_the_plan_opens_it():
    def margin(policy, factor=1.0):
        outcome = simulate(Scene(margin_factor=factor), Settings(policy=policy), 0, [Arrival(0.0, 0), Arrival(0.5, 1)])
        assert outcome.violations == 0
        return outcome.costs[1]

    assert margin("fifo-repaired") < margin("two-stage", 0.5) < margin("two-stage") == pytest.approx(9.33, abs=0.1)


def test_two_stage_beats_arrival_order_and_the_paper_and_loses_nothing_close_to_the_junction():
    runs = {
        policy: [simulate(Scene(span=200.0), Settings(policy=policy, window=6), seed) for seed in (1, 2)]
        for policy in ("fifo", "paper", "two-stage")
    }
    cost = {policy: fmean(fmean(run.costs) for run in runs[policy]) for policy in runs}
    order = {policy: fmean(fmean(run.order_costs) for run in runs[policy]) for policy in runs}
    assert cost["two-stage"] < 0.65 * order["fifo"]
    assert cost["two-stage"] < order["paper"] < order["fifo"]
    assert cost["two-stage"] == pytest.approx(order["two-stage"], rel=0.01)


def test_max_wait_lets_a_lone_vehicle_through_an_endless_platoon():
    arrivals = sorted([Arrival(3.1, 1), *(Arrival(0.72 * index, 0) for index in range(70))])

    def worst_wait(max_wait):
        return max(simulate(Scene(), Settings(max_wait=max_wait), 0, arrivals).costs) / 20

    assert worst_wait(5) <= 5.1 < 15 < worst_wait(3600)


def test_two_stage_drains_after_being_held_up_close_to_the_short_horizon():
    scene = Scene(coop_rate=1.0, non_coop_rate=0.15, span=60.0, driver="adversary")
    outcome = simulate(scene, Settings(), 1)
    assert outcome.violations == 0
    assert max(outcome.order_costs) > 400


def test_a_seed_repeats_and_no_demand_is_no_error():
    scene, settings = replace(HOSTILE, span=40.0), Settings(policy="fifo")
    assert simulate(scene, settings, 1) == simulate(scene, settings, 1) != simulate(scene, settings, 2)
    assert simulate(Scene(coop_rate=0.0), settings, 1).costs == []


def test_what_it_cannot_run_is_named():
    with pytest.raises(InputError, match="following"):
        simulate(Scene(), Settings(policy="following"), 1)
    with pytest.raises(InputError, match="did you mean 'random'"):
        simulate(replace(HOSTILE, driver="randon"), Settings(), 1)
