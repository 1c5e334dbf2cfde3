"""What `compare` and `report` print."""

from collections import defaultdict
from pathlib import Path
from typing import Any

import click

from sumo_coop.support.terminal import print_table

_HEADER = ("", "demand\n(veh/h)", "delay\n(s)", "change\n(s, 95%)", "worst\n(s)", "colli-\nsions", "over-\nlaps")


def print_findings(result: dict[str, Any], folder: Path) -> None:
    _print_table(result)
    click.echo("\n".join(["", *result["verdict"], ""]))
    if result["answer"]:
        click.echo("\n  ".join(["In short:", *result["answer"]]) + "\n")
    click.echo(f"Report: {click.format_filename(folder / 'report.html')}")


def _print_table(result: dict[str, Any]) -> None:
    from sumo_coop.evaluation.statistics.comparison import paired
    from sumo_coop.evaluation.statistics.wording import label, number, plus_minus
    from sumo_coop.evaluation.sweep.job import Case
    from sumo_coop.support.intervals import mean_interval

    def case_of(row: dict[str, Any]) -> Case:
        return Case(row["policy"], row["share"], row["scale"])

    def mean(case: Case, figure: str) -> str:
        return number(mean_interval(run[figure] for run in finished[case] if run[figure] is not None).mean)

    def change(case: Case) -> str:
        reference = case.under(result["reference"])
        own, usual = (
            {run["seed"]: run["delay"] for run in finished[one] if run["vehicles"]} for one in (case, reference)
        )
        difference = paired((own[seed], usual[seed]) for seed in own if seed in usual).difference
        return "" if case == reference or not difference.samples else plus_minus(difference, True)

    finished: dict[Case, list[dict[str, Any]]] = defaultdict(list)
    for run in result["runs"]:
        finished[case_of(run)] += [run] if run["status"] == "ok" else []
    rows = []
    for case, runs in finished.items():
        text = change(case) if runs else "failed"
        totals = (str(sum(run[name] for run in runs)) if runs else "-" for name in ("collisions", "overlaps"))
        figures = (mean(case.plain, "demand"), mean(case, "delay"), text, mean(case, "delay_max"))
        rows.append([label(case, result["signals_off"]), *figures, *totals])
    print_table(_HEADER, rows, collapse_padding=True)
