"""`sumo-coop explain`."""

from pathlib import Path

import click

from sumo_coop.cli import shared


@click.command("explain")
@shared.folder
@click.argument("vehicle")
def command(folder: Path, vehicle: str) -> None:
    """Tell where a vehicle slowed down or stopped, and why.

    DIR is the results folder of `sumo-coop run --trace`. VEHICLE is an id from DIR/vehicles.csv.

    For a non-cooperative vehicle, the answer says where it stopped, and which cooperative vehicles slowed down to let
    it go.
    """
    from sumo_coop.simulation.results.explain import explain

    click.echo("\n".join(explain(folder, vehicle)))
