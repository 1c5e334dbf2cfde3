"""The numbers of the joint order that are fitted to simulations. They shape plans only, and never what is safe.

`tools/learn_gaps` fits them on generated junctions, and writes learned.json.
"""

import json
from collections.abc import Mapping
from functools import cache
from importlib.resources import files
from math import exp
from typing import Final

# What `holding` looks at, in the order in which it lists them.
HOLDING_INPUTS: Final = (
    "constant",
    "queue",
    "queue_waited",
    "time_to_gap",
    "driver_first",
    "drivers",
    "lanes",
    "open_lanes",
    "held",
    "held_waited",
    "coming",
    "slowed",
    "step",
    "passing_drivers",
)


class Learned:
    def __init__(self, numbers: Mapping[str, float]) -> None:
        # How drivers who must give way behave.
        self.accepted = numbers["accepted"]  # [s] that one wants between leaving and the next vehicle with priority
        self.caution = numbers["caution"]  # [s] that one lets pass once a vehicle with priority has left
        self.dawdling = numbers["dawdling"]  # [s] that one adds to its headway
        self.settling = numbers["settling"]  # [s] from when one could be at the line until it stands there
        # What a second of delay counts for where vehicles must give way: the logarithm of the factor.
        self.driver_weight = numbers["driver_weight"]  # for a driver, and those behind it
        self.among_drivers = numbers["among_drivers"]  # more, times the part of all vehicles that are drivers
        self.own_weight = numbers["own_weight"]  # for a cooperative vehicle before any driver, times that part
        self.queue_weight = exp(numbers["queue_weight"])  # the factor itself, for a vehicle behind the window
        # How a cooperative vehicle makes a gap.
        self.worth_stopping = exp(numbers["worth_stopping"])  # [s] that a queue must gain for it to stop at once
        self.stand_early = numbers["stand_early"]  # [s] before the driver is to start, it stands
        self.reserve = numbers["reserve"]  # [s] on top of the gap, so that it is there when the driver next looks
        self.comfort = exp(numbers["comfort"])  # [m/s2] the braking that it counts on
        self.start_limit = exp(numbers["start_limit"])  # [m/s] at the line, where drivers in its lane slow down to look
        # Where it is held for a gap that the plan cannot see yet, and what that is worth.
        self.hold_distance = exp(numbers["hold_distance"])  # [m] before the line
        self.hold_leeway = numbers["hold_leeway"]  # the part of that which a vehicle may already be past
        self.soon = numbers["soon"]  # [s] from the line, a vehicle counts as queueing
        self.holding = [numbers[name] for name in HOLDING_INPUTS]


@cache
def shipped() -> Learned:
    return Learned(json.loads(files("sumo_coop.policy.long_horizon").joinpath("learned.json").read_text("utf-8")))
