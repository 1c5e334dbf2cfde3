"""What a scenario's files say about vehicle types, flows and devices.

TraCI cannot tell: it does not list a distribution's members, and SUMO reads route files only as far as it needs them.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from sumo_coop.errors import InputError
from sumo_coop.support.sumo_options import is_true
from sumo_coop.support.xml_input import READ_ERRORS, scan_xml

MARK = "cooperative"  # the key of the <param> by which a scenario marks vehicles and types
DEMAND_OPTIONS = ("additional-files", "route-files", "load-state")
_DEVICE = re.compile(r"has\.(.+)\.device|device\.(.+)\.probability")


@dataclass
class Demand:
    types: set[str] = field(default_factory=set)
    distributions: dict[str, set[str]] = field(default_factory=dict)
    flows: dict[str, str] = field(default_factory=dict)  # with their type
    devices: set[str] = field(default_factory=set)  # that some type or vehicle asks for
    marks_any: bool = False

    def members(self, name: str) -> set[str]:
        """The types that a type's or a distribution's name stands for."""
        return {name}.union(*(self.members(member) for member in self.distributions.get(name, set()) - {name}))


def read_demand(paths: Iterable[Path]) -> Demand:
    demand = Demand()
    for path in paths:
        _scan(path, demand)
    return demand


def _scan(path: Path, demand: Demand) -> None:
    members: set[str] = set()  # of the distribution that is open, if any

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal members
        if tag == "vType":
            name = attributes.get("id") or attributes.get("refId", "")
            demand.types.add(name)
            members.add(name)
        elif tag == "vTypeDistribution":
            members = demand.distributions[attributes.get("id", "")] = set(attributes.get("vTypes", "").split())
        elif tag == "param" and attributes.get("key") == MARK:
            demand.marks_any |= is_true(attributes.get("value", ""))
        elif tag == "param" and (device := _DEVICE.fullmatch(attributes.get("key", ""))):
            demand.devices.add(device[1] or device[2])
        elif tag in ("flow", "flowState"):
            demand.flows[attributes.get("id", "")] = attributes.get("type", "DEFAULT_VEHTYPE")
        elif tag == "include":
            _scan(path.parent / attributes.get("href", ""), demand)

    def end(tag: str) -> None:
        nonlocal members
        if tag == "vTypeDistribution":
            members = set()

    try:
        scan_xml(path, start, end)
    except READ_ERRORS as error:
        raise InputError(f"cannot read the vehicle types in {path}: {error}") from None
