"""Read some variables of all vehicles: by plain calls in libsumo, by one request over a TraCI socket."""

from collections.abc import Iterable, Sequence
from struct import unpack_from
from typing import Any

from traci import constants

CONTEXT = "sumo-coop"  # under a name of its own, the request does not merge with a subscription of the user's
_NEVER = 1e12  # [s]
_GETTERS = {
    constants.VAR_ACCEL: "getAccel",
    constants.VAR_ACCELERATION: "getAcceleration",
    constants.VAR_ANGLE: "getAngle",
    constants.VAR_DISTANCE: "getDistance",
    constants.VAR_LANE_ID: "getLaneID",
    constants.VAR_LANEPOSITION: "getLanePosition",
    constants.VAR_MAXSPEED: "getMaxSpeed",
    constants.VAR_POSITION: "getPosition",
    constants.VAR_SPEED: "getSpeed",
    constants.VAR_SPEED_FACTOR: "getSpeedFactor",
    constants.VAR_TIMELOSS: "getTimeLoss",
    constants.VAR_TYPE: "getTypeID",
    constants.VAR_WAITING_TIME: "getWaitingTime",
}


def is_libsumo(sumo: Any) -> bool:
    return getattr(sumo, "__name__", "") == "libsumo"


def getter(sumo: Any, name: str) -> Any:
    """One of `sumo.vehicle`'s. In libsumo that only wraps a function of its library, which is quicker to call."""
    return getattr(getattr(sumo, "_libsumo", None), f"vehicle_{name}", None) or getattr(sumo.vehicle, name)


def read_one(sumo: Any, vehicle: str, variables: Sequence[int]) -> list[Any]:
    return [getattr(sumo.vehicle, _GETTERS[variable])(vehicle) for variable in variables]


def read_each(sumo: Any, vehicles: Iterable[str], variable: int) -> Iterable[Any]:
    """One value for each of these vehicles. Over a socket it is None for one that is teleporting."""
    if is_libsumo(sumo):
        return map(getter(sumo, _GETTERS[variable]), vehicles)
    answer = request_all(sumo, [variable])
    return (answer.get(vehicle, {}).get(variable) for vehicle in vehicles)


def read_all(sumo: Any, variables: Sequence[int]) -> dict[str, tuple[Any, ...]]:
    """The values of each vehicle that is on the road or parked."""
    if is_libsumo(sumo):
        names = sumo.vehicle.getIDList()
        columns = (read_each(sumo, names, variable) for variable in variables)
        return dict(zip(names, zip(*columns, strict=True), strict=True))
    answer = request_all(sumo, variables)
    return {name: tuple(map(values.__getitem__, variables)) for name, values in answer.items()}


def request_all(connection: Any, variables: Sequence[int]) -> dict[str, dict[int, Any]]:
    """TraCI has no such request, but it answers a new subscription at once. This one never begins.

    A running subscription would show among the user's, and SUMO would send its results to every other client too.
    """
    request = (constants.CMD_GET_VEHICLE_VARIABLE, 0.0, len(variables), *variables)
    layout = "uDu" + "u" * len(variables)
    reply = connection._sendCmd(constants.CMD_SUBSCRIBE_SIM_CONTEXT, (_NEVER, _NEVER), CONTEXT, layout, *request)
    reply.readLength()
    *_, count = reply.read(f"!Bi{len(CONTEXT)}sBBi")  # the request once more, and the number of vehicles
    return _vehicles(reply._content, reply._pos, count, variables)


def _vehicles(data: bytes, at: int, count: int, variables: Sequence[int]) -> dict[str, dict[int, Any]]:
    """traci's own parser takes four times as long, which would be a quarter of our time."""
    found: dict[str, dict[int, Any]] = {}
    for _ in range(count):
        name, at = _text(data, at)
        values = found[name] = {}
        for variable in variables:
            failed, kind = data[at + 1], data[at + 2]  # after the variable's number
            value, at = _READERS[kind](data, at + 3)
            if not failed:
                values[variable] = value
    return found


def _number(data: bytes, at: int) -> tuple[float, int]:
    """The value that begins at this place, and the place after it."""
    return unpack_from("!d", data, at)[0], at + 8


def _point(data: bytes, at: int) -> tuple[tuple[float, ...], int]:
    return unpack_from("!dd", data, at), at + 16


def _text(data: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + unpack_from("!i", data, at)[0]
    return data[at + 4 : end].decode(), end


def _texts(data: bytes, at: int) -> tuple[list[str], int]:
    (count,), at, texts = unpack_from("!i", data, at), at + 4, []
    for _ in range(count):
        text, at = _text(data, at)
        texts.append(text)
    return texts, at


_READERS = {
    constants.TYPE_DOUBLE: _number,
    constants.POSITION_2D: _point,
    constants.TYPE_STRING: _text,
    constants.TYPE_STRINGLIST: _texts,
}
