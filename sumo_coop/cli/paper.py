"""`sumo-coop paper`."""

from pathlib import Path

import click

from sumo_coop._build import compiled
from sumo_coop.cli import shared
from sumo_coop.cli.shared import PATH
from sumo_coop.errors import SimulationError


@click.command("paper", context_settings={"show_default": True})
@click.option("--out", type=PATH, required=True, metavar="DIR", help="Folder for the results.")
@click.option(
    "--runs",
    type=click.IntRange(1, 100000),
    default=20,
    metavar="N",
    help="How many runs each result is the mean of. The paper has 1000.",
)
@click.option("--seed", default=1, metavar="N", help="The random seed of the first run. The others count up from it.")
@shared.scheduler
def command(out: Path, runs: int, seed: int, scheduler: str | None) -> None:
    """Repeat the two experiments of the paper arXiv:2208.00141, and write tables and plots.

    They run in the paper's own simple model, not in SUMO: straight roads that cross at one point. Each of the paper's
    claims is checked for its policy as published (paper), and with sumo-coop's repair for dense traffic
    (paper-repaired).
    """
    from sumo_coop.pointmass.experiments import Design, run_experiments
    from sumo_coop.pointmass.tables import print_summary, write_outputs
    from sumo_coop.simulation.results.publishing import check_writable

    check_writable(out)
    if not scheduler and not compiled():
        click.echo("This installation is not compiled, so runs take about 35 times as long.", err=True)
    design = Design()
    samples = run_experiments(design, range(seed, seed + runs), scheduler)
    write_outputs(out, design, samples)
    print_summary(design, samples)
    click.echo(f"Tables and plots: {click.format_filename(out)}")
    if unsafe := sum(any(sample.violations for sample in runs) for runs in samples.values()):
        raise SimulationError(f"a safety condition was broken in {unsafe} cases; see the column 'violations'")
