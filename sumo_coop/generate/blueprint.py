"""What to generate: a frozen, validated description. The defaults are the setting of arXiv:2208.00141."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from sumo_coop.errors import InputError, check_known
from sumo_coop.generate.counts import Counts

LAYOUTS = ("crossing", "arms", "roundabout")
JUNCTION_TYPES = (
    "priority",
    "priority_stop",
    "right_before_left",
    "left_before_right",
    "allway_stop",
    "traffic_light",
    "unregulated",
)
LIMITS = {
    "roads": (2, 10),  # with more arms, netconvert misses conflicts between lanes
    "length": (10, 10000),
    "exit_length": (10, 10000),
    "speed": (1, 50),
    "duration": (1, 604800),
    "step_length": (0.01, 1),
}
COUNTED_DEFAULTS: dict[str, Any] = {"layout": "arms", "length": 400, "speed": 13.89}  # those of a town
_SET_BY_COUNTS = ("roads", "rate", "noncoop_rate", "turns", "duration")
_MOST_LANES, _MOST_COUNTED_LANES = 3, 5  # netconvert draws wider roads well only where few meet
_MOST_ROUNDABOUT_LANES = 2
_LANE_CAPACITY = 1800  # [veh/h]
_RATES = (1e-5, 20)  # [veh/s], besides 0
_DECIMALS = "a comma separates roads, so write decimals with a point, as in 0.6"


@dataclass(frozen=True, kw_only=True)
class Blueprint:
    """An intersection and its demand. Each field is the option of `sumo-coop generate` with that name."""

    roads: int = 3  # R
    layout: str = "crossing"
    lanes: int | Mapping[str, int] = 1  # per direction: of every road, or by its name with 1 for the others
    junction_type: str = "priority"
    left_hand: bool = False
    length: float = 800.0  # A + B [m], from the entry to the stop line
    exit_length: float = 200.0  # [m]
    speed: float = 20.0  # v_M [m/s]

    rate: tuple[float, ...] = (0.6,)  # lambda^coop [veh/s]: the total, or one per road
    noncoop_rate: tuple[float, ...] = (0.0,)  # lambda^non-coop [veh/s], likewise
    turns: tuple[float, ...] | None = None  # weights of left, straight and right
    duration: float = 500.0  # [s] during which vehicles enter
    step_length: float = 0.1  # [s]
    counts: Counts | None = None  # in place of the rates

    @classmethod
    def of_counts(cls, counts: Counts, **options: Any) -> "Blueprint":
        for name in _SET_BY_COUNTS:
            if name in options:
                raise InputError(
                    f"--{name.replace('_', '-')} cannot go with --counts, which give the arms and the demand"
                )
        return cls(**COUNTED_DEFAULTS | options, roads=len(counts.arms), counts=counts)

    def __post_init__(self) -> None:
        check_known("layout", [self.layout], LAYOUTS)
        check_known("junction type", [self.junction_type], JUNCTION_TYPES)
        for name, (least, most) in LIMITS.items():
            if not least <= (value := getattr(self, name)) <= most:
                raise InputError(f"--{name.replace('_', '-')} must be from {least} to {most}, not {value}")
        self._check_lanes()
        self._check_rates("--rate", self.rate)
        self._check_rates("--noncoop-rate", self.noncoop_rate)
        if self.layout == "crossing" and (self.counts or self.turns is not None):
            option = "--counts" if self.counts else "--turns"
            raise InputError(f"{option} needs --layout arms or roundabout: nobody turns in a crossing")
        if self.layout == "roundabout" and self.junction_type != "priority":
            raise InputError("--junction-type cannot go with --layout roundabout, where those who enter give way")
        if self.turns is not None and (len(self.turns) != 3 or not all(0 <= weight <= 100 for weight in self.turns)):
            raise InputError("--turns takes three weights from 0 to 100, for left, straight and right")

    @property
    def names(self) -> list[str]:
        """Of the roads: their compass points if they were counted, or else their numbers."""
        return list(self.counts.arms if self.counts else map(str, range(self.roads)))

    def lanes_of(self, road: int) -> int:
        return self.lanes.get(self.names[road], 1) if isinstance(self.lanes, Mapping) else self.lanes

    @property
    def most_lanes(self) -> int:
        return max(map(self.lanes_of, range(self.roads)))

    def _check_lanes(self) -> None:
        for name in self.lanes if isinstance(self.lanes, Mapping) else ():
            if name not in self.names:
                raise InputError(f"--lanes names the road {name!r}, but the roads are {', '.join(self.names)}")
        most = _MOST_COUNTED_LANES if self.counts else _MOST_LANES
        if self.layout == "roundabout":
            most = _MOST_ROUNDABOUT_LANES
        for lanes in map(self.lanes_of, range(self.roads)):
            if not 1 <= lanes <= most:
                raise InputError(f"--lanes must be from 1 to {most}, not {lanes}")

    def _check_rates(self, option: str, rates: tuple[float, ...]) -> None:
        hint = f"; {_DECIMALS}" if _are_whole(rates) else ""
        if len(rates) not in (1, self.roads):
            each = f"a rate for each of the {self.roads} roads"
            raise InputError(f"{option} takes one total or {each}, not {len(rates)}{hint}")
        least, most = _RATES
        for rate in rates:
            if rate != 0 and not least <= rate <= most:
                limits = f"from {least:.5f} to {most} vehicles per second"
                raise InputError(f"{option} must be 0 or {limits}, not {rate:g}{hint}")

    @property
    def remarks(self) -> list[str]:
        """What is allowed, but probably not what was meant."""
        found = ["Two arms make a straight road: no paths cross."] if (self.layout, self.roads) == ("arms", 2) else []
        for option, rates in (("--rate", self.rate), ("--noncoop-rate", self.noncoop_rate)):
            if _are_whole(rates):
                found.append(
                    f"{option} is read as a rate for each road, up to {max(rates):g} vehicles per second, "
                    f"and a lane carries well under 1; {_DECIMALS}."
                )
        if self.counts:
            found += self.counts.remarks
            for road, arm in enumerate(self.names):
                if (flow := self.counts.peak_flow(arm)) > _LANE_CAPACITY * self.lanes_of(road):
                    found.append(
                        f"Up to {flow:.0f} vehicles an hour come from {arm}, and a lane carries about "
                        f"{_LANE_CAPACITY}; if that arm has more lanes, say so with --lanes {arm}=N."
                    )
        return found

    @property
    def has_demand(self) -> bool:
        """Whether any vehicle enters."""
        return any(self.rate + self.noncoop_rate)


def _are_whole(rates: tuple[float, ...]) -> bool:
    """Whether these could be the pieces of numbers that were typed with decimal commas."""
    return len(rates) > 1 and any(rates) and all(rate % 1 == 0 for rate in rates)
