"""Read settings from a TOML file, however its editor saved it."""

import tomllib
from dataclasses import fields
from pathlib import Path
from typing import Any

from sumo_coop.errors import InputError, check_known
from sumo_coop.settings import Settings
from sumo_coop.support.text_input import decode, read_bytes

_MOST_MEGABYTES = 1


def read_settings(path: Path | None, **flags: Any) -> Settings:
    """The settings in the file, or the defaults without one. Flags that are not None win over the file."""
    values = _read(path) if path else {}
    return Settings(**values | {name: value for name, value in flags.items() if value is not None})


def _read(path: Path) -> dict[str, Any]:
    text = decode(read_bytes(path, _MOST_MEGABYTES))
    try:
        values = tomllib.loads(text)
        for name, value in values.items():
            if isinstance(value, dict):
                raise InputError(f"settings are flat `name = value` lines; remove the table [{name}]")
        check_known("setting", values, [entry.name for entry in fields(Settings)])
        Settings(**values)
    except RecursionError:
        raise InputError(f"{path}: a value is nested too deeply; settings are flat `name = value` lines") from None
    except ValueError as error:
        raise InputError(f"{path}: {error}") from None
    return values
