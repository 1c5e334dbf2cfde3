"""The user's own modules, as opposed to installed ones. Two controllers may each have one of the same name."""

import os
import sys
import sysconfig
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from importlib import invalidate_caches
from importlib.machinery import PathFinder
from pathlib import Path
from typing import TypeVar

Loaded = TypeVar("Loaded")
PACKAGE, STANDARD_LIBRARY = Path(__file__).parents[1], Path(sysconfig.get_path("stdlib"))
_NEVER_OWN = ("__main__", "libsumo", "sumolib", "traci")  # SUMO's tools folder is often on the path


def is_installed(path: Path) -> bool:
    return "site-packages" in path.parts or "dist-packages" in path.parts


def is_python_or_ours(path: Path) -> bool:
    return path.is_relative_to(PACKAGE) or (path.is_relative_to(STANDARD_LIBRARY) and not is_installed(path))


def own_modules() -> dict[str, Path]:
    """Those that have been imported, each with its file or folder."""
    found = {}
    for name, module in list(sys.modules.items()):
        spec = getattr(module, "__dict__", {}).get("__spec__")  # asking a lazy module for it would load that
        if spec is None or spec.name != name or name.partition(".")[0] in _NEVER_OWN:
            continue
        place = spec.origin if spec.has_location else next(iter(spec.submodule_search_locations or ()), None)
        if place and not is_installed(path := Path(place)) and not is_python_or_ours(path):
            found[name] = path.absolute()
    return found


@contextmanager
def importing_from(folder: Path, load: Callable[[], Loaded]) -> Iterator[Loaded]:
    """What `load` returns. Imports find the modules in the folder, as for a script there, whatever came before.

    Afterwards Python forgets them, and those in any folder that `load` has added to its path.
    """
    invalidate_caches()
    hidden = [name for name, path in own_modules().items() if _is_hidden_by(folder, name.partition(".")[0], path)]
    with ExitStack() as afterwards:
        afterwards.callback(sys.modules.update, {name: sys.modules.pop(name) for name in hidden})
        path_before, modules_before = sys.path.copy(), set(sys.modules)
        sys.path.insert(0, str(folder))
        try:
            loaded = load()
        finally:
            added = added_to_path(path_before)
            imported = _modules_in(added) - modules_before
            new = [entry for entry in added if entry not in map(os.path.abspath, path_before)]
            # In a folder that the calling program searches too, a later import may be that program's.
            afterwards.callback(lambda: _forget(added, imported | (_modules_in(new) - modules_before)))
        yield loaded


def added_to_path(before: Sequence[str]) -> list[str]:
    """The entries that `sys.path` has gained."""
    return list((Counter(sys.path) - Counter(before)).elements())


def _modules_in(folders: Sequence[str]) -> set[str]:
    homes = [Path(folder).absolute() for folder in folders]
    return {name for name, path in own_modules().items() if any(map(path.is_relative_to, homes))}


def _forget(folders: Sequence[str], modules: set[str]) -> None:
    for name in modules:
        sys.modules.pop(name, None)
    for folder in folders:
        with suppress(ValueError):
            sys.path.remove(folder)


def _is_hidden_by(folder: Path, top_name: str, path: Path) -> bool:
    """Whether the module at `path` has the name of another one in the folder."""
    is_that_one = path.is_relative_to(folder) and path.relative_to(folder).parts[0].partition(".")[0] == top_name
    return not is_that_one and PathFinder.find_spec(top_name, [str(folder)]) is not None
