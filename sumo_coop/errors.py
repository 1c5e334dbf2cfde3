"""The two ways a command fails, each with a message meant for the user, and the log for warnings."""

import errno
import logging
import os
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from typing import Any

_MOST_NAMES = 30

log = logging.getLogger("sumo_coop")


class InputError(ValueError):
    """A file, setting or argument is wrong (exit status 2)."""


class ControllerError(InputError):
    """The user's controller has raised an error, or has given advice that cannot be followed."""


class SimulationError(RuntimeError):
    """The simulation failed after it had started (exit status 1)."""


class WriteError(SimulationError, OSError):
    """There was no room for a file."""


def unknown(what: str, name: str, known: Iterable[str]) -> InputError:
    """The error for a wrong name: with the known one that it resembles, or else with the known ones."""
    candidates = sorted(known)
    folded = {candidate.casefold(): candidate for candidate in candidates}
    if nearest := get_close_matches(name.casefold(), folded, n=1, cutoff=0.65):
        return InputError(f"unknown {what} {name!r}; did you mean {folded[nearest[0]]!r}?")
    return InputError(f"unknown {what} {name!r}" + (f"; choose from {some_of(candidates)}" if candidates else ""))


def check_known(what: str, names: Iterable[Any], known: Collection[str]) -> None:
    for name in names:
        if name not in known:
            raise unknown(what, str(name), known)


def some_of(names: Iterable[str], most: int = _MOST_NAMES) -> str:
    """The names in alphabetical order, as many as a message can hold."""
    ordered = sorted(names)
    return ", ".join(ordered[:most]) + (f" and {len(ordered) - most} more" if len(ordered) > most else "")


@contextmanager
def writing(place: str | os.PathLike[str], remedy: str = "") -> Iterator[None]:
    """Say where there was no room. The system's own error names no file."""
    try:
        yield
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
            raise
        cause = f"cannot write to {os.fspath(place)}: {error.strerror}"
        raise WriteError(f"{cause}; {remedy}" if remedy else cause) from None
