import pytest

from sumo_coop.pointmass.experiments import Case, Design, Sample, run_case
from sumo_coop.pointmass.findings import findings, sensitivity

DESIGN = Design(ordering_rates=(1.0,), long_horizons=(0, 600), windows=(6,), coop_rates=(1.0,), non_coop_rates=(0.1,))


def made_up(cost):
    cases = [*DESIGN.ordering(), *DESIGN.offline(), *DESIGN.short_horizon(), *DESIGN.sensitivity()]
    return {case: [Sample(cost(case), 0.0, 0.0, 1.0, 0)] * 2 for case in cases}


def test_a_verdict_that_changes_with_the_exit_horizon_cannot_be_judged():
    costs = {"paper": 15.0, "paper-repaired": 1.0}
    samples = made_up(lambda case: costs.get(case.policy, 10.0 * case.exit_horizon))
    verdicts = {found.claim: found.verdict for found in findings(DESIGN, samples) if found.figure == "driven_cost"}
    assert verdicts["Algorithm 2 beats minimax"] == "cannot be judged"
    assert verdicts["Algorithm 2 beats minimax (paper-repaired)"] == "holds"
    assert verdicts["two-stage beats paper-repaired"] == "fails"
    shown = [(horizon, found.gain, found.verdict) for horizon, found in sensitivity(DESIGN, samples)]
    assert shown[:3] == [(0.5, -10.0, "fails"), (1.0, -5.0, "fails"), (2.0, 5.0, "holds")]


@pytest.mark.parametrize("policy", ["paper", "paper-repaired", "minimax"])
def test_a_case_is_only_replaced_by_one_with_the_same_runs(policy):
    cases = [Case(policy, 1.0, exit_horizon=2.0)] + ([] if policy == "minimax" else [Case(policy, 1.0, long_horizon=0)])
    for case in cases:
        assert run_case(case.simplest(), 15.0, 1) == pytest.approx(run_case(case, 15.0, 1))
