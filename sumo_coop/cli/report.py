"""`sumo-coop report`."""

from pathlib import Path

import click

from sumo_coop.cli import shared
from sumo_coop.cli.findings import print_findings


@click.command("report")
@shared.folder
def command(folder: Path) -> None:
    """Write the report, plots and tables again, from the runs that `sumo-coop compare` stored in DIR.

    Nothing is simulated, and the scenario is not needed. If a file would change, the old files move to DIR/earlier-N.
    """
    from sumo_coop.evaluation.redraw import report

    print_findings(report(folder), folder)
