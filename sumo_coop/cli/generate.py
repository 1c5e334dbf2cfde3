"""`sumo-coop generate`."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import click
from click.core import ParameterSource

from sumo_coop.cli import shared
from sumo_coop.cli.shared import PATH
from sumo_coop.generate.blueprint import COUNTED_DEFAULTS, JUNCTION_TYPES, LAYOUTS, LIMITS, Blueprint
from sumo_coop.generate.cells import compass_point
from sumo_coop.generate.counts import read_counts
from sumo_coop.generate.scenario import generate
from sumo_coop.support import shell


def _option(name: str, metavar: str, text: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """The option for a field of `Blueprint`, which holds its default and checks its value."""
    default = getattr(Blueprint, name)
    limits = ", from {} to {}".format(*LIMITS[name]) if name in LIMITS else ""
    limits += f"; {COUNTED_DEFAULTS[name]} with --counts" if name in COUNTED_DEFAULTS else ""
    flag = f"--{name.replace('_', '-')}"
    if not isinstance(default, tuple | None):
        return click.option(flag, default=default, metavar=metavar, help=f"{text}{limits}.", show_default=True)
    listed = default and ",".join(map(str, default))
    return click.option(flag, default=listed, type=_numbers, metavar=metavar, help=f"{text}.", show_default=True)


def _numbers(text: str) -> tuple[float, ...]:
    try:
        return tuple(float(part) for part in text.split(","))
    except ValueError:
        raise click.BadParameter(f"{text!r} is not a number, or numbers separated by commas") from None


def _lanes(text: str) -> int | dict[str, int]:
    with suppress(ValueError):
        if "=" not in text:
            return int(text)
        pairs = [part.split("=") for part in text.split(",")]
        lanes = {name.strip() if name.strip().isdigit() else compass_point(name): int(count) for name, count in pairs}
        if len(lanes) == len(pairs):
            return lanes
    raise click.BadParameter(f"{text!r} is not a number, or a number for each of some roads, as in W=2,E=2 or 0=2,2=2")


@click.command("generate")
@shared.folder
@click.option(
    "--counts",
    type=PATH,
    metavar="FILE",
    help="Turning counts in a CSV file or workbook, with columns such as Time, NBL, NBT, or start, from, turn, cars.",
)
@_option("roads", "R", "The number of roads (layout crossing) or arms (the other layouts)")
@_option(
    "layout",
    "|".join(LAYOUTS),
    "crossing: one-way roads without turns; arms: two-way roads with turns; roundabout: such roads at a ring",
)
@click.option(
    "--lanes",
    type=_lanes,
    metavar="N|ROAD=N,...",
    help="Lanes per direction: one number for all roads, or by road as in 0=2,2=2, or W=2,E=2 with "
    "--counts.  [default: 1]",
)
@_option("junction_type", "TYPE", f"SUMO's junction type: {', '.join(JUNCTION_TYPES)}")
@click.option("--left-hand", is_flag=True, help="Drive on the left.")
@_option("length", "M", "The length of each incoming road in metres")
@_option("exit_length", "M", "The length of each outgoing road in metres")
@_option("speed", "M/S", "Speed limit")
@_option("rate", "VEH/S[,...]", "Cooperative vehicles per second, at random times: the total, or one rate per road")
@_option("noncoop_rate", "VEH/S[,...]", "Non-cooperative vehicles per second, evenly spaced: total or per road")
@_option("turns", "L,S,R", "The proportions of left, straight and right, except in a crossing; 15,70,15 unless given")
@_option("duration", "S", "Seconds during which vehicles enter")
@_option("step_length", "S", "Seconds per simulation step")
@click.option("--force", is_flag=True, help="Replace an earlier scenario in DIR. It moves to DIR/earlier-N.")
@click.pass_context
def command(context: click.Context, /, folder: Path, force: bool, counts: Path | None, **options: Any) -> None:
    """Build a SUMO scenario in the folder DIR: one junction, its traffic, and scenario.sumocfg.

    The traffic comes from --rate and --noncoop-rate. If both are 0, only the network is written.

    With --counts, the roads and the traffic come from that file. Then leave out --roads, both rates, --turns
    and --duration.
    """
    given = {name: options[name] for name in options if context.get_parameter_source(name) != ParameterSource.DEFAULT}
    blueprint = Blueprint.of_counts(read_counts(counts), **given) if counts else Blueprint(**given)
    written = generate(blueprint, folder, force=force)
    for line in blueprint.counts.summary() if blueprint.counts else ():
        click.echo(line)
    for remark in blueprint.remarks:
        click.echo(remark, err=True)
    if blueprint.has_demand:
        click.echo(f"Wrote the scenario. Run it with: sumo-coop run {shell.join([str(written)])}")
    else:
        click.echo(f"Wrote {written}, and no demand, as both rates are 0.")
