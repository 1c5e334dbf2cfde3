"""Cooperative driving across non-signalized intersections in SUMO, after arXiv:2208.00141."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from sumo_coop._build import ignore_stale_extensions as _ignore_stale_extensions

_ignore_stale_extensions()  # before any module that may be compiled

from sumo_coop.errors import InputError, SimulationError
from sumo_coop.settings import Settings

if TYPE_CHECKING:
    from sumo_coop.evaluation.compare import compare
    from sumo_coop.evaluation.redraw import report
    from sumo_coop.policy.advice import Advice, Approaching, Controller, JunctionView
    from sumo_coop.simulation.attaching.attach import attach
    from sumo_coop.simulation.running.run import run
    from sumo_coop.simulation.status import Status

    __version__: str

__all__ = [
    "Advice",
    "Approaching",
    "Controller",
    "InputError",
    "JunctionView",
    "Settings",
    "SimulationError",
    "Status",
    "__version__",
    "attach",
    "compare",
    "report",
    "run",
]

# Imported on first use, so that `sumo-coop --help` loads neither SUMO nor NumPy.
_HOMES = {
    "Advice": "policy.advice",
    "Approaching": "policy.advice",
    "Controller": "policy.advice",
    "JunctionView": "policy.advice",
    "Status": "simulation.status",
    "attach": "simulation.attaching.attach",
    "compare": "evaluation.compare",
    "report": "evaluation.redraw",
    "run": "simulation.running.run",
}


def __dir__() -> list[str]:
    return __all__


if not TYPE_CHECKING:  # hidden, or a type checker would accept any name

    def __getattr__(name: str) -> Any:
        if name == "__version__":
            return import_module("importlib.metadata").version("sumo-coop")
        if name in _HOMES:
            return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
