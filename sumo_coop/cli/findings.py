"""What `compare` and `report` print."""

import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

import click


def print_findings(result: dict[str, Any], folder: Path) -> None:
    _print_table(result)
    click.echo("\n".join(["", *result["verdict"], "", f"Report: {click.format_filename(folder / 'report.html')}"]))


def _print_table(result: dict[str, Any]) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table

    from sumo_coop.evaluation.statistics.wording import label, number
    from sumo_coop.evaluation.sweep.job import Case
    from sumo_coop.support.intervals import mean_interval

    def case_of(row: dict[str, Any]) -> Case:
        return Case(row["policy"], row["share"], row["scale"])

    def mean(case: Case, figure: str) -> str:
        return number(mean_interval(run[figure] for run in finished[case] if run[figure] is not None).mean)

    table = Table(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    table.add_column(overflow="fold")
    for name in ("demand\n(veh/h)", "delay\n(s)", "change\n(s, 95%)", "worst\n(s)", "colli-\nsions", "over-\nlaps"):
        table.add_column(name, justify="right", no_wrap=True)
    changes = {case_of(row): row for row in result["differences"] if (row["figure"], row["group"]) == ("delay", "all")}
    finished: dict[Case, list[dict[str, Any]]] = defaultdict(list)
    for run in result["runs"]:
        finished[case_of(run)] += [run] if run["status"] == "ok" else []
    for case, runs in finished.items():
        change, ci95 = (changes.get(case, {}).get(name) for name in ("difference", "difference_ci95"))
        text = ("" if change is None else number(change, True)) + ("" if ci95 is None else f" ± {number(ci95)}")
        totals = (str(sum(run[name] for run in runs)) if runs else "-" for name in ("collisions", "overlaps"))
        figures = (mean(case.plain, "demand"), mean(case, "delay"), text if runs else "failed", mean(case, "delay_max"))
        table.add_row(label(case, result["signals_off"]), *figures, *totals)
    unwrapped = None if sys.stdout.isatty() else 1000  # so that a log can be searched for a long name
    Console(markup=False, highlight=False, width=unwrapped).print(table)
