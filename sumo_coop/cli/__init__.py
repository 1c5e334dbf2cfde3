"""The `sumo-coop` command: finds the subcommand, and turns failures into exit statuses."""

import gc
import io
import sys
from importlib import import_module
from typing import Any, NoReturn

import click

from sumo_coop.errors import InputError, SimulationError, unknown
from sumo_coop.settings import CREDIT

_GARBAGE = 50_000  # new objects between collections; with Python's 700 these take a seventh of the time to draw
# Each is the `command` of the module of that name, imported only when it is called.
_COMMANDS = {
    "run": "Run a SUMO scenario with cooperative vehicles.",
    "explain": "Tell why a vehicle slowed down or stopped, after `run --trace`.",
    "inspect": "List the junctions at which vehicles would cooperate. Nothing is simulated.",
    "generate": "Build a SUMO scenario with one junction and its traffic.",
    "compare": "Run a scenario with and without cooperation, and write a report.",
    "report": "Write the report of `compare` again, from its stored runs.",
    "paper": "Repeat the experiments of the paper arXiv:2208.00141, without SUMO.",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command:
        if cmd_name not in _COMMANDS:
            ctx.fail(str(unknown("command", cmd_name, _COMMANDS)))
        command: click.Command = import_module(f"{__name__}.{cmd_name}").command
        return command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        with formatter.section("Commands"):
            formatter.write_dl(list(_COMMANDS.items()))

    def resolve_command(self, ctx: click.Context, args: list[str]) -> Any:
        ctx.meta["sumo_coop.words"] = list(args)
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.encoding != "utf-8":
            sys.stdout.reconfigure(errors="replace")  # a pipe or a file on Windows has a code page with few letters
        gc.set_threshold(_GARBAGE)
        try:
            return super().invoke(ctx)
        except click.NoSuchOption as error:
            hint = self._hint(ctx)  # with one, click's guesses at a typo would mislead
            raise click.UsageError(error.message + hint if hint else error.format_message(), error.ctx) from None
        except InputError as error:
            _leave(f"Error: {error}{self._hint(ctx) if 'No option with the name' in str(error) else ''}", 2)
        except SimulationError as error:
            _leave(f"Error: {error}", 1)
        except BrokenPipeError:
            raise  # click ends quietly when the reader of a pipe has left
        except OSError as error:
            _leave(f"Error: {error}", 1)
        except KeyboardInterrupt as interrupt:
            _leave(f"Interrupted. {interrupt}".strip(), 130)

    def _hint(self, ctx: click.Context) -> str:
        from sumo_coop.cli.misplaced import hint

        name, *typed = ctx.meta["sumo_coop.words"]
        try:
            return hint(name, self.get_command(ctx, name), typed)
        except (InputError, SimulationError):  # SUMO cannot be asked for its options
            return ""


def _leave(message: str, status: int) -> NoReturn:
    click.echo(message, err=True)
    raise click.exceptions.Exit(status)


@click.group(
    cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110}, epilog=CREDIT
)
@click.version_option(package_name="sumo-coop", message="sumo-coop %(version)s")
def main() -> None:
    """Simulate cooperative vehicles at junctions without a traffic signal, in SUMO.

    Cooperative vehicles exchange radio messages and agree on who crosses first. The method by which they decide is
    called the policy. All other vehicles are non-cooperative, and SUMO drives them as usual.
    """
