"""Command lines as the user's shell writes them. On Windows a backslash belongs to a path, and quotes are double."""

import re
import shlex
import sys
from collections.abc import Iterable

from sumo_coop.errors import InputError

_WINDOWS = sys.platform == "win32"


def split(line: str, windows: bool = _WINDOWS) -> list[str]:
    reader = shlex.shlex(line, posix=True)
    reader.whitespace_split, reader.commenters = True, ""
    if windows:
        reader.escape = ""
        if not re.search(r"(^|[\s=])'", line):  # then an apostrophe is part of a name
            reader.quotes = '"'
    try:
        return list(reader)
    except ValueError as error:
        raise InputError(f"cannot read the options {line!r}: {str(error).lower()}") from None


def join(words: Iterable[str], windows: bool = _WINDOWS) -> str:
    return " ".join(map(_windows_quoted if windows else shlex.quote, words))


def _windows_quoted(word: str) -> str:
    """For cmd and for PowerShell. Backslashes count double only before a quote."""
    if re.fullmatch(r"[\w+=:,./\\-]+", word):
        return word
    return '"' + re.sub(r'(\\*)("|\Z)', lambda found: 2 * found[1] + "\\" * len(found[2]) + found[2], word) + '"'
