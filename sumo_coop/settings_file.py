"""Read settings from a TOML file, however its editor saved it."""

import codecs
import tomllib
from dataclasses import fields
from pathlib import Path
from typing import Any

from sumo_coop.errors import InputError, unknown
from sumo_coop.settings import Settings

_MARKS = (  # UTF-32's little-endian mark starts with UTF-16's, so it is tried first
    ((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE), "utf-32"),
    ((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE), "utf-16"),
)


def read_settings(path: Path | None, **flags: Any) -> Settings:
    """The settings in the file, or the defaults without one. Flags that are not None win over the file."""
    values = _read(path) if path else {}
    return Settings(**values | {name: value for name, value in flags.items() if value is not None})


def _read(path: Path) -> dict[str, Any]:
    try:
        text = _decode(path.read_bytes())
        values = tomllib.loads(text.replace("\r\n", "\n").replace("\r", "\n"))
        names = [entry.name for entry in fields(Settings)]
        for name, value in values.items():
            if isinstance(value, dict):
                raise InputError(f"settings are flat `name = value` lines; remove the table [{name}]")
            if name not in names:
                raise unknown("setting", name, names)
        Settings(**values)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    except RecursionError:
        raise InputError(f"{path}: a value is nested too deeply; settings are flat `name = value` lines") from None
    except ValueError as error:
        raise InputError(f"{path}: {error}") from None
    return values


def _decode(data: bytes) -> str:
    for marks, encoding in _MARKS:
        if data.startswith(marks):
            return data.decode(encoding)
    if b"\0" in data[:2]:  # UTF-16 without a mark: TOML starts with an ASCII character
        return data.decode("utf-16-be" if data[0] == 0 else "utf-16-le")
    # Names and values are all ASCII, so a legacy code page can only be in a comment.
    return data.decode("utf-8-sig", errors="replace")
