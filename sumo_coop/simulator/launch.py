"""Find SUMO's programs."""

import shutil
from pathlib import Path

from sumo_coop.errors import InputError


def binary(name: str) -> str:
    """The path of one of SUMO's programs, such as `netconvert`, from the eclipse-sumo wheel."""
    import sumo

    found = shutil.which(name, path=Path(sumo.SUMO_HOME, "bin"))
    if not found:
        raise InputError(f"{name} is missing; install it with: pip install --force-reinstall eclipse-sumo")
    return found
