"""The rule at a working signal."""

from sumo_coop.policy import reasons
from sumo_coop.policy.constraint import WAIT, Constraint
from sumo_coop.policy.facts.snapshot import Approach, EgoState
from sumo_coop.policy.long_horizon.timetable import TOLERANCE
from sumo_coop.policy.motion.pacing import pace
from sumo_coop.policy.schedule import least_speed


def wait_for_green(vehicle: EgoState, approach: Approach) -> Constraint | None:
    """Commit only on green. At a fixed-time signal, be at the last place for a stop as it begins, and at speed.

    Any other signal may be waiting to detect the vehicle, which therefore drives up to the line.
    """
    light, dynamics, position, speed = approach.path.light, approach.dynamics, approach.position, approach.speed
    if not vehicle.obeys_signal(approach):
        return None
    constraint = Constraint(reasons.WAITED_FOR_GREEN, "", approach.link.signal)
    if light.fixed_time and approach.is_on_last_road():
        time, at_line = dynamics.reach(position, speed, 0.0, dynamics.max_accel)
        stopping = dynamics.braking_time(at_line)
        green_in = light.green_for(max(time - stopping, 0.0))[0]
        if green_in > 0.0:
            arrival = green_in + stopping - TOLERANCE
            constraint.prefer(max(pace(dynamics, position, speed, 0.0, arrival), least_speed(approach)))
    return constraint.no_entry(WAIT) if light.says_stop() else constraint
