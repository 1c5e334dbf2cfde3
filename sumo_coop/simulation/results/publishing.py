"""How every command puts its files in place: whole or not at all, and never over different ones."""

import shutil
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from uuid import uuid4

from sumo_coop.errors import InputError, log, some_of, writing
from sumo_coop.simulation.running.interrupts import stop_requests

_PREFIX = ".writing-"
_ABANDONED = 24 * 3600  # [s] far longer than any command takes to write its files


def check_writable(folder: Path) -> None:
    """Fail now, not after the simulation, and leave nothing behind."""
    nearest = next(path for path in (folder, *folder.absolute().parents) if path.exists())
    try:
        with _staging(nearest):
            pass
    except OSError as error:
        reason = error.strerror if nearest.is_dir() else f"{nearest} is a file"
        raise InputError(f"cannot write results to {folder}: {reason}") from None


@contextmanager
def publishing(folder: Path, companions: Iterable[str] = (), remedy: str = "") -> Iterator[Path]:
    """A hidden folder to write into. What it holds at the end moves to `folder`.

    If that would change any file, all that has one of the same names moves to `earlier-N` first, and so do the
    `companions`, which belong to those earlier files. `remedy` tells the user what to do about a full disk.
    """
    with writing(folder, remedy):
        folder.mkdir(parents=True, exist_ok=True)
        with _staging(folder) as staging:
            yield staging
            new = {path: folder / path.relative_to(staging) for path in staging.rglob("*") if path.is_file()}
            with stop_requests():  # or half of the files would be old and half new
                if any(_differs(place, path) for path, place in new.items()):
                    _move_aside(folder, {*companions, *(path.name for path in staging.iterdir())})
                for path, place in new.items():
                    place.parent.mkdir(parents=True, exist_ok=True)
                    path.replace(place)


@contextmanager
def _staging(parent: Path) -> Iterator[Path]:
    """A new folder, which is removed afterwards. Those of commands that were killed outright are removed first.

    `tempfile` will not do on Windows. Where writing is forbidden, it tries other names for days (CPython issue 66305).
    """
    for old in parent.glob(f"{_PREFIX}*"):
        with suppress(OSError):
            if time.time() - old.stat().st_mtime > _ABANDONED:
                shutil.rmtree(old)
    folder = parent / f"{_PREFIX}{uuid4().hex[:12]}"
    folder.mkdir()
    try:
        yield folder
    finally:
        shutil.rmtree(folder, ignore_errors=True)


def _differs(old: Path, new: Path) -> bool:
    if not old.exists():
        return old.parent.is_file()
    return not old.is_file() or old.read_bytes() != new.read_bytes()


def _move_aside(folder: Path, names: Iterable[str]) -> None:
    earlier = [name for name in names if (folder / name).exists()]
    aside = next(path for number in count(1) if not (path := folder / f"earlier-{number}").exists())
    aside.mkdir()
    for name in earlier:
        (folder / name).rename(aside / name)
    log.warning("Earlier files differ from the new ones, and are now in %s: %s.", aside, some_of(earlier, 4))
