"""The departures, arrivals and other events of a call that the attachment has split into several.

After `simulationStep(t)` SUMO lists the events of the whole call, but it empties the lists at the start of each call.
"""

from typing import Any

from traci import constants

# The start of the names of each list's two getters, and of its two variables.
_EVENTS = {
    "Loaded": "LOADED_VEHICLES",
    "Departed": "DEPARTED_VEHICLES",
    "Arrived": "ARRIVED_VEHICLES",
    "StartingTeleport": "TELEPORT_STARTING_VEHICLES",
    "EndingTeleport": "TELEPORT_ENDING_VEHICLES",
    "ParkingStartingVehicles": "PARKING_STARTING_VEHICLES",
    "ParkingEndingVehicles": "PARKING_ENDING_VEHICLES",
    "StopStartingVehicles": "STOP_STARTING_VEHICLES",
    "StopEndingVehicles": "STOP_ENDING_VEHICLES",
    "CollidingVehicles": "COLLIDING_VEHICLES",
    "EmergencyStoppingVehicles": "EMERGENCYSTOPPING_VEHICLES",
    "DepartedPerson": "DEPARTED_PERSONS",
    "ArrivedPerson": "ARRIVED_PERSONS",
}
# The variable behind each getter of the simulation domain that tells of events.
GETTERS: dict[str, int] = {
    f"get{getter}{form}": getattr(constants, f"VAR_{variable}_{ending}")
    for getter, variable in _EVENTS.items()
    for form, ending in (("IDList", "IDS"), ("Number", "NUMBER"))
}


class EarlierEvents(dict[int, Any]):
    """By variable, the list or the number of events that SUMO has already dropped."""

    def collect(self, sumo: Any) -> None:
        """Call after each step of our own."""
        for event in _EVENTS:
            if names := getattr(sumo.simulation, f"get{event}IDList")():
                for getter, value in ((f"get{event}IDList", names), (f"get{event}Number", len(names))):
                    self[GETTERS[getter]] = self.whole(GETTERS[getter], value)

    def whole(self, variable: int, answer: Any) -> Any:
        """What SUMO would answer if the call had not been split."""
        return self[variable] + answer if variable in self else answer

    def complete(self, subscribed: dict[int, Any]) -> None:
        """The same for the results of a subscription, in place."""
        subscribed.update({variable: self.whole(variable, answer) for variable, answer in subscribed.items()})
