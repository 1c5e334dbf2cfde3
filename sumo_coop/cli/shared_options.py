"""The options that several commands have in common."""

import click

junction_option = click.option(
    "--junction", "junctions", multiple=True, metavar="ID", help="Cooperate only at this junction."
)
signal_off_option = click.option(
    "--signal-off",
    "signals_off",
    multiple=True,
    metavar="ID",
    help="Switch off this signal, so that vehicles cooperate there. Give its id or its junction's id.",
)
