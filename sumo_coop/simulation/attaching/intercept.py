"""Hooks on the user's TraCI calls, at the one place in each backend that all of them pass.

SUMO keeps one speed command for each vehicle and does not tell whose it is, so the attachment must know of the user's.
The hooks get a command only once SUMO has accepted it. A wrong call thus raises SUMO's own error, and changes nothing.
"""

import struct
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

from traci import constants
from traci.storage import Storage

from sumo_coop.simulation.attaching.events import GETTERS

if TYPE_CHECKING:
    from sumo_coop.simulation.attaching.listener import Listener

# The names that libsumo gives to those of TraCI's commands for a vehicle that the hooks tell apart.
_ACTIONS = {
    constants.VAR_SPEED: "setSpeed",
    constants.VAR_SPEEDSETMODE: "setSpeedMode",
    constants.VAR_LANECHANGE_MODE: "setLaneChangeMode",
    constants.CMD_SLOWDOWN: "slowDown",
    constants.VAR_ACCELERATION: "setAcceleration",
    constants.CMD_OPENGAP: "openGap",
    constants.VAR_PREV_SPEED: "setPreviousSpeed",
    constants.VAR_MOVE_TO: "moveTo",
    constants.MOVE_TO_XY: "moveToXY",
    constants.REMOVE: "remove",
}
_COSMETIC = {constants.VAR_COLOR: "setColor", constants.VAR_HIGHLIGHT: "highlight", constants.VAR_SIGNALS: "setSignals"}
_MODES = {constants.VAR_SPEEDSETMODE: "getSpeedMode", constants.VAR_LANECHANGE_MODE: "getLaneChangeMode"}
_GENERAL = (constants.CMD_SET_VEHICLETYPE_VARIABLE, constants.CMD_SET_LANE_VARIABLE, constants.CMD_SET_EDGE_VARIABLE)
_LOADS = ("load", "loadState", "start")  # a second start of libsumo replaces the first
_SUBSCRIBED = ("getSubscriptionResults", "getAllSubscriptionResults")
_QUESTIONS = ("get", "subscribe", "unsubscribe", "addSubscription", "swig", "is", "could", "wants")
# Those of libsumo's keywords whose values the hooks need, in the order of their positions.
_KEYWORDS = ("vehID", "typeID", "objectID", "newTimeHeadway", "newSpaceHeadway", "duration", "changeRate")
_RESPONSE = 0x10  # added to a command's number


def install_hooks(sumo: Any, hooks: "Listener") -> Callable[[], None]:
    """Start telling `hooks` of the calls to a traci connection or the libsumo module; return what ends that."""
    if hasattr(sumo, "_sendCmd"):
        sumo._sendCmd = partial(_over_socket, hooks, sumo._sendCmd, sumo._pack)
        return lambda: vars(sumo).pop("_sendCmd", None)
    library = getattr(sumo, f"_{getattr(sumo, '__name__', '')}", None)
    originals = {name: getattr(library, name) for name in dir(library) if _is_hooked(name)}
    for name, function in originals.items():
        setattr(library, name, partial(_in_process, hooks, function, name))
    return lambda: vars(library).update(originals) if originals else None


def step_alone(sumo: Any, after_step: Callable[[], None]) -> None:
    """Take one step of a longer call. The step listeners are not told, as they expect to be told once for each call."""
    manager = getattr(sumo, "_stepManager", sumo)
    manager.manageStepListeners = lambda _time: after_step()
    try:
        sumo.simulationStep()
    finally:
        del manager.manageStepListeners


def _is_hooked(name: str) -> bool:
    domain, _, action = name.partition("_")
    if domain == "simulation":
        return action in ("step", "close", *_LOADS, *GETTERS, *_SUBSCRIBED)
    if domain in ("vehicle", "vehicletype", "lane", "edge"):
        return action in _MODES.values() or not (action.startswith(_QUESTIONS) or action in _COSMETIC.values())
    return False


def _in_process(hooks: "Listener", function: Callable[..., Any], name: str, /, *given: Any, **named: Any) -> Any:
    if hooks.own_call:
        return function(*given, **named)
    send, (domain, _, action) = partial(function, *given, **named), name.partition("_")
    if name == "simulation_loadState" and isinstance(given[0], str):
        return _load_state(hooks, given[0], function)
    if name == "simulation_step" and isinstance(given[0], int | float):
        hooks.before_step(given[0])
    elif name == "simulation_close":
        hooks.detach()  # unlike traci, libsumo does not tell its step listeners
    answer = send()
    if domain == "simulation":
        return _of_simulation(hooks, action, answer)
    values = (*given, *(named[keyword] for keyword in _KEYWORDS if keyword in named))
    if action in _MODES.values():
        return hooks.users_mode(values[0], action, answer)
    if domain == "vehicle" and values:
        hooks.after_command(values[0], action, values[1:], send)
    else:
        hooks.after_change()
    return answer


def _of_simulation(hooks: "Listener", action: str, answer: Any) -> Any:
    if action in GETTERS:
        return hooks.earlier_events.whole(GETTERS[action], answer)
    if action in _SUBSCRIBED:
        for subscribed in answer.values() if "All" in action else [answer]:
            hooks.earlier_events.complete(subscribed)
    elif action in _LOADS:
        hooks.after_load()
    return answer


def _over_socket(
    hooks: "Listener", function: Callable[..., Any], pack: Callable[..., bytes], command: int, variable: Any, *rest: Any
) -> Any:
    """`rest` is an object's id, and then perhaps a layout and the values that it describes."""
    if hooks.own_call:
        return function(command, variable, *rest)
    send, name, values = partial(function, command, variable, *rest), str(rest[0]), rest[2:]
    if command == constants.CMD_SET_SIM_VARIABLE and variable == constants.CMD_LOAD_SIMSTATE:
        return _load_state(hooks, str(values[0]), partial(function, command, variable, *rest[:2]))
    if command == constants.CMD_SIMSTEP:
        hooks.before_step(float(values[0]))
    answer = send()
    if command == constants.CMD_GET_SIM_VARIABLE and variable in hooks.earlier_events:
        whole = hooks.earlier_events.whole(variable, _value_in(answer))
        return _answer(command, variable, name, pack("i" if isinstance(whole, int) else "l", whole))
    if command == constants.CMD_GET_VEHICLE_VARIABLE and variable in _MODES:
        return _answer(command, variable, name, pack("i", hooks.users_mode(name, _MODES[variable], _value_in(answer))))
    if command == constants.CMD_LOAD:
        hooks.after_load()
    elif command in _GENERAL:
        hooks.after_change()
    elif command == constants.CMD_SET_VEHICLE_VARIABLE and variable not in _COSMETIC:
        is_counted = len(rest) > 1 and rest[1].startswith("t")  # then the first value is the number of the others
        hooks.after_command(name, _ACTIONS.get(variable, ""), values[is_counted:], send)
    return answer


def _load_state(hooks: "Listener", users_file: str, load: Callable[[str], Any]) -> Any:
    with hooks.state_to_load(users_file) as file:
        answer = load(file)
    hooks.after_load()
    return answer


def _value_in(answer: Any) -> Any:
    """The number or the list of names in SUMO's answer to a getter."""
    answer.readLength()
    answer.read("!BB")
    answer.readString()
    return answer.readInt() if answer.read("!B")[0] == constants.TYPE_INTEGER else answer.readStringList()


def _answer(command: int, variable: int, name: str, value: bytes) -> Any:
    """An answer as SUMO would send it. traci ignores its length, for which 1 stands."""
    encoded = name.encode()
    return Storage(struct.pack("!BBBi", 1, command + _RESPONSE, variable, len(encoded)) + encoded + value)
