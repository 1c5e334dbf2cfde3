"""What limits trust in a comparison."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from sumo_coop.evaluation.cases import LABELS, ORIGINAL
from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.statistics.wording import MOST_LISTED, counted, listed, percent, place
from sumo_coop.evaluation.sweep.baselines import REBUILT
from sumo_coop.evaluation.verdict.finding import Finding
from sumo_coop.simulation.results.trip import MANY_UNFINISHED

_WELL_SCHEDULED = 0.8  # of the cooperative crossings


def warnings(comparison: Comparison) -> dict[str, list[Finding]]:
    """What may change the answer, under a few words for each kind."""
    unmanaged = comparison.unmanaged_warning
    found = {
        "some runs failed": failures(comparison),
        "cooperative vehicles came too close": broken_promises(comparison),
        "signals are off without cooperation": [Finding("bad", unmanaged)] if unmanaged else [],
        "many trips are unfinished": unfinished(comparison),
        "sumo-coop drove few of the crossings": (Finding("bad", text) for text in _about_scheduling(comparison)),
    }
    return {kind: own for kind, findings in found.items() if (own := list(findings))}


def failures(comparison: Comparison) -> Iterator[Finding]:
    """With the most frequent cause of each policy and baseline."""
    causes: dict[str, Counter[str]] = defaultdict(Counter)
    for case in comparison.plan.cases():
        for seed in comparison.plan.seeds:
            if (cause := comparison.failures.get((case, seed))) is not None:
                causes[LABELS[case.policy] if case.is_baseline else case.policy][cause.rstrip(".")] += 1
    if failed := len(comparison.failures):
        text = f"{failed} of {failed + len(comparison.records)} runs failed and are left out, which may bias the rest."
        for name, own in causes.items():
            ((cause, count),) = own.most_common(1)
            text += f" {counted(count, 'run')} of {name}: {cause}."
        more = " The other causes are in runs.csv." if any(len(own) > 1 for own in causes.values()) else ""
        yield Finding("bad", text + more)


def broken_promises(comparison: Comparison) -> Iterator[Finding]:
    counts = {case: comparison.total(case, "broken_promises") for case in comparison.cooperative_cases()}
    if worst := sorted((case for case in counts if counts[case] > 0), key=lambda case: -counts[case]):
        where = listed([f"{comparison.full_label(case)} ({counted(counts[case], 'pair')})" for case in worst])
        yield Finding(
            "bad",
            f"Cooperative vehicles came too close: {where}. For a moment, normal braking might not have kept the two "
            "vehicles of such a pair apart. See broken_promises in runs.csv.",
        )


def unfinished(comparison: Comparison) -> Iterator[Finding]:
    parts = {
        case: comparison.total(case, "unfinished") / vehicles
        for case in comparison.plan.cases()
        if (vehicles := comparison.total(case, "vehicles"))
    }
    worst = sorted((case for case in parts if parts[case] > MANY_UNFINISHED), key=lambda case: -parts[case])
    if worst:
        where = listed([f"{comparison.full_label(case)} ({parts[case]:.0%})" for case in worst])
        yield Finding(
            "bad",
            f"Many trips are unfinished: {where}. Each counts only with its delay until the run ended or it was "
            "discarded, so mean delay is too low and depends on the end time. To let them finish, end the run later "
            "(--end), or the demand sooner.",
        )


def caveats(comparison: Comparison) -> Iterator[str]:
    if comparison.named and (comparison.managed or 0) > len(comparison.named):
        yield (
            f"The policy manages {comparison.managed} junctions, and figures for the whole network include all of "
            f"them. To change nothing but {place(comparison.named)}, add --junction."
        )
    if measures := "; ".join(comparison.lacking):
        yield f"The stored runs are of an earlier release and lack these measures: {measures}."
    yield from _about_baselines(comparison)
    yield from _notices(comparison)


def _notices(comparison: Comparison) -> Iterator[str]:
    """Those that only a controller's runs gave stand under its name, and others cannot crowd them out."""
    general: set[str] = set()
    advised: dict[str, list[list[str]]] = defaultdict(list)  # by policy, the notices of each run
    for (case, _), record in comparison.records.items():
        if record["summary"]["controller"]:
            advised[case.policy].append(record["summary"]["notices"])
        else:
            general.update(record["summary"]["notices"])
    yield from sorted(general)[:MOST_LISTED]
    for name, runs in sorted(advised.items()):
        own = Counter(sorted(notice for notices in runs for notice in notices if notice not in general))
        for notice, count in own.most_common(MOST_LISTED):
            yield f"{name}, in {count} of {counted(len(runs), 'run')}: {notice}"
        if len(own) > MOST_LISTED:
            yield f"{name} gave {counted(len(own) - MOST_LISTED, 'further notice')}; see the records in runs/."


def _about_baselines(comparison: Comparison) -> Iterator[str]:
    baselines = comparison.plan.baselines
    if comparison.signals_off and ORIGINAL not in baselines:
        yield "Plain SUMO ran with its signals off. For the scenario with them on, add --baselines original."
    if not comparison.signals_off and ORIGINAL in baselines:
        yield "No signal is off, so the original is plain SUMO. To replace a signal, add --signal-off ID."
    if comparison.managed == 0 and any(name in REBUILT for name in baselines):
        yield "No junction is managed, so no signal or all-way stop was built. Those baselines equal plain SUMO."


def _about_scheduling(comparison: Comparison) -> Iterator[str]:
    policies = comparison.plan.policies
    summaries = [
        comparison.records[case, seed]["summary"]
        for case in comparison.cooperative_cases()
        if case.share and policies[case.policy].settings.policy != "following"
        for seed in comparison.seeds(case)
    ]
    scheduled = sum(summary["scheduled_crossings"] for summary in summaries)
    native: Counter[str] = sum((Counter(summary["native_reasons"]) for summary in summaries), Counter())
    if scheduled:  # the user chose to leave these alone
        native.pop("junction not selected", None)
    crossings = scheduled + native.total()
    if summaries and (not scheduled or scheduled < _WELL_SCHEDULED * crossings):
        part = f"Only {percent(round(scheduled / crossings, 2))} of the" if scheduled else "None of the"
        reasons = ", ".join(f"{reason}: {count}" for reason, count in native.most_common())
        why = f"SUMO drove {native.total()} ({reasons})" if native else "`sumo-coop inspect` says why"
        yield f"{part} cooperative vehicles' crossings were driven by sumo-coop; {why}."
