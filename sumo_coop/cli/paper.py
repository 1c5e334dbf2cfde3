"""`sumo-coop paper`."""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from sumo_coop._build import compiled
from sumo_coop.errors import SimulationError

if TYPE_CHECKING:
    from sumo_coop.pointmass.experiments import Design, Samples


@click.command("paper", context_settings={"show_default": True})
@click.option("--out", type=click.Path(path_type=Path), required=True, metavar="DIR", help="Folder for the results.")
@click.option(
    "--runs",
    type=click.IntRange(1, 100000),
    default=20,
    metavar="N",
    help="How many runs each result is the mean of. The paper has 1000.",
)
@click.option("--seed", default=1, metavar="N", help="The random seed of the first run. The others count up from it.")
@click.option("--scheduler", metavar="ADDRESS", help="Run on the Dask cluster at this address.")
def command(out: Path, runs: int, seed: int, scheduler: str | None) -> None:
    """Repeat the two experiments of the paper arXiv:2208.00141, and write tables and plots.

    They run in the paper's own simple model, not in SUMO: straight roads that cross at one point. Each of the paper's
    claims is checked for its policy as published (paper), and with sumo-coop's repair for dense traffic
    (paper-repaired).
    """
    from sumo_coop.pointmass.experiments import Design, run_experiments
    from sumo_coop.pointmass.tables import write_outputs
    from sumo_coop.simulation.results.publishing import check_writable

    check_writable(out)
    if not scheduler and not compiled():
        click.echo("This installation is not compiled, so runs take about 35 times as long.", err=True)
    design = Design()
    samples = run_experiments(design, range(seed, seed + runs), scheduler)
    write_outputs(out, design, samples)
    _print_summary(design, samples)
    click.echo(f"Tables and plots: {click.format_filename(out)}")
    if unsafe := sum(any(sample.violations for sample in runs) for runs in samples.values()):
        raise SimulationError(f"a safety condition was broken in {unsafe} cases; see the column 'violations'")


def _print_summary(design: "Design", samples: "Samples") -> None:
    from collections import Counter

    from rich import box
    from rich.console import Console
    from rich.table import Table

    from sumo_coop.pointmass.experiments import LONG_HORIZON, SCHEDULES, WINDOW, Case
    from sumo_coop.pointmass.findings import VERDICTS, findings
    from sumo_coop.pointmass.plots import interval

    title = f"Mean cost of the order in m (and as driven) at A = {LONG_HORIZON}, W = {WINDOW}"
    rates = design.ordering_rates
    costs = Table("policy", *(f"{rate:g} veh/s" for rate in rates), title=title, box=box.SIMPLE_HEAD)
    for one in sorted(SCHEDULES, key=lambda name: (name == "offline", name)):
        means = (
            [interval(samples, Case(one, at), name).mean for name in ("order_cost", "driven_cost")] for at in rates
        )
        costs.add_row(one, *(f"{order:.1f} ({driven:.1f})" for order, driven in means))

    tally: dict[tuple[str, str], Counter[str]] = {}
    for found in findings(design, samples):
        tally.setdefault((found.claim, found.figure), Counter())[found.verdict] += 1
    claims = Table(
        "claim",
        "in",
        *VERDICTS,
        title="At how many traffic rates each claim holds (95% confidence)",
        box=box.SIMPLE_HEAD,
    )
    claims.columns[-1].max_width = len("cannot")
    claims.caption = "Cannot be judged: it depends on exit_horizon, which the paper leaves open; see sensitivity.csv."
    for names, counts in tally.items():
        claims.add_row(*names, *(str(counts[verdict] or "") for verdict in VERDICTS))
    Console().print(costs, claims)
