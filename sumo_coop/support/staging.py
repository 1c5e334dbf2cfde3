"""A hidden folder for results that are not yet whole."""

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from uuid import uuid4

PREFIX = ".writing-"


@contextmanager
def staging_folder(parent: Path) -> Iterator[Path]:
    """A new folder in `parent`, which is removed afterwards with all that it holds.

    `tempfile` will not do on Windows. Where writing is forbidden, it tries other names for days (CPython issue 66305).
    """
    folder = parent / f"{PREFIX}{uuid4().hex[:12]}"
    folder.mkdir()
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)
