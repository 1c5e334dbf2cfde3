"""`sumo-coop compare`."""

import shlex
from pathlib import Path
from typing import Any

import click

from sumo_coop.errors import InputError, SimulationError
from sumo_coop.settings import POLICIES
from sumo_coop.settings_file import read_settings

_PATH = click.Path(path_type=Path)


def _names(_context: click.Context, _option: click.Parameter, text: str | None) -> list[str] | None:
    return None if text is None else [part.strip() for part in text.split(",") if part.strip()]


def _numbers(context: click.Context, option: click.Parameter, text: str) -> list[float]:
    try:
        return [float(part) for part in _names(context, option, text) or ()]
    except ValueError:
        raise InputError(f"--{option.name} takes numbers with commas between them, not {text!r}") from None


class _Remembering(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.meta["typed"] = shlex.join(["sumo-coop", "compare", *args])
        return super().parse_args(ctx, args)


@click.command("compare", cls=_Remembering, context_settings={"show_default": True})
@click.argument("config", type=_PATH)
@click.option("--out", type=_PATH, required=True, metavar="DIR", help="Folder for the report and the stored runs.")
@click.option("--shares", default="0.25,0.5,1", callback=_numbers, metavar="P,...", help="Cooperative shares.")
@click.option(
    "--policies",
    callback=_names,
    metavar="NAME,...",
    help=f"Any of {', '.join(POLICIES)}.  [default: {POLICIES[0]},following]",
)
@click.option("--seeds", default=5, metavar="COUNT", help="Run seeds 1 to COUNT.")
@click.option("--scales", default="1", callback=_numbers, metavar="X,...", help="Factors on the scenario's demand.")
@click.option(
    "--baselines", callback=_names, metavar="NAME,...", help="Also rebuild the junctions: allway-stop, signal."
)
@click.option("--warmup", default=0.0, metavar="SECONDS", help="Leave out the vehicles due in this first stretch.")
@click.option("--junction", "junctions", multiple=True, metavar="ID", help="Manage only this junction; repeatable.")
@click.option("--settings", "settings_file", type=_PATH, metavar="FILE.toml", help="The policies' parameters.")
@click.option("--jobs", type=int, metavar="N", help="Local runs at a time.  [default: one per core]")
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
@click.argument("sumo_options", nargs=-1, metavar="[-- SUMO OPTIONS]")
@click.pass_context
def command(context: click.Context, /, config: Path, settings_file: Path | None, **given: Any) -> None:
    """Run the SUMO scenario CONFIG with and without cooperation on the same seeds, and write report.html and runs.csv.

    Finished runs are stored, so repeating the command resumes it.
    """
    settings = read_settings(settings_file)
    from sumo_coop.evaluation.compare import compare
    from sumo_coop.evaluation.sweep.invocation import typed_command

    token = typed_command.set(context.meta["typed"])
    try:
        result = compare(config, settings=settings, **given)
    finally:
        typed_command.reset(token)
    _print_table(result)
    click.echo(
        "\n".join(["", *result["verdict"], "", f"Report: {click.format_filename(given['out'] / 'report.html')}"])
    )
    if failed := sum(run["status"] == "failed" for run in result["runs"]):
        raise SimulationError(f"{failed} of {len(result['runs'])} runs failed; repeat the command to try them again")


def _print_table(result: dict[str, Any]) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table

    from sumo_coop.evaluation.statistics.comparison import label, number
    from sumo_coop.evaluation.sweep.job import Case
    from sumo_coop.support.intervals import mean_interval

    def case_of(row: dict[str, Any]) -> Case:
        return Case(row["policy"], row["share"], row["scale"])

    table = Table("", box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for name in ("demand", "delay\n(s)", "change\n(s, 95%)", "worst\n(s)", "veh/h", "colli-\nsions", "over-\nlaps"):
        table.add_column(name, justify="right", no_wrap=True)
    changes = {case_of(row): row for row in result["differences"] if (row["figure"], row["group"]) == ("delay", "all")}
    for case in dict.fromkeys(map(case_of, result["runs"])):
        runs = [run for run in result["runs"] if case_of(run) == case and run["status"] == "ok"]
        delay, worst, throughput = (
            number(mean_interval(run[name] for run in runs if run[name] is not None).mean)
            for name in ("delay", "delay_max", "throughput")
        )
        mean, ci95 = (changes.get(case, {}).get(name) for name in ("difference", "difference_ci95"))
        change = ("" if mean is None else number(mean, True)) + ("" if ci95 is None else f" ± {number(ci95)}")
        totals = (str(sum(run[name] for run in runs)) if runs else "-" for name in ("collisions", "overlaps"))
        table.add_row(label(case), f"{case.scale:g}", delay, change if runs else "failed", worst, throughput, *totals)
    Console(markup=False, highlight=False).print(table)
