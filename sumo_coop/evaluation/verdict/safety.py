"""The verdict on incidents, safety margins and comfort: against plain SUMO, and against replaced signals."""

from collections.abc import Iterator

from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import INCIDENTS, SHORT_PET, SHORT_TTC
from sumo_coop.evaluation.statistics.wording import counted, listed, told_apart
from sumo_coop.evaluation.sweep.job import Case
from sumo_coop.evaluation.verdict.finding import Finding, what_would_settle


def incidents(comparison: Comparison) -> Iterator[Finding]:
    cases = comparison.cooperative_cases()
    for opponent in comparison.opponents:
        worse = {name: _more_often(comparison, figure, opponent) for figure, name in INCIDENTS.items()}
        other = comparison.name(opponent)
        for name, where in worse.items():
            if where:
                yield Finding("bad", f"More {name} than with {other}, {_summed(comparison)}: {listed(where)}.")
        if any(comparison.paired_seeds(case, opponent) for case in cases) and not any(worse.values()):
            text = f"No policy had more collisions, overlaps, teleports or hard braking than {other}, at any share"
            yield Finding("good", f"{text}, {_summed(comparison)}.")
    runs, reference = counted(sum(len(comparison.seeds(case)) for case in cases), "run"), comparison.reference
    for figure in ("collisions", "overlaps"):
        if count := sum(comparison.total(case, figure, "cooperative") for case in cases):
            usual = sum(comparison.contrast(case, figure, "cooperative", reference).baseline.total for case in cases)
            yield Finding(
                "bad",
                f"Summed over every policy, share, demand and seed ({runs}), {INCIDENTS[figure]} that involve a "
                f"cooperative vehicle: {count:.0f}. The same vehicles have {usual:.0f} with "
                f"{comparison.reference_name}, counted once beside each of those runs.",
            )


def margins(comparison: Comparison) -> Iterator[Finding]:
    for opponent in comparison.opponents:
        for figure, what in (
            ("pet_short", f"cross less than {SHORT_PET:g} s apart"),
            ("ttc_short", f"in one lane have a time to collision under {SHORT_TTC:g} s"),
            ("crossing_ttc_short", f"on crossing paths have a time to collision under {SHORT_TTC:g} s"),
        ):
            if where := _more_often(comparison, figure, opponent):
                than = f"than with {comparison.name(opponent)}, {_summed(comparison)}"
                yield Finding("neutral", f"More pairs of vehicles {what} {than}: {listed(where, 2)}.")


def comfort(comparison: Comparison) -> Iterator[Finding]:
    for figure, what, unit in (("acceleration_rms", "acceleration", "m/s²"), ("jerk_rms", "jerk", "m/s³")):
        rougher = []
        for case in comparison.cooperative_cases():
            contrast = comparison.contrast(case, figure, "all", comparison.reference)
            if contrast.sign > 0:
                own, usual = told_apart(contrast.own.mean, contrast.baseline.mean)
                rougher.append(f"{comparison.full_label(case)} ({own} against {usual} {unit})")
        if rougher:
            than = f"than with {comparison.reference_name}"
            yield Finding("neutral", f"Rides have clearly more {what} {than}: {listed(rougher, 2)}.")


def _summed(comparison: Comparison) -> str:
    seeds = len(comparison.plan.seeds)
    return "over the whole network" + (f" and summed over {seeds} seeds" if seeds > 1 else " on one seed")


def _more_often(comparison: Comparison, figure: str, opponent: str) -> list[str]:
    """Every case with a larger count than the opponent's, however unsure, the largest excess first."""
    cases = comparison.cooperative_cases()
    excess = {case: comparison.contrast(case, figure, "all", opponent).difference.mean for case in cases}
    worse = sorted((case for case in excess if excess[case] > 0), key=lambda case: -excess[case])
    return [f"{comparison.full_label(case)} ({_counts(comparison, case, figure, opponent)})" for case in worse]


def _counts(comparison: Comparison, case: Case, figure: str, opponent: str) -> str:
    contrast = comparison.contrast(case, figure, "all", opponent)
    involved = comparison.contrast(case, figure, "cooperative", opponent).own.total
    text = f"{contrast.own.total:.0f} against {contrast.baseline.total:.0f}"
    if contrast.own.samples < len(comparison.plan.seeds):
        text += f" on the {counted(contrast.own.samples, 'seed')} that finished"
    part = "none" if not involved else "all" if round(involved) == round(contrast.own.total) > 1 else f"{involved:.0f}"
    text += f", {part} involving a cooperative vehicle"
    return text if contrast.sign else f"{text}; may be chance: {what_would_settle(contrast.difference)}"
