"""SUMO's command line: the user's config and options, and the few options that a run adds."""

import subprocess
import xml.etree.ElementTree as ET
from collections.abc import Sequence
from pathlib import Path

from sumo_coop.errors import InputError
from sumo_coop.simulation.launch import refusal

LARGEST_SEED = 2**31 - 1
_SYNONYMS = {"seed": "--srand", "gui-settings-file": "-g"}


def resolve(program: str, config: Path, user_options: Sequence[str]) -> dict[str, str]:
    """Every option that the user set, by its long name, as SUMO itself reads the config and the command line."""
    if not config.is_file():
        raise InputError(f"{config} is a folder; name the .sumocfg in it" if config.is_dir() else f"no file {config}")
    if config.name.endswith((".net.xml", ".net.xml.gz", ".rou.xml", ".rou.xml.gz")):
        raise InputError(f"{config} is not a SUMO config; name the .sumocfg that lists it")
    if _given(user_options, "remote-port"):
        raise InputError("--remote-port cannot be passed on, since the run is SUMO's client; see sumo_coop.attach")
    command = [program, "-c", str(config), *user_options, "--save-configuration", "stdout"]
    done = subprocess.run(command, check=False, capture_output=True, stdin=subprocess.DEVNULL)
    complaint = done.stderr.decode(errors="replace")
    start = done.stdout.find(b"<?xml")
    if done.returncode or start < 0:
        raise InputError(f"SUMO refused the scenario: {refusal(complaint) or 'these options start no simulation'}")
    document = done.stdout[start : done.stdout.rfind(b">") + 1].decode(errors="replace")
    return {option.tag: option.attrib["value"] for option in ET.fromstring(document).iterfind("*/*[@value]")}


def arguments(
    config: Path, user_options: Sequence[str], resolved: dict[str, str], seed: int | None, overrides: dict[str, str]
) -> list[str]:
    """What SUMO is started with. The seed and the overrides win over the config, and the user's options over all.

    Nothing else that is added changes the traffic or what an output holds.
    """
    defaults = {"no-step-log": "true"}
    if not _arrived_vehicles_would_show(resolved):
        defaults["keep-after-arrival"] = resolved.get("step-length", "1")
    if not any(name == "tripinfo-output" or name.startswith("device.tripinfo.") for name in resolved):
        # The device counts stops. Handed out by quota, it draws none of the random numbers that other devices use.
        defaults |= {"device.tripinfo.probability": "1", "device.tripinfo.deterministic": "true"}
    added = {name: value for name, value in defaults.items() if name not in resolved}

    overrides = {**overrides, "num-clients": "1"}
    if seed is not None and not _given(user_options, "seed"):
        overrides |= {"seed": str(seed), "random": "false"}
    added |= {name: value for name, value in overrides.items() if not _given(user_options, name)}
    return ["-c", str(config), *user_options, *(f"--{name}={value}" for name, value in added.items())]


def paths(option: str) -> list[Path]:
    """The files in an option's value."""
    return [Path(name) for name in option.split(",") if name]


def check_seed(seed: object) -> None:
    if seed is not None and not (isinstance(seed, int) and 0 <= seed <= LARGEST_SEED):
        raise InputError(f"seed must be a whole number from 0 to {LARGEST_SEED}, not {seed!r}")


def _arrived_vehicles_would_show(resolved: dict[str, str]) -> bool:
    """SUMO writes a vehicle that it keeps after arrival into these outputs as if it were still driving."""
    return resolved.get("vehroute-output.write-unfinished") == "true" or any(
        name in resolved for name in ("save-state.times", "save-state.period")
    )


def _given(user_options: Sequence[str], name: str) -> bool:
    """SUMO refuses an option that stands twice on its command line."""
    return any(option.partition("=")[0] in (f"--{name}", _SYNONYMS.get(name)) for option in user_options)
