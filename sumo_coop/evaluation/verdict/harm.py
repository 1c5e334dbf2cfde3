"""Where a policy does harm, over several scenarios."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from operator import itemgetter

from sumo_coop.evaluation.cases import PLAIN, Case
from sumo_coop.evaluation.statistics.metrics import INCIDENTS
from sumo_coop.evaluation.statistics.rows import Row
from sumo_coop.evaluation.statistics.wording import joined, percent, times
from sumo_coop.evaluation.verdict.finding import Finding


def harm(rows: Sequence[Row], warnings: Mapping[str, Sequence[str]]) -> list[Finding]:
    """From the rows of scenarios.csv. Every rise counts, even one that may be chance."""
    found = []
    for scenario, part in groupby(rows, itemgetter("scenario")):
        own = list(part)
        plain = {row["scale"]: row for row in own if (row["policy"], row["share"]) == (PLAIN, 0)}
        for row in own:
            case = Case(row["policy"], row["share"], row["scale"])
            if not case.is_baseline and (more := joined(list(_excess(row, plain[case.scale])))):
                where = scenario + (f" at the scale {case.scale:g}" if len(plain) > 1 else "")
                text = f"In {where}, {case.policy} at {percent(case.share)} has more than plain SUMO: {more}."
                found.append(Finding("bad", text))
    found = found or [Finding("good", "In no scenario has a policy more mean delay or incidents than plain SUMO.")]
    care = (f"Read {scenario} with care: {'; '.join(own)}." for scenario, own in warnings.items() if own)
    return [*found, *(Finding("neutral", text) for text in care)]


def _excess(row: Row, plain: Row) -> Iterator[str]:
    if (row["ratio"] or 0) > 1:
        yield f"delay ({times(row['ratio'])}{'' if (row['ratio_low'] or 0) > 1 else ', may be chance'})"
    for figure, name in INCIDENTS.items():
        if row[figure] * plain["seeds"] > plain[figure] * row["seeds"]:
            yield f"{name} ({row[figure]} against {plain[figure]})"
