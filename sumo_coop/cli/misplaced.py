"""The command that was meant, when an option stands on the wrong side of the `--`."""

from collections.abc import Mapping, Sequence

import click

from sumo_coop.simulation.launch import binary
from sumo_coop.simulation.options import flags
from sumo_coop.support import shell
from sumo_coop.support.sumo_options import is_truth_value

_CONFIG_FLAGS = ("-c", "--configuration-file", "--configuration")


def hint(name: str, command: click.Command, typed: Sequence[str]) -> str:
    """Empty if the command passes nothing on to SUMO, or if every option stands where it belongs."""
    if not any(param.name == "sumo_options" for param in command.params):
        return ""
    options = (param for param in command.params if isinstance(param, click.Option))
    ours = {flag: not option.is_flag for option in options for flag in option.opts}
    sumos = {flag: kind != "BOOL" for flag, kind in flags(binary("sumo")).items()}
    split = typed.index("--") if "--" in typed else len(typed)
    own, for_sumo = _sorted(typed[:split], ours, sumos)
    passed, for_us = _sorted(typed[split + 1 :], sumos, ours)
    if not for_sumo and not for_us:
        return ""
    configs = [words for words in for_sumo if words[0].partition("=")[0] in _CONFIG_FLAGS]
    before = [*([words[-1].removeprefix(f"{words[0].partition('=')[0]}=")] for words in configs), *own, *for_us]
    after = [*(words for words in for_sumo if words not in configs), *passed]
    line = ["sumo-coop", name, *(word for words in (*before, ["--"] * bool(after), *after) for word in words)]
    rule = "The config takes no flag" if configs else "SUMO's options go after a --, and those of sumo-coop before it"
    return f"\n{rule}:\n  {shell.join(line)}"


def _sorted(
    typed: Sequence[str], home: Mapping[str, bool], foreign: Mapping[str, bool]
) -> tuple[list[list[str]], list[list[str]]]:
    """The words that stay and those that move, each option with its value. The maps say which options take one."""
    staying: list[list[str]] = []
    moving: list[list[str]] = []
    rest = list(typed)
    while rest:
        words = [rest.pop(0)]
        flag, joined, _ = words[0].partition("=")
        takes_value = home.get(flag, foreign.get(flag))
        if rest and not joined and takes_value is not None and (takes_value or is_truth_value(rest[0])):
            words.append(rest.pop(0))
        (moving if flag in foreign and flag not in home else staying).append(words)
    return staying, moving
