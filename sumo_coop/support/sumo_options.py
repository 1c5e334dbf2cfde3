"""What the value of one of SUMO's options means.

SUMO hands values back as they were written, through TraCI and in a saved config alike: with `${NAME}`, `~` and `%20`
still in them, and with any of its spellings of true.
"""

import os
import re
from pathlib import Path
from typing import Any
from urllib.parse import unquote

VARIABLE = re.compile(r"\$\{(?!(?:LOCALTIME|UTC|PID|SUMO_LOGO)\})(.+?)\}")  # the excepted ones are SUMO's own
_TRUE = ("true", "1", "yes", "on", "x", "t")
_FALSE = ("false", "0", "no", "off", "-", "f")
_KEEPS_ARRIVED_SINCE = (1, 21)


def release_in(version: str) -> tuple[int, ...]:
    """The first two numbers of a version such as `1.18.0` or `SUMO v1_22_0+0042`."""
    return tuple(map(int, re.findall(r"\d+", version)[:2]))


def is_true(value: str) -> bool:
    return value.strip().lower() in _TRUE


def is_truth_value(value: str) -> bool:
    return value.strip().lower() in (*_TRUE, *_FALSE)


def expanded(value: str) -> str:
    """With the environment's values in it. A variable that is not set is empty."""
    value = re.sub(r"(^|,)~", lambda found: found[1] + str(Path.home()), value)
    return VARIABLE.sub(lambda found: os.environ.get(found[1], ""), value)


def folder_of(config: str) -> str:
    """What SUMO puts before a relative path in this config."""
    return config[: max(config.rfind("/"), config.rfind("\\")) + 1]


def file_names(value: str, config: str) -> list[str]:
    """The files in the value of a file option. SUMO expands a path first, then reads it from the config's folder."""
    folder, names = folder_of(config), []
    for written in value.split(","):
        home = folder if written.startswith(folder) else ""
        for name in filter(None, map(str.strip, expanded(written.removeprefix(home)).split(","))):
            path = name if Path(name).is_absolute() else home + name
            names.append(path if Path(path).exists() else unquote(path))
    return names


class RunningOptions:
    """The options of a running simulation."""

    def __init__(self, sumo: Any) -> None:
        self._sumo, self._written = sumo, sumo.simulation.getOption

    def text(self, name: str) -> str:
        return expanded(self._written(name))

    def is_on(self, name: str) -> bool:
        return is_true(self.text(name))

    def seconds(self, name: str) -> float:
        from sumolib.miscutils import parseTime  # sumolib is slow to load, and `--help` comes through this module

        return float(parseTime(self.text(name)))

    def kept_after_arrival(self) -> float:
        """For how long [s] SUMO still answers questions about a vehicle that has arrived."""
        has_option = release_in(self._sumo.getVersion()[1]) >= _KEEPS_ARRIVED_SINCE
        return self.seconds("keep-after-arrival") if has_option else 0.0

    def files(self, *names: str) -> list[Path]:
        config = self.text("configuration-file")
        return [Path(file) for name in names for file in file_names(self._written(name), config)]
