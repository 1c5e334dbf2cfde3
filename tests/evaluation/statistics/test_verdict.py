from sumo_coop import Settings
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.verdict import verdict
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.evaluation.sweep.plan import make_plan

PLAIN, COOPERATIVE = Case("plain", 0, 1), Case("two-stage", 1, 1)


def record(delay, overlaps=0, scheduled=1):
    trip = {
        "id": "a",
        "motor": True,
        "due": 0,
        "arrival": 50,
        "delay": delay,
        "cost": 0,
        "stops": 0,
        "fuel": 1,
        "co2": 3,
    }
    counts = {"scheduled_crossings": scheduled, "native_crossings": 0}
    return {
        "start": 0,
        "summary": {"seed": 1, "end": 60, "notices": [], **counts},
        "trips": [trip],
        "overlaps": [{"junction": "C", "vehicles": ["a", "b"]}] * overlaps,
        **{name: [] for name in ("collisions", "encroachments", "teleports", "hard_braking")},
        "junctions": {},
    }


def sentences(plain, cooperative, **last):
    """`None` stands for a failed run, and `last` goes to the last cooperative one."""
    records = {(PLAIN, seed): record(delay) for seed, delay in enumerate(plain, 1)}
    for seed, delay in enumerate(cooperative, 1):
        records[COOPERATIVE, seed] = delay and record(delay, **(last if seed == len(cooperative) else {}))
    plan = make_plan([1], ["two-stage"], len(plain), [1], [], 0, Settings())
    failures = {run: "it crashed" for run, one in records.items() if not one}
    return [text for _, text in verdict(Comparison(plan, {run: one for run, one in records.items() if one}, failures))]


def test_pairing_finds_a_small_gain_among_large_differences_between_seeds():
    delay, safety = sentences([10, 50, 90], [5, 45.1, 84.9])
    assert "mean delay falls by 10%" in delay
    assert safety.startswith("No policy had more")


def test_a_loss_is_called_one():
    assert "mean delay rises" in sentences([10, 20, 30], [15, 25.1, 34.9])[0]


def test_an_interval_that_includes_zero_is_no_gain():
    assert "no clear change" in sentences([30, 30, 30], [5, 35, 10])[0]


def test_one_seed_claims_nothing():
    assert "cannot tell an effect from chance" in sentences([30], [5])[0]


def test_failures_and_a_single_new_overlap_come_before_the_gain():
    failure, overlap, involved, gain, *rest = sentences([900, 30, 30, 30], [None, 5, 5.1, 4.9], overlaps=1)
    assert "1 of 8 runs failed" in failure
    assert "More body overlaps" in overlap
    assert "cooperative vehicle: 1; the same vehicles have 0" in involved
    assert "5.0 s against 30.0 s" in gain
    assert rest == []


def test_a_policy_that_never_acted_is_exposed():
    assert "None of the cooperative vehicles' crossings" in sentences([30], [30], scheduled=0)[-1]
