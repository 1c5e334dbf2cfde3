"""Hearing of the user's TraCI commands just before SUMO does.

SUMO keeps one speed command for each vehicle and does not tell whose it is. So a vehicle has to be released before the
user's command arrives, or one would silently replace the other. Each backend is tapped at the one place that all its
calls pass, and is put back as it was afterwards.
"""

from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import partial
from math import inf
from typing import Any, Protocol

from traci import constants

from sumo_coop.control.actuation.actuate import DEFAULT_MODE

_MOMENT = 1e-3  # [s] a command that lasts for the coming step alone

# The commands that bear on a vehicle's speed: TraCI's number, and the function of libsumo.
_SPEED_COMMANDS = {
    constants.VAR_SPEED: "setSpeed",
    constants.VAR_SPEEDSETMODE: "setSpeedMode",
    constants.CMD_SLOWDOWN: "slowDown",
    constants.VAR_ACCELERATION: "setAcceleration",
    constants.CMD_OPENGAP: "openGap",
    constants.VAR_PREV_SPEED: "setPreviousSpeed",
    constants.VAR_MOVE_TO: "moveTo",
    constants.MOVE_TO_XY: "moveToXY",
    constants.REMOVE: "remove",
}
_COSMETIC = {constants.VAR_COLOR: "setColor", constants.VAR_HIGHLIGHT: "highlight", constants.VAR_SIGNALS: "setSignals"}
_GENERAL = (constants.CMD_SET_VEHICLETYPE_VARIABLE, constants.CMD_SET_LANE_VARIABLE, constants.CMD_SET_EDGE_VARIABLE)
_LOADS = ("load", "loadState", "start")  # a second start of libsumo replaces the first
_QUESTIONS = ("get", "subscribe", "unsubscribe", "addSubscription", "swig", "is", "could", "wants")


class Hooks(Protocol):
    own_call: bool  # while the calls are the plugin's own

    def before_command(self, vehicle: str, duration: float) -> bool:
        """The user commands a speed for this long [s], or ends a command with 0. Return whether to pass it on."""

    def before_change(self, vehicle: str) -> None:
        """The user changes a vehicle's route, stops or type; without a name, a type or a lane."""

    def before_step(self, until: float) -> None: ...

    def state_to_load(self, file: str) -> AbstractContextManager[str]:
        """The file that SUMO is to get for the user's, while it loads."""

    def after_load(self) -> None:
        """The user has loaded a scenario or a state. One that SUMO refuses is not told of."""

    def before_close(self) -> None:
        """libsumo is about to close. Unlike traci, it does not tell its step listeners."""


def install_hooks(sumo: Any, hooks: Hooks) -> Callable[[], None]:
    """Start telling `ear` of the commands to a traci connection or the libsumo module; return what ends that."""
    if hasattr(sumo, "_sendCmd"):
        sumo._sendCmd = partial(_over_socket, hooks, sumo._sendCmd)
        return lambda: vars(sumo).pop("_sendCmd", None)
    library = getattr(sumo, f"_{getattr(sumo, '__name__', '')}", None)
    originals = {name: getattr(library, name) for name in dir(library) if _is_command(name)}
    for name, function in originals.items():
        setattr(library, name, partial(_in_process, hooks, function, name))
    return lambda: vars(library).update(originals) if originals else None


def _is_command(name: str) -> bool:
    domain, _, action = name.partition("_")
    if domain == "simulation":
        return action in ("step", "close", *_LOADS)
    return domain in ("vehicle", "vehicletype", "lane", "edge") and not action.startswith(_QUESTIONS)


def _in_process(hooks: Hooks, send: Callable[..., Any], name: str, *values: Any, **named: Any) -> Any:
    domain, _, action = name.partition("_")
    if hooks.own_call:
        pass
    elif name == "simulation_step":
        hooks.before_step(values[0] if values else 0.0)
    elif name == "simulation_close":
        hooks.before_close()
    elif name == "simulation_loadState":
        with hooks.state_to_load(values[0]) as file:
            return _load(hooks, partial(send, file))
    elif domain == "simulation":
        return _load(hooks, partial(send, *values, **named))
    elif domain != "vehicle":
        hooks.before_change("")
    elif not _tell(hooks, action, values[0], values[1:]):
        return None
    return send(*values, **named)


def _over_socket(hooks: Hooks, send: Callable[..., Any], command: int, variable: Any, name: Any, *packed: Any) -> Any:
    layout, *values = packed or ("",)
    if hooks.own_call:
        pass
    elif command == constants.CMD_SIMSTEP:
        hooks.before_step(values[0])
    elif command == constants.CMD_SET_SIM_VARIABLE and variable == constants.CMD_LOAD_SIMSTATE:
        with hooks.state_to_load(values[0]) as file:
            return _load(hooks, partial(send, command, variable, name, layout, file))
    elif command == constants.CMD_LOAD:
        return _load(hooks, partial(send, command, variable, name, *packed))
    elif command in _GENERAL:
        hooks.before_change("")
    elif command == constants.CMD_SET_VEHICLE_VARIABLE:
        action = _SPEED_COMMANDS.get(variable) or _COSMETIC.get(variable, "")
        if not _tell(hooks, action, name, tuple(values[1:] if layout.startswith("t") else values)):  # "t" is a count
            return None
    return send(command, variable, name, *packed)


def _load(hooks: Hooks, send: Callable[[], Any]) -> Any:
    answer = send()
    hooks.after_load()
    return answer


def _tell(hooks: Hooks, action: str, vehicle: str, values: tuple[Any, ...]) -> bool:
    if action == "deactivateGapControl" or action in _SPEED_COMMANDS.values():
        return hooks.before_command(vehicle, _duration(action, values))
    if action not in _COSMETIC.values():
        hooks.before_change(vehicle)
    return True


def _duration(action: str, values: tuple[Any, ...]) -> float:
    if action in ("slowDown", "setAcceleration"):
        return float(values[1]) + _MOMENT
    if action in ("setSpeed", "openGap"):
        return inf if values[0] >= 0 else 0.0
    if action == "setSpeedMode":
        return 0.0 if values[0] == DEFAULT_MODE else inf
    return 0.0 if action == "deactivateGapControl" else _MOMENT
