import pytest

from sumo_coop import Settings
from sumo_coop.evaluation.cases import Case
from sumo_coop.evaluation.statistics.capacity import capacities
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.sweep.plan import make_plan
from sumo_coop.evaluation.verdict import verdict


def test_capacity_is_reached_only_where_the_demand_outgrows_it(crossroads, measured):
    config = crossroads('<flow id="f" from="SC" to="CN" end="240" vehsPerHour="600" departSpeed="max"/>', {"end": 240})
    records = {(Case("plain", 0, scale), 1): measured(config, scale=scale) for scale in (1, 6, 8)}

    def capacity(*scales):
        comparison = Comparison(make_plan([1], ["fifo"], 1, scales, [], 0, Settings()), records, {})
        assert [comparison.demand(scale) for scale in scales] == pytest.approx([600 * s for s in scales], rel=0.01)
        (found,) = capacities(comparison)
        return found.reached, found.flow.mean

    assert capacity(1) == (False, pytest.approx(600, rel=0.06))
    reached, flow = capacity(1, 6)
    assert reached and 1200 < flow < 2400
    assert capacity(8) == (True, pytest.approx(flow, rel=0.1))

    light, heavy = (records[Case("plain", 0, scale), 1] for scale in (1, 8))
    plan = make_plan([1], ["fifo", "following"], 1, [1], [], 0, Settings())
    only_the_last_jams = {(case, 1): heavy if case.policy == "following" else light for case in plan.cases()}
    (finding,) = verdict.capacity(Comparison(plan, only_the_last_jams, {}))
    assert "exceeded it: following at 100% " in finding.text and "Not reached by plain SUMO" in finding.text
