"""The verdict on incidents, safety margins and comfort."""

from collections.abc import Iterator

from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import INCIDENTS, SHORT_PET, SHORT_TTC
from sumo_coop.evaluation.statistics.wording import counted, listed, number
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.evaluation.verdict.finding import Finding, what_would_settle


def incidents(comparison: Comparison) -> Iterator[Finding]:
    cases, plain = comparison.cooperative_cases(), comparison.plain_name
    worse = {name: _more_often(comparison, figure) for figure, name in INCIDENTS.items()}
    for name, where in worse.items():
        if where:
            yield Finding("bad", f"More {name} than in {plain}, {_summed(comparison)}: {listed(where)}.")
    if any(map(comparison.paired_seeds, cases)) and not any(worse.values()):
        text = f"No policy had more collisions, overlaps, teleports or hard braking than {plain}, at any share"
        yield Finding("good", f"{text}, {_summed(comparison)}.")
    runs = counted(sum(len(comparison.seeds(case)) for case in cases), "run")
    for figure in ("collisions", "overlaps"):
        if count := sum(comparison.total(case, figure, "cooperative") for case in cases):
            usual = sum(comparison.contrast(case, figure, "cooperative").baseline.total for case in cases)
            yield Finding(
                "bad",
                f"Summed over every policy, share, demand and seed ({runs}), {INCIDENTS[figure]} that involve a "
                f"cooperative vehicle: {count:.0f}. The same vehicles have {usual:.0f} in {plain}, "
                "counted once beside each of those runs.",
            )


def margins(comparison: Comparison) -> Iterator[Finding]:
    plain = comparison.plain_name
    for figure, what in (
        ("pet_short", f"cross less than {SHORT_PET:g} s apart"),
        ("ttc_short", f"close in to a time to collision under {SHORT_TTC:g} s"),
    ):
        if where := _more_often(comparison, figure):
            yield Finding("neutral", f"More pairs {what} than in {plain}, {_summed(comparison)}: {listed(where, 2)}.")
    for figure, what, unit in (("acceleration_rms", "acceleration", "m/s²"), ("jerk_rms", "jerk", "m/s³")):
        contrasts = {case: comparison.contrast(case, figure) for case in comparison.cooperative_cases()}
        if rougher := [
            f"{comparison.full_label(case)} ({number(one.own.mean)} against {number(one.baseline.mean)} {unit})"
            for case, one in contrasts.items()
            if one.sign > 0
        ]:
            yield Finding("neutral", f"Rides have clearly more {what} than in {plain}: {listed(rougher, 2)}.")


def _summed(comparison: Comparison) -> str:
    seeds = len(comparison.plan.seeds)
    return "over the whole network" + (f" and summed over {seeds} seeds" if seeds > 1 else " on one seed")


def _more_often(comparison: Comparison, figure: str) -> list[str]:
    """Every case with a larger count than plain SUMO's, however unsure, the largest excess first."""
    excess = {case: comparison.contrast(case, figure).difference.mean for case in comparison.cooperative_cases()}
    worse = sorted((case for case in excess if excess[case] > 0), key=lambda case: -excess[case])
    return [f"{comparison.full_label(case)} ({_counts(comparison, case, figure)})" for case in worse]


def _counts(comparison: Comparison, case: Case, figure: str) -> str:
    contrast, involved = comparison.contrast(case, figure), comparison.contrast(case, figure, "cooperative").own.total
    text = f"{contrast.own.total:.0f} against {contrast.baseline.total:.0f}"
    if contrast.own.samples < len(comparison.plan.seeds):
        text += f" on the {counted(contrast.own.samples, 'seed')} that finished"
    part = "none" if not involved else "all" if round(involved) == round(contrast.own.total) > 1 else f"{involved:.0f}"
    text += f", {part} involving a cooperative vehicle"
    return text if contrast.sign else f"{text}; may be chance: {what_would_settle(contrast.difference)}"
