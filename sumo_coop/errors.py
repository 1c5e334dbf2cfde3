"""The two ways a command fails, each with a message meant for the user."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(ValueError):
    """A file, setting or argument is wrong (exit status 2)."""


class SimulationError(RuntimeError):
    """The simulation failed after it had started (exit status 1)."""


def unknown(what: str, name: str, known: Iterable[str]) -> InputError:
    """The error for a mistyped name, with the nearest known one."""
    folded = {candidate.casefold(): candidate for candidate in sorted(known)}
    nearest = get_close_matches(name.casefold(), folded, n=1, cutoff=0)
    hint = f"; did you mean {folded[nearest[0]]!r}?" if nearest else ""
    return InputError(f"unknown {what} {name!r}{hint}")
