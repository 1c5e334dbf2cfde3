"""What `compare` and `report` print."""

from pathlib import Path
from typing import Any

import click

from sumo_coop.support.terminal import print_table

_HEADER = ("", "demand\n(veh/h)", "delay\n(s)", "ratio\n(95%)", "worst\n(s)", "colli-\nsions", "over-\nlaps")


def print_findings(result: dict[str, Any], folder: Path) -> None:
    print_table(_HEADER, map(_cells, result.get("scenarios") or result["overview"]), collapse_padding=True)
    details = [text for text in result.get("verdict", ()) if text not in result["answer"]]
    for heading, texts in (("Details:", details), ("In short:", result["answer"])):
        if texts:
            click.echo("\n  ".join([f"\n{heading}", *texts]))
    click.echo(f"\nReport: {click.format_filename(folder / 'report.html')}")


def _cells(row: dict[str, Any]) -> list[str]:
    from sumo_coop.evaluation.statistics.wording import number, percent, times

    name = row["label"] + (f" at {percent(row['share'])}" if row["share"] else "")
    name = f"{row['scenario']}: {name}" if "scenario" in row else name
    ratio = times(row["ratio"], row["ratio_low"], row["ratio_high"]) if row["seeds"] else "failed"
    demand, delay, worst = (number(row[figure]) for figure in ("demand", "delay", "delay_max"))
    return [name, demand, delay, ratio, worst, str(row["collisions"]), str(row["overlaps"])]
