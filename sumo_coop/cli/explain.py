"""`sumo-coop explain`."""

from pathlib import Path

import click


@click.command("explain")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.argument("vehicle")
def command(folder: Path, vehicle: str) -> None:
    """Tell where VEHICLE was slowed or stood, and why. DIR holds the results of `sumo-coop run --trace`.

    For a non-cooperative vehicle it tells where the vehicle stood, and whether a gap was made for it.
    """
    from sumo_coop.simulation.results.explain import explain

    click.echo("\n".join(explain(folder, vehicle)))
