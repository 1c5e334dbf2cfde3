"""The sentence on one policy's incidents and near misses, at every share and demand."""

from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.metrics import INCIDENTS, NEAR_MISSES
from sumo_coop.evaluation.statistics.wording import joined, percent
from sumo_coop.evaluation.verdict.finding import Finding


def safety(comparison: Comparison, policy: str, opponent: str) -> Finding:
    """Every rise in incidents counts, even one that may be chance. The counts are sums over the seeds."""
    cases = [case for case in comparison.cooperative_cases() if case.policy == policy]

    def excess(figure: str) -> str:
        contrasts = {case: comparison.contrast(case, figure, "all", opponent) for case in cases}
        worse = {case: one for case, one in contrasts.items() if one.difference.mean > 0}
        if not worse:
            return ""
        case, one = max(worse.items(), key=lambda item: item[1].difference.mean)
        demand = f", {comparison.demand_label(case.scale)}" if case.scale != comparison.plan.main_scale else ""
        chance = "" if any(one.sign for one in worse.values()) else ", may be chance"
        return f"{one.own.total:.0f} against {one.baseline.total:.0f} at {percent(case.share)}{demand}{chance}"

    def is_clearly_higher(figure: str) -> bool:
        return any(comparison.side(comparison.contrast(case, figure, "all", opponent)) > 0 for case in cases)

    worse = [f"{name} ({counts})" for figure, name in INCIDENTS.items() if (counts := excess(figure))]
    closer = [name for figure, name in NEAR_MISSES.items() if is_clearly_higher(figure)]
    had = f"more {joined(worse)}" if worse else "no more collisions, overlaps, teleports or hard braking"
    text = f"Safety: {policy} had {had} than {comparison.name(opponent)}"
    if closer:
        text += f", {'and' if worse else 'but'} more near misses ({joined(closer)})"
    if collisions := sum(comparison.total(case, "collisions") for case in cases):
        involved = sum(comparison.total(case, "collisions", "cooperative") for case in cases)
        text += f"; collisions in all its runs: {collisions:.0f}, of which {involved:.0f} with a cooperative vehicle"
    return Finding("bad" if worse else "neutral" if closer or collisions else "good", f"{text}.")
