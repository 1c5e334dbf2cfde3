"""The table of mean delay by policy and share, for one scenario or several."""

from collections.abc import Sequence
from itertools import groupby
from operator import itemgetter

from sumo_coop.evaluation.report.table import Cell, Table
from sumo_coop.evaluation.statistics.metrics import INCIDENTS
from sumo_coop.evaluation.statistics.rows import RATIO, Row
from sumo_coop.evaluation.statistics.wording import counted, joined, number, percent, span, times


def by_share(rows: Sequence[Row], reference: str, conditions: str, with_incidents: bool = False) -> Table:
    """From rows like those of overview.csv."""

    def cell(row: Row) -> Cell:
        if row["delay"] is None:
            return Cell("-")
        ratio, low, high = (row[name] for name in RATIO)
        incidents = sum(row[name] for name in INCIDENTS) if with_incidents else 0
        text = number(row["delay"]) + ("" if ratio is None or ratio == low == high == 1 else f" ({times(ratio)})")
        text += f", {counted(incidents, 'incident')}" if incidents else ""
        return Cell(text, span(low, high), low is not None and not low <= 1 <= high)

    shares, lines = sorted({row["share"] for row in rows}), list[Sequence[Cell] | str]()
    for heading, part in groupby(rows, _heading):
        lines += [heading] if heading else []
        for label, own in groupby(part, itemgetter("label")):
            cells = {row["share"]: cell(row) for row in own}
            lines.append([Cell(label), *(cells.get(share, Cell("")) for share in shares)])
    caption = f"Mean delay (s) at each cooperative share, {conditions}. In brackets is its ratio to {reference}."
    has_intervals = any(row["seeds"] > 1 for row in rows)
    caption += " Under it is the 95% interval of the ratio, in bold if it excludes 1." if has_intervals else ""
    caption += f" Incidents are {joined(list(INCIDENTS.values()))}, summed over the seeds." if with_incidents else ""
    return Table(caption, ["", *map(percent, shares)], lines)


def _heading(row: Row) -> str:
    demand = f"demand × {row['scale']:g}" if row["demand"] is None else f"{row['demand']:.0f} veh/h"
    return f"{row['scenario']}, {demand}" if "scenario" in row else ""
