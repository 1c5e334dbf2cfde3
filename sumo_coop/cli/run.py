"""`sumo-coop run`."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

from sumo_coop.cli.shared_options import junction_option, signal_off_option
from sumo_coop.settings import ASSUMPTIONS, CREDIT, POLICIES
from sumo_coop.settings_file import read_settings
from sumo_coop.simulation.launch import BACKENDS
from sumo_coop.simulation.view.film import DURATION

_PATH = click.Path(path_type=Path)


class _Time(click.ParamType[float]):
    """As SUMO takes it: in seconds, or as H:MM:SS."""

    name = "time"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> float:
        from sumolib.miscutils import parseTime

        try:
            return float(parseTime(value))
        except (TypeError, ValueError, IndexError):
            self.fail(f"{value!r} is no time; give seconds, or H:MM:SS", param, ctx)


@click.command("run", epilog=CREDIT)
@click.argument("config", type=_PATH)
@click.option("--coop-share", "share", type=float, metavar="P", help="The share of vehicles that cooperate, 0 to 1.")
@click.option(
    "--coop-type", "types", multiple=True, metavar="ID", help="Vehicles of this vType or vTypeDistribution cooperate."
)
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
@click.option(
    "--assume",
    metavar="|".join(ASSUMPTIONS),
    help="Whether non-cooperative drivers give way where they must (lawful) or may not (worst-case).  [default: "
    f"{ASSUMPTIONS[0]}]",
)
@junction_option
@signal_off_option
@click.option(
    "--seed",
    type=int,
    metavar="N",
    help="The random seed, for SUMO and for choosing who cooperates.  [default: the scenario's]",
)
@click.option("--trace", is_flag=True, help="Record why each vehicle slows down, for `sumo-coop explain`.")
@click.option("--gui", is_flag=True, help="Watch in sumo-gui.")
@click.option(
    "--record", type=_PATH, metavar="FILE", help="Save a film of one junction as .gif or .mp4. It needs no screen."
)
@click.option(
    "--record-from",
    type=_Time(),
    help="The simulation time at which the film begins, in seconds or as H:MM:SS.  [default: when a junction gets "
    "busy]",
)
@click.option(
    "--record-for", type=_Time(), help=f"The simulated seconds that the film covers.  [default: {DURATION:g}]"
)
@click.option(
    "--backend",
    default=BACKENDS[0],
    metavar="|".join(BACKENDS),
    show_default=True,
    help="Call SUMO as a library (libsumo), or over a socket (traci), which is slower.",
)
@click.option("--sumo-binary", metavar="PATH", help="Use this SUMO program, not the one installed with sumo-coop.")
@click.option(
    "--settings", "settings_file", type=_PATH, metavar="FILE.toml", help="A file with settings for the policy."
)
@click.option(
    "--out", type=_PATH, default="coop-results", metavar="DIR", show_default=True, help="The folder for the results."
)
@click.argument("sumo_options", nargs=-1, metavar="[-- SUMO OPTIONS]")
def command(config: Path, settings_file: Path | None, policy: str | None, assume: str | None, **given: Any) -> None:
    """Run the SUMO scenario CONFIG (a .sumocfg file) with cooperative vehicles, and write the results.

    Choose who cooperates with --coop-share or --coop-type. Without them, the vehicles that the scenario marks with
    <param key="cooperative" value="true"/> cooperate. If it marks none, all cooperate.

    --coop-type, --junction and --signal-off can be repeated. Options after a -- are passed to SUMO.
    """
    settings = read_settings(settings_file, policy=policy, assume=assume)
    from sumo_coop.simulation.running.request import Request
    from sumo_coop.simulation.running.supervised import perform_in_child

    request = Request(config=config, settings=settings, **given)
    with _progress_bar() as progress:
        summary = perform_in_child(request, progress)
    _print_table(summary)
    click.echo(f"Results are in {click.format_filename(given['out'])}.")
    if (film := request.film) and film.begins_by(summary["end"]):
        click.echo(f"The recording is {click.format_filename(film.path)}.")


@contextmanager
def _progress_bar() -> Iterator[Callable[[float, float | None], None] | None]:
    if not sys.stderr.isatty():
        yield None
        return
    from rich.console import Console
    from rich.control import Control
    from rich.progress import BarColumn, Progress, TimeRemainingColumn

    console = Console(stderr=True)
    columns = (BarColumn(24), "{task.completed:.0f} s simulated", TimeRemainingColumn(compact=True))
    bar = Progress(*columns, console=console, auto_refresh=False, transient=True)
    task = bar.add_task("", total=None)

    def show(done: float, total: float | None) -> None:
        bar.start()
        bar.update(task, completed=done, total=total, refresh=True)
        console.control(Control.move_to_column(0))  # SUMO's own warnings then overwrite the bar

    try:
        yield show
    finally:
        bar.live.stop()


def _print_table(summary: dict[str, Any]) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table

    rows = (
        ("vehicles", "vehicles", "d"),
        ("arrived", "arrived", "d"),
        ("mean delay (s)", "delay", ".1f"),
        ("worst delay (s)", "delay_max", ".1f"),
        ("mean distance lost (m)", "cost", ".1f"),
        ("mean stops", "stops", ".2f"),
    )
    groups = {"all": summary, "cooperative": summary["cooperative"], "non-cooperative": summary["non_cooperative"]}
    table = Table("", box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
    for name in groups:
        table.add_column(name, justify="right")
    for label, key, form in rows:
        table.add_row(label, *("-" if group[key] is None else format(group[key], form) for group in groups.values()))
    Console().print(table)
    reasons = ", ".join(f"{reason}: {count}" for reason, count in summary["native_reasons"].items())
    click.echo(
        f"\nCrossings by cooperative vehicles, apart from those at working signals: "
        f"{summary['scheduled_crossings']} driven by sumo-coop, "
        f"{summary['native_crossings']} left to SUMO{f' ({reasons})' if reasons else ''}.\n"
        f"There were {summary['collisions']} collisions and {summary['teleports']} teleports."
    )
    if summary["cooperative"]["departed"] and not summary["scheduled_crossings"] + summary["native_crossings"]:
        click.echo(
            "Warning: no cooperative vehicle crossed a junction where vehicles cooperate. `sumo-coop inspect` lists "
            "those junctions, and --signal-off makes one of a junction with a signal."
        )
    if summary["broken_promises"]:
        click.echo(
            f"Warning: {summary['broken_promises']} times, two cooperative vehicles were so close that normal braking "
            "might not have kept them apart (broken_promises in summary.json)."
        )
