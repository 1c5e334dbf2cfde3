import pytest

from sumo_coop.evaluation.statistics.metrics import figures

ROUTE = 'from="WC" to="CE"'


@pytest.mark.parametrize(
    ("routes", "options", "warmup", "seconds"),
    [
        (f'<flow id="f" {ROUTE} end="30" period="exp(0.2)"/>', {}, 0, 30),
        (f'<flow id="f" {ROUTE} begin="0:01:00" end="0:01:40" probability="0.2"/>', {}, 70, 30),
        (f'<interval begin="10" end="40"><flow id="f" {ROUTE} period="exp(0.2)"/></interval>', {}, 0, 30),
        (f'<flow id="f" {ROUTE} period="exp(0.2)"/>', {"begin": 20, "end": 50}, 0, 30),
        (f'<flow id="f" {ROUTE} end="30" period="exp(0.2)"/><trip id="late" {ROUTE} depart="45"/>', {}, 0, 45),
        (f'<flow id="f" {ROUTE} begin="100" end="130" period="5"/>', {}, 0, 30),
    ],
    ids=["poisson", "warm-up", "interval", "endless", "a later trip", "even"],
)
def test_demand_is_taken_over_the_time_that_the_flows_run(crossroads, measured, routes, options, warmup, seconds):
    found = figures(measured(crossroads(routes, options), warmup=warmup), "all", 0)
    assert found["demand"] == pytest.approx(3600 * found["vehicles"] / seconds) and found["vehicles"]
