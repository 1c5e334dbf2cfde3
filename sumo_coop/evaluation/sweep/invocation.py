"""How a comparison was asked for: the command line, or the Python call that repeats it."""

import os
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from numbers import Real
from pathlib import Path

import click

from sumo_coop.settings import Settings
from sumo_coop.support import shell


def command(config: object, arguments: Mapping[str, object], defaults: Mapping[str, object]) -> str:
    """For a call of `compare`, which may come from the command `sumo-coop`."""
    context = click.get_current_context(silent=True)
    if words := context and context.meta.get("sumo_coop.words"):
        return shell.join(["sumo-coop", *words])
    texts = {name: _source(value) for name, value in arguments.items() if name not in ("jobs", "scheduler")}
    given = (f"{name}={text}" for name, text in texts.items() if text != _source(defaults.get(name)))
    return f"sumo_coop.compare({', '.join([_source(config), *given])})"


def _source(value: object) -> str:
    """An object of the user's stands under its name."""
    match value:
        case Settings():
            usual = asdict(Settings(policy=value.policy)) | {"policy": Settings().policy}
            changed = (f"{name}={one!r}" for name, one in asdict(value).items() if one != usual[name])
            return f"sumo_coop.Settings({', '.join(changed)})"
        case str() | os.PathLike():
            return repr(os.fspath(value))
        case Real() | None:
            return str(value)
        case Mapping():
            return f"{{{', '.join(f'{name!r}: {_source(one)}' for name, one in value.items())}}}"
        case Iterable():
            return f"[{', '.join(map(_source, value))}]"
    return str(getattr(value, "__name__", type(value).__name__))


def scenario_name(config: Path) -> str:
    """The config's own name seldom tells one scenario from another, so its folder's goes with it."""
    folder = Path(os.path.normpath(config)).parent.name
    if folder in ("", "..", config.stem):
        return config.stem
    return folder if config.stem == "scenario" else f"{folder}/{config.stem}"
