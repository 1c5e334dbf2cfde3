"""`sumo-coop report`."""

from pathlib import Path

import click

from sumo_coop.cli.findings import print_findings


@click.command("report")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
def command(folder: Path) -> None:
    """Write the report, plots and tables again, from the runs that `sumo-coop compare` stored in DIR.

    Nothing is simulated, and the scenario is not needed. If a file would change, the old files move to DIR/earlier-N.
    """
    from sumo_coop.evaluation.redraw import report

    print_findings(report(folder), folder)
