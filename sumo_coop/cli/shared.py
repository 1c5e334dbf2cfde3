"""The options that several commands have in common."""

from pathlib import Path

import click

from sumo_coop.settings import ASSUMPTIONS, AT_SIGNALS

PATH = click.Path(path_type=Path)

config = click.argument("config", type=PATH)
folder = click.argument("folder", metavar="DIR", type=PATH)
sumo_options = click.argument("sumo_options", nargs=-1, metavar="[-- SUMO OPTIONS]")
coop_as = click.option("--coop-as", metavar="ID", help="A vehicle that cooperates gets this vType of the scenario.")
junction = click.option("--junction", "junctions", multiple=True, metavar="ID", help="Cooperate only at this junction.")
signal_off = click.option(
    "--signal-off",
    "signals_off",
    multiple=True,
    metavar="ID",
    help="Switch off this signal, so that vehicles cooperate there. Give its id or its junction's id.",
)
settings = click.option("--settings", "settings_file", type=PATH, metavar="FILE.toml", help="A file of settings.")
assume = click.option(
    "--assume",
    metavar="|".join(ASSUMPTIONS),
    help="Whether non-cooperative drivers give way where they must (lawful) or may not (worst-case).  [default: "
    f"{ASSUMPTIONS[0]}]",
)
at_signals = click.option(
    "--at-signals",
    metavar="|".join(AT_SIGNALS),
    help="At a working signal, leave cooperative vehicles to SUMO (sumo), drive them through on green (obey), or also "
    f"on red where nobody with green has to brake (cross).  [default: {AT_SIGNALS[0]}]",
)
sumo_binary = click.option(
    "--sumo-binary", metavar="PATH", help="Use this SUMO program, not the one installed with sumo-coop."
)
scheduler = click.option("--scheduler", metavar="ADDRESS", help="Run on the Dask cluster at this address.")
