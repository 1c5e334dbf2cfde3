"""Use the extensions that setup.py compiled only while they match the sources beside them.

Python prefers an extension to a source file of the same name, so an edit would otherwise have no effect.
"""

import sys
from collections.abc import Iterable, Sequence
from contextlib import suppress
from functools import cache
from importlib import import_module
from importlib.machinery import EXTENSION_SUFFIXES, FileFinder, ModuleSpec, SourceFileLoader
from importlib.util import source_hash
from pathlib import Path

GROUP = "sumo_coop._native"  # mypyc's name for the library that holds all compiled code
RECORD = f"_native{EXTENSION_SUFFIXES[0]}.sources"  # what that library was built from; one per Python version

_PACKAGE = Path(__file__).parent


def fingerprint(sources: Iterable[str]) -> str:
    """A line with the hash and the name of each file, given relative to the package."""
    return "".join(f"{source_hash((_PACKAGE / name).read_bytes()).hex()} {name}\n" for name in sources)


@cache
def compiled() -> bool:
    """Whether this process runs the compiled extensions, rather than the Python sources."""
    with suppress(OSError, ImportError):
        record = (_PACKAGE / RECORD).read_text(encoding="utf-8")
        if record and record == fingerprint(line.partition(" ")[2] for line in record.splitlines()):
            import_module(f"{GROUP}__mypyc")
            return True
    return False


def ignore_stale_extensions() -> None:
    """Import the whole package from source unless every extension is current: they call each other directly."""
    if not compiled():
        sys.meta_path.insert(0, _SourceFinder())


class _SourceFinder:
    def find_spec(self, name: str, path: Sequence[str] | None, target: object = None) -> ModuleSpec | None:
        if path and name.startswith("sumo_coop."):
            return FileFinder(path[0], (SourceFileLoader, [".py"])).find_spec(name)
        return None
