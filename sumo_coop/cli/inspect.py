"""`sumo-coop inspect`."""

from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

import click

from sumo_coop.cli import shared
from sumo_coop.cli.shared import PATH
from sumo_coop.errors import InputError, check_known
from sumo_coop.settings_file import read_settings
from sumo_coop.support import shell

if TYPE_CHECKING:
    from sumo_coop.junctions.network import Junction
    from sumo_coop.junctions.survey import Finding

_ONLY_COUNTED = ("no conflicts", "no motor traffic")
_OBSTACLES = {"mesosim": "mesoscopic model", "no-internal-links": "SUMO's --no-internal-links"}  # by SUMO's option


@click.command("inspect")
@shared.config
@click.option("--junction", "names", multiple=True, metavar="ID", help="List only this junction. Can be repeated.")
@shared.signal_off
@shared.at_signals
@click.option("--draw", type=PATH, metavar="FILE", help="Draw where paths cross at one junction, as PNG, SVG or PDF.")
@shared.settings
@shared.sumo_options
def command(
    config: Path,
    names: tuple[str, ...],
    signals_off: tuple[str, ...],
    at_signals: str | None,
    draw: Path | None,
    settings_file: Path | None,
    sumo_options: tuple[str, ...],
) -> None:
    """List the junctions of the SUMO scenario CONFIG (a .sumocfg file), and say which would be managed.

    At a managed junction, sumo-coop drives the cooperative vehicles. Every other junction is left to SUMO, and the list
    gives the reason. A signal counts as off if an option or an additional file switches it off. Nothing is simulated.
    """
    settings = read_settings(settings_file, at_signals=at_signals)
    from sumo_coop.evaluation.sweep.scenario import packed
    from sumo_coop.junctions.survey import DEAD_END, survey
    from sumo_coop.simulation import launch, options
    from sumo_coop.simulation.network_memory import remembered_network
    from sumo_coop.simulation.signals_off import unmanaged_warning

    resolved = options.resolve(launch.binary("sumo"), config, sumo_options)
    dark = packed(config, resolved | {"route-files": ""}, signals_off).dark_signals
    paths = options.paths(resolved["net-file"])
    network = remembered_network(paths)
    check_known("junction", names, network.junctions)
    obstacle = next((reason for option, reason in _OBSTACLES.items() if resolved.get(option) == "true"), "")
    findings = survey(network, settings, dark, obstacle)
    findings = [one for one in findings if (one.junction.id in names if names else one.reason != DEAD_END)]

    if draw:
        from sumo_coop.junctions.drawing import draw_junction
        from sumo_coop.simulation.results.publishing import check_writable, publishing

        candidates = findings if names else [finding for finding in findings if not finding.reason]
        if len(candidates) != 1:
            raise InputError("--draw shows one junction; name it with --junction")
        check_writable(draw.parent)
        with publishing(draw.parent) as staging:
            draw_junction(candidates[0].junction, staging / draw.name)
    _print_table([finding for finding in findings if names or finding.reason not in _ONLY_COUNTED], dark)
    _print_areas([finding.junction for finding in findings if not finding.reason])
    _print_totals(findings, paths[0])
    if warning := unmanaged_warning(network, dark, [one.junction.id for one in findings if not one.reason]):
        click.echo(f"Warning: {warning}")
    if draw:
        click.echo(f"The drawing is {click.format_filename(draw)}.")


def _print_table(findings: "list[Finding]", dark: frozenset[str]) -> None:
    """Plain columns that never wrap or cut an id, so that one can be copied or searched for."""
    rows = [("junction", "type", "movements", "signal", "status")]
    for finding in sorted(findings, key=lambda finding: (finding.reason, finding.junction.id)):
        junction, approach = finding.junction, finding.tightest
        status = f"left to SUMO: {finding.reason}" if finding.reason else "managed"
        if approach and finding.too_short:
            limit = "short_horizon" if approach.zone <= approach.road else "the road"
            status += f"; short approach {approach.lane}: {limit} gives {approach.available:.0f} m"
            status += f", the safety proof assumes {approach.needed:.0f} m"
        signals = ", ".join(f"{name} (off)" if name in dark else name for name in finding.signals)
        rows.append((junction.id, junction.kind, str(len(junction.movements)), signals or "-", status))
    if findings:
        widths = [min(max(len(row[column]) for row in rows), 32) for column in range(4)]
        for name, kind, movements, signals, status in rows:
            cells = name.ljust(widths[0]), kind.ljust(widths[1]), movements.rjust(widths[2]), signals.ljust(widths[3])
            click.echo("  ".join([*cells, status]))
        click.echo()


def _print_areas(managed: "list[Junction]") -> None:
    from sumo_coop.junctions.areas import find_areas

    if areas := find_areas(managed):
        click.echo("Areas (a car cannot wait between these junctions, so it crosses each group in one go):")
        for area in areas:
            click.echo(f"  {', '.join(junction.id for junction in area)}")
        click.echo()


def _print_totals(findings: "list[Finding]", network: Path) -> None:
    reasons = Counter(finding.reason for finding in findings if finding.reason)
    details = ", ".join(f"{reason}: {count}" for reason, count in reasons.most_common())
    managed = len(findings) - reasons.total()
    click.echo(f"Junctions: {managed} managed, {reasons.total()} left to SUMO{f' ({details})' if details else ''}.")
    if short := sum(finding.too_short for finding in findings):
        click.echo(
            f"Warning: at {short} of the managed junctions, an approach is shorter than the paper's safety proof "
            "assumes.\nThat is usual in towns, and you need not change the network. Vehicles may slow down earlier "
            "there,\nand SUMO drives any vehicle that appears too close to the junction to stop. All "
            "other safety\nchecks still apply."
        )
    if reasons["signal"]:
        click.echo(
            "Much of a town's delay is at signals. To cooperate there, add --at-signals obey or cross.\n"
            "To replace a signal by cooperation, add --signal-off with its id or its junction's."
        )
    if reasons["no internal lanes"]:
        mend = ["netconvert", "-s", str(network), "--no-internal-links", "false", "-o", "mended.net.xml"]
        click.echo(f"To add internal lanes: {shell.join(mend)}")
