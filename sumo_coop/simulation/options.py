"""SUMO's command line: the user's config and options, and the few options that a run adds."""

import os
import re
import xml.etree.ElementTree as ET
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path

from sumo_coop.errors import InputError
from sumo_coop.simulation.declared_types import DEMAND_OPTIONS, read_demand
from sumo_coop.simulation.launch import call, template
from sumo_coop.support import shell
from sumo_coop.support.sumo_options import VARIABLE, expanded, file_names, folder_of, is_true

LARGEST_SEED = 2**31 - 1
_SYNONYMS = {"seed": "--srand", "gui-settings-file": "-g"}
# These heed only their own vehicle. Others, such as ssm and taxi, take one kept after its arrival for a driving one.
_SELF_CONTAINED_DEVICES = frozenset(
    {"rerouting", "emissions", "fcd", "tripinfo", "vehroute", "battery", "driverstate", "glosa", "friction"}
)


def words(sumo_options: Sequence[str | os.PathLike[str]]) -> list[str]:
    """The user's options, given as a list or as one string."""
    return shell.split(sumo_options) if isinstance(sumo_options, str) else list(map(str, sumo_options))


def resolve(program: str, config: Path, user_options: Sequence[str]) -> dict[str, str]:
    """Every option that the config or the user sets, by its long name, with the value that SUMO makes of it."""
    if not config.is_file():
        raise InputError(f"{config} is a folder; name the .sumocfg in it" if config.is_dir() else f"no file {config}")
    if config.name.endswith((".net.xml", ".net.xml.gz", ".rou.xml", ".rou.xml.gz")):
        raise InputError(f"{config} is not a SUMO config; name the .sumocfg that lists it")
    if _given(user_options, "remote-port"):
        raise InputError("--remote-port cannot be passed on, since the run is SUMO's client; see sumo_coop.attach")
    command = [program, "-c", str(config), *user_options, "--save-configuration", "stdout"]
    if "<?xml" not in (printed := call(command, "SUMO refused the scenario", InputError)):
        raise InputError("SUMO refused the scenario: these options start no simulation")
    resolved = {}
    for option in _listed(printed):
        name, value = option.tag, option.attrib["value"]
        if flags(program).get(f"--{name}") == "FILE":
            _check_files(name, value, config)
            resolved[name] = ",".join(file_names(value, str(config)))
        elif flags(program).get(f"--{name}") == "BOOL":
            resolved[name] = str(is_true(expanded(value))).lower()
        else:
            resolved[name] = expanded(value)
    return resolved


def arguments(
    program: str,
    config: Path,
    user_options: Sequence[str],
    resolved: Mapping[str, str],
    seed: int | None,
    **overrides: str,
) -> list[str]:
    """What SUMO is started with. The seed and the overrides win over the config, and the user's options over all.

    Nothing else that is added changes the traffic or what an output holds.
    """
    defaults = {"no-step-log": "true"}
    if "--keep-after-arrival" in flags(program) and not _arrived_vehicles_would_show(resolved):
        defaults["keep-after-arrival"] = resolved.get("step-length", "1")
        if not any(name == "tripinfo-output" or name.startswith("device.tripinfo.") for name in resolved):
            # The device counts stops. Handed out by quota, it draws none of the random numbers that other devices use.
            defaults |= {"device.tripinfo.probability": "1", "device.tripinfo.deterministic": "true"}
    added = {name: value for name, value in defaults.items() if name not in resolved}

    overrides["num-clients"] = "1"
    if seed is not None and not _given(user_options, "seed"):
        overrides |= {"seed": str(seed), "random": "false"}
    added |= {name: value for name, value in overrides.items() if not _given(user_options, name)}
    return ["-c", str(config), *user_options, *(f"--{name}={value}" for name, value in added.items())]


def paths(option: str) -> list[Path]:
    """The files in a resolved option's value."""
    return [Path(name) for name in option.split(",") if name]


@cache
def flags(program: str) -> dict[str, str]:
    """Every spelling of each of SUMO's options, with the type of its value."""
    return {
        f"-{name}" if len(name) == 1 else f"--{name}": option.get("type", "")
        for option in _listed(template(program))
        for name in (option.tag, *option.get("synonymes", "").split())
    }


def _listed(printed: str) -> list[ET.Element]:
    """The options of the config among what SUMO has printed."""
    return ET.fromstring(printed[printed.find("<?xml") : printed.rfind(">") + 1]).findall("*/*[@value]")


def _check_files(name: str, value: str, config: Path) -> None:
    """Name the causes that SUMO would report as a missing file."""
    folder = folder_of(str(config))
    if "," in folder and folder in value:
        raise InputError(
            f"SUMO splits paths at commas, so it cannot read the files in {folder}; "
            "rename the folder, or run the command from inside it"
        )
    unset = [variable for variable in VARIABLE.findall(value) if variable not in os.environ]
    is_input = name in ("net-file", *DEMAND_OPTIONS)
    if unset and is_input and not all(Path(file).exists() for file in file_names(value, str(config))):
        raise InputError(f"{name} uses the environment variable {unset[0]}, which is not set")


def _arrived_vehicles_would_show(resolved: Mapping[str, str]) -> bool:
    """SUMO treats a vehicle that it keeps after arrival as if it were still driving, in some outputs and devices."""
    if resolved.get("vehroute-output.write-unfinished") == "true":
        return True
    if any(name in resolved for name in ("save-state.times", "save-state.period")):
        return True
    devices = {found[1] for name in resolved if (found := re.fullmatch(r"device\.(.+)\.(probability|explicit)", name))}
    files = (path for name in DEMAND_OPTIONS for path in paths(resolved.get(name, "")))
    try:
        return not devices | read_demand(files).devices <= _SELF_CONTAINED_DEVICES
    except InputError:  # SUMO will read what we cannot, or say what is wrong with it
        return True


def _given(user_options: Sequence[str], name: str) -> bool:
    """SUMO refuses an option that stands twice on its command line."""
    return any(option.partition("=")[0] in (f"--{name}", _SYNONYMS.get(name)) for option in user_options)
