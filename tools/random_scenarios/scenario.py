"""A scenario as it is drawn or stored: ordinary SUMO files in a folder, and how to run them."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any


@dataclass
class Scenario:
    folder: Path
    seed: int  # SUMO's
    share: float
    features: list[str]  # what was drawn, for a reader
    settings: dict[str, Any] = field(default_factory=dict)
    detours: dict[str, list[str]] = field(default_factory=dict)  # the exits that a script may send each entry's to
    signals_off: list[str] = field(default_factory=list)
    end: float = 600  # [s] whoever has not arrived by then is stuck
    ends_at_teleport: bool = False  # a locked network is slow to simulate, and tells no more

    @property
    def config(self) -> Path:
        return self.folder / "scenario.sumocfg"

    def write(self, options: dict[str, object]) -> "Scenario":
        """Add a config with these options of SUMO's to its folder, and all else that `read` needs."""
        lines = "".join(f'  <{key} value="{value}"/>\n' for key, value in options.items())
        self.config.write_text(f"<configuration>\n{lines}</configuration>\n")
        facts = {name: value for name, value in asdict(self).items() if name != "folder"}
        (self.folder / "scenario.json").write_text(json.dumps(facts) + "\n")
        return self


def read(folder: Path) -> Scenario:
    return Scenario(folder, **json.loads((folder / "scenario.json").read_text()))
