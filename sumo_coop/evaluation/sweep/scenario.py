"""A scenario as one value: its inputs without its outputs, to be unpacked on any machine."""

import gzip
import hashlib
import io
import json
import math
import re
import shutil
import tempfile
import xml.etree.ElementTree as ET
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import partial
from itertools import takewhile
from pathlib import Path
from urllib.parse import unquote

from sumolib.miscutils import parseTime

from sumo_coop.errors import InputError, writing
from sumo_coop.evaluation.measure.outputs import MORE_ROOM
from sumo_coop.evaluation.sweep.random_flows import is_random, random_flow_span
from sumo_coop.evaluation.sweep.signal_plans import running_programs
from sumo_coop.simulation import launch, options
from sumo_coop.simulation.network_memory import remembered_network
from sumo_coop.simulation.signals_off import OFF, named_signals
from sumo_coop.support.markup import document, element
from sumo_coop.support.xml_input import READ_ERRORS, copy_xml

_INPUT_OPTIONS = (
    *("net-file", "route-files", "additional-files", "weight-files", "load-state"),
    *("astar.all-distances", "astar.landmark-distances", "device.fcd-replay.files"),
)
# Options for outputs, logs, the GUI and TraCI, and those that a sweep sets itself.
_DROPPED_OPTION = re.compile(
    r".*(output|netstate-dump).*|(.*-)?log|.*\.file|.*\.input-file|save-state.*|precision.*|human-readable-time"
    r"|(person-)?device\.(fcd|tripinfo|emissions)\..*|emissions\.volumetric-fuel|remote-port|num-clients|seed|random"
    r"|gui-.*|edgedata-files|alternative-net-file|selection-file"
)
_NOT_XML = ("astar.all-distances", "astar.landmark-distances", "edgesFile")
_READS = {"include": "href", "calibrator": "file", "rerouter": "file", "variableSpeedSign": "file"}
_NOTED = ("tlLogic", "WAUT", "wautSwitch", "wautJunction", "snapshot")
_WRITES = ("file", "output", "dest")
# By these a type or a vehicle can do without the devices that measure it.
_OWN_DEVICE = re.compile(r"has\.(tripinfo|emissions)\.device|device\.(tripinfo|emissions)\.probability")


@dataclass(frozen=True)
class Scenario:
    options: Mapping[str, str]  # SUMO's, by long name
    files: Mapping[str, bytes]  # gzipped, by the names that the options and the files themselves use
    digest: str  # of both
    begin: float = 0.0  # [s]
    end: float = math.inf  # [s]
    dark_signals: frozenset[str] = frozenset()  # those that are off at some time, for any reason
    random_flows: tuple[float, float] | None = None  # [s] when they begin and end
    named_signals: frozenset[str] = frozenset()  # those of --signal-off
    switched_off: frozenset[str] = frozenset()  # those that work in its files, and that a run must keep off
    rebuilt: frozenset[str] = frozenset()  # the junctions that a baseline has given another control

    def paths(self, option: str, folder: Path) -> list[Path]:
        """The files of one option, once unpacked."""
        return [folder / name for name in options.paths(self.options.get(option, ""))]

    def changed(self, values: Mapping[str, str], folder: Path) -> "Scenario":
        """With these options, and with the files that the folder holds now. The digest stays that of its origin."""
        files = {path.name: gzip.compress(path.read_bytes(), compresslevel=1, mtime=0) for path in folder.iterdir()}
        return replace(self, options=values, files=files)

    @contextmanager
    def in_temporary_folder(self) -> Iterator[Path]:
        """A folder that holds its files, and in which a run can work."""
        with writing("the temporary folder", MORE_ROOM), tempfile.TemporaryDirectory() as folder:
            for name, content in self.files.items():
                with Path(folder, name).open("wb") as file, gzip.open(io.BytesIO(content)) as stored:
                    shutil.copyfileobj(stored, file)
            yield Path(folder)


def pack(
    config: Path, sumo_options: Sequence[str], program: str | None = None, signals_off: Sequence[str] = ()
) -> Scenario:
    """Read everything that SUMO would read for this config and these options."""
    resolved = options.resolve(program or launch.binary("sumo"), config, sumo_options)
    if resolved.get("mesosim") == "true":
        raise InputError("the mesoscopic model has no trajectories to control or compare; add: -- --mesosim false")
    return packed(config, resolved, signals_off)


def packed(config: Path, resolved: Mapping[str, str], signals_off: Sequence[str]) -> Scenario:
    """The scenario of these options, with the signals that are named by their own ids or their junctions' ids off."""
    if "net-file" not in resolved:
        raise InputError(f"{config} names no network; give a .sumocfg with a net-file")
    kept = {name: value for name, value in resolved.items() if not _DROPPED_OPTION.fullmatch(name)}
    packer = _Packer()
    for option in _INPUT_OPTIONS:
        if option in kept:
            names = [name for name in kept[option].split(",") if name.strip()]
            kept[option] = ",".join(packer.add(Path(), name, option) for name in names)
    if "phemlight-path" in kept:
        kept["phemlight-path"] = f"{Path(kept['phemlight-path']).resolve()}/"
    named: frozenset[str] = frozenset()
    if signals_off:
        named = named_signals(remembered_network(options.paths(resolved["net-file"])), signals_off)
    digest = hashlib.sha256(json.dumps([kept, packer.digests, *sorted(named)], sort_keys=True).encode()).hexdigest()
    try:
        begin, end = _begin(kept, packer.noted), _seconds(kept.get("end", "-1"))
        end = end if end >= 0 else math.inf
        loaded = takewhile(lambda one: one.tag != "snapshot", packer.noted)
        programs = running_programs(loaded, kept.get("tls.all-off") == "true", begin, end)
        flows = random_flow_span(packer.random_flows, begin, end)
    except (ValueError, TypeError, LookupError) as error:
        raise InputError(f"cannot read the scenario {config}: {error}") from None
    dark = named | {signal for signal, own in programs.items() if OFF in own}
    working = frozenset(signal for signal in named if programs.get(signal) != {OFF})
    return Scenario(kept, packer.files, digest, begin, end, dark, flows, named, working)


def _begin(values: Mapping[str, str], noted: Sequence[ET.Element]) -> float:
    """A loaded state has its own time, and `begin` holds only where an offset shifts the state to it."""
    shifted = "begin" in values and _seconds(values.get("load-state.offset", "0")) != 0
    saved = (one.get("time") for one in noted if one.tag == "snapshot" and not shifted)
    return _seconds(next(saved, None) or values.get("begin") or "0")


def _seconds(time: str) -> float:
    try:
        return float(parseTime(time))
    except (ValueError, TypeError):
        raise ValueError(f"{time!r} is not a time, in seconds or as H:M:S") from None


def write_config(path: Path, values: Mapping[str, str]) -> None:
    given = (element(name, value=value) for name, value in values.items() if value)
    path.write_text(document("configuration", given), encoding="utf-8")


class _Packer:
    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}
        self.digests: dict[str, str] = {}
        self.noted: list[ET.Element] = []  # in SUMO's order of loading
        self.random_flows: list[dict[str, str]] = []  # the attributes of each, over those of an enclosing interval
        self._names: dict[Path, str] = {}

    def add(self, folder: Path, reference: str, named_by: str) -> str:
        """Take in the file of an option or attribute, and those that it refers to. Return its name in the package."""
        path = folder / reference.strip()
        if not path.exists():
            path = folder / unquote(reference.strip())
        if path.resolve() in self._names:
            return self._names[path.resolve()]
        plain_name = re.sub(r"[^A-Za-z0-9._-]", "_", path.name.removesuffix(".gz"))
        name = self._names[path.resolve()] = f"{len(self._names) + 1}-{plain_name}"
        content = io.BytesIO()
        try:
            with gzip.GzipFile(fileobj=content, mode="wb", compresslevel=1, mtime=0) as file:
                if named_by in _NOT_XML:
                    file.write(path.read_bytes())
                else:
                    copy_xml(path, file, partial(self._take, path.parent))
        except READ_ERRORS as error:
            raise InputError(f"cannot read {path}: {getattr(error, 'strerror', None) or error}") from None
        self.files[name] = content.getvalue()
        with gzip.open(io.BytesIO(self.files[name])) as file:
            self.digests[name] = hashlib.file_digest(file, "sha256").hexdigest()
        return name

    def _take(self, folder: Path, tag: str, attributes: dict[str, str], parents: dict[str, str]) -> None:
        """Put an element's inputs in the package and its outputs at SUMO's null device, and measure every vehicle."""
        for name in (_READS.get(tag, ""), "edgesFile"):
            if attributes.get(name):
                attributes[name] = self.add(folder, attributes[name], name)
        attributes.update({name: "NUL" for name in _WRITES if name in attributes and name != _READS.get(tag)})
        if tag == "param" and re.fullmatch(r"(device\..*\.)?file", attributes.get("key", "")):
            attributes["value"] = "NUL"
        elif tag == "param" and _OWN_DEVICE.fullmatch(attributes.get("key", "")):
            attributes["value"] = "1"
        elif tag == "flow" and is_random(attributes):
            self.random_flows.append(parents | attributes)
        elif tag in _NOTED:
            self.noted.append(ET.Element(tag, attributes))
