"""Digests of the code and files that a run depends on, so that a stored run is used only while they are unchanged."""

import hashlib
import json
import os
import sys
import sysconfig
import tempfile
from contextlib import suppress
from functools import cache
from importlib.metadata import version
from importlib.util import source_from_cache
from pathlib import Path
from typing import Any

from sumo_coop.simulation import launch
from sumo_coop.support.own_modules import PACKAGE, is_python_or_ours

_PACKAGES = Path(sysconfig.get_path("purelib"))  # a file in it is named without it, as a worker's may be elsewhere
_SOURCES = (".py", ".json", ".html", ".tex")
_LISTINGS = ("os.listdir", "os.scandir")
_PATH_ARGUMENT = {"open": 0, "sqlite3.connect": 0, "ctypes.dlopen": 0, "import": 1, **dict.fromkeys(_LISTINGS, 0)}


@cache
def versions(sumo_binary: str | None = None) -> dict[str, str]:
    """The releases that decide a run's result. The digests tell two checkouts or builds of one release apart."""
    code = hashlib.sha256()
    for path in sorted((path for path in PACKAGE.rglob("*") if path.suffix in _SOURCES), key=Path.as_posix):
        code.update(path.read_text(encoding="utf-8").encode())
    found = {"sumo-coop": version("sumo-coop"), "code": code.hexdigest()[:12], "SUMO": version("libsumo")}
    if sumo_binary:
        program = launch.own_binary(sumo_binary)
        found |= {"SUMO": launch.release(program), "SUMO binary": file_digest(program)}
    return found


def digest(value: object) -> str:
    return hashlib.sha256(json.dumps(value, sort_keys=True).encode()).hexdigest()[:24]


def file_digest(name: str) -> str:
    """That of a file's contents, or of the names in a folder. It is empty if there is neither."""
    path = _PACKAGES / name
    with suppress(OSError, ValueError):
        if path.is_dir():
            names = sorted(one.name for one in path.iterdir() if one.name != "__pycache__")
            return hashlib.sha256(ascii(names).encode()).hexdigest()[:12]
        if path.is_file():
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()[:12]
    return ""


def record_reads() -> dict[str, str]:
    """From now on, note each file that this process imports or reads, with its `file_digest` at that time.

    Its temporary files do not count, nor those that it has written first, nor Python's or ours.
    """
    reads: dict[str, str] = {}
    seen: set[Path] = set()
    left_out = (tempfile.gettempdir(), os.path.realpath(tempfile.gettempdir()), "/proc", "/sys", "/dev")

    def note(event: str, arguments: tuple[Any, ...]) -> None:
        if event not in _PATH_ARGUMENT or not isinstance(given := arguments[_PATH_ARGUMENT[event]], str | bytes | Path):
            return
        if event in _LISTINGS and "importlib" in sys._getframe(1).f_code.co_filename:
            return
        path = Path(os.fsdecode(given)).absolute()
        if path.parent.name == "__pycache__" and path.suffix == ".pyc":
            path = Path(source_from_cache(path))
        if path in seen:  # also when the digest opens it
            return
        seen.add(path)
        writes = event == "open" and arguments[2] & (os.O_WRONLY | os.O_TRUNC)
        if not (writes or is_python_or_ours(path) or any(map(path.is_relative_to, left_out))):
            name = (path.relative_to(_PACKAGES) if path.is_relative_to(_PACKAGES) else path).as_posix()
            reads[name] = file_digest(name)

    sys.addaudithook(note)
    return reads
