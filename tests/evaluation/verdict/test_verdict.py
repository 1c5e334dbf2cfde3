from sumo_coop import Controller, Settings
from sumo_coop.evaluation.cases import Case
from sumo_coop.evaluation.report.junction_tables import junction_tables
from sumo_coop.evaluation.report.selection import policy_views
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.sweep.plan import make_plan
from sumo_coop.evaluation.verdict.verdict import answer, verdict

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
    counts |= {"broken_promises": broken, "deadlocks": 0, "mispredictions": 0, "missed_gaps": 0, "red_crossings": 0}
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
    delay, standing, _, safety = sentences([10, 50, 90], [9, 45.1, 80.9])
    assert delay == "With two-stage, mean delay is 45.0 s at 100% (×0.90), against 50.0 s with plain SUMO."
    assert standing == "In mean delay, two-stage beats plain SUMO at 100%."
    assert "had no more collisions" in safety


def test_a_large_gain_is_clear_although_the_jam_that_it_ends_differs_from_seed_to_seed():
    assert "beats plain SUMO" in sentences([25, 50, 99], [1.6, 1.7, 1.8])[1]


def test_a_loss_is_called_one():
    assert "loses to plain SUMO" in sentences([10, 20, 30], [15, 30.1, 44.9])[1]


def test_an_interval_that_includes_one_is_no_gain():
    assert (
        "is ahead of plain SUMO at the largest share tested, but that may be chance (try "
        in sentences([30] * 3, [5, 35, 10])[1]
    )


def test_one_seed_is_named_as_the_ground():
    assert sentences([30], [5])[1].startswith("In mean delay on one seed")


def test_no_delay_at_all_has_no_ratio():
    delay, standing, *_ = sentences([0, 0], [3, 3])
    assert "×" not in delay and "loses to plain SUMO" in standing


def test_a_broken_promise_comes_before_the_gain():
    warning, *_ = sentences([30, 30], [5, 5.1], broken=2)
    assert warning.startswith("Cooperative vehicles came too close: two-stage at 100% (2 pairs)")


def test_failed_runs_are_left_out_with_their_pairs_and_a_single_new_overlap_is_named():
    failure, gain, *_, safety = sentences([900, 30, 30, 30], [None, 5, 5.1, 4.9], overlaps=1)
    assert "1 of 8 runs failed" in failure
    assert "more body overlaps (1 against 0 at 100%, may be chance)" in safety
    assert "5.0 s at 100%" in gain and "against 30.0 s" in gain


def test_unfinished_trips_are_warned_of_first():
    assert "unfinished: two-stage at 100% (50%)" in sentences([30, 30], [5, 5], arrival=None)[0]


def test_each_baseline_is_beaten_from_a_share_of_its_own():
    delays = {("plain", 0): 40, ("signal", 0): 20, ("tuned-signal", 0): 2}
    delays |= {("two-stage", share): delay for share, delay in ((0.25, 30), (0.5, 10), (1, 25))}
    plan = make_plan([0.25, 0.5, 1], ["two-stage"], 2, [1], ["signal", "tuned-signal"], 0, Settings())
    records = {(case, seed): record(delays[case[:2]] * seed) for case in plan.cases() for seed in plan.seeds}
    assert answer(Comparison(plan, records, {}, signals_off=True))[1].text == (
        "In mean delay, two-stage beats plain SUMO (signals off) from 25%, and the actuated signal at 50%; "
        "it loses to the actuated signal at 25% and 100%, and the tuned signal from 25%."
    )


def test_a_policy_that_never_acted_is_exposed():
    assert "None of the cooperative vehicles' crossings" in sentences([30], [30], scheduled=0)[0]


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
    named, delay, shares, payer, safety = (text for _, text in answer(comparison))
    assert named.startswith(
        "At junction C, two-stage beats the original signals at 50%; it loses to the original signals at 25%; "
        "at 50%, its delay there is 14.0 s"
    )
    assert delay.endswith("and 14.0 s at 50% (×0.70), against 20.0 s with the original signals.")
    assert "beats the original signals at 50%, and plain SUMO (signals off) and fifo from 25%" in shares
    assert (
        payer == "Who pays under two-stage at 50%, against the original signals: traffic turning left from SC (+4.0 s)."
    )
    assert safety == "Safety: two-stage had more body overlaps (2 against 0 at 25%) than the original signals."
    texts = [text for _, text in verdict(comparison)]
    assert texts[0].startswith("At junction C, fifo loses to the original signals from 25%")
    assert (
        "Safety: two-stage had no more collisions, overlaps, teleports or hard braking than plain SUMO (signals off)."
        in texts
    )


def test_what_removing_the_signal_gains_is_not_credited_to_cooperation():
    delays = {("plain", 0): 8, ("original", 0): 20, ("fifo", 0.25): 9, ("fifo", 1): 6}
    cases = {case: {"delay": delay} for case, delay in delays.items()}
    comparison = study(cases, ["fifo"], [0.25, 1], ["original"], signals_off=True, named=["C"])
    named, delay, shares, payer, _ = (text for _, text in answer(comparison))
    removal = "switching the signals off lowers delay from 20.0 s to 8.0 s without any cooperation"
    assert (
        named.startswith(f"At junction C, {removal}; fifo beats plain SUMO (signals off) at 100%")
        and "against 8.0 s" in named
    )
    assert shares.startswith(f"In mean delay, {removal}; fifo beats plain SUMO (signals off) at 100%; it loses")
    assert payer.startswith("Who pays under fifo at 100%")
    assert "6.0 s at 100% (×0.75), against 8.0 s" in delay


def test_the_answer_is_about_the_users_controller_against_each_opponent_at_each_share():
    class Mine(Controller):
        pass

    delays = {("plain", 0): 40, ("signal", 0): 5}
    for name, own in {"fifo": (30, 2), "Mine": (20, 10), "two-stage": (9, 1)}.items():
        delays |= {(name, 0.5): own[0], (name, 1): own[1]}
    cases = {case: {"delay": delay} for case, delay in delays.items()}
    delay, standing, *_ = answer(study(cases, ["fifo", Mine, "two-stage"], [0.5, 1], ["signal"]))
    assert delay.text.startswith("With Mine, mean delay is 20.0 s at 50% (×0.50) and 10.0 s at 100% (×0.25)")
    assert standing.text == (
        "In mean delay, Mine beats plain SUMO from 50%, and fifo at 50%; "
        "it loses to the actuated signal and two-stage from 50%, and fifo at 100%."
    )


def test_numbers_that_clearly_differ_are_written_differently():
    cases = {("plain", 0): {"delay": 9, "jerk": 1.08}, ("fifo", 1): {"delay": 9.01, "jerk": 1.12}}
    text = " ".join(text for _, text in verdict(study(cases, ["fifo"], [1], [])))
    assert "clearly more jerk" in text and "9.01 s at 100% (×1.00), against 9.00 s" in text


def test_every_share_is_in_the_tables_of_level_of_service():
    shares = [0.1, 0.25, 0.4, 0.5, 0.75, 1]
    cases = {("plain", 0): {"delay": 9}} | {("fifo", share): {"delay": 5} for share in shares}
    comparison = study(cases, ["fifo"], shares, [])
    tables = junction_tables(comparison, policy_views(comparison)[0])
    for name in ("levels", "approaches"):
        assert tables[name].header[-6:] == [f"fifo at {share:.0%}" for share in shares]
