"""Where the fitting starts: each number as it was set by hand, and by how much it is varied."""

from math import log

from sumo_coop.policy.long_horizon.learned import HOLDING_INPUTS

START = {
    "accepted": (1.0, 0.5),
    "caution": (0.25, 0.4),
    "dawdling": (0.1, 0.25),
    "halting": (0.7, 0.5),
    "settling": (1.5, 0.8),
    "shyness": (0.0, 0.4),
    "driver_weight": (0.0, 0.4),
    "among_drivers": (1.25, 0.5),
    "own_weight": (0.0, 0.6),
    "queue_weight": (0.0, 0.5),
    "worth_stopping": (log(20), 0.9),
    "stand_early": (0.0, 1.2),
    "reserve": (1.0, 0.6),
    "comfort": (log(2.5), 0.2),
    "too_late": (3.0, 1.0),
    "start_limit": (log(9), 0.2),
    "hold_distance": (log(90), 0.3),
    "hold_leeway": (0.4, 0.12),
    "soon": (10.0, 2.5),
    # Holding pays for a long queue on a wide road, unless those who are held have lost much already.
    "constant": (-2.5, 0.7),
    "queue": (2.0, 0.5),
    "queue_waited": (0.5, 0.4),
    "time_to_gap": (0.0, 0.5),
    "driver_first": (0.0, 0.7),
    "drivers": (0.0, 2.0),
    "lanes": (1.5, 0.7),
    "open_lanes": (0.0, 0.6),
    "held": (-0.7, 0.4),
    "held_waited": (-1.0, 1.0),
    "coming": (-0.3, 0.5),
    "slowed": (1.0, 0.9),
    "step": (0.0, 1.2),
}
# The second stage fits holding alone, in longer steps. It matters at few junctions, so the first hardly moves it.
LATER = {"passing_drivers": (-1.2, 0.5)}
HOLDING_SPREADS = {
    name: 1.6 * spread for name, (_, spread) in (START | LATER).items() if name in HOLDING_INPUTS or "hold_" in name
}
HAND_SET = {name: value for name, (value, _) in (START | LATER).items()} | {"constant": -1e9}  # nobody is held
