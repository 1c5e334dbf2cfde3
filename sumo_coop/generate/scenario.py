"""Put a network, its demand and a config into a folder, without losing what is there."""

from pathlib import Path

from sumo_coop.errors import InputError
from sumo_coop.generate.blueprint import Blueprint
from sumo_coop.generate.demand import demand
from sumo_coop.generate.network import network
from sumo_coop.simulation.results.publishing import check_writable, publishing
from sumo_coop.support.markup import document, element

NETWORK = "network.net.xml"
DEMAND = "demand.rou.xml"
CONFIG = "scenario.sumocfg"


def generate(blueprint: Blueprint, folder: Path, *, force: bool = False) -> Path:
    """Write the scenario and return its config; without demand, write and return the network alone."""
    files = {NETWORK: network(blueprint)}
    if blueprint.has_demand:
        files |= {DEMAND: demand(blueprint), CONFIG: _config(blueprint)}
    check_writable(folder)
    contents = {name: text.encode() for name, text in files.items()}
    different = [name for name in files if (folder / name).exists() and (folder / name).read_bytes() != contents[name]]
    if different and not force:
        raise InputError(f"{folder} holds a different {', '.join(different)}; choose another folder, or add --force")
    with publishing(folder) as staging:
        for name, content in contents.items():
            (staging / name).write_bytes(content)
    return folder / (CONFIG if blueprint.has_demand else NETWORK)


def _config(blueprint: Blueprint) -> str:
    inputs = [element("net-file", value=NETWORK), element("route-files", value=DEMAND)]
    time = [element("begin", value=blueprint.counts.bins[0][0])] if blueprint.counts else []
    time.append(element("step-length", value=blueprint.step_length))
    return document("configuration", [element("input", inputs), element("time", time)])
