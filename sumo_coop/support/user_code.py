"""Calling the user's own code, so that a failure names its place there and not ours."""

import sysconfig
import traceback
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sumo_coop.errors import ControllerError, InputError

_PACKAGE = Path(__file__).parents[1]
_LIBRARIES = [sysconfig.get_path(name) for name in ("stdlib", "purelib", "platlib")]


@contextmanager
def user_code(what: str) -> Iterator[None]:
    try:
        yield
    except Exception as error:
        raise ControllerError(f"{what} failed{_place(error)}: {_message(error)}") from error


def _place(error: Exception) -> str:
    """The innermost line of the user's own. If all of it is installed as a library, the outermost."""
    if isinstance(error, SyntaxError) and error.filename:
        return f" in {error.filename}, line {error.lineno}"
    frames = [
        frame
        for frame in traceback.extract_tb(error.__traceback__)
        if not Path(frame.filename).is_relative_to(_PACKAGE)
        and not frame.filename.startswith(("<frozen", "sumo_coop/"))
    ]
    own = [frame for frame in frames if not any(map(Path(frame.filename).is_relative_to, _LIBRARIES))]
    outside = [frame for frame in frames if Path(frame.filename).is_relative_to(_LIBRARIES[1])]
    frame = own[-1] if own else outside[0] if outside else None
    return "" if frame is None else f" in {frame.filename}, line {frame.lineno}"


def _message(error: Exception) -> str:
    text = error.msg if isinstance(error, SyntaxError) else str(error)
    return text if isinstance(error, InputError) else f"{type(error).__name__}: {text}".removesuffix(": ")
