"""`sumo-coop generate`."""

import shlex
from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from sumo_coop.generate.blueprint import JUNCTION_TYPES, LAYOUTS, LIMITS, Blueprint
from sumo_coop.generate.scenario import generate


def _option(name: str, metavar: str, text: str) -> Callable[[Callable[..., None]], Callable[..., None]]:
    """The option for a field of `Blueprint`, which holds its default and checks its value."""
    default = getattr(Blueprint, name)
    limits = ", from {} to {}".format(*LIMITS[name]) if name in LIMITS else ""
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


@click.command("generate")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@_option("roads", "R", "Roads in a crossing, or arms")
@_option("layout", "|".join(LAYOUTS), "One-way roads that all cross, or two-way arms with turns")
@_option("lanes", "N", "Lanes per direction")
@_option("junction_type", "TYPE", f"SUMO's right of way: {', '.join(JUNCTION_TYPES)}")
@click.option("--left-hand", is_flag=True, help="Drive on the left.")
@_option("length", "M", "Metres from an entry to the stop line")
@_option("exit_length", "M", "Metres from the junction to an exit")
@_option("speed", "M/S", "Speed limit")
@_option("rate", "VEH/S[,...]", "Cooperative vehicles per second (Poisson): the total, or a rate for each road")
@_option("noncoop_rate", "VEH/S[,...]", "Non-cooperative vehicles per second (evenly spaced), likewise")
@_option("turns", "L,S,R", "Weights of left, straight and right on arms; 15,70,15 unless given")
@_option("duration", "S", "Seconds during which vehicles enter")
@_option("step_length", "S", "Seconds per simulation step")
@click.option("--force", is_flag=True, help="Replace different files of the same names in DIR.")
def command(folder: Path, force: bool, **options: Any) -> None:
    """Build an intersection with demand and a ready config in DIR.

    With both rates at 0, only the network is written.
    """
    blueprint = Blueprint(**options)
    written = generate(blueprint, folder, force=force)
    for remark in blueprint.remarks:
        click.echo(remark, err=True)
    if blueprint.has_demand:
        click.echo(f"Wrote the scenario. Run it with: sumo-coop run {shlex.quote(str(written))}")
    else:
        click.echo(f"Wrote {written}, and no demand, as both rates are 0.")
