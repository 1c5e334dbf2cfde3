"""SUMO's Python packages: whether they are of one release, and importing them into a process that is the user's.

Under LIBSUMO_AS_TRACI, the package `traci` takes over libsumo's names in place of its own. Its submodules remain.
"""

import sys
from contextlib import suppress
from functools import cache
from importlib import import_module
from importlib.metadata import PackageNotFoundError, version
from typing import Any

from sumo_coop.support.sumo_options import release_in

PACKAGES = ("eclipse-sumo", "libsumo", "sumolib", "traci")


@cache
def mismatch() -> str:
    """A sentence on the installed packages if they are of different releases, with the command that mends that."""
    installed = {}
    for name in PACKAGES:
        with suppress(PackageNotFoundError):
            installed[name] = version(name)
    releases = set(map(release_in, installed.values()))
    if len(releases) < 2:
        return ""
    major, minor = min(releases)  # pip upgrades unasked, so the oldest is the one that somebody chose
    found = ", ".join(f"{name} {number}" for name, number in installed.items())
    wanted = " ".join(f"{name}~={major}.{minor}.0" for name in PACKAGES)
    return f"SUMO's packages are of different releases ({found}); to get one release, run: pip install {wanted}"


def import_libsumo() -> Any:
    """libsumo, imported so that the user's traci code goes on working.

    The import puts libsumo's TraCIException in the place of traci's, and `except` then misses what traci raises. So
    traci gets its class back, unless the import was the user's own.
    """
    import_module("traci")  # under LIBSUMO_AS_TRACI it stays empty unless it is imported first
    if "libsumo" not in sys.modules:
        holders: list[Any] = [import_module(f"traci.{name}") for name in ("exceptions", "_trafficlight")]
        original = holders[0].TraCIException
        import_module("libsumo")
        for module in holders:
            module.TraCIException = original
    return sys.modules["libsumo"]


def connect(port: int) -> Any:
    """A traci connection to a SUMO on this machine."""
    import_module("traci.main")  # it registers the domains, such as `vehicle`
    return import_module("traci.connection").Connection("127.0.0.1", port, None, None, True)
