from sumo_coop import Settings
from sumo_coop.evaluation.report.junction_tables import junction_tables
from sumo_coop.evaluation.report.selection import policy_views
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.evaluation.sweep.plan import make_plan
from sumo_coop.evaluation.verdict.answer import answer
from sumo_coop.evaluation.verdict.verdict import verdict

PLAIN, COOPERATIVE = Case("plain", 0, 1), Case("two-stage", 1, 1)


def turn(approach, delay):
    figures = {"vehicles": 1, "total_delay": delay, "queue_p95": 0, "approach_queue_p95": 0, "signal": False}
    return {"junction": "C", "approach": approach, "turn": "left", **figures}


def record(delay, overlaps=0, scheduled=1, arrival=50, jerk=1, side_road=0, broken=0):
    trip = {
        "id": "a",
        "type": "car",
        "waiting": 0,
        "motor": True,
        "due": 0,
        "arrival": arrival,
        "delay": delay,
        "cost": 0,
        "stops": 0,
        "fuel": 1,
        "co2": 3,
        "acceleration": 1,
        "jerk": jerk,
    }
    counts = {"scheduled_crossings": scheduled, "native_crossings": 0, "native_reasons": {}, "junctions": {}}
    counts |= {"broken_promises": broken, "deadlocks": 0, "mispredictions": 0, "missed_gaps": 0}
    return {
        "warmup": 0,
        "start": 0,
        "end": 60,
        "random_flows": None,
        "bins": [],
        "summary": {"seed": 1, "controller": None, "messages": 0, "notices": [], **counts},
        "trips": [trip],
        "overlaps": [{"junction": "C", "vehicles": ["a", "b"]}] * overlaps,
        **{name: [] for name in ("collisions", "encroachments", "closings", "conflicts", "teleports", "hard_braking")},
        "approaches": [turn("WC", delay - side_road), turn("SC", delay + side_road)],
        "junctions": {"C": {"passages": 2, "total_delay": 2 * delay}},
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
    delay, lowest, _, safety = sentences([10, 50, 90], [5, 45.1, 84.9])
    assert "beats plain SUMO" in lowest and "two-stage, 100% (-5.0 ± 0.25 s)" in lowest
    assert "mean delay falls by 10%" in delay
    assert safety.startswith("No policy had more")


def test_a_loss_is_called_one():
    assert "mean delay rises" in sentences([10, 20, 30], [15, 25.1, 34.9])[0]


def test_an_interval_that_includes_zero_is_no_gain():
    delay, lowest, _ = sentences([30, 30, 30], [5, 35, 10])
    assert "no clear change" in delay and "about 14 seeds would settle it" in delay
    assert "two-stage, none" in lowest


def test_one_seed_claims_nothing():
    assert "cannot tell an effect from chance" in sentences([30], [5])[0]


def test_a_broken_promise_comes_before_the_gain():
    warning, *_ = sentences([30, 30], [5, 5.1], broken=2)
    assert warning.startswith("Cooperative vehicles came too close: two-stage at 100% (2 pairs)")


def test_failures_and_a_single_new_overlap_come_before_the_gain():
    failure, overlap, involved, gain, *_ = sentences([900, 30, 30, 30], [None, 5, 5.1, 4.9], overlaps=1)
    assert "1 of 8 runs failed" in failure
    assert "More body overlaps" in overlap and "summed over 4 seeds" in overlap
    assert "1 against 0 on the 3 seeds that finished, 1 involving a cooperative vehicle; may be chance" in overlap
    assert "(3 runs)" in involved and "cooperative vehicle: 1. The same vehicles have 0" in involved
    assert "5.0 s against 30.0 s" in gain


def test_unfinished_trips_are_warned_of_first():
    assert "unfinished: two-stage at 100% (50%)" in sentences([30, 30], [5, 5], arrival=None)[0]


def test_each_baseline_is_beaten_from_a_share_of_its_own():
    delays = {("plain", 0): 40, ("signal", 0): 20, ("tuned-signal", 0): 2}
    delays |= {("two-stage", share): delay for share, delay in ((0.25, 30), (0.5, 10), (1, 25))}
    plan = make_plan([0.25, 0.5, 1], ["two-stage"], 2, [1], ["signal", "tuned-signal"], 0, Settings())
    records = {(case, seed): record(delays[case[:2]] + seed) for case in plan.cases() for seed in plan.seeds}
    found = [text for _, text in verdict(Comparison(plan, records, {}, signals_off=True)) if "Lowest share" in text]
    assert [text.partition(": ")[2] for text in found] == [
        "for two-stage, 25% (-10.0 ± 0.0 s).",
        "for two-stage, 50% (-10.0 ± 0.0 s; but not 100%).",
        "for two-stage, none (+8.0 ± 0.0 s at 50%).",
    ]
    assert "plain SUMO (signals off)" in found[0] and "the tuned signal" in found[2]


def test_a_policy_that_never_acted_is_exposed():
    assert "None of the cooperative vehicles' crossings" in sentences([30], [30], scheduled=0)[-1]


def study(cases, policies, shares, baselines, **about):
    """Two seeds, with the arguments of `record` for each control and share."""
    plan = make_plan(shares, policies, 2, [1], baselines, 0, Settings())
    records = {(case, seed): record(**cases[case[:2]]) for case in plan.cases() for seed in plan.seeds}
    return Comparison(plan, records, {}, **about)


def test_a_replaced_signal_is_what_the_answer_and_safety_are_held_against():
    cases = {
        ("plain", 0): {"delay": 60, "overlaps": 3},
        ("original", 0): {"delay": 20},
        ("fifo", 0.25): {"delay": 50},
        ("fifo", 0.5): {"delay": 40},
        ("two-stage", 0.25): {"delay": 30, "overlaps": 1},
        ("two-stage", 0.5): {"delay": 14, "side_road": 10},
    }
    comparison = study(cases, ["fifo", "two-stage"], [0.25, 0.5], ["original"], signals_off=True, named=["C"])
    named, best, shares, payer, safety = (text for _, text in answer(comparison))
    assert named.startswith(
        "At junction C, two-stage beats the original signals from 50%; at 50%, its delay there is 14.0 s"
    )
    assert best.endswith("network: two-stage at 50%, with 14.0 s; next is the original signals, 20.0 s.")
    assert shares.endswith("two-stage beats the original signals from 50%, and plain SUMO (signals off) from 25%.")
    assert payer == "Who pays at 50%, against the original signals: traffic turning left from SC (+4.0 s)."
    assert safety == "Safety: two-stage had more body overlaps (2 against 0 at 25%) than the original signals."
    first, _, there, *rest = (text for _, text in verdict(comparison))
    assert first.startswith("At junction C, delay per vehicle is 20.0 s") and "With two-stage" in first
    assert there.startswith("At junction C, two-stage had more body overlaps (2 against 0 at 25%)")
    assert [text.partition(",")[0] for text in rest if text.startswith("More")] == [
        "More body overlaps than with the original signals"
    ]


def test_what_removing_the_signal_gains_is_not_credited_to_cooperation():
    delays = {("plain", 0): 8, ("original", 0): 20, ("fifo", 0.25): 9, ("fifo", 1): 6}
    cases = {case: {"delay": delay} for case, delay in delays.items()}
    comparison = study(cases, ["fifo"], [0.25, 1], ["original"], signals_off=True, named=["C"])
    named, _, shares, payer, _ = (text for _, text in answer(comparison))
    removal = "switching the signals off lowers delay from 20.0 s to 8.0 s without any cooperation"
    assert named.startswith(f"At junction C, {removal}; fifo beats that at 100%") and "against 8.0 s" in named
    assert shares == f"In mean delay, {removal}; fifo beats plain SUMO (signals off) at 100%."
    assert payer.startswith("Who pays at 100%")
    text = " ".join(text for _, text in verdict(comparison))
    assert "fifo at 100%: mean delay falls by 25%" in text and "fifo at 25%: mean delay rises" in text
    assert "at 100%, a change of -2.0" in text and "for fifo, 0% (switching the signals off is enough)" in text


def test_a_baseline_that_wins_is_named_as_the_best():
    cases = {("plain", 0): {"delay": 9}, ("signal", 0): {"delay": 5}, ("fifo", 1): {"delay": 7}}
    best, shares, *_ = answer(study(cases, ["fifo"], [1], ["signal"]))
    assert best == (
        "bad",
        "Best in mean delay: the actuated signal, with 5.0 s; the best policy is fifo at 100%, 7.0 s.",
    )
    assert shares.text.endswith("beats plain SUMO at 100%; it does not beat the actuated signal.")


def test_numbers_that_clearly_differ_are_written_differently():
    cases = {("plain", 0): {"delay": 9, "jerk": 1.08}, ("fifo", 1): {"delay": 9.01, "jerk": 1.12}}
    text = " ".join(text for _, text in verdict(study(cases, ["fifo"], [1], [])))
    assert "(1.12 against 1.08 m/s³)" in text and "rises by under 1%, 9.01 s against 9.00 s" in text


def test_every_share_is_in_the_tables_of_level_of_service():
    shares = [0.1, 0.25, 0.4, 0.5, 0.75, 1]
    cases = {("plain", 0): {"delay": 9}} | {("fifo", share): {"delay": 5} for share in shares}
    comparison = study(cases, ["fifo"], shares, [])
    tables = junction_tables(comparison, policy_views(comparison)[0])
    for name in ("levels", "approaches"):
        assert tables[name].header[-6:] == [f"fifo at {share:.0%}" for share in shares]
