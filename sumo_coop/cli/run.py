"""`sumo-coop run`."""

from pathlib import Path
from typing import Any

import click

from sumo_coop.cli import shared
from sumo_coop.cli.shared import PATH
from sumo_coop.controllers.loading import names_controller
from sumo_coop.settings import CREDIT, POLICIES
from sumo_coop.settings_file import read_settings
from sumo_coop.simulation.launch import BACKENDS
from sumo_coop.simulation.view.film import DURATION
from sumo_coop.support.terminal import print_table, progress_bar


def _time(text: str) -> float:
    """As SUMO takes it: in seconds, or as H:MM:SS."""
    from sumolib.miscutils import parseTime

    try:
        return float(parseTime(text))
    except (TypeError, ValueError, IndexError):
        raise click.BadParameter(f"{text!r} is no time; give seconds, or H:MM:SS") from None


@click.command("run", epilog=CREDIT)
@shared.config
@click.option("--coop-share", "share", type=float, metavar="P", help="The share of vehicles that cooperate, 0 to 1.")
@click.option(
    "--coop-type", "types", multiple=True, metavar="ID", help="Vehicles of this vType or vTypeDistribution cooperate."
)
@shared.coop_as
@click.option(
    "--policy",
    metavar="NAME",
    help=f"How cooperative vehicles decide: {', '.join(POLICIES)}. docs/settings.md describes them.  "
    f"[default: {POLICIES[0]}]",
)
@click.option(
    "--controller",
    metavar="FILE.py:CLASS",
    help="Your own Python class that tells vehicles when to cross. Or a built-in one: fcfs (first come, first "
    "served) or optimal (least total delay).",
)
@shared.assume
@shared.at_signals
@shared.junction
@shared.signal_off
@click.option(
    "--seed",
    type=int,
    metavar="N",
    help="The random seed, for SUMO and for choosing who cooperates.  [default: the scenario's]",
)
@click.option("--trace", is_flag=True, help="Record why each vehicle slows down, for `sumo-coop explain`.")
@click.option("--gui", is_flag=True, help="Watch in sumo-gui.")
@click.option(
    "--record", type=PATH, metavar="FILE", help="Save a film of one junction as .gif or .mp4. It needs no screen."
)
@click.option(
    "--record-from",
    type=_time,
    metavar="TIME",
    help="The simulation time at which the film begins, in seconds or as H:MM:SS.  [default: when a junction gets "
    "busy]",
)
@click.option(
    "--record-for",
    type=_time,
    metavar="TIME",
    help=f"The simulated seconds that the film covers.  [default: {DURATION:g}]",
)
@click.option(
    "--backend",
    default=BACKENDS[0],
    metavar="|".join(BACKENDS),
    show_default=True,
    help="Call SUMO as a library (libsumo), or over a socket (traci), which is slower.",
)
@shared.sumo_binary
@shared.settings
@click.option(
    "--out", type=PATH, default="coop-results", metavar="DIR", show_default=True, help="The folder for the results."
)
@shared.sumo_options
def command(config: Path, settings_file: Path | None, **given: Any) -> None:
    """Run the SUMO scenario CONFIG (a .sumocfg file) with cooperative vehicles, and write the results.

    Choose who cooperates with --coop-share or --coop-type. Without them, the vehicles that the scenario marks with
    <param key="cooperative" value="true"/> cooperate. If it marks none, all cooperate.

    --coop-type, --junction and --signal-off can be repeated. Options after a -- are passed to SUMO.
    """
    if names_controller(given["policy"] or ""):
        raise click.UsageError(f"{given['policy']} is a controller; give it to --controller in place of --policy")
    settings = read_settings(settings_file, **{name: given.pop(name) for name in ("policy", "assume", "at_signals")})
    from sumo_coop.simulation.running.request import Request
    from sumo_coop.simulation.running.supervised import perform_in_child

    request = Request(config=config, settings=settings, **given)
    with progress_bar("{task.completed:.0f} s simulated") as progress:
        summary = perform_in_child(request, progress)
    _print_table(summary)
    click.echo(f"Results are in {click.format_filename(given['out'])}.")
    if (film := request.film) and film.begins_by(summary["end"]):
        click.echo(f"The recording is {click.format_filename(film.path)}.")


def _print_table(summary: dict[str, Any]) -> None:
    figures = (
        ("vehicles", "vehicles", "d"),
        ("arrived", "arrived", "d"),
        ("mean delay (s)", "delay", ".1f"),
        ("worst delay (s)", "delay_max", ".1f"),
        ("mean distance lost (m)", "cost", ".1f"),
        ("mean stops", "stops", ".2f"),
    )
    groups = {"all": summary, "cooperative": summary["cooperative"], "non-cooperative": summary["non_cooperative"]}
    rows = (
        [label, *("-" if group[key] is None else format(group[key], form) for group in groups.values())]
        for label, key, form in figures
    )
    print_table(["", *groups], rows)
    reasons = ", ".join(f"{reason}: {count}" for reason, count in summary["native_reasons"].items())
    signal_delay = summary["delay_at_signals"] if summary["settings"]["at_signals"] == "sumo" else 0
    click.echo(
        f"\nCrossings by cooperative vehicles{', apart from those at working signals' if signal_delay else ''}: "
        f"{summary['scheduled_crossings']} driven by sumo-coop"
        f"{f' ({red} on red)' if (red := summary['red_crossings']) else ''}, "
        f"{summary['native_crossings']} left to SUMO{f' ({reasons})' if reasons else ''}.\n"
        f"There were {summary['collisions']} collisions and {summary['teleports']} teleports."
    )
    if summary["cooperative"]["departed"] and not summary["scheduled_crossings"] + summary["native_crossings"]:
        click.echo(
            "Warning: no cooperative vehicle crossed a junction where vehicles cooperate. `sumo-coop inspect` lists "
            "those junctions. To add one with a signal, use --at-signals or --signal-off."
        )
    if 2 * signal_delay > (summary["delay"] or 0) * summary["vehicles"]:
        click.echo("Most of the delay was at signals. To cooperate there, add --at-signals obey or --at-signals cross.")
    if summary["broken_promises"]:
        click.echo(
            f"Warning: {summary['broken_promises']} times, two cooperative vehicles were so close that normal braking "
            "might not have kept them apart (broken_promises in summary.json)."
        )
