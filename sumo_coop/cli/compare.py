"""`sumo-coop compare`."""

from ast import literal_eval
from contextlib import suppress
from itertools import takewhile
from pathlib import Path
from typing import Any

import click

from sumo_coop.cli import shared
from sumo_coop.cli.findings import print_findings
from sumo_coop.cli.shared import PATH
from sumo_coop.errors import InputError, SimulationError
from sumo_coop.settings import CREDIT, POLICIES
from sumo_coop.settings_file import read_settings


def _names(text: str) -> list[str]:
    """A comma inside brackets belongs to its entry, as in `mine.py:Batch(limit=4,gap=2)`."""
    parts: list[str] = []
    for part in text.split(","):
        is_open = parts and sum(map(parts[-1].count, "([{")) > sum(map(parts[-1].count, ")]}"))
        parts.append(f"{parts.pop()},{part}" if is_open else part)
    return [part.strip() for part in parts if part.strip()]


def _numbers(_context: click.Context, option: click.Parameter, text: str) -> list[float]:
    try:
        return [float(part) for part in _names(text)]
    except ValueError:
        raise InputError(f"--{option.name} takes numbers with commas between them, not {text!r}") from None


def _variations(_context: click.Context, _option: click.Parameter, texts: tuple[str, ...]) -> dict[str, list[object]]:
    varied: dict[str, list[object]] = {}
    for text in texts:
        name, equals, values = text.partition("=")
        if not equals:
            raise InputError(f"--vary takes a setting and its values, as in message_delay=0.1,1, not {text!r}")
        varied.setdefault(name.strip(), []).extend(map(_value, _names(values)))
    return varied


def _value(text: str) -> object:
    for meaning in (int, float, literal_eval):
        with suppress(SyntaxError, TypeError, ValueError):
            return meaning(text)
    return {"true": True, "false": False, "none": None}.get(text.lower(), text)


@click.command("compare", context_settings={"show_default": True}, epilog=CREDIT)
@click.argument("config", type=PATH, metavar="CONFIG...")
@click.option("--out", type=PATH, required=True, metavar="DIR", help="The folder for the report and the runs.")
@click.option(
    "--shares",
    default="0.25,0.5,1",
    callback=_numbers,
    metavar="P,...",
    help="The shares of vehicles that cooperate, each from 0 to 1.",
)
@click.option(
    "--policies",
    type=_names,
    metavar="NAME,...",
    help=f"How cooperative vehicles decide: {', '.join(POLICIES)} (see docs/settings.md). Or a "
    "controller: fcfs (first come, first served), optimal, or your own as FILE.py:CLASS, MODULE:CLASS or "
    f"'FILE.py:CLASS(limit=4)'.  [default: {POLICIES[0]},following]",
)
@click.option("--seeds", default=5, metavar="COUNT", help="Repeat each case with the random seeds 1 to COUNT.")
@click.option(
    "--scales",
    default="1",
    callback=_numbers,
    metavar="X,...",
    help="Multiply the scenario's traffic by each of these factors.",
)
@click.option(
    "--baselines",
    type=_names,
    metavar="NAME,...",
    help="Controls without cooperation to compare against: allway-stop, signal (actuated), tuned-signal, "
    "max-pressure, or original (the scenario with its own signals on).",
)
@click.option(
    "--warmup",
    default=0.0,
    metavar="SECONDS",
    help="Do not count the vehicles that are due to depart in these first seconds.",
)
@click.option("--coop-type", "types", multiple=True, metavar="ID", help="Only vehicles of this vType can cooperate.")
@shared.coop_as
@shared.junction
@shared.signal_off
@shared.settings
@shared.assume
@shared.at_signals
@click.option(
    "--vary",
    multiple=True,
    callback=_variations,
    metavar="NAME=V,...",
    help="Run each policy with each of these values of a setting, or of an argument of your controller.",
)
@shared.sumo_binary
@click.option("--jobs", type=int, metavar="N", help="How many runs to make at the same time.  [default: one per core]")
@shared.scheduler
@shared.sumo_options
def command(config: Path, sumo_options: tuple[str, ...], settings_file: Path | None, **given: Any) -> None:
    """Run the SUMO scenario CONFIG (a .sumocfg file) with and without cooperation, and write report.html.

    Every combination of policy, share, scale and seed is run, up to 10000 runs. Finished runs are stored: if you repeat
    the command, it makes only the missing ones. Several scenarios get a comparison each, and a table over all.

    --coop-type, --junction, --signal-off and --vary can be repeated. Options after a -- are passed to SUMO.
    """
    settings = read_settings(settings_file, at_signals=given.pop("at_signals"))
    from sumo_coop.evaluation.compare import compare

    more = list(takewhile(lambda word: not word.startswith("-"), sumo_options))  # click lists them together
    configs: Any = [config, *more] if more else config
    result = compare(configs, settings=settings, sumo_options=sumo_options[len(more) :], **given)
    print_findings(result, given["out"])
    if failed := sum(run["status"] == "failed" for run in result["runs"]):
        raise SimulationError(f"{failed} of {len(result['runs'])} runs failed; repeat the command to try them again")
