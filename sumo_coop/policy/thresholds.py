"""The hand-set numbers that several rules share. One that a single rule needs stands beside that rule."""

from typing import Final

HALT: Final = 0.1  # [m/s] slower than this, a vehicle stands
CRAWL: Final = 1.0  # [m/s] a slower vehicle may stay where it is, and a time over a distance says nothing
SLOW: Final = 2.0  # [m/s] the least speed that a vehicle is taken to drive on with, or starts for
QUEUE_SPEED: Final = 3.0  # [m/s] slower than this, a vehicle is queueing rather than arriving
WATCHFUL: Final = 4.5  # [m/s] from this, a vehicle can still stop for a driver who starts or someone who steps out
SAME_SPEED: Final = 0.01  # [m/s] between a speed that we work out and SUMO's

AT_LINE: Final = 10.0  # [m] this close to a line, a slow vehicle is at that line

LEAST_MARGIN: Final = 0.1  # [s] between one vehicle's exit and the next one's entry, against small errors
BRIEF: Final = 1.0  # [s] a shorter delay is no reason to change the order
IDLE: Final = 3.0  # [s] a vehicle that has stood for less may be about to start
LONG_WAIT: Final = 10.0  # [s] one that has stood for longer is waiting for something that does not pass by itself
REFRESH: Final = 2.0  # [s] between two looks at what may change unannounced: types, stops, limits and working signals
