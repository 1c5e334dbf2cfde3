"""Read some variables of all vehicles: by plain calls in libsumo, by one request over a TraCI socket."""

from collections.abc import Iterable, Sequence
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
    connection.simulation.subscribeContext(CONTEXT, constants.CMD_GET_VEHICLE_VARIABLE, 0.0, variables, _NEVER, _NEVER)
    answer: dict[str, dict[int, Any]] = connection.simulation.getAllContextSubscriptionResults().pop(CONTEXT, {})
    return answer
