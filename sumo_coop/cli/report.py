"""`sumo-coop report`."""

from pathlib import Path

import click

from sumo_coop.cli.findings import print_findings


@click.command("report")
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
def command(folder: Path) -> None:
    """Write the report, plots and tables of the comparison in DIR again from its stored runs.

    Nothing is simulated, and the scenario is not needed. Files that would change move to DIR/earlier-N.
    """
    from sumo_coop.evaluation.redraw import report

    print_findings(report(folder), folder)
