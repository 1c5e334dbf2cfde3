"""Calling the user's own code, so that a failure names its place there and not ours."""

import sysconfig
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from types import FrameType

from sumo_coop.errors import ControllerError, InputError

_LIBRARIES = [sysconfig.get_path(name) for name in ("stdlib", "purelib", "platlib")]


@contextmanager
def user_code(what: str) -> Iterator[None]:
    try:
        yield
    except (Exception, SystemExit) as error:
        raise ControllerError(f"{what} failed{_place(error)}: {_message(error)}") from error


def _place(error: BaseException) -> str:
    """The innermost line of the user's own. If all of it is installed as a library, the outermost."""
    if isinstance(error, SyntaxError) and error.filename:
        return f" in {error.filename}, line {error.lineno}"
    places = [
        (_file(frame), line)
        for frame, line in traceback.walk_tb(error.__traceback__)
        if not str(frame.f_globals.get("__name__")).startswith("sumo_coop.") and not _file(frame).startswith("<frozen")
    ]
    own = [(file, line) for file, line in places if not any(map(Path(file).is_relative_to, _LIBRARIES))]
    outside = [(file, line) for file, line in places if Path(file).is_relative_to(_LIBRARIES[1])]
    return next((f" in {file}, line {line}" for file, line in (*own[-1:], *outside)), "")


def _file(frame: FrameType) -> str:
    """Code that cloudpickle has sent to another process has lost its file name, but its module's `__file__` is kept."""
    name = frame.f_code.co_filename
    return str(frame.f_globals.get("__file__", name)) if name == "<dynamic-code>" else name


def _message(error: BaseException) -> str:
    if isinstance(error, SystemExit):
        return f"it called exit({', '.join(map(repr, error.args))})"
    text = error.msg if isinstance(error, SyntaxError) else str(error)
    return text if isinstance(error, InputError) else f"{type(error).__name__}: {text}".removesuffix(": ")
