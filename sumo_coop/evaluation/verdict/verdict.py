"""The order of the verdict. The named junctions come first, and then whatever limits trust in the rest."""

from sumo_coop.evaluation.statistics.comparison import Comparison
from sumo_coop.evaluation.verdict import delay, named, safety, trust
from sumo_coop.evaluation.verdict.finding import Finding


def verdict(comparison: Comparison) -> list[Finding]:
    if not any(comparison.value(run, "vehicles") for run in comparison.records):
        text = "No vehicle was due to depart in the measured time; check the demand and the warm-up."
        return [*trust.failures(comparison), Finding("bad", text)]
    incidents = list(safety.incidents(comparison))
    return [
        *trust.failures(comparison),
        *trust.broken_promises(comparison),
        *named.delay_there(comparison),
        *named.safety_there(comparison),
        *named.others_managed(comparison),
        *trust.unmanaged(comparison),
        *trust.unfinished(comparison),
        *(finding for finding in incidents if finding.tone == "bad"),
        *delay.changes(comparison),
        *delay.lowest_winning_shares(comparison),
        *delay.losers(comparison),
        *delay.turns(comparison),
        *delay.capacity(comparison),
        *(finding for finding in incidents if finding.tone != "bad"),
        *safety.margins(comparison),
        *safety.comfort(comparison),
        *trust.lacking(comparison),
        *trust.caveats(comparison),
    ]
