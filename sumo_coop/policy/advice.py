"""What a user's controller sees of a junction, and what it can ask of the vehicles there."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from math import isfinite
from numbers import Real

from sumo_coop.errors import InputError


@dataclass(frozen=True)
class Approaching:
    """A vehicle on its way to a junction, as a controller sees it."""

    id: str
    lane: str  # by which it enters the junction
    cooperative: bool
    distance: float  # [m] to the junction; negative once its front is inside
    speed: float  # [m/s]
    earliest: float  # [s] until it could be at the junction
    waited: float  # [s] lost on the approach so far
    turn: str = "straight"  # or "left", "right", "back"
    type: str = ""  # the id of its vType
    length: float = 5.0  # [m]
    exit: str = ""  # the edge by which it leaves the junction
    committed: bool = False  # it can no longer stop before the junction
    slot: float | None = None  # [s] the simulation time at which the policy's own plan wants it at the junction
    accel: float = 2.6  # [m/s2] of its vType
    decel: float = 4.5  # [m/s2]
    is_next: bool = True  # it has no other managed junction to cross first
    signal: str | None = None  # "green", "yellow" or "red" at a working signal
    green_in: float = 0.0  # [s] until green is expected; 0 on green, and without a signal


@dataclass(frozen=True)
class JunctionView:
    """One junction at one time."""

    id: str
    time: float  # [s]
    vehicles: tuple[Approaching, ...]  # the nearest first, with non-cooperative ones and those that are crossing
    _relation: Callable[[str, str], tuple[float, bool]] = field(repr=False, compare=False)

    def separation(self, first: Approaching, second: Approaching) -> float:
        """The seconds by which `second` has to reach the junction after `first`; 0 if their paths do not meet."""
        return self._relation(first.id, second.id)[0]

    def gives_way(self, first: Approaching, second: Approaching) -> bool:
        """Whether the rules of the road make `first` give way to `second`, now."""
        return self._relation(first.id, second.id)[1]


@dataclass(frozen=True, kw_only=True)
class Advice:
    """What one cooperative vehicle is to do, as far as that is safe. With no argument: go as soon as possible."""

    arrival: float | None = None  # [s] the simulation time at which to reach the junction, at speed if it can
    speed: float | None = None  # [m/s] to drive at until it commits
    acceleration: float | None = None  # [m/s2] the same
    stop: bool = False  # wait at the line, and let the others go
    reason: str = ""  # shown in the trace

    def __post_init__(self) -> None:
        numbers = {"arrival": self.arrival, "speed": self.speed, "acceleration": self.acceleration}
        for name, value in numbers.items():
            if value is not None and (isinstance(value, bool) or not isinstance(value, Real) or not isfinite(value)):
                raise InputError(f"Advice's {name} must be a finite number, not {value!r}")
        if self.speed is not None and self.speed < 0:
            raise InputError(f"Advice's speed must not be negative: {self.speed!r}")
        if self.stop not in (True, False):
            raise InputError(f"Advice's stop must be True or False, not {self.stop!r}")
        if sum(value is not None for value in numbers.values()) + bool(self.stop) > 1:
            raise InputError("an Advice takes only one of arrival, speed, acceleration and stop")


class Controller:
    """Subclass this, and write `decide`. One instance serves all junctions of a run, so it can keep state."""

    @property
    def name(self) -> str:
        """Its label in results. By default that is the name of its class."""
        return str(vars(self).get("name", type(self).__name__))

    @name.setter
    def name(self, name: str) -> None:
        vars(self)["name"] = name

    def notify(self, text: str) -> None:
        """Tell the user something, once a run: as a warning, and among the notices of the results."""
        vars(self).setdefault("_notices", {})[text] = None

    def reset(self) -> None:
        """Called at the start of each episode."""

    def decide(self, junction: JunctionView) -> Mapping[str, Advice] | Iterable[Approaching]:
        """Advice by vehicle id, or the vehicles in their passing order. Either holds until the next call."""
        raise NotImplementedError("a Controller needs a method decide(self, junction)")


def take_notices(controller: Controller) -> list[str]:
    return list(vars(controller).pop("_notices", ()))
