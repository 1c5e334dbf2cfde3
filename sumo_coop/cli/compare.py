"""`sumo-coop compare`."""

from contextlib import suppress
from pathlib import Path
from typing import Any

import click

from sumo_coop.cli.findings import print_findings
from sumo_coop.errors import InputError, SimulationError
from sumo_coop.settings import ASSUMPTIONS, CREDIT, POLICIES
from sumo_coop.settings_file import read_settings
from sumo_coop.support import shell

_PATH = click.Path(path_type=Path)


def _names(_context: click.Context, _option: click.Parameter, text: str | None) -> list[str] | None:
    return None if text is None else [part.strip() for part in text.split(",") if part.strip()]


def _numbers(context: click.Context, option: click.Parameter, text: str) -> list[float]:
    try:
        return [float(part) for part in _names(context, option, text) or ()]
    except ValueError:
        raise InputError(f"--{option.name} takes numbers with commas between them, not {text!r}") from None


def _variations(context: click.Context, option: click.Parameter, texts: tuple[str, ...]) -> dict[str, list[object]]:
    varied: dict[str, list[object]] = {}
    for text in texts:
        name, equals, values = text.partition("=")
        if not equals:
            raise InputError(f"--vary takes a setting and its values, as in message_delay=0.1,1, not {text!r}")
        varied.setdefault(name.strip(), []).extend(map(_value, _names(context, option, values) or ()))
    return varied


def _value(text: str) -> object:
    for number in (int, float):
        with suppress(ValueError):
            return number(text)
    return {"true": True, "false": False, "none": None}.get(text.lower(), text)


class _Remembering(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        ctx.meta["typed"] = shell.join(["sumo-coop", "compare", *args])
        return super().parse_args(ctx, args)


@click.command("compare", cls=_Remembering, context_settings={"show_default": True}, epilog=CREDIT)
@click.argument("config", type=_PATH)
@click.option("--out", type=_PATH, required=True, metavar="DIR", help="Folder for the report and the stored runs.")
@click.option("--shares", default="0.25,0.5,1", callback=_numbers, metavar="P,...", help="Cooperative shares.")
@click.option(
    "--policies",
    callback=_names,
    metavar="NAME,...",
    help=f"Any of {', '.join(POLICIES)}; the controllers fcfs and optimal; or your own, as FILE.py:CLASS or"
    f" MODULE:CLASS.  [default: {POLICIES[0]},following]",
)
@click.option("--seeds", default=5, metavar="COUNT", help="Run seeds 1 to COUNT.")
@click.option("--scales", default="1", callback=_numbers, metavar="X,...", help="Factors on the scenario's demand.")
@click.option(
    "--baselines",
    callback=_names,
    metavar="NAME,...",
    help="Any of allway-stop, signal, tuned-signal, max-pressure, original.",
)
@click.option("--warmup", default=0.0, metavar="SECONDS", help="Leave out the vehicles due in this first stretch.")
@click.option("--coop-type", "types", multiple=True, metavar="ID", help="Only this vType can cooperate; repeatable.")
@click.option("--junction", "junctions", multiple=True, metavar="ID", help="Manage only this junction; repeatable.")
@click.option(
    "--signal-off", "signals_off", multiple=True, metavar="ID", help="Replace a signal, or a junction's; repeatable."
)
@click.option("--settings", "settings_file", type=_PATH, metavar="FILE.toml", help="The policies' parameters.")
@click.option("--assume", metavar="|".join(ASSUMPTIONS), help=f"How other drivers act.  [default: {ASSUMPTIONS[0]}]")
@click.option(
    "--vary", multiple=True, callback=_variations, metavar="SETTING=V,...", help="Sweep a setting; repeatable."
)
@click.option("--sumo-binary", metavar="PATH", help="Use this SUMO, through traci, in place of the bundled one.")
@click.option("--jobs", type=int, metavar="N", help="Local runs at a time.  [default: one per core]")
@click.option("--scheduler", metavar="ADDRESS", help="Run on this Dask cluster.")
@click.argument("sumo_options", nargs=-1, metavar="[-- SUMO OPTIONS]")
@click.pass_context
def command(context: click.Context, /, config: Path, settings_file: Path | None, **given: Any) -> None:
    """Run the SUMO scenario CONFIG with and without cooperation on the same seeds, and write report.html and runs.csv.

    Finished runs are stored, so repeating the command resumes it. A sweep may have up to 10000 runs.
    """
    settings = read_settings(settings_file)
    from sumo_coop.evaluation.compare import compare
    from sumo_coop.evaluation.sweep.invocation import typed_command

    token = typed_command.set(context.meta["typed"])
    try:
        result = compare(config, settings=settings, **given)
    finally:
        typed_command.reset(token)
    print_findings(result, given["out"])
    if failed := sum(run["status"] == "failed" for run in result["runs"]):
        raise SimulationError(f"{failed} of {len(result['runs'])} runs failed; repeat the command to try them again")
